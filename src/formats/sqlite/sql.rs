//! What all the code that talks to SQLite shares: quoting, progress and the wording of errors.

use crate::formats::error::{Problem, excerpt};
use rusqlite::{Connection, ErrorCode};

/// A copy of the main file alone can hold uncommitted rows, or lack committed ones.
pub(super) const WORK_ON_A_COPY: &str =
    "work on a copy, and copy any -journal or -wal file with it";
/// How many rows pass between two reports of progress.
pub(super) const REPORT_EVERY: u64 = 4096;

/// Quotes a name for SQL, so that it stays a name whatever it holds.
pub(super) fn identifier(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

/// The first column of what a query finds.
pub(super) fn texts(
    connection: &Connection,
    sql: &str,
    values: impl rusqlite::Params,
) -> rusqlite::Result<Vec<String>> {
    connection.prepare(sql)?.query_map(values, |row| row.get(0))?.collect()
}

/// Whether `table` is one in which GeoPackage, SpatiaLite or SQLite describes the other tables.
pub(super) fn is_catalogue(table: &str) -> bool {
    const STARTS: [&str; 10] = [
        "gpkg_",
        "gpkgext_",
        "spatial_ref_sys",
        "spatialite_",
        "geometry_columns",
        "views_geometry_columns",
        "virts_geometry_columns",
        "sql_statements_log",
        "data_licenses",
        "sqlite_",
    ];
    STARTS.iter().any(|start| table.starts_with(start))
}

impl From<rusqlite::Error> for Problem {
    fn from(error: rusqlite::Error) -> Self {
        let detail = excerpt(&error.to_string(), 120);
        match error.sqlite_error_code() {
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => Self::new(
                "the database is locked by another program",
                "let it finish or close it, then try again",
            ),
            Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) => Self::new(
                format_args!("the database is damaged ({detail})"),
                "restore a copy, or try .recover in sqlite3",
            ),
            Some(ErrorCode::ReadOnly) => Self::new(
                format_args!("the database or its folder is read-only ({detail})"),
                WORK_ON_A_COPY,
            ),
            Some(ErrorCode::DiskFull) => Self::new("the disk is full", "make room"),
            _ => Self::new(
                format_args!("SQLite cannot use the database ({detail})"),
                "check that it opens in sqlite3",
            ),
        }
    }
}
