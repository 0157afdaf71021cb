//! The code that an algorithm runs, by the kind of result that it gives.

use super::{Options, Store};
use crate::geometry::{Input, Point};
use crate::trace::{Candidates, Hull, Runner, Stop};

/// Runs one method, or a few in a row, on points in memory.
type InMemory<Found> = fn(&mut Runner, Input, &Options) -> Result<Found, Stop>;

/// Searches a store. Returns the sample that it was given followed by the candidates, and which
/// of those points the candidates are.
type InStore =
    fn(&mut Runner, &mut dyn Store, &[Point], &Options) -> Result<(Vec<Point>, Candidates), Stop>;

/// What an algorithm finds, and the function that finds it.
#[derive(Clone, Copy, Debug)]
pub enum Procedure {
    /// Finds the hull, counter-clockwise from any vertex.
    Hull(InMemory<Hull>),
    /// Finds candidates, which another algorithm then takes.
    Filter { in_memory: InMemory<Candidates>, in_store: Option<InStore> },
}
