//! Writes GeoJSON (RFC 7946).

use crate::document::Kind;
use crate::formats::shapes::Geometry;
use crate::geometry::{Labels, Point, Shortest, Turn, turn};
use std::io::{self, Write};

/// Writes a hull as a Polygon, or as a LineString, a Point or an empty collection if it is less.
pub fn write_hull_geojson(out: &mut dyn Write, hull: &[Point]) -> io::Result<()> {
    write(out, Geometry::of(hull, Kind::Polygon))
}

/// Writes a ring as a feature, whose property `labels` lists those of its vertices.
pub fn write_labelled_hull(out: &mut dyn Write, ring: &[Point], labels: &Labels) -> io::Result<()> {
    let mut labels = Vec::from_iter(labels.each(ring.len()));
    if is_clockwise(ring) {
        labels[1..].reverse();
    }
    let properties = serde_json::json!({ "labels": labels });
    write!(out, r#"{{"type":"Feature","properties":{properties},"geometry":"#)?;
    write_hull_geojson(out, ring)?;
    writeln!(out, "}}")
}

/// Writes one geometry, on one line.
pub fn write(out: &mut dyn Write, geometry: Geometry<'_>) -> io::Result<()> {
    let mut reversed = Vec::new();
    let (name, lists, points, closing_point) = match &geometry {
        Geometry::Empty => {
            return writeln!(out, r#"{{"type":"GeometryCollection","geometries":[]}}"#);
        }
        Geometry::Point(point) => ("Point", 0, std::slice::from_ref(point), None),
        Geometry::Line(points) => ("LineString", 1, *points, None),
        Geometry::MultiPoint(points) => ("MultiPoint", 1, *points, None),
        // The standard has an outer ring run counter-clockwise.
        Geometry::Polygon(ring @ [first, rest @ ..]) if is_clockwise(ring) => {
            reversed.extend(std::iter::once(first).chain(rest.iter().rev()));
            ("Polygon", 2, &reversed[..], Some(first))
        }
        Geometry::Polygon(ring) => ("Polygon", 2, *ring, ring.first()),
    };
    write!(out, r#"{{"type":"{name}","coordinates":{}"#, "[".repeat(lists))?;
    for (index, point) in points.iter().chain(closing_point).enumerate() {
        let comma = if index == 0 { "" } else { "," };
        write!(out, "{comma}[{},{}]", Shortest(point.x), Shortest(point.y))?;
    }
    writeln!(out, "{}}}", "]".repeat(lists))
}

/// The least vertex is convex, so the ring runs the way that it turns there.
fn is_clockwise(ring: &[Point]) -> bool {
    let Some((place, &least)) = ring.iter().enumerate().min_by_key(|&(_, point)| point) else {
        return false;
    };
    let mut others = ring[place..].iter().chain(&ring[..place]).filter(|&&point| point != least);
    others
        .next()
        .zip(others.next_back())
        .is_some_and(|(&after, &before)| turn(before, least, after) == Turn::Right)
}
