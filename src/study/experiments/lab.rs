//! What every experiment needs: fresh seeded samples, a stopwatch, and progress.

use super::error::ExperimentError;
use super::stopwatch::{Clock, Stopwatch};
use crate::algorithms::{Algorithm, HullError, Job, Options};
use crate::document::{Figure, Generator};
use crate::geometry::Point;
use crate::platform::IS_BROWSER;
use crate::progress::Progress;
use crate::trace::Trace;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use std::time::Duration;

/// How long an experiment may spend on waiting for the clock. A browser stops any work after 2 s.
pub const ALLOWANCE: Duration = Duration::from_secs(if IS_BROWSER { 1 } else { 30 });

pub struct Lab<'a> {
    seeds: Xoshiro256PlusPlus,
    clock: Clock<'a>,
    allowance: Duration,
    progress: &'a Progress,
    /// How many samples have been drawn, of how many in all.
    drawn: u64,
    planned: u64,
}

impl<'a> Lab<'a> {
    pub fn new(seed: u64, clock: Clock<'a>, allowance: Duration, progress: &'a Progress) -> Self {
        let seeds = Xoshiro256PlusPlus::seed_from_u64(seed);
        Self { seeds, clock, allowance, progress, drawn: 0, planned: 0 }
    }

    pub fn plan(&mut self, samples: usize) {
        self.planned = samples as u64;
    }

    pub fn sample(
        &mut self,
        generator: Generator,
        count: usize,
    ) -> Result<Figure, ExperimentError> {
        self.progress.report(self.drawn, self.planned)?;
        self.drawn += 1;
        Ok(generator.generate(count, self.seeds.random()))
    }

    /// A stopwatch for so many figures, each of which should be the median of `samples` times.
    pub fn stopwatch(
        &self,
        figures: usize,
        samples: usize,
    ) -> Result<Stopwatch<'a>, ExperimentError> {
        Stopwatch::new(self.clock, figures, samples, self.allowance)
    }

    /// The milliseconds that an algorithm takes under the silent observer.
    pub fn time(
        &self,
        stopwatch: &Stopwatch,
        job: &Job,
        points: &[Point],
    ) -> Result<f64, ExperimentError> {
        self.progress.check()?;
        stopwatch.time(|| {
            std::hint::black_box(job.hull_of_admitted(points)?);
            Ok(())
        })
    }

    /// A run with its counts. It reports to no one, or its progress would replace the experiment's.
    pub fn count(&self, job: &Job, figure: &Figure) -> Result<Trace, ExperimentError> {
        self.progress.check()?;
        Ok(job.count(&figure.points, &Progress::default())?)
    }
}

pub fn job(id: &str) -> Result<Job, HullError> {
    Ok(Job::new(Algorithm::find(id)?, &Options::default()))
}
