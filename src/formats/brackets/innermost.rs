//! What one innermost bracket holds: a point, a matrix, or one number in a wrapper.

use crate::formats::error::{Problem, quoted};
use crate::formats::input::is_blank;
use crate::formats::number::{self, is_ellipsis};
use crate::formats::sets::FEWEST_POINTS;
use crate::formats::{columns, compass};
use crate::geometry::Point;
use std::borrow::Cow;

/// Parts of the names of functions that only give a number its type.
const CASTS: [&str; 7] = ["float", "int", "double", "decimal", "fraction", "rational", "tensor"];

/// A point, and what else its bracket held.
pub(super) struct Entry<'a> {
    pub point: Point,
    pub name: Option<&'a str>,
    pub has_other_numbers: bool,
}

/// If the bracket is only a way to write a number or an index, returns how much of the text `before`
/// it to keep, and what to put in its place: `np.float64(1.5)`, `Fraction(1, 2)`, `\frac{1}{2}`, `p[0]`.
pub(super) fn unwrapped(
    before: &str,
    bracket: u8,
    inside: &str,
    is_nested: bool,
) -> Option<(usize, String)> {
    let stem =
        before.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || matches!(c, '.' | '_'));
    let function = before[stem.len()..].to_ascii_lowercase();
    let is_whole = |text: &str| text.trim().parse::<i64>().is_ok();
    match bracket {
        // Mathematica writes a negative fraction as -(3/2).
        b'(' if is_nested && before.ends_with('-') && number::fraction(inside).is_some() => {
            Some((before.len(), inside.to_owned()))
        }
        _ if function.is_empty() && !before.ends_with(['/', ']', ' ']) => None,
        b'{' if stem.ends_with('\\') && function.ends_with("frac") => {
            let kept = stem.len() - 1;
            let is_mixed = stem[..kept].ends_with(|c: char| c.is_ascii_digit());
            Some((kept, format!("{}{inside}/", if is_mixed { " " } else { "" })))
        }
        b'{' if before.ends_with('/') && is_whole(inside) => {
            Some((before.len(), inside.to_owned()))
        }
        b'(' | b'['
            if is_nested
                && (function.ends_with("fraction") || function == "rational")
                && inside.contains(',') =>
        {
            Some((stem.len(), inside.replace(' ', "").replace(',', "/")))
        }
        b'(' if is_nested
            && CASTS.iter().any(|cast| function.contains(cast))
            && !function.contains("point") =>
        {
            let text = inside.trim_matches(['\'', '"']);
            value(text).filter(|_| !text.contains(',')).map(|_| (stem.len(), text.to_owned()))
        }
        b'(' if is_nested && function == "np.str_" => Some((stem.len(), inside.to_owned())),
        b'[' | b'{'
            if is_whole(inside)
                && (!function.is_empty()
                    || before.ends_with("In ")
                    || (!is_nested && before.ends_with(']'))) =>
        {
            let is_subscript = bracket == b'{' && before.ends_with('_');
            Some(if is_subscript {
                (before.len() - 1, inside.to_owned())
            } else {
                (before.len(), format!("[{inside}]"))
            })
        }
        _ => None,
    }
}

/// How many words start with a digit: `1.5f` does, and `Int64` does not.
pub(super) fn words_with_figures(text: &str) -> usize {
    let words = text.split(|c: char| !c.is_alphanumeric() && c != '.');
    words
        .filter(|word| word.trim_start_matches('.').starts_with(|c: char| c.is_ascii_digit()))
        .count()
}

/// A number, also as source code and Mathematica write it: `1.5f`, `7L`, `1.5*^-3`, ``1.5` ``.
fn value(text: &str) -> Option<f64> {
    number::any(text, None).or_else(|| {
        let (mantissa, exponent) = text.split_once("*^").unwrap_or((text, "0"));
        let mantissa = mantissa.split('`').next()?.trim_end_matches(['f', 'F', 'L']);
        number::plain(mantissa)
            .filter(|_| exponent == "0")
            .or_else(|| number::plain(&format!("{mantissa}e{exponent}")))
    })
}

fn point(x: &str, y: &str) -> Result<Point, Problem> {
    let value = |text| value(text).ok_or_else(|| number::not_a_number(text));
    Ok(Point::new(value(x)?, value(y)?)?)
}

/// The values between commas and spaces, with their quotes. `:`, `=` and `->` come out as `=`.
fn items(text: &str) -> Vec<&str> {
    let separates = |c| is_blank(c) || matches!(c, ',' | ';' | '|');
    let (mut items, mut rest) = (Vec::new(), text.trim_start_matches(separates));
    while let Some(first) = rest.chars().next() {
        let sign = ["=>", "->", "=", ":"].into_iter().find(|sign| rest.starts_with(sign));
        let length = match (sign, first) {
            (Some(sign), _) => sign.len(),
            (_, '\'' | '"') => rest[1..].find(first).map_or(rest.len(), |end| end + 2),
            _ => {
                let ends = |&(k, c): &(usize, char)| {
                    separates(c) || matches!(c, '=' | ':') || rest[k..].starts_with("->")
                };
                rest.char_indices().find(ends).map_or(rest.len(), |(end, _)| end)
            }
        };
        items.push(if sign.is_some() { "=" } else { &rest[..length] });
        rest = rest[length..].trim_start_matches(separates);
    }
    items
}

fn unquoted(item: &str) -> &str {
    item.trim_matches(['\'', '"'])
}

/// The bracket as one list of values. That of pandas has their rising indices: `{0: 1.5, 1: 4}`.
pub(super) fn cells(text: &str) -> Vec<String> {
    let cell = |item: &str| {
        value(item).map_or_else(|| unquoted(item).to_owned(), |value| value.to_string())
    };
    let items = items(text);
    let index = |field: &[&str]| match field {
        [index, "=", _] => index.parse::<u64>().ok(),
        _ => None,
    };
    match items.chunks(3).map(index).collect::<Option<Vec<u64>>>() {
        Some(indices) if indices.is_sorted() => {
            items.chunks(3).map(|field| cell(field[2])).collect()
        }
        _ => items.into_iter().map(cell).collect(),
    }
}

/// The rows, if the bracket is a matrix as MATLAB and Julia write one: `[1 2; 7 3]`.
pub(super) fn rows(text: &str, bracket: u8, is_nested: bool) -> Option<Vec<&str>> {
    if !text.contains([';', '\n']) {
        return None;
    }
    let lines = text.split('\n').map(|line| line.split(['%', '#']).next().unwrap_or(line));
    let rows = lines
        .flat_map(|line| line.split(';'))
        .map(|row| row.trim_matches(is_blank).trim_end_matches("..."));
    let rows: Vec<&str> = rows.filter(|row| !row.trim_matches(is_blank).is_empty()).collect();
    let width = items(rows.first()?).len();
    // `[1,5; 2,5]` is one point with decimal commas.
    let is_pair = rows.len() == 2 && rows.iter().all(|row| number::is_number(row));
    let is_matrix = match (bracket, text.contains(';')) {
        (b'[', true) => true,
        // NumPy wraps a long list into lines of one length, but never only two or three to a line.
        (b'[', false) => width <= 3 || (rows.len() == 2 && !is_nested),
        (_, has_semicolons) => !has_semicolons && width == 2 && rows.len() >= FEWEST_POINTS,
    };
    let is_row = |row: &&str| items(row).len() == width && !row.contains([':', '=']);
    (is_matrix && rows.len() > 1 && width > 1 && !is_pair && rows.iter().all(is_row))
        .then_some(rows)
}

/// The point in a bracket, or in a row of a matrix.
pub(super) fn entry(text: &str) -> Result<Entry<'_>, Problem> {
    // Where something else separates the numbers, a comma within one is a decimal mark.
    let trim = |c| is_blank(c) || matches!(c, ',' | '"' | '\'');
    let split = |separates: fn(char) -> bool| -> Vec<&str> {
        text.split(separates)
            .map(|v| v.trim_matches(trim))
            .filter(|v| !v.is_empty())
            .take(4)
            .collect()
    };
    let mut values = split(|c| is_blank(c) || matches!(c, ';' | '|'));
    // The space in `(1 1/2, 3)` is within a number.
    let is_mixed = |value: &&str| value.contains('/') && value.contains(' ');
    let has_mixed = text.contains('/')
        && text.contains(',')
        && !text.contains([';', '|'])
        && split(|c| c == ',').iter().any(is_mixed);
    if values.len() == 1 || has_mixed {
        values = split(|c| c == ',');
    }
    match values[..] {
        [radius, angle, ..]
            if value(radius).is_some()
                && ((angle.ends_with('°') && !radius.ends_with('°')) || text.ends_with(" rad")) =>
        {
            let cause = format!("{} is in polar coordinates", quoted(text));
            Err(Problem::new(cause, "write each point as (x, y)"))
        }
        [x, y] | [x, y, _] if value(x).is_some() && value(y).is_some() => {
            let has_other_numbers = values.get(2).is_some_and(|third| value(third).is_some());
            let name = values.get(2).copied().filter(|_| !has_other_numbers);
            Ok(Entry { point: point(x, y)?, name, has_other_numbers })
        }
        _ if let Some(position) = compass::find(text).filter(|position| position.is_alone) => {
            Ok(Entry { point: position.point, name: None, has_other_numbers: false })
        }
        _ => named_entry(&items(text)).unwrap_or_else(|| {
            Err(match values[..] {
                _ if items(text).into_iter().any(is_ellipsis) => number::abridged(),
                [x, y] | [x, y, _] if !text.contains([':', '=']) => {
                    number::not_a_number(if value(x).is_none() { x } else { y })
                }
                _ => Problem::new(
                    format_args!("{} is not a pair of numbers", quoted(text)),
                    "write each point as (x, y)",
                ),
            })
        }),
    }
}

/// `("A", 1, 2)`, or fields such as `x: 1, y: 2, name: "A"`.
fn named_entry<'a>(items: &[&'a str]) -> Option<Result<Entry<'a>, Problem>> {
    let is_name = |item: &str| item.starts_with(['\'', '"']) && value(unquoted(item)).is_none();
    let (x, y, name, has_other_numbers) = match *items {
        [name, x, y] | [x, y, name] if is_name(name) && ![x, y].contains(&"=") => {
            (x, y, Some(name), false)
        }
        _ if items.len().is_multiple_of(3) && items.chunks(3).all(|field| field[1] == "=") => {
            let keys: Vec<String> =
                items.chunks(3).map(|field| unquoted(field[0]).to_owned()).collect();
            let values: Vec<&str> = items.chunks(3).map(|field| field[2]).collect();
            let is_numeric = |k: usize| value(unquoted(values[k])).is_some();
            let [x, y] = columns::axes(&keys, is_numeric)?;
            let texts = (0..keys.len()).filter(|&k| !is_numeric(k));
            let name = texts
                .filter_map(|k| Some((columns::label_rank(&keys[k])?, values[k])))
                .min_by_key(|named| named.0);
            (
                values[x],
                values[y],
                name.map(|named| named.1),
                (0..keys.len()).filter(|&k| is_numeric(k)).count() > 2,
            )
        }
        _ => return None,
    };
    Some(point(unquoted(x), unquoted(y)).map(|point| Entry {
        point,
        name: name.map(unquoted),
        has_other_numbers,
    }))
}

/// `text` without the sizing and spacing commands of LaTeX, which Desmos copies.
pub(super) fn without_latex(text: Cow<'_, str>) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text;
    }
    let bare = ["\\left", "\\right", "\\ ", "\\,", "\\;"]
        .iter()
        .fold(text.into_owned(), |text, command| text.replace(command, ""));
    bare.trim_end_matches('\\').to_owned().into()
}
