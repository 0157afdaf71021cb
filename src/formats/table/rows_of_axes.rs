//! A table on its side: a row of x above a row of y, as a spreadsheet, MATLAB or R shows them.

use super::delimiter::Delimiter;
use super::printout::{heads_columns, is_decoration};
use super::sample::SampleLine;
use crate::formats::across::{self, MOST_SERIES, Series};
use crate::formats::error::Problem;
use crate::formats::input::{comment, is_blank};
use crate::formats::limits::MAX_COLUMNS;
use crate::formats::loaded::Loaded;
use crate::formats::remark::Remark;
use crate::formats::{columns, number};

/// The rows of `sample`, unless they are too many for a table on its side. While they are not, more
/// of the file has to be seen.
pub(super) fn series(sample: &[SampleLine]) -> Option<Vec<Series>> {
    let is_content =
        |line: &&SampleLine| comment(&line.text).is_none() && !is_decoration(&line.text);
    let lines: Vec<&SampleLine> = sample.iter().filter(is_content).collect();
    let named: Vec<_> = lines.iter().map(|line| split_name(&line.text)).collect();
    let delimiter =
        Delimiter::of(&Vec::from_iter(named.iter().take(200).map(|&(_, values)| values)));
    // Under a heading such as `x =`, the values may take several lines.
    let (mut all, mut is_under_axis) = (Vec::<Series>::new(), false);
    // A wide matrix comes in blocks of columns: its first row, and the one that goes on next.
    let mut wrapped: Option<(usize, usize)> = None;
    for (line, (name, values)) in lines.iter().zip(named) {
        if heads_columns(&line.text) {
            let first = wrapped.map_or(all.len(), |(first, _)| first);
            wrapped = Some((first, first)).filter(|_| !is_under_axis);
            continue;
        }
        let cells = delimiter.split_at_most(usize::MAX, values)?;
        // R prints the index of each row and column in brackets.
        let is_index = |cell: &str| cell.starts_with('[') && cell.ends_with(']');
        let mut cells: Vec<_> =
            cells.iter().filter(|c| !is_index(c)).map(|c| c.to_string()).collect();
        let starts_with_name = cells.first().is_some_and(|cell| number::any(cell, None).is_none());
        let name = if name.is_empty() && starts_with_name { cells.remove(0) } else { name.into() };
        wrapped = wrapped.filter(|_| !cells.is_empty());
        if let Some((_, next)) = &mut wrapped {
            *next += 1;
            if let Some(row) = all.get_mut(*next - 1).filter(|row| row.name == name) {
                row.cells.extend(cells);
                continue;
            }
        }
        match all.last_mut() {
            Some(last) if is_under_axis && name.is_empty() => last.cells.extend(cells),
            _ if cells.is_empty() && !columns::is_axis(&name) => is_under_axis = false,
            _ => {
                is_under_axis = cells.is_empty();
                all.push(Series { line: line.number, name, cells });
            }
        }
        if all.len() > MOST_SERIES {
            return None;
        }
    }
    Some(all)
}

/// The points, if `all` the [`series`] of a file are such a table.
pub(super) fn read(mut all: Vec<Series>) -> Result<Option<Loaded>, Problem> {
    // With an even count, the same two rows could as well be pairs, and are read as pairs.
    if let [count, x, _] = &all[..]
        && count.cells == [x.cells.len().to_string()]
        && x.cells.len() % 2 == 1
    {
        all.remove(0);
    }
    let Some(mut loaded) = across::read(&all)? else { return Ok(None) };
    if all.iter().any(|series| series.cells.len() > MAX_COLUMNS) {
        loaded.notes = loaded.notes.into_iter().map(Remark::without_remedy).collect();
    } else if all.iter().all(|series| series.name.is_empty()) {
        let rows: Vec<_> = all.into_iter().map(|series| series.cells).collect();
        loaded.preview = Some(columns::preview_of(&[], &rows));
    }
    Ok(Some(loaded))
}

/// `x = 1, 2`, `x: 1 2` and `x <- 1 2`, as a name and the rest.
fn split_name(line: &str) -> (&str, &str) {
    // A prompt, or the frame of a table in Markdown.
    let line = line.trim_start_matches(['>', '|']);
    let is_name = |name: &str| name.chars().all(|c| c.is_alphanumeric() || c == '_');
    let splits = ["=", ":", "<-"].into_iter().filter_map(|sign| line.split_once(sign));
    let mut splits = splits.map(|(name, values)| (name.trim_matches(is_blank), values));
    splits
        .find(|(name, _)| name.starts_with(char::is_alphabetic) && is_name(name))
        .unwrap_or(("", line))
}
