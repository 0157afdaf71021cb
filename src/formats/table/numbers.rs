//! A file of nothing but numbers, whose lines need not be its points.
//!
//! The numbers are collected, and then each way of reading them is tried: as counted sets, with or
//! without a number before the first count, and as bare pairs. One that leaves a number over loses.

use super::sample::{SampleLine, skipped_note};
use crate::document::Kind;
use crate::formats::columns;
use crate::formats::error::{Problem, counted};
use crate::formats::input::{comment, is_blank};
use crate::formats::limits::{self, MAX_POINTS};
use crate::formats::loaded::{Loaded, ReadOptions};
use crate::formats::number::{self, is_number};
use crate::formats::sets::{Counts, FEWEST_POINTS, doubt_about_first_pair, whole};
use crate::geometry::{Point, Shortest};

#[derive(Default)]
pub(super) struct Numbers {
    values: Vec<f64>,
    /// For each value, whether it is the first on its line.
    starts_line: Vec<bool>,
    first_line: u64,
    title_note: Option<String>,
    lines: usize,
    /// How many lines hold one number, two, and an odd number of them.
    singles: usize,
    pairs: usize,
    odd: usize,
    has_comma: bool,
    /// How many values are in words such as `1,2`, where the comma could be a decimal mark.
    in_comma_pairs: usize,
    /// Whether one such word is no number in any spelling, as `1.5,-2` is not.
    comma_separates: bool,
}

impl Numbers {
    /// `None` if the sample holds anything but numbers, below a title if it `may_have_title`.
    pub fn of(sample: &[SampleLine], may_have_title: bool) -> Result<Option<Self>, Problem> {
        let is_title = |line: &&SampleLine| {
            let words = line.text.split(|c| is_blank(c) || matches!(c, ',' | ';' | '|' | '"'));
            let mut words = words.filter(|word| !word.is_empty()).peekable();
            may_have_title
                && !columns::is_axis(&line.text)
                && words.peek().is_some_and(|word| word.starts_with(char::is_alphabetic))
                && words.filter(|word| is_number(word)).count() < 2
        };
        let titles: Vec<&SampleLine> = sample.iter().take_while(is_title).collect();
        let mut numbers = Self { title_note: skipped_note(&titles), ..Self::default() };
        for line in &sample[titles.len()..] {
            if !numbers.add(line.number, &line.text)? {
                return Ok(None);
            }
        }
        Ok(Some(numbers))
    }

    /// Adds a line, or says that it holds something else.
    pub fn add(&mut self, line: u64, text: &str) -> Result<bool, Problem> {
        let before = self.values.len();
        let text =
            if comment(text).is_some() { "" } else { text.split('#').next().unwrap_or(text) };
        let words = text.split(|c| is_blank(c) || matches!(c, ';' | '"'));
        for word in words.map(|word| word.trim_matches(',')).filter(|word| !word.is_empty()) {
            // Qhull's first line may go on with a remark.
            if before == 0 && self.values == [2.0] && word.starts_with(char::is_alphabetic) {
                break;
            }
            let start = self.values.len();
            for part in word.split(',') {
                let value = number::plain(part).or_else(|| number::fraction(part));
                let Some(value) = value.filter(|&v| Point::new(v, 0.0).is_ok()) else {
                    return Ok(false);
                };
                self.starts_line.push(self.values.len() == before);
                self.values.push(value);
            }
            if self.values.len() - start == 2 {
                self.in_comma_pairs += 2;
                self.comma_separates = self.comma_separates || !is_number(word);
            }
        }
        let width = self.values.len() - before;
        if before == 0 {
            self.first_line = line;
        }
        self.has_comma |= text.trim_end_matches(|c| is_blank(c) || c == ',').contains(',');
        self.lines += usize::from(width > 0);
        self.singles += usize::from(width == 1);
        self.pairs += usize::from(width == 2);
        self.odd += width % 2;
        if self.values.len() > 2 * MAX_POINTS + 3 {
            return Err(limits::too_many().at(line));
        }
        Ok(true)
    }

    /// Whether to weigh these numbers even though they can be read as a point to a row.
    pub fn rivals_a_table(&self) -> bool {
        let has_wide_lines = self.singles + self.pairs < self.lines;
        has_wide_lines && (self.is_one_long_line() || self.is_alone(0) || self.are_comma_pairs())
    }

    fn is_one_long_line(&self) -> bool {
        self.lines == 1 && self.values.len() > FEWEST_POINTS
    }

    fn is_alone(&self, place: usize) -> bool {
        let starts = |place: usize| self.starts_line.get(place).copied();
        starts(place) == Some(true) && starts(place + 1) != Some(false)
    }

    /// Whether all are written as `x,y`, and those are not numbers with a decimal comma.
    fn are_comma_pairs(&self) -> bool {
        self.in_comma_pairs == self.values.len()
            && (self.comma_separates || (self.lines == 1 && self.values.len() >= 2 * FEWEST_POINTS))
    }

    /// The reading that accounts for every number, if there is one. `rows_fit` says that the counts
    /// also fit a point to each row.
    pub fn read(&self, rows_fit: bool, options: &ReadOptions) -> Result<Option<Loaded>, Problem> {
        let may_be_pairs = self.odd == 0
            && (!self.has_comma
                || self.are_comma_pairs()
                || (self.lines == 1 && self.in_comma_pairs == 0));
        for leading in [0, 1] {
            let Some((counts, points)) = self.counted_sets(leading) else { continue };
            let Some(sizes) = counts.sizes(points.len()) else { continue };
            // Small numbers often chain up like counts by chance.
            let has_tiny_set = sizes.iter().any(|&size| size < FEWEST_POINTS);
            let is_chance =
                (has_tiny_set && (rows_fit || may_be_pairs)) || (may_be_pairs && sizes.len() > 1);
            if points.is_empty() || is_chance {
                continue;
            }
            let mut note = "Read the numbers after each count as pairs, wherever the lines break.";
            if self.lines == 3 && self.starts_line.get(1 + points.len()) == Some(&true) {
                note = "Read the numbers after the count as pairs; if the two rows are all the x \
                        and all the y, remove the count.";
            }
            return counts
                .divide(Loaded::new(points, Kind::Points, self.notes(note)), options)
                .map(Some);
        }
        if !may_be_pairs || self.values.is_empty() {
            return Ok(None);
        }
        let points: Vec<Point> = points_of(&self.values).collect();
        let doubt = doubt_about_first_pair(&points, self.first_line).filter(|_| self.lines > 1);
        let note = "Read the numbers as pairs, several to a line.";
        let mut loaded = Loaded::new(points, Kind::Points, self.notes(note));
        loaded.notes.extend(doubt);
        Ok(Some(loaded))
    }

    fn notes(&self, reading: &str) -> Vec<String> {
        self.title_note.iter().cloned().chain([reading.to_owned()]).collect()
    }

    /// Follows the counts, after some `leading` numbers. Unless all is on one line, a count starts
    /// a line; and a line may end within a pair only if the count has a line to itself.
    fn counted_sets(&self, leading: usize) -> Option<(Counts, Vec<Point>)> {
        let (mut counts, mut points, mut place) = (Counts::default(), Vec::new(), 0);
        while let Some(&value) = self.values.get(place) {
            let count = whole(value)?;
            let length = if place < leading {
                0
            } else {
                usize::try_from(count).unwrap_or(0).checked_mul(2)?
            };
            let values = self.values[place + 1..].get(..length)?;
            let splits_a_pair =
                self.starts_line[place + 1..][..length].chunks(2).any(|pair| pair[1]);
            let is_placed = (self.lines == 1 || self.starts_line[place])
                && (self.is_alone(place) || !splits_a_pair);
            if !is_placed || !counts.add(self.first_line, count, points.len()) {
                return None;
            }
            points.extend(points_of(values));
            place += 1 + length;
        }
        Some((counts, points))
    }

    /// What the file seems to be when no reading fits, if there is more to say than which row is bad.
    pub fn refusal(&self, is_table: bool) -> Option<Problem> {
        let (numbers, first) = (self.values.len() as u64, Shortest(*self.values.first()?));
        let problem = if self.is_one_long_line() && self.in_comma_pairs == 0 {
            let cause = format!(
                "the {numbers} numbers on this line are neither pairs, nor a count and its pairs"
            );
            Problem::new(cause, "check that none is missing")
        } else if is_table
            || !self.is_alone(0)
            || self.lines < FEWEST_POINTS
            || self.pairs * 2 >= self.lines - self.singles.min(2)
        {
            return None;
        } else if self.singles == self.lines {
            let cause = format!(
                "each of the {numbers} lines holds one number, and {first} is not a count of the pairs below it"
            );
            Problem::new(cause, "write an x and a y on each line, or put the count first")
        } else {
            let cause = format!(
                "{first} seems to be a count, but {} follow",
                counted(numbers - 1, "number")
            );
            Problem::new(cause, "give each point an x and a y, and check the counts")
        };
        Some(problem.at(self.first_line))
    }
}

/// Every value was checked as it was added.
fn points_of(values: &[f64]) -> impl Iterator<Item = Point> {
    values.chunks_exact(2).map(|pair| Point::nearest(pair[0], pair[1]))
}
