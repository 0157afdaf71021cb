//! The search, repaired so that its exterior is exactly what the detecting template can cover.

use super::castle::Castle;
use super::events::{CellType, Event, LaidGrid, Quadrant, Side};
use super::listing as line;
use super::source::Source;
use super::state::State;
use super::{Grid, GridSize, published};
use crate::algorithms::Options;
use crate::geometry::{Id, Input};
use crate::scene::Edition;
use crate::trace::{Method, Observer, Stop, list};
use std::sync::Arc;

pub struct RampartSearch<'a, S> {
    source: &'a mut S,
    size: GridSize,
    as_published: bool,
}

impl<'a, S: Source> RampartSearch<'a, S> {
    pub fn new(source: &'a mut S, options: &Options) -> Self {
        Self { source, size: options.grid, as_published: options.as_published }
    }

    /// The grid with every cell of type 4, unless there are no points.
    fn lay_grid(&mut self, o: &mut impl Observer<Event>) -> Result<Option<Castle<'_, S>>, Stop> {
        let (source, size, published) = (&mut *self.source, self.size, self.as_published);
        o.ran(line::BOX);
        let Some((bounds, points)) = source.extent(o)? else { return Ok(None) };
        o.ran(line::X_BORDERS);
        o.ran(line::Y_BORDERS);
        let grid = Grid::new(bounds, size);
        o.ran(line::COLUMN);
        o.ran(line::ROW);
        let access = source.prepare(&grid, o)?;
        o.ran(line::UNJUDGED);
        let types = vec![CellType::Unjudged; grid.cell_count()];
        let layout = LaidGrid { bounds, size, points, access };
        o.emit(|| Event::Laid { grid: Arc::new(layout), published })?;
        Ok(Some(Castle { grid, types, source }))
    }
}

impl<S: Source> Method for RampartSearch<'_, S> {
    type Replay = State;
    /// The candidate set.
    type Output = Vec<Id>;

    fn edition(&self) -> Edition {
        Edition { as_published: self.as_published, ..Edition::default() }
    }

    fn run(mut self, _: Input, o: &mut impl Observer<Event>) -> Result<Vec<Id>, Stop> {
        o.tally("cell_queries", 0);
        let (as_published, mut candidates) = (self.as_published, Vec::new());
        if let Some(mut castle) = self.lay_grid(o)? {
            if as_published {
                published::search(&mut castle, o)?;
            } else {
                clear_exterior(&mut castle, o)?;
                mark_rampart(&mut castle, o)?;
            }
            let wanted: Vec<bool> = castle.types.iter().map(|kind| kind.is_rampart()).collect();
            candidates = castle.source.fetch(&castle.grid, &wanted)?;
        }
        o.tally("candidates", candidates.len());
        let rows = self.source.rows_read().map(Arc::new);
        if let Some(rows) = &rows {
            o.tally("rows_read", rows.read as usize);
            o.tally("rows", rows.of as usize);
        }
        o.emit(|| Event::Fetched { candidates: list(candidates.iter().copied()), rows })?;
        Ok(candidates)
    }
}

/// For each cell, the corners from which it is clear.
type Clear = Vec<[bool; 4]>;

fn clear_exterior(
    castle: &mut Castle<impl Source>,
    o: &mut impl Observer<Event>,
) -> Result<(), Stop> {
    let mut clear = vec![[false; 4]; castle.grid.cell_count()];
    for k in 0..castle.breadth() {
        o.emit(|| Event::Layer { layer: k.into() })?;
        o.ran(line::STILL);
        let mut moved = false;
        for side in Side::ALL {
            o.ran(line::SIDES);
            for corner in side.ends() {
                o.ran(line::CALL);
                moved |= scan(castle, &mut clear, k, side, corner, o)?;
            }
        }
        o.ran(line::DONE);
        if !moved {
            break;
        }
    }
    Ok(())
}

/// SCAN: slides the template along a side, past the layer's end if it can. Says whether it moved.
fn scan(
    castle: &mut Castle<impl Source>,
    clear: &mut Clear,
    k: u16,
    side: Side,
    corner: Quadrant,
    o: &mut impl Observer<Event>,
) -> Result<bool, Stop> {
    let (mut cell, mut moved) = (corner.inwards(k, castle.grid.size), false);
    o.emit(|| Event::Scan { side, from: corner, cell })?;
    let [dx, dy] = corner.towards();
    loop {
        let stopped =
            |blocker| Event::Stopped { cell, from: corner, blocker, side, published: false };
        o.ran(line::BLOCKED);
        let neighbours = [[dx, 0], [0, dy]].map(|step| castle.step(cell, step));
        let is_clear = |other| clear[castle.grid.index(other)][corner as usize];
        if let Some(blocker) = neighbours.into_iter().flatten().find(|&other| !is_clear(other)) {
            o.emit(|| stopped(blocker))?;
            return Ok(moved);
        }
        o.ran(line::UNKNOWN);
        // A query's event tells its outcome too, so only a known cell needs one of its own.
        let is_known = castle.type_of(cell) != CellType::Unjudged;
        if !is_known {
            castle.ask(cell, corner, o)?;
        }
        o.ran(line::OCCUPIED);
        if castle.type_of(cell) == CellType::Corner {
            if is_known {
                o.emit(|| stopped(cell))?;
            }
            return Ok(moved);
        }
        o.ran(line::CLEAR);
        clear[castle.grid.index(cell)][corner as usize] = true;
        moved = true;
        if is_known {
            o.emit(|| Event::Passed { cell, from: corner })?;
        }
        o.ran(line::NEXT);
        let next = castle.step(cell, side.along(corner));
        o.ran(line::OFF);
        let Some(next) = next else {
            o.emit(|| Event::RanOff { cell, from: corner })?;
            return Ok(moved);
        };
        cell = next;
    }
}

/// Types the cells that were not asked about, by all eight neighbours. Four would lose vertices.
fn mark_rampart(
    castle: &mut Castle<impl Source>,
    o: &mut impl Observer<Event>,
) -> Result<(), Stop> {
    const AROUND: [[i16; 2]; 8] =
        [[1, 0], [0, -1], [-1, 0], [0, 1], [1, 1], [1, -1], [-1, -1], [-1, 1]];
    o.emit(|| Event::Marking {})?;
    for k in 0..castle.breadth().div_ceil(2) {
        o.ran(line::RINGS);
        for cell in castle.ring(k) {
            if castle.type_of(cell) == CellType::Unjudged {
                o.ran(line::EXPOSED);
                let mut around = AROUND.into_iter().filter_map(|step| castle.step(cell, step));
                let exterior = around.find(|&other| castle.type_of(other) == CellType::Exterior);
                let is_exposed = k == 0 || exterior.is_some();
                let kind_of_cell = if is_exposed { CellType::Wall } else { CellType::Interior };
                castle.set(cell, kind_of_cell);
                o.emit(|| Event::Marked { cell, kind_of_cell, exterior })?;
            }
        }
        o.ran(line::DEEP);
        if !castle.has_exterior(k) {
            break;
        }
    }
    Ok(())
}
