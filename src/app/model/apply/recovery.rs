//! Keeping unsaved work, offering it again, and asking before it is lost.

use crate::app::model::files::opening::NewDocument;
use crate::app::model::storage::{News, Trouble, UnsavedCopy};
use crate::app::model::tasks::background::TaskKind;
use crate::app::model::{Action, Activity, Dialog, Effect, Model, Notice, Severity};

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

    /// Offers the edits that were made to the document's file or link, if some were never saved.
    pub(super) fn offer_edits(&mut self) {
        self.find_edits(|model, edits| {
            let Some(edits) = edits else { return };
            let document = model.document();
            let has_changed = document.file().is_some_and(|file| edits.is_older_than(file));
            let text = format!(
                "{} has edits that were never saved: {}.{}",
                if document.file().is_some() { document.name() } else { "This link" },
                edits.description(),
                if has_changed { " The file has changed since they were begun." } else { "" }
            );
            model.notices.say(Notice::new(Severity::Note, text).offering(Action::RestoreEdits));
        });
    }

    /// Recovers the latest edits to the document's file or link.
    pub(super) fn restore_edits(&mut self) {
        self.find_edits(|model, edits| match edits {
            Some(edits) => model.recover(edits.id),
            None => model.notices.error("Those edits have since been saved or discarded."),
        });
    }

    fn find_edits(&mut self, then: fn(&mut Self, Option<UnsavedCopy>)) {
        let (document, copies) = (self.document().clone(), self.storage.copies());
        let Some(copies) = copies.filter(|_| self.can(Action::RestoreEdits)) else { return };
        let find = move |progress: &_| copies.latest_edits(&document, progress);
        self.start_task(TaskKind::Load, "Looking for unsaved edits", find, then);
    }

    pub(in crate::app::model) fn recover(&mut self, id: String) {
        self.screen.dialog = None;
        let Some(copies) = self.storage.copies() else { return };
        let read = move |progress: &_| (copies.read(&id, progress), id);
        self.start_task(TaskKind::Load, "Recovering unsaved points", read, |model, (read, id)| {
            match read {
                Ok((document, setup)) => {
                    let notes = vec!["These are the points that you left unsaved.".to_owned()];
                    let new = NewDocument { notes, ..NewDocument::plain(document, setup) };
                    model.take_document(new, "recovering");
                    model.keep_document();
                }
                Err(error) => {
                    model.storage.pass_over(id);
                    model.notices.error(error);
                }
            }
        });
    }

    pub(super) fn discard(&mut self, id: &str) {
        self.storage.discard(id);
        if let Some(Dialog::Recover(copies)) = &mut self.screen.dialog {
            copies.retain(|copy| copy.id != id);
            if let Activity::Welcome { unsaved_sets } = &mut self.activity {
                *unsaved_sets = copies.len();
            }
        }
    }

    /// Counts the sets of unsaved points, for the first screen to mention.
    pub(super) fn count_unsaved(&mut self) {
        let Some(copies) = self.storage.copies() else { return };
        let shown = self.document().id().to_owned();
        let count = move |_: &_| copies.count_besides(&shown);
        self.start_task(TaskKind::Other, "Looking for unsaved points", count, |model, count| {
            if let Activity::Welcome { unsaved_sets } = &mut model.activity {
                *unsaved_sets = count;
            }
        });
    }

    /// Passes on what the storage has to say.
    pub(in crate::app::model) fn tell_news(&mut self) {
        for news in self.storage.take_news() {
            self.notices.say(match news {
                News::Fault(text) => Notice::new(Severity::Error, text),
                News::Crash(text) => {
                    Notice::new(Severity::Error, text).offering(Action::ListUnsaved)
                }
                News::Mended => Notice::new(Severity::Passing, "All your work is kept now."),
            });
        }
    }

    /// Keeps everything at once. Returns what would be lost if the window ended now.
    pub fn prepare_to_leave(&mut self) -> Option<Trouble> {
        self.keep_document();
        self.storage.finish_writing();
        self.storage.danger()
    }

    /// Ends the program, or first asks, if work would be lost.
    pub(super) fn quit(&mut self) {
        match self.prepare_to_leave() {
            Some(danger) => self.screen.dialog = Some(Dialog::Quit(danger)),
            None => self.effects.push(Effect::Quit),
        }
        self.screen.is_blank = false;
    }
}
