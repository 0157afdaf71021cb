//! A recorded run, and ways to find moments in it.

use super::bookmark::AddedEvent;
use super::guide::GuidedStop;
use super::marks::Changes;
use super::observer::Meter;
use super::recording::{Entry, Recording};
use super::{
    Bookmark, Candidates, Counts, Event, FIRST_RELEASE, Hull, Level, Outcome, SceneBuilder, Stride,
    Verdict, WorksheetTable, WrongSign,
};
use crate::geometry::{Bounds, Id, Point};
use crate::scene::{
    Guess, ListedLine, Listing, Objection, Question, Role, Scene, Sentence, Unfolded,
};
use std::sync::Arc;

/// Every event of a run. Step k is the moment after k events, so step 0 is before the first.
pub struct Trace {
    pub points: Arc<Vec<Point>>,
    /// What the run found, in that order. A filter's candidates come before their hull.
    outcomes: Vec<Outcome>,
    /// Says that this is not the ordinary algorithm.
    pub caveat: Option<&'static str>,
    /// Whether the points were read as a polygon.
    pub is_ring: bool,
    pub meter: Meter,
    /// The first step and the title of each phase.
    pub phases: Vec<(usize, &'static str)>,
    pub(super) bounds: Bounds,
    pub(super) recordings: Vec<Box<dyn Recording>>,
    pub(super) changes: Changes,
    added: Vec<AddedEvent>,
    faults: Vec<usize>,
    /// The narration of the last step. It goes through the whole result, which can take longer
    /// than a frame, so it is made with the recording.
    ending: Option<Scene>,
}

/// How a point's story ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fate {
    pub is_vertex: bool,
    /// The step at which it joined the hull for good, or was ruled out for good.
    pub step: usize,
}

impl Trace {
    pub(super) fn new(
        points: Arc<Vec<Point>>,
        outcomes: Vec<Outcome>,
        recordings: Vec<Box<dyn Recording>>,
        changes: Changes,
        meter: Meter,
    ) -> Self {
        let (mut phases, mut added, mut step) = (Vec::new(), Vec::new(), 0);
        let mut faults = Vec::new();
        for recording in &recordings {
            for info in (0..recording.len()).map(|index| recording.entry(index).info) {
                step += 1;
                if info.since > FIRST_RELEASE {
                    added.push(AddedEvent { step: step as u32, since: info.since });
                }
                faults.extend(info.is_fault.then_some(step));
                if info.level == Level::Phase {
                    phases.push((step, info.title));
                }
            }
        }
        let bounds = Bounds::of(points.iter().copied()).unwrap_or_default();
        let (caveat, is_ring) = (None, false);
        let trace = Self {
            points,
            outcomes,
            caveat,
            is_ring,
            meter,
            phases,
            bounds,
            recordings,
            changes,
            added,
            faults,
            ending: None,
        };
        Self { ending: Some(trace.narration(trace.len()).scene), ..trace }
    }

    /// The number of the last step.
    pub fn len(&self) -> usize {
        self.recordings.iter().map(|recording| recording.len()).sum()
    }

    /// One of the algorithm's own counts, such as `split_points`.
    pub fn tally(&self, name: &str) -> u64 {
        self.meter.tallies.iter().find(|tally| tally.0 == name).map_or(0, |tally| tally.1)
    }

    /// The hull, if the run found one.
    pub fn hull(&self) -> Option<&Hull> {
        self.outcomes.iter().find_map(|outcome| match outcome {
            Outcome::Hull(hull) => Some(hull),
            _ => None,
        })
    }

    /// The candidates, if the run began with a filter.
    pub fn candidates(&self) -> Option<&Candidates> {
        self.outcomes.iter().find_map(|outcome| match outcome {
            Outcome::Candidates(candidates) => Some(candidates),
            _ => None,
        })
    }

    /// The vertices of [`Trace::hull`], as points.
    pub fn hull_points(&self) -> Option<Vec<Point>> {
        Some(self.hull()?.vertices.iter().map(|&id| self.at(id)).collect())
    }

    /// How many vertices [`Trace::hull`] has, or 0 if there is none.
    pub fn vertex_count(&self) -> usize {
        self.hull().map_or(0, |hull| hull.vertices.len())
    }

    /// How the run's hull differs from the true one, if it does.
    pub fn verdict(&self) -> Option<&Verdict> {
        self.hull()?.verdict.as_ref()
    }

    /// Where a point is.
    pub fn at(&self, id: Id) -> Point {
        self.points[id.index()]
    }

    /// The finest level at which the whole run was kept.
    pub fn detail(&self) -> Level {
        self.recordings.iter().map(|recording| recording.detail()).min().unwrap_or(Level::Test)
    }

    /// Whether every event was kept, so that steps are numbered as `hullscope trace` numbers them.
    pub fn is_whole(&self) -> bool {
        self.recordings.iter().all(|recording| recording.is_whole())
    }

    /// The listing of each method of the run.
    pub fn listings(&self) -> impl Iterator<Item = &Arc<Listing>> {
        self.recordings.iter().map(|recording| recording.listing())
    }

    /// How `step` is saved.
    pub fn bookmark(&self, step: usize) -> Bookmark {
        Bookmark::of(step, &self.added)
    }

    /// The step that was saved as `bookmark`, or the last if there is none so late.
    pub fn step_at(&self, bookmark: &Bookmark) -> usize {
        bookmark.step(&self.added).min(self.len())
    }

    /// Every kind of event that the run's methods have, whether or not it occurred.
    pub fn possible_kinds(&self) -> Vec<&'static str> {
        self.recordings.iter().flat_map(|recording| recording.kinds()).copied().collect()
    }

    /// The fields that an event of this kind can have.
    pub fn possible_fields(&self, kind: &str) -> Vec<&'static str> {
        let all = self
            .recordings
            .iter()
            .flat_map(|recording| recording.kinds().iter().zip(recording.field_names()));
        all.filter(|(name, _)| **name == kind).flat_map(|(_, fields)| *fields).copied().collect()
    }

    /// The place of the recording that `step` is in, and how many of its events have played.
    pub(super) fn locate(&self, mut step: usize) -> (usize, usize) {
        let mut place = 0;
        while place + 1 < self.recordings.len() && step > self.recordings[place].len() {
            step -= self.recordings[place].len();
            place += 1;
        }
        (place, step)
    }

    /// The recording and the index in it of the event that led to `step`.
    pub(super) fn event(&self, step: usize) -> Option<(&dyn Recording, usize)> {
        let (place, played) = self.locate(step);
        let recording = self.recordings.get(place)?.as_ref();
        (1..=recording.len()).contains(&played).then(|| (recording, played - 1))
    }

    pub(super) fn entry(&self, step: usize) -> Option<Entry> {
        self.event(step).map(|(recording, index)| recording.entry(index))
    }

    pub fn level(&self, step: usize) -> Option<Level> {
        self.entry(step).map(|entry| entry.info.level)
    }

    pub fn kind(&self, step: usize) -> Option<&'static str> {
        self.entry(step).map(|entry| entry.kind)
    }

    /// The event's own fields, as `hullscope trace` prints them.
    pub fn fields(&self, step: usize) -> serde_json::Value {
        self.event(step).map(|(recording, index)| recording.fields(index)).unwrap_or_default()
    }

    pub fn counts(&self, step: usize) -> Counts {
        self.entry(step).map(|entry| entry.counts).unwrap_or_default()
    }

    /// A builder with only what the event of `step` adds to the picture.
    pub(super) fn narration(&self, step: usize) -> SceneBuilder<'_> {
        let mut builder = SceneBuilder::new(&self.points, self.bounds);
        if let Some(ending) = self.ending.as_ref().filter(|_| step == self.len()) {
            builder.scene = ending.clone();
            return builder;
        }
        if let Some((recording, index)) = self.event(step) {
            recording.narrate(index, &mut builder);
            builder.scene.is_routine = recording.entry(index).info.level == Level::Test;
        }
        if self.has_wrong_sign_by(step) {
            builder.cast_doubt();
        }
        builder
    }

    pub fn sentence(&self, step: usize) -> Sentence {
        self.narration(step).scene.sentence
    }

    pub fn questions(&self, step: usize) -> Vec<Question> {
        self.narration(step).scene.questions
    }

    /// Why `guess` does not answer the question in this `place` at `step`, if the replay says.
    pub fn objection(&self, step: usize, place: usize, guess: Guess) -> Option<Objection> {
        let (recording, index) = self.event(step)?;
        let mut builder = SceneBuilder::new(&self.points, self.bounds);
        builder.wrong_guess = Some((place, guess));
        recording.narrate(index, &mut builder);
        builder.objection
    }

    /// How the run's first method is worked on paper, if it was recorded.
    pub fn worksheet_table(&self) -> Option<&'static WorksheetTable> {
        self.recordings.first().map(|first| first.worksheet_table())
    }

    /// The table of [`Trace::worksheet_table`], filled in.
    pub fn worked_rows(&self) -> Vec<Vec<Sentence>> {
        let first = self.recordings.iter().take(1);
        first
            .flat_map(|first| (0..first.len()).flat_map(|index| first.worked_rows(index)))
            .collect()
    }

    /// The events of the method whose events have the type `E`, in order.
    pub fn events<E: Event>(&self) -> impl Iterator<Item = &E> + Clone {
        let all = self.recordings.iter().flat_map(|each| (0..each.len()).map(|k| each.event(k)));
        all.filter_map(|event| event.downcast_ref())
    }

    /// How many of those events are `wanted`.
    pub fn count<E: Event>(&self, wanted: impl Fn(&E) -> bool) -> usize {
        self.events().filter(|event| wanted(event)).count()
    }

    /// The next step that `stride` stops on, or the last.
    pub fn after(&self, step: usize, stride: Stride) -> usize {
        let found = match self.level_of(stride) {
            None => {
                let stops = self.stops();
                let next = stops.partition_point(|stop| stop.played as usize <= step);
                stops.get(next).map(|stop| stop.played as usize)
            }
            Some(Level::Phase) => {
                self.phases.iter().map(|phase| phase.0).find(|&start| start > step)
            }
            finest => (step + 1..self.len()).find(|&k| self.level(k) <= finest),
        };
        found.unwrap_or(self.len())
    }

    /// The previous step that `stride` stops on, or 0.
    pub fn before(&self, step: usize, stride: Stride) -> usize {
        let found = match self.level_of(stride) {
            None => {
                let stops = self.stops();
                let earlier = stops.partition_point(|stop| (stop.played as usize) < step);
                stops[..earlier].last().map(|stop| stop.played as usize)
            }
            Some(Level::Phase) => {
                self.phases.iter().map(|phase| phase.0).rfind(|&start| start < step)
            }
            finest => (1..step).rfind(|&k| self.level(k) <= finest),
        };
        found.unwrap_or(0)
    }

    /// Every step that `stride` stops on after step 0. The last is the run's last.
    pub fn stops_of(&self, stride: Stride) -> impl Iterator<Item = usize> {
        let next = move |&step: &usize| (step < self.len()).then(|| self.after(step, stride));
        std::iter::successors(Some(0), next).skip(1)
    }

    /// The finest level that `stride` stops on, or `None` if it is guided. A run that has lost
    /// events cannot be summed up truly, so there the guided stride stops on every change.
    fn level_of(&self, stride: Stride) -> Option<Level> {
        stride.level().or((!self.is_whole()).then_some(Level::Step))
    }

    /// The guided stops of the first method. Later methods are passed over.
    fn stops(&self) -> &[GuidedStop] {
        self.recordings.first().filter(|_| self.is_whole()).map_or(&[], |first| first.stops())
    }

    /// Like [`Trace::narration`], but a stop of the guided stride is told as that.
    pub(super) fn guided_narration(&self, step: usize) -> SceneBuilder<'_> {
        let mut builder = SceneBuilder::new(&self.points, self.bounds);
        let stop = self.stops().binary_search_by_key(&step, |stop| stop.played as usize);
        let ring = self.ending.as_ref().and_then(|ending| ending.hull.clone());
        match (&self.recordings[..], stop, ring) {
            // The ending is made with the recording, since it can be long.
            ([first, ..], Ok(place), _) if step < self.len() => {
                first.narrate_stop(place, &mut builder)
            }
            ([first, .., last], _, Some(ring)) if step == self.len() && self.is_whole() => {
                builder.finish(first.sum_up_later_methods(last.listing().title), ring);
            }
            _ => return self.narration(step),
        }
        if self.has_wrong_sign_by(step) {
            builder.cast_doubt();
        }
        builder
    }

    /// What the guided stride says at `step`.
    pub fn guided_sentence(&self, step: usize) -> Sentence {
        self.guided_narration(step).scene.sentence
    }

    /// The number of the line that the event of `step` is on.
    pub fn line(&self, step: usize) -> Option<usize> {
        let (recording, index) = self.event(step)?;
        recording.listing().number_of(recording.entry(index).info.line)
    }

    /// Whether a walk that follows the listing stops at `step`. It stops on every line that can
    /// be seen, and once for each run of a folded one, when that has done its work.
    pub fn is_stop(&self, step: usize, unfolded: &Unfolded) -> bool {
        let Some(((recording, index), line)) = self.event(step).zip(self.line(step)) else {
            return true;
        };
        let listing = recording.listing();
        let shown = |line| listing.line(listing.shown_as(line, unfolded));
        let folded = shown(line).filter(|fold| fold.can_fold() && !unfolded.contains(&fold.number));
        folded.is_none_or(|fold| {
            let [now, next] = [1, 2].map(|ahead| line_count(recording, fold, index + ahead));
            let starts_again = now != next && !fold.is_loop();
            starts_again || self.line(step + 1).and_then(shown) != Some(fold)
        })
    }

    /// The first step after `step`, or the last before it, at which line `number` has just run.
    pub fn run_of_line(&self, number: usize, step: usize, forwards: bool) -> Option<usize> {
        let place = self.listings().position(|listing| listing.line(number).is_some())?;
        let recording = self.recordings[place].as_ref();
        let first = 1 + self.recordings[..place].iter().map(|r| r.len()).sum::<usize>();
        let nearest = |line: &ListedLine| {
            let events = recording.line_counts().events_of(line.name);
            let up_to = |step: usize| events.count_below(step.saturating_sub(first) as u64);
            let found = if forwards { Some(up_to(step + 1)) } else { up_to(step).checked_sub(1) };
            found
                .filter(|&place| place < events.len())
                .map(|place| first + events.get(place) as usize)
        };
        let found = counted_together(recording, recording.listing().line(number)?);
        found.filter_map(nearest).min_by_key(|found| found.abs_diff(step))
    }

    /// The last step for which `holds`, which must be true up to some step and false after it.
    fn last_step_where(&self, holds: impl Fn(Entry) -> bool) -> usize {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = (low + high).div_ceil(2);
            (low, high) = match self.entry(middle).is_some_and(&holds) {
                true => (middle, high),
                false => (low, middle - 1),
            };
        }
        low
    }

    /// How far the run gets with `work` tests and comparisons.
    pub fn step_at_work(&self, work: u64) -> usize {
        self.last_step_where(|entry| entry.counts.work() <= work)
    }

    /// The first step that shows the event with number `serial`, which may not have been kept.
    fn step_showing(&self, serial: u64) -> usize {
        (self.last_step_where(|entry| entry.serial < serial) + 1).min(self.len())
    }

    pub(super) fn serial(&self, step: usize) -> u64 {
        self.entry(step).map_or(0, |entry| entry.serial)
    }

    /// Whether floating point has got a sign wrong, at `step` or before.
    pub fn has_wrong_sign_by(&self, step: usize) -> bool {
        self.meter.has_wrong_sign_by(self.serial(step))
    }

    /// The wrong signs that led to `step`.
    pub fn wrong_signs(&self, step: usize) -> impl ExactSizeIterator<Item = WrongSign> + '_ {
        let wrong_signs = &self.meter.wrong_signs;
        let up_to = |step| wrong_signs.partition_point(|(serial, _)| *serial <= self.serial(step));
        wrong_signs[up_to(step.saturating_sub(1))..up_to(step)].iter().map(|(_, wrong)| *wrong)
    }

    /// The steps whose events are mistakes.
    pub fn faults(&self) -> &[usize] {
        &self.faults
    }

    /// The steps that a wrong sign led to.
    pub fn steps_with_wrong_signs(&self) -> Vec<usize> {
        let mut steps: Vec<_> =
            self.meter.wrong_signs.iter().map(|s| self.step_showing(s.0)).collect();
        steps.dedup();
        steps
    }

    /// The steps that a point takes part in, the one that settles its fate included.
    pub fn story(&self, id: Id) -> Vec<usize> {
        let settled = self.fate(id).map(|fate| fate.step);
        let takes_part = |&step: &usize| {
            Some(step) == settled || self.event(step).is_some_and(|(r, k)| r.mentions(k, id))
        };
        (1..=self.len()).filter(takes_part).collect()
    }

    pub fn fate(&self, id: Id) -> Option<Fate> {
        let changes = self.changes.list.iter().enumerate().rev();
        let mut backwards = changes.filter(|(_, change)| change.id == id).peekable();
        let is_vertex = backwards.peek()?.1.to == Role::Hull;
        let (settling, _) = backwards
            .find(|(_, change)| !(is_vertex && matches!(change.from, Role::Chain | Role::Hull)))?;
        Some(Fate { is_vertex, step: self.step_showing(self.changes.serials.get(settling)) })
    }

    /// The first step at which this run and `other` do different things.
    pub fn first_difference_from(&self, other: &Self) -> Option<usize> {
        // A field that only names the edition is no difference in what is done.
        let deed = |run: &Self, step| {
            let mut fields = run.fields(step);
            fields.as_object_mut().and_then(|fields| fields.remove("published"));
            (run.kind(step), fields)
        };
        let differs = |&step: &usize| deed(self, step) != deed(other, step);
        (1..=self.len()).find(differs)
    }
}

/// `line`, and the lines that run exactly when it does.
fn counted_together<'a>(
    recording: &'a dyn Recording,
    line: &'a ListedLine,
) -> impl Iterator<Item = &'a ListedLine> {
    std::iter::successors(Some(line), |line| recording.listing().counted_with(line))
}

/// How often `line` has run after `played` events.
pub(super) fn line_count(recording: &dyn Recording, line: &ListedLine, played: usize) -> u64 {
    let count = |line: &ListedLine| recording.line_counts().count(line.name, played);
    counted_together(recording, line).map(count).max().unwrap_or(0)
}
