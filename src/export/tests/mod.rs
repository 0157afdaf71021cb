//! Whole exports, read back.

mod files;
mod layout;
mod stills;
mod users_text;

use super::*;
use crate::algorithms::testing::{example, on_grid, points, record, rng};
use crate::algorithms::{ALL, Algorithm, Job, Options};
use crate::document::Framing;
use crate::geometry::{Kind, Point};
use crate::scene::{Chart, Ink, Names, Role, Scene, Series, Theme, Tone};
use crate::trace::{Player, Stride};
use resvg::{tiny_skia::Pixmap, usvg::roxmltree};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;

const WHOLE: Steps = Steps { from: 0, to: usize::MAX, stride: Stride::Test, every: 1 };

fn run_on(algorithm: &'static Algorithm, points: &[Point]) -> Arc<Trace> {
    record(&Job::new(algorithm, &Options::default()), points)
}

fn scattered(count: usize) -> Arc<Trace> {
    let mut rng = rng(6);
    let points: Vec<Point> = (0..count).map(|_| on_grid(100_000, &mut rng)).collect();
    run_on(ALL[0], &points)
}

fn small() -> Page {
    Page { size: [320, 180], ..Page::default() }
}

fn exported(format: Format, trace: &Arc<Trace>, steps: Steps, page: &Page) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out");
    export(&path, format, trace, steps, page, &Progress::default()).unwrap();
    fs::read(path).unwrap()
}

fn text(format: Format, trace: &Arc<Trace>, steps: Steps, page: &Page) -> String {
    String::from_utf8(exported(format, trace, steps, page)).unwrap()
}
