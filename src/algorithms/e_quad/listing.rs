//! The pseudocode of e-Quad, up to the simple polygon, and its terms.

use crate::scene::{Pseudocode, listing};

listing! {
    FIRST "Q = the e-Quad of all the points",
    FILTER "remove the points that Q covers" .section(),
    CORNERS "  remove Q's corners",
    EACH "  for each other point p:" .is(For),
    SIFT "    if not OUTSIDE(p, Q): remove p" .is(If),
    SORT "X, Y = the rest, sorted by x and by y",
    PEEL "peel e-Quads off until none remain" .section(),
    CURSORS "  put a cursor on each end of X and of Y",
    REPEAT "  repeat:" .is(For),
    ROLES "    for role = Xmin, Ymin, Xmax, Ymax:" .is(For),
    CALL "      ADVANCE(role, Q)",
    EMPTY "    if no point remains: break" .is(If) .jumps(Break),
    NEXT "    Q = the cursors' points; remove them",
    REGIONS "for each sub-region r = 1, 2, 3, 4:" .is(For),
    GROW "  grow chain r from both ends" .section(),
    ENDS "    head, tail = the first e-Quad's proper vertices for r",
    START "    chain r = (head, tail)",
    LATER "    for each later e-Quad, oldest first:" .is(For),
    OFFER "      for c = its proper vertex for the head, then for the tail:" .is(For),
    TEST "        if c is right of head→tail:" .is(If) .repaired(),
    JOIN "          insert c between head and tail, as the end that it was offered for",
    PRINTED_TEST "        if c is right of the first e-Quad's edge r:" .is(If)
        .faulty("test c against the open edge, head→tail. Otherwise a chain can turn back and \
                 cross itself."),
    PRINTED_JOIN "          insert c between head and tail, as the new head or tail",
    REFUSE "        else: leave c out" .is(Else),
    CLOSE "return chains 1 to 4, joined as a polygon" .jumps(Return),
    ADVANCE "ADVANCE(role, Q):" .routine(),
    WALK "  while role's cursor is on a point p:" .is(While),
    FRESH "    if p has not been removed:" .is(If),
    MEET "      if OUTSIDE(p, Q): return" .is(If) .jumps(Return),
    DISCARD "      remove p",
    MOVE "    move the cursor on by one entry",
    OUTSIDE "OUTSIDE(p, Q):" .routine(),
    EDGES "  for each edge u→v of Q, unless u = v:" .is(For),
    EDGE "    if p is right of u→v: return true" .is(If) .jumps(Return),
    COVERED "  return false" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Peeling and chaining",
    lines: LINES,
    variables: &[
        ["Q", "the latest e-Quad. All of them are kept, in order, for the chains."],
        ["p", "the point being tested against Q."],
        [
            "X / Y",
            "the survivors in (x, y) order, and in order of y and then x. A removed point keeps \
             its entry in both, and cursors pass over it.",
        ],
        ["role", "which corner of the next e-Quad is being looked for."],
        ["r", "the number of a sub-region, and of its chain."],
        [
            "head / tail",
            "the two growing ends of a chain, which are next to each other in it. A point that \
             was offered for the head becomes the head, and one offered for the tail the tail.",
        ],
        ["c", "the corner that is being offered to the chain."],
        ["u / v", "the ends of an edge of Q. They are equal if they are at the same place."],
    ],
    terms: &[
        [
            "e-Quad",
            "an extreme quadrilateral: the corners Xmin, Ymin, Xmax and Ymax of some points. Its \
             edges 1 to 4 are Xmin→Ymin, Ymin→Xmax, Xmax→Ymax and Ymax→Xmin. One point may have \
             several roles, so it can shrink to a triangle, a segment or a point.",
        ],
        ["Xmin / Xmax", "the first and the last point in (x, y) order: leftmost and rightmost."],
        ["Ymin / Ymax", "the first and the last in order of y and then x: lowest and highest."],
        ["survivor", "a point outside the first e-Quad."],
        [
            "cursor",
            "a place in a sorted list. Xmin's starts at the first entry of X and moves forwards, \
             and Xmax's starts at the last and moves backwards. Ymin's and Ymax's do so in Y.",
        ],
        ["ADVANCE", "moves a cursor to the next point that remains and is outside Q."],
        ["OUTSIDE", "whether a point is right of some edge of Q. If not, Q covers it."],
        ["bounding box / box", "the smallest upright rectangle round some points."],
        [
            "sub-region",
            "the corner of the bounding box that is right of edge r of the first e-Quad: 1 is \
             lower left, 2 lower right, 3 upper right and 4 upper left. It may have no area.",
        ],
        [
            "proper vertex / proper vertices",
            "the ends of an e-Quad's edge r, which it offers to chain r: the start of that edge \
             for the head, and its end for the tail.",
        ],
        ["chain", "the path that takes the place of edge r of the first e-Quad."],
        [
            "open edge",
            "head→tail, the dashed link in a growing chain. If they are at the same place, no \
             point is right of it.",
        ],
        [
            "staircase / monotone",
            "a staircase, or monotone chain, is a path that never turns back, in x or in y.",
        ],
        ["simple", "a polygon is simple if its boundary never crosses or touches itself."],
    ],
    invariant: "While peeling, every hull vertex is a corner of an e-Quad or still remains, and \
                what remains is in the box of the latest e-Quad. While a chain grows it is a \
                staircase, and any hull vertex of its sub-region that it lacks is in the \
                right-angled triangle beyond its open edge.",
};
