//! The claims of `monotone-chain`.

use super::scanning::{SCANNING, stack, turns_left};
use super::*;
use crate::geometry::Point;

pub const MAIN_IDEA: &str = "popped";

pub const GROWTH: &[Growth] = &[Growth::NLogNOnACircle(SIZES), Growth::NLogNForASmallHull];

pub const CLAIMS: Claims = Claims { claims: &[OWN, SCANNING], inputs: &[] };

fn distinct(s: &Statement) -> Vec<Point> {
    let mut points = s.all().to_vec();
    points.sort();
    points.dedup();
    points
}

/// The "lower" or "upper" hull.
fn half(which: &str, points: &[Point]) -> Vec<Point> {
    let ring = hull(points);
    match (0..ring.len()).max_by_key(|&k| ring[k]) {
        Some(last @ 1..) if which == "upper" => [&ring[last..], &ring[..1]].concat(),
        Some(last) => ring[..=last].to_vec(),
        None => ring,
    }
}

/// The list of the current scan, up to and including the point in `slot`.
fn list_up_to(slot: &str, s: &Statement) -> Vec<Point> {
    let mut list = distinct(s);
    if s.so_far("half").len() == 2 {
        list.reverse();
    }
    list.truncate(list.iter().position(|&p| p == s.at(slot)).unwrap() + 1);
    list
}

/// How many points the current scan has pushed.
fn taken(s: &Statement) -> usize {
    s.so_far("pushed").len() - s.so_far("half").len().saturating_sub(1) * distinct(s).len()
}

const OWN: &[Claim] = &[
    claim("There is no point to {:sort|scan}.", |s| s.all().is_empty()),
    claim("{p} is the only distinct point.", |s| distinct(s) == [s.at("p")]),
    claim(
        "In (x, y) order, the {k:n} distinct points make a path that never turns back, so it \
         cannot cross itself.",
        |s| s.panel("P") == distinct(s) && s.number("k") == distinct(s).len() as i64,
    ),
    claim("Repeats are dropped: {copies:list}.", |s| {
        let is_repeated = |p: &Point| s.all().iter().filter(|&other| other == p).count() > 1;
        s.list("copies").iter().all(is_repeated)
            && s.length("copies") == s.all().len() - distinct(s).len()
    }),
    remark("The first scan runs from left to right."),
    claim(
        "Going that way the lower hull turns only left, so any corner that does not is popped.",
        |s| turns_left(&half("lower", s.all())),
    ),
    claim("The first scan has left the lower hull, with {k:n} {:vertex|vertices}.", |s| {
        stack(s) == half("lower", s.all()) && s.number("k") == stack(s).len() as i64
    }),
    remark("The same scan from right to left finds the upper hull."),
    claim("{p} is no vertex of the lower hull, but the second scan will try it again.", |s| {
        !half("lower", s.all()).contains(&s.at("p")) && s.so_far("half").len() == 1
    }),
    claim("{p} stays a vertex of the lower hull.", |s| half("lower", s.all()).contains(&s.at("p"))),
    claim("Both scans have now popped {p}, so it is no vertex.", |s| {
        let is_it = |pop: &&serde_json::Value| s.field(&pop["corner"])[1] == s.at("p");
        s.so_far("popped").iter().filter(is_it).count() == 2 && !s.is_vertex("p")
    }),
    claim("The two stacks meet at their ends.", |s| {
        let (lower, upper) = (s.panel("Lower"), s.panel("Upper"));
        lower.first() == upper.last() && lower.last() == upper.first()
    }),
    claim("This scan has taken no point yet.", |s| taken(s) == 0),
    claim("S is just {p}, the only point taken so far.", |s| {
        stack(s) == list_up_to("p", s) && taken(s) == 1
    }),
    claim("S is the {half:lower|upper} hull of the points from {a} to {b}.", |s| {
        let list = list_up_to("b", s);
        list[0] == s.at("a") && list.len() == taken(s) && stack(s) == half(s.text("half"), &list)
    }),
    claim("S is the start of the {half:lower|upper} hull of the points before {q}.", |s| {
        let list = list_up_to("q", s);
        half(s.text("half"), &list[..list.len() - 1]).starts_with(&stack(s))
    }),
    claim("No point between {top} and {q} in the list is right of {top}→{q}.", |s| {
        let between = &list_up_to("q", s)[list_up_to("top", s).len()..];
        between.iter().all(|&p| side(s.at("top"), s.at("q"), p) >= 0)
    }),
];
