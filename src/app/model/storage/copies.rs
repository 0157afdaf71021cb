//! The copies of unsaved documents, in the `unsaved` folder.
//!
//! A copy is an ordinary document, `ID.hullscope`, with a [`Summary`] beside it in `ID.json`. The
//! first release wrote no summary, and made its IDs of a time and the letters of a name. Only the
//! window that made an ID writes to it, and the folder is read afresh whenever it is asked about,
//! so several windows can share it.
//!
//! A copy is removed only when its points are saved or the user discards it. When the same points
//! are kept again under a new ID, the old copy takes that ID, so that one set has one copy.

use super::writer::{Item, Writer};
use crate::app::model::points::disk_file::{DiskFile, Fingerprint};
use crate::app::model::points::document::{Document, Origin, file_name};
use crate::document::{Figure, Kind, Setup};
use crate::formats::{self, READABLE_EXTENSIONS, ReadError, ReadOptions};
use crate::geometry::Point;
use crate::platform::{self, IS_BROWSER, SystemTime};
use crate::progress::Progress;
use crate::scene::text::counted;
use serde::{Deserialize, Serialize};
use std::io;
use std::path::{Path, PathBuf};

/// Enough points to know a set by.
const SKETCHED: usize = 200;

/// A copy of a document that was never saved.
#[derive(Clone)]
pub struct UnsavedCopy {
    pub id: String,
    pub summary: Summary,
    written: SystemTime,
}

/// What a copy's own file does not say, or says only to one who reads it all.
#[derive(Clone, Serialize, Deserialize)]
pub struct Summary {
    pub name: String,
    file: Option<DiskFile>,
    /// See [`Document::source`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    source: Option<Fingerprint>,
    /// `None` if the copy cannot be read.
    count: Option<usize>,
    pub is_polygon: bool,
    /// Some of the points, evenly picked.
    pub sketch: Vec<Point>,
}

impl Summary {
    fn new(name: &str, file: Option<DiskFile>) -> Self {
        Self {
            name: name.to_owned(),
            file,
            source: None,
            count: None,
            is_polygon: false,
            sketch: Vec::new(),
        }
    }

    fn showing(self, figure: &Figure) -> Self {
        let count = figure.points.len();
        let sketch =
            figure.points.iter().step_by(count.div_ceil(SKETCHED).max(1)).copied().collect();
        Self { count: Some(count), is_polygon: figure.kind == Kind::Polygon, sketch, ..self }
    }

    /// Works out the name and the file from an ID of the first release, such as `17 talk hullscope`.
    fn guessed(id: &str, recent: &[PathBuf]) -> Self {
        let letters = id.split_once(' ').map_or("Untitled", |(_, letters)| letters);
        let has_letters = |path: &&PathBuf| {
            let name = file_name(path);
            let plain = name.chars().take(40).map(|c| if c.is_alphanumeric() { c } else { ' ' });
            plain.collect::<String>().trim() == letters
        };
        match (&recent.iter().filter(has_letters).collect::<Vec<_>>()[..], letters.rsplit_once(' '))
        {
            ([path], _) => Self::new(&file_name(path), Some(DiskFile::new(path, None))),
            (_, Some((stem, extension))) if READABLE_EXTENSIONS.contains(&extension) => {
                Self::new(&format!("{stem}.{extension}"), None)
            }
            _ => Self::new(letters, None),
        }
    }
}

impl UnsavedCopy {
    /// The file that it has the edits of.
    pub fn path(&self) -> Option<&Path> {
        self.summary.file.as_ref().map(DiskFile::path)
    }

    /// Whether it holds edits to what `document` was read from.
    fn has_edits_of(&self, document: &Document) -> bool {
        let source = self.summary.source;
        let has_same_source = source.is_some() && source == document.source();
        match (&self.summary.file, document.file()) {
            // A document stays itself when another program changes it. Any other file that has
            // changed may be new data under an old name, and a browser knows nothing but the name.
            (Some(own), Some(file)) => {
                let goes_by_path = file.fingerprint.is_some() || source.is_none();
                own.is_at(file.path()) && (has_same_source || (goes_by_path && !IS_BROWSER))
            }
            (None, None) => has_same_source,
            _ => false,
        }
    }

    /// Such as "14 points, from 5 minutes ago".
    pub fn description(&self) -> String {
        let age = match self.written.elapsed().unwrap_or_default().as_secs() {
            0 => "a moment".to_owned(),
            seconds @ ..120 => counted(seconds, "second"),
            seconds @ ..7200 => counted(seconds / 60, "minute"),
            seconds @ ..172_800 => counted(seconds / 3600, "hour"),
            seconds => counted(seconds / 86_400, "day"),
        };
        let count = self.summary.count.map(|count| counted(count, "point"));
        format!("{}, from {age} ago", count.as_deref().unwrap_or("Unreadable"))
    }

    /// Whether its file now holds something other than what was edited, as far as is known.
    pub fn is_older_than(&self, file: &DiskFile) -> bool {
        let edited: Option<Fingerprint> = self.summary.file.as_ref().and_then(|f| f.fingerprint);
        edited.is_some() && edited != file.fingerprint
    }
}

/// The folder. Changes to it are queued; questions about it wait for them, and so may be slow.
#[derive(Clone)]
pub struct Copies {
    folder: PathBuf,
    writer: Writer,
    /// The user's recent files, by which the first release's copies are recognised.
    recent: Vec<PathBuf>,
}

impl Copies {
    pub(super) fn new(data_folder: &Path, writer: Writer, recent: Vec<PathBuf>) -> Self {
        Self { folder: data_folder.join("unsaved"), writer, recent }
    }

    pub(super) fn path_of(&self, id: &str) -> PathBuf {
        self.folder.join(format!("{id}.hullscope"))
    }

    fn summary_path(&self, id: &str) -> PathBuf {
        self.folder.join(format!("{id}.json"))
    }

    /// Writes the document's copy, and returns at once.
    pub(super) fn keep(&self, document: &Document, setup: Setup) {
        let (copies, document) = (self.clone(), document.clone());
        let item = Item::Points(document.id().to_owned());
        self.writer.write(item, move || copies.write(&document, &setup));
    }

    pub(super) fn discard(&self, id: &str) {
        let (copies, id) = (self.clone(), id.to_owned());
        self.writer.write(Item::Points(id.clone()), move || {
            copies.remove(&id);
            Ok(())
        });
    }

    /// Every copy, latest first.
    pub fn list(&self, progress: &Progress) -> Vec<UnsavedCopy> {
        self.writer.wait();
        self.scan().into_iter().map(|copy| self.counted(copy, progress)).collect()
    }

    /// How many copies there are, apart from that of the document with the ID `shown`.
    pub fn count_besides(&self, shown: &str) -> usize {
        self.writer.wait();
        self.ids_with(".hullscope").filter(|(id, _)| id != shown).count()
    }

    /// The latest copy of edits to the file or the link that `document` was read from.
    pub fn latest_edits(&self, document: &Document, progress: &Progress) -> Option<UnsavedCopy> {
        self.writer.wait();
        let is_of_it = |copy: &UnsavedCopy| copy.id != document.id() && copy.has_edits_of(document);
        Some(self.counted(self.scan().into_iter().find(is_of_it)?, progress))
    }

    /// The document that a copy holds, under an ID of this window's, and how it was being shown.
    pub fn read(
        &self,
        id: &str,
        progress: &Progress,
    ) -> Result<(Document, Option<Setup>), ReadError> {
        self.writer.wait();
        let loaded = formats::read_path(&self.path_of(id), &ReadOptions::default(), progress)?;
        let Summary { name, file, source, .. } = self.summary(id);
        Ok((
            Document::new(name, loaded.figure, Origin::Made)
                .unsaved()
                .with_file(file)
                .with_source(source),
            loaded.setup,
        ))
    }

    fn write(&self, document: &Document, setup: &Setup) -> Result<(), String> {
        let (id, figure) = (document.id(), document.figure());
        let summary = Summary::new(document.name(), document.file().cloned()).showing(figure);
        let summary = Summary { source: document.source(), ..summary };
        if !platform::exists(&self.path_of(id)) {
            self.take_over_twins(document, &summary);
        }
        let write_points =
            |out: &mut dyn io::Write| formats::write_document(out, figure, Some(setup));
        super::write_json(&self.summary_path(id), &summary)
            .and_then(|()| super::write_file(&self.path_of(id), write_points))
            .inspect_err(|_| self.remove_stray_summaries())
    }

    /// Gives the document's ID to the copies that already hold its points. Unlike a second copy,
    /// that needs no room.
    fn take_over_twins(&self, document: &Document, summary: &Summary) {
        let progress = &Progress::default();
        let may_be_twin = |copy: &UnsavedCopy| {
            copy.path() == document.file().map(DiskFile::path)
                && (copy.summary.count, &copy.summary.sketch) == (summary.count, &summary.sketch)
        };
        let is_twin = |copy: &UnsavedCopy| {
            formats::read_path(&self.path_of(&copy.id), &ReadOptions::default(), progress)
                .is_ok_and(|loaded| loaded.figure == *document.figure())
        };
        let all = self.scan().into_iter().map(|copy| self.counted(copy, progress));
        for twin in all.filter(may_be_twin).filter(is_twin) {
            let [from, to] = [&twin.id, document.id()].map(|id| self.path_of(id));
            match platform::rename(&from, &to) {
                Ok(()) => self.remove(&twin.id),
                Err(error) => log::warn!("cannot rename the copy {}: {error}", twin.id),
            }
        }
    }

    /// Frees the room of summaries whose points could not be written.
    fn remove_stray_summaries(&self) {
        let strays = self.ids_with(".json").filter(|(id, _)| !platform::exists(&self.path_of(id)));
        strays.for_each(|(id, _)| super::remove(&self.summary_path(&id)));
    }

    fn remove(&self, id: &str) {
        [self.path_of(id), self.summary_path(id)].iter().for_each(|path| super::remove(path));
    }

    /// The IDs of the files whose names have this ending, each with the time of writing.
    fn ids_with(&self, ending: &str) -> impl Iterator<Item = (String, SystemTime)> {
        let log = |error: &io::Error| log::warn!("in {}: {error}", self.folder.display());
        let files = platform::list(&self.folder).inspect_err(log).unwrap_or_default();
        files.into_iter().filter_map(move |(path, written)| {
            Some((file_name(&path).strip_suffix(ending)?.to_owned(), written))
        })
    }

    fn scan(&self) -> Vec<UnsavedCopy> {
        let copy =
            |(id, written): (String, _)| UnsavedCopy { summary: self.summary(&id), id, written };
        let mut copies = Vec::from_iter(self.ids_with(".hullscope").map(copy));
        copies.sort_by(|a, b| (b.written, &b.id).cmp(&(a.written, &a.id)));
        copies
    }

    fn summary(&self, id: &str) -> Summary {
        let path = self.summary_path(id);
        let read = platform::read(&path).and_then(|json| Ok(serde_json::from_slice(&json)?));
        read.unwrap_or_else(|error| {
            if error.kind() != io::ErrorKind::NotFound {
                log::warn!("cannot read {}: {error}", path.display());
            }
            Summary::guessed(id, &self.recent)
        })
    }

    /// Reads the points of a copy that has no summary.
    fn counted(&self, mut copy: UnsavedCopy, progress: &Progress) -> UnsavedCopy {
        if copy.summary.count.is_none() {
            match formats::read_path(&self.path_of(&copy.id), &ReadOptions::default(), progress) {
                Ok(loaded) => copy.summary = copy.summary.showing(&loaded.figure),
                Err(error) => log::warn!("{error}"),
            }
        }
        copy
    }
}
