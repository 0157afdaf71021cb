//! The sets of points in a file, and the choice of one.

use crate::app::model::{Command, SetChoice};
use crate::app::view::ViewContext;
use crate::app::view::widgets::{at_right, prose};
use crate::scene::text::{counted, grouped};
use egui::{Button, ScrollArea, Ui, vec2};

const ROW_HEIGHT: f32 = 26.0;

pub fn show(ui: &mut Ui, cx: &mut ViewContext, choice: &SetChoice) {
    ui.set_width(380.0);
    ui.heading(format!("Sets in {}", choice.request.input.name()));
    prose(
        ui,
        format!("The file holds {} sets of points. Pick one to open.", grouped(choice.sets.len())),
        13.5,
    );
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        let list =
            ScrollArea::vertical().max_height(10.5 * (ROW_HEIGHT + 2.0)).auto_shrink([false, true]);
        list.show_rows(ui, ROW_HEIGHT, choice.sets.len(), |ui, places| {
            for place in places {
                let (set, is_open) = (&choice.sets[place], place == choice.open());
                let title = match &set.name {
                    Some(name) => format!("Set {}: {name}", grouped(place + 1)),
                    None => format!("Set {}", grouped(place + 1)),
                };
                let row = Button::selectable(is_open, title)
                    .right_text(counted(set.points, "point"))
                    .truncate();
                if ui.add(row.min_size(vec2(ui.available_width(), ROW_HEIGHT))).clicked() {
                    cx.send(if is_open {
                        Command::SetDialog(None)
                    } else {
                        Command::Open(choice.chosen(place))
                    });
                }
            }
        });
    });
    ui.add_space(4.0);
    if ui.horizontal(|ui| at_right(ui, |ui| ui.button("Cancel").clicked())).inner {
        cx.send(Command::SetDialog(None));
    }
}
