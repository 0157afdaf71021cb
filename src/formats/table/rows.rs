//! Reads the rows of a table whose layout is known, accounting for every one.

use super::delimiter::{COMMA, Delimiter, SEMICOLON, closing_quote, join_words, numeric_width};
use super::layout::TableLayout;
use super::sample::SampleLine;
use super::{plain, printout};
use crate::document::Kind;
use crate::formats::across::MAY_BE_ACROSS;
use crate::formats::columns::title;
use crate::formats::error::{Problem, counted, quoted};
use crate::formats::input::{self, comment};
use crate::formats::labelled::without_guard;
use crate::formats::limits::{self, MAX_COLUMNS, MAX_LINE, MAX_POINTS};
use crate::formats::loaded::{Loaded, ReadOptions};
use crate::formats::number::{self, Mark, is_ambiguous, is_missing, is_number};
use crate::formats::remark::{Remark, Remedy};
use crate::formats::sets::doubt_about_first_pair;
use crate::geometry::{Id, LabelsBuilder, Point, Shortest};
use std::{borrow::Cow, ops::Range};

/// Labels of the rows that a spreadsheet adds under its data.
const SUMMARIES: [&str; 6] = ["total", "totals", "grand total", "sum", "mean", "average"];

pub(super) struct Rows {
    layout: TableLayout,
    /// The byte between x and y, if rows hold nothing else and can take the fast path.
    plain_separator: Option<u8>,
    points: Vec<Point>,
    labels: LabelsBuilder,
    /// The line of the first point.
    first_row: u64,
    /// A row whose quote is still open, and the line where it began.
    unfinished: Option<(u64, String)>,
    incomplete: Skipped,
    summaries: Skipped,
    /// A note on the first number that could be read in two ways.
    doubt: Option<String>,
    abridged: Option<String>,
}

#[derive(Default)]
struct Skipped {
    rows: u64,
    first_line: u64,
}

impl Skipped {
    fn add(&mut self, line: u64) {
        if self.rows == 0 {
            self.first_line = line;
        }
        self.rows += 1;
    }

    fn note(&self, why: &str) -> Option<Remark> {
        let rows = counted(self.rows, "row");
        (self.rows > 0)
            .then(|| format!("Skipped {rows} {why}, from line {}.", self.first_line).into())
    }
}

impl Rows {
    /// Reads the rows of the sample that `layout` was judged from.
    pub fn of_sample(layout: TableLayout, sample: &[SampleLine]) -> Result<Self, Problem> {
        let first_line = layout.first_line;
        let mut rows = Self::new(layout);
        for line in sample.iter().filter(|line| line.number >= first_line) {
            if rows.points.is_empty() {
                rows.first_row = line.number;
            }
            rows.add(line.number, line.text.as_bytes())?;
        }
        Ok(rows)
    }

    fn new(layout: TableLayout) -> Self {
        let is_plain = layout.width == 2
            && layout.choice.columns == [0, 1]
            && layout.mark != Some(Mark::Comma);
        let plain_separator = match layout.delimiter {
            Delimiter::Spaces => Some(b' '),
            SEMICOLON => None,
            Delimiter::Character(c) => u8::try_from(c).ok(),
        };
        Self {
            layout,
            plain_separator: plain_separator.filter(|_| is_plain),
            points: Vec::new(),
            labels: LabelsBuilder::default(),
            first_row: 0,
            abridged: None,
            unfinished: None,
            incomplete: Skipped::default(),
            summaries: Skipped::default(),
            doubt: None,
        }
    }

    /// Adds all the lines of `block` and says how many they were, or adds none if any is not plain.
    pub fn add_block(&mut self, block: &[u8]) -> Option<usize> {
        let separator = self.plain_separator.filter(|_| self.unfinished.is_none())?;
        let before = self.points.len();
        let is_plain = plain::block(block, separator, &mut self.points);
        if !is_plain || self.points.len() > MAX_POINTS {
            self.points.truncate(before);
        }
        Some(self.points.len() - before).filter(|&count| count > 0)
    }

    #[inline]
    pub fn add(&mut self, line: u64, bytes: &[u8]) -> Result<(), Problem> {
        if let (Some(separator), None) = (self.plain_separator, &self.unfinished)
            && let Some(point) = plain::line(bytes, separator)
        {
            return limits::push(&mut self.points, point).map_err(|problem| problem.at(line));
        }
        self.add_text(line, &input::text(bytes))
    }

    fn add_text(&mut self, line: u64, text: &str) -> Result<(), Problem> {
        let (line, row) = match self.unfinished.take() {
            None if comment(text).is_some() && !self.is_labelled_row(text) => {
                self.abridged =
                    self.abridged.take().or_else(|| printout::note_on_comment(line, text));
                return Ok(());
            }
            None => (line, Cow::Borrowed(text)),
            Some((line, start)) => {
                let row = start + " " + text;
                if row.len() > MAX_LINE {
                    return Err(unclosed_quote(line));
                }
                if !closes_last_quote(text, self.layout.delimiter) {
                    self.unfinished = Some((line, row));
                    return Ok(());
                }
                (line, Cow::Owned(row))
            }
        };
        let mut cells = self.layout.delimiter.split(&row);
        if self.layout.joins_words {
            cells.iter_mut().for_each(join_words);
        }
        match cells {
            Some(cells) => self
                .add_cells(line, &row, &cells)
                .or_else(|problem| printout::excuse(&row, problem))
                .map_err(|problem| problem.at(line).with_preview(&self.layout.choice.preview)),
            None => {
                self.unfinished = Some((line, row.to_string()));
                Ok(())
            }
        }
    }

    /// Whether what looks like a comment is a row with a label such as `#1`.
    fn is_labelled_row(&self, text: &str) -> bool {
        let TableLayout { words, delimiter, numeric_width: usual, choice, has_hashes, .. } =
            &self.layout;
        let has_point = |cells: Vec<Cow<'_, str>>| {
            numeric_width(&cells) == *usual
                && choice.columns.iter().all(|&c| cells.get(c).is_some_and(|c| is_number(c)))
        };
        if *has_hashes {
            return input::has_hash_label(text.trim_start());
        }
        words.contains(&0)
            && input::has_hash_label(text)
            && delimiter.split(text).is_some_and(has_point)
    }

    /// Whether there are counts, and just as many rows as they say.
    pub fn fit_counts(&self) -> bool {
        !self.layout.counts.is_empty() && self.layout.counts.sizes(self.points.len()).is_some()
    }

    /// Whether the columns have names.
    pub fn has_header(&self) -> bool {
        !self.layout.names.is_empty()
    }

    fn add_cells(&mut self, line: u64, row: &str, cells: &[Cow<'_, str>]) -> Result<(), Problem> {
        let Some(label) = cells.first() else { return Ok(()) };
        let columns = self.layout.choice.columns;
        if cells.iter().eq(&self.layout.names) {
            return Ok(());
        }
        if SUMMARIES.iter().any(|word| label.trim_end_matches(':').eq_ignore_ascii_case(word)) {
            self.summaries.add(line);
            return Ok(());
        }
        let counts = &mut self.layout.counts;
        if cells.len() == 1
            && !counts.is_empty()
            && label.parse().is_ok_and(|count| counts.add(line, count, self.points.len()))
        {
            return Ok(());
        }
        let realigned = self.realigned(cells);
        let cells = realigned.as_deref().unwrap_or(cells);
        let [x, y] = columns.map(|column| cells.get(column).map_or("", |cell| cell));
        let [x_value, y_value] =
            [self.value(line, x, columns[0])?, self.value(line, y, columns[1])?];
        let (Some(x), Some(y)) = (x_value, y_value) else {
            let has_empty_cell =
                matches!(self.layout.delimiter, Delimiter::Character(c) if row.contains(c));
            if cells.len() == 1 && !has_empty_cell && !is_missing(label) {
                let cause = format!("{} is only one value", quoted(label));
                return Err(Problem::new(cause, "give the row an x and a y, or remove it"));
            }
            self.incomplete.add(line);
            return Ok(());
        };
        self.check_shape(cells)?;
        if let Some(column) = self.layout.choice.label {
            let name = self.name(cells, column);
            // In quotes, even NA is a name.
            let is_quoted = matches!(cells.get(column), Some(Cow::Owned(_)));
            let name = if is_quoted { &name } else { name.trim_end_matches(':') };
            if is_quoted || !is_missing(name) {
                self.labels.set(Id::new(self.points.len()), without_guard(name));
            }
        }
        limits::push(&mut self.points, Point::new(x, y)?)
    }

    /// Between spaces, a name takes all the words at its end of the row that the header leaves it.
    fn name<'a>(&self, cells: &'a [Cow<'a, str>], column: usize) -> Cow<'a, str> {
        let TableLayout { delimiter, words, names, numeric_width, .. } = &self.layout;
        let span =
            if column < *numeric_width { words.clone() } else { *numeric_width..cells.len() };
        let named = names.iter().take(span.end).skip(span.start).filter(|name| !name.is_empty());
        let is_one =
            *delimiter == Delimiter::Spaces && span.contains(&column) && named.count() <= 1;
        match cells.get(span).filter(|words| is_one && words.len() > 1) {
            Some(words) => words.join(" ").into(),
            None => cells.get(column).map_or("", |cell| cell).into(),
        }
    }

    /// Between spaces, a label such as `New York` takes more cells than `Paris`. Moves the numbers
    /// to their usual columns, if there are as many of them as usual.
    fn realigned<'a>(&self, cells: &[Cow<'a, str>]) -> Option<Vec<Cow<'a, str>>> {
        let TableLayout { delimiter, words: Range { start, end }, numeric_width: usual, .. } =
            self.layout;
        if delimiter != Delimiter::Spaces || start == end {
            return None;
        }
        let number = start + cells.get(start..)?.iter().position(|cell| is_number(cell))?;
        (number != end && numeric_width(cells) + end == usual + number).then(|| {
            let mut moved = cells[..start].to_vec();
            moved.push(cells[start..number].join(" ").into());
            moved.resize(end, Cow::Borrowed(""));
            moved.extend_from_slice(&cells[number..]);
            moved
        })
    }

    /// Refuses a row in which a stray or absent delimiter may have moved the columns.
    fn check_shape(&self, cells: &[Cow<'_, str>]) -> Result<(), Problem> {
        let TableLayout { width, numeric_width: usual, delimiter, .. } = self.layout;
        if cells.len() > MAX_COLUMNS {
            return Err(limits::too_wide());
        }
        let has_moved = match delimiter {
            _ if cells.len() > width => numeric_width(cells) > width,
            Delimiter::Spaces => cells.len() < usual,
            Delimiter::Character(_) => false,
        };
        if has_moved {
            let cause = format!("the row has {} values where others have {width}", cells.len());
            return Err(Problem::new(
                cause,
                "correct it, and quote any value that holds a separator",
            ));
        }
        Ok(())
    }

    /// The number in `cell`, or `None` if it says that there is none.
    fn value(&mut self, line: u64, cell: &str, column: usize) -> Result<Option<f64>, Problem> {
        let TableLayout { mark, delimiter, .. } = self.layout;
        // A file that separates with commas most likely writes decimals with a point.
        let assumed = mark.or((delimiter == COMMA).then_some(Mark::Point));
        let Some(value) = number::any(cell, assumed) else {
            if is_missing(cell) {
                return Ok(None);
            }
            let column = title(&self.layout.names, column);
            let cause = format!("{} in {column} is not a number", quoted(cell));
            let remedy = "correct it, or start the line with # to skip it";
            return Err(match self.layout.width {
                2 => Problem::new(cause, remedy),
                _ => Problem::new(cause, remedy).or(Remedy::Columns),
            });
        };
        let is_doubtful = match mark {
            Some(Mark::Comma) => cell.contains('.'),
            None if delimiter == SEMICOLON => true,
            _ => cell.contains(','),
        };
        if self.doubt.is_none() && is_doubtful && is_ambiguous(cell) {
            self.doubt = Some(format!(
                "Read {} on line {line} as {}, and others like it the same way; if that is not meant, \
                 write them with a decimal point and no other mark.",
                quoted(cell),
                Shortest(value)
            ));
        }
        Ok(Some(value))
    }

    pub fn finish(self, options: &ReadOptions) -> Result<Loaded, Problem> {
        if let Some((line, _)) = self.unfinished {
            return Err(unclosed_quote(line));
        }
        let TableLayout {
            mut notes, counts, choice, names, width, numeric_width, mark, words, ..
        } = self.layout;
        notes.extend(self.doubt.into_iter().chain(self.abridged).map(Remark::warning));
        notes.extend(self.incomplete.note("with a missing coordinate"));
        notes.extend(self.summaries.note("of totals"));
        if counts.is_empty() && names.is_empty() && options.columns.is_none() {
            match (width, self.points.len()) {
                (2, _) => notes.extend(doubt_about_first_pair(&self.points, self.first_row)),
                (3, 2) if choice.preview.guessed && numeric_width == 3 => {
                    notes.push(Remark::warning(MAY_BE_ACROSS))
                }
                (_, 1)
                    if words.is_empty()
                        && numeric_width > if mark == Some(Mark::Comma) { 3 } else { 4 } =>
                {
                    let cause = format!(
                        "the only row has {width} values, and they are not all pairs of numbers"
                    );
                    let problem = Problem::new(cause, "correct it").or(Remedy::Columns);
                    return Err(problem.at(self.first_row).with_preview(&choice.preview));
                }
                _ => {}
            }
        }
        let loaded = Loaded::new(self.points, Kind::Points, Vec::new()).labelled(self.labels);
        counts.divide(Loaded { preview: Some(choice.preview), notes, ..loaded }, options)
    }
}

/// Whether `line`, which starts inside a quote, ends outside any. Looks at this line only, so that
/// a row of many lines is still read in linear time.
fn closes_last_quote(line: &str, delimiter: Delimiter) -> bool {
    closing_quote(line).is_some() && delimiter.split(&format!("\"{line}")).is_some()
}

fn unclosed_quote(line: u64) -> Problem {
    Problem::new("a quote opens here and is not closed", "close or remove it").at(line)
}
