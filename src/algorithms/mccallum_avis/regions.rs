//! Shading the paper's five regions.

use super::events::Region;
use super::replay::State;
use crate::geometry::{Bounds, Id, Point, naive_cross};
use crate::scene::{Fill, Phrase, Role};
use crate::trace::SceneBuilder;

/// R5 has a piece for each edge of the hull, and cutting them out takes quadratic time.
const MOST_EDGES: usize = 60;

pub const R5: Phrase = Phrase::shape("R5", Role::Waiting);

impl Region {
    fn role(self) -> Role {
        Role::group(self as usize)
    }

    /// Its name, in its colour.
    pub fn name(self) -> Phrase {
        Phrase::shape(["R1", "R2", "R3", "R4"][self as usize], self.role())
    }

    /// The two lines that it is left of.
    fn sides(self, [ia, ja, jt]: [Id; 3]) -> [[Id; 2]; 2] {
        match self {
            Self::R1 => [[ia, ja], [ja, jt]],
            Self::R2 => [[ia, ja], [jt, ja]],
            Self::R3 => [[ja, ia], [jt, ja]],
            Self::R4 => [[ja, ia], [ja, jt]],
        }
    }
}

impl State {
    /// Shades R1 to R4, and `lit` more strongly. They turn with the two edges at ja.
    pub fn show_regions(&self, lit: Option<Region>, s: &mut SceneBuilder) {
        let Some(tops @ [ia, ja, jt]) = self.tops else { return };
        let [start, end] = self.baseline();
        let (regions, frame) =
            ([Region::R1, Region::R2, Region::R3, Region::R4], padded(s.bounds()));
        s.moving(self.motion("regions").shown_first(), |s| {
            for region in regions {
                s.region(&region.sides(tops), region.role(), Fill::Faint);
            }
            s.line(ia, ja, Role::Plain);
            s.line(ja, jt, Role::Plain);
        });
        for region in regions {
            let area = match region {
                // The rest of R1 may be under R5, or beside the other half.
                Region::R1 => [start, ja, end].map(|id| s.at(id)).to_vec(),
                _ => s.left_of(&frame, &region.sides(tops)),
            };
            if lit == Some(region) || has_room_for_a_name(&area, &frame) {
                s.first(|s| s.caption(&area, region.name(), region.role()));
            }
        }
        match lit {
            // R1 is lit without R5: the hull so far, and what is right of the baseline.
            Some(region @ Region::R1) => {
                s.shade(self.hull_so_far(), region.role(), Fill::Tint);
                s.region(&[[ia, ja], [ja, jt], [end, start]], region.role(), Fill::Tint);
            }
            Some(region) => s.region(&region.sides(tops), region.role(), Fill::Tint),
            None => {}
        }
    }

    /// Whether R5 is there, and is simple enough to be drawn.
    pub fn has_r5(&self) -> bool {
        (4..=MOST_EDGES).contains(&(self.a.len() + self.t.len()))
    }

    /// Hatches R5 over R1, whose signs it has. The stacks must be the hull so far.
    pub fn show_r5(&self, s: &mut SceneBuilder) {
        let Some(tops @ [_, ja, _]) = self.tops.filter(|_| self.has_r5()) else { return };
        let (ring, frame) = (Vec::from_iter(self.hull_so_far()), padded(s.bounds()));
        let mut rest = [&Region::R1.sides(tops)[..], &[self.baseline()]].concat();
        let mut pieces = Vec::new();
        for edge in ring.windows(2).filter(|edge| !edge.contains(&ja)) {
            let sides = [&rest[..], &[[edge[1], edge[0]]]].concat();
            s.region(&sides, Role::Waiting, Fill::Hatch);
            pieces.push(s.left_of(&frame, &sides));
            rest.push([edge[0], edge[1]]);
        }
        let largest = pieces.iter().max_by(|p, q| area(p).total_cmp(&area(q)));
        if let Some(largest) = largest.filter(|piece| has_room_for_a_name(piece, &frame)) {
            s.caption(largest, R5, Role::Waiting);
        }
    }
}

/// Where the names go. It is a little more than the bounding box, so that a region beyond an
/// extreme vertex has one too.
fn padded(bounds: Bounds) -> [Point; 4] {
    let (dx, dy) = (bounds.width() * 0.05, bounds.height() * 0.05);
    let min = Point { x: bounds.min.x - dx, y: bounds.min.y - dy };
    Bounds { min, max: Point { x: bounds.max.x + dx, y: bounds.max.y + dy } }.corners()
}

/// On a sliver, a name would seem to belong to a neighbour.
fn has_room_for_a_name(piece: &[Point], frame: &[Point]) -> bool {
    area(piece) > 0.012 * area(frame)
}

fn area(convex: &[Point]) -> f64 {
    let fan = convex.windows(2).map(|edge| naive_cross(convex[0], edge[0], convex[0], edge[1]));
    fan.sum::<f64>().abs() / 2.0
}
