//! Saves a figure in the format that its file name asks for.

use super::json::{document, geojson_writer};
use super::shapes::Geometry;
use super::{labelled, sqlite, table, wkt};
use crate::document::{Figure, Kind, Setup};
use crate::geometry::{Labels, Point};
use crate::platform::write_atomically;
use crate::progress::{Cancelled, Progress};
use std::io::{self, Write};
use std::path::Path;

/// About how much text a point of full precision takes, for reporting progress.
const BYTES_PER_POINT: u64 = 40;

/// A format that can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Csv,
    Wkt,
    GeoJson,
    Sqlite,
    Document,
}

impl Format {
    /// Every format, in the order that a Save dialog offers them.
    pub const ALL: [Self; 6] =
        [Self::Document, Self::Text, Self::Csv, Self::Wkt, Self::GeoJson, Self::Sqlite];

    /// The name that users know it by.
    pub fn title(self) -> &'static str {
        match self {
            Self::Text => "Text",
            Self::Csv => "CSV",
            Self::Wkt => "WKT",
            Self::GeoJson => "GeoJSON",
            Self::Sqlite => "SQLite database",
            Self::Document => "Hullscope document",
        }
    }

    /// What to tell the user, if this format has no place for the `labels` that some points have.
    pub fn loss_of(self, labels: &Labels) -> Option<&'static str> {
        (self == Self::Wkt && !labels.is_empty()).then_some(
            "WKT has no place for the points' names; any of the other formats keeps them.",
        )
    }

    /// The usual extension, without its dot.
    pub fn extension(self) -> &'static str {
        self.extensions()[0]
    }

    fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Text => &["txt", "dat", "xy"],
            Self::Csv => &["csv"],
            Self::Wkt => &["wkt"],
            Self::GeoJson => &["geojson", "json"],
            Self::Sqlite => &["sqlite", "sqlite3", "db"],
            Self::Document => &["hullscope"],
        }
    }

    /// The format that the extension of `path` names, in any letter case.
    pub fn of_path(path: &Path) -> Result<Self, WriteError> {
        let extension = path.extension().unwrap_or_default();
        Self::ALL
            .into_iter()
            .find(|format| format.extensions().iter().any(|e| extension.eq_ignore_ascii_case(e)))
            .ok_or_else(|| WriteError::unknown_extension(path))
    }
}

/// A file could not be written. Whatever was at its path is still there.
#[derive(Debug, thiserror::Error)]
#[error("{name}: {message}")]
pub struct WriteError {
    name: String,
    message: String,
}

impl WriteError {
    fn unknown_extension(path: &Path) -> Self {
        let known = Format::ALL.map(|format| format!(".{}", format.extension())).join(", ");
        let message =
            format!("the name does not say which format to write; end it in one of {known}");
        Self { name: path.display().to_string(), message }
    }

    pub(super) fn failed(path: &Path, error: &io::Error) -> Self {
        let message = match error.kind() {
            _ if error.get_ref().is_some_and(|inner| inner.is::<Cancelled>()) => error.to_string(),
            io::ErrorKind::NotFound => "its folder does not exist; create it first".to_owned(),
            _ => format!("not saved: {error}; try another name or folder"),
        };
        Self { name: path.display().to_string(), message }
    }
}

/// Saves atomically, in the format of the extension. Only a document keeps `setup`. Labels are
/// kept, unless [`Format::loss_of`] says otherwise.
pub fn save(
    path: &Path,
    figure: &Figure,
    setup: Option<&Setup>,
    progress: &Progress,
) -> Result<(), WriteError> {
    let points = figure.points.as_slice();
    let geometry = Geometry::of(points, figure.kind);
    let save_text = |write: &dyn Fn(&mut dyn Write) -> io::Result<()>| {
        let total = points.len() as u64 * BYTES_PER_POINT;
        write_atomically(path, |out| {
            let mut out = io::BufWriter::new(Metered { out, done: 0, total, progress });
            write(&mut out)?;
            out.flush()
        })
    };
    let format = Format::of_path(path)?;
    let labels = &figure.labels;
    let is_labelled = !labels.is_empty();
    match format {
        Format::Csv if is_labelled => {
            save_text(&|out| labelled::write_table(out, points, labels, ','))
        }
        Format::Text if is_labelled => {
            save_text(&|out| labelled::write_table(out, points, labels, '\t'))
        }
        Format::GeoJson if is_labelled && figure.kind == Kind::Polygon => {
            save_text(&|out| geojson_writer::write_labelled_hull(out, points, labels))
        }
        Format::GeoJson if is_labelled => {
            save_text(&|out| labelled::write_features(out, points, labels))
        }
        Format::Text => save_text(&|out| table::write_text(out, points)),
        Format::Csv => save_text(&|out| table::write_csv(out, points)),
        Format::Wkt => save_text(&|out| wkt::write(out, geometry)),
        Format::GeoJson => save_text(&|out| geojson_writer::write(out, geometry)),
        Format::Document => save_text(&|out| document::write(out, figure, setup)),
        Format::Sqlite => sqlite::write(path, figure, progress),
    }
    .map_err(|error| WriteError::failed(path, &error))
}

/// What [`save`] would write in a document.
pub fn document_text(figure: &Figure, setup: &Setup) -> String {
    let mut text = Vec::new();
    // Memory refuses no write.
    _ = document::write(&mut text, figure, Some(setup));
    String::from_utf8_lossy(&text).into_owned()
}

/// Saves a hull as a polygon or, with fewer than three vertices, as a line or as points. Its
/// vertices keep the labels that they have in `figure`.
pub fn save_hull(
    path: &Path,
    hull: &[Point],
    figure: &Figure,
    progress: &Progress,
) -> Result<(), WriteError> {
    let has_lines = matches!(Format::of_path(path)?, Format::Wkt | Format::GeoJson);
    let kind = if hull.len() >= 3 || has_lines { Kind::Polygon } else { Kind::Points };
    let labels = labelled::labels_of_hull(hull, figure);
    save(path, &Figure { labels, ..Figure::new(hull.to_vec(), kind) }, None, progress)
}

/// Reports progress, and stops at a cancel.
struct Metered<'a> {
    out: &'a mut dyn Write,
    done: u64,
    total: u64,
    progress: &'a Progress,
}

impl Write for Metered<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.progress.report(self.done, self.total).map_err(io::Error::other)?;
        let count = self.out.write(bytes)?;
        self.done += count as u64;
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
