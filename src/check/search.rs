//! Trying every family, and following the first failure up.

use super::blame::is_due_to;
use super::diagnosis::diagnose;
use super::families::SMALL;
use super::shrink::shrink;
use super::trial::Fault;
use super::{Cause, CheckError, Contract, Family, Program, Subject, Trial};
use crate::algorithms::your_program::Transcript;
use crate::geometry::Point;
use crate::progress::Progress;
use crate::scene::text::grouped;

/// How a program fared on one family.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Passed,
    /// It was right until it ran out of time on this many points. To be slow is not to be wrong.
    Slow(usize),
    /// It was right, except on inputs that it fails for a reason that another family tests.
    PassedOtherwise,
    /// It failed every input, but for a reason that another family tests.
    Unclear,
    Failed,
    /// The contract rules these inputs out.
    LeftOut,
    /// It did not get through a triangle, so there was no use in going on.
    NotTried,
}

impl Outcome {
    /// As the JSON report names it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Passed | Self::Slow(_) | Self::PassedOtherwise => "passed",
            Self::Failed => "failed",
            Self::LeftOut => "left-out",
            Self::NotTried | Self::Unclear => "not-tried",
        }
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Passed | Self::Slow(_) | Self::PassedOtherwise => "ok",
            Self::Failed => "FAILED",
            Self::LeftOut => "left out",
            Self::Unclear => "unclear",
            Self::NotTried => "not tried",
        }
    }

    /// A family's outcome so far, joined with that of its next input. It starts as left out.
    fn followed_by(self, next: Self) -> Self {
        match (self, next) {
            (Self::Passed, Self::Unclear)
            | (Self::Unclear, Self::Passed)
            | (Self::PassedOtherwise, Self::Passed | Self::Unclear) => Self::PassedOtherwise,
            _ => next,
        }
    }

    pub fn remark(self) -> Option<String> {
        Some(match self {
            Self::Slow(points) => {
                format!("too slow for {} points, which is not counted", grouped(points))
            }
            Self::PassedOtherwise => "not counting inputs that fail for another reason".to_owned(),
            Self::Unclear => "every input fails for another reason".to_owned(),
            _ => return None,
        })
    }
}

/// All that a check found.
#[derive(Clone, Debug)]
pub struct Report {
    pub families: Vec<(Family, Outcome)>,
    /// The first failure, shrunk. If there is none, a run to look at.
    pub trial: Trial,
    /// The likely cause of the failure, if the evidence points to one.
    pub cause: Option<Cause>,
    /// How often the program was run.
    pub runs: usize,
}

impl Report {
    pub fn has_passed(&self) -> bool {
        self.trial.fault.is_none()
    }

    pub fn transcript(&self) -> Transcript {
        self.trial.transcript(self.cause)
    }
}

/// Tests `program`. The progress is known during the search, and not while a failure is shrunk.
pub fn check(
    program: &Program,
    contract: Contract,
    seed: u64,
    progress: &Progress,
) -> Result<Report, CheckError> {
    progress.report(0, 1)?;
    let subject = Subject::new(program, contract, progress);
    let inputs = Family::ALL.map(|family| family.inputs(subject.contract, seed));
    let total = inputs.iter().map(Vec::len).sum::<usize>() as u64;
    let (mut search, mut families, mut done) = (FailureSearch::new(subject), Vec::new(), 0);
    for (family, inputs) in Family::ALL.into_iter().zip(&inputs) {
        let mut outcome = Outcome::LeftOut;
        for points in inputs {
            if !matches!(outcome, Outcome::Failed | Outcome::Slow(_)) {
                outcome = outcome.followed_by(search.try_on(points, family)?);
            }
            done += 1;
            progress.report(done, total)?;
        }
        families.push((family, outcome));
    }
    let FailureSearch { mut subject, failure, excused, sample, .. } = search;
    let failure = failure.or_else(|| {
        // No family has shown the other reason, and a program that is wrong must still fail.
        let (family, trial) = excused?;
        families.iter_mut().find(|(other, _)| *other == family)?.1 = Outcome::Failed;
        Some((family, trial))
    });
    let (trial, cause) = match failure {
        Some((family, found)) => {
            progress.report(0, 0)?;
            let trial = shrink(&mut subject, found)?;
            let cause = diagnose(&mut subject, &trial, family)?;
            (trial, cause)
        }
        None => (sample.ok_or(CheckError::CannotRun("there is no input to try".into()))?, None),
    };
    Ok(Report { families, trial, cause, runs: subject.runs })
}

struct FailureSearch<'a> {
    subject: Subject<'a>,
    /// The first that counts against its family.
    failure: Option<(Family, Trial)>,
    /// The first that does not.
    excused: Option<(Family, Trial)>,
    failed: Vec<Family>,
    sample: Option<Trial>,
    is_hopeless: bool,
    has_hung: bool,
}

impl<'a> FailureSearch<'a> {
    fn new(subject: Subject<'a>) -> Self {
        Self {
            subject,
            failure: None,
            excused: None,
            failed: Vec::new(),
            sample: None,
            is_hopeless: false,
            has_hung: false,
        }
    }

    fn try_on(&mut self, points: &[Point], family: Family) -> Result<Outcome, CheckError> {
        if self.is_hopeless {
            return Ok(Outcome::NotTried);
        }
        let (is_first, is_small) = (self.subject.runs == 0, points.len() <= SMALL);
        let trial = self.trial_of(points)?;
        let Some(fault) = &trial.fault else {
            // The first that is more than a triangle.
            if self.sample.as_ref().is_none_or(|sample| sample.points.len() <= 3) {
                self.sample = Some(trial);
            }
            return Ok(Outcome::Passed);
        };
        if trial.has_timed_out() && !is_small {
            return Ok(Outcome::Slow(points.len()));
        }
        self.has_hung |= trial.has_timed_out();
        self.is_hopeless =
            is_first && !(matches!(fault, Fault::Wrong(_)) && trial.execution.has_read_input);
        let failed = self.failed.clone();
        let fails_on = |other: &[Point]| Ok(self.trial_of(other)?.fault.is_some());
        if !is_due_to(family, points, &failed, fails_on)? {
            self.excused.get_or_insert((family, trial));
            return Ok(Outcome::Unclear);
        }
        self.failed.push(family);
        self.failure.get_or_insert((family, trial));
        Ok(Outcome::Failed)
    }

    fn trial_of(&mut self, points: &[Point]) -> Result<Trial, CheckError> {
        match (points.len() <= SMALL, self.has_hung) {
            (false, _) => self.subject.try_once(points),
            (true, false) => self.subject.try_on(points),
            (true, true) => self.subject.try_briefly(points),
        }
    }
}
