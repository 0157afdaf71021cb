//! `hullscope index`

use super::failure::Failure;
use super::input::{self, Reading};
use super::terminal;
use crate::formats;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Index {
    /// A SQLite database. It gains an R*Tree, two small tables and triggers; its rows are not changed
    #[arg(value_name = "DATABASE")]
    file: PathBuf,
    /// Take the index and its triggers away again
    #[arg(long)]
    remove: bool,
    #[command(flatten)]
    reading: Reading,
}

impl Index {
    pub fn run(self) -> Result<(), Failure> {
        let options = self.reading.options();
        if options.set.is_some() {
            return Err(Failure::Usage("a database has no sets; pick a table with --table".into()));
        }
        let notes = terminal::with_progress("indexing", |progress| match self.remove {
            true => formats::remove_index(&self.file, &options),
            false => formats::add_index(&self.file, &options, progress),
        })?;
        input::pass_on(&notes);
        Ok(())
    }
}
