//! The pseudocode of Melkman's algorithm, and its terms.

use crate::scene::{Pseudocode, listing};

listing! {
    START "V = the polygon's vertices, in order",
    FIND "start D with the first triangle" .section(),
    FIRST "  a = V[0]; b = V[1], if V has one",
    SEEK "  for each c in V[2], V[3], …:" .is(For),
    BENDS "    if c is left or right of a→b: break" .is(If) .jumps(Break),
    STRAIGHT "    b = c",
    NONE "  if no c was off the line:" .is(If),
    ENDS "    least, greatest = the first and last of V in (x, y) order",
    FLAT "    return them, or one if they are equal" .jumps(Return),
    ORIENT "  if c is right of a→b: swap a and b" .is(If),
    SEED "  D = (c, a, b, c)",
    WALK "for each vertex q after c in V:" .is(For),
    INSIDE "  if q is right of neither end edge:" .is(If),
    SKIP "    continue" .jumps(Continue),
    TOP "  while q is not left of the top edge:" .is(While),
    POP_TOP "    pop the top of D",
    BOTTOM "  while q is not left of the bottom edge:" .is(While),
    POP_BOTTOM "    pop the bottom of D",
    PUSH "  add q at both ends of D",
    REPORT "return D without its top" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Melkman's algorithm",
    lines: LINES,
    variables: &[
        [
            "V",
            "the vertices, counted from V[0]. One at the same place as the one before it is left \
             out, and then so is a last one that repeats the first.",
        ],
        ["a / b / c", "the corners of the first triangle, of which c is the newest."],
        ["least / greatest", "the two ends of a polygon that lies on one line."],
        [
            "D",
            "the deque: the hull of the path so far, counter-clockwise from its bottom (first) \
             entry to its top (last) entry. Its newest vertex is at both ends.",
        ],
        ["q", "the vertex that the walk has reached."],
    ],
    terms: &[
        ["deque", "a list that grows and shrinks at both ends."],
        ["pop", "take the entry at one end out of the deque."],
        ["top edge", "the line from the last entry but one of D to its last entry."],
        ["bottom edge", "the line from the first entry of D to its second."],
        ["end edge", "the top edge or the bottom edge. They meet at the newest vertex of D."],
        ["path", "the part of the polygon's boundary that has been walked."],
        ["simple", "a polygon is simple if its boundary never crosses or touches itself."],
    ],
    invariant: "After each vertex, D is the hull of the path so far, with its newest vertex at \
                both ends. While q is popping, D and q together have that hull.",
};
