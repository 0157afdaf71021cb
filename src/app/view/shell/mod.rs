//! What surrounds every activity.
//!
//! The [`menu`] and the [`keys`] send commands. The [`notices`] and the [`dialogs`], such as [`help`],
//! lie over the rest. [`desktop_window`] keeps the title and the size of the real window right.

pub mod desktop_window;
pub mod dialogs;
pub mod help;
pub mod keys;
pub mod menu;
pub mod notices;
