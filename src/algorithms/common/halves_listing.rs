//! The pseudocode and terms that Kirkpatrick–Seidel and Bhattacharya–Sen share.

use crate::scene::{LineName, Term};

/// The shared lines that the procedures in `halves` count, as one listing names them.
pub struct Lines {
    pub ends: LineName,
    pub sides: LineName,
    pub pair_start: LineName,
    pub pair_same: LineName,
    pub pair_differ: LineName,
    pub pair_repeats: LineName,
    pub pair_end: LineName,
    pub touch_start: LineName,
    pub touch_farther: LineName,
    pub touch_earlier: LineName,
    pub touch_later: LineName,
    pub touch_end: LineName,
}

/// A `listing!` with the main program before its own lines, and pair and touch after them. It also
/// declares `SHARED`, its [`Lines`].
macro_rules! halves_listing {
    ($($own:tt)+) => {
        $crate::scene::listing! {
            PREPARE "part the points into two halves" .section(),
            ENDS "  A, F = the first and the last point in (x, y) order",
            SIDES "  upper, lower = the points left of A→F, and those right of it",
            BEGIN "  H = an empty list",
            ALONE "if A and F are at one place: H = (A)" .is(If),
            HALVES "else:" .is(Else),
            UPPER "  fill(A, F, upper), going by (x, y) order",
            LOWER "  fill(F, A, lower), going by the reverse order",
            REPORT "return H, reversed" .jumps(Return),

            $($own)+

            PAIRING "pair(T): take the points two at a time" .routine(),
            PAIR_START "  pairs = (); singles = (the last of T) if |T| is odd, or else ()",
            PAIR_EACH "  for p, q = T[0], T[1], then T[2], T[3], and so on:" .is(For),
            PAIR_SAME "    if they are at one place: add p to singles; q is a repeat" .is(If),
            PAIR_DIFFER "    else: add the two to pairs, the earlier one first" .is(Else),
            PAIR_REPEATS "  leave the repeats out",
            PAIR_END "  return pairs, singles" .jumps(Return),

            TOUCHING "touch(K, T): slide in a line parallel to K" .routine(),
            TOUCH_START "  L, R = the two points of K",
            TOUCH_EACH "  for each point r of T:" .is(For),
            TOUCH_FARTHER "    if r is farther out than L: L = r; R = r" .is(If),
            TOUCH_EARLIER "    else if r is as far out, and before L: L = r" .is(ElseIf),
            TOUCH_LATER "    else if r is as far out, and after R: R = r" .is(ElseIf),
            TOUCH_END "  return L, R" .jumps(Return),
        }

        pub const SHARED: &$crate::algorithms::common::halves_listing::Lines =
            &$crate::algorithms::common::halves_listing::Lines {
                ends: ENDS,
                sides: SIDES,
                pair_start: PAIR_START,
                pair_same: PAIR_SAME,
                pair_differ: PAIR_DIFFER,
                pair_repeats: PAIR_REPEATS,
                pair_end: PAIR_END,
                touch_start: TOUCH_START,
                touch_farther: TOUCH_FARTHER,
                touch_earlier: TOUCH_EARLIER,
                touch_later: TOUCH_LATER,
                touch_end: TOUCH_END,
            };
    };
}
pub(crate) use halves_listing;

pub const HALF_SETS: Term =
    ["upper / lower", "the points left of A→F, and right of it, in the order of the input."];
pub const GAP_ENDS: Term = ["P / Q", "the two vertices at the ends of the gap in hand, clockwise."];
pub const GAP_POINTS: Term =
    ["S", "the points that may be vertices in that gap. All are after P and before Q."];
pub const PAIRS: Term =
    ["pairs", "a list of pairs. A pair is two points at different places, the earlier one first."];
pub const PAIR: Term = ["p / q", "the two points of a pair."];
pub const SINGLES: Term = ["singles", "the points that got no partner."];
pub const LIST: Term =
    ["T", "the list that a subroutine is given: T[0] is its first item, and |T| its length."];
pub const TRIED: Term = ["r", "the point that touch is trying."];

pub const GAP: Term =
    ["gap", "a stretch of the hull between two known vertices, which is still to be filled in."];
pub const ORDER: Term = [
    "before / after / earlier / earliest",
    "in the upper half, by (x, y) order. In the lower half, by the reverse of it. Either way it is \
     clockwise, so the outside of the hull is on the left of each edge.",
];
pub const FARTHER_OUT: Term = [
    "farther out / farthest out / as far out",
    "farther to the left of the line K. With K = (a, b), r is farther out than L if \
     (b.x − a.x)(r.y − L.y) − (b.y − a.y)(r.x − L.x) is positive, and as far out if it is 0.",
];
pub const NOTATION: Term =
    ["() / +", "() is an empty list, and + joins points and lists into one new list."];
