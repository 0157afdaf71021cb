//! The events of Jarvis's march.

use super::listing as line;
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, events};

events! {
    Started "started" { start: Id } => EventInfo::phase(line::START, "wrap"),
    Guessed "guessed" { p: Id, best: Id } => EventInfo::test(line::GUESS),
    Tested "tested" { p: Id, best: Id, r: Id, turn: Turn, wins: bool } => EventInfo::test(line::CONTEST),
    Wrapped "wrapped" { p: Id, q: Id, closes: bool } => match closes {
        true => EventInfo::step(line::CLOSE).within(),
        false => EventInfo::step(line::ADVANCE),
    },
    /// Wrong signs have led to a vertex other than the first for a second time.
    Looped "float-loop" { p: Id, q: Id } => EventInfo::step(line::CLOSE).within(),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}
