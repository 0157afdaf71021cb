//! The claims of `ordered-hull-polygon`.

use super::clockwise::{ORIENTATION, polygon};
use super::ordered_corners::{candidates, chords, index, is_in_case_5, names_its_chord, subjects};
use super::ordered_guide::GUIDED;
use super::ordered_hull::SHARED;
use super::ordered_moves::MOVES;
use super::*;
use crate::geometry::Point;

/// A boundary that climbs a long chain, comes back outside it by reflex vertices, and so brings a
/// hull vertex to case 5.
macro_rules! doubling_back {
    ($more:literal) => {
        concat!(
            "0 0, 6 14, 9 26, 13 36, 19 46, 27 55, 37 63, 49 69, 64 74, 79 77, 80 78, 79 79, ",
            "63 75, 48 70, 36 64, 26 56, ",
            $more,
            ", 200 100"
        )
    };
}

pub const MAIN_IDEA: &str = "spliced";

pub const GROWTH: &[Growth] = &[Growth::AtMostNLogNOnARing];

pub const CLAIMS: Claims = Claims {
    claims: &[OWN, SHARED, GUIDED, MOVES, ORIENTATION],
    inputs: &[
        "0 0, 1 4, 2 8, 9 9",
        "0 0, 1 5, 2 6, 6 7, 3 8, 9 9",
        "0 0, 1 6, 4 8, 2 5, 6 8, 9 9",
        "0 0, 1 6, 3 6, 6 7, 5 7, 1 8, 9 9",
        "0 0, 1 5, 3 8, 2 6, 3 7, 9 9",
        "0 0, 1 3, 3 4, 2 5, 2 8, 9 9",
        "0 0, 4 7, 5 8, 3 4, 2 3, 9 9",
        doubling_back!("5 51, 6 95"),
        doubling_back!("15 45, 16 95"),
        doubling_back!("21 49, 22 95"),
        doubling_back!("22 51, 23 95"),
        doubling_back!("18 47, 12 37, 8 27, 1 16, 2 95"),
    ],
};

/// The vertex in slot `v`, between its neighbours on the clockwise polygon.
fn with_neighbours(s: &Statement) -> [Point; 3] {
    let laps = polygon(s).repeat(2);
    laps.windows(3).find(|three| three[1] == s.at("v")).unwrap().try_into().unwrap()
}

fn is_convex(s: &Statement) -> bool {
    let [previous, v, next] = with_neighbours(s);
    side(previous, v, next) < 0
}

const OWN: &[Claim] = &[
    remark("P is walked from the start of each chord to its end."),
    remark("Only a convex vertex outside that chord is a candidate."),
    claim(
        "P goes on to {next}, which is {w:side} {previous}→{v}, so {v} is {not:not |}a convex vertex.",
        |s| {
            with_neighbours(s) == ["previous", "v", "next"].map(|slot| s.at(slot))
                && s.is_on_side("next", "w", "previous", "v")
                && s.text("not").is_empty() == is_convex(s)
        },
    ),
    claim(
        "{v} is a convex vertex outside the chord {a}→{b}, so it is a candidate of corner {corner:*}.",
        |s| is_convex(s) && names_its_chord(s) && s.turn("a", "b", "v") > 0,
    ),
    claim("P is not convex at {v}, so it cannot be a hull vertex.", |s| {
        !is_convex(s) && !s.is_vertex("v")
    }),
    claim("{v} is not outside the chord {a}→{b}, so it cannot be a hull vertex.", |s| {
        chords(s).contains(&[s.at("a"), s.at("b")])
            && s.turn("a", "b", "v") <= 0
            && !s.is_vertex("v")
    }),
    claim(
        "As published, {v} is rejected with no further test: the paper claims that a vertex in case \
         5 is never in the Active-Region.",
        |s| s.trace.caveat.is_some() && is_in_case_5(s),
    ),
    // The guided stride.
    claim("The boundary is walked from {a} to {b}.", |s| {
        chords(s).contains(&[s.at("a"), s.at("b")])
    }),
    claim("{v} is a convex vertex outside their chord, so it is a candidate.", |s| {
        let corner = s.event()["corner"].as_u64().unwrap() as usize;
        is_convex(s) && candidates(s, corner).contains(&s.at("v"))
    }),
    claim("The boundary turns left at {v}, a reflex vertex.", |s| {
        let [previous, v, next] = with_neighbours(s);
        side(previous, v, next) > 0
    }),
    claim("The boundary goes straight on at {v}.", |s| {
        let [previous, v, next] = with_neighbours(s);
        is_on_segment(previous, next, v)
    }),
    claim("Only a convex vertex can be a hull vertex, so {v} is discarded.", |s| {
        !is_convex(s) && !s.is_vertex("v")
    }),
    claim(
        "{k:n} {:vertex is|vertices are} not convex or not outside the chord, so {:it is|they are} \
         discarded.",
        |s| {
            let passed = subjects(s, &s.in_stretch("no-candidate"));
            let is_candidate = |p| (0..4).any(|corner| candidates(s, corner).contains(p));
            passed.len() == index(s, "k") && !passed.iter().any(is_candidate)
        },
    ),
    claim("{v} is beside the chain, and not outside its last solid edge.", is_in_case_5),
    claim("The paper claims that such a vertex never joins, so it rejects {v} untested.", |s| {
        s.trace.caveat.is_some() && is_in_case_5(s)
    }),
];
