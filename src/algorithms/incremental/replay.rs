//! The pictures and sentences of the incremental algorithm.

use super::events::{Event, Stride};
use super::exercises::{ask_drop_or_add, ask_for_wedge, ask_walk_or_stop};
use super::ring::splice_ring;
use crate::algorithms::common::{MOST_DRAWN, cell};
use crate::geometry::{Id, Turn};
use crate::scene::text::{agreeing, spelled};
use crate::scene::{Fill, Key, Motion, Panel, Pen, Phrase, Pseudocode, Role, Value};
use crate::scene::{Sentence, listed, sentence};
use crate::sequence::Sequence;
use crate::trace::{Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable, side_of};

pub const THE_HULL: Phrase = Phrase::variable("H").called("the hull so far");

#[derive(Clone, Default)]
pub struct State {
    pub hull: Sequence<Id>,
    /// The listing's a and b.
    ends: [Id; 2],
    /// The point that has been taken, but not yet dropped or put in.
    pending: Option<Id>,
    /// The listing's back and front: the places in the hull where `visible` begins and ends.
    walked: [usize; 2],
    /// The path along the edges that the current point is known to see.
    pub visible: Sequence<Id>,
    tangents: Vec<[Id; 2]>,
    /// The new vertex between its two neighbours, after the latest splice.
    corner: [Id; 3],
    was_stopped: bool,
}

impl State {
    /// A place in the hull, which lights its vertex.
    fn place(&self, k: u32) -> Value {
        Value::lighting(k, self.hull.get(k as usize))
    }

    /// The point that made the first `triangle`.
    fn apex(&self, triangle: [Id; 3]) -> Option<Id> {
        triangle.into_iter().find(|id| !self.ends.contains(id))
    }

    fn show_fan(&self, s: &mut SceneBuilder) {
        if self.hull.len() <= MOST_DRAWN {
            for spoke in self.hull.iter().skip(2).take(self.hull.len().saturating_sub(3)) {
                s.path([self.hull[0], spoke], Role::Guide, Pen::Dotted);
            }
        }
    }

    /// Shows the wedges that the search for `p` has left, between each pair of `spokes` in turn.
    pub fn show_wedges(
        &self,
        p: Id,
        spokes: impl IntoIterator<Item = [Id; 2]>,
        s: &mut SceneBuilder,
    ) {
        let anchor = self.hull[0];
        let motion = Motion::of("wedges").number(p.index()).shown_first();
        s.moving_through(motion, spokes, |s, [low, high]| {
            s.region(&[[anchor, low], [high, anchor]], Role::Region, Fill::Tint)
        });
        s.first(|s| {
            self.show_fan(s);
            s.tag(anchor, "anchor", Role::Chain);
        });
    }

    /// Shows the lines from `p` to the ends of the visible edges, which become its tangents. In this
    /// step they walk so many edges forwards, and then so many backwards.
    pub fn show_walkers(&self, p: Id, [forwards, backwards]: [usize; 2], s: &mut SceneBuilder) {
        let last = self.visible.len() - 1;
        let walks = [
            ("front", Vec::from_iter(last - forwards..=last)),
            ("back", Vec::from_iter((0..=backwards).rev())),
        ];
        for (stage, (name, places)) in (0..).zip(walks) {
            s.moving_through(
                Motion::of(name).number(p.index()).sliding().at_stage(stage),
                places,
                |s, k| s.path([p, self.visible[k]], Role::Focus, Pen::Dashed),
            );
        }
        s.first(|s| s.focus(p));
    }

    fn tell_edge_test(
        p: Id,
        [from, to]: [Id; 2],
        turn: Turn,
        stride: Stride,
        s: &mut SceneBuilder,
    ) {
        let which = match stride {
            Stride::Anchor => "an edge at the anchor",
            Stride::Wedge => "the edge across its wedge",
            Stride::Forwards => "the next edge",
            Stride::Backwards => "the edge before",
        };
        let verdict = match (turn, stride) {
            (Turn::Right, _) => "sees that edge",
            (Turn::Straight, Stride::Forwards | Stride::Backwards) => "would extend that edge",
            _ => "does not see that edge",
        };
        let sentence =
            sentence!("{p} is {} the line {from}→{to}, {which}, so it {verdict}.", side_of(turn));
        if stride == Stride::Wedge {
            // Asked now, since this step's sentence gives the answer.
            ask_drop_or_add(p, turn != Turn::Right, s);
            s.why_not_choice(|s, _| {
                s.probe(from, to, p);
                s.reveal(from, to, p);
                sentence.clone()
            });
        }
        match stride.is_walk() {
            true => ask_walk_or_stop([from, to, p], turn, stride, s),
            false => s.turn_test(from, to, p, turn),
        }
        s.say(sentence);
    }
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Chain, Pen::Bold, "hull so far"),
        Key::line(Role::Second, Pen::Heavy, "edge that must go"),
        Key::area(Role::Region, Fill::Tint, "possible wedges"),
    ];

    const WORKSHEET: WorksheetTable = super::exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Started { ends } | Event::Flat { ends, .. } => {
                self.ends = ends;
                self.hull = ends.into_iter().take(if ends[0] == ends[1] { 1 } else { 2 }).collect();
            }
            Event::Seeded { triangle } => self.hull = triangle.into_iter().collect(),
            Event::Taken { p } => self.pending = Some(p),
            Event::Inside { .. } => self.pending = None,
            Event::Visible { edge: [from, to], stride, k, .. } => {
                let [back, front] = [k as usize, (k as usize + 1) % self.hull.len()];
                match stride {
                    Stride::Forwards => {
                        self.visible.push(to);
                        self.walked[1] = front;
                    }
                    Stride::Backwards => {
                        self.visible.insert(0, from);
                        self.walked[0] = back;
                    }
                    Stride::Anchor | Stride::Wedge => {
                        self.visible = [from, to].into_iter().collect();
                        self.walked = [back, front];
                    }
                }
            }
            Event::Tangent { p, vertex, .. } => self.tangents.push([p, vertex]),
            Event::Spliced { p, place, ref hidden } => {
                splice_ring(&mut self.hull, place as usize, hidden.len(), p);
                self.corner = [self.visible[0], p, self.visible[self.visible.len() - 1]];
                self.visible = Sequence::default();
                self.tangents.clear();
                self.pending = None;
            }
            Event::Surrounded { .. } => self.was_stopped = true,
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Started { ends } => marks.set_all(ends, Role::Chain),
            Event::Flat { ends, gone, .. } => {
                marks.set_all(ends, Role::Chain);
                marks.set(gone, Role::Discarded);
            }
            Event::Seeded { triangle } => marks.set_all(triangle, Role::Chain),
            Event::Inside { p, .. } => marks.set(p, Role::Discarded),
            Event::Spliced { p, ref hidden, .. } => {
                marks.set(p, Role::Chain);
                marks.set_all(hidden.iter(), Role::Discarded);
            }
            Event::Done {} => marks.keep_only(self.hull.iter(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        s.moving(SceneBuilder::RESULT, |s| s.ring(&self.hull, Role::Chain, Pen::Bold));
        s.chain(&self.visible, Role::Second, Pen::Heavy);
        for &[p, vertex] in &self.tangents {
            s.path([p, vertex], Role::Focus, Pen::Bold);
            s.ray(p, vertex, Role::Focus);
        }
        let hull = Panel::strip("H, the hull so far", &self.hull, Role::Chain);
        s.panel(hull.known_as(THE_HULL).tagged(0, "anchor"));
        s.panel(Panel::strip("Path that must go", &self.visible, Role::Second));
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Started { ends: [a, b] } if a == b => s.say(sentence!("{a} is the only point.")),
            Event::Started { ends: [a, b] } => {
                [a, b].into_iter().for_each(|end| s.focus(end));
                s.say(sentence!(
                    "The points are taken as they come, so {a} and {b} start the hull."
                ));
            }
            Event::Flat { p, ends: [a, b], gone } => {
                s.focus(p);
                s.marker(gone, Role::Removed);
                s.say(match s.at(a) == s.at(b) {
                    true => {
                        sentence!("With {p} the points still coincide, so {gone} is dropped.")
                    }
                    false => sentence!(
                        "With {p} the points are still on one line. {gone} lies on the segment \
                         {a}–{b}, so it is dropped."
                    ),
                });
            }
            Event::Seeded { triangle: triangle @ [a, b, c] } => {
                s.shade(triangle, Role::Chain, Fill::Tint);
                s.tag(a, "anchor", Role::Chain);
                s.say(sentence!(
                    "{a}, {b} and {c} make the first triangle. It runs counter-clockwise from its \
                     anchor, {a}, so the inside is left of every edge."
                ));
            }
            Event::Taken { p } => {
                s.focus(p);
                s.say(sentence!(
                    "{p} comes next. It changes the hull only if it sees an edge from outside."
                ));
            }
            Event::EdgeTest { p, edge, turn, stride, k } => {
                if stride.is_walk() {
                    self.show_walkers(p, [0, 0], s);
                } else {
                    self.show_fan(s);
                    s.tag(self.hull[0], "anchor", Role::Chain);
                }
                if stride == Stride::Wedge {
                    ask_for_wedge(p, &self.hull, k as usize, s);
                }
                Self::tell_edge_test(p, edge, turn, stride, s);
                if stride == Stride::Wedge {
                    self.show_wedges(p, [edge], s);
                }
            }
            Event::WedgeTest { p, spoke, turn, bounds: [low, high], .. } => {
                let anchor = self.hull[0];
                self.show_wedges(p, [[low, high]], s);
                s.turn_test(anchor, spoke, p, turn);
                let [from, to] = if turn == Turn::Right { [low, spoke] } else { [spoke, high] };
                s.say(sentence!(
                    "{p} is {} the middle spoke {anchor}→{spoke}, so it is in the angle between \
                     the spokes to {from} and {to}.",
                    side_of(turn)
                ));
            }
            Event::Inside { p, triangle: triangle @ [a, b, c] } => {
                s.shade(triangle, Role::Region, Fill::Tint);
                s.marker(p, Role::Removed);
                s.say(sentence!(
                    "The triangle {a}, {b}, {c} is part of the hull and contains {p}, so {p} is \
                     dropped."
                ));
            }
            Event::Visible { p, edge: [from, to], turn, stride, .. } => {
                if stride == Stride::Anchor {
                    ask_drop_or_add(p, false, s);
                }
                s.shade([from, p, to], Role::Second, Fill::Tint);
                self.show_walkers(p, [0, 0], s);
                let how = if turn == Turn::Right { "sees" } else { "is in line with" };
                s.say(sentence!("{p} {how} the edge {from}→{to}, so that edge must go."));
            }
            Event::Tangent { p, vertex, stride } => {
                self.show_walkers(p, [0, 0], s);
                s.marker(vertex, Role::Chain);
                let which = if stride == Stride::Forwards { "after" } else { "before" };
                s.say(sentence!(
                    "{p} is left of the edge {which} {vertex}, so the walk stops, and \
                     {p}–{vertex} is a tangent."
                ));
            }
            Event::Spliced { p, ref hidden, .. } => {
                let [before, _, after] = self.corner;
                let old = [before].into_iter().chain(hidden.iter()).chain([after]);
                s.path(old, Role::Second, Pen::Dotted);
                // The hull is pulled out on to the tangents.
                s.first(|s| {
                    s.path([p, before], Role::Focus, Pen::Dotted);
                    s.path([p, after], Role::Focus, Pen::Dotted);
                    s.focus(p);
                });
                s.cross_out(hidden.iter());
                let are = agreeing(hidden.len(), "is no longer a vertex", "are no longer vertices");
                let loss = match hidden.len() {
                    0 => sentence!("No vertex is lost"),
                    _ => sentence!("{} {are}", listed(hidden.iter())),
                };
                s.say(sentence!(
                    "{p} joins {THE_HULL}: its tangents to {before} and {after} replace {}. {loss}.",
                    spelled(hidden.len() + 1, "edge")
                ));
            }
            Event::Surrounded { p } => {
                s.focus(p);
                s.say(sentence!(
                    "Wrong signs say that {p} sees every edge, which no point can. The walk would \
                     circle for ever without a tangent, so it is stopped."
                ));
            }
            Event::Done {} => {
                let how = if self.was_stopped {
                    "The run was stopped"
                } else {
                    "Every point has been taken"
                };
                s.finish(how, self.hull.iter());
            }
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        self.pace_of(event)
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        self.tell_stop(stretch, s);
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        s.variable("H", &self.hull);
        s.variable("a", self.ends[0]);
        s.variable("b", self.ends[1]);
        s.variable("p", self.pending);
        let mut touched = [self.visible.get(0), self.visible.last()];
        match *event {
            Event::Seeded { triangle } => s.variable("p", self.apex(triangle)),
            Event::Flat { p, .. } | Event::Inside { p, .. } => s.variable("p", p),
            Event::Spliced { p, .. } => {
                s.variable("p", p);
                touched = [self.corner[0], self.corner[2]].map(Some);
            }
            Event::EdgeTest { k, .. } | Event::Visible { k, .. } => {
                s.variable("k", self.place(k));
                s.variable("low", self.place(k));
            }
            // The line that is lit moves one of the bounds to mid.
            Event::WedgeTest { mid, .. } => ["low", "mid", "high"]
                .into_iter()
                .for_each(|name| s.variable(name, self.place(mid))),
            _ => {}
        }
        s.variable("back", Value::lighting(self.walked[0], touched[0]));
        s.variable("front", Value::lighting(self.walked[1], touched[1]));
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let [p, touched, dropped] = match *event {
            Event::Flat { p, gone, .. } => [cell([p]), cell([]), cell([gone])],
            Event::Seeded { triangle } => [cell(self.apex(triangle)), cell(self.ends), cell([])],
            Event::Inside { p, .. } => [cell([p]), cell([]), cell([p])],
            Event::Spliced { p, ref hidden, .. } => {
                [cell([p]), cell([self.corner[0], self.corner[2]]), cell(hidden.iter())]
            }
            _ => return Vec::new(),
        };
        vec![vec![p, touched, dropped, cell(self.hull.iter())]]
    }

    fn invariant(&self, _event: &Event, s: &mut SceneBuilder) {
        s.shade(self.hull.iter(), Role::Invariant, Fill::Tint);
        s.ring(&self.hull, Role::Invariant, Pen::Heavy);
        s.say(match self.pending {
            Some(p) => sentence!("H is the hull of the points before {p}."),
            None => sentence!("H is the hull of the points taken so far."),
        });
    }
}
