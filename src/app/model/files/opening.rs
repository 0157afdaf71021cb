//! Reading a file, a paste or a database into the window.

use crate::algorithms::{Algorithm, Options};
use crate::app::model::lessons::course::{Course, is_named_as_lesson};
use crate::app::model::lessons::{hand_in, record::Record};
use crate::app::model::points::disk_file::{DiskFile, Fingerprint};
use crate::app::model::points::document::{Document, Input, Origin, Reading};
use crate::document::Setup;
use crate::formats::{
    self, Database, Format, Loaded, Preview, ReadError, ReadOptions, Remedy, SetSummary,
};
use crate::platform::IS_BROWSER;
use crate::progress::Progress;
use crate::study::{Lesson, Link};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// How many rows of a database stand for it on the canvas.
pub const SAMPLE: usize = 5000;

/// Something to open.
#[derive(Clone)]
pub struct OpenRequest {
    pub input: Input,
    pub options: ReadOptions,
    pub start_options: StartOptions,
    /// Reads all of a database, instead of searching it in place.
    pub is_whole: bool,
}

/// What the command line asked for. It wins over what a document says.
#[derive(Clone, Default)]
pub struct StartOptions {
    pub algorithm: Option<&'static Algorithm>,
    pub step: Option<usize>,
    /// A problem to work by hand.
    pub problem: Option<crate::study::ProblemCode>,
    pub adjust: Option<Arc<AdjustOptions>>,
}

type AdjustOptions = dyn Fn(&Options) -> Options + Send + Sync;

impl StartOptions {
    pub fn options(&self, saved: &Options) -> Options {
        self.adjust.as_ref().map_or_else(|| saved.clone(), |adjust| adjust(saved))
    }
}

/// Points that are ready to go on the canvas.
pub struct NewDocument {
    pub document: Document,
    pub setup: Option<Setup>,
    pub notes: Vec<String>,
    /// The notes on what was guessed, or seems to be missing.
    pub warnings: Vec<String>,
    pub start_options: StartOptions,
}

impl NewDocument {
    /// One about which there is nothing to say.
    pub fn plain(document: Document, setup: Option<Setup>) -> Self {
        let (notes, warnings, start_options) = Default::default();
        Self { document, setup, notes, warnings, start_options }
    }
}

/// What came of an [`OpenRequest`].
pub enum Opened {
    Points(Box<NewDocument>),
    Lesson(PathBuf, Lesson),
    LessonFolder(PathBuf),
    /// A student's record.
    Record(Box<Record>),
    Link(Link, StartOptions),
    /// The table could not be read with the columns that were tried.
    NeedsColumns(Box<ColumnChoice>),
    Failed(String),
    Cancelled,
}

/// The column picker's state.
#[derive(Clone)]
pub struct ColumnChoice {
    pub opening: OpenRequest,
    pub preview: Preview,
    pub columns: [usize; 2],
    /// For a database, the table to read; empty for the one that is found by itself.
    pub table: Option<String>,
    /// Why the file could not be read as it was.
    pub problem: Option<String>,
}

impl ColumnChoice {
    fn new(opening: OpenRequest, preview: Preview, problem: Option<String>) -> Self {
        let table = opening.database().map(|_| opening.options.table.clone().unwrap_or_default());
        Self { columns: preview.chosen.unwrap_or([0, 1]), opening, preview, table, problem }
    }

    /// The choice that `document` was read with, if it came from a table.
    pub(in crate::app) fn of(document: &Document) -> Option<Self> {
        let reading = document.reading()?;
        let preview = reading.preview.clone().filter(|preview| preview.headers.len() >= 2)?;
        Some(Self::new(OpenRequest::again(reading), preview, None))
    }

    /// Whether the table was changed, so that the preview's columns no longer apply.
    pub fn has_new_table(&self) -> bool {
        self.table.as_ref().filter(|table| !table.is_empty()) != self.opening.options.table.as_ref()
    }

    pub fn chosen(&self) -> OpenRequest {
        let columns =
            (!self.has_new_table()).then(|| self.columns.map(|column| (column + 1).to_string()));
        let table = self.table.clone().filter(|table| !table.is_empty());
        OpenRequest {
            options: ReadOptions { columns, table, ..self.opening.options },
            ..self.opening.clone()
        }
    }
}

/// The set picker's state.
#[derive(Clone)]
pub struct SetChoice {
    pub request: OpenRequest,
    pub sets: Arc<[SetSummary]>,
}

impl SetChoice {
    /// The sets of the file that `document` was read from, if it has several.
    pub(in crate::app) fn of(document: &Document) -> Option<Self> {
        let reading = document.reading().filter(|reading| !reading.sets.is_empty())?;
        Some(Self { request: OpenRequest::again(reading), sets: reading.sets.clone() })
    }

    /// The place of the set that is on the canvas.
    pub fn open(&self) -> usize {
        self.request.options.set.map_or(0, |set| set - 1)
    }

    /// Reads the file again, for the set at `place`.
    pub fn chosen(&self, place: usize) -> OpenRequest {
        let options = ReadOptions { set: Some(place + 1), ..self.request.options.clone() };
        OpenRequest { options, ..self.request.clone() }
    }
}

impl OpenRequest {
    pub fn of(input: Input) -> Self {
        Self {
            input,
            options: ReadOptions::default(),
            start_options: StartOptions::default(),
            is_whole: false,
        }
    }

    pub(in crate::app) fn again(reading: &Reading) -> Self {
        let (options, is_whole) = (reading.options.clone(), reading.rows.is_none());
        Self { options, is_whole, ..Self::of(reading.input.clone()) }
    }

    fn database(&self) -> Option<&Path> {
        if let Input::File(path) = &self.input
            && formats::is_database(path)
        {
            Some(path)
        } else {
            None
        }
    }

    /// The points, and the size of the table if they are to be searched in place.
    fn read(&self, progress: &Progress) -> Result<(Loaded, Option<u64>), ReadError> {
        let may_search = !self.is_whole
            && self.start_options.algorithm.is_none_or(|algorithm| algorithm.can_search_database());
        if let Some(path) =
            self.database().filter(|path| may_search && formats::is_searchable(path, &self.options))
        {
            let (loaded, rows) = Database::open(path, &self.options)?.sample(SAMPLE, progress)?;
            return Ok((loaded, Some(rows)));
        }
        let (name, options) = (self.input.name(), &self.options);
        let loaded = match &self.input {
            Input::File(path) => formats::read_path(path, options, progress),
            Input::Pasted(text) => formats::read_stream(&name, text.as_bytes(), options, progress),
            Input::Standard => formats::read_stream(&name, std::io::stdin(), options, progress),
        };
        Ok((loaded?, None))
    }

    pub(in crate::app) fn carry_out(self, progress: &Progress) -> Opened {
        if let Input::Pasted(text) = &self.input
            && Link::is_in(text)
        {
            return match Link::parse(text) {
                Ok(link) => Opened::Link(link, self.start_options),
                Err(why) => Opened::Failed(why.to_string()),
            };
        }
        let path = if let Input::File(path) = &self.input { Some(path.clone()) } else { None };
        if let Some(folder) = path.clone().filter(|path| path.is_dir()) {
            return Course::objection_to(&folder, progress)
                .map_or(Opened::LessonFolder(folder), Opened::Failed);
        }
        if let Some(path) = path.as_ref().filter(|path| is_named_as_lesson(path)) {
            return Lesson::read(path).map_or_else(
                |why| Opened::Failed(format!("{}: {why}", path.display())),
                |lesson| Opened::Lesson(path.clone(), lesson),
            );
        }
        // Taken first, so that a change during the reading counts as a change after it.
        let source = path.as_deref().filter(|_| self.database().is_none());
        let source = source.and_then(Fingerprint::of_source);
        let handed_in = match &self.input {
            Input::File(path) if source.is_some() => hand_in::read_file(path),
            Input::Pasted(text) => hand_in::read(text),
            _ => None,
        };
        if let Some(record) = handed_in {
            return record.map_or_else(Opened::Failed, |record| Opened::Record(Box::new(record)));
        }
        // Standard input cannot be read a second time with other columns.
        let can_read_again = self.input != Input::Standard;
        let (Loaded { figure, setup, notes, preview, sets }, rows) = match self.read(progress) {
            Ok(read) => read,
            Err(error) => {
                let has_others =
                    |preview: &&Preview| preview.headers.len() > 2 || self.database().is_some();
                return match error.preview().filter(|_| can_read_again).filter(has_others) {
                    Some(preview) => Opened::NeedsColumns(Box::new(ColumnChoice::new(
                        self,
                        preview.clone(),
                        Some(error.worded(as_choice)),
                    ))),
                    None if error.is_cancelled() => Opened::Cancelled,
                    None => Opened::Failed(error.worded(as_choice)),
                };
            }
        };
        let wording = if can_read_again { as_choice } else { as_option };
        let [mut notes, warnings] = [false, true].map(|is_warning| {
            let alike = notes.iter().filter(|note| note.is_warning() == is_warning);
            Vec::from_iter(alike.map(|note| note.worded(wording)))
        });
        if let Some(set) = self.options.set.filter(|_| !sets.is_empty()) {
            notes.push(format!("This is set {set} of the file's {}.", sets.len()));
        }
        let sets = if can_read_again { sets.into() } else { Arc::default() };
        let Self { input, options, start_options, .. } = self;
        let (name, preview) = (input.name(), preview.filter(|_| can_read_again));
        let document = Document::new(
            name,
            figure,
            Origin::Read(Box::new(Reading { input, options, preview, sets, rows })),
        );
        let document = match path {
            Some(path) => {
                let is_document = matches!(Format::of_path(&path), Ok(Format::Document));
                // A browser cannot save over the file.
                let fingerprint = source.filter(|_| is_document && setup.is_some() && !IS_BROWSER);
                document.with_file(Some(DiskFile::new(&path, fingerprint))).with_source(source)
            }
            None => document.unsaved(),
        };
        Opened::Points(Box::new(NewDocument { document, setup, notes, warnings, start_options }))
    }
}

/// A reader's remedy, as it is taken in the window.
fn as_choice(remedy: Remedy) -> &'static str {
    match remedy {
        Remedy::Columns => "pick the columns",
        Remedy::Table => "name it under Pick columns, or with --table",
        Remedy::TableAndColumns => "open it from the command line with --table and --columns",
        Remedy::Set => "pick a set",
        Remedy::Lesson => "save it with a name that ends in .toml, and open that",
    }
}

/// The same, for input that the window cannot read again.
fn as_option(remedy: Remedy) -> &'static str {
    match remedy {
        Remedy::Columns => "start again with --columns",
        Remedy::Table | Remedy::TableAndColumns => "start again with --table",
        Remedy::Set => "start again with --set",
        Remedy::Lesson => as_choice(remedy),
    }
}
