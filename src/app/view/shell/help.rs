//! The list of shortcuts, and the About box.

use crate::app::model::Action;
use crate::app::view::ViewContext;
use crate::app::view::widgets::dialog::close;
use crate::app::view::widgets::{at_right, key_name, note, prose, section};
use egui::{FontId, Label, RichText, ScrollArea, Ui};

const MOUSE: [(&str, &str); 9] = [
    ("Add a point", "click"),
    ("Move a point", "drag it"),
    ("Remove a point", "right-click"),
    ("A point's story", "click it"),
    ("Insert a vertex", "click an edge"),
    ("Pan", "drag, or Ctrl+arrows"),
    ("Zoom", "wheel"),
    ("Run to a line", "click it"),
    ("Any control", "Tab, then Space"),
];

pub fn keys(ui: &mut Ui, cx: &mut ViewContext) {
    ui.set_width(880.0);
    ui.heading("Keys and mouse");
    ScrollArea::vertical().max_height(ui.ctx().content_rect().height() - 160.0).show(ui, |ui| {
        ui.spacing_mut().item_spacing = egui::vec2(26.0, 1.0);
        ui.spacing_mut().interact_size.y = 18.0;
        ui.columns(4, |columns| {
            section(&mut columns[0], "Mouse");
            MOUSE.into_iter().for_each(|(what, how)| entry(&mut columns[0], what, how));
            columns[0].add_space(12.0);
            for ((title, groups), column) in Action::MENUS.into_iter().zip([2, 2, 0, 1, 3, 1]) {
                let ui = &mut columns[column];
                section(ui, title);
                let is_listed = |action: &Action| action.is_offered() && !action.keys().is_empty();
                for action in groups.concat().into_iter().filter(is_listed) {
                    let keys: Vec<_> =
                        action.keys().iter().map(|key| key_name(ui.ctx(), key)).collect();
                    entry(ui, action.info().label, &keys.join(", "));
                }
                ui.add_space(12.0);
            }
        });
    });
    close(ui, cx);
}

fn entry(ui: &mut Ui, what: &str, how: &str) {
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        ui.label(RichText::new(what).size(12.5));
        at_right(ui, |ui| ui.label(RichText::new(how).small().weak()));
    });
}

pub fn about(ui: &mut Ui, cx: &mut ViewContext) {
    ui.set_width(700.0);
    ui.heading(concat!("Hullscope ", env!("CARGO_PKG_VERSION")));
    prose(ui, concat!(env!("CARGO_PKG_DESCRIPTION"), "."), 13.5);
    note(ui, "Free software under the MIT licence.");
    ui.scope(licences);
    close(ui, cx);
}

/// There are thousands of lines, so only those in view are laid out.
fn licences(ui: &mut Ui) {
    let lines = Vec::from_iter(include_str!("../../../../assets/licences.txt").lines());
    let font = FontId::monospace(11.0);
    let line_height = ui.fonts_mut(|fonts| fonts.row_height(&font));
    ui.spacing_mut().item_spacing.y = 0.0;
    let area = ScrollArea::both().max_height(360.0).min_scrolled_height(360.0).auto_shrink(false);
    area.show_rows(ui, line_height, lines.len(), |ui, in_view| {
        let text = lines.get(in_view).unwrap_or_default().join("\n");
        ui.add(Label::new(RichText::new(text).font(font)).extend());
    });
}
