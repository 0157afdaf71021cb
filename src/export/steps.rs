//! Which steps of a run are exported.

use super::{ExportError, Format};
use crate::trace::{Stride, Trace};
use std::iter;

/// A range of steps, and how finely to go through it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Steps {
    pub from: usize,
    /// Inclusive, and clamped to the trace. A format that shows one step shows this one.
    pub to: usize,
    pub stride: Stride,
    /// Keeps one stride in this many.
    pub every: usize,
}

impl Steps {
    pub fn one(step: usize) -> Self {
        Self { from: step, to: step, stride: Stride::Test, every: 1 }
    }

    /// The steps in order. Both ends are among them, whatever the stride.
    pub fn list(&self, trace: &Trace) -> Vec<usize> {
        self.walk(trace).collect()
    }

    fn walk(self, trace: &Trace) -> impl Iterator<Item = usize> {
        let to = self.to.min(trace.len());
        let strides = iter::successors(Some(self.from), move |&step| {
            (step < to).then(|| trace.after(step, self.stride))
        });
        strides.take_while(move |&step| step < to).step_by(self.every.max(1)).chain([to])
    }
}

/// The number of frames that an export would have, or a refusal that says what would fit.
///
/// It never looks past the format's limit, so a long trace costs no more than a short one.
pub fn check_length(format: Format, trace: &Trace, steps: Steps) -> Result<usize, ExportError> {
    if !format.shows_a_run() {
        return Ok(1);
    }
    let most = format.most_frames();
    let frames: Vec<usize> = steps.walk(trace).take(most + 1).collect();
    if frames.len() <= most {
        return Ok(frames.len());
    }
    let fits = |&stride: &Stride| Steps { stride, ..steps }.walk(trace).nth(most).is_none();
    let fitting_stride = [Stride::Step, Stride::Phase].into_iter().find(fits);
    Err(ExportError::TooLong { format, fitting_stride, fitting_end: frames[most - 1] })
}
