//! The tasks that the user has started, such as reading a file, while they are under way.

use super::task::{Task, Unfinished, Waker};
use crate::progress::Progress;
use std::time::Duration;

/// Tasks that each end in a `T`.
pub struct Background<T> {
    tasks: Vec<Entry<T>>,
    /// What is to be done once no save is under way.
    after_saving: Vec<T>,
    waker: Waker,
}

struct Entry<T> {
    kind: TaskKind,
    label: String,
    task: Task<T>,
}

/// How a task gets on with the others.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TaskKind {
    /// Will replace the points, so a later one supersedes it.
    Load,
    /// Writes points. Like any other write, it must be finished before the program ends.
    Save,
    Write,
    /// Waits for the user, and so has no progress to show.
    FileDialog,
    Other,
}

impl<T: Send + 'static> Background<T> {
    pub(in crate::app) fn new(waker: Waker) -> Self {
        Self { tasks: Vec::new(), after_saving: Vec::new(), waker }
    }

    /// What any task calls when it has finished.
    pub fn waker(&self) -> &Waker {
        &self.waker
    }

    /// The tasks to show: each one's place, by which it can be cancelled, its label and its progress.
    pub fn shown(&self) -> impl Iterator<Item = (usize, &str, &Progress)> {
        let all = self.tasks.iter().enumerate();
        all.filter(|(_, entry)| entry.kind != TaskKind::FileDialog)
            .map(|(place, entry)| (place, entry.label.as_str(), entry.task.progress()))
    }

    pub(in crate::app) fn is_busy(&self) -> bool {
        self.shown().next().is_some()
    }

    pub(in crate::app) fn has(&self, kind: TaskKind) -> bool {
        self.tasks.iter().any(|entry| entry.kind == kind)
    }

    /// Returns the result if it comes within `patience`. Otherwise [`Self::poll`] will.
    pub(in crate::app) fn start(
        &mut self,
        kind: TaskKind,
        label: String,
        patience: Duration,
        work: impl FnOnce(&Progress) -> T + Send + 'static,
    ) -> Option<Result<T, Unfinished>> {
        if kind == TaskKind::Load {
            self.cancel_loading();
        }
        let task = Task::spawn(&self.waker, work);
        let done = task.wait(patience);
        if done.is_none() {
            self.tasks.push(Entry { kind, label, task });
        }
        done
    }

    /// The results of the tasks that have ended, waiting up to `patience` for each.
    pub(in crate::app) fn poll(&mut self, patience: Duration) -> Vec<Result<T, Unfinished>> {
        let mut results = Vec::new();
        self.tasks
            .retain(|entry| entry.task.wait(patience).map(|done| results.push(done)).is_none());
        if !self.has(TaskKind::Save) {
            results.extend(self.after_saving.drain(..).map(Ok));
        }
        results
    }

    /// Has [`Self::poll`] return `result` after that of the save that is under way.
    pub(in crate::app) fn after_saving(&mut self, result: T) {
        self.after_saving.push(result);
    }

    pub(in crate::app) fn cancel(&mut self, place: usize) {
        if place < self.tasks.len() {
            self.tasks.remove(place);
        }
    }

    pub(in crate::app) fn cancel_loading(&mut self) {
        self.tasks.retain(|entry| entry.kind != TaskKind::Load);
    }

    /// Cancels all that writes nothing, and returns whether anything is left.
    pub(in crate::app) fn wind_down(&mut self) -> bool {
        self.tasks.retain(|entry| matches!(entry.kind, TaskKind::Save | TaskKind::Write));
        !self.tasks.is_empty() || !self.after_saving.is_empty()
    }
}
