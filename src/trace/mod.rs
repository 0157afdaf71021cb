//! Running an algorithm under an observer, and replaying what it did.
//!
//! A [`Method`] is written once, generic over an [`Observer`], which makes its tests, counts the
//! lines of its listing and takes its [`Event`]s. A [`Runner`] picks the observer: silent, counting,
//! streaming or recording.
//!
//! Recording leaves a [`Trace`], with a `Recording` for each method of the run: its events, and
//! checkpoints of its [`Replay`], which rebuilds the data structures from events alone. The roles
//! of the points are a log of their own, in [`Marks`]. What the run found is an [`Outcome`].
//!
//! A [`Player`] stands at one step of a trace. For its scene, it replays from the checkpoint before
//! that step, and hands the replay a [`SceneBuilder`] to draw on. A step is saved as a [`Bookmark`].
//!
//! A [`Stride`] says which steps a move stops on. The guided one asks the replay for the [`Pace`] of
//! each event, and has it tell each [`Stretch`] of events in one sentence.

mod asking;
mod bookmark;
mod event;
mod guide;
mod json_lines;
mod line_counts;
mod marks;
mod observer;
mod outcome;
mod player;
mod race;
mod recorded_run;
mod recording;
mod replay;
mod rising_list;
mod runner;
mod scene_builder;
mod trace_line;
mod verdict;
mod worksheet_table;

pub use bookmark::{Bookmark, FIRST_RELEASE, Release};
pub use event::{Event, EventInfo, Level, List, Mentions, list};
pub(crate) use event::{choice, events};
pub use guide::{Pace, Stretch, Stride, Telling};
pub use json_lines::{write_stops, write_trace};
pub use marks::Marks;
pub use observer::{Arithmetic, Counts, Observer, Silent, Stop, WrongSign};
pub use outcome::{Candidates, Hull, Outcome};
pub use player::Player;
pub use race::Standing;
pub use recorded_run::{Fate, Trace};
pub use replay::Replay;
pub use runner::{Method, Runner};
pub use scene_builder::{SceneBuilder, side_of};
pub use verdict::Verdict;
pub use worksheet_table::WorksheetTable;
