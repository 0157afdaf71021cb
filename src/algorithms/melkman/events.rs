//! The events of Melkman's algorithm.

use super::listing as line;
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, List, choice, events};

choice! {
    End { Top, Bottom }
}

impl End {
    pub fn name(self) -> &'static str {
        if self == Self::Top { "top" } else { "bottom" }
    }
}

events! {
    /// `published` says that a printed procedure made the polygon, which may then cross itself.
    Started "started" { ring: List, published: bool } => EventInfo::phase(line::START, "Melkman"),
    StartTest "start-test" { a: Id, b: Id, c: Id, turn: Turn } => EventInfo::test(line::BENDS),
    /// All the vertices are on one line, with these ends.
    Flat "degenerate" { ends: [Id; 2] } => EventInfo::step(line::ENDS),
    Seeded "seeded" { a: Id, b: Id, c: Id } => EventInfo::step(line::SEED),
    /// `popping` is false for the two tests that decide whether q is skipped.
    EndTest "end-test" { q: Id, end: End, turn: Turn, popping: bool } => match (popping, end) {
        (false, End::Top) => EventInfo::test(line::INSIDE),
        (false, End::Bottom) => EventInfo::test(line::INSIDE).within(),
        (true, End::Top) => EventInfo::test(line::TOP),
        (true, End::Bottom) => EventInfo::test(line::BOTTOM),
    },
    Skipped "skipped" { q: Id } => EventInfo::step(line::SKIP),
    Popped "popped" { q: Id, end: End, gone: Id } => match end {
        End::Top => EventInfo::step(line::POP_TOP),
        End::Bottom => EventInfo::step(line::POP_BOTTOM),
    },
    Pushed "pushed" { q: Id } => EventInfo::step(line::PUSH),
    Done "done" { flat: bool } => EventInfo::phase(if *flat { line::FLAT } else { line::REPORT }, "hull"),
}
