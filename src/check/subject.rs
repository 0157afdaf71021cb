//! The program under test, and what has been learned of it so far.

use super::contract::input_text;
use super::{CheckError, Contract, Program, Trial, families, reading};
use crate::geometry::Point;
use crate::progress::Progress;
use std::time::Duration;

/// An input, and the ring that the program printed for it.
pub type Answered = (Vec<Point>, Vec<Point>);

pub struct Subject<'a> {
    program: &'a Program,
    pub contract: Contract,
    pub progress: &'a Progress,
    pub runs: usize,
    /// Its answers to small inputs.
    pub answered: Vec<Answered>,
    /// The longest that it has needed for a small input.
    slowest: Option<Duration>,
    /// Whether it prints a closing point, once that has mattered.
    closes: Option<bool>,
}

impl<'a> Subject<'a> {
    pub fn new(program: &'a Program, contract: Contract, progress: &'a Progress) -> Self {
        let (contract, answered) = (contract.in_range(), Vec::new());
        Self { program, contract, progress, runs: 0, answered, slowest: None, closes: None }
    }

    /// A timeout is believed only the second time, since a first start or a busy machine is slow.
    pub fn try_on(&mut self, points: &[Point]) -> Result<Trial, CheckError> {
        let trial = self.try_once(points)?;
        if trial.has_timed_out() { self.try_once(points) } else { Ok(trial) }
    }

    pub fn try_once(&mut self, points: &[Point]) -> Result<Trial, CheckError> {
        self.try_within(points, self.contract.time_limit())
    }

    /// Waits only a few times as long as the program usually needs, so a timeout proves nothing.
    pub fn try_briefly(&mut self, points: &[Point]) -> Result<Trial, CheckError> {
        let usual = self.slowest.map(|slowest| 3 * slowest + Duration::from_millis(250));
        self.try_within(points, usual.unwrap_or(Duration::MAX).min(self.contract.time_limit()))
    }

    fn try_within(&mut self, points: &[Point], limit: Duration) -> Result<Trial, CheckError> {
        self.runs += 1;
        let run = self.program.run(input_text(points), limit, self.progress)?;
        let mut trial = Trial::judge(points, run, self.contract, false);
        if matches!(trial.printed.as_deref(), Some([a, b]) if a == b) && self.closes()? {
            trial = Trial::judge(points, trial.execution, self.contract, true);
        }
        if let Some(ring) = &trial.printed
            && points.len().max(ring.len() / 2) <= families::SMALL
        {
            self.answered.push((points.to_vec(), ring.clone()));
            // The first run may have had to compile or to load.
            self.slowest = self.slowest.max(Some(trial.execution.took).filter(|_| self.runs > 1));
        }
        Ok(trial)
    }

    /// Sees whether it prints a triangle with its first vertex again at the end.
    fn closes(&mut self) -> Result<bool, CheckError> {
        if self.closes.is_none() {
            let (triangle, limit) = (families::triangle(), self.contract.time_limit());
            let run = self.program.run(input_text(&triangle), limit, self.progress)?;
            let rings = reading::rings(&run.output, self.contract.answer, &triangle);
            let is_closed = |ring: &Vec<Point>| ring.len() == 4 && ring[0] == ring[3];
            self.closes = Some(rings.is_ok_and(|rings| rings.iter().any(is_closed)));
        }
        Ok(self.closes == Some(true))
    }
}
