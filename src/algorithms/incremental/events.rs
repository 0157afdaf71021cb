//! The events of the incremental algorithm.

use super::listing as line;
use crate::geometry::{Id, Turn};
use crate::scene::LineName;
use crate::trace::{EventInfo, List, choice, events};

choice! {
    /// Why an edge is looked at.
    Stride { Anchor, Wedge, Forwards, Backwards }
}

impl Stride {
    /// The line that tests the edge, and the one that runs if the edge must go.
    fn lines(self) -> [LineName; 2] {
        match self {
            Self::Anchor => [line::SEES_FIRST, line::FOUND_FIRST],
            Self::Wedge => [line::SEES_ACROSS, line::FOUND_ACROSS],
            Self::Forwards => [line::FORWARDS, line::AHEAD],
            Self::Backwards => [line::BACKWARDS, line::BEHIND],
        }
    }

    pub fn is_walk(self) -> bool {
        matches!(self, Self::Forwards | Self::Backwards)
    }
}

events! {
    /// The first two points, or the only one twice.
    Started "started" { ends: [Id; 2] } => EventInfo::phase(line::START, "first triangle"),
    /// `p` is on the line of the points so far, which now have these ends.
    Flat "degenerate" { p: Id, ends: [Id; 2], gone: Id } => EventInfo::step(line::STRETCH),
    Seeded "seeded" { triangle: [Id; 3] } => EventInfo::phase(line::TRIANGLE, "add points"),
    Taken "taken" { p: Id } => EventInfo::step(line::EACH),
    /// The edge starts at place `k` of the hull.
    EdgeTest "edge-test" { p: Id, edge: [Id; 2], turn: Turn, stride: Stride, k: u32 } => EventInfo::test(stride.lines()[0]),
    /// The wedges between the two `bounds` are still possible before this test.
    WedgeTest "wedge-test" { p: Id, spoke: Id, turn: Turn, bounds: [Id; 2], mid: u32 } => match turn {
        Turn::Right => EventInfo::test(line::SPOKE).within(),
        _ => EventInfo::test(line::LATER),
    },
    Inside "inside" { p: Id, triangle: [Id; 3] } => EventInfo::step(line::DROP),
    Visible "visible" { p: Id, edge: [Id; 2], turn: Turn, stride: Stride, k: u32 } => EventInfo::step(stride.lines()[1]),
    Tangent "tangent" { p: Id, vertex: Id, stride: Stride } => EventInfo::step(stride.lines()[0]).within(),
    /// `p` replaces the vertices `hidden`, which follow the one at `place`.
    Spliced "spliced" { p: Id, place: u32, hidden: List } => EventInfo::step(line::SPLICE),
    /// Wrong signs say that `p` sees every edge.
    Surrounded "float-no-tangent" { p: Id } => EventInfo::step(line::AHEAD).within(),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}
