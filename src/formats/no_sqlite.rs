//! What stands for `sqlite` in a browser, which has no SQLite: every use is refused.

use super::error::{Problem, ReadError};
use super::loaded::{Loaded, ReadOptions};
use crate::algorithms::rampart::{Cell, Grid, RowsRead, Store, StoreError};
use crate::document::Figure;
use crate::geometry::{Bounds, Point};
use crate::platform::USE_THE_DESKTOP;
use crate::progress::Progress;
use std::io::{self, Read};
use std::path::Path;

/// The first bytes of every database.
pub(super) const SIGNATURE: &[u8; 16] = b"SQLite format 3\0";

fn refusal() -> Problem {
    Problem::new("a browser cannot open a SQLite database or a GeoPackage", USE_THE_DESKTOP)
}

/// Never, so that a database is read as a stream, and refused by [`read_copy`].
pub fn is_database(_: &Path) -> bool {
    false
}

pub fn is_searchable(_: &Path, _: &ReadOptions) -> bool {
    false
}

pub(super) fn read(_: &Path, _: &ReadOptions, _: &Progress) -> Result<Loaded, Problem> {
    Err(refusal())
}

pub(super) fn read_copy(_: impl Read, _: &ReadOptions, _: &Progress) -> Result<Loaded, Problem> {
    Err(refusal())
}

pub(super) fn write(_: &Path, _: &Figure, _: &Progress) -> io::Result<()> {
    Err(io::Error::other(format!("a browser cannot write SQLite, so {USE_THE_DESKTOP}")))
}

/// There can be none.
pub enum Database {}

impl Database {
    pub fn open(path: &Path, _: &ReadOptions) -> Result<Self, ReadError> {
        Err(refusal().in_file(&path.display().to_string()))
    }

    pub fn sample(&mut self, _: usize, _: &Progress) -> Result<(Loaded, u64), ReadError> {
        match *self {}
    }
}

impl Store for Database {
    fn extent(&mut self, _: &Progress) -> Result<Option<(Bounds, u64)>, StoreError> {
        match *self {}
    }

    fn prepare(&mut self, _: &Grid, _: &Progress) -> Result<String, StoreError> {
        match *self {}
    }

    fn is_occupied(&mut self, _: &Grid, _: Cell) -> Result<bool, StoreError> {
        match *self {}
    }

    fn statement(&self, _: &Grid, _: Cell) -> String {
        match *self {}
    }

    fn fetch(&mut self, _: &Grid, _: &[bool], _: &Progress) -> Result<Vec<Point>, StoreError> {
        match *self {}
    }

    fn rows_read(&self) -> RowsRead {
        match *self {}
    }
}
