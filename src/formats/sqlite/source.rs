//! Finds the points in a database, and reads through them.

use super::sql::{REPORT_EVERY, identifier, is_catalogue, texts};
use super::{features, snapshot::Snapshot};
use crate::document::Kind;
use crate::formats::columns::{self, Choice};
use crate::formats::error::{Problem, counted, excerpt, quoted};
use crate::formats::loaded::{Loaded, ReadOptions};
use crate::formats::remark::{Remark, Remedy};
use crate::formats::shapes::without_closing_point;
use crate::formats::{input, number};
use crate::geometry::{Id, LabelsBuilder, Point, Shortest};
use crate::progress::Progress;
use rusqlite::{Connection, types::ValueRef};
use std::path::Path;

/// The table that `convert` writes.
pub(super) const POINTS_TABLE: &str = "points";
/// Has a row for each index: see [`super::seal`].
pub(super) const SEALS: &str = "hullscope_seals";
/// Followed by a table's name, this lists the rows that its R*Tree does not answer for.
pub(super) const LIST_PREFIX: &str = "hullscope_changed_";
/// How many rows the columns are judged from.
const SAMPLE_ROWS: usize = 200;
/// Integers beyond this change when they become coordinates.
const EXACT_INTEGERS: u64 = 1 << f64::MANTISSA_DIGITS;

/// Two columns of a table, in a snapshot that lasts as long as this does.
pub(super) struct Source {
    pub connection: Snapshot,
    pub table: Table,
    notes: Vec<Remark>,
    /// How many rows lack a coordinate, once that is known.
    pub skipped: u64,
}

pub(super) struct Row {
    pub id: i64,
    pub point: Option<Point>,
    /// Whether SQL compares the two values as the coordinates that they were read as.
    pub compares_exactly: bool,
}

pub(super) struct Table {
    pub name: String,
    pub has_rowid: bool,
    /// The names of the x and y columns.
    pub columns: [String; 2],
    label: Option<String>,
    choice: Choice,
}

impl Source {
    pub fn open(path: &Path, options: &ReadOptions) -> Result<Self, Problem> {
        Self::within(Snapshot::for_reading(path)?, options)
    }

    pub fn within(connection: Snapshot, options: &ReadOptions) -> Result<Self, Problem> {
        let (table, note) = choose_table(&connection, options)?;
        let notes = note.into_iter().chain(table.choice.notes.clone()).collect();
        Ok(Self { connection, table, notes, skipped: 0 })
    }

    /// How many rows there are, usable or not. It visits every page of the table.
    pub fn count_rows(&self) -> rusqlite::Result<u64> {
        let sql = format!("SELECT count(*) FROM {}", identifier(&self.table.name));
        self.connection.query_row(&sql, [], |row| row.get::<_, i64>(0)).map(|rows| rows as u64)
    }

    /// Shows `visit` the rowid and the point of every row that has one, in the table's order.
    pub fn scan(
        &mut self,
        progress: &Progress,
        mut visit: impl FnMut(i64, Point) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let mut skipped = 0;
        self.scan_where("1", self.count_rows()?, progress, |row| {
            skipped += u64::from(row.point.is_none());
            row.point.map_or(Ok(()), |point| visit(row.id, point))
        })?;
        self.skipped = skipped;
        Ok(())
    }

    /// Shows `visit` the rows that meet an SQL `condition`, of which about `expected` will.
    pub fn scan_where(
        &self,
        condition: &str,
        expected: u64,
        progress: &Progress,
        mut visit: impl FnMut(Row) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let Table { name, has_rowid, columns, choice, .. } = &self.table;
        let [table, x, y] = [name, &columns[0], &columns[1]].map(|name| identifier(name));
        let id = if *has_rowid { "_rowid_" } else { "NULL" };
        let sql = format!("SELECT {id}, {x}, {y} FROM {table} NOT INDEXED WHERE {condition}");
        let mut statement = self.connection.prepare(&sql)?;
        let mut rows = statement.query([])?;
        let mut done = 0;
        progress.check()?;
        while let Some(row) = rows.next()? {
            done += 1;
            if done % REPORT_EVERY == 0 {
                progress.report(done, expected)?;
            }
            let id = row.get_ref(0)?.as_i64().unwrap_or(done as i64);
            let values = [row.get_ref(1)?, row.get_ref(2)?];
            let point = point(values, columns).map_err(|problem| {
                let place = format!("table {}, row {id}", quoted(name));
                problem.within(place).with_preview(&choice.preview)
            })?;
            visit(Row { id, point, compares_exactly: values.iter().all(compares_exactly) })?;
        }
        self.connection.confirm()
    }

    pub fn notes(&self) -> Vec<Remark> {
        let rows = counted(self.skipped, "row");
        let skipped =
            (self.skipped > 0).then(|| format!("Skipped {rows} with a NULL or empty coordinate."));
        self.notes.iter().cloned().chain(skipped.map(Remark::from)).collect()
    }

    /// Wraps up `points`. Only all the rows together can be a polygon, or have names.
    pub fn loaded(
        &self,
        points: Vec<Point>,
        is_whole: bool,
        progress: &Progress,
    ) -> Result<Loaded, Problem> {
        let kind = saved_kind(&self.connection, &self.table.name);
        let loaded = if is_whole && kind.is_some_and(|kind| kind == "polygon") {
            Loaded::new(without_closing_point(points), Kind::Polygon, Vec::new())
        } else {
            Loaded::new(points, Kind::Points, Vec::new())
        };
        let loaded = if is_whole { loaded.labelled(self.labels(progress)?) } else { loaded };
        Ok(Loaded {
            preview: Some(self.table.choice.preview.clone()),
            notes: self.notes(),
            ..loaded
        })
    }

    /// The names of the points of a scan, if a column holds them.
    fn labels(&self, progress: &Progress) -> Result<LabelsBuilder, Problem> {
        let (mut labels, Table { name, columns, label, .. }) =
            (LabelsBuilder::default(), &self.table);
        let Some(label) = label else { return Ok(labels) };
        let [table, x, y, label] =
            [name, &columns[0], &columns[1], label].map(|name| identifier(name));
        let mut statement = self
            .connection
            .prepare(&format!("SELECT {x}, {y}, {label} FROM {table} NOT INDEXED"))?;
        let (mut rows, mut place) = (statement.query([])?, 0);
        while let Some(row) = rows.next()? {
            progress.check()?;
            if point([row.get_ref(0)?, row.get_ref(1)?], columns)?.is_some() {
                labels.set(Id::new(place), &features::name(&row.get_ref(2)?));
                place += 1;
            }
        }
        self.connection.confirm()?;
        Ok(labels)
    }
}

/// What `convert` recorded, "points" or "polygon", if this is a table that it wrote.
pub(super) fn saved_kind(connection: &Connection, table: &str) -> Option<String> {
    let sql = "SELECT value FROM hullscope WHERE key = 'kind'";
    // Other programs' databases have no such table.
    connection.query_row(sql, [], |row| row.get(0)).ok().filter(|_| table == POINTS_TABLE)
}

fn compares_exactly(value: &ValueRef<'_>) -> bool {
    match value {
        ValueRef::Real(_) | ValueRef::Null => true,
        ValueRef::Integer(whole) => whole.unsigned_abs() <= EXACT_INTEGERS,
        ValueRef::Text(_) | ValueRef::Blob(_) => false,
    }
}

fn point(values: [ValueRef<'_>; 2], columns: &[String; 2]) -> Result<Option<Point>, Problem> {
    match (coordinate(values[0], &columns[0])?, coordinate(values[1], &columns[1])?) {
        (Some(x), Some(y)) => Ok(Some(Point::new(x, y)?)),
        _ => Ok(None),
    }
}

fn coordinate(value: ValueRef<'_>, column: &str) -> Result<Option<f64>, Problem> {
    match value {
        ValueRef::Real(value) => return Ok(Some(value)),
        ValueRef::Integer(whole) => return Ok(Some(whole as f64)),
        _ => {}
    }
    // Tables imported from CSV hold their numbers as text.
    let text = shown(value);
    let is_doubtful = text.contains(',') && number::is_ambiguous(&text);
    match number::localised(&text, None).filter(|_| !is_doubtful) {
        None if !number::is_missing(&text) => Err(Problem::new(
            format_args!("{} in column {} is not a number", quoted(&text), quoted(column)),
            "correct it, set it to NULL",
        )
        .or(Remedy::Columns)),
        value => Ok(value),
    }
}

fn shown(value: ValueRef<'_>) -> String {
    match value {
        ValueRef::Null => "NULL".to_owned(),
        ValueRef::Integer(whole) => whole.to_string(),
        ValueRef::Real(value) => Shortest(value).to_string(),
        ValueRef::Text(bytes) => excerpt(input::text(bytes).trim(), 400),
        ValueRef::Blob(_) => "(blob)".to_owned(),
    }
}

/// The table asked for, or else the likeliest, with a note if there was another.
fn choose_table(
    connection: &Connection,
    options: &ReadOptions,
) -> Result<(Table, Option<Remark>), Problem> {
    // Views and virtual tables are left out: they can compute for ever without giving a row.
    let sql = r"SELECT name, NOT wr FROM pragma_table_list WHERE schema = 'main' AND type = 'table'
                AND name NOT LIKE 'sqlite\_%' ESCAPE '\' ORDER BY name";
    let mut statement = connection.prepare(sql)?;
    let tables = statement.query_map([], |row| Ok((row.get(0)?, row.get(1)?)))?;
    let mut tables: Vec<(String, bool)> = tables.collect::<Result<_, _>>()?;
    tables.retain(|(name, _)| name != SEALS && !name.starts_with(LIST_PREFIX));
    tables.retain(|(name, _)| options.table.is_some() || !is_catalogue(name));
    let names = excerpt(&Vec::from_iter(tables.iter().map(|t| quoted(&t.0))).join(", "), 300);
    if tables.is_empty() {
        return Err(Problem::new("the database has no tables of data", "put the points in one"));
    }
    if let Some(wanted) = &options.table {
        let table = tables.iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted));
        let (name, has_rowid) = table.ok_or_else(|| {
            let cause = format!("there is no ordinary table {}", quoted(wanted));
            Problem::new(cause, format_args!("use one of {names}"))
        })?;
        return Ok((describe(connection, name, *has_rowid, options)??, None));
    }

    let (mut usable, mut problems) = (Vec::new(), Vec::new());
    for (name, has_rowid) in &tables {
        match describe(connection, name, *has_rowid, options)? {
            Ok(table) => usable.push(table),
            Err(problem) => problems.push((name != POINTS_TABLE, problem)),
        }
    }
    let has_rivals = usable.len() > 1;
    let demerit = |table: &Table| {
        (table.choice.preview.rows.is_empty(), !table.choice.is_named, table.name != POINTS_TABLE)
    };
    let best = usable.iter().map(demerit).min();
    let is_tie = usable.iter().filter(|&table| Some(demerit(table)) == best).count() > 1;
    if let Some(table) = usable.into_iter().min_by_key(demerit) {
        let note = format!("Took table {} of {names}.", quoted(&table.name));
        let note = if is_tie { Remark::warning(note) } else { note.into() };
        let note = note.offering("; for another, ", Remedy::Table);
        return Ok((table, has_rivals.then_some(note)));
    }
    match problems.into_iter().min_by_key(|(is_other, _)| *is_other) {
        Some((is_other, problem)) if !is_other || tables.len() == 1 => Err(problem),
        _ => Err(Problem::needing(
            format_args!("none of the tables {names} has the two columns of numbers needed"),
            Remedy::TableAndColumns,
        )),
    }
}

/// The inner error says that the table can be read but has no suitable columns.
fn describe(
    connection: &Connection,
    name: &str,
    has_rowid: bool,
    options: &ReadOptions,
) -> rusqlite::Result<Result<Table, Problem>> {
    // Not the statement's column names, which the binding insists are valid UTF-8.
    let names = texts(connection, "SELECT name FROM pragma_table_xinfo(?1)", [name])?;
    let sql = format!("SELECT * FROM {} LIMIT {SAMPLE_ROWS}", identifier(name));
    let mut statement = connection.prepare(&sql)?;
    let rows = statement
        .query_map([], |row| (0..names.len()).map(|k| row.get_ref(k).map(shown)).collect())?;
    let rows: Vec<Vec<String>> = rows.collect::<Result<_, _>>()?;
    Ok(columns::choose(&names, &rows, options.columns.as_ref()).map(|choice| {
        let columns = choice.columns.map(|column| names[column].clone());
        let label = choice.label.map(|column| names[column].clone());
        Table { name: name.to_owned(), has_rowid, columns, label, choice }
    }))
}
