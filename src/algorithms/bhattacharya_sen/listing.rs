//! The pseudocode of Bhattacharya and Sen's algorithm, and its terms.

use crate::algorithms::common::halves_listing::{self as shared, halves_listing};
use crate::algorithms::common::polygon_so_far::{EXTREMES, H, POLYGON};
use crate::scene::Pseudocode;

halves_listing! {
    FILL "fill(P, Q, S): split each gap at a vertex" .routine(),
    START "  push the gap (P, Q, S) on an empty stack",
    ROUND "  while the stack is not empty:" .is(While),
    POP "    pop a gap (P, Q, S)",
    EMPTY "    if S is empty, P→Q is an edge: add Q to H; continue" .is(If) .jumps(Continue),
    SINGLE "    if S has just one point M: push (M, Q, ()), then (P, M, ()); continue" .is(If) .jumps(Continue),
    PAIR "    pairs, singles = pair(S)",
    NO_PAIRS "    if there are no pairs: push (P, Q, singles); continue" .is(If) .jumps(Continue),
    PICK "    K = one of pairs, picked at random",
    VERTEX "    M = the first result of touch(K, the round's points + P + Q)",
    PRUNE "    S1, S2 = prune(pairs, singles, M)",
    AT_END "    if M is P or Q: push (P, Q, S1 + S2); continue" .is(If) .jumps(Continue),
    DROP "    drop the points in the triangle P, M, Q" .section(),
    KEEP "      keep in S1 only what is left of P→M, and in S2 what is left of M→Q",
    PUSH "    push (M, Q, S2), then (P, M, S1)",

    PRUNING "prune(pairs, singles, M): cut out the dents" .routine(),
    CLEAR "  S1 = (); S2 = ()",
    EACH "  for each (p, q) of pairs:" .is(For),
    IS_BEFORE "    if q is before M:" .is(If),
    KEEP_FIRST "      add p to S1",
    TEST_Q "      if q is not left of p→M: it is a dent, and is pruned" .is(If),
    KEEP_Q "      else: add q to S1" .is(Else),
    IS_AFTER "    else if p is after M:" .is(ElseIf),
    TEST_P "      if p is not left of M→q: it is a dent, and is pruned" .is(If),
    KEEP_P "      else: add p to S2" .is(Else),
    KEEP_LAST "      add q to S2",
    ACROSS "    else: add p to S1, and q to S2" .is(Else),
    SINGLES "  add each of singles to S2 if it is after M, or else to S1",
    PRUNED "  return S1, S2" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Bhattacharya–Sen",
    lines: LINES,
    variables: &[
        EXTREMES,
        shared::HALF_SETS,
        H,
        shared::GAP_ENDS,
        shared::GAP_POINTS,
        shared::PAIRS,
        shared::SINGLES,
        ["K", "the pair that was picked. Only its direction matters."],
        ["M", "the vertex that this round finds."],
        ["S1 / S2", "the points that remain for the gaps before M and after it."],
        shared::PAIR,
        shared::LIST,
        shared::TRIED,
        ["L / R", "the first and the last of the points that are farthest out so far."],
    ],
    terms: &[
        shared::GAP,
        shared::ORDER,
        ["stack", "a list of waiting gaps. Push adds one, and pop takes off the latest."],
        [
            "round",
            "the work on one gap, from one pop to the next. The round's points are those of pairs, \
             in order, and then those of singles.",
        ],
        ["in play", "not ruled out."],
        shared::FARTHER_OUT,
        ["dent", "a point that comes between two others, and is not outside their segment."],
        ["prune / pruned", "to rule a dent out for good."],
        shared::NOTATION,
        POLYGON,
    ],
    invariant: "Every corner of the polygon so far is a vertex of the hull, and every other vertex \
                is still in play.",
};
