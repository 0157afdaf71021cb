//! Practice for the methods that take a farthest point as a vertex, and drop the triangle it makes.

use crate::geometry::{Bounds, Id, Point, Turn, exact_cross, turn};
use crate::scene::{Role, Target, sentence};
use crate::trace::{SceneBuilder, Trace, side_of};

/// Asks what becomes of `r`, a point left of p→q, now that `m` is a vertex between them.
pub fn ask_for_fate([p, m, q]: [Id; 3], r: Id, s: &mut SceneBuilder) {
    let sides = [[p, m], [m, q]];
    let turns = sides.map(|[from, to]| turn(s.at(from), s.at(to), s.at(r)));
    let outside = turns.iter().position(|&turn| turn == Turn::Left);
    s.while_asking(|s| {
        sides.into_iter().for_each(|[from, to]| s.arrow(from, to, Role::Probe));
        s.focus(r);
        s.ask(
            sentence!("M = {m} makes the new sides {p}→{m} and {m}→{q}. Where does {r} end up?"),
            &[
                sentence!("S1: outside {p}→{m}"),
                sentence!("S2: outside {m}→{q}"),
                sentence!("Dropped"),
            ],
            outside.unwrap_or(sides.len()),
        );
        s.decides(
            "keep or drop",
            "A new side keeps the points that are outside it, on its left, and no others.",
        );
        let view = with_margin(s.bounds()).corners();
        for (choice, lines) in [[[p, m], [q, m]], [[m, q], [m, p]]].into_iter().enumerate() {
            let area = s.left_of(&view, &[lines[0], lines[1], [p, q]]);
            s.by_clicking(Target::Area(area), choice);
        }
        s.by_clicking(Target::Area([p, m, q].map(|id| s.at(id)).to_vec()), sides.len());
        s.why_not_choice(|s, choice| {
            let side = outside.unwrap_or(choice);
            let [from, to] = sides[side];
            s.probe(from, to, r);
            s.reveal(from, to, r);
            let outcome = if outside.is_some() { "keeps it" } else { "does not keep it" };
            sentence!("{r} is {} {from}→{to}, so that side {outcome}.", side_of(turns[side]))
        });
    });
}

/// Room to click in, even beside a side that runs along the bounding box.
fn with_margin(bounds: Bounds) -> Bounds {
    let (dx, dy) = (bounds.width() / 20.0, bounds.height() / 20.0);
    let Bounds { min, max } = bounds;
    Bounds {
        min: Point { x: min.x - dx, y: min.y - dy },
        max: Point { x: max.x + dx, y: max.y + dy },
    }
}

/// Whether the eye can tell, on a problem's lattice, that no `rival` is as far as `farthest` from
/// the line through `a` and `b`. Points on that line itself are plainly level.
pub fn stands_out(farthest: Point, rivals: &[Point], [a, b]: [Point; 2]) -> bool {
    let squared_length = (b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y);
    rivals.iter().all(|&rival| {
        let lead = exact_cross(a, b, rival, farthest);
        lead * lead >= squared_length
            || rival == farthest
            || (lead == 0.0 && turn(a, b, rival) == Turn::Straight)
    })
}

/// Whether a line parallel to the pair `k` plainly touches `first` before any other point of a gap.
pub fn touch_is_plain(first: Id, k: [Id; 2], gap: &[Id], run: &Trace) -> bool {
    let rivals = Vec::from_iter(gap.iter().map(|&id| run.at(id)));
    stands_out(run.at(first), &rivals, k.map(|id| run.at(id)))
}
