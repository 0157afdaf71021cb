//! Messages, and the progress of background work, at the foot of the canvas, above its legend.

use crate::app::model::{Command, Notice, Severity};
use crate::app::view::ViewContext;
use crate::app::view::widgets::icons::cross_button;
use crate::app::view::widgets::{at_right, progress_bar};
use crate::scene::Role;
use egui::{Align, Align2, Area, Id, Label, Layout, Order, Rect, Ui, vec2};

/// Leaves the numbers of the x axis clear.
const ABOVE_THE_AXIS: f32 = 24.0;

pub fn show(ui: &Ui, cx: &mut ViewContext, central_area: Rect) {
    let model = cx.model;
    if model.notices.is_empty() && model.background.shown().next().is_none() {
        return;
    }
    let area =
        Area::new(Id::unique("notices")).order(Order::Foreground).pivot(Align2::CENTER_BOTTOM);
    area.fixed_pos(central_area.center_bottom() - vec2(0.0, ABOVE_THE_AXIS)).fade_in(false).show(
        ui.ctx(),
        |ui| {
            ui.set_width((central_area.width() - 24.0).clamp(200.0, 760.0));
            for (place, label, progress) in model.background.shown() {
                cx.card(Role::Chain).inner_margin(vec2(10.0, 5.0)).show(ui, |ui| {
                    ui.horizontal(|ui| {
                        at_right(ui, |ui| {
                            if ui
                                .button("Cancel")
                                .on_hover_text("Stop; nothing will be changed")
                                .clicked()
                            {
                                cx.send(Command::CancelTask(place));
                            }
                            progress_bar(ui, progress, 120.0);
                            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                                ui.add(Label::new(label).truncate())
                            });
                        });
                    });
                });
            }
            model
                .notices
                .iter()
                .enumerate()
                .for_each(|(place, notice)| message(ui, cx, place, notice));
        },
    );
}

fn message(ui: &mut Ui, cx: &mut ViewContext, place: usize, notice: &Notice) {
    let role = match notice.severity {
        Severity::Passing => Role::Hull,
        Severity::Note => Role::Chain,
        Severity::Warning => Role::Focus,
        Severity::Error => Role::Removed,
    };
    cx.card(role).inner_margin(vec2(10.0, 5.0)).show(ui, |ui| {
        ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
            if cross_button(ui, "Dismiss").clicked() {
                cx.send(Command::DismissNotice(place));
            }
            if let Some(action) = notice.offer.filter(|&action| cx.model.can(action)) {
                cx.button(ui, action);
            }
            ui.with_layout(Layout::top_down(Align::Min), |ui| {
                ui.add_space(4.0);
                if notice.severity == Severity::Warning {
                    ui.strong("Please check");
                }
                ui.add(Label::new(&notice.text).wrap().selectable(true));
            });
        });
    });
}
