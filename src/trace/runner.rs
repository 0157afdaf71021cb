//! Runs methods, one after another, under the observer that the caller wants.

use super::observer::{Listener, Meter, Watcher};
use super::recording::{Recording, TypedRecording};
use super::trace_line::TraceLine;
use super::{
    Arithmetic, Event, Level, Marks, Observer, Outcome, Replay, SceneBuilder, Silent, Stop, Trace,
};
use crate::geometry::{Bounds, Input, Point};
use crate::progress::Progress;
use crate::scene::{Edition, Listing};
use std::sync::Arc;

/// A procedure with its own events and pseudocode. An algorithm is one method, or a few in a row.
pub trait Method {
    type Replay: Replay;
    type Output;

    /// Which lines of the pseudocode apply.
    fn edition(&self) -> Edition {
        Edition::default()
    }

    /// Does the work, making every test and reporting every event through `o`.
    fn run(
        self,
        input: Input,
        o: &mut impl Observer<<Self::Replay as Replay>::Event>,
    ) -> Result<Self::Output, Stop>;
}

enum Mode<'a> {
    Silent,
    Count,
    Stream(&'a mut dyn FnMut(TraceLine) -> Result<(), Stop>),
    Record { recordings: Vec<Box<dyn Recording>>, marks: Marks, budget: usize },
}

/// Carries one run of an algorithm through its methods.
pub struct Runner<'a> {
    mode: Mode<'a>,
    pub progress: &'a Progress,
    pub meter: Meter,
    /// How many lines the listings of the methods so far have.
    lines_before: usize,
}

impl<'a> Runner<'a> {
    /// The most events kept of one method: about 100 MB.
    pub const BUDGET: usize = 3_000_000;

    fn new(mode: Mode<'a>, progress: &'a Progress) -> Self {
        Self { mode, progress, meter: Meter::default(), lines_before: 0 }
    }

    /// Runs as fast as possible, and cannot be cancelled.
    pub fn silent(progress: &'a Progress) -> Self {
        Self::new(Mode::Silent, progress)
    }

    /// Counts the work.
    pub fn counting(progress: &'a Progress) -> Self {
        Self::new(Mode::Count, progress)
    }

    /// Hands every event to `write` as it happens, however many there are.
    pub fn streaming(
        write: &'a mut dyn FnMut(TraceLine) -> Result<(), Stop>,
        progress: &'a Progress,
    ) -> Self {
        Self::new(Mode::Stream(write), progress)
    }

    /// Records, at a coarser level if a method has more than `budget` events.
    pub fn recording(budget: usize, progress: &'a Progress) -> Self {
        Self::new(
            Mode::Record { recordings: Vec::new(), marks: Marks::default(), budget },
            progress,
        )
    }

    /// Runs one method on `input`.
    pub fn run<M: Method>(&mut self, method: M, input: Input) -> Result<M::Output, Stop> {
        if matches!(self.mode, Mode::Silent) && self.meter.arithmetic == Arithmetic::Exact {
            return method.run(input, &mut Silent);
        }
        let (meter, progress) = (&mut self.meter, self.progress);
        let pseudocode = M::Replay::PSEUDOCODE;
        let listing = Listing::new(pseudocode, method.edition(), self.lines_before);
        self.lines_before = listing.last();
        match &mut self.mode {
            Mode::Silent | Mode::Count => watch(method, input, meter, progress, None),
            Mode::Stream(write) => {
                let bounds = Bounds::of(input.all.iter().copied()).unwrap_or_default();
                let mut state = M::Replay::default();
                let mut describe = |event, meter: &mut Meter| {
                    let builder = SceneBuilder::new(input.all, bounds);
                    write(advance(&mut state, &event, builder, meter, &listing))
                };
                watch(method, input, meter, progress, Some(&mut describe))
            }
            Mode::Record { recordings, marks, budget } => {
                marks.cover(input.all.len());
                let mut recording = TypedRecording::<M::Replay>::new(listing, *budget);
                meter.line_counts = vec![0; pseudocode.lines.len()];
                let mut keep = |event, meter: &mut Meter| {
                    recording.take(event, meter, marks);
                    Ok(())
                };
                let output = watch(method, input, meter, progress, Some(&mut keep));
                recordings.push(recording.finish());
                output
            }
        }
    }

    /// The trace of a run on `points` that found `outcomes`. Without recording it has no steps.
    pub fn into_trace(self, points: Arc<Vec<Point>>, outcomes: Vec<Outcome>) -> Trace {
        let (recordings, marks) = match self.mode {
            Mode::Record { recordings, marks, .. } => (recordings, marks),
            _ => Default::default(),
        };
        Trace::new(points, outcomes, recordings, marks.log, self.meter)
    }
}

fn watch<'a, M: Method>(
    method: M,
    input: Input,
    meter: &'a mut Meter,
    progress: &'a Progress,
    listener: Option<Listener<'a, <M::Replay as Replay>::Event>>,
) -> Result<M::Output, Stop> {
    method.run(input, &mut Watcher { meter, progress, listener })
}

/// Takes `state` past `event`, and describes the event.
fn advance<R: Replay>(
    state: &mut R,
    event: &R::Event,
    mut builder: SceneBuilder,
    meter: &Meter,
    listing: &Listing,
) -> TraceLine {
    let info = event.info();
    if info.level != Level::Test {
        state.apply(event);
    }
    state.narrate(event, &mut builder);
    if meter.has_wrong_sign_by(meter.events) {
        builder.cast_doubt();
    }
    let wrong_signs = &meter.wrong_signs
        [meter.wrong_signs.partition_point(|(serial, _)| *serial < meter.events)..];
    TraceLine {
        step: meter.events,
        level: info.level,
        kind: event.kind(),
        line: listing.number_of(info.line).unwrap_or_default(),
        text: builder.scene.sentence,
        fields: super::event::fields_of(event),
        wrong_signs: wrong_signs.iter().map(|(_, wrong)| *wrong).collect(),
    }
}
