//! Adds our index to a table, or takes it away.

use super::features::Features;
use super::parts::IndexParts;
use super::seal::{self, Seal};
use super::snapshot::is_database;
use super::source::{Row, SEALS, Source};
use super::sql::identifier;
use super::{index, pack::pack, snapshot::Snapshot};
use crate::formats::error::{Problem, ReadError, excerpt, quoted};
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
    change(path, |snapshot| {
        if Features::find(&snapshot, options)?.is_some() {
            return Err(Problem::new(
                "the points are in a geometry, and an index needs columns of x and y",
                "copy them with `hullscope convert`",
            ));
        }
        let mut source = Source::within(snapshot, options)?;
        let Seal { rows, entries, blanks, .. } = build(&source, progress)?;
        let (table, [x, y]) = (quoted(&source.table.name), source.table.columns.each_ref());
        if entries == 0 && rows > blanks {
            return Err(Problem::new(
                format_args!("no row of table {table} can be indexed"),
                "store the coordinates as numbers, not text, with magnitudes from 1e-37 to 1e38",
            ));
        }
        source.skipped = blanks as u64;
        let (entries, rows, x, y) = (grouped(entries), counted(rows, "row"), quoted(x), quoted(y));
        let done = format!("Indexed {entries} of the {rows} of table {table}, by {x} and {y}.");
        source.connection.execute_batch("COMMIT")?;
        Ok([source.notes(), vec![done.into()]].concat())
    })
}

/// Removes what is left of an index, and says what was done. Its table may have been renamed or
/// dropped since.
pub fn remove_index(path: &Path, options: &ReadOptions) -> Result<Vec<Remark>, ReadError> {
    change(path, |mut connection| {
        let (mut found, mut wanted) = (IndexParts::find_all(&connection)?, options.table.clone());
        let indexed = Vec::from_iter(found.iter().map(|(table, _)| quoted(table))).join(", ");
        if found.is_empty() {
            let cause = "the database has no index that Hullscope made";
            return Err(Problem::new(cause, "there is nothing to remove"));
        } else if wanted.is_none() && found.len() > 1 {
            let source = Source::within(connection, options)?;
            (connection, wanted) = (source.connection, Some(source.table.name));
        }
        if let Some(wanted) = &wanted {
            let is_wanted = |name: &String| name.eq_ignore_ascii_case(wanted);
            let is_current = found.iter().any(|(table, _)| is_wanted(table));
            found.retain(|(table, parts)| {
                is_wanted(if is_current { table } else { &parts.built_for })
            });
        }
        let Some((table, _)) = found.first() else {
            let (table, indexed) = (quoted(&wanted.unwrap_or_default()), excerpt(&indexed, 300));
            let cause = format!("table {table} has no index that Hullscope made, unlike {indexed}");
            return Err(Problem::needing(cause, Remedy::Table));
        };
        let version = seal::schema_version(&connection)?;
        for (_, parts) in &found {
            parts.remove(&connection)?;
            Seal::clear(&connection, &parts.built_for)?;
        }
        seal::renew(&connection, version)?;
        let users = "SELECT 1 FROM sqlite_schema WHERE type = 'trigger' AND instr(sql, ?)";
        if !connection.prepare(users)?.exists([SEALS])? {
            connection.execute_batch(&format!("DROP TABLE {SEALS}"))?;
        }
        connection.execute_batch("COMMIT")?;
        Ok(vec![format!("Removed the index of table {}.", quoted(table)).into()])
    })
}

/// Gives `work` a transaction, which is undone unless it is committed.
fn change(
    path: &Path,
    work: impl FnOnce(Snapshot) -> Result<Vec<Remark>, Problem>,
) -> Result<Vec<Remark>, ReadError> {
    let attempt = || {
        // The system says better than SQLite why a file cannot be opened.
        path.metadata()?;
        if !is_database(path) {
            let remedy = "make one with `hullscope convert`";
            return Err(Problem::new("this is not a SQLite database", remedy));
        }
        work(Snapshot::for_writing(path)?)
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
    let (version, parts) =
        (seal::schema_version(connection)?, IndexParts::of(connection, &table.name));
    for (now, old) in IndexParts::find_all(connection)? {
        if now == table.name || old.built_for == table.name {
            old.remove(connection)?;
            Seal::clear(connection, &old.built_for)?;
        }
    }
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
    parts.triggers(table).iter().try_for_each(|(_, sql)| connection.execute_batch(sql))?;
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
