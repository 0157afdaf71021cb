//! The tabs along the top of the window.

/// The views.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Explore,
    Compare,
    Experiments,
    Lessons,
    Check,
}
