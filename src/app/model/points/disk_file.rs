//! A file as it was when the window last saw it, so that a later change to it can be told.

use crate::platform::StoredPath;
use serde::{Deserialize, Serialize};
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader};
use std::path::Path;

/// Stands for a file's contents. Its time would not do: that can stay or change regardless.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fingerprint {
    length: u64,
    crc32: u32,
}

impl Fingerprint {
    /// `None` if there is no ordinary file at `path`, or a browser's download could not replace it.
    pub fn of(path: &Path) -> io::Result<Option<Self>> {
        match fs::metadata(path) {
            _ if crate::platform::IS_BROWSER => return Ok(None),
            Ok(file) if file.is_file() => {}
            Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
            _ => return Ok(None),
        }
        Self::of_stream(File::open(path)?).map(Some)
    }

    /// That of a file that is to be opened. It is `None` for a pipe, which can be read only once.
    pub fn of_source(path: &Path) -> Option<Self> {
        match crate::platform::IS_BROWSER {
            true => crate::platform::open(path).and_then(|(file, _)| Self::of_stream(file)).ok(),
            false => Self::if_readable(path),
        }
    }

    /// That of a text, such as a link's.
    pub fn of_text(text: &str) -> Self {
        Self { length: text.len() as u64, crc32: crc32fast::hash(text.as_bytes()) }
    }

    fn of_stream(stream: impl io::Read) -> io::Result<Self> {
        let mut file = BufReader::with_capacity(64 << 10, stream);
        let (mut length, mut hasher) = (0, crc32fast::Hasher::new());
        while let bytes @ [_, ..] = file.fill_buf()? {
            let count = bytes.len();
            hasher.update(bytes);
            file.consume(count);
            length += count as u64;
        }
        Ok(Self { length, crc32: hasher.finalize() })
    }

    /// Like [`Fingerprint::of`], where not knowing costs no more than a question later.
    pub fn if_readable(path: &Path) -> Option<Self> {
        Self::of(path).unwrap_or_else(|error| {
            log::warn!("cannot take the fingerprint of {}: {error}", path.display());
            None
        })
    }

    pub fn is_empty(self) -> bool {
        self.length == 0
    }
}

/// The file that a document was read from, or last saved to.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct DiskFile {
    path: StoredPath,
    /// What a `.hullscope` file held. Without it, Save asks where to write.
    pub fingerprint: Option<Fingerprint>,
}

impl DiskFile {
    pub fn new(path: &Path, fingerprint: Option<Fingerprint>) -> Self {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        Self { path: path.into(), fingerprint }
    }

    pub fn path(&self) -> &Path {
        Path::new(&self.path)
    }

    /// Whether `path` leads to this file, by whatever links.
    pub fn is_at(&self, path: &Path) -> bool {
        let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
        real(self.path()) == real(path)
    }
}
