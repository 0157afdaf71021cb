//! Writes the cells of a workbook as text: a line for each row, and a tab between two columns.

use crate::formats::error::{Problem, excerpt};
use crate::formats::limits::{self, MAX_CELLS, MAX_WORKBOOK_BYTES};
use crate::formats::number::{is_ambiguous, is_number};
use crate::geometry::Shortest;
use calamine::Data;
use std::fmt::Display;
use std::iter::repeat_n;

/// One sheet, in which a cell's line and column are those that a spreadsheet shows.
#[derive(Default)]
pub(super) struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    pub text: String,
    /// How many rows have two numbers or more.
    pub rows_of_numbers: usize,
    /// The row and the column of the last cell, from 0, and how many numbers that row has.
    last: Option<(u32, u32)>,
    numbers_in_row: usize,
}

/// How far a workbook has expanded.
#[derive(Default)]
pub(super) struct Size {
    cells: u64,
    bytes: u64,
}

impl Size {
    /// Adds so many cells and bytes, unless that passes a limit.
    pub fn grow(&mut self, cells: u64, bytes: u64) -> Result<(), Problem> {
        self.cells = self.cells.saturating_add(cells);
        self.bytes = self.bytes.saturating_add(bytes);
        if self.cells > MAX_CELLS {
            Err(limits::too_many_cells())
        } else if self.bytes > MAX_WORKBOOK_BYTES {
            Err(limits::too_large_workbook())
        } else {
            Ok(())
        }
    }
}

impl Sheet {
    pub fn new(about: &calamine::Sheet) -> Self {
        let is_hidden = about.visible != calamine::SheetVisible::Visible;
        Self { name: about.name.clone(), is_hidden, ..Self::default() }
    }

    /// Adds a cell. They come row by row, and from left to right.
    pub fn add(&mut self, place: (u32, u32), value: &Data, size: &mut Size) -> Result<(), Problem> {
        let cell = spelled(value);
        if cell.is_empty() {
            return Ok(());
        } else if self.last.is_some_and(|last| last >= place) {
            return Err(damaged(&"its cells are out of order"));
        }
        let ((row, column), (last_row, last_column)) = (place, self.last.unwrap_or_default());
        let (lines, tabs) =
            (row - last_row, if row > last_row { column } else { column - last_column });
        size.grow(u64::from(lines) + u64::from(tabs), cell.len() as u64)?;
        self.text.extend(repeat_n('\n', lines as usize).chain(repeat_n('\t', tabs as usize)));
        self.text.push_str(&cell);
        self.last = Some(place);
        if lines > 0 {
            self.numbers_in_row = 0;
        }
        if is_number(&cell) {
            self.numbers_in_row += 1;
            self.rows_of_numbers += usize::from(self.numbers_in_row == 2);
        }
        Ok(())
    }
}

/// A cell as a CSV file would have it, but with all the digits of a number.
fn spelled(value: &Data) -> String {
    match value {
        Data::Float(number) => {
            let digits = Shortest(*number).to_string();
            // Beside text with a decimal comma, 1.234 could be taken for 1234.
            if is_ambiguous(&digits) { digits + "0" } else { digits }
        }
        // A date is stored as a number of days, and must not be taken for a coordinate.
        Data::DateTime(time) => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}")
        }
        Data::DurationIso(time) => time.trim_start_matches(['P', 'T']).to_owned(),
        other => {
            let text = other.to_string().replace(char::is_control, " ");
            match text.trim() {
                text if text.starts_with('"') => format!("\"{}\"", text.replace('"', "\"\"")),
                text => text.to_owned(),
            }
        }
    }
}

pub(super) fn damaged(cause: &dyn Display) -> Problem {
    let cause = format!("the workbook is damaged ({})", excerpt(&cause.to_string(), 120));
    Problem::new(cause, "open it in a spreadsheet program, and save it again or as CSV")
}

pub(super) fn has_password() -> Problem {
    Problem::new("the workbook has a password", "save a copy without one")
}
