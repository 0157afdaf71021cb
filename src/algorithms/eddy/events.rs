//! The events of CONVEX. Lines run clockwise, so left is outside.

use super::listing as line;
use crate::geometry::{Id, Turn};
use crate::scene::LineName;
use crate::trace::{EventInfo, List, choice, events};

choice! {
    /// Which line a SPLIT partitions by.
    Pivot { Af, Pm, Mq }
}

choice! {
    /// How a point fares against the farthest so far on its side.
    Standing { Nearer, Farther, WinsTie, LosesTie, FirstWins }
}

/// The line that settles what becomes of a point.
fn deciding_line(turn: Turn, standing: Standing, has_rival: bool) -> LineName {
    match standing {
        Standing::FirstWins => line::FIRST_STAYS,
        Standing::WinsTie | Standing::LosesTie => line::TIE,
        Standing::Farther if has_rival => line::FARTHER,
        _ if turn == Turn::Left => line::IS_LEFT,
        _ => line::IS_RIGHT,
    }
}

events! {
    Started "started" { a: Id, f: Id } => EventInfo::phase(line::ENDS, "first SPLIT"),
    Split "split" { from: Id, to: Id, subset: List, pivot: Pivot } => EventInfo::step(match pivot {
        Pivot::Af => line::SPLIT_AF,
        Pivot::Pm => line::SPLIT_PM,
        Pivot::Mq => line::SPLIT_MQ,
    }),
    /// Where an extreme is wanted on the point's side, `rival` was it before and `best` is it now.
    Placed "placed" { p: Id, turn: Turn, best: Option<Id>, standing: Standing, nth: u32, pivot: Pivot, rival: Option<Id> }
        => EventInfo::test(deciding_line(*turn, *standing, rival.is_some())).within(),
    /// The sizes and extremes of the left and the right subset.
    SplitEnds "split-ends" { sizes: [u32; 2], extremes: [Option<Id>; 2], tied: bool, pivot: Pivot } => EventInfo::step(line::PARTED),
    Half "half" { upper: bool } => match upper {
        true => EventInfo::phase(line::UPPER, "upper half"),
        false => EventInfo::phase(line::LOWER, "lower half"),
    },
    Edge "edge" { p: Id, q: Id } => EventInfo::step(line::EDGE),
    /// `tie` is how the last contest went, if another point is as far as `m`.
    Vertex "vertex" { p: Id, m: Id, q: Id, subset: List, tie: Option<Standing> } => EventInfo::step(line::VERTEX),
    Dropped "dropped" { p: Id, m: Id, q: Id, points: List } => EventInfo::step(line::DROP),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}
