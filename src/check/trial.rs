//! One run of a program, and what was wrong with it.

use super::excerpt::{MOST_LINES, excerpt};
use super::process::{Ending, Execution};
use super::{Answer, Cause, Contract, reading};
use crate::algorithms::your_program::{Collinear, Differences, Move, Transcript};
use crate::geometry::Point;
use crate::scene::listed_up_to;
use std::sync::Arc;

/// A program's run on one input, judged.
#[derive(Clone, Debug)]
pub struct Trial {
    pub points: Vec<Point>,
    /// Without a closing point, if it finished and its output could be read.
    pub printed: Option<Vec<Point>>,
    pub(super) fault: Option<Fault>,
    pub(super) execution: Execution,
    contract: Contract,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    Wrong(Differences),
    Unreadable(String),
    Crashed,
    /// It ran out of time, or printed without end.
    Endless,
}

impl Trial {
    /// `closes` says whether the program is known to print a closing point. Only then is one
    /// vertex, printed twice, a ring that closes.
    pub(super) fn judge(
        points: &[Point],
        execution: Execution,
        contract: Contract,
        closes: bool,
    ) -> Self {
        let judged = match execution.ending {
            Ending::Finished => best_reading(&execution.output, points, contract, closes),
            Ending::Failed(_) | Ending::Killed(_) => Err(Fault::Crashed),
            Ending::TimedOut(_) | Ending::Flooded => Err(Fault::Endless),
        };
        let (printed, fault) = match judged {
            Ok((ring, differences)) => (Some(ring), differences.map(Fault::Wrong)),
            Err(fault) => (None, Some(fault)),
        };
        Self { points: points.to_vec(), printed, fault, execution, contract }
    }

    pub(super) fn has_timed_out(&self) -> bool {
        matches!(self.execution.ending, Ending::TimedOut(_))
    }

    pub(super) fn differences(&self) -> Option<&Differences> {
        if let Some(Fault::Wrong(differences)) = &self.fault { Some(differences) } else { None }
    }

    /// The kind of its fault, as the JSON report names it.
    pub fn kind(&self) -> Option<&'static str> {
        Some(match self.fault.as_ref()? {
            Fault::Wrong(_) => "wrong-hull",
            Fault::Unreadable(_) => "unreadable",
            Fault::Crashed => "crash",
            Fault::Endless => "timeout",
        })
    }

    /// Another way of naming vertices, in which the output would be right.
    pub(super) fn right_as(&self) -> Option<Answer> {
        let is_right = |&answer: &Answer| {
            let contract = Contract { answer, ..self.contract };
            matches!(
                best_reading(&self.execution.output, &self.points, contract, false),
                Ok((_, None))
            )
        };
        let others = Answer::ALL.into_iter().filter(|&answer| answer != self.contract.answer);
        others.filter(|_| self.execution.ending == Ending::Finished).find(is_right)
    }

    /// The last lines of its error output, other than moves.
    pub(super) fn errors(&self) -> String {
        let [start, end] = self.whole_error_lines();
        let lines = start.lines().chain(end.lines()).rev();
        let mut lines = Vec::from_iter(lines.filter(|l| Move::parse(l).is_none()).take(MOST_LINES));
        lines.reverse();
        excerpt(lines.into_iter())
    }

    /// The two parts of its error output, without the lines that were cut between them.
    fn whole_error_lines(&self) -> [&str; 2] {
        match &self.execution.errors {
            [all, end] if end.is_empty() && !self.has_timed_out() => [all, ""],
            [start, end] => [
                start.rsplit_once('\n').map_or(start, |parts| parts.0),
                end.split_once('\n').map_or(end, |parts| parts.1),
            ],
        }
    }

    /// The record to show and to save.
    pub fn transcript(&self, cause: Option<Cause>) -> Transcript {
        // A few rounds of an endless loop show all that there is to see.
        let most = if self.fault == Some(Fault::Endless) { 200 } else { usize::MAX };
        let moves = self.whole_error_lines()[0].lines().filter(|line| Move::parse(line).is_some());
        Transcript {
            points: Arc::new(self.points.clone()),
            collinear: self.contract.collinear,
            printed: self.printed.clone(),
            fault: self.fault.as_ref().map(|fault| self.sentence(fault)),
            cause: cause.map(Cause::sentence),
            output: excerpt(self.execution.output.lines()),
            errors: self.errors(),
            moves: moves.take(most).map(str::to_owned).collect(),
        }
    }

    /// What was seen, with no guess at its cause.
    fn sentence(&self, fault: &Fault) -> String {
        let deed = match (fault, &self.execution.ending) {
            (Fault::Wrong(_), _) if self.printed.as_ref().is_some_and(Vec::is_empty) => {
                "prints no vertices".to_owned()
            }
            (Fault::Wrong(differences), _) => self.wrong_hull(differences),
            (Fault::Unreadable(why), _) => format!("prints what cannot be read as a hull: {why}"),
            (_, Ending::Failed(status)) => format!("crashes with exit status {status}"),
            (_, Ending::Killed(how)) => format!("crashes with {}", how.replacen(':', "", 1)),
            (_, Ending::TimedOut(limit)) => {
                format!("does not end within {} s", limit.as_secs_f64())
            }
            _ => "prints without end, and was stopped after a megabyte".to_owned(),
        };
        let unread = if self.execution.has_read_input { "" } else { " It has not read its input." };
        format!("Your program {deed}.{unread}")
    }

    fn wrong_hull(&self, Differences { lost, extra, repeated, invented }: &Differences) -> String {
        let boundary = Collinear::Keep.hull(&self.points);
        let (on_edge, inside): (Vec<_>, Vec<_>) = extra.iter().partition(|p| boundary.contains(p));
        let clauses = [
            ("loses", lost, ""),
            ("keeps", &inside, " from inside the hull"),
            ("keeps", &on_edge, " from the middle of an edge"),
            ("repeats", repeated, ""),
            ("prints", invented, ", which it was not given"),
        ];
        let clauses = clauses.into_iter().filter(|clause| !clause.1.is_empty());
        let clauses = Vec::from_iter(
            clauses.map(|(verb, points, rest)| format!("{verb} {}{rest}", listed_up_to(3, points))),
        );
        match clauses.is_empty() {
            true => "prints the right vertices, but not in their order round the hull".to_owned(),
            false => clauses.join(", and "),
        }
    }
}

/// The reading of `output` that is nearest to the hull, and how it differs.
fn best_reading(
    output: &str,
    points: &[Point],
    contract: Contract,
    closes: bool,
) -> Result<(Vec<Point>, Option<Differences>), Fault> {
    let expected = contract.collinear.hull(points);
    let rings = reading::rings(output, contract.answer, points).map_err(Fault::Unreadable)?;
    let judged = rings.into_iter().map(|mut ring| {
        if ring.first() == ring.last() && (ring.len() > 2 || (ring.len() == 2 && closes)) {
            ring.pop();
        }
        let differences = Differences::between(&ring, &expected, points);
        (ring, differences)
    });
    let best = judged.min_by_key(|(_, differences)| differences.as_ref().map(Differences::count));
    best.ok_or_else(|| Fault::Unreadable("it is empty".to_owned()))
}
