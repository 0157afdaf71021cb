//! The ordered hull's events. Places in H count from 1, as in the paper.

use super::listing as line;
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, List, choice, events};
use std::sync::Arc;

/// The corners in clockwise order, with the paper's region numbers.
pub const CORNERS: [&str; 4] = ["corner IV", "corner III", "corner II", "corner I"];

choice! {
    /// Where V is along the corner, compared with Hr.
    Position { First, Level, Past, Before }
}

choice! {
    /// Why V is tested against an edge of H.
    Purpose { LastEdgePast, LastEdgeBefore, Slab, S1, S2, Tie }
}

events! {
    Oriented "oriented" { ring: List, reversed: bool } => EventInfo::phase(line::REVERSE, "orient"),
    Extremes "extremes" { m: Arc<[Id; 8]> } => EventInfo::phase(line::CHORDS, "extremes"),
    Collecting "collecting" {} => EventInfo::phase(line::COLLECT, "candidates"),
    ChordTest "chord-test" { v: Id, corner: u8, turn: Turn } => EventInfo::test(line::IF_OUTSIDE),
    ConvexTest "convex-test" { previous: Id, v: Id, next: Id, turn: Turn } => EventInfo::test(line::IF_CONVEX),
    Candidate "candidate" { v: Id, corner: u8 } => EventInfo::step(line::ACCEPT),
    /// `corner` is the one chord that a polygon's vertex was tested against.
    NoCandidate "no-candidate" { v: Id, corner: Option<u8>, reflex: bool } => EventInfo::step(match corner {
        Some(_) => line::PASS_VERTEX,
        None => line::PASS_POINT,
    }),
    Corner "corner" { corner: u8, candidates: List } => EventInfo::phase(line::BEGIN, CORNERS[usize::from(*corner)]),
    Taken "taken" { v: Id, position: Position } => EventInfo::step(match position {
        Position::First => line::CASE_1,
        Position::Level => line::CASE_2,
        Position::Past | Position::Before => line::CASE_3,
    }).within(),
    EdgeTest "edge-test" { v: Id, k: u32, turn: Turn, purpose: Purpose } => match purpose {
        Purpose::LastEdgePast => EventInfo::test(line::IF_HIDES_END),
        Purpose::LastEdgeBefore => EventInfo::test(line::CASE_4),
        Purpose::Slab => EventInfo::test(line::IF_HIDDEN),
        Purpose::S1 => EventInfo::test(line::FIND_S1).within(),
        Purpose::S2 => EventInfo::test(line::FIND_S2),
        Purpose::Tie => EventInfo::test(line::ISAR_TIE),
    },
    ClosingTest "closing-test" { v: Id, turn: Turn } => EventInfo::test(line::IF_APPENDS),
    /// Case 4: whether W, the old Hr, stays after V.
    KeepTest "keep-test" { v: Id, w: Id, turn: Turn } => EventInfo::test(line::IF_W_STAYS),
    SlabProbe "slab-probe" { v: Id, low: u32, high: u32, k: u32, past: bool } => EventInfo::test(line::SLAB_PROBE),
    Lookup "lookup" { v: Id, j: u32, s1: Option<Turn>, s2: Turn } => EventInfo::step(line::TABLE).within(),
    SarProbe "sar-probe" { v: Id, low: u32, high: u32, k: u32, turn: Turn } => EventInfo::test(line::SAR_PROBE),
    SarFound "sar-found" { v: Id, m: u32 } => EventInfo::step(line::SAR_RETURN),
    IsarProbe "isar-probe" { v: Id, low: u32, high: u32, k: u32, turn: Turn } => EventInfo::test(line::ISAR_PROBE),
    IsarFound "isar-found" { v: Id, n: u32, t: bool } => EventInfo::step(line::ISAR_RETURN),
    /// V is hidden by the edge from Hk to the next vertex of the Active-Polyline.
    Rejected "rejected" { v: Id, k: u32, case: u8 } => EventInfo::step(match case {
        2 => line::REJECT_2,
        3 => line::REJECT_3,
        _ => line::REJECT_5,
    }),
    RejectedUntested "published-reject" { v: Id } => EventInfo::step(line::REJECT_UNTESTED),
    /// V replaces everything strictly between Hm and H`next`.
    Spliced "spliced" { v: Id, m: u32, next: u32, case: u8 } => EventInfo::step(line::SPLICE),
    CornerEnds "corner-ends" {} => EventInfo::step(line::CLOSE),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}
