//! What every algorithm's events have in common.

use super::{FIRST_RELEASE, Release};
use crate::geometry::{Bounds, Id, Turn};
use crate::scene::LineName;
use crate::sequence::Sequence;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// How large an event is, from the coarsest to the finest.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    /// One of the few chapters of a run
    Phase,
    /// A change to the data structures
    Step,
    /// A single test
    Test,
}

/// What every event says of itself: above all, its level and its line of pseudocode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EventInfo {
    pub level: Level,
    pub line: LineName,
    /// A phase's name on the timeline.
    pub title: &'static str,
    /// Whether the event counts as a run of its line.
    pub runs_line: bool,
    /// The first release that had this kind of event.
    pub since: Release,
    /// Whether the event is a mistake, to be marked on the timeline.
    pub is_fault: bool,
}

impl EventInfo {
    /// Each phase is a checkpoint, so a run should have at most a few hundred.
    pub const fn phase(line: LineName, title: &'static str) -> Self {
        Self {
            level: Level::Phase,
            line,
            title,
            runs_line: true,
            since: FIRST_RELEASE,
            is_fault: false,
        }
    }

    pub const fn step(line: LineName) -> Self {
        Self { level: Level::Step, ..Self::phase(line, "") }
    }

    /// A test never changes the replay's state, so that a long run can be recorded without them.
    pub const fn test(line: LineName) -> Self {
        Self { level: Level::Test, ..Self::phase(line, "") }
    }

    /// For an event that is only part of its line's work, and so is not another run of it.
    pub const fn within(self) -> Self {
        Self { runs_line: false, ..self }
    }

    /// For an event that was added to a released algorithm, in `release`. A
    /// [`Bookmark`](super::Bookmark) counts each release's events apart.
    pub const fn since(self, release: Release) -> Self {
        Self { since: release, ..self }
    }

    /// For an event that is a mistake.
    pub const fn faulty(self) -> Self {
        Self { is_fault: true, ..self }
    }
}

/// Something that an algorithm did. Declared with the `events!` macro.
pub trait Event: Serialize + Mentions + Send + Sync + 'static {
    /// Every kind of event that the method has.
    const KINDS: &'static [&'static str];
    /// The names of each kind's fields.
    const FIELDS: &'static [&'static [&'static str]];

    /// The name used in `hullscope trace` and in lessons.
    fn kind(&self) -> &'static str;
    fn info(&self) -> EventInfo;
}

/// Whether an event, or a field of one, involves a point.
pub trait Mentions {
    fn mentions(&self, _id: Id) -> bool {
        false
    }
}

impl Mentions for Id {
    fn mentions(&self, id: Id) -> bool {
        *self == id
    }
}

impl<T: Mentions> Mentions for Option<T> {
    fn mentions(&self, id: Id) -> bool {
        self.iter().any(|item| item.mentions(id))
    }
}

impl<T: Mentions, const N: usize> Mentions for [T; N] {
    fn mentions(&self, id: Id) -> bool {
        self.iter().any(|item| item.mentions(id))
    }
}

impl<T: Mentions> Mentions for Arc<T> {
    fn mentions(&self, id: Id) -> bool {
        T::mentions(self, id)
    }
}

impl Mentions for Sequence<Id> {
    fn mentions(&self, id: Id) -> bool {
        self.iter().any(|item| item == id)
    }
}

impl Mentions for bool {}
impl Mentions for u8 {}
impl Mentions for u32 {}
impl Mentions for String {}
impl Mentions for Turn {}
impl Mentions for Bounds {}

/// Declares a small enum that events can carry.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident { $($(#[$each:meta])* $variant:ident),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
        #[serde(rename_all = "kebab-case")]
        pub enum $name {
            $($(#[$each])* $variant),+
        }

        impl $crate::trace::Mentions for $name {}
    };
}
pub(crate) use choice;

/// A list of points in an event. It is one pointer wide, which keeps all events small.
pub type List = Arc<Sequence<Id>>;

/// Makes a [`List`].
pub fn list(ids: impl IntoIterator<Item = Id>) -> List {
    Arc::new(ids.into_iter().collect())
}

/// Declares an algorithm's `Event` enum as a table: `Variant "kind" { fields } => info,`.
///
/// No field may be called `step`, `level`, `kind`, `line` or `text`, which every trace line has.
macro_rules! events {
    ($($(#[$doc:meta])* $name:ident $kind:literal { $($(#[$how:meta])* $field:ident: $type:ty),* $(,)? } => $info:expr,)+) => {
        /// What the method can do.
        #[derive(Clone, Debug, serde::Serialize)]
        #[serde(untagged)]
        pub enum Event {
            $($(#[$doc])* $name { $($(#[$how])* $field: $type),* },)+
        }

        impl $crate::trace::Event for Event {
            const KINDS: &'static [&'static str] = &[$($kind),+];
            const FIELDS: &'static [&'static [&'static str]] = &[$(&[$(stringify!($field)),*]),+];

            fn kind(&self) -> &'static str {
                match self {
                    $(Self::$name { .. } => $kind,)+
                }
            }

            #[allow(unused_variables, reason = "the info reads only the fields that it needs")]
            fn info(&self) -> $crate::trace::EventInfo {
                match self {
                    $(Self::$name { $($field),* } => $info,)+
                }
            }
        }

        impl $crate::trace::Mentions for Event {
            fn mentions(&self, id: $crate::geometry::Id) -> bool {
                match self {
                    $(Self::$name { $($field),* } => {
                        false $(|| $crate::trace::Mentions::mentions($field, id))*
                    })+
                }
            }
        }
    };
}
pub(crate) use events;

/// An event's fields as JSON.
pub(super) fn fields_of(event: &impl serde::Serialize) -> serde_json::Value {
    serde_json::to_value(event).unwrap_or_else(|error| {
        log::error!("cannot write an event as JSON: {error}");
        serde_json::Value::Null
    })
}
