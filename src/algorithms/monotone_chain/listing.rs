//! The pseudocode of the monotone chain, and its terms.

use crate::algorithms::common::scan_replay::{
    DENT, HALVES, NEXT, PUSH_AND_POP, SECOND, STACK, TOP,
};
use crate::scene::{Pseudocode, listing};

listing! {
    SORT "P = the points in (x, y) order, without repeats",
    LOWER "lower = SCAN(P)",
    UPPER "upper = SCAN(P backwards)",
    JOIN "return lower, then upper without its two ends" .jumps(Return),
    SCAN "SCAN(list):" .routine(),
    EMPTY "  S = an empty stack",
    EACH "  for each point q of the list:" .is(For),
    TEST "    while S has 2 or more points, and second→top→q does not turn left:" .is(While),
    POP "      pop the last point of S",
    PUSH "    push q on S",
    RESULT "  return S" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "The monotone chain",
    lines: LINES,
    variables: &[
        ["P", "the points in (x, y) order. Of several at one place, just one is kept."],
        ["lower / upper", "the stacks of the first and the second scan."],
        STACK,
        NEXT,
        TOP,
        SECOND,
    ],
    terms: &[
        [
            "SCAN",
            "finds the path from a list's first point to its last with no point on its right.",
        ],
        HALVES,
        PUSH_AND_POP,
        DENT,
    ],
    invariant: "After each push, S is the lower hull of the points that the scan has taken, or in \
                the second scan their upper hull. While q pops, S is the start of that hull, and \
                no point between top and q in the list is right of top→q.",
};
