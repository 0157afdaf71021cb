//! The points on the canvas.
//!
//! A [`document`] is a figure, with its name and where it came from. A [`disk_file`] is the file that
//! it belongs to. The [`editor`] owns the document, with the tools, the selection and undo.

pub mod disk_file;
pub mod document;
pub mod editor;
