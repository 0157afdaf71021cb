//! What programs put around a table: rules, footers, a common factor, and ARFF's declarations.

use super::sample::{SampleLine, has_output_mark};
use crate::formats::columns;
use crate::formats::error::Problem;
use crate::formats::input::{comment, is_blank};
use crate::formats::loaded::Loaded;
use crate::formats::number::{self, is_ellipsis};
use crate::geometry::Point;
use std::sync::Arc;

/// Whether `row` is a rule, an empty prompt, or a footer such as `(3 rows)`.
pub(super) fn is_decoration(row: &str) -> bool {
    let row = row.trim_matches(is_blank);
    let size = row.strip_prefix(['(', '[']).and_then(|rest| rest.split_once(' '));
    size.is_some_and(|(rows, rest)| rows.parse::<u64>().is_ok() && rest.starts_with("row"))
        || row.chars().all(|c| is_blank(c) || "-=+|:_>".contains(c) || ('─'..='╿').contains(&c))
}

/// Explains a row that is not a point: a decoration is nothing, and an ellipsis is worse.
pub(super) fn excuse(row: &str, problem: Problem) -> Result<(), Problem> {
    if row.split_whitespace().take(3).any(is_ellipsis) || row.contains("max.print") {
        Err(number::abridged())
    } else if is_decoration(row) {
        Ok(())
    } else {
        Err(problem)
    }
}

/// R's tibble says in a comment that it has left rows out.
pub(super) fn note_on_comment(line: u64, text: &str) -> Option<String> {
    text.contains(" more row")
        .then(|| format!("Line {line} says that the printout leaves rows out."))
}

/// Takes off the `##` or `#>` that R Markdown puts before each line of output, if `sample` is a
/// whole file of nothing else.
pub(super) fn take_output_marks(sample: &mut Vec<SampleLine>) {
    let is_output = |line: &SampleLine| has_output_mark(&line.text);
    let has_pair = |line: &&SampleLine| {
        line.text.split_whitespace().filter(|word| number::is_number(word)).count() >= 2
    };
    if sample.iter().all(is_output) && sample.iter().filter(has_pair).nth(1).is_some() {
        sample.iter_mut().for_each(|line| line.text.replace_range(..2, ""));
        sample.retain(|line| !line.text.chars().all(is_blank));
    }
}

/// Whether `row` heads a block of a wide matrix: `Columns 8 through 14`, or R's `[,8] [,9]`.
pub(super) fn heads_columns(row: &str) -> bool {
    let is_index = |word: &str| word.trim_end_matches(':').parse::<u32>().is_ok();
    match Vec::from_iter(row.split_whitespace().take(5))[..] {
        ["Column", only] => is_index(only),
        ["Columns", first, "through" | "and", last] => is_index(first) && is_index(last),
        [first, ..] => first.starts_with("[,"),
        [] => false,
    }
}

/// Takes out MATLAB's line `1.0e+03 *`, and returns its exponent.
pub(super) fn take_factor(sample: &mut Vec<SampleLine>) -> Result<Option<i32>, Problem> {
    let exponent = |line: &SampleLine| {
        let factor = line.text.trim_matches(is_blank).strip_prefix("1.0e")?.strip_suffix('*')?;
        factor.trim_end().parse::<i32>().ok()
    };
    let mut factors = sample.iter().enumerate().filter_map(|(k, line)| Some((k, exponent(line)?)));
    let Some((place, exponent)) = factors.next() else { return Ok(None) };
    let has_values = |line: &SampleLine| line.text.split_whitespace().any(number::is_number);
    let is_axis = |line: &SampleLine| {
        line.text.contains('=') && columns::is_axis(&line.text) && !line.text.contains('X')
    };
    if factors.next().is_some()
        || sample[..place].iter().any(|line| has_values(line) || is_axis(line))
    {
        let cause = "this factor applies to only some of the numbers";
        return Err(
            Problem::new(cause, "print them after `format long g`").at(sample[place].number)
        );
    }
    sample.remove(place);
    Ok(Some(exponent))
}

/// Multiplies by a power of ten, in decimal, so that 1.2345 becomes 1234.5 exactly.
pub(super) fn scaled(mut loaded: Loaded, exponent: i32) -> Result<Loaded, Problem> {
    for point in Arc::make_mut(&mut loaded.figure.points) {
        let [x, y] = [point.x, point.y].map(|value| format!("{value}e{exponent}"));
        *point = Point::new(number::required(&x)?, number::required(&y)?)?;
    }
    loaded.notes.push(format!("Multiplied every number by the common factor 1e{exponent}.").into());
    Ok(loaded)
}

/// Whether `line` opens a file in Weka's ARFF.
pub(in crate::formats) fn is_arff(line: &str) -> bool {
    after_keyword(line, "@relation").is_some()
}

/// Replaces ARFF's declarations by a header row.
pub(super) fn take_arff_header(sample: &mut Vec<SampleLine>) -> Result<(), Problem> {
    if !sample.iter().find(|line| comment(&line.text).is_none()).is_some_and(|l| is_arff(&l.text)) {
        return Ok(());
    }
    let data = sample.iter().position(|line| after_keyword(&line.text, "@data").is_some());
    let data =
        data.ok_or_else(|| Problem::new("this ARFF file has no @DATA", "check that it is whole"))?;
    if let Some(sparse) = sample[data..].iter().find(|line| line.text.starts_with('{')) {
        return Err(
            Problem::new("this is sparse ARFF", "save it as ordinary ARFF").at(sparse.number)
        );
    }
    let attributes =
        sample[..data].iter().filter_map(|line| after_keyword(&line.text, "@attribute"));
    let names = attributes.filter_map(|rest| match rest.strip_prefix(['\'', '"']) {
        Some(quoted) => quoted.split(['\'', '"']).next(),
        None => rest.split(is_blank).next(),
    });
    let rows = sample[data + 1..].iter().find(|line| comment(&line.text).is_none());
    let separator = if rows.is_none_or(|row| row.text.contains(',')) { "," } else { "\t" };
    sample[data].text = Vec::from_iter(names.map(|name| format!("\"{name}\""))).join(separator);
    sample.drain(..data);
    Ok(())
}

fn after_keyword<'a>(line: &'a str, keyword: &str) -> Option<&'a str> {
    let (start, rest) = line.trim_start_matches(is_blank).split_at_checked(keyword.len())?;
    start.eq_ignore_ascii_case(keyword).then(|| rest.trim_start_matches(is_blank))
}
