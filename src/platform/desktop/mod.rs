//! Real files and real threads.

pub mod atomic;

pub use atomic::write_atomically;
pub use std::fs::{create_dir_all, remove_file, rename};
pub use std::process::id as process_id;

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// Not a `PathBuf`, which JSON can hold only if it is Unicode.
pub type StoredPath = std::ffi::OsString;

/// There is no web page to have one.
pub fn address() -> Option<String> {
    None
}

/// Does `work` on a thread of its own.
pub fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> io::Result<()> {
    std::thread::Builder::new().name(name.to_owned()).spawn(work).map(drop)
}

/// A file's contents, and their size if it is known, or else 0.
pub fn open(path: &Path) -> io::Result<(impl Read + use<>, u64)> {
    let file = File::open(path)?;
    let size = file.metadata()?.len();
    Ok((file, size))
}

pub fn exists(path: &Path) -> bool {
    path.exists()
}

/// The files of a folder, each with the time at which it was written.
pub fn list(folder: &Path) -> io::Result<Vec<(PathBuf, SystemTime)>> {
    let dated = |entry: io::Result<fs::DirEntry>| -> io::Result<_> {
        let path = entry?.path();
        let written = fs::metadata(&path)?.modified()?;
        Ok((path, written))
    };
    // Another window may have just removed one.
    let log = |error: &io::Error| log::warn!("in {}: {error}", folder.display());
    Ok(fs::read_dir(folder)?.filter_map(|entry| dated(entry).inspect_err(log).ok()).collect())
}

/// Only a browser says this. On the desktop, the window's own setting turns motion off.
pub fn prefers_reduced_motion() -> bool {
    false
}

/// There is no web page to be inside.
pub fn is_embedded() -> bool {
    false
}
