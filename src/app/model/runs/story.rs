//! The steps in which one point takes part.

use crate::app::model::tasks::task::{Task, Waker, patience};
use crate::geometry::Id;
use crate::trace::{Fate, Trace};
use std::sync::{Arc, Weak};
use std::time::Duration;

/// What happened to the selected point.
pub struct Story {
    id: Id,
    steps: Vec<usize>,
    fate: Option<Fate>,
    trace: Weak<Trace>,
    search: Option<Task<(Vec<usize>, Option<Fate>)>>,
}

impl Story {
    /// Starts to search `trace` for the point.
    pub(in crate::app) fn of(id: Id, trace: &Arc<Trace>, waker: &Waker) -> Self {
        let searched = trace.clone();
        let search = Some(Task::spawn(waker, move |_| (searched.story(id), searched.fate(id))));
        let mut story =
            Self { id, steps: Vec::new(), fate: None, trace: Arc::downgrade(trace), search };
        story.poll(patience(trace.points.len()));
        story
    }

    pub fn id(&self) -> Id {
        self.id
    }

    pub fn steps(&self) -> &[usize] {
        &self.steps
    }

    pub fn fate(&self) -> Option<Fate> {
        self.fate
    }

    /// Whether the search is still going on.
    pub fn is_pending(&self) -> bool {
        self.search.is_some()
    }

    pub(in crate::app) fn is_of(&self, id: Id, trace: &Arc<Trace>) -> bool {
        self.id == id && self.trace.as_ptr() == Arc::as_ptr(trace)
    }

    pub(in crate::app) fn poll(&mut self, patience: Duration) {
        if let Some(found) = self.search.as_ref().and_then(|search| search.wait(patience)) {
            (self.steps, self.fate) = found.unwrap_or_default();
            self.search = None;
        }
    }
}
