//! The motion between the step that was on the screen and the one that is now.

use crate::scene::{Scene, Transition};
use std::sync::Arc;

/// A transition under way, forwards or backwards.
pub struct Movement {
    /// The earlier step's scene, and the later one's.
    scenes: [Arc<Scene>; 2],
    is_backwards: bool,
    seconds: f64,
    /// The time of its first frame, once that has come.
    began: Option<f64>,
    /// How much of its time has passed, from 0 to 1.
    done: f32,
}

impl Movement {
    /// From the `old` scene to the `new` one, unless they are too large to move. `timing` turns its
    /// usual length in seconds into the one that is wanted.
    pub fn new(
        old: Arc<Scene>,
        new: Arc<Scene>,
        is_backwards: bool,
        timing: impl Fn(f64) -> f64,
    ) -> Option<Self> {
        let scenes = if is_backwards { [new, old] } else { [old, new] };
        let seconds = timing(Transition::new(&scenes[0], &scenes[1])?.seconds().into());
        Some(Self { scenes, is_backwards, seconds, began: None, done: 0.0 })
    }

    pub fn seconds(&self) -> f64 {
        self.seconds
    }

    pub fn is_backwards(&self) -> bool {
        self.is_backwards
    }

    /// Moves the clock on. Returns whether it is over.
    pub fn advance(&mut self, now: f64) -> bool {
        self.done = ((now - *self.began.get_or_insert(now)) / self.seconds) as f32;
        self.done >= 1.0
    }

    /// The transition, and the share of its time at which this frame shows it.
    pub fn now(&self) -> Option<(Transition<'_>, f32)> {
        let share = if self.is_backwards { 1.0 - self.done } else { self.done };
        Some((Transition::new(&self.scenes[0], &self.scenes[1])?, share))
    }

    /// How strongly to write the sentence of the step that is being reached.
    pub fn strength_of_sentence(&self) -> f32 {
        let Some((transition, share)) = self.now() else { return 1.0 };
        let now = transition.instant(share);
        match (self.is_backwards, transition.ends_in_a_verdict()) {
            (true, _) => 1.0 - now.left,
            (false, true) => now.arrived,
            (false, false) => now.left,
        }
    }
}
