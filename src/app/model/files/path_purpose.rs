//! What a path is wanted for, and asking the desktop for one.

use crate::algorithms::Runnable;
use crate::app::model::points::document::file_name;
use crate::app::model::sharing::export_plan::ExportPlan;
use crate::app::model::sharing::worksheet_plan::WorksheetPlan;
use crate::export::WorksheetFormat;
use crate::formats::{Format, READABLE_EXTENSIONS};
use crate::geometry::Point;
use crate::trace::Trace;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

/// The system's own way of asking for a file.
#[cfg(not(target_family = "wasm"))]
pub type FileDialog = rfd::FileDialog;
#[cfg(target_family = "wasm")]
pub type FileDialog = ();

/// What a path is wanted for.
#[derive(Clone)]
pub enum PathPurpose {
    Open,
    LessonFolder,
    LoadRecord,
    /// The text of a student's record, and how many changes the window had then made to it.
    SaveRecord(String, u64),
    SaveAs,
    SaveHull(Arc<Trace>),
    SaveTrace(Runnable, Arc<Vec<Point>>),
    Export(ExportPlan),
    Worksheet(WorksheetPlan),
    /// Text that is ready to write, and a name to suggest for it.
    Text {
        name: String,
        text: String,
    },
}

/// What came of showing the desktop's file dialog.
pub enum DesktopAnswer {
    Path(PathBuf),
    /// A file that exists, about which the desktop has not asked.
    Unconfirmed(PathBuf),
    NoDialog,
    Cancelled,
}

impl PathPurpose {
    pub fn title(&self) -> &'static str {
        match self {
            Self::Open => "Open a file",
            Self::LessonFolder => "Add a folder of lessons",
            Self::LoadRecord => "Load a record",
            Self::SaveAs => "Save as",
            Self::SaveHull(_) => "Save the hull",
            Self::SaveTrace(..) => "Save the trace",
            Self::Export(_) => "Export to",
            Self::Worksheet(_) | Self::SaveRecord(..) | Self::Text { .. } => "Save to",
        }
    }

    /// Whether the path is to be read, and not written.
    pub fn is_opening(&self) -> bool {
        matches!(self, Self::Open | Self::LessonFolder | Self::LoadRecord)
    }

    /// The kinds of file that suit, each with its extensions. The first is the usual one.
    pub fn kinds(&self) -> Vec<(&str, Vec<&str>)> {
        let of = |formats: &[Format]| {
            let usable =
                formats.iter().filter(|&&f| f != Format::Sqlite || !crate::platform::IS_BROWSER);
            usable.map(|f| (f.title(), vec![f.extension()])).collect()
        };
        match self {
            Self::Open => vec![
                ("Points, documents and lessons", [READABLE_EXTENSIONS, &["toml"]].concat()),
                ("Any file", vec!["*"]),
            ],
            Self::LessonFolder => Vec::new(),
            Self::LoadRecord | Self::SaveRecord(..) => vec![("Text", vec!["txt"])],
            Self::SaveAs => of(&Format::ALL),
            Self::SaveHull(_) => of(&Format::ALL[1..]),
            Self::SaveTrace(..) => vec![("JSON Lines", vec!["jsonl"])],
            Self::Export(plan) => vec![(plan.format.title(), vec![plan.format.extension()])],
            Self::Worksheet(plan) => vec![(plan.format.title(), vec![plan.format.extension()])],
            Self::Text { name, .. } => vec![("Text", name.rsplit('.').take(1).collect())],
        }
    }

    /// The kinds to offer in the dialog of `system`, named as in [`std::env::consts::OS`].
    pub fn filters(&self, system: &str) -> Vec<(String, Vec<&str>)> {
        let kinds = self.kinds();
        match (self, system) {
            // It joins all filters into one, and takes `*` for an extension.
            (Self::Open, "macos") => Vec::new(),
            (Self::Open | Self::LoadRecord, _) | (_, "macos" | "windows") => kinds
                .into_iter()
                .map(|(title, extensions)| (title.to_owned(), extensions))
                .collect(),
            // Neither a portal nor zenity tells us which kind was chosen, so the name must.
            _ => {
                let extensions = Vec::from_iter(kinds.into_iter().flat_map(|kind| kind.1));
                vec![(format!("End the name with .{}", extensions.join(", .")), extensions)]
            }
        }
    }

    /// `path`, with the usual extension if a file to be written has none.
    pub fn completed(&self, path: PathBuf) -> PathBuf {
        match self.is_opening() || path.extension().is_some() {
            true => path,
            false => path.with_extension(self.kinds()[0].1[0]),
        }
    }

    /// Why `path` will not do, if that can be told without trying.
    pub fn objection(&self, path: &Path) -> Option<String> {
        let folder =
            path.parent().filter(|folder| !folder.as_os_str().is_empty() && !folder.is_dir());
        match (self, folder) {
            (_, Some(folder)) => Some(format!("There is no folder {}.", folder.display())),
            (Self::Open | Self::LoadRecord, _) => {
                (!path.exists()).then(|| format!("There is no file {}.", file_name(path)))
            }
            (Self::LessonFolder, _) => {
                (!path.is_dir()).then(|| format!("There is no folder {}.", file_name(path)))
            }
            (Self::SaveAs | Self::SaveHull(_), _) => {
                Format::of_path(path).err().map(|error| error.to_string())
            }
            (Self::Worksheet(_), _) => {
                WorksheetFormat::of_path(path).err().map(|error| error.to_string())
            }
            _ => None,
        }
    }

    /// A name to suggest for the file, when the document on the canvas is called `document`.
    pub(in crate::app) fn file_name(&self, document: &str) -> String {
        let stem = Path::new(document).file_stem().unwrap_or_default().display();
        match self {
            Self::Open | Self::LessonFolder | Self::LoadRecord => String::new(),
            Self::SaveAs => format!("{stem}.hullscope"),
            Self::SaveHull(_) => format!("{stem}-hull.txt"),
            Self::SaveTrace(what, _) => format!("{}.jsonl", what.id()),
            Self::Export(plan) => plan.file_name(),
            Self::Worksheet(plan) => plan.file_name(),
            Self::SaveRecord(..) => "hullscope-record.txt".to_owned(),
            Self::Text { name, .. } => name.clone(),
        }
    }

    /// A picked file arrives later, as a dropped one does. A download needs no dialog, unless
    /// its name is to choose its format.
    #[cfg(target_family = "wasm")]
    pub(in crate::app) fn ask_desktop(&self, _: FileDialog, suggestion: &Path) -> DesktopAnswer {
        match self {
            Self::Open | Self::LessonFolder | Self::LoadRecord => {
                crate::platform::pick_file();
                DesktopAnswer::Cancelled
            }
            Self::SaveAs | Self::SaveHull(_) => DesktopAnswer::NoDialog,
            _ => DesktopAnswer::Path(suggestion.to_owned()),
        }
    }

    /// Shows the desktop's dialog, which blocks this thread.
    #[cfg(not(target_family = "wasm"))]
    pub(in crate::app) fn ask_desktop(
        &self,
        dialog: FileDialog,
        suggestion: &Path,
    ) -> DesktopAnswer {
        let mut dialog = dialog.set_title(self.title());
        for (title, extensions) in self.filters(std::env::consts::OS) {
            dialog = dialog.add_filter(title, &extensions);
        }
        let asked = Instant::now();
        let answer = match (self, suggestion.parent()) {
            (Self::LessonFolder, _) => dialog.set_directory(suggestion).pick_folder(),
            (Self::Open | Self::LoadRecord, _) | (_, None) => {
                dialog.set_directory(suggestion).pick_file()
            }
            (_, Some(folder)) => {
                dialog.set_directory(folder).set_file_name(file_name(suggestion)).save_file()
            }
        };
        match answer.map(|path| (self.completed(path.clone()), path)) {
            // The desktop asked about replacing another name than this.
            Some((path, typed)) if path != typed && path.exists() => {
                DesktopAnswer::Unconfirmed(path)
            }
            Some((path, _)) => DesktopAnswer::Path(path),
            // A missing dialog looks like Cancel, but comes sooner than anyone could press it.
            None if asked.elapsed() < Duration::from_millis(500) => DesktopAnswer::NoDialog,
            None => DesktopAnswer::Cancelled,
        }
    }
}
