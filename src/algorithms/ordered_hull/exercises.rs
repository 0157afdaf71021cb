//! The ordered hull on paper: its problems, and the table that a run fills in.

use super::events::{Event, Position};
use crate::algorithms::ProblemRecipe;
use crate::trace::{Trace, WorksheetTable};

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Each corner's candidates are listed beside its chord A→B. For each candidate V, write \
           its case, its wedge or “rejected”, and the chain H afterwards.",
    rules: &[
        "In each corner, H starts as A. Its points are H1 … Hr, and a last edge joins Hr to B. \
         Outside an edge means strictly left of its line.",
        "Along means rightwards in corner IV, downwards in III, leftwards in II and upwards in I.",
        "Case 1: H is only A. Case 2: V is just as far along as Hr. Case 3: V is farther along.",
        "Otherwise it is case 4 if V is outside the edge into Hr, and case 5 if it is not.",
        "V is rejected if it is outside no edge.",
        "Otherwise its wedge is AR(Hm), where Hm starts the first edge that V is not right of.",
        "V goes in just after Hm. Then delete the point of H after V, again and again, until the \
         path on to B turns right there.",
    ],
    columns: &["Corner, A→B", "V", "Case", "Wedge", "H afterwards"],
    given: 2,
    is_open_ended: false,
};

/// Every problem reads Table 1.
pub const PROBLEM_OF_POINTS: ProblemRecipe = ProblemRecipe {
    points: 11,
    admits: makes_a_large_corner,
    suits: |run| {
        run.count(|event| matches!(event, Event::Lookup { .. })) >= 1
            && run.count(|event| matches!(*event, Event::Spliced { m, next, .. } if next > m + 1))
                >= 1
            && is_varied(run)
    },
    ..ProblemRecipe::USUAL
};

/// Only a boundary that spirals gets as far as Table 1, and hardly any drawn at random does. Every
/// problem has one that doubles back, and a vertex that is outside its chord but not convex.
pub const PROBLEM_OF_POLYGON: ProblemRecipe = ProblemRecipe {
    points: 12,
    admits: makes_a_large_corner,
    suits: |run| {
        run.count(|event| matches!(event, Event::NoCandidate { reflex: true, .. })) >= 1
            && is_varied(run)
    },
    ..ProblemRecipe::USUAL
};

/// Whether there are candidates both past the end of a chain and beside it, but not too many.
fn is_varied(run: &Trace) -> bool {
    run.count(|event| matches!(event, Event::Taken { position: Position::Past, .. })) >= 1
        && run.count(|event| matches!(event, Event::Taken { position: Position::Before, .. })) >= 1
        && run.count(|event| matches!(event, Event::Taken { .. })) <= 7
}

/// Corner IV's chord runs across the figure, and three points lie on an arc outside it, so that
/// there is a chain with wedges wide enough to see.
fn makes_a_large_corner(place: usize, [x, y]: [i32; 2]) -> bool {
    let is_between = x >= 2 && y <= 28;
    let is_on_arc = (27 * 27..=34 * 34).contains(&((x - 30).pow(2) + y * y)) && y >= x + 6;
    match place {
        0 => x <= 1 && y <= 6,
        1 => x >= 24 && y >= 29,
        2..=4 => is_between && is_on_arc,
        _ => is_between,
    }
}
