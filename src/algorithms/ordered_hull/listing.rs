//! The pseudocode of the ordered hull, for point sets and for polygons, and its terms.

use crate::algorithms::common::clockwise::{MERGING, TURNING};
use crate::geometry::Kind::{Points, Polygon};
use crate::scene::{Pseudocode, Term, listing};

listing! {
    ORIENT "P = the polygon, clockwise" .section() .only_for(Polygon),
    MERGE "  P = its vertices, equal neighbours merged",
    ROTATE "  rotate P to begin at its first vertex in (x, y) order",
    REVERSE "  if P turns left there: reverse the rest of P" .is(If),
    EXTREMES "find the extreme points M1 … M8" .section(),
    LEFT_SIDE "  M8, M1 = the lowest and the highest of the leftmost points",
    TOP_SIDE "  M2, M3 = the leftmost and the rightmost of the highest points",
    RIGHT_SIDE "  M4, M5 = the highest and the lowest of the rightmost points",
    BOTTOM_SIDE "  M6, M7 = the rightmost and the leftmost of the lowest points",
    CHORDS "  corners IV, III, II, I have the chords M1→M2, M3→M4, M5→M6, M7→M8",
    COLLECT "give each corner its candidates" .section(),
    EACH_POINT "  for each point V, in input order:" .is(For) .only_for(Points),
    EACH_CHORD "    for each corner whose A is not its B:" .is(For),
    OFFER_POINT "      if OFFER(V, A, B): break" .is(If) .jumps(Break),
    IF_UNWANTED "    if no corner took V:" .is(If),
    PASS_POINT "      pass over V",
    EACH_STRETCH "  for each corner whose A is not its B:" .is(For) .only_for(Polygon),
    EACH_VERTEX "    for each V after A and before B, going round P:" .is(For),
    OFFER_VERTEX "      if not OFFER(V, A, B):" .is(If),
    PASS_VERTEX "        pass over V",
    EACH_CORNER "for all four corners, with chord A→B:" .is(For),
    START "  start the chain H at A" .section(),
    ALONG "    along = x in IV, −y in III, −x in II, y in I",
    OUT "    out = y in IV, x in III, −y in II, −x in I",
    BEGIN "    H = (A)",
    EACH_CANDIDATE "  for each candidate V, reject it or put it in H:" .is(For) .folds(),
    TAKE "    r = the length of H; next = r + 1",
    CASE_1 "    if r = 1: m = 1 (case 1)" .is(If),
    CASE_2 "    else if V.along = H[r].along: (case 2)" .is(ElseIf) .folds(),
    IF_UNDER "      if V.out ≤ H[r].out:" .is(If),
    REJECT_2 "        reject V; continue" .jumps(Continue),
    SEARCH_2 "      m = FIND_SAR(1, r − 1)",
    CASE_3 "    else if V.along > H[r].along: (case 3)" .is(ElseIf) .folds(),
    IF_HIDES_END "      if V is not right of H[r−1]→H[r]:" .is(If),
    SEARCH_3 "        m = FIND_SAR(1, r − 1)",
    IF_APPENDS "      else if V is left of H[r]→B: m = r" .is(ElseIf),
    REJECT_3 "      else: reject V; continue" .is(Else) .jumps(Continue),
    CASE_4 "    else if V is left of H[r−1]→H[r]: (case 4)" .is(ElseIf) .folds(),
    SEARCH_4 "      W = H[r]; m = FIND_SAR(1, r − 1)",
    IF_W_STAYS "      if W is left of V→B: next = r" .is(If),
    CASE_5 "    else: (case 5)" .is(Else) .folds(),
    SEARCH_5 "      m, next = BESIDE(V)" .repaired(),
    IF_REJECTED "      if it rejected V: continue" .is(If) .jumps(Continue) .repaired(),
    REJECT_UNTESTED "      reject V; continue" .jumps(Continue) .faulty(
        "The boundary can double back outside H, so V may be a hull vertex. We test it against \
         the edge of its slab, as the paper does for point sets."
    ),
    SPLICE "    H = H[1 … m], V, H[next … r]",
    CLOSE "  add H, and then B, to ring",
    REPORT "return ring reversed, equal neighbours merged" .jumps(Return),

    OFFER "OFFER(V, A, B), to the corner of A→B:" .routine(),
    IF_OUTSIDE "  if V is not left of A→B: return false" .is(If) .jumps(Return),
    IF_CONVEX "  if not (P turns right at V): return false" .is(If) .jumps(Return) .only_for(Polygon),
    ACCEPT "  add V to the corner's candidates; return true" .jumps(Return),

    BESIDE "BESIDE(V), the places before and after V:" .routine() .repaired(),
    FIND_SLAB "  find j, the slab that V is in" .section(),
    SLAB_RANGE "    low = 1; high = r",
    SLAB_WHILE "    while high − low > 1:" .is(While),
    SLAB_MIDDLE "      k = (low + high) / 2, rounded down",
    SLAB_PROBE "      if V.along > H[k].along: low = k" .is(If),
    SLAB_ELSE "      else: high = k" .is(Else),
    SLAB_FOUND "    j = low",
    IF_HIDDEN "  if V is not left of H[j]→H[j+1]:" .is(If),
    REJECT_5 "    reject V; return" .jumps(Return),
    TABLE "  find m and next by Table 1" .section(),
    FIND_S1 "    S1 = S(H[j−1], H[j], V), or −1 if j = 1",
    FIND_S2 "    S2 = S(H[j+1], H[j+2], V)",
    FIND_M "    m follows from S1" .section(),
    S1_NEGATIVE "      if S1 < 0: m = j" .is(If),
    S1_ZERO "      else if S1 = 0: m = j − 1" .is(ElseIf),
    S1_POSITIVE "      else: m = FIND_SAR(1, j − 1)" .is(Else),
    FIND_NEXT "    next follows from S2" .section(),
    S2_NEGATIVE "      if S2 < 0: next = j + 1" .is(If),
    S2_ZERO "      else if S2 = 0: next = j + 2" .is(ElseIf),
    S2_POSITIVE "      else: next = FIND_ISAR(j + 2, r − 1)" .is(Else),
    BESIDE_RETURN "  return m, next" .jumps(Return),

    FIND_SAR "FIND_SAR(low, high), the place before V:" .routine(),
    SAR_WHILE "  while low < high:" .is(While),
    SAR_MIDDLE "    k = (low + high) / 2, rounded down",
    SAR_PROBE "    if V is right of H[k]→H[k+1]: low = k + 1" .is(If),
    SAR_ELSE "    else: high = k" .is(Else),
    SAR_RETURN "  return low" .jumps(Return),

    FIND_ISAR "FIND_ISAR(low, high), the place after V:" .routine() .repaired(),
    ISAR_WHILE "  while low < high:" .is(While),
    ISAR_MIDDLE "    k = (low + high) / 2, rounded down",
    ISAR_PROBE "    if V is left of H[k]→H[k+1]: low = k + 1" .is(If),
    ISAR_ELSE "    else: high = k" .is(Else),
    ISAR_TIE "  t = 1 if V is on the line H[low]→H[low+1], or else 0",
    ISAR_RETURN "  return low + t" .jumps(Return),
}

const VARIABLES: &[Term] = &[
    ["P", "when the input is a polygon, its vertices in order, as a ring."],
    [
        "M1 / M2 / M3 / M4 / M5 / M6 / M7 / M8",
        "the extreme points: where the hull meets its bounding box, clockwise. Each side of the \
         box has two, which are the same point unless the hull runs along that side. Of points at \
         one place, the first is taken.",
    ],
    ["A / B", "the start and the end of a corner's chord."],
    ["V", "the point in hand."],
    [
        "H",
        "the corner's chain so far, which starts with A and does not hold B. Its places count from \
         1: H[3], or H3, is its third point, and H[i … k] is the points from place i to place k, \
         which is none if i > k.",
    ],
    [
        "along / out",
        "the coordinates of a point once its corner has been turned to the top left: in corner \
         III, V.along is −V.y. Both rise from each point of H to the one after it.",
    ],
    ["r", "the length of H before V is placed, so H[r] is its end."],
    ["m", "the place in H of the point that will come just before V."],
    ["next", "the place in H of the point that will come just after V, or r + 1 if that is B."],
    ["W", "in case 4, the end of H. No other point after H[m] can stay."],
    ["j", "in case 5, the number of V's slab: H[j].along < V.along ≤ H[j+1].along."],
    ["S1 / S2", "S for V and the edge before its slab, and for V and the edge after it."],
    ["low / high", "the ends of the range of places that a binary search has left."],
    ["k", "the place in the middle of that range."],
    ["t", "whether V is in line with the edge that FIND_ISAR found, whose start must then go too."],
    ["ring", "the finished chains, one after another, clockwise. It starts empty."],
];

const TERMS: &[Term] = &[
    ["bounding box", "the smallest upright rectangle that holds all the points."],
    [
        "corner / IV / III / II / I",
        "a triangle that a chord cuts off the bounding box. They are always taken clockwise: IV at \
         the top left, III at the top right, then II and I.",
    ],
    [
        "chord",
        "the line from the last extreme point on one side of the box to the first on the next.",
    ],
    ["outside", "strictly left of a chord or an edge, since they all run clockwise."],
    ["S", "S(a, b, c) is the cross product that is positive when c is left of a→b."],
    ["convex vertex", "one at which the polygon, walked clockwise, turns right."],
    [
        "candidate",
        "a point outside a corner's chord; in a polygon it must be a convex vertex too. A corner \
         takes its candidates in the order in which it got them.",
    ],
    ["OFFER", "makes V a candidate of a corner if it qualifies, and says whether it did."],
    ["Active-Polyline", "the chain H, with a dashed edge from its end to B."],
    [
        "Active-Region",
        "the part of the corner that is outside the Active-Polyline. Only a point there changes H.",
    ],
    ["hide / hidden", "a point is hidden when it is inside the hull of others, or on its edge."],
    [
        "slab",
        "the strip that one edge of the Active-Polyline spans: upright in corners IV and II, and \
         level in III and I. It includes the edge's end, but not its start.",
    ],
    ["BESIDE", "places a V that is beside an earlier edge of H than the last."],
    [
        "AR",
        "AR(H3), the paper's “sub Active-Region” of H3, is the wedge between the two edges at H3, \
         extended forwards: right of the edge into H3, if there is one, and not right of the edge \
         from it. H3 comes just before a V there.",
    ],
    [
        "IAR",
        "IAR(H3), the “inverse sub Active-Region”, is the wedge between the same edges, extended \
         backwards: left of the edge into H3, and not left of the edge from it. H3 comes just \
         after a V there, unless t = 1.",
    ],
    [
        "FIND_SAR",
        "the binary search for V's AR wedge: it finds the first edge that V is not right of.",
    ],
    [
        "FIND_ISAR",
        "the binary search for V's IAR wedge: it finds the first edge after V's slab that V is not \
         left of.",
    ],
    ["Table 1", "the paper's table of what the signs of S1 and S2 say about m and next."],
    [
        "entries shifted",
        "how many entries of H have changed their place because of a change before them. A plain \
         array would have to move each one.",
    ],
    ["longest H", "the most points that H has held so far, in any corner."],
    MERGING,
    TURNING,
];

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Ordered hull (Liu–Chen)",
    lines: LINES,
    variables: VARIABLES,
    terms: TERMS,
    invariant: "H and then B are, clockwise, the vertices of the hull of A, B and the candidates \
                that this corner has placed so far.",
};
