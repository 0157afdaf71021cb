//! Ways to learn from the algorithms. Each works from a real run, and none of them draws.
//!
//! - A [`Quiz`] picks decisions from a trace, hides each outcome, and marks the student's guesses.
//! - A [`Lesson`] is a TOML file of [`Page`]s; ours are [`BUILT_IN`]. A page has points, an algorithm
//!   and a moment of its run, and may set a task that is checked against the trace of edited points.
//! - A [`Link`] puts a document, a page or a problem into a URL.
//! - [`worked_test`] writes out the cross product behind one orientation test.
//! - An [`experiments::Design`] says what to measure, and running it gives an
//!   [`experiments::Report`] of figures, charts and findings.

mod arithmetic;
pub mod experiments;
mod explanation;
mod lesson;
mod link;
pub mod packing;
mod problem;
mod quiz;
mod selection;
#[cfg(test)]
mod tests;

pub use arithmetic::worked_test;
pub use explanation::{explanation, passages};
pub use lesson::{BUILT_IN, Block, Emphasis, Goal, Lesson, Page, Task};
pub use link::{Link, LinkError};
pub use problem::{Problem, ProblemCode, ProblemSet, is_workable};
pub use quiz::{Mode, Moves, Quiz};
