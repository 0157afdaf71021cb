//! The dialogs about the user's own files.
//!
//! [`path`] asks for a typed path. [`columns`] and [`sets`] choose which part of a file to read.
//! [`replace`] asks before a save that would destroy something.

pub mod columns;
pub mod path;
pub mod replace;
pub mod sets;
