//! The pictures and sentences of brute force.

use super::events::Event;
use crate::algorithms::common::wrapping::show_edge;
use crate::algorithms::common::{MOST_DRAWN, cell};
use crate::geometry::{Id, Turn, turn};
use crate::scene::text::{counted, grouped};
use crate::scene::{Fill, Key, Panel, Pen, Pseudocode, Role, Row, Sentence, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, Replay, SceneBuilder, WorksheetTable};

#[derive(Clone, Default)]
pub struct State {
    points: List,
    pairs_tried: usize,
    /// For each pair tried from the latest p, the first point outside it.
    witnesses: Sequence<Option<Id>>,
    edges: Sequence<[Id; 2]>,
    hull: Sequence<Id>,
}

/// Where a point is that speaks against an edge.
fn objection([p, q, r]: [Id; 3], turn: Turn) -> Sentence {
    match turn {
        Turn::Straight => sentence!("{r} is on the line {p}→{q} but beyond the segment"),
        _ => sentence!("{r} is right of {p}→{q}"),
    }
}

/// The side of p→q that `r` is on, and whether it is outside.
fn place_of(triple: [Id; 3], s: &SceneBuilder) -> (Turn, bool) {
    let [p, q, r] = triple.map(|id| s.at(id));
    let side = turn(p, q, r);
    (side, side == Turn::Right || side == Turn::Straight && !(p.min(q)..=p.max(q)).contains(&r))
}

impl State {
    fn count_pair(&mut self, witness: Option<Id>) {
        if self.has_tried_every_end() {
            self.witnesses = Sequence::default();
        }
        self.witnesses.push(witness);
        self.pairs_tried += 1;
    }

    fn has_tried_every_end(&self) -> bool {
        self.witnesses.len() + 1 == self.points.len()
    }

    /// Asks for any point outside p→q, such as the `witness` that the run found.
    fn ask_for_witness(&self, p: Id, q: Id, witness: Option<Id>, s: &mut SceneBuilder) {
        if !(3..=MOST_DRAWN).contains(&self.points.len()) {
            return;
        }
        s.while_asking(|s| {
            s.line(p, q, Role::Probe);
            s.arrow(p, q, Role::Probe);
            let prompt = sentence!(
                "Is a point outside {p}→{q}: right of it, or on its line but beyond an end? Pick \
                 any that is, or {q} if there is none."
            );
            s.ask_for_point(prompt, witness.unwrap_or(q));
        });
        let others = self.points.iter().filter(|&r| Some(r) != witness && place_of([p, q, r], s).1);
        s.also_accept_points(others.collect::<Vec<_>>());
        s.decides(
            if witness.is_some() { "rejecting a pair" } else { "accepting an edge" },
            sentence!(
                "Stand at {p} and face {q}. Any point on your right is outside, and so is one on \
                 the line but beyond the segment."
            ),
        );
        s.why_not(|s, guess| {
            let r = witness.filter(|_| s.at(guess) == s.at(q)).unwrap_or(guess);
            s.reveal(p, q, r);
            match place_of([p, q, r], s) {
                (side, true) => sentence!("{}, so it is outside.", objection([p, q, r], side)),
                (Turn::Left, _) => sentence!("{r} is left of {p}→{q}, so it is not outside."),
                _ => sentence!("{r} is on the segment {p}–{q}, so it is not outside."),
            }
        });
    }
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Hull, Pen::Bold, "edge found"),
        Key::line(Role::Probe, Pen::Bold, "pair on trial"),
    ];

    const WORKSHEET: WorksheetTable = WorksheetTable {
        task: "For each point p, try each other point q. Write the first point that is outside \
               p→q, or “none”, and then the end of the edge that starts at p.",
        rules: &[
            "A point is outside p→q if it is right of that line, or on it but beyond the segment.",
            "Test the listed points in the order of their numbers. Repeats have been dropped.",
            "If no point is outside p→q, it is an edge, and next[p] = q.",
            "If no edge starts at p, write “none” for next[p].",
        ],
        columns: &["p", "Each q", "The first point outside each p→q", "next[p]"],
        given: 2,
        is_open_ended: false,
    };

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Started { ref points } => {
                self.points = points.clone();
                self.hull = points.iter().filter(|_| points.len() == 1).collect();
            }
            Event::Rejected { r, .. } => self.count_pair(Some(r)),
            Event::Edge { p, q } => {
                self.count_pair(None);
                self.edges.push([p, q]);
            }
            Event::Linked { p, .. } => self.hull.push(p),
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Copy { copy: p, .. } | Event::Edgeless { p } => marks.set(p, Role::Discarded),
            Event::Edge { p, q } => marks.set_all([p, q], Role::Hull),
            Event::Done {} => marks.keep_only(self.hull.iter(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        self.edges.iter().for_each(|[p, q]| s.arrow(p, q, Role::Hull));
        s.chain(&self.hull, Role::Hull, Pen::Heavy);
        let row = |edge: &[Id; 2]| Row { point: Some(edge[0]), ..Row::of(edge) };
        let newest = self.edges.len().checked_sub(1);
        s.panel(Panel::rows("Edges found", &["p", "next[p]"], &self.edges, newest, row));
        s.panel(Panel::strip("H, as linked", &self.hull, Role::Hull));
        s.counter("pairs tried", grouped(self.pairs_tried));
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Copy { copy, of } => {
                s.marker(copy, Role::Removed);
                s.say(sentence!("{copy} is at the same place as {of}, so it is dropped."));
            }
            Event::Started { ref points } if points.len() < 2 => {
                s.say("With fewer than two distinct points, there is no pair to try.")
            }
            Event::Started { ref points } => s.say(sentence!(
                "With {} there are {} to try. A pair is a hull edge if no point is outside it.",
                counted(points.len(), "distinct point"),
                counted(points.len() * (points.len() - 1), "ordered pair")
            )),
            Event::Tested { p, q, r, turn, rejects } => {
                s.turn_test(p, q, r, turn);
                s.say(match (rejects, turn) {
                    (true, _) => sentence!("{}, so it is outside.", objection([p, q, r], turn)),
                    (_, Turn::Left) => {
                        sentence!("{r} is left of {p}→{q}, so the pair may still be an edge.")
                    }
                    _ => sentence!("{r} is between {p} and {q}, so the pair may still be an edge."),
                });
            }
            Event::Rejected { p, q, r, turn } => {
                self.ask_for_witness(p, q, Some(r), s);
                s.line(p, q, Role::Guide);
                s.arrow(p, q, Role::Removed);
                s.focus(r);
                s.say(sentence!(
                    "{p}→{q} is no edge: {}, and one point outside is enough.",
                    objection([p, q, r], turn)
                ));
            }
            Event::Edge { p, q } => {
                self.ask_for_witness(p, q, None, s);
                show_edge(p, q, s);
                s.say(sentence!("No point is outside {p}→{q}, so it is an edge of the hull."));
            }
            Event::Edgeless { p } => {
                s.marker(p, Role::Removed);
                s.say(sentence!("Every pair that starts at {p} was rejected, so it is no vertex."));
            }
            Event::Linking {} => s.say(sentence!(
                "Of the {} pairs, {} are edges. They are now linked end to end.",
                grouped(self.pairs_tried),
                grouped(self.edges.len())
            )),
            Event::Linked { p, q } => {
                s.path([p, q], Role::Focus, Pen::Heavy);
                s.focus(q);
                let outcome = if q == self.hull[0] { "closes the hull" } else { "comes next" };
                s.say(sentence!("The one edge that starts at {p} ends at {q}, which {outcome}."));
            }
            Event::Done {} => s.finish("No pair is left to try", self.hull.iter()),
        }
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        s.variable("P", &*self.points);
        s.variable("H", &self.hull);
        match *event {
            Event::Tested { p, q, r, .. } => {
                s.variable("p", p);
                s.variable("q", q);
                s.variable("r", r);
            }
            Event::Edge { p, q } | Event::Linked { p, q } => {
                s.variable("p", p);
                s.variable("q", q);
                s.variable("next[p]", q);
            }
            Event::Edgeless { p } => {
                s.variable("p", p);
                s.variable("next[p]", "not set");
            }
            _ => {}
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        match *event {
            Event::Rejected { p, .. } | Event::Edge { p, .. } if self.has_tried_every_end() => {
                let ends = self.points.iter().filter(|&q| q != p);
                let witnesses = Sentence::join(self.witnesses.iter().map(cell), " ");
                let next = self.edges.last().filter(|edge| edge[0] == p).map(|edge| edge[1]);
                vec![vec![Sentence::of(p), cell(ends), witnesses, cell(next)]]
            }
            _ => Vec::new(),
        }
    }

    fn invariant(&self, _event: &Event, s: &mut SceneBuilder) {
        let edges: Vec<[Id; 2]> = self.edges.iter().take(MOST_DRAWN).collect();
        s.region(&edges, Role::Invariant, Fill::Tint);
        s.say(match edges.is_empty() {
            true => "No pair tried so far is an edge, so none has been kept.",
            false => {
                "Of the pairs tried so far, just those in the table are edges. No point is right \
                 of one of them."
            }
        });
    }
}
