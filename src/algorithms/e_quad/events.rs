//! The events of e-Quad, up to the simple polygon.

use super::listing as line;
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, List, choice, events};

/// The roles of an e-Quad's corners, counter-clockwise. Cursors are numbered likewise.
pub const ROLES: [&str; 4] = ["Xmin", "Ymin", "Xmax", "Ymax"];
const CHAINS: [&str; 4] = ["chain 1", "chain 2", "chain 3", "chain 4"];

choice! {
    /// The two growing ends of a chain.
    End { Head, Tail }
}

/// The ends of an e-Quad's edge, counted from 0. They are its proper vertices for that sub-region.
pub fn ends_of<T: Copy>(corners: [T; 4], edge: usize) -> [T; 2] {
    [corners[edge], corners[(edge + 1) % 4]]
}

events! {
    FirstQuad "first-quad" { corners: [Id; 4] } => EventInfo::phase(line::FIRST, "first e-Quad"),
    EdgeTest "edge-test" { p: Id, edge: u8, turn: Turn, filtering: bool } => EventInfo::test(line::EDGE),
    /// `outside` is the edge of the first e-Quad that the point is outside, if any.
    Filtered "filtered" { p: Id, outside: Option<u8> } => EventInfo::step(line::SIFT).within(),
    Sorted "sorted" { by_x: List, by_y: List } => EventInfo::phase(line::SORT, "peel"),
    /// A cursor has reached a point that is still there, at `place` in its list.
    Met "met" { p: Id, cursor: u8, place: u32, kept: bool } => match kept {
        true => EventInfo::step(line::MEET).within(),
        false => EventInfo::step(line::DISCARD),
    },
    Quad "quad" { corners: [Id; 4] } => EventInfo::step(line::NEXT),
    Exhausted "exhausted" {} => EventInfo::step(line::EMPTY).within(),
    /// `region` counts from 0.
    Chain "chain" { region: u8 } => EventInfo::phase(line::START, CHAINS[usize::from(*region)]),
    ChainTest "chain-test" { from: Id, to: Id, c: Id, turn: Turn, quad: u32, end: End, published: bool } =>
        EventInfo::test(if *published { line::PRINTED_TEST } else { line::TEST }),
    Joined "joined" { c: Id, end: End, quad: u32, published: bool } =>
        EventInfo::step(if *published { line::PRINTED_JOIN } else { line::JOIN }),
    Refused "refused" { from: Id, to: Id, c: Id, quad: u32, published: bool } => EventInfo::step(line::REFUSE),
    Closed "closed" { published: bool } => EventInfo::phase(line::CLOSE, "polygon"),
}
