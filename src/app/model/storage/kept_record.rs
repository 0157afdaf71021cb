//! The student's [`Record`], and the file of it that every window shares.
//!
//! A window never writes its own copy over the file. It makes each change to the file as it then is.

use super::writer::Writer;
use crate::app::model::lessons::record::Record;
use crate::platform;
use serde::{Deserialize, Serialize};
use std::fs::{File, TryLockError};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};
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
    link: Option<Link>,
}

struct Link {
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
        let (known, unwritten, told) = Default::default();
        let mut file = SharedFile { path: folder.join(FILE), known, unwritten, tell, told };
        let record = file.merge().unwrap_or_default();
        let link = Some(Link { file: Arc::new(Mutex::new(file)), writer, news });
        Self { record, link, ..Self::default() }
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

    /// Has the changes written.
    pub(super) fn keep(&mut self) {
        let changes = std::mem::take(&mut self.unsent);
        if let Some(Link { file, writer, .. }) = self.link.as_ref().filter(|_| !changes.is_empty())
        {
            let file = file.clone();
            writer.queue(move || {
                let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
                file.unwritten.extend(changes);
                file.merge();
                Ok(())
            });
        }
    }

    /// Work for another thread, which finds what the other windows have added.
    pub fn merging(&mut self) -> impl FnOnce() -> Option<Merged> + Send + use<> {
        self.keep();
        let link = self.link.as_ref().map(|link| (link.file.clone(), link.writer.clone()));
        let changes = self.changes;
        move || {
            let (file, writer) = link?;
            writer.wait();
            let record = file.lock().unwrap_or_else(PoisonError::into_inner).merge()?;
            Some(Merged(record, changes))
        }
    }

    /// Takes up what [`KeptRecord::merging`] found, unless this window has gone on since.
    pub fn take_up(&mut self, Merged(record, changes): Merged) {
        if changes == self.changes {
            self.record = record;
        }
    }

    /// What has gone wrong with the file.
    pub(super) fn take_news(&self) -> impl Iterator<Item = String> {
        self.link.iter().flat_map(|link| link.news.try_iter())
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
    /// Whether the user knows that it fails.
    told: bool,
}

impl SharedFile {
    /// Makes the waiting changes, and returns what the file then holds.
    fn merge(&mut self) -> Option<Record> {
        let merged = self.try_merge();
        if let Err(why) = &merged
            && !self.told
        {
            self.say(format!(
                "Your answers cannot be kept, so save your record before you quit. {}: {why}",
                self.path.display()
            ));
        }
        self.told = merged.is_err();
        merged.ok()
    }

    fn try_merge(&mut self) -> Result<Record, String> {
        if self.unwritten.is_empty() && !platform::exists(&self.path) {
            return Ok(self.known.clone());
        }
        let _turn = wait_for_turn(&self.path.with_extension("lock"));
        let found = self.read()?;
        let mut record = found.clone().unwrap_or_else(|| self.known.clone());
        self.unwritten.iter().for_each(|change| change(&mut record));
        if found.as_ref() != Some(&record) {
            let contents = Contents { version: VERSION, record: record.clone() };
            crate::formats::write_atomically(&self.path, |out| {
                Ok(serde_json::to_writer(out, &contents)?)
            })
            .map_err(|error: std::io::Error| error.to_string())?;
        }
        self.unwritten.clear();
        self.known = record.clone();
        Ok(record)
    }

    /// What the file holds, unless there is none. A damaged one is set aside.
    fn read(&self) -> Result<Option<Record>, String> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let json = match platform::read(&self.path) {
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => return Ok(None),
            read => read.map_err(|error| error.to_string())?,
        };
        if serde_json::from_slice(&json).is_ok_and(|Versioned { version }| version > VERSION) {
            return Err("it was written by a newer Hullscope, and is left as it is".to_owned());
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
