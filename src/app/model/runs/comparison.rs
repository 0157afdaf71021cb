//! Several algorithms on the same points, on one clock that counts work done.

use super::canvas_run::CanvasRun;
use crate::algorithms::{Algorithm, Job, Options};
use crate::app::model::points::document::Document;
use crate::app::model::tasks::task::Waker;
use crate::document::SavedRace;
use crate::export::Race;
use crate::study::experiments::Report;
use crate::trace::{Standing, Stride, Trace};
use std::ops::RangeInclusive;

/// The state of the Compare tab.
pub struct Comparison {
    panes: Vec<Pane>,
    /// Orientation tests and comparisons so far. At `u64::MAX` it stays at the end.
    clock: u64,
}

/// One of the algorithms being compared.
pub struct Pane {
    pub algorithm: &'static Algorithm,
    pub run: CanvasRun,
}

impl Pane {
    /// The work of the whole run.
    pub fn total(&self) -> Option<u64> {
        self.run.trace().map(|trace| trace.meter.counts.work())
    }
}

impl Default for Comparison {
    fn default() -> Self {
        let mut comparison = Self { panes: Vec::new(), clock: 0 };
        let rivals =
            ["ordered-hull", "graham"].into_iter().filter_map(|id| Algorithm::find(id).ok());
        comparison.set(&rivals.collect::<Vec<_>>());
        comparison
    }
}

impl Comparison {
    pub const PANES: RangeInclusive<usize> = Race::RUNS;

    pub fn panes(&self) -> &[Pane] {
        &self.panes
    }

    pub(in crate::app) fn runs_mut(&mut self) -> impl Iterator<Item = &mut CanvasRun> {
        self.panes.iter_mut().map(|pane| &mut pane.run)
    }

    pub(in crate::app) fn set(&mut self, algorithms: &[&'static Algorithm]) {
        if Self::PANES.contains(&algorithms.len()) {
            let mut old = std::mem::take(&mut self.panes);
            let mut pane_for =
                |algorithm| match old.iter().position(|pane| pane.algorithm == algorithm) {
                    Some(place) => old.remove(place),
                    None => Pane { algorithm, run: CanvasRun::default() },
                };
            self.panes = algorithms.iter().map(|&algorithm| pane_for(algorithm)).collect();
        }
    }

    /// The race as a document keeps it.
    pub(in crate::app) fn saved(&self) -> SavedRace {
        let algorithms = self.panes.iter().map(|pane| pane.algorithm.id.to_owned()).collect();
        SavedRace { algorithms, work: Some(self.clock).filter(|&work| work < u64::MAX) }
    }

    /// Takes up a saved race, or says why it cannot.
    pub(in crate::app) fn restore(&mut self, race: &SavedRace) -> Result<(), String> {
        let find = |id: &String| {
            Algorithm::find(id).map_err(|_| format!("this version has no algorithm {id:?}"))
        };
        let algorithms: Vec<_> = race.algorithms.iter().map(find).collect::<Result<_, _>>()?;
        if !Self::PANES.contains(&algorithms.len()) {
            let (least, most) = Self::PANES.into_inner();
            return Err(format!("a race has from {least} to {most} algorithms"));
        }
        self.set(&algorithms);
        self.clock = race.work.unwrap_or(u64::MAX);
        Ok(())
    }

    /// Keeps every pane on the current points and at the clock. A race is always run exactly.
    pub(in crate::app) fn follow(&mut self, options: &Options, document: &Document, waker: &Waker) {
        let options = options.ordinary();
        for pane in &mut self.panes {
            pane.run.follow(Job::new(pane.algorithm, &options).into(), document, waker);
            if let Some(trace) = pane.run.trace() {
                pane.run.seek(Standing { trace, clock: self.clock }.step());
            }
        }
    }

    pub fn position(&self) -> (u64, u64) {
        let last = self.panes.iter().filter_map(Pane::total).max().map_or(0, |work| work.max(1));
        (self.clock.min(last), last)
    }

    pub(in crate::app) fn seek(&mut self, work: u64) {
        self.clock = if work > 0 && work >= self.position().1 { u64::MAX } else { work };
    }

    /// For each run, the work done at the step that `pick` finds.
    fn stops(&self, pick: impl Fn(&Trace) -> usize) -> impl Iterator<Item = u64> {
        self.panes
            .iter()
            .filter_map(|pane| pane.run.trace())
            .map(move |trace| trace.counts(pick(trace)).work())
    }

    /// The next time at which any of the runs has an event of this level.
    pub(in crate::app) fn next_stop(&self, stride: Stride) -> u64 {
        let (at, last) = self.position();
        self.stops(|trace| trace.after(trace.step_at_work(at), stride))
            .filter(|&work| work > at)
            .min()
            .unwrap_or(last)
    }

    pub(in crate::app) fn previous_stop(&self, stride: Stride) -> u64 {
        let earlier = self.position().0.saturating_sub(1);
        let latest = |trace: &Trace| {
            let step = trace.step_at_work(earlier);
            if step == trace.len() { step } else { trace.before(step + 1, stride) }
        };
        self.stops(latest).max().unwrap_or(0)
    }

    /// How a pane stands, once its run is recorded.
    pub fn standing<'a>(&self, pane: &'a Pane) -> Option<Standing<'a>> {
        Some(Standing { trace: pane.run.trace()?, clock: self.clock })
    }

    /// A pane's place in the race, from 1, once it has finished.
    pub fn rank(&self, pane: &Pane) -> Option<usize> {
        self.standing(pane)?.rank(self.panes.iter().filter_map(Pane::total))
    }

    /// The race as it stands, between the runs that have been recorded.
    pub(in crate::app) fn race(&self) -> Option<Race> {
        let run = |pane: &Pane| Some((pane.algorithm.title, pane.run.trace()?.clone()));
        let runs: Vec<_> = self.panes.iter().filter_map(run).collect();
        (!runs.is_empty()).then(|| Race { runs, clock: self.position().0 })
    }

    /// The totals of the runs that have been recorded.
    pub(in crate::app) fn report(&self) -> Option<Report> {
        let mut report = Report::new(&[
            "algorithm",
            "points",
            "vertices",
            "orientation tests",
            "comparisons",
            "work",
        ]);
        for (pane, trace) in self.panes.iter().filter_map(|pane| Some((pane, pane.run.trace()?))) {
            let counts = trace.meter.counts;
            let figures = [
                trace.points.len() as u64,
                trace.vertex_count() as u64,
                counts.orientation_tests,
                counts.comparisons,
                counts.work(),
            ];
            report.rows.push(
                [pane.algorithm.id.to_owned()]
                    .into_iter()
                    .chain(figures.map(|figure| figure.to_string()))
                    .collect(),
            );
        }
        (!report.rows.is_empty()).then_some(report)
    }
}
