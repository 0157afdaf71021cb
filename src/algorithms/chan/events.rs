//! The events of Chan's algorithm.

use super::listing as line;
use crate::algorithms::common::scan::{ScanEvent, ScanStep};
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, List, Observer, Stop, events};

events! {
    Guessed "guessed" { m: u32, points: u32 } => EventInfo::phase(line::CUT, "groups"),
    Grouped "grouped" { ring: List, dropped: List } => EventInfo::step(line::GROUP),
    Started "started" { start: Id } => EventInfo::phase(line::START, "wrap"),
    /// A search starts. `rising` says that the group's second corner beats its first.
    Opened "opened" { p: Id, group: u32, rising: bool } => EventInfo::test(line::OPEN).within().since(2),
    /// One halving, at place `mid`. `improves` says that `next`, the corner after `corner`, is the
    /// better of them.
    Probed "probed" { p: Id, group: u32, corner: Id, next: Id, improves: bool, is_ahead: bool, mid: u32, rising: bool } => match is_ahead {
        true => EventInfo::test(line::LATER).within(),
        false => EventInfo::test(line::EARLIER),
    },
    Tangent "tangent" { p: Id, group: u32, q: Id } => EventInfo::step(line::TOUCH),
    Tested "tested" { p: Id, best: Id, r: Id, turn: Turn, wins: bool } => EventInfo::test(line::CONTEST),
    Wrapped "wrapped" { p: Id, q: Id, closes: bool } => match closes {
        true => EventInfo::step(line::CLOSE).within(),
        false => EventInfo::step(line::ADVANCE),
    },
    TooSmall "too-small" {} => EventInfo::step(line::REPORT),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}

/// A group's hull is shown as one step, so its scans are only counted.
impl ScanEvent for Event {
    #[inline(always)]
    fn report(step: ScanStep, o: &mut impl Observer<Self>) -> Result<(), Stop> {
        o.ran(match step {
            ScanStep::Next => line::EACH,
            ScanStep::TooShort | ScanStep::Tested(..) => line::TEST,
            ScanStep::Popped(..) => line::POP,
            ScanStep::Pushed(_) => line::PUSH,
        });
        Ok(())
    }
}
