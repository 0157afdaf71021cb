//! Which copy of the web site a link is to lead to.

use crate::app::model::{Command, Dialog};
use crate::app::view::ViewContext;
use crate::app::view::widgets::dialog::buttons;
use crate::app::view::widgets::note;
use egui::{Key, TextEdit, Ui};

pub fn show(ui: &mut Ui, cx: &mut ViewContext, site: &str) {
    ui.set_width(480.0);
    ui.heading(format!("A link to {}", cx.model.linked_to()));
    ui.label("Where is your course's copy of the Hullscope web site?");
    let mut text = site.to_owned();
    let field = TextEdit::singleline(&mut text).hint_text("https://example.org/hullscope/");
    let field = field.char_limit(500).desired_width(f32::INFINITY).margin(6);
    let field = ui.add(field).accessible_name("Site");
    let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    if ui.memory(|memory| memory.focused().is_none()) {
        field.request_focus();
    }
    note(ui, "It can be left empty. Any link can also be pasted into Hullscope itself.");
    if text != site {
        cx.send(Dialog::Link(text.clone()));
    }
    if buttons(ui, cx, "Copy", true) || is_entered {
        cx.send(Command::CopyLink(text));
    }
}
