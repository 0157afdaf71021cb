//! How large a scene is drawn, and what is drawn with it.

/// Choices about how a scene is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    /// Multiplies type, strokes and markers.
    pub scale: f32,
    /// The side in pixels of a square of [`PointBins`](super::PointBins).
    pub grain: f32,
    /// Whether a close view has an inset of the whole.
    pub has_inset: bool,
    /// Multiplies type again.
    pub type_scale: f32,
    /// Whether there is a grid, with numbered axes.
    pub has_axes: bool,
    /// Whether points have their coordinates beside their names.
    pub has_coordinates: bool,
}

impl Look {
    pub fn scaled(scale: f32) -> Self {
        Self {
            scale,
            grain: 2.0,
            has_inset: false,
            type_scale: 1.0,
            has_axes: false,
            has_coordinates: false,
        }
    }

    /// All that multiplies type.
    pub fn lettering(self) -> f32 {
        self.scale * self.type_scale
    }
}
