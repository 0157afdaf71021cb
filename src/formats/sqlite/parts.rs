//! The tables and triggers that make up an index of ours.
//!
//! The R*Tree is written once. Triggers list each row that changes afterwards in an ordinary table,
//! and a search reads those rows itself. Triggers that wrote to the R*Tree would make every edit
//! fail under `trusted_schema = OFF` in older versions of SQLite, and in any that lack the module.

use super::index::Index;
use super::source::{LIST_PREFIX, SEALS, Table, saved_kind};
use super::sql::identifier;
use rusqlite::Connection;

/// The names of the parts of one table's index.
pub(super) struct IndexParts<'a> {
    table: &'a Table,
    /// How the names of the R*Tree and the triggers start.
    stem: String,
    pub tree: String,
    pub list: String,
}

impl<'a> IndexParts<'a> {
    pub fn of(connection: &Connection, table: &'a Table) -> Self {
        let stem = match saved_kind(connection, &table.name) {
            Some(_) => table.name.clone(),
            // The plain names may be in use in a database that is not ours.
            None => format!("{}_hullscope", table.name),
        };
        let (tree, list) = (format!("{stem}_rtree"), format!("{LIST_PREFIX}{}", table.name));
        Self { table, stem, tree, list }
    }

    pub fn index(&self, has_changes: bool) -> Index {
        Index {
            name: self.tree.clone(),
            columns: ["id", "west", "east", "south", "north"].map(identifier),
            outdated: has_changes.then(|| identifier(&self.list)),
        }
    }

    /// One of the ordinary tables in which SQLite keeps the R*Tree, quoted for SQL.
    pub fn tree_table(&self, suffix: &str) -> String {
        identifier(&format!("{}_{suffix}", self.tree))
    }

    /// The statements that make the R*Tree and the list. `existed` says that the row was in the
    /// table before its first change.
    pub fn tables(&self) -> [String; 2] {
        let [tree, list] = [&self.tree, &self.list].map(|name| identifier(name));
        [
            format!("CREATE VIRTUAL TABLE {tree} USING rtree(id, west, east, south, north)"),
            format!("CREATE TABLE {list} (id INTEGER PRIMARY KEY, existed INTEGER NOT NULL)"),
        ]
    }

    /// Each trigger's name, and the statement that makes it.
    pub fn triggers(&self) -> Vec<(String, String)> {
        let Table { name, columns: [x, y], .. } = self.table;
        let [table, x, y, list] = [name, x, y, &self.list].map(|n| identifier(n));
        // Not OR IGNORE, which the edit's own OR clause would override.
        let note = |row: &str| {
            let (id, existed) = (format!("{row}._rowid_"), u8::from(row == "old"));
            format!(
                "  INSERT INTO {list} SELECT {id}, {existed}\n    \
                 WHERE NOT EXISTS (SELECT 1 FROM {list} WHERE id = {id});\n"
            )
        };
        let moved = ["_rowid_", &x, &y].map(|column| format!("old.{column} IS NOT new.{column}"));
        let unseal =
            format!("  DELETE FROM {SEALS} WHERE name = '{}';\n", name.replace('\'', "''"));
        let triggers = [
            ("insert", format!("INSERT ON {table}"), note("new")),
            (
                "update",
                format!("UPDATE ON {table}\n  WHEN {}", moved.join(" OR ")),
                note("old") + &note("new"),
            ),
            ("delete", format!("DELETE ON {table}"), note("old")),
            ("list_updated", format!("UPDATE ON {list}"), unseal.clone()),
            ("list_deleted", format!("DELETE ON {list}"), unseal),
        ];
        let statement = |(suffix, event, body)| {
            let name = format!("{}_{suffix}", self.stem);
            let sql =
                format!("CREATE TRIGGER {} AFTER {event} BEGIN\n{body}END", identifier(&name));
            (name, sql)
        };
        triggers.map(statement).into()
    }

    /// Drops whatever is left of the index, as it is made now or as the first release made it, and says if
    /// there was anything. What has one of its names but is plainly something else is left alone.
    pub fn remove(&self, connection: &Connection) -> rusqlite::Result<bool> {
        let is_ours = |kind: &str, sql: &str| match kind {
            "trigger" => [LIST_PREFIX, SEALS, "points_rtree"].iter().any(|name| sql.contains(name)),
            // The first release did not quote the tree's name.
            _ => self.tables().iter().any(|ours| ours.replace('"', "") == sql.replace('"', "")),
        };
        let triggers = self.triggers().into_iter().map(|(name, _)| ("trigger", name));
        let mut has_dropped = false;
        for (kind, name) in triggers.chain([&self.tree, &self.list].map(|n| ("table", n.clone()))) {
            if definition(connection, kind, &name)?.is_some_and(|sql| is_ours(kind, &sql)) {
                connection.execute_batch(&format!("DROP {kind} {}", identifier(&name)))?;
                has_dropped = true;
            }
        }
        Ok(has_dropped)
    }
}

/// The statement that made a "table" or a "trigger", if there is one of that name.
pub(super) fn definition(
    connection: &Connection,
    kind: &str,
    name: &str,
) -> rusqlite::Result<Option<String>> {
    let sql = "SELECT max(sql) FROM sqlite_schema WHERE type = ? AND name = ?";
    connection.prepare_cached(sql)?.query_row([kind, name], |row| row.get(0))
}
