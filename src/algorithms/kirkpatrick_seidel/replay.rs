//! The pictures and sentences of Kirkpatrick and Seidel's algorithm.

use super::events::{Event, Touch};
use super::exercises::{ask_about_pair, ask_for_median, ask_for_slope};
use crate::algorithms::common::halves_replay::{
    Gaps, PARALLEL, pair_variables, pairs_cell, show_parallel, show_slide, show_slope, sliding_in,
    tell_copies,
};
use crate::algorithms::common::polygon_so_far::POLYGON_KEY;
use crate::algorithms::common::{cell, halves::Half};
use crate::geometry::{Bounds, Id, Point, Turn};
use crate::scene::text::{counted, grouped};
use crate::scene::{Fill, Key, Motion, Pen, Phrase, Pseudocode, Role, Shape};
use crate::scene::{Sentence, listed, sentence};
use crate::trace::{List, Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable};

pub const WALL: Phrase = Phrase::shape("wall", Role::Region);
pub const BRIDGE: Phrase = Phrase::shape("bridge", Role::Hull);

#[derive(Clone, Default)]
pub struct State {
    pub(super) gaps: Gaps,
    /// The median m, while its wall stands.
    wall: Option<Id>,
    is_searching: bool,
    /// The ends of the gap that this search has pruned. Their role stays that of a vertex.
    pruned_ends: Vec<Id>,
    /// The pairs of the latest round, even once it is over.
    pub(super) round: List,
    /// Whether that round's line touched on both sides of the wall.
    is_across: bool,
    /// The pair K.
    pub(super) slope: [Id; 2],
    /// L and R.
    touched: [Id; 2],
    /// The bridges of the gaps that are being filled, from the outermost.
    bridges: Vec<[Id; 2]>,
    /// For each round of this search, K and the first point that its line touched.
    pub(super) touches: Vec<([Id; 2], Id)>,
    has_pruned: bool,
    /// Whether an earlier search has shown how pruning works.
    pub(super) is_familiar: bool,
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
        show_slide(sliding_in(self.slope, l, s), s);
        [l, r].into_iter().for_each(|end| s.focus(end));
        self.wall.into_iter().for_each(|m| s.tag(m, "m", Role::Focus));
        let touched = if l == r { listed([l]) } else { listed([l, r]) };
        ask_for_slope(&touched, touch, s);
        let outcome = match touch {
            Touch::Before => sentence!("before the {WALL}, so the bridge's slope is less than K's"),
            Touch::After => {
                sentence!("after the {WALL}, so the bridge's slope is greater than K's")
            }
            Touch::Across => {
                sentence!("on both sides of the {WALL}, so it is the bridge's own line")
            }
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
        s.moving(PARALLEL, |s| show_parallel(self.slope, pruned.unwrap_or(p), s));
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

    /// The wall slides from the start of the gap to the median, and stays there.
    fn draw_wall(&self, s: &mut SceneBuilder) {
        let Some(m) = self.wall else { return };
        let (motion, [start, _]) = (Motion::of("wall").number(m.index()), self.gaps.ends());
        s.moving_through(motion, [start, m], |s, at| show_wall(at, Role::Region, Pen::Dashed, s));
        // It is named in the other half, where no pair can hide the word.
        let Bounds { min, max } = s.bounds();
        let y = if self.gaps.half() == Half::Upper { min.y } else { max.y };
        let at = Point { y, ..s.at(m) };
        s.add(Shape::Caption { at, text: "wall".into(), role: Role::Region, room: None });
    }

    /// Shows a shadow that falls from a bridge to the line A→F, over the `points` that it covers.
    pub(super) fn show_covered(&self, bridge: [Id; 2], points: &List, s: &mut SceneBuilder) {
        let [[l, r], [a, f]] = [bridge, self.gaps.extremes].map(|ends| ends.map(|id| s.at(id)));
        let base =
            |Point { x, .. }| Point::nearest(x, a.y + (f.y - a.y) * ((x - a.x) / (f.x - a.x)));
        s.moving_through(
            Motion::of("shadow").sliding(),
            [[r, l], [r, l].map(base)],
            |s, [c, d]| s.area(&[l, r, c, d], Role::Removed, Fill::Tint),
        );
        s.first(|s| s.path(bridge, Role::Hull, Pen::Heavy));
        s.cross_out(points.iter());
    }
}

fn show_wall(through: Id, role: Role, pen: Pen, s: &mut SceneBuilder) {
    let (x, Bounds { min, max }) = (s.at(through).x, s.bounds());
    let through = vec![Point { x, ..min }, Point { x, ..max }];
    s.add(Shape::Path { through, closed: false, role, pen });
}

pub fn show_bridge(ends: [Id; 2], s: &mut SceneBuilder) {
    s.path(ends, Role::Hull, Pen::Heavy);
    ends.into_iter().for_each(|end| s.marker(end, Role::Hull));
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        POLYGON_KEY,
        Key::dot(Role::Candidate, "candidate"),
        Key::dot(Role::Waiting, "pruned"),
        Key::line(Role::GroupB, Pen::Bold, "pair"),
        Key::line(Role::Region, Pen::Dashed, "wall"),
        Key::line(Role::Probe, Pen::Bold, "median slope"),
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
                (self.wall, self.is_searching, self.is_across) = (Some(median), true, false);
                self.touches.clear();
            }
            Event::Paired { ref pairs, slope } => {
                (self.gaps.pairs, self.round, self.slope) = (pairs.clone(), pairs.clone(), slope)
            }
            Event::Touched { at, touch } => {
                (self.touched, self.is_across) = (at, touch == Touch::Across);
                self.touches.push((self.slope, at[0]));
            }
            Event::Pruned { ref points, .. } => {
                let ends = self.gaps.ends();
                self.pruned_ends.extend(points.iter().filter(|id| ends.contains(id)));
                (self.gaps.pairs, self.has_pruned) = (List::default(), true);
            }
            Event::Bridge { ends } => {
                (self.gaps.pairs, self.pruned_ends) = Default::default();
                (self.touched, self.is_searching) = (ends, false);
                self.gaps.add_vertices(&ends);
                self.bridges.push(ends);
            }
            Event::Dropped { .. } => (self.wall, self.is_familiar) = (None, self.has_pruned),
            Event::Done {} => self.gaps.polygon.is_done = true,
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
        self.draw_wall(s);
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
                    "{median} is the median of S, and the {WALL} stands just after it. One edge of \
                     this half, the bridge, crosses the wall, and its ends are in the gap."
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
                show_bridge([l, r], s);
                s.say(sentence!(
                    "The search ends with the {BRIDGE} {l}→{r}: it crosses the {WALL}, and it is \
                     an edge of the hull."
                ));
            }
            Event::Dropped { bridge: [l, r], ref points } => {
                self.show_covered([l, r], points, s);
                s.say(match points.is_empty() {
                    true => sentence!(
                        "No other point of S comes between {l} and {r}, so none is dropped."
                    ),
                    false => sentence!(
                        "The {BRIDGE} {l}→{r} covers {}. What comes between the ends of an edge \
                         adds no vertex, and is dropped.",
                        listed(points.iter())
                    ),
                });
            }
            Event::Done {} => self.gaps.tell_done(s),
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        self.guided_pace(event)
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        self.tell_stop(stretch, s);
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        self.gaps.variables(s);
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
        if let Some(m) = self.wall.filter(|_| self.is_searching) {
            show_wall(m, Role::Invariant, Pen::Heavy, s);
            more.push(" Both ends of the bridge are still candidates.");
        }
        self.gaps.polygon.tell_invariant(&more, s);
    }
}
