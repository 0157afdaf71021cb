//! Gets the cells of each kind of workbook from `calamine`.

use super::sheet::{Sheet, Size, damaged, has_password};
use crate::formats::error::Problem;
use crate::formats::limits::{self, MAX_CELLS};
use crate::progress::Progress;
use calamine::{Ods, OdsError, Reader, SheetType, Xls, XlsError, XlsOptions, Xlsx, XlsxError};
use std::io::Cursor;

/// The cells come one by one, so two that are far apart cost no memory for those between them.
pub(super) fn of_xlsx(bytes: &[u8], progress: &Progress) -> Result<Vec<Sheet>, Problem> {
    let problem = |error: XlsxError| damaged(&error);
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(problem)?;
    let (mut sheets, mut size) = (worksheets(workbook.sheets_metadata()), Size::default());
    for sheet in &mut sheets {
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(problem)?;
        let rows = u64::from(cells.dimensions().end.0);
        while let Some(cell) = cells.next_cell().map_err(problem)? {
            let place = cell.get_position();
            progress.report(place.0.into(), rows)?;
            sheet.add(place, &cell.get_value().clone().into(), &mut size)?;
        }
    }
    Ok(sheets)
}

pub(super) fn of_xls(bytes: &[u8], progress: &Progress) -> Result<Vec<Sheet>, Problem> {
    let mut options = XlsOptions::default();
    options.max_cells = MAX_CELLS as usize;
    let workbook =
        Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
            XlsError::Password => has_password(),
            XlsError::CellLimitExceeded { .. } => limits::too_many_cells(),
            XlsError::Cfb(error) if error.to_string().contains("Workbook") => Problem::new(
                "this Office file has a password, or is not a workbook",
                "save the points as CSV, or in a workbook without a password",
            ),
            error => damaged(&error),
        })?;
    of_ranges(workbook, progress)
}

pub(super) fn of_ods(bytes: &[u8], progress: &Progress) -> Result<Vec<Sheet>, Problem> {
    let workbook = Ods::new(Cursor::new(bytes)).map_err(|error| match error {
        OdsError::Password => has_password(),
        error => damaged(&error),
    })?;
    of_ranges(workbook, progress)
}

fn of_ranges<'a>(
    mut workbook: impl Reader<Cursor<&'a [u8]>, Error: std::fmt::Display>,
    progress: &Progress,
) -> Result<Vec<Sheet>, Problem> {
    let (mut sheets, mut size) = (worksheets(workbook.sheets_metadata()), Size::default());
    for sheet in &mut sheets {
        let range = workbook.worksheet_range(&sheet.name).map_err(|error| damaged(&error))?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            progress.report(row as u64, range.height() as u64)?;
            sheet.add((top + row as u32, left + column as u32), value, &mut size)?;
        }
    }
    Ok(sheets)
}

/// An empty sheet for each one that has cells, unlike a chart.
fn worksheets(all: &[calamine::Sheet]) -> Vec<Sheet> {
    all.iter().filter(|about| about.typ == SheetType::WorkSheet).map(Sheet::new).collect()
}
