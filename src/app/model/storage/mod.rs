//! What outlives the window, in the user's data folder.
//!
//! [`Storage`] has the [`Settings`] and the student's [`KeptRecord`], and decides when to write them
//! and the [`Copies`] of unsaved documents. One [`Writer`] does the writing. At a panic, the
//! [`CrashHandler`] has it write the document that was not yet due.

mod copies;
mod crash;
mod kept_record;
mod settings;
mod writer;

pub use copies::{Copies, UnsavedCopy};

use super::points::document::Document;
use super::shell::action::Action;
use super::shell::notices::{Notice, Severity};
use crate::document::{Figure, Setup};
use crate::{formats, platform};
use crash::CrashHandler;
use kept_record::KeptRecord;
use settings::Settings;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, mpsc::Receiver};
use writer::Writer;

/// The settings, and the keeping of them and of unsaved points. The default keeps nothing.
#[derive(Default)]
pub struct Storage {
    folder: Option<Folder>,
    settings: Settings,
    pub(super) record: KeptRecord,
    /// The settings and the figure as they were when last dealt with.
    kept: (Settings, Figure),
    /// When what has changed since is to be written.
    due: Option<f64>,
    /// What the user has yet to be told.
    news: Vec<Notice>,
    has_failed: bool,
}

struct Folder {
    path: PathBuf,
    writer: Writer,
    failures: Receiver<String>,
    crash_handler: Arc<CrashHandler>,
    /// Held by the first window to open, which alone takes up the points that were left unsaved.
    _lock: Option<File>,
}

impl Storage {
    pub fn in_folder(path: PathBuf) -> Self {
        // The first write will fail too, and tell the user.
        if let Err(error) = platform::create_dir_all(path.join("unsaved")) {
            log::error!("cannot make the data folder {}: {error}", path.display());
        }
        let (mut settings, damage) = Settings::load(&path);
        let mut news = Vec::from_iter(damage.map(|text| Notice::new(Severity::Error, text)));
        let (lock, (writer, failures)) = (lock(&path), Writer::start());
        let crash_handler = CrashHandler::new(path.clone(), writer.clone());
        let report = crash_handler.earlier_report();
        // After a crash the points are only offered, since they may be what caused it.
        if (lock.is_none() && !platform::IS_BROWSER) || report.is_some() {
            settings.unsaved = None;
        }
        if let Some(report) = report {
            let text = format!(
                "Last time, Hullscope stopped through a fault of its own. Any unsaved points were \
                 kept. The report is in {}",
                report.display()
            );
            news.push(Notice::new(Severity::Error, text).offering(Action::ListUnsaved));
            let path = path.clone();
            writer.queue(move || Settings::update(&path, |shared| shared.unsaved = None));
        }
        let record = KeptRecord::in_folder(&path, writer.clone());
        let folder = Some(Folder { path, writer, failures, crash_handler, _lock: lock });
        Self {
            folder,
            kept: (settings.clone(), Figure::default()),
            settings,
            record,
            news,
            ..Self::default()
        }
    }

    /// From now on, a panic anywhere in the process keeps the points and writes a report.
    pub fn handle_panics(&self) {
        self.folder.iter().for_each(|folder| folder.crash_handler.clone().install());
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub(super) fn settings_mut(&mut self) -> &mut Settings {
        &mut self.settings
    }

    /// Puts a file first among the recent ones.
    pub(super) fn remember(&mut self, path: &Path) {
        self.settings.remember(path);
        let path = path.to_owned();
        self.update_shared(move |shared| shared.remember(&path));
    }

    /// Puts a lesson's file, or a folder of them, on the list of lessons or takes it off.
    pub(super) fn list_lessons(&mut self, source: &Path, is_listed: bool) {
        self.settings.list_lessons(source, is_listed);
        let source = source.to_owned();
        self.update_shared(move |shared| shared.list_lessons(&source, is_listed));
    }

    /// The copies of unsaved documents, to be read on another thread.
    pub(super) fn copies(&self) -> Option<Copies> {
        let Folder { path, writer, .. } = self.folder.as_ref()?;
        Some(Copies::new(path, writer.clone(), self.settings.recent.clone()))
    }

    /// The copy of what was on the canvas when the program last ended.
    pub(super) fn left_over(&self) -> Option<String> {
        let copies = self.copies()?;
        self.settings.unsaved.clone().filter(|id| platform::exists(&copies.path_of(id)))
    }

    /// What has gone wrong, that the user has not been told of.
    pub(super) fn take_news(&mut self) -> Vec<Notice> {
        let Some(folder) = &self.folder else { return Vec::new() };
        let failure = folder.failures.try_iter().last();
        let failure = failure.filter(|_| !std::mem::replace(&mut self.has_failed, true));
        let failure =
            failure.map(|why| format!("Unsaved work cannot be kept, so save it yourself. {why}"));
        let crash = folder.crash_handler.new_report();
        let crash = crash.map(|report| format!("A report of the fault is in {}", report.display()));
        let errors = failure
            .into_iter()
            .chain(crash)
            .chain(self.record.take_news())
            .map(|text| Notice::new(Severity::Error, text));
        self.news.drain(..).chain(errors).collect()
    }

    /// Whether the document has changed since it was last kept.
    pub(super) fn is_behind(&self, document: &Document) -> bool {
        !document.figure().is(&self.kept.1)
    }

    /// Lets a panic keep the document, should one come before its copy is due.
    pub(super) fn guard(&self, document: &Document, setup: Setup) {
        if let Some(folder) = self.folder.as_ref().filter(|_| self.is_behind(document)) {
            let is_at_risk = document.is_unsaved() && !document.is_from_lesson();
            folder.crash_handler.set_at_risk(is_at_risk.then(|| (document.clone(), setup)));
        }
    }

    /// Writes the document's copy, or removes it if the points are safe elsewhere. A lesson needs none.
    pub(super) fn keep(&mut self, document: &Document, setup: Setup) {
        self.kept.1 = document.figure().clone();
        self.folder.iter().for_each(|folder| folder.crash_handler.set_at_risk(None));
        if let Some(copies) = self.copies().filter(|_| !document.is_from_lesson()) {
            let id = document.is_unsaved().then(|| document.id().to_owned());
            match id {
                Some(_) => copies.keep(document, setup),
                None => copies.discard(document.id()),
            }
            let earlier = std::mem::replace(&mut self.settings.unsaved, id.clone());
            // Having nothing to bring back is no reason to cancel what another window has.
            self.update_shared(move |shared| {
                if id.is_some() || shared.unsaved == earlier {
                    shared.unsaved = id;
                }
            });
        }
        self.keep_the_rest();
    }

    /// Keeps what has changed, at most every so often, and returns when that is next due.
    pub(super) fn keep_when_due(
        &mut self,
        document: &Document,
        setup: Setup,
        now: f64,
    ) -> Option<f64> {
        let has_new_points = self.is_behind(document);
        if !has_new_points && self.settings == self.kept.0 && !self.record.is_behind() {
            return None;
        }
        // Well above the time that the writing takes, so that writes never queue up.
        let pause = 0.5 + document.figure().points.len() as f64 / 300_000.0;
        if *self.due.get_or_insert(now + pause) <= now {
            if has_new_points { self.keep(document, setup) } else { self.keep_the_rest() }
        }
        self.due
    }

    pub(super) fn discard(&self, id: &str) {
        self.copies().iter().for_each(|copies| copies.discard(id));
    }

    /// Keeps a recovered document under its new ID, and then lets go of the copy that it came from.
    pub(super) fn keep_in_place_of(&mut self, old: String, document: &Document, setup: Setup) {
        self.keep(document, setup);
        if let Some(copies) = self.copies() {
            copies.supersede(old, document.id());
        }
    }

    /// Waits until everything has been written, and keeps nothing more.
    pub fn close(&mut self) {
        self.record.keep();
        self.folder.take().iter().for_each(|folder| folder.writer.wait());
    }

    /// Keeps the settings and the record.
    fn keep_the_rest(&mut self) {
        self.due = None;
        self.record.keep();
        if self.settings != self.kept.0 {
            self.kept.0 = self.settings.clone();
            let mine = self.settings.clone();
            self.update_shared(move |shared| shared.take_preferences(mine));
        }
    }

    fn update_shared(&self, change: impl FnOnce(&mut Settings) + Send + 'static) {
        if let Some(Folder { path, writer, .. }) = &self.folder {
            let path = path.clone();
            writer.queue(move || Settings::update(&path, change));
        }
    }
}

/// The folder's lock, unless another window has it.
fn lock(folder: &Path) -> Option<File> {
    let log = |error: &io::Error| log::warn!("cannot lock {}: {error}", folder.display());
    let file = File::create(folder.join("lock")).inspect_err(log).ok()?;
    match file.try_lock() {
        Ok(()) => {}
        Err(fs::TryLockError::WouldBlock) => return None,
        // Some network drives have no locks.
        Err(fs::TryLockError::Error(error)) => log(&error),
    }
    Some(file)
}

fn write_json(path: &Path, value: &impl serde::Serialize) -> Result<(), String> {
    formats::write_atomically(path, |out| Ok(serde_json::to_writer_pretty(out, value)?))
        .map_err(|error: io::Error| format!("{}: {error}", path.display()))
}

/// Removes a file that does no harm if it stays.
fn remove(path: &Path) {
    if let Err(error) = platform::remove_file(path)
        && error.kind() != io::ErrorKind::NotFound
    {
        log::warn!("cannot remove {}: {error}", path.display());
    }
}
