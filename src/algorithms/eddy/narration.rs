//! The sentences of CONVEX, each with its picture.

use super::events::{Pivot, Standing};
use super::exercises::{ask_for_farthest, show_distance};
use crate::geometry::{self, Id, Turn};
use crate::scene::text::{counted, grouped};
use crate::scene::{Fill, Role};
use crate::scene::{Sentence, listed, sentence};
use crate::trace::{List, SceneBuilder, side_of};

fn show_line([u, v]: [Id; 2], s: &mut SceneBuilder) {
    s.line(u, v, Role::Probe);
    s.arrow(u, v, Role::Probe);
}

pub fn tell_split(number: usize, [u, v]: [Id; 2], size: usize, pivot: Pivot, s: &mut SceneBuilder) {
    show_line([u, v], s);
    let (number, points) = (grouped(number), counted(size, "point"));
    s.say(match pivot {
        _ if size == 0 => sentence!("SPLIT {number} has no points to check against {u}→{v}."),
        Pivot::Af => sentence!("SPLIT {number} checks all but A and F, {points}, against {u}→{v}."),
        Pivot::Pm => sentence!(
            "SPLIT {number} checks S without M, {points}, against the first new side, {u}→{v}."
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
    show_line([u, v], s);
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
    s.arrow(p, q, Role::Probe);
    s.tag(p, "P", Role::Chain);
    s.tag(q, "Q", Role::Chain);
    if size > 1 && tie != Some(Standing::FirstWins) {
        ask_for_farthest([p, m, q], tie.is_some(), s);
    }
    s.shade([p, m, q], Role::Focus, Fill::Tint);
    show_distance(m, [p, q], Role::Focus, s);
    s.focus(m);
    s.tag(m, "M", Role::Focus);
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
    s.say(sentence!("M = {m} {reason}. It makes two new sides, P→M and M→Q."));
}

pub fn tell_dropped([p, m, q]: [Id; 3], points: &List, s: &mut SceneBuilder) {
    s.shade([p, m, q], Role::Removed, Fill::Tint);
    s.cross_out(points.iter());
    s.say(match points.is_empty() {
        true => sentence!(
            "No point is strictly inside the triangle {p}, {m}, {q}, so there is nothing to drop."
        ),
        false => sentence!(
            "The triangle {p}, {m}, {q} surrounds {}, which cannot be on the hull and will not be \
             looked at again.",
            listed(points.iter())
        ),
    });
}
