//! The one thread that writes to the data folder, so that writes land in the order asked for.
//! A browser has no threads, and writes at once.
//!
//! A write that fails is remembered with what it was to write. It is tried again until it succeeds,
//! or until a later write of the same thing takes its place.

use crate::platform::{self, IS_BROWSER};
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;

const THREAD: &str = "storage";

type Job = Box<dyn FnOnce() + Send>;
type Write = Arc<dyn Fn() -> Result<(), String> + Send + Sync>;

/// What a write is to keep. The kinds that matter most come first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Item {
    /// The copy of the document with this ID.
    Points(String),
    /// The student's record.
    Answers,
    /// Nothing: it only finds out whether the folder can be written to.
    Probe,
    /// The part of the settings with this name.
    Setting(String),
}

/// A way to the thread, from any other. The thread ends when the last clone is dropped.
#[derive(Clone)]
pub struct Writer {
    jobs: Sender<Job>,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
struct State {
    /// How many jobs have been sent and are not yet done.
    waiting: usize,
    /// Each write that has failed, and why.
    failed: BTreeMap<Item, (Write, String)>,
}

impl Writer {
    pub fn start() -> Self {
        let (jobs, queue) = channel::<Job>();
        let work = || queue.into_iter().for_each(|job| job());
        if !IS_BROWSER && let Err(error) = platform::spawn(THREAD, work) {
            log::error!("cannot start a thread: {error}");
        }
        Self { jobs, state: Arc::default() }
    }

    /// Does `job` after all that was sent before it. Without the thread, it is done at once.
    pub fn run(&self, job: impl FnOnce() + Send + 'static) {
        let state = self.state.clone();
        locked(&state).waiting += 1;
        let job = move || {
            // A panic has been reported by the time that it is caught, and the next job may work.
            _ = catch_unwind(AssertUnwindSafe(job));
            locked(&state).waiting -= 1;
        };
        if let Err(unsent) = self.jobs.send(Box::new(job)) {
            unsent.0();
        }
    }

    /// Has `write` keep `item`. If it fails, it returns the cause in a few words.
    pub fn write(
        &self,
        item: Item,
        write: impl Fn() -> Result<(), String> + Send + Sync + 'static,
    ) {
        let state = self.state.clone();
        self.run(move || attempt(&state, item, Arc::new(write)));
    }

    /// Tries every failed write again.
    pub fn retry(&self) {
        let state = self.state.clone();
        self.run(move || {
            let failed = locked(&state).failed.clone();
            failed.into_iter().for_each(|(item, (write, _))| attempt(&state, item, write));
        });
    }

    /// What is not kept just now, each with the cause.
    pub fn failures(&self) -> Vec<(Item, String)> {
        let state = locked(&self.state);
        state.failed.iter().map(|(item, (_, why))| (item.clone(), why.clone())).collect()
    }

    /// Whether some job is not yet done.
    pub fn is_busy(&self) -> bool {
        locked(&self.state).waiting > 0
    }

    /// Blocks until every job that was sent is done. The thread cannot wait for itself.
    pub fn wait(&self) {
        if !IS_BROWSER && thread::current().name() != Some(THREAD) {
            let (token, dropped) = channel::<()>();
            self.run(|| drop(token));
            dropped.iter().for_each(drop);
        }
    }

    /// Gives the failed writes one last try, and waits for the end of all writing.
    pub fn close(&self) {
        self.retry();
        self.wait();
        // A failed write may hold a clone of this writer, which would keep the thread alive.
        locked(&self.state).failed.clear();
    }
}

fn attempt(state: &Mutex<State>, item: Item, write: Write) {
    let outcome = write();
    let failed = &mut locked(state).failed;
    match outcome {
        Ok(()) => _ = failed.remove(&item),
        Err(why) => {
            if !failed.contains_key(&item) {
                log::warn!("cannot keep {item:?}: {why}");
            }
            failed.insert(item, (write, why));
        }
    }
}

fn locked(state: &Mutex<State>) -> MutexGuard<'_, State> {
    state.lock().unwrap_or_else(PoisonError::into_inner)
}
