//! Mei, Tipper and Xu's e-Quad method: peel quadrilaterals, make a polygon, remove its dents.

mod events;
mod exercises;
mod guide;
mod listing;
mod method;
mod narration;
mod picture;
mod questions;
mod replay;
mod state;

use super::Procedure;
use super::entry::{Algorithm, Counterexample, Family, Traits, Why};
use super::melkman::Melkman;
use super::worst_case::{HardInput, WorstCase};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "e-quad",
    title: "e-Quad (Mei–Tipper–Xu)",
    summary: "Peel quadrilaterals into a polygon, then smooth it",
    worst_case: WorstCase {
        input: HardInput::Circle,
        why: "The first e-Quad discards nothing, so every point is sorted twice and joins the polygon.",
    },
    family: Family::Filter,
    takes: Kind::Points,
    cost: "O(n log n)",
    idea: "The leftmost, lowest, rightmost and highest points form an e-Quad, and what is inside \
           it goes. Peeling e-Quads off the rest delivers each corner's points in an order that \
           lets a chain grow there from both ends. The four chains make a simple polygon through \
           every hull vertex, and Melkman's algorithm removes its dents.",
    source: "G. Mei, J. C. Tipper and N. Xu, “An algorithm for finding convex hulls of planar \
             point sets”, 2012.",
    why: Why {
        gives_the_hull: "A point is discarded only if an e-Quad of other points covers it, so \
                         every hull vertex becomes a corner of some e-Quad. Take sub-region 1, at \
                         the lower left; the others are the same, turned.\n\n\
                         The polygon is simple, unless all the points are on one line. The boxes \
                         of the e-Quads nest, so a corner that is offered is never farther left \
                         than the head, nor lower than the tail. If it is also right of the open \
                         edge, it is in the triangle under that edge, so the chain still goes \
                         only rightwards and down. Such a staircase cannot cross itself, and each \
                         of the four keeps to its own sub-region.\n\n\
                         The polygon keeps every vertex. For a hull vertex of sub-region 1, \
                         nothing else in the hull is both as far left and as low. So it is the \
                         Xmin or the Ymin of its e-Quad, and is offered: were it only the Xmax, \
                         the Ymin would be both, and were it only the Ymax, the Xmin would. And \
                         it is right of the open edge, or some point of that edge would be both \
                         as far left and as low. So it joins.\n\n\
                         A simple polygon through every hull vertex has the same hull as the \
                         points, and Melkman's algorithm finds that in one walk; its own \
                         explanation says why.",
        costs: "The first e-Quad and the filter take a few tests for each point. Sorting the \
                survivors twice takes O(n log n), and is the only part that is not linear: no \
                cursor moves back, each e-Quad removes a point and makes eight offers, and \
                Melkman's walk is linear. If few points survive, the whole is nearly linear.",
        ours: "The e-Quads, the numbers of the sub-regions, the proper vertices and the use of \
               Melkman's algorithm are the paper's, which has no proof. The cursors, the head and \
               tail, the test against the open edge, the arguments above, and the rules for ties, \
               repeats and points on an edge are ours.",
        other_names: "Throwing away what the first e-Quad covers is the Akl–Toussaint heuristic. \
                      The paper calls a chain an edge chain, and the bounding box the AABB.",
    },
    traits: Traits {
        is_featured: true,
        fails_as_published: Some(Counterexample {
            points: "2 0, 12 0, 20 5, 15 7, 22 0, 26 17, 6 17, 20 15, 14 15, 6 7",
            fault: "The text lets any point of a sub-region join its chain. The polygon can then \
                    cross itself, and Melkman's algorithm can lose a vertex.",
        }),
        problem: exercises::RECIPE,
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/e-quad.txt"),
    procedure: Procedure::Hull(|runner, input, options| {
        let polygon = runner.run(method::Peel { as_published: options.as_published }, input)?;
        runner
            .run(Melkman { follows_published: options.as_published }, input.only(&polygon))
            .map(Hull::new)
    }),
};
