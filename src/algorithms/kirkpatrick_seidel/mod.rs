//! Kirkpatrick and Seidel's "marriage before conquest".

mod events;
mod exercises;
mod guide;
mod listing;
mod median;
mod method;
mod replay;

use super::Procedure;
use super::entry::{Algorithm, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "kirkpatrick-seidel",
    title: "Kirkpatrick–Seidel",
    summary: "Find the middle edge first, by prune and search",
    worst_case: WorstCase {
        input: HardInput::Circle,
        why: "Every point is a vertex, so no bridge covers a point, and log h is log n.",
    },
    family: Family::Divide,
    takes: Kind::Points,
    cost: "O(n log h)",
    idea: "Divide and conquer backwards: first find the bridge, the hull edge across the median \
           x, then drop what it covers and recurse on both sides. To find it, pair the points and \
           touch them with a line of the pairs' median slope. Where it touches shows whether the \
           bridge is steeper or flatter, which rules out a point of half the pairs.",
    source: "D. G. Kirkpatrick and R. Seidel, “The ultimate planar convex hull algorithm?”, 1986.",
    why: Why {
        gives_the_hull: "The hull's slopes fall as it runs clockwise through a half. So if a \
                         line parallel to K touches the candidates only before the wall, the \
                         bridge, which comes later, has a smaller slope than K. Take a pair \
                         whose slope is at least K's. If the bridge ended at its first point, \
                         its second would stick out over the bridge, so the first can be pruned. \
                         A touch after the wall is the mirror image. The ends of the bridge are \
                         thus never pruned, and the search can only end with them.\n\nEach \
                         bridge is an edge, so its ends are vertices, and what it covers is \
                         inside the polygon so far. When no gap is left, a polygon of hull \
                         vertices has no point outside it, so it is the hull.",
        costs: "A median takes linear time: about three tenths of the items, at least, are on \
                each side of the median of the medians of fives, so select goes on with a fifth \
                and then at most about seven tenths. As K is the median, half of the pairs lose \
                a point, which is about a quarter of the candidates. The rounds shrink \
                geometrically, and a bridge takes time linear in its gap.\n\nEach level of fill \
                halves S, and each call finds an edge, so there are at most h calls. The first \
                log h levels cost O(n) each. Below them, at most h calls have at most n / h \
                points each, which is O(n) more.",
        ours: "The bridge, the median slope and the pruning are Kirkpatrick and Seidel's, in the \
               form in which they are usually taught. Our choices are the names, parting the \
               points by A→F first, pairing neighbours in the list, and the details of select. \
               Ordering by x and then y makes a vertical pair the steepest, so that it needs no \
               case of its own.",
        other_names: "The ultimate convex hull algorithm, or marriage before conquest, since the \
                      two sides are joined before they are solved. The search for the bridge is \
                      an example of prune and search, and select is known as the median of \
                      medians.",
    },
    traits: Traits { problem: exercises::RECIPE, ..Traits::NONE },
    example: include_str!("../../../assets/examples/kirkpatrick-seidel.txt"),
    procedure: Procedure::Hull(|runner, input, _| {
        runner.run(method::KirkpatrickSeidel, input).map(Hull::new)
    }),
};
