//! The ways of studying the main run: Predict or By hand, a point's story and a lesson.

use super::lessons::answers::Score;
use super::lessons::open_lesson::OpenLesson;
use super::points::editor::SetAside;
use super::practice::{Move, Practice};
use super::runs::story::Story;
use super::tasks::task::Waker;
use crate::algorithms::Job;
use crate::geometry::Id;
use crate::study::{Goal, Lesson, Quiz};
use crate::trace::Trace;
use std::collections::BTreeSet;
use std::sync::Arc;
use std::time::Duration;

/// Whichever of them are under way. They read a recording, and leave moving it to their caller.
#[derive(Default)]
pub struct Study {
    practice: Option<Practice>,
    /// The seed of the latest round or problem.
    seed: u64,
    story: Option<Story>,
    lesson: Option<OpenLesson>,
}

impl Study {
    pub fn practice(&self) -> Option<&Practice> {
        self.practice.as_ref()
    }

    /// The round that has the screen, which it has not while its model answer is looked at.
    pub fn quiz(&self) -> Option<&Quiz> {
        self.practice().filter(|practice| !practice.is_reviewing())?.quiz()
    }

    /// Whether the canvas is the user's own, and not lent to a lesson or held by a round.
    pub fn is_idle(&self) -> bool {
        self.lesson.is_none() && self.practice.is_none()
    }

    pub fn story(&self) -> Option<&Story> {
        self.story.as_ref()
    }

    pub fn lesson(&self) -> Option<&OpenLesson> {
        self.lesson.as_ref()
    }

    /// What the page that is open asks for.
    pub fn goal(&self) -> Option<&Goal> {
        self.lesson()?.goal()
    }

    pub(super) fn new(seed: u64) -> Self {
        Self { seed, ..Self::default() }
    }

    /// A seed that differs from round to round.
    pub(super) fn fresh_seed(&mut self) -> u64 {
        self.seed += 1;
        self.seed
    }

    pub(super) fn start_practice(&mut self, practice: Practice) {
        self.practice = Some(practice);
    }

    /// Keeps the round in step with the run, which shows `step`. Returns whether it started afresh.
    pub(super) fn follow_run(&mut self, trace: &Arc<Trace>, job: &Job, step: usize) -> bool {
        self.practice.as_mut().is_some_and(|practice| {
            practice.see(step);
            practice.follow(trace, job)
        })
    }

    /// See [`Practice::take_score`].
    pub(super) fn take_score(&mut self) -> Option<Score> {
        self.practice.as_mut()?.take_score()
    }

    pub(super) fn make_move(&mut self, action: Move) {
        self.practice.iter_mut().for_each(|practice| practice.make(action));
    }

    pub(super) fn toggle_reviewing(&mut self) {
        self.practice.iter_mut().for_each(Practice::toggle_reviewing);
    }

    pub(super) fn end_practice(&mut self) -> Option<Practice> {
        self.practice.take()
    }

    /// Tells the story of the selected point, if there is just one. It would give a quiz away.
    pub(super) fn follow_selection(
        &mut self,
        selection: &BTreeSet<Id>,
        trace: Option<&Arc<Trace>>,
        waker: &Waker,
    ) {
        let id = selection.first().filter(|_| selection.len() == 1 && self.practice.is_none());
        match (id.zip(trace), &mut self.story) {
            (Some((&id, trace)), Some(story)) if story.is_of(id, trace) => {
                story.poll(Duration::ZERO);
            }
            (subject, story) => *story = subject.map(|(&id, trace)| Story::of(id, trace, waker)),
        }
    }

    pub(super) fn open_lesson(&mut self, lesson: Arc<Lesson>, own_document: SetAside) {
        self.lesson = Some(OpenLesson::new(lesson, own_document));
    }

    pub(super) fn lesson_mut(&mut self) -> Option<&mut OpenLesson> {
        self.lesson.as_mut()
    }

    /// Returns what the lesson had set aside.
    pub(super) fn close_lesson(&mut self) -> Option<SetAside> {
        self.lesson.take().map(OpenLesson::close)
    }
}
