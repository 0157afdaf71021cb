//! The chosen algorithm, the runs on the screen, and moving through them.
//!
//! [`Runs`] has one main [`canvas_run`] and a [`comparison`] of several, behind one timeline. The
//! [`playback`] has the stride and the speed, [`stepping`] goes from stop to stop with a [`movement`],
//! and the [`outline`] says which lines of the listing are
//! unfolded. The [`follower`] moves the view after the action, and a [`story`] lists the steps in
//! which one point takes part.

pub mod canvas_run;
pub mod comparison;
pub mod follower;
pub mod movement;
pub mod outline;
pub mod playback;
mod stepping;
pub mod story;

use super::points::document::Document;
use super::tasks::task::Waker;
use crate::algorithms::{Algorithm, Job, Options, Runnable, your_program::Transcript};
use crate::document::SavedRace;
use crate::geometry::{Id, Labels};
use crate::scene::{Key, Listing, Names, Shape};
use crate::study::Quiz;
use crate::trace::{Bookmark, Trace};
use canvas_run::{CanvasRun, END};
use comparison::Comparison;
use outline::Outline;
use playback::Playback;
use std::{sync::Arc, time::Duration};
use story::Story;

/// Which runs are on the screen. Only those are recorded and moved through.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shown {
    Main,
    /// The main run, of the user's own program in place of the chosen algorithm.
    YourProgram,
    Compared,
    Nothing,
}

/// The main run and the compared ones, behind one timeline.
pub struct Runs {
    algorithm: &'static Algorithm,
    options: Options,
    /// What the user's own program last did.
    transcript: Option<Arc<Transcript>>,
    names: Names,
    main: CanvasRun,
    outline: Outline,
    comparison: Comparison,
    shown: Shown,
    playback: Playback,
    /// Whether the guided stride is on offer. A lesson and a practice count on single steps.
    can_guide: bool,
    /// Whether things move from one step to the next.
    has_motion: bool,
    story: Option<Story>,
}

impl Runs {
    pub(super) fn new(algorithm: &'static Algorithm, options: Options) -> Self {
        Self {
            algorithm,
            options,
            transcript: None,
            names: Names::default(),
            main: CanvasRun::default(),
            outline: Outline::default(),
            comparison: Comparison::default(),
            shown: Shown::Main,
            playback: Playback::default(),
            can_guide: true,
            has_motion: true,
            story: None,
        }
    }

    /// The chosen algorithm.
    pub fn algorithm(&self) -> &'static Algorithm {
        self.algorithm
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The chosen algorithm, with its options.
    pub fn job(&self) -> Job {
        Job::new(self.algorithm, &self.options)
    }

    /// What the user's own program last did, on whatever points.
    pub fn transcript(&self) -> Option<&Arc<Transcript>> {
        self.transcript.as_ref()
    }

    /// What the main run is of.
    pub fn runnable(&self) -> Runnable {
        match self.shown {
            Shown::YourProgram => Runnable::YourProgram(self.transcript.clone()),
            _ => self.job().into(),
        }
    }

    /// The one run of Explore and of a lesson.
    pub fn main(&self) -> &CanvasRun {
        &self.main
    }

    pub fn outline(&self) -> &Outline {
        &self.outline
    }

    /// The listing that the main run is in, or would start with.
    pub fn listing(&self) -> Option<&Listing> {
        let running = Some(&self.main.scene().listing).filter(|listing| !listing.lines.is_empty());
        running.or(self.outline.listings().first()).map(Arc::as_ref)
    }

    pub fn shows_invariant(&self) -> bool {
        self.main.shows_invariant()
    }

    /// Whether stepping stops on the unfolded lines of the listing, and not by the stride.
    pub fn follows_listing(&self) -> bool {
        self.playback.follows_listing() && self.shown == Shown::Main
    }

    /// What the points are called, in every run.
    pub fn names(&self) -> &Names {
        &self.names
    }

    pub fn comparison(&self) -> &Comparison {
        &self.comparison
    }

    pub fn playback(&self) -> &Playback {
        &self.playback
    }

    /// What happened to the selected point in the main run.
    pub fn story(&self) -> Option<&Story> {
        self.story.as_ref()
    }

    /// Keeps the story on `point`, and on the latest recording.
    pub(in crate::app) fn tell_story(&mut self, point: Option<Id>, waker: &Waker) {
        match (point.zip(self.main_trace().cloned()), &mut self.story) {
            (Some((id, trace)), Some(story)) if story.is_of(id, &trace) => {
                story.poll(Duration::ZERO)
            }
            (subject, story) => *story = subject.map(|(id, trace)| Story::of(id, &trace, waker)),
        }
    }

    /// Whether the main run is on the screen.
    pub fn shows_main(&self) -> bool {
        matches!(self.shown, Shown::Main | Shown::YourProgram)
    }

    /// Whether any run is on the screen.
    pub fn has_canvas(&self) -> bool {
        self.shown != Shown::Nothing
    }

    /// The main run's recording, while that run is on the screen.
    pub fn main_trace(&self) -> Option<&Arc<Trace>> {
        self.main.trace().filter(|_| self.shows_main())
    }

    pub fn on_screen(&self) -> impl Iterator<Item = &CanvasRun> {
        self.with_runnables().map(|(_, run)| run)
    }

    /// The runs on the screen, each after what it is a run of.
    pub(super) fn with_runnables(&self) -> impl Iterator<Item = (Runnable, &CanvasRun)> {
        let main = self.shows_main().then(|| (self.runnable(), &self.main));
        let panes = self.comparison.panes().iter().filter(|_| self.shown == Shown::Compared);
        main.into_iter()
            .chain(panes.map(|pane| (Job::new(pane.algorithm, &self.options).into(), &pane.run)))
    }

    fn all_mut(&mut self) -> impl Iterator<Item = &mut CanvasRun> {
        [&mut self.main].into_iter().chain(self.comparison.runs_mut())
    }

    /// Where the timeline stands and where it ends: in steps or, in Compare, in work.
    pub fn position(&self) -> (u64, u64) {
        match self.main_trace() {
            Some(trace) => (self.main.step() as u64, trace.len() as u64),
            None if self.shown == Shown::Compared => self.comparison.position(),
            None => (0, 0),
        }
    }

    pub(super) fn show(&mut self, shown: Shown) {
        // A step of the user's run means nothing to one of ours.
        if shown == Shown::YourProgram {
            self.set_invariant(false);
            self.want_step(END);
        } else if self.shown == Shown::YourProgram {
            self.want_step(0);
        }
        self.shown = shown;
        self.pause();
    }

    /// Chooses the main run's algorithm, from its first step.
    pub(super) fn set_algorithm(&mut self, algorithm: &'static Algorithm) {
        self.algorithm = algorithm;
        self.want_step(0);
        self.pause();
    }

    pub(super) fn set_options(&mut self, options: Options) {
        self.options = options;
    }

    pub(super) fn set_transcript(&mut self, transcript: Option<Arc<Transcript>>) {
        self.transcript = transcript;
    }

    /// Chooses the step to show of a main run that has yet to be recorded.
    pub(super) fn want_step(&mut self, step: usize) {
        self.main.want_step(step);
    }

    pub(super) fn want_bookmark(&mut self, bookmark: Bookmark) {
        self.main.want_bookmark(bookmark);
    }

    pub(super) fn outline_mut(&mut self) -> &mut Outline {
        &mut self.outline
    }

    pub(super) fn set_invariant(&mut self, is_shown: bool) {
        self.main.set_invariant(is_shown);
    }

    pub(super) fn set_backdrop(&mut self, backdrop: Option<(Shape, Key)>) {
        self.main.set_backdrop(backdrop);
    }

    pub(super) fn toggle_following(&mut self) {
        self.playback.toggle_following();
    }

    pub(super) fn set_compared(&mut self, algorithms: &[&'static Algorithm]) {
        self.comparison.set(algorithms);
    }

    /// See [`Comparison::restore`].
    pub(in crate::app) fn restore_race(&mut self, race: &SavedRace) -> Result<(), String> {
        self.comparison.restore(race)
    }

    /// The race, if that is what is on the screen.
    pub(in crate::app) fn saved_race(&self) -> Option<SavedRace> {
        (self.shown == Shown::Compared).then(|| self.comparison.saved())
    }

    /// Puts every run back at its start, for new points.
    pub(super) fn rewind(&mut self) {
        self.pause();
        self.want_step(if self.shown == Shown::YourProgram { END } else { 0 });
        self.comparison.seek(0);
    }

    /// Records the runs on the screen again, if the points or the options have changed.
    pub(super) fn follow(&mut self, document: &Document, waker: &Waker) {
        self.outline.follow(&self.runnable());
        match self.shown {
            Shown::Main | Shown::YourProgram => self.main.follow(self.runnable(), document, waker),
            Shown::Compared => self.comparison.follow(&self.options, document, waker),
            Shown::Nothing => {}
        }
    }

    /// Calls so many `points` by their `labels`.
    pub(super) fn name_points(&mut self, labels: &Labels, points: usize) {
        if !self.names.are_for(labels, points) {
            self.names = Names::new(labels, points);
        }
        let names = self.names.clone();
        self.all_mut().for_each(|run| run.set_names(&names));
    }

    /// Takes up the recordings that have finished.
    pub(super) fn poll(&mut self) {
        self.all_mut().for_each(|run| run.poll(Duration::ZERO));
    }

    pub(super) fn cancel_recording(&mut self) {
        self.all_mut().for_each(CanvasRun::cancel);
    }

    pub(super) fn record_again(&mut self) {
        self.all_mut().for_each(CanvasRun::retry);
    }

    /// Goes to the step that `quiz` is at, and shows its question in place of the sentence.
    pub(super) fn show_question(&mut self, quiz: &Quiz) {
        self.main.seek(quiz.step());
        self.main.replace_scene(|player| quiz.scene(player));
    }

    pub(super) fn hide_question(&mut self) {
        self.main.refresh();
    }
}
