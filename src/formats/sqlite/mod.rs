//! SQLite: reading a table whole, searching it in place, and writing one with a spatial index.
//!
//! A [`snapshot`] opens the file, and a [`source`] finds the points in it. A [`Database`] answers
//! rampart search through an [`index`] if it can. An index of ours has the [`parts`] that
//! [`indexing`] builds and [`pack`] fills, and is trusted while its [`seal`] holds. Any other must
//! pass a [`check`] against every row. A table of [`features`] has a geometry in place of x and y.

mod check;
mod features;
mod index;
mod indexing;
mod pack;
mod parts;
mod seal;
mod snapshot;
mod source;
mod sql;
mod store;
mod write;

pub use indexing::{add_index, remove_index};
pub(super) use snapshot::SIGNATURE;
pub use snapshot::is_database;
pub use store::Database;
pub(super) use write::write;

use super::error::Problem;
use super::limits;
use super::loaded::{Loaded, ReadOptions};
use crate::progress::Progress;
use features::Features;
use snapshot::Snapshot;
use source::Source;
use std::io::{self, Read};
use std::path::Path;

/// Whether `path` is a database whose points are in two columns. A geometry has to be loaded.
pub fn is_searchable(path: &Path, options: &ReadOptions) -> bool {
    // Opening it for the search reports any error.
    let features = || Features::find(&*Snapshot::for_reading(path)?, options);
    is_database(path) && !matches!(features(), Ok(Some(_)))
}

pub(super) fn read(
    path: &Path,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, Problem> {
    let snapshot = Snapshot::for_reading(path)?;
    if let Some(features) = Features::find(&snapshot, options)? {
        return features.read(&snapshot, progress);
    }
    let mut source = Source::within(snapshot, options)?;
    let mut points = Vec::new();
    source.scan(progress, |_, point| limits::push(&mut points, point))?;
    source.loaded(points, true, progress)
}

/// SQLite needs to seek, so a database that comes down a pipe goes to a temporary file first.
pub(super) fn read_copy(
    mut stream: impl Read,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, Problem> {
    let mut copy = tempfile::NamedTempFile::new()?;
    io::copy(&mut stream, &mut copy)?;
    read(copy.path(), options, progress)
}
