//! What the methods that walk clockwise share.

use super::*;
use crate::geometry::Point;
use crate::scene::{Role, Shape};

/// Twice the area of the input, read as a polygon: positive if it runs counter-clockwise.
fn area(s: &Statement) -> f64 {
    let edges = s.all().iter().zip(s.all().iter().cycle().skip(1));
    edges.map(|(a, b)| a.x * b.y - a.y * b.x).sum()
}

/// P: the input without equal neighbours, clockwise from its smallest point.
pub fn polygon(s: &Statement) -> Vec<Point> {
    let mut ring = s.all().to_vec();
    ring.dedup();
    if ring.len() > 1 && ring.first() == ring.last() {
        ring.pop();
    }
    if area(s) > 0.0 {
        ring.reverse();
    }
    starting_at(ring.iter().copied().min(), ring)
}

/// The hull of `points`, clockwise from `first`.
pub fn clockwise_hull(first: Point, points: &[Point]) -> Vec<Point> {
    starting_at(Some(first), hull(points).into_iter().rev().collect())
}

fn starting_at(first: Option<Point>, mut ring: Vec<Point>) -> Vec<Point> {
    let place = ring.iter().position(|&p| Some(p) == first);
    ring.rotate_left(place.unwrap_or(0));
    ring
}

/// The rings that the invariant draws, without repeats.
pub fn invariant_rings(s: &Statement) -> Vec<Vec<Point>> {
    let ring = |shape: &Shape| match shape {
        Shape::Chain { ids, closed: true, role: Role::Invariant, .. } => {
            let mut ring = s.points_of(ids.iter());
            ring.dedup();
            Some(ring)
        }
        _ => None,
    };
    s.scene.shapes().filter_map(ring).collect()
}

/// Whether the list in a slot names `points`, or the first few and how many more there are.
pub fn lists(s: &Statement, slot: &str, points: &[Point]) -> bool {
    let more = s.text(slot).strip_suffix(" more").and_then(|text| text.rsplit(' ').next());
    let (named, more) = (s.list(slot), more.map_or(0, |more| more.parse().unwrap()));
    points.starts_with(&named) && named.len() + more == points.len()
}

/// Whether slot `value` is, to four digits, the cross product for `c` and the line `a`→`b`.
pub fn is_cross_product(s: &Statement, value: &str, slots: [&str; 3]) -> bool {
    let [a, b, c] = slots.map(|slot| s.at(slot));
    let exact = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    let shown: f64 = s.text(value).replace('−', "-").parse().unwrap();
    (shown - exact).abs() <= exact.abs() / 1000.0
}

/// −1, 0 or 1, for the "< 0", "= 0" or "> 0" in a slot.
pub fn sign(s: &Statement, slot: &str) -> i32 {
    ["< 0", "= 0", "> 0"].iter().position(|&text| text == s.text(slot)).unwrap() as i32 - 1
}

pub const ORIENTATION: &[Claim] = &[
    claim("There is no polygon to walk.", |s| s.all().is_empty()),
    claim("The polygon has no area, so either direction will do.", |s| hull(s.all()).len() < 3),
    claim("The polygon turns {way:left|right} at {p}, its leftmost vertex.", |s| {
        let turns = if s.text("way") == "left" { area(s) > 0.0 } else { area(s) < 0.0 };
        turns && s.all().iter().all(|&other| other >= s.at("p"))
    }),
    claim("So it runs clockwise.", |s| area(s) < 0.0),
    claim("So it ran counter-clockwise, and is now reversed.", |s| {
        area(s) > 0.0 && s.field(&s.event()["ring"]) == polygon(s)
    }),
    claim("A walk round P meets all the hull's vertices, in clockwise order.", |s| {
        let ring = invariant_rings(s).concat();
        let vertices = ring.first().map_or(Vec::new(), |&first| clockwise_hull(first, s.all()));
        let mut walk = ring.iter();
        ring == polygon(s) && vertices.iter().all(|vertex| walk.any(|met| met == vertex))
    }),
];
