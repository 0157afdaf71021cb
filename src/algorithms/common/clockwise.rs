//! What the methods that walk clockwise share: putting the polygon P in order, and invariants.

use crate::geometry::{Id, Turn, turn};
use crate::scene::{Fill, Pen, Role, Term, sentence};
use crate::sequence::Sequence;
use crate::trace::SceneBuilder;

/// The rule by which repeats go, from the input and from the result.
pub const MERGING: Term = [
    "equal neighbours",
    "points at the same place that follow each other in a ring, where the first also follows the \
     last. Merging keeps one of them.",
];

/// What [`Oriented`](crate::algorithms::rings::Oriented) tests.
pub const TURNING: Term = [
    "P turns",
    "P turns left at a vertex b, with a before it and c after it round the ring, if c is left of \
     a→b; and likewise right. With fewer than three vertices, it turns neither way.",
];

/// Says and shows how the direction of `ring` was found. It is clockwise by now.
pub fn tell_orientation(ring: &Sequence<Id>, was_reversed: bool, s: &mut SceneBuilder) {
    const MOST_ARROWS: usize = 40;
    let (Some(first), Some(last)) = (ring.get(0), ring.last()) else {
        return s.say("There is no polygon to walk.");
    };
    let second = ring.get(1).unwrap_or(first);
    if turn(s.at(last), s.at(first), s.at(second)) == Turn::Straight {
        return s.say("The polygon has no area, so either direction will do.");
    }
    for k in 0..ring.len().min(MOST_ARROWS) {
        s.arrow(ring[k], ring[(k + 1) % ring.len()], Role::Guide);
    }
    s.focus(first);
    let (way, outcome) = match was_reversed {
        true => ("left", "ran counter-clockwise, and is now reversed"),
        false => ("right", "runs clockwise"),
    };
    s.say(sentence!("The polygon turns {way} at {first}, its leftmost vertex. So it {outcome}."));
}

/// The invariant before anything has been ruled out.
pub fn show_order(ring: &Sequence<Id>, s: &mut SceneBuilder) {
    s.ring(ring, Role::Invariant, Pen::Heavy);
    s.say("A walk round P meets all the hull's vertices, in clockwise order.");
}

/// Draws a convex ring that an invariant speaks of.
pub fn show_hull(ring: &Sequence<Id>, s: &mut SceneBuilder) {
    s.shade(ring.iter(), Role::Invariant, Fill::Tint);
    s.ring(ring, Role::Invariant, Pen::Bold);
}
