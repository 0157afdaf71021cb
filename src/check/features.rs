//! The ways in which an input is degenerate.

use super::whole;
use crate::algorithms::convex_hull;
use crate::geometry::Point;
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Features {
    /// Fewer than three places.
    pub few: bool,
    /// Three places or more, all on one line.
    pub flat: bool,
    pub duplicates: bool,
    /// Three places on one line.
    pub collinear: bool,
    /// Two places with the same x, and two with the same y.
    pub ties: [bool; 2],
}

impl Features {
    pub const NONE: Self =
        Self { few: false, flat: false, duplicates: false, collinear: false, ties: [false; 2] };

    pub fn of(points: &[Point]) -> Self {
        let places = Vec::from_iter(BTreeSet::from_iter(points.iter().copied()));
        let few = places.len() < 3;
        let values = |axis: usize| BTreeSet::from_iter(places.iter().map(|&p| whole(p)[axis]));
        Self {
            few,
            flat: !few && convex_hull(&places).len() < 3,
            duplicates: places.len() < points.len(),
            collinear: (2..places.len()).any(|k| lines_up(places[k], &places[..k])),
            ties: [0, 1].map(|axis| values(axis).len() < places.len()),
        }
    }

    /// Whether `other` has all of these too.
    pub fn are_among(self, other: Self) -> bool {
        let all = |f: Self| [f.few, f.flat, f.duplicates, f.collinear, f.ties[0], f.ties[1]];
        all(self).into_iter().zip(all(other)).all(|(here, there)| there || !here)
    }
}

/// `points` in their order, without the duplicates.
pub fn once_each(points: &[Point]) -> Vec<Point> {
    let mut seen = BTreeSet::new();
    points.iter().copied().filter(|&point| seen.insert(point)).collect()
}

/// Those of `points` that can be taken, one after another, without leaving general position.
pub fn in_general_position(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let mut taken: Vec<Point> = Vec::new();
    for point in points {
        if taken.iter().all(|old| old.x != point.x && old.y != point.y) && !lines_up(point, &taken)
        {
            taken.push(point);
        }
    }
    taken
}

/// Whether `point` is on one line with two of `others`, none of which is at its place.
fn lines_up(point: Point, others: &[Point]) -> bool {
    let mut directions = BTreeSet::new();
    !others.iter().all(|&other| {
        let [[x, y], [to_x, to_y]] = [point.min(other), point.max(other)].map(whole);
        let unit = gcd(to_x - x, to_y - y).max(1);
        directions.insert(((to_x - x) / unit, (to_y - y) / unit))
    })
}

pub fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}
