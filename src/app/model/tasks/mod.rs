//! Work on other threads, so that the window never waits for it.
//!
//! A [`task`] is one result that is on its way. The [`background`] has the tasks that the user has
//! started, such as reading a file, and shows their progress.

pub mod background;
pub mod task;
