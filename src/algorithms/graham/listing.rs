//! The pseudocode of Graham's scan, and its terms.

use crate::algorithms::common::scan_replay::{DENT, NEXT, PUSH_AND_POP, SECOND, STACK, TOP};
use crate::scene::{Pseudocode, listing};

listing! {
    PIVOT "pivot = the lowest point (the leftmost, if tied)",
    SORT "P = the other points, sorted by angle" .section(),
    PAIR "  for each a and b that merge sort compares:" .is(For),
    DIFFER "    if b is left or right of pivot→a:" .is(If),
    ANGLE "      a goes first if b is left of pivot→a; otherwise b does",
    EQUAL "    else:" .is(Else),
    NEARER "      a goes first if it is no farther from pivot than b; otherwise b does",
    START "S = (pivot)",
    EACH "for each point q of P:" .is(For),
    TEST "  while S has 2 or more points, and second→top→q does not turn left:" .is(While),
    POP "    pop the last point of S",
    PUSH "  push q on S",
    TWINS "if S is just two points at one place: pop its last point" .is(If),
    REPORT "return S" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Graham's scan",
    lines: LINES,
    variables: &[
        ["pivot", "the vertex round which angles are measured."],
        ["P", "all the points but pivot. Any others at its place come first once P is sorted."],
        ["a / b", "two points that the sort compares."],
        STACK,
        NEXT,
        TOP,
        SECOND,
    ],
    terms: &[
        [
            "angle",
            "how far the direction from pivot to a point is turned counter-clockwise from due \
             right. It is less than a half turn, so a turn test can compare two angles.",
        ],
        [
            "merge sort",
            "sorts the front half of a list (rounded down) and then the back half, in the same \
             way. It merges them by comparing a, the first remaining point of the front half, \
             with b, the first remaining point of the back half.",
        ],
        PUSH_AND_POP,
        DENT,
        ["scanned", "pushed on S, whether or not it is still there."],
        ["covers", "has inside it, or on its boundary."],
    ],
    invariant: "After each push, S is the hull of the pivot and the points scanned so far, unless \
                it is just the pivot and a repeat of it. While q pops, S still turns left at \
                every corner, and the polygon of S and q covers all those points.",
};
