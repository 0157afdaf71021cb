//! What the user makes for other people.
//!
//! An [`export_plan`] describes a picture, slides or a web page, and a [`worksheet_plan`] describes
//! problems to work on paper. A dialog changes the plan, and then the plan writes the file.

pub mod export_plan;
pub mod worksheet_plan;
