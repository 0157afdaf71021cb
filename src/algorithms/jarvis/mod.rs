//! Jarvis's march, or gift wrapping.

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
    id: "jarvis",
    title: "Jarvis march (gift wrapping)",
    summary: "Wrap a string round, one vertex at a time",
    worst_case: WorstCase {
        input: HardInput::Circle,
        why: "Every point is a vertex, so there are n passes over n points. That is quadratic.",
    },
    family: Family::EdgeByEdge,
    takes: Kind::Points,
    cost: "O(nh)",
    idea: "Tie a string to the leftmost point and wrap it round the set. From each vertex, one \
           pass over all the points finds the one with no other on its right, which is the next \
           vertex.",
    source: "R. A. Jarvis, “On the identification of the convex hull of a finite set of points in \
             the plane”, 1973.",
    why: Why {
        gives_the_hull: "Seen from a vertex p, all the other points lie within less than a half \
                         turn, so “right of” ranks them as it would rank numbers, and one pass \
                         finds the one that is farthest right. No point is right of p→best, so \
                         that is an edge; and best is the farthest point along it, so best is a \
                         vertex. Each pass thus moves one vertex on round the hull, and the march \
                         is back at start when it has met them all.",
        costs: "There is one pass for each of the h vertices, and a pass makes fewer than n \
                orientation tests. That is quick when the hull is small, and quadratic when \
                every point is a vertex.",
        ours: "The method is Jarvis's, in the form in which it is usually taught. Turn tests in \
               place of angles, the leftmost start, and the rules for ties and repeated points \
               are our choices.",
        other_names: "Gift wrapping, or package wrapping. Many courses start at the lowest point, \
                      or go clockwise.",
    },
    traits: Traits {
        has_float: true,
        problem: ProblemRecipe {
            suits: |run| (5..=7).contains(&run.vertex_count()),
            ..ProblemRecipe::USUAL
        },
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/jarvis.txt"),
    procedure: Procedure::Hull(|runner, input, _| runner.run(method::March, input).map(Hull::new)),
};
