//! Chan's algorithm: gift wrapping round the hulls of groups.

mod events;
mod exercises;
mod guide;
mod listing;
mod method;
mod replay;
mod search_replay;

use super::entry::{Algorithm, Family, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use super::{ProblemRecipe, Procedure};
use crate::geometry::Kind;
use crate::trace::Hull;

pub static ENTRY: Algorithm = Algorithm {
    id: "chan",
    title: "Chan",
    summary: "Wrap small hulls, with ever larger guesses at h",
    worst_case: WorstCase {
        input: HardInput::Circle,
        why: "Every point is a vertex, so every guess below n is too small and is thrown away.",
    },
    family: Family::EdgeByEdge,
    takes: Kind::Points,
    cost: "O(n log h)",
    idea: "Guess that the hull has at most m vertices, and find the hulls of groups of m points. \
           Gift wrapping then needs only one tangent from each group, found by binary search, so \
           m edges cost O(n log m). If they do not close the hull, square m and start again; the \
           last round costs as much as all before it.",
    source: "T. M. Chan, “Optimal output-sensitive convex hull algorithms in two and three \
             dimensions”, 1996.",
    why: Why {
        gives_the_hull: "A vertex of the whole hull is a corner of its group's hull, so the other \
                         points can be dropped. Seen from a vertex p, all the points lie within \
                         less than a half turn, so BEATS ranks them as it would rank numbers, and \
                         the best of all is the next vertex. It is the best of the groups' best \
                         corners. So the wrap is Jarvis's march, and it closes as soon as m is at \
                         least h.\n\n\
                         Round a convex G, the corners rise to the best and fall to the worst, \
                         once each. If they start by rising, they go up, down, and up again to \
                         G[0]. The best is ahead of G[mid] only on the first rise, where the \
                         corners beat G[0]; on the second they do not. If they start by falling, \
                         they go down, up and down. The best is then ahead everywhere but on the \
                         second fall, where the corners beat G[0]; on the first they do not. So \
                         each halving keeps the best corner.",
        costs: "A round scans about n/m groups in O(m log m) each, and for each of at most m \
                edges it searches every group in O(log m). Both come to O(n log m). Squaring m \
                doubles log m, so all the rounds together cost about twice the last. Unless the \
                first guess is enough, the last guess is below h², which makes O(n log h).",
        ours: "The groups, the wrap by tangents and the squared guess are Chan's. His guesses are \
               4, 16, 256, …; ours are 3, 9, 81, …, so that a small example has two rounds with \
               several groups. The monotone chain for the groups, the form of the tangent search, \
               leaving dropped points out of later rounds, and the rules for ties are our \
               choices.",
        other_names: "Chan's algorithm, or the shattering algorithm. Courses often describe it as \
                      Graham's scan inside Jarvis's march.",
    },
    traits: Traits {
        problem: ProblemRecipe {
            points: 12,
            // The first guess is too small, and the second round still has two groups.
            suits: |run| {
                (4..=6).contains(&run.vertex_count())
                    && run.count(|event| matches!(event, events::Event::Grouped { .. })) == 4 + 2
            },
            ..ProblemRecipe::USUAL
        },
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/chan.txt"),
    procedure: Procedure::Hull(|runner, input, _| runner.run(method::Chan, input).map(Hull::new)),
};
