//! The detecting template, and how it slides. It is hatched, so that the cells keep their colours.

use super::events::Quadrant;
use super::{Cell, Grid};
use crate::geometry::{Bounds, Point};
use crate::scene::{Fill, Motion, Pen, Phrase, Role, Shape};
use crate::trace::SceneBuilder;

pub const TEMPLATE: Phrase = Phrase::shape("the template", Role::Second);
/// The template's sides are this many times as long as the grid's, and so seem endless.
const LENGTH: f64 = 20.0;

/// The template, for one step of a scan.
#[derive(Clone, Copy)]
pub struct Template<'a> {
    pub grid: &'a Grid,
    /// The corner of the grid that it comes from.
    pub from: Quadrant,
    /// The cell that it is to cover.
    pub cell: Cell,
}

impl Template<'_> {
    /// Outlines the cell's quadrant, which the template would have to cover.
    pub fn show_quadrant(self, s: &mut SceneBuilder) {
        let (tip, far) = (self.tip([false; 2]), self.grid_corner());
        let through = vec![Point { x: far.x, ..tip }, tip, Point { y: far.y, ..tip }];
        s.add(Shape::Path { through, closed: false, role: Role::GroupB, pen: Pen::Dashed });
    }

    /// Shows the template on the cell.
    pub fn show_covering(self, s: &mut SceneBuilder) {
        self.show(self.tip([false; 2]), s);
    }

    /// Slides the template on to the cell if it `covers` that, or else to just short of it. The scan
    /// began at `start`. The cells from `first` on are covered on the way, and fill behind it.
    pub fn slide(self, start: Cell, first: Option<Cell>, covers: bool, s: &mut SceneBuilder) {
        let end = if covers { self.tip([false; 2]) } else { self.short_tip(start) };
        let mut tips = Vec::new();
        if let Some(first) = first.map(|cell| Self { cell, ..self }) {
            tips.push(first.short_tip(start));
            tips.extend((first.cell == start).then(|| first.tip([false; 2])));
            tips.push(end);
            let behind = Bounds { min: first.tip([true; 2]), max: first.tip([true; 2]) };
            let wake =
                Motion::of("wake").number(4 * self.grid.index(first.cell) + self.from as usize);
            s.moving_through(wake.sliding(), tips.iter().copied(), |s, tip| {
                s.area(&behind.including(tip).corners(), Role::Guide, Fill::Tint)
            });
        } else {
            tips.extend((self.cell == start && !covers).then(|| self.grid_corner()));
            tips.push(end);
        }
        let motion = Motion::of("template").number(self.from as usize).sliding();
        s.moving_through(motion, tips, |s, tip| self.show(tip, s));
    }

    fn grid_corner(self) -> Point {
        self.grid.bounds.corners()[[2, 1, 0, 3][self.from as usize]]
    }

    /// The template's own corner, if it `is_short` of the cell in x and in y.
    fn tip(self, is_short: [bool; 2]) -> Point {
        let (Bounds { min, max }, [dx, dy]) =
            (self.grid.outline(self.cell, self.cell), self.from.towards());
        Point {
            x: if (dx > 0) == is_short[0] { max.x } else { min.x },
            y: if (dy > 0) == is_short[1] { max.y } else { min.y },
        }
    }

    /// The tip one step before the cell, in a scan that began at `start`.
    fn short_tip(self, start: Cell) -> Point {
        self.tip([self.cell.row == start.row, self.cell.column == start.column])
    }

    fn show(self, tip: Point, s: &mut SceneBuilder) {
        let ([dx, dy], bounds) = (self.from.towards().map(f64::from), self.grid.bounds);
        let [across, up] = [bounds.width(), bounds.height()].map(|side| side * LENGTH);
        let moved = |x: f64, y: f64| Point { x: tip.x + x * across, y: tip.y + y * up };
        // On a flat grid the sides have no direction.
        if across > 0.0 && up > 0.0 {
            let sides = vec![[tip, moved(0.0, -dx)], [tip, moved(dy, 0.0)]];
            s.add(Shape::Region { sides, role: Role::Second, fill: Fill::Hatch });
        }
        let through = vec![moved(dx, 0.0), tip, moved(0.0, dy)];
        s.add(Shape::Path { through, closed: false, role: Role::Second, pen: Pen::Bold });
    }
}
