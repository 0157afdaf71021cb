//! Small problems that can be worked on paper, each named by a code.
//!
//! A code must give the same points in every release and on every system. So everything here is in
//! whole numbers, the random numbers are our own, and a test pins the result.

mod lattice;
mod set;

pub use set::ProblemSet;

use super::selection::every_decision;
use crate::algorithms::{Algorithm, HullError, Job, Options};
use crate::document::Figure;
use crate::geometry::Point;
use crate::progress::Progress;
use crate::trace::Trace;
use lattice::SplitMix64;
use std::{fmt, str::FromStr, sync::Arc};

/// Names a problem, as in `graham-7-2`, or `graham-7-2t` for one with ties.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ProblemCode {
    pub algorithm: &'static Algorithm,
    pub seed: u64,
    /// From 1.
    pub variant: u32,
    /// Whether it has a tie in x, a repeated point and three points on a line.
    pub has_ties: bool,
}

/// A problem, with the real run that solves it.
pub struct Problem {
    pub code: ProblemCode,
    pub figure: Figure,
    pub job: Job,
    pub trace: Arc<Trace>,
}

impl ProblemCode {
    /// Far more than any recipe needs.
    const MOST_TRIES: usize = 5000;
    /// A set of points costs more to find than to run, so each is tried in a few orders.
    const ORDERS: usize = 6;

    /// Draws problems until one has what the algorithm's recipe asks for.
    pub fn problem(self) -> Result<Problem, HullError> {
        let (recipe, takes) = (self.algorithm.traits.problem, self.algorithm.takes);
        let usual = Options::default();
        let job =
            Job::new(self.algorithm, &Options { grid: recipe.grid.unwrap_or(usual.grid), ..usual });
        let mut random = SplitMix64::new(self.seed, self.variant);
        for _ in 0..Self::MOST_TRIES {
            let Some(nodes) = lattice::scatter(&recipe, self.has_ties, &mut random) else {
                continue;
            };
            for _ in 0..Self::ORDERS {
                let Some(points) =
                    lattice::arrange(&nodes, takes, &recipe, self.has_ties, &mut random)
                else {
                    continue;
                };
                let figure = Figure::new(points, takes);
                let trace = job.record(&figure.points, &Progress::default())?;
                if (recipe.suits)(&trace) {
                    return Ok(Problem { code: self, figure, job, trace: Arc::new(trace) });
                }
            }
        }
        Err(HullError::Failed(format!("no problem was found for {self}; try another seed")))
    }

    /// Of a few variants, the one that most often asks the `kinds` of decision.
    pub fn exercising(self, kinds: &[&str]) -> Result<Problem, HullError> {
        let variants = if kinds.is_empty() { 1 } else { 12 };
        let problems = (1..=variants).map(|variant| Self { variant, ..self }.problem());
        let problems = problems.collect::<Result<Vec<_>, _>>()?;
        let exercise = |problem: &Problem| {
            let asked = every_decision(&problem.trace, problem.job.last_own_step(&problem.trace));
            let count = |kind: &&str| asked.iter().filter(|each| each.kind() == *kind).count();
            (kinds.iter().map(count).min(), kinds.iter().map(count).sum::<usize>())
        };
        problems.into_iter().max_by_key(exercise).ok_or(HullError::Cancelled)
    }
}

/// Whether a cross product of `points` can be worked out on paper: their coordinates are small
/// whole numbers.
pub fn is_workable(points: &[Point]) -> bool {
    points.iter().flat_map(|p| [p.x, p.y]).all(|value| value.fract() == 0.0 && value.abs() <= 99.0)
}

impl fmt::Display for ProblemCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ties = if self.has_ties { "t" } else { "" };
        write!(f, "{}-{}-{}{ties}", self.algorithm.id, self.seed, self.variant)
    }
}

impl FromStr for ProblemCode {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        // A code is copied from a printed page, where a hyphen may have become a dash.
        let code = text.trim().to_lowercase().replace(['‐', '‑', '–', '−'], "-");
        let plain = code.strip_suffix('t').unwrap_or(&code);
        let numbers = plain.rsplit_once('-').and_then(|(rest, variant)| {
            let (id, seed) = rest.rsplit_once('-')?;
            Some((id, seed.parse().ok()?, variant.parse().ok().filter(|&variant| variant > 0)?))
        });
        let Some((id, seed, variant)) = numbers else {
            return Err(format!("{text:?} is not a problem's code; one looks like graham-7-2"));
        };
        let algorithm = Algorithm::find(id).map_err(|error| error.to_string())?;
        Ok(Self { algorithm, seed, variant, has_ties: plain != code })
    }
}
