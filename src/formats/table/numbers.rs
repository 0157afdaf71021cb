//! A file of nothing but numbers, whose lines need not be its points.
//!
//! The numbers are collected, and then each way of reading them is tried: as counted sets, with or
//! without a number before the first count, and as bare pairs. One that leaves a number over loses.

use super::rows::Rows;
use super::sample::{SampleLine, skipped_note};
use crate::document::Kind;
use crate::formats::columns;
use crate::formats::error::{Problem, counted};
use crate::formats::input::{comment, is_blank};
use crate::formats::limits::{self, MAX_POINTS};
use crate::formats::loaded::{Loaded, ReadOptions};
use crate::formats::number::{self, is_number};
use crate::formats::remark::{Remark, Remedy};
use crate::formats::sets::{Counts, FEWEST_POINTS, doubt_about_first_pair, whole};
use crate::geometry::{Point, Shortest};
use std::collections::BTreeMap;

#[derive(Default)]
pub(super) struct Numbers {
    values: Vec<f64>,
    /// For each value, whether it is the first on its line.
    starts_line: Vec<bool>,
    first_line: u64,
    title_note: Option<String>,
    lines: usize,
    /// How many lines hold so many numbers.
    widths: BTreeMap<usize, usize>,
    /// How many lines are a count and that many pairs, and how many of those have an area.
    counted_lines: usize,
    counted_areas: usize,
    /// The first line of several numbers that is not one of those: its number, first value and width.
    uncounted: Option<(u64, f64, usize)>,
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
            // Qhull's first two lines may go on with a remark.
            if self.values.len() == before + 1
                && matches!(self.values[..], [2.0] | [2.0, _])
                && word.starts_with(char::is_alphabetic)
            {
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
        if let Some(&first) = self.values.get(before) {
            self.lines += 1;
            *self.widths.entry(width).or_default() += 1;
            if width > 1 && 2.0 * first + 1.0 == width as f64 && first.fract() == 0.0 {
                self.counted_lines += 1;
                self.counted_areas += usize::from(width > 2 * FEWEST_POINTS);
            } else if width > 1 {
                self.uncounted.get_or_insert((line, first, width));
            }
        }
        if self.values.len() > 2 * MAX_POINTS + 3 {
            return Err(limits::too_many().at(line));
        }
        Ok(true)
    }

    /// Whether to weigh these numbers even though they can be read as a point to a row.
    pub fn rivals_a_table(&self) -> bool {
        let has_wide_lines = self.lines_of(1) + self.lines_of(2) < self.lines;
        has_wide_lines
            && (self.is_one_long_line()
                || self.is_alone(0)
                || self.are_comma_pairs()
                || self.has_a_set_on_each_line())
    }

    /// Whether the lines are each a count and its pairs, or so many are that the rest seem damaged.
    pub fn has_a_set_on_each_line(&self) -> bool {
        self.counted_areas > 0 && self.counted_lines * 2 > self.lines - self.lines_of(1)
    }

    fn lines_of(&self, width: usize) -> usize {
        self.widths.get(&width).copied().unwrap_or(0)
    }

    /// Whether the lines seem to break anywhere, even within a pair. A table with a damaged row
    /// still has a usual width, and sets on lines of their own start with their counts.
    fn breaks_anywhere(&self) -> bool {
        self.widths.values().all(|lines| lines * 2 < self.lines)
            && self.widths.keys().any(|width| width % 2 == 1)
            && !self.is_alone(0)
            && self.counted_areas * 4 < self.lines
            && !self.has_a_set_on_each_line()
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

    /// The reading that accounts for every number, if there is one. `table` has the same lines as a
    /// point to each row, if they can be read so.
    pub fn read(
        &self,
        table: Option<&Rows>,
        options: &ReadOptions,
    ) -> Result<Option<Loaded>, Problem> {
        let commas_separate = !self.has_comma
            || self.are_comma_pairs()
            || (self.lines == 1 && self.in_comma_pairs == 0);
        let splits_pairs = table.is_none() && self.breaks_anywhere();
        let may_be_pairs = commas_separate
            && self.values.len().is_multiple_of(2)
            && (splits_pairs || self.widths.keys().all(|width| width % 2 == 0));
        for leading in [0, 1] {
            let Some((counts, points)) = self.counted_sets(leading) else { continue };
            let Some(sizes) = counts.sizes(points.len()) else { continue };
            // Small numbers often chain up like counts by chance.
            let has_tiny_set = sizes.iter().any(|&size| size < FEWEST_POINTS);
            let rows_fit = table.is_some_and(Rows::fit_counts) && !self.has_a_set_on_each_line();
            if points.is_empty() || (has_tiny_set && (rows_fit || may_be_pairs)) {
                continue;
            }
            let note = self.note_on_counts(points.len(), may_be_pairs, table);
            return counts.divide(self.loaded(points, note), options).map(Some);
        }
        let note = if self.values.is_empty() {
            return Ok(None);
        } else if may_be_pairs && self.chains_of_counts() {
            Remark::warning(
                "Read the numbers as pairs, several to a line; if they are sets that each start \
                 with a count, put each count on a line of its own.",
            )
        } else if may_be_pairs && !splits_pairs {
            "Read the numbers as pairs, several to a line.".into()
        } else if may_be_pairs {
            Remark::warning(
                "Read the numbers as pairs, although some lines break within a pair; if each line \
                 is one point, give the lines the same columns.",
            )
        } else {
            return Ok(None);
        };
        let points: Vec<Point> = points_of(&self.values).collect();
        let doubt = doubt_about_first_pair(&points, self.first_line).filter(|_| self.lines > 1);
        let mut loaded = self.loaded(points, note);
        loaded.notes.extend(doubt);
        Ok(Some(loaded))
    }

    /// Whether counts could account for every number, if sets of one or two points are allowed.
    fn chains_of_counts(&self) -> bool {
        let sizes = |(counts, points): (Counts, Vec<Point>)| counts.sizes(points.len());
        let mut readings = (0..2).filter_map(|leading| self.counted_sets(leading).and_then(sizes));
        readings.any(|sizes| sizes.iter().any(|&size| size >= FEWEST_POINTS))
    }

    /// Says that the counts were followed, and how to get any other reading that fits.
    fn note_on_counts(&self, points: usize, may_be_pairs: bool, table: Option<&Rows>) -> Remark {
        let reading = "Read the numbers after each count as pairs";
        let doubt = |other: &str| Remark::warning(format!("{reading}; {other}."));
        let is_rectangle = self.widths.len() == 1 && self.lines > 1 && table.is_some();
        if self.lines == 3 && self.is_alone(0) && self.widths.get(&points) == Some(&2) {
            doubt("if the two rows are all the x and all the y, remove the count")
        } else if may_be_pairs || self.breaks_anywhere() {
            doubt("if there are no counts, write one point on each line")
        } else if is_rectangle && self.lines == 2 {
            doubt("if the two rows are all the x and all the y, name them x and y")
        } else if is_rectangle {
            let note = Remark::warning(format!("{reading}."));
            note.offering("; for a point in each row, ", Remedy::Columns)
        } else {
            format!("{reading}, wherever the lines break.").into()
        }
    }

    fn loaded(&self, points: Vec<Point>, note: Remark) -> Loaded {
        let mut loaded = Loaded::new(points, Kind::Points, Vec::from_iter(self.title_note.clone()));
        loaded.notes.push(note);
        loaded
    }

    /// Follows the counts, after some `leading` numbers. Where the lines mean anything, a count
    /// starts a line; and a line may end within a pair only if the count has a line to itself.
    fn counted_sets(&self, leading: usize) -> Option<(Counts, Vec<Point>)> {
        let (mut counts, mut points, mut place) = (Counts::default(), Vec::new(), 0);
        // Only the number of cases may then have a line to itself.
        let is_one_run = self.lines == 1 || (leading == 1 && self.lines == self.lines_of(1) + 1);
        let is_free = self.breaks_anywhere();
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
            let is_placed =
                (is_one_run || self.starts_line[place]) && (self.is_alone(place) || !splits_a_pair);
            if !(is_placed || is_free) || !counts.add(self.first_line, count, points.len()) {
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
        if let Some((line, count, width)) = self.uncounted.filter(|_| self.has_a_set_on_each_line())
        {
            let (count, numbers) = (Shortest(count), counted(width as u64 - 1, "number"));
            let cause = format!("{count} seems to count this line's points, but {numbers} follow");
            return Some(Problem::new(cause, "correct the line").or(Remedy::Columns).at(line));
        }
        let is_count_and_run = self.lines == 2 && numbers > 5 && first.0 > 1.0;
        let problem = if self.is_one_long_line() && self.in_comma_pairs == 0 {
            let cause = format!(
                "the {numbers} numbers on this line are neither pairs, nor a count and its pairs"
            );
            Problem::new(cause, "check that none is missing")
        } else if !self.is_alone(0)
            || (!is_count_and_run
                && (is_table
                    || self.lines < FEWEST_POINTS
                    || self.lines_of(2) * 2 >= self.lines - self.lines_of(1).min(2)))
        {
            return None;
        } else if self.lines_of(1) == self.lines {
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
