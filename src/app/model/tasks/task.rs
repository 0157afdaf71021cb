//! Work on another thread, so that the window never waits for it.

use crate::platform::{self, USE_THE_DESKTOP};
use crate::progress::Progress;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, TryRecvError, channel};
use std::time::Duration;

/// Asks the window for a frame, from any thread.
pub type Waker = Arc<dyn Fn() + Send + Sync>;

/// The task ended without an answer.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum Unfinished {
    #[error(
        "Hullscope could not finish that, through a fault of its own. Your points are unchanged."
    )]
    Crashed,
    #[error("That takes too long for a browser. Try fewer points or steps, or {USE_THE_DESKTOP}.")]
    Overdue,
}

/// A result that is on its way. Dropping it cancels the work.
pub struct Task<T> {
    progress: Arc<Progress>,
    result: Receiver<T>,
}

impl<T: Send + 'static> Task<T> {
    pub fn spawn(waker: &Waker, work: impl FnOnce(&Progress) -> T + Send + 'static) -> Self {
        let progress = Arc::new(Progress::within(platform::TIME_LIMIT));
        let (shared, wake, (sender, result)) = (progress.clone(), waker.clone(), channel());
        let started = platform::spawn("task", move || {
            let result = work(&shared);
            if shared.is_overdue() || sender.send(result).is_ok() {
                wake();
            }
        });
        // The sender has then been dropped, so `wait` reports it.
        if let Err(error) = started {
            log::error!("cannot start a thread: {error}");
        }
        Self { progress, result }
    }

    pub fn progress(&self) -> &Progress {
        &self.progress
    }

    /// The result, if it comes within `patience`.
    pub fn wait(&self, patience: Duration) -> Option<Result<T, Unfinished>> {
        // A browser cannot wait at all, and never has to.
        let result = self.result.try_recv().or_else(|error| match error {
            TryRecvError::Empty => self.result.recv_timeout(patience),
            TryRecvError::Disconnected => Err(RecvTimeoutError::Disconnected),
        });
        match result {
            Ok(result) => Some(Ok(result)),
            Err(RecvTimeoutError::Timeout) => None,
            Err(_) if self.progress.is_overdue() => Some(Err(Unfinished::Overdue)),
            Err(_) => Some(Err(Unfinished::Crashed)),
        }
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

/// How long a frame waits for work on so many points. At classroom size the result then shows in
/// the same frame, where a progress bar would only flicker.
pub fn patience(points: usize) -> Duration {
    let milliseconds = if cfg!(debug_assertions) { 120 } else { 30 };
    Duration::from_millis(if points <= 10_000 { milliseconds } else { 0 })
}
