//! The pseudocode of divide and conquer, and its terms.

use crate::scene::{Pseudocode, listing};

listing! {
    SORT "sort the points in (x, y) order, and drop repeats",
    SOLVE_ALL "H = solve(the sorted points)",
    REPORT "return H.lower, then H.upper backwards without its two ends" .jumps(Return),

    SOLVE "solve(S): halve, recurse, and merge" .routine(),
    IS_SMALL "  if |S| ≤ 3:" .is(If),
    LEAF "    return small(S)" .jumps(Return),
    CUT "  S1 = the first |S| div 2 points of S; S2 = the rest",
    RECURSE "  L = solve(S1); R = solve(S2)",
    JOIN_LOWER "  H.lower = join(L.lower, R.lower), where inside means left of",
    JOIN_UPPER "  H.upper = join(L.upper, R.upper), where inside means right of",
    MERGED "  return H" .jumps(Return),

    JOIN "join(U, V): walk a bridge between two chains" .routine(),
    LAY "  p = the last point of U; q = the first point of V",
    ROUND "  repeat:" .is(For),
    TEST_P "    while U has a point just before p, and it is not inside p→q:" .is(While),
    MOVE_P "      p = that point",
    TEST_Q "    while V has a point just after q, and it is not inside p→q:" .is(While),
    MOVE_Q "      q = that point",
    STOP "    if q did not move in this round: break" .is(If) .jumps(Break),
    JOINED "  return U up to and including p, then V from q on" .jumps(Return),

    SMALL "small(S): the hull of up to three points" .routine(),
    COPY "  H.lower = a copy of S; H.upper = a copy of S",
    IS_THREE "  if |S| = 3:" .is(If),
    TRIM_LOWER "    if S[1] is not right of S[0]→S[2]: take it out of H.lower" .is(If),
    TRIM_UPPER "    if S[1] is not left of S[0]→S[2]: take it out of H.upper" .is(If),
    SMALL_END "  return H" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Divide and conquer",
    lines: LINES,
    variables: &[
        ["S", "a run of the sorted points. S[0] is its first point, and |S| its length."],
        ["S1 / S2", "the two halves of S."],
        ["H", "the hull of S, as two chains. Each call has its own."],
        ["L / R", "the hulls of S1 and S2: the left hull and the right hull."],
        ["U / V", "the chains that are being joined, one of L and one of R."],
        ["p / q", "the ends of the bridge: p is on U, and q is on V."],
    ],
    terms: &[
        [
            "chain / lower / upper",
            "a hull is kept as two lists of vertices, each in (x, y) order from its first point to \
             its last. The lower chain goes round counter-clockwise, and the upper clockwise. Both \
             have the two ends; for a single point, both are that point.",
        ],
        ["bridge", "the new edge that joins a chain of L to the same chain of R."],
        [
            "inside",
            "on the side of the bridge where the hull should be: left of p→q for the lower bridge, \
             and right of it for the upper. A point on the line is not inside.",
        ],
        ["part", "the points of one call of solve."],
        ["repeat", "as a noun, a point at the same place as another. Only one of them is kept."],
        ["div", "division, rounded down."],
    ],
    invariant: "The points are sorted, and each finished part has its true hull. While a bridge \
                walks, neither of its ends has passed the end of the true bridge.",
};
