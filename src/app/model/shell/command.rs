//! What widgets ask of the model, and what the model asks of the window.

use super::action::Action;
use super::dialog::Dialog;
use crate::algorithms::{Algorithm, Options};
use crate::app::model::files::opening::OpenRequest;
use crate::app::model::files::path_purpose::PathPurpose;
use crate::app::model::files::saving::SaveRequest;
use crate::app::model::points::document::Input;
use crate::app::model::points::editor::Recipe;
use crate::app::model::practice::Move;
use crate::document::{Edit, Framing};
use crate::export::Picture;
use crate::geometry::Id;
use crate::study::{Lesson, ProblemCode, experiments::Design};
use std::{collections::BTreeSet, path::PathBuf, sync::Arc};

/// What a widget asks for.
pub enum Command {
    Act(Action),
    /// With `continues`, one undo takes back this edit and the one before: they are one drag.
    Edit {
        edit: Edit,
        continues: bool,
    },
    Select(BTreeSet<Id>),
    Frame(Framing),
    SetAlgorithm(&'static Algorithm),
    SetOptions(Options),
    SetRecipe(Recipe),
    /// Goes to a step or, in Compare, to an amount of work.
    Seek(u64),
    RunToLine {
        line: usize,
        forwards: bool,
    },
    /// Folds or unfolds the line with this number.
    ToggleFold(usize),
    SetSpeed(usize),
    Move(Move),
    OpenProblem(ProblemCode),
    SetCompared(Vec<&'static Algorithm>),
    ExportPane(usize),
    SetDesign(Design),
    SetCheckForm(crate::app::model::CheckForm),
    StartLesson(Arc<Lesson>),
    /// Goes to a page or, past the last, to the tally.
    TurnTo(usize),
    ClearAnswers(Arc<Lesson>),
    /// Takes a file or a folder off the list of lessons.
    RemoveLessons(PathBuf),
    /// Saves the student's record under this name of theirs.
    SaveRecord(String),
    /// Answers a page's question with the choice at this place.
    PickChoice(usize),
    /// Steps or, in a lesson, may turn the page.
    Clicker {
        forwards: bool,
    },
    Open(OpenRequest),
    /// Opens the copy of unsaved points that has this ID.
    Recover(String),
    /// Deletes that copy.
    Discard(String),
    /// Goes on with a save that was asked about.
    Replace(Box<SaveRequest>),
    /// Asks for a path.
    Choose(PathPurpose),
    Chosen(PathPurpose, PathBuf),
    /// Puts text on the clipboard.
    CopyText(String),
    /// What came of an [`Effect`] that copies.
    Copied(Result<(), NotCopied>),
    /// Quits, although work will be lost.
    QuitAnyway,
    /// Copies a link that leads to the site at this address.
    CopyLink(String),
    /// Tells of something that the window itself could not do.
    #[cfg(target_family = "wasm")]
    Refuse(String),
    SetDialog(Option<Dialog>),
    DismissNotice(usize),
    CancelTask(usize),
    Resized([f32; 2]),
}

/// What the clipboard did not take.
pub enum NotCopied {
    /// This text.
    Text(String),
    /// A picture, for this reason.
    Picture(String),
}

/// What only the window can do.
pub enum Effect {
    CopyText(String),
    CopyPicture(Picture),
    AskForPaste,
    Quit,
}

impl From<Action> for Command {
    fn from(action: Action) -> Self {
        Self::Act(action)
    }
}

impl From<Edit> for Command {
    fn from(edit: Edit) -> Self {
        Self::Edit { edit, continues: false }
    }
}

impl From<Dialog> for Command {
    fn from(dialog: Dialog) -> Self {
        Self::SetDialog(Some(dialog))
    }
}

impl From<Input> for Command {
    fn from(input: Input) -> Self {
        Self::Open(OpenRequest::of(input))
    }
}
