//! The claims of gift wrapping, which Jarvis and Chan share.

use super::*;

fn is_farther(s: &Statement) -> bool {
    squared_distance(s.at("p"), s.at("r")) > squared_distance(s.at("p"), s.at("best"))
}

pub const WRAPPING: &[Claim] = &[
    claim("{r} is left of {p}→{best}, on the inner side, so {best} stays the best.", |s| {
        s.turn("p", "best", "r") > 0
    }),
    claim(
        "{r} is right of {p}→{best}, so that edge would leave it out: {r} is the new best.",
        |s| s.turn("p", "best", "r") < 0,
    ),
    claim("{r} is on the line {p}→{best} and farther along, so it is the new best.", |s| {
        s.turn("p", "best", "r") == 0 && is_farther(s)
    }),
    claim("{r} is on the line {p}→{best} but no farther, so {best} stays the best.", |s| {
        s.turn("p", "best", "r") == 0 && !is_farther(s)
    }),
    remark("Compare the points by x, and by y only where x is the same."),
    claim("{a} is farther left than {b}.", |s| s.at("a").x < s.at("b").x),
    claim("{a} is straight below {b}.", |s| {
        s.at("a").x == s.at("b").x && s.at("a").y < s.at("b").y
    }),
    claim("Look for the point that leaves no other on its right, as seen from {p}.", |s| {
        s.is_vertex("p")
    }),
    remark("An edge must lead away from {p}."),
    claim("{r} is on the line {p}→{best}, and farther along.", |s| {
        s.turn("p", "best", "r") == 0 && is_farther(s)
    }),
    claim("{r} is right of {p}→{q}, so that edge would leave it out.", |s| {
        s.turn("p", "q", "r") < 0
    }),
    claim("No vertex has been found.", |s| s.panel("H").is_empty()),
    claim("{start} is a vertex.", |s| s.is_vertex("start")),
    claim("Every point of H is a vertex, and no point is right of an edge of H.", |s| {
        hull(s.all()).starts_with(&s.panel("H"))
    }),
];
