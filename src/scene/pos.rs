//! Positions on a page or a screen.

use std::hash::{Hash, Hasher};

/// A position in pixels from the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pos {
    pub x: f32,
    pub y: f32,
}

impl Pos {
    pub const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }

    pub fn moved(self, dx: f32, dy: f32) -> Self {
        Self::new(self.x + dx, self.y + dy)
    }

    /// How far it is from the nearest place on a segment.
    pub fn distance_to(self, [a, b]: [Self; 2]) -> f32 {
        let (dx, dy) = (b.x - a.x, b.y - a.y);
        let along = ((self.x - a.x) * dx + (self.y - a.y) * dy) / (dx * dx + dy * dy).max(1e-6);
        self.distance(a.moved(dx * along.clamp(0.0, 1.0), dy * along.clamp(0.0, 1.0)))
    }

    /// Whether it is in a convex polygon, whose corners may go round either way.
    pub fn is_inside(self, corners: &[Self]) -> bool {
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        let mut crosses =
            sides.map(|(a, b)| (b.x - a.x) * (self.y - a.y) - (b.y - a.y) * (self.x - a.x));
        crosses.clone().any(|cross| cross > 0.0) != crosses.any(|cross| cross < 0.0)
    }

    pub fn distance(self, other: Self) -> f32 {
        (self.x - other.x).hypot(self.y - other.y)
    }
}

impl Hash for Pos {
    fn hash<H: Hasher>(&self, state: &mut H) {
        [self.x.to_bits(), self.y.to_bits()].hash(state);
    }
}
