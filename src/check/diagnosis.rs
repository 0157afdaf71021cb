//! Looking for the cause of a failure, by experiment.
//!
//! First we find what the failure needs, by taking one feature out of the input and running the
//! program again. Then a few more inputs tell apart the mistakes that need the same thing. A cause
//! is named only if its own evidence is there; `None` leaves the report to say what was seen.

use super::families::{SMALL, midpoints, places, slanted};
use super::features::{Features, once_each};
use super::process::Ending;
use super::trial::Fault;
use super::{Cause, CheckError, Family, Subject, Trial, mapped, reach, whole, wrong_scans};
use crate::algorithms::convex_hull;
use crate::algorithms::your_program::{Collinear, Differences};
use crate::geometry::{Point, exact_cross};
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use std::collections::BTreeSet;

/// The most rounds of further inputs that are tried, to see a rare mistake often enough.
const EXTRA_ROUNDS: u64 = 6;

type Found = Result<Option<Cause>, CheckError>;

/// `trial` is the shrunk failure, which was found in `family` after all earlier ones had passed.
pub fn diagnose(subject: &mut Subject, trial: &Trial, family: Family) -> Found {
    if !trial.execution.has_read_input {
        // One that crashes first has said why itself.
        return Ok((trial.fault != Some(Fault::Crashed)).then_some(Cause::IgnoresInput));
    }
    if let Some(answer) = trial.right_as().filter(|_| family == Family::GeneralPosition) {
        return Ok(Some(Cause::OtherAnswer(answer)));
    }
    if trial.points.len() > SMALL {
        return Ok(Some(Cause::NeedsManyPoints));
    }
    if reach(&trial.points) > 1000 && matches!(family, Family::Large | Family::NearlyCollinear) {
        return Ok(Some(by_size(trial, family)));
    }
    if family == Family::GeneralPosition && trial.differences().is_some() {
        // The search stopped at its first failure, which leaves few answers to compare.
        for seed in u64::MAX - EXTRA_ROUNDS..u64::MAX {
            for points in family.inputs(subject.contract, seed) {
                subject.try_briefly(&points)?;
            }
            if wrong_scans::has_enough(&subject.answered) {
                break;
            }
        }
    }
    match wrong_scans::matching(&subject.answered).filter(|_| trial.differences().is_some()) {
        Some(cause) => Ok(Some(cause)),
        None if family == Family::GeneralPosition => Ok(None),
        None => FurtherTrials { subject, trial }.by_degeneracy(),
    }
}

/// For a failure whose coordinates could not be made small.
fn by_size(trial: &Trial, family: Family) -> Cause {
    let points = &trial.points;
    let is_near_one = |q: &Point| {
        let is_near = |a: f64, b: f64| (a - b).abs() <= 1e-5 * a.abs();
        points.iter().any(|p| is_near(p.x, q.x) && is_near(p.y, q.y))
    };
    if trial.differences().is_some_and(|d| d.invented.iter().any(is_near_one)) {
        return Cause::RoundedOutput;
    }
    let pairs = || points.iter().flat_map(|&a| points.iter().map(move |&b| (a, b)));
    let square = |a: Point, b: Point| (a.x - b.x).powi(2) + (a.y - b.y).powi(2);
    let largest = pairs().map(|(a, b)| square(a, b)).fold(0.0, f64::max);
    let is_thin = |(a, b): (Point, Point), c: Point| {
        a != b && b != c && a != c && exact_cross(a, b, a, c).abs() < 1e-6 * square(a, b)
    };
    let has_thin = pairs().any(|pair| points.iter().any(|&c| is_thin(pair, c)));
    let is_wide = |axis: usize| {
        let values = BTreeSet::from_iter(points.iter().map(|&point| whole(point)[axis]));
        values.first().zip(values.last()).is_some_and(|(low, high)| high - low > 1000)
    };
    // A number that stands for infinity, but is too small, fails with one large coordinate alone.
    let can_overflow = largest >= 2_f64.powi(31) && ((is_wide(0) && is_wide(1)) || largest < 1e11);
    match family {
        Family::NearlyCollinear if has_thin => Cause::Rounding,
        Family::Large if can_overflow => Cause::Overflow,
        _ => Cause::NeedsLargeNumbers,
    }
}

struct FurtherTrials<'a, 'b> {
    subject: &'a mut Subject<'b>,
    trial: &'a Trial,
}

impl FurtherTrials<'_, '_> {
    /// For a small failure of a program that was right in general position.
    fn by_degeneracy(&mut self) -> Found {
        let (points, features) = (&self.trial.points, Features::of(&self.trial.points));
        if features.duplicates {
            return Ok(self.passes([once_each(points)])?.then_some(Cause::Duplicates));
        }
        if features.ties.contains(&true) && self.passes(tilted(points))? {
            return self.by_ties().map(Some);
        }
        if features.few {
            return Ok(Some(Cause::NeedsFewPoints));
        }
        if !features.collinear || !self.passes(shaken(points))? {
            return Ok(None);
        }
        let needs = if features.flat { Cause::NeedsOneLine } else { Cause::NeedsCollinear };
        let keeps = self.subject.contract.collinear == Collinear::Keep;
        Ok(Some(match &self.trial.fault {
            Some(Fault::Crashed) if self.has_read_out_of_bounds() => Cause::EmptyStack,
            Some(Fault::Wrong(found)) if features.flat => {
                let ends = convex_hull(points);
                let repeats_middle = found.repeated.iter().any(|point| !ends.contains(point));
                if keeps && repeats_middle { Cause::LineWalkedTwice } else { needs }
            }
            Some(Fault::Wrong(found)) => self.by_edges(found)?.unwrap_or(needs),
            _ => needs,
        }))
    }

    /// Whether there are some `inputs`, and the program may be given them and is right on each.
    fn passes(&mut self, inputs: impl IntoIterator<Item = Vec<Point>>) -> Result<bool, CheckError> {
        let mut has_run = false;
        for points in inputs {
            if !self.subject.contract.admits(&points)
                || self.subject.try_once(&points)?.fault.is_some()
            {
                return Ok(false);
            }
            has_run = true;
        }
        Ok(has_run)
    }

    fn has_read_out_of_bounds(&self) -> bool {
        let errors = self.trial.errors().to_lowercase().replace(['_', ' '], "");
        let signs = ["indexerror", "outofrange", "outofbounds", "empty", "nosuchelement"];
        let is_bad_access = |how: &str| ["SEGV", "BUS", "c0000005"].iter().any(|s| how.contains(s));
        // Python says "empty" of `max([])` too, which is no stack.
        (signs.iter().any(|sign| errors.contains(sign)) && !errors.contains("valueerror"))
            || matches!(&self.trial.execution.ending, Ending::Killed(how) if is_bad_access(how))
    }

    /// For a failure that needs points with the same x or y.
    fn by_ties(&mut self) -> Result<Cause, CheckError> {
        let points = &self.trial.points;
        let Some(axis) = (0..2).find(|&axis| has_three_at_an_extreme(points, axis)) else {
            return Ok(Cause::NeedsTie);
        };
        match self.trial.fault {
            Some(Fault::Endless) => return Ok(Cause::StartsMidEdge),
            Some(Fault::Wrong(_)) => {}
            _ => return Ok(Cause::NeedsTie),
        }
        // Three in a column, in every order, at each end of the axis. A careless sort loses corners
        // at both ends. A careless choice of the start keeps the middle point.
        let (mut loses, mut keeps_middle) = ([false; 2], false);
        for (end, apex) in [3, -3].into_iter().enumerate() {
            for [a, b, c] in [[0, 2, 4], [0, 4, 2], [2, 0, 4], [2, 4, 0], [4, 0, 2], [4, 2, 0]] {
                let column = places(&[[0, a], [0, b], [0, c], [apex, 1]]);
                let input = mapped(&column, |x, y| if axis == 0 { [x, y] } else { [y, x] });
                if let Some(found) = self.subject.try_briefly(&input)?.differences() {
                    loses[end] |= !found.lost.is_empty();
                    keeps_middle |= !found.extra.is_empty();
                }
            }
        }
        Ok(match loses {
            [true, true] => Cause::SortsByOneAxis(axis),
            _ if keeps_middle => Cause::ExtremeTie,
            _ => Cause::NeedsTie,
        })
    }

    /// For a wrong hull that needs collinear points: sees what becomes of a point in the middle of
    /// each edge of a quadrilateral, as the order of the input changes.
    fn by_edges(&mut self, shown: &Differences) -> Found {
        let (corners, middles) = (slanted(), midpoints(&slanted()));
        let sorted = Vec::from_iter(BTreeSet::from_iter([&corners[..], &middles].concat()));
        let orders = [
            [&corners[..], &middles].concat(),
            [&middles[..], &corners].concat(),
            sorted.iter().rev().copied().collect(),
            sorted,
        ];
        let mut answers = Vec::new();
        for input in orders {
            let trial = self.subject.try_once(&input)?;
            let found = trial.differences().cloned().unwrap_or_default();
            let Some(printed) = trial.printed else { return Ok(None) };
            answers.push((found, printed));
        }
        let (found @ Differences { lost, extra, .. }, printed) = &answers[0];
        let loses_a_corner = lost.iter().any(|point| corners.contains(point));
        // Two from the start or from the end, since a stack may be printed from its top.
        let is_second =
            |point| [1, printed.len().saturating_sub(2)].contains(&place(printed, point));
        Ok(match (lost.len(), extra.len()) {
            _ if answers.iter().any(|other| other.0 != *found) => Some(Cause::EqualAngles),
            _ if !found.repeated.is_empty() || !found.invented.is_empty() => None,
            (1 | 2, _) if loses_a_corner && !shown.lost.is_empty() => Some(Cause::EqualAngles),
            (0, 0) if shown.lost.is_empty() && !shown.extra.is_empty() => {
                // Only an edge that is parallel to some line is at fault, if the order matters.
                let sorted = BTreeSet::from_iter(self.trial.points.iter().copied());
                self.passes([Vec::from_iter(sorted)])?.then_some(Cause::ExtremeTie)
            }
            (0, 1) if is_second(extra[0]) => Some(Cause::SecondNeverPopped),
            (0, 3 | 4) => Some(Cause::KeepsCollinear),
            (1, 0) if !loses_a_corner => Some(Cause::LastRayNotReversed),
            (4, 0) if *lost == middles => Some(Cause::DropsCollinear),
            _ => None,
        })
    }
}

fn place(ring: &[Point], point: Point) -> usize {
    ring.iter().position(|&other| other == point).unwrap_or(0)
}

fn has_three_at_an_extreme(points: &[Point], axis: usize) -> bool {
    let values = points.iter().map(|&point| whole(point)[axis]);
    let ends = [values.clone().min(), values.clone().max()];
    ends.into_iter().any(|end| values.clone().filter(|&value| Some(value) == end).count() >= 3)
}

/// The input with every turn kept and every tie in x and y broken, in each of the four ways. One of
/// them breaks the ties as the program does, so a failure that is not about ties is still there.
fn tilted(points: &[Point]) -> [Vec<Point>; 4] {
    let scale = 2 * reach(points) + 1;
    [[1, 1], [1, -1], [-1, 1], [-1, -1]]
        .map(|[s, t]| mapped(points, |x, y| [scale * x + s * y, scale * y + t * x]))
}

/// The input enlarged, and shaken into general position, in a few ways.
fn shaken(points: &[Point]) -> Vec<Vec<Point>> {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(0);
    let shake = |_| mapped(points, |x, y| [x, y].map(|v| 10 * v + rng.random_range(-3..=3)));
    (0..200).map(shake).filter(|moved| Features::of(moved) == Features::NONE).take(3).collect()
}
