//! The events of divide and conquer.

use super::listing as line;
use crate::algorithms::common::halves::Half;
use crate::geometry::{Id, Turn};
use crate::scene::LineName;
use crate::trace::{EventInfo, List, events};

/// Only the two halves of the whole set are phases. `start` is a place in the sorted order.
fn call(line: LineName, depth: u8, start: u32) -> EventInfo {
    match (depth, start) {
        (1, 0) => EventInfo::phase(line, "left half"),
        (1, _) => EventInfo::phase(line, "right half"),
        _ => EventInfo::step(line),
    }
}

events! {
    Sorted "sorted" { order: List, copies: List } => EventInfo::phase(line::SORT, "sort"),
    Cut "cut" { start: u32, size: u32, depth: u8 } => call(line::CUT, *depth, *start),
    /// `between` is the middle one of three points on a line.
    Leaf "leaf" { start: u32, depth: u8, ring: List, between: Option<Id> } => call(line::LEAF, *depth, *start),
    Merging "merging" { depth: u8 } => match depth {
        0 => EventInfo::phase(line::RECURSE, "last merge").within(),
        _ => EventInfo::step(line::RECURSE).within(),
    },
    Laid "laid" { half: Half, bridge: [Id; 2] } => EventInfo::step(line::LAY),
    /// `end` is the end of the bridge that may move to its neighbour `next`.
    Tested "tested" { half: Half, bridge: [Id; 2], end: Id, next: Id, turn: Turn }
        => EventInfo::test(if *end == bridge[0] { line::TEST_P } else { line::TEST_Q }).within(),
    Walked "walked" { half: Half, bridge: [Id; 2], from: Id, to: Id }
        => EventInfo::step(if *to == bridge[0] { line::MOVE_P } else { line::MOVE_Q }),
    Bridged "bridged" { half: Half, bridge: [Id; 2] } => EventInfo::step(line::JOINED),
    Merged "merged" { ring: List, dropped: List } => EventInfo::step(line::MERGED),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}
