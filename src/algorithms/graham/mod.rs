//! Graham's scan.

mod events;
mod listing;
mod method;
mod replay;
mod sort;

use super::common::scan_replay::pops_several;
use super::entry::{Algorithm, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use super::{ProblemRecipe, Procedure};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "graham",
    title: "Graham scan",
    summary: "Sort by angle, then pop the dents off a stack",
    worst_case: WorstCase {
        input: HardInput::HiddenArc,
        why: "All but three points are pushed only to be popped, which is the most that the scan can do. The sort still costs more.",
    },
    family: Family::SortAndScan,
    takes: Kind::Points,
    cost: "O(n log n)",
    idea: "Sort the points by their angle round the lowest one, which makes a star-shaped \
           polygon. Walk it with a stack, and pop every corner that does not turn left. Each \
           point is pushed once and popped at most once, so the scan is linear and the sort is \
           most of the work.",
    source: "R. L. Graham, “An efficient algorithm for determining the convex hull of a finite \
             planar set”, 1972.",
    why: Why {
        gives_the_hull: "Suppose that S is the hull of the pivot and the points scanned so far. \
                         No earlier point has a larger angle than q, so q belongs at the end of \
                         S, and only the corner at top can be wrong. If second→top→q does not \
                         turn left, the triangle of pivot, second and q covers top, because top's \
                         angle is between theirs. Popping top therefore uncovers no point. When \
                         the popping stops, S and q turn left at every corner, go round the pivot \
                         just once, and cover every point so far: they are the new hull. After \
                         the last point, that is the hull of them all.\n\nOf points at the same \
                         angle the nearest must come first, so that each is popped by the next \
                         and the farthest stays. In another order, a nearer point could pop a \
                         vertex.",
        costs: "The sort makes O(n log n) orientation tests. The scan makes fewer than 2n: each \
                test is followed by a pop or a push, and a point is pushed once and popped at \
                most once.",
        ours: "The sort by angle and the scan are Graham's. As most courses do, we take the \
               lowest point as the pivot, where he took one inside the hull, and compare angles \
               by turn tests. Merge sort, and the rules for equal angles and repeated points, are \
               our choices.",
        other_names: "Graham's scan. Many courses and books say “Graham scan” for the monotone \
                      chain, which runs the same scan on points sorted by x: if yours has a lower \
                      and an upper hull, see monotone-chain.",
    },
    traits: Traits {
        has_float: true,
        problem: ProblemRecipe { suits: pops_several::<events::Event>, ..ProblemRecipe::USUAL },
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/graham.txt"),
    procedure: Procedure::Hull(|runner, input, _| runner.run(method::Graham, input).map(Hull::new)),
};
