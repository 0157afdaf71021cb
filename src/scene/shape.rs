//! Shapes in the plane of the points, and the legend that explains them.

use super::{Motion, Role, Sentence};
use crate::geometry::{Id, Point};
use crate::sequence::Sequence;

/// Something drawn with the points.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A path through input points, which may be very many.
    Chain {
        ids: Sequence<Id>,
        closed: bool,
        role: Role,
        pen: Pen,
    },
    /// A short path through any positions.
    Path {
        through: Vec<Point>,
        closed: bool,
        role: Role,
        pen: Pen,
    },
    Arrow {
        from: Point,
        to: Point,
        role: Role,
    },
    /// The endless line through two positions, or only its part beyond `to`.
    Line {
        from: Point,
        to: Point,
        only_beyond: bool,
        role: Role,
    },
    /// A shaded area, made of convex pieces that do not overlap.
    Area {
        pieces: Vec<Vec<Point>>,
        role: Role,
        fill: Fill,
    },
    /// Everything that is left of all the directed lines `sides`. It reaches the edge of any view.
    Region {
        sides: Vec<[Point; 2]>,
        role: Role,
        fill: Fill,
    },
    /// A point drawn large, with its name.
    Marker {
        id: Id,
        role: Role,
    },
    /// What the algorithm calls a point, written beside it.
    Tag {
        id: Id,
        text: Sentence,
        role: Role,
    },
    /// Text centred on a position. It is left out if `room`, a width in the plane, is too small.
    Caption {
        at: Point,
        text: Sentence,
        role: Role,
        room: Option<f64>,
    },
}

/// A shape in a scene, with what is known of it from step to step.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawn {
    pub shape: Shape,
    /// Whether it shows a data structure, and not only what this step does. A structure recedes
    /// unless the sentence speaks of it.
    pub is_structure: bool,
    /// How it comes to its place. Without a motion, it appears when everything else is at rest.
    pub motion: Option<Motion>,
    /// The same shape at the places that it passes on its way here.
    pub via: Vec<Shape>,
}

impl From<Shape> for Drawn {
    fn from(shape: Shape) -> Self {
        Self { shape, is_structure: false, motion: None, via: Vec::new() }
    }
}

impl Drawn {
    /// A shape that stays from step to step.
    pub fn structure(shape: Shape) -> Self {
        Self { is_structure: true, ..shape.into() }
    }
}

impl Shape {
    pub fn role(&self) -> Role {
        match *self {
            Self::Chain { role, .. }
            | Self::Path { role, .. }
            | Self::Arrow { role, .. }
            | Self::Line { role, .. }
            | Self::Area { role, .. }
            | Self::Region { role, .. }
            | Self::Marker { role, .. }
            | Self::Tag { role, .. }
            | Self::Caption { role, .. } => role,
        }
    }

    /// Its role, and the form of a legend entry for it. Text and an empty shape need none.
    pub fn swatch(&self) -> Option<(Role, Swatch)> {
        Some(match *self {
            Self::Chain { ref ids, role, pen, .. } if ids.len() > 1 => (role, Swatch::Line(pen)),
            Self::Path { role, pen, .. } => (role, Swatch::Line(pen)),
            Self::Arrow { role, .. } | Self::Line { role, .. } => (role, Swatch::Line(Pen::Bold)),
            Self::Area { ref pieces, role, fill } if !pieces.is_empty() => {
                (role, Swatch::Area(fill))
            }
            Self::Region { role, fill, .. } => (role, Swatch::Area(fill)),
            Self::Marker { role, .. } => (role, Swatch::Dot),
            _ => return None,
        })
    }

    /// The outline of the input, read as a polygon.
    pub fn ring_of(points: usize) -> Self {
        let ids = (0..points).map(Id::new).collect();
        Self::Chain { ids, closed: true, role: Role::Guide, pen: Pen::Thin }
    }
}

/// How a line is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pen {
    Hair,
    Thin,
    Bold,
    Heavy,
    /// Thin, in short dashes.
    Dotted,
    /// Bold, in long dashes.
    Dashed,
}

impl Pen {
    /// The width in pixels, at scale 1.
    pub fn width(self) -> f32 {
        match self {
            Self::Hair => 0.7,
            Self::Thin | Self::Dotted => 1.4,
            Self::Dashed => 2.2,
            Self::Bold => 2.6,
            Self::Heavy => 3.6,
        }
    }

    /// The lengths of a dash and of a gap in pixels, at scale 1.
    pub fn dashes(self) -> Option<[f32; 2]> {
        match self {
            Self::Dotted => Some([3.0, 4.0]),
            Self::Dashed => Some([9.0, 6.0]),
            _ => None,
        }
    }
}

/// How an area is shaded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    Faint,
    Tint,
    Strong,
    Hatch,
}

/// An entry of the legend.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Key {
    pub role: Role,
    pub swatch: Swatch,
    pub text: &'static str,
}

/// The sample drawn beside a legend entry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Swatch {
    Dot,
    Line(Pen),
    Area(Fill),
}

impl Key {
    pub const fn dot(role: Role, text: &'static str) -> Self {
        Self { role, swatch: Swatch::Dot, text }
    }

    pub const fn line(role: Role, pen: Pen, text: &'static str) -> Self {
        Self { role, swatch: Swatch::Line(pen), text }
    }

    pub const fn area(role: Role, fill: Fill, text: &'static str) -> Self {
        Self { role, swatch: Swatch::Area(fill), text }
    }
}
