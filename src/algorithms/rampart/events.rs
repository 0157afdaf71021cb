//! The events of rampart search.

use super::listing as line;
use super::{Cell, GridSize, RowsRead};
use crate::geometry::Bounds;
use crate::trace::{EventInfo, List, Mentions, choice, events};
use serde::Serialize;
use std::sync::Arc;

/// The paper's five types of cell, in the order of their numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(into = "u8")]
pub enum CellType {
    Exterior,
    /// Rampart, found by a query.
    Corner,
    /// Rampart, marked without a query.
    Wall,
    Interior,
    Unjudged,
}

impl CellType {
    pub fn is_rampart(self) -> bool {
        matches!(self, Self::Corner | Self::Wall)
    }
}

impl From<CellType> for u8 {
    fn from(kind: CellType) -> Self {
        kind as Self
    }
}

choice! {
    /// A corner of the grid, from which the template slides in.
    Quadrant { NorthEast, SouthEast, SouthWest, NorthWest }
}

impl Quadrant {
    pub const ALL: [Self; 4] = [Self::NorthEast, Self::SouthEast, Self::SouthWest, Self::NorthWest];

    /// One step towards this corner, in columns and rows.
    pub fn towards(self) -> [i16; 2] {
        [[1, 1], [1, -1], [-1, -1], [-1, 1]][self as usize]
    }

    pub fn name(self) -> &'static str {
        ["north-east", "south-east", "south-west", "north-west"][self as usize]
    }

    /// The two sides that are scanned from this corner, in order.
    pub fn sides(self) -> [Side; 2] {
        use Side::*;
        [[East, North], [East, South], [South, West], [West, North]][self as usize]
    }

    /// The cell `layer` columns and rows in from this corner of a grid.
    pub fn inwards(self, layer: u16, size: GridSize) -> Cell {
        let [dx, dy] = self.towards();
        let count = |towards: i16, cells: u16| if towards > 0 { cells - 1 - layer } else { layer };
        Cell { column: count(dx, size.columns), row: count(dy, size.rows) }
    }
}

choice! {
    Side { East, South, West, North }
}

impl Side {
    pub const ALL: [Self; 4] = [Self::East, Self::South, Self::West, Self::North];

    pub fn name(self) -> &'static str {
        ["east", "south", "west", "north"][self as usize]
    }

    /// The corners from which this side is scanned, in order.
    pub fn ends(self) -> [Quadrant; 2] {
        use Quadrant::*;
        [
            [NorthEast, SouthEast],
            [SouthWest, SouthEast],
            [NorthWest, SouthWest],
            [NorthWest, NorthEast],
        ][self as usize]
    }

    /// One step outwards across this side.
    pub fn outwards(self) -> [i16; 2] {
        [[1, 0], [0, -1], [-1, 0], [0, 1]][self as usize]
    }

    /// Whether this side runs along a column.
    pub fn is_upright(self) -> bool {
        matches!(self, Self::East | Self::West)
    }

    /// One step along this side, away from the end `from`.
    pub fn along(self, from: Quadrant) -> [i16; 2] {
        let [dx, dy] = from.towards();
        if self.is_upright() { [0, -dy] } else { [-dx, 0] }
    }
}

/// The grid, and how its queries are answered.
#[derive(Clone, Debug, Serialize)]
pub struct LaidGrid {
    pub bounds: Bounds,
    pub size: GridSize,
    pub points: u64,
    pub access: String,
}

impl Mentions for Cell {}
impl Mentions for CellType {}
impl Mentions for LaidGrid {}
impl Mentions for RowsRead {}

events! {
    Laid "grid" { grid: Arc<LaidGrid>, published: bool } => EventInfo::phase(line::GRID, "grid"),
    Layer "layer" { layer: u32 } => EventInfo::phase(line::LAYER, "layer"),
    Scan "scan" { side: Side, from: Quadrant, cell: Cell } => EventInfo::test(line::START),
    Query "query" { cell: Cell, from: Quadrant, occupied: bool, sql: String } => EventInfo::step(line::QUERY),
    /// The template passes a cell that is already known to be empty.
    Passed "passed" { cell: Cell, from: Quadrant } => EventInfo::test(line::CLEAR).within(),
    /// The scan ends at `cell`, because of `blocker`: that cell itself, or a neighbour.
    Stopped "stopped" { cell: Cell, from: Quadrant, blocker: Cell, side: Side, published: bool } => match published {
        true => EventInfo::test(line::PRINTED_STOP).within(),
        false if cell == blocker => EventInfo::test(line::OCCUPIED).within(),
        false => EventInfo::test(line::BLOCKED).within(),
    },
    RanOff "degenerate-scan" { cell: Cell, from: Quadrant } => EventInfo::test(line::OFF).within(),
    Marking "marking" {} => EventInfo::phase(line::MARK, "mark"),
    /// `exterior` is a neighbour of type 0, if there is one.
    Marked "marked" { cell: Cell, kind_of_cell: CellType, exterior: Option<Cell> } => match kind_of_cell {
        CellType::Wall => EventInfo::step(line::WALL),
        _ => EventInfo::step(line::INTERIOR),
    },
    /// The printed search types a cell from its one outer neighbour.
    Inferred "published-mark" { cell: Cell, kind_of_cell: CellType, outer: Option<Cell> } => match kind_of_cell {
        CellType::Wall => EventInfo::step(line::PRINTED_WALL).within(),
        _ => EventInfo::step(line::PRINTED_INTERIOR).within(),
    },
    Fetched "fetched" {
        candidates: List,
        #[serde(skip_serializing_if = "Option::is_none")]
        rows: Option<Arc<RowsRead>>,
    } => EventInfo::phase(line::FETCH, "fetch"),
}
