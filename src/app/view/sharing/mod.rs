//! The dialogs that make something for other people: an [`export`] with its [`preview`], a
//! [`worksheet`] and a [`link`].

pub mod export;
pub mod link;
pub mod preview;
pub mod worksheet;
