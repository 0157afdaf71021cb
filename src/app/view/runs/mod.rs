//! The panels around a run.
//!
//! The [`algorithm_picker`] chooses the algorithm. The [`listing`], its [`variables`] and the data
//! [`structures`] show the current step, and the [`playback_bar`] and the [`timeline`] go to another.
//! [`reasons`] says why the algorithm works, and [`story`] says what happened to one point.

pub mod algorithm_picker;
pub mod listing;
pub mod playback_bar;
pub mod reasons;
pub mod sentence;
pub mod story;
pub mod structures;
pub mod timeline;
pub mod variables;
