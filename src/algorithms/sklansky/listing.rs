//! The pseudocode of Sklansky's scan, and its terms.

use crate::algorithms::common::scan_replay::{DENT, NEXT, PUSH_AND_POP, SECOND, STACK, TOP};
use crate::scene::{Pseudocode, listing};

listing! {
    ORIENT "P = the ring, counter-clockwise from the left" .section(),
    READ "  P = the points as given; the last and the first are neighbours",
    MERGE "  of neighbours at one place, keep only one",
    ROTATE "  rotate P to start at its first point in (x, y) order",
    CLOCKWISE "  if P has 3 or more points, and P[last]→P[0]→P[1] turns right:" .is(If),
    REVERSE "    reverse the order of all but P[0]",
    FLAT "if all of P is on one line:" .is(If) .folds(),
    ENDS "  S = its first and last point in (x, y) order, or its only point",
    WALK "else:" .is(Else),
    EMPTY "  S = an empty stack",
    EACH "  for each point q of P, and then P[0] again:" .is(For),
    TEST "    while S has 2 or more points, and second→top→q does not turn left:" .is(While),
    POP "      pop the last point of S",
    PUSH "    push q on S",
    CLOSE "  pop top, which is P[0] again",
    REPORT "return S" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Sklansky's scan",
    lines: LINES,
    variables: &[
        ["P", "the polygon's vertices in the order of its boundary, from P[0] to P[last]."],
        STACK,
        NEXT,
        TOP,
        SECOND,
    ],
    terms: &[
        [
            "ring / boundary",
            "the closed path through the points in their order. It must be a simple polygon, \
             which never meets itself, or else lie on one line.",
        ],
        PUSH_AND_POP,
        DENT,
        ["shortcut", "the edge second→q, which takes the place of a popped corner."],
    ],
    invariant: "S turns left at every corner. That is all: nothing keeps it from crossing itself.",
};
