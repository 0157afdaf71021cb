//! The table that a run fills in on paper.

use crate::geometry::Id;
use crate::scene::Names;

/// How a method is worked on paper.
#[derive(Debug)]
pub struct WorksheetTable {
    /// What to do and to write down, in a sentence or two.
    pub task: &'static str,
    /// The rules that matter, ties included: with the task, all that is needed to fill the table in.
    pub rules: &'static [&'static str],
    pub columns: &'static [&'static str],
    /// How many of the first columns are filled in for the student, since they are routine.
    pub given: usize,
    /// Whether the number of rows is part of the answer, so that a blank table needs spare ones.
    pub is_open_ended: bool,
}

impl WorksheetTable {
    /// The task or a rule, with the name of the first point where it says `{first}`.
    pub fn wording(text: &str, names: &Names) -> String {
        text.replace("{first}", &names.of(Id::new(0)))
    }
}
