//! The run of a user's own program, replayed from its [`Transcript`] as if it were one of ours.
//!
//! Nothing here starts a program. The `check` module does that, and writes the
//! transcript. The method reads the [`moves`] that the program wrote down, [`review`]s them
//! against exact geometry, and reports them as events. It is not in the catalogue, since it cannot
//! run by itself.

mod events;
mod listing;
mod method;
mod moves;
mod replay;
mod review;
#[cfg(test)]
mod tests;
mod transcript;

pub use moves::{Move, numbers_in};
pub use transcript::{Collinear, Differences, Transcript};

use crate::geometry::{Input, Point, start_at_smallest};
use crate::trace::{Hull, Outcome, Runner, Stop, Trace};
use std::sync::Arc;

/// What a document calls it, in place of an algorithm's ID.
pub const ID: &str = "your-program";
pub const TITLE: &str = "Your program";
pub const SUMMARY: &str = "What your program did with these points";

/// The run that `transcript` records. A transcript of other points counts as none.
pub fn retell(
    transcript: Option<&Transcript>,
    mut runner: Runner,
    points: Arc<Vec<Point>>,
) -> Result<Trace, Stop> {
    let mut vertices = runner.run(method::Retell(transcript), Input::new(&points))?;
    start_at_smallest(&mut vertices, &points);
    let verdict = transcript.filter(|known| known.is_of(&points)).and_then(Transcript::verdict);
    Ok(runner.into_trace(points, vec![Outcome::Hull(Hull { vertices, verdict })]))
}
