//! The question before a save that would destroy something.

use crate::app::model::{Command, Input, Loss, SaveRequest, file_name};
use crate::app::view::ViewContext;
use crate::app::view::widgets::{at_right, prose};
use crate::scene::Role;
use egui::{Button, Label, RichText, Ui};

pub fn show(ui: &mut Ui, cx: &mut ViewContext, request: &SaveRequest, loss: &Loss) {
    ui.set_width(540.0);
    let name = file_name(request.path());
    let title = match loss {
        Loss::Changes => format!("{name} has changed on disk"),
        _ => format!("Replace all of {name}?"),
    };
    ui.add(Label::new(RichText::new(title).heading()).wrap());
    prose(ui, loss.explanation(&name), 13.5);
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        // Far from where the last dialog had its Replace, so that a double click cannot answer both.
        let replace = Button::new(RichText::new("Replace anyway").color(cx.colour(Role::Removed)));
        if ui.add(replace).on_hover_text("This cannot be undone").clicked() {
            cx.send(Command::Replace(Box::new(request.clone())));
        }
        if *loss == Loss::Changes {
            let help = "Your own edits are kept, and Undo brings them back";
            if ui.button("Open the changed file").on_hover_text(help).clicked() {
                cx.send(Input::File(request.path().to_owned()));
            }
        }
        at_right(ui, |ui| {
            if ui.add(cx.primary("Save elsewhere…")).on_hover_text("Keep both").clicked() {
                cx.send(Command::Choose(request.purpose()));
            }
            if ui.button("Cancel").clicked() {
                cx.send(Command::SetDialog(None));
            }
        });
    });
}
