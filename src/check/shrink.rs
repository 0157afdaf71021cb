//! Cutting a failing input down to the fewest and smallest points that fail in the same way.
//!
//! An input never becomes degenerate in a new way, or it could slide from one mistake to another.

use super::features::{Features, gcd};
use super::{CheckError, Subject, Trial, at, families, mapped, reach, whole};
use crate::geometry::{Point, exact_cross};
use crate::platform::Instant;
use std::collections::BTreeSet;
use std::time::Duration;

/// When to stop taking points out, and when to stop making them smaller.
const PATIENCE: [Duration; 2] = [Duration::from_secs(25), Duration::from_secs(12)];
const MOST_RUNS: usize = 250;

pub fn shrink(subject: &mut Subject, found: Trial) -> Result<Trial, CheckError> {
    if found.points == families::triangle() {
        return Ok(found);
    }
    let (points, start) = (found.points.clone(), Instant::now());
    let mut shrinker = Shrinker {
        features: Features::of(&points),
        tried: BTreeSet::new(),
        earlier: Vec::new(),
        best: found,
        start,
        subject,
    };
    shrinker.take_points_out()?;
    while shrinker.make_smaller()? {
        shrinker.take_points_out()?;
    }
    shrinker.confirmed()
}

struct Shrinker<'a, 'b> {
    subject: &'a mut Subject<'b>,
    best: Trial,
    /// The inputs that were the best before it.
    earlier: Vec<Vec<Point>>,
    features: Features,
    tried: BTreeSet<Vec<Point>>,
    start: Instant,
}

impl Shrinker<'_, '_> {
    /// Takes `points` as the best so far, if they fail as it does.
    fn accepts(&mut self, points: Vec<Point>, patience: Duration) -> Result<bool, CheckError> {
        if self.start.elapsed() > patience || self.tried.len() >= MOST_RUNS {
            return Ok(false);
        }
        let features = Features::of(&points);
        let is_fit = features.are_among(self.features) && self.subject.contract.admits(&points);
        if !is_fit || !self.tried.insert(points.clone()) {
            return Ok(false);
        }
        let trial = match self.best.has_timed_out() {
            true => self.subject.try_briefly(&points)?,
            false => self.subject.try_once(&points)?,
        };
        // A lost vertex is the plainest harm, so it is not traded for another.
        let loses = |trial: &Trial| trial.differences().is_some_and(|found| !found.lost.is_empty());
        let is_alike = trial.kind() == self.best.kind() && (loses(&trial) || !loses(&self.best));
        if is_alike {
            self.earlier.push(std::mem::replace(&mut self.best, trial).points);
            self.features = features;
        }
        Ok(is_alike)
    }

    /// Takes out halves, then quarters, and at last single points until none can go.
    fn take_points_out(&mut self) -> Result<(), CheckError> {
        let mut length = self.best.points.len().div_ceil(2);
        loop {
            let (mut from, before) = (0, self.best.points.len());
            while from < self.best.points.len() {
                let mut rest = self.best.points.clone();
                rest.drain(from..rest.len().min(from + length));
                if !self.accepts(rest, PATIENCE[0])? {
                    from += length;
                }
            }
            if length == 1 && self.best.points.len() == before {
                return Ok(());
            }
            length = length.div_ceil(2);
        }
    }

    /// Returns whether any coordinate became smaller.
    fn make_smaller(&mut self) -> Result<bool, CheckError> {
        let before = self.earlier.len();
        while self.accepts_one_of(reshaped(&self.best.points))? {}
        for place in 0..self.best.points.len().min(families::SMALL) {
            while self.accepts_one_of(nudged(&self.best.points, place))? {}
        }
        Ok(self.earlier.len() > before)
    }

    fn accepts_one_of(&mut self, candidates: Vec<Vec<Point>>) -> Result<bool, CheckError> {
        let (heaviest, thinnest) = (weight(&self.best.points), plainness(&self.best.points));
        for points in candidates {
            let is_better = weight(&points) < heaviest && plainness(&points) >= thinnest;
            if is_better && self.accepts(points, PATIENCE[1])? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// A brief wait can mistake a slow run for an endless one, so the result gets the whole time.
    fn confirmed(self) -> Result<Trial, CheckError> {
        if self.best.has_timed_out() {
            let latest_first = [&self.best.points].into_iter().chain(self.earlier.iter().rev());
            for points in latest_first {
                let trial = self.subject.try_once(points)?;
                if trial.kind() == self.best.kind() {
                    return Ok(trial);
                }
            }
        }
        Ok(self.best)
    }
}

/// What shrinking lessens. A negative number is a little harder to read than a positive one.
fn weight(points: &[Point]) -> i64 {
    points.iter().flat_map(|&point| whole(point)).map(|v| if v < 0 { -3 * v } else { v }).sum()
}

/// How easily the turns of a few small points can be seen, up to what is enough. Shrinking must not
/// leave a sliver. It is the least cross product other than 0, as a share of the square they span.
fn plainness(points: &[Point]) -> f64 {
    const ENOUGH: f64 = 1.0 / 16.0;
    let side = reach(&at_origin(points)).max(1) as f64;
    if points.len() > 8 || side > 1000.0 {
        return 0.0;
    }
    let pairs = points.iter().flat_map(|&a| points.iter().map(move |&b| (a, b)));
    let crosses = pairs.flat_map(|(a, b)| points.iter().map(move |&c| exact_cross(a, b, a, c)));
    crosses.filter(|&cross| cross > 0.0).map(|cross| cross / side / side).fold(ENOUGH, f64::min)
}

/// The same points moved, so that the least x and the least y are 0.
fn at_origin(points: &[Point]) -> Vec<Point> {
    let least = |axis: usize| points.iter().map(|&point| whole(point)[axis]).min().unwrap_or(0);
    let [left, bottom] = [0, 1].map(least);
    mapped(points, |x, y| [x - left, y - bottom])
}

/// The smallest whole points that have the same turns and the same ties, by moving and scaling.
pub fn smallest_likeness(points: &[Point]) -> Vec<Point> {
    let moved = at_origin(points);
    let unit = |axis: usize| moved.iter().fold(0, |unit, &p| gcd(unit, whole(p)[axis])).max(1);
    let [across, up] = [0, 1].map(unit);
    mapped(&moved, |x, y| [x / across, y / up])
}

/// Smaller likenesses of all the points, the boldest first.
fn reshaped(points: &[Point]) -> Vec<Vec<Point>> {
    let moved = at_origin(points);
    let values = [0, 1].map(|axis| BTreeSet::from_iter(moved.iter().map(|&p| whole(p)[axis])));
    let rank = |axis: usize, value: i64| values[axis].range(..value).count() as i64;
    let size = reach(&moved).max(1);
    let scaled = |to: i64, unit: i64| {
        mapped(&moved, |x, y| [x, y].map(|v| (v * (to / unit) + size / 2) / size * unit))
    };
    let mut all = vec![mapped(&moved, |x, y| [rank(0, x), rank(1, y)])];
    all.extend([5, 8, 12, 20, 100].map(|to| scaled(to, 1)));
    // Products first overflow about here, and round numbers are easier to work with.
    all.extend([50, 60, 70, 80, 100, 150, 200, 300, 500].map(|to| scaled(1000 * to, 10_000)));
    all.extend([scaled(size / 10, 1), scaled(size / 2, 1)]);
    all.push(smallest_likeness(points));
    // A shear keeps every cross product as it is.
    all.push(at_origin(&mapped(&moved, |x, y| [x - y, y])));
    all.push(at_origin(&mapped(&moved, |x, y| [x, y - x])));
    all.push(moved);
    all
}

/// The points, with one coordinate of the one at `place` nearer to 0.
fn nudged(points: &[Point], place: usize) -> Vec<Vec<Point>> {
    let nearer = |v: i64| {
        let unit = 10_i64.pow(v.abs().max(1).ilog10());
        let leading = v / unit * unit;
        [0, v / 2 / unit * unit, leading, leading - v.signum() * unit]
    };
    let [x, y] = whole(points[place]);
    let places = [nearer(x).map(|x| at(x, y)), nearer(y).map(|y| at(x, y))].concat();
    places.into_iter().map(|to| [&points[..place], &[to], &points[place + 1..]].concat()).collect()
}
