//! Copying the points or the picture.

use crate::app::model::tasks::background::TaskKind;
use crate::app::model::{Action, Effect, Model, Notice, Severity};
use crate::formats;

impl Model {
    pub(super) fn copy_picture(&mut self) {
        let Some(plan) = self.export_of_screen() else { return };
        self.copy("Drawing", move || plan.picture([1920, 1080]).map(Effect::CopyPicture));
    }

    pub(super) fn copy_points(&mut self) {
        let points = self.editor.points_to_copy();
        self.copy("Copying", move || {
            let mut text = Vec::new();
            formats::write_text(&mut text, &points)
                .map(|()| Effect::CopyText(String::from_utf8_lossy(&text).into_owned()))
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

    pub(super) fn report_copy(&mut self, outcome: Result<(), String>) {
        match outcome {
            Ok(()) => self.notices.confirm("Copied to the clipboard."),
            Err(why) => {
                let text = format!("The picture was not copied: {why}");
                self.notices.say(Notice::new(Severity::Error, text).offering(Action::Export));
            }
        }
    }
}
