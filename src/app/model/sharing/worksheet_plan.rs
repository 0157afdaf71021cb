//! What the Worksheet dialog is set to make.

use crate::algorithms::Job;
use crate::document::Figure;
use crate::export::{Exercise, ExportError, WorksheetFormat, write_worksheet};
use crate::progress::Progress;
use crate::scene::Names;
use crate::study::ProblemSet;
use std::path::Path;

/// A worksheet that has yet to be written.
#[derive(Clone)]
pub struct WorksheetPlan {
    pub set: ProblemSet,
    /// Whether the points on the canvas take the place of the set's.
    pub is_on_canvas: bool,
    pub with_keys: bool,
    pub format: WorksheetFormat,
    /// The problem that the points on the canvas make, or why they make none.
    own: Result<Exercise, String>,
}

impl WorksheetPlan {
    /// For the algorithm of `job`, whose points on the canvas are `figure`.
    pub(in crate::app) fn new(figure: &Figure, names: &Names, job: &Job, seed: u64) -> Self {
        Self {
            set: ProblemSet { algorithm: job.algorithm, seed, variants: 4, has_ties: false },
            is_on_canvas: false,
            with_keys: true,
            format: WorksheetFormat::Html,
            own: Exercise::on(&figure.points, names, job).map_err(|why| why.to_string()),
        }
    }

    /// How many problems it has, or why it cannot be made.
    pub fn problems(&self) -> Result<u32, &String> {
        if self.is_on_canvas { self.own.as_ref().map(|_| 1) } else { Ok(self.set.variants) }
    }

    pub(in crate::app) fn file_name(&self) -> String {
        format!("{}-worksheet.{}", self.set.algorithm.id, self.format.extension())
    }

    pub(in crate::app) fn write(self, path: &Path, progress: &Progress) -> Result<(), ExportError> {
        let exercises = match self.is_on_canvas {
            true => vec![self.own.map_err(ExportError::Unfit)?],
            false => self.set.exercises(progress)?,
        };
        write_worksheet(path, &exercises, self.with_keys, progress)
    }
}
