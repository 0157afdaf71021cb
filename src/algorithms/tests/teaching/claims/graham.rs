//! The claims of `graham`.

use super::scanning::{SCANNING, stack, turns_left};
use super::*;
use crate::geometry::Point;

pub const MAIN_IDEA: &str = "popped";

pub const GROWTH: &[Growth] = &[Growth::NLogNOnACircle(SIZES), Growth::NLogNForASmallHull];

pub const CLAIMS: Claims = Claims {
    claims: &[OWN, SCANNING],
    inputs: &["5 3, 5 3, 4 5", "0 0, 2 0, 1 0, 1 1", "0 0, 0 2, 0 1, 0 2, 1 1, 0 0"],
};

fn pivot(s: &Statement) -> Point {
    s.all().iter().copied().min_by(|a, b| a.y.total_cmp(&b.y).then(a.cmp(b))).unwrap()
}

/// Whether points are in order of angle, and then of distance.
fn is_sorted(points: &[Point], s: &Statement) -> bool {
    let distance = |p| squared_distance(pivot(s), p);
    points.is_sorted_by(|&a, &b| match side(pivot(s), a, b) {
        0 => distance(a) <= distance(b),
        sign => sign > 0,
    })
}

/// The pivot and the points pushed so far.
fn scanned(s: &Statement) -> Vec<Point> {
    s.so_far("pushed").iter().flat_map(|push| s.field(&push["q"])).chain([pivot(s)]).collect()
}

/// The point in slot `first` is one of the two that are compared, and is rightly put first.
fn goes_first(s: &Statement) -> bool {
    let other = if s.id("first") == s.id("a") { "b" } else { "a" };
    [s.id("a"), s.id("b")].contains(&s.id("first"))
        && s.at("pivot") == pivot(s)
        && is_sorted(&[s.at("first"), s.at(other)], s)
        && s.at("a") != s.at("b")
}

fn is_one_place(s: &Statement) -> bool {
    hull(s.all()).len() == 1
}

const OWN: &[Claim] = &[
    claim("No point is below {p}, or level with it on its left, so it is a vertex.", |s| {
        s.at("p") == pivot(s) && s.is_vertex("p")
    }),
    remark("Angles are measured round it."),
    claim("Sorting: {a} is at the same place as the pivot, so it goes before {b}.", |s| {
        s.at("a") == pivot(s)
    }),
    claim(
        "Sorting: {b} is {w:left of|right of} the line {pivot}→{a}, so {first} has the smaller \
         angle, and goes first.",
        |s| s.is_on_side("b", "w", "pivot", "a") && goes_first(s),
    ),
    claim(
        "Sorting: {b} is on the line {pivot}→{a}, so their angles are equal, and the nearer, \
         {first}, goes first.",
        |s| s.turn("pivot", "a", "b") == 0 && s.at("b") != pivot(s) && goes_first(s),
    ),
    claim(
        "Sorting: {b} is on the line {pivot}→{a}, and at the same place, so they keep their order.",
        |s| s.at("a") == s.at("b") && s.event()["is_in_order"] == true,
    ),
    claim("Sorting: a merge has put {run:list} in order.", |s| {
        let run = s.list("run");
        is_sorted(&run, s) && s.panel("P").windows(run.len()).any(|part| part == run)
    }),
    claim("There is no other point to scan.", |s| s.all().len() == 1),
    claim("{q} is the only other point, so nothing needed sorting.", |s| {
        s.all().len() == 2 && s.panel("P") == [s.at("q")]
    }),
    claim("The scan will take {k:n} points by angle, counter-clockwise round {p}.", |s| {
        s.number("k") == s.all().len() as i64 - 1
            && s.at("p") == pivot(s)
            && is_sorted(&s.panel("P"), s)
    }),
    claim(
        "Hull vertices come in that order too, so it only has to remove the points between them.",
        |s| {
            let mut path = [vec![pivot(s)], s.panel("P")].concat();
            path.retain(|point| hull(s.all()).contains(point));
            path.dedup();
            is_same_ring(&path, &hull(s.all()))
        },
    ),
    claim("One point at that place is enough.", |s| {
        let corner = s.field(&s.event()["corner"]);
        corner[1] == corner[0] || corner[1] == corner[2]
    }),
    claim("The segment {a}–{b} covers {top}, so it is no vertex.", |s| {
        is_on_segment(s.at("a"), s.at("b"), s.at("top")) && !s.is_vertex("top")
    }),
    claim("The triangle {a}, {b}, {c} covers {top}, so it is no vertex.", |s| {
        place(s.at("top"), &[s.at("a"), s.at("b"), s.at("c")]) != Place::Outside
            && s.turn("a", "b", "c") != 0
            && !s.is_vertex("top")
    }),
    claim("{copy} is popped, since every point is at the pivot's place.", is_one_place),
    claim("No point is left to scan.", |s| scanned(s).len() == s.all().len()),
    claim("There is no point to scan.", |s| s.all().is_empty()),
    claim("The pivot {p} is a vertex, and every angle round it is less than a half turn.", |s| {
        s.at("p") == pivot(s) && s.is_vertex("p")
    }),
    claim("S is the hull of the pivot and the points scanned so far.", |s| {
        let mut ring = stack(s);
        ring.dedup();
        is_same_ring(&ring, &hull(&scanned(s)))
    }),
    claim(
        "S makes only left turns, and the polygon of S and {q} covers every point scanned so far.",
        |s| {
            let (ring, q) = (stack(s), s.at("q"));
            let parts = [&ring[..], &[ring[0], ring[ring.len() - 1], q]];
            let is_covered = |p| parts.iter().any(|part| place(p, part) != Place::Outside);
            turns_left(&ring) && scanned(s).into_iter().all(is_covered)
        },
    ),
    question("Which is the lowest point (the leftmost, in a tie)?", |s| s.clicked() == pivot(s)),
    remark("Compare the points by y, and by x only where y is the same."),
    claim("{a} is lower than {b}.", |s| s.at("a").y < s.at("b").y),
    claim("{a} is level with {b}, and farther left.", |s| {
        s.at("a").y == s.at("b").y && s.at("a").x < s.at("b").x
    }),
];
