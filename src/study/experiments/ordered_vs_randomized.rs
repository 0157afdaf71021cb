//! Liu and Chen's Table 2. Its times have no unit, so only ratios can be compared.

use super::lab::{Lab, job};
use super::stopwatch::{build_warning, median, shown};
use super::{Chart, ExperimentError, Report, Series};
use crate::document::Generator;
use crate::scene::text::grouped;

const SAMPLES: usize = 15;

/// The paper's times for the randomized hull and for the ordered hull.
const PUBLISHED: [(&str, Generator, f64, f64); 4] = [
    ("box", Generator::Square, 5.939, 0.0582),
    ("disc", Generator::Disc, 6.269, 0.0670),
    ("annulus", Generator::Annulus, 5.238, 0.0700),
    ("circle", Generator::Circle, 1.816, 0.5020),
];

pub fn run(lab: &mut Lab, n: usize) -> Result<Report, ExperimentError> {
    let jobs = [job("bhattacharya-sen")?, job("ordered-hull")?];
    let stopwatch = lab.stopwatch(PUBLISHED.len() * jobs.len(), SAMPLES)?;
    lab.plan(PUBLISHED.len() * stopwatch.samples);
    let mut report = Report::new(&[
        "distribution",
        "vertices",
        "randomized ms",
        "ordered ms",
        "time ratio",
        "paper ratio",
        "work ratio",
    ]);
    let mut series =
        [Series::ours("time", 0), Series::ours("work", 1), Series::published("time", 2)];
    let (mut short_of_paper, mut losses) = (Vec::new(), Vec::new());
    for (place, (name, generator, randomized, ordered)) in PUBLISHED.into_iter().enumerate() {
        let (mut times, mut work, mut vertices) = ([Vec::new(), Vec::new()], [0.0; 2], 0);
        for _ in 0..stopwatch.samples {
            let figure = lab.sample(generator, n)?;
            for (k, job) in jobs.iter().enumerate() {
                times[k].push(lab.time(&stopwatch, job, &figure.points)?);
                let trace = lab.count(job, &figure)?;
                work[k] += trace.meter.counts.work() as f64;
                vertices += trace.vertex_count();
            }
        }
        let times = times.map(median);
        let ratios = [times[0] / times[1], work[0] / work[1], randomized / ordered];
        series
            .iter_mut()
            .zip(ratios)
            .for_each(|(series, ratio)| series.points.push([place as f64, ratio]));
        if ratios[0] < ratios[2] / 2.0 {
            short_of_paper.push(format!("{name} {:.1} against {:.1}", ratios[0], ratios[2]));
        }
        let lost = [("time", ratios[0]), ("work", ratios[1])].into_iter().filter(|by| by.1 < 1.0);
        losses.extend(lost.map(|(measure, _)| format!("{name} by {measure}")));
        let figures = [times[0], times[1], ratios[0], ratios[2], ratios[1]].map(|v| shown(v, 2));
        report.rows.push(
            [name.to_owned(), (vertices / (2 * stopwatch.samples)).to_string()]
                .into_iter()
                .chain(figures)
                .collect(),
        );
    }
    report.findings = vec![
        match short_of_paper.is_empty() {
            true => "Every time ratio is at least half of the paper's.".to_owned(),
            false => format!(
                "We do not reproduce the paper's margins. Our time ratios are under half of its \
                 own: {}.",
                short_of_paper.join("; ")
            ),
        },
        match losses.is_empty() {
            true => "As in the paper, the ordered hull wins on every distribution.".to_owned(),
            false => format!(
                "The paper's ordered hull always wins on time. Ours loses: {}.",
                losses.join(", ")
            ),
        },
        format!(
            "A ratio is randomized over ordered, so above 1 the ordered hull wins. Each sample \
             has {} points. Work is tests and comparisons.",
            grouped(n)
        ),
        stopwatch.method(),
        "The paper times the upper hull of 50,000 points; we time the whole hull, against our own \
         version of its rival. It does not give its annulus, and ours runs from 0.8 to 1 of the \
         radius."
            .to_owned(),
        "The paper's “customized” distribution is not defined in it, so it is left out.".to_owned(),
    ];
    report.findings.extend(build_warning());
    let categories = PUBLISHED.map(|row| row.0).to_vec();
    report.charts = vec![Chart {
        categories,
        series: series.to_vec(),
        ..Chart::new("distribution", "randomized ÷ ordered")
    }];
    Ok(report)
}
