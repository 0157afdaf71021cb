//! `hullscope experiment`

use super::{Failure, method, picture, terminal};
use crate::algorithms::Algorithm;
use crate::document::Generator;
use crate::export::{self, Still};
use crate::study::experiments::{Design, Experiment};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct ExperimentCommand {
    /// The experiment
    name: Experiment,
    /// How to print the table
    #[arg(long, default_value = "text")]
    format: Format,
    /// The same seed gives the same points
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// The largest input, in place of the experiment's own (not for eddy-table)
    #[arg(short, value_name = "N", value_parser = clap::value_parser!(u32).range(16..=10_000_000))]
    n: Option<u32>,
    /// For growth: the algorithms, with commas between them
    #[arg(short, long, value_name = "ID,…", value_delimiter = ',', value_parser = method::ids(|_| true), hide_possible_values = true)]
    algorithm: Vec<&'static Algorithm>,
    /// For growth: the points, as in `hullscope generate` [default: disc]
    #[arg(long, value_name = "KIND", hide_possible_values = true)]
    distribution: Option<Generator>,
    /// Also draw the charts, in a .svg, .png or .tex file
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    look: picture::Look,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// Aligned columns, then the findings
    Text,
    /// The table alone; the findings go to standard error
    Csv,
}

impl ExperimentCommand {
    pub fn run(self) -> Result<(), Failure> {
        if self.name != Experiment::Growth
            && (!self.algorithm.is_empty() || self.distribution.is_some())
        {
            return Err(Failure::Usage("-a and --distribution apply only to growth".to_owned()));
        }
        if self.name == Experiment::EddyTable && self.n.is_some() {
            return Err(Failure::Usage(
                "eddy-table has the paper's sizes; leave out -n".to_owned(),
            ));
        }
        let format =
            self.output.as_ref().map(|path| picture::format_of(path, false)).transpose()?;
        let usual = Design::new(self.name);
        let design = Design {
            seed: self.seed,
            points: self.n.map(|n| n as usize),
            distribution: self.distribution.unwrap_or(usual.distribution),
            algorithms: if self.algorithm.is_empty() { usual.algorithms } else { self.algorithm },
            experiment: self.name,
        };
        let report = terminal::with_progress("measuring", |progress| design.run(progress));
        let report = report.map_err(|error| Failure::Input(error.to_string()))?;
        let table = match self.format {
            Format::Text => report.text(),
            Format::Csv => {
                report.findings.iter().for_each(|finding| terminal::tell("note", finding));
                report.csv()
            }
        };
        // Neither a closed pipe nor a bad path may lose the other's result.
        let printed = terminal::print(|out| out.write_all(table.as_bytes()));
        if let Some((path, format)) = self.output.zip(format) {
            let (charts, page) =
                (Still::Charts(report.charts), self.look.page(design.chart_title()));
            terminal::with_progress("drawing", |progress| {
                export::export_still(&path, format, &charts, &page, progress)
            })?;
        }
        printed
    }
}
