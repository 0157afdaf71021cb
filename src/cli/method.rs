//! The options that choose an algorithm and how it runs.

use super::{Failure, terminal};
use crate::algorithms::{ALL, Algorithm, Job, Options, Runnable, Traits, rampart::GridSize};
use crate::document::Setup;
use crate::trace::Arithmetic;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Algorithm options")]
pub struct Method {
    /// The algorithm; `hullscope list` names them
    #[arg(short, long, value_name = "ID", value_parser = ids(|_| true), hide_possible_values = true)]
    pub algorithm: Option<&'static Algorithm>,
    /// Rampart search's grid [default: 30x30]
    #[arg(long, value_name = "CxR")]
    grid: Option<GridSize>,
    /// The algorithm that rampart search hands its candidates to [default: eddy]
    #[arg(long, value_name = "ID", value_parser = ids(Algorithm::can_follow_a_filter), hide_possible_values = true)]
    then: Option<&'static Algorithm>,
    /// Run the procedure as printed, which can give a wrong hull
    #[arg(long)]
    as_published: bool,
    /// How the sign of a cross product is found [default: exact]
    #[arg(long)]
    arithmetic: Option<Arithmetic>,
    /// The seed of a randomized algorithm [default: 1]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
}

/// Parses the ID of an algorithm that `suits`.
pub fn ids(suits: fn(&Algorithm) -> bool) -> impl TypedValueParser<Value = &'static Algorithm> {
    let value =
        |algorithm: &&Algorithm| PossibleValue::new(algorithm.id).aliases(algorithm.traits.alias);
    let values = ALL.iter().filter(|algorithm| suits(algorithm)).map(value);
    PossibleValuesParser::new(values).try_map(|id| Algorithm::find(&id))
}

impl Method {
    /// Whether the algorithm can search a database in place.
    pub fn can_search(&self) -> bool {
        self.algorithm.is_some_and(Algorithm::can_search_database)
    }

    /// `saved`, with what was given on the command line in its place.
    pub fn options(&self, saved: &Options) -> Options {
        Options {
            grid: self.grid.unwrap_or(saved.grid),
            then: self.then.map_or(saved.then.clone(), |then| then.id.to_owned()),
            as_published: self.as_published || saved.as_published,
            arithmetic: self.arithmetic.unwrap_or(saved.arithmetic),
            seed: self.seed.unwrap_or(saved.seed),
        }
    }

    /// Refuses a mode that `algorithm`, or the plain hull, does not have.
    pub fn check(&self, algorithm: Option<&Algorithm>) -> Result<(), Failure> {
        let traits = algorithm.map_or(Traits::NONE, |algorithm| algorithm.traits);
        let require = |is_asked: bool, flag: &str, has: fn(&Traits) -> bool| {
            let ids: Vec<_> = ALL.iter().filter(|a| has(&a.traits)).map(|a| a.id).collect();
            match is_asked && !has(&traits) {
                true => {
                    Err(Failure::Usage(format!("{flag} needs -a with one of: {}", ids.join(", "))))
                }
                false => Ok(()),
            }
        };
        require(self.as_published, "--as-published", |traits| traits.fails_as_published.is_some())?;
        require(self.arithmetic == Some(Arithmetic::Float), "--arithmetic float", |traits| {
            traits.has_float
        })?;
        let is_grid_unused = self.grid.is_some() && !algorithm.is_some_and(Algorithm::takes_grid);
        if is_grid_unused || (self.then.is_some() && !algorithm.is_some_and(Algorithm::hands_on)) {
            terminal::tell("warning", "--grid and --then apply only to -a rampart");
        }
        Ok(())
    }

    /// The algorithm that `-a` names, or else what a document was saved showing.
    pub fn runnable(&self, saved: Option<&Setup>) -> Result<Runnable, Failure> {
        let runnable = match (self.algorithm, saved) {
            (Some(algorithm), _) => Job::new(algorithm, &self.options(&Options::default())).into(),
            (None, Some(Setup { algorithm, options, transcript, .. })) => {
                Runnable::saved_as(algorithm, &self.options(options), transcript.clone())
                    .map_err(|error| Failure::Input(error.to_string()))?
            }
            (None, None) => {
                return Err(Failure::Usage(
                    "name an algorithm with -a ID; `hullscope list` shows them".to_owned(),
                ));
            }
        };
        self.check(runnable.job().map(|job| job.algorithm))?;
        Ok(runnable)
    }
}
