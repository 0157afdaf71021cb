//! Drawing the wedges between the chain's extended edges.

use super::replay::State;
use crate::geometry::{Bounds, Id, Point};
use crate::scene::{Fill, Motion, Pen, Phrase, Role, Sentence, Shape, sentence};
use crate::trace::SceneBuilder;
use std::ops::RangeInclusive;

/// More rays than this run together.
pub const MOST_DRAWN: usize = 30;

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

    pub fn role(self) -> Role {
        if self == Self::Ar { Role::Candidate } else { Role::Second }
    }
}

impl State {
    /// The places of the first and the last wedge that V may be in, before its search begins.
    pub fn searched(&self, kind: Wedge) -> [u32; 2] {
        match (kind, self.slab) {
            (Wedge::Ar, Some(j)) => [1, j - 1],
            (Wedge::Iar, Some(j)) => [j + 2, self.r() - 1],
            (_, None) => [1, self.r() - 1],
        }
    }

    /// Whether that search has more than one wedge to choose from.
    pub fn has_choice(&self, kind: Wedge) -> bool {
        let [low, high] = self.searched(kind);
        low < high
    }

    /// Extends each edge Hk→Hk+1 as far as the bounding box.
    pub fn extend_edges(&self, kind: Wedge, edges: RangeInclusive<u32>, s: &mut SceneBuilder) {
        for k in edges.take(MOST_DRAWN) {
            let ends = if kind == Wedge::Ar { [k, k + 1] } else { [k + 1, k] };
            let [from, to] = ends.map(|k| s.at(self.h(k)));
            let ray = Motion::of(kind.name()).number(self.h(k).index());
            s.moving_through(ray, [to, exit(from, to, s.bounds())], |s, end| {
                let through = vec![to, end];
                s.add(Shape::Path { through, closed: false, role: kind.role(), pen: Pen::Thin });
            });
        }
    }

    /// Shows the wedges that a binary search has left. It narrows through `ranges`, each of which
    /// is the places of a first and a last wedge.
    pub fn show_wedges(&self, kind: Wedge, ranges: &[[u32; 2]], s: &mut SceneBuilder) {
        let is_short = self.chain.len() <= MOST_DRAWN;
        let [first, last] = if is_short { self.searched(kind) } else { ranges[ranges.len() - 1] };
        self.extend_edges(kind, (first - 1).max(1)..=last, s);
        // AR(Hk) lies along the edge after Hk, and IAR(Hk) along the edge before.
        let (names, back) = match kind {
            Wedge::Ar => (["wedges", "edges of wedges"], 0),
            Wedge::Iar => (["inverse wedges", "edges of inverse wedges"], 1),
        };
        let [wedges, edges] = names.map(Motion::of);
        s.moving_through(self.search_motion(wedges), ranges, |s, &[low, high]| {
            // A wedge that has been ruled out shrinks into its vertex.
            let piece = |k| match (low..=high).contains(&k) {
                true => self.wedge(kind, k, s),
                false => vec![s.at(self.h(k)); 2],
            };
            let pieces = (first..=last).take(MOST_DRAWN).map(piece).collect();
            s.add(Shape::Area { pieces, role: kind.role(), fill: Fill::Tint });
        });
        let beside = ranges.iter().map(|&[low, high]| [low - back, high + 1 - back]);
        self.show_searched_edges(edges, beside, kind.role(), s);
    }

    pub fn fill_wedge(&self, kind: Wedge, k: u32, s: &mut SceneBuilder) {
        s.area(&self.wedge(kind, k, s), kind.role(), Fill::Strong);
    }

    /// Fills the wedge of Hk, and writes the paper's name for it there.
    pub fn name_wedge(&self, kind: Wedge, k: u32, s: &mut SceneBuilder) {
        self.fill_wedge(kind, k, s);
        // In the wedge's own colour, the name would hardly show.
        s.caption(&self.wedge(kind, k, s), sentence!("{}(H{k})", kind.name()), Role::Plain);
    }

    /// "the wedge of p5".
    pub fn wedge_in_words(&self, kind: Wedge, k: u32) -> Sentence {
        let words = if kind == Wedge::Ar { "the wedge" } else { "the inverse wedge" };
        sentence!("{} of {}", Phrase::shape(words, kind.role()), self.h(k))
    }

    /// Shows the tangent from `v` to Hk.
    pub fn show_tangent(&self, v: Id, k: u32, s: &mut SceneBuilder) {
        s.path([v, self.h(k)], Role::Focus, Pen::Dashed);
        s.marker(self.h(k), Role::Chain);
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
