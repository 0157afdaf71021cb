//! `hullscope hull`

use super::input::{Input, Opened};
use super::{Failure, method::Method, terminal};
use crate::algorithms::{HullError, Job, convex_hull_counted};
use crate::document::Figure;
use crate::formats;
use crate::geometry::{Labels, Point};
use crate::scene::Names;
use crate::trace::Runner;
use serde::Serialize;
use std::collections::BTreeMap;
use std::time::{Duration, Instant};

#[derive(clap::Args)]
pub struct Hull {
    /// How to print the hull
    #[arg(long, default_value = "text")]
    format: Format,
    /// Print the time taken to read and to find the hull, on standard error
    #[arg(long)]
    time: bool,
    /// Print the label that the file gives each vertex, in any format but wkt
    #[arg(long)]
    labels: bool,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    method: Method,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// One `x y` to a line
    Text,
    /// An object with the hull and the counts of the work done
    Json,
    Wkt,
    Geojson,
}

#[derive(Serialize)]
struct Found {
    hull: Vec<Point>,
    counts: BTreeMap<&'static str, u64>,
    /// Of the vertices, with an empty one for each that has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    labels: Option<Vec<String>>,
}

/// The label of each vertex of `hull`.
fn labels_of(hull: &[Point], figure: &Figure) -> Vec<String> {
    formats::labels_of_hull(hull, figure).each(hull.len()).map(String::from).collect()
}

fn timed<T>(work: impl FnOnce() -> T) -> (T, Duration) {
    let start = Instant::now();
    (work(), start.elapsed())
}

impl Hull {
    pub fn run(self) -> Result<(), Failure> {
        if self.labels && self.format == Format::Wkt {
            return Err(Failure::Usage(
                "WKT has no place for --labels; use text, json or geojson".to_owned(),
            ));
        }
        let job = match self.method.algorithm {
            Some(_) => self.method.runnable(None)?.job().cloned(),
            None => self.method.check(None).map(|()| None)?,
        };
        let (found, read_time, hull_time) = match &job {
            None => {
                let (loaded, read_time) = timed(|| self.input.load());
                let figure = loaded?.figure;
                let ((hull, tests), hull_time) =
                    terminal::with_progress("finding the hull", |_| {
                        timed(|| convex_hull_counted(&figure.points))
                    });
                let labels = self.labels.then(|| labels_of(&hull, &figure));
                (
                    Found { hull, counts: [("orientation_tests", tests)].into(), labels },
                    read_time,
                    hull_time,
                )
            }
            Some(job) => {
                let (opened, read_time) =
                    timed(|| self.input.open(self.method.can_search() && !self.labels));
                let opened = opened?;
                let names = opened.names(self.labels);
                let (found, hull_time) =
                    self.find(job, opened, &names).map_err(|e| self.input.refused(e))?;
                (found, read_time, hull_time)
            }
        };
        if self.time {
            let [read, hull] = [read_time, hull_time].map(|time| time.as_secs_f64() * 1e3);
            terminal::aside(format_args!("read {read:.1} ms, hull {hull:.1} ms"));
        }
        let labels: Labels = found.labels.iter().flatten().collect();
        terminal::print(|out| match self.format {
            Format::Text if self.labels => formats::write_labelled_text(out, &found.hull, &labels),
            Format::Geojson if self.labels => {
                formats::write_labelled_hull(out, &found.hull, &labels)
            }
            Format::Text => formats::write_text(out, &found.hull),
            Format::Json => writeln!(out, "{}", serde_json::to_string(&found)?),
            Format::Wkt => formats::write_hull_wkt(out, &found.hull),
            Format::Geojson => formats::write_hull_geojson(out, &found.hull),
        })
    }

    fn find(
        &self,
        job: &Job,
        mut opened: Opened,
        names: &Names,
    ) -> Result<(Found, Duration), HullError> {
        let runnable = job.clone().into();
        let ((trace, watched_time), silent_time) =
            terminal::with_progress("finding the hull", |progress| {
                // The time to report leaves out counting, and checking the input or the result.
                let silent_time = match &opened {
                    Opened::Loaded(loaded) if self.time => {
                        let points = &loaded.figure.points;
                        job.admit(points).map_err(|error| error.named(points, names))?;
                        Some(timed(|| job.hull_of_admitted(points)).1)
                    }
                    _ => None,
                };
                let runner = if self.format == Format::Json {
                    Runner::counting(progress)
                } else {
                    Runner::silent(progress)
                };
                Ok::<_, HullError>((timed(|| opened.run(&runnable, runner, names)), silent_time))
            })?;
        let trace = trace?;
        opened.warn(&runnable, &trace, names);
        let work = trace.meter.counts;
        let mut counts: BTreeMap<_, _> = trace.meter.tallies.iter().copied().collect();
        counts.extend([
            ("orientation_tests", work.orientation_tests),
            ("comparisons", work.comparisons),
        ]);
        counts.extend(
            (trace.meter.wrong_sign_count > 0)
                .then_some(("wrong_signs", trace.meter.wrong_sign_count)),
        );
        let hull = trace.hull_points().unwrap_or_default();
        let labels = match &opened {
            Opened::Loaded(loaded) if self.labels => Some(labels_of(&hull, &loaded.figure)),
            _ => None,
        };
        Ok((Found { hull, counts, labels }, silent_time.unwrap_or(watched_time)))
    }
}
