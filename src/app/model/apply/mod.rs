//! Carries out commands. Most go straight to one part of the model. Those that concern several
//! parts are in the files of this folder, by subject, and none of those has any state of its own.

mod activity;
mod by_hand;
mod checking;
mod clipboard;
mod coursework;
mod exports;
mod first_screen;
mod lesson;
mod links;
mod opening;
mod paths;
mod points;
mod practice;
mod recovery;
mod run;
mod saving;
mod screen;
#[cfg(any(target_family = "wasm", test))]
pub mod visit;

use crate::app::model::practice::{Move, Practice};
use crate::app::model::{Action, Command, Dialog, Document, Effect, Model, PathPurpose};
use crate::document::Edit;
use crate::study::Mode;
use crate::trace::Stride;
use first_screen::stays_on_first_screen;

impl Model {
    /// Carries out a command. One that makes no sense just now does nothing.
    pub fn apply(&mut self, command: impl Into<Command>) {
        match command.into() {
            Command::Act(action) if self.can(action) => self.act(action),
            Command::Act(_) => {}
            Command::Edit { edit, continues } => self.edit(&edit, continues),
            Command::Select(ids) => {
                let shown = self.runs.on_screen().next().map_or(0, |run| run.scene().points.len());
                self.editor.select(ids, shown);
            }
            Command::Frame(framing) => {
                (self.screen.framing, self.screen.follower) = (framing, None)
            }
            Command::SetAlgorithm(algorithm) => self.set_algorithm(algorithm),
            Command::SetOptions(options) => self.runs.set_options(options),
            Command::SetRecipe(recipe) => self.editor.set_recipe(recipe),
            Command::Seek(position) => self.jump(position),
            Command::RunToLine { line, forwards } => match self.runs.stop_on_line(line, forwards) {
                Some(Ok(step)) => self.jump(step),
                Some(Err(why)) => self.notices.confirm(why),
                None => {}
            },
            Command::ToggleFold(line) => self.runs.outline_mut().toggle(line),
            Command::SetSpeed(speed) => self.runs.set_speed(speed),
            Command::Move(action) => self.make_move(action),
            Command::OpenProblem(code) => self.set_problem(Mode::ByHand, code.problem()),
            Command::SetCompared(algorithms) => self.runs.set_compared(&algorithms),
            Command::ExportPane(pane) => self.plan_export(self.export_of_pane(pane)),
            Command::SetDesign(design) => self.experiments.set_design(design),
            Command::SetCheckForm(form) => self.storage.settings_mut().check = form,
            Command::StartLesson(lesson) => self.start_lesson(lesson),
            Command::TurnTo(page) => self.turn_to(page, false),
            Command::ClearAnswers(lesson) => self.clear_answers(&lesson),
            Command::RemoveLessons(source) => self.remove_lessons(&source),
            Command::SaveRecord(name) => self.save_record(name),
            Command::PickChoice(choice) => self.pick_choice(choice),
            Command::Clicker { forwards } => self.use_clicker(forwards),
            Command::Open(request) => self.open(request),
            Command::Recover(id) => self.recover(id),
            Command::Discard(id) => self.discard(&id),
            Command::Replace(request) => {
                self.screen.dialog = None;
                self.save_points(*request);
            }
            Command::Choose(purpose) => self.ask_for_path(purpose),
            Command::Chosen(purpose, path) => self.use_path(purpose, path),
            Command::CopyText(text) => self.effects.push(Effect::CopyText(text)),
            Command::QuitAnyway => self.effects.push(Effect::Quit),
            Command::Copied(outcome) => self.report_copy(outcome),
            Command::CopyLink(site) => self.copy_link(site),
            #[cfg(target_family = "wasm")]
            Command::Refuse(why) => self.notices.error(why),
            Command::SetDialog(dialog) => self.screen.dialog = dialog,
            Command::DismissNotice(place) => self.notices.dismiss(place),
            Command::CancelTask(place) => self.background.cancel(place),
            Command::Resized(size) => self.storage.settings_mut().window_size = size,
        }
        self.settle();
    }

    fn act(&mut self, action: Action) {
        use Action::*;
        // A key never waits for a motion.
        self.runs.come_to_rest();
        if !stays_on_first_screen(action) {
            self.end_welcome();
        }
        let mode = self.activity.practice().map_or(Mode::ByHand, Practice::mode);
        let Self { editor, runs, screen, storage, .. } = self;
        let framing = screen.framing;
        screen.follower.take_if(|_| matches!(action, Fit | ZoomIn | ZoomOut | Stretch));
        match action {
            New => self.replace_document(Document::empty(self.runs.algorithm().takes), "clearing"),
            Open => self.ask_for_path(PathPurpose::Open),
            OpenByPath => self.ask_for_typed_path(PathPurpose::Open),
            ListUnsaved => self.list_unsaved(),
            RestoreEdits => self.restore_edits(),
            PickColumns => self.pick_columns(),
            PickSet => self.pick_set(),
            LoadAllRows => self.load_all_rows(),
            Save | SaveAs | SaveTrace | CopyPoints | CopyLink
                if editor.document().sampled_from().is_some() =>
            {
                self.refuse_sample();
            }
            Save => self.save(),
            SaveAs => self.ask_for_path(PathPurpose::SaveAs),
            SaveHull => self.save_hull(),
            Export => self.plan_export(self.export_of_screen()),
            Worksheet => self.plan_worksheet(),
            Quit => self.quit(),
            Undo if self.activity.practice().is_some() => self.make_move(Move::Undo),
            Undo => self.editor.undo(self.viewpoint()).into_iter().for_each(|s| self.restore(s)),
            Redo => self.editor.redo(self.viewpoint()).into_iter().for_each(|s| self.restore(s)),
            CopyPoints => self.copy_points(),
            CopyLink => self.offer_link(),
            SaveTrace => self.save_trace(),
            CopyPicture => self.copy_picture(),

            Paste => self.effects.push(Effect::AskForPaste),
            SelectAll => editor.select_all(),
            Delete => self.edit(&Edit::Delete(self.editor.selection().clone()), false),
            Escape => self.escape(),
            Use(tool) => editor.set_tool(tool),
            Snap => editor.toggle_snapping(),
            Coordinates => screen.shows_coordinates ^= true,
            Generate => self.generate(),
            WorstCase => self.load_worst_case(),
            Welcome => self.welcome(),
            FirstLesson => self.begin_course(),
            Example => self.load_example(),
            Counterexample => self.load_counterexample(),
            MakePolygon => self.make_polygon(),
            Play | Forward if self.activity.quiz().is_some() => self.make_move(Move::Enter),
            Play => runs.toggle_play(),
            Forward => self.step_to(self.runs.next_stop()),
            Back => self.step_to(self.runs.previous_stop()),
            NextPhase => self.step_to(self.runs.next_stop_by(Stride::Phase)),
            PreviousPhase => self.step_to(self.runs.previous_stop_by(Stride::Phase)),
            Follow => screen.follower = screen.follower.is_none().then(Default::default),
            Blank => screen.is_blank ^= true,
            First => self.jump(0),
            Last => self.jump(u64::MAX),
            StepBy(stride) => runs.set_stride(stride),
            FollowListing => runs.toggle_following(),
            Faster => runs.set_speed(runs.playback().speed() + 1),
            Slower => runs.set_speed(runs.playback().speed() - 1),
            Predict => self.toggle_practice(Mode::Predict),
            ByHand => self.toggle_practice(Mode::ByHand),
            Hint => self.make_move(Move::Hint),
            ModelAnswer => self.toggle_model_answer(),
            NewProblem | ProblemWithTies => {
                let missed =
                    self.activity.practice().map(Practice::missed_kinds).unwrap_or_default();
                self.set_new_problem(mode, action == ProblemWithTies, &missed);
            }
            PractiseOwnPoints => self.practise_on_own_points(mode),
            Arithmetic => screen.shows_arithmetic ^= true,
            Invariant => runs.set_invariant(!runs.shows_invariant()),
            Reasons => screen.shows_reasons ^= true,
            UnfoldAll => runs.outline_mut().unfold_all(),
            FoldAll => runs.outline_mut().fold_all(),
            GoToFirstDifference => self.go_to_first_difference(),
            CancelRecording => runs.cancel_recording(),
            RecordAgain => runs.record_again(),
            Fit => self.fit(framing.stretched),
            ZoomIn => screen.framing = framing.zoomed(1.25),
            ZoomOut => screen.framing = framing.zoomed(0.8),
            Stretch => self.fit(!framing.stretched),
            Dark => storage.settings_mut().toggle_theme(),
            Sidebar => storage.settings_mut().shows_sidebar ^= true,
            Code => storage.settings_mut().panels_mut(screen.is_presenting).code ^= true,
            State => storage.settings_mut().panels_mut(screen.is_presenting).state ^= true,
            Labels => storage.settings_mut().shows_labels ^= true,
            Motion => storage.settings_mut().eases ^= true,
            Present => self.toggle_presenting(),
            Show(tab) => self.show(tab),
            RunExperiment => {
                self.notices.clear_errors();
                self.experiments.start(self.background.waker());
            }
            CancelExperiment => self.experiments.cancel(),
            ExportTable => self.table_to_export().into_iter().for_each(|t| self.ask_for_path(t)),
            CheckProgram | RunProgram => self.start_program(action == RunProgram),
            CancelCheck => self.checker.cancel(),
            GoToFirstMistake => self.first_mistake().into_iter().for_each(|k| self.jump(k as u64)),
            LeaveLesson => self.leave_lesson(),
            AddLessonFolder => self.ask_for_path(PathPurpose::LessonFolder),
            SaveRecord => self.ask_for_name(),
            LoadRecord => self.ask_for_path(PathPurpose::LoadRecord),
            ResumeRun => self.resume_run(),
            ShowSolution => self.show_solution(),
            StartPageAgain => self.start_page_again(),
            StartRunByHand => self.start_run_by_hand(),
            Help => screen.dialog = Some(Dialog::Help),
            About => screen.dialog = Some(Dialog::About),
        }
    }
}
