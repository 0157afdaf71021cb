//! Opens a database for reading, and leaves its folder as it was found.
//!
//! A database in WAL mode is read through two more files, `-wal` and `-shm`. SQLite makes them when
//! they are missing, which a read-only folder forbids, and only a connection that may write removes
//! them again.
//!
//! A write that was interrupted leaves a hot journal: a `-journal` file with the committed contents
//! of the pages that it changed. SQLite puts those back, but only on a connection that may write.

use super::sql::WORK_ON_A_COPY;
use crate::formats::error::Problem;
use crate::platform::atomic;
use rusqlite::{Connection, ErrorCode, MAIN_DB, OpenFlags, ffi};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use tempfile::TempDir;

/// How long to wait for a writer to let go.
const PATIENCE: Duration = Duration::from_secs(2);

/// The first bytes of every database.
pub const SIGNATURE: &[u8; 16] = b"SQLite format 3\0";

/// Whether `path` is an SQLite database, by its content. A pipe is not looked into.
pub fn is_database(path: &Path) -> bool {
    let mut start = [0; SIGNATURE.len()];
    path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == *SIGNATURE
}

/// A transaction, in which the database stays as it was when this was opened.
pub(super) struct Snapshot {
    connection: Connection,
    /// If no lock could be taken: the database, and how its files then stood.
    unlocked: Option<(PathBuf, Stamps)>,
    _copy: Option<TempDir>,
}

/// What SQLite adds to a database's name for the files that hold its data.
const FILES: [&str; 3] = ["", "-wal", "-journal"];
/// The length and the time of each of those files.
type Stamps = [Option<(u64, SystemTime)>; FILES.len()];

impl Snapshot {
    pub fn for_reading(path: &Path) -> Result<Self, Problem> {
        // An absolute path is never taken for a URI.
        let path = atomic::follow_links(path)?;
        let read_only = || Self::begin(connect(&path, OpenFlags::SQLITE_OPEN_READ_ONLY)?);
        if !is_in_wal_mode(&path)? {
            return match read_only() {
                Err(error) if has_hot_journal(&error) => Self::recovered(path),
                snapshot => Ok(snapshot?),
            };
        }
        let log = fs::metadata(beside(&path, "-wal")).ok().map(|log| log.len());
        // With nothing in the log, closing this has nothing to copy into the database.
        if log.unwrap_or(0) == 0 {
            let connection = connect(&path, OpenFlags::SQLITE_OPEN_READ_WRITE)?;
            if !connection.is_readonly(MAIN_DB)?
                && let Some(snapshot) = unless_forbidden(Self::begin(connection))?
            {
                return Ok(snapshot);
            }
        }
        if log.is_some()
            && let Some(snapshot) = unless_forbidden(read_only())?
        {
            return Ok(snapshot);
        }
        Self::without_a_lock(path)
    }

    /// Undoes an interrupted write, as every program that uses SQLite does. Where the file or its
    /// folder is read-only, that is done on a copy.
    fn recovered(path: PathBuf) -> Result<Self, Problem> {
        match connect(&path, OpenFlags::SQLITE_OPEN_READ_WRITE).and_then(Self::begin) {
            Err(error) if error.sqlite_error_code() != Some(ErrorCode::DatabaseBusy) => {
                Self::without_a_lock(path).map_err(|problem| {
                    problem.within("an interrupted write left a -journal file, which must be kept")
                })
            }
            snapshot => Ok(snapshot?),
        }
    }

    /// Keeps every other writer out, until it is committed or dropped.
    pub fn for_writing(path: &Path) -> Result<Self, Problem> {
        Self::writing(path, "BEGIN IMMEDIATE")
    }

    /// For a new file, which needs no journal, since it only gets its name once it is complete.
    pub fn for_filling(path: &Path) -> Result<Self, Problem> {
        Self::writing(path, "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; BEGIN")
    }

    fn writing(path: &Path, begin: &str) -> Result<Self, Problem> {
        let connection = connect(&std::path::absolute(path)?, OpenFlags::SQLITE_OPEN_READ_WRITE)?;
        if connection.is_readonly(MAIN_DB)? {
            return Err(Problem::new("the file is read-only", WORK_ON_A_COPY));
        }
        connection.execute_batch(begin)?;
        Ok(Self { connection, unlocked: None, _copy: None })
    }

    fn begin(connection: Connection) -> rusqlite::Result<Self> {
        connection.execute_batch("PRAGMA query_only = ON; BEGIN")?;
        // The snapshot is taken by the first read.
        connection.query_row("PRAGMA schema_version", [], |_| Ok(()))?;
        Ok(Self { connection, unlocked: None, _copy: None })
    }

    /// Reads the file as it lies, or, if a log or a journal holds some of its data, a copy of both.
    fn without_a_lock(path: PathBuf) -> Result<Self, Problem> {
        let before @ [_, log, journal] = stamps(&path);
        let (connection, _copy) = if log.or(journal).is_some_and(|(length, _)| length > 0) {
            let folder = tempfile::tempdir()?;
            let copy = folder.path().join("copy");
            for (suffix, _) in FILES.iter().zip(before).filter(|(_, stamp)| stamp.is_some()) {
                let mut from = File::open(beside(&path, suffix))?;
                io::copy(&mut from, &mut File::create(beside(&copy, suffix))?)?;
            }
            (connect(&copy, OpenFlags::SQLITE_OPEN_READ_WRITE)?, Some(folder))
        } else {
            let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_URI;
            let bytes = path.as_os_str().as_encoded_bytes().iter();
            let escaped: String = bytes.map(|byte| format!("%{byte:02x}")).collect();
            (connect(Path::new(&format!("file:{escaped}?immutable=1")), flags)?, None)
        };
        Ok(Self { unlocked: Some((path, before)), _copy, ..Self::begin(connection)? })
    }

    /// Fails if what has been read may not all be of one moment.
    pub fn confirm(&self) -> Result<(), Problem> {
        match &self.unlocked {
            Some((path, before)) if stamps(path) != *before => Err(Problem::new(
                "another program changed the database while it was being read",
                "try again",
            )),
            _ => Ok(()),
        }
    }
}

impl std::ops::Deref for Snapshot {
    type Target = Connection;

    fn deref(&self) -> &Connection {
        &self.connection
    }
}

fn connect(path: &Path, flags: OpenFlags) -> rusqlite::Result<Connection> {
    let connection = Connection::open_with_flags(path, flags | OpenFlags::SQLITE_OPEN_NO_MUTEX)?;
    connection.busy_timeout(PATIENCE)?;
    connection.execute_batch("PRAGMA trusted_schema = OFF")?;
    Ok(connection)
}

fn has_hot_journal(error: &rusqlite::Error) -> bool {
    error
        .sqlite_error()
        .is_some_and(|error| error.extended_code.get() == ffi::SQLITE_READONLY_ROLLBACK)
}

/// `None` if SQLite was not allowed to make or open the files that it needs.
fn unless_forbidden<T>(result: rusqlite::Result<T>) -> rusqlite::Result<Option<T>> {
    match result.as_ref().map_err(rusqlite::Error::sqlite_error_code) {
        Err(Some(ErrorCode::CannotOpen | ErrorCode::ReadOnly)) => Ok(None),
        _ => result.map(Some),
    }
}

fn is_in_wal_mode(path: &Path) -> io::Result<bool> {
    /// Where the header says 2 for WAL, and 1 for a rollback journal.
    const READ_VERSION: usize = 19;
    let mut header = Vec::new();
    File::open(path)?.take(READ_VERSION as u64 + 1).read_to_end(&mut header)?;
    Ok(header.get(READ_VERSION) == Some(&2))
}

/// The file that SQLite names by adding `suffix` to a database's name.
pub(super) fn beside(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

fn stamps(path: &Path) -> Stamps {
    FILES.map(|suffix| {
        let file = fs::metadata(beside(path, suffix)).ok()?;
        Some((file.len(), file.modified().ok()?))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Copies the files of a database while a change is half written, as a crash would leave them.
    fn interrupted(folder: &Path) -> PathBuf {
        let [live, crashed] = ["live.db", "crashed.db"].map(|name| folder.join(name));
        let writer = Connection::open(&live).unwrap();
        writer
            .execute_batch(
                "CREATE TABLE t AS WITH RECURSIVE k(x) AS
                   (SELECT 1 UNION ALL SELECT x + 1 FROM k WHERE x < 5000) SELECT x, -x y FROM k;
                 BEGIN; UPDATE t SET x = -x",
            )
            .unwrap();
        writer.cache_flush().unwrap();
        for suffix in ["", "-journal"] {
            fs::copy(beside(&live, suffix), beside(&crashed, suffix)).unwrap();
        }
        crashed
    }

    #[test]
    fn after_an_interrupted_write_only_the_committed_rows_are_read() {
        let folder = tempfile::tempdir().unwrap();
        let path = interrupted(folder.path());
        let least = |snapshot: Result<Snapshot, Problem>| -> i64 {
            snapshot.unwrap().query_row("SELECT min(x) FROM t", [], |row| row.get(0)).unwrap()
        };
        let without_journal = folder.path().join("alone.db");
        fs::copy(&path, &without_journal).unwrap();
        assert_eq!(least(Snapshot::for_reading(&without_journal)), -5000);

        let before = stamps(&path);
        assert_eq!(least(Snapshot::without_a_lock(path.clone())), 1);
        assert_eq!(stamps(&path), before);
        assert_eq!(least(Snapshot::for_reading(&path)), 1);
        assert!(!beside(&path, "-journal").exists());
    }

    /// Permissions do not bind the superuser, so this starts where they would have led.
    #[test]
    fn without_a_lock_the_log_is_read_no_file_is_made_and_a_change_is_noticed() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("50% #1 é.db");
        let writer = || Connection::open(&path).unwrap();
        let rows = |snapshot: &Snapshot| -> i64 {
            snapshot.query_row("SELECT count(*) FROM t", [], |row| row.get(0)).unwrap()
        };
        writer().execute_batch("PRAGMA journal_mode = WAL; CREATE TABLE t AS SELECT 1 x").unwrap();
        let first = Snapshot::without_a_lock(path.clone()).unwrap();
        assert_eq!((rows(&first), fs::read_dir(folder.path()).unwrap().count()), (1, 1));
        assert!(first.confirm().is_ok());

        let writer = writer();
        writer.execute_batch("INSERT INTO t VALUES (2)").unwrap();
        assert!(first.confirm().is_err());
        assert_eq!(rows(&Snapshot::without_a_lock(path.clone()).unwrap()), 2);
    }
}
