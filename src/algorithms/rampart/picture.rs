//! How the grid, its cells and the detecting template are drawn.

use super::events::{CellType, Quadrant};
use super::state::State;
use super::{Cell, Grid};
use crate::geometry::{Bounds, Point};
use crate::scene::{Fill, Key, Pen, Role, Sentence, Shape, Swatch};
use crate::trace::SceneBuilder;

/// The shading of types 0 to 4.
pub const TYPES: [Key; 5] = [
    Key::area(Role::Guide, Fill::Tint, "0 exterior"),
    Key::area(Role::Chain, Fill::Strong, "1 rampart, asked"),
    Key::area(Role::Chain, Fill::Tint, "2 rampart, marked"),
    Key::area(Role::GroupD, Fill::Tint, "3 interior"),
    Key::area(Role::Region, Fill::Faint, "4 not judged"),
];
/// Finer grids have no room for lines between the cells, or for a number in each.
const MOST_RULED: u16 = 100;
/// How many columns, or rows, have their number written beside the grid.
const MOST_NUMBERED: u16 = 12;

pub fn corners_of(grid: &Grid, cell: Cell) -> [Point; 4] {
    grid.outline(cell, cell).corners()
}

pub fn middle_of(grid: &Grid, cell: Cell) -> Point {
    let Bounds { min, max } = grid.outline(cell, cell);
    Point { x: min.x.midpoint(max.x), y: min.y.midpoint(max.y) }
}

pub fn draw_grid(state: &State, grid: &Grid, s: &mut SceneBuilder) {
    for (pieces, key) in state.pieces(grid).into_iter().zip(TYPES) {
        if let Swatch::Area(fill) = key.swatch {
            s.add(Shape::Area { pieces, role: key.role, fill });
        }
    }
    s.outline(&grid.bounds.corners(), Role::Guide, Pen::Thin);
    number_columns_and_rows(grid, s);
    let (columns, rows) = (grid.size.columns, grid.size.rows);
    if columns.max(rows) <= MOST_RULED {
        rule(grid, s);
        write_types(state, grid, s);
    }
    if let Some(k) = state.layer.filter(|&k| 2 * k < columns.min(rows)) {
        let [low, high] =
            [Quadrant::SouthWest, Quadrant::NorthEast].map(|q| q.inwards(k, grid.size));
        s.outline(&grid.outline(low, high).corners(), Role::Guide, Pen::Dashed);
    }
}

fn rule(grid: &Grid, s: &mut SceneBuilder) {
    let last = Quadrant::NorthEast.inwards(0, grid.size);
    let upright = (1..=last.column).map(|column| (Cell { column, row: 0 }, 3));
    let level = (1..=last.row).map(|row| (Cell { column: 0, row }, 1));
    for (first, far_corner) in upright.chain(level) {
        let corners = grid.outline(first, last).corners();
        let through = vec![corners[0], corners[far_corner]];
        s.add(Shape::Path { through, closed: false, role: Role::Guide, pen: Pen::Hair });
    }
}

fn write_types(state: &State, grid: &Grid, s: &mut SceneBuilder) {
    for (cell, kind) in grid.cells().zip(state.types.iter()).filter(|c| c.1 != CellType::Unjudged) {
        let outline = grid.outline(cell, cell);
        let at = Point {
            x: outline.min.x + outline.width() * 0.24,
            y: outline.max.y - outline.height() * 0.28,
        };
        let (role, room) = (Role::Guide, Some(outline.width()));
        s.add(Shape::Caption { at, text: Sentence::of(u8::from(kind)), role, room });
    }
}

/// Writes the numbers by which the sentences name cells, below the grid and to its left.
fn number_columns_and_rows(grid: &Grid, s: &mut SceneBuilder) {
    let (bounds, size) = (grid.bounds, grid.size);
    if bounds.width() == 0.0 || bounds.height() == 0.0 {
        return;
    }
    let numbered = |count: u16| {
        let stride = [1, 2, 5, 10, 20, 50].into_iter().find(|&s| count <= s * MOST_NUMBERED);
        (0..count).step_by(stride.unwrap_or(100).into())
    };
    let (left, below) =
        (bounds.min.x - bounds.width() * 0.025, bounds.min.y - bounds.height() * 0.03);
    let columns = numbered(size.columns)
        .map(|column| (column, Point { y: below, ..middle_of(grid, Cell { column, row: 0 }) }));
    let rows = numbered(size.rows)
        .map(|row| (row, Point { x: left, ..middle_of(grid, Cell { column: 0, row }) }));
    for (number, at) in columns.chain(rows) {
        s.add(Shape::Caption { at, text: Sentence::of(number), role: Role::Guide, room: None });
    }
}

/// The detecting template, for one step of a scan.
pub struct Template<'a> {
    pub grid: &'a Grid,
    /// The corner of the grid that it comes from.
    pub from: Quadrant,
    /// The cell that it is to cover.
    pub cell: Cell,
}

impl Template<'_> {
    /// Outlines the cell's quadrant, which the template would have to cover.
    pub fn show_aim(&self, s: &mut SceneBuilder) {
        s.outline(&self.reaching(self.tip([false; 2])), Role::Second, Pen::Dashed);
    }

    /// Outlines and tints the cell's quadrant.
    pub fn show_quadrant(&self, s: &mut SceneBuilder) {
        s.area(&self.reaching(self.tip([false; 2])), Role::Second, Fill::Faint);
        self.show_aim(s);
    }

    /// Shows the template on the cell.
    pub fn show_covering(&self, s: &mut SceneBuilder) {
        self.show(self.tip([false; 2]), s);
    }

    /// Shows the template one step short of the cell, in a scan that began at `start`.
    pub fn show_short(&self, start: Cell, s: &mut SceneBuilder) {
        let is_short = [self.cell.row == start.row, self.cell.column == start.column];
        self.show(self.tip(is_short), s);
    }

    /// The inner corner of the hatched part, if it `is_short` of the cell in x and in y.
    fn tip(&self, is_short: [bool; 2]) -> Point {
        let (Bounds { min, max }, [dx, dy]) =
            (self.grid.outline(self.cell, self.cell), self.from.towards());
        Point {
            x: if (dx > 0) == is_short[0] { max.x } else { min.x },
            y: if (dy > 0) == is_short[1] { max.y } else { min.y },
        }
    }

    /// `position`, moved by some `cells` towards the template's corner of the grid.
    fn moved(&self, position: Point, cells: f64) -> Point {
        let (outline, [dx, dy]) = (self.grid.outline(self.cell, self.cell), self.from.towards());
        Point {
            x: position.x + cells * f64::from(dx) * outline.width(),
            y: position.y + cells * f64::from(dy) * outline.height(),
        }
    }

    /// The rectangle from `tip` to a little beyond the grid.
    fn reaching(&self, tip: Point) -> [Point; 4] {
        let far = self.moved(self.grid.bounds.corners()[[2, 1, 0, 3][self.from as usize]], 0.35);
        Bounds { min: far, max: far }.including(tip).corners()
    }

    fn show(&self, tip: Point, s: &mut SceneBuilder) {
        s.area(&self.reaching(tip), Role::Second, Fill::Hatch);
        s.outline(&self.reaching(tip), Role::Second, Pen::Bold);
        s.outline(&self.reaching(self.moved(tip, -1.0)), Role::Second, Pen::Dotted);
    }
}
