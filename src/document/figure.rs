//! The points being studied, and what was being done with them.

use crate::algorithms::Options;
use crate::algorithms::your_program::Transcript;
use crate::geometry::{Bounds, Kind, Labels, Point};
use crate::scene::Viewport;
use crate::trace::Bookmark;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// A point set or a polygon. Cloning shares the points.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    pub points: Arc<Vec<Point>>,
    pub kind: Kind,
    /// The names of the points, by their place in `points`.
    pub labels: Labels,
}

impl Figure {
    pub fn new(points: Vec<Point>, kind: Kind) -> Self {
        Self { points: Arc::new(points), kind, labels: Labels::default() }
    }

    /// Whether `other` is a clone of this figure, which takes no time to tell.
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.points, &other.points) && self.kind == other.kind
    }
}

/// Everything besides the figure that decides what is on the screen.
#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    /// The ID of a [`Runnable`](crate::algorithms::Runnable).
    pub algorithm: String,
    pub options: Options,
    pub step: Bookmark,
    /// The part of the plane in view, or `None` to fit the figure.
    pub view: Option<Framing>,
    /// What a user's own program did with the points.
    pub transcript: Option<Arc<Transcript>>,
    /// The race that is shown in place of the one run. `algorithm` is then the first in the race.
    pub race: Option<SavedRace>,
}

/// A moment of a race between algorithms.
#[derive(Clone, Debug, PartialEq)]
pub struct SavedRace {
    /// The algorithms' IDs.
    pub algorithms: Vec<String>,
    /// How much work each has been allowed to do, or `None` at the end of the race.
    pub work: Option<u64>,
}

/// A rectangle of the plane to keep in view, whatever the shape of the window.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Framing {
    pub centre: [f64; 2],
    /// Width and height, both positive.
    pub size: [f64; 2],
    /// Whether x and y are scaled separately, to fill the canvas.
    pub stretched: bool,
}

impl Framing {
    /// All of `points`, with a margin for their labels.
    pub fn around(points: &[Point]) -> Self {
        let bounds = Bounds::of(points.iter().copied());
        let stretched = Viewport::wants_stretch(bounds);
        // Stretched on to a square canvas, the extent is that of the points and the margin.
        let view = Viewport::fitting(bounds, true, [100.0; 2], 7.5);
        Self { centre: view.centre, size: view.extent(), stretched }
    }

    pub fn viewport(self, pixels: [f32; 2]) -> Viewport {
        Viewport::showing(self.centre, self.size, self.stretched, pixels)
    }

    /// Moved by some units of the plane.
    pub fn panned(self, by: [f64; 2]) -> Self {
        Self { centre: [0, 1].map(|k| (self.centre[k] + by[k]).clamp(-1e100, 1e100)), ..self }
    }

    /// Magnified about its centre, until neighbouring coordinates are far apart or all are in view.
    pub fn zoomed(self, factor: f64) -> Self {
        let size = self.size.map(|side| side / factor);
        let is_too_near = |k: usize| size[k] < (self.centre[k].abs() * 4e-15).max(1e-102);
        let is_too_far = size[0].max(size[1]) > 1e101;
        if if factor > 1.0 { is_too_near(0) || is_too_near(1) } else { is_too_far } {
            return self;
        }
        Self { size, ..self }
    }
}
