//! The guided stride of divide and conquer: one merge in full, then one stop for each bridge.

use super::events::Event;
use super::replay::{State, before_step, show_bridge, show_laid, show_leaf, show_merged};
use crate::algorithms::common::halves::Half;
use crate::algorithms::common::more;
use crate::algorithms::common::supporting_line::OUTSIDE;
use crate::geometry::{Id, Turn, turn};
use crate::scene::text::{agreeing, spelled};
use crate::scene::{Phrase, Role, Sentence, listed, sentence};
use crate::trace::{Pace, Replay, SceneBuilder, Stretch, Telling};

const LEFT_HALF: Phrase = Phrase::shape("left half", Role::Chain);
const RIGHT_HALF: Phrase = Phrase::shape("right half", Role::Second);
const LEFT_HULL: Phrase = LEFT_HALF.called("left hull");
const RIGHT_HULL: Phrase = RIGHT_HALF.called("right hull");
const BRIDGE: Phrase = Phrase::shape("bridge", Role::Region);

impl State {
    pub(super) fn guided_pace(&self, event: &Event) -> Pace {
        match *event {
            Event::Sorted { .. } | Event::Done {} => Pace::Stop,
            Event::Cut { .. } => Pace::Decision("cut"),
            Event::Leaf { .. } => Pace::Routine("small part"),
            Event::Merging { .. } => Pace::Decision("merging"),
            Event::Bridged { .. } => Pace::Decision("bridge"),
            Event::Merged { .. } => Pace::Decision("merged"),
            _ if self.is_familiar => Pace::Pass,
            Event::Laid { .. } => Pace::Decision("guess"),
            Event::Tested { half, turn, .. } if turn == half.inner_side() => Pace::Once("stays"),
            Event::Tested { .. } => Pace::Once("moves"),
            Event::Walked { .. } => Pace::Decision("walk"),
        }
    }

    pub(super) fn tell_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let is_first = stretch.telling == Telling::First;
        let text = match *stretch.last() {
            Event::Cut { start, size, .. } => {
                let [first, .., last] = self.show_cut(start, size, s);
                sentence!(
                    "The {} from {first} to {last} are cut into a {LEFT_HALF} and a \
                     {RIGHT_HALF}.{}",
                    spelled(size as usize, "point"),
                    if is_first { " Recursion will find the hull of each half." } else { "" }
                )
            }
            Event::Leaf { .. } => show_leaves(stretch, s),
            Event::Merging { .. } => {
                self.show_halves(s);
                sentence!(
                    "The {LEFT_HULL} and the {RIGHT_HULL} are ready to merge.{}",
                    if is_first { " Two new edges, called bridges, will join them." } else { "" }
                )
            }
            Event::Laid { half, bridge: [p, q] } => {
                show_laid([p, q], s);
                sentence!(
                    "The {half} {BRIDGE} starts as a guess, from the last vertex of the \
                     {LEFT_HULL}, {p}, to the first of the {RIGHT_HULL}, {q}."
                )
            }
            Event::Tested { half, bridge, end, next, turn } => {
                s.first(|s| s.marker(end, Role::Probe));
                show_bridge(half, &[bridge], s);
                s.focus(next);
                let outcome = match turn {
                    _ if turn == half.inner_side() => "So this end stays for now.",
                    Turn::Straight => "An edge runs as far as it can, so this end must move.",
                    _ => "No point may be outside an edge, so this end must move.",
                };
                let place = place_of(turn, half);
                sentence!(
                    "The next vertex after the end {end} is {next}, which is {place} the bridge. \
                     {outcome}"
                )
            }
            Event::Walked { half, bridge, from, to } => {
                show_step(half, bridge, [from, to], is_first, s)
            }
            Event::Bridged { half, bridge: [p, q] } => {
                let text = if self.is_familiar {
                    show_walk(half, stretch, s)
                } else {
                    show_bridge(half, &[[p, q]], s);
                    sentence!("Neither end can move, so {p}→{q} is the {half} {BRIDGE}.")
                };
                [p, q].into_iter().for_each(|end| s.focus(end));
                sentence!("{text} No point of the two hulls is {OUTSIDE} it.")
            }
            Event::Merged { ref ring, ref dropped } => {
                show_merged(ring, dropped, s);
                let merged = sentence!("The two bridges close {}.", LEFT_HULL.called("one hull"));
                match dropped.len() {
                    0 => merged,
                    count => sentence!(
                        "{merged} It covers {}, so {} dropped for good.",
                        listed(dropped.iter()),
                        agreeing(count, "that point is", "they are")
                    ),
                }
            }
            Event::Sorted { .. } | Event::Done {} => return self.narrate(stretch.last(), s),
        };
        s.say(text);
    }
}

/// Where a point is that makes this `turn` with a bridge.
fn place_of(turn: Turn, half: Half) -> Sentence {
    match turn {
        Turn::Straight => "in line with".into(),
        _ if turn == half.inner_side() => "inside".into(),
        _ => Sentence::of(OUTSIDE),
    }
}

fn show_leaves(stretch: &Stretch<Event>, s: &mut SceneBuilder) -> Sentence {
    let leaves = stretch.pick(|event| match event {
        Event::Leaf { ring, between, .. } => Some((ring, *between)),
        _ => None,
    });
    leaves.iter().for_each(|&(ring, between)| show_leaf(ring, between, s));
    let count = leaves.len();
    let parts = match stretch.telling {
        Telling::First => sentence!("This part"),
        _ => more(count, "part"),
    };
    sentence!(
        "{parts} {} at most three points, so {} found directly.",
        agreeing(count, "has", "have"),
        agreeing(count, "its hull is", "their hulls are")
    )
}

/// Shows one end of a bridge going `from` a vertex `to` the next.
fn show_step(
    half: Half,
    bridge: [Id; 2],
    [from, to]: [Id; 2],
    is_first: bool,
    s: &mut SceneBuilder,
) -> Sentence {
    let before = before_step(bridge, [from, to]);
    show_bridge(half, &[before, bridge], s);
    s.focus(to);
    if is_first {
        return sentence!(
            "The end of the {BRIDGE} walks from {from} to {to}. An end never walks back, so a \
             merge takes linear time."
        );
    }
    let place = place_of(turn(s.at(before[0]), s.at(before[1]), s.at(to)), half);
    sentence!("{to} was {place} the {BRIDGE}, so one end walks from {from} to {to}.")
}

/// Shows the whole walk of a bridge.
fn show_walk(half: Half, stretch: &Stretch<Event>, s: &mut SceneBuilder) -> Sentence {
    let places = stretch.pick(|event| match *event {
        Event::Laid { bridge, .. } | Event::Walked { bridge, .. } => Some(bridge),
        _ => None,
    });
    show_bridge(half, &places, s);
    let (steps, [a, b]) = (places.len() - 1, places[0]);
    let [p, q] = places[steps];
    match steps {
        0 => sentence!("The {half} {BRIDGE} starts as {a}→{b}, and neither end can move."),
        _ => sentence!(
            "The {half} {BRIDGE} starts as {a}→{b}, and walks {} to {p}→{q}.",
            spelled(steps, "step")
        ),
    }
}
