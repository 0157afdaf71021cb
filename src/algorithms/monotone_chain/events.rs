//! The events of the monotone chain.

use super::listing as line;
use crate::algorithms::common::scan::scan_events;
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, List, events};

events! {
    Sorted "sorted" { order: List, copies: List } => EventInfo::phase(line::SORT, "sort"),
    Half "half" { upper: bool } => match upper {
        false => EventInfo::phase(line::LOWER, "lower hull"),
        true => EventInfo::phase(line::UPPER, "upper hull"),
    },
    Tested "tested" { corner: [Id; 3], turn: Turn } => EventInfo::test(line::TEST),
    Popped "popped" { corner: [Id; 3], turn: Turn } => EventInfo::step(line::POP),
    Pushed "pushed" { q: Id } => EventInfo::step(line::PUSH),
    Done "done" {} => EventInfo::phase(line::JOIN, "hull"),
}

scan_events!(Event);
