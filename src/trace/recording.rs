//! The recording of one method's run: its events, and checkpoints to replay them from.

use super::guide::{Guide, GuidedStop, Telling};
use super::line_counts::LineCounts;
use super::observer::Meter;
use super::rising_list::RisingList;
use super::{
    Counts, Event, EventInfo, FIRST_RELEASE, Level, Marks, Mentions, Release, Replay, SceneBuilder,
    Stretch, WorksheetTable,
};
use crate::geometry::Id;
use crate::scene::{Key, Listing, Sentence};
use std::any::Any;
use std::sync::{Arc, Mutex, PoisonError};

/// What is known of an event without knowing its type.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub kind: &'static str,
    pub info: EventInfo,
    /// The event's number among all of the run, recorded or not.
    pub serial: u64,
    /// The work done up to and including this event.
    pub counts: Counts,
}

/// A recorded method, with its event type hidden. Events are indexed from 0.
pub trait Recording: Send + Sync {
    fn len(&self) -> usize;
    /// The finest level that was kept.
    fn detail(&self) -> Level;
    /// Whether every event was kept.
    fn is_whole(&self) -> bool;
    fn listing(&self) -> &Arc<Listing>;
    fn line_counts(&self) -> &LineCounts;
    fn legend(&self) -> &'static [Key];
    fn kinds(&self) -> &'static [&'static str];
    /// For each of the kinds, the names of its fields.
    fn field_names(&self) -> &'static [&'static [&'static str]];
    fn entry(&self, index: usize) -> Entry;
    /// The event itself, for a caller that knows its type.
    fn event(&self, index: usize) -> &dyn Any;
    /// The event's own fields.
    fn fields(&self, index: usize) -> serde_json::Value;
    fn mentions(&self, index: usize, id: Id) -> bool;
    /// Draws the data structures as they are after `played` events.
    fn draw(&self, played: usize, builder: &mut SceneBuilder);
    fn narrate(&self, index: usize, builder: &mut SceneBuilder);
    /// The stops of the guided stride. They are right only if the recording is whole.
    fn stops(&self) -> &[GuidedStop];
    /// Tells the stop that has this `place` among them.
    fn narrate_stop(&self, place: usize, builder: &mut SceneBuilder);
    fn sum_up_later_methods(&self, title: &str) -> Sentence;
    fn variables(&self, index: usize, builder: &mut SceneBuilder);
    fn invariant(&self, index: usize, builder: &mut SceneBuilder);
    fn backdrop(&self, builder: &mut SceneBuilder);
    fn worksheet_table(&self) -> &'static WorksheetTable;
    fn worked_rows(&self, index: usize) -> Vec<Vec<Sentence>>;
}

/// The serial number and the work so far, at each event that is kept.
#[derive(Default)]
struct Stamps {
    serials: RisingList,
    orientation_tests: RisingList,
    comparisons: RisingList,
}

impl Stamps {
    fn push(&mut self, (serial, counts): (u64, Counts)) {
        self.serials.push(serial);
        self.orientation_tests.push(counts.orientation_tests);
        self.comparisons.push(counts.comparisons);
    }

    fn get(&self, index: usize) -> (u64, Counts) {
        let orientation_tests = self.orientation_tests.get(index);
        let comparisons = self.comparisons.get(index);
        (self.serials.get(index), Counts { orientation_tests, comparisons })
    }
}

struct Checkpoint<R> {
    serial: u64,
    state: R,
    /// Phases keep their checkpoints, since they may be all that is left of the run.
    is_phase: bool,
}

pub struct TypedRecording<R: Replay> {
    events: Vec<R::Event>,
    stamps: Stamps,
    guide: Guide,
    listing: Arc<Listing>,
    line_counts: LineCounts,
    detail: Level,
    /// The tests that releases after this one added are no longer kept.
    tests_up_to: Release,
    budget: usize,
    /// Steps and phases that the first release lacked are outside the budget.
    added_changes: usize,
    checkpoints: Vec<Checkpoint<R>>,
    interval: usize,
    changes_since_checkpoint: usize,
    /// The state after the latest event.
    state: R,
    /// The state that was replayed last, after the event with this serial number. A scene asks for
    /// one state several times, and play then asks for the next.
    replayed: Mutex<(u64, R)>,
}

impl<R: Replay> TypedRecording<R> {
    /// When there are this many between phases, every other one goes and the interval doubles.
    const MOST_CHECKPOINTS: usize = 128;

    /// A recording that drops its finest level whenever it has `budget` events.
    pub fn new(listing: Listing, budget: usize) -> Self {
        Self {
            events: Vec::new(),
            stamps: Stamps::default(),
            guide: Guide::default(),
            listing: Arc::new(listing),
            line_counts: LineCounts::new(R::PSEUDOCODE.lines.len()),
            tests_up_to: Release::MAX,
            added_changes: 0,
            detail: Level::Test,
            budget,
            checkpoints: vec![Checkpoint { serial: 0, state: R::default(), is_phase: true }],
            interval: 64,
            changes_since_checkpoint: 0,
            state: R::default(),
            replayed: Mutex::default(),
        }
    }

    pub fn take(&mut self, event: R::Event, meter: &mut Meter, marks: &mut Marks) {
        let (info @ EventInfo { level, .. }, serial) = (event.info(), meter.events);
        if info.runs_line {
            meter.count_line(info.line);
        }
        if level != Level::Test {
            self.state.apply(&event);
            self.changes_since_checkpoint += 1;
            if level == Level::Phase || self.changes_since_checkpoint >= self.interval {
                self.checkpoint(serial, level == Level::Phase);
            }
        }
        marks.serial = serial;
        self.state.mark(&event, marks);
        while self.events.len() - self.added_changes >= self.budget && self.detail != Level::Phase {
            self.coarsen();
        }
        if self.keeps(info) {
            self.added_changes += usize::from(is_added_change(info));
            self.line_counts.push(self.events.len(), &meter.line_counts);
            if self.is_whole() {
                self.guide.take(self.state.pace(&event), self.events.len() + 1);
            }
            self.events.push(event);
            self.stamps.push((serial, meter.counts));
        }
    }

    fn keeps(&self, info: EventInfo) -> bool {
        info.level <= self.detail && (info.level != Level::Test || info.since <= self.tests_up_to)
    }

    /// The tests of the newest release go first. The other events are then kept just as the
    /// release before kept them, so that its saved steps stay good.
    fn coarsen(&mut self) {
        let tests = self.events.iter().map(Event::info).filter(|info| info.level == Level::Test);
        match tests.map(|info| info.since).max() {
            Some(newest) if newest > FIRST_RELEASE => self.tests_up_to = newest - 1,
            _ if self.detail == Level::Test => self.detail = Level::Step,
            _ => self.detail = Level::Phase,
        }
        let (mut events, stamps) =
            (std::mem::take(&mut self.events), std::mem::take(&mut self.stamps));
        let mut moved = Vec::with_capacity(events.len() + 1);
        self.added_changes = 0;
        events.retain(|event| {
            let (index, info) = (moved.len(), event.info());
            moved.push(self.stamps.serials.len() as u32);
            if self.keeps(info) {
                self.stamps.push(stamps.get(index));
                self.added_changes += usize::from(is_added_change(info));
            }
            self.keeps(info)
        });
        moved.push(events.len() as u32);
        self.events = events;
        self.line_counts.renumber(&moved);
    }

    /// Gives back the memory that dropped events took.
    pub fn finish(mut self) -> Box<dyn Recording> {
        match self.is_whole() {
            true => self.guide.stop_at(self.events.len(), Telling::First),
            false => self.guide = Guide::default(),
        }
        self.events.shrink_to_fit();
        Box::new(self)
    }

    fn checkpoint(&mut self, serial: u64, is_phase: bool) {
        self.changes_since_checkpoint = 0;
        if is_phase || self.detail != Level::Phase {
            self.checkpoints.push(Checkpoint { serial, state: self.state.clone(), is_phase });
        }
        if self.checkpoints.iter().filter(|kept| !kept.is_phase).count() > Self::MOST_CHECKPOINTS {
            let mut keep = true;
            self.checkpoints.retain(|kept| {
                keep ^= !kept.is_phase;
                keep || kept.is_phase
            });
            self.interval *= 2;
        }
    }

    /// Always replays forwards from an earlier state, so going back cannot differ from going forward.
    fn state_after(&self, played: usize) -> R {
        let serial = played.checked_sub(1).map_or(0, |last| self.stamps.serials.get(last));
        let start = &self.checkpoints[self.checkpoints.partition_point(|c| c.serial <= serial) - 1];
        let replayed = || self.replayed.lock().unwrap_or_else(PoisonError::into_inner);
        let (from, mut state) = match &*replayed() {
            nearer if (start.serial + 1..=serial).contains(&nearer.0) => nearer.clone(),
            _ => (start.serial, start.state.clone()),
        };
        let first = self.stamps.serials.count_below(from + 1);
        let changes = self.events[first..played].iter();
        changes.filter(|event| event.info().level != Level::Test).for_each(|e| state.apply(e));
        if from < serial {
            *replayed() = (serial, state.clone());
        }
        state
    }
}

/// Whether an event is a step or a phase that the first release lacked.
fn is_added_change(info: EventInfo) -> bool {
    info.since > FIRST_RELEASE && info.level != Level::Test
}

impl<R: Replay> Recording for TypedRecording<R> {
    fn len(&self) -> usize {
        self.events.len()
    }

    fn detail(&self) -> Level {
        self.detail
    }

    fn is_whole(&self) -> bool {
        self.detail == Level::Test && self.tests_up_to == Release::MAX
    }

    fn listing(&self) -> &Arc<Listing> {
        &self.listing
    }

    fn line_counts(&self) -> &LineCounts {
        &self.line_counts
    }

    fn legend(&self) -> &'static [Key] {
        R::LEGEND
    }

    fn field_names(&self) -> &'static [&'static [&'static str]] {
        R::Event::FIELDS
    }

    fn kinds(&self) -> &'static [&'static str] {
        R::Event::KINDS
    }

    fn entry(&self, index: usize) -> Entry {
        let (event, (serial, counts)) = (&self.events[index], self.stamps.get(index));
        Entry { kind: event.kind(), info: event.info(), serial, counts }
    }

    fn event(&self, index: usize) -> &dyn Any {
        &self.events[index]
    }

    fn fields(&self, index: usize) -> serde_json::Value {
        super::event::fields_of(&self.events[index])
    }

    fn mentions(&self, index: usize, id: Id) -> bool {
        self.events[index].mentions(id)
    }

    fn draw(&self, played: usize, builder: &mut SceneBuilder) {
        self.state_after(played).draw(builder);
    }

    fn narrate(&self, index: usize, builder: &mut SceneBuilder) {
        self.state_after(index + 1).narrate(&self.events[index], builder);
    }

    fn stops(&self) -> &[GuidedStop] {
        &self.guide.stops
    }

    fn narrate_stop(&self, place: usize, builder: &mut SceneBuilder) {
        let GuidedStop { played, telling } = self.stops()[place];
        let before = place.checked_sub(1).map_or(0, |earlier| self.stops()[earlier].played);
        let stretch = Stretch { events: &self.events[before as usize..played as usize], telling };
        self.state_after(played as usize).narrate_stop(&stretch, builder);
    }

    fn sum_up_later_methods(&self, title: &str) -> Sentence {
        self.state.sum_up_later_methods(title)
    }

    fn variables(&self, index: usize, builder: &mut SceneBuilder) {
        self.state_after(index + 1).variables(&self.events[index], builder);
    }

    fn invariant(&self, index: usize, builder: &mut SceneBuilder) {
        self.state_after(index + 1).invariant(&self.events[index], builder);
    }

    fn worksheet_table(&self) -> &'static WorksheetTable {
        &R::WORKSHEET
    }

    fn worked_rows(&self, index: usize) -> Vec<Vec<Sentence>> {
        self.state_after(index + 1).worked_rows(&self.events[index])
    }

    fn backdrop(&self, builder: &mut SceneBuilder) {
        self.state.backdrop(builder);
    }
}
