//! The lessons on offer: a teacher's own, and then ours, by unit.

use crate::app::model::points::document::file_name;
use crate::progress::Progress;
use crate::study::{BUILT_IN, Lesson};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

/// A test holds every one of these to parse.
static OURS: LazyLock<Vec<Listed>> = LazyLock::new(|| {
    let log = |why: &String| log::error!("a built-in lesson is broken: {why}");
    let lessons = BUILT_IN.iter().filter_map(|source| Lesson::parse(source).inspect_err(log).ok());
    lessons.map(|lesson| Listed { lesson: Arc::new(lesson), source: None }).collect()
});

/// What the teacher's files held when they were last read. Ours need no keeping.
#[derive(Default)]
pub struct Course {
    added: Vec<Listed>,
    /// The files that could not be read: the source that each is of, and why.
    unreadable: Vec<(PathBuf, String)>,
}

/// A lesson of the list.
pub struct Listed {
    pub lesson: Arc<Lesson>,
    /// The file or folder that was added to the list, unless the lesson is built in.
    pub source: Option<PathBuf>,
}

/// The lessons that are assigned together.
pub struct Unit<'a> {
    pub title: &'a str,
    pub listed: Vec<&'a Listed>,
}

impl<'a> Unit<'a> {
    pub fn lessons(&self) -> impl Iterator<Item = &'a Lesson> {
        self.listed.iter().map(|listed| &*listed.lesson)
    }
}

impl Course {
    /// Reads each of `sources`, which are lessons or folders of them.
    pub(in crate::app) fn read(sources: &[PathBuf], progress: &Progress) -> Self {
        let mut course = Self::default();
        let mut seen = Vec::new();
        for source in sources {
            let files = files_of(source).unwrap_or_else(|why| {
                course.unreadable.push((source.clone(), why));
                Vec::new()
            });
            for file in files.into_iter().take_while(|_| progress.check().is_ok()) {
                if seen.contains(&file) {
                    continue;
                }
                let source = source.clone();
                match Lesson::read(&file).map(Arc::new) {
                    Ok(lesson) => course.added.push(Listed { lesson, source: Some(source) }),
                    Err(why) => {
                        course.unreadable.push((source, format!("{}: {why}", file.display())));
                    }
                }
                seen.push(file);
            }
        }
        course
    }

    /// Why `folder` is not to be added, if none of its files is a lesson.
    pub(in crate::app) fn objection_to(folder: &Path, progress: &Progress) -> Option<String> {
        let Self { added, unreadable } = Self::read(&[folder.to_owned()], progress);
        unreadable.into_iter().next().filter(|_| added.is_empty()).map(|(_, why)| why)
    }

    /// The lessons that come with the program, in teaching order.
    pub fn built_in() -> impl Iterator<Item = &'static Arc<Lesson>> {
        OURS.iter().map(|listed| &listed.lesson)
    }

    /// The units in order. A teacher's come first, but a lesson can join one of ours, at its end.
    pub fn units(&self) -> Vec<Unit<'_>> {
        let mut units: Vec<Unit> = Vec::new();
        for listed in OURS.iter().chain(&self.added) {
            let title = listed.lesson.unit.as_deref().unwrap_or("More lessons");
            match units.iter_mut().find(|unit| unit.title == title) {
                Some(unit) => unit.listed.push(listed),
                None => units.push(Unit { title, listed: vec![listed] }),
            }
        }
        units.sort_by_key(|unit| unit.listed[0].source.is_none());
        units
    }

    /// Every lesson, in the order of [`Course::units`].
    pub fn lessons(&self) -> impl Iterator<Item = &Arc<Lesson>> {
        self.units().into_iter().flat_map(|unit| unit.listed).map(|listed| &listed.lesson)
    }

    /// The lesson that follows `lesson` in the list.
    pub fn after(&self, lesson: &Lesson) -> Option<&Arc<Lesson>> {
        let is_it = |other: &&Arc<Lesson>| other.source == lesson.source;
        self.lessons().skip_while(|other| !is_it(other)).find(|other| !is_it(other))
    }

    pub fn unreadable(&self) -> &[(PathBuf, String)] {
        &self.unreadable
    }
}

/// `source` itself or, if it is a folder, its `.toml` files by name.
fn files_of(source: &Path) -> Result<Vec<PathBuf>, String> {
    const MOST: usize = 200;
    if source.is_file() {
        return Ok(vec![source.to_owned()]);
    }
    let entries = source.read_dir().map_err(|error| format!("{}: {error}", source.display()))?;
    let is_wanted = |path: &PathBuf| {
        is_named_as_lesson(path) && path.is_file() && !file_name(path).starts_with('.')
    };
    let mut files = Vec::from_iter(entries.flatten().map(|entry| entry.path()).filter(is_wanted));
    files.sort_by_cached_key(|file| in_counting_order(&file_name(file)));
    match files.len() {
        0 => Err(format!("{} is a folder with no lesson (.toml) in it", source.display())),
        1..=MOST => Ok(files),
        _ => Err(format!("{} has more than {MOST} lessons; divide them", source.display())),
    }
}

pub(in crate::app) fn is_named_as_lesson(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}

/// A key that puts `week-2` before `week-10`.
fn in_counting_order(name: &str) -> Vec<(usize, Vec<u8>)> {
    let name = name.to_lowercase();
    let parts = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let digits = |part: &[u8]| if part[0].is_ascii_digit() { part.len() } else { usize::MAX };
    parts.map(|part| (digits(part), part.to_vec())).collect()
}
