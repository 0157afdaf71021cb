//! Preparata and Hong's divide and conquer.

mod events;
mod exercises;
mod guide;
mod listing;
mod method;
mod replay;

use super::Procedure;
use super::entry::{Algorithm, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "divide-and-conquer",
    title: "Divide and conquer",
    summary: "Find the hulls of two halves, and bridge them",
    worst_case: WorstCase {
        input: HardInput::Cloud,
        why: "No input hurts it much, since the sort is most of the work. Here all but three points are dropped, and each costs a step of a bridge.",
    },
    family: Family::Divide,
    takes: Kind::Points,
    cost: "O(n log n)",
    idea: "Halve the points by x as merge sort does, and find the hull of each half. Two hulls \
           side by side are joined by a lower and an upper bridge. Each bridge starts between \
           their nearest ends and walks outwards, one vertex at a time, until neither end can \
           move.",
    source: "F. P. Preparata and S. J. Hong, “Convex hulls of finite sets of points in two and \
             three dimensions”, 1977.",
    why: Why {
        gives_the_hull: "Up to three points are easy, so suppose that L and R are right. A point \
                         that is no vertex of its own half is no vertex of the whole, and all of \
                         L comes before all of R. So each chain of the merged hull is a first \
                         part of L's chain, one new edge, and a last part of R's.\n\nAn end of \
                         the bridge moves only when its neighbour is not inside. The end then \
                         lies on the segment from that neighbour to the other end, or on its \
                         inner side, so it is no vertex of the merged chain: the walk never \
                         passes the true bridge. When neither end can move, the joined chain \
                         turns the same way at every corner, so it is convex and no point is \
                         outside it.",
        costs: "The sort takes O(n log n). Each move of a bridge passes a vertex for good, so a \
                merge takes time linear in its points. Halving makes about log n levels, and the \
                merges of one level share the n points between them. That is O(n log n) again, \
                however small the hull is.",
        ours: "Halving and merging by two tangents is Preparata and Hong's idea, in the form in \
               which it is usually taught. Our choices are the names, keeping a hull as two \
               chains, stopping at three points, and moving on past a neighbour that is on the \
               bridge's line, which keeps points in the middle of an edge out of the result.",
        other_names: "Merge hull, after merge sort. The bridges are also called the lower and \
                      the upper tangent, and the walk the two-finger algorithm.",
    },
    traits: Traits { problem: exercises::RECIPE, ..Traits::NONE },
    example: include_str!("../../../assets/examples/divide-and-conquer.txt"),
    procedure: Procedure::Hull(|runner, input, _| {
        runner.run(method::DivideAndConquer, input).map(Hull::new)
    }),
};
