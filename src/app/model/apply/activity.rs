//! The moves from one activity to another. No other file changes the [`Activity`].

use crate::app::model::activity::LessonStage;
use crate::app::model::points::editor::SetAside;
use crate::app::model::{Activity, Model, Practice, Tab};
use crate::document::Framing;

impl Model {
    /// Ends the present activity, and begins the one that `next` makes. When `next` is called, the
    /// user's own points are on the canvas.
    pub(super) fn move_to(&mut self, next: impl FnOnce(&mut Self) -> Activity) {
        let (tab_before, left_run) = (self.activity.tab(), self.run_to_leave());
        self.end_activity();
        self.activity = next(self);
        self.runs.show(self.activity.shown());
        if self.activity.tab() != tab_before {
            self.notices.clear_all_but_errors();
            // A close view of one run's step would be of no use to the next tab.
            if self.screen.follower.take().is_some() {
                let stretched = self.screen.framing.stretched;
                self.screen.framing =
                    Framing { stretched, ..Framing::around(&self.figure().points) };
            }
            self.screen.is_presenting &= self.activity.tab() != Tab::Lessons;
        }
        left_run.into_iter().for_each(|key| self.note_run_left(key));
        match self.activity {
            Activity::Experiments => self.experiments.start_unless_begun(self.background.waker()),
            Activity::LessonList => self.refresh_course(),
            Activity::Lesson(..) if tab_before != Tab::Lessons => self.refresh_course(),
            _ => {}
        }
    }

    /// Undoes what the present activity did to the canvas, which leaves the window in Explore.
    fn end_activity(&mut self) {
        let ended = std::mem::take(&mut self.activity);
        self.runs.show(self.activity.shown());
        if ended.practice().is_some() {
            self.runs.hide_question();
        }
        match ended {
            Activity::Welcome { .. } => self.runs.rewind(),
            Activity::Problem(.., own) => self.take_back(*own),
            Activity::Lesson(.., own) => {
                self.take_back(*own);
                self.runs.set_backdrop(None);
                self.runs.set_invariant(false);
                self.screen.is_presenting = false;
            }
            Activity::Explore
            | Activity::Practice(_)
            | Activity::Compare
            | Activity::Experiments
            | Activity::LessonList
            | Activity::Check => {}
        }
    }

    /// Puts the user's points and their history aside, for an activity that borrows the canvas.
    pub(super) fn set_aside(&mut self) -> Box<SetAside> {
        self.background.cancel_loading();
        Box::new(self.editor.set_aside(self.viewpoint()))
    }

    fn take_back(&mut self, own: SetAside) {
        let own = self.editor.take_back(own);
        self.restore(own);
    }

    /// Goes to a tab. If the user is there already, a lesson or a practice goes on.
    pub(super) fn show(&mut self, tab: Tab) {
        if tab != self.activity.tab() || self.activity.is_welcome() {
            self.move_to(|_| Activity::of_tab(tab));
        }
    }

    /// Goes from the first screen to Explore, with the same points. Returns whether it did.
    pub(super) fn end_welcome(&mut self) -> bool {
        let was_shown = self.activity.is_welcome();
        if was_shown {
            self.show(Tab::Explore);
        }
        was_shown
    }

    /// Starts a practice on the page of a lesson, or else on the user's own points.
    pub(super) fn start_practice(&mut self, practice: Practice) {
        match self.activity {
            Activity::Lesson(..) => self.set_stage(LessonStage::Practice(practice)),
            _ => self.move_to(|_| Activity::Practice(practice)),
        }
    }

    /// Goes back to the page, or to Explore, if a practice is under way.
    pub(super) fn end_practice(&mut self) {
        match self.activity {
            Activity::Lesson(_, LessonStage::Practice(_), _) => {
                self.set_stage(LessonStage::Reading)
            }
            Activity::Practice(_) | Activity::Problem(..) => self.move_to(|_| Activity::Explore),
            _ => {}
        }
    }

    /// Moves within the open lesson.
    pub(super) fn set_stage(&mut self, next: LessonStage) {
        let left_run = self.run_to_leave();
        let Activity::Lesson(_, stage, _) = &mut self.activity else { return };
        if let LessonStage::Practice(_) = std::mem::replace(stage, next) {
            self.runs.hide_question();
        }
        self.runs.show(self.activity.shown());
        left_run.into_iter().for_each(|key| self.note_run_left(key));
    }
}
