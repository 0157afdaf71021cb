//! The hull algorithms and their catalogue.
//!
//! [`ALL`] lists each [`Algorithm`]. With its [`Options`] one becomes a [`Job`], which checks the
//! input, runs it under a `Runner` and starts the hull at its smallest point. A [`Runnable`] is a
//! job, or a user's own program, which is not in the catalogue. [`convex_hull`] is apart from them
//! all: it shows nothing, and is tuned for speed.
//!
//! Each algorithm is a folder. `listing.rs` has its pseudocode and terms, and `method.rs` is the
//! same procedure in Rust, line for line. `events.rs` lists what it reports, `replay.rs` turns that
//! into pictures and sentences, `exercises.rs` has its problems and its worksheet, and `mod.rs` has
//! its entry in the catalogue.

mod bhattacharya_sen;
mod brute_force;
mod catalogue;
mod chan;
mod common;
mod divide_and_conquer;
mod e_quad;
mod eddy;
mod entry;
mod error;
mod graham;
mod grid;
mod grid_size;
mod incremental;
mod jarvis;
mod job;
mod kirkpatrick_seidel;
mod mccallum_avis;
mod melkman;
mod monotone_chain;
mod options;
mod ordered_hull;
mod plain;
mod problem_recipe;
mod procedure;
pub mod rampart;
mod rings;
mod runnable;
mod sklansky;
mod store;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod worst_case;
pub mod your_program;

#[cfg(test)]
pub(crate) use catalogue::with_every_algorithm;
pub use catalogue::{ALL, GENTLEST, papers};
pub use entry::{Algorithm, Family, Traits};
pub use error::HullError;
pub use grid_size::GridSize;
pub use job::{Job, Source};
pub use options::Options;
pub use plain::{convex_hull, convex_hull_counted};
pub use problem_recipe::ProblemRecipe;
pub use procedure::Procedure;
pub use runnable::Runnable;
pub use store::Store;
pub use worst_case::HardInput;
