//! The pictures and sentences of brute force.

use super::events::Event;
use crate::algorithms::common::{MOST_DRAWN, cell, more};
use crate::geometry::{Id, Turn, turn};
use crate::scene::text::{agreeing, counted, grouped};
use crate::scene::{Fill, Key, Panel, Pen, Phrase, Pseudocode, Role, Row, Sentence, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, Pace, Replay, SceneBuilder, Stretch, Telling, WorksheetTable};

#[derive(Clone, Default)]
pub struct State {
    points: List,
    pairs_tried: usize,
    /// For each pair tried from the latest p, the first point outside it.
    witnesses: Sequence<Option<Id>>,
    edges: Sequence<[Id; 2]>,
    hull: Sequence<Id>,
    /// The edges that have been linked, as a path, until the hull takes its place.
    linked: Sequence<Id>,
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

/// Turns the test line through some `pairs`, and gives the last the `role` of its verdict.
fn show_pairs(pairs: &[[Id; 2]], role: Role, s: &mut SceneBuilder) {
    s.test_line_through(pairs.iter().copied());
    pairs.last().into_iter().for_each(|&[p, q]| s.arrow(p, q, role));
}

/// Shows `r` outside the last of some rejected `pairs`.
fn show_rejected(pairs: &[[Id; 2]], r: Id, s: &mut SceneBuilder) {
    show_pairs(pairs, Role::Removed, s);
    pairs.last().into_iter().for_each(|&[p, q]| s.region(&[[q, p]], Role::Removed, Fill::Faint));
    s.focus(r);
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
        Key::line(Role::Removed, Pen::Bold, "rejected pair"),
        Key::line(Role::Chain, Pen::Heavy, "linked"),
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
            Event::Linked { p, q } => {
                self.hull.push(p);
                self.linked = self.hull.clone();
                self.linked.push(q);
            }
            Event::Done {} => self.linked = Sequence::default(),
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
        // The first edge grows from its start, as the later ones do.
        let start = self.hull.iter().take(1).filter(|_| self.hull.len() == 1).collect();
        s.moving_through(SceneBuilder::RESULT, [&start, &self.linked], |s, path| {
            s.chain(path, Role::Chain, Pen::Heavy)
        });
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
                s.say(sentence!("{copy} coincides with {of}, so it is dropped."));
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
                show_rejected(&[[p, q]], r, s);
                s.say(sentence!(
                    "{}, so it is outside. One point outside is enough to reject {p}→{q}.",
                    objection([p, q, r], turn)
                ));
            }
            Event::Edge { p, q } => {
                self.ask_for_witness(p, q, None, s);
                show_pairs(&[[p, q]], Role::Hull, s);
                s.region(&[[p, q]], Role::Hull, Fill::Faint);
                s.say(sentence!("No point is outside {p}→{q}, so it is an edge of the hull."));
            }
            Event::Edgeless { p } => {
                for q in self.points.iter().take(MOST_DRAWN) {
                    s.path([p, q], Role::Removed, Pen::Hair);
                }
                s.marker(p, Role::Removed);
                s.say(sentence!("Every pair that starts at {p} was rejected, so it is no vertex."));
            }
            Event::Linking {} => s.say(sentence!(
                "Of the {} pairs, {} are edges. They are now linked end to end.",
                grouped(self.pairs_tried),
                grouped(self.edges.len())
            )),
            Event::Linked { p, q } => {
                s.focus(q);
                let outcome = if q == self.hull[0] { "closes the hull" } else { "comes next" };
                let edge = Phrase::shape("The one edge", Role::Chain);
                s.say(sentence!("{edge} that starts at {p} ends at {q}, which {outcome}."));
            }
            Event::Done {} => s.finish("No pair is left to try", self.hull.iter()),
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        match event {
            Event::Copy { .. } => Pace::Routine("copy"),
            Event::Tested { rejects: true, .. } => Pace::Pass,
            Event::Tested { turn: Turn::Left, .. } => Pace::Once("left"),
            Event::Tested { .. } => Pace::Once("between"),
            Event::Rejected { turn: Turn::Right, .. } => Pace::Routine("right"),
            Event::Rejected { .. } => Pace::Routine("beyond"),
            Event::Linked { .. } => Pace::Routine("link"),
            _ => Pace::Stop,
        }
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        match (stretch.last(), stretch.telling) {
            (Event::Started { points }, _) if points.len() > 1 => s.say(sentence!(
                "Going counter-clockwise, an edge of the hull has no point on its right. Brute \
                 force tries all {} of the {} as an edge.",
                counted(points.len() * (points.len() - 1), "ordered pair"),
                counted(points.len(), "distinct point")
            )),
            (Event::Copy { .. }, Telling::Repeats) => {
                let (count, are) =
                    (stretch.events.len(), agreeing(stretch.events.len(), "is", "are"));
                s.say(sentence!("{} {are} dropped.", more(count, "repeated point")));
            }
            (&Event::Rejected { p, q, r, turn }, Telling::Repeats) => {
                let pairs = stretch.pick(|event| match *event {
                    Event::Rejected { p, q, .. } => Some([p, q]),
                    _ => None,
                });
                show_rejected(&pairs, r, s);
                let objection = objection([p, q, r], turn);
                s.say(match pairs.len() {
                    1 => sentence!("{objection}, so that pair is rejected too."),
                    many => {
                        sentence!("{} are rejected. For the last, {objection}.", more(many, "pair"))
                    }
                });
            }
            (Event::Linked { .. }, Telling::Repeats) => {
                let (count, start) = (stretch.events.len(), self.hull[0]);
                let (edges, lead) = (more(count, "edge"), agreeing(count, "leads", "lead"));
                let edges = edges.about(Role::Chain);
                s.say(sentence!("{edges} {lead} back to {start}, and the hull is closed."));
            }
            (event, _) => self.narrate(event, s),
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
