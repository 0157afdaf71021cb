//! What the window remembers about itself from one start to the next.

use crate::app::model::CheckForm;
use crate::{platform, scene::Theme};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::io;
use std::path::{Path, PathBuf};

const FILE: &str = "settings.json";
const DAMAGED_FILE: &str = "settings-damaged.json";
const MOST_RECENT: usize = 10;

/// What the window remembers about itself. A missing field takes its default.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub window_size: [f32; 2],
    pub theme: Theme,
    /// Whether things move from one step to the next.
    pub eases: bool,
    pub shows_sidebar: bool,
    /// Whether points go by the labels that their file gave them.
    pub shows_labels: bool,
    /// The address of the copy of the web site that links lead to.
    pub site: String,
    at_desk: Panels,
    presenting: Panels,
    /// How the user's own program was last checked.
    pub check: CheckForm,
    pub recent: Vec<PathBuf>,
    /// The lessons, and folders of them, that have been added to the list.
    pub lessons: Vec<PathBuf>,
    /// The copy that the next start takes up: that of the document on the canvas, if it is unsaved.
    pub unsaved: Option<String>,
}

/// Which of the panels on the right are open.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Panels {
    pub code: bool,
    pub state: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            window_size: [1360.0, 840.0],
            theme: Theme::Light,
            eases: true,
            shows_sidebar: true,
            shows_labels: true,
            site: String::new(),
            at_desk: Panels { code: true, state: true },
            presenting: Panels { code: false, state: false },
            check: CheckForm::default(),
            recent: Vec::new(),
            lessons: Vec::new(),
            unsaved: None,
        }
    }
}

impl Settings {
    /// Reads the settings in `folder`. If some are lost, also returns what to tell the user.
    pub(super) fn load(folder: &Path) -> (Self, Option<String>) {
        let (path, aside) = (folder.join(FILE), folder.join(DAMAGED_FILE));
        let (settings, damage) = Self::read(&path);
        let Some(damage) = damage else { return (settings, None) };
        // With what could be saved in its place, the user is told only once.
        let mended = platform::rename(&path, &aside)
            .map_err(|error| format!("{}: {error}", path.display()))
            .and_then(|()| super::write_json(&path, &settings));
        let warning = match mended {
            Ok(()) => format!("{damage} The damaged file is kept as {}", aside.display()),
            Err(why) => format!("{damage} They could not be mended: {why}"),
        };
        (settings, Some(warning))
    }

    /// Changes the file, which other windows change too, in just one respect.
    pub(super) fn update(folder: &Path, change: impl FnOnce(&mut Self)) -> Result<(), String> {
        let path = folder.join(FILE);
        let (before, damage) = Self::read(&path);
        damage.into_iter().for_each(|damage| log::warn!("{damage}"));
        let mut after = before.clone();
        change(&mut after);
        if after == before { Ok(()) } else { super::write_json(&path, &after) }
    }

    /// Every setting that can be read, and a sentence about those that cannot.
    fn read(path: &Path) -> (Self, Option<String>) {
        let fields = platform::read(path)
            .and_then(|json| Ok(serde_json::from_slice::<Map<String, Value>>(&json)?));
        let fields = match fields {
            Ok(fields) => fields,
            Err(error) if error.kind() == io::ErrorKind::NotFound => Map::new(),
            Err(error) => {
                let damage = format!("Your settings could not be read ({error}), and were reset.");
                return (Self::default(), Some(damage));
            }
        };
        let (mut settings, mut sound, mut damaged) = (Self::default(), Map::new(), Vec::new());
        for (name, value) in fields {
            sound.insert(name.clone(), value);
            match Self::deserialize(&sound) {
                Ok(so_far) => settings = so_far,
                Err(_) => damaged.extend(sound.remove_entry(&name).map(|(name, _)| name)),
            }
        }
        let damage = (!damaged.is_empty()).then(|| {
            format!("Some settings could not be read, and were reset: {}.", damaged.join(", "))
        });
        (settings, damage)
    }

    pub fn panels(&self, is_presenting: bool) -> Panels {
        if is_presenting { self.presenting } else { self.at_desk }
    }

    pub fn panels_mut(&mut self, is_presenting: bool) -> &mut Panels {
        if is_presenting { &mut self.presenting } else { &mut self.at_desk }
    }

    /// Takes all but the lists of files and the unsaved copy, which every window has a share in.
    pub(super) fn take_preferences(&mut self, mut other: Self) {
        (other.recent, other.unsaved) = (std::mem::take(&mut self.recent), self.unsaved.take());
        other.lessons = std::mem::take(&mut self.lessons);
        *self = other;
    }

    pub fn toggle_theme(&mut self) {
        self.theme = if self.theme == Theme::Dark { Theme::Light } else { Theme::Dark };
    }

    /// The folder of the latest file, or else the current one.
    pub fn latest_folder(&self) -> PathBuf {
        let latest = self.recent.first().and_then(|path| path.parent());
        let latest = latest.filter(|folder| folder.is_dir());
        latest.map_or_else(std::env::current_dir, |folder| Ok(folder.to_owned())).unwrap_or_else(
            |error| {
                log::warn!("there is no current folder: {error}");
                PathBuf::new()
            },
        )
    }

    pub(super) fn list_lessons(&mut self, source: &Path, is_listed: bool) {
        let Some(source) = storable(source) else { return };
        let has = |path: &Path| self.lessons.iter().any(|other| other == path);
        let is_in_a_listed_folder = source.is_file() && source.parent().is_some_and(has);
        if !is_listed {
            self.lessons.retain(|other| *other != source);
        } else if !has(&source) && !is_in_a_listed_folder {
            self.lessons.push(source);
        }
    }

    /// Puts a file first among the recent ones.
    pub(super) fn remember(&mut self, path: &Path) {
        if let Some(path) = storable(path) {
            self.recent.retain(|other| *other != path);
            self.recent.insert(0, path);
            self.recent.truncate(MOST_RECENT);
        }
    }
}

/// `path` from the root, if JSON can hold its name.
fn storable(path: &Path) -> Option<PathBuf> {
    std::path::absolute(path).ok().filter(|path| path.to_str().is_some())
}
