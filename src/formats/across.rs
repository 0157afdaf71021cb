//! Points given across instead of down: all the x in one row or list, and all the y in another.

use super::columns;
use super::error::{Problem, counted, quoted};
use super::limits;
use super::loaded::Loaded;
use super::number::{self, evident_mark, is_missing};
use super::remark::{Remark, Remedy};
use super::sets::FEWEST_POINTS;
use crate::document::Kind;
use crate::geometry::{Id, LabelsBuilder, Point};

/// A file with more rows or lists than this holds a point in each.
pub(super) const MOST_SERIES: usize = 8;

/// The values of one row or list.
pub(super) struct Series {
    pub line: u64,
    /// Empty if it has none.
    pub name: String,
    pub cells: Vec<String>,
}

impl Series {
    pub fn is_numeric(&self) -> bool {
        self.cells.iter().filter(|cell| number::any(cell, None).is_some()).count() * 2
            > self.cells.len()
    }
}

/// The points, if two series are named like axes, or if there are only two, too long to be points.
pub(super) fn read(all: &[Series]) -> Result<Option<Loaded>, Problem> {
    let (numeric, wordy): (Vec<&Series>, Vec<&Series>) = all.iter().partition(|s| s.is_numeric());
    let names: Vec<String> = numeric.iter().map(|series| series.name.clone()).collect();
    let is_long = |k: usize| numeric[k].cells.len() > FEWEST_POINTS;
    // Among points with three coordinates, two may happen to be called X and Y.
    let is_column =
        |name: &String| columns::is_axis(name) || ["", "z", "id"].contains(&&*name.to_lowercase());
    let are_lists = |&[x, y]: &[usize; 2]| match numeric[x].cells.len() {
        FEWEST_POINTS => names.iter().all(is_column),
        length => length > FEWEST_POINTS && x.abs_diff(y) == 1 && x.min(y) <= 1,
    };
    let has_header = wordy.iter().any(|series| columns::names_axes(&series.cells));
    let (x, y, note) = match (columns::axes(&names, is_long).filter(are_lists), &numeric[..]) {
        _ if all.len() > MOST_SERIES || has_header => return Ok(None),
        (Some([x, y]), _) => {
            let (x, y) = (numeric[x], numeric[y]);
            let (from_x, from_y) = (quoted(&x.name), quoted(&y.name));
            (
                x,
                y,
                format!("Took x from the values of {from_x} and y from those of {from_y}.").into(),
            )
        }
        (None, &[x, y]) if all.len() == 2 && names.iter().all(String::is_empty) => {
            if !is_long(0) || x.cells.len() != y.cells.len() || are_rows_of_a_table(x, y) {
                return Ok(None);
            }
            let note = "Took the first row of numbers as all the x, and the second as all the y.";
            (x, y, Remark::warning(note).offering("; for a point in each row, ", Remedy::Columns))
        }
        _ => return Ok(None),
    };
    let labels = wordy.iter().find(|series| series.cells.len() == x.cells.len());
    let mut loaded = zip(x, y, labels.map_or(&[], |series| &series.cells))?;
    loaded.notes.insert(0, note);
    if numeric.len() > 2 {
        let others = counted(numeric.len() as u64 - 2, "other list");
        loaded.notes.push(format!("Skipped {others} of numbers.").into());
    }
    Ok(Some(loaded))
}

/// Whether two rows have words in them, or start with a running number that is unlike the rest.
fn are_rows_of_a_table(first: &Series, second: &Series) -> bool {
    let is_word = |cell: &String| {
        number::any(cell, None).is_none() && !is_missing(cell) && !number::is_ellipsis(cell)
    };
    let is_numbered = matches!([&*first.cells[0], &*second.cells[0]], ["0", "1"] | ["1", "2"]);
    let has_decimals =
        |series: &Series| series.cells[1..].iter().all(|cell| cell.contains(['.', ',']));
    first.cells.iter().chain(&second.cells).any(is_word)
        || (is_numbered && has_decimals(first) && has_decimals(second))
}

/// A note for two rows of three numbers, which were read as two points in space.
pub(super) const MAY_BE_ACROSS: &str =
    "Read each of the two rows as a point; if they are all the x and all the y, name them x and y.";

fn zip(xs: &Series, ys: &Series, names: &[String]) -> Result<Loaded, Problem> {
    if xs.cells.len() != ys.cells.len() {
        return Err(unequal([&xs.name, &ys.name], [xs.cells.len(), ys.cells.len()]).at(ys.line));
    }
    let mark = xs.cells.iter().chain(&ys.cells).find_map(|cell| evident_mark(cell));
    let value = |series: &Series, cell: &str| {
        number::any(cell, mark).ok_or_else(|| number::not_a_number(cell).at(series.line))
    };
    let (mut points, mut labels) = (Vec::new(), LabelsBuilder::default());
    for (place, (x, y)) in xs.cells.iter().zip(&ys.cells).enumerate() {
        if is_missing(x) || is_missing(y) {
            continue;
        }
        labels.set(Id::new(points.len()), names.get(place).map_or("", String::as_str));
        limits::push(&mut points, Point::new(value(xs, x)?, value(ys, y)?)?)?;
    }
    let missing = (xs.cells.len() - points.len()) as u64;
    let note = format!("Skipped {} with a missing coordinate.", counted(missing, "point"));
    Ok(Loaded::new(points, Kind::Points, Vec::from_iter((missing > 0).then_some(note)))
        .labelled(labels))
}

pub(super) fn unequal(names: [&str; 2], lengths: [usize; 2]) -> Problem {
    let ([x, y], values) = (names.map(quoted), counted(lengths[0] as u64, "value"));
    let cause = format!("{x} has {values}, but {y} has {}", lengths[1]);
    Problem::new(cause, "give each x a y")
}
