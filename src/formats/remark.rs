//! What a reader tells the user. A choice that could help is data, because it is made with a flag
//! on the command line and in a dialog in the window, and each says so in its own words.

use std::fmt;

/// A choice that the user can make, to have a file read in another way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remedy {
    /// Say which columns hold x and y.
    Columns,
    /// Say which table of a database to read.
    Table,
    /// Say both, after being told the names of the tables.
    TableAndColumns,
    /// Say which of a file's sets of points to read.
    Set,
    /// Open the file as the lesson that it is.
    Lesson,
}

/// Puts a remedy as an instruction, such as "pick the columns".
pub type Wording = fn(Remedy) -> &'static str;

/// A note or the cause of an error, perhaps with a remedy. `Display` leaves the remedy out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    text: String,
    /// The remedy, and the words that lead from the text to it.
    offer: Option<(&'static str, Remedy)>,
    is_warning: bool,
}

impl Remark {
    /// A note that the points may not be the ones that the user meant: the file has two readings,
    /// something was guessed, or something seems to be missing.
    pub(super) fn warning(text: impl Into<String>) -> Self {
        Self { is_warning: true, ..text.into().into() }
    }

    /// Whether the user should check the points. It must look different from a plain note.
    pub fn is_warning(&self) -> bool {
        self.is_warning
    }

    /// Goes on with `lead`, such as ", or ", and then the remedy.
    pub(super) fn offering(self, lead: &'static str, remedy: Remedy) -> Self {
        Self { offer: Some((lead, remedy)), ..self }
    }

    /// The same remark, where its choice cannot be made.
    pub(super) fn without_remedy(self) -> Self {
        Self { offer: None, ..self }
    }

    /// The same remark, said of `place`.
    pub(super) fn within(self, place: impl fmt::Display) -> Self {
        Self { text: format!("{place}: {}", self.text), ..self }
    }

    /// The whole remark. A sentence keeps its full stop for the end.
    pub fn worded(&self, wording: Wording) -> String {
        let Some((lead, remedy)) = self.offer else { return self.text.clone() };
        let (text, stop) =
            self.text.strip_suffix('.').map_or((&*self.text, ""), |text| (text, "."));
        format!("{text}{lead}{}{stop}", wording(remedy))
    }
}

impl From<String> for Remark {
    fn from(text: String) -> Self {
        Self { text, offer: None, is_warning: false }
    }
}

impl From<&str> for Remark {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
