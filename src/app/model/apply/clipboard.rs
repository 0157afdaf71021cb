//! Copying the points or the picture.

use crate::app::model::tasks::background::TaskKind;
use crate::app::model::{Action, Dialog, Effect, Model, NotCopied, Notice, Severity};
use crate::document::Figure;
use crate::formats;

impl Model {
    pub(super) fn copy_picture(&mut self) {
        let Some(plan) = self.export_of_screen() else { return };
        self.copy("Drawing", move || plan.picture([1920, 1080]).map(Effect::CopyPicture));
    }

    pub(super) fn copy_points(&mut self) {
        let Figure { points, labels, .. } = self.editor.points_to_copy();
        self.copy("Copying", move || {
            let mut text = Vec::new();
            let written = match labels.is_empty() {
                true => formats::write_text(&mut text, &points),
                false => formats::write_table(&mut text, &points, &labels, '\t'),
            };
            written.map(|()| Effect::CopyText(String::from_utf8_lossy(&text).into_owned()))
        });
    }

    fn copy<E: ToString + Send + 'static>(
        &mut self,
        label: &str,
        make: impl FnOnce() -> Result<Effect, E> + Send + 'static,
    ) {
        self.start_task(
            TaskKind::Other,
            label,
            |_| make(),
            |model, made| match made {
                Ok(effect) => model.effects.push(effect),
                Err(error) => model.notices.error(error),
            },
        );
    }

    pub(super) fn report_copy(&mut self, outcome: Result<(), NotCopied>) {
        /// More than any link has. A longer text is better saved than selected.
        const LONGEST_SHOWN: usize = 40_000;
        let failure = |text: String, offer| Notice::new(Severity::Error, text).offering(offer);
        match outcome {
            Ok(()) => self.notices.success("Copied to the clipboard."),
            Err(NotCopied::Text(text)) if text.len() <= LONGEST_SHOWN => {
                self.notices.clear_all_but_errors();
                self.screen.dialog = Some(Dialog::CopyByHand(text));
            }
            Err(NotCopied::Text(_)) => {
                let text = "Hullscope cannot use the clipboard here. Save the points instead.";
                self.notices.say(failure(text.to_owned(), Action::SaveAs));
            }
            Err(NotCopied::Picture(why)) => {
                self.notices
                    .say(failure(format!("The picture was not copied: {why}"), Action::Export));
            }
        }
    }
}
