//! Tables with a column of geometry: GeoPackage, SpatiaLite, what OGR writes, and WKT kept as text.

use super::snapshot::Snapshot;
use super::sql::{REPORT_EVERY, identifier, is_catalogue, texts};
use crate::formats::error::{Problem, counted, excerpt, quoted};
use crate::formats::loaded::{Loaded, ReadOptions};
use crate::formats::remark::{Remark, Remedy};
use crate::formats::shapes::Shapes;
use crate::formats::{columns, input, wkb, wkt};
use crate::progress::Progress;
use rusqlite::{Connection, types::ValueRef};

/// How many rows the columns are judged from.
const SAMPLE_ROWS: usize = 200;

/// A table whose points are in a geometry.
pub(super) struct Features {
    table: String,
    geometry: String,
    label: Option<String>,
    is_empty: bool,
    note: Remark,
}

impl Features {
    /// The table asked for, or the first that has a geometry. Columns that the user picks win over
    /// that, and so do columns named like axes, except in a GeoPackage.
    pub fn find(connection: &Connection, options: &ReadOptions) -> Result<Option<Self>, Problem> {
        let sql = "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' ORDER BY name";
        let mut tables = texts(connection, sql, [])?;
        let is_package = tables.iter().any(|table| table == "gpkg_contents");
        tables.retain(|table| match &options.table {
            _ if options.columns.is_some() => false,
            Some(wanted) => table.eq_ignore_ascii_case(wanted),
            None => !is_catalogue(table),
        });
        let mut described = Vec::new();
        for table in tables {
            let names = texts(connection, "SELECT name FROM pragma_table_xinfo(?1)", [&table])?;
            if !is_package && columns::axes(&names, |_| false).is_some() {
                return Ok(None);
            }
            described.push((table, names));
        }
        let mut found = Vec::new();
        for (table, names) in described {
            found.extend(Self::of(connection, table, &names)?);
        }
        let all =
            excerpt(&Vec::from_iter(found.iter().map(|one| quoted(&one.table))).join(", "), 300);
        let has_rivals = found.len() > 1;
        Ok(found.into_iter().min_by_key(|one| one.is_empty).map(|first| {
            if !has_rivals {
                return first;
            }
            let note = Remark::from(format!(
                "Took the geometry in table {} of {all}.",
                quoted(&first.table)
            ));
            Self { note: note.offering("; for another, ", Remedy::Table), ..first }
        }))
    }

    fn of(
        connection: &Connection,
        table: String,
        names: &[String],
    ) -> Result<Option<Self>, Problem> {
        let sql = format!("SELECT * FROM {} LIMIT {SAMPLE_ROWS}", identifier(&table));
        let mut statement = connection.prepare(&sql)?;
        let (mut rows, mut sample, mut first) = (statement.query([])?, Vec::new(), None::<usize>);
        while let Some(row) = rows.next()? {
            let values = (0..names.len()).map(|k| row.get_ref(k)).collect::<Result<Vec<_>, _>>()?;
            first = first.into_iter().chain(values.iter().position(is_geometry)).min();
            sample.push(values.iter().map(name).collect());
        }
        let Some(column) = declared_column(connection, &table, names).or(first) else {
            return Ok(None);
        };
        let geometry = names[column].clone();
        let label = columns::label_column(names, &sample, &[column]).map(|k| names[k].clone());
        let note = format!(
            "Took the geometry in column {} of table {}.",
            quoted(&geometry),
            quoted(&table)
        );
        let [from, values] = [&table, &geometry].map(|name| identifier(name));
        let sql = format!("SELECT 1 FROM {from} WHERE {values} IS NOT NULL");
        let is_empty = !connection.prepare(&sql)?.exists([])?;
        Ok(Some(Self { table, geometry, label, is_empty, note: note.into() }))
    }

    pub fn read(self, connection: &Snapshot, progress: &Progress) -> Result<Loaded, Problem> {
        let label = self.label.as_deref().map_or("NULL".to_owned(), identifier);
        let [geometry, table] = [&self.geometry, &self.table].map(|name| identifier(name));
        let total: i64 =
            connection.query_row(&format!("SELECT count(*) FROM {table}"), [], |row| row.get(0))?;
        let mut statement =
            connection.prepare(&format!("SELECT {geometry}, {label} FROM {table} NOT INDEXED"))?;
        let (mut rows, mut shapes, mut done, mut skipped) =
            (statement.query([])?, Shapes::default(), 0, 0);
        while let Some(row) = rows.next()? {
            if done % REPORT_EVERY == 0 {
                progress.report(done, total as u64)?;
            }
            done += 1;
            let before = shapes.len();
            let place = || format!("table {}, row {done}", quoted(&self.table));
            add(row.get_ref(0)?, &mut shapes).map_err(|problem| problem.within(place()))?;
            shapes.name_point(before, &name(&row.get_ref(1)?));
            skipped += u64::from(shapes.len() == before);
        }
        connection.confirm()?;
        let mut loaded = shapes.finish();
        loaded.notes.insert(0, self.note);
        loaded.notes.extend(
            (skipped > 0)
                .then(|| format!("Skipped {} with no geometry.", counted(skipped, "row")).into()),
        );
        Ok(loaded)
    }
}

/// The column that the database's catalogue gives as the geometry of `table`: GeoPackage's, or
/// that of SpatiaLite and OGR. The rows alone may not show it, since any of them may be NULL.
fn declared_column(connection: &Connection, table: &str, names: &[String]) -> Option<usize> {
    let queries = [
        "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE",
        "SELECT f_geometry_column FROM geometry_columns WHERE f_table_name = ? COLLATE NOCASE",
    ];
    // Most databases have neither catalogue.
    let mut declared = queries.iter().flat_map(|sql| texts(connection, sql, [table])).flatten();
    declared.find_map(|column| names.iter().position(|name| name.eq_ignore_ascii_case(&column)))
}

fn is_geometry(value: &ValueRef<'_>) -> bool {
    match value {
        ValueRef::Blob(blob) => wkb::recognises(blob),
        ValueRef::Text(text) => {
            let text = input::text(text);
            let bare = text
                .split_once(';')
                .filter(|_| text.starts_with("SRID="))
                .map_or(&*text, |(_, rest)| rest);
            wkt::length_at(bare).is_some() || wkb::is_hexadecimal(bare)
        }
        _ => false,
    }
}

fn add(value: ValueRef<'_>, shapes: &mut Shapes) -> Result<(), Problem> {
    match value {
        ValueRef::Null => Ok(()),
        ValueRef::Blob(blob) => wkb::add(blob, shapes),
        ValueRef::Text(text) => wkb::add_text(&input::text(text), shapes),
        _ => Err(Problem::new(
            "a number stands where a geometry should",
            "correct it, or set it to NULL",
        )),
    }
}

/// A value as the name of a point.
pub(super) fn name(value: &ValueRef<'_>) -> String {
    match value {
        ValueRef::Text(text) => excerpt(&input::text(text), 200),
        ValueRef::Integer(whole) => whole.to_string(),
        _ => String::new(),
    }
}
