//! Problems to work on paper, and their keys.
//!
//! An [`Exercise`] is a real run, of which a student is shown only the input. [`layout`] sets it on
//! one sheet, with its [`figure`] and its [`table`], and again with the answers. Every mark has a fixed
//! place, so [`mod@print`] can turn the sheets into TeX or HTML and no page can overflow. [`json`] has no pages.

mod figure;
mod json;
mod layout;
mod print;
mod table;
#[cfg(test)]
mod tests;

use super::{ExportError, write_file};
use crate::algorithms::{Algorithm, Job, Options, convex_hull};
use crate::geometry::{Id, Point};
use crate::progress::Progress;
use crate::scene::{Names, Sentence, text::counted};
use crate::trace::{Arithmetic, Trace};
use std::{path::Path, sync::Arc};

/// A kind of file that a worksheet can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WorksheetFormat {
    Html,
    Tex,
    Json,
}

impl WorksheetFormat {
    pub const ALL: [Self; 3] = [Self::Html, Self::Tex, Self::Json];

    pub fn title(self) -> &'static str {
        match self {
            Self::Html => "Web page to print",
            Self::Tex => "LaTeX",
            Self::Json => "JSON",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Html => "html",
            Self::Tex => "tex",
            Self::Json => "json",
        }
    }

    /// The one that the extension of `path` names.
    pub fn of_path(path: &Path) -> Result<Self, ExportError> {
        let extension = path.extension().unwrap_or_default();
        let is_named = |format: &Self| extension.eq_ignore_ascii_case(format.extension());
        Self::ALL.into_iter().find(is_named).ok_or(ExportError::WorksheetName)
    }
}

/// One problem of a worksheet, with the run that solves it.
#[derive(Clone)]
pub struct Exercise {
    pub algorithm: &'static Algorithm,
    /// The code with which the window opens the same points, if it has one.
    pub code: Option<String>,
    pub trace: Arc<Trace>,
    pub names: Names,
}

impl Exercise {
    /// The problem of running `job` on a user's own points, if that fits a page.
    pub fn on(points: &Arc<Vec<Point>>, names: &Names, job: &Job) -> Result<Self, ExportError> {
        let (algorithm, count) = (job.algorithm, points.len());
        // A search of a grid is about its cells, so its points need no names beside them.
        let most = if algorithm.takes_grid() { 60 } else { 30 };
        if !(3..=most).contains(&count) {
            let points = counted(count, "point");
            return Err(ExportError::Unfit(format!(
                "a page takes from 3 to {most} points, and the canvas has {points}"
            )));
        }
        if let Some(grid) = Some(job.options.grid).filter(|_| algorithm.takes_grid())
            && grid.columns.max(grid.rows) > 12
        {
            return Err(ExportError::Unfit(format!(
                "a page takes a grid of up to 12×12 cells, and this one has {}×{}",
                grid.columns, grid.rows
            )));
        }
        // The rules on the page are those of the correct algorithm.
        let options =
            Options { as_published: false, arithmetic: Arithmetic::Exact, ..job.options.clone() };
        let trace = Job::new(algorithm, &options).record(points, &Progress::default());
        let trace =
            trace.map_err(|why| ExportError::Unfit(why.named(points, names).to_string()))?;
        let exercise = Self { algorithm, code: None, trace: Arc::new(trace), names: names.clone() };
        layout::sheets(&exercise).map(|_| exercise)
    }

    /// The rows of the table, filled in.
    fn key(&self) -> Vec<Vec<String>> {
        let names = &self.names;
        let named =
            |row: &Vec<Sentence>| row.iter().map(|cell| cell.named(names).to_string()).collect();
        self.trace.worked_rows().iter().map(named).collect()
    }

    /// The true hull, whatever the run found. Of points at one place it has the first.
    fn hull(&self) -> Vec<Id> {
        let points = &self.trace.points;
        let id = |vertex| points.iter().position(|&point| point == vertex).map(Id::new);
        convex_hull(points).into_iter().filter_map(id).collect()
    }
}

/// Writes a page for each of `exercises` and then, `with_keys`, one for each key, in the format
/// that `path` names. If that fails or is cancelled, `path` is left as it was.
pub fn write_worksheet(
    path: &Path,
    exercises: &[Exercise],
    with_keys: bool,
    progress: &Progress,
) -> Result<(), ExportError> {
    let format = WorksheetFormat::of_path(path)?;
    write_file(path, progress, |out| match format {
        WorksheetFormat::Html => print::html(out, exercises, with_keys, progress),
        WorksheetFormat::Tex => print::tex(out, exercises, with_keys, progress),
        WorksheetFormat::Json => Ok(json::write(out, exercises, with_keys)?),
    })
}
