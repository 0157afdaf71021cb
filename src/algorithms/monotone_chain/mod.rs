//! Andrew's monotone chain.

mod events;
mod listing;
mod method;
mod replay;

use super::common::scan_replay::pops_several;
use super::entry::{Algorithm, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use super::{ProblemRecipe, Procedure};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "monotone-chain",
    title: "Monotone chain (Andrew)",
    summary: "Sort by x, and scan once each way",
    worst_case: WorstCase {
        input: HardInput::Cloud,
        why: "All but three points are pushed and popped in both scans, which is the most that they can do. The sort still costs more.",
    },
    family: Family::SortAndScan,
    takes: Kind::Points,
    cost: "O(n log n)",
    idea: "Graham's scan without the angles: sort the points by x. A scan from left to right that \
           pops every corner that does not turn left leaves the lower hull, and the same scan \
           from right to left leaves the upper hull.",
    source: "A. M. Andrew, “Another efficient algorithm for convex hulls in two dimensions”, 1979.",
    why: Why {
        gives_the_hull: "Suppose that S is the lower hull of the points taken so far. The next \
                         point q is after them all in (x, y) order, so it ends the new lower \
                         hull. If second→top→q does not turn left, top is between the other two \
                         and on or left of second→q, so it is no vertex of the lower hull, and \
                         that shortcut leaves no point on its right. When the popping stops, the \
                         path turns left at every corner and has no point on its right: it is the \
                         new lower hull.\n\nThe second scan is the first with the page turned \
                         upside down, so it finds the upper hull. The two share just their ends.",
        costs: "The sort makes O(n log n) comparisons. Each scan makes fewer than 2n orientation \
                tests: a test is followed by a pop or a push, and a point is pushed once and \
                popped at most once. On points that are sorted already, the whole is linear.",
        ours: "Sorting by x and scanning each half is Andrew's idea. We follow the form in which \
               it is usually taught, where both scans take all the points. Dropping repeats, and \
               popping the middle of three points on a line, are our choices.",
        other_names: "Andrew's algorithm. Many courses and books call it “Graham scan”, or the \
                      incremental algorithm, and some find the upper hull first and go clockwise.",
    },
    traits: Traits {
        has_float: true,
        problem: ProblemRecipe {
            points: 9,
            suits: pops_several::<events::Event>,
            ..ProblemRecipe::USUAL
        },
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/monotone-chain.txt"),
    procedure: Procedure::Hull(|runner, input, _| {
        runner.run(method::MonotoneChain, input).map(Hull::new)
    }),
};
