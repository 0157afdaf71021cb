//! The events of Sklansky's scan.

use super::listing as line;
use crate::algorithms::common::scan::scan_events;
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, List, events};

events! {
    Started "started" { ring: List, was_reversed: bool } => EventInfo::phase(line::ORIENT, "scan"),
    /// All the vertices are on one line, with these ends.
    Flat "degenerate" { ends: [Id; 2] } => EventInfo::step(line::ENDS),
    Tested "tested" { corner: [Id; 3], turn: Turn } => EventInfo::test(line::TEST),
    Popped "popped" { corner: [Id; 3], turn: Turn } => EventInfo::step(line::POP),
    Pushed "pushed" { q: Id } => EventInfo::step(line::PUSH),
    Done "done" {} => EventInfo::phase(line::REPORT, "result"),
}

scan_events!(Event);
