//! Everything that the window shows. Nothing here draws.
//!
//! The [`Model`] is made of parts. Each part owns its state, and does not know the model. The parts are
//! grouped by feature, as the view's panels are:
//!
//! - The [`Activity`] is what the user is doing, such as exploring or taking a lesson.
//! - [`points`] has the document on the canvas, and its editor.
//! - [`runs`] has the chosen algorithm, and its recorded runs. A run follows the document: when the
//!   points change, it records again.
//! - [`practice`] is a round of Predict or By hand. [`lessons`] has the course and the student's record.
//! - [`experiments`] has the measurements, and [`checking`] runs the user's own program.
//! - [`files`] opens and saves the user's files, and [`sharing`] makes exports and worksheets.
//! - [`storage`] has what outlives the window, and [`tasks`] does work on other threads.
//! - [`shell`] has the commands, the dialogs and the messages.
//!
//! The model only coordinates them. [`Model::apply`] hands a [`Command`] to the parts that it
//! concerns; all that it does is in [`mod@apply`]. [`Model::tick`] lets time pass and takes up
//! finished work. Both end in [`Model::settle`], which brings each part into line with the points.

mod activity;
mod apply;
mod availability;
mod checking;
mod experiments;
mod files;
mod lessons;
mod points;
mod practice;
mod runs;
mod sharing;
mod shell;
mod storage;

mod tasks;

pub use activity::{Activity, LessonStage, Tab};
#[cfg(target_family = "wasm")]
pub use apply::visit::Visit;
pub use checking::CheckForm;
pub use files::opening::{ColumnChoice, OpenRequest, SetChoice, StartOptions};
pub use files::path_purpose::PathPurpose;
pub use files::saving::{Loss, SaveRequest};
pub use lessons::answers::{Answer, Score};
pub use lessons::course::{Course, Listed, Unit};
pub use lessons::hand_in::gist;
pub use lessons::open_lesson::OpenLesson;
pub use points::document::{Document, Input, file_name};
pub use points::editor::{Recipe, Tool};
pub use practice::{Move, Practice};
pub use runs::canvas_run::{CanvasRun, Refusal, RunState};
pub use runs::comparison::{Comparison, Pane};
pub use runs::playback::Playback;
pub use runs::story::Story;
pub use sharing::export_plan::{ExportPlan, Subject};
pub use sharing::worksheet_plan::WorksheetPlan;
pub use shell::action::Action;
pub use shell::command::{Command, Effect, NotCopied};
pub use shell::dialog::Dialog;
pub use shell::notices::{Notice, Severity};
pub use storage::{Storage, Trouble, UnsavedCopy};
pub use tasks::task::{Task, Waker};

use crate::algorithms::{ALL, Options};
use crate::document::{Figure, Framing};
use crate::progress::Progress;
use checking::Checker;
use experiments::Experiments;
use points::editor::Editor;
use runs::Runs;
use shell::notices::Notices;
use shell::screen::Screen;
use std::time::Duration;

use tasks::background::{Background, TaskKind};
use tasks::task::Unfinished;

/// What the model needs from the machine that it runs on.
pub struct Host {
    pub storage: Storage,
    pub waker: Waker,
    /// The desktop's own dialog, tied to the window. Without it, paths are typed.
    pub file_dialog: Option<files::path_purpose::FileDialog>,
    /// Where the seeds of new problems start.
    pub seed: u64,
}

/// The state of the window. Widgets read it, and change it only by sending a [`Command`].
pub struct Model {
    pub activity: Activity,
    pub editor: Editor,
    pub runs: Runs,

    pub course: Course,
    pub experiments: Experiments,
    pub checker: Checker,
    pub background: Background<Finish>,
    pub storage: Storage,
    pub screen: Screen,
    pub notices: Notices,
    effects: Vec<Effect>,
    /// The seed of the latest practice or problem.
    seed: u64,
    /// Whether a student in an embedded frame has been told where the answers are kept.
    has_warned_of_frame: bool,
    /// Whether what the window was started with has yet to be shown.
    is_starting: bool,
    file_dialog: Option<files::path_purpose::FileDialog>,
}

/// What a background task leaves to be done on the window's thread.
type Finish = Box<dyn FnOnce(&mut Model) + Send>;

impl Model {
    /// Opens `input`; without one, the points that were left unsaved, or else an example.
    pub fn new(host: Host, input: Option<OpenRequest>, start_options: StartOptions) -> Self {
        let algorithm = start_options.algorithm.unwrap_or(ALL[0]);
        let mut model = Self {
            activity: Activity::default(),
            editor: Editor::default(),
            runs: Runs::new(algorithm, start_options.options(&Options::default())),
            seed: host.seed,
            has_warned_of_frame: false,
            is_starting: true,
            course: Course::default(),
            experiments: Experiments::default(),
            checker: Checker::default(),
            background: Background::new(host.waker),
            storage: host.storage,
            screen: Screen::default(),
            notices: Notices::default(),
            effects: Vec::new(),
            file_dialog: host.file_dialog,
        };
        let problem = start_options.problem;

        let left_over = model.storage.take_left_over();
        if input.is_none() {
            match start_options.algorithm.is_none()
                && start_options.step.is_none()
                && problem.is_none()
                && left_over.is_none()
            {
                true => model.welcome(),
                false => model.load_example(),
            }
            model.obey(&start_options);
            model.editor.forget_history();
        }
        match (input, left_over) {
            (Some(input), _) => model.open(OpenRequest { start_options, ..input }),
            (None, Some(id)) if start_options.algorithm.is_none() && problem.is_none() => {
                model.recover(id)
            }
            (None, _) => {}
        }
        model.settle();
        problem.into_iter().for_each(|code| model.apply(Command::OpenProblem(code)));

        model
    }

    /// The document on the canvas.
    pub fn document(&self) -> &Document {
        self.editor.document()
    }

    /// The points on the canvas.
    pub fn figure(&self) -> &Figure {
        self.document().figure()
    }

    /// The window's title.
    pub fn title(&self) -> String {
        let is_unsaved = self.document().is_unsaved() && !self.document().is_from_lesson();
        let mark = if is_unsaved { " (unsaved)" } else { "" };
        format!("{}{mark} – Hullscope", self.document().name())
    }

    /// Whether something is being done in the background that will change the screen.
    pub fn is_busy(&self) -> bool {
        self.runs.on_screen().any(CanvasRun::is_recording)
            || self.background.is_busy()
            || self.experiments.running().is_some()
            || (self.is_checking() && self.checker.running().is_some())
            || self.runs.story().is_some_and(Story::is_pending)
    }

    /// Whether things move from one step to the next, which the user and their browser both allow.
    pub fn has_motion(&self) -> bool {
        self.storage.settings().eases && !crate::platform::prefers_reduced_motion()
    }

    /// Moves the view after the action, and returns when it must be moved again.
    fn follow_action(&mut self, now: f64) -> Option<f64> {
        let has_motion = self.has_motion();
        let follower =
            self.screen.follower.as_mut().filter(|_| self.runs.main_trace().is_some())?;
        follower
            .advance(&mut self.screen.framing, self.runs.main().scene(), now, has_motion)
            .then_some(now)
    }

    /// Lets time pass and takes up finished work. Returns how soon it must be called again.
    pub fn tick(&mut self, now: f64) -> Option<Duration> {
        self.runs.poll();
        self.finish_tasks(Duration::ZERO);
        if let Err(why) = self.experiments.poll() {
            self.notices.error(why);
        }
        self.take_finding();
        let next_step = self.runs.play(now);
        self.settle();
        let next_copy = self.storage.keep_when_due(self.editor.document(), self.setup(), now);
        // New points clear the notices, so these wait for any that are on their way.
        if !self.background.has(TaskKind::Load) {
            self.tell_news();
            if std::mem::take(&mut self.is_starting) {
                self.offer_interrupted_run();
            }
        }

        let progress = self.is_busy().then_some(now + 0.1);
        let next_frame = self.runs.keep_moving(now).then_some(now);
        let times = [
            self.follow_action(now),
            next_frame,
            next_step,
            progress,
            self.notices.expire(now),
            next_copy,
        ];
        let soonest = times.into_iter().flatten().min_by(f64::total_cmp)?;
        Some(Duration::from_secs_f64((soonest - now).max(0.0)))
    }

    /// What the window must now do on the model's behalf, such as filling the clipboard.
    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// Finishes every write before the program ends.
    pub fn close(&mut self) {
        self.checker.close();
        while self.background.wind_down() {
            self.finish_tasks(Duration::from_secs(1));
        }
        self.keep_document();
        self.storage.close();
    }

    /// Brings all that is derived from the points into line with them.
    fn settle(&mut self) {
        self.storage.guard(self.editor.document(), self.setup());
        self.runs.set_manner(self.activity.leaves_points_free(), self.has_motion());
        let (document, waker) = (self.editor.document(), self.background.waker());
        let Figure { points, labels, .. } = document.figure();
        let labels = self.storage.settings().shows_labels.then(|| labels.clone());
        self.runs.name_points(&labels.unwrap_or_default(), points.len());
        self.runs.follow(document, waker);
        // A search of a database finds points beyond its sample.
        if self.runs.shows_main()
            && document.sampled_from().is_some()
            && self.screen.framing == Framing::around(&document.figure().points)
        {
            self.screen.framing = Framing::around(&self.runs.main().scene().points);
        }
        // A story would give the answers of a practice away.
        let selection = self.editor.selection();
        let is_told = selection.len() == 1 && self.activity.practice().is_none();
        self.runs.tell_story(selection.first().copied().filter(|_| is_told), waker);
        self.settle_lesson();
        self.settle_practice();
    }

    /// A seed that differs from one practice to the next.
    fn fresh_seed(&mut self) -> u64 {
        self.seed += 1;
        self.seed
    }

    /// Does `work` on another thread, and then `finish` on this one.
    fn start_task<T: Send + 'static>(
        &mut self,
        kind: TaskKind,
        label: impl Into<String>,
        work: impl FnOnce(&Progress) -> T + Send + 'static,
        finish: impl FnOnce(&mut Self, T) + Send + 'static,
    ) {
        let patience = tasks::task::patience(self.figure().points.len());
        let done = self.background.start(kind, label.into(), patience, |progress| -> Finish {
            let result = work(progress);
            Box::new(|model| finish(model, result))
        });
        done.into_iter().for_each(|done| self.finish_task(done));
    }

    fn finish_tasks(&mut self, patience: Duration) {
        self.background.poll(patience).into_iter().for_each(|done| self.finish_task(done));
    }

    fn finish_task(&mut self, done: Result<Finish, Unfinished>) {
        match done {
            Ok(finish) => finish(self),
            Err(crash) => self.notices.error(crash),
        }
    }
}
