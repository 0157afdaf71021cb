//! The events of McCallum–Avis.

use super::listing as line;
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, List, choice, events};

choice! {
    /// Where the next vertex is. The paper's R5 cannot be reached by a simple polygon.
    Region { R1, R2, R3, R4 }
}

choice! {
    Stack { A, T }
}

events! {
    Oriented "oriented" { ring: List, reversed: bool } => EventInfo::phase(line::REVERSE, "orient"),
    Cut "cut" { left: Id, right: Id } => EventInfo::step(line::ENDS).since(2),
    /// `path` is the paper's p1 … pn.
    Half "half" { path: List, upper: bool } => EventInfo::phase(line::BEGIN, if *upper { "upper half" } else { "lower half" }),
    BaselineTest "baseline-test" { q: Id, turn: Turn } => EventInfo::test(line::IF_LEFT),
    Skipped "skipped" { q: Id } => EventInfo::step(line::SKIP),
    Seeded "seeded" { q: Id } => EventInfo::step(line::FIRST_PUSH),
    /// The test u, against the edge on stack A's side of ja, or v, on T's side.
    RegionTest "region-test" { q: Id, side: Stack, turn: Turn } => EventInfo::test(match side {
        Stack::A => line::FIND_U,
        Stack::T => line::FIND_V,
    }),
    Classified "classified" { q: Id, region: Region, u: Turn, v: Turn } => EventInfo::step(match region {
        Region::R1 => line::IS_R1,
        Region::R2 => line::IS_R2,
        Region::R3 => line::IS_R3,
        Region::R4 => line::IS_R4,
    }).within(),
    Rejected "rejected" { q: Id } => EventInfo::step(line::REJECT),
    DiscardedJa "discarded-ja" { q: Id, ja: Id } => EventInfo::step(line::DISCARD),
    MovedToT "moved-to-t" { q: Id, ja: Id } => EventInfo::step(line::MOVE),
    BacktrackTest "backtrack-test" { q: Id, stack: Stack, turn: Turn, region: Region } => EventInfo::test(line::IF_CONVEX),
    Popped "popped" { q: Id, stack: Stack, top: Id, region: Region } => EventInfo::step(line::POP),
    Pushed "pushed" { q: Id } => EventInfo::step(line::PUSH),
    HalfDone "half-done" {} => EventInfo::step(line::CLOSE),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}
