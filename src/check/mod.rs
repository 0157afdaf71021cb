//! Testing a user's own hull program. `docs/check.md` describes it for users.
//!
//! A [`Program`] is a command, and [`process`] is the only place in Hullscope that starts one. A
//! [`Contract`] says what it may be given and what it must print. A [`Subject`] holds the two
//! together, and makes a [`Trial`] of each run: [`reading`] the output, and finding any fault.
//!
//! [`check`] tries each [`Family`] of inputs, from easy to hard, and [`blame`] decides whether a
//! failure counts against that family. It then [`shrink`]s the first failure, and has [`diagnosis`]
//! look for its [`Cause`] by further trials. All of that is in the [`Report`]. [`run_once`] makes a
//! single trial. Either leaves a `Transcript` for the canvas.

mod blame;
mod cause;
mod contract;
mod diagnosis;
mod excerpt;
mod families;
mod features;
mod pipes;
mod placeholders;
mod process;
mod process_tree;
mod reading;
mod search;
mod shrink;
mod subject;
mod trial;
mod wrong_scans;

pub use cause::Cause;
pub use contract::{Answer, Contract, input_text};
pub use families::Family;
pub use process::Program;
pub use search::{Outcome, Report, check};
pub use trial::Trial;

use crate::geometry::Point;
use crate::progress::{Cancelled, Progress};
use subject::Subject;

/// Why there is no verdict on a program.
#[derive(Debug, thiserror::Error)]
pub enum CheckError {
    /// It cannot be run, for this reason.
    #[error("{0}")]
    CannotRun(String),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// Runs `program` on `points`, if the contract lets it be given them.
pub fn run_once(
    program: &Program,
    contract: Contract,
    points: &[Point],
    progress: &Progress,
) -> Result<Trial, CheckError> {
    match contract.objection(points) {
        Some(why) => Err(CheckError::CannotRun(why)),
        None => Subject::new(program, contract, progress).try_on(points),
    }
}

/// A point with whole coordinates.
fn at(x: i64, y: i64) -> Point {
    Point::nearest(x as f64, y as f64)
}

/// The coordinates of such a point.
fn whole(point: Point) -> [i64; 2] {
    [point.x as i64, point.y as i64]
}

/// `points`, each moved to the place that `to` gives for its coordinates.
fn mapped(points: &[Point], mut to: impl FnMut(i64, i64) -> [i64; 2]) -> Vec<Point> {
    let places = points.iter().map(|&point| whole(point)).map(|[x, y]| to(x, y));
    places.map(|[x, y]| at(x, y)).collect()
}

/// The largest size of a coordinate.
fn reach(points: &[Point]) -> i64 {
    points.iter().flat_map(|&point| whole(point)).map(i64::abs).max().unwrap_or(0)
}
