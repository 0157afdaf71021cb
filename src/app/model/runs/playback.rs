//! The stride and speed of play, and the clock that says when the next stride is due.

use crate::trace::Stride;

/// How a run is moved through. It knows nothing of the run.
pub struct Playback {
    speed: usize,
    stride: Stride,
    follows_listing: bool,
    /// The time of this frame, in seconds.
    now: f64,
    /// While playing, the time up to which strides have been taken.
    played_until: Option<f64>,
}

impl Default for Playback {
    fn default() -> Self {
        Self {
            speed: Self::USUAL_SPEED,
            stride: Stride::Guided,
            follows_listing: false,
            now: 0.0,
            played_until: None,
        }
    }
}

impl Playback {
    /// At speed 1, a stop stays for as long as its sentence takes to read.
    pub const SPEEDS: [f64; 11] =
        [0.5, 0.75, 1.0, 1.5, 2.0, 4.0, 15.0, 100.0, 1000.0, 50_000.0, 1_000_000.0];
    const USUAL_SPEED: usize = 2;

    /// A place in [`Playback::SPEEDS`].
    pub fn speed(&self) -> usize {
        self.speed
    }

    /// How many times as fast as usual it plays.
    pub fn factor(&self) -> f64 {
        Self::SPEEDS[self.speed]
    }

    /// The stride that the user has chosen.
    pub fn stride(&self) -> Stride {
        self.stride
    }

    /// Whether the main run stops on the lines that are unfolded, whatever the stride.
    pub fn follows_listing(&self) -> bool {
        self.follows_listing
    }

    pub fn is_playing(&self) -> bool {
        self.played_until.is_some()
    }

    pub(in crate::app) fn set_speed(&mut self, speed: usize) {
        self.speed = speed.min(Self::SPEEDS.len() - 1);
    }

    pub(in crate::app) fn set_stride(&mut self, stride: Stride) {
        (self.stride, self.follows_listing) = (stride, false);
    }

    pub(in crate::app) fn toggle_following(&mut self) {
        self.follows_listing ^= true;
    }

    /// Plays as if it had begun so many seconds ago.
    pub(in crate::app) fn start(&mut self, seconds_ago: f64) {
        self.played_until = Some(self.now - seconds_ago);
    }

    pub(in crate::app) fn pause(&mut self) {
        self.played_until = None;
    }

    /// Puts the next stride off by so many `seconds`.
    pub(super) fn wait(&mut self, seconds: f64) {
        self.played_until = self.played_until.map(|time| time + seconds);
    }

    /// Moves the clock on. While playing at `rate` a second, returns how many strides fell due.
    pub(in crate::app) fn advance(&mut self, now: f64, rate: f64) -> Option<u64> {
        self.now = now;
        // After a stall the replay goes on from where it was, and does not leap.
        let since = self.played_until?.max(now - 1.0 / rate - 0.25);
        let due = ((now - since) * rate + 1e-6).floor().max(0.0);
        self.played_until = Some(since + due / rate);
        Some(due as u64)
    }

    /// When the next stride falls due.
    pub(in crate::app) fn next_time(&self, rate: f64) -> Option<f64> {
        self.played_until.map(|time| time + 1.0 / rate)
    }
}
