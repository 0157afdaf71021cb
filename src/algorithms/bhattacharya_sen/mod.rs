//! Bhattacharya and Sen's randomized algorithm, rebuilt from its abstract.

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
    id: "bhattacharya-sen",
    title: "Bhattacharya–Sen (randomized)",
    summary: "Prune pairs of points by a random slope",
    worst_case: WorstCase {
        input: HardInput::Circle,
        why: "Every point is a vertex, so nothing can be pruned, and log h is log n.",
    },
    family: Family::Divide,
    takes: Kind::Points,
    cost: "O(n log h) expected",
    idea: "Quickhull with a random direction. Pair the points, pick one pair at random, and take \
           the point farthest out across its slope: that is a vertex. A pair on one side of it \
           that makes a dent with it loses a point. A random slope is near the median often \
           enough that both sides shrink by a constant share.",
    source: "B. K. Bhattacharya and S. Sen, “On a simple, practical, optimal, output-sensitive \
             randomized planar convex hull algorithm”, 1997. Rebuilt from its abstract.",
    why: Why {
        gives_the_hull: "A line that slides in from outside stops on the hull, and the earliest \
                         point that it touches there is a corner: so M is a vertex, whatever K \
                         is. A gap holds only points left of P→Q, so a point that is alone in one \
                         is a vertex too. A point is ruled out only if it repeats another, or if \
                         it comes between two points and is not outside the segment that joins \
                         them. A dent is such a point, and so is any point in the triangle P, M, \
                         Q. No vertex is ever like that.\n\n\
                         Each round closes an edge, finds a vertex or removes a point: if M is P \
                         or Q, the pair K itself has a dent. So the gaps run out. Every vertex is \
                         then still in play and none is in a gap, so all are corners of the \
                         polygon.",
        costs: "A round takes time linear in its gap. Take slopes as in the upper half, with a \
                vertical pair the steepest. A pair before M whose slope is at most K's always has \
                a dent, and so has a pair after M whose slope is at least K's. Half of the time, \
                K is in the middle half of the slopes. A quarter of the pairs then give S1 at \
                most one point, and a quarter give S2 at most one, so each side has at most about \
                seven eighths of the points. Gaps that shrink like that, and split only h times, \
                cost O(n log h) on average over the random choices, for any input.",
        ours: "We had only the paper's abstract. It describes Chan, Snoeyink and Yap's method of \
               1995, with a random choice in place of the median slope. The listing is our own \
               reconstruction from that, so its details may differ from the paper's. The stack \
               stands in for a recursion, which bad luck could make very deep. The seed fixes \
               the random choices; any choices give the same hull.",
        other_names: "Randomized quickhull, or quickhull with pruning. With the median slope in \
                      place of a random one, it is Chan, Snoeyink and Yap's algorithm.",
    },
    traits: Traits { is_randomized: true, problem: exercises::RECIPE, ..Traits::NONE },
    example: include_str!("../../../assets/examples/bhattacharya-sen.txt"),
    procedure: Procedure::Hull(|runner, input, options| {
        runner.run(method::BhattacharyaSen { seed: options.seed }, input).map(Hull::new)
    }),
};
