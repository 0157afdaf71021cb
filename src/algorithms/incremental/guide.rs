//! The incremental algorithm in the guided stride.

use super::events::{Event, Stride};
use super::replay::{State, THE_HULL};
use crate::geometry::{Id, Turn};
use crate::scene::text::agreeing;
use crate::scene::{Fill, Pen, Phrase, Role, listed, sentence};
use crate::trace::{Pace, Replay, SceneBuilder, Stretch, Telling, side_of};

const WEDGES: Phrase = Phrase::shape("wedges", Role::Region);
const THE_WEDGE: Phrase = WEDGES.called("the wedge");
const VISIBLE_EDGE: Phrase = Phrase::shape("visible edge", Role::Second);
const TANGENT: Phrase = Phrase::shape("tangent", Role::Focus);

impl State {
    pub fn pace_of(&self, event: &Event) -> Pace {
        match *event {
            Event::Taken { .. } | Event::EdgeTest { .. } => Pace::Pass,
            Event::WedgeTest { .. } => Pace::Once("wedges"),
            Event::Inside { .. } if self.has_wedges() => Pace::Routine("inside a wedge"),
            Event::Inside { .. } => Pace::Routine("inside"),
            Event::Visible { stride, .. } if stride.is_walk() => Pace::Once("walk"),
            Event::Visible { .. } => Pace::Decision("visible edge"),
            Event::Tangent { stride: Stride::Forwards, .. } => Pace::Once("forwards"),
            Event::Tangent { .. } if self.visible.len() > 2 => Pace::Stop,
            Event::Tangent { .. } => Pace::Once("backwards"),
            _ => Pace::Stop,
        }
    }

    pub fn tell_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        match *stretch.last() {
            Event::WedgeTest { p, spoke, turn, bounds: bounds @ [low, high], .. } => {
                let (anchor, kept, gone) = match turn {
                    Turn::Right => (self.hull[0], [low, spoke], "left"),
                    _ => (self.hull[0], [spoke, high], "right"),
                };
                self.show_wedges(p, [bounds, kept], s);
                s.test_line(anchor, spoke);
                s.first(|s| s.focus(p));
                s.say(sentence!(
                    "Spokes from the anchor cut the hull into {WEDGES}. {p} is {} the middle \
                     spoke, {anchor}→{spoke}, so the wedges on the {gone} are ruled out.",
                    side_of(turn)
                ));
            }
            Event::Inside { p, triangle } => self.tell_inside(p, triangle, stretch, s),
            Event::Visible { p, edge: [from, to], turn, stride, .. } if stride.is_walk() => {
                self.show_walks(p, stretch, s);
                let how = if turn == Turn::Right { "sees" } else { "is in line with" };
                let next = if stride == Stride::Forwards { to } else { from };
                s.say(sentence!(
                    "{p} {how} the neighbouring edge {from}→{to}, so the {TANGENT} walks on to \
                     {next}."
                ));
            }
            Event::Visible { p, edge, stride, .. } => {
                self.tell_visible(p, edge, stride, stretch, s)
            }
            Event::Tangent { p, vertex, stride } => {
                self.show_walks(p, stretch, s);
                s.marker(vertex, Role::Chain);
                let front = self.visible[self.visible.len() - 1];
                s.say(match stride {
                    Stride::Forwards => sentence!(
                        "A walk goes forwards along the visible edges. {p} cannot see the edge \
                         after {vertex}, so a {TANGENT} from {p} touches {vertex}."
                    ),
                    _ if self.visible.len() == 2 => sentence!(
                        "A second walk goes backwards. {p} cannot see the edge before {vertex}, so \
                         the other {TANGENT} touches {vertex}."
                    ),
                    _ => sentence!(
                        "Each walk stops at an edge that {p} cannot see. The {} touch {front} and \
                         {vertex}.",
                        TANGENT.called("tangents")
                    ),
                });
            }
            _ => self.narrate(stretch.last(), s),
        }
    }

    /// Whether the hull has more than one wedge, so that there is something to search.
    fn has_wedges(&self) -> bool {
        self.hull.len() > 3
    }

    /// Shows the search that has narrowed down to the wedge of `edge`.
    fn show_search(&self, p: Id, edge: [Id; 2], stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let earlier = stretch.pick(|event| match *event {
            Event::WedgeTest { bounds, .. } => Some(bounds),
            _ => None,
        });
        self.show_wedges(p, earlier.into_iter().chain([edge]), s);
        s.first(|s| s.focus(p));
    }

    /// Shows the two lines from `p` walking over the edges that `stretch` found to be visible.
    fn show_walks(&self, p: Id, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let walked = |way| {
            stretch.count(|event| matches!(*event, Event::Visible { stride, .. } if stride == way))
        };
        self.show_walkers(p, [Stride::Forwards, Stride::Backwards].map(walked), s);
    }

    fn tell_inside(
        &self,
        p: Id,
        [a, b, c]: [Id; 3],
        stretch: &Stretch<Event>,
        s: &mut SceneBuilder,
    ) {
        let dropped = stretch.pick(|event| match *event {
            Event::Inside { p, .. } => Some(p),
            _ => None,
        });
        if dropped.len() == 1 && self.has_wedges() {
            self.show_search(p, [b, c], stretch, s);
            s.shade([a, b, c], Role::Region, Fill::Tint);
            s.path([b, c], Role::Probe, Pen::Heavy);
            s.say(sentence!(
                "A binary search finds {THE_WEDGE} of {p}. The edge across it, {b}→{c}, is not \
                 visible, so {p} is dropped."
            ));
        } else {
            s.shade(self.hull.iter(), Role::Chain, Fill::Faint);
            let (names, they_are) =
                (listed(&dropped), agreeing(dropped.len(), "it is", "they are"));
            s.say(sentence!("{THE_HULL} contains {names}, so {they_are} dropped.").capitalised());
        }
        s.cross_out(dropped);
    }

    fn tell_visible(
        &self,
        p: Id,
        edge @ [from, to]: [Id; 2],
        stride: Stride,
        stretch: &Stretch<Event>,
        s: &mut SceneBuilder,
    ) {
        let was_searched = stride == Stride::Wedge && self.has_wedges();
        if was_searched {
            self.show_search(p, edge, stretch, s);
        }
        s.shade([from, p, to], Role::Second, Fill::Tint);
        s.path(edge, Role::Second, Pen::Heavy);
        self.show_walkers(p, [0, 0], s);
        if stride == Stride::Anchor {
            s.tag(self.hull[0], "anchor", Role::Chain);
        }
        s.say(match (stretch.telling, stride) {
            (Telling::Again, Stride::Anchor) => {
                sentence!("The edges at the anchor are tested first, and {p} sees {from}→{to}.")
            }
            _ if was_searched => sentence!(
                "A binary search finds {THE_WEDGE} of {p}. The edge across it, {from}→{to}, is \
                 visible from {p}."
            ),
            _ => sentence!(
                "{p} is right of {from}→{to}, so it sees that edge from outside. A {VISIBLE_EDGE} \
                 cannot stay on the hull."
            ),
        });
    }
}
