//! The incremental algorithm: the hull of the points so far, mended for each new one.

mod events;
mod exercises;
mod guide;
mod listing;
mod method;
mod replay;
mod ring;

use super::entry::{Algorithm, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use super::{ProblemRecipe, Procedure};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "incremental",
    title: "Incremental",
    summary: "Join each new point to the hull by two tangents",
    worst_case: WorstCase {
        input: HardInput::Circle,
        why: "Every point is a vertex, so the hull that is searched is as large as it can be, and each point changes it.",
    },
    family: Family::Incremental,
    takes: Kind::Points,
    cost: "O(n log n)",
    idea: "Take the points as they come, and keep the hull of those so far. A new point that sees \
           no edge from outside is inside. Otherwise the edges that it sees are consecutive, and \
           two tangents replace them. A binary search in the fan of wedges round one vertex finds \
           the first such edge.",
    source: "Folklore; F. P. Preparata, “An optimal real-time algorithm for planar convex hulls”, \
             1979, gave it a logarithmic update.",
    why: Why {
        gives_the_hull: "A point that the hull so far covers can never be needed again, so the \
                         next hull depends only on H and p. If p sees neither edge at the anchor, \
                         it is in the angle between them, which the spokes cut into wedges. The \
                         part of H in a wedge is a triangle, so one test of the edge across it \
                         says whether H covers p.\n\nIf it does not, the edges that p sees are \
                         consecutive, because H is convex. The two walks find the ends of that \
                         stretch, and the tangents to those ends cover all of it. So H is again \
                         the hull of the points taken, and in the end that is all of them.",
        costs: "The search halves the wedges, so it makes O(log n) tests for each point. One walk \
                can be long, but each of its steps removes a vertex for good, so all the walks \
                together make O(n). H is kept in a balanced tree, where finding, adding or \
                removing a vertex takes O(log n).",
        ours: "The method is folklore. Taking the points as they come, the search among wedges, \
               the choice of anchor and the rules for points on a line are ours. Preparata finds \
               the tangents by search too, which bounds the time for each point and not just the \
               total.",
        other_names: "The online or insertion algorithm, and in higher dimensions beneath-beyond. \
                      Some courses sort by x first, so that every new point is outside and no \
                      search is needed. Others shuffle the points, and call it randomized \
                      incremental.",
    },
    traits: Traits {
        has_float: true,
        problem: ProblemRecipe { suits: exercises::suits, ..ProblemRecipe::USUAL },
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/incremental.txt"),
    procedure: Procedure::Hull(|runner, input, _| {
        runner.run(method::Incremental, input).map(Hull::new)
    }),
};
