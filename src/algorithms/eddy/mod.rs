//! Eddy's CONVEX, now usually called quickhull.

mod events;
mod exercises;
mod guide;
mod listing;
mod method;
mod narration;
mod replay;
mod tree;

use super::Procedure;
use super::entry::{Algorithm, Counterexample, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "eddy",
    title: "Eddy's CONVEX (quickhull)",
    summary: "Take the farthest point, drop what it covers",
    worst_case: WorstCase {
        input: HardInput::Halvings,
        why: "The farthest point is always the next along the curve, so each SPLIT settles one point and keeps all the rest. That is quadratic.",
    },
    family: Family::Divide,
    takes: Kind::Points,
    cost: "O(nh)",
    idea: "Partition as quicksort does, with a line through two hull vertices as the pivot. The \
           point farthest outside that line is a new vertex, and whatever lies in the triangle of \
           the three is never looked at again. A filled shape takes about 3n operations; the \
           worst case is quadratic.",
    source: "W. F. Eddy, “A new convex hull algorithm for planar sets”, 1977.",
    why: Why {
        gives_the_hull: "Slide the line P→Q outwards until it leaves the last points of S. No \
                         point is beyond it then, so those points are on the hull, and the \
                         earliest of them, M, is a corner. No point can be outside both new \
                         sides, for it would be farther than M. So each point of S goes to S1, \
                         goes to S2, or lies in the triangle P, M, Q, which has just become part \
                         of the polygon.\n\nWhen every subset is empty, each point is a corner \
                         of the polygon or has been ruled out. A polygon of hull vertices with \
                         no point outside it is the hull.",
        costs: "The first SPLIT starts with two vertices, and each further vertex costs two \
                more, so there are 2h − 3 SPLITs of fewer than n points each. That bound is \
                seldom near. In a filled shape the first triangles hold most of the points, \
                which are gone after three operations each. On a circle the subsets halve, for \
                about n log n. The worst case, such as the points (2, 4), (4, 16), (8, 64) and \
                so on, sheds one point at a time and is quadratic.",
        ours: "SPLIT, the tree of subsets, Table I and the count of operations are Eddy's, and A \
               and F are the names in his example. The other names and the layout of the listing \
               are ours. So are the rule for equally far points, which the paper lacks, and the \
               use of cross products: with lines that run clockwise, left is always outside, \
               where the paper says above or below.",
        other_names: "Quickhull, after quicksort, which it resembles. Many courses find the \
                      farthest point in a pass of its own, and test all of S against both new \
                      sides.",
    },
    traits: Traits {
        is_featured: true,
        alias: Some("quickhull"),
        fails_as_published: Some(Counterexample {
            points: "0 0, 4 0, 2 1, 1 1, 3 1",
            fault: "The text has no rule for equally far points. If the first one wins, the \
                    middle of an edge can become a vertex.",
        }),
        has_float: true,
        problem: exercises::RECIPE,
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/eddy.txt"),
    procedure: Procedure::Hull(|runner, input, options| {
        runner.run(method::Convex { as_published: options.as_published }, input).map(Hull::new)
    }),
};
