//! `hullscope trace`

use super::{Failure, input::Input, method::Method};
use crate::progress::Progress;
use crate::trace::write_trace;
use std::io::{self, BufWriter};

#[derive(clap::Args)]
pub struct Trace {
    /// In `text`, call points by the file's labels. The fields keep their numbers
    #[arg(long)]
    labels: bool,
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
        let run = write_trace(out, &names, &Progress::default(), |runner| {
            opened.run(&what, runner, &names)
        })?;
        opened.warn(&what, &run.map_err(|error| self.input.refused(error))?, &names);
        Ok(())
    }
}
