//! The pseudocode of McCallum–Avis, and its terms.

use crate::algorithms::common::clockwise::{MERGING, TURNING};
use crate::scene::{Pseudocode, Term, listing};

listing! {
    ORIENT "P = the polygon, clockwise" .section(),
    MERGE "  P = its vertices, equal neighbours merged",
    ROTATE "  rotate P to begin at its first vertex in (x, y) order",
    REVERSE "  if P turns left there: reverse the rest of P" .is(If),
    CUT "cut P at L and R into two halves" .section(),
    ENDS "  L, R = the first and the last of P in (x, y) order",
    HALVES "  the upper half goes round P from L to R, and the lower from R on to L",
    EACH_HALF "for each half, upper first, from start to end:" .is(For),
    SEED "  walk back to a first triangle" .section(),
    BEGIN "    A = (end); T = (start)",
    EACH_EARLY "    for each q between them, backwards from end:" .is(For),
    IF_LEFT "      if q is left of start→end:" .is(If),
    FIRST_PUSH "        push q on A; break" .jumps(Break),
    SKIP "      skip q",
    EACH_LATER "  for each later q of that walk, if any:" .is(For),
    CLASSIFY "    find the region of q" .section(),
    NAME_TOPS "      ja = top of A, and ia is under it; jt = top of T",
    FIND_U "      u = S(ia, ja, q)",
    FIND_V "      v = S(ja, jt, q)",
    IS_R1 "      if u ≥ 0 and v ≥ 0: region = R1" .is(If),
    IS_R2 "      else if u > 0: region = R2" .is(ElseIf),
    IS_R4 "      else if v > 0: region = R4" .is(ElseIf),
    IS_R3 "      else: region = R3" .is(Else),
    ACT "    reject q, or make room and push it on A" .section(),
    IN_R1 "      if region is R1:" .is(If),
    REJECT "        reject q; continue" .jumps(Continue),
    IN_R2 "      if region is R2:" .is(If),
    BACKTRACK_R2 "        BACKTRACK(T)",
    IN_R3 "      else if region is R3:" .is(ElseIf),
    DISCARD "        pop ja from A",
    BACKTRACK_R3 "        BACKTRACK(T); BACKTRACK(A)",
    IN_R4 "      else: (R4)" .is(Else),
    MOVE "        pop ja from A, and push it on T",
    BACKTRACK_R4 "        BACKTRACK(A)",
    PUSH "      push q on A",
    CLOSE "  add start, then A from the top down, to ring",
    REPORT "return ring reversed, equal neighbours merged" .jumps(Return),

    BACKTRACK "BACKTRACK(stack), to pop what q hides:" .routine(),
    WHILE_TWO "  while stack has two or more entries:" .is(While),
    NAME_EDGE "    tip = its top; base = the one below it",
    DIRECT_EDGE "    edge = base→tip in A, but tip→base in T",
    IF_CONVEX "    if q is left of edge: break" .is(If) .jumps(Break),
    POP "    pop tip from stack",
}

const VARIABLES: &[Term] = &[
    ["P", "the polygon's vertices in order, as a ring."],
    [
        "L / R",
        "the leftmost vertex (the lowest, in a tie) and the rightmost (the highest, in a tie).",
    ],
    ["start / end", "where a half begins and stops: L and R for the upper, R and L for the lower."],
    ["A", "the stack of vertices that are accepted so far, with end at its bottom."],
    [
        "T",
        "the temporary stack, with start at its bottom. The others in it are vertices of the hull \
         so far that are known not to last.",
    ],
    ["q", "the vertex that the walk has reached. It is never start or end."],
    ["ja", "the top of A: the newest vertex of the hull so far."],
    ["ia", "the vertex below ja in A, and before it on the hull so far."],
    ["jt", "the top of T, and the vertex after ja on the hull so far."],
    ["u / v", "S for q and the edge ia→ja, and for q and the edge ja→jt."],
    ["region", "which of R1 to R4 holds q."],
    ["stack", "the one of A and T that BACKTRACK was given."],
    ["tip / base", "the top of that stack, and the entry below it."],
    ["edge", "the line through tip and base, directed as the hull so far runs: up A, and down T."],
    ["ring", "the hulls of the finished halves, one after the other, clockwise. It starts empty."],
];

const TERMS: &[Term] = &[
    ["baseline", "the line start→end. A half finds the part of the hull that is left of it."],
    [
        "hull so far",
        "the hull of start, end, and the vertices left of the baseline that the walk has reached.",
    ],
    ["S", "S(a, b, c) is the cross product that is positive when c is left of a→b."],
    [
        "across / inside",
        "the hull so far runs counter-clockwise, so a point is inside an edge if it is left of the \
         edge's line, and across the edge if it is right of that line.",
    ],
    [
        "hide / hidden",
        "a vertex is hidden when it is within the hull of others, or on its boundary.",
    ],
    ["R1", "u ≥ 0 and v ≥ 0: across neither edge at ja. There q adds nothing."],
    ["R2", "u > 0 and v < 0: across ja→jt, and inside ia→ja. There q comes after ja."],
    [
        "R3",
        "u ≤ 0 and v ≤ 0, but not both 0: the wedge beyond ja, with its two borders. There q hides \
         ja.",
    ],
    ["R4", "u < 0 and v > 0: across ia→ja, and inside ja→jt. There q comes before ja."],
    [
        "R5",
        "what has the signs of R1, but is left of the baseline and outside the hull so far. q is \
         never there, though a later vertex may be, once the regions have moved.",
    ],
    ["BACKTRACK / Backtracking", "popping a stack until its top is a vertex that q does not hide."],
    MERGING,
    TURNING,
];

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "McCallum–Avis",
    lines: LINES,
    variables: VARIABLES,
    terms: TERMS,
    invariant: "Each time that a vertex has been dealt with, A from the bottom up and then T from \
                the top down are, counter-clockwise, the vertices of the hull so far: that of \
                start, end, and the walked vertices left of the baseline. Nothing above start in T \
                is a vertex of the final hull.",
};
