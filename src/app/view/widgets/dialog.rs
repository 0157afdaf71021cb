//! The buttons at the foot of a dialog.

use super::at_right;
use crate::app::model::Command;
use crate::app::view::ViewContext;
use egui::Ui;

/// A dialog's last row. Returns whether its main button was pressed.
pub fn buttons(ui: &mut Ui, cx: &mut ViewContext, label: &str, is_possible: bool) -> bool {
    ui.add_space(4.0);
    let both = |ui: &mut Ui| {
        let is_pressed = ui.add_enabled(is_possible, cx.primary(label)).clicked();
        if ui.button("Cancel").clicked() {
            cx.send(Command::SetDialog(None));
        }
        is_pressed
    };
    ui.horizontal(|ui| at_right(ui, both)).inner
}

/// Like [`buttons`], but Enter presses the main one too, unless a control has the keyboard.
pub fn confirm(ui: &mut Ui, cx: &mut ViewContext, label: &str, is_possible: bool) -> bool {
    let is_entered = ui.input(|input| input.key_pressed(egui::Key::Enter)) && !cx.had_focus;
    buttons(ui, cx, label, is_possible) || (is_entered && is_possible)
}

/// The last row of a dialog that asks nothing.
pub fn close(ui: &mut Ui, cx: &mut ViewContext) {
    if ui.horizontal(|ui| at_right(ui, |ui| ui.add(cx.primary("Close")))).inner.clicked() {
        cx.send(Command::SetDialog(None));
    }
}
