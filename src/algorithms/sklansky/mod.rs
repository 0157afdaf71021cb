//! Sklansky's scan of a simple polygon, which is wrong on some of them.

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
    id: "sklansky",
    title: "Sklansky's scan (flawed)",
    summary: "Scan a polygon without sorting: it can go wrong",
    worst_case: WorstCase {
        input: HardInput::Spiral,
        why: "The boundary winds round itself, so a shortcut can cross it, and the scan can return something that is not the hull.",
    },
    family: Family::PolygonWalk,
    takes: Kind::Polygon,
    cost: "O(n)",
    idea: "A polygon's vertices are in order already, so skip Graham's sort and just scan. It \
           looks right, and is not: the shortcut that replaces a dent can cross a later part of \
           the boundary. The result then turns left at every corner, yet loops over itself. \
           McCallum and Avis's algorithm was the first to mend this.",
    source: "J. Sklansky, “Measuring concavity on a rectangular mosaic”, 1972.",
    why: Why {
        gives_the_hull: "The scan does not always give the hull. The invariant holds, but it is \
                         too weak: a path can turn left at every corner and still loop over \
                         itself. In Graham's scan the sort by angle rules that out. Here the \
                         order is that of the boundary, and a shortcut is no edge of the polygon, \
                         so the boundary can come back across it. The scan looks at only three \
                         points at a time, and cannot notice.\n\n\
                         The result is right on some kinds of polygon, such as those that are \
                         star-shaped: all of the boundary can be seen from one point inside.",
        costs: "Nothing is sorted. Each test of the scan is followed by a pop or a push, and a \
                vertex is pushed once, the first twice, and popped at most once, so the time is \
                linear.",
        ours: "The scan is Sklansky's, with its flaw left in. The start at the leftmost vertex, \
               the counter-clockwise direction, popping the middle of three points on a line, and \
               the case of a ring without area are our choices.",
        other_names: "The three-coins algorithm: put coins on second, top and q, and move them \
                      along the boundary. For linear methods that are right, see melkman and \
                      mccallum-avis.",
    },
    traits: Traits {
        is_flawed: true,
        problem: ProblemRecipe { suits: pops_several::<events::Event>, ..ProblemRecipe::USUAL },
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/sklansky.txt"),
    procedure: Procedure::Hull(|runner, input, _| {
        runner.run(method::Sklansky, input).map(Hull::new)
    }),
};
