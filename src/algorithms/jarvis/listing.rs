//! The pseudocode of Jarvis's march, and its terms.

use crate::scene::{Pseudocode, listing};

listing! {
    START "start = the first point in (x, y) order",
    BEGIN "H = (start); p = start",
    REPEAT "repeat:" .is(For),
    FIND "  find best, the vertex after p" .section(),
    GUESS "    best = the first point not at p's place",
    ALONE "    if there is none: break" .is(If) .jumps(Break),
    RIVALS "    for each point r after that one, except p:" .is(For),
    CONTEST "      if r is right of p→best, or on that line and farther from p:" .is(If),
    WIN "        best = r",
    CLOSE "  if best is at start's place: break" .is(If) .jumps(Break),
    ADVANCE "  add best to H; p = best",
    REPORT "return H" .jumps(Return),
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Jarvis's march",
    lines: LINES,
    variables: &[
        ["start", "the leftmost point, or the lowest of them in a tie."],
        ["H", "the vertices found so far, counter-clockwise from start."],
        ["p", "the latest vertex."],
        ["best", "the best guess so far at the vertex after p."],
        ["r", "the point that challenges best."],
    ],
    terms: &[["pass", "one look at every point, which finds one vertex."]],
    invariant: "Every point of H is a vertex, and no point is right of an edge of H. During a \
                pass, no point that it has looked at is right of p→best.",
};
