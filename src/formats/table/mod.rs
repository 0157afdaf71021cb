//! Text and CSV: usually a point to a row.
//!
//! The first lines decide the [`TableLayout`], and [`Rows`] holds every row to it. Two other readings
//! are weighed against that one: [`rows_of_axes`], and [`Numbers`] that run on across the lines.

mod decimal;
mod delimiter;
mod header;
mod layout;
mod numbers;
mod plain;
mod positions;
mod printout;
mod rows;
mod rows_of_axes;
mod sample;

pub(super) use positions::{Notation, has_more_than_geometry, read as read_positions};
pub(super) use printout::is_arff;

use super::across::Series;
use super::error::Problem;
use super::input::{self, Input};
use super::lines::Lines;
use super::loaded::{Loaded, ReadOptions};
use super::number;
use super::remark::Remark;
use crate::document::Kind;
use crate::geometry::{Point, Shortest};
use layout::{Labelling, TableLayout};
use numbers::Numbers;
use rows::Rows;
use sample::{SampleLine, take_sample};
use std::io::{self, Write};

/// After a block that is not plain, lines go one by one for long enough to pay for the attempt.
const LINES_BETWEEN_BLOCKS: usize = 50_000;

pub(super) fn read(input: Input<'_>, options: &ReadOptions) -> Result<Loaded, Problem> {
    let mut lines = Lines::new(input);
    let mut sample = take_sample(&mut lines)?;
    if lines.is_at_end()? {
        printout::take_output_marks(&mut sample);
    }
    printout::take_arff_header(&mut sample)?;
    // Whoever picks columns has said that each row is a point.
    let is_open = options.columns.is_none();
    let mut factor = printout::take_factor(&mut sample)?;
    let mut series = is_open.then(|| rows_of_axes::series(&sample)).flatten();
    while series.as_ref().is_some_and(|rows| !rows.is_empty()) && !lines.is_at_end()? {
        sample::double(&mut sample, &mut lines)?;
        factor = printout::take_factor(&mut sample)?.or(factor);
        series = rows_of_axes::series(&sample);
    }
    let loaded = weigh(&sample, series, lines, options)?;
    match factor {
        Some(exponent) => printout::scaled(loaded, exponent),
        None => Ok(loaded),
    }
}

/// `series` are the rows of the whole file, if they are few enough for a table on its side.
fn weigh(
    sample: &[SampleLine],
    series: Option<Vec<Series>>,
    mut lines: Lines<'_>,
    options: &ReadOptions,
) -> Result<Loaded, Problem> {
    let is_open = options.columns.is_none();
    if let Some(series) = series
        && !Numbers::of(sample, true)?.is_some_and(|numbers| numbers.has_a_set_on_each_line())
        && let Some(loaded) = rows_of_axes::read(series)?
    {
        return Ok(loaded);
    }
    let Some(mut table) = first_rows(sample, options).transpose() else {
        return Ok(Loaded::new(Vec::new(), Kind::Points, Vec::new()));
    };
    let mut rival = Numbers::of(sample, !table.as_ref().is_ok_and(Rows::has_header))?
        .filter(|numbers| is_open && (table.is_err() || numbers.rivals_a_table()));
    while let Some(numbers) = &mut rival
        && let Some((line, bytes)) = lines.next()?
    {
        if let Ok(rows) = &mut table
            && let Err(problem) = rows.add(line, bytes)
        {
            table = Err(problem);
        }
        if !numbers.add(line, &input::text(bytes))? {
            rival = None;
        }
    }
    if let Some(numbers) = rival {
        if let Some(loaded) = numbers.read(table.as_ref().ok(), options)? {
            return Ok(loaded);
        }
        numbers.refusal(table.is_ok()).map_or(Ok(()), Err)?;
    }
    let mut rows = table?;
    read_rest(&mut rows, &mut lines)?;
    let mut loaded = rows.finish(options)?;
    if matches!(sample, [only] if is_open && number::may_be_two_points(&only.text)) {
        loaded.notes.push(Remark::warning(number::MAY_BE_TWO_POINTS));
    }
    Ok(loaded)
}

/// The rows of the sample, in the first layout that they fit. `None` if there are none.
fn first_rows(sample: &[SampleLine], options: &ReadOptions) -> Result<Option<Rows>, Problem> {
    let attempt = |labelling: Option<_>| match TableLayout::of(sample, labelling, options) {
        Err(_) if labelling.is_some() => Ok(None),
        layout => layout?.map(|layout| Rows::of_sample(layout, sample)).transpose(),
    };
    let usual = attempt(None);
    if matches!(usual, Ok(Some(_))) {
        return usual;
    }
    let mut others = [Labelling::Hashes, Labelling::Phrases].into_iter().map(Some).map(attempt);
    // A bad row says more than finding no rows at all.
    let is_better =
        |other: &Result<_, _>| matches!((other, &usual), (Ok(Some(_)), _) | (Err(_), Ok(None)));
    others.find(is_better).unwrap_or(usual)
}

fn read_rest(rows: &mut Rows, lines: &mut Lines<'_>) -> Result<(), Problem> {
    loop {
        let block = lines.peek_block()?;
        if let Some(count) = rows.add_block(block) {
            let length = block.len();
            lines.skip(length, count);
            continue;
        }
        for _ in 0..LINES_BETWEEN_BLOCKS {
            let Some((number, bytes)) = lines.next()? else { return Ok(()) };
            rows.add(number, bytes)?;
        }
    }
}

/// Writes `x y` on a line for each point, in the shortest digits that read back the same.
pub fn write_text(out: &mut dyn Write, points: &[Point]) -> io::Result<()> {
    points.iter().try_for_each(|p| writeln!(out, "{} {}", Shortest(p.x), Shortest(p.y)))
}

pub(super) fn write_csv(out: &mut dyn Write, points: &[Point]) -> io::Result<()> {
    writeln!(out, "x,y")?;
    points.iter().try_for_each(|p| writeln!(out, "{},{}", Shortest(p.x), Shortest(p.y)))
}
