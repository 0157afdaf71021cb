//! The name to put on a student's record.

use crate::app::model::{Command, Dialog};
use crate::app::view::ViewContext;
use crate::app::view::widgets::dialog::buttons;
use crate::app::view::widgets::prose;
use egui::{Key, TextEdit, Ui};

pub fn show(ui: &mut Ui, cx: &mut ViewContext, before: &str) {
    ui.set_width(420.0);
    ui.heading("Save my record");
    prose(ui, "A text file to hand in: how each page went, and every run made by hand.", 13.5);
    let mut name = before.to_owned();
    let field = TextEdit::singleline(&mut name).hint_text("Your name").char_limit(100);
    let field = ui.add(field.desired_width(f32::INFINITY).margin(6)).accessible_name("Your name");
    let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    if buttons(ui, cx, "Save to…", true) || is_entered {
        return cx.send(Command::SaveRecord(name.trim().to_owned()));
    }
    if ui.memory(|memory| memory.focused().is_none()) {
        field.request_focus();
    }
    if name != before {
        cx.send(Dialog::Record(name));
    }
}
