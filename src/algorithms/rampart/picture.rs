//! How the grid and its cells are drawn.

use super::events::{CellType, Quadrant};
use super::state::State;
use super::{Cell, Grid};
use crate::geometry::{Bounds, Point};
use crate::scene::{Fill, Key, Motion, Pen, Phrase, Role, Sentence, Shape, Swatch};
use crate::trace::SceneBuilder;

/// The shading of types 0 to 3. A cell of type 4 is left blank.
pub const SHADES: [Key; 4] = [
    Key::area(Role::Guide, Fill::Tint, "exterior (type 0)"),
    Key::area(Role::Chain, Fill::Strong, "rampart (type 1 or 2)"),
    Key::area(Role::Chain, Fill::Tint, "rampart (type 1 or 2)"),
    Key::area(Role::GroupD, Fill::Tint, "interior (type 3)"),
];
/// Points are bright while the sentence speaks of them.
pub const A_POINT: Phrase = Phrase::shape("a point", Role::Plain);
pub const EXTERIOR: Phrase = Phrase::shape("exterior", Role::Guide);
pub const RAMPART: Phrase = Phrase::shape("rampart", Role::Chain);
pub const INTERIOR: Phrase = Phrase::shape("interior", Role::GroupD);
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
    for (pieces, key) in state.pieces(grid).into_iter().zip(SHADES) {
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
}

/// Outlines layer `k`, unless the grid is too small to have one.
pub fn outline_layer(grid: &Grid, k: u16, s: &mut SceneBuilder) {
    let count = grid.size.columns.min(grid.size.rows).div_ceil(2);
    let layers = (k.saturating_sub(1)..=k).filter(|_| k < count);
    s.moving_through(Motion::of("layer").sliding(), layers, |s, k| {
        let [low, high] =
            [Quadrant::SouthWest, Quadrant::NorthEast].map(|q| q.inwards(k, grid.size));
        s.outline(&grid.outline(low, high).corners(), Role::Region, Pen::Heavy);
    });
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
    s.with_own_axes();
    let numbered = |count: u16| {
        let stride = [1, 2, 5, 10, 20, 50].into_iter().find(|&s| count <= s * MOST_NUMBERED);
        (0..count).step_by(stride.unwrap_or(100).into())
    };
    let (left, below) =
        (bounds.min.x - bounds.width() * 0.035, bounds.min.y - bounds.height() * 0.045);
    let columns = numbered(size.columns)
        .map(|column| (column, Point { y: below, ..middle_of(grid, Cell { column, row: 0 }) }));
    let rows = numbered(size.rows)
        .map(|row| (row, Point { x: left, ..middle_of(grid, Cell { column: 0, row }) }));
    for (number, at) in columns.chain(rows) {
        s.add(Shape::Caption { at, text: Sentence::of(number), role: Role::Guide, room: None });
    }
}
