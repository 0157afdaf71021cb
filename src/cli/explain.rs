//! `hullscope explain`

use super::{Failure, method::ids, terminal};
use crate::algorithms::{ALL, Algorithm, Job, Options};
use crate::study::explanation;

#[derive(clap::Args)]
pub struct Explain {
    /// The algorithm; `hullscope list` names them
    #[arg(value_name = "ID", value_parser = ids(|_| true), hide_possible_values = true)]
    algorithm: &'static Algorithm,
    /// The algorithm that rampart search hands its candidates to [default: eddy]
    #[arg(long, value_name = "ID", value_parser = ids(Algorithm::can_follow_a_filter), hide_possible_values = true)]
    then: Option<&'static Algorithm>,
    /// Print the procedure as published, with its fault marked and our repair beside it
    #[arg(long)]
    as_published: bool,
}

impl Explain {
    pub fn run(self) -> Result<(), Failure> {
        let has_fault = |algorithm: &&Algorithm| algorithm.traits.fails_as_published.is_some();
        if self.as_published && !has_fault(&self.algorithm) {
            let ids: Vec<_> = ALL.iter().copied().filter(has_fault).map(|a| a.id).collect();
            return Err(Failure::Usage(format!("--as-published needs one of: {}", ids.join(", "))));
        }
        if self.then.is_some() && !self.algorithm.hands_on() {
            terminal::tell("warning", "--then applies only to rampart");
        }
        let usual = Options::default();
        let then = self.then.map_or(usual.then.clone(), |then| then.id.to_owned());
        let options = Options { then, as_published: self.as_published, ..usual };
        let text = explanation(&Job::new(self.algorithm, &options));
        let text = text.map_err(|error| Failure::Usage(error.to_string()))?;
        terminal::print(|out| out.write_all(text.as_bytes()))
    }
}
