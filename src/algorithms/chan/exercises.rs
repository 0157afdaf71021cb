//! Chan's algorithm by hand: its decisions and its worksheet.

use crate::algorithms::common::wrapping::tell_beaten;
use crate::geometry::Id;
use crate::scene::sentence;
use crate::sequence::Sequence;
use crate::trace::{SceneBuilder, WorksheetTable};

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Start with the guess m = 3. For each edge of each round's wrap, write m, the vertex p, \
           the tangent point of each group in turn, and the vertex after p.",
    rules: &[
        "Cut the points, in order, into groups of m, and find the hull of each group.",
        "Each round starts at the leftmost point; in a tie, the lowest.",
        "A group's tangent point is its corner q, away from p, with no other right of p→q. Of two \
         in line with p, take the farther.",
        "The vertex after p is the best of the tangent points, by the same rule.",
        "If m edges do not close the hull, square m (up to the number of points left) and start \
         again. The points are now the corners of the groups' hulls, group by group, each \
         counter-clockwise from its leftmost.",
        "Of two points at one place, either name will do.",
    ],
    columns: &["m", "p", "The tangent point of each group", "The vertex after p"],
    given: 0,
    is_open_ended: true,
};

/// Asks for `q`, where the tangent from `p` touches `ring`, the hull of a group.
pub fn ask_for_tangent(p: Id, q: Id, group: u32, ring: &Sequence<Id>, s: &mut SceneBuilder) {
    let prompt = sentence!(
        "Which corner does the tangent from {p} to group {group} touch, with the group on its left \
         (the farther, in a tie)?"
    );
    s.ask_for_point(prompt, q);
    s.decides(
        "a group's tangent",
        sentence!(
            "Look for the corner that leaves none of its group on its right, as seen from {p}."
        ),
    );
    s.why_not(|s, guess| match ring.iter().any(|corner| s.at(corner) == s.at(guess)) {
        true => tell_beaten(p, guess, q, s),
        false => sentence!("{guess} is no corner of group {group}."),
    });
}

/// Asks for `q`, the best of the tangent points from `p`.
pub fn ask_for_best(p: Id, q: Id, s: &mut SceneBuilder) {
    s.ask_for_point(sentence!("Which tangent point is the vertex after {p}?"), q);
    s.decides("the next vertex", "Look for a dashed tangent that has no other on its right.");
    s.why_not(|s, guess| tell_beaten(p, guess, q, s));
}

/// Asks what follows a wrap that has used its `m` edges.
pub fn ask_for_new_guess(m: &str, s: &mut SceneBuilder) {
    let choices = ["Wrap another edge", "Double m, and restart", "Square m, and restart"];
    s.ask(sentence!("The wrap has made {m} edges, and m = {m}. What happens next?"), &choices, 2);
    s.decides("the guess", "A round may make m edges, and each round should double log m.");
}
