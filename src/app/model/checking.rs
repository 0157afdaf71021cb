//! The user's own program while it is being run, and how it fared when it was last checked.

use super::tasks::task::{Task, Waker};
use crate::algorithms::your_program::Transcript;
use crate::check::{self, CheckError, Contract, Family, Outcome, Program};
use crate::geometry::Point;
use crate::progress::Progress;
use serde::{Deserialize, Serialize};
use std::{path::PathBuf, sync::Arc, time::Duration};

/// What the user has typed and chosen. It is kept with the settings, and never in a document.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CheckForm {
    pub command: String,
    /// Where the command runs; empty for the current folder.
    pub folder: String,
    pub contract: Contract,
    pub seed: u64,
}

impl Default for CheckForm {
    fn default() -> Self {
        Self {
            command: String::new(),
            folder: String::new(),
            contract: Contract::default(),
            seed: 1,
        }
    }
}

impl CheckForm {
    fn program(&self) -> Result<Program, CheckError> {
        let folder = Some(self.folder.trim()).filter(|folder| !folder.is_empty());
        Program::typed(&self.command, folder.map(PathBuf::from))
    }
}

/// What came of running the program.
pub enum Finding {
    /// It was checked, and this run is on points that the check chose.
    Checked(Transcript),
    /// It was run on the points that were on the canvas.
    Ran(Transcript),
}

type Families = Vec<(Family, Outcome)>;

#[derive(Default)]
pub struct Checker {
    task: Option<Task<Result<(Finding, Families), CheckError>>>,
    is_single_run: bool,
    families: Families,
    trouble: Option<String>,
}

impl Checker {
    /// What is being done, and how far it has come.
    pub fn running(&self) -> Option<(&'static str, &Progress)> {
        let progress = self.task.as_ref()?.progress();
        let doing = match progress.fraction() {
            _ if self.is_single_run => "Running your program…",
            Some(_) => "Trying inputs…",
            None => "Shrinking a failure…",
        };
        Some((doing, progress))
    }

    /// How each family went in the last check.
    pub fn families(&self) -> &[(Family, Outcome)] {
        &self.families
    }

    /// Why the program could not be run.
    pub fn trouble(&self) -> Option<&str> {
        self.trouble.as_deref()
    }

    /// Checks the program or, given `points`, runs it on those.
    pub(super) fn start(
        &mut self,
        form: CheckForm,
        points: Option<Arc<Vec<Point>>>,
        waker: &Waker,
    ) {
        (self.is_single_run, self.trouble) = (points.is_some(), None);
        let families = self.families.clone();
        let task = Task::spawn(waker, move |progress| {
            let program = form.program()?;
            Ok(match points {
                Some(points) => {
                    let trial = check::run_once(&program, form.contract, &points, progress)?;
                    (Finding::Ran(trial.transcript(None)), families)
                }
                None => {
                    let report = check::check(&program, form.contract, form.seed, progress)?;
                    (Finding::Checked(report.transcript()), report.families)
                }
            })
        });
        self.task = Some(task);
    }

    pub(super) fn poll(&mut self) -> Option<Finding> {
        let done = self.task.as_ref()?.wait(Duration::ZERO)?;
        self.task = None;
        let done = done.map_err(|crash| crash.to_string());
        match done.and_then(|done| done.map_err(|error| error.to_string())) {
            Ok((finding, families)) => {
                self.families = families;
                return Some(finding);
            }
            Err(why) => self.trouble = Some(why),
        }
        None
    }

    pub(super) fn cancel(&mut self) {
        self.task = None;
    }

    /// For a transcript that was made at another time.
    pub(super) fn forget(&mut self) {
        *self = Self::default();
    }

    /// Waits until the program has been ended, or it would outlive the window.
    pub(super) fn close(&mut self) {
        if let Some(task) = self.task.take() {
            task.progress().cancel();
            task.wait(Duration::from_secs(5));
        }
    }
}
