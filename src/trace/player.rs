//! A place in a trace, and the scene there.

use super::recorded_run::line_count;
use super::{SceneBuilder, Trace};
use crate::geometry::Id;
use crate::scene::text::{grouped, rounded};
use crate::scene::{
    Body, Drawn, Fill, Key, Pen, Question, Role, Scene, Sentence, Shape, Variable, sentence, uses,
};
use std::sync::Arc;

/// What every method's legend has, unless it gives the role a meaning of its own.
const COMMON_KEYS: [Key; 5] = [
    Key::dot(Role::Focus, "current point"),
    Key::line(Role::Probe, Pen::Bold, "test line"),
    Key::dot(Role::Removed, "removed now"),
    Key::dot(Role::Discarded, "ruled out"),
    Key::dot(Role::Hull, "hull vertex"),
];

/// Moves about a trace, forwards and backwards.
#[derive(Clone)]
pub struct Player {
    trace: Arc<Trace>,
    step: usize,
    /// Whether a stop of the guided stride is told as that, and not as its one event.
    pub is_guided: bool,
    marks: Arc<Vec<Role>>,
    changes_played: usize,
    /// How many points have each role.
    role_counts: [usize; Role::ALL.len()],
}

impl Player {
    /// A player at step 0.
    pub fn new(trace: Arc<Trace>) -> Self {
        let marks = Arc::new(vec![Role::Plain; trace.points.len()]);
        let role_counts = Role::ALL.map(|role| if role == Role::Plain { marks.len() } else { 0 });
        Self { trace, step: 0, is_guided: false, marks, changes_played: 0, role_counts }
    }

    pub fn trace(&self) -> &Arc<Trace> {
        &self.trace
    }

    pub fn step(&self) -> usize {
        self.step
    }

    pub fn is_at_end(&self) -> bool {
        self.step == self.trace.len()
    }

    /// Goes to `step`, or to the last step if there is none so late.
    pub fn seek(&mut self, step: usize) {
        self.step = step.min(self.trace.len());
        let (changes, serial) = (&self.trace.changes.list, self.trace.serial(self.step));
        let target = self.trace.changes.serials.count_below(serial + 1);
        let played = std::mem::replace(&mut self.changes_played, target);
        if target == played {
            return;
        }
        let marks = Arc::make_mut(&mut self.marks).as_mut_slice();
        let mut change = |id: Id, from: Role, to: Role| {
            marks[id.index()] = to;
            self.role_counts[from as usize] -= 1;
            self.role_counts[to as usize] += 1;
        };
        match target > played {
            true => changes[played..target].iter().for_each(|c| change(c.id, c.from, c.to)),
            false => changes[target..played].iter().rev().for_each(|c| change(c.id, c.to, c.from)),
        }
    }

    /// Everything that this step shows.
    pub fn scene(&self) -> Scene {
        let mut scene = self.structures();
        let narration = if self.is_guided { Trace::guided_narration } else { Trace::narration };
        let Scene { mut drawn, sentence, test, is_routine, questions, hull, .. } =
            narration(&self.trace, self.step).scene;
        scene.drawn.append(&mut drawn);
        let (line, variables) = (self.trace.line(self.step), self.variables());
        scene = Scene { sentence, test, is_routine, questions, hull, line, variables, ..scene };
        if self.step == 0 {
            scene.sentence = sentence!("This is the input, before the first step.");
            scene.add_behind(self.trace.is_ring.then(|| Shape::ring_of(scene.points.len())));
        }
        self.show_wrong_signs(&mut scene);
        if self.is_at_end() {
            self.show_verdict(&mut scene);
        }
        scene
    }

    /// This step, and if wanted the `invariant`, drawn under it and said.
    pub fn scene_showing(&self, invariant: bool) -> Scene {
        let mut scene = self.scene();
        if !invariant {
            return scene;
        }
        let mut builder = SceneBuilder::new(&self.trace.points, self.trace.bounds);
        match self.trace.event(self.step) {
            Some((recording, index)) => recording.invariant(index, &mut builder),
            None => builder.say("Nothing has been done yet. The first steps set the invariant up."),
        }
        if self.trace.has_wrong_sign_by(self.step) {
            builder.cast_doubt();
        }
        scene.drawn.splice(..0, builder.scene.drawn);
        scene.legend.push(Key::area(Role::Invariant, Fill::Tint, "invariant"));
        Scene { invariant: Some(builder.scene.sentence), ..scene }
    }

    /// The variables that this step's line names.
    fn variables(&self) -> Vec<Variable> {
        let mut builder = SceneBuilder::new(&self.trace.points, self.trace.bounds);
        let Some((recording, index)) = self.trace.event(self.step) else { return Vec::new() };
        recording.variables(index, &mut builder);
        let (listing, mut variables) = (recording.listing(), builder.scene.variables);
        let line = self.trace.line(self.step).and_then(|number| listing.line(number));
        variables.retain(|variable| line.is_some_and(|line| uses(line.text, variable.name)));
        variables
    }

    /// This step with a question about the next, and nothing that gives the answer away.
    pub fn scene_asking(&self, question: &Question) -> Scene {
        let mut scene = self.structures();
        scene.drawn.extend_from_slice(&question.setup);
        if question.hides_tables {
            // They are emptied and not removed, so that the panels stay put.
            for panel in &mut scene.panels {
                if let Body::Rows { len, current, .. } = &mut panel.body {
                    (*len, *current, panel.is_hidden) = (0, None, true);
                }
            }
        }
        Scene { sentence: question.prompt.clone(), ..scene }
    }

    /// The data structures alone, without what the latest event adds.
    fn structures(&self) -> Scene {
        let trace = &*self.trace;
        let (place, played) = trace.locate(self.step);
        let mut builder = SceneBuilder::new(&trace.points, trace.bounds);
        let counts = trace.counts(self.step);
        builder.counter("orientation tests", grouped(counts.orientation_tests));
        builder.counter("comparisons", grouped(counts.comparisons));
        if let Some(recording) = trace.recordings.get(place) {
            for earlier in &trace.recordings[..place] {
                earlier.backdrop(&mut builder);
            }
            recording.draw(played, &mut builder);
            let own = recording.legend();
            let common = COMMON_KEYS.iter().filter(|key| own.iter().all(|o| o.role != key.role));
            builder.scene.legend.extend(own.iter().chain(common));
            let listing = recording.listing();
            builder.scene.line_counts = listing
                .lines
                .iter()
                .map(|line| line_count(recording.as_ref(), line, played))
                .collect();
            builder.scene.listing = listing.clone();
        }
        builder.scene.drawn.iter_mut().for_each(|drawn| drawn.is_structure = true);
        let (points, marks) = (trace.points.clone(), self.marks.clone());
        builder.scene.marked_roles =
            Role::ALL.into_iter().filter(|&role| self.role_counts[role as usize] > 0).collect();
        Scene { points, marks, warning: trace.caveat.map(Sentence::of), ..builder.scene }
    }

    fn show_wrong_signs(&self, scene: &mut Scene) {
        let mut wrong_signs = self.trace.wrong_signs(self.step);
        let Some(wrong) = wrong_signs.next() else { return };
        let [a, b, c, d] = wrong.points;
        let more = match wrong_signs.len() {
            0 => Sentence::default(),
            more => sentence!(" (and {} more in this step)", grouped(more)),
        };
        scene.warning = Some(sentence!(
            "Wrong sign: ({b} − {a}) × ({d} − {c}) is {} in floating point, but really {}{more}.",
            rounded(wrong.float),
            rounded(wrong.exact),
        ));
        scene.add([Shape::Tag { id: d, text: sentence!("wrong sign"), role: Role::Removed }]);
    }

    fn show_verdict(&self, scene: &mut Scene) {
        let Some(verdict) = self.trace.verdict() else { return };
        // A wrong result need not be convex, and is not drawn in the colour of the hull.
        scene.drawn.retain(|drawn| !matches!(drawn.shape, Shape::Area { role: Role::Hull, .. }));
        for Drawn { shape, .. } in &mut scene.drawn {
            if let Shape::Chain { role: role @ Role::Hull, .. } = shape {
                *role = Role::Removed;
            }
        }
        let ids = verdict.true_hull.iter().copied().collect();
        let inside = verdict.true_hull.iter().map(|id| scene.points[id.index()]).collect();
        // Under the result, so that the dashes show just where the two differ.
        let truth = [
            Shape::Area { pieces: vec![inside], role: Role::Hull, fill: Fill::Faint },
            Shape::Chain { ids, closed: true, role: Role::Hull, pen: Pen::Dashed },
        ];
        scene.add_behind(truth);
        let faults = [
            (&verdict.lost, "lost vertex", Role::Focus),
            (&verdict.false_vertices, "false vertex", Role::Removed),
        ];
        for (ids, text, role) in faults {
            for &id in ids.iter().take(20) {
                let tag = Shape::Tag { id, text: Sentence::of(text), role };
                scene.add([Shape::Marker { id, role }, tag]);
            }
        }
        scene.legend = vec![
            Key::line(Role::Removed, Pen::Heavy, "the result"),
            Key::line(Role::Hull, Pen::Dashed, "the true hull"),
            Key::dot(Role::Focus, "lost vertex"),
            Key::dot(Role::Removed, "false vertex"),
            Key::dot(Role::Discarded, "ruled out"),
        ];
        scene.warning = Some(sentence!("Here {verdict}."));
    }
}
