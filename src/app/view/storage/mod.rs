//! What the user sees of the data folder. [`recover`] lists the copies of unsaved points.

pub mod recover;
