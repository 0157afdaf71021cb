//! What outlives the window, in the user's data folder.
//!
//! [`Storage`] has the [`Settings`] and the student's [`KeptRecord`], and decides when to write them
//! and the [`Copies`] of unsaved documents. One [`Writer`] does the writing. While a write fails,
//! there is [`Trouble`], and the write is tried again. At a panic, the [`CrashHandler`] has the
//! writer keep the document that was not yet due.

mod copies;
mod crash;
mod kept_record;
mod settings;
mod trouble;
mod writer;

pub use copies::{Copies, UnsavedCopy};
pub use trouble::Trouble;

use super::points::document::Document;
use crate::document::{Figure, Setup};
use crate::platform;
use crash::CrashHandler;
use kept_record::KeptRecord;
use settings::Settings;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use trouble::NO_ROOM;
use writer::{Item, Writer};

/// The seconds between tries, while a write fails.
const RETRY_PAUSE: f64 = 2.0;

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
    /// The copy that this window has asked the next start to take up.
    own_copy: Option<String>,
    trouble: Option<Trouble>,
    /// When the failed writes are to be tried again.
    retry_due: Option<f64>,
    news: Vec<News>,
}

/// Something that the user is to be told once.
pub enum News {
    /// A file was damaged, or a report was written.
    Fault(String),
    /// The program crashed last time, and its unsaved points can be recovered.
    Crash(String),
    /// The [`Trouble`] is over.
    Mended,
}

struct Folder {
    path: PathBuf,
    writer: Writer,
    crash_handler: Arc<CrashHandler>,
    /// Held by the first window to open, which alone takes up the points that were left unsaved.
    _lock: Option<File>,
}

impl Storage {
    /// Reads what is kept in the data folder at `path`, and keeps everything there from now on.
    pub fn in_folder(path: PathBuf) -> Self {
        // The probe will fail too, and the user will be told.
        if let Err(error) = platform::create_dir_all(path.join("unsaved")) {
            log::error!("cannot make the data folder {}: {error}", path.display());
        }
        let (mut settings, damage) = Settings::load(&path);
        let (lock, writer) = (lock(&path), Writer::start());
        let probed = path.clone();
        writer.write(Item::Probe, move || probe(&probed));
        let crash_handler = CrashHandler::new(path.clone(), writer.clone());
        let report = crash_handler.earlier_report();
        // After a crash the points are only offered, since they may be what caused it.
        if (lock.is_none() && !platform::IS_BROWSER) || report.is_some() {
            settings.unsaved = None;
        }
        let mut storage = Self {
            kept: (settings.clone(), Figure::default()),
            settings,
            record: KeptRecord::in_folder(&path, writer.clone()),
            news: Vec::from_iter(damage.map(News::Fault)),
            folder: Some(Folder { path, writer, crash_handler, _lock: lock }),
            ..Self::default()
        };
        if let Some(report) = report {
            storage.news.push(News::Crash(format!(
                "Last time, Hullscope stopped through a fault of its own. Any unsaved points were \
                 kept. The report is in {}",
                report.display()
            )));
            storage.update_shared("unsaved", |shared| shared.unsaved = None);
        }
        storage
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
        self.update_shared("recent", move |shared| shared.remember(&path));
    }

    /// Puts a lesson's file, or a folder of them, on the list of lessons or takes it off.
    pub(super) fn list_lessons(&mut self, source: &Path, is_listed: bool) {
        self.settings.list_lessons(source, is_listed);
        let (name, source) = (format!("lessons in {}", source.display()), source.to_owned());
        self.update_shared(&name, move |shared| shared.list_lessons(&source, is_listed));
    }

    /// The copies of unsaved documents, to be read on another thread.
    pub(super) fn copies(&self) -> Option<Copies> {
        let Folder { path, writer, .. } = self.folder.as_ref()?;
        Some(Copies::new(path, writer.clone(), self.settings.recent.clone()))
    }

    /// The copy of what was on the canvas when the program last ended. It is given once. A window
    /// that starts on something else leaves it for a later start.
    pub fn take_left_over(&mut self) -> Option<String> {
        let copies = self.copies()?;
        self.settings.unsaved.take().filter(|id| platform::exists(&copies.path_of(id)))
    }

    /// Keeps later starts from taking up a copy that cannot be read.
    pub(super) fn pass_over(&self, id: String) {
        self.update_shared("unreadable", move |shared| {
            _ = shared.unsaved.take_if(|own| *own == id)
        });
    }

    /// What cannot be kept just now.
    pub fn trouble(&self) -> Option<&Trouble> {
        self.trouble.as_ref()
    }

    /// The same, if the user has work that would be lost with the window.
    pub fn danger(&self) -> Option<Trouble> {
        let mut trouble = self.trouble.clone()?;
        trouble.has_answers &= !self.record.is_safe();
        (trouble.has_points || trouble.has_answers).then_some(trouble)
    }

    /// What the user has not been told yet.
    pub(super) fn take_news(&mut self) -> Vec<News> {
        let crash = self.folder.as_ref().and_then(|folder| folder.crash_handler.new_report());
        let crash = crash.map(|report| format!("A report of the fault is in {}", report.display()));
        let faults = crash.into_iter().chain(self.record.take_news()).map(News::Fault);
        self.news.drain(..).chain(faults).collect()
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
            let earlier = std::mem::replace(&mut self.own_copy, id.clone());
            // Having nothing to bring back is no reason to cancel what another window has.
            self.update_shared("unsaved", move |shared| {
                if id.is_some() || shared.unsaved == earlier {
                    shared.unsaved.clone_from(&id);
                }
            });
        }
        self.keep_the_rest();
    }

    /// Keeps what has changed, at most every so often. Returns when it must be called again.
    pub(super) fn keep_when_due(
        &mut self,
        document: &Document,
        setup: Setup,
        now: f64,
    ) -> Option<f64> {
        let has_new_points = self.is_behind(document);
        if has_new_points || self.settings != self.kept.0 || self.record.is_behind() {
            // Well above the time that the writing takes, so that writes never queue up.
            let pause = 0.5 + document.figure().points.len() as f64 / 300_000.0;
            if *self.due.get_or_insert(now + pause) <= now {
                if has_new_points { self.keep(document, setup) } else { self.keep_the_rest() }
            }
        } else {
            self.due = None;
        }
        self.watch_writes(now).into_iter().chain(self.due).min_by(f64::total_cmp)
    }

    /// Notes how the writes have gone, and tries failed ones again. Returns when to look next.
    fn watch_writes(&mut self, now: f64) -> Option<f64> {
        let writer = self.folder.as_ref()?.writer.clone();
        if self.retry_due.take_if(|due| *due <= now).is_some() {
            writer.retry();
        }
        // Asked first, so that a write cannot fail unseen between the two questions.
        let is_busy = writer.is_busy();
        self.note_trouble(&writer);
        match &self.trouble {
            _ if is_busy => Some(now + 0.05),
            Some(_) => Some(*self.retry_due.get_or_insert(now + RETRY_PAUSE)),
            None => None,
        }
    }

    fn note_trouble(&mut self, writer: &Writer) {
        let before = std::mem::replace(&mut self.trouble, Trouble::of(&writer.failures()));
        if before.is_some() && self.trouble.is_none() {
            self.news.push(News::Mended);
        }
    }

    /// Tries the failed writes again, and waits for every write, so that the trouble is up to date.
    pub fn finish_writing(&mut self) {
        if let Some(writer) = self.folder.as_ref().map(|folder| folder.writer.clone()) {
            writer.retry();
            writer.wait();
            self.note_trouble(&writer);
        }
    }

    /// Waits for the writes that have been asked for.
    #[cfg(test)]
    pub fn wait(&self) {
        self.folder.iter().for_each(|folder| folder.writer.wait());
    }

    /// Deletes a copy. That may make room for what could not be kept.
    pub(super) fn discard(&mut self, id: &str) {
        self.copies().iter().for_each(|copies| copies.discard(id));
        self.retry_due = Some(f64::NEG_INFINITY);
    }

    /// Waits until everything has been written, and keeps nothing more.
    pub fn close(&mut self) {
        self.record.keep();
        self.folder.take().iter().for_each(|folder| folder.writer.close());
    }

    /// Keeps the settings and the record.
    fn keep_the_rest(&mut self) {
        self.due = None;
        self.record.keep();
        if self.settings != self.kept.0 {
            self.kept.0 = self.settings.clone();
            let mine = self.settings.clone();
            self.update_shared("preferences", move |shared| shared.take_preferences(mine.clone()));
        }
    }

    /// Changes the `part` of the settings' file that is so named.
    fn update_shared(&self, part: &str, change: impl Fn(&mut Settings) + Send + Sync + 'static) {
        if let Some(Folder { path, writer, .. }) = &self.folder {
            let path = path.clone();
            writer.write(Item::Setting(part.to_owned()), move || Settings::update(&path, &change));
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

/// Finds out whether the folder takes a file, before the user has work to lose.
fn probe(folder: &Path) -> Result<(), String> {
    let path = folder.join("probe");
    write_file(&path, |out| out.write_all(b"probe"))?;
    remove(&path);
    Ok(())
}

fn write_json(path: &Path, value: &impl serde::Serialize) -> Result<(), String> {
    write_file(path, |out| Ok(serde_json::to_writer_pretty(out, value)?))
}

/// Makes the file's folder again if that has been removed.
fn write_file(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), String> {
    platform::create_dir_all(path.with_file_name(""))
        .and_then(|()| platform::write_atomically(path, fill))
        .map_err(|error| cause(path, &error))
}

/// Why a file cannot be used. A browser has no folder that the user could look in.
fn cause(path: &Path, error: &io::Error) -> String {
    use io::ErrorKind::{QuotaExceeded, StorageFull};
    let folder = path.parent().unwrap_or(path).display();
    match (matches!(error.kind(), StorageFull | QuotaExceeded), platform::IS_BROWSER) {
        (true, true) => format!("{NO_ROOM} in the browser's storage for this site"),
        (true, false) => format!("{NO_ROOM} in {folder}"),
        (false, true) => error.to_string(),
        (false, false) => format!("{error}, in {folder}"),
    }
}

/// Removes a file that does no harm if it stays.
fn remove(path: &Path) {
    if let Err(error) = platform::remove_file(path)
        && error.kind() != io::ErrorKind::NotFound
    {
        log::warn!("cannot remove {}: {error}", path.display());
    }
}
