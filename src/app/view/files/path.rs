//! A typed path, for desktops that have no file dialog.

use crate::app::model::{Command, Dialog, PathPurpose, file_name};
use crate::app::view::ViewContext;
use crate::app::view::widgets::dialog::buttons;
use crate::app::view::widgets::fitted_text;
use crate::scene::{Role, Tone};
use egui::text::{CCursor, CCursorRange};
use egui::{Key, TextEdit, Ui};
use std::path::PathBuf;

pub fn show(ui: &mut Ui, cx: &mut ViewContext, purpose: &PathPurpose, typed: &str) {
    ui.set_width(520.0);
    ui.heading(purpose.title());
    let mut text = typed.to_owned();
    let field = ui
        .add(TextEdit::singleline(&mut text).desired_width(f32::INFINITY).margin(6))
        .accessible_name("Path");
    let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    if ui.memory(|memory| memory.focused().is_none()) {
        field.request_focus();
        // With all of it selected, typing starts afresh and End keeps the folder.
        let mut state = TextEdit::load_state(ui.ctx(), field.id).unwrap_or_default();
        let end = CCursor::new(text.chars().count());
        state.cursor.set_char_range(Some(CCursorRange::two(
            if is_entered { end } else { CCursor::new(0) },
            end,
        )));
        state.store(ui.ctx(), field.id);
    }
    let (is_opening, named) = (purpose.is_opening(), expanded(text.trim()));
    let path = purpose.completed(named.clone());
    let replaces = !is_opening && path.exists();
    let wants_folder = matches!(purpose, PathPurpose::LessonFolder);
    let is_named = !text.trim().is_empty() && (wants_folder || !named.is_dir());
    let objection = purpose.objection(&path).filter(|_| is_named);
    let is_possible = is_named && objection.is_none();
    let extensions: Vec<_> = purpose.kinds().into_iter().flat_map(|kind| kind.1).collect();
    let (hint, tone) = match objection {
        Some(why) => (why, Role::Removed.into()),
        None if replaces => (format!("{} already exists.", file_name(&path)), Role::Removed.into()),
        None if wants_folder => ("Each .toml file in it will be listed.".to_owned(), Tone::Muted),
        None if matches!(purpose, PathPurpose::LoadRecord) => {
            ("Its answers will be added to those that are here.".to_owned(), Tone::Muted)
        }
        None if is_opening => (
            "Type the path of a file. You can also drop one on the window, or paste points."
                .to_owned(),
            Tone::Muted,
        ),
        None => (format!("End the name with .{}", extensions.join(", .")), Tone::Muted),
    };
    fitted_text(ui, &hint, 32.0, 13.0, cx.colour(tone));
    if text != typed {
        cx.send(Dialog::Path(purpose.clone(), text));
    }
    let label = if is_opening {
        "Open"
    } else if replaces {
        "Replace"
    } else {
        "Save"
    };

    // Enter alone never replaces a file.
    if buttons(ui, cx, label, is_possible) || (is_entered && is_possible && !replaces) {
        cx.send(Command::Chosen(purpose.clone(), path));
    }
}

/// Reads a path as a shell or a file manager would have written it.
fn expanded(text: &str) -> PathBuf {
    let text = text.strip_prefix('"').and_then(|text| text.strip_suffix('"')).unwrap_or(text);
    text.strip_prefix("~/")
        .and_then(|rest| Some(dirs::home_dir()?.join(rest)))
        .unwrap_or_else(|| text.into())
}
