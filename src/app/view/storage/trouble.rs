//! The band that stays while work cannot be kept, and the question before that work is lost.

use crate::app::model::{Action, Command, Model, Trouble};
use crate::app::view::ViewContext;
use crate::app::view::widgets::{at_right, fitted_text, prose};
use crate::scene::{Role, Tone};
use egui::{Button, Margin, Panel, RichText, Ui};

/// A strip across the top of the window. It goes away only when the trouble does.
pub fn band(ui: &mut Ui, cx: &mut ViewContext) {
    let Some(trouble) = cx.model.storage.trouble() else { return };
    let frame = cx.panel(Tone::Paper).fill(cx.tint(Role::Removed, 0.13));
    let strip = Panel::top("trouble").resizable(false).exact_size(38.0);
    strip.frame(frame.inner_margin(Margin::symmetric(16, 2))).show(ui, |ui| {
        at_right(ui, |ui| {
            if trouble.needs_room() {
                cx.bind(ui, Action::ListUnsaved, Button::new("Make room…"));
            }
            for (action, label) in ways_to_save(cx.model, trouble) {
                cx.bind(ui, action, Button::new(label));
            }
            let colour = cx.colour(Role::Removed).lerp_to_gamma(cx.colour(Tone::Text), 0.4);
            fitted_text(ui, &trouble.to_string(), 34.0, 13.5, colour);
        });
    });
}

/// The dialog that Quit opens.
pub fn before_quitting(ui: &mut Ui, cx: &mut ViewContext, trouble: &Trouble) {
    ui.set_width(520.0);
    ui.heading("Quit and lose your work?");
    prose(ui, trouble.to_string(), 13.5);
    let advice = match trouble.has_points {
        true if are_on_canvas(cx.model) => "Save your work to another place first.",
        true => {
            "Those points are not on the canvas. To save them, first leave the lesson or problem, \
             or use Undo."
        }
        false => "Save your record to another place first. You can load it again later.",
    };
    prose(ui, advice, 13.5);
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        if ui.button(RichText::new("Quit anyway").color(cx.colour(Role::Removed))).clicked() {
            cx.send(Command::QuitAnyway);
        }
        at_right(ui, |ui| {
            for (action, label) in ways_to_save(cx.model, trouble) {
                cx.bind(ui, action, cx.primary(label));
            }
            if ui.button("Cancel").clicked() {
                cx.send(Command::SetDialog(None));
            }
        });
    });
}

fn ways_to_save(
    model: &Model,
    trouble: &Trouble,
) -> impl Iterator<Item = (Action, &'static str)> + use<> {
    let can_save_points = trouble.has_points && are_on_canvas(model);
    let record =
        trouble.has_answers.then_some((Action::SaveRecord, Action::SaveRecord.info().label));
    record.into_iter().chain(can_save_points.then_some((Action::SaveAs, "Save my points…")))
}

/// Whether the canvas has unsaved points of the user's own, and not a lesson's or saved ones.
fn are_on_canvas(model: &Model) -> bool {
    model.document().is_unsaved() && !model.document().is_from_lesson()
}
