//! The experiment being set up or run, and the results so far.

use super::tasks::task::{Task, Waker};
use crate::progress::Progress;
use crate::study::experiments::{Design, Experiment, ExperimentError, Report};
use std::time::Duration;

/// The state of the Experiments tab.
pub struct Experiments {
    design: Design,
    running: Option<(Design, Task<Result<Report, ExperimentError>>)>,
    /// The latest result of each experiment.
    results: Vec<(Design, Report)>,
}

impl Default for Experiments {
    fn default() -> Self {
        // Small enough to be on the screen at once.
        let design = Design { points: Some(1024), ..Design::new(Experiment::Growth) };
        Self { design, running: None, results: Vec::new() }
    }
}

impl Experiments {
    /// The experiment that is being set up.
    pub fn design(&self) -> &Design {
        &self.design
    }

    /// The experiment that is being measured, and how far it has come.
    pub fn running(&self) -> Option<(&Design, &Progress)> {
        self.running.as_ref().map(|(design, task)| (design, task.progress()))
    }

    /// The chosen experiment's latest result, with the design that gave it.
    pub fn result(&self) -> Option<&(Design, Report)> {
        self.results.iter().find(|(design, _)| design.experiment == self.design.experiment)
    }

    pub(super) fn set_design(&mut self, design: Design) {
        self.design = design;
    }

    pub(super) fn start(&mut self, waker: &Waker) {
        let design = self.design.clone();
        self.running =
            Some((design.clone(), Task::spawn(waker, move |progress| design.run(progress))));
    }

    /// So that the tab never opens on an empty page.
    pub(super) fn start_unless_begun(&mut self, waker: &Waker) {
        if self.results.is_empty()
            && self.running.is_none()
            && self.design == Self::default().design
        {
            self.start(waker);
        }
    }

    pub(super) fn cancel(&mut self) {
        self.running = None;
    }

    /// Takes up a measurement that has finished, or says why it came to nothing.
    pub(super) fn poll(&mut self) -> Result<(), Box<dyn std::error::Error>> {
        let Some((design, task)) = &self.running else { return Ok(()) };
        let Some(result) = task.wait(Duration::ZERO) else { return Ok(()) };
        let design = design.clone();
        self.running = None;
        let report = result??;
        self.results.retain(|(old, _)| old.experiment != design.experiment);
        self.results.push((design, report));
        Ok(())
    }
}
