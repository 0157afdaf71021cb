//! The hull straight from its definition: try every pair of points as an edge.

mod events;
mod listing;
mod method;
mod replay;

use super::entry::{Algorithm, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use super::{ProblemRecipe, Procedure};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "brute-force",
    title: "Brute force",
    summary: "Try every pair of points as an edge",
    worst_case: WorstCase {
        input: HardInput::CircleInOrder,
        why: "In this order, a pair often passes many points before one rejects it. That is cubic.",
    },
    family: Family::EdgeByEdge,
    takes: Kind::Points,
    cost: "O(n³)",
    idea: "A hull edge has every other point on its left. So try each ordered pair of points \
           against all the others, keep the pairs that pass, and link them end to end. Nothing \
           learnt from one pair helps with the next, which is what every other algorithm improves \
           on.",
    source: "Folklore: the definition of a hull edge, applied directly.",
    why: Why {
        gives_the_hull: "If no point is outside p→q, then all the points are on one side of its \
                         line, and p and q are the two ends of those that are on it. That is just \
                         what it means to be an edge of the hull, going counter-clockwise. Every \
                         ordered pair is tried, so every edge is found. One edge starts at each \
                         vertex, so following them from any vertex visits all the vertices in \
                         order.",
        costs: "There are n(n − 1) ordered pairs, and each takes up to n − 2 orientation tests. A \
                pair is given up at its first point outside, so the time is cubic only when that \
                tends to come late, as on a circle in the order of its boundary.",
        ours: "This is the definition of an edge, and has no author. Dropping repeats first, \
               giving a pair up early and the rule for points on its line are our choices.",
        other_names: "The naive or slow convex hull, or the method of extreme edges. Another \
                      brute force tests each point against every triangle, in O(n⁴).",
    },
    traits: Traits {
        most_points: 1500,
        problem: ProblemRecipe {
            points: 6,
            suits: |run| (4..=5).contains(&run.vertex_count()),
            ..ProblemRecipe::USUAL
        },
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/brute-force.txt"),
    procedure: Procedure::Hull(|runner, input, _| {
        runner.run(method::BruteForce, input).map(Hull::new)
    }),
};
