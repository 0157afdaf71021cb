//! Drawing the wedges between the chain's extended edges.

use super::replay::State;
use crate::geometry::{Bounds, Point};
use crate::scene::{Fill, Pen, Role, Shape, sentence};
use crate::trace::SceneBuilder;
use std::ops::RangeInclusive;

/// More rays than this run together.
const MOST_DRAWN: usize = 30;

#[derive(Clone, Copy, PartialEq)]
pub enum Wedge {
    /// Between edges extended forwards.
    Ar,
    /// Between edges extended backwards.
    Iar,
}

impl Wedge {
    pub fn name(self) -> &'static str {
        if self == Self::Ar { "AR" } else { "IAR" }
    }

    fn role(self) -> Role {
        if self == Self::Ar { Role::Candidate } else { Role::Second }
    }
}

impl State {
    /// Extends each edge Hk→Hk+1 as far as the bounding box.
    pub fn extend_edges(&self, kind: Wedge, edges: RangeInclusive<u32>, s: &mut SceneBuilder) {
        for k in edges.take(MOST_DRAWN) {
            let ends = if kind == Wedge::Ar { [k, k + 1] } else { [k + 1, k] };
            let [from, to] = ends.map(|k| s.at(self.h(k)));
            let through = vec![to, exit(from, to, s.bounds())];
            s.add(Shape::Path { through, closed: false, role: kind.role(), pen: Pen::Thin });
        }
    }

    /// Shows the wedges that a binary search has not yet ruled out.
    pub fn show_wedges(&self, kind: Wedge, places: RangeInclusive<u32>, s: &mut SceneBuilder) {
        let pieces = places.clone().take(MOST_DRAWN).map(|k| self.wedge(kind, k, s)).collect();
        s.add(Shape::Area { pieces, role: kind.role(), fill: Fill::Tint });
        self.extend_edges(kind, (places.start() - 1).max(1)..=*places.end(), s);
    }

    /// Fills the wedge of Hk, and writes its name in it.
    pub fn name_wedge(&self, kind: Wedge, k: u32, s: &mut SceneBuilder) {
        let (wedge, name) = (self.wedge(kind, k, s), kind.name());
        s.area(&wedge, kind.role(), Fill::Strong);
        // In the wedge's own colour, the name would hardly show.
        s.caption(&wedge, sentence!("{name}(H{k})"), Role::Plain);
    }

    /// AR(Hk) is outside the edge after Hk and inside the one before; IAR(Hk) is the reverse.
    fn wedge(&self, kind: Wedge, k: u32, s: &SceneBuilder) -> Vec<Point> {
        let neighbours = [k + 1, k - 1].into_iter().filter(|&other| other > 0);
        let side = |other| if kind == Wedge::Ar { [k, other] } else { [other, k] };
        let sides: Vec<_> = neighbours.map(|other| side(other).map(|k| self.h(k))).collect();
        s.left_of(&self.triangle(self.corner.unwrap_or(0), s), &sides)
    }
}

/// Where the line from `from` through `to` leaves `bounds`.
fn exit(from: Point, to: Point, Bounds { min, max }: Bounds) -> Point {
    let (dx, dy) = (to.x - from.x, to.y - from.y);
    let reach = |at: f64, step: f64, low: f64, high: f64| {
        ((if step > 0.0 { high } else { low } - at) / step).abs()
    };
    let t = reach(to.x, dx, min.x, max.x).min(reach(to.y, dy, min.y, max.y));
    Point::nearest(to.x + t * dx, to.y + t * dy)
}
