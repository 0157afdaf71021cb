//! What a page asks the student to do.

use super::moment::Moment;
use crate::algorithms::Job;
use crate::document::Edit;
use crate::geometry::{Id, Point};
use crate::trace::Trace;
use serde::Deserialize;

/// Something for the student to do.
#[derive(Clone, Debug)]
pub struct Task {
    pub ask: String,
    /// Shown once it is done.
    pub done: String,
    pub goal: Goal,
}

#[derive(Clone, Debug)]
pub enum Goal {
    /// Move the points until the run meets some conditions.
    Bring(Box<Conditions>),
    /// Pick the choice with the place `right`.
    Choose { choices: Vec<String>, right: usize },
    /// Make the run by hand, with at least this many of every hundred decisions right.
    ByHand { percent: u8 },
}

/// Every one that is given must hold.
#[derive(Clone, Debug)]
pub struct Conditions {
    written: WrittenTask,
    /// The page's own number of points, so that deleting them solves nothing.
    fewest_points: usize,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WrittenTask {
    ask: String,
    done: String,
    event: Option<Moment>,
    no_event: Option<Moment>,
    vertices: Option<usize>,
    /// The numbers of points that must be in the result, or must not.
    #[serde(default)]
    on_hull: Vec<usize>,
    #[serde(default)]
    off_hull: Vec<usize>,
    /// Whether the result must be wrong, or must be right.
    wrong: Option<bool>,
    solution: Option<Solution>,
    /// More moves of the solution.
    #[serde(default)]
    and_then: Vec<Solution>,
    choices: Option<Vec<String>>,
    /// The number of the right choice.
    answer: Option<usize>,
    by_hand: Option<u8>,
}

/// Move this point, counted from 1, there.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Solution {
    point: usize,
    to: Point,
}

impl WrittenTask {
    /// The task, for a page with this `job` and so many `points`.
    pub fn checked(self, job: &Job, points: usize) -> Result<Task, String> {
        self.event.iter().chain(&self.no_event).try_for_each(|moment| moment.check(job))?;
        let is_absent = |number: &usize| !(1..=points).contains(number);
        if let Some(point) = self.moves().map(|each| each.point).find(is_absent) {
            return Err(format!("the solution moves point {point} of {points}"));
        }
        if let Some(point) = self.on_hull.iter().chain(&self.off_hull).copied().find(is_absent) {
            return Err(format!("the task names point {point} of {points}"));
        }
        let has_conditions = self.event.is_some()
            || self.no_event.is_some()
            || self.vertices.is_some()
            || self.wrong.is_some()
            || self.on_hull.len() + self.off_hull.len() > 0;
        let (ask, done) = (self.ask.clone(), self.done.clone());
        let goal = match (has_conditions, self.choices.clone(), self.answer, self.by_hand) {
            (true, None, None, None) => {
                Goal::Bring(Box::new(Conditions { written: self, fewest_points: points }))
            }
            (false, Some(choices), Some(answer), None) if (1..=choices.len()).contains(&answer) => {
                Goal::Choose { choices, right: answer - 1 }
            }
            (false, Some(_), _, None) => {
                return Err(
                    "choices need an answer: the number of the right one, from 1".to_owned()
                );
            }
            (false, None, None, Some(percent @ 1..=100)) => Goal::ByHand { percent },
            (false, None, None, Some(_)) => {
                return Err("by_hand is a percentage, from 1 to 100".to_owned());
            }
            _ => {
                return Err("the task needs one of: conditions (event, no_event, vertices, on_hull, off_hull, wrong), choices, or by_hand".to_owned());
            }
        };
        Ok(Task { ask, done, goal })
    }

    fn moves(&self) -> impl Iterator<Item = &Solution> {
        self.solution.iter().chain(&self.and_then)
    }
}

impl Task {
    /// The step that shows a task on the points to be done, if it is.
    pub fn done_at(&self, trace: &Trace) -> Option<usize> {
        let Goal::Bring(conditions) = &self.goal else { return None };
        let (task, hull) = (&conditions.written, trace.hull_points().unwrap_or_default());
        let is_on_hull =
            |number: &usize| trace.points.get(number - 1).is_some_and(|p| hull.contains(p));
        let holds = trace.points.len() >= conditions.fewest_points
            && task.no_event.as_ref().is_none_or(|moment| moment.find(trace).is_none())
            && task.vertices.is_none_or(|count| hull.len() == count)
            && task.on_hull.iter().all(is_on_hull)
            && !task.off_hull.iter().any(is_on_hull)
            && task.wrong.is_none_or(|is_wrong| trace.verdict().is_some() == is_wrong);
        task.event.as_ref().map_or(Some(trace.len()), |moment| moment.find(trace)).filter(|_| holds)
    }

    /// The moves that do the task, starting from the page's own points.
    pub fn solution(&self) -> Option<Edit> {
        let Goal::Bring(conditions) = &self.goal else { return None };
        let moves = conditions.written.moves().map(|each| (Id::new(each.point - 1), each.to));
        Some(moves.collect::<Vec<_>>()).filter(|moves| !moves.is_empty()).map(Edit::Move)
    }
}
