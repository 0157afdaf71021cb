//! Runs on one clock, which counts work: orientation tests and comparisons.

use super::Trace;
use crate::scene::{Scene, Sentence, sentence, text::grouped};

/// How one of the runs of a race stands.
#[derive(Clone, Copy)]
pub struct Standing<'a> {
    pub trace: &'a Trace,
    pub clock: u64,
}

impl Standing<'_> {
    /// What [`Standing::figures`] are.
    pub const COLUMNS: [&'static str; 4] = ["orientation tests", "comparisons", "work", "finished"];

    /// The step to show. Until its first is done, a run shows what that step is working out.
    pub fn step(self) -> usize {
        if self.clock == 0 { 0 } else { self.trace.step_at_work(self.clock).max(1) }
    }

    /// The work of the whole run.
    pub fn total(self) -> u64 {
        self.trace.meter.counts.work()
    }

    /// How much of the run is done, from 0 to 1.
    pub fn share(self) -> f32 {
        self.clock.min(self.total()) as f32 / self.total().max(1) as f32
    }

    /// Its place from 1, once it has finished, among runs that take these `totals`.
    pub fn rank(self, totals: impl Iterator<Item = u64>) -> Option<usize> {
        let has_finished = self.clock > 0 && self.total() <= self.clock;
        has_finished.then(|| 1 + totals.filter(|&other| other < self.total()).count())
    }

    /// What to say under the `scene` of its step.
    pub fn sentence(self, scene: &Scene) -> Sentence {
        let needed = self.trace.counts(self.step().min(self.trace.len())).work();
        match &scene.warning {
            Some(warning) => warning.clone(),
            None if self.clock < needed => {
                let [done, needed] = [self.clock, needed].map(grouped);
                sentence!("Working this out, {done} of {needed}: {}", scene.sentence)
            }
            None => scene.sentence.clone(),
        }
    }

    /// Its row of the scoreboard. Within a step that makes both tests and comparisons, their order
    /// is not recorded, so they are shared out and marked as rough.
    pub fn figures(self, rank: Option<usize>) -> [String; 4] {
        let (trace, work) = (self.trace, self.clock.min(self.total()));
        let step = trace.step_at_work(work);
        let (before, after) = (trace.counts(step), trace.counts(trace.len().min(step + 1)));
        let (done, all) = (work - before.work(), after.work() - before.work());
        let tests = after.orientation_tests - before.orientation_tests;
        let rough = if done > 0 && (1..all).contains(&tests) { "≈ " } else { "" };
        let tests =
            before.orientation_tests + (tests as f64 * done as f64 / all.max(1) as f64) as u64;
        let [tests, comparisons] = [tests, work - tests].map(|n| format!("{rough}{}", grouped(n)));
        let place = rank.and_then(|rank| ["first", "second", "third", "fourth"].get(rank - 1));
        [tests, comparisons, grouped(work), place.copied().unwrap_or("–").to_owned()]
    }
}
