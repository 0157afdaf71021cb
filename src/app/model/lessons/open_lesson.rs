//! A lesson in progress: its page, and whether the points on the canvas do the page's task.

use crate::document::{Edit, Figure};
use crate::study::{Goal, Lesson, Page, Task};
use crate::trace::Trace;
use std::sync::{Arc, Weak};

/// A lesson that is being read.
pub struct OpenLesson {
    lesson: Arc<Lesson>,
    number: usize,

    /// The points as they were when the page was opened, or when they last went into the record.
    noted: Option<Figure>,
    is_solved: bool,
    /// The recording that the page was last checked against, or `None` on arriving at the page.
    checked: Option<Weak<Trace>>,
    /// Whether the page is being entered from the one after it, and so at its last step.
    is_entered_backwards: bool,
}

impl OpenLesson {
    pub(in crate::app) fn new(lesson: Arc<Lesson>) -> Self {
        Self {
            lesson,
            number: 0,

            noted: None,
            is_solved: false,
            checked: None,
            is_entered_backwards: false,
        }
    }

    pub fn lesson(&self) -> &Arc<Lesson> {
        &self.lesson
    }

    /// The page's number, from 0.
    pub fn number(&self) -> usize {
        self.number
    }

    pub fn page(&self) -> &Page {
        &self.lesson.pages[self.number]
    }

    pub fn goal(&self) -> Option<&Goal> {
        self.task().map(|task| &task.goal)
    }

    fn task(&self) -> Option<&Task> {
        self.page().task.as_ref()
    }

    /// Whether the points on the canvas do the page's task.
    pub fn is_solved(&self) -> bool {
        self.is_solved
    }

    pub(in crate::app) fn solution(&self) -> Option<Edit> {
        self.task()?.solution()
    }

    /// Goes to a page, or to the last one if there are not so many.
    pub(in crate::app) fn turn_to(&mut self, number: usize, backwards: bool) {
        self.number = number.min(self.lesson.pages.len() - 1);
        (self.is_solved, self.checked, self.noted) = (false, None, None);
        self.is_entered_backwards = backwards;
    }

    /// Whether `figure` is an edit of what was on the canvas when this was last asked.
    pub(in crate::app) fn note(&mut self, figure: &Figure) -> bool {
        self.noted.replace(figure.clone()).is_some_and(|before| !before.is(figure))
    }

    /// Checks a new recording against the task. Returns the step to go to, which is the page's own
    /// or the one that shows its task done, or what is wrong with the page.
    pub(in crate::app) fn check(&mut self, trace: &Arc<Trace>) -> Option<Result<usize, String>> {
        let before = self.checked.replace(Arc::downgrade(trace));
        if before.as_ref().is_some_and(|known| known.as_ptr() == Arc::as_ptr(trace)) {
            return None;
        }
        let page = &self.lesson.pages[self.number];
        let done_at = page.task.as_ref().and_then(|task| task.done_at(trace));
        self.is_solved = done_at.is_some();
        let last = page.last_step(trace).filter(|_| before.is_none() && self.is_entered_backwards);
        match done_at.or(last).map_or_else(|| page.step(trace), Ok) {
            Ok(step) => Some(Ok(step)),
            Err(kind) if before.is_none() && trace.points == page.figure.points => Some(Err(
                format!("This page is about a {kind:?} event that the run does not have."),
            )),
            // An edit may well take the event away.
            Err(_) => None,
        }
    }
}
