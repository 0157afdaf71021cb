//! What surrounds every activity.
//!
//! A widget sends a [`command`]. An [`action`] is a command with a label and a key, for the menus. The
//! [`screen`] has the view, the switches and the open [`dialog`], and [`notices`] are the messages.

pub mod action;
pub mod command;
pub mod dialog;
pub mod notices;
pub mod screen;
