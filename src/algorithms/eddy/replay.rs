//! The state, pictures and variables of CONVEX.

use super::events::{Event, Pivot, Standing};
use super::narration::{
    show_edge, show_side, tell_dropped, tell_placed, tell_split, tell_split_ends, tell_vertex,
};
use super::tree::Tree;
use crate::algorithms::common::polygon_so_far::{POLYGON_KEY, PolygonSoFar, show_ends};
use crate::algorithms::common::supporting_line::{OUTSIDE_KEY, show_outside};
use crate::algorithms::common::{cell, farthest::ask_for_fate};
use crate::geometry::{Id, Turn};
use crate::scene::text::{counted, grouped};
use crate::scene::{Fill, Key, Pen, Pseudocode, Role, Sentence, Value, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable};

#[derive(Clone, Default)]
pub struct State {
    polygon: PolygonSoFar,
    pub(super) tree: Tree,
    /// A and F.
    ends: [Id; 2],
    /// The size and extreme of upper and of lower.
    pub(super) halves: [(u32, Option<Id>); 2],
    is_lower_half: bool,
    /// The points of the first SPLIT: all but A and F.
    others: List,
    /// Whether a tie has been settled as published, so that a corner may be no vertex.
    pub(super) has_guessed: bool,
    /// P, M and Q of each triangle whose points are still to be dropped, from the outermost.
    triangles: Sequence<[Id; 3]>,
    /// What was dropped just before the side in hand was taken up.
    dropped: List,
}

/// A subset of which only the size and the extreme are at hand.
fn subset_value((size, extreme): (u32, Option<Id>)) -> Value {
    match (size, extreme) {
        (0, _) => "empty".into(),
        (_, None) => counted(size, "point").into(),
        (_, Some(m)) => Value::lighting(sentence!("{}, extreme {m}", counted(size, "point")), [m]),
    }
}

/// The role of the points that a SPLIT has found to be left of its line.
pub const LEFT: Role = Role::GroupB;

impl State {
    /// The triangle whose new sides are being worked on.
    pub(super) fn triangle(&self) -> [Id; 3] {
        self.triangles.last().unwrap_or_default()
    }

    /// The side that a half starts from.
    pub(super) fn first_side(&self) -> [Id; 2] {
        let [a, f] = self.ends;
        if self.is_lower_half { [f, a] } else { [a, f] }
    }

    /// Shades the two areas that a SPLIT by a new side decides between.
    pub(super) fn show_areas(&self, pivot: Pivot, s: &mut SceneBuilder) {
        if pivot != Pivot::Af {
            s.first(|s| s.shade(self.triangle(), Role::Chain, Fill::Tint));
            show_outside(self.tree.line(), s);
        }
    }
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        POLYGON_KEY,
        Key::dot(Role::Candidate, "to be tested"),
        Key::dot(LEFT, "left of the line"),
        Key::dot(Role::Waiting, "waiting"),
        Key::line(Role::Probe, Pen::Bold, "partitioning line"),
        OUTSIDE_KEY,
    ];

    const WORKSHEET: WorksheetTable = super::exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        if let Event::Split { .. } | Event::Half { .. } = event {
            self.dropped = List::default();
        }
        match *event {
            Event::Started { a, f } => {
                (self.polygon, self.ends) = (PolygonSoFar::new([a, f]), [a, f])
            }
            Event::Split { from, to, ref subset, pivot } => {
                if pivot == Pivot::Af {
                    self.others = subset.clone();
                }
                self.tree.begin_split([from, to], subset.len() as u32);
            }
            Event::SplitEnds { sizes, extremes, pivot, .. } => {
                self.tree.end_split(sizes, extremes, !self.is_lower_half);
                if pivot == Pivot::Af {
                    self.halves = [0, 1].map(|side| (sizes[side], extremes[side]));
                }
            }
            Event::Half { upper } => self.is_lower_half = !upper,
            Event::Vertex { p, m, q, tie, .. } => {
                self.triangles.push([p, m, q]);
                self.polygon.insert(m);
                self.has_guessed |= tie == Some(Standing::FirstWins);
            }
            Event::Edge { p, q } => {
                self.polygon.finish_up_to(q);
                self.tree.confirm_edge([p, q]);
            }
            Event::Dropped { ref points, .. } => {
                self.triangles.pop();
                self.tree.drop_inner_son();
                self.dropped = points.clone();
            }
            Event::Done {} => self.polygon.is_done = true,
            Event::Placed { .. } => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Started { a, f } => marks.set_all([a, f], Role::Hull),
            Event::Split { ref subset, .. } if marks.is_detailed() => {
                marks.set_all(subset.iter(), Role::Candidate);
            }
            Event::Half { upper: false } if marks.is_detailed() => {
                // The upper half is finished, so only the points of the lower half still wait.
                for id in self.others.iter() {
                    if marks.get(id) == Role::Waiting {
                        marks.set(id, LEFT);
                    }
                }
            }
            Event::Placed { p, turn: Turn::Straight, .. } => marks.set(p, Role::Discarded),
            Event::Placed { p, turn, .. } if marks.is_detailed() => {
                marks.set(p, if turn == Turn::Left { LEFT } else { Role::Waiting });
            }
            Event::Vertex { m, tie: Some(Standing::FirstWins), .. } => marks.set(m, Role::Chain),
            Event::Vertex { m, .. } => marks.set(m, Role::Hull),
            Event::Dropped { ref points, .. } => marks.set_all(points.iter(), Role::Discarded),
            Event::Done {} => self.polygon.mark_result(marks),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        self.polygon.draw(s);
        self.tree.panels().into_iter().for_each(|panel| s.panel(panel));
        s.counter("SPLITs", grouped(self.tree.calls()));
        s.counter("operations", grouped(self.tree.operations));
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        let line = self.tree.line();
        match *event {
            Event::Started { a, f } => {
                let ends = show_ends([a, f], s);
                s.say(ends);
            }
            Event::Split { ref subset, pivot, .. } => {
                tell_split(self.tree.calls(), line, subset.len(), pivot, s);
                self.show_areas(pivot, s);
            }
            Event::Placed { p, turn, standing, rival, best, pivot, .. } => {
                let [_, m, q] = self.triangle();
                if pivot == Pivot::Pm {
                    ask_for_fate(self.triangle(), p, s);
                    // Table I has the extreme of the lower half, which is still to be asked for.
                    s.hide_tables();
                }
                let next_side = (pivot == Pivot::Pm).then_some([m, q]);
                tell_placed(p, line, turn, best.and(Some(standing)), rival, next_side, s);
                self.show_areas(pivot, s);
            }
            Event::SplitEnds { sizes, extremes, tied, pivot } => {
                tell_split_ends(line, sizes, extremes, tied, s);
                self.show_areas(pivot, s);
            }
            Event::Half { upper } => {
                let (half, [from, to]) = (if upper { "upper" } else { "lower" }, self.first_side());
                show_side([from, to], s);
                s.say(sentence!(
                    "The {half} half of the hull runs clockwise from {from} to {to}. Any other \
                     vertex of it is left of {from}→{to}."
                ));
            }
            Event::Edge { p, q } => {
                let edge = show_edge([p, q], !self.has_guessed, s);
                s.say(edge);
            }
            Event::Vertex { p, m, q, ref subset, tie } => {
                tell_vertex([p, m, q], subset.len(), tie, s)
            }
            Event::Dropped { p, m, q, ref points } => tell_dropped([p, m, q], points, s),
            Event::Done {} => {
                let how = match (self.tree.calls(), self.tree.operations) {
                    (0, _) => sentence!("No two points differ in x, so no SPLIT is needed"),
                    (_, 0) => sentence!("There was no third point to test"),
                    (calls, operations) => sentence!(
                        "No side has a point outside it. For {}, it took {} and {}",
                        counted(self.others.len() + 2, "point"),
                        counted(calls, "SPLIT"),
                        counted(operations, "operation")
                    ),
                };
                self.polygon.finish(&how, s);
            }
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        match *event {
            Event::Placed { pivot: Pivot::Af, turn: Turn::Left | Turn::Right, .. } => {
                Pace::Once("test")
            }
            Event::Split { pivot: Pivot::Pm, .. } => Pace::Once("new sides"),
            Event::SplitEnds { pivot: Pivot::Af, .. } => Pace::Stop,
            // If nothing is outside, the edge that follows says so.
            Event::SplitEnds { sizes: [outside, _], .. } if outside > 0 => {
                Pace::Decision("points outside")
            }
            Event::Vertex { .. } => Pace::Decision("vertex"),
            Event::Edge { .. } => Pace::Decision("edge"),
            Event::Dropped { ref points, .. } if !points.is_empty() => Pace::Decision("drop"),
            Event::Started { .. } | Event::Half { .. } | Event::Done {} => Pace::Stop,
            _ => Pace::Pass,
        }
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        self.tell_stop(stretch, s);
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        let mut name = |names: &[&'static str], ids: &[Id]| {
            names.iter().zip(ids).for_each(|(name, &id)| s.variable(name, id));
        };
        name(&["A", "F"], &self.ends);
        match *event {
            Event::Split { from, to, ref subset, pivot } => {
                let (ends, given, results) = match pivot {
                    Pivot::Af => (["A", "F"], "S", ["upper", "lower"]),
                    Pivot::Pm => (["P", "M"], "S", ["S1", "T"]),
                    Pivot::Mq => (["M", "Q"], "T", ["S2", "rest"]),
                };
                name(&ends, &[from, to]);
                s.variable(given, &**subset);
                results.into_iter().for_each(|result| s.variable(result, "not yet known"));
            }
            Event::Placed { p, turn, standing, rival, .. } => {
                // Ranking on the right turns the line round.
                let is_ranked = rival.is_some() && standing != Standing::Nearer;
                let ends = if is_ranked && turn == Turn::Right { ["V", "U"] } else { ["U", "V"] };
                name(&ends, &self.tree.line());
                s.variable("r", p);
                s.variable("best", rival);
                s.variable("W", if turn == Turn::Left { "L" } else { "R" });
            }
            Event::SplitEnds { sizes, extremes, .. } => {
                s.variable("L", subset_value((sizes[0], extremes[0])));
                s.variable("R", subset_value((sizes[1], extremes[1])));
            }
            Event::Half { .. } => {
                s.variable("upper", subset_value(self.halves[0]));
                s.variable("lower", subset_value(self.halves[1]));
            }
            Event::Edge { p, q } => {
                name(&["P", "Q"], &[p, q]);
                s.variable("H", &self.polygon.h());
            }
            Event::Vertex { m, ref subset, .. } => {
                s.variable("M", m);
                s.variable("S", &**subset);
            }
            Event::Dropped { p, m, q, ref points } => {
                name(&["P", "M", "Q"], &[p, m, q]);
                s.variable("rest", &**points);
            }
            Event::Done {} => s.variable("H", &self.polygon.h()),
            Event::Started { .. } => {}
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let (p, q, subset, outcome) = match *event {
            Event::Vertex { p, m, q, ref subset, .. } => (p, q, subset.clone(), Sentence::of(m)),
            Event::Edge { p, q } => (p, q, List::default(), sentence!("edge")),
            _ => return Vec::new(),
        };
        let [subset, dropped] = [&subset, &self.dropped].map(|list| cell(list.iter()));
        vec![vec![sentence!("{p}→{q}"), subset, outcome, dropped]]
    }

    fn invariant(&self, _event: &Event, s: &mut SceneBuilder) {
        let nothing_lost = "No point that has been ruled out is outside it.";
        if self.has_guessed {
            self.polygon.shade(s);
            s.say(sentence!(
                "After a tie with no rule, all that is sure is that every corner of the polygon \
                 so far is on the hull's boundary. {nothing_lost}"
            ));
        } else {
            self.polygon.tell_invariant(nothing_lost, s);
        }
    }
}
