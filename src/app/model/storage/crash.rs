//! What happens at a panic, on any thread: the points are kept, and a report is written.

use super::copies::Copies;
use super::writer::Writer;
use crate::app::model::points::document::Document;
use crate::document::Setup;
use std::backtrace::Backtrace;
use std::panic::{self, PanicHookInfo};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};
use std::{fs, io, io::Write, thread, time::SystemTime};

const REPORT: &str = "crash-report.txt";
/// Is there from a panic until the user has been told of it.
const UNTOLD: &str = "crash-untold";

/// All that a panicking thread needs, since it cannot reach the model.
pub struct CrashHandler {
    folder: PathBuf,
    writer: Writer,
    /// The unsaved document, while it is newer than its copy.
    at_risk: Mutex<Option<(Document, Setup)>>,
    has_panicked: AtomicBool,
}

impl CrashHandler {
    pub fn new(folder: PathBuf, writer: Writer) -> Arc<Self> {
        Arc::new(Self { folder, writer, at_risk: Mutex::default(), has_panicked: false.into() })
    }

    /// Handles every panic in the process from now on.
    pub fn install(self: Arc<Self>) {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            print(panic);
            let (points, report) = (self.keep_points(), self.write_report(panic));
            self.has_panicked.store(true, Relaxed);
            // The log has it too, for when there is no terminal.
            _ = writeln!(io::stderr(), "Hullscope has met a fault of its own. {points}{report}");
        }));
    }

    pub fn set_at_risk(&self, document: Option<(Document, Setup)>) {
        *self.at_risk.lock().unwrap_or_else(PoisonError::into_inner) = document;
    }

    /// The report of a panic that ended the program before the user could be told. Answers once.
    pub fn earlier_report(&self) -> Option<PathBuf> {
        let untold = self.folder.join(UNTOLD);
        untold.exists().then(|| {
            super::remove(&untold);
            self.folder.join(REPORT)
        })
    }

    /// The report of a panic that the window has survived. Answers once.
    pub fn new_report(&self) -> Option<PathBuf> {
        self.has_panicked.swap(false, Relaxed).then(|| self.earlier_report())?
    }

    /// Returns a sentence that says where they are, if any were at risk.
    fn keep_points(&self) -> String {
        let copies = Copies::new(&self.folder, self.writer.clone(), Vec::new());
        // Queued under the lock, so that it cannot land after a later copy.
        let mut at_risk = self.at_risk.lock().unwrap_or_else(PoisonError::into_inner);
        let path = at_risk.take().map(|(document, setup)| {
            copies.keep(&document, setup);
            copies.path_of(document.id())
        });
        drop(at_risk);
        self.writer.wait();
        let kept = path.filter(|path| path.exists());
        kept.map(|path| format!("Your points are kept in {}. ", path.display())).unwrap_or_default()
    }

    /// Returns a sentence that says where it is.
    fn write_report(&self, panic: &PanicHookInfo) -> String {
        let what = format!("thread {} {panic}", thread::current().name().unwrap_or("unnamed"));
        log::error!("{what}");
        let report = format!(
            "Hullscope {} on {} {}, {}\n\n{what}\n\n{}",
            env!("CARGO_PKG_VERSION"),
            std::env::consts::OS,
            std::env::consts::ARCH,
            humantime::format_rfc3339_seconds(SystemTime::now().max(SystemTime::UNIX_EPOCH)),
            Backtrace::force_capture()
        );
        let path = self.folder.join(REPORT);
        match fs::write(&path, report).and_then(|()| fs::write(self.folder.join(UNTOLD), "")) {
            Ok(()) => format!("The report is in {}", path.display()),
            Err(error) => format!("No report could be written to {}: {error}", path.display()),
        }
    }
}
