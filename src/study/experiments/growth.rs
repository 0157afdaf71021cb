//! Work against the number of points.

use super::lab::Lab;
use super::{Chart, ExperimentError, Report, Series};
use crate::algorithms::{Algorithm, Job, Options};
use crate::document::{Edit, Generator, Kind};
use crate::scene::text::grouped;

/// An algorithm is not given a larger input after a run with this much work.
const MOST_WORK: f64 = 2e7;

type Growth = fn(f64) -> f64;
const REFERENCES: [(&str, Growth); 3] =
    [("n", |n| n), ("n log n", |n| n * n.log2()), ("n²", |n| n * n)];

/// The smallest input. Each of the others is twice as large as the one before, up to the largest.
pub const FIRST_SIZE: usize = 16;

pub fn run(
    lab: &mut Lab,
    algorithms: &[&'static Algorithm],
    generator: Generator,
    largest: usize,
) -> Result<Report, ExperimentError> {
    let doublings =
        std::iter::successors(Some(FIRST_SIZE), |n| Some(n * 2)).take_while(|&n| n < largest);
    let sizes: Vec<usize> = doublings.chain([largest]).collect();
    lab.plan(sizes.len());
    let mut report =
        Report::new(&["algorithm", "n", "vertices", "orientation tests", "comparisons", "work"]);
    let mut series: Vec<Series> =
        (0..).zip(algorithms).map(|(k, a)| Series::ours(a.id, k)).collect();
    let mut rows = vec![Vec::new(); algorithms.len()];
    for &n in &sizes {
        let sample = lab.sample(generator, n)?;
        for ((algorithm, series), rows) in algorithms.iter().zip(&mut series).zip(&mut rows) {
            if n > algorithm.traits.most_points
                || series.points.last().is_some_and(|last| last[1] > MOST_WORK)
            {
                continue;
            }
            let mut figure = sample.clone();
            if algorithm.takes == Kind::Polygon && figure.kind == Kind::Points {
                Edit::MakePolygon.apply(&mut figure);
            }
            let trace = lab.count(&Job::new(algorithm, &Options::default()), &figure)?;
            let counts = trace.meter.counts;
            series.points.push([n as f64, counts.work() as f64]);
            let figures = [
                n as u64,
                trace.vertex_count() as u64,
                counts.orientation_tests,
                counts.comparisons,
                counts.work(),
            ];
            rows.push(
                [algorithm.id.to_owned()]
                    .into_iter()
                    .chain(figures.map(|v| v.to_string()))
                    .collect(),
            );
        }
    }
    report.rows = rows.concat();
    report.findings = series.iter().filter_map(slope).collect();
    report.findings.push(format!(
        "Work is orientation tests plus comparisons, on one {} sample of each size. A slope of 1 \
         is linear and 2 is quadratic; n log n shows as a little over 1.",
        generator.name()
    ));
    let most = series.iter().flat_map(|series| &series.points).map(|p| p[1]).fold(0.0, f64::max);
    for (name, growth) in REFERENCES {
        let points =
            sizes.iter().map(|&n| [n as f64, growth(n as f64)]).filter(|p| p[1] <= 4.0 * most);
        series.push(Series {
            name: name.to_owned(),
            points: points.collect(),
            ..Series::default()
        });
    }
    report.charts = vec![Chart { series, ..Chart::new("points", "work") }];
    Ok(report)
}

/// The slope on log-log axes over the larger half of the sizes, where lower terms matter least.
fn slope(series: &Series) -> Option<String> {
    let [[n0, work0], .., [n1, work1]] = series.points[series.points.len().saturating_sub(1) / 2..]
    else {
        return None;
    };
    let slope = (work1 / work0).ln() / (n1 / n0).ln();
    Some(format!(
        "{}: slope {slope:.2} from n = {} to {}.",
        series.name,
        grouped(n0 as u64),
        grouped(n1 as u64)
    ))
}
