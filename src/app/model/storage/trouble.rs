//! What to tell the user while the data folder does not keep their work.

use super::writer::Item;

/// How the cause begins when the storage is full.
pub(super) const NO_ROOM: &str = "there is no room left";

/// What cannot be kept, and why.
#[derive(Clone, Debug, PartialEq)]
pub struct Trouble {
    /// Whether some unsaved points have no copy.
    pub has_points: bool,
    /// Whether the student's record cannot be written.
    pub has_answers: bool,
    /// Whether only the settings have failed.
    is_about_settings: bool,
    /// What the system said.
    cause: String,
}

impl Trouble {
    /// Sums up the writes that have failed, if any have.
    pub(super) fn of(failures: &[(Item, String)]) -> Option<Self> {
        let (first, cause) = failures.first()?;
        Some(Self {
            has_points: matches!(first, Item::Points(_)),
            has_answers: failures.iter().any(|(item, _)| *item == Item::Answers),
            is_about_settings: matches!(first, Item::Setting(_)),
            cause: cause.clone(),
        })
    }

    /// Whether discarding some unsaved points may end it.
    pub fn needs_room(&self) -> bool {
        self.cause.starts_with(NO_ROOM)
    }

    /// What is at stake.
    fn subject(&self) -> &'static str {
        match (self.has_points, self.has_answers) {
            (true, true) => "your points or your answers",
            (true, false) => "your unsaved points",
            (false, true) => "your answers",
            (false, false) if self.is_about_settings => "your settings",
            (false, false) => "your work",
        }
    }
}

impl std::fmt::Display for Trouble {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "Hullscope cannot keep {}: {}.", self.subject(), self.cause)
    }
}
