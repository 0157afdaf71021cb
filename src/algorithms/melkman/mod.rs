//! Melkman's hull of a simple polygon, which e-Quad also ends with.

mod events;
mod exercises;
mod listing;
mod method;
mod replay;

pub use method::Melkman;

use super::Procedure;
use super::entry::{Algorithm, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "melkman",
    title: "Melkman",
    summary: "Keep the hull of the path so far in a deque",
    worst_case: WorstCase {
        input: HardInput::HiddenStretch,
        why: "Nearly every vertex joins the deque, only for one far vertex to pop them all. The work is still linear.",
    },
    family: Family::PolygonWalk,
    takes: Kind::Polygon,
    cost: "O(n)",
    idea: "Walk the boundary once, keeping the hull so far in a deque that has the newest hull \
           vertex at both ends. A path that does not cross itself can leave that hull only \
           through the two edges at that vertex. So two tests either skip the next vertex, or say \
           which ends to pop before it is added to both.",
    source: "A. A. Melkman, “On-line construction of the convex hull of a simple polyline”, 1987.",
    why: Why {
        gives_the_hull: "Both neighbours of the newest vertex in D were walked before it. The \
                         path between them runs inside D, and fences the newest vertex off from \
                         every edge but the two end edges. The rest of the polygon cannot cross \
                         that fence, so it can leave D only through an end edge. A vertex that is \
                         right of neither is therefore still in D or on its boundary, and \
                         skipping it changes nothing.\n\nOtherwise q is outside D. The edges that \
                         q is not left of are next to each other and include an end edge, so \
                         popping from both ends takes out just those. Adding q puts two new edges \
                         in their place, and D is the hull of the longer path. After the last \
                         vertex, the path has all the vertices.",
        costs: "Each vertex takes two orientation tests and is added at most once at each end. \
                Each pop takes one more test, and an entry is popped at most once. So there are \
                fewer than 4n tests, and nothing is sorted.",
        ours: "The method is Melkman's, in the form in which it is usually taught. The \
               counter-clockwise deque, the walk past a straight start, and popping a vertex that \
               q lines up with are our choices. The first test of each while loop has just been \
               made by the if above it, so we use that answer again.",
        other_names: "The deque algorithm, or the on-line hull of a simple polyline: it never \
                      uses the closing edge. Some courses keep the deque clockwise, which swaps \
                      left and right.",
    },
    traits: Traits { problem: exercises::RECIPE, ..Traits::NONE },
    example: include_str!("../../../assets/examples/melkman.txt"),
    procedure: Procedure::Hull(|runner, input, _| {
        runner.run(Melkman { follows_published: false }, input).map(Hull::new)
    }),
};
