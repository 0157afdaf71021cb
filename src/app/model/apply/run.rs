//! Choosing an algorithm, and moving about in its run.

use crate::algorithms::{Algorithm, Job};
use crate::app::model::Model;
use crate::app::model::tasks::background::TaskKind;
use std::sync::Arc;

impl Model {
    /// An example that nobody has touched gives way to the new algorithm's own.
    pub(super) fn set_algorithm(&mut self, algorithm: &'static Algorithm) {
        if self.is_checking() {
            return self.leave_check_for(algorithm);
        }
        if self.end_welcome() {
            self.load_built_in("Example", algorithm.takes, algorithm.example(self.runs.options()));
        }
        if algorithm == self.runs.algorithm() || !self.activity.leaves_points_free() {
            return;
        }
        let ordinary = self.runs.options().ordinary();
        if self.document().is_untouched_example() {
            self.load_built_in("Example", algorithm.takes, algorithm.example(&ordinary));
        } else {
            self.runs.set_options(ordinary);
            if algorithm.takes_grid() {
                self.fit_grid(self.figure().points.len());
            }
        }
        self.editor.set_kind_if_empty(algorithm.takes);
        self.runs.set_algorithm(algorithm);
    }

    /// Goes somewhere at the user's word, which ends play. A round of predictions has its own way.
    pub(super) fn jump(&mut self, position: u64) {
        if self.activity.quiz().is_none() {
            self.runs.pause();
            self.runs.seek(position);
        }
    }

    /// Like [`Model::jump`], but things move to their new places.
    pub(super) fn step_to(&mut self, position: u64) {
        if self.activity.quiz().is_none() {
            self.runs.pause();
            self.runs.travel(position);
        }
    }

    /// Records the correct run too, to find where this one leaves it.
    pub(super) fn go_to_first_difference(&mut self) {
        let Some(trace) = self.runs.main_trace().cloned() else { return };
        let correct = Job::new(self.runs.algorithm(), &self.runs.options().ordinary());
        let (record, flawed) = (self.runs.main().recorder(correct.into()), trace.clone());
        let find =
            move |progress: &_| record(progress).map(|run| flawed.first_difference_from(&run));
        self.start_task(TaskKind::Other, "Recording the correct run", find, move |model, found| {
            let is_shown = model.runs.main_trace().is_some_and(|shown| Arc::ptr_eq(shown, &trace));
            match found {
                Err(error) => model.notices.error(error),
                Ok(_) if !is_shown => {}
                Ok(Some(step)) => model.jump(step as u64),
                Ok(None) => model.notices.confirm("On these points the two runs are the same."),
            }
        });
    }
}
