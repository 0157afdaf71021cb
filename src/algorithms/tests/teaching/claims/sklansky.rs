//! The claims of `sklansky`.

use super::scanning::{SCANNING, stack, turns_left};
use super::*;
use crate::geometry::Point;

pub const MAIN_IDEA: &str = "popped";

pub const GROWTH: &[Growth] = &[Growth::LinearOnPolygons];

pub const CLAIMS: Claims =
    Claims { claims: &[OWN, SCANNING], inputs: &["0 2, 2 0, 4 4, 2 1, 1 2, 3 3"] };

/// The input without equal neighbours.
fn ring(s: &Statement) -> Vec<Point> {
    let all = s.all();
    (0..all.len()).filter(|&k| all[k] != all[(k + 1) % all.len()]).map(|k| all[k]).collect()
}

/// By the shoelace formula, which is exact for whole coordinates.
fn is_clockwise(ring: &[Point]) -> bool {
    let next = ring.iter().cycle().skip(1);
    ring.iter().zip(next).map(|(a, b)| a.x * b.y - a.y * b.x).sum::<f64>() < 0.0
}

const OWN: &[Claim] = &[
    claim("There is no boundary to walk.", |s| hull(s.all()).len() < 2),
    claim(
        "P starts at {p}, the first vertex in (x, y) order, and follows the \
         boundary{how: backwards, since it was given clockwise|}.",
        |s| {
            let (mut given, walked) = (ring(s), s.panel("P"));
            let is_backwards = is_clockwise(&given);
            if is_backwards {
                given.reverse();
            }
            is_backwards != s.text("how").is_empty()
                && is_same_ring(&given, &walked)
                && [walked[0], hull(s.all())[0]] == [s.at("p"); 2]
        },
    ),
    remark("Nothing is sorted."),
    claim("Every point is at {p}'s place, so that is the whole hull.", |s| {
        hull(s.all()) == [s.at("p")]
    }),
    claim("The ring is on one line, so only its ends {a} and {b} count.", |s| {
        hull(s.all()) == [s.at("a"), s.at("b")]
    }),
    claim("The scan trusts, without a test, that the shortcut {a}→{b} crosses nothing.", |s| {
        let corner = s.field(&s.event()["corner"]);
        [corner[0], corner[2]] == [s.at("a"), s.at("b")]
    }),
    claim("No vertex is left to scan.", |s| {
        hull(s.all()).len() < 3 || s.so_far("pushed").len() == ring(s).len() + 1
    }),
    claim("S has no corner yet.", |s| stack(s).len() < 3),
    claim("S turns left at every corner.", |s| turns_left(&stack(s))),
    claim("Yet its edges {a}→{b} and {c}→{d} cross.", |s| {
        let is_edge = |from, to| stack(s).windows(2).any(|edge| edge == [s.at(from), s.at(to)]);
        is_edge("a", "b")
            && is_edge("c", "d")
            && s.turn("a", "b", "c") * s.turn("a", "b", "d") < 0
            && s.turn("c", "d", "a") * s.turn("c", "d", "b") < 0
    }),
];
