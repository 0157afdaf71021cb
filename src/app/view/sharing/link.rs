//! Which copy of the web site a link is to lead to, and a link that the clipboard did not take.

use crate::app::model::{Command, Dialog};
use crate::app::view::ViewContext;
use crate::app::view::widgets::dialog::{buttons, close};
use crate::app::view::widgets::{note, prose};
use egui::text::{CCursor, CCursorRange};
use egui::{Key, ScrollArea, TextEdit, Ui};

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

/// Shows `text`, selected, since the clipboard did not confirm that it took it.
pub fn copy_by_hand(ui: &mut Ui, cx: &mut ViewContext, mut text: &str) {
    ui.set_width(520.0);
    ui.heading("Copy it yourself");
    prose(
        ui,
        "Hullscope could not confirm that this reached the clipboard. It is selected \
         here, so that you can copy it.",
        13.5,
    );
    let end = CCursor::new(text.chars().count());
    ScrollArea::vertical().max_height(160.0).show(ui, |ui| {
        let field = TextEdit::multiline(&mut text).desired_rows(2).desired_width(f32::INFINITY);
        let field = ui.add(field.code_editor().lock_focus(false)).accessible_name("Text to copy");
        if ui.memory(|memory| memory.focused().is_none()) {
            field.request_focus();
            let mut state = TextEdit::load_state(ui.ctx(), field.id).unwrap_or_default();
            state.cursor.set_char_range(Some(CCursorRange::two(end, CCursor::new(0))));
            state.store(ui.ctx(), field.id);
        }
    });
    close(ui, cx);
}
