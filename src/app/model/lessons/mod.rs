//! Lessons, and the work that a student has done in them.
//!
//! The [`course`] has the lessons on offer, and the [`open_lesson`] is the one that is being read. The
//! [`record`] has the student's [`answers`], and [`hand_in`] writes it as text for a teacher.

pub mod answers;
pub mod course;
pub mod hand_in;
pub mod open_lesson;
pub mod record;
