//! Drawing the slabs, which are the strips that the chain's edges span.

use super::replay::{SLAB, State};
use super::wedges::MOST_DRAWN;
use crate::scene::{Fill, Motion, Role, Shape};
use crate::trace::SceneBuilder;

impl State {
    /// Draws the border of two slabs, through Hk.
    pub fn rule_through(&self, k: u32, role: Role, s: &mut SceneBuilder) {
        s.rule(self.h(k), self.are_slabs_upright(), role);
    }

    pub fn are_slabs_upright(&self) -> bool {
        self.turns().is_multiple_of(2)
    }

    /// Shows the slabs that a binary search has left. It narrows through `ranges`, each of which is
    /// the places in H of two borders.
    pub fn show_slabs(&self, ranges: &[[u32; 2]], s: &mut SceneBuilder) {
        if self.chain.len() <= MOST_DRAWN {
            s.first(|s| (1..=self.r()).for_each(|k| self.rule_through(k, SLAB, s)));
        }
        let strip = self.search_motion(Motion::of("slabs")).sliding();
        s.moving_through(strip, ranges, |s, range| {
            let mut sides = range.map(|k| s.axis_through(self.h(k), self.are_slabs_upright()));
            // The strip must be left of both borders.
            sides[usize::from(self.turns() / 2)].reverse();
            s.add(Shape::Region { sides: sides.to_vec(), role: SLAB, fill: Fill::Tint });
        });
        self.show_searched_edges(Motion::of("edges of slabs"), ranges.iter().copied(), SLAB, s);
    }
}
