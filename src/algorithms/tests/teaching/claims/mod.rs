//! What each algorithm says, and how to tell whether it is true. Each has a module of its name.

pub mod bhattacharya_sen;
pub mod brute_force;
pub mod chan;
mod clockwise;
pub mod divide_and_conquer;
pub mod e_quad;
pub mod eddy;
mod farthest;
pub mod graham;
mod halves;
pub mod incremental;
pub mod jarvis;
pub mod kirkpatrick_seidel;
pub mod mccallum_avis;
pub mod melkman;
pub mod monotone_chain;
mod ordered_corners;
mod ordered_guide;
pub mod ordered_hull;
pub mod ordered_hull_polygon;
mod ordered_moves;
mod polygon_so_far;
pub mod rampart;
mod scanning;
pub mod sklansky;
mod wrapping;

use super::Claims;
use super::claim::{Claim, claim, question, remark};
use super::statement::*;
use crate::algorithms::tests::growth::{Growth, SIZES};

/// What the scene builder says for any algorithm.
pub const COMMON: &[Claim] = &[
    claim("There are no points, so the hull is empty.", |s| s.all().is_empty()),
    claim("The result has {k:n} {:vertex|vertices}: {ring:list}.", |s| {
        let is_meant_to_be_right = s.trace.verdict().is_none();
        s.list("ring").len() as i64 == s.number("k")
            && is_meant_to_be_right == (s.list("ring") == hull(s.all()))
    }),
    question("Looking along the arrow from {a} to {b}, where is {c}?", |s| {
        s.chosen() == ["Right", "On the line", "Left"][(s.turn("a", "b", "c") + 1) as usize]
    }),
];
