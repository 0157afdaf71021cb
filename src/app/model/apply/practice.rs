//! Starting and leaving Predict and By hand, which concerns the canvas and the run too.

use crate::algorithms::HullError;
use crate::app::model::points::document::Origin;
use crate::app::model::practice::{Move, Practice};
use crate::app::model::{Action, Activity, Document, Model};
use crate::study::{Mode, Problem, ProblemCode, Quiz, is_workable};

impl Model {
    /// Starts on the points on the canvas if they suit, and otherwise on a problem.
    pub(super) fn toggle_practice(&mut self, mode: Mode) {
        let running = self.activity.practice().map(Practice::mode);
        self.end_practice();
        if running == Some(mode) {
            return;
        }
        if mode == Mode::ByHand && self.can(Action::StartRunByHand) {
            return self.start_run_by_hand();
        }
        let (trace, points) = (self.runs.main_trace(), &self.figure().points);
        let is_short = trace.is_some_and(|trace| Quiz::can_be_on(trace)) && points.len() > 2;
        let suits = is_short && (mode == Mode::ByHand || is_workable(points));
        if self.activity.lesson().is_some() || (suits && !self.document().is_untouched_example()) {
            self.practise_on_own_points(mode);
        } else if let Some(code) = self.unfinished_problem().filter(|_| mode == Mode::ByHand) {
            self.set_problem(mode, code.problem());
        } else {
            self.set_new_problem(mode, false, &[]);
        }
    }

    pub(super) fn practise_on_own_points(&mut self, mode: Mode) {
        let seed = self.fresh_seed();
        self.start_practice(Practice::new(mode, seed));
        self.editor.deselect();
    }

    /// Sets a problem that asks often for the `kinds` of decision.
    pub(super) fn set_new_problem(&mut self, mode: Mode, has_ties: bool, kinds: &[&str]) {
        let (algorithm, seed) = (self.runs.algorithm(), self.fresh_seed());
        self.set_problem(
            mode,
            ProblemCode { algorithm, seed, variant: 1, has_ties }.exercising(kinds),
        );
    }

    pub(super) fn set_problem(&mut self, mode: Mode, problem: Result<Problem, HullError>) {
        let Problem { code, figure, job, .. } = match problem {
            Ok(problem) => problem,
            Err(error) => return self.notices.error(error),
        };
        self.notices.clear();
        self.move_to(|model| {
            Activity::Problem(Practice::new(mode, code.seed), code, model.set_aside())
        });
        self.swap_document(Document::new(format!("Problem {code}"), figure, Origin::Lesson));
        self.runs.set_algorithm(job.algorithm);
        self.runs.set_options(job.options);
    }

    pub(super) fn make_move(&mut self, action: Move) {
        let Some(practice) = self.activity.practice_mut() else { return };
        practice.make(action, self.runs.names());
        practice.take_score().into_iter().for_each(|score| self.take_score(score));
        self.show_round();
    }

    pub(super) fn toggle_model_answer(&mut self) {
        self.activity.practice_mut().into_iter().for_each(Practice::toggle_reviewing);
        self.note_model_answer();
        self.runs.pause();
        self.show_round();
    }

    /// Shows the round's question or, while the model answer is stepped through, the run itself.
    pub(super) fn show_round(&mut self) {
        match self.activity.quiz() {
            Some(quiz) => self.runs.show_question(quiz),
            None => self.runs.hide_question(),
        }
    }

    /// Starts the round once its run has been recorded.
    pub(in crate::app::model) fn settle_practice(&mut self) {
        let Some(trace) = self.runs.main_trace() else {
            if self.activity.practice().is_some() && !self.runs.main().is_recording() {
                self.end_practice();
                self.settle();
            }
            return;
        };
        let Some(practice) = self.activity.practice_mut() else { return };
        practice.see(self.runs.main().step());
        if !practice.follow(trace, &self.runs.job()) {
            return self.keep_moves();
        }
        if self.activity.quiz().is_some() {
            self.resume_moves();
            self.keep_moves();
            self.show_round();
        } else {
            let why = match Quiz::can_be_on(trace) {
                true => "This run has no decision to ask about. Add some points.",
                false => "This run is too long to be made by hand. Try it on fewer points.",
            };
            self.end_practice();
            self.notices.confirm(why);
            self.settle();
        }
    }
}
