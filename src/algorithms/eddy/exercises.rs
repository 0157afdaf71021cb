//! CONVEX by hand: its problems, its worksheet, and the choice of the farthest point.

use super::events::Event;
use crate::algorithms::ProblemRecipe;
use crate::algorithms::common::farthest::stands_out;
use crate::geometry::{Id, Point, Turn, cross_sign, naive_cross, turn};
use crate::scene::{Pen, Role, Shape, sentence};
use crate::trace::{SceneBuilder, Trace, WorksheetTable};

pub const RECIPE: ProblemRecipe = ProblemRecipe { points: 11, suits, ..ProblemRecipe::USUAL };

/// A triangle drops points, and the farthest point is a real choice below the top level too.
fn suits(run: &Trace) -> bool {
    let mut choices = 0;
    let is_plain = run.events().all(|event| {
        let Event::Vertex { p, m, q, ref subset, .. } = *event else { return true };
        let subset = Vec::from_iter(subset.iter().map(|id| run.at(id)));
        choices += usize::from(subset.iter().any(|&point| point != run.at(m)));
        stands_out(run.at(m), &subset, [run.at(p), run.at(q)])
    });
    is_plain
        && choices >= 3
        && run.count(|event| matches!(event, Event::Dropped { points, .. } if !points.is_empty()))
            >= 1
}

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Carry out quickhull. Write a row for each side P→Q, in the order in which the sides are \
           taken up.",
    rules: &[
        "A is the leftmost point (the lowest, in a tie), and F the rightmost (the highest).",
        "Finish the side A→F, and then the side F→A.",
        "S is the points strictly left of P→Q. If there are none, P→Q is an edge.",
        "Otherwise M is the point of S that is farthest from the line; in a tie, the earliest \
         along P→Q. Of two points at one place, take the lower number.",
        "Finish the side P→M, with all the sides that come of it, and then the side M→Q.",
        "In the row of M→Q, write as dropped the points strictly inside the triangle P, M, Q.",
    ],
    columns: &["P→Q", "S", "M, or “edge”", "Dropped"],
    given: 0,
    is_open_ended: true,
};

/// The place on the line through `u` and `v` that is nearest to `p`.
pub fn foot_of(p: Id, [u, v]: [Id; 2], s: &SceneBuilder) -> Point {
    let [a, b, at] = [u, v, p].map(|id| s.at(id));
    let (dx, dy) = (b.x - a.x, b.y - a.y);
    let height = naive_cross(a, b, a, at) / (dx * dx + dy * dy);
    Point::nearest(at.x + dy * height, at.y - dx * height)
}

/// Drops a perpendicular from a point to a line.
pub fn show_distance(p: Id, line: [Id; 2], role: Role, s: &mut SceneBuilder) {
    let through = vec![s.at(p), foot_of(p, line, s)];
    s.add(Shape::Path { through, closed: false, role, pen: Pen::Dashed });
}

/// Asks for `m`, the farthest point left of p→q.
pub fn ask_for_farthest([p, m, q]: [Id; 3], has_tie: bool, s: &mut SceneBuilder) {
    let rule = if has_tie { " (in a tie, the earliest along it)" } else { "" };
    s.while_asking(|s| {
        s.test_line(p, q);
        s.ask_for_point(
            sentence!("Of the points left of {p}→{q}, which is farthest from that line{rule}?"),
            m,
        );
    });
    s.decides(
        "the farthest point",
        "Slide the line to its left without turning it, and see which point it leaves last.",
    );
    s.why_not(|s, guess| {
        let [from, to, guessed] = [p, q, guess].map(|id| s.at(id));
        if turn(from, to, guessed) != Turn::Left {
            return sentence!("{guess} is not left of {p}→{q}, looking along the arrow.");
        }
        show_distance(guess, [p, q], Role::Removed, s);
        show_distance(m, [p, q], Role::Focus, s);
        match cross_sign(from, to, guessed, s.at(m)) {
            Turn::Straight => sentence!("{m} is as far as {guess}, and earlier along {p}→{q}."),
            _ => sentence!(
                "{m} is farther from {p}→{q} than {guess}: their cross products are {} and {}.",
                s.cross(p, q, m),
                s.cross(p, q, guess)
            ),
        }
    });
}
