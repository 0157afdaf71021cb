//! Shading the paper's five regions.

use super::events::Region;
use crate::geometry::{Bounds, Id, Point, naive_cross};
use crate::scene::{Fill, Role, Shape, sentence};
use crate::sequence::Sequence;
use crate::trace::SceneBuilder;

/// R5 has a piece for each edge of the hull, and cutting them out takes quadratic time.
const MOST_EDGES: usize = 60;

/// Shades R1 to R5 for stacks `a` and `t`, and `lit` more strongly than the others.
pub fn shade(a: &Sequence<Id>, t: &Sequence<Id>, lit: Region, s: &mut SceneBuilder) {
    let (Some(ia), Some(ja), Some(jt)) = (a.below_top(1), a.last(), t.last()) else { return };
    let (start, end) = (t[0], a[0]);
    let frame = padded(s.bounds());
    let fill = |region| if region == lit { Fill::Strong } else { Fill::Faint };
    let outer = [
        (Region::R2, [[ia, ja], [jt, ja]]),
        (Region::R3, [[ja, ia], [jt, ja]]),
        (Region::R4, [[ja, ia], [ja, jt]]),
    ];
    for (region, sides) in outer {
        let (area, role) = (s.left_of(&frame, &sides), Role::group(region as usize));
        s.area(&area, role, fill(region));
        s.caption(&area, sentence!("{region:?}"), role);
    }
    if a.len() + t.len() > MOST_EDGES {
        return;
    }
    let wedge = s.left_of(&frame, &[[ia, ja], [ja, jt]]);
    let ring: Vec<Id> = a.iter().chain(t.iter().rev()).collect();
    let mut rest = s.left_of(&wedge, &[[start, end]]);
    let mut unreachable = Vec::new();
    for edge in ring.windows(2).filter(|edge| !edge.contains(&ja)) {
        unreachable.push(s.left_of(&rest, &[[edge[1], edge[0]]]));
        rest = s.left_of(&rest, &[[edge[0], edge[1]]]);
    }
    s.caption(&rest, "R1", Role::GroupA);
    let pieces = vec![rest, s.left_of(&wedge, &[[end, start]])];
    s.add(Shape::Area { pieces, role: Role::GroupA, fill: fill(Region::R1) });
    let largest = unreachable.iter().max_by(|p, q| area(p).total_cmp(&area(q)));
    // On a sliver, the name would seem to belong to a neighbour.
    if let Some(largest) = largest.filter(|piece| area(piece) > 0.015 * area(&frame)) {
        s.caption(largest, "R5", Role::Waiting);
    }
    s.add(Shape::Area { pieces: unreachable, role: Role::Waiting, fill: Fill::Hatch });
}

/// A little more than the bounding box, so that a region beyond an extreme vertex still shows.
fn padded(bounds: Bounds) -> [Point; 4] {
    let (dx, dy) = (bounds.width() * 0.05, bounds.height() * 0.05);
    let min = Point { x: bounds.min.x - dx, y: bounds.min.y - dy };
    Bounds { min, max: Point { x: bounds.max.x + dx, y: bounds.max.y + dy } }.corners()
}

fn area(convex: &[Point]) -> f64 {
    let fan = convex.windows(2).map(|edge| naive_cross(convex[0], edge[0], convex[0], edge[1]));
    fan.sum::<f64>().abs() / 2.0
}
