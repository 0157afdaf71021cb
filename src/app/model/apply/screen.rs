//! Changing the tab, the view, and what is laid over them.

use crate::app::model::runs::Shown;
use crate::app::model::sharing::worksheet_plan::WorksheetPlan;
use crate::app::model::{Dialog, ExportPlan, Model, Tab};
use crate::document::Framing;

impl Model {
    pub(super) fn show(&mut self, tab: Tab) {
        self.end_welcome();
        if tab != self.screen.tab {
            self.end_practice();
            self.close_lesson();
            self.notices.clear_all_but_errors();
            // A close view of one run's step would be of no use to the next tab.
            if self.screen.follower.take().is_some() {
                self.fit(self.screen.framing.stretched);
            }
            self.runs.show(match tab {
                Tab::Explore => Shown::Main,
                Tab::Check => Shown::YourProgram,
                Tab::Compare => Shown::Compared,
                Tab::Experiments | Tab::Lessons => Shown::Nothing,
            });
            self.screen.tab = tab;
            self.screen.is_presenting &= tab != Tab::Lessons;
            if tab == Tab::Experiments {
                self.experiments.start_unless_begun(self.background.waker());
            } else if tab == Tab::Lessons {
                self.refresh_course();
            }
        }
    }

    pub(super) fn fit(&mut self, stretched: bool) {
        // A search of a database finds points beyond the sample.
        let shown = self.runs.on_screen().next().map(|run| &run.scene().points);
        let around = Framing::around(shown.unwrap_or(&self.figure().points));
        self.screen.framing = Framing { stretched, ..around };
    }

    /// Backs out of the innermost thing that can be left.
    pub(super) fn escape(&mut self) {
        if self.study.practice().is_some() {
            self.end_practice();
        } else if self.screen.is_presenting {
            self.toggle_presenting();
        } else if self.editor.selection().is_empty() {
            self.notices.clear();
        } else {
            self.editor.deselect();
        }
    }

    pub(super) fn toggle_presenting(&mut self) {
        self.screen.is_presenting ^= true;
        self.notices.clear();
        self.screen.is_blank = false;
        self.editor.deselect();
    }

    pub(super) fn plan_export(&mut self, plan: Option<ExportPlan>) {
        self.runs.pause();
        self.screen.dialog = plan.map(Dialog::Export);
    }

    pub(super) fn plan_worksheet(&mut self) {
        self.runs.pause();
        let (seed, runs) = (self.study.fresh_seed(), &self.runs);
        let plan = WorksheetPlan::new(self.figure(), runs.names(), &runs.job(), seed);
        self.screen.dialog = Some(Dialog::Worksheet(plan));
    }
}
