//! The events of Kirkpatrick and Seidel's algorithm.

use super::listing as line;
use crate::algorithms::common::halves::Half;
use crate::geometry::{Id, Turn};
use crate::trace::{EventInfo, List, choice, events};

choice! {
    /// Which side of the wall a line touches the points on, in the order of the half.
    Touch { Before, Across, After }
}

events! {
    Started "started" { ends: [Id; 2], on_line: List } => EventInfo::phase(line::ENDS, "extremes").within(),
    Half "half" { half: Half, points: List } => EventInfo::phase([line::UPPER, line::LOWER][*half as usize], half.title()),
    Edge "edge" { ends: [Id; 2], depth: u32 } => EventInfo::step(line::EDGE),
    Gap "gap" { ends: [Id; 2], points: List, depth: u32 } => EventInfo::step(line::FILL).within(),
    /// The wall stands just after `median`.
    Wall "wall" { median: Id } => EventInfo::step(line::WALL),
    Copies "degenerate-copies" { copies: List } => EventInfo::step(line::PAIR_REPEATS).within(),
    Paired "paired" { pairs: List, slope: [Id; 2] } => EventInfo::step(line::SLOPE),
    Touched "touched" { at: [Id; 2], touch: Touch } => match touch {
        Touch::Across => EventInfo::step(line::ACROSS).within(),
        _ => EventInfo::step(line::TOUCH).within(),
    },
    /// `turn` is `Left` if the pair's slope is greater than K's.
    SlopeTest "slope-test" { pair: [Id; 2], turn: Turn, pruned: Option<Id>, touch: Touch } => match touch {
        Touch::Before => EventInfo::test(line::PRUNE_P).within(),
        _ => EventInfo::test(line::PRUNE_Q).within(),
    },
    Pruned "pruned" { points: List, remaining: u32 } => EventInfo::step(line::PRUNE).within(),
    Bridge "bridge" { ends: [Id; 2] } => EventInfo::step(line::BRIDGE).within(),
    Dropped "dropped" { bridge: [Id; 2], points: List } => EventInfo::step(line::DROP),
    Done "done" {} => EventInfo::phase(line::REPORT, "hull"),
}
