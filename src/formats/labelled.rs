//! Writing points with their labels, in the formats that have a place for them.

use crate::document::Figure;
use crate::geometry::{Id, Labels, Point, Shortest};
use serde_json::json;
use std::collections::BTreeMap;
use std::io::{self, Write};

fn labelled<'a>(
    points: &'a [Point],
    labels: &'a Labels,
) -> impl Iterator<Item = (Point, Option<&'a str>)> {
    points.iter().enumerate().map(|(place, &point)| (point, labels.get(Id::new(place))))
}

/// Writes `x y label` on a line for each point.
pub fn write_labelled_text(
    out: &mut dyn Write,
    points: &[Point],
    labels: &Labels,
) -> io::Result<()> {
    labelled(points, labels).try_for_each(|(Point { x, y }, label)| {
        write!(out, "{} {}", Shortest(x), Shortest(y))?;
        label.map_or(Ok(()), |label| write!(out, " {label}"))?;
        writeln!(out)
    })
}

/// The label that `figure` gives each vertex of `hull`. Among equal points, the first with a label
/// gives it.
pub fn labels_of_hull(hull: &[Point], figure: &Figure) -> Labels {
    if figure.labels.is_empty() {
        return Labels::default();
    }
    let mut labels: BTreeMap<Point, &str> = hull.iter().map(|&vertex| (vertex, "")).collect();
    for (point, label) in figure.points.iter().zip(figure.labels.each(figure.points.len())) {
        if let Some(kept @ &mut "") = labels.get_mut(point) {
            *kept = label;
        }
    }
    hull.iter().map(|vertex| labels[vertex]).collect()
}

/// Writes the columns x, y and label, with a `gap` between them. The header and the quotes let any
/// label be read back, even one such as `17` or `NA`.
pub fn write_table(
    out: &mut dyn Write,
    points: &[Point],
    labels: &Labels,
    gap: char,
) -> io::Result<()> {
    writeln!(out, "x{gap}y{gap}label")?;
    labelled(points, labels).try_for_each(|(Point { x, y }, label)| {
        let (x, y, label) = (Shortest(x), Shortest(y), label.unwrap_or_default());
        let guard = if needs_guard(label) { "'" } else { "" };
        writeln!(out, "{x}{gap}{y}{gap}\"{guard}{}\"", label.replace('"', "\"\""))
    })
}

/// A spreadsheet would run such a label as a formula, even in quotes, unless an apostrophe guards
/// it. One that already looks guarded gets another, so that it too is read back as it was.
fn needs_guard(label: &str) -> bool {
    label.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

/// The label that was written as `cell`.
pub(super) fn without_guard(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|label| needs_guard(label)).unwrap_or(cell)
}

/// Writes a feature for each point, with its label as its `name`.
pub(super) fn write_features(
    out: &mut dyn Write,
    points: &[Point],
    labels: &Labels,
) -> io::Result<()> {
    write!(out, r#"{{"type":"FeatureCollection","features":["#)?;
    for (place, (Point { x, y }, label)) in labelled(points, labels).enumerate() {
        let (comma, x, y) = (if place == 0 { "" } else { "," }, Shortest(x), Shortest(y));
        let geometry = format!(r#"{{"type":"Point","coordinates":[{x},{y}]}}"#);
        let properties = json!({ "name": label });
        write!(
            out,
            "{comma}\n{{\"type\":\"Feature\",\"geometry\":{geometry},\"properties\":{properties}}}"
        )?;
    }
    writeln!(out, "\n]}}")
}
