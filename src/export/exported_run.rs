//! Going through the scenes of an export, with progress and a way out.

use super::ExportError;
use super::page::{Moment, Needs, Page, Plan, Sheet};
use crate::progress::Progress;
use crate::scene::Scene;
use crate::trace::{Player, Trace};
use std::sync::Arc;

/// What is being exported.
pub struct ExportedRun<'a> {
    pub trace: &'a Arc<Trace>,
    pub steps: Vec<usize>,
    pub page: &'a Page,
    pub progress: &'a Progress,
}

impl ExportedRun<'_> {
    /// The room that the run needs. It is measured on samples of the whole run, besides the steps
    /// exported, so that pictures exported one at a time line up too.
    pub fn needs(&self) -> Result<Needs, ExportError> {
        // A scene costs more the more points it has.
        let samples = (400_000 / self.trace.points.len().max(1)).clamp(8, 400);
        let (last, phases) = (self.trace.len(), &self.trace.phases);
        let phase_starts = phases.iter().map(|phase| phase.0).step_by(phases.len() / samples + 1);
        let mut steps: Vec<_> = (0..last).step_by(last / samples + 1).collect();
        steps.extend(phase_starts.chain([last]).chain(self.steps.iter().copied()));
        steps.sort_unstable();
        steps.dedup();
        let (mut player, mut needs) = (Player::new(self.trace.clone()), Needs::default());
        for step in steps {
            self.progress.check()?;
            player.seek(step);
            needs.include(&self.page.scene(&player));
        }
        Ok(needs)
    }

    pub fn each_scene(
        &self,
        mut visit: impl FnMut(&Scene, Moment) -> Result<(), ExportError>,
    ) -> Result<(), ExportError> {
        let (mut player, total) = (Player::new(self.trace.clone()), self.steps.len() as u64);
        for (done, &step) in (0..).zip(&self.steps) {
            self.progress.report(done, total)?;
            player.seek(step);
            let phase = self.trace.phases.iter().rfind(|phase| phase.0 <= step);
            let phase = phase.map_or("", |phase| phase.1);
            visit(&self.page.scene(&player), Moment { step, last: self.trace.len(), phase })?;
        }
        Ok(self.progress.report(total, total)?)
    }

    /// Where everything goes, for every step. `grain` is the side of a bin at scale 1.
    pub fn plan(&self, grain: f32) -> Result<Plan<'_>, ExportError> {
        Ok(Plan::new(self.page, self.needs()?, &self.trace.points, grain))
    }

    /// Lays each step out on the same plan.
    pub fn each_sheet(
        &self,
        grain: f32,
        mut visit: impl FnMut(&Sheet, Moment) -> Result<(), ExportError>,
    ) -> Result<(), ExportError> {
        let plan = self.plan(grain)?;
        self.each_scene(|scene, moment| visit(&plan.sheet(scene, Some(moment)), moment))
    }
}
