//! The evidence that an index of ours can be used without a look at the rows.
//!
//! SQLite counts every change of a database's schema, and every `VACUUM`. The seal records that
//! count as it was when the index was finished. While the two are equal, no trigger can have been
//! dropped, no table replaced and no row renumbered, so each edit since is on the list of changed
//! rows. An edit of that list fires a trigger that deletes the seal, and an edit of the tree
//! changes its [`fingerprint`].

use super::index::Index;
use super::parts::{IndexParts, definition};
use super::source::{SEALS, Table};
use super::sql::identifier;
use crate::geometry::{Bounds, Point};
use rusqlite::{Connection, OptionalExtension, Row};

/// A database that is rebuilt from a dump counts from 0, and must not meet our count by chance.
const LEAST_VERSION: i32 = 1 << 24;

/// How a table stood when it was indexed.
pub(super) struct Seal {
    pub rows: i64,
    pub entries: i64,
    /// The rows that lack a coordinate. They are neither in the tree nor on the list.
    pub blanks: i64,
    pub last_id: i64,
    /// The box round the entries' points.
    pub bounds: Bounds,
    /// The tree's [`fingerprint`].
    pub tree: String,
}

/// An index that answers for all rows of its table but a known few.
pub(super) struct Trusted {
    pub index: Index,
    /// The SQL condition that selects those few.
    pub other_rows: String,
    /// How many rows the table has now.
    pub rows: u64,
    /// How many of them the index answers for.
    pub entries: u64,
    /// A box that holds those.
    pub bounds: Bounds,
}

/// Why an index is not trusted, to follow "The index was checked against every row, because".
pub(super) type Doubt = &'static str;

impl Seal {
    /// Makes room for a seal on `table`, and takes away any that it had.
    pub fn clear(connection: &Connection, table: &str) -> rusqlite::Result<()> {
        connection.execute_batch(&format!(
            "CREATE TABLE IF NOT EXISTS {SEALS} (name TEXT PRIMARY KEY, schema_version, row_count, \
             entry_count, blank_count, last_id, west, south, east, north, tree)"
        ))?;
        connection.execute(&format!("DELETE FROM {SEALS} WHERE name = ?"), [table]).map(drop)
    }

    /// Records the seal. It holds once [`renew`] is called with the same `version`.
    pub fn write(
        &self,
        connection: &Connection,
        table: &str,
        version: i32,
    ) -> rusqlite::Result<()> {
        let Self { rows, entries, blanks, last_id, bounds: Bounds { min, max }, ref tree } = *self;
        let values =
            (table, version, rows, entries, blanks, last_id, min.x, min.y, max.x, max.y, tree);
        let sql = format!("INSERT INTO {SEALS} VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
        connection.execute(&sql, values).map(drop)
    }

    fn read(connection: &Connection, table: &str) -> rusqlite::Result<Option<(i32, Self)>> {
        if definition(connection, "table", SEALS)?.is_none() {
            return Ok(None);
        }
        let parse = |row: &Row| {
            let corner =
                |at| Ok::<_, rusqlite::Error>(Point::nearest(row.get(at)?, row.get(at + 1)?));
            let (rows, entries, blanks) = (row.get(2)?, row.get(3)?, row.get(4)?);
            let bounds = Bounds { min: corner(6)?, max: corner(8)? };
            Ok((
                row.get(1)?,
                Self { rows, entries, blanks, last_id: row.get(5)?, bounds, tree: row.get(10)? },
            ))
        };
        let sql = format!("SELECT * FROM {SEALS} WHERE name = ?");
        connection.query_row(&sql, [table], parse).optional()
    }
}

/// The tree's root, which every deletion or move of an entry changes, since the packer leaves slack
/// in its boxes, and its last node and id, which tell of additions. Triggers cannot guard the tree:
/// SQLite in defensive mode refuses a whole database that has any on those tables.
pub(super) fn fingerprint(connection: &Connection, parts: &IndexParts) -> rusqlite::Result<String> {
    let [nodes, leaves] = ["node", "rowid"].map(|suffix| parts.tree_table(suffix));
    let sql = format!(
        "SELECT format('%d %d %s', (SELECT max(nodeno) FROM {nodes}), \
         (SELECT max(rowid) FROM {leaves}), hex(data)) FROM {nodes} WHERE nodeno = 1"
    );
    connection.query_row(&sql, [], |row| row.get(0))
}

pub(super) fn schema_version(connection: &Connection) -> rusqlite::Result<i32> {
    connection.query_row("PRAGMA schema_version", [], |row| row.get(0))
}

/// Ends our own changes of the schema. The seals that held before them, at `version`, hold again.
pub(super) fn renew(connection: &Connection, version: i32) -> rusqlite::Result<()> {
    let now = schema_version(connection)?.max(LEAST_VERSION);
    connection.pragma_update(None, "schema_version", now)?;
    // A broken seal must not come right by chance.
    let sql = format!("UPDATE {SEALS} SET schema_version = iif(schema_version = ?, ?, 0)");
    connection.execute(&sql, [version, now]).map(drop)
}

/// The index of `table` if its seal holds, and otherwise the reason for doubt.
pub(super) fn trust(connection: &Connection, table: &Table) -> Result<Trusted, Doubt> {
    examine(connection, table).unwrap_or_else(|error| {
        log::warn!("unreadable seal: {error}");
        Err("its records are damaged")
    })
}

fn examine(connection: &Connection, table: &Table) -> rusqlite::Result<Result<Trusted, Doubt>> {
    let parts = IndexParts::of(connection, &table.name);
    let Some((version, seal)) = Seal::read(connection, &table.name)? else {
        let is_renamed =
            |(now, old): &(String, IndexParts)| *now == table.name && old.built_for != *now;
        return Ok(Err(match definition(connection, "table", &parts.list)? {
            Some(_) => "it has been edited directly",
            None if IndexParts::find_all(connection)?.iter().any(is_renamed) => {
                "its table has been renamed"
            }
            None => "it was made by another program or by the first Hullscope",
        }));
    };
    if version != schema_version(connection)? {
        return Ok(Err("the schema has changed or been vacuumed since it was built"));
    }
    if seal.tree != fingerprint(connection, &parts)? {
        return Ok(Err("it has been edited directly"));
    }
    // The triggers name the two columns, so this also shows that the index is of the right ones.
    for (name, sql) in parts.triggers(table) {
        if definition(connection, "trigger", &name)? != Some(sql) {
            return Ok(Err("its triggers do not watch these columns"));
        }
    }

    let count = |from: &str| {
        connection.query_row(&format!("SELECT count(*) FROM {from}"), [], |r| r.get::<_, i64>(0))
    };
    let [name, list] = [&table.name, &parts.list].map(|name| identifier(name));
    let last_id = seal.last_id;
    // New rows are found by their ids too, since a bulk load may well switch triggers off.
    let other_rows = format!(
        "_rowid_ IN (SELECT id FROM {list} UNION ALL SELECT _rowid_ FROM {name} WHERE \
         _rowid_ > {last_id})"
    );
    let has_entry =
        format!("EXISTS (SELECT 1 FROM {} WHERE rowid = l.id)", parts.tree_table("rowid"));
    let outdated = count(&format!("{list} l WHERE {has_entry}"))?;
    let changed = count(&format!("{list} l WHERE existed AND id <= {last_id} OR {has_entry}"))?;
    let others = count(&format!("{name} WHERE {other_rows}"))?;
    let rows = seal.rows.saturating_sub(changed).saturating_add(others);
    // REPLACE deletes without firing a trigger. That goes unseen only if the row clashed on another
    // key than the rowid, or had no entry. It loses no point, but it would spoil the counts.
    let sql = "SELECT 1 FROM pragma_index_list(?) WHERE \"unique\"";
    let may_lose_count = seal.blanks > 0 || connection.prepare(sql)?.exists([&table.name])?;
    if may_lose_count && count(&name)? != rows {
        return Ok(Err("rows have been replaced without a trigger firing"));
    }
    let entries = seal.entries.saturating_sub(outdated).max(0) as u64;
    let (index, rows) = (parts.index(outdated > 0), rows.max(0) as u64);
    Ok(Ok(Trusted { index, other_rows, rows, entries, bounds: seal.bounds }))
}
