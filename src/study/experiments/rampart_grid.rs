//! Fan, Ma and Yang's claim that a finer grid costs more queries and drops more points.

use super::lab::{Lab, job};
use super::{Chart, ExperimentError, Report, Series};
use crate::algorithms::rampart::GridSize;
use crate::document::Generator;
use crate::scene::text::grouped;

const SAMPLES: usize = 25;
const SIDES: [u16; 7] = [5, 10, 20, 30, 50, 100, 200];
const GENERATORS: [Generator; 3] = [Generator::Square, Generator::Disc, Generator::Gaussian];

pub fn run(lab: &mut Lab, n: usize) -> Result<Report, ExperimentError> {
    let mut rampart = job("rampart")?;
    lab.plan(GENERATORS.len() * SAMPLES);
    let mut report = Report::new(&["distribution", "grid", "queries", "points kept %"]);
    let mut charts = ["queries", "points kept, %"].map(|y| Chart::new("cells along a side", y));
    let mut exceptions = Vec::new();
    for (colour, generator) in GENERATORS.into_iter().enumerate() {
        let mut means = [[0.0; 2]; SIDES.len()];
        for _ in 0..SAMPLES {
            let figure = lab.sample(generator, n)?;
            for (side, [queries, kept]) in SIDES.into_iter().zip(&mut means) {
                rampart.options.grid = GridSize { columns: side, rows: side };
                let trace = lab.count(&rampart, &figure)?;
                *queries += trace.tally("cell_queries") as f64 / SAMPLES as f64;
                *kept += 100.0 * trace.tally("candidates") as f64 / (n * SAMPLES) as f64;
            }
        }
        for (side, [queries, kept]) in SIDES.into_iter().zip(means) {
            report.rows.push(vec![
                generator.name(),
                format!("{side}x{side}"),
                format!("{queries:.1}"),
                format!("{kept:.3}"),
            ]);
        }
        for (k, chart) in charts.iter_mut().enumerate() {
            let points =
                SIDES.into_iter().zip(means).map(|(side, mean)| [side.into(), mean[k]]).collect();
            chart.series.push(Series { points, ..Series::ours(generator.name(), colour) });
        }
        if means.windows(2).any(|pair| pair[1][0] < pair[0][0] || pair[1][1] > pair[0][1]) {
            exceptions.push(generator.name());
        }
    }
    report.findings = vec![
        match exceptions.is_empty() {
            true => "As the paper says, a finer grid never took fewer queries, and never kept \
                     more points."
                .to_owned(),
            false => format!(
                "The paper says that a finer grid takes more queries and keeps fewer points. That \
                 did not always hold for: {}.",
                exceptions.join(", ")
            ),
        },
        format!(
            "Ours are means of {SAMPLES} samples of {} points. The paper gives no figures to set \
             beside them.",
            grouped(n)
        ),
    ];
    report.charts = charts.to_vec();
    Ok(report)
}
