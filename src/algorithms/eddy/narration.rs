//! The sentences of CONVEX, each with its picture.

use super::events::{Pivot, Standing};
use super::exercises::{ask_for_farthest, foot_of, show_distance};
use crate::algorithms::common::polygon_so_far::PULLING_STAGE;
use crate::algorithms::common::supporting_line::{
    HALF_PLANE, OUTSIDE, Parallel, shade_outside, show_outside,
};
use crate::geometry::{self, Id, Point, Turn};
use crate::scene::text::{counted, grouped};
use crate::scene::{Fill, Motion, Pen, Phrase, Role, Shape};
use crate::scene::{Sentence, listed, sentence};
use crate::trace::{List, SceneBuilder, side_of};

/// Shows the side in hand, with the half-plane outside it.
pub fn show_side([u, v]: [Id; 2], s: &mut SceneBuilder) {
    s.test_line(u, v);
    show_outside([u, v], s);
}

/// A parallel line slides out from p→q to `m`, and then the triangle opens.
pub fn show_vertex([p, m, q]: [Id; 3], s: &mut SceneBuilder) {
    let ([from, to, top], foot) = ([p, q, m].map(|id| s.at(id)), foot_of(m, [p, q], s));
    s.first(|s| s.arrow(p, q, Role::Probe));
    // The line ends at `m`, so that it turns about `m` on to the next side.
    let behind = Point::nearest(top.x + (from.x - to.x), top.y + (from.y - to.y));
    let places = [[from, to], [behind, top]];
    s.moving_through(HALF_PLANE, places, |s, side| shade_outside(side, s));
    s.moving_through(SceneBuilder::TEST_LINE, places, |s, [from, to]| {
        s.add(Shape::Line { from, to, only_beyond: false, role: Role::Focus })
    });
    s.moving_through(Motion::of("parallel").number(m.index()), [foot, top], |s, through| {
        Parallel { along: [p, q], through }.draw_middle(Role::Focus, s)
    });
    s.moving_through(Motion::of("distance").number(m.index()), [foot, top], |s, end| {
        let through = vec![foot, end];
        s.add(Shape::Path { through, closed: false, role: Role::Focus, pen: Pen::Dashed });
    });
    let opening = Motion::of("triangle").number(m.index()).at_stage(PULLING_STAGE);
    s.moving_through(opening, [&[p, q][..], &[p, m, q]], |s, corners| {
        s.shade(corners.iter().copied(), Role::Chain, Fill::Tint)
    });
    s.focus(m);
}

/// Shows the points that a triangle drops, and returns the words for that triangle.
pub fn show_dropped([p, m, q]: [Id; 3], points: &List, s: &mut SceneBuilder) -> Sentence {
    s.first(|s| {
        s.shade([p, m, q], Role::Removed, Fill::Tint);
        s.path([p, m, q, p], Role::Removed, Pen::Thin);
    });
    s.cross_out(points.iter());
    sentence!("{} {p}, {m}, {q}", Phrase::shape("the triangle", Role::Removed))
}

/// Shows a finished side, and returns the sentence for it. It `is_sure` unless a corner of the
/// polygon may be no vertex.
pub fn show_edge([p, q]: [Id; 2], is_sure: bool, s: &mut SceneBuilder) -> Sentence {
    s.moving(SceneBuilder::TEST_LINE, |s| s.line(p, q, Role::Probe));
    show_outside([p, q], s);
    s.path([p, q], Role::Hull, Pen::Heavy);
    let (verb, edge) =
        (if is_sure { "is" } else { "lies along" }, Phrase::shape("an edge", Role::Hull));
    sentence!("No point is {OUTSIDE} {p}→{q}, so this side {verb} {edge} of the hull.")
}

pub fn tell_split(number: usize, [u, v]: [Id; 2], size: usize, pivot: Pivot, s: &mut SceneBuilder) {
    s.test_line(u, v);
    let (number, points) = (grouped(number), counted(size, "point"));
    s.say(match pivot {
        _ if size == 0 => sentence!("SPLIT {number} has no points to check against {u}→{v}."),
        Pivot::Af => sentence!("SPLIT {number} checks all the others, {points}, against {u}→{v}."),
        Pivot::Pm => sentence!(
            "SPLIT {number} checks the rest of S, {points}, against the first new side, {u}→{v}."
        ),
        Pivot::Mq => sentence!(
            "SPLIT {number} checks what was right of the first new side, {points}, against the \
             second, {u}→{v}."
        ),
    });
}

/// `standing` is given only on a side whose extreme is wanted, and `next_side` if R will be split
/// by it.
pub fn tell_placed(
    r: Id,
    [u, v]: [Id; 2],
    turn: Turn,
    standing: Option<Standing>,
    rival: Option<Id>,
    next_side: Option<[Id; 2]>,
    s: &mut SceneBuilder,
) {
    s.turn_test(u, v, r, turn);
    let (subset, along) = match turn {
        Turn::Left => ("L", sentence!("{u}→{v}")),
        Turn::Right => ("R", sentence!("{v}→{u}")),
        Turn::Straight => ("neither subset", Sentence::default()),
    };
    let ranking = match (standing, rival) {
        (None, _) => match next_side.filter(|_| turn == Turn::Right) {
            Some([m, q]) if geometry::turn(s.at(m), s.at(q), s.at(r)) == Turn::Left => {
                sentence!(" It is left of {m}→{q}, so it will end up in S2.")
            }
            Some([m, q]) => sentence!(" It is not left of {m}→{q} either, so it will be dropped."),
            None => Sentence::default(),
        },
        (Some(_), None) => sentence!(" It is the first there, so it is the extreme for now."),
        (Some(standing), Some(best)) => {
            show_distance(best, [u, v], Role::Chain, s);
            show_distance(r, [u, v], Role::Focus, s);
            s.tag(best, "best", Role::Chain);
            let (wins, stays) = ("so it is the new extreme", "which stays the extreme");
            match standing {
                Standing::Nearer => sentence!(" It is nearer to the line than {best}, {stays}."),
                Standing::Farther => sentence!(" It is farther from the line than {best}, {wins}."),
                Standing::WinsTie => {
                    sentence!(" It is as far as {best} and earlier along {along}, {wins}.")
                }
                Standing::LosesTie => sentence!(
                    " It is as far as {best} but not earlier along {along}, so {best} stays the \
                     extreme."
                ),
                Standing::FirstWins => {
                    sentence!(" It is as far as {best}, {stays} only because it was met first.")
                }
            }
        }
    };
    s.say(sentence!(
        "{r} is {} {u}→{v} (cross product {}), so it joins {subset}.{ranking}",
        side_of(turn),
        s.cross(u, v, r)
    ));
}

pub fn tell_split_ends(
    [u, v]: [Id; 2],
    sizes: [u32; 2],
    extremes: [Option<Id>; 2],
    tied: bool,
    s: &mut SceneBuilder,
) {
    s.test_line(u, v);
    extremes.into_iter().flatten().for_each(|id| s.focus(id));
    let [left, right] =
        sizes.map(|size| if size == 0 { "nothing".to_owned() } else { counted(size, "point") });
    let mut text = sentence!("L has {left} left of {u}→{v}, and R has {right} right of it.");
    if sizes == [0, 0] {
        text = sentence!("L and R are both empty.");
    }
    for (subset, extreme) in ["L", "R"].into_iter().zip(extremes) {
        extreme.iter().for_each(|m| text.push(sentence!(" The extreme of {subset} is {m}.")));
    }
    text.push(if tied { " There was a tie for farthest." } else { "" });
    s.say(text);
}

pub fn tell_vertex([p, m, q]: [Id; 3], size: usize, tie: Option<Standing>, s: &mut SceneBuilder) {
    if size > 1 && tie != Some(Standing::FirstWins) {
        ask_for_farthest([p, m, q], tie.is_some(), s);
    }
    show_vertex([p, m, q], s);
    let reason = match tie {
        _ if size == 1 => sentence!("is the only point left of {p}→{q}, so it is a vertex"),
        None => sentence!(
            "is the farthest of the {} left of {p}→{q}, so it is a vertex",
            counted(size, "point")
        ),
        Some(Standing::FirstWins) => sentence!(
            "was met first of the points that are farthest left of {p}→{q}, so it is taken for a \
             vertex, rightly or not"
        ),
        Some(_) => sentence!(
            "ties for farthest left of {p}→{q}, and none as far is earlier along it, so it is a \
             vertex"
        ),
    };
    s.say(sentence!("{m} {reason}. It makes two new sides, {p}→{m} and {m}→{q}."));
}

pub fn tell_dropped(triangle: [Id; 3], points: &List, s: &mut SceneBuilder) {
    let triangle = show_dropped(triangle, points, s);
    s.say(match points.is_empty() {
        true => sentence!("No point is strictly inside {triangle}, so there is nothing to drop."),
        false => sentence!(
            "{} surrounds {}, which cannot be on the hull and will not be looked at again.",
            triangle.capitalised(),
            listed(points.iter())
        ),
    });
}
