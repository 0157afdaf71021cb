//! Finds the names of a table's columns.

use super::delimiter::{Delimiter, numbers_in};
use super::sample::{Row, SampleLine};
use crate::formats::columns;
use crate::formats::error::Problem;
use crate::formats::input::comment;
use crate::formats::number::{is_missing, is_number};
use crate::formats::remark::Remedy;
use std::collections::HashSet;

/// The header's place among the rows `above` the data, and how many leading columns it omits.
pub(super) fn find_header(
    above: &[Row<'_>],
    data: &[Vec<String>],
    delimiter: Delimiter,
    numeric_width: usize,
    width: usize,
) -> Option<(usize, usize)> {
    let candidates = above.iter().enumerate().filter_map(|(index, row)| {
        let names = header_cells(&row.cells, delimiter);
        let names_axes = columns::names_axes(&names);
        let is_wordy = numbers_in(&names) == 0
            && !row.line.text.trim_end().ends_with(['=', ':'])
            && !row.line.text.starts_with('>')
            && !names.iter().skip(1).all(|n| is_missing(n));
        let is_numbered = index == 0
            && numbers_in(&names) >= 2
            && (row.cells[0].is_empty() || counts_from_zero(&names));
        let is_quoted = row.line.text.starts_with('"');
        let omits_first = names.len() + 1 == width
            && match delimiter {
                Delimiter::Character(_) if row.line.text.trim_end().ends_with([',', ';']) => false,
                _ if is_quoted && width == numeric_width => true,
                Delimiter::Character(',' | ';') if !is_quoted => false,
                _ => {
                    (names_axes || is_quoted || is_numbered || row.line.text.starts_with(' '))
                        && has_row_names(&names, data)
                }
            };
        let fits = omits_first
            || match delimiter {
                Delimiter::Spaces if names_axes => (numeric_width..=width).contains(&names.len()),
                Delimiter::Spaces => names.len() == width,
                Delimiter::Character(c) => {
                    let ends_unnamed = names.len() > 1 && row.line.text.trim_end().ends_with(c);
                    names.len() + usize::from(ends_unnamed) >= numeric_width || names_axes
                }
            };
        (fits && (names_axes || is_wordy || is_numbered)).then_some((
            names_axes,
            index,
            usize::from(omits_first),
        ))
    });
    candidates.max().map(|(_, index, unnamed)| (index, unnamed))
}

/// A data frame with no column names has the header 0, 1, and so on.
pub(super) fn counts_from_zero(cells: &[String]) -> bool {
    cells.iter().enumerate().all(|(k, cell)| cell.parse() == Ok(k))
}

/// Whether the first column of `data` can be the row names of R or the index of pandas, which their
/// headers leave out, so that `names` are those of the columns after it.
fn has_row_names(names: &[String], data: &[Vec<String>]) -> bool {
    let firsts: Vec<&String> = data.iter().filter_map(|row| row.first()).collect();
    let is_name = |cell: &&String| cell.parse::<u64>().is_ok() || !is_number(cell);
    let is_numeric = |name: usize| columns::is_numeric(data, name + 1);
    let axes = columns::axes(names, |_| true);
    firsts.iter().all(is_name)
        && firsts.iter().collect::<HashSet<_>>().len() == firsts.len()
        && axes.is_none_or(|axes| axes.into_iter().all(is_numeric))
        && (is_numeric(names.len() - 1)
            || !names.last().is_some_and(|name| name.eq_ignore_ascii_case("z")))
}

/// Under `x,y`, rows such as `1,5,2,5` most likely have decimal commas, and must not read as (1, 5).
pub(super) fn check_header_width(
    header: &Row<'_>,
    delimiter: Delimiter,
    width: usize,
) -> Result<(), Problem> {
    let Delimiter::Character(delimiter) = delimiter else { return Ok(()) };
    let named = header.line.text.split(delimiter).count().max(header.cells.len());
    if named >= width {
        return Ok(());
    }
    let cause = format!("the header has {named} columns where the rows have {width}");
    let remedy = "name them all, quote any decimal commas";
    Err(Problem::new(cause, remedy).or(Remedy::Columns).at(header.line.number))
}

/// Between spaces, a unit such as `(m)` is not a column of its own.
pub(super) fn header_cells(cells: &[String], delimiter: Delimiter) -> Vec<String> {
    let is_unit = |cell: &String| delimiter == Delimiter::Spaces && cell.starts_with(['(', '[']);
    cells.iter().filter(|cell| !is_unit(cell)).cloned().collect()
}

/// The names in a comment above the data, such as `# lat lon`, if they are those of axes.
pub(super) fn commented_header(
    sample: &[SampleLine],
    data: u64,
    delimiter: Delimiter,
    width: usize,
) -> Vec<String> {
    let above = sample.iter().filter(|line| line.number < data).rev();
    above
        .filter_map(|line| Some([comment(&line.text)?, &line.text]))
        .flatten()
        .filter_map(|text| delimiter.split(text))
        .map(|cells| header_cells(&Vec::from_iter(cells.into_iter().map(String::from)), delimiter))
        .find(|names| names.len() == width && columns::names_axes(names))
        .unwrap_or_default()
}
