//! The pictures and sentences of Kirkpatrick and Seidel's algorithm.

use super::events::{Event, Touch};
use super::exercises::{ask_about_pair, ask_for_median, ask_for_slope};
use crate::algorithms::common::cell;
use crate::algorithms::common::halves_replay::{
    Gaps, pair_variables, pairs_cell, show_parallel, show_slope, tell_copies,
};
use crate::geometry::{Bounds, Id, Point, Turn};
use crate::scene::text::{counted, grouped};
use crate::scene::{Key, Pen, Pseudocode, Role, Shape};
use crate::scene::{Sentence, listed, sentence};
use crate::trace::{List, Marks, Replay, SceneBuilder, WorksheetTable};

#[derive(Clone, Default)]
pub struct State {
    gaps: Gaps,
    /// The median m, while its wall stands.
    wall: Option<Id>,
    is_searching: bool,
    /// The ends of the gap that this search has pruned. Their role stays that of a vertex.
    pruned_ends: Vec<Id>,
    /// The pairs of the latest round, even once it is over.
    round: List,
    /// Whether that round's line touched on both sides of the wall.
    is_across: bool,
    /// The pair K.
    slope: [Id; 2],
    /// L and R.
    touched: [Id; 2],
    /// The bridges of the gaps that are being filled, from the outermost.
    bridges: Vec<[Id; 2]>,
}

impl State {
    fn tell_paired(&self, s: &mut SceneBuilder) {
        let ([a, b], pairs) = (self.slope, self.round.len() / 2);
        ask_for_median(&self.round, self.slope, s);
        show_slope(self.slope, s);
        s.say(match pairs {
            1 => sentence!("The candidates make only one pair, so K = {a}–{b}."),
            _ => sentence!(
                "The candidates make {}, and K = {a}–{b} has the median slope.",
                counted(pairs, "pair")
            ),
        });
    }

    fn tell_touched(&self, [l, r]: [Id; 2], touch: Touch, s: &mut SceneBuilder) {
        let slide = self.gaps.sliding(self.slope, s);
        show_slope(self.slope, s);
        self.gaps.ask_for_touch(self.slope, l, "candidate", s);
        show_parallel(self.slope, l, s);
        [l, r].into_iter().for_each(|end| s.focus(end));
        self.wall.into_iter().for_each(|m| s.tag(m, "m", Role::Focus));
        let touched = if l == r { listed([l]) } else { listed([l, r]) };
        ask_for_slope(&touched, touch, s);
        let outcome = match touch {
            Touch::Before => "before the wall, so the bridge's slope is less than K's",
            Touch::After => "after the wall, so the bridge's slope is greater than K's",
            Touch::Across => "on both sides of the wall, so it is the bridge's own line",
        };
        s.say(sentence!("{slide}. Of the candidates, it first touches {touched}, {outcome}."));
    }

    fn tell_slope_test(
        &self,
        [p, q]: [Id; 2],
        turn: Turn,
        pruned: Option<Id>,
        touch: Touch,
        s: &mut SceneBuilder,
    ) {
        let [a, b] = self.slope;
        show_slope(self.slope, s);
        s.path([p, q], Role::Focus, Pen::Heavy);
        s.cross_product([a, b, p, q]);
        let mut comparison = sentence!("{p}–{q} is K itself");
        if [p, q] != self.slope {
            let prompt =
                sentence!("How does the slope of {p}–{q} compare with that of K = {a}–{b}?");
            s.ask(prompt, &["Less", "Equal", "Greater"], turn as usize);
            let relation = ["less than", "equal to", "greater than"][turn as usize];
            comparison = sentence!("The slope of {p}–{q} is {relation} that of K = {a}–{b}");
        }
        ask_about_pair([p, q], touch, pruned, s);
        show_parallel(self.slope, pruned.unwrap_or(p), s);
        s.cross_out(pruned);
        s.say(match pruned {
            Some(gone) => sentence!(
                "{comparison}. If the bridge ended at {gone}, then {} would be outside it, so \
                 {gone} is pruned.",
                if gone == p { q } else { p }
            ),
            None => sentence!("{comparison}. So is the bridge's, and both points stay."),
        });
    }

    fn show_wall(&self, role: Role, pen: Pen, s: &mut SceneBuilder) {
        if let Some(m) = self.wall {
            let (x, Bounds { min, max }) = (s.at(m).x, s.bounds());
            let through = vec![Point { x, ..min }, Point { x, ..max }];
            s.add(Shape::Path { through, closed: false, role, pen });
        }
    }
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Chain, Pen::Thin, "polygon so far"),
        Key::dot(Role::Candidate, "candidate"),
        Key::dot(Role::Waiting, "pruned"),
        Key::line(Role::GroupB, Pen::Bold, "pair"),
        Key::line(Role::Region, Pen::Dashed, "wall"),
        Key::line(Role::Probe, Pen::Bold, "K, or A→F"),
    ];

    const WORKSHEET: WorksheetTable = super::exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Started { ends, .. } => self.gaps.start(ends),
            Event::Half { half, .. } => self.gaps.start_half(half),
            Event::Edge { ends, depth } => self.gaps.open(ends, &List::default(), depth),
            Event::Gap { ends, ref points, depth } => {
                self.gaps.open(ends, points, depth);
                self.bridges.truncate(depth as usize);
            }
            Event::Wall { median } => {
                (self.wall, self.is_searching, self.is_across) = (Some(median), true, false)
            }
            Event::Paired { ref pairs, slope } => {
                (self.gaps.pairs, self.round, self.slope) = (pairs.clone(), pairs.clone(), slope)
            }
            Event::Touched { at, touch } => {
                (self.touched, self.is_across) = (at, touch == Touch::Across)
            }
            Event::Pruned { ref points, .. } => {
                let ends = self.gaps.ends();
                self.pruned_ends.extend(points.iter().filter(|id| ends.contains(id)));
                self.gaps.pairs = List::default();
            }
            Event::Bridge { ends } => {
                (self.gaps.pairs, self.pruned_ends) = Default::default();
                (self.touched, self.is_searching) = (ends, false);
                self.gaps.add_vertices(&ends);
                self.bridges.push(ends);
            }
            Event::Dropped { .. } => self.wall = None,
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        let set_aside = |id, marks: &mut Marks| {
            if marks.is_detailed() && marks.get(id) == Role::Candidate {
                marks.set(id, Role::Waiting);
            }
        };
        match *event {
            Event::Started { ends, ref on_line } => {
                marks.set_all(ends, Role::Hull);
                marks.set_all(on_line.iter(), Role::Discarded);
            }
            Event::Gap { .. } => self.gaps.light(true, marks),
            Event::Copies { ref copies } => copies.iter().for_each(|id| set_aside(id, marks)),
            Event::SlopeTest { pruned: Some(id), .. } => set_aside(id, marks),
            Event::Bridge { ends } => marks.set_all(ends, Role::Hull),
            Event::Dropped { ref points, .. } => {
                marks.set_all(points.iter(), Role::Discarded);
                self.gaps.light(false, marks);
            }
            Event::Done {} => self.gaps.polygon.mark_result(marks),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        self.gaps.draw(s);
        self.bridges.iter().for_each(|&bridge| s.path(bridge, Role::Hull, Pen::Bold));
        self.show_wall(Role::Region, Pen::Dashed, s);
        for &end in &self.pruned_ends {
            s.marker(end, Role::Waiting);
            s.tag(end, "pruned", Role::Waiting);
        }
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Started { ends, ref on_line } => Gaps::tell_started(ends, on_line, s),
            Event::Half { .. } => self.gaps.tell_half(s),
            Event::Edge { .. } => self.gaps.tell_edge(s),
            Event::Gap { .. } => self.gaps.tell_gap(s),
            Event::Wall { median } => {
                s.focus(median);
                s.tag(median, "m", Role::Focus);
                s.say(sentence!(
                    "{median} is the median of S, and the wall stands just after it. One edge of \
                     this half, the bridge, crosses the wall, and its ends are among S, P and Q."
                ));
            }
            Event::Copies { ref copies } => tell_copies(copies, s),
            Event::Paired { .. } => self.tell_paired(s),
            Event::Touched { at, touch } => self.tell_touched(at, touch, s),
            Event::SlopeTest { pair, turn, pruned, touch } => {
                self.tell_slope_test(pair, turn, pruned, touch, s)
            }
            Event::Pruned { ref points, remaining } => {
                s.cross_out(points.iter());
                s.say(sentence!(
                    "This round has shown that the bridge cannot end at {}. That leaves {} candidates.",
                    listed(points.iter()),
                    grouped(remaining)
                ));
            }
            Event::Bridge { ends: [l, r] } => {
                s.path([l, r], Role::Hull, Pen::Heavy);
                for (end, name) in [(l, "L"), (r, "R")] {
                    s.focus(end);
                    s.tag(end, name, Role::Focus);
                }
                s.say(sentence!(
                    "The search ends with the bridge {l}→{r}: it crosses the wall, and it is an \
                     edge of the hull."
                ));
            }
            Event::Dropped { bridge: [l, r], ref points } => {
                [l, r].into_iter().for_each(|end| s.rule(end, true, Role::Guide));
                s.cross_out(points.iter());
                s.say(match points.is_empty() {
                    true => sentence!(
                        "No other point of S comes between {l} and {r}, so none is dropped."
                    ),
                    false => sentence!(
                        "The bridge {l}→{r} covers {}. What comes between the ends of an edge adds \
                         no vertex, and is dropped.",
                        listed(points.iter())
                    ),
                });
            }
            Event::Done {} => self.gaps.tell_done(s),
        }
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        self.gaps.variables(matches!(event, Event::Done {}), s);
        pair_variables(self.slope, &self.gaps.pairs, s);
        s.variable("m", self.wall);
        s.variable("L", self.touched[0]);
        s.variable("R", self.touched[1]);
        match *event {
            Event::Half { half, ref points } => s.variable(half.name(), &**points),
            Event::SlopeTest { pair: [p, q], .. } => {
                s.variable("p", p);
                s.variable("q", q);
            }
            _ => {}
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let (outcome, is_round) = match *event {
            Event::Pruned { ref points, .. } => (cell(points.iter()), true),
            Event::Bridge { ends: [l, r] } => (sentence!("bridge {l}→{r}"), self.is_across),
            _ => return Vec::new(),
        };
        let ([from, to], [a, b], [l, r]) = (self.gaps.ends(), self.slope, self.touched);
        let touched = cell([l].into_iter().chain((l != r).then_some(r)));
        let [pairs, k, touched] = [pairs_cell(&self.round), sentence!("{a}–{b}"), touched]
            .map(|text| if is_round { text } else { cell([]) });
        vec![vec![sentence!("{from} to {to}"), cell(self.wall), pairs, k, touched, outcome]]
    }

    fn invariant(&self, _event: &Event, s: &mut SceneBuilder) {
        let mut more = sentence!("No point that has been ruled out is outside it.");
        if self.is_searching {
            self.show_wall(Role::Invariant, Pen::Heavy, s);
            more.push(" Both ends of the bridge are still candidates.");
        }
        self.gaps.polygon.tell_invariant(&more, s);
    }
}
