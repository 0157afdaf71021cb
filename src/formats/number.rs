//! Numbers as people and programs write them.

use super::error::{Problem, quoted};
use super::input::is_blank;
use crate::geometry::Point;

const MINUS_SIGNS: [char; 6] = ['-', '\u{2212}', '\u{2013}', '\u{2010}', '\u{2011}', '\u{ff0d}'];

/// A decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Point,
    Comma,
}

/// Reads a number with a decimal point and no grouping of digits.
pub(super) fn plain(text: &str) -> Option<f64> {
    let value: f64 = match fast_float2::parse(text) {
        Ok(value) => value,
        Err(_) if text.is_ascii() => return None,
        Err(_) => fast_float2::parse(text.trim_matches(is_blank).replace(MINUS_SIGNS, "-")).ok()?,
    };
    // 1e-400 must be refused as too small, not rounded to 0.
    let mut mantissa = text.chars().take_while(|c| !matches!(c, 'e' | 'E'));
    let underflowed = value == 0.0 && mantissa.any(|c| matches!(c, '1'..='9'));
    Some(if underflowed { 0f64.next_up() } else { value })
}

/// Reads a number with either decimal mark, and perhaps with its thousands grouped. Only a number
/// that [`is_ambiguous`] needs `known`; without it, its mark is taken as decimal.
pub(super) fn localised(text: &str, known: Option<Mark>) -> Option<f64> {
    if known != Some(Mark::Comma)
        && let Some(value) = plain(text)
    {
        return Some(value);
    }
    let text = text.trim_end_matches('°');
    let unsigned = without_sign(text);
    if !unsigned.starts_with(|c: char| c.is_ascii_digit() || c == ',') {
        return plain(text);
    }
    let mark = if is_ambiguous(text) { known } else { evident_mark(text) };
    let (whole, fraction) = match mark {
        Some(Mark::Point) => unsigned.split_once('.'),
        Some(Mark::Comma) => unsigned.split_once(','),
        None => unsigned.split_once(['.', ',']),
    }
    .unwrap_or((unsigned, "0"));
    // In "1, 2" the comma separates.
    if text.ends_with(',') || (whole.contains(is_grouping) && !is_grouped(whole)) {
        return None;
    }
    let sign = &text[..text.len() - unsigned.len()];
    let whole = whole.replace(is_grouping, "");
    if whole.contains(['e', 'E']) {
        return plain(text);
    }
    plain(&format!("{sign}{whole}.{fraction}"))
}

/// Reads a quotient of whole numbers, such as `-3/4` or `1 1/2`. It may be a date, so
/// [`is_number`] says no.
pub(super) fn fraction(text: &str) -> Option<f64> {
    let (above, below) = text.split_once('/')?;
    let is_whole = |text: &str| without_sign(text).bytes().all(|byte| byte.is_ascii_digit());
    let divisor = plain(below).filter(|&divisor| divisor != 0.0 && is_whole(below))?;
    let Some((units, above)) = above.split_once(' ') else {
        return plain(above).filter(|_| is_whole(above)).map(|above| above / divisor);
    };
    let part = f64::from(above.parse::<u32>().ok()?);
    let units = plain(units).filter(|_| is_whole(units) && part < divisor)?;
    Some((units * divisor + part.copysign(units)) / divisor)
}

/// Reads a number where one must be: [`localised`], or a [`fraction`].
pub(super) fn any(text: &str, known: Option<Mark>) -> Option<f64> {
    localised(text, known).or_else(|| fraction(text))
}

/// Whether `text` is what a program prints in place of values that it leaves out.
pub(super) fn is_ellipsis(text: &str) -> bool {
    matches!(text, "..." | "…" | "⋮")
}

/// Whether `text` is a number in any spelling.
pub(super) fn is_number(text: &str) -> bool {
    localised(text, None).is_some()
}

/// Whether the one mark in `text` could equally be decimal or group thousands, as in `1,234`.
pub(super) fn is_ambiguous(text: &str) -> bool {
    let digits = without_sign(text);
    let mut marks = digits.matches(is_grouping);
    matches!((marks.next(), marks.next()), (Some("." | ","), None)) && is_grouped(digits)
}

/// Whether `text` is like `3,4;8,1`: one point with decimal commas, or two points without.
pub(super) fn may_be_two_points(text: &str) -> bool {
    let words = text.split(|c| is_blank(c) || c == ';').filter(|word| !word.is_empty());
    let is_pair = |word: &str| word.matches(',').count() == 1 && !word.contains('.');
    matches!(Vec::from_iter(words.take(3))[..], [a, b] if is_pair(a) && is_pair(b))
}

/// The note for such a text.
pub(super) const MAY_BE_TWO_POINTS: &str = "Read the commas as decimal marks, which gives one \
    point; for two points, write each in brackets, as in (3, 4) (8, 1).";

/// The decimal mark that the spelling of one number proves.
pub(super) fn evident_mark(text: &str) -> Option<Mark> {
    let last = text.chars().rfind(|c| matches!(c, '.' | ',')).filter(|_| !is_ambiguous(text))?;
    let repeats = text.matches(last).count() > 1;
    Some(if (last == ',') != repeats { Mark::Comma } else { Mark::Point })
}

fn without_sign(text: &str) -> &str {
    text.strip_prefix(|c| c == '+' || MINUS_SIGNS.contains(&c)).unwrap_or(text)
}

fn is_grouping(c: char) -> bool {
    matches!(c, '.' | ',' | '\'' | '’' | ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}')
}

fn is_grouped(whole: &str) -> bool {
    let mut groups = whole.split(is_grouping);
    whole.chars().all(|c| c.is_ascii_digit() || is_grouping(c))
        && groups.next().is_some_and(|g| (1..=3).contains(&g.len()) && !g.starts_with('0'))
        && groups.all(|group| group.len() == 3)
}

/// Whether `text` is one of the usual ways to say that there is no value.
pub(super) fn is_missing(text: &str) -> bool {
    ["", "na", "n/a", "#n/a", "null", "none", "\\n", "-", "?"]
        .iter()
        .any(|m| text.eq_ignore_ascii_case(m))
}

pub(super) fn abridged() -> Problem {
    Problem::new("the printout leaves values out here", "print them all, or save them as CSV")
}

pub(super) fn not_a_number(text: &str) -> Problem {
    if is_ellipsis(text) {
        return abridged();
    }
    Problem::new(format_args!("{} is not a number", quoted(text)), "correct or remove it")
}

/// Reads a [`plain`] number that must be there.
pub(super) fn required(text: &str) -> Result<f64, Problem> {
    plain(text).ok_or_else(|| not_a_number(text))
}

/// Reads a point from two [`plain`] numbers.
pub(super) fn point(x: &str, y: &str) -> Result<Point, Problem> {
    Ok(Point::new(required(x)?, required(y)?)?)
}

/// Reads a point from two numbers that were typed in, or says what is wrong with them.
pub fn typed_point(x: &str, y: &str) -> Result<Point, String> {
    let read = |text: &str| {
        let refusal = || format!("“{text}” is not a number such as -1.5 or 2e-3.");
        plain(text.trim()).ok_or_else(refusal)
    };
    Point::new(read(x)?, read(y)?).map_err(|error| error.to_string())
}
