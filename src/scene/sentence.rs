//! Text that knows which of its words stand for something in the scene.

use super::{Names, Role, text::grouped};
use crate::geometry::Id;
use std::cell::Cell;
use std::fmt::{self, Display, Write};
use std::ops::Range;

/// What some words of a sentence refer to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    Point(Id),
    /// The shapes and the panels that have this role.
    Shape(Role),
    /// The variable of the listing that has this name, and the panel that shows it.
    Variable(&'static str),
}

/// A sequence of plain words and of references to points, shapes and variables.
///
/// It is written with [`sentence!`], in the same way as `format!`. Each [`Id`] and each [`Phrase`]
/// among the arguments becomes a reference, and a sentence inside another keeps its own. Nothing
/// is found by searching the text, so a user's label is never mistaken for a point.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sentence {
    text: String,
    /// In order, and without overlaps.
    references: Vec<(Range<usize>, Subject)>,
}

/// Makes a [`Sentence`] from a format string and its arguments.
macro_rules! sentence {
    ($($format:tt)*) => { $crate::scene::Sentence::of(format_args!($($format)*)) };
}
pub(crate) use sentence;

impl Sentence {
    /// The sentence that `content` writes.
    pub fn of(content: impl Display) -> Self {
        let mut sentence = Self::default();
        sentence.push(content);
        sentence
    }

    /// All of `items`, with `between` between them.
    pub fn join(items: impl IntoIterator<Item = impl Display>, between: &str) -> Self {
        let mut sentence = Self::default();
        for (place, item) in items.into_iter().enumerate() {
            sentence.push(format_args!("{}{item}", if place == 0 { "" } else { between }));
        }
        sentence
    }

    /// Adds `content` at the end.
    pub fn push(&mut self, content: impl Display) {
        // Writing to memory cannot fail.
        _ = write!(self, "{content}");
    }

    /// The words alone.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    pub fn word_count(&self) -> usize {
        self.text.split_whitespace().count()
    }

    /// Whether some of its words refer to `subject`.
    pub fn speaks_of(&self, subject: Subject) -> bool {
        self.references.iter().any(|reference| reference.1 == subject)
    }

    /// What it refers to, in order.
    pub fn subjects(&self) -> impl Iterator<Item = Subject> {
        self.references.iter().map(|reference| reference.1)
    }

    /// The same words, with the plain ones referring to what is drawn in `role`.
    pub fn about(&self, role: Role) -> Self {
        let mut marked = Self::default();
        for (words, subject) in self.parts() {
            marked.push_part(words, subject.or(Some(Subject::Shape(role))));
        }
        marked
    }

    /// The same sentence, starting with a capital letter unless it starts with a point's name.
    pub fn capitalised(mut self) -> Self {
        let starts_with_a_name = matches!(self.parts().next(), Some((_, Some(Subject::Point(_)))));
        if let Some(first) = self.text.get_mut(..1).filter(|_| !starts_with_a_name) {
            first.make_ascii_uppercase();
        }
        self
    }

    /// The text from start to end, in pieces, each with what it refers to.
    pub fn parts(&self) -> impl Iterator<Item = (&str, Option<Subject>)> {
        let references =
            self.references.iter().map(|(span, subject)| (span.clone(), Some(*subject)));
        let mut done = 0;
        let parts = references.chain([(self.text.len()..self.text.len(), None)]).flat_map(
            move |(span, subject)| {
                let before = std::mem::replace(&mut done, span.end)..span.start;
                [(&self.text[before], None), (&self.text[span], subject)]
            },
        );
        parts.filter(|(words, _)| !words.is_empty())
    }

    /// The points that it speaks of, in order.
    pub fn points(&self) -> impl Iterator<Item = Id> {
        self.references.iter().filter_map(|(_, subject)| match *subject {
            Subject::Point(id) => Some(id),
            _ => None,
        })
    }

    /// The same sentence, with each point called by its name in `names`.
    pub fn named(&self, names: &Names) -> Self {
        let mut named = Self::default();
        for (words, subject) in self.parts() {
            match subject {
                Some(Subject::Point(id)) => named.push_part(&names.of(id), subject),
                _ => named.push_part(words, subject),
            }
        }
        named
    }

    /// The part before the first `mark` among its plain words, or else all of it.
    pub fn before(&self, mark: char) -> Self {
        let mut start = Self::default();
        for (words, subject) in self.parts() {
            let end = words.find(mark).filter(|_| subject.is_none());
            start.push_part(&words[..end.unwrap_or(words.len())], subject);
            if end.is_some() {
                break;
            }
        }
        start
    }

    /// The same words without the name of one point: "Pop p4" becomes "Pop".
    pub fn without(&self, id: Id) -> Self {
        let mut rest = Self::default();
        for (words, subject) in self.parts() {
            match subject == Some(Subject::Point(id)) {
                true => rest.text.truncate(rest.text.trim_end().len()),
                false => rest.push_part(words, subject),
            }
        }
        rest
    }

    /// Puts `new` in place of `old`, if the sentence ends with that.
    pub fn replace_ending(&mut self, old: &Self, new: &Self) {
        if let Some(kept) = self.text.strip_suffix(&old.text).map(str::len) {
            self.text.truncate(kept);
            self.references.retain(|(span, _)| span.end <= kept);
            self.push(new);
        }
    }

    fn push_part(&mut self, words: &str, subject: Option<Subject>) {
        let span = self.text.len()..self.text.len() + words.len();
        self.text.push_str(words);
        match (self.references.last_mut(), subject) {
            // One reference can be written in several pieces.
            (Some((last, same)), Some(subject)) if last.end == span.start && *same == subject => {
                last.end = span.end;
            }
            (_, subject) => self.references.extend(subject.map(|subject| (span, subject))),
        }
    }
}

/// "p1", "p1 and p2", "p1, p2 and p3", or the first few and how many more.
pub fn listed(items: impl IntoIterator<Item = impl Display>) -> Sentence {
    listed_up_to(8, items)
}

/// Like [`listed`], and whole for up to `most` items.
pub fn listed_up_to(most: usize, items: impl IntoIterator<Item = impl Display>) -> Sentence {
    // Few enough that "1 more" never stands in for a name.
    let shown_of_many = most * 2 / 3;
    let mut items = items.into_iter();
    let mut names = Vec::from_iter(items.by_ref().take(most).map(Sentence::of));
    if let rest @ 1.. = items.count() {
        names.truncate(shown_of_many);
        names.push(sentence!("{} more", grouped(rest + most - shown_of_many)));
    }
    match names.split_last() {
        None => "nothing".into(),
        Some((only, [])) => only.clone(),
        Some((last, others)) => sentence!("{} and {last}", Sentence::join(others, ", ")),
    }
}

thread_local! {
    /// What the words that are being written refer to. A formatter can carry only text, so this is
    /// how a reference reaches the sentence behind it. Any other writer takes no notice.
    static BEING_WRITTEN: Cell<Option<Subject>> = const { Cell::new(None) };
}

fn write_part(f: &mut fmt::Formatter<'_>, words: &str, subject: Option<Subject>) -> fmt::Result {
    BEING_WRITTEN.set(subject);
    let written = f.write_str(words);
    BEING_WRITTEN.set(None);
    written
}

impl Write for Sentence {
    fn write_str(&mut self, words: &str) -> fmt::Result {
        self.push_part(words, Id::being_written().map(Subject::Point).or(BEING_WRITTEN.get()));
        Ok(())
    }
}

impl Display for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.parts().try_for_each(|(words, subject)| write_part(f, words, subject))
    }
}

impl serde::Serialize for Sentence {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.text)
    }
}

impl From<&str> for Sentence {
    fn from(words: &str) -> Self {
        Self::of(words)
    }
}

/// Only tests may treat a sentence as a string without saying so, since that loses its references.
#[cfg(test)]
impl std::ops::Deref for Sentence {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

#[cfg(test)]
impl<Text: AsRef<str>> PartialEq<Text> for Sentence {
    fn eq(&self, other: &Text) -> bool {
        self.text == other.as_ref()
    }
}

/// Words that refer to a shape or to a variable, for use in a [`sentence!`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Phrase {
    words: &'static str,
    subject: Subject,
}

impl Phrase {
    /// `words` for what is drawn in `role`, such as "the triangle".
    pub const fn shape(words: &'static str, role: Role) -> Self {
        Self { words, subject: Subject::Shape(role) }
    }

    /// A variable of the listing.
    pub const fn variable(name: &'static str) -> Self {
        Self { words: name, subject: Subject::Variable(name) }
    }

    /// The same thing in other `words`, such as "the stack" for the variable S.
    pub const fn called(self, words: &'static str) -> Self {
        Self { words, ..self }
    }

    pub const fn subject(self) -> Subject {
        self.subject
    }
}

impl Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_part(f, self.words, Some(self.subject))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn references_come_from_the_arguments_and_never_from_the_words() {
        let (p, q) = (Id(0), Id(11));
        let (stack, s) = (Phrase::shape("the stack", Role::Chain), Phrase::variable("S"));
        let edge = sentence!("{p}→{q}");
        let whole = sentence!("{edge} is on {stack} {s}, and p2 is a word.");
        let expected = [
            ("p1", Some(Subject::Point(p))),
            ("→", None),
            ("p12", Some(Subject::Point(q))),
            (" is on ", None),
            ("the stack", Some(Subject::Shape(Role::Chain))),
            (" ", None),
            ("S", Some(Subject::Variable("S"))),
            (", and p2 is a word.", None),
        ];
        assert_eq!(Vec::from_iter(whole.parts()), expected);
        assert_eq!(Sentence::of(whole.to_string()).points().count(), 0);
    }

    #[test]
    fn lists_read_as_english() {
        assert_eq!(listed(1..=3), "1, 2 and 3");
        assert_eq!(listed(1..=6), "1, 2, 3, 4, 5 and 6");
        assert_eq!(listed(1..=9), "1, 2, 3, 4, 5 and 4 more");
    }

    #[test]
    fn a_label_that_looks_like_another_point_is_only_a_name() {
        let names = Names::new(&["p2", "JFK", "", "p1"].iter().collect(), 4);
        let named = Sentence::join((0..4).map(Id), ", ").named(&names);
        assert_eq!(named, "p2, JFK, p3, p1");
        assert_eq!(named.named(&names), named);
        assert_eq!(named.named(&Names::default()), "p1, p2, p3, p4");
    }
}
