//! Writes a database of points with a spatial index.

use super::snapshot::{Snapshot, beside};
use super::sql::REPORT_EVERY;
use super::{index, indexing, source::Source};
use crate::document::{Figure, Kind};
use crate::formats::error::Problem;
use crate::formats::loaded::ReadOptions;
use crate::geometry::Id;
use crate::platform::atomic;
use crate::progress::Progress;
use std::{fs, io, path::Path};

const TABLES: &str = "
CREATE TABLE hullscope (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE points (id INTEGER PRIMARY KEY, x REAL, y REAL);";

pub fn write(path: &Path, figure: &Figure, progress: &Progress) -> io::Result<()> {
    // SQLite would play the old database's journal into the new one, and ruin it.
    for suffix in ["-wal", "-journal"] {
        let journal = beside(&atomic::follow_links(path)?, suffix);
        if fs::metadata(journal).is_ok_and(|journal| journal.len() > 0) {
            return Err(io::Error::other(format!(
                "the database has a {suffix} file, so it is in use or a write to it was \
                 interrupted; do not delete that file"
            )));
        }
    }
    atomic::replace(path, |file| {
        fill(file.path(), figure, progress).map_err(|problem| match progress.check() {
            Err(cancelled) => io::Error::other(cancelled),
            Ok(()) => problem.into(),
        })
    })
}

fn fill(path: &Path, figure: &Figure, progress: &Progress) -> Result<(), Problem> {
    let connection = Snapshot::for_filling(path)?;
    connection.execute_batch(TABLES)?;
    let kind = if figure.kind == Kind::Polygon { "polygon" } else { "points" };
    connection.execute("INSERT INTO hullscope VALUES ('kind', ?1)", [kind])?;
    let has_labels = !figure.labels.is_empty();
    if has_labels {
        connection.execute_batch("ALTER TABLE points ADD COLUMN label TEXT")?;
    }
    let mut insert = connection.prepare(match has_labels {
        true => "INSERT INTO points (x, y, label) VALUES (?, ?, ?)",
        false => "INSERT INTO points (x, y) VALUES (?, ?)",
    })?;
    for (done, point) in (0..).zip(figure.points.iter()) {
        if done % REPORT_EVERY == 0 {
            progress.report(done, figure.points.len() as u64)?;
        }
        match has_labels {
            true => insert.execute((point.x, point.y, figure.labels.get(Id::new(done as usize)))),
            false => insert.execute((point.x, point.y)),
        }?;
    }
    drop(insert);
    let source = Source::within(connection, &ReadOptions::default())?;
    if figure.points.is_empty() || figure.points.iter().any(|&point| index::can_hold(point)) {
        indexing::build(&source, progress)?;
    }
    Ok(source.connection.execute_batch("COMMIT")?)
}
