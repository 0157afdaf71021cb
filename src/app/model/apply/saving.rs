//! Saving the points, and writing any other file.

use crate::app::model::files::saving::{SaveRequest, Saved};
use crate::app::model::tasks::background::TaskKind;
use crate::app::model::{Action, Dialog, Model, Notice, PathPurpose, Severity, Tab, file_name};
use crate::document::Setup;
use crate::platform::IS_BROWSER;
use crate::progress::Progress;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

impl Model {
    /// What a document keeps besides its points.
    pub(in crate::app::model) fn setup(&self) -> Setup {
        let of_one_run = Setup {
            algorithm: self.runs.runnable().id().to_owned(),
            options: self.runs.job().options,
            step: self.runs.main().bookmark(),
            view: Some(self.screen.framing),
            transcript: self.runs.transcript().cloned(),
            race: None,
        };
        let Some(race) = self.runs.saved_race() else { return of_one_run };
        Setup {
            algorithm: race.algorithms.first().cloned().unwrap_or(of_one_run.algorithm),
            options: self.runs.options().ordinary(),
            step: Default::default(),
            race: Some(race),
            ..of_one_run
        }
    }

    /// Only a document is overwritten unasked: any other file may hold more than the points.
    pub(super) fn save(&mut self) {
        match self.document().file().filter(|file| file.fingerprint.is_some()) {
            Some(file) => self.save_to(file.path().to_owned()),
            None => self.ask_for_path(PathPurpose::SaveAs),
        }
    }

    pub(super) fn save_to(&mut self, path: PathBuf) {
        if self.document().sampled_from().is_some() {
            return self.refuse_sample();
        }
        self.save_points(SaveRequest::document(path, self.document(), self.setup()));
    }

    pub(super) fn save_points(&mut self, request: SaveRequest) {
        // One at a time: an earlier save must not land last, nor pass for someone else's change.
        if self.background.has(TaskKind::Save) {
            return self.background.after_saving(Box::new(|model| {
                model.save_points(request.knowing(model.document()));
            }));
        }
        let label = format!("Saving {}", file_name(request.path()));
        let warning = request.loss_of_names().map(|text| Notice::new(Severity::Warning, text));
        let lacks_names = warning.is_some();
        let warn = |model: &mut Self| warning.into_iter().for_each(|text| model.notices.say(text));
        let save = |progress: &_| request.carry_out(progress);
        self.start_task(TaskKind::Save, label, save, move |model, saved| match saved {
            // The recovery copy stays, if the file is a download or does not have the names.
            Ok(Saved::Document { file, .. }) if IS_BROWSER || lacks_names => {
                warn(model);
                model.report_written("Saved", file.path());
            }
            Ok(Saved::Document { id, figure, file }) => {
                model.storage.remember(file.path());
                model.report_written("Saved", file.path());
                if model.document().id() == id && model.activity.lesson().is_none() {
                    model.editor.mark_saved(figure, file);
                    model.keep_document();
                }
            }
            Ok(Saved::Hull(path)) => {
                warn(model);
                model.report_written("Wrote", &path);
            }
            Ok(Saved::NotYet(request, loss)) => {
                model.screen.dialog = Some(Dialog::Replace(request, loss));
            }
            Err(error) => model.notices.error(error),
        });
    }

    /// Says what is known about a file that has been written. A page is never told whether its
    /// download arrived.
    pub(super) fn report_written(&mut self, verb: &str, path: &Path) {
        self.notices.success(match IS_BROWSER {
            true => format!(
                "Offered {} to your browser. Check that it is in your downloads.",
                file_name(path)
            ),
            false => format!("{verb} {}", path.display()),
        });
    }

    pub(super) fn refuse_sample(&mut self) {
        let text = "The canvas holds only a sample of the table, which cannot be edited or saved.";
        self.notices.say(Notice::new(Severity::Note, text).offering(Action::LoadAllRows));
    }

    pub(super) fn save_hull(&mut self) {
        let trace = self.runs.on_screen().next().and_then(|run| run.trace().cloned());
        trace.into_iter().for_each(|trace| self.ask_for_path(PathPurpose::SaveHull(trace)));
    }

    pub(super) fn save_trace(&mut self) {
        self.ask_for_path(PathPurpose::SaveTrace(
            self.runs.runnable(),
            self.figure().points.clone(),
        ));
    }

    /// The table that the current tab can export.
    pub(in crate::app::model) fn table_to_export(&self) -> Option<PathPurpose> {
        let (name, report) = match self.activity.tab() {
            Tab::Compare => ("comparison.csv", self.runs.comparison().report()?),
            Tab::Experiments => ("experiment.csv", self.experiments.result()?.1.clone()),
            _ => return None,
        };
        Some(PathPurpose::Text { name: name.to_owned(), text: report.csv() })
    }

    /// Like [`Model::write`], for contents that do not know their file.
    pub(super) fn write_stream(
        &mut self,
        path: PathBuf,
        write: impl FnOnce(&mut dyn Write, &Progress) -> io::Result<()> + Send + 'static,
    ) {
        self.write(path, |path, progress| {
            crate::formats::write_atomically(path, |out| write(out, progress))
                .map_err(|error: io::Error| format!("cannot write {}: {error}", path.display()))
        });
    }

    pub(super) fn write<E: ToString + Send + 'static>(
        &mut self,
        path: PathBuf,
        write: impl FnOnce(&Path, &Progress) -> Result<(), E> + Send + 'static,
    ) {
        self.write_and_then(path, write, |_| ());
    }

    /// Like [`Model::write`], and calls `then` if the writing succeeds.
    pub(super) fn write_and_then<E: ToString + Send + 'static>(
        &mut self,
        path: PathBuf,
        write: impl FnOnce(&Path, &Progress) -> Result<(), E> + Send + 'static,
        then: impl FnOnce(&mut Self) + Send + 'static,
    ) {
        let label = format!("Writing {}", file_name(&path));
        let write = move |progress: &_| write(&path, progress).map(|()| path);
        self.start_task(TaskKind::Write, label, write, |model, written| match written {
            Ok(path) => {
                model.report_written("Wrote", &path);
                then(model);
            }
            Err(error) => model.notices.error(error),
        });
    }
}
