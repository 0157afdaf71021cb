//! McCallum–Avis on paper: its problems, and the table that a run fills in.

use super::events::{Event, Region};
use crate::algorithms::ProblemRecipe;
use crate::trace::WorksheetTable;

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Each half's vertices are listed in the order of its walk, with repeats merged. For each \
           vertex q, write its region, and both stacks afterwards, from the bottom up.",
    rules: &[
        "Each half begins with A = (end) and T = (start). Write “skipped” until a q is left of \
         start→end; write “first” for that one, and push it on A.",
        "After that, ja is the top of A, ia is below it, and jt is the top of T. Let u be 1, 0 or \
         −1 as q is left of, on or right of ia→ja, and v the same for ja→jt.",
        "R1, u ≥ 0 and v ≥ 0: reject q.",
        "R2, u > 0 and v < 0: backtrack T, and push q on A.",
        "R4, u < 0 and v > 0: move ja from A to T, backtrack A, and push q on A.",
        "R3, otherwise: pop ja, backtrack T and A, and push q on A.",
        "To backtrack a stack, pop it until it has one entry, or q is left of the edge through its \
         top two. That edge points to the top in A, and away from it in T.",
    ],
    columns: &["start→end", "q", "Region", "A afterwards", "T afterwards"],
    given: 2,
    is_open_ended: false,
};

/// Every problem meets all four regions, and so uses stack T.
pub const PROBLEM: ProblemRecipe = ProblemRecipe {
    points: 11,
    suits: |run| {
        [Region::R1, Region::R2, Region::R3, Region::R4].into_iter().all(|wanted| {
            run.count(
                |event| matches!(*event, Event::Classified { region, .. } if region == wanted),
            ) >= 1
        })
    },
    ..ProblemRecipe::USUAL
};
