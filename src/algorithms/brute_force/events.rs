//! The events of brute force.

use super::listing as line;
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, List, events};

events! {
    Copy "degenerate-copy" { copy: Id, of: Id } => EventInfo::step(line::DROP).within(),
    Started "started" { points: List } => EventInfo::phase(line::POINTS, "all pairs"),
    Tested "tested" { p: Id, q: Id, r: Id, turn: Turn, rejects: bool } => EventInfo::test(line::TEST),
    Rejected "rejected" { p: Id, q: Id, r: Id, turn: Turn } => EventInfo::step(line::REJECT),
    Edge "edge" { p: Id, q: Id } => EventInfo::step(line::EDGE),
    Edgeless "edgeless" { p: Id } => EventInfo::step(line::EDGELESS).within(),
    Linking "linking" {} => EventInfo::phase(line::LINK, "link"),
    Linked "linked" { p: Id, q: Id } => EventInfo::step(line::FOLLOW),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}
