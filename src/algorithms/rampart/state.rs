//! What rampart search knows of its cells, rebuilt from its events.

use super::events::{CellType, Event, Quadrant};
use super::source::IN_MEMORY;
use super::{Cell, Grid, RowsRead};
use crate::geometry::Point;
use crate::scene::{Sentence, sentence};
use crate::sequence::Sequence;
use std::sync::Arc;

#[derive(Clone, Default)]
pub struct State {
    pub grid: Option<Arc<Grid>>,
    pub is_published: bool,
    pub types: Sequence<CellType>,
    /// How many cells there are of each type.
    pub totals: [usize; 5],
    /// Each query, with its number and its answer.
    pub queries: Sequence<(usize, Cell, bool)>,
    /// The SQL of the latest query, if the points are in a store.
    pub statement: Option<String>,
    /// The cells that a query found occupied.
    corners: Sequence<Cell>,
    /// The layer that is being scanned.
    pub layer: Option<u16>,
    pub is_marking: bool,
    pub points: u64,
    pub kept: Option<usize>,
    pub rows: Option<RowsRead>,
}

impl State {
    pub fn update(&mut self, event: &Event) {
        match *event {
            Event::Laid { grid: ref layout, published } => {
                let grid = Grid::new(layout.bounds, layout.size);
                self.types = grid.cells().map(|_| CellType::Unjudged).collect();
                self.totals[CellType::Unjudged as usize] = grid.cell_count();
                (self.grid, self.points) = (Some(Arc::new(grid)), layout.points);
                self.is_published = published;
                self.statement = (layout.access != IN_MEMORY).then(String::new);
            }
            Event::Layer { layer } => self.layer = Some(layer as u16),
            Event::Query { cell, occupied, ref sql, .. } => {
                if let Some(statement) = &mut self.statement {
                    statement.clone_from(sql);
                }
                self.queries.push((self.queries.len() + 1, cell, occupied));
                self.retype(cell, if occupied { CellType::Corner } else { CellType::Exterior });
                if occupied {
                    self.corners.push(cell);
                }
            }
            Event::Marking {} => (self.layer, self.is_marking) = (None, true),
            Event::Marked { cell, kind_of_cell, .. }
            | Event::Inferred { cell, kind_of_cell, .. } => self.retype(cell, kind_of_cell),
            Event::Fetched { ref candidates, ref rows } => {
                self.rows = rows.as_deref().copied();
                (self.layer, self.kept) = (None, Some(candidates.len()))
            }
            _ => {}
        }
    }

    fn retype(&mut self, cell: Cell, kind: CellType) {
        let Some(grid) = &self.grid else { return };
        let was = std::mem::replace(self.types.get_mut(grid.index(cell)), kind);
        self.totals[was as usize] -= 1;
        self.totals[kind as usize] += 1;
    }

    /// The cells of each type, with neighbours in a row merged into one piece.
    pub fn pieces(&self, grid: &Grid) -> [Vec<Vec<Point>>; 5] {
        let mut pieces: [Vec<Vec<Point>>; 5] = Default::default();
        let types: Vec<CellType> = self.types.iter().collect();
        for (row, kinds) in (0..).zip(types.chunks(grid.size.columns.into())) {
            let mut column = 0;
            for run in kinds.chunk_by(|a, b| a == b) {
                let first = Cell { column, row };
                column += run.len() as u16;
                let outline = grid.outline(first, Cell { column: column - 1, row });
                pieces[run[0] as usize].push(outline.corners().to_vec());
            }
        }
        pieces
    }

    pub fn share_kept(&self, kept: usize) -> Sentence {
        sentence!("{:.1}%", 100.0 * kept as f64 / self.points.max(1) as f64)
    }

    /// The cell at which the scans of this layer from `corner` start.
    pub fn start(&self, grid: &Grid, corner: Quadrant) -> Cell {
        corner.inwards(self.layer.unwrap_or(0), grid.size)
    }

    /// The nearest cell that a query has found occupied, in the quadrant of `cell` towards a `corner`.
    pub fn occupied_in_quadrant(&self, cell: Cell, corner: Quadrant) -> Option<Cell> {
        let [dx, dy] = corner.towards();
        let within = self.corners.iter().filter(|other| {
            other.column.cmp(&cell.column) as i16 != -dx && other.row.cmp(&cell.row) as i16 != -dy
        });
        within.min_by_key(|other| other.column.abs_diff(cell.column) + other.row.abs_diff(cell.row))
    }
}
