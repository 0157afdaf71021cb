//! Sorting with counted comparisons.

use crate::geometry::{Id, Input, Site};
use crate::scene::{Motion, Pen, Role, Sentence, listed, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, Observer, SceneBuilder};

/// The distinct points in (x, then y) order, and the copies that were left out.
pub fn distinct_by_x<E>(input: Input, o: &mut impl Observer<E>) -> (Vec<Site>, Vec<Id>) {
    let (mut sites, mut copies): (Vec<Site>, _) = (input.iter().collect(), Vec::new());
    sites.sort_unstable_by(|a, b| o.by_x(*a, *b));
    sites.dedup_by(|later, earlier| {
        let is_copy = o.by_x(*later, *earlier).is_eq();
        copies.extend(is_copy.then_some(later.id));
        is_copy
    });
    (sites, copies)
}

/// The sentence about what [`distinct_by_x`] left out, if anything.
pub fn about_copies(copies: &List) -> Sentence {
    match copies.is_empty() {
        true => Sentence::default(),
        false => sentence!(" Repeats are dropped: {}.", listed(copies.iter())),
    }
}

/// Draws a path through points in their sorted order. It grows from the first of them.
pub fn trace_out(order: &Sequence<Id>, s: &mut SceneBuilder) {
    let start = Sequence::from_iter(order.get(0));
    s.moving_through(Motion::of("order"), [&start, order], |s, path| {
        s.chain(path, Role::Guide, Pen::Dotted)
    });
}
