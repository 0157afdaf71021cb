//! Mei, Tipper and Xu's race. Our copy lacks their times, so only the order can be compared.

use super::lab::{Lab, job};
use super::stopwatch::{build_warning, median, shown};
use super::{Chart, ExperimentError, Report, Series};
use crate::document::Generator;
use crate::geometry::Point;
use crate::scene::text::grouped;

const SAMPLES: usize = 7;
const RUNNERS: [&str; 4] = ["e-quad", "graham", "jarvis", "monotone-chain"];

/// Each shape, its chart's label, its width over its height, and whom the paper says e-Quad beats.
const SHAPES: [(&str, &str, Generator, f64, [bool; 3]); 2] = [
    ("rectangle", "points in a rectangle", Generator::Square, 2.0, [false, true, true]),
    ("disc", "points in a disc", Generator::Disc, 1.0, [true, true, true]),
];

/// The numbers of points that are timed, from the smallest.
pub fn sizes(largest: usize) -> [usize; 5] {
    [100, 30, 10, 3, 1].map(|divisor| (largest / divisor).max(3))
}

pub fn run(lab: &mut Lab, largest: usize) -> Result<Report, ExperimentError> {
    let sizes = sizes(largest);
    let stopwatch = lab.stopwatch(SHAPES.len() * sizes.len() * RUNNERS.len(), SAMPLES)?;
    lab.plan(SHAPES.len() * sizes.len() * stopwatch.samples);
    let mut report =
        Report::new(&["shape", "n", "e-quad ms", "graham ms", "jarvis ms", "monotone-chain ms"]);
    for (shape, x_label, generator, aspect, paper_wins) in SHAPES {
        let mut series: Vec<Series> =
            (0..).zip(RUNNERS).map(|(k, id)| Series::ours(id, k)).collect();
        let mut medians = [0.0; 4];
        for n in sizes {
            let mut times: [Vec<f64>; 4] = Default::default();
            for _ in 0..stopwatch.samples {
                let figure = lab.sample(generator, n)?;
                let points: Vec<Point> =
                    figure.points.iter().map(|p| Point::nearest(p.x * aspect, p.y)).collect();
                for (times, id) in times.iter_mut().zip(RUNNERS) {
                    times.push(lab.time(&stopwatch, &job(id)?, &points)?);
                }
            }
            medians = times.map(median);
            series
                .iter_mut()
                .zip(medians)
                .for_each(|(series, time)| series.points.push([n as f64, time]));
            let figures = medians.map(|time| shown(time, 3));
            report
                .rows
                .push([shape.to_owned(), n.to_string()].into_iter().chain(figures).collect());
        }
        let against = |rival: usize| {
            let wins = medians[0] < medians[rival];
            let outcome = if wins { "beats" } else { "loses to" };
            let paper = if wins == paper_wins[rival - 1] {
                "as in the paper"
            } else {
                "contrary to the paper"
            };
            format!("{outcome} {} ({paper})", RUNNERS[rival])
        };
        report.findings.push(format!(
            "With {} points in a {shape}, e-Quad {}.",
            grouped(sizes[4]),
            [1, 2, 3].map(against).join(", ")
        ));
        report.charts.push(Chart { series, ..Chart::new(x_label, "milliseconds") });
    }
    report.findings.push(stopwatch.method());
    report.findings.push(
        "Our copy of the paper lacks its timing tables, so the comparison is with the order that \
         its results give; its abstract claims a win over all three."
            .to_owned(),
    );
    report.findings.extend(build_warning());
    Ok(report)
}
