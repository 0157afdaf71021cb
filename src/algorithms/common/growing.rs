//! Lines that are drawn from one end to the other when they first appear.

use crate::geometry::Id;
use crate::scene::{Motion, Pen, Role};
use crate::sequence::Sequence;
use crate::trace::SceneBuilder;

/// A segment that grows from its first end.
pub fn grow_segment(
    motion: Motion,
    [from, to]: [Id; 2],
    role: Role,
    pen: Pen,
    s: &mut SceneBuilder,
) {
    s.moving_through(motion, [from, to], |s, end| s.path([from, end], role, pen));
}

/// A ring that is traced round from its first corner.
pub fn grow_ring(motion: Motion, ring: &Sequence<Id>, role: Role, pen: Pen, s: &mut SceneBuilder) {
    s.moving_through(motion, [false, true], |s, is_whole| match is_whole {
        true => s.ring(ring, role, pen),
        false => s.path(ring.get(0), role, pen),
    });
}
