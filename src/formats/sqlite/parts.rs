//! The tables and triggers that make up an index of ours.
//!
//! The R*Tree is written once. Triggers list each row that changes afterwards in an ordinary table,
//! and a search reads those rows itself. Triggers that wrote to the R*Tree would make every edit
//! fail under `trusted_schema = OFF` in older versions of SQLite, and in any that lack the module.

use super::index::Index;
use super::source::{LIST_PREFIX, POINTS_TABLE, SEALS, Table, saved_kind};
use super::sql::identifier;
use rusqlite::Connection;

/// How the names of the triggers end: three on the table, then two on the list.
const TRIGGERS: [&str; 5] = ["insert", "update", "delete", "list_updated", "list_deleted"];
/// Follows a table's name in the names of its parts, unless `convert` wrote the database.
const MARK: &str = "_hullscope";

/// The names of the parts of one table's index.
pub(super) struct IndexParts {
    /// What the table was called when it was indexed. Renaming a table does not rename the parts.
    pub built_for: String,
    /// How the names of the R*Tree and the triggers start.
    stem: String,
    pub tree: String,
    pub list: String,
}

impl IndexParts {
    pub fn of(connection: &Connection, table: &str) -> Self {
        let stem = match saved_kind(connection, table) {
            Some(_) => table.to_owned(),
            // The plain names may be in use in a database that is not ours.
            None => format!("{table}{MARK}"),
        };
        let (tree, list) = (format!("{stem}_rtree"), format!("{LIST_PREFIX}{table}"));
        Self { built_for: table.to_owned(), stem, tree, list }
    }

    /// Every index of which a part is left, with what its table is called now. The triggers tell
    /// that, since SQLite keeps them on a table that is renamed.
    pub fn find_all(connection: &Connection) -> rusqlite::Result<Vec<(String, Self)>> {
        let sql = "SELECT type, name, tbl_name, sql FROM sqlite_schema
                   WHERE type IN ('trigger', 'table') ORDER BY type DESC";
        let mut statement = connection.prepare(sql)?;
        let (mut rows, mut found) = (statement.query([])?, Vec::<(String, Self)>::new());
        while let Some(row) = rows.next()? {
            let [kind, name, on, sql]: [String; 4] =
                [row.get(0)?, row.get(1)?, row.get(2)?, row.get(3)?];
            let of_stem = || match name.rsplit_once('_')? {
                (POINTS_TABLE, _) => Some(POINTS_TABLE),
                (stem, _) => stem.strip_suffix(MARK),
            };
            let Some(built_for) = name.strip_prefix(LIST_PREFIX).or_else(of_stem) else { continue };
            let parts = Self::of(connection, built_for);
            if parts.includes(&kind, &name, &sql)
                && found.iter().all(|(_, other)| other.built_for != built_for)
            {
                found.push((if kind == "trigger" { on } else { built_for.to_owned() }, parts));
            }
        }
        Ok(found)
    }

    fn trigger_names(&self) -> [String; TRIGGERS.len()] {
        TRIGGERS.map(|ending| format!("{}_{ending}", self.stem))
    }

    /// Whether `sql` made one of these parts, as they are now or as the first release made them.
    /// Something of the user's may have the same name.
    fn includes(&self, kind: &str, name: &str, sql: &str) -> bool {
        match kind {
            "trigger" => {
                self.trigger_names().iter().any(|ours| ours == name)
                    && [LIST_PREFIX, SEALS, "points_rtree"].iter().any(|name| sql.contains(name))
            }
            // The first release did not quote the tree's name.
            _ => self.tables().iter().any(|ours| ours.replace('"', "") == sql.replace('"', "")),
        }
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
    pub fn triggers(&self, table: &Table) -> Vec<(String, String)> {
        let Table { name, columns: [x, y], .. } = table;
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
        let actions = [
            (format!("INSERT ON {table}"), note("new")),
            (
                format!("UPDATE ON {table}\n  WHEN {}", moved.join(" OR ")),
                note("old") + &note("new"),
            ),
            (format!("DELETE ON {table}"), note("old")),
            (format!("UPDATE ON {list}"), unseal.clone()),
            (format!("DELETE ON {list}"), unseal),
        ];
        let statement = |(name, (event, body)): (String, _)| {
            let sql =
                format!("CREATE TRIGGER {} AFTER {event} BEGIN\n{body}END", identifier(&name));
            (name, sql)
        };
        self.trigger_names().into_iter().zip(actions).map(statement).collect()
    }

    /// Drops whatever is left of the index.
    pub fn remove(&self, connection: &Connection) -> rusqlite::Result<()> {
        let triggers = self.trigger_names().into_iter().map(|name| ("trigger", name));
        for (kind, name) in triggers.chain([&self.tree, &self.list].map(|n| ("table", n.clone()))) {
            let sql = definition(connection, kind, &name)?;
            if sql.is_some_and(|sql| self.includes(kind, &name, &sql)) {
                connection.execute_batch(&format!("DROP {kind} {}", identifier(&name)))?;
            }
        }
        Ok(())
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
