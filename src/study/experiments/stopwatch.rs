//! Timing work that may be shorter than one tick of the clock. A browser's clock ticks every 0.1 ms
//! at best, and the hull of a hundred points takes less than that.

use super::error::ExperimentError;
use crate::scene::text::{counted, rounded};
use std::time::Duration;

/// Gives the time since some fixed moment.
pub type Clock<'a> = &'a dyn Fn() -> Duration;

/// The work is run at least this often for each time.
const RUNS: u32 = 3;
/// A measurement lasts at least this many ticks, so the clock's error is at most 5%.
const LEAST_TICKS: u32 = 20;
/// A clock that stands still for this many readings is of no use.
const MOST_READINGS: usize = 2_000_000;

/// Takes the times of one experiment.
pub struct Stopwatch<'a> {
    clock: Clock<'a>,
    tick: Duration,
    /// How many samples can be timed for each figure of the table.
    pub samples: usize,
}

impl<'a> Stopwatch<'a> {
    /// Plans for `figures` figures, with up to `samples` samples for each. It takes fewer samples
    /// if waiting for the clock would otherwise take longer than `allowance`.
    pub fn new(
        clock: Clock<'a>,
        figures: usize,
        samples: usize,
        allowance: Duration,
    ) -> Result<Self, ExperimentError> {
        let tick = tick_of(clock).ok_or(ExperimentError::CoarseClock)?;
        let affordable = allowance.div_duration_f64(tick * LEAST_TICKS) / figures as f64;
        match samples.min(affordable as usize) {
            0 => Err(ExperimentError::CoarseClock),
            samples => Ok(Self { clock, tick, samples }),
        }
    }

    /// The milliseconds that `work` takes, which are never 0. The best of a few measurements leaves
    /// out a cold cache, and most of what other programs took.
    pub fn time(
        &self,
        mut work: impl FnMut() -> Result<(), ExperimentError>,
    ) -> Result<f64, ExperimentError> {
        let (mut best, mut runs) = (f64::INFINITY, 0);
        while runs < RUNS {
            let (start, mut took, mut count) = ((self.clock)(), Duration::ZERO, 0);
            while took < self.tick * LEAST_TICKS {
                // Reading the clock takes time too, so it is read less and less often.
                for _ in 0..=count / 8 {
                    work()?;
                    count += 1;
                }
                took = (self.clock)().saturating_sub(start);
            }
            best = best.min(took.as_secs_f64() * 1e3 / f64::from(count));
            runs += count;
        }
        Ok(best)
    }

    /// How the times were taken, for the report.
    pub fn method(&self) -> String {
        format!(
            "Each time is the median of {}, and each sample is run at least {RUNS} times. A short \
             run is repeated for at least {} ms, which is {LEAST_TICKS} ticks of the clock.",
            counted(self.samples, "sample"),
            rounded((self.tick * LEAST_TICKS).as_secs_f64() * 1e3),
        )
    }
}

/// The smallest of a few steps of the clock, since another program can make one step look long.
fn tick_of(clock: Clock) -> Option<Duration> {
    let step = |_| {
        let start = clock();
        (0..MOST_READINGS).map(|_| clock().saturating_sub(start)).find(|step| !step.is_zero())
    };
    (0..3).map_while(step).min()
}

/// A time with `decimals` places, or with more if it needs them to show two digits.
pub fn shown(milliseconds: f64, decimals: usize) -> String {
    let decimals = decimals.max((1.0 - milliseconds.log10().floor()) as usize);
    format!("{milliseconds:.decimals$}")
}

/// The middle value, which unlike the mean ignores a moment when the machine was busy.
pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// A warning for times that come from a build without optimisation.
pub fn build_warning() -> Option<String> {
    cfg!(debug_assertions)
        .then(|| "This is a debug build, so its times say little; use --release.".to_owned())
}
