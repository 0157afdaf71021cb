//! The data structures of an algorithm, as panels. They can be long, so rows are made on demand.

use super::{Names, Phrase, Role, Sentence, Subject};
use crate::geometry::Id;
use crate::sequence::Sequence;
use std::fmt::{self, Display};
use std::sync::Arc;

/// One data structure, with its name.
#[derive(Clone, Debug, PartialEq)]
pub struct Panel {
    pub title: Sentence,
    pub body: Body,
    /// Whether it is a fixed table to look things up in, which is wanted only while a row is lit.
    pub is_reference: bool,
    /// Whether its rows have been taken out, because they would answer a question.
    pub is_hidden: bool,
    /// What a sentence calls it. A panel that has this is shown in a presentation too.
    pub subject: Option<Subject>,
}

/// What a panel holds.
#[derive(Clone)]
pub enum Body {
    Points {
        layout: Container,
        /// A stack or deque is listed from its bottom.
        ids: Sequence<Id>,
        role: Role,
        /// Names for some places, such as cursors. The last one is kept in view.
        tags: Vec<(usize, Sentence)>,
    },
    /// A table, or without `columns` a tree in preorder.
    Rows {
        columns: &'static [&'static str],
        len: usize,
        row: Arc<dyn Fn(usize) -> Row + Send + Sync>,
        /// The row to light and keep in view.
        current: Option<usize>,
    },
}

/// The kind of container that holds a panel's points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    Stack,
    /// A list or a deque.
    Strip,
    /// A list whose entries have the roles that their points have now.
    Roll,
}

/// A row of a table, or a node of a tree.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub cells: Vec<Sentence>,
    /// How many ancestors a tree node has.
    pub depth: usize,
    /// Shown as a marker before the row.
    pub role: Option<Role>,
    /// The point that hovering this row lights.
    pub point: Option<Id>,
}

impl Row {
    pub fn of(cells: impl IntoIterator<Item = impl Display>) -> Self {
        Self { cells: cells.into_iter().map(Sentence::of).collect(), ..Self::default() }
    }

    /// All its cells, as one line.
    pub fn line(&self) -> String {
        Sentence::join(&self.cells, " ").to_string()
    }
}

impl Panel {
    /// A stack, with its top marked.
    pub fn stack(title: impl Display, ids: &Sequence<Id>, role: Role) -> Self {
        Self::points(Sentence::of(title), Container::Stack, ids, role)
    }

    /// A list or a deque.
    pub fn strip(title: impl Display, ids: &Sequence<Id>, role: Role) -> Self {
        Self::points(Sentence::of(title), Container::Strip, ids, role)
    }

    /// A list that shows what has become of each of its points.
    pub fn roll(title: impl Display, ids: &Sequence<Id>) -> Self {
        Self::points(Sentence::of(title), Container::Roll, ids, Role::Plain)
    }

    fn points(title: Sentence, layout: Container, ids: &Sequence<Id>, role: Role) -> Self {
        Self {
            title,
            body: Body::Points { layout, ids: ids.clone(), role, tags: Vec::new() },
            is_reference: false,
            is_hidden: false,
            subject: None,
        }
    }

    /// See [`Panel::is_reference`].
    pub fn for_reference(self) -> Self {
        Self { is_reference: true, ..self }
    }

    /// See [`Panel::subject`].
    pub fn known_as(self, phrase: Phrase) -> Self {
        Self { subject: Some(phrase.subject()), ..self }
    }

    /// Names place `index` of a stack or strip, if it has that place.
    pub fn tagged(mut self, index: impl Into<Option<usize>>, text: impl Display) -> Self {
        if let (Body::Points { ids, tags, .. }, Some(index)) = (&mut self.body, index.into())
            && index < ids.len()
        {
            tags.push((index, Sentence::of(text)));
        }
        self
    }

    /// Puts `names` in place of the points' numbers in its text.
    pub(super) fn name_points(&mut self, names: &Names) {
        self.title = self.title.named(names);
        match &mut self.body {
            Body::Points { tags, .. } => tags.iter_mut().for_each(|tag| tag.1 = tag.1.named(names)),
            Body::Rows { row, .. } => {
                let (numbered, names) = (row.clone(), names.clone());
                *row = Arc::new(move |index| {
                    let row = numbered(index);
                    Row { cells: row.cells.iter().map(|cell| cell.named(&names)).collect(), ..row }
                });
            }
        }
    }

    /// A table with a row for each of `items`, or a tree if there are no `columns`.
    pub fn rows<T: Clone + Send + Sync + 'static>(
        title: impl Display,
        columns: &'static [&'static str],
        items: &Sequence<T>,
        current: Option<usize>,
        row: impl Fn(&T) -> Row + Send + Sync + 'static,
    ) -> Self {
        let (len, items) = (items.len(), items.clone());
        let row = Arc::new(move |index: usize| row(&items[index]));
        Self {
            title: Sentence::of(title),
            body: Body::Rows { columns, len, row, current },
            is_reference: false,
            is_hidden: false,
            subject: None,
        }
    }
}

impl fmt::Debug for Body {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Points { layout, ids, role, tags } => {
                (layout, ids.iter().collect::<Vec<_>>(), role, tags).fmt(f)
            }
            Self::Rows { columns, len, row, current } => {
                (columns, (0..*len).map(&**row).collect::<Vec<_>>(), current).fmt(f)
            }
        }
    }
}

impl PartialEq for Body {
    /// Rows are closures, so bodies are equal when they show the same.
    fn eq(&self, other: &Self) -> bool {
        format!("{self:?}") == format!("{other:?}")
    }
}
