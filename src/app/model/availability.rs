//! Which actions would do something now, and which are switched on.

use super::{Action, Answer, CanvasRun, ColumnChoice, Model, Playback, Practice, Tab};
use crate::scene::Theme;
use crate::study::{Goal, Mode, Quiz};
use crate::trace::Stride;

impl Model {
    /// Whether the points may be changed. A sample or a question would lose its meaning.
    pub fn can_edit(&self) -> bool {
        self.runs.has_canvas()
            && self.document().sampled_from().is_none()
            && self.activity.practice().is_none()
    }

    /// Whether `action` would do something now.
    pub fn can(&self, action: Action) -> bool {
        use Action::*;
        let (at, last) = self.runs.position();
        let (has_canvas, has_points) = (self.runs.has_canvas(), !self.figure().points.is_empty());
        let has_trace = self.runs.on_screen().next().and_then(CanvasRun::trace).is_some();
        let (is_own, practice) = (self.activity.leaves_points_free(), self.activity.practice());
        let is_stepping = self.activity.quiz().is_none() && last > 0 && !self.shows_figure_only();
        let can_start = self.is_checking()
            && CheckProgram.is_offered()
            && self.checker.running().is_none()
            && !self.storage.settings().check.command.trim().is_empty();
        match action {
            // These are about one of our algorithms.
            Predict | ByHand | Invariant | Reasons | Example | WorstCase | Counterexample
            | Code | UnfoldAll | FoldAll | FollowListing
                if self.is_checking() =>
            {
                false
            }
            CheckProgram => can_start,
            RunProgram => can_start && has_points,
            CancelCheck => self.checker.running().is_some(),
            GoToFirstMistake => self.first_mistake().is_some(),
            PickColumns => ColumnChoice::of(self.document()).is_some(),
            RestoreEdits => self.document().file().is_some() || self.document().link().is_some(),
            ResumeRun => self.latest_unfinished_run().is_some(),
            PickSet => self.document().reading().is_some_and(|reading| !reading.sets.is_empty()),
            LoadAllRows => self.document().sampled_from().is_some(),
            Export | CopyPicture if self.activity.tab() == Tab::Experiments => {
                self.experiments.result().is_some()
            }
            SaveHull | Export | CopyPicture => has_trace && self.activity.quiz().is_none(),
            Undo if practice.is_some() => self.activity.quiz().is_some_and(Quiz::can_undo),
            Redo if practice.is_some() => false,
            Undo => has_canvas && self.editor.changes()[0].is_some(),
            Redo => has_canvas && self.editor.changes()[1].is_some(),
            CopyPoints => has_points,

            SaveTrace => self.runs.shows_main() && has_trace && self.activity.quiz().is_none(),
            SelectAll | MakePolygon => self.can_edit() && has_points,
            Delete => self.can_edit() && !self.editor.selection().is_empty(),
            Escape => {
                self.screen.is_presenting
                    || practice.is_some()
                    || !self.editor.selection().is_empty()
                    || !self.notices.is_empty()
            }
            Use(_) | Snap | Coordinates => self.can_edit(),
            New | Generate | Example => has_canvas && is_own,
            WorstCase => self.runs.shows_main() && is_own,
            FirstLesson | Welcome | AddLessonFolder | SaveRecord | LoadRecord | CopyLink => true,
            Counterexample => is_own && self.runs.algorithm().traits.fails_as_published.is_some(),
            Play | Forward if self.activity.quiz().is_some() => self
                .activity
                .quiz()
                .is_some_and(|quiz| quiz.open_question().is_none() && !quiz.is_over()),
            StepBy(Stride::Guided) => is_stepping && self.runs.can_guide(),
            Play | StepBy(_) => is_stepping,
            Forward | Last => is_stepping && at < last,
            Back | First => is_stepping && at > 0,
            FollowListing => is_stepping && self.runs.shows_main(),
            Invariant => self.runs.shows_main() && self.activity.quiz().is_none(),
            NextPhase | PreviousPhase => is_stepping,
            Follow => self.runs.shows_main(),
            Blank => self.screen.is_presenting,
            Faster => self.runs.playback().speed() + 1 < Playback::SPEEDS.len(),
            Slower => self.runs.playback().speed() > 0,
            Predict | ByHand | Worksheet => self.runs.shows_main(),
            Hint => self.activity.quiz().is_some_and(Quiz::can_hint),
            ModelAnswer => practice.is_some(),
            NewProblem | ProblemWithTies => self.activity.tab() == Tab::Explore,
            PractiseOwnPoints => self.activity.problem().is_some(),
            Arithmetic => self.runs.shows_main() && has_trace,
            GoToFirstDifference => {
                self.runs.shows_main() && has_trace && self.runs.job().caveat().is_some()
            }
            CancelRecording => self.runs.on_screen().any(CanvasRun::is_recording),
            Fit | ZoomIn | ZoomOut | Stretch => has_canvas,
            Labels => !self.figure().labels.is_empty(),
            Sidebar => self.activity.tab() == Tab::Explore && !self.screen.is_presenting,
            Code | State | Reasons | UnfoldAll | FoldAll => self.runs.shows_main(),
            Present => {
                self.activity.tab() != Tab::Lessons || has_canvas || self.screen.is_presenting
            }
            RunExperiment => self.experiments.running().is_none(),
            CancelExperiment => self.experiments.running().is_some(),
            ExportTable => self.table_to_export().is_some(),
            LeaveLesson => self.activity.lesson().is_some(),
            StartPageAgain => practice.is_none() && self.answer().is_some_and(Answer::is_begun),
            StartRunByHand => matches!(self.activity.goal(), Some(Goal::ByHand { .. })),
            ShowSolution => self
                .activity
                .lesson_at_page()
                .is_some_and(|open_lesson| open_lesson.solution().is_some()),
            Open | OpenByPath | ListUnsaved | Save | SaveAs | Quit | Paste | RecordAgain | Dark
            | Motion | Show(_) | Help | About => true,
        }
    }

    /// Whether a switch is on, or `None` for an action that is not a switch.
    pub fn is_on(&self, action: Action) -> Option<bool> {
        Some(match action {
            Action::Use(tool) => self.editor.tool() == tool,
            Action::Snap => self.editor.snaps(),
            Action::Coordinates => self.screen.shows_coordinates,
            Action::StepBy(stride) => self.runs.stride() == stride && !self.runs.follows_listing(),
            Action::FollowListing => self.runs.follows_listing(),
            Action::Invariant => self.runs.shows_invariant(),
            Action::Reasons => self.screen.shows_reasons,
            Action::Predict => self.activity.practice().map(Practice::mode) == Some(Mode::Predict),
            Action::ByHand => self.activity.practice().map(Practice::mode) == Some(Mode::ByHand),
            Action::ModelAnswer => self.activity.practice().is_some_and(Practice::is_reviewing),
            Action::Arithmetic => self.screen.shows_arithmetic,
            Action::Follow => self.screen.follower.is_some(),
            Action::Stretch => self.screen.framing.stretched,
            Action::Dark => self.storage.settings().theme == Theme::Dark,
            Action::Sidebar => self.storage.settings().shows_sidebar,
            Action::Code => self.storage.settings().panels(self.screen.is_presenting).code,
            Action::State => self.storage.settings().panels(self.screen.is_presenting).state,
            Action::Labels => self.runs.names().has_labels(),
            Action::Motion => self.has_motion(),
            Action::Present => self.screen.is_presenting,
            Action::Show(tab) => self.activity.tab() == tab && !self.activity.is_welcome(),
            _ => return None,
        })
    }

    /// An action's label as things stand, such as "Undo moving points".
    pub fn label(&self, action: Action) -> String {
        let label = action.info().label;
        match (action, self.editor.changes()) {
            (Action::Undo, [Some(change), _]) | (Action::Redo, [_, Some(change)]) => {
                format!("{label} {change}")
            }
            (Action::Play, _) if self.runs.playback().is_playing() => "Pause".to_owned(),
            _ => label.to_owned(),
        }
    }
}
