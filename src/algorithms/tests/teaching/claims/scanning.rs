//! The claims of the stack scan, which Graham, Andrew and Sklansky share.

use super::*;
use crate::geometry::Point;
use crate::scene::{Body, Container};

/// The stack that is in use: the last on the screen that holds anything.
pub fn stack(s: &Statement) -> Vec<Point> {
    let mut stacks = s.scene.panels.iter().filter_map(|panel| match &panel.body {
        Body::Points { layout: Container::Stack, ids, .. } => Some(s.points_of(ids.iter())),
        _ => None,
    });
    stacks.rfind(|stack| !stack.is_empty()).unwrap_or_default()
}

pub fn turns_left(path: &[Point]) -> bool {
    path.windows(3).all(|corner| side(corner[0], corner[1], corner[2]) > 0)
}

fn corner(s: &Statement) -> [Point; 3] {
    ["second", "top", "q"].map(|slot| s.at(slot))
}

/// The corner that is named is the top of the stack, as it is or as it was before a pop.
fn is_at_top(s: &Statement, is_popped: bool) -> bool {
    stack(s).ends_with(&corner(s)[..if is_popped { 1 } else { 2 }])
}

fn are_twins(s: &Statement) -> bool {
    s.id("top") != s.id("twin") && s.at("top") == s.at("twin")
}

/// The points in slot `pushed` are all that the stretch has pushed, and it has popped none.
fn are_all_pushed(s: &Statement) -> bool {
    let pushed = Vec::from_iter(s.in_stretch("pushed").iter().flat_map(|push| s.field(&push["q"])));
    (s.length("pushed"), s.text("are") == "is") == (pushed.len(), pushed.len() == 1)
        && pushed.starts_with(&s.list("pushed"))
        && stack(s).ends_with(&pushed)
        && s.in_stretch("popped").is_empty()
}

pub const SCANNING: &[Claim] = &[
    claim("{pushed:list} {are:is|are} pushed on the stack.", are_all_pushed),
    claim("{pushed:list} {are:is|are} pushed, and the stack turns only left.", |s| {
        are_all_pushed(s) && turns_left(&stack(s))
    }),
    claim("{q} is pushed: {second}→{top}→{q} turns left, as the whole stack does.", |s| {
        stack(s).ends_with(&corner(s)) && turns_left(&stack(s))
    }),
    claim("{q} is pushed: with only {top} on the stack, there is no turn to test.", |s| {
        stack(s) == [s.at("top"), s.at("q")]
    }),
    claim("{q} comes first, so it starts the stack.", |s| stack(s) == [s.at("q")]),
    claim(
        "{second}→{top}→{q} turns left, so {top} is a convex corner, and stays for now.",
        |s| s.turn("second", "top", "q") > 0 && is_at_top(s, false),
    ),
    claim("{second}→{top}→{q} turns right, so {top} is a dent.", |s| {
        s.turn("second", "top", "q") < 0 && is_at_top(s, false)
    }),
    claim("{second}, {top} and {q} are on one line, so there is no left turn at {top}.", |s| {
        s.turn("second", "top", "q") == 0 && is_at_top(s, false)
    }),
    claim("{top} is at the same place as {twin}, so there is no left turn at {top}.", are_twins),
    claim("{second}→{top}→{q} turns right, so {top} is popped from the stack.", |s| {
        s.turn("second", "top", "q") < 0 && is_at_top(s, true)
    }),
    claim("{second}, {top} and {q} are on one line, so {top} is popped from the stack.", |s| {
        s.turn("second", "top", "q") == 0 && is_at_top(s, true)
    }),
    claim("{top} is at the same place as {twin}, so {top} is popped from the stack.", are_twins),
    question("The stack ends with {second} and {top}. The next point is {q}. What happens?", |s| {
        let [verb, slot] =
            if s.turn("second", "top", "q") > 0 { ["Push", "q"] } else { ["Pop", "top"] };
        is_at_top(s, false) && s.chosen() == format!("{verb} {}", s.text(slot))
    }),
    claim("Walk from {second} to {top}, and on to {q}.", |s| is_at_top(s, false)),
    claim("Only a left turn lets {top} stay.", |s| stack(s).last() == Some(&s.at("top"))),
];
