//! What a student has done on one page of a lesson, or in one run by hand.

use crate::document::{Figure, Kind};
use crate::geometry::Point;
use crate::scene::text::counted;
use crate::study::{Goal, Page, Quiz};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// What has been done on one page.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Answer {
    /// The points as they were left, unless they are the page's own.
    points: Option<(Arc<Vec<Point>>, Kind)>,
    /// The choices picked since the page was last started, in order.
    pub picked: Vec<usize>,
    pub wrong_picks: usize,
    /// Every finished run by hand, in order.
    pub scores: Vec<Score>,
    /// Whether the task has ever been done or, if there is none, the page seen.
    pub is_done: bool,
    /// Whether Show me was used, or the model answer was opened, before that.
    pub was_shown: bool,
}

/// The result of a run by hand: for each kind of decision, how many were right and of how many.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Score(pub Vec<(String, u16, u16)>);

impl Answer {
    /// That of a page on which nothing has been done.
    pub const NONE: Self = Self {
        points: None,
        picked: Vec::new(),
        wrong_picks: 0,
        scores: Vec::new(),
        is_done: false,
        was_shown: false,
    };

    /// How `page` has gone, in a few words.
    pub fn outcome(&self, page: &Page) -> String {
        let Some(task) = &page.task else {
            return if self.is_done { "Read" } else { "Not read" }.to_owned();
        };
        let state = match (self.is_done, self.was_shown) {
            (true, true) => "Done after opening the model answer",
            (true, false) => "Done",
            (false, _) => "Not done",
        };
        match (&task.goal, self.best_score()) {
            (Goal::Bring(_), _) if self.is_done && self.was_shown => "Done with Show me".to_owned(),
            (Goal::ByHand { percent }, Some((_, best))) => match self.scores.len() {
                1 => format!("{state}: {best} right, and the pass mark is {percent}%"),
                runs => format!(
                    "{state}: {best} right in the best of {runs} runs, and the pass mark is {percent}%"
                ),
            },
            _ if self.wrong_picks > 0 => {
                format!("{state}, after {}", counted(self.wrong_picks, "wrong choice"))
            }
            _ => state.to_owned(),
        }
    }

    pub(in crate::app) fn figure(&self) -> Option<Figure> {
        let (points, kind) = self.points.clone()?;
        Some(Figure { points, kind, ..Figure::default() })
    }

    pub(in crate::app) fn set_figure(&mut self, figure: Option<&Figure>) {
        self.points = figure.map(|figure| (figure.points.clone(), figure.kind));
    }

    /// Whether the page has been changed from how it starts.
    pub fn is_begun(&self) -> bool {
        self.points.is_some() || !self.picked.is_empty()
    }

    pub(in crate::app) fn pick(&mut self, choice: usize, right: usize) {
        if !self.picked.contains(&choice) && !self.picked.contains(&right) {
            self.picked.push(choice);
            self.wrong_picks += usize::from(choice != right && !self.is_done);
            self.is_done |= choice == right;
        }
    }

    pub(in crate::app) fn add_score(&mut self, score: Score, percent: u8) {
        self.is_done |= score.reaches(percent);
        self.scores.push(score);
    }

    /// Adds what was done on the same page elsewhere. The points and the picks can only be one side's:
    /// they are those that did the task, or else these.
    pub(in crate::app) fn merge(&mut self, other: Self) {
        let is_unaided = |answer: &Self| answer.is_done && !answer.was_shown;
        self.was_shown =
            (self.was_shown || other.was_shown) && !is_unaided(self) && !is_unaided(&other);
        if other.is_begun() && (!self.is_begun() || (other.is_done && !self.is_done)) {
            (self.points, self.picked) = (other.points, other.picked);
        }
        self.is_done |= other.is_done;
        self.wrong_picks = self.wrong_picks.max(other.wrong_picks);
        add_missing(&mut self.scores, other.scores);
    }

    /// The first of the highest scores, and its number among the tries.
    pub fn best_score(&self) -> Option<(usize, &Score)> {
        (1..).zip(&self.scores).min_by_key(|(_, score)| std::cmp::Reverse(score.right()))
    }
}

impl Score {
    pub fn of(quiz: &Quiz) -> Self {
        let short = |count: usize| count.try_into().unwrap_or(u16::MAX);
        let tallies = quiz.tallies().into_iter();
        Self(tallies.map(|each| (each.kind.into(), short(each.right), short(each.all))).collect())
    }

    pub fn right(&self) -> usize {
        self.0.iter().map(|&(_, right, _)| usize::from(right)).sum()
    }

    pub fn all(&self) -> usize {
        self.0.iter().map(|&(.., all)| usize::from(all)).sum()
    }

    pub fn reaches(&self, percent: u8) -> bool {
        100 * self.right() >= usize::from(percent) * self.all()
    }
}

impl std::fmt::Display for Score {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{} of {}", self.right(), self.all())
    }
}

/// Adds those of `others` that `list` lacks. Two equal items of one list are two items.
pub(super) fn add_missing<T: PartialEq>(list: &mut Vec<T>, mut others: Vec<T>) {
    for own in list.iter() {
        if let Some(place) = others.iter().position(|other| other == own) {
            others.remove(place);
        }
    }
    list.extend(others);
}
