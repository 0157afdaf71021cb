//! The points on the canvas, where they came from, and whether they are safe on disk.

use super::disk_file::{DiskFile, Fingerprint};
use crate::document::{Figure, Kind};
use crate::formats::{Preview, ReadOptions, SetSummary};
use crate::platform::{self, SystemTime};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// One figure through all its edits, until something replaces it.
#[derive(Clone)]
pub struct Document {
    figure: Figure,
    name: String,
    origin: Origin,
    id: String,
    file: Option<DiskFile>,
    source: Option<Fingerprint>,
    /// The figure as it can be had again: from a file, a seed or the examples.
    saved: Figure,
}

/// Where a document's points came from.
#[derive(Clone)]
pub enum Origin {
    Example,
    Lesson,
    Made,
    /// A link with this fragment.
    Link(String),
    Read(Box<Reading>),
}

/// How points were read, so that they can be read again another way.
#[derive(Clone)]
pub struct Reading {
    pub input: Input,
    pub options: ReadOptions,
    pub preview: Option<Preview>,
    /// The sets of points in the file, if there are several.
    pub sets: Arc<[SetSummary]>,
    /// The size of a database's table, if it is searched in place.
    pub rows: Option<u64>,
}

/// Somewhere to read points from.
#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    File(PathBuf),
    Pasted(Arc<str>),
    Standard,
}

impl Input {
    pub fn name(&self) -> String {
        match self {
            Self::File(path) => file_name(path),
            Self::Pasted(_) => "Pasted points".to_owned(),
            Self::Standard => "Standard input".to_owned(),
        }
    }
}

/// The last part of `path`, to show to the user.
pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).display().to_string()
}

impl Document {
    pub(in crate::app) fn new(name: impl Into<String>, figure: Figure, origin: Origin) -> Self {
        let (name, id) = (name.into(), unique_id());
        Self { saved: figure.clone(), figure, name, origin, id, file: None, source: None }
    }

    pub(in crate::app) fn empty(kind: Kind) -> Self {
        Self::new("Untitled", Figure::new(Vec::new(), kind), Origin::Made)
    }

    /// The same, for points that exist nowhere else.
    pub(in crate::app) fn unsaved(self) -> Self {
        Self { saved: Figure::default(), ..self }
    }

    pub(in crate::app) fn with_file(self, file: Option<DiskFile>) -> Self {
        Self { file, ..self }
    }

    pub(in crate::app) fn with_source(self, source: Option<Fingerprint>) -> Self {
        Self { source, ..self }
    }

    /// What the file or the link held that it was read from. It tells two files of one name apart.
    pub(in crate::app) fn source(&self) -> Option<Fingerprint> {
        self.source
    }

    /// Whether it began as one of our examples.
    pub fn is_example(&self) -> bool {
        matches!(self.origin, Origin::Example)
    }

    /// The fragment of the link that it came from, as long as it has not been edited.
    pub fn link(&self) -> Option<&str> {
        let Origin::Link(fragment) = &self.origin else { return None };
        self.figure.is(&self.saved).then_some(fragment)
    }

    pub fn figure(&self) -> &Figure {
        &self.figure
    }

    pub(in crate::app) fn figure_mut(&mut self) -> &mut Figure {
        &mut self.figure
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// Tells this document from any other, and names the copy that keeps it while it is unsaved.
    pub(in crate::app) fn id(&self) -> &str {
        &self.id
    }

    /// The file that it was read from, or last saved to.
    pub(in crate::app) fn file(&self) -> Option<&DiskFile> {
        self.file.as_ref()
    }

    pub(in crate::app) fn mark_saved(&mut self, figure: Figure, file: DiskFile) {
        (self.saved, self.name, self.origin) = (figure, file_name(file.path()), Origin::Made);
        (self.source, self.file) = (file.fingerprint, Some(file));
    }

    pub fn is_unsaved(&self) -> bool {
        !self.figure.is(&self.saved) && !self.figure.points.is_empty()
    }

    pub fn is_untouched_example(&self) -> bool {
        self.is_example() && self.figure.is(&self.saved)
    }

    pub fn is_from_lesson(&self) -> bool {
        matches!(self.origin, Origin::Lesson)
    }

    pub fn reading(&self) -> Option<&Reading> {
        if let Origin::Read(reading) = &self.origin { Some(reading) } else { None }
    }

    /// The database that holds these points, as long as they have not been edited.
    pub fn database(&self) -> Option<(&Path, &ReadOptions)> {
        match self.reading()? {
            Reading { input: Input::File(path), options, rows: Some(_), .. } => {
                self.figure.is(&self.saved).then_some((path, options))
            }
            _ => None,
        }
    }

    /// The size of the table, if the figure is only a sample of it.
    pub fn sampled_from(&self) -> Option<u64> {
        self.reading()?.rows.filter(|&rows| rows > self.saved.points.len() as u64)
    }
}

/// Microseconds since 1970, never the same twice, and the process that asked.
fn unique_id() -> String {
    static LATEST: AtomicU64 = AtomicU64::new(0);
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros() as u64;
    LATEST.fetch_max(now, Relaxed);
    format!("{}-{}", LATEST.fetch_add(1, Relaxed), platform::process_id())
}
