//! Cutting shapes down to what is in view. For pictures only, so none of this needs to be exact.

use super::Pos;
use crate::geometry::{Point, naive_cross};

/// A position in pixels, which may be far too distant for an `f32`.
pub type Far = [f64; 2];

/// How far shapes continue past the canvas, so that no line ends just inside it.
const BLEED: f64 = 4.0;

pub fn near([x, y]: Far) -> Pos {
    Pos::new(x as f32, y as f32)
}

/// The position a share `t` of the way from `a` to `b`, measured from the nearer of them.
fn between(a: Far, b: Far, t: f64) -> Far {
    [0, 1]
        .map(|k| if t < 0.5 { a[k] + (b[k] - a[k]) * t } else { b[k] + (a[k] - b[k]) * (1.0 - t) })
}

/// The part of a convex polygon where `height` is not negative.
fn keep_above(polygon: &[Far], height: impl Fn(Far) -> f64) -> Vec<Far> {
    let mut kept = Vec::with_capacity(polygon.len() + 1);
    for (&a, &b) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let (at_a, at_b) = (height(a), height(b));
        if at_a >= 0.0 {
            kept.push(a);
        }
        if (at_a < 0.0 && at_b > 0.0) || (at_a > 0.0 && at_b < 0.0) {
            kept.push(between(a, b, at_a / (at_a - at_b)));
        }
    }
    kept
}

/// The part of a convex polygon that is left of, or on, each of the directed `lines`.
pub fn clip_left_of(polygon: &[Point], lines: &[[Point; 2]]) -> Vec<Point> {
    let point = |[x, y]: Far| Point { x, y };
    let whole: Vec<Far> = polygon.iter().map(|&p| p.into()).collect();
    let cut = |rest: Vec<Far>, &[a, b]: &[Point; 2]| {
        keep_above(&rest, |p| naive_cross(a, b, a, point(p)))
    };
    lines.iter().fold(whole, cut).into_iter().map(point).collect()
}

/// The part of a convex polygon that is on a canvas of `size`.
pub fn polygon(mut corners: Vec<Far>, size: [f32; 2]) -> Vec<Pos> {
    if !corners.iter().all(|&corner| sides_beyond(corner, size) == 0) {
        for axis in [0, 1] {
            corners = keep_above(&corners, |p| p[axis] + BLEED);
            corners = keep_above(&corners, |p| f64::from(size[axis]) + BLEED - p[axis]);
        }
    }
    corners.into_iter().map(near).collect()
}

/// The part of a canvas of `size` that is left of all the directed `sides`, as the plane is seen.
pub fn region(sides: impl Iterator<Item = [Far; 2]>, size: [f32; 2]) -> Vec<Pos> {
    let ([left, top], [right, foot]) = ([-BLEED; 2], size.map(|side| f64::from(side) + BLEED));
    let whole = vec![[left, top], [right, top], [right, foot], [left, foot]];
    // On the canvas y points down, so the cross product has the opposite sign.
    let cut = |rest: Vec<Far>, [a, b]: [Far; 2]| {
        keep_above(&rest, |p| (b[1] - a[1]) * (p[0] - a[0]) - (b[0] - a[0]) * (p[1] - a[1]))
    };
    sides.fold(whole, cut).into_iter().map(near).collect()
}

/// A bit for each side of the canvas that `p` is beyond.
#[inline]
pub fn sides_beyond([x, y]: Far, [width, height]: [f32; 2]) -> u8 {
    u8::from(x < -BLEED)
        | u8::from(x > f64::from(width) + BLEED) << 1
        | u8::from(y < -BLEED) << 2
        | u8::from(y > f64::from(height) + BLEED) << 3
}

/// The part on the canvas of the line through `a` (at 0) and `b` (at 1), within `[from, to]`.
pub fn line(a: Far, b: Far, [mut from, mut to]: [f64; 2], size: [f32; 2]) -> Option<[Pos; 2]> {
    for axis in [0, 1] {
        let (step, end) = (b[axis] - a[axis], f64::from(size[axis]) + BLEED);
        if step != 0.0 {
            let (enter, leave) = ((-BLEED - a[axis]) / step, (end - a[axis]) / step);
            (from, to) = (from.max(enter.min(leave)), to.min(enter.max(leave)));
        } else if !(-BLEED..=end).contains(&a[axis]) {
            return None;
        }
    }
    let ends = [from, to].map(|t| between(a, b, t));
    // Rounding can put the ends of an enormous line far outside.
    let is_sane = ends.as_flattened().iter().all(|v| v.abs() < 1e6);
    (from <= to && is_sane).then(|| ends.map(near))
}

/// Diagonal lines `gap` pixels apart across a convex polygon.
pub fn hatching(corners: &[Pos], gap: f32) -> Vec<[Pos; 2]> {
    let level = |p: &Pos| (p.x + p.y) / gap;
    let lowest = corners.iter().map(level).fold(f32::MAX, f32::min).ceil() as i32;
    let highest = corners.iter().map(level).fold(f32::MIN, f32::max).floor() as i32;
    let across = |k: i32| {
        let edges = corners.iter().zip(corners.iter().cycle().skip(1));
        let mut ends = edges.filter_map(|(a, b)| {
            let (from, to) = (level(a) - k as f32, level(b) - k as f32);
            let t = from / (from - to);
            ((from < 0.0) != (to < 0.0)).then(|| a.moved((b.x - a.x) * t, (b.y - a.y) * t))
        });
        Some([ends.next()?, ends.next()?])
    };
    (lowest..=highest).filter_map(across).collect()
}

/// The centre of mass of a convex polygon, unless it has no area.
pub fn centroid(corners: &[Point]) -> Option<Point> {
    let (&origin, others) = corners.split_first()?;
    let (mut total, mut x, mut y) = (0.0, 0.0, 0.0);
    for pair in others.windows(2) {
        let area = crate::geometry::naive_cross(origin, pair[0], origin, pair[1]).abs();
        total += area;
        x += area * (pair[0].x - origin.x + (pair[1].x - origin.x)) / 3.0;
        y += area * (pair[0].y - origin.y + (pair[1].y - origin.y)) / 3.0;
    }
    (total > 0.0).then(|| Point::nearest(origin.x + x / total, origin.y + y / total))
}
