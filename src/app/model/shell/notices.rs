//! The messages over the canvas.

use super::action::Action;

/// A message over the canvas.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub severity: Severity,
    /// What the user may want to do about it.
    pub offer: Option<Action>,
    expires: Option<f64>,
}

/// How a notice looks, and how long it stays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// Goes away by itself.
    Passing,
    Note,
    /// The result may not be what the user wanted: a reading was guessed, or names were dropped.
    Warning,
    Error,
}

impl Notice {
    pub fn new(severity: Severity, text: impl ToString) -> Self {
        Self { text: text.to_string(), severity, offer: None, expires: None }
    }

    pub fn offering(self, offer: impl Into<Option<Action>>) -> Self {
        Self { offer: offer.into(), ..self }
    }
}

/// The latest few notices, oldest first.
#[derive(Default)]
pub struct Notices(Vec<Notice>);

impl Notices {
    const MOST_SHOWN: usize = 3;

    pub fn iter(&self) -> impl Iterator<Item = &Notice> {
        self.0.iter()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(in crate::app) fn say(&mut self, notice: Notice) {
        if notice.severity == Severity::Error {
            log::info!("told the user: {}", notice.text);
        }
        self.0.retain(|old| old.text != notice.text && old.severity != Severity::Passing);
        self.0.push(notice);
        self.0.drain(..self.0.len().saturating_sub(Self::MOST_SHOWN));
    }

    /// Says that something has worked. An error that is still shown is then out of date.
    pub(in crate::app) fn success(&mut self, text: impl ToString) {
        self.clear_errors();
        self.confirm(text);
    }

    pub(in crate::app) fn clear_errors(&mut self) {
        self.0.retain(|notice| notice.severity != Severity::Error);
    }

    /// Says something that goes away by itself.
    pub(in crate::app) fn confirm(&mut self, text: impl ToString) {
        self.say(Notice::new(Severity::Passing, text));
    }

    pub(in crate::app) fn error(&mut self, text: impl ToString) {
        self.say(Notice::new(Severity::Error, text));
    }

    pub(in crate::app) fn dismiss(&mut self, place: usize) {
        if place < self.0.len() {
            self.0.remove(place);
        }
    }

    pub(in crate::app) fn clear(&mut self) {
        self.0.clear();
    }

    pub(in crate::app) fn clear_all_but_errors(&mut self) {
        self.0.retain(|notice| notice.severity == Severity::Error);
    }

    /// Removes passing notices that have had their time, and returns when the next will have.
    pub(in crate::app) fn expire(&mut self, now: f64) -> Option<f64> {
        self.0.retain(|notice| notice.expires.is_none_or(|time| time > now));
        let passing = self.0.iter_mut().find(|notice| notice.severity == Severity::Passing)?;
        Some(*passing.expires.get_or_insert(now + 2.0 + passing.text.len() as f64 / 20.0))
    }
}
