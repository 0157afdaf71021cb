//! Which parts of the window are open, and where the canvas looks.

use super::dialog::Dialog;

use crate::app::model::runs::follower::Follower;
use crate::document::Framing;

/// Independent switches, none of which is remembered from one start to the next.
pub struct Screen {
    /// The part of the plane that every canvas shows.
    pub framing: Framing,
    /// Present while the view follows the action.
    pub follower: Option<Follower>,
    pub dialog: Option<Dialog>,

    pub is_presenting: bool,
    /// Whether a presentation shows nothing, so that the audience looks at the speaker.
    pub is_blank: bool,
    pub shows_arithmetic: bool,
    pub shows_coordinates: bool,
    /// Whether the side panel says why the algorithm works.
    pub shows_reasons: bool,
}

impl Default for Screen {
    fn default() -> Self {
        Self {
            framing: Framing::around(&[]),
            follower: None,
            is_blank: false,
            dialog: None,

            is_presenting: false,
            shows_arithmetic: false,
            shows_coordinates: false,
            shows_reasons: false,
        }
    }
}
