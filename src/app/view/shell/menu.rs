//! The menus, and the tabs beside them.

use crate::app::model::{Action, Input, file_name};
use crate::app::view::ViewContext;
use crate::app::view::widgets::key_name;
use crate::scene::Tone;
use egui::{Button, Margin, MenuBar, Panel, Ui};

pub fn show(ui: &mut Ui, cx: &mut ViewContext) {
    let frame = cx.panel(Tone::Panel).inner_margin(Margin::symmetric(8, 5));
    Panel::top("menu").frame(frame).show(ui, |ui| {
        MenuBar::new().ui(ui, |ui| {
            ui.spacing_mut().button_padding.x = 8.0;
            ui.spacing_mut().item_spacing.x = 2.0;
            for (title, groups) in Action::MENUS {
                ui.menu_button(title, |ui| menu(ui, cx, groups));
            }
            ui.spacing_mut().button_padding.x = 12.0;
            // Laid out from the left, so that Tab visits them in reading order.
            let width =
                |action: Action| crate::scene::text::width(action.info().label, 13.5) + 27.0;
            let model = cx.model;
            let shared = [Action::Export, Action::Present];
            let shared = shared.into_iter().filter(|&action| {
                !model.activity.is_welcome() && (model.runs.has_canvas() || model.can(action))
            });
            let gap = 16.0;
            let tabs = Action::TABS.into_iter().filter(|tab| tab.is_offered());
            let taken = shared.clone().chain(tabs.clone()).map(width).sum::<f32>() + gap;
            ui.add_space((ui.available_width() - taken).max(0.0));
            shared.for_each(|action| _ = cx.flat(ui, action));
            ui.add_space(gap);
            tabs.for_each(|tab| _ = cx.flat(ui, tab));
        });
    });
}

fn menu(ui: &mut Ui, cx: &mut ViewContext, groups: &[&[Action]]) {
    ui.set_min_width(230.0);
    ui.spacing_mut().item_spacing.y = 1.0;
    ui.spacing_mut().button_padding.x = 8.0;
    let offered =
        |group: &&[Action]| Vec::from_iter(group.iter().copied().filter(|a| a.is_offered()));
    for (place, group) in groups.iter().map(offered).filter(|group| !group.is_empty()).enumerate() {
        if place > 0 {
            ui.separator();
        }
        for action in group {
            let key = action.keys().first().map(|key| key_name(ui.ctx(), key));
            let item = Button::new(cx.model.label(action)).shortcut_text(key.unwrap_or_default());
            cx.bind(ui, action, item.selected(cx.model.is_on(action) == Some(true)));
            if action == Action::OpenByPath {
                recent_files(ui, cx);
            }
        }
    }
}

fn recent_files(ui: &mut Ui, cx: &mut ViewContext) {
    let recent = &cx.model.storage.settings().recent;
    ui.add_enabled_ui(!recent.is_empty(), |ui| {
        ui.menu_button("Open recent", |ui| {
            for path in recent {
                if ui.button(file_name(path)).on_hover_text(path.display().to_string()).clicked() {
                    cx.send(Input::File(path.clone()));
                }
            }
        })
    });
}
