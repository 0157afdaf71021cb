//! The layouts that put the panels of several features together.
//!
//! [`welcome`] is the first screen. [`explore`] shows one run, with the [`sidebar`], a lesson's page or
//! a practice beside it. [`compare`] shows several runs.

pub mod compare;
pub mod explore;
pub mod sidebar;
pub mod welcome;
