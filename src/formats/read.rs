//! Hands a file or a stream to the reader for its format.

use super::error::{Problem, ReadError};
use super::input::{self, Metered};
use super::loaded::{Loaded, ReadOptions};
use super::{sets, sqlite, text, workbook};
use crate::{platform, progress::Progress};
use std::{io::Read, path::Path};

/// The extensions that an Open dialog offers. Files with any other are read too.
pub const READABLE_EXTENSIONS: &[&str] = &[
    "hullscope",
    "txt",
    "csv",
    "tsv",
    "xlsx",
    "xlsm",
    "xls",
    "ods",
    "gpx",
    "dat",
    "xy",
    "wkt",
    "geojson",
    "json",
    "geojsons",
    "geojsonl",
    "jsonl",
    "in",
    "arff",
    "off",
    "obj",
    "gpkg",
    "tsp",
    "node",
    "poly",
    "ipe",
    "sqlite",
    "sqlite3",
    "db",
];

/// Reads a file of any format, whole.
pub fn read_path(
    path: &Path,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, ReadError> {
    let read = || {
        if sqlite::is_database(path) {
            return sqlite::read(path, options, progress);
        }
        let (file, size) = platform::open(path)?;
        read_bytes(Metered::new(file, size, progress), Some(path), options, progress)
    };
    finish(read(), &path.display().to_string(), options)
}

/// Reads standard input or pasted text, telling the format by content. `name` is for messages.
pub fn read_stream(
    name: &str,
    input: impl Read,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, ReadError> {
    finish(read_bytes(Metered::new(input, 0, progress), None, options, progress), name, options)
}

fn read_bytes(
    mut bytes: impl Read,
    path: Option<&Path>,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, Problem> {
    let head = input::take_head(&mut bytes)?;
    if head.starts_with(sqlite::SIGNATURE) {
        return sqlite::read_copy(head.chain(bytes), options, progress);
    }
    let mut loaded = if workbook::recognises(&head) {
        workbook::read(head.chain(bytes), options, progress)
    } else {
        text::read(head, bytes, path, options, progress)
    }?;
    if options.table.is_some() {
        loaded.notes.push("The choice of table was ignored: this is not a database.".into());
    }
    Ok(loaded)
}

fn finish(
    result: Result<Loaded, Problem>,
    name: &str,
    options: &ReadOptions,
) -> Result<Loaded, ReadError> {
    // A reader that finds several sets has already checked the choice; a file of one has not.
    let checked = |loaded: Loaded| sets::index(loaded.sets.len().max(1), options).map(|_| loaded);
    let mut loaded = result.and_then(checked).map_err(|problem| problem.in_file(name))?;
    if loaded.figure.points.is_empty() && loaded.setup.is_none() {
        loaded.notes.push("The file holds no points.".into());
    } else if options.columns.is_some() && loaded.preview.is_none() {
        loaded.notes.push("The choice of columns was ignored: this is not a table.".into());
    }
    Ok(loaded)
}
