//! Splits rows into cells, and finds what separates them.
//!
//! A CSV library would not do: typed tables have runs of spaces, spaces before a quote and
//! comments after a row, and a row's length must be bounded.

use crate::formats::input::is_blank;
use crate::formats::limits::MAX_COLUMNS;
use crate::formats::number::{fraction, is_number, plain};
use std::borrow::Cow;
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Delimiter {
    Character(char),
    /// Any run of white space.
    Spaces,
}

pub(super) const COMMA: Delimiter = Delimiter::Character(',');
pub(super) const SEMICOLON: Delimiter = Delimiter::Character(';');

impl Delimiter {
    /// The delimiter under which most lines hold two numbers and have the same shape.
    pub fn of(lines: &[&str]) -> Self {
        // A comma or a space is often part of a cell, so the others win a tie.
        let rarely_in_cells = [Self::Character('\t'), SEMICOLON, Self::Character('|')];
        let merit = |delimiter: Self| {
            let rows = lines.iter().filter_map(|line| delimiter.split(line));
            let has_pair = |row: &Vec<Cow<'_, str>>| {
                numbers_in(row) + row.iter().filter_map(|cell| fraction(cell)).count() >= 2
            };
            let rows: Vec<_> = rows.filter(has_pair).collect();
            let (_, alike) = commonest(rows.iter().map(|row| numeric_width(row)));
            let words: usize = rows.iter().map(|row| row.len() - numbers_in(row)).sum();
            let occurs = lines.iter().any(|l| delimiter.split(l).is_some_and(|row| row.len() > 1));
            (alike, occurs, rarely_in_cells.contains(&delimiter), std::cmp::Reverse(words))
        };
        let candidates = [Self::Spaces, COMMA].into_iter().chain(rarely_in_cells.into_iter().rev());
        candidates.max_by_key(|&delimiter| merit(delimiter)).unwrap_or(Self::Spaces)
    }

    /// The trimmed cells, without empty ones at the end, or `None` if a quote is still open.
    /// Stops one cell past the limit on columns. Only a cell that was in double quotes is owned.
    pub fn split(self, line: &str) -> Option<Vec<Cow<'_, str>>> {
        self.split_at_most(MAX_COLUMNS + 1, line)
    }

    /// The same, for a row that may have the `most` cells.
    pub fn split_at_most(self, most: usize, line: &str) -> Option<Vec<Cow<'_, str>>> {
        let mut cells = Vec::new();
        let is_row_end = |c| self == Self::Spaces && (is_blank(c) || matches!(c, ',' | ';'));
        let mut rest = Some(line.trim_end_matches(is_row_end));
        while let Some(text) = rest.filter(|_| cells.len() < most) {
            let text = text.trim_start_matches(|c| is_blank(c) && self != Self::Character(c));
            let quoted_length = match text.strip_prefix('"') {
                Some(inside) => closing_quote(inside)? + 2,
                None => 0,
            };
            let protected = quoted_length.max(self.single_quoted_length(text));
            let (tail, after) = match text[protected..].split_once(|c| self.separates(c)) {
                Some((end, after)) => (&text[quoted_length..protected + end.len()], Some(after)),
                None => (&text[quoted_length..], None),
            };
            rest = after;
            let mut tail = tail.trim_end_matches(is_blank);
            if quoted_length > 0 {
                let unquoted = text[1..quoted_length - 1].replace("\"\"", "\"") + tail;
                cells.push(Cow::Owned(unquoted.trim_matches(is_blank).to_owned()));
                continue;
            }
            if let Some(before) = self.before_comment(tail, &cells, rest) {
                (tail, rest) = (before, None);
            }
            let single_quoted = tail.strip_prefix('\'').and_then(|t| t.strip_suffix('\''));
            cells.push(Cow::Borrowed(single_quoted.unwrap_or(tail)));
        }
        while cells.last().is_some_and(|cell| cell.is_empty()) {
            cells.pop();
        }
        Some(cells)
    }

    fn separates(self, c: char) -> bool {
        match self {
            Self::Character(delimiter) => c == delimiter,
            Self::Spaces => is_blank(c),
        }
    }

    /// The length of a cell such as `'Bree, West'` at the start of `text`, or 0. An apostrophe may
    /// also start a name, so the next one must end the cell.
    fn single_quoted_length(self, text: &str) -> usize {
        let Some(inside) = text.strip_prefix('\'') else { return 0 };
        let mut quotes = inside.match_indices('\'').map(|(place, _)| place);
        let end = quotes.find(|&place| !inside[..place].ends_with('\\'));
        let ends_cell =
            |&end: &usize| inside[end + 1..].chars().next().is_none_or(|c| self.separates(c));
        end.filter(ends_cell).map_or(0, |end| end + 2)
    }

    /// What is left of `cell`, if a comment starts in it. Labels such as `Well #3` are kept, and so
    /// is `40 #2` if a point comes `later` in the row.
    fn before_comment<'a>(
        self,
        cell: &'a str,
        earlier: &[Cow<'_, str>],
        later: Option<&str>,
    ) -> Option<&'a str> {
        let before = cell[..cell.find('#').or_else(|| cell.find("//"))?].trim_end();
        let column = earlier.len();
        let is_in_label = || {
            cell[1..].starts_with(|c: char| c.is_ascii_digit())
                && !earlier.iter().rev().take(8).any(|cell| is_number(cell))
        };
        let follows_count = column == 1 && cell == "#" && is_number(&earlier[0]);
        let stands_alone = self == Self::Spaces
            && before.is_empty()
            && (follows_count || (column >= 2 && !is_in_label()));
        let is_before_point = || {
            let later = later.unwrap_or_default().split(|c| self.separates(c)).take(8);
            let may_follow_point = earlier.iter().rev().take(8).any(|cell| is_number(cell));
            self != Self::Spaces
                && !(may_follow_point && cell.contains("# "))
                && later.filter(|cell| is_number(cell.trim())).count() >= 2
        };
        let follows_number = column > 0 && plain(before).is_some() && !is_before_point();
        (stands_alone || follows_number).then_some(before)
    }
}

/// Where the quote closes in `inside`, in which `""` stands for a quote.
pub(super) fn closing_quote(inside: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let quote = from + inside[from..].find('"')?;
        if !inside[quote + 1..].starts_with('"') {
            return Some(quote);
        }
        from = quote + 2;
    }
}

/// Makes one cell of each run of words, in a row that has numbers and so is not a header.
pub(super) fn join_words<Cell: AsRef<str> + From<String>>(row: &mut Vec<Cell>) {
    if numbers_in(row) >= 2 {
        let are_words = |a: &Cell, b: &Cell| [a, b].iter().all(|cell| !is_number(cell.as_ref()));
        let joined = |run: &[Cell]| Vec::from_iter(run.iter().map(Cell::as_ref)).join(" ").into();
        *row = row.chunk_by(are_words).map(joined).collect();
    }
}

pub(super) fn numbers_in(row: &[impl AsRef<str>]) -> usize {
    row.iter().filter(|cell| is_number(cell.as_ref())).count()
}

/// How many cells there are up to the last number. Words after it do not move any column.
pub(super) fn numeric_width(row: &[impl AsRef<str>]) -> usize {
    row.iter().rposition(|cell| is_number(cell.as_ref())).map_or(0, |last| last + 1)
}

/// The commonest value, or the least of several, and how often it occurs.
pub(super) fn commonest(values: impl Iterator<Item = usize>) -> (usize, usize) {
    let mut counts = BTreeMap::new();
    for value in values {
        *counts.entry(value).or_insert(0) += 1;
    }
    counts.into_iter().rev().max_by_key(|&(_, count)| count).unwrap_or((0, 0))
}
