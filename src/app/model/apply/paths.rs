//! Asking for a path, by the desktop's dialog or by typing, and putting it to its purpose.

use crate::algorithms::Source;
use crate::app::model::files::path_purpose::DesktopAnswer;
use crate::app::model::files::saving::SaveRequest;
use crate::app::model::tasks::background::TaskKind;
use crate::app::model::{Dialog, Input, Model, OpenRequest, PathPurpose};
use crate::scene::Names;
use crate::trace::{Runner, write_trace};
use std::path::{Path, PathBuf};

impl Model {
    pub(super) fn ask_for_path(&mut self, purpose: PathPurpose) {
        self.screen.dialog = None;
        let Some(dialog) = self.file_dialog.clone() else {
            return self.ask_for_typed_path(purpose);
        };
        if self.background.has(TaskKind::FileDialog) {
            return;
        }
        let (asked, suggestion) = (purpose.clone(), self.suggestion(&purpose));
        let ask = move |_: &_| asked.ask_desktop(dialog, &suggestion);
        self.start_task(TaskKind::FileDialog, purpose.title(), ask, |model, answer| match answer {
            DesktopAnswer::Path(path) => model.use_path(purpose, path),
            DesktopAnswer::Unconfirmed(path) => {
                model.screen.dialog = Some(Dialog::Path(purpose, path.display().to_string()));
            }
            DesktopAnswer::NoDialog => model.ask_for_typed_path(purpose),
            DesktopAnswer::Cancelled => {}
        });
    }

    pub(super) fn ask_for_typed_path(&mut self, purpose: PathPurpose) {
        let suggestion = self.suggestion(&purpose).display().to_string();
        self.screen.dialog = Some(Dialog::Path(purpose, suggestion));
    }

    fn suggestion(&self, purpose: &PathPurpose) -> PathBuf {
        let is_beside = matches!(purpose, PathPurpose::SaveAs | PathPurpose::SaveHull(_));
        let own = self.document().file().and_then(|file| file.path().parent());
        let own = own.filter(|folder| is_beside && folder.is_dir());
        let folder = own.map_or_else(|| self.storage.settings().latest_folder(), Path::to_owned);
        folder.join(purpose.file_name(self.document().name()))
    }

    pub(super) fn use_path(&mut self, purpose: PathPurpose, path: PathBuf) {
        self.screen.dialog = None;
        match purpose {
            PathPurpose::Open | PathPurpose::LessonFolder | PathPurpose::LoadRecord => {
                self.open(OpenRequest::of(Input::File(path)))
            }
            PathPurpose::SaveRecord(text, changes) => self.write_record(path, text, changes),
            PathPurpose::SaveAs => self.save_to(path),
            PathPurpose::SaveHull(trace) => {
                self.save_points(SaveRequest::hull(path, trace, self.figure().clone()))
            }
            PathPurpose::Export(plan) => {
                self.write(path, move |path, progress| plan.write(path, progress))
            }
            PathPurpose::SaveTrace(what, points) => {
                self.write_stream(path, move |out, progress| {
                    let run = |runner: Runner| what.run(runner, Source::Memory(points));
                    write_trace(out, crate::trace::Level::Test, &Names::default(), progress, run)?
                        .map_err(std::io::Error::other)?;
                    Ok(())
                })
            }
            PathPurpose::Worksheet(plan) => {
                self.write(path, |path, progress| plan.write(path, progress))
            }
            PathPurpose::Text { text, .. } => {
                self.write_stream(path, move |out, _| out.write_all(text.as_bytes()))
            }
        }
    }
}
