//! The events of Bhattacharya and Sen's algorithm.

use super::listing as line;
use crate::algorithms::common::halves::Half;
use crate::geometry::{Id, Turn};
use crate::scene::LineName;
use crate::trace::{EventInfo, List, events};

/// The line that tests a pair for a dent.
fn dent_test(is_before_m: bool) -> LineName {
    if is_before_m { line::TEST_Q } else { line::TEST_P }
}

events! {
    Started "started" { ends: [Id; 2], on_line: List } => EventInfo::phase(line::ENDS, "extremes").within(),
    Half "half" { half: Half, points: List } => EventInfo::phase([line::UPPER, line::LOWER][*half as usize], half.title()),
    Edge "edge" { ends: [Id; 2], depth: u32 } => EventInfo::step(line::EMPTY).within(),
    Gap "gap" { ends: [Id; 2], points: List, depth: u32 } => EventInfo::step(line::POP).within(),
    Single "single" { m: Id } => EventInfo::step(line::SINGLE).within(),
    Copies "degenerate-copies" { copies: List } => EventInfo::step(line::PAIR_REPEATS).within(),
    Paired "paired" { pairs: List, slope: [Id; 2] } => EventInfo::step(line::PICK),
    Vertex "vertex" { m: Id } => EventInfo::step(line::VERTEX),
    /// `corner` is a pair and M, in clockwise order.
    Tested "tested" { corner: [Id; 3], turn: Turn, is_before_m: bool } => EventInfo::test(dent_test(*is_before_m)),
    Pruned "pruned" { corner: [Id; 3], is_before_m: bool } => EventInfo::step(dent_test(*is_before_m)).within(),
    Dropped "dropped" { m: Id, points: List } => EventInfo::step(line::DROP).within(),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}
