//! One algorithm on the current points: recording it, and the scene at the chosen step.

use super::movement::Movement;
use crate::algorithms::{HullError, Runnable, Source};
use crate::app::model::points::document::Document;
use crate::app::model::tasks::task::{Task, Waker, patience};
use crate::document::{Figure, Kind};
use crate::formats::{Database, ReadOptions};
use crate::geometry::{Crossing, crossings};
use crate::progress::Progress;
use crate::scene::{Key, Names, Pen, Role, Scene, Sentence, Shape};
use crate::trace::{Bookmark, FIRST_RELEASE, Player, Runner, Trace};
use std::{path::PathBuf, sync::Arc, time::Duration};

/// Stands for the last step, however the run's length changes.
pub const END: usize = usize::MAX;

/// The run that one canvas shows. It follows the points and the algorithm as they change.
#[derive(Default)]
pub struct CanvasRun {
    request: Option<Request>,
    state: RunState,
    wanted_step: usize,
    /// A saved step, which only a recording can turn into a number.
    wanted_bookmark: Option<Bookmark>,
    shows_invariant: bool,
    /// Whether a stop of the guided stride is told as that.
    is_guided: bool,
    movement: Option<Movement>,
    /// The scene as the player made it, and with the points' `names`.
    numbered: Scene,
    names: Names,
    scene: Arc<Scene>,
    /// The ring of a polygon, and the edges of it that meet.
    outline: Vec<Shape>,
    backdrop: Option<(Shape, Key)>,
}

/// How far a run has come towards being stepped through.
#[derive(Default)]
pub enum RunState {
    Recording(Task<Recorded>),
    Ready(Player),
    Refused(Refusal),
    #[default]
    Cancelled,
}

/// Why there is nothing to step through.
#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    /// A polygon algorithm has points in no useful order.
    PlainPoints,
    Crossing(Crossing),
    /// Only a sample of so many rows is in memory.
    Sampled(u64),
    Other(String),
}

#[derive(Clone)]
struct Request {
    what: Runnable,
    figure: Figure,
    database: Option<(PathBuf, ReadOptions)>,
}

pub struct Recorded {
    trace: Result<Trace, HullError>,
    crossings: Vec<Crossing>,
}

impl Request {
    fn record(&self, progress: &Progress) -> Recorded {
        let Figure { points, kind, .. } = &self.figure;
        let runner = Runner::recording(Runner::BUDGET, progress);
        let trace = match &self.database {
            None => self.what.run(runner, Source::Memory(points.clone())),
            Some((path, options)) => Database::open(path, options)
                .map_err(|error| HullError::Failed(error.to_string()))
                .and_then(|mut database| {
                    let source = Source::Store { store: &mut database, sample: points };
                    self.what.run(runner, source)
                }),
        };
        let may_cross = *kind == Kind::Polygon && !trace.as_ref().is_ok_and(|trace| trace.is_ring);
        let is_wanted = may_cross && progress.check().is_ok();
        Recorded { trace, crossings: if is_wanted { crossings(points) } else { Vec::new() } }
    }
}

impl CanvasRun {
    /// Records again, unless this is what was last recorded.
    pub(in crate::app) fn follow(&mut self, what: Runnable, document: &Document, waker: &Waker) {
        if self.request.as_ref().is_some_and(|r| r.what == what && r.figure.is(document.figure())) {
            if self
                .player()
                .is_some_and(|player| player.step() != self.wanted_step.min(player.trace().len()))
            {
                self.refresh();
            }
            return;
        }
        let database = document
            .database()
            .filter(|_| what.job().is_some_and(|job| job.algorithm.can_search_database()));
        let database = database.map(|(path, options)| (path.to_owned(), options.clone()));
        let request = Request { what, figure: document.figure().clone(), database };
        let state = match document.sampled_from().filter(|_| request.database.is_none()) {
            Some(rows) => RunState::Refused(Refusal::Sampled(rows)),
            None => {
                let request = request.clone();
                RunState::Recording(Task::spawn(waker, move |progress| request.record(progress)))
            }
        };
        if self.request.as_ref().is_none_or(|old| old.what.id() != request.what.id()) {
            self.show(Scene::default());
        }
        let Figure { points, kind, .. } = document.figure();
        self.outline =
            Vec::from_iter((*kind == Kind::Polygon).then(|| Shape::ring_of(points.len())));
        self.request = Some(request);
        self.set_state(state);
        self.poll(patience(points.len()));
    }

    /// Takes up a recording that has finished.
    pub(in crate::app) fn poll(&mut self, patience: Duration) {
        let RunState::Recording(task) = &self.state else { return };
        let state = match task.wait(patience) {
            None => return,
            Some(Ok(recorded)) => self.take(recorded),
            Some(Err(crash)) => RunState::Refused(Refusal::Other(crash.to_string())),
        };
        self.set_state(state);
    }

    fn take(&mut self, Recorded { trace, crossings }: Recorded) -> RunState {
        let mut edges: Vec<_> = crossings.iter().flat_map(|crossing| crossing.0).collect();
        edges.sort_unstable();
        edges.dedup();
        self.outline.extend(edges.into_iter().map(|edge| Shape::Chain {
            ids: edge.into_iter().collect(),
            closed: false,
            role: Role::Removed,
            pen: Pen::Bold,
        }));
        match trace {
            Ok(trace) => {
                let saved = self.wanted_bookmark.take().map(|saved| trace.step_at(&saved));
                self.wanted_step = saved.unwrap_or(self.wanted_step);
                RunState::Ready(Player::new(Arc::new(trace)))
            }
            Err(HullError::Cancelled) => RunState::Cancelled,
            Err(HullError::NotSimple(_)) => RunState::Refused(match crossings.first() {
                Some(crossing) => Refusal::Crossing(*crossing),
                None => Refusal::PlainPoints,
            }),
            Err(error) => RunState::Refused(Refusal::Other(error.to_string())),
        }
    }

    fn set_state(&mut self, state: RunState) {
        if let RunState::Ready(old) = std::mem::replace(&mut self.state, state)
            && old.trace().len() > 100_000
        {
            // Freeing a long trace takes several frames' time.
            if let Err(error) = crate::platform::spawn("freeing", || drop(old)) {
                log::warn!("cannot start a thread: {error}");
            }
        }
        self.refresh();
    }

    /// A way to record something else on the same points, on any thread.
    pub(in crate::app) fn recorder(
        &self,
        what: Runnable,
    ) -> impl FnOnce(&Progress) -> Result<Trace, HullError> + use<> {
        let request = self.request.clone().map(|request| Request { what, ..request });
        |progress| request.ok_or(HullError::Cancelled)?.record(progress).trace
    }

    pub(in crate::app) fn cancel(&mut self) {
        if self.is_recording() {
            self.set_state(RunState::Cancelled);
        }
    }

    /// Makes the next [`CanvasRun::follow`] record, if the last one came to nothing.
    pub(in crate::app) fn retry(&mut self) {
        if matches!(self.state, RunState::Cancelled | RunState::Refused(_)) {
            self.request = None;
        }
    }

    pub fn state(&self) -> &RunState {
        &self.state
    }

    /// What there is to draw at the current step.
    pub fn scene(&self) -> &Arc<Scene> {
        &self.scene
    }

    /// The step to show. It outlives a recording, so that an edit keeps the place.
    pub(in crate::app) fn wanted_step(&self) -> usize {
        self.wanted_step
    }

    /// Like [`CanvasRun::seek`], but for the next recording, whose length is not known yet.
    pub(in crate::app) fn want_step(&mut self, step: usize) {
        (self.wanted_step, self.wanted_bookmark) = (step, None);
    }

    /// Like [`CanvasRun::want_step`], for a step that was saved.
    pub(in crate::app) fn want_bookmark(&mut self, bookmark: Bookmark) {
        (self.wanted_step, self.wanted_bookmark) = (bookmark.count(FIRST_RELEASE), Some(bookmark));
    }

    /// The step as it is saved.
    pub(in crate::app) fn bookmark(&self) -> Bookmark {
        let unrecorded = Bookmark::new([self.wanted_step.min(u32::MAX as usize)]);
        let shown = self.trace().map(|trace| trace.bookmark(self.step()));
        self.wanted_bookmark.clone().or(shown).unwrap_or(unrecorded)
    }

    pub fn shows_invariant(&self) -> bool {
        self.shows_invariant
    }

    pub(in crate::app) fn set_invariant(&mut self, is_shown: bool) {
        self.shows_invariant = is_shown;
        self.refresh();
    }

    pub fn is_guided(&self) -> bool {
        self.is_guided
    }

    pub(super) fn set_guided(&mut self, is_guided: bool) {
        if std::mem::replace(&mut self.is_guided, is_guided) != is_guided {
            self.refresh();
        }
    }

    /// The motion towards [`CanvasRun::scene`], while there is one.
    pub fn movement(&self) -> Option<&Movement> {
        self.movement.as_ref()
    }

    /// Moves from the scene of an `old_step` to the present one. For `timing`, see [`Movement::new`].
    pub(super) fn move_from(
        &mut self,
        old_step: usize,
        old: Arc<Scene>,
        timing: impl Fn(f64) -> f64,
    ) {
        if old_step != self.step() {
            self.movement = Movement::new(old, self.scene.clone(), self.step() < old_step, timing);
        }
    }

    /// Lets the motion go on. Returns whether there still is one.
    pub(super) fn keep_moving(&mut self, now: f64) -> bool {
        self.movement.take_if(|movement| movement.advance(now));
        self.movement.is_some()
    }

    pub(super) fn come_to_rest(&mut self) {
        self.movement = None;
    }

    /// Draws `backdrop` behind every scene from the next one on.
    pub(in crate::app) fn set_backdrop(&mut self, backdrop: Option<(Shape, Key)>) {
        self.backdrop = backdrop;
    }

    /// Shows another scene of the current step, until the next [`CanvasRun::refresh`].
    pub(in crate::app) fn replace_scene(&mut self, make: impl FnOnce(&Player) -> Scene) {
        if let Some(player) = self.player() {
            self.show(make(player));
        }
    }

    pub fn is_recording(&self) -> bool {
        matches!(self.state, RunState::Recording(_))
    }

    pub fn player(&self) -> Option<&Player> {
        if let RunState::Ready(player) = &self.state { Some(player) } else { None }
    }

    pub fn trace(&self) -> Option<&Arc<Trace>> {
        self.player().map(Player::trace)
    }

    pub fn step(&self) -> usize {
        self.player().map_or(0, Player::step)
    }

    pub(in crate::app) fn seek(&mut self, step: usize) {
        let Some(player) = self.player() else { return self.want_step(step) };
        let (last, shown) = (player.trace().len(), player.step());
        self.wanted_step = if step >= last && step > 0 { END } else { step };
        if step.min(last) != shown {
            self.refresh();
        }
    }

    /// Builds the scene again. Without a trace it is the bare figure.
    pub(in crate::app) fn refresh(&mut self) {
        let Some(request) = &self.request else { return };
        let mut scene = match &mut self.state {
            RunState::Ready(player) => {
                player.is_guided = self.is_guided;
                player.seek(self.wanted_step);
                player.scene_showing(self.shows_invariant)
            }
            // The pseudocode stays, or it would blink while a point is dragged.
            _ => Scene {
                points: request.figure.points.clone(),
                listing: self.scene.listing.clone(),
                warning: request.what.caveat().map(Sentence::of),
                ..Scene::default()
            },
        };
        if !self.trace().is_some_and(|trace| trace.is_ring) {
            scene.add_behind(self.outline.iter().cloned());
            let keys = [
                Key::line(Role::Guide, Pen::Thin, "the polygon"),
                Key::line(Role::Removed, Pen::Bold, "edges that meet"),
            ];
            scene.legend.extend(keys.iter().take(self.outline.len()));
        }
        self.show(scene);
    }

    /// Calls the points by `names` from now on.
    pub(in crate::app) fn set_names(&mut self, names: &Names) {
        if self.names != *names {
            self.names = names.clone();
            let scene = std::mem::take(&mut self.numbered);
            self.show(scene);
        }
    }

    fn show(&mut self, scene: Scene) {
        let mut named = scene.clone().named(&self.names);
        if let Some((shape, key)) = self.backdrop.clone() {
            named.add_behind([shape]);
            named.legend.push(key);
        }
        self.scene = Arc::new(named);
        (self.numbered, self.movement) = (scene, None);
    }
}
