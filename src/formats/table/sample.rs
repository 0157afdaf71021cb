//! The first lines of a table, from which its layout is judged.

use super::delimiter::{Delimiter, closing_quote};
use crate::formats::error::{Problem, counted, quoted};
use crate::formats::lines::Lines;
use crate::formats::{input, limits, number};
use crate::geometry::Shortest;

/// How many lines, comments aside, the layout is judged from.
const SAMPLE_LINES: usize = 200;
/// Long lines make for fewer.
const SAMPLE_BYTES: usize = 256 << 10;
/// The most lines that these limits let in, comments included. A sample that has grown past them is
/// still judged by no more.
pub(super) const MOST_LINES: usize = SAMPLE_LINES + SAMPLE_BYTES / size_of::<SampleLine>();

/// A line that is not blank.
pub(super) struct SampleLine {
    pub number: u64,
    pub text: String,
}

/// A line, split into cells.
pub(super) struct Row<'a> {
    pub line: &'a SampleLine,
    /// Later than `line` if a quoted cell holds a line end.
    pub last_line: u64,
    pub cells: Vec<String>,
}

/// The first lines, or all of them if they are what R Markdown prints, which looks like comments.
pub(super) fn take_sample(lines: &mut Lines<'_>) -> Result<Vec<SampleLine>, Problem> {
    let (mut sample, mut rows, mut size, mut is_output) = (Vec::new(), 0, 0, true);
    while rows < SAMPLE_LINES
        && (size < SAMPLE_BYTES || rows < 4)
        && let Some((number, bytes)) = lines.next()?
    {
        let text = input::text(bytes);
        if text.chars().all(input::is_blank) {
            continue;
        }
        is_output &= has_output_mark(&text);
        // Past this much, what looks like a comment is a row, if it can be.
        let is_comment = input::comment(&text).is_some()
            && !(size >= SAMPLE_BYTES && may_be_labelled_row(&text));
        if is_comment && size >= SAMPLE_BYTES && !is_output {
            continue;
        }
        rows += usize::from(!is_comment && (!text.starts_with('@') || size >= SAMPLE_BYTES));
        size += text.len() + size_of::<SampleLine>();
        push(&mut sample, number, &text)?;
    }
    // They were comments after all.
    if !is_output && sample.len() > MOST_LINES {
        let marked = sample.iter().take_while(|line| has_output_mark(&line.text)).count();
        sample.drain(..marked);
    }
    Ok(sample)
}

/// Makes `sample` twice as long, or as long as the file.
pub(super) fn double(sample: &mut Vec<SampleLine>, lines: &mut Lines<'_>) -> Result<(), Problem> {
    let wanted = 2 * sample.len().max(1);
    while sample.len() < wanted
        && let Some((number, bytes)) = lines.next()?
    {
        let text = input::text(bytes);
        if !text.chars().all(input::is_blank) {
            push(sample, number, &text)?;
        }
    }
    Ok(())
}

fn push(sample: &mut Vec<SampleLine>, number: u64, text: &str) -> Result<(), Problem> {
    // There is room for an x and a y on lines of their own, and for headings.
    if sample.len() > 3 * limits::MAX_POINTS {
        return Err(limits::too_many().at(number));
    }
    sample.push(SampleLine { number, text: text.to_owned() });
    Ok(())
}

/// Whether `text` starts as each line of output in R Markdown does.
pub(super) fn has_output_mark(text: &str) -> bool {
    text.starts_with("##") || text.starts_with("#>")
}

/// Whether a line that starts with `#` could be a label and a point, as `#ff0000,1,2` could.
pub(super) fn may_be_labelled_row(text: &str) -> bool {
    let text = text.trim_start();
    let values = text.split([',', ';', '|', ' ', '\t']).skip(1);
    input::has_hash_label(text) && values.filter(|value| number::is_number(value)).count() >= 2
}

/// Joins the lines of a quoted cell, and drops empty rows and those that `is_comment`.
pub(super) fn split_rows<'a>(
    lines: &'a [SampleLine],
    delimiter: Delimiter,
    is_comment: impl Fn(&str) -> bool,
) -> Vec<Row<'a>> {
    let mut rows = Vec::new();
    let mut lines = lines.iter();
    while let Some(line) = lines.find(|line| !is_comment(&line.text)) {
        let (mut text, mut last_line) = (line.text.clone(), line.number);
        while delimiter.split(&text).is_none() {
            let Some(more) = lines.find(|more| closing_quote(&more.text).is_some()) else { break };
            (text, last_line) = (format!("{text} {}", more.text), more.number);
        }
        let cells = delimiter.split(&text).unwrap_or_else(|| vec![text.as_str().into()]);
        if !cells.is_empty() {
            rows.push(Row {
                line,
                last_line,
                cells: cells.into_iter().map(String::from).collect(),
            });
        }
    }
    spell_out_fractions(&mut rows);
    rows
}

/// Writes fractions as decimals, so that they count as numbers. Beside two other columns of numbers,
/// a column of nothing but fractions is left alone: it most likely holds dates.
fn spell_out_fractions(rows: &mut [Row<'_>]) {
    // For each column, how many numbers and how many fractions it holds.
    let mut tallies = vec![(0, 0); rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)];
    for row in rows.iter().filter(|row| row.cells.len() > 1) {
        for (tally, cell) in tallies.iter_mut().zip(&row.cells) {
            tally.0 += usize::from(number::is_number(cell));
            tally.1 += usize::from(number::fraction(cell).is_some());
        }
    }
    let may_be_dates =
        tallies.iter().filter(|&&(numbers, fractions)| numbers > fractions).count() >= 2;
    for row in rows {
        for (cell, (numbers, _)) in row.cells.iter_mut().zip(&tallies) {
            if let Some(value) = number::fraction(cell).filter(|_| *numbers > 0 || !may_be_dates) {
                *cell = Shortest(value).to_string();
            }
        }
    }
}

/// A note on the lines of text above the points, if there are any.
pub(super) fn skipped_note(titles: &[&SampleLine]) -> Option<String> {
    let first = titles.first()?;
    let (lines, text) = (counted(titles.len() as u64, "line"), quoted(&first.text));
    Some(format!("Skipped {lines} of text above the points, from line {} ({text}).", first.number))
}
