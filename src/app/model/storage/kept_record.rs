//! The student's [`Record`], and the file of it that every window shares.
//!
//! A window never writes its own copy over the file. It makes each change to the file as it then is.

use super::writer::{Item, Writer};
use crate::app::model::lessons::record::Record;
use crate::platform;
use serde::{Deserialize, Serialize};
use std::fs::{File, TryLockError};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

const FILE: &str = "answers.json";
const VERSION: u32 = 1;

type Change = Box<dyn Fn(&mut Record) + Send>;

/// The record as this window knows it. The default keeps it only in memory.
#[derive(Default)]
pub struct KeptRecord {
    record: Record,
    /// How many changes this window has made.
    changes: u64,
    unsent: Vec<Change>,
    /// How many of them are in the file, or in a record that the student has saved.
    safe: Arc<AtomicU64>,
    shared: Option<Shared>,
}

/// The way to the file.
struct Shared {
    /// Locked only by other threads, since it is held while the disk works.
    file: Arc<Mutex<SharedFile>>,
    writer: Writer,
    news: Receiver<String>,
}

/// The record with every window's work in it, as it was after so many of this window's changes.
pub struct Merged(Record, u64);

impl KeptRecord {
    pub(super) fn in_folder(folder: &Path, writer: Writer) -> Self {
        let (tell, news) = channel();
        let (known, unwritten) = Default::default();
        let mut file = SharedFile { path: folder.join(FILE), known, unwritten, tell };
        let (is_readable, record) = (file.merge().is_ok(), file.known.clone());
        let shared = Some(Shared { file: Arc::new(Mutex::new(file)), writer, news });
        let mut kept = Self { record, shared, ..Self::default() };
        if !is_readable {
            // The writer tells of the failure, and goes on trying.
            kept.send();
        }
        kept
    }

    pub fn get(&self) -> &Record {
        &self.record
    }

    /// Makes `change` now, and later to the file.
    pub fn change(&mut self, change: impl Fn(&mut Record) + Send + 'static) {
        change(&mut self.record);
        self.changes += 1;
        self.unsent.push(Box::new(change));
    }

    pub(super) fn is_behind(&self) -> bool {
        !self.unsent.is_empty()
    }

    /// Has the changes written, if there are any.
    pub(super) fn keep(&mut self) {
        if self.is_behind() {
            self.send();
        }
    }

    fn send(&mut self) {
        let changes = std::mem::take(&mut self.unsent);
        let Some(Shared { file, writer, .. }) = &self.shared else { return };
        let (queued, written) = (file.clone(), file.clone());
        let (safe, count) = (self.safe.clone(), self.changes);
        writer.run(move || locked(&queued).unwritten.extend(changes));
        writer.write(Item::Answers, move || {
            locked(&written).merge()?;
            safe.fetch_max(count, Relaxed);
            Ok(())
        });
    }

    /// Whether every change is in the file, or in a record that the student has saved.
    pub(super) fn is_safe(&self) -> bool {
        self.safe.load(Relaxed) >= self.changes
    }

    /// How many changes this window has made.
    pub fn changes(&self) -> u64 {
        self.changes
    }

    /// Notes that the student has saved the record as it was after so many changes.
    pub fn mark_saved(&self, changes: u64) {
        self.safe.fetch_max(changes, Relaxed);
    }

    /// Work for another thread, which finds what the other windows have added.
    pub fn merging(&mut self) -> impl FnOnce() -> Option<Merged> + Send + use<> {
        self.send();
        let shared =
            self.shared.as_ref().map(|shared| (shared.file.clone(), shared.writer.clone()));
        let changes = self.changes;
        move || {
            let (file, writer) = shared?;
            writer.wait();
            let file = locked(&file);
            file.unwritten.is_empty().then(|| Merged(file.known.clone(), changes))
        }
    }

    /// Takes up what [`KeptRecord::merging`] found, unless this window has gone on since.
    pub fn take_up(&mut self, Merged(record, changes): Merged) {
        if changes == self.changes {
            self.record = record;
        }
    }

    /// What has been found damaged.
    pub(super) fn take_news(&self) -> impl Iterator<Item = String> {
        self.shared.iter().flat_map(|shared| shared.news.try_iter())
    }
}

#[derive(Serialize, Deserialize)]
struct Contents {
    version: u32,
    #[serde(flatten)]
    record: Record,
}

struct SharedFile {
    path: PathBuf,
    /// What it last held, which takes its place if it is lost.
    known: Record,
    /// Changes wait here for as long as writing fails.
    unwritten: Vec<Change>,
    tell: Sender<String>,
}

impl SharedFile {
    /// Makes the waiting changes to the file, and notes what it then holds.
    fn merge(&mut self) -> Result<(), String> {
        if self.unwritten.is_empty() && !platform::exists(&self.path) {
            return Ok(());
        }
        let _turn = wait_for_turn(&self.path.with_extension("lock"));
        let found = self.read()?;
        let mut record = found.clone().unwrap_or_else(|| self.known.clone());
        self.unwritten.iter().for_each(|change| change(&mut record));
        if found.as_ref() != Some(&record) {
            let contents = Contents { version: VERSION, record: record.clone() };
            super::write_file(&self.path, |out| Ok(serde_json::to_writer(out, &contents)?))?;
        }
        self.unwritten.clear();
        self.known = record;
        Ok(())
    }

    /// What the file holds, unless there is none. A damaged one is set aside.
    fn read(&self) -> Result<Option<Record>, String> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let json = match platform::read(&self.path) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => return Ok(None),
            read => read.map_err(|error| super::cause(&self.path, &error))?,
        };
        if serde_json::from_slice(&json).is_ok_and(|Versioned { version }| version > VERSION) {
            return Err(format!("{FILE} was written by a newer Hullscope, and is left as it is"));
        }
        let damage = match serde_json::from_slice::<Contents>(&json) {
            Ok(contents) => return Ok(Some(contents.record)),
            Err(damage) => damage,
        };
        let mut names =
            (1..).map(|k| self.path.with_file_name(format!("answers-damaged-{k}.json")));
        let aside = names.find(|name| !platform::exists(name)).unwrap_or_default();
        platform::rename(&self.path, &aside).map_err(|error| format!("{damage}, and {error}"))?;
        self.say(format!(
            "Your answers could not be read ({damage}). The damaged file is kept as {}",
            aside.display()
        ));
        Ok(None)
    }

    fn say(&self, news: String) {
        log::error!("{news}");
        // If the window has closed, the log must do.
        _ = self.tell.send(news);
    }
}

fn locked(file: &Mutex<SharedFile>) -> MutexGuard<'_, SharedFile> {
    file.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Keeps other windows from the file until it is dropped. One that has hung is not waited for.
fn wait_for_turn(path: &Path) -> Option<File> {
    let lock = File::create(path).ok()?;
    for _ in 0..300 {
        match lock.try_lock() {
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(10)),
            _ => break,
        }
    }
    Some(lock)
}
