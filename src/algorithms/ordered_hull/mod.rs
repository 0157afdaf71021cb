//! Liu and Chen's ordered hull, of a point set and of a simple polygon.

mod corner;
mod events;
mod exercises;
mod guide;
mod listing;
mod method;
mod narration;
mod placing_narration;
mod questions;
mod replay;
mod slabs;
mod variables;
mod wedges;

use super::Procedure;
use super::entry::{Algorithm, Counterexample, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use crate::geometry::Kind;
use crate::trace::Hull;

const SOURCE: &str = "Liu Guang-hui and Chen Chuan-bo, “A new algorithm for computing the convex \
                      hull of a planar point set”, 2007.";

// Macros, since `concat!` takes no constants, and the polygon's texts add to these.
macro_rules! gives_the_hull {
    () => {
        "The extreme points are vertices, and any other vertex is outside exactly one chord. So \
         the hull is the four corners' hulls, joined along the sides of the box.\n\n\
         In a corner, a V that is not outside the edge of its slab is within the hull so far, and \
         changes nothing. Any other V is a new vertex. Since the chain is convex, the edges that V \
         is not right of form one unbroken run, and V hides just the points inside that run. The \
         five cases only find the run's two ends, m and next, so the splice keeps the invariant. \
         When the candidates run out, H and B are the corner's part of the hull."
    };
}

macro_rules! ours {
    () => {
        "The extreme points, the corners' numbers, the wedges, W and Table 1 are the paper's. The \
         five cases are our numbering of its steps, and OFFER, BESIDE, slab, along, out and next \
         are our names: the paper spells out only corner IV, and its n + t is our next.\n\n\
         Our FIND_SAR and FIND_ISAR are two-way: one test keeps one half of the range. The \
         paper's are three-way: they test both edges at the middle vertex, compare a coordinate, \
         and may stop there. Both find the same wedge. The paper names no structure for H; ours \
         is a balanced tree."
    };
}

const WHY: Why = Why {
    gives_the_hull: gives_the_hull!(),
    costs: "Finding the extreme points and the candidates takes a few tests for each point. A \
            candidate then costs at most three binary searches of H, and it enters and leaves H \
            at most once. With H in a balanced tree, where any place is reached or changed in \
            O(log n), that is O(n log n); in an array, shifting entries could take O(n²).\n\n\
            The paper claims O(n log h), but H can hold nearly all the points before a last one \
            hides them, even when h is 3.",
    ours: ours!(),
    other_names: "The paper calls it CHULL_PPS. It is an incremental hull, after the throw-away \
                  step that courses call the Akl–Toussaint heuristic.",
};

pub static ENTRY: Algorithm = Algorithm {
    id: "ordered-hull",
    title: "Ordered hull (Liu–Chen)",
    summary: "Grow four chains, by a binary search among wedges",
    worst_case: WorstCase {
        input: HardInput::HiddenCorner,
        why: "The chain grows to hold nearly every point, and the last point hides it all. So the searches take log n steps, though h is 3.",
    },
    family: Family::Incremental,
    takes: Kind::Points,
    cost: "O(n log n)",
    idea: "Up to eight extreme points cut the hull into four corners. In each, a convex chain H \
           grows one point at a time, with no sorting. Extending its edges slices the space \
           outside it into wedges, and a binary search for the wedge that holds a new point V \
           names the vertex to join V to.",
    source: SOURCE,
    why: WHY,
    traits: Traits { is_featured: true, problem: exercises::PROBLEM_OF_POINTS, ..Traits::NONE },
    example: include_str!("../../../assets/examples/ordered-hull.txt"),
    procedure: Procedure::Hull(|runner, input, _| {
        runner.run(method::OfPoints, input).map(Hull::new)
    }),
};

pub static OF_POLYGON: Algorithm = Algorithm {
    id: "ordered-hull-polygon",
    title: "Ordered hull of a polygon",
    summary: "Grow four chains from the convex vertices, in order",
    worst_case: WorstCase {
        input: HardInput::CircleInOrder,
        why: "Every vertex is convex and outside its chord, so each one is a candidate and joins a chain.",
    },
    family: Family::PolygonWalk,
    takes: Kind::Polygon,
    cost: "O(n log n)",
    idea: "The ordered hull, with candidates taken in the order of the boundary: only a convex \
           vertex outside its corner's chord can be on the hull. The paper holds that case 5 then \
           never changes the chain. It can, so we search there as the point-set version does.",
    source: SOURCE,
    why: Why {
        gives_the_hull: concat!(
            "A simple polygon meets its hull's vertices in their own order, and is convex at each \
             of them. So a corner need only look at the convex vertices between its own A and B, \
             and the stretches between corners need no look at all.\n\n",
            gives_the_hull!()
        ),
        ours: concat!(
            ours!(),
            "\n\nFor polygons, the paper rejects every case-5 vertex untested, which can lose a \
             hull vertex; we search there as it does for point sets. It assumes that the polygon \
             is clockwise, and we make it so. Step 4 of its Algorithm 4 returns nothing, and we \
             read it as returning the place that it found."
        ),
        other_names: "The paper calls it CHULL_SP. It is not one of the linear-time polygon walks \
                      that courses teach, such as Melkman's.",
        ..WHY
    },
    traits: Traits {
        fails_as_published: Some(Counterexample {
            points: "0 0, 2 5, 5 7, 6 7, 4 8, 1 4, 3 8, 9 9",
            fault: "The printed steps reject every case-5 vertex untested, but a boundary that \
                    doubles back can put a hull vertex there.",
        }),
        problem: exercises::PROBLEM_OF_POLYGON,
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/ordered-hull-polygon.txt"),
    procedure: Procedure::Hull(|runner, input, options| {
        runner.run(method::OfPolygon { as_published: options.as_published }, input).map(Hull::new)
    }),
};
