//! The pseudocode of the incremental algorithm, and its terms.

use crate::scene::{Pseudocode, listing};

listing! {
    SEED "H = the first triangle" .section(),
    START "  a, b = the first two points, or the only point twice",
    EACH_EARLY "  for each further point p:" .is(For),
    TURNS "    if p is left or right of a→b:" .is(If),
    TRIANGLE "      H = (a, b, p) if p is left, otherwise (a, p, b); break" .jumps(Break),
    STRETCH "    a, b = the first and last of a, b and p in (x, y) order",
    NO_TRIANGLE "  if no triangle was found:" .is(If),
    SEGMENT "    H = (a, b), or just (a) if they are at one place",
    EACH "for each point p that the first loop did not reach:" .is(For),
    FIND "  k = VISIBLE_EDGE(p)",
    IS_COVERED "  if k is none:" .is(If),
    DROP "    H covers p already: continue" .jumps(Continue),
    WALK "  walk from edge k to both tangents" .section(),
    BEGIN "    back = k; front = k + 1",
    FORWARDS "    while p is not left of H[front]→H[front + 1]:" .is(While),
    AHEAD "      front = front + 1",
    BACKWARDS "    while p is not left of H[back − 1]→H[back]:" .is(While),
    BEHIND "      back = back − 1",
    MEND "  put p in place of the edges walked" .section(),
    SPLICE "    going round H, replace all after H[back] and before H[front] by p",
    ANCHOR "    if that removed H[0], the vertex after p is the new H[0]" .is(If),
    REPORT "return H" .jumps(Return),
    VISIBLE_EDGE "VISIBLE_EDGE(p):" .routine(),
    AT_ANCHOR "  for k = 0, and then k = m − 1:" .is(For),
    SEES_FIRST "    if p is right of H[k]→H[k + 1]:" .is(If),
    FOUND_FIRST "      return k" .jumps(Return),
    BOUNDS "  low = 1; high = m − 1",
    HALVE "  while high − low > 1:" .is(While),
    MIDDLE "    mid = (low + high) / 2, rounded down",
    SPOKE "    if p is right of H[0]→H[mid]: high = mid" .is(If),
    LATER "    else: low = mid" .is(Else),
    SEES_ACROSS "  if p is right of H[low]→H[low + 1]:" .is(If),
    FOUND_ACROSS "    return low" .jumps(Return),
    NONE "  return none" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "The incremental hull",
    lines: LINES,
    variables: &[
        [
            "H",
            "the hull so far, counter-clockwise from H[0]. Places are counted round it, modulo m: \
             H[m] is H[0], and H[−1] is H[m − 1].",
        ],
        ["m", "the number of vertices that H has now."],
        ["p", "the point being taken. Points are taken in the order in which they were given."],
        [
            "a / b",
            "the two ends of the points so far, while those are on one line. If a and b are at \
             one place, no point is left or right of a→b.",
        ],
        ["k", "the number of an edge: edge k is H[k]→H[k + 1]."],
        ["back / front", "the places in H where the edges that must go begin and end."],
        ["low / high", "p is in the angle between the spokes to H[low] and H[high]."],
        ["mid", "the place halfway between low and high."],
    ],
    terms: &[
        ["VISIBLE_EDGE", "finds an edge that p sees, or none if H covers p."],
        ["sees / visible", "p sees an edge of H, which is then visible, if p is right of it."],
        ["covers", "has inside it, or on its boundary."],
        ["anchor", "the vertex H[0]."],
        ["spoke", "the line from the anchor through another vertex."],
        ["wedge", "the angle between two neighbouring spokes. One edge of H runs across it."],
        ["tangent", "a line from p that touches H, and has all of H on one side."],
    ],
    invariant: "H is the hull of the points taken before p. Once p has been dropped or put in, it \
                is the hull of those and p.",
};
