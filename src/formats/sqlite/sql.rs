//! What all the code that talks to SQLite shares: quoting, progress and the wording of errors.

use crate::formats::error::{Problem, excerpt};
use rusqlite::ErrorCode;

/// How many rows pass between two reports of progress.
pub(super) const REPORT_EVERY: u64 = 4096;

/// Quotes a name for SQL, so that it stays a name whatever it holds.
pub(super) fn identifier(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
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
                "work on a copy",
            ),
            Some(ErrorCode::DiskFull) => Self::new("the disk is full", "make room"),
            _ => Self::new(
                format_args!("SQLite cannot use the database ({detail})"),
                "check that it opens in sqlite3",
            ),
        }
    }
}
