//! Chooses the x and y columns of a table, in a text file or a database.

use super::error::{Problem, counted, excerpt, quoted};
use super::loaded::{Preview, mostly_differ};
use super::number::{is_missing, is_number};
use super::remark::{Remark, Remedy};
use std::collections::HashMap;

const PREVIEW_ROWS: usize = 8;

/// Names for x and names for y, best first.
const AXES: [[&[&str]; 2]; 3] = [
    [&["x", "xs", "xcoord"], &["y", "ys", "ycoord"]],
    [&["longitude", "lon", "long", "lng", "lons"], &["latitude", "lat", "lats"]],
    [&["easting", "east"], &["northing", "north"]],
];
const THIRD_AXIS: [&str; 7] = ["z", "zs", "zcoord", "elevation", "ele", "altitude", "alt"];
/// Words in the name of a column that names the points, best first.
const LABELS: [&str; 6] = ["label", "iata", "name", "title", "code", "id"];
const SERIAL_NAMES: [&str; 9] = ["id", "fid", "index", "idx", "no", "nr", "number", "row", "#"];

/// The columns taken, and what to tell the user about them.
pub(super) struct Choice {
    pub columns: [usize; 2],
    /// The column that names the points.
    pub label: Option<usize>,
    /// Whether the names or the user decided, rather than the values.
    pub is_named: bool,
    pub notes: Vec<Remark>,
    pub preview: Preview,
}

/// Chooses from the first `rows`. `names` may be short or empty; `asked` is the user's own choice.
pub(super) fn choose(
    names: &[String],
    rows: &[Vec<String>],
    asked: Option<&[String; 2]>,
) -> Result<Choice, Problem> {
    let mut preview = preview_of(names, rows);
    let numeric: Vec<usize> = (0..preview.headers.len()).filter(|&c| is_numeric(rows, c)).collect();
    let named = named_pairs(names, |column| numeric.contains(&column));

    // R and pandas name every column but that of the row names.
    let is_named = |column: usize| names.get(column).is_some_and(|name| !name.is_empty());
    let is_index = |first: usize, next: usize| {
        !is_named(first)
            && is_named(next)
            && rows.iter().all(|row| row.get(first).is_none_or(|cell| !cell.contains(['.', ','])))
    };

    let (columns, guessed) = if let Some([x, y]) = asked {
        let find = |name| find(name, names, &preview).map_err(|p| p.with_preview(&preview));
        ([find(x)?, find(y)?], false)
    } else if let Some(&pair) = named.first() {
        (pair, named.iter().any(|other| *other != pair))
    } else if let Some(pair) = twins(names, &numeric) {
        (pair, numeric.len() > 2)
    } else {
        match numeric[..] {
            [first, x, y, ..] if is_index(first, x) || is_serial(names.get(first), rows, first) => {
                ([x, y], true)
            }
            [x, y, ..] => ([x, y], numeric.len() > 2),
            _ => {
                let remedy = "give each row an x and a y";
                let problem = Problem::new("there are not two columns of numbers", remedy);
                return Err(problem.or(Remedy::Columns).with_preview(&preview));
            }
        }
    };

    let [x, y] = columns.map(|column| title(names, column));
    let is_obvious = !guessed
        && (preview.headers.len() == 2 && names.is_empty()
            || (x.eq_ignore_ascii_case("column \"x\"") && y.eq_ignore_ascii_case("column \"y\"")));
    let mut notes = Vec::new();
    if guessed {
        let note = Remark::warning(format!("Guessed that x is {x} and y is {y}."));
        notes.push(note.offering("; for others, ", Remedy::Columns));
    } else if asked.is_none() && !is_obvious {
        notes.push(format!("Took x from {x} and y from {y}.").into());
    }
    let is_third_axis = |column: &&usize| {
        let name = names.get(**column).map(|name| words(name)).unwrap_or_default();
        !columns.contains(column) && name.iter().any(|word| THIRD_AXIS.contains(&word.as_str()))
    };
    if let Some(&z) = numeric.iter().find(is_third_axis).filter(|_| asked.is_none()) {
        notes.push(format!("Ignored {}: only two coordinates are read.", title(names, z)).into());
    }
    (preview.chosen, preview.guessed) = (Some(columns), guessed);
    let label =
        label_column(names, rows, &[columns[0].min(columns[1]), columns[0].max(columns[1])]);
    Ok(Choice { columns, label, is_named: asked.is_some() || !named.is_empty(), notes, preview })
}

/// Whether `names` include a pair such as x and y, or latitude and longitude.
pub(super) fn names_axes(names: &[String]) -> bool {
    !named_pairs(names, |_| true).is_empty()
}

/// The best pair of `names` for x and y. One that only has such a word in it must be `numeric`.
pub(super) fn axes(names: &[String], is_numeric: impl Fn(usize) -> bool) -> Option<[usize; 2]> {
    // This is asked of every object in a JSON list, and is nearly always answered here.
    match ["x", "y"].map(|axis| names.iter().position(|name| name == axis)) {
        [Some(x), Some(y)] => Some([x, y]),
        _ => named_pairs(names, is_numeric).first().copied(),
    }
}

/// Whether `name` has a word such as x or latitude in it.
pub(super) fn is_axis(name: &str) -> bool {
    words(name)
        .iter()
        .any(|word| AXES.as_flattened().iter().any(|axis| axis.contains(&word.as_str())))
}

/// How surely something called `name` holds the names of points: the less, the surer.
pub(super) fn label_rank(name: &str) -> Option<usize> {
    let words = words(name);
    let rank = LABELS.iter().position(|label| words.iter().any(|word| word == label))?;
    Some(if words.len() == 1 { rank } else { rank + LABELS.len() })
}

/// The column of names: one whose values mostly differ, and that is called so or else holds words.
/// The columns that are `taken` are in rising order.
pub(super) fn label_column(
    names: &[String],
    rows: &[Vec<String>],
    taken: &[usize],
) -> Option<usize> {
    let is_word = |cell: &str| {
        let is_other = cell.contains("://") || (cell.starts_with("POINT") && cell.ends_with(')'));
        cell.starts_with(|c: char| c.is_alphabetic() || c == '#') && !is_number(cell) && !is_other
    };
    let rank = |column: usize| {
        let cells = rows
            .iter()
            .filter_map(|row| row.get(column))
            .map(String::as_str)
            .filter(|cell| !is_missing(cell));
        let name = names.get(column).map_or("", String::as_str);
        let is_name = ["name", "label"].iter().any(|word| name.eq_ignore_ascii_case(word));
        // A code may start with a digit, as 00M does. An id that does is seldom fit to show.
        let holds_codes = ["iata", "code"].iter().any(|word| name.eq_ignore_ascii_case(word));
        let words =
            cells.clone().filter(|cell| is_word(cell) || (holds_codes && !is_number(cell))).count();
        // The first name may come after these rows.
        let may_come_later = name == "label" && cells.clone().next().is_none();
        let are_names =
            may_come_later || ((is_name || words * 2 > rows.len()) && mostly_differ(cells));
        are_names.then(|| (may_come_later, label_rank(name).unwrap_or(usize::MAX), column))
    };
    let width = rows.iter().map(Vec::len).fold(names.len(), usize::max);
    (0..width)
        .filter(|column| taken.binary_search(column).is_err())
        .filter_map(rank)
        .min()
        .map(|(.., column)| column)
}

/// Whether most values in `column`, missing ones aside, are numbers.
pub(super) fn is_numeric(rows: &[Vec<String>], column: usize) -> bool {
    let values = rows.iter().filter_map(|row| row.get(column)).filter(|cell| !is_missing(cell));
    let (numbers, others): (Vec<_>, Vec<_>) = values.partition(|cell| is_number(cell));
    !numbers.is_empty() && numbers.len() >= others.len()
}

/// How a message refers to a column.
pub(super) fn title(names: &[String], column: usize) -> String {
    match names.get(column).filter(|name| !name.is_empty()) {
        Some(name) => format!("column {}", quoted(name)),
        None => format!("column {}", column + 1),
    }
}

/// The top of a table whose columns have not been chosen.
pub(super) fn preview_of(names: &[String], rows: &[Vec<String>]) -> Preview {
    let width = rows.iter().map(Vec::len).fold(names.len(), usize::max);
    let header = |column: usize| match names.get(column).filter(|name| !name.is_empty()) {
        Some(name) => excerpt(name, 200),
        None => format!("column {}", column + 1),
    };
    let padded = |row: &Vec<String>| {
        (0..width).map(|c| row.get(c).map(|cell| excerpt(cell, 60)).unwrap_or_default()).collect()
    };
    Preview {
        headers: (0..width).map(header).collect(),
        rows: rows.iter().take(PREVIEW_ROWS).map(padded).collect(),
        chosen: None,
        guessed: false,
    }
}

/// A number wins over a name, so that a picker's choice means the same in every table.
fn find(wanted: &str, names: &[String], preview: &Preview) -> Result<usize, Problem> {
    let (wanted, width) = (wanted.trim(), preview.headers.len());
    let numbered = wanted.parse::<usize>().ok().filter(|n| (1..=width).contains(n)).map(|n| n - 1);
    let lower = wanted.to_lowercase();
    numbered
        .or_else(|| names.iter().position(|name| name == wanted))
        .or_else(|| names.iter().position(|name| name.trim().to_lowercase() == lower))
        .ok_or_else(|| {
            let known = match names {
                [] => "has no header, and has".to_owned(),
                _ => format!("has {}:", excerpt(&names.join(", "), 200)),
            };
            let columns = counted(width as u64, "column");
            Problem::new(
                format_args!("there is no column {} (the table {known} {columns})", quoted(wanted)),
                "give a name, or a number from 1",
            )
        })
}

/// Every pair of columns named like axes: whole names first, then names such as `pos_x` or `X (m)`.
fn named_pairs(names: &[String], is_numeric: impl Fn(usize) -> bool) -> Vec<[usize; 2]> {
    let words: Vec<Vec<String>> = names.iter().map(|name| words(name)).collect();
    let mut pairs = Vec::new();
    for whole in [true, false] {
        for axes in AXES {
            let [xs, ys] = axes.map(|spellings| {
                let fits = |&column: &usize| {
                    words[column].iter().any(|word| spellings.contains(&word.as_str()))
                        && if whole { words[column].len() == 1 } else { is_numeric(column) }
                };
                (0..names.len()).filter(fits).collect::<Vec<_>>()
            });
            pairs.extend(xs.into_iter().zip(ys).filter(|(x, y)| x != y).map(<[usize; 2]>::from));
        }
    }
    pairs
}

/// Two `numeric` columns whose names differ only in a first or last letter, which is x and y or
/// else east and north: `XM` and `YM`, or `UTM_E` and `UTM_N`.
fn twins(names: &[String], numeric: &[usize]) -> Option<[usize; 2]> {
    let name = |column: usize| names.get(column).map(|name| words(name).concat());
    let named = numeric.iter().filter_map(|&column| Some((name(column)?, column)));
    let columns: HashMap<String, usize> = named.clone().rev().collect();
    [('x', 'y'), ('e', 'n')].into_iter().find_map(|(x, y)| {
        // "Max" and "May" are no axes.
        named.clone().filter(|(name, _)| name != "max").find_map(|(name, column)| {
            let first = name.strip_prefix(x).map(|rest| format!("{y}{rest}"));
            let last = name.strip_suffix(x).map(|rest| format!("{rest}{y}"));
            first.into_iter().chain(last).find_map(|twin| Some([column, *columns.get(&twin)?]))
        })
    })
}

/// The words of a name in lower case, split at anything but a letter and at camel humps.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower = false;
    for c in name.chars() {
        if after_lower && c.is_uppercase() {
            spaced.push(' ');
        }
        after_lower = c.is_lowercase();
        spaced.extend(c.to_lowercase());
    }
    spaced.split(|c: char| !c.is_alphabetic()).filter(|w| !w.is_empty()).map(String::from).collect()
}

/// Whether a column only numbers the rows.
fn is_serial(name: Option<&String>, rows: &[Vec<String>], column: usize) -> bool {
    let name = name.map(|name| words(name).pop().unwrap_or_else(|| name.clone()));
    if name.is_some_and(|name| SERIAL_NAMES.contains(&name.as_str())) {
        return true;
    }
    let serial = |row: &Vec<String>| row.get(column)?.trim_end_matches('.').parse::<u32>().ok();
    let serials: Vec<u32> = rows.iter().filter_map(serial).collect();
    let rises = serials.len() * 2 > rows.len() && serials.is_sorted_by(|a, b| a < b);
    match serials[..] {
        // A few numbers may be gone with their rows.
        [first, .., last] if rises => ((last - first) as usize) < serials.len() * 3 / 2,
        [first @ (0 | 1), ..] if serials.len() == rows.len() => {
            restarts(&serials, first) && !is_lattice(rows, &serials, column + 1)
        }
        _ => false,
    }
}

/// Whether `serials` count up from `first` several times, as the vertices of several rings do.
fn restarts(serials: &[u32], first: u32) -> bool {
    let runs = Vec::from_iter(serials.chunk_by(|a, b| a.checked_add(1) == Some(*b)));
    runs.iter().all(|run| run[0] == first) && runs.len() * 3 <= serials.len()
}

/// In a lattice x restarts too, but then y, in `column`, stays the same while x counts up.
fn is_lattice(rows: &[Vec<String>], serials: &[u32], column: usize) -> bool {
    let mut steps = rows.windows(2).zip(serials.windows(2));
    steps.all(|(rows, x)| x[1] <= x[0] || rows[0].get(column) == rows[1].get(column))
}
