//! The memory that recording a million points takes. Each run has a process to itself, since a
//! process never forgets its peak.

use crate::algorithms::{Algorithm, Job, Options};
use crate::document::Generator;
use crate::{MILLION, SEED, progress::Progress, stopwatch::timed, table::Table};
use clap::ValueEnum;
use std::{env, fs, process::Command, time::Duration};

/// Followed by an algorithm and a shape, this makes the benchmark do that one run.
pub const FLAG: &str = "--record";
/// For a filled shape, and for a circle, where every point is a vertex.
const MOST_MEGABYTES: [f64; 2] = [300.0, 1000.0];
const STATUS: &str = "/proc/self/status";

pub fn run(table: &mut Table) {
    for id in ["ordered-hull", "eddy", "rampart", "e-quad"] {
        for shape in ["square", "disc", "gaussian", "circle"] {
            let name = format!("recording: {id}, {shape}");
            if !table.wants(&name) {
                continue;
            }
            if peak_megabytes().is_none() {
                return table.skip("recording", &format!("there is no {STATUS}"));
            }
            let mut command = Command::new(env::current_exe().expect("this program has a path"));
            let output = command.args([FLAG, id, shape]).output().expect("it can start again");
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            let (time, peak): (Duration, f64) =
                serde_json::from_slice(&output.stdout).expect("the run prints its figures");
            table.memory_row(&name, time, peak, MOST_MEGABYTES[usize::from(shape == "circle")]);
        }
    }
}

pub fn record_and_print(id: &str, shape: &str) {
    let points = Generator::from_str(shape, false).expect("a shape").generate(MILLION, SEED).points;
    let job = Job::new(Algorithm::find(id).expect("an algorithm"), &Options::default());
    let (trace, time) = timed(|| job.record(&points, &Progress::default()));
    let figures = serde_json::json!([time, peak_megabytes()]);
    let hull = trace.map(|trace| trace.hull_points().expect("the papers find hulls"));
    assert!(hull == Ok(crate::algorithms::convex_hull(&points)), "{id} records another hull");
    println!("{figures}");
}

fn peak_megabytes() -> Option<f64> {
    let status = fs::read_to_string(STATUS).ok()?;
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    let kibibytes: f64 = peak.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}
