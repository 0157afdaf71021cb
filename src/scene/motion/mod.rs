//! The frames between two scenes.
//!
//! A replay gives a shape a [`Motion`](super::Motion). That names the shape, so that the same one is found in the
//! step before, and says how it travels. A [`Transition`] between two scenes then has three parts:
//!
//! 1. What belonged only to the earlier step fades out.
//! 2. The shapes with a motion travel, which [`morph`] works out. The panels' [`cells`] travel too.
//! 3. Everything is at rest, and the rest of the later step appears. So a verdict is never shown
//!    while something still moves.
//!
//! A frame depends only on the two scenes and on the time. Going back is the same transition, with
//! the time running from 1 to 0. The input points themselves never move.

mod cells;
mod labels;
mod morph;
#[cfg(test)]
mod tests;
mod transition;

pub use cells::{CellMove, Slot};
pub use transition::Transition;

/// How far each of the three parts of a transition has come, from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Instant {
    pub left: f32,
    /// It starts and ends gently.
    pub travelled: f32,
    pub arrived: f32,
}
