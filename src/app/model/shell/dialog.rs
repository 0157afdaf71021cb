//! The questions that the window asks.

use crate::app::model::files::opening::{ColumnChoice, SetChoice};
use crate::app::model::files::path_purpose::PathPurpose;
use crate::app::model::files::saving::{Loss, SaveRequest};
use crate::app::model::sharing::export_plan::ExportPlan;
use crate::app::model::sharing::worksheet_plan::WorksheetPlan;
use crate::app::model::storage::{Trouble, UnsavedCopy};

/// A question that must be answered before anything else.
#[derive(Clone)]
pub enum Dialog {
    Path(PathPurpose, String),
    Columns(ColumnChoice),
    Sets(SetChoice),
    Export(ExportPlan),
    Worksheet(WorksheetPlan),
    /// Whether to go on with a save that would destroy something.
    Replace(Box<SaveRequest>, Loss),
    /// Which copy of unsaved points to bring back.
    Recover(Vec<UnsavedCopy>),
    /// The name to put on the student's record.
    Record(String),
    /// The site that a link is to lead to.
    Link(String),
    /// Text that the clipboard did not take, for the user to copy.
    CopyByHand(String),
    /// Whether to quit, although this work would be lost.
    Quit(Trouble),
    Help,
    About,
}
