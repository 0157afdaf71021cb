//! The little that a replay says about motion. The frames are worked out in `motion`.

/// What a shape is from step to step, and how it travels.
///
/// A line, an arrow or a side of a region turns by angle, about an end that it keeps. A longer path
/// or an area is like an elastic band: the corners that it keeps stay, and the rest is pulled along.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Motion {
    key: ShapeKey,
    pub(super) slides: bool,
    /// Motions with a later stage wait for those with an earlier one.
    pub(super) stage: u8,
    /// Whether it is shown from the start when it has nowhere to come from.
    pub(super) sets_the_stage: bool,
}

/// Shapes in two scenes that have the same key are the same thing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct ShapeKey {
    name: &'static str,
    number: usize,
    /// Tells apart the shapes that are drawn together.
    part: usize,
}

impl Motion {
    /// For shapes that set a question without answering it. They appear first, and do not travel.
    pub const SETUP: Self = Self::of("").shown_first();

    /// For the thing with this name.
    pub const fn of(name: &'static str) -> Self {
        let key = ShapeKey { name, number: 0, part: 0 };
        Self { key, slides: false, stage: 0, sets_the_stage: false }
    }

    /// One of several things with the same name.
    pub const fn number(self, number: usize) -> Self {
        Self { key: ShapeKey { number, ..self.key }, ..self }
    }

    /// Each corner goes straight to the corner in the same place of the list.
    pub const fn sliding(self) -> Self {
        Self { slides: true, ..self }
    }

    /// It waits until the motions of earlier stages are over. The first stage is 0.
    pub const fn at_stage(self, stage: u8) -> Self {
        Self { stage, ..self }
    }

    /// Where the step before does not have it, it appears at the start and not at the end.
    pub const fn shown_first(self) -> Self {
        Self { sets_the_stage: true, ..self }
    }

    /// The motion of one of the shapes that are drawn together.
    pub const fn part(self, part: usize) -> Self {
        Self { key: ShapeKey { part, ..self.key }, ..self }
    }

    pub(super) fn is_same_thing(self, other: Self) -> bool {
        self.key == other.key && !self.key.name.is_empty()
    }
}
