//! The pseudocode of CONVEX, and its terms.

use crate::algorithms::common::polygon_so_far::{EXTREMES, H, POLYGON};
use crate::scene::{Pseudocode, listing};

listing! {
    ENDS "A, F = the first and the last point in (x, y) order",
    BEGIN "H = an empty list",
    FLAT "if A.x = F.x: H = (F, A), or just (A) if they are at one place" .is(If),
    WIDE "else:" .is(Else),
    SPLIT_AF "  upper, lower = SPLIT(the other points, A, F)",
    UPPER "  process(A, F, upper)",
    LOWER "  process(F, A, lower)",
    REPORT "return H, reversed" .jumps(Return),

    PROCESS "process(P, Q, S): find the hull from P to Q" .routine(),
    EMPTY "  if S is empty:" .is(If),
    EDGE "    P→Q is an edge: add Q to H; return" .jumps(Return),
    VERTEX "  M = S.extreme; take M out of S",
    SPLIT_PM "  S1, T = SPLIT(S, P, M)",
    PROCESS_PM "  process(P, M, S1)",
    SPLIT_MQ "  S2, rest = SPLIT(T, M, Q)",
    DROP "  drop rest: it is inside the triangle P, M, Q",
    PROCESS_MQ "  process(M, Q, S2)",

    SPLIT "SPLIT(S, U, V): part S by the line U→V" .routine(),
    CLEAR "  L, R = two empty subsets, with no extreme",
    EACH "  for each point r of S, in order:" .is(For),
    IS_LEFT "    if r is left of U→V:" .is(If),
    ADD_LEFT "      add r to L; rank(r, L, U, V)",
    IS_RIGHT "    else if r is right of U→V:" .is(ElseIf),
    ADD_RIGHT "      add r to R",
    RANK_RIGHT "      only in the SPLIT of A→F: rank(r, R, V, U)",
    PARTED "  return L, R" .jumps(Return),

    RANK "rank(r, W, U, V): keep the farthest point" .routine(),
    BEST "  best = W.extreme",
    FARTHER "  if best is none, or r is farther from U→V than best: W.extreme = r" .is(If),
    TIE "  else if r is as far, and earlier along U→V: W.extreme = r" .is(ElseIf) .repaired(),
    FIRST_STAYS "  else: best stays, even if r is as far" .is(Else) .faulty(
        "Of equally far points we keep the earliest along U→V. The paper has no rule, and the \
         one that is met first may lie in the middle of an edge."
    ),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Eddy's CONVEX (quickhull)",
    lines: LINES,
    variables: &[
        EXTREMES,
        H,
        ["upper / lower", "the subsets above and below the line through A and F."],
        ["P / Q", "two vertices that are joined by a side of the polygon so far, clockwise."],
        ["S", "the subset in hand. In process, it is all the points that are left of P→Q."],
        ["M", "the extreme of S, and the new vertex between P and Q."],
        ["S1 / S2", "the subsets outside the new sides: left of P→M, and left of M→Q."],
        ["T", "the points of S that are right of P→M. Only they can be left of M→Q."],
        ["rest", "the points of T that are right of M→Q too."],
        ["U / V", "the two points that the partitioning line goes through."],
        ["L / R", "the points left of U→V, and right of it. A point on the line joins neither."],
        ["r", "the point that is being placed."],
        ["W", "the subset that r has just joined: L or R."],
        ["best", "the extreme of W before r came, or none."],
    ],
    terms: &[
        [
            "SPLIT",
            "one pass that parts a subset by a line, called the partitioning line. The counter \
             counts its calls.",
        ],
        ["subset", "a list of points, in the order of the input, together with its extreme."],
        [
            "extreme",
            "the point of a subset that is farthest from the partitioning line: the one whose \
             cross product is largest in size.",
        ],
        [
            "earlier along / earliest along",
            "r is earlier along U→V than best if going from r to best goes the same way as going \
             from U to V. Of two points at one place, neither is earlier.",
        ],
        ["operation", "one point given to SPLIT: Eddy's measure of work."],
        POLYGON,
        [
            "Tree of subsets / outside / inside",
            "each SPLIT gives its subset two children: L, outside the line, and R, inside it. A \
             leaf is an edge, or a triangle's dropped points.",
        ],
        [
            "Table I / above / below",
            "the paper's record of the SPLITs, with the size and extreme of each new subset. It \
             calls L above and R below in the upper half, and the reverse in the lower half, \
             even if the line is vertical.",
        ],
    ],
    invariant: "Every corner of the polygon so far is a vertex of the hull, and no point that has \
                been ruled out is outside that polygon.",
};
