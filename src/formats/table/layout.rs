//! Works out from a table's first lines what is a title, a count, the header and the data.

use super::delimiter::{Delimiter, commonest, join_words, numbers_in, numeric_width};
use super::header::{
    check_header_width, commented_header, counts_from_zero, find_header, header_cells,
};
use super::printout::is_decoration;
use super::sample::{MOST_LINES, Row, SampleLine, may_be_labelled_row, skipped_note, split_rows};
use crate::formats::columns::{self, Choice};
use crate::formats::error::{Problem, quoted};
use crate::formats::input::{comment, is_blank};
use crate::formats::loaded::ReadOptions;
use crate::formats::number::{Mark, evident_mark, is_number};
use crate::formats::remark::Remark;
use crate::formats::sets::Counts;
use std::ops::Range;

pub(super) struct TableLayout {
    pub delimiter: Delimiter,
    /// The header's cells, or none.
    pub names: Vec<String>,
    pub choice: Choice,
    /// How many columns there are.
    pub width: usize,
    /// The usual [`numeric_width`] of a row.
    pub numeric_width: usize,
    /// The columns of words before the coordinates, and after any running number.
    pub words: Range<usize>,
    /// Whether the words between two numbers are one cell.
    pub joins_words: bool,
    /// Whether every line that starts like `#1` is a row, even if it is damaged.
    pub has_hashes: bool,
    /// The decimal mark, if the chosen columns prove it.
    pub mark: Option<Mark>,
    /// The counts above the data.
    pub counts: Counts,
    /// Where the data starts.
    pub first_line: u64,
    pub notes: Vec<Remark>,
}

/// A line that holds a count.
#[derive(Clone, Copy)]
struct Count {
    line: u64,
    value: i64,
}

/// An unusual way to write labels, which is tried only if the rows cannot be read without it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Labelling {
    /// Every row starts with a label such as `#1`, and so looks like a comment.
    Hashes,
    /// Between spaces, labels have all sorts of numbers of words.
    Phrases,
}

impl TableLayout {
    /// `None` if there is nothing but comments, a count of 0, or a header.
    pub fn of(
        sample: &[SampleLine],
        labelling: Option<Labelling>,
        options: &ReadOptions,
    ) -> Result<Option<Self>, Problem> {
        let sample = &sample[..sample.len().min(MOST_LINES)];
        let has_hashes = labelling == Some(Labelling::Hashes);
        let is_comment = |line: &str| {
            is_decoration(line)
                || (comment(line).is_some() && !(has_hashes && may_be_labelled_row(line)))
        };
        let lines: Vec<&SampleLine> =
            sample.iter().filter(|line| !is_comment(&line.text)).collect();
        let mut counts = qhull_header(&lines)?;
        let delimiter =
            Delimiter::of(&Vec::from_iter(lines[counts.len()..].iter().map(|l| l.text.as_str())));
        let below_counts = sample
            .partition_point(|line| counts.last().is_some_and(|count| line.number <= count.line));
        let mut rows = split_rows(&sample[below_counts..], delimiter, is_comment);
        let joins_words = labelling == Some(Labelling::Phrases) && delimiter == Delimiter::Spaces;
        if joins_words {
            rows.iter_mut().for_each(|row| join_words(&mut row.cells));
        }
        let Some(start) = first_data_row(&rows, delimiter) else {
            return without_data(&rows, counts.last().copied()).map(|()| None);
        };
        // Counts between sets say nothing about the columns.
        let is_data = |row: &&Row<'_>| row.cells.len() > 1;
        let data: Vec<Vec<String>> =
            rows[start..].iter().filter(is_data).map(|row| row.cells.clone()).collect();
        let complete = || data.iter().filter(|row| numbers_in(row) >= 2);
        let (usual_width, _) = commonest(complete().map(Vec::len));
        let (numeric_width, _) = commonest(complete().map(|row| numeric_width(row)));

        let header = find_header(&rows[..start], &data, delimiter, numeric_width, usual_width);
        let mut first_line = rows[start].line.number;
        let mut titles = Vec::new();
        for (index, row) in rows[..start].iter().enumerate() {
            let is_below_header = header.is_none_or(|(header, _)| index > header);
            if header.is_some_and(|(header, _)| index == header) {
                continue;
            } else if let Some(found) = count_in(row, index == 0).filter(|_| counts.is_empty()) {
                counts.push(found);
            } else if is_below_header && is_damaged_data(row, header.is_some(), usual_width) {
                first_line = row.line.number;
                break;
            } else {
                titles.push(row.line);
            }
        }
        // Comments just above the data may turn out to be rows with labels such as #1.
        let above = rows.iter().map(|row| row.last_line).take_while(|&n| n < first_line).last();
        let last_above = above.max(counts.last().map(|count| count.line)).unwrap_or(0);

        let names = match header {
            Some((index, unnamed)) => {
                let blanks = std::iter::repeat_n(String::new(), unnamed);
                blanks.chain(header_cells(&rows[index].cells, delimiter)).collect()
            }
            None => commented_header(sample, first_line, delimiter, usual_width),
        };
        let choice = columns::choose(&names, &data, options.columns.as_ref())
            .map_err(|problem| problem.at(first_line))?;
        if let Some((index, 0)) = header.filter(|_| options.columns.is_none()) {
            check_header_width(&rows[index], delimiter, numeric_width)
                .map_err(|problem| problem.with_preview(&choice.preview))?;
        }
        let notes = skipped_note(&titles)
            .map(Remark::from)
            .into_iter()
            .chain(choice.notes.clone())
            .collect();
        let is_numbered = delimiter == Delimiter::Spaces
            && columns::is_numeric(&data, 0)
            && choice.columns.iter().all(|&column| column > 1);
        let first_word = usize::from(is_numbered);
        let words = first_word
            ..(first_word..numeric_width)
                .find(|&c| columns::is_numeric(&data, c))
                .unwrap_or(numeric_width);
        if has_hashes
            && !(words.contains(&0) && choice.columns.iter().all(|column| !words.contains(column)))
        {
            return Ok(None);
        }
        let mut above_data = Counts::default();
        for Count { line, value } in counts {
            above_data.add(line, value, 0);
        }
        Ok(Some(Self {
            delimiter,
            width: usual_width.max(names.len()),
            numeric_width,
            words,
            joins_words,
            has_hashes,
            mark: decimal_mark(&data, choice.columns),
            counts: above_data,
            first_line: last_above + 1,
            names,
            choice,
            notes,
        }))
    }
}

/// Qhull's input starts with the dimension and then the count. A remark may follow each.
fn qhull_header(lines: &[&SampleLine]) -> Result<Vec<Count>, Problem> {
    let [first, second, rest @ ..] = lines else { return Ok(Vec::new()) };
    let words = |line: &SampleLine| {
        let content = line.text.split('#').next().unwrap_or_default();
        Vec::from_iter(content.split(is_blank).filter(|word| !word.is_empty()).map(String::from))
    };
    let count = |line: &SampleLine, word: &str| {
        Some(Count { line: line.number, value: word.parse().ok().filter(|&value| value >= 0)? })
    };
    let counts = match (&words(first)[..], &words(second)[..]) {
        ([a, remark @ ..], [b, second_remark @ ..])
            if remark.first().is_none_or(|word| word.starts_with(char::is_alphabetic))
                && second_remark.iter().all(|word| word.starts_with(char::is_alphabetic)) =>
        {
            count(first, a).zip(count(second, b))
        }
        _ => None,
    };
    let Some((a, b)) = counts else { return Ok(Vec::new()) };
    let next_width = rest.first().map(|line| line.text.split_whitespace().count() as i64);
    match (a.value, b.value) {
        (2, _) => Ok(vec![a, b]),
        // Qhull also takes the two in the other order.
        (_, 2) if next_width == Some(2) => Ok(vec![a, b]),
        (dimension @ 3.., _) if next_width == Some(dimension) => {
            let cause = format!("this Qhull file holds points in {dimension} dimensions");
            Err(Problem::new(cause, "give it points in the plane (rbox D2)").at(first.number))
        }
        _ => Ok(Vec::new()),
    }
}

/// The first row with numbers in two of the columns that usually hold them.
fn first_data_row(rows: &[Row<'_>], delimiter: Delimiter) -> Option<usize> {
    let candidates: Vec<Vec<String>> = rows
        .iter()
        .filter(|row| numbers_in(&row.cells) >= 2)
        .map(|row| row.cells.clone())
        .collect();
    let (width, _) = commonest(candidates.iter().map(|row| numeric_width(row)));
    let numeric: Vec<usize> = (0..width).filter(|&c| columns::is_numeric(&candidates, c)).collect();
    let is_data = |row: &Row<'_>| {
        numeric.iter().filter_map(|&c| row.cells.get(c)).filter(|cell| is_number(cell)).count() >= 2
    };
    // A data frame with no column names is saved with the header ",0,1", and printed with "  0  1".
    let numbers_columns = |row: &Row<'_>| match (delimiter, rows.get(1)) {
        (Delimiter::Spaces, Some(next)) => {
            row.line.text.starts_with(' ')
                && counts_from_zero(&row.cells)
                && next.cells.len() == row.cells.len() + 1
        }
        (_, next) => {
            row.cells[0].is_empty()
                && next.is_some_and(|next| !next.cells[0].is_empty())
                && counts_from_zero(&row.cells[1..])
        }
    };
    (0..rows.len()).find(|&k| is_data(&rows[k]) && !(k == 0 && numbers_columns(&rows[0])))
}

fn without_data(rows: &[Row<'_>], count: Option<Count>) -> Result<(), Problem> {
    if let Some(count) = count.filter(|count| count.value > 0 && rows.is_empty()) {
        let cause = format!("the count is {}, but no points follow", count.value);
        return Err(Problem::new(cause, "check that the file is whole").at(count.line));
    }
    let is_empty_table = |row: &Row<'_>| {
        row.cells == ["0"] || (columns::names_axes(&row.cells) && !row.line.text.contains('='))
    };
    let with_digits = rows.iter().find(|row| row.line.text.contains(|c: char| c.is_ascii_digit()));
    match rows {
        [] => Ok(()),
        [only] if is_empty_table(only) => Ok(()),
        [first, ..] => {
            let line = with_digits.unwrap_or(first).line;
            let cause =
                format!("{} is not a pair of numbers, nor is a row near it", quoted(&line.text));
            Err(Problem::new(cause, "write an x and a y on each line").at(line.number))
        }
    }
}

/// A whole number alone on a line or, at the very top, followed by the name of the set.
fn count_in(row: &Row<'_>, is_first: bool) -> Option<Count> {
    let value: u64 = match &row.cells[..] {
        [count] => count.parse().ok()?,
        [count, name, ..] if is_first && name.starts_with(char::is_alphabetic) => {
            count.parse().ok().filter(|_| !row.line.text.contains([',', ';']))?
        }
        _ => return None,
    };
    Some(Count { line: row.line.number, value: value.try_into().ok()? })
}

/// A row such as `1,abc` must be reported as a bad row, not skipped as a title.
fn is_damaged_data(row: &Row<'_>, has_header: bool, width: usize) -> bool {
    let starts_with_number =
        row.cells[0].split(is_blank).flat_map(|w| w.split([',', ';'])).all(is_number);
    let is_label_and_pair = matches!(&row.cells[..], [.., x, y] if is_number(x) && is_number(y));
    starts_with_number
        || is_label_and_pair
        || (numbers_in(&row.cells) > 0 && (has_header || row.cells.len() == width))
}

fn decimal_mark(data: &[Vec<String>], columns: [usize; 2]) -> Option<Mark> {
    let cells = data.iter().flat_map(|row| columns.map(|column| row.get(column))).flatten();
    let mut marks = cells.filter(|cell| is_number(cell)).filter_map(|cell| evident_mark(cell));
    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}
