//! Keeping unsaved points, and offering them again.

use crate::app::model::files::opening::NewDocument;
use crate::app::model::storage::UnsavedCopy;
use crate::app::model::tasks::background::TaskKind;
use crate::app::model::{Action, Dialog, Model, Notice, Severity, StartOptions};

impl Model {
    /// Brings the document's copy up to date at once.
    pub fn keep_document(&mut self) {
        self.storage.keep(self.editor.document(), self.setup());
    }

    pub(super) fn list_unsaved(&mut self) {
        let (copies, shown) = (self.storage.copies(), self.document().id().to_owned());
        let list = |progress: &_| copies.map(|copies| copies.list(progress)).unwrap_or_default();
        self.start_task(
            TaskKind::Other,
            "Looking for unsaved points",
            list,
            move |model, mut all| {
                all.retain(|copy| copy.id != shown);
                model.screen.dialog = Some(Dialog::Recover(all));
            },
        );
    }

    pub(super) fn offer_edits(&mut self, edits: &UnsavedCopy) {
        let has_changed = self.document().file().is_some_and(|file| edits.is_older_than(file));
        let text = format!(
            "{} has edits that were never saved: {}.{}",
            self.document().name(),
            edits.description(),
            if has_changed { " The file has changed since they were begun." } else { "" }
        );
        self.notices.say(Notice::new(Severity::Note, text).offering(Action::RestoreEdits));
    }

    /// Recovers the latest edits to the document's file.
    pub(super) fn restore_edits(&mut self) {
        let path = self.document().file().map(|file| file.path().to_owned());
        let Some((path, copies)) = path.zip(self.storage.copies()) else { return };
        let find = move |progress: &_| copies.latest_of(&path, progress);
        self.start_task(
            TaskKind::Load,
            "Looking for the edits",
            find,
            |model, found| match found {
                Some(edits) => model.recover(edits.id),
                None => model.notices.error("Those edits have since been saved or discarded."),
            },
        );
    }

    pub(in crate::app::model) fn recover(&mut self, id: String) {
        self.screen.dialog = None;
        let Some(copies) = self.storage.copies() else { return };
        let read = move |progress: &_| copies.read(&id, progress).map(|read| (read, id));
        self.start_task(
            TaskKind::Load,
            "Recovering unsaved points",
            read,
            |model, read| match read {
                Ok(((document, setup), id)) => {
                    let notes = vec!["These are the points that you left unsaved.".to_owned()];
                    let start_options = StartOptions::default();
                    model.take_document(
                        NewDocument { document, setup, notes, warnings: Vec::new(), start_options },
                        "recovering",
                    );
                    model.storage.keep_in_place_of(id, model.editor.document(), model.setup());
                }
                Err(error) => model.notices.error(error),
            },
        );
    }

    pub(super) fn discard(&mut self, id: &str) {
        self.storage.discard(id);
        if let Some(Dialog::Recover(copies)) = &mut self.screen.dialog {
            copies.retain(|copy| copy.id != id);
        }
    }
}
