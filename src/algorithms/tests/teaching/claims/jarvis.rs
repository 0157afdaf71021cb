//! The claims of `jarvis`.

use super::*;

pub const MAIN_IDEA: &str = "tested";

pub const GROWTH: &[Growth] =
    &[Growth::QuadraticOnACircle, Growth::LinearForASmallHull(200), Growth::LinearInH];

pub const CLAIMS: Claims =
    Claims { claims: &[OWN, wrapping::WRAPPING], inputs: &["0 1, 0 0, 0 2, 1 1"] };

/// The vertex after the one in slot `p`, counter-clockwise.
fn successor(s: &Statement) -> Option<crate::geometry::Point> {
    let ring = hull(s.all());
    ring.iter().position(|&vertex| vertex == s.at("p")).map(|k| ring[(k + 1) % ring.len()])
}

const OWN: &[Claim] = &[
    claim("No point is farther left than {p}, or straight below it, so it is a vertex.", |s| {
        s.all().iter().all(|&other| other >= s.at("p")) && s.is_vertex("p")
    }),
    remark("The march starts there."),
    claim(
        "Any point will do as a first guess at the vertex after {p}, so the pass starts with {q}.",
        |s| s.is_vertex("p") && s.at("p") != s.at("q"),
    ),
    claim("{q} is the best of the whole pass: no point is right of {p}→{q}.", |s| {
        successor(s) == Some(s.at("q"))
    }),
    claim("So that is an edge, and {end:it closes the hull|the march moves on}.", |s| {
        let closes = s.field(&s.event()["q"]) == hull(s.all())[..1];
        closes == (s.text("end") == "it closes the hull")
    }),
    claim("After every point has been tested, no point is right of the line {p}→{q}.", |s| {
        successor(s) == Some(s.at("q"))
    }),
    claim("The next pass turns the line about {p} until it meets {q}.", |s| {
        successor(s) == Some(s.at("q"))
    }),
    claim("So {q} {end:closes the hull|is the next vertex}.", |s| {
        s.is_vertex("q") && (s.at("q") == hull(s.all())[0]) == (s.text("end") == "closes the hull")
    }),
    claim("The march is back where it began.", |s| s.panel("H") == hull(s.all())),
    claim("There is nowhere else to go.", |s| hull(s.all()).len() == 1),
    claim("No point that this pass has looked at is right of {p}→{best}.", |s| {
        let pass = s.so_far("tested").into_iter().filter(|test| s.field(&test["p"]) == [s.at("p")]);
        let mut seen = pass.flat_map(|test| [s.field(&test["best"])[0], s.field(&test["r"])[0]]);
        seen.all(|point| side(s.at("p"), s.at("best"), point) >= 0)
    }),
    question("Which is the leftmost point (the lowest, in a tie)?", |s| {
        s.all().iter().all(|&other| other >= s.clicked())
    }),
    question("Going counter-clockwise, which vertex follows {p}?", |s| {
        successor(s) == Some(s.clicked())
    }),
];
