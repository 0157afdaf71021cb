//! McCallum and Avis's hull of a simple polygon, the first correct one in linear time.

mod events;
mod exercises;
mod guide;
mod listing;
mod method;
mod narration;
mod pictures;
mod questions;
mod regions;
mod replay;

use super::Procedure;
use super::entry::{Algorithm, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "mccallum-avis",
    title: "McCallum–Avis",
    summary: "Walk each half of the boundary with two stacks",
    worst_case: WorstCase {
        input: HardInput::HiddenStretchReversed,
        why: "Nearly every vertex is pushed on a stack, only for one far vertex to pop them all. The work is still linear.",
    },
    family: Family::PolygonWalk,
    takes: Kind::Polygon,
    cost: "O(n)",
    idea: "Cut the boundary at its leftmost and rightmost vertices, and walk each half backwards. \
           The hull of what has been seen is split over two stacks: A holds vertices that may be \
           final, and T those known not to be. A boundary cannot cross itself, so it can leave \
           that hull only through the two edges at ja, the top of A. Two turn tests place each \
           vertex.",
    source: "D. McCallum and D. Avis, “A linear algorithm for finding the convex hull of a simple \
             polygon”, 1979.",
    why: Why {
        gives_the_hull: "The hull's vertices lie round P in their own order, so those left of a \
                         baseline all belong to that half. The path already walked has touched \
                         every vertex of the hull so far but start, and ja last. It is a wall \
                         between the walker and all the other edges, so without meeting itself \
                         the path can get out only by the two edges at ja, or over the baseline, \
                         where it does no harm. So a q that is across neither adds nothing. Any \
                         other q is a new vertex, and what it hides lies next to ja, at the tops \
                         of the stacks, where backtracking finds it.\n\n\
                         In R4 the path has doubled back towards end, outside itself. To finish \
                         at start it cannot cross what it has walked, nor get round end, which is \
                         extreme. So it has to come back over ja, and will hide it. Until then ja \
                         is needed for the tests, which is what T is for. When the walk is over, \
                         the hull so far is the half's whole hull, so T holds only start, and A \
                         holds the rest.",
        costs: "A vertex takes two tests to find its region, and at most two more that end a \
                backtrack. Every other test pops a vertex, which then never returns. So a half \
                takes at most five orientation tests for each vertex, and nothing is sorted.",
        ours: "The stacks, ia, ja, jt and the regions R1 to R5 are the paper's; u, v, q and \
               BACKTRACK are our names, and it calls start and end p1 and pn. It assumes a \
               clockwise polygon, no three vertices on a line, and no tie for the extreme x. \
               Reversing P, breaking ties by y, and what happens when a sign is 0 are ours.\n\n\
               In our copy, the loop that backtracks A pops on the wrong side, which may be a \
               misprint. We follow the proof.",
        other_names: "The paper calls the procedure for one half “halfhull”. Courses cite it as \
                      the first correct linear-time hull of a simple polygon, and usually teach \
                      Melkman's later and shorter one.",
    },
    traits: Traits { is_featured: true, problem: exercises::PROBLEM, ..Traits::NONE },
    example: include_str!("../../../assets/examples/mccallum-avis.txt"),
    procedure: Procedure::Hull(|runner, input, _| {
        runner.run(method::McCallumAvis, input).map(Hull::new)
    }),
};
