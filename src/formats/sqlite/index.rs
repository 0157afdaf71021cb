//! An R*Tree beside a table: the boxes that it holds, and the queries that go through it.

use super::source::Table;
use super::sql::identifier;
use crate::algorithms::rampart::Span;
use crate::geometry::{Bounds, Point};
use rusqlite::{Connection, OptionalExtension, params_from_iter};

/// The box that an R*Tree stores for a point: least and greatest x, then the same for y.
pub(super) type Entry = [f32; 4];

/// The smallest box of 32-bit numbers round `point`.
pub(super) fn entry(point: Point) -> Entry {
    rounded_outwards(point, |_, nearest| nearest.next_down())
}

/// A box round `point`, where `lower` replaces a value's nearest 32-bit number if that is above it.
pub(super) fn rounded_outwards(point: Point, lower: impl Fn(f64, f32) -> f32) -> Entry {
    let down = |value: f64| match value as f32 {
        nearest if f64::from(nearest) <= value => nearest,
        nearest => lower(value, nearest),
    };
    [down(point.x), -down(-point.x), down(point.y), -down(-point.y)]
}

/// Whether 32 bits have the range for a close box round `point`.
pub(super) fn can_hold(point: Point) -> bool {
    let is_in_range = |value: f64| value == 0.0 || (1e-37..1e38).contains(&value.abs());
    is_in_range(point.x) && is_in_range(point.y)
}

/// A two-dimensional R*Tree.
#[derive(Clone)]
pub(super) struct Index {
    pub name: String,
    /// The id and the four sides, in the order of an [`Entry`], quoted for SQL.
    pub columns: [String; 5],
    /// A table of the ids whose entries are out of date, quoted for SQL.
    pub outdated: Option<String>,
}

/// The `FROM` and `WHERE` that select the rows, as `p`, whose x and y are in `spans`. `value`
/// writes each bound.
pub(super) fn selection(
    table: &Table,
    index: Option<&Index>,
    spans: [Span; 2],
    mut value: impl FnMut(f64) -> String,
) -> String {
    let mut from = format!("{} p", identifier(&table.name));
    let mut tests = Vec::new();
    let mut compare = |Span { from, below }: Span, upper: &str, lower: &str| {
        tests.extend(from.map(|from| format!("{upper} >= {}", value(from))));
        tests.extend(below.map(|below| format!("{lower} < {}", value(below))));
    };
    let mut is_current = None;
    if let Some(Index { name, columns: [id, west, east, south, north], outdated }) = index {
        // CROSS JOIN makes SQLite start from the index. Its boxes are rounded outwards, so they
        // are tested for overlap and the row itself decides.
        from = format!("{} r CROSS JOIN {from} ON p._rowid_ = r.{id}", identifier(name));
        compare(spans[0], &format!("r.{east}"), &format!("r.{west}"));
        compare(spans[1], &format!("r.{north}"), &format!("r.{south}"));
        is_current =
            outdated.as_ref().map(|outdated| format!("r.{id} NOT IN (SELECT id FROM {outdated})"));
    }
    for (span, column) in spans.into_iter().zip(&table.columns) {
        let column = format!("p.{}", identifier(column));
        compare(span, &column, &column);
    }
    tests.extend(is_current);
    if tests.is_empty() {
        format!("FROM {from}")
    } else {
        format!("FROM {from} WHERE {}", tests.join(" AND "))
    }
}

impl Index {
    /// The query for the rowid, x and y of the rows in `spans`. Its bounds are parameters, which
    /// are exact where parsed digits may not be.
    pub fn query(&self, table: &Table, spans: [Span; 2]) -> (String, Vec<f64>) {
        let mut values = Vec::new();
        let selection = selection(table, Some(self), spans, |value| {
            values.push(value);
            "?".to_owned()
        });
        let [x, y] = table.columns.each_ref().map(|column| identifier(column));
        (format!("SELECT p._rowid_, p.{x}, p.{y} {selection}"), values)
    }

    /// The rowid and the coordinates of one row in `spans`, if there is any.
    pub fn any_row(
        &self,
        connection: &Connection,
        table: &Table,
        spans: [Span; 2],
    ) -> rusqlite::Result<Option<(i64, [f64; 2])>> {
        let (sql, values) = self.query(table, spans);
        let mut statement = connection.prepare_cached(&format!("{sql} LIMIT 1"))?;
        let row = |row: &rusqlite::Row| Ok((row.get(0)?, [row.get(1)?, row.get(2)?]));
        statement.query_row(params_from_iter(values), row).optional()
    }
}

/// `bounds`, with room for `point` if there is one.
pub(super) fn grown(bounds: Option<Bounds>, point: Option<Point>) -> Option<Bounds> {
    point.map(|p| bounds.unwrap_or(Bounds { min: p, max: p }).including(p)).or(bounds)
}

/// The exact bounding box of some points that all lie in `outer`, given only `any`, which finds one
/// of them in a box. While a point is still on a side of `outer`, that side takes one question.
pub(super) fn shrink<E>(
    outer: Bounds,
    mut any: impl FnMut([Span; 2]) -> Result<Option<[f64; 2]>, E>,
) -> Result<Option<Bounds>, E> {
    let mut sides = [[outer.min.x, outer.min.y], [outer.max.x, outer.max.y]];
    for (corner, sign) in sides.iter_mut().zip([1.0, -1.0]) {
        for (axis, side) in corner.iter_mut().enumerate() {
            // With its sign turned, a greatest coordinate is a least one.
            let mut any_below = |limit: f64| {
                let mut spans = [Span { from: None, below: None }; 2];
                match sign > 0.0 {
                    true => spans[axis].below = Some(limit),
                    false => spans[axis].from = Some((-limit).next_up()),
                }
                Ok(any(spans)?.map(|point| sign * point[axis]))
            };
            let Some(least) = least_value(sign * *side, &mut any_below)? else { return Ok(None) };
            *side = sign * least;
        }
    }
    let [min, max] = sides.map(|[x, y]| Point::nearest(x, y));
    Ok(Some(Bounds { min, max }))
}

/// The least of some values, none of which is below `floor`, by bisection.
fn least_value<E>(
    mut floor: f64,
    any_below: &mut impl FnMut(f64) -> Result<Option<f64>, E>,
) -> Result<Option<f64>, E> {
    if let found @ Some(_) = any_below(floor.next_up())? {
        return Ok(found);
    }
    let mut least = None;
    while let Some(found) = any_below(least.unwrap_or(f64::MAX))? {
        let middle = floor.midpoint(found);
        let lower = any_below(middle)?;
        floor = if lower.is_none() { middle } else { floor };
        least = lower.or(Some(found));
    }
    Ok(least)
}
