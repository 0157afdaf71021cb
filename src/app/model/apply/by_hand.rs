//! Keeping a run by hand in the student's record: its moves while it lasts, and then its score.

use crate::app::model::lessons::record::{RunByHand, UnfinishedRun};
use crate::app::model::{Action, Model, Notice, Practice, Score, Severity, StartOptions, Tab};
use crate::scene::text::counted;
use crate::study::{Goal, Link, Mode, ProblemCode};

impl Model {
    fn run_key(&self) -> Option<String> {
        self.activity.practice().and_then(Practice::key).map(str::to_owned)
    }

    /// Gives a round that has just begun the moves that were made in it before.
    pub(super) fn resume_moves(&mut self) {
        let kept = self.run_key().and_then(|key| self.storage.record.get().unfinished_run(&key));
        if let Some((practice, run)) = self.activity.practice_mut().zip(kept) {
            practice.resume(&run.moves);
        }
    }

    /// Puts the latest moves in the record.
    pub(super) fn keep_moves(&mut self) {
        let Some((key, moves)) = self.activity.practice_mut().and_then(Practice::take_new_moves)
        else {
            return;
        };
        let (algorithm, link) = (self.runs.algorithm().title.to_owned(), self.address("").ok());
        let run = UnfinishedRun { key, moves, algorithm, link, is_open: true };
        self.storage.record.change(move |record| record.keep_run(&run));
    }

    /// Notes the score of a run that has just been finished.
    pub(super) fn take_score(&mut self, score: Score) {
        let Some(key) = self.run_key() else { return };
        let saw_model_answer = self.record().model_answers.contains(&key);
        self.storage.record.change(move |record| record.unfinished.retain(|run| run.key != key));
        self.warn_of_frame();
        if let Some(&Goal::ByHand { percent }) = self.activity.goal() {
            return self.change_answer(move |answer| answer.add_score(score.clone(), percent));
        }
        let input = match self.activity.problem() {
            Some(code) => format!("problem {code}"),
            None => format!("on {}", counted(self.figure().points.len(), "point")),
        };
        let algorithm = self.runs.algorithm().title.to_owned();
        let run = RunByHand { algorithm, input, score, saw_model_answer };
        self.storage.record.change(move |record| record.runs.push(run.clone()));
    }

    /// Notes that the model answer has been opened, which the record says beside any later score.
    pub(super) fn note_model_answer(&mut self) {
        if let Some(Goal::ByHand { .. }) = self.activity.goal() {
            self.change_answer(|answer| answer.was_shown |= !answer.is_done);
        } else if let Some(key) = self.run_key() {
            self.storage.record.change(move |record| _ = record.model_answers.insert(key.clone()));
        }
    }

    /// The key of the run on the screen, if leaving now would leave it unfinished.
    pub(super) fn run_to_leave(&self) -> Option<String> {
        self.activity.practice().and_then(Practice::unfinished_key).map(str::to_owned)
    }

    /// Tells the student that the run which they have left is kept.
    pub(super) fn note_run_left(&mut self, key: String) {
        self.storage.record.change(move |record| record.close_run(&key));
        let text = "You can finish your run by hand later.";
        self.notices.say(Notice::new(Severity::Passing, text).offering(Action::ResumeRun));
    }

    /// The run that the student last left unfinished, apart from the one on the screen.
    pub(in crate::app::model) fn latest_unfinished_run(&self) -> Option<&UnfinishedRun> {
        let shown = self.activity.practice().and_then(Practice::key);
        self.record().unfinished.iter().rfind(|run| run.link.is_some() && Some(&*run.key) != shown)
    }

    /// The problem on the chosen algorithm that the student last left unfinished.
    pub(super) fn unfinished_problem(&self) -> Option<ProblemCode> {
        match Link::parse(self.latest_unfinished_run()?.link.as_ref()?) {
            Ok(Link::Problem(code)) if code.algorithm == self.runs.algorithm() => Some(code),
            _ => None,
        }
    }

    /// Offers, once, the run that was on the screen when the program last ended.
    pub(in crate::app::model) fn offer_interrupted_run(&mut self) {
        // Someone who has followed a link has come for something else.
        let is_free = self.activity.leaves_points_free() && self.document().link().is_none();
        let Some(run) = self.latest_unfinished_run().filter(|run| run.is_open && is_free).cloned()
        else {
            return;
        };
        let moves = counted(run.moves.made(), "move");
        let text =
            format!("You were working through {} by hand, and had made {moves}.", run.algorithm);
        self.notices.say(Notice::new(Severity::Note, text).offering(Action::ResumeRun));
        self.storage.record.change(move |record| record.close_run(&run.key));
    }

    /// Goes back to the run that the student last left unfinished.
    pub(super) fn resume_run(&mut self) {
        let Some(link) = self.latest_unfinished_run().and_then(|run| run.link.as_ref()) else {
            return;
        };
        match Link::parse(link) {
            Ok(Link::Document(text)) => {
                self.end_practice();
                self.show(Tab::Explore);
                self.return_to_points(text);
            }
            Ok(link) => self.follow_link(link, StartOptions::default()),
            Err(why) => return self.notices.error(why),
        }
        self.notices.clear_all_but_errors();
        if self.can(Action::StartRunByHand) && self.activity.practice().is_none() {
            self.start_run_by_hand();
        } else if self.activity.practice().is_none() {
            self.practise_on_own_points(Mode::ByHand);
        }
    }
}
