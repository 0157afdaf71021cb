//! The papers' experiments, run again. Every figure of ours is measured when it is asked for.

mod e_quad_timing;
mod eddy_table;
mod error;
mod growth;
mod lab;
mod ordered_vs_randomized;
mod rampart_grid;
mod report;
mod stopwatch;
#[cfg(test)]
mod tests;

pub use error::ExperimentError;
pub use report::Report;

use crate::algorithms::Algorithm;
use crate::document::Generator;
use crate::platform::Instant;
use crate::progress::Progress;
use crate::scene::{Chart, Series, text::grouped};
use lab::Lab;

/// Something to measure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Experiment {
    /// Eddy's Table II: points passed to SPLIT, for five sizes and five distributions
    EddyTable,
    /// Liu and Chen's Table 2: the ordered hull against Bhattacharya and Sen's
    OrderedVsRandomized,
    /// e-Quad against Graham, Jarvis and monotone chain, in a rectangle and a disc
    EQuadTiming,
    /// Rampart search's queries, and the points that it keeps, against the size of the grid
    RampartGrid,
    /// The work of any algorithms on any distribution, against n
    Growth,
}

/// What can be chosen about an experiment.
#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    pub experiment: Experiment,
    pub seed: u64,
    /// The largest input, in place of the experiment's own. Eddy's table has fixed sizes.
    pub points: Option<usize>,
    /// For `growth`.
    pub algorithms: Vec<&'static Algorithm>,
    pub distribution: Generator,
}

impl Design {
    pub fn new(experiment: Experiment) -> Self {
        let ids = ["ordered-hull", "eddy", "graham", "jarvis", "chan"];
        let algorithms = ids.into_iter().filter_map(|id| Algorithm::find(id).ok()).collect();
        Self { experiment, seed: 1, points: None, algorithms, distribution: Generator::Disc }
    }

    /// The largest input, if that can be chosen.
    pub fn size(&self) -> Option<usize> {
        let usual = match self.experiment {
            Experiment::EddyTable => return None,
            Experiment::OrderedVsRandomized => 50_000,
            Experiment::EQuadTiming => 200_000,
            Experiment::RampartGrid => 10_000,
            Experiment::Growth => 65_536,
        };
        self.points.or(Some(usual))
    }

    /// What its charts are headed with, away from the settings.
    pub fn chart_title(&self) -> String {
        match (self.experiment, clap::ValueEnum::to_possible_value(&self.distribution)) {
            (Experiment::Growth, Some(points)) => {
                format!("{} · {}", self.experiment.title(), points.get_name())
            }
            _ => self.experiment.title().to_owned(),
        }
    }

    /// The sizes of its inputs, as a sentence.
    pub fn sizes_in_words(&self) -> String {
        let largest = self.size().unwrap_or_default();
        let [smallest, largest] = match self.experiment {
            Experiment::EddyTable => {
                let [(smallest, _), .., (largest, _)] = eddy_table::SIZES;
                [smallest, largest]
            }
            Experiment::OrderedVsRandomized | Experiment::RampartGrid => [largest; 2],
            Experiment::EQuadTiming => [e_quad_timing::sizes(largest)[0], largest],
            Experiment::Growth => [growth::FIRST_SIZE.min(largest), largest],
        };
        match smallest == largest {
            true => format!("Each input has {} points.", grouped(largest)),
            false => {
                format!("The inputs have {} to {} points.", grouped(smallest), grouped(largest))
            }
        }
    }

    /// Measures everything afresh.
    pub fn run(&self, progress: &Progress) -> Result<Report, ExperimentError> {
        let start = Instant::now();
        self.run_in(&mut Lab::new(self.seed, &|| start.elapsed(), lab::ALLOWANCE, progress))
    }

    fn run_in(&self, lab: &mut Lab) -> Result<Report, ExperimentError> {
        let size = self.size().unwrap_or_default();
        match self.experiment {
            Experiment::EddyTable => eddy_table::run(lab),
            Experiment::OrderedVsRandomized => ordered_vs_randomized::run(lab, size),
            Experiment::EQuadTiming => e_quad_timing::run(lab, size),
            Experiment::RampartGrid => rampart_grid::run(lab, size),
            Experiment::Growth => growth::run(lab, &self.algorithms, self.distribution, size),
        }
    }
}

impl Experiment {
    pub fn title(self) -> &'static str {
        match self {
            Self::EddyTable => "Eddy's Table II",
            Self::OrderedVsRandomized => "Ordered against randomized",
            Self::EQuadTiming => "e-Quad timing",
            Self::RampartGrid => "Rampart grid size",
            Self::Growth => "Growth with n",
        }
    }
}
