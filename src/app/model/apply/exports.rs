//! Planning an export or a worksheet from what is on the screen.

use crate::app::model::{Activity, Dialog, ExportPlan, Model, Subject, WorksheetPlan};
use crate::document::Framing;
use crate::export::{Format, Page, Steps, Still};

impl Model {
    pub(super) fn plan_export(&mut self, plan: Option<ExportPlan>) {
        self.runs.pause();
        self.screen.dialog = plan.map(Dialog::Export);
    }

    pub(super) fn plan_worksheet(&mut self) {
        self.runs.pause();
        let (seed, runs) = (self.fresh_seed(), &self.runs);
        let plan = WorksheetPlan::new(self.figure(), runs.names(), &runs.job(), seed);
        self.screen.dialog = Some(Dialog::Worksheet(plan));
    }

    /// The export of all that is on the screen.
    pub(super) fn export_of_screen(&self) -> Option<ExportPlan> {
        match self.activity {
            Activity::Compare => {
                let race = Still::Race(self.runs.comparison().race()?);
                Some(self.export_of(Subject::Still(race), "comparison", ""))
            }
            Activity::Experiments => {
                let (design, report) = self.experiments.result()?;
                let charts = Subject::Still(Still::Charts(report.charts.clone()));
                Some(self.export_of(charts, "experiment", &design.chart_title()))
            }
            _ => self.export_of_pane(0),
        }
    }

    /// The export of the run in one pane.
    pub(super) fn export_of_pane(&self, pane: usize) -> Option<ExportPlan> {
        let (what, run) = self.runs.with_runnables().nth(pane)?;
        let (trace, stride) = (run.trace()?.clone(), self.runs.stride());
        let range = Steps { from: 0, to: trace.len(), stride, every: 1 };
        let subject = Subject::Run { trace, step: run.step(), range };
        let mut plan = self.export_of(subject, what.id(), what.title());
        plan.page.invariant = run.shows_invariant();
        (plan.page.is_guided, plan.page.has_motion) = (run.is_guided(), self.has_motion());
        if self.screen.follower.is_some() && self.runs.shows_main() {
            (plan.page.follows, plan.page.framing) = (true, None);
        }
        Some(plan)
    }

    /// A picture of the same part of the plane as the window's, if the user has moved that.
    fn export_of(&self, subject: Subject, stem: &'static str, title: &str) -> ExportPlan {
        let view = self.screen.framing;
        let page = Page {
            title: title.to_owned(),
            framing: (view != Framing::around(&self.figure().points)).then_some(view),
            names: self.runs.names().clone(),
            ..Page::default()
        };
        ExportPlan { subject, format: Format::Png, page, view, stem }
    }
}
