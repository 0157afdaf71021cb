//! The buttons that play and step.

use crate::app::model::{Action, Command, Playback};
use crate::app::view::ViewContext;
use crate::app::view::widgets::icons::action_button;
use crate::app::view::widgets::{at_right, choice};
use crate::scene::text::{self, grouped};
use crate::trace::Stride;
use egui::Ui;

/// `extras` go at the right end, from the right.
pub fn show(ui: &mut Ui, cx: &mut ViewContext, extras: &[Action]) {
    ui.horizontal(|ui| {
        ui.set_min_height(28.0);
        ui.spacing_mut().item_spacing.x = 3.0;
        for action in [Action::First, Action::Back, Action::Play, Action::Forward, Action::Last] {
            action_button(ui, cx, action);
        }
        ui.add_space(6.0);
        ui.spacing_mut().item_spacing.x = 1.0;
        ui.weak("by ");
        for stride in [Stride::Guided, Stride::Phase, Stride::Step, Stride::Test] {
            cx.flat(ui, Action::StepBy(stride));
        }
        ui.add_space(6.0);
        ui.allocate_ui(egui::vec2(78.0, 24.0), |ui| speed(ui, cx));
        at_right(ui, |ui| {
            // The menus have those for which there is no room.
            let width = |action: &Action| {
                text::width(action.info().label, 13.5) + 2.0 * ui.spacing().button_padding.x + 2.0
            };
            let fits = |first: &usize| {
                extras[*first..].iter().map(width).sum::<f32>() < ui.available_width()
            };
            let first = (0..extras.len()).find(fits).unwrap_or(extras.len());
            extras[first..].iter().for_each(|&action| _ = cx.flat(ui, action));
        });
    });
}

fn speed(ui: &mut Ui, cx: &mut ViewContext) {
    let describe = |place: usize| {
        let speed = Playback::SPEEDS[place];
        let number = if speed < 10.0 { speed.to_string() } else { grouped(speed as u64) };
        [format!("{number}×"), String::new()]
    };
    if let Some(place) = choice(
        ui,
        "Speed of play",
        cx.model.runs.playback().speed(),
        0..Playback::SPEEDS.len(),
        describe,
    ) {
        cx.send(Command::SetSpeed(place));
    }
}
