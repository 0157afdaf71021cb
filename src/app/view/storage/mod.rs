//! What the user sees of the data folder.
//!
//! [`recover`] lists the copies of unsaved points. [`trouble`] says that work cannot be kept.

pub mod recover;
pub mod trouble;
