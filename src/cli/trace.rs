//! `hullscope trace`

use super::{Failure, input::Input, method::Method};
use crate::progress::Progress;
use crate::trace::{Runner, Stride, write_stops, write_trace};
use std::io::{self, BufWriter};

#[derive(clap::Args)]
pub struct Trace {
    /// In `text`, call points by the file's labels. The fields keep their numbers
    #[arg(long)]
    labels: bool,
    /// Print only the steps that this stride stops on, with the text that is shown there
    #[arg(long, default_value = "test")]
    stride: Stride,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    method: Method,
}

impl Trace {
    pub fn run(self) -> Result<(), Failure> {
        let mut opened = self.input.open(self.method.can_search())?;
        let what = self.method.runnable(opened.setup())?;
        let (out, names) = (&mut BufWriter::new(io::stdout().lock()), opened.names(self.labels));
        let progress = Progress::default();
        let run = match self.stride.level() {
            Some(finest) => write_trace(out, finest, &names, &progress, |runner| {
                opened.run(&what, runner, &names)
            })?,
            // A stop is known only from the events after it, so the run is recorded first.
            None => opened.run(&what, Runner::recording(Runner::BUDGET, &progress), &names),
        };
        let trace = run.map_err(|error| self.input.refused(error))?;
        if self.stride == Stride::Guided {
            write_stops(out, &trace, &names)?;
        }
        opened.warn(&what, &trace, &names);
        Ok(())
    }
}
