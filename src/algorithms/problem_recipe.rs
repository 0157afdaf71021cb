//! What makes a good problem for an algorithm.

use super::GridSize;
use crate::trace::Trace;

/// How the problems of an algorithm are drawn. A problem's code must mean the same in every
/// release, so a released recipe never changes, and looks only at events that cannot either.
#[derive(Clone, Copy, Debug)]
pub struct ProblemRecipe {
    /// Up to 13 are kept clear of each other's lines.
    pub points: usize,
    /// Whether the point in this place may be drawn here. Coordinates run from 0 to
    /// [`ProblemRecipe::SIDE`], and the points are shuffled afterwards.
    pub admits: fn(usize, [i32; 2]) -> bool,
    /// Whether a run reaches the algorithm's central cases, and is short enough for one page.
    pub suits: fn(&Trace) -> bool,
    pub grid: Option<GridSize>,
}

impl ProblemRecipe {
    pub const SIDE: i32 = 30;
    pub const USUAL: Self = Self { points: 10, admits: |_, _| true, suits: |_| true, grid: None };
}
