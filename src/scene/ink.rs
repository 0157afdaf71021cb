//! The few things that a renderer must be able to paint, in pixels with y pointing down.

use super::{Pen, PointBins, Pos, Tone};

/// A colour and how much it covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Paint {
    pub tone: Tone,
    /// In percent.
    pub opacity: u8,
}

impl Paint {
    pub fn solid(tone: impl Into<Tone>) -> Self {
        Self::sheer(tone, 100)
    }

    pub fn sheer(tone: impl Into<Tone>, opacity: u8) -> Self {
        Self { tone: tone.into(), opacity }
    }
}

/// One mark on the page. Later ink covers earlier ink.
#[derive(Clone, Debug, PartialEq)]
pub enum Ink {
    /// An open path. The pen's width and dashes are multiplied by `scale`.
    Stroke {
        through: Vec<Pos>,
        pen: Pen,
        scale: f32,
        paint: Paint,
    },
    /// Convex pieces that do not overlap, to be filled as one shape, without seams.
    Area {
        pieces: Vec<Vec<Pos>>,
        paint: Paint,
    },
    /// A small convex shape with smooth edges: a marker, an arrowhead, a label's backing.
    Solid {
        corners: Vec<Pos>,
        paint: Paint,
    },
    Disc {
        centre: Pos,
        radius: f32,
        paint: Paint,
    },
    Ring {
        centre: Pos,
        radius: f32,
        width: f32,
        paint: Paint,
    },
    /// One line of text. `at` is the middle of its left edge; `size` is the font's em in pixels.
    Text {
        at: Pos,
        text: String,
        size: f32,
        paint: Paint,
    },
    /// Too many points to draw one by one.
    PointBins(PointBins),
}

impl Ink {
    /// Multiplies how much it covers by `strength`, which is from 0 to 1.
    pub fn fade(&mut self, strength: f32) {
        if let Self::Stroke { paint, .. }
        | Self::Area { paint, .. }
        | Self::Solid { paint, .. }
        | Self::Disc { paint, .. }
        | Self::Ring { paint, .. }
        | Self::Text { paint, .. } = self
        {
            // Paper hides what is under it, which it must still do for ink that only recedes.
            let strength =
                if paint.tone == Tone::Paper { (2.0 * strength).min(1.0) } else { strength };
            paint.opacity = (f32::from(paint.opacity) * strength).round() as u8;
        }
    }

    /// An upright rectangle.
    pub fn rectangle(top_left: Pos, width: f32, height: f32, paint: Paint) -> Self {
        let corners = [(0.0, 0.0), (width, 0.0), (width, height), (0.0, height)];
        Self::Solid { corners: corners.map(|(dx, dy)| top_left.moved(dx, dy)).to_vec(), paint }
    }
}
