//! Saving a student's record, and why that matters in a browser.

use crate::app::model::{Command, Dialog};
use crate::app::view::ViewContext;
use crate::app::view::widgets::dialog::buttons;
use crate::app::view::widgets::{note, prose};
use egui::{Key, TextEdit, Ui};

pub fn show(ui: &mut Ui, cx: &mut ViewContext, before: &str) {
    ui.set_width(420.0);
    ui.heading("Save my record");
    prose(
        ui,
        "A text file of how each page went, and of every run made by hand. You can hand it in, or \
         load it into Hullscope on another computer or in another browser.",
        13.5,
    );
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

/// In a browser, says where the answers are not kept.
pub fn caution(ui: &mut Ui) {
    if crate::platform::IS_BROWSER {
        note(
            ui,
            "Your answers are kept only in this browser. A private window erases them, and Safari \
             erases them after a week away. Answers given in a frame on another site may be kept \
             apart. Save your record to keep them safe.",
        );
    }
}
