//! Files that hold several sets of points, and the counts that divide them.
//!
//! Contest input and Qhull's have one grammar: perhaps the number of cases or the dimension, then
//! for each set its count and its points, then perhaps a closing 0. [`Counts`] follows it.

use super::error::{Problem, counted};
use super::limits::MAX_POINTS;
use super::loaded::{Loaded, ReadOptions, SetSummary};
use super::remark::{Remark, Remedy};
use crate::document::Figure;
use crate::geometry::{Id, Point};
use std::ops::Range;

/// Fewer points have no area, so a reading with smaller sets is most likely a coincidence.
pub(super) const FEWEST_POINTS: usize = 3;

/// A number that says how many of something follow.
#[derive(Clone, Copy)]
struct Count {
    line: u64,
    value: usize,
    /// How many points come before it.
    start: usize,
}

/// The counts of a file, so far.
#[derive(Default)]
pub(super) struct Counts {
    /// The number of cases, or the dimension.
    lead: Option<Count>,
    sets: Vec<Count>,
}

impl Counts {
    pub fn is_empty(&self) -> bool {
        self.sets.is_empty()
    }

    /// Takes `value` as a count if one can stand here, after so many `points`.
    pub fn add(&mut self, line: u64, value: i64, points: usize) -> bool {
        let last = self.sets.last().copied();
        let is_between_sets = last.is_some_and(|last| points - last.start == last.value);
        // Some judges put -1 after each set.
        let Ok(value) = usize::try_from(value) else { return value == -1 && is_between_sets };
        match last {
            None if points == 0 => {}
            Some(_) if is_between_sets && self.sets.len() < MAX_POINTS => {}
            Some(_) if points == 0 && self.lead.is_none() && self.sets.len() == 1 => {
                self.lead = self.sets.pop();
            }
            _ => return false,
        }
        self.sets.push(Count { line, value, start: points });
        true
    }

    /// The size of each set, if the counts account for exactly so many `points`.
    pub fn sizes(&self, points: usize) -> Option<Vec<usize>> {
        let sets = self.without_closing(points);
        let is_whole = self.miscounts(points).is_empty()
            && (self.lead.is_some() || sets.iter().all(|count| count.value > 0));
        is_whole.then(|| sets.iter().map(|count| count.value).collect())
    }

    fn without_closing(&self, points: usize) -> &[Count] {
        match &self.sets[..] {
            all if self.lead.is_some_and(|cases| cases.value == all.len()) => all,
            [sets @ .., Count { value: 0, start, .. }] if *start == points => sets,
            all => all,
        }
    }

    /// A sentence for each count that is wrong.
    fn miscounts(&self, points: usize) -> Vec<String> {
        let wrong = |count: Count, noun: &str, holder: &str, found: usize| {
            let (line, promised) = (count.line, counted(count.value as u64, noun));
            (count.value != found)
                .then(|| format!("Line {line} announces {promised}, but {holder} holds {found}."))
        };
        let sets = self.without_closing(points);
        let Some(&last) = sets.last() else { return Vec::new() };
        let holder = if sets.len() == 1 { "the file" } else { "its set" };
        let of_points = wrong(last, "point", holder, points - last.start);
        match (self.lead, sets) {
            (None, _) | (Some(Count { value: 2, .. }), [_]) => Vec::from_iter(of_points),
            // Qhull also takes the count before the dimension.
            (Some(lead), [Count { value: 2, .. }]) if lead.value > 2 || points != 2 => {
                Vec::from_iter(wrong(lead, "point", holder, points))
            }
            (Some(cases), _) => {
                wrong(cases, "set", "the file", sets.len()).into_iter().chain(of_points).collect()
            }
        }
    }

    /// Keeps the set of `all` that `options` ask for, and notes what the counts leave unexplained.
    pub fn divide(&self, mut all: Loaded, options: &ReadOptions) -> Result<Loaded, Problem> {
        let points = all.figure.points.as_slice();
        let mut end = points.len();
        if let (None, &[cases]) = (self.lead, &self.sets[..])
            && cases.value != end
            && let Some(sets) = sets_under_pairs(points).filter(|sets| sets.len() == cases.value)
        {
            let note = "Each set starts with its count and one more number, which was skipped.";
            all.notes.push(note.into());
            return keep_one(all, sets, options);
        }
        if self.sets.last().is_some_and(|last| last.value > 0 && end - last.start == last.value + 1)
            && points.last() == Some(&Point::default())
        {
            all.notes.push("Took the last 0 0, which no count covers, as the end mark.".into());
            end -= 1;
        }
        all.notes.extend(self.miscounts(end).into_iter().map(Remark::warning));
        let starts = self.without_closing(end).iter().map(|count| count.start);
        let ends = starts.clone().skip(1).chain([end]);
        keep_one(all, starts.zip(ends).map(|(start, end)| start..end).collect(), options)
    }
}

/// A note if the first pair, on `line`, could as well be a header. It stays a point, because a
/// file of plain points can start that way by chance.
pub(super) fn doubt_about_first_pair(points: &[Point], line: u64) -> Option<Remark> {
    let (first, rest) = points.split_first().filter(|(_, rest)| rest.len() >= FEWEST_POINTS)?;
    let is_closed = rest.last() == Some(&Point::default());
    let is_count = |value: f64| whole(value).is_some_and(|count| count >= FEWEST_POINTS as i64);
    let advice = match sets_under_pairs(points) {
        _ if [first.x, first.y] == [2.0, rest.len() as f64] => {
            "the dimension and the count, leave only the count"
        }
        Some(sets) if sets.len() == 1 || is_closed => {
            "a count and a parameter, leave only the count"
        }
        _ if is_count(first.x) && is_count(first.y) && first.x + first.y == rest.len() as f64 => {
            "the counts of two sets, put each above its set"
        }
        _ => return None,
    };
    // A header would hardly line up with the points both ways, as the corner of a square does.
    if rest.iter().any(|point| point.x == first.x) && rest.iter().any(|point| point.y == first.y) {
        return None;
    }
    let note = format!("Read line {line} as a point; if it holds {advice}.");
    Some(Remark::warning(note))
}

/// The sets, if each starts with a pair whose x is its count, and only a closing 0 0 is left over.
fn sets_under_pairs(points: &[Point]) -> Option<Vec<Range<usize>>> {
    let (mut sets, mut rest) = (Vec::new(), points);
    while !rest.is_empty() && rest != [Point::default()] {
        let count = whole(rest[0].x).and_then(|count| usize::try_from(count).ok())?;
        let start = points.len() - rest.len() + 1;
        rest = rest[1..].get(count..).filter(|_| count >= FEWEST_POINTS)?;
        sets.push(start..start + count);
    }
    Some(sets)
}

/// `value` as an integer, if it is one.
pub(super) fn whole(value: f64) -> Option<i64> {
    (value.fract() == 0.0).then_some(value as i64)
}

fn keep_one(
    mut all: Loaded,
    mut sets: Vec<Range<usize>>,
    options: &ReadOptions,
) -> Result<Loaded, Problem> {
    let Figure { points, kind, labels } = &all.figure;
    if sets.is_empty() {
        sets.push(0..points.len());
    }
    let kept = sets[index(sets.len(), options)?].clone();
    if kept.len() < points.len() {
        let names = kept.clone().map(|place| labels.get(Id::new(place)).unwrap_or_default());
        all.figure =
            Figure { labels: names.collect(), ..Figure::new(points[kept].to_vec(), *kind) };
    }
    let summaries = sets.iter().map(|set| SetSummary { name: None, points: set.len() });
    Ok(one_of(all, summaries.collect(), options))
}

/// Which of so many `sets` to read, from 0.
pub(super) fn index(sets: usize, options: &ReadOptions) -> Result<usize, Problem> {
    let wanted = options.set.unwrap_or(1);
    (1..=sets).contains(&wanted).then(|| wanted - 1).ok_or_else(|| {
        let cause =
            format!("there is no set {wanted}: the file holds {}", counted(sets as u64, "set"));
        Problem::new(cause, "ask for one of those, counting from 1")
    })
}

/// Says that `loaded` is one of `sets`, if they are several.
pub(super) fn one_of(mut loaded: Loaded, sets: Vec<SetSummary>, options: &ReadOptions) -> Loaded {
    if sets.len() > 1 {
        if options.set.is_none() {
            let (sets, points) = (sets.len(), counted(sets[0].points as u64, "point"));
            let note = format!("The file holds {sets} sets. Took the first, of {points}.");
            loaded.notes.push(Remark::from(note).offering("; for another, ", Remedy::Set));
        }
        loaded.sets = sets;
    }
    loaded
}
