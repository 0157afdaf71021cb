//! Where reading stops, so that no input can take unbounded time or memory.

use super::error::Problem;
use crate::geometry::Point;
use crate::platform::{IS_BROWSER, USE_THE_DESKTOP};
use crate::scene::text::grouped;

/// The most points that are held in memory: 800 MB of them. A browser records a run between two
/// frames, so it takes far fewer.
pub const MAX_POINTS: usize = if IS_BROWSER { 20_000 } else { 50_000_000 };
/// The largest text file: room for [`MAX_POINTS`] wide rows.
pub(super) const MAX_BYTES: u64 = 16 << 30;
/// The longest row of a table, and the longest word in any other text format: room for 100,000
/// points on one line, however many digits they have.
pub(super) const MAX_LINE: usize = 16 << 20;
/// The longest JSON string or XML item. Ipe keeps whole images in one.
pub(super) const MAX_ITEM: usize = 64 << 20;
/// The deepest nesting of brackets, collections or elements.
pub(super) const MAX_DEPTH: usize = 64;
/// The most columns of a table, as in a spreadsheet.
pub(super) const MAX_COLUMNS: usize = 16_384;
/// The most that a workbook may take: as a file, unpacked, and as the text of its cells.
pub(super) const MAX_WORKBOOK_BYTES: u64 = if IS_BROWSER { 32 << 20 } else { 512 << 20 };
/// The most cells in the sheets of a workbook, with the empty ones between them.
pub(super) const MAX_CELLS: u64 = if IS_BROWSER { 2_000_000 } else { 20_000_000 };

/// Adds a point, unless there are too many.
#[inline]
pub(super) fn push(points: &mut Vec<Point>, point: Point) -> Result<(), Problem> {
    if points.len() == MAX_POINTS {
        return Err(too_many());
    }
    points.push(point);
    Ok(())
}

pub(super) fn too_many() -> Problem {
    if IS_BROWSER {
        let cause = format!("a browser takes at most {} points", grouped(MAX_POINTS));
        return Problem::new(cause, USE_THE_DESKTOP);
    }
    Problem::new(
        format_args!("there are more than {} million points", MAX_POINTS / 1_000_000),
        "split them, or keep them in SQLite and use rampart search",
    )
}

pub(super) fn too_wide() -> Problem {
    let cause = format!("the row has more than {MAX_COLUMNS} columns");
    Problem::new(cause, "write one point on each line")
}

pub(super) fn too_long(what: &str, limit: usize) -> Problem {
    let cause = format!("{what} is longer than the limit of {} MB", limit >> 20);
    Problem::new(cause, "check that this is a file of points")
}

pub(super) fn too_many_cells() -> Problem {
    let millions = MAX_CELLS / 1_000_000;
    let cause =
        format!("the workbook spreads over more than the limit of {millions} million cells");
    Problem::new(cause, SAVE_THE_SHEET)
}

pub(super) fn too_large_workbook() -> Problem {
    let cause = format!("the workbook expands past the limit of {} MB", MAX_WORKBOOK_BYTES >> 20);
    Problem::new(cause, SAVE_THE_SHEET)
}

/// The way round any workbook that cannot be read.
pub(super) const SAVE_THE_SHEET: &str = "save the sheet with the points as CSV";

pub(super) fn too_deep() -> Problem {
    Problem::new(format_args!("the nesting is deeper than {MAX_DEPTH} levels"), "flatten it")
}
