//! The user's own files.
//!
//! [`opening`] reads a file or pasted text. [`saving`] writes the points, and asks before it destroys
//! anything. A [`path_purpose`] says why the window is asking for a path.

pub mod opening;
pub mod path_purpose;
pub mod saving;
