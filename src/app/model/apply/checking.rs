//! Checking the user's program, which concerns the canvas and the run too.

use crate::algorithms::{Algorithm, your_program::Transcript};
use crate::app::model::checking::Finding;
use crate::app::model::points::document::Origin;
use crate::app::model::runs::canvas_run;
use crate::app::model::{Document, Model, Tab};
use crate::document::{Figure, Kind};
use std::sync::Arc;

impl Model {
    /// Whether the canvas shows the user's program, and not one of our algorithms.
    pub fn is_checking(&self) -> bool {
        self.activity.tab() == Tab::Check
    }

    /// What the program last did, if that was with the points on the canvas.
    pub fn transcript(&self) -> Option<&Transcript> {
        self.runs.transcript().map(Arc::as_ref).filter(|known| known.is_of(&self.figure().points))
    }

    /// Whether the program tells its moves. This outlasts an edit, so that the panels stay put.
    pub fn has_own_moves(&self) -> bool {
        self.runs.transcript().is_some_and(|known| !known.moves.is_empty())
    }

    /// The only way in which the window starts a program.
    pub(super) fn start_program(&mut self, on_these_points: bool) {
        let points = on_these_points.then(|| self.figure().points.clone());
        self.checker.start(self.storage.settings().check.clone(), points, self.background.waker());
    }

    /// A finding waits while the user is in another tab, whose points it would replace.
    pub(in crate::app::model) fn take_finding(&mut self) {
        let transcript = match self.is_checking().then(|| self.checker.poll()).flatten() {
            None => return,
            Some(Finding::Checked(found)) => {
                let name = if found.fault.is_some() { "Failing input" } else { "Passing input" };
                let figure = Figure::new(found.points.to_vec(), Kind::Points);
                self.replace_document(Document::new(name, figure, Origin::Made), "checking");
                found
            }
            Some(Finding::Ran(found)) => {
                // A single run has no evidence of a cause, but the same fault still has the same.
                let before = self.runs.transcript().map(Arc::as_ref);
                let same =
                    before.filter(|old| old.is_of(&found.points) && old.fault == found.fault);
                Transcript { cause: same.and_then(|old| old.cause.clone()), ..found }
            }
        };
        self.runs.set_transcript(Some(Arc::new(transcript)));
        self.runs.pause();
        self.runs.want_step(canvas_run::END);
    }

    /// Chooses one of our algorithms, and puts it on the canvas if the user's program is there.
    pub(super) fn leave_check_for(&mut self, algorithm: &'static Algorithm) {
        if self.is_checking() {
            self.show(Tab::Explore);
        }
        self.runs.set_algorithm(algorithm);
    }

    /// Sets the form to the rule that a document's transcript was judged by.
    pub(super) fn take_saved_transcript(&mut self) {
        if let Some(saved) = self.runs.transcript() {
            self.storage.settings_mut().check.contract.collinear = saved.collinear;
            self.checker.forget();
        }
    }

    /// The step of the first mistake in the run on the screen.
    pub fn first_mistake(&self) -> Option<usize> {
        self.runs.main_trace()?.faults().first().copied()
    }
}
