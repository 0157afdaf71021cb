//! Eddy's Table II.

use super::lab::{Lab, job};
use super::{Chart, ExperimentError, Report, Series};
use crate::document::Generator;

/// The difference, in percent, that the paper's nine samples leave room for.
const TOLERANCE: f64 = 5.0;

/// Each N, with enough samples to make our own error small beside the paper's.
pub const SIZES: [(usize, usize); 5] =
    [(10, 2000), (32, 1000), (100, 600), (316, 400), (1000, 300)];

/// The paper's mean operations and mean vertices, over nine samples, for each N.
const PUBLISHED: [(Generator, [u32; 5], [u32; 5]); 5] = [
    (Generator::Circle, [23, 145, 707, 2998, 11913], [10, 32, 100, 314, 958]),
    (Generator::Disc, [21, 98, 343, 1153, 3691], [5, 9, 15, 22, 33]),
    (Generator::Square, [21, 99, 330, 1141, 3616], [6, 9, 12, 15, 19]),
    (Generator::Gaussian, [21, 93, 305, 975, 3094], [5, 8, 9, 11, 12]),
    (Generator::Exponential, [21, 90, 299, 966, 3021], [5, 7, 8, 9, 10]),
];

pub fn run(lab: &mut Lab) -> Result<Report, ExperimentError> {
    let eddy = job("eddy")?;
    lab.plan(PUBLISHED.len() * SIZES.iter().map(|size| size.1).sum::<usize>());
    let mut report = Report::new(&[
        "distribution",
        "n",
        "operations",
        "paper",
        "difference %",
        "vertices",
        "paper vertices",
    ]);
    let mut chart = Chart::new("points", "operations per point");
    let mut widest: f64 = 0.0;
    for (colour, (generator, paper, paper_vertices)) in PUBLISHED.into_iter().enumerate() {
        let (mut ours, mut theirs) =
            (Series::ours(generator.name(), colour), Series::published(generator.name(), colour));
        for (k, (n, samples)) in SIZES.into_iter().enumerate() {
            let (mut operations, mut vertices) = (0.0, 0.0);
            for _ in 0..samples {
                let figure = lab.sample(generator, n)?;
                let trace = lab.count(&eddy, &figure)?;
                operations += trace.tally("split_points") as f64 / samples as f64;
                vertices += trace.vertex_count() as f64 / samples as f64;
            }
            let difference = 100.0 * (operations / f64::from(paper[k]) - 1.0);
            widest = widest.max(difference.abs());
            ours.points.push([n as f64, operations / n as f64]);
            theirs.points.push([n as f64, f64::from(paper[k]) / n as f64]);
            report.rows.push(vec![
                generator.name(),
                n.to_string(),
                format!("{operations:.1}"),
                paper[k].to_string(),
                format!("{difference:.2}"),
                format!("{vertices:.1}"),
                paper_vertices[k].to_string(),
            ]);
        }
        chart.series.extend([ours, theirs]);
    }
    report.findings = vec![
        match widest <= TOLERANCE {
            true => format!(
                "All 25 of our means are within {TOLERANCE}% of the paper's; the widest \
                 difference is {widest:.1}%."
            ),
            false => format!(
                "We disagree with the paper's means by up to {widest:.1}%, where chance explains \
                 about {TOLERANCE}%."
            ),
        },
        "An operation is a point passed to SPLIT, the line's two ends not counted. Ours are means \
         of 300 to 2,000 samples, and the paper's of 9."
            .to_owned(),
        "The paper puts its missing vertices on the circle down to rounding; exact tests lose \
         none."
            .to_owned(),
    ];
    report.charts = vec![chart];
    Ok(report)
}
