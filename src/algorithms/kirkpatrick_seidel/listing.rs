//! The pseudocode of Kirkpatrick and Seidel's algorithm, and its terms.

use crate::algorithms::common::halves_listing::{self as shared, halves_listing};
use crate::algorithms::common::polygon_so_far::{EXTREMES, H, POLYGON};
use crate::scene::Pseudocode;

halves_listing! {
    FILL "fill(P, Q, S): the bridge first, then both sides" .routine(),
    EMPTY "  if S is empty:" .is(If),
    EDGE "    P→Q is an edge: add Q to H; return" .jumps(Return),
    WALL "  m = median(a copy of S); the wall is just after m",
    BRIDGE "  L, R = bridge(P + S + Q, m)",
    SIDES_OF_BRIDGE "  S1, S2 = the points of S before L, and those after R",
    DROP "  drop the points of S that L→R covers",
    FILL_BEFORE "  if L is not P: fill(P, L, S1)" .is(If),
    ADD "  add R to H",
    FILL_AFTER "  if R is not Q: fill(R, Q, S2)" .is(If),

    SEARCH "bridge(C, m): find the edge across the wall" .routine(),
    ROUND "  while C has more than two points:" .is(While),
    PAIR "    pairs, singles = pair(C); C = singles",
    NO_PAIRS "    if there are no pairs: continue" .is(If) .jumps(Continue),
    SLOPE "    K = median(pairs), by slope",
    TOUCH "    L, R = touch(K, all the candidates)",
    ACROSS "    if L is before the wall and R is after it: return L, R" .is(If) .jumps(Return),
    PRUNE "    prune candidates by their slopes" .section(),
    EACH "      for each (p, q) of pairs, in their order after median:" .is(For),
    PRUNE_P "        if R is before the wall and slope(p, q) ≥ slope(K): prune p" .is(If),
    PRUNE_Q "        else if L is after the wall and slope(p, q) ≤ slope(K): prune q" .is(ElseIf),
    KEEP "        add p, then q, to C, unless it was pruned",
    LAST_TWO "  return the two points of C, the earlier one first" .jumps(Return),

    MEDIAN "median(T): the middle item; it reorders T" .routine(),
    MIDDLE "  return select(T, (|T| − 1) div 2)" .jumps(Return),

    SELECT "select(T, k): what sorting would put at T[k]" .routine(),
    FEW "  if |T| ≤ 5: sort T; return T[k]" .is(If) .jumps(Return),
    FIND_PIVOT "  take the median of the medians of fives" .section(),
    COUNT_FIVES "    fives = |T| div 5",
    EACH_FIVE "    for i = 0 to fives − 1:" .is(For),
    SORT_FIVE "      sort T[5i … 5i + 4]; swap T[i] and T[5i + 2]",
    PIVOT "    pivot = median(T[0 … fives − 1])",
    PARTITION "  part T into smaller, equal and larger items" .section(),
    BOUNDS "    low = 0; i = 0; high = |T|",
    SCAN "    while i < high:" .is(While),
    SMALLER "      if T[i] < pivot: swap T[low] and T[i]; add 1 to low and to i" .is(If),
    LARGER "      else if T[i] > pivot: take 1 from high; swap T[i] and T[high]" .is(ElseIf),
    EQUAL "      else: add 1 to i" .is(Else),
    IN_LOW "  if k < low: return select(T[0 … low − 1], k)" .is(If) .jumps(Return),
    IN_HIGH "  if k ≥ high: return select(T[high … |T| − 1], k − high)" .is(If) .jumps(Return),
    IS_PIVOT "  return pivot" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Kirkpatrick–Seidel",
    lines: LINES,
    variables: &[
        EXTREMES,
        shared::HALF_SETS,
        H,
        shared::GAP_ENDS,
        shared::GAP_POINTS,
        ["m", "the median of S, going by before and after."],
        ["L / R", "the first and the last point that a line touches; in fill, the bridge's ends."],
        ["S1 / S2", "the points of the two gaps beside the bridge, in the order of S."],
        ["C", "the candidates, apart from those that are in pairs just now."],
        shared::PAIRS,
        shared::SINGLES,
        ["K", "the pair that has the median slope."],
        shared::PAIR,
        shared::LIST,
        shared::TRIED,
        ["k / i", "places in T, counted from 0."],
        ["fives", "how many whole groups of five items T has."],
        ["pivot", "the item that T is parted by."],
        ["low / high", "T[0 … low − 1] is smaller than pivot, and T from T[high] on is larger."],
    ],
    terms: &[
        shared::GAP,
        shared::ORDER,
        [
            "wall",
            "a vertical line through m. A point is after the wall if it is after m. Any other, m \
             included, is before the wall. So a point on the line goes by its y.",
        ],
        ["bridge", "this half's edge from a point before the wall to a point after it."],
        [
            "candidate",
            "a point that may still be an end of this bridge. The candidates are the points of \
             pairs, in order, and then those of C.",
        ],
        [
            "prune / pruned",
            "to take a point out of the search for this bridge. It may still be a vertex, and it \
             stays in S.",
        ],
        ["cover", "L→R covers the points, other than those two, that are in neither S1 nor S2."],
        [
            "slope",
            "rise over run. A vertical pair has the greatest slope of all. Nothing need be \
             divided: slope(p, q) > slope(a, b) if (b.x − a.x)(q.y − p.y) − (b.y − a.y)(q.x − p.x) \
             is positive, and they are equal if it is 0.",
        ],
        shared::FARTHER_OUT,
        [
            "sort / < / >",
            "in select, a point is smaller than another if it is before it, and a pair is smaller \
             if its slope is. A sort keeps equal items in their order.",
        ],
        [
            "…",
            "T[i … k] is the stretch of T from place i to place k, both included. It is no copy: \
             to reorder it reorders T. A subroutine counts its places from 0.",
        ],
        ["div", "division, rounded down."],
        shared::NOTATION,
        POLYGON,
    ],
    invariant: "Every corner of the polygon so far is a vertex of the hull, and no point that has \
                been ruled out is outside that polygon. During the search for a bridge, both of \
                its ends are still candidates.",
};
