//! The pseudocode of brute force, and its terms.

use crate::scene::{Pseudocode, listing};

listing! {
    DISTINCT "P = the points, without repeats" .section(),
    DROP "  drop each point that is at an earlier one's place",
    POINTS "  P = the rest, in their order",
    ALONE "if P has fewer than 2 points: H = P" .is(If),
    SEARCH "else:" .is(Else),
    EACH_START "  for each point p of P:" .is(For),
    EACH_END "    for each other point q of P:" .is(For),
    TRY "      if IS_EDGE(p, q):" .is(If),
    EDGE "        next[p] = q",
    EDGELESS "    if next[p] is not set: p is no vertex" .is(If),
    LINK "  H = the edges, linked end to end" .section(),
    FIRST "    H = (); p = the first point with next[p] set",
    IS_OPEN "    while p is not in H:" .is(While),
    FOLLOW "      add p to H; p = next[p]",
    REPORT "return H" .jumps(Return),
    IS_EDGE "IS_EDGE(p, q):" .routine(),
    EACH_THIRD "  for each point r of P, except p and q:" .is(For),
    TEST "    if r is right of p→q, or on that line but not between p and q:" .is(If),
    REJECT "      return false" .jumps(Return),
    ACCEPT "  return true" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Brute force",
    lines: LINES,
    variables: &[
        ["P", "the points, with only the first of any that are at one place."],
        ["p / q", "the start and the end of the pair on trial."],
        ["r", "the point that is tested against the pair."],
        ["next[p]", "the end of the edge that starts at p. At first none is set."],
        ["H", "the vertices that have been linked, counter-clockwise."],
    ],
    terms: &[
        ["IS_EDGE", "whether p→q is an edge of the hull, going counter-clockwise."],
        [
            "outside",
            "right of p→q, or on that line but not between p and q. Their own places count as between.",
        ],
        ["ordered pair", "two different points, of which one is the start: p→q is not q→p."],
        ["pairs tried", "how many ordered pairs have been accepted or rejected."],
    ],
    invariant: "Of the pairs tried so far, just those that are edges of the hull have been kept. \
                So no point is right of a pair that has been kept.",
};
