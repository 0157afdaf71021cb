//! The points being edited, their undo history, and generators of new ones.
//!
//! A [`Figure`] is a point set or a polygon, read from a file or made by a [`Generator`]. An [`Edit`]
//! changes it. Clones of a figure share their points until one is edited, so a [`History`] undoes by
//! keeping whole earlier states, and [`Figure::is`] tells at once whether anything has changed.
//!
//! A [`Setup`] is the rest of what a saved document holds: the algorithm, its step, and the
//! [`Framing`], which is the part of the plane in view.

mod edit;
mod figure;
mod following;
mod generate;
mod hard_inputs;
mod history;

pub use crate::geometry::Kind;
pub use edit::Edit;
pub use figure::{Figure, Framing, SavedRace, Setup};
pub use generate::Generator;
pub use hard_inputs::{hard_input, with_vertices};
pub use history::History;
