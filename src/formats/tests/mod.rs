//! Tests of the readers and writers, through the module's own interface.

mod damage;
mod everyday;
mod geometry;
mod lengths;
mod names;
mod saving;
mod sets;
mod spatial;
mod sqlite;
mod sqlite_index;
mod tables;
mod workbooks;

use super::{Loaded, ReadError, ReadOptions, read_path, read_stream};
use crate::document::Kind;
use crate::geometry::Point;
use crate::progress::Progress;
use std::fs;
use std::path::{Path, PathBuf};

/// What every sample file holds.
const SAMPLE: [[f64; 2]; 4] = [[1.5, -2.0], [4.0, 0.25], [3.0, 5.0], [-1.0, 2.75]];

fn sample_path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/files").join(name)
}

fn samples_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(sample_path(folder)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    assert!(!paths.is_empty());
    paths
}

fn points(pairs: &[[f64; 2]]) -> Vec<Point> {
    pairs.iter().map(|&pair| pair.try_into().unwrap()).collect()
}

fn pairs(loaded: &Loaded) -> Vec<[f64; 2]> {
    loaded.figure.points.iter().map(|&point| point.into()).collect()
}

fn open(path: &Path) -> Result<Loaded, ReadError> {
    read_path(path, &ReadOptions::default(), &Progress::default())
}

fn paste(text: impl AsRef<[u8]>) -> Result<Loaded, ReadError> {
    read_stream("pasted", text.as_ref(), &ReadOptions::default(), &Progress::default())
}

fn with_columns(x: &str, y: &str) -> ReadOptions {
    ReadOptions { columns: Some([x.to_owned(), y.to_owned()]), ..ReadOptions::default() }
}

#[track_caller]
fn assert_reads(text: &str, expected: &[[f64; 2]]) -> Loaded {
    let loaded = paste(text).expect(text);
    assert_eq!(pairs(&loaded), expected, "{text:?}");
    loaded
}

fn cancelled() -> Progress {
    let progress = Progress::default();
    progress.cancel();
    progress
}

#[track_caller]
fn assert_refused(text: &str, expected: &str) {
    let message = paste(text).expect_err(text).to_string();
    assert!(message.contains(expected), "{text:?} gave {message:?}");
}

#[track_caller]
fn assert_noted(loaded: &Loaded, expected: &str) {
    assert!(
        loaded.notes.iter().any(|note| note.to_string().contains(expected)),
        "{:?}",
        loaded.notes
    );
}

#[track_caller]
fn assert_warned(loaded: &Loaded, expected: &str) {
    let mut warnings = loaded.notes.iter().filter(|note| note.is_warning());
    assert!(warnings.any(|note| note.to_string().contains(expected)), "{:?}", loaded.notes);
}

#[test]
fn every_sample_file_gives_the_same_figure() {
    for (folder, kind) in [("points", Kind::Points), ("polygons", Kind::Polygon)] {
        for path in samples_in(folder) {
            let loaded = open(&path).unwrap();
            assert_eq!((pairs(&loaded), loaded.figure.kind), (SAMPLE.to_vec(), kind), "{path:?}");
        }
    }
}

#[test]
fn content_alone_tells_the_format() {
    for path in [samples_in("points"), samples_in("polygons")].concat() {
        let pasted = paste(fs::read(&path).unwrap());
        if path.ends_with("vertices.poly") {
            assert!(pasted.unwrap_err().to_string().contains("separate .node file"));
        } else {
            assert_eq!(pasted.unwrap().figure, open(&path).unwrap().figure, "{path:?}");
        }
    }
}

#[test]
fn a_pasted_code_block_reads_like_its_contents() {
    for name in ["comma.csv", "list.json", "features.geojson"] {
        let text = fs::read_to_string(sample_path("points").join(name)).unwrap();
        assert_eq!(pairs(&paste(format!("```text\n{text}```\n")).unwrap()), SAMPLE, "{name}");
    }
}

#[test]
fn files_that_cannot_be_opened_say_why() {
    assert!(open(&sample_path("absent.csv")).unwrap_err().to_string().contains("no such file"));
    assert_refused("PK\x03\x04", "workbook");
}

#[test]
fn reading_can_be_cancelled() {
    for path in samples_in("points") {
        let error = read_path(&path, &ReadOptions::default(), &cancelled()).unwrap_err();
        assert!(error.is_cancelled(), "{path:?}");
    }
}
