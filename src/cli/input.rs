//! The options that say how to read a file, and reading it.

use super::failure::{Failure, as_flags};
use super::terminal;
use crate::algorithms::{HullError, Runnable, Source};
use crate::formats::{self, Database, Loaded, ReadOptions, Remark};
use crate::scene::{Names, Sentence};
use crate::trace::{Runner, Trace};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[command(next_help_heading = "Input options")]
pub struct Reading {
    /// The columns that hold x and y: names, or numbers from 1
    #[arg(long, value_name = "X,Y", value_parser = two_columns)]
    columns: Option<[String; 2]>,
    /// The table of a SQLite database
    #[arg(long, value_name = "NAME")]
    table: Option<String>,
    /// Which of a file's sets of points, or of a workbook's sheets with points, from 1
    #[arg(long, value_name = "N")]
    set: Option<std::num::NonZeroUsize>,
}

fn two_columns(text: &str) -> Result<[String; 2], &'static str> {
    match text.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [x, y] if !x.is_empty() && !y.is_empty() => Ok([x, y].map(str::to_owned)),
        _ => Err("give two columns with a comma between them, such as lon,lat or 2,3"),
    }
}

impl Reading {
    pub fn options(&self) -> ReadOptions {
        let (columns, table) = (self.columns.clone(), self.table.clone());
        ReadOptions { columns, table, set: self.set.map(usize::from) }
    }

    /// Reads all of a file, or of standard input, and passes its notes on.
    pub fn load(&self, file: &Path) -> Result<Loaded, Failure> {
        let loaded = terminal::with_progress("reading", |progress| match file == "-" {
            true => {
                formats::read_stream(&name_of(file), std::io::stdin(), &self.options(), progress)
            }
            false => formats::read_path(file, &self.options(), progress),
        })?;
        pass_on(&loaded.notes);
        Ok(loaded)
    }
}

/// Prints a reader's notes, so that a guess looks different from a sure reading.
pub fn pass_on(notes: &[Remark]) {
    for note in notes {
        terminal::tell(if note.is_warning() { "warning" } else { "note" }, note.worded(as_flags));
    }
}

fn name_of(file: &Path) -> String {
    if file == "-" { "standard input".to_owned() } else { file.display().to_string() }
}

#[derive(clap::Args)]
pub struct Input {
    /// A file of points, or - for standard input
    pub file: PathBuf,
    #[command(flatten)]
    reading: Reading,
}

/// A file that is ready for an algorithm.
pub enum Opened {
    Loaded(Box<Loaded>),
    /// Rampart search leaves a database's rows where they are.
    Database(Box<Database>),
}

impl Input {
    pub fn load(&self) -> Result<Loaded, Failure> {
        self.reading.load(&self.file)
    }

    /// Opens the file, without reading its rows if it is a database and `can_search` it.
    pub fn open(&self, can_search: bool) -> Result<Opened, Failure> {
        Ok(if can_search && formats::is_searchable(&self.file, &self.reading.options()) {
            Opened::Database(Box::new(Database::open(&self.file, &self.reading.options())?))
        } else {
            Opened::Loaded(Box::new(self.load()?))
        })
    }

    /// Names this file in an algorithm's refusal, and says what to do.
    pub fn refused(&self, error: HullError) -> Failure {
        let name = name_of(&self.file);
        Failure::Input(match error {
            HullError::NotSimple(_) => {
                format!("{name}: {error}; mend the ring, or pick an algorithm that takes points")
            }
            HullError::Failed(why) if why.starts_with(&name) => why,
            _ => format!("{name}: {error}"),
        })
    }
}

impl Opened {
    /// What a document says about the algorithm, step and view.
    pub fn setup(&self) -> Option<&crate::document::Setup> {
        match self {
            Self::Loaded(loaded) => loaded.setup.as_ref(),
            Self::Database(_) => None,
        }
    }

    /// What to call the points: by the file's labels, if those are `wanted`.
    pub fn names(&self, wanted: bool) -> Names {
        match self {
            Self::Loaded(loaded) if wanted => {
                Names::new(&loaded.figure.labels, loaded.figure.points.len())
            }
            _ => Names::default(),
        }
    }

    pub fn run(
        &mut self,
        what: &Runnable,
        runner: Runner,
        names: &Names,
    ) -> Result<Trace, HullError> {
        match self {
            Self::Loaded(loaded) => {
                let points = &loaded.figure.points;
                what.run(runner, Source::Memory(points.clone()))
                    .map_err(|error| error.named(points, names))
            }
            Self::Database(database) => {
                let trace = what.run(runner, Source::Store { store: &mut **database, sample: &[] });
                trace.map_err(|failure| match database.error() {
                    Some(error) => HullError::Failed(error.worded(as_flags)),
                    None => failure,
                })
            }
        }
    }

    /// Passes on what the database had to say, and warns if the result is not the hull.
    pub fn warn(&self, what: &Runnable, trace: &Trace, names: &Names) {
        let as_published = what.job().is_some_and(|job| job.options.as_published);
        if let Self::Database(database) = self {
            pass_on(&database.notes());
            if as_published {
                terminal::tell(
                    "warning",
                    "the printed search can lose vertices, and only its candidates were read to \
                     check it",
                );
            }
        }
        if as_published {
            terminal::tell(
                "note",
                "--as-published is our reading of the paper's text, without its figures",
            );
        }
        let verdict = trace.verdict().map(Sentence::of);
        trace
            .meter
            .trouble
            .iter()
            .chain(&verdict)
            .for_each(|why| terminal::tell("warning", why.named(names)));
    }
}
