//! Going from stop to stop, by hand or by the clock.

use super::canvas_run::CanvasRun;
use super::{Runs, Shown};
use crate::trace::{Stride, Trace};

/// Above this speed, play cuts from step to step, since the eye could not follow the motion.
const FASTEST_WITH_MOTION: f64 = 4.0;

impl Runs {
    /// The stride in use. Where the guided one is not on offer, every event is a stop.
    pub fn stride(&self) -> Stride {
        match self.playback.stride() {
            Stride::Guided if !self.can_guide() => Stride::Test,
            stride => stride,
        }
    }

    pub fn can_guide(&self) -> bool {
        self.can_guide && self.shown == Shown::Main
    }

    /// Says whether the guided stride is on offer, and whether things move.
    pub(in crate::app::model) fn set_manner(&mut self, can_guide: bool, has_motion: bool) {
        (self.can_guide, self.has_motion) = (can_guide, has_motion);
        self.main.set_guided(self.stride() == Stride::Guided && !self.follows_listing());
    }

    /// Like [`Runs::seek`], but things move to their new places.
    pub(in crate::app::model) fn travel(&mut self, position: u64) {
        let before = Vec::from_iter(self.all_mut().map(|run| (run.step(), run.scene().clone())));
        self.seek(position);
        let speed = if self.playback.is_playing() { self.playback.factor() } else { 1.0 };
        // A race has one clock, which does not wait for any motion.
        let is_racing = self.playback.is_playing() && self.shown == Shown::Compared;
        let longest = if is_racing { 0.9 / self.rate() } else { f64::INFINITY };
        if self.has_motion && speed <= FASTEST_WITH_MOTION && longest > 0.1 {
            for (run, (step, scene)) in self.all_mut().zip(before) {
                run.move_from(step, scene, |seconds| (seconds / speed).min(longest));
            }
        }
    }

    /// Lets every motion go on. Returns whether anything still moves.
    pub(in crate::app::model) fn keep_moving(&mut self, now: f64) -> bool {
        self.all_mut().fold(false, |is_moving, run| run.keep_moving(now) | is_moving)
    }

    /// Finishes every motion at once.
    pub(in crate::app::model) fn come_to_rest(&mut self) {
        self.all_mut().for_each(CanvasRun::come_to_rest);
    }

    pub(in crate::app::model) fn seek(&mut self, position: u64) {
        match self.shown {
            Shown::Compared => self.comparison.seek(position),
            _ => self.main.seek(position.try_into().unwrap_or(usize::MAX)),
        }
    }

    /// The position one stride on.
    pub(in crate::app::model) fn next_stop(&self) -> u64 {
        match self.main_trace() {
            Some(trace) => self.stop_after(trace, self.main.step()) as u64,
            None => self.next_stop_by(self.stride()),
        }
    }

    pub(in crate::app::model) fn next_stop_by(&self, stride: Stride) -> u64 {
        match self.main_trace() {
            Some(trace) => trace.after(self.main.step(), stride) as u64,
            None => self.comparison.next_stop(stride),
        }
    }

    fn stop_after(&self, trace: &Trace, step: usize) -> usize {
        let is_stop = |&step: &usize| trace.is_stop(step, self.outline.unfolded());
        match self.follows_listing() {
            true => (step + 1..trace.len()).find(is_stop).unwrap_or(trace.len()),
            false => trace.after(step, self.stride()),
        }
    }

    /// The position one stride back.
    pub(in crate::app::model) fn previous_stop(&self) -> u64 {
        match self.main_trace() {
            Some(trace) if self.follows_listing() => {
                let is_stop = |&step: &usize| trace.is_stop(step, self.outline.unfolded());
                (0..self.main.step()).rfind(is_stop).unwrap_or(0) as u64
            }
            _ => self.previous_stop_by(self.stride()),
        }
    }

    pub(in crate::app::model) fn previous_stop_by(&self, stride: Stride) -> u64 {
        match self.main_trace() {
            Some(trace) => trace.before(self.main.step(), stride) as u64,
            None => self.comparison.previous_stop(stride),
        }
    }

    /// The main run's next or previous step on a line of the pseudocode, or why there is none.
    pub(in crate::app::model) fn stop_on_line(
        &self,
        line: usize,
        forwards: bool,
    ) -> Option<Result<u64, String>> {
        let found = self.main_trace()?.run_of_line(line, self.main.step(), forwards);
        Some(found.map(|found| found as u64).ok_or_else(|| match forwards {
            true => format!("Line {line} does not run again. Shift-click it to go back."),
            false => format!("Line {line} has not run before this step."),
        }))
    }

    pub(in crate::app::model) fn set_speed(&mut self, speed: usize) {
        self.playback.set_speed(speed);
    }

    pub(in crate::app::model) fn set_stride(&mut self, stride: Stride) {
        self.playback.set_stride(stride);
    }

    pub(in crate::app::model) fn pause(&mut self) {
        self.playback.pause();
    }

    pub(in crate::app::model) fn toggle_play(&mut self) {
        let (at, last) = self.position();
        if self.playback.is_playing() {
            self.pause();
        } else {
            if at == last {
                self.seek(0);
            }

            // The first step comes at once, so that the key is seen to work.
            self.playback.start(1.0 / self.rate());
        }
    }

    /// Strides a second, at which the present sentence can be read. In Compare it is work a second,
    /// and a race takes about two minutes at most.
    fn rate(&self) -> f64 {
        let usual = match self.shown {
            Shown::Compared => (self.position().1 as f64 / 120.0).max(2.0),
            _ => self.main.scene().seconds_to_read().recip(),
        };
        self.playback.factor() * usual
    }

    /// Takes the steps that are due, and returns when the next will be.
    pub(in crate::app::model) fn play(&mut self, now: f64) -> Option<f64> {
        let ((at, last), rate) = (self.position(), self.rate());
        let due = self.playback.advance(now, rate)?;
        let to = match self.main_trace() {
            Some(trace) => {
                let stops = std::iter::successors(Some(at as usize), |&step| {
                    (step < trace.len()).then(|| self.stop_after(trace, step))
                });
                stops.take(due as usize + 1).last().unwrap_or(0) as u64
            }
            None => at + due,
        };
        if to != at {
            self.travel(to);
            // The time for reading starts when all is at rest.
            let motion = self.main.movement().filter(|_| self.shows_main());
            self.playback.wait(motion.map_or(0.0, |movement| movement.seconds()));
        }
        if to >= last {
            self.pause();
        }
        self.playback.next_time(self.rate())
    }
}
