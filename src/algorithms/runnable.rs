//! Anything that can be run and replayed, whether or not the catalogue has it.

use super::your_program::{self, Transcript};
use super::{Algorithm, HullError, Job, Options, Source};
use crate::progress::Progress;
use crate::scene::Listing;
use crate::trace::{Runner, Trace};
use std::sync::Arc;

/// What the canvas, the timeline and the exporters can show a run of.
#[derive(Clone, Debug, PartialEq)]
pub enum Runnable {
    Algorithm(Job),
    /// A user's own program, with what it did if it has been run.
    YourProgram(Option<Arc<Transcript>>),
}

impl Runnable {
    /// What a document names by `id`, with the options and the transcript that it holds.
    pub fn saved_as(
        id: &str,
        options: &Options,
        transcript: Option<Arc<Transcript>>,
    ) -> Result<Self, HullError> {
        match id {
            your_program::ID => Ok(Self::YourProgram(transcript)),
            _ => Ok(Job::new(Algorithm::find(id)?, options).into()),
        }
    }

    /// The algorithm with its options, unless this is a user's program.
    pub fn job(&self) -> Option<&Job> {
        match self {
            Self::Algorithm(job) => Some(job),
            Self::YourProgram(_) => None,
        }
    }

    /// Its name in a document.
    pub fn id(&self) -> &'static str {
        self.job().map_or(your_program::ID, |job| job.algorithm.id)
    }

    /// Its name on the screen.
    pub fn title(&self) -> &'static str {
        self.job().map_or(your_program::TITLE, |job| job.algorithm.title)
    }

    /// What it does, in one short line.
    pub fn summary(&self) -> &'static str {
        self.job().map_or(your_program::SUMMARY, |job| job.algorithm.summary)
    }

    /// See [`Job::caveat`].
    pub fn caveat(&self) -> Option<&'static str> {
        self.job()?.caveat()
    }

    /// Runs under any runner. The trace has steps only if the runner records.
    pub fn run(&self, runner: Runner, source: Source) -> Result<Trace, HullError> {
        match (self, source) {
            (Self::Algorithm(job), source) => job.run(runner, source),
            (Self::YourProgram(transcript), Source::Memory(points)) => {
                Ok(your_program::retell(transcript.as_deref(), runner, points)?)
            }
            (Self::YourProgram(_), Source::Store { .. }) => {
                Err(HullError::Failed("your program cannot search a database".to_owned()))
            }
        }
    }

    /// The listings that a run goes through, in their order.
    pub fn listings(&self) -> Result<Vec<Arc<Listing>>, HullError> {
        let (progress, no_points) = (Progress::default(), Source::Memory(Arc::default()));
        let empty_run = self.run(Runner::recording(Runner::BUDGET, &progress), no_points)?;
        Ok(empty_run.listings().cloned().collect())
    }
}

impl From<Job> for Runnable {
    fn from(job: Job) -> Self {
        Self::Algorithm(job)
    }
}
