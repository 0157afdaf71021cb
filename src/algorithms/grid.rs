//! The grid that rampart search lays over the bounding box.

use crate::algorithms::GridSize;
use crate::geometry::{self, Bounds, Point};
use serde::Serialize;
use std::{cmp::Ordering, fmt};

/// A cell, counted from 0 at the south-west corner.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Cell {
    pub column: u16,
    pub row: u16,
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.column, self.row)
    }
}

/// The values that a column or row holds: `from <= value < below`. The outermost have no bound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub from: Option<f64>,
    pub below: Option<f64>,
}

/// Cell borders, computed once so that queries, the fetch and the picture all agree exactly.
#[derive(Clone, Debug)]
pub struct Grid {
    pub size: GridSize,
    pub bounds: Bounds,
    x: Axis,
    y: Axis,
}

impl Grid {
    pub fn new(bounds: Bounds, size: GridSize) -> Self {
        let x = Axis::new(bounds.min.x, bounds.max.x, size.columns);
        let y = Axis::new(bounds.min.y, bounds.max.y, size.rows);
        Self { size, bounds, x, y }
    }

    pub fn cell_count(&self) -> usize {
        usize::from(self.size.columns) * usize::from(self.size.rows)
    }

    /// The place of `cell` in a table of all cells, row by row.
    #[inline]
    pub fn index(&self, cell: Cell) -> usize {
        usize::from(cell.row) * usize::from(self.size.columns) + usize::from(cell.column)
    }

    /// Every cell, in the order of [`Grid::index`].
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let GridSize { columns, rows } = self.size;
        (0..rows).flat_map(move |row| (0..columns).map(move |column| Cell { column, row }))
    }

    /// The one cell that holds `point`.
    #[inline]
    pub fn cell_of(&self, point: Point) -> Cell {
        self.cell_by(point, geometry::compare)
    }

    /// The same, with every comparison of a coordinate with a border made by `compare`.
    #[inline]
    pub fn cell_by(&self, point: Point, mut compare: impl FnMut(f64, f64) -> Ordering) -> Cell {
        let mut is_past = |value, border| compare(value, border).is_ge();
        let column = self.x.locate(point.x, &mut is_past);
        Cell { column, row: self.y.locate(point.y, &mut is_past) }
    }

    /// The cell `dx` columns east and `dy` rows north of `cell`, if it is on the grid.
    pub fn neighbour(&self, cell: Cell, dx: i16, dy: i16) -> Option<Cell> {
        let column = cell.column.checked_add_signed(dx).filter(|&c| c < self.size.columns)?;
        let row = cell.row.checked_add_signed(dy).filter(|&r| r < self.size.rows)?;
        Some(Cell { column, row })
    }

    /// The x values and the y values that `cell` holds.
    pub fn spans(&self, cell: Cell) -> [Span; 2] {
        [self.x.span(cell.column), self.y.span(cell.row)]
    }

    /// The box from the south-west corner of `first` to the north-east corner of `last`.
    pub fn outline(&self, first: Cell, last: Cell) -> Bounds {
        let corner = |column: u16, row: u16| Point {
            x: self.x.borders[usize::from(column)],
            y: self.y.borders[usize::from(row)],
        };
        Bounds { min: corner(first.column, first.row), max: corner(last.column + 1, last.row + 1) }
    }
}

#[derive(Clone, Debug)]
struct Axis {
    /// Both ends of the box, and the inner borders between them.
    borders: Vec<f64>,
    cells_per_unit: f64,
}

impl Axis {
    fn new(min: f64, max: f64, cells: u16) -> Self {
        let mut borders = vec![min];
        for k in 1..cells {
            let share = f64::from(k) / f64::from(cells);
            let previous = borders[borders.len() - 1];
            borders.push((min * (1.0 - share) + max * share).clamp(previous, max));
        }
        // Not min + cells * width, which can round to less than max and lose the extreme point.
        borders.push(max);
        Self { borders, cells_per_unit: f64::from(cells) / (max - min) }
    }

    /// The number of inner borders at or below `value`.
    #[inline]
    fn locate(&self, value: f64, mut is_past: impl FnMut(f64, f64) -> bool) -> u16 {
        // Arithmetic only guesses the cell. The stored borders decide.
        let guess = ((value - self.borders[0]) * self.cells_per_unit) as u16;
        match self.borders.get(usize::from(guess)..usize::from(guess) + 2) {
            Some(&[from, below]) if is_past(value, from) && !is_past(value, below) => guess,
            _ => self.borders[1..self.borders.len() - 1].partition_point(|&b| is_past(value, b))
                as u16,
        }
    }

    fn span(&self, cell: u16) -> Span {
        let cell = usize::from(cell);
        Span {
            from: (cell > 0).then(|| self.borders[cell]),
            below: (cell + 2 < self.borders.len()).then(|| self.borders[cell + 1]),
        }
    }
}
