//! The events of Graham's scan.

use super::listing as line;
use crate::algorithms::common::scan::scan_events;
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, List, events};

events! {
    Started "started" { pivot: Id, others: List } => EventInfo::phase(line::PIVOT, "sort"),
    /// One comparison of the sort: `turn` is the side of pivot→a that b is on.
    Compared "compared" { a: Id, b: Id, turn: Turn, is_in_order: bool } => match turn {
        Turn::Straight => EventInfo::test(line::NEARER),
        _ => EventInfo::test(line::ANGLE),
    },
    /// A part of the list, from place `first` on, is now sorted.
    Merged "merged" { first: u32, run: List } => EventInfo::step(line::SORT).within().since(2),
    Sorted "sorted" { order: List } => EventInfo::phase(line::START, "scan"),
    Tested "tested" { corner: [Id; 3], turn: Turn } => EventInfo::test(line::TEST),
    Popped "popped" { corner: [Id; 3], turn: Turn } => EventInfo::step(line::POP),
    Pushed "pushed" { q: Id } => EventInfo::step(line::PUSH),
    /// All the points are at one place, and `copy` is the last of them.
    Twins "degenerate-copy" { copy: Id } => EventInfo::step(line::TWINS).within().since(2),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}

scan_events!(Event);
