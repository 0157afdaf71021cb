//! Why a file could not be read, in words for the user.

use super::loaded::Preview;
use super::remark::{Remark, Remedy, Wording};
use crate::geometry::CoordinateError;
use crate::progress::Cancelled;
use std::{fmt, io};

/// A file could not be read. Shown as `NAME: line N: cause; what to do`, without any [`Remedy`].
#[derive(Clone, Debug, thiserror::Error)]
#[error("{name}: {problem}")]
pub struct ReadError {
    name: String,
    problem: Problem,
}

impl ReadError {
    /// The whole message, with its remedy.
    pub fn worded(&self, wording: Wording) -> String {
        self.problem.clone().within(&self.name).message.worded(wording)
    }

    /// Whether the user stopped the reading, so that there is nothing to report.
    pub fn is_cancelled(&self) -> bool {
        self.problem.is_cancelled()
    }

    /// The top of the table, when picking other columns could help.
    pub fn preview(&self) -> Option<&Preview> {
        self.problem.preview.as_deref()
    }
}

/// A [`ReadError`] that does not yet know the name of its file.
#[derive(Clone, Debug, thiserror::Error)]
pub(super) struct Problem {
    line: Option<u64>,
    message: Remark,
    preview: Option<Box<Preview>>,
    cancelled: bool,
}

impl Problem {
    pub fn new(cause: impl fmt::Display, remedy: impl fmt::Display) -> Self {
        Self::worded(format!("{cause}; {remedy}"))
    }

    /// A problem whose message already says what to do.
    pub fn worded(message: String) -> Self {
        Self { line: None, message: message.into(), preview: None, cancelled: false }
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled
    }

    /// Adds a choice that could also help.
    pub fn or(self, remedy: Remedy) -> Self {
        Self { message: self.message.offering(", or ", remedy), ..self }
    }

    /// A problem that only a choice can solve.
    pub fn needing(cause: impl fmt::Display, remedy: Remedy) -> Self {
        let problem = Self::worded(cause.to_string());
        Self { message: problem.message.offering("; ", remedy), ..problem }
    }

    /// The same problem, found in `place`: another file, or a row of a database.
    pub fn within(mut self, place: impl fmt::Display) -> Self {
        if let Some(line) = self.line.take().filter(|_| !self.cancelled) {
            self.message = self.message.within(format_args!("line {line}"));
        }
        Self { message: self.message.within(place), ..self }
    }

    /// Places the problem on a line, unless it already has one.
    pub fn at(mut self, line: u64) -> Self {
        self.line.get_or_insert(line);
        self
    }

    /// The same problem, where the user would not know what the line is a line of.
    pub fn without_line(self) -> Self {
        Self { line: None, ..self }
    }

    pub fn with_preview(mut self, preview: &Preview) -> Self {
        self.preview = (preview.headers.len() >= 2).then(|| Box::new(preview.clone()));
        self
    }

    pub fn in_file(self, name: &str) -> ReadError {
        ReadError { name: name.to_owned(), problem: self }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) if !self.cancelled => write!(f, "line {line}: {}", self.message),
            _ => self.message.fmt(f),
        }
    }
}

impl From<Cancelled> for Problem {
    fn from(cancelled: Cancelled) -> Self {
        Self { cancelled: true, ..Self::worded(cancelled.to_string()) }
    }
}

impl From<CoordinateError> for Problem {
    fn from(error: CoordinateError) -> Self {
        Self::worded(error.to_string())
    }
}

/// Our own `Read` adapters send a problem up through a parser inside an `io::Error`.
impl From<Problem> for io::Error {
    fn from(problem: Problem) -> Self {
        Self::other(problem)
    }
}

impl From<&io::Error> for Problem {
    fn from(error: &io::Error) -> Self {
        if let Some(problem) = error.get_ref().and_then(|inner| inner.downcast_ref::<Self>()) {
            return problem.clone();
        }
        match error.kind() {
            io::ErrorKind::NotFound => Self::new("there is no such file", "check the path"),
            io::ErrorKind::IsADirectory => Self::new("this is a folder", "name a file in it"),
            _ => Self::new(error, "check that the file can be read"),
        }
    }
}

impl From<io::Error> for Problem {
    fn from(error: io::Error) -> Self {
        Self::from(&error)
    }
}

/// The user's text, shortened and made safe to print.
pub(super) fn excerpt(text: &str, most: usize) -> String {
    let mut letters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut shown: String = letters.by_ref().take(most).collect();
    if letters.next().is_some() {
        shown.push('…');
    }
    shown
}

/// The user's text as a message cites it.
pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", excerpt(text.trim(), 40))
}

/// "1 row" or "2 rows".
pub(super) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
