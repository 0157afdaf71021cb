//! The claims that Eddy, Kirkpatrick–Seidel and Bhattacharya–Sen share.

use super::*;
use crate::geometry::Point;
use crate::scene::{Role, Shape};

/// The rings that the invariant draws.
pub fn invariant_rings(s: &Statement) -> Vec<Vec<Point>> {
    let ring = |shape: &Shape| match shape {
        Shape::Chain { ids, role: Role::Invariant, .. } => Some(s.points_of(ids.iter())),
        _ => None,
    };
    s.scene.shapes().filter_map(ring).collect()
}

pub fn polygon(s: &Statement) -> Vec<Point> {
    invariant_rings(s).concat()
}

/// Whether `p`→`q` is an edge of the hull of `points`, clockwise.
pub fn is_edge(p: Point, q: Point, points: &[Point]) -> bool {
    let ring = hull(points);
    p != q && (0..ring.len()).any(|k| ring[k] == q && ring[(k + 1) % ring.len()] == p)
}

/// The input points that are left of the line through the points in two slots.
pub fn left_of(s: &Statement, p: &str, q: &str) -> Vec<Point> {
    s.all().iter().copied().filter(|&r| side(s.at(p), s.at(q), r) > 0).collect()
}

/// Whether a slot names just the points `all`, in any order, or some and how many more.
pub fn lists(s: &Statement, slot: &str, all: &[Point]) -> bool {
    let more = s.text(slot).strip_suffix(" more").and_then(|text| text.rsplit(' ').next());
    let named = s.list(slot);
    named.len() + more.map_or(0, |more| more.parse().unwrap()) == all.len()
        && named.iter().all(|point| all.contains(point))
}

pub const POLYGON_SO_FAR: &[Claim] = &[
    claim("Every point coincides with {a}, so it is the only vertex.", |s| {
        hull(s.all()) == [s.at("a")]
    }),
    claim(
        "{a} is the leftmost point and {f} is the rightmost (y breaks a tie), so both are vertices \
         of the hull.",
        |s| {
            s.all().iter().all(|p| (s.at("a")..=s.at("f")).contains(p))
                && s.is_vertex("a")
                && s.is_vertex("f")
        },
    ),
    claim("The {half:upper|lower} half of the hull runs clockwise from {p} to {q}.", |s| {
        let (first, last) = (s.all().iter().min().copied(), s.all().iter().max().copied());
        let ends = if s.text("half") == "upper" { [first, last] } else { [last, first] };
        ends == [Some(s.at("p")), Some(s.at("q"))]
    }),
    claim("Any other vertex of it is left of {p}→{q}.", |s| {
        let ring = hull(s.all());
        let after_p = ring.iter().rev().cycle().skip_while(|&&v| v != s.at("p")).skip(1);
        s.is_vertex("p")
            && s.is_vertex("q")
            && after_p.take_while(|&&v| v != s.at("q")).all(|v| left_of(s, "p", "q").contains(v))
    }),
    claim("No vertex has been found.", |s| polygon(s).is_empty()),
    claim("Every corner of the polygon so far is a vertex of the hull.", |s| {
        let corners: Vec<Point> = polygon(s).into_iter().rev().collect();
        let mut vertices = hull(s.all());
        vertices.retain(|vertex| corners.contains(vertex));
        is_same_ring(&corners, &vertices)
    }),
    claim("No point that has been ruled out is outside it.", |s| {
        let (out, corners) = (s.drawn_as(|role| role == Role::Discarded), polygon(s));
        out.into_iter().all(|p| place(p, &corners) != Place::Outside)
    }),
];
