//! Writing points to a file, without ever losing what it held unasked.

use super::path_purpose::PathPurpose;
use crate::app::model::points::disk_file::{DiskFile, Fingerprint};
use crate::app::model::points::document::{Document, file_name};
use crate::document::{Figure, Setup};
use crate::formats::{self, Format, Preview, ReadOptions};
use crate::progress::Progress;
use crate::scene::listed;
use crate::trace::Trace;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Points to be written to a file.
#[derive(Clone)]
pub struct SaveRequest {
    path: PathBuf,
    contents: Contents,
    /// What the user knows the file to hold: from opening it, saving it or being asked about it.
    known: Option<Fingerprint>,
}

#[derive(Clone)]
enum Contents {
    Document {
        id: String,
        figure: Figure,
        setup: Box<Setup>,
    },
    /// The figure has the names of the vertices.
    Hull(Arc<Trace>, Figure),
}

/// What came of a [`SaveRequest`].
pub enum Saved {
    /// The document with this ID is in the file, as it was with this figure.
    Document {
        id: String,
        figure: Figure,
        file: DiskFile,
    },
    Hull(PathBuf),
    /// Nothing was written. The request would be, if the user agrees to the loss.
    NotYet(Box<SaveRequest>, Loss),
}

/// What replacing a file would destroy.
#[derive(Clone, Debug, PartialEq)]
pub enum Loss {
    /// What another window or program has put in the document since it was opened or saved.
    Changes,
    /// The other columns of a table with these headers.
    Columns(Vec<String>),
    Database,
    /// Whatever it has besides points: we would not have written it as it is.
    Extras,
    /// All of it, since it is not points that we can read.
    Unknown,
}

impl Loss {
    /// What to tell the user about the file called `name`.
    pub fn explanation(&self, name: &str) -> String {
        match self {
            Self::Changes => format!(
                "Another window or program has changed {name} since it was last opened or saved \
                 here. If you replace it, those changes will be lost."
            ),
            Self::Columns(headers) => format!(
                "{name} has {} columns: {}. Only the points will be written, so the rest of the \
                 table will be lost.",
                headers.len(),
                listed(headers.iter().map(|header| shortened(header)))
            ),
            Self::Database => format!(
                "{name} is a database. All of it will be replaced, with any other tables and \
                 columns that it has."
            ),
            Self::Extras => format!(
                "{name} is not as Hullscope would write it. Only the points will be written, so \
                 any comments, headings, attributes or other shapes in it will be lost."
            ),
            Self::Unknown => {
                format!("Hullscope cannot read {name} as points. Whatever it holds will be lost.")
            }
        }
    }
}

fn shortened(header: &str) -> String {
    header.chars().filter(|c| !c.is_control()).take(24).collect()
}

impl SaveRequest {
    pub(in crate::app) fn document(path: PathBuf, document: &Document, setup: Setup) -> Self {
        let (id, figure) = (document.id().to_owned(), document.figure().clone());
        Self { path, contents: Contents::Document { id, figure, setup: setup.into() }, known: None }
            .knowing(document)
    }

    pub(in crate::app) fn hull(path: PathBuf, trace: Arc<Trace>, figure: Figure) -> Self {
        Self { path, contents: Contents::Hull(trace, figure), known: None }
    }

    /// The same, with what `document` knows of the file, if that is its own.
    pub(in crate::app) fn knowing(self, document: &Document) -> Self {
        let is_own = matches!(&self.contents, Contents::Document { id, .. } if id == document.id());
        let file = document.file().filter(|file| is_own && file.is_at(&self.path));
        Self { known: file.and_then(|file| file.fingerprint).or(self.known), ..self }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What to say once it is written, if the file has no place for the names of the points.
    pub(in crate::app::model) fn loss_of_names(&self) -> Option<&'static str> {
        let (Contents::Document { figure, .. } | Contents::Hull(_, figure)) = &self.contents;
        Format::of_path(&self.path).ok()?.loss_of(&figure.labels)
    }

    /// What another path would be wanted for.
    pub fn purpose(&self) -> PathPurpose {
        match &self.contents {
            Contents::Document { .. } => PathPurpose::SaveAs,
            Contents::Hull(trace, _) => PathPurpose::SaveHull(trace.clone()),
        }
    }

    pub(in crate::app) fn carry_out(
        self,
        progress: &Progress,
    ) -> Result<Saved, Box<dyn Error + Send + Sync>> {
        let found = Fingerprint::of(&self.path).map_err(|error| {
            format!("cannot see what {} holds, so it is left alone: {error}", file_name(&self.path))
        })?;
        if found.is_some_and(|found| Some(found) != self.known && !found.is_empty()) {
            let format = Format::of_path(&self.path)?;
            let loss = match self.known {
                Some(_) if format == Format::Document => Some(Loss::Changes),
                _ => loss_of_replacing(&self.path, format, found, progress),
            };
            if let Some(loss) = loss {
                return Ok(Saved::NotYet(Box::new(Self { known: found, ..self }), loss));
            }
        }
        let path = self.path;
        Ok(match self.contents {
            Contents::Document { id, figure, setup } => {
                formats::save(&path, &figure, Some(&setup), progress)?;
                let is_document = Format::of_path(&path)? == Format::Document;
                let fingerprint = is_document.then(|| Fingerprint::if_readable(&path)).flatten();
                Saved::Document { id, figure, file: DiskFile::new(&path, fingerprint) }
            }
            Contents::Hull(trace, figure) => {
                let hull = trace.hull_points().unwrap_or_default();
                formats::save_hull(&path, &hull, &figure, progress)?;
                Saved::Hull(path)
            }
        })
    }
}

/// What would go with the file, beyond the points that the user has already agreed to replace.
fn loss_of_replacing(
    path: &Path,
    format: Format,
    found: Option<Fingerprint>,
    progress: &Progress,
) -> Option<Loss> {
    if formats::is_database(path) {
        return Some(Loss::Database);
    }
    let columns = |preview: Option<&Preview>| {
        Some(Loss::Columns(preview.filter(|preview| preview.headers.len() > 2)?.headers.clone()))
    };
    match formats::read_path(path, &ReadOptions::default(), progress) {
        Ok(loaded) if format == Format::Document && loaded.setup.is_some() => None,
        Ok(loaded) if fingerprint_as_written(&loaded.figure, format, progress) == found => None,
        Ok(loaded) => columns(loaded.preview.as_ref()).or(Some(Loss::Extras)),
        Err(error) => columns(error.preview()).or(Some(Loss::Unknown)),
    }
}

#[cfg(target_family = "wasm")]
fn fingerprint_as_written(_: &Figure, _: Format, _: &Progress) -> Option<Fingerprint> {
    None
}

/// A file that comes out the same when its points are written again holds nothing else.
#[cfg(not(target_family = "wasm"))]
fn fingerprint_as_written(
    figure: &Figure,
    format: Format,
    progress: &Progress,
) -> Option<Fingerprint> {
    let write = || -> Result<_, Box<dyn Error>> {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("points").with_extension(format.extension());
        formats::save(&path, figure, None, progress)?;
        Ok(Fingerprint::of(&path)?)
    };
    write()
        .inspect_err(|error| log::warn!("cannot write the points for comparison: {error}"))
        .ok()?
}
