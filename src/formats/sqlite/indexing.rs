//! Adds our index to a table, or takes it away.

use super::features::Features;
use super::parts::IndexParts;
use super::seal::{self, Seal};
use super::snapshot::is_database;
use super::source::{Row, SEALS, Source};
use super::sql::identifier;
use super::{index, pack::pack, snapshot::Snapshot};
use crate::formats::error::{Problem, ReadError, quoted};
use crate::formats::loaded::ReadOptions;
use crate::formats::remark::{Remark, Remedy};
use crate::progress::Progress;
use crate::scene::text::{counted, grouped};
use std::path::Path;

/// Builds the index of a table afresh, and says what was done. It changes all or nothing.
pub fn add_index(
    path: &Path,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Vec<Remark>, ReadError> {
    change(path, options, |source| {
        let Seal { rows, entries, blanks, .. } = build(source, progress)?;
        let (table, [x, y]) = (quoted(&source.table.name), source.table.columns.each_ref());
        if entries == 0 && rows > blanks {
            return Err(Problem::new(
                format_args!("no row of table {table} can be indexed"),
                "store the coordinates as numbers, not text, with magnitudes from 1e-37 to 1e38",
            ));
        }
        source.skipped = blanks as u64;
        let (entries, rows, x, y) = (grouped(entries), counted(rows, "row"), quoted(x), quoted(y));
        Ok(format!("Indexed {entries} of the {rows} of table {table}, by {x} and {y}."))
    })
}

/// Removes the index of a table, with its triggers, and says what was done.
pub fn remove_index(path: &Path, options: &ReadOptions) -> Result<Vec<Remark>, ReadError> {
    change(path, options, |Source { connection, table, .. }| {
        let (version, name) = (seal::schema_version(connection)?, quoted(&table.name));
        if !IndexParts::of(connection, table).remove(connection)? {
            let cause = format!("table {name} has no index that Hullscope made");
            return Err(Problem::needing(cause, Remedy::Table));
        }
        Seal::clear(connection, &table.name)?;
        seal::renew(connection, version)?;
        let users = "SELECT 1 FROM sqlite_schema WHERE type = 'trigger' AND instr(sql, ?)";
        if !connection.prepare(users)?.exists([SEALS])? {
            connection.execute_batch(&format!("DROP TABLE {SEALS}"))?;
        }
        Ok(format!("Removed the index of table {name}."))
    })
}

fn change(
    path: &Path,
    options: &ReadOptions,
    work: impl FnOnce(&mut Source) -> Result<String, Problem>,
) -> Result<Vec<Remark>, ReadError> {
    let attempt = || {
        // The system says better than SQLite why a file cannot be opened.
        path.metadata()?;
        if !is_database(path) {
            let remedy = "make one with `hullscope convert`";
            return Err(Problem::new("this is not a SQLite database", remedy));
        }
        let snapshot = Snapshot::for_writing(path)?;
        if Features::find(&snapshot, options)?.is_some() {
            return Err(Problem::new(
                "the points are in a geometry, and an index needs columns of x and y",
                "copy them with `hullscope convert`",
            ));
        }
        let mut source = Source::within(snapshot, options)?;
        let done = work(&mut source)?;
        source.connection.execute_batch("COMMIT")?;
        Ok([source.notes(), vec![done.into()]].concat())
    };
    attempt().map_err(|problem: Problem| problem.in_file(&path.display().to_string()))
}

pub(super) fn build(source: &Source, progress: &Progress) -> Result<Seal, Problem> {
    let Source { connection, table, .. } = source;
    let sql = "SELECT 1 FROM pragma_table_xinfo(?) WHERE name = '_rowid_' COLLATE NOCASE";
    if !table.has_rowid || connection.prepare(sql)?.exists([&table.name])? {
        return Err(Problem::new(
            format_args!("table {} has no rowids for an index to refer to", quoted(&table.name)),
            "copy its points with `hullscope convert`",
        ));
    }
    let (version, parts) = (seal::schema_version(connection)?, IndexParts::of(connection, table));
    parts.remove(connection)?;
    Seal::clear(connection, &table.name)?;
    parts.tables().iter().try_for_each(|sql| connection.execute_batch(sql))?;

    // A row that the tree cannot stand for is read by every search, as if it had changed.
    let list = identifier(&parts.list);
    let mut list = connection.prepare(&format!("INSERT INTO {list} VALUES (?, 1)"))?;
    let (mut cells, mut bounds) = (Vec::new(), None);
    let (mut blanks, mut last_id) = (0, 0);
    let rows = source.count_rows()?;
    source.scan_where("1", rows, progress, |Row { id, point, compares_exactly }| {
        match point {
            None => blanks += 1,
            Some(point) if compares_exactly && index::can_hold(point) => {
                bounds = index::grown(bounds, Some(point));
                cells.push((id, index::entry(point)));
            }
            Some(_) => drop(list.execute([id])?),
        }
        last_id = id;
        Ok(())
    })?;
    let (entries, bounds) = (cells.len() as i64, bounds.unwrap_or_default());
    pack(connection, &parts, cells, progress)?;
    parts.triggers().iter().try_for_each(|(_, sql)| connection.execute_batch(sql))?;
    let seal = Seal {
        rows: rows as i64,
        entries,
        blanks,
        last_id,
        bounds,
        tree: seal::fingerprint(connection, &parts)?,
    };
    seal.write(connection, &table.name, version)?;
    seal::renew(connection, version)?;
    Ok(seal)
}
