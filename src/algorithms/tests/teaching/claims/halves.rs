//! The claims that Kirkpatrick–Seidel and Bhattacharya–Sen share.

use super::polygon_so_far::*;
use super::*;
use crate::algorithms::testing::cross;
use crate::geometry::Point;
use crate::scene::Role;
use serde_json::Value;

pub fn latest(s: &Statement, kind: &str) -> Value {
    s.so_far(kind).pop().unwrap()
}

pub fn two(s: &Statement, value: &Value) -> [Point; 2] {
    s.field(value).try_into().unwrap()
}

fn is_upper(s: &Statement) -> bool {
    s.so_far("half").len() == 1
}

/// Whether `p` comes before `q` in the half in hand.
pub fn is_before(s: &Statement, p: Point, q: Point) -> bool {
    if is_upper(s) { p < q } else { q < p }
}

pub fn is_between(s: &Statement, p: Point, middle: Point, q: Point) -> bool {
    is_before(s, p, middle) && is_before(s, middle, q)
}

pub fn gap_ends(s: &Statement) -> [Point; 2] {
    two(s, &latest(s, "gap")["ends"])
}

/// The points that are drawn as part of the work in hand.
pub fn lit(s: &Statement) -> Vec<Point> {
    s.drawn_as(|role| role == Role::Candidate)
}

pub fn pair_k(s: &Statement) -> [Point; 2] {
    two(s, &latest(s, "paired")["slope"])
}

/// The pairs of this round, if they are `count`, hold K = `a`–`b`, and take up all of `points`
/// but the singles.
pub fn pairs_of(s: &Statement, count: usize, points: &[Point]) -> Option<Vec<[Point; 2]>> {
    let paired = s.field(&s.event()["pairs"]);
    let pairs = paired.as_chunks().0.to_vec();
    let repeats = s.trace.fields(s.step - 1)["copies"].as_array().map_or(0, Vec::len);
    let is_right = pairs.len() == count
        && count == (points.len() - repeats) / 2
        && pairs.contains(&[s.at("a"), s.at("b")])
        && pairs.iter().all(|&[p, q]| is_before(s, p, q))
        && paired.iter().all(|point| points.contains(point));
    is_right.then_some(pairs)
}

/// The places among `points` that are farthest left of K, the earliest first.
pub fn farthest_out(s: &Statement, points: &[Point]) -> Vec<Point> {
    let [a, b] = pair_k(s);
    let is_farthest = |&p: &Point| points.iter().all(|&other| cross(a, b, p, other) <= 0);
    let mut farthest: Vec<Point> = points.iter().copied().filter(is_farthest).collect();
    farthest.sort_unstable();
    farthest.dedup();
    if !is_upper(s) {
        farthest.reverse();
    }
    farthest
}

/// Whether the line is parallel to K, and the side that it comes from is K's left.
pub fn slides_from_outside(s: &Statement) -> bool {
    let [a, b] = [s.at("a"), s.at("b")];
    let is_outside = match s.text("from") {
        "above" => a.x < b.x,
        "below" => a.x > b.x,
        "the left" => a.x == b.x && a.y < b.y,
        _ => a.x == b.x && a.y > b.y,
    };
    is_outside && [a, b] == pair_k(s)
}

/// Whether the choice that is being tried prunes just `pruned`.
pub fn prunes(s: &Statement, pruned: Option<&str>) -> bool {
    s.chosen() == pruned.map_or("Keep both".to_owned(), |slot| format!("Prune {}", s.text(slot)))
}

/// Whether `p` and `q` are vertices, and every vertex between them is among the lit points.
fn is_gap(s: &Statement) -> bool {
    let (points, is_in_gap) = (lit(s), |v: &Point| left_of(s, "p", "q").contains(v));
    s.is_vertex("p")
        && s.is_vertex("q")
        && points.iter().all(|&r| is_between(s, s.at("p"), r, s.at("q")))
        && hull(s.all()).into_iter().filter(is_in_gap).all(|v| points.contains(&v))
}

fn has_candidates(s: &Statement) -> bool {
    lit(s).len() == s.number("k") as usize
}

pub const HALVES: &[Claim] = &[
    claim("On {a}→{f}, and so dropped: {all:list}.", |s| {
        let others =
            (0..s.all().len()).filter(|&k| k != s.id("a").index() && k != s.id("f").index());
        let on_line = others.map(|k| s.all()[k]).filter(|&p| side(s.at("a"), s.at("f"), p) == 0);
        lists(s, "all", &on_line.collect::<Vec<_>>())
    }),
    claim("In this half, “before” means {sense:earlier|later} in (x, y) order.", |s| {
        is_upper(s) == (s.text("sense") == "earlier")
    }),
    claim(
        "The gap between the vertices {p} and {q} has {k:n} {:point|points} in question: \
         {all:list}.",
        |s| is_gap(s) && has_candidates(s) && lists(s, "all", &lit(s)),
    ),
    claim("No point remains in the gap from {p} to {q}, so they make an edge.", |s| {
        is_edge(s.at("p"), s.at("q"), s.all())
    }),
    claim(
        "Two points that coincide have no slope, and one of them is enough, so the repeats are \
         left out: {all:list}.",
        |s| s.list("all").iter().all(|repeat| lit(s).contains(repeat)),
    ),
    claim(
        "A line parallel to K = {a}–{b} slides in from {from:above|below|the left|the right}.",
        slides_from_outside,
    ),
    remark(
        "Keep the slope, and move the line outwards until it is about to leave the last point that \
         counts.",
    ),
    remark("The ends of the gap count too, unless they are pruned."),
    claim("{first} is farther out than {r}, so it is met sooner.", |s| {
        farthest_out(s, &[s.at("first"), s.at("r")]) == [s.at("first")]
            && s.at("first") != s.at("r")
    }),
    claim("{first} is as far out as {r}, and earlier.", |s| {
        farthest_out(s, &[s.at("first"), s.at("r")]) == [s.at("first"), s.at("r")]
    }),
    claim("No gap is left.", |s| {
        let mut found = s.panel("Vertices found");
        found.reverse();
        is_same_ring(&found, &hull(s.all()))
    }),
    claim(
        "The {half:upper|lower} hull from {p} to {q} is still unknown, and is called a gap.",
        |s| is_gap(s) && is_upper(s) == (s.text("half") == "upper"),
    ),
    claim("It has {k:n} {:candidate|candidates} for its vertices.", has_candidates),
    claim("The next gap is from {p} to {q}, with {k:n} {:candidate|candidates}.", |s| {
        is_gap(s) && has_candidates(s)
    }),
    claim(
        "The next gap is the lower hull, from {p} to {q}, with {k:n} {:candidate|candidates}.",
        |s| {
            is_gap(s)
                && has_candidates(s)
                && s.all().iter().all(|r| (s.at("q")..=s.at("p")).contains(r))
        },
    ),
];
