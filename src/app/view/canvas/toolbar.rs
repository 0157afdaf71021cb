//! The tools above the canvas, and a line on how to use the chosen one.

use super::ViewContext;
use crate::app::model::{Action, Model, Tool};
use crate::app::view::widgets::at_right;
use crate::app::view::widgets::icons::action_button;
use crate::scene::text::counted;
use crate::scene::{Role, Tone};
use crate::trace::Level;
use egui::{Label, Margin, Panel, RichText, Ui};

pub fn toolbar(ui: &mut Ui, cx: &mut ViewContext) {
    if cx.model.screen.is_presenting {
        if cx.model.runs.shows_main() {
            let title = RichText::new(cx.model.runs.runnable().title()).size(16.0).weak();
            let strip = Panel::top("name").resizable(false).show_separator_line(false);
            strip.frame(cx.panel(Tone::Paper)).show(ui, |ui| ui.label(title));
        }
        return;
    }
    let frame = cx.panel(Tone::Paper).inner_margin(Margin::symmetric(8, 5));
    Panel::top("tools").resizable(false).show_separator_line(false).frame(frame).show(ui, |ui| {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 1.0;
            for action in
                [Action::Use(Tool::Edit), Action::Use(Tool::Spray), Action::Use(Tool::Select)]
            {
                cx.flat(ui, action);
            }
            ui.separator();
            cx.flat(ui, Action::Snap);
            cx.flat(ui, Action::Fit);
            if cx.model.can(Action::Follow) {
                cx.flat(ui, Action::Follow);
            }
            action_button(ui, cx, Action::Undo);
            action_button(ui, cx, Action::Redo);
            let (text, tone) = hint(cx.model);
            if tone != Tone::Muted
                || crate::scene::text::width(&text, 12.0) < ui.available_width() - 12.0
            {
                at_right(ui, |ui| {
                    ui.add(
                        Label::new(RichText::new(text).small().color(cx.colour(tone))).truncate(),
                    )
                });
            }
        });
    });
}

fn hint(model: &Model) -> (String, Tone) {
    let detail = model.runs.on_screen().filter_map(|run| Some(run.trace()?.detail())).min();
    match detail {
        _ if model.editor.selection().len() > 1 => (
            format!("{} selected", counted(model.editor.selection().len(), "point")),
            Role::Chain.into(),
        ),
        Some(Level::Phase) => ("Long run: phases only".to_owned(), Role::Focus.into()),
        Some(Level::Step) => ("Long run: tests left out".to_owned(), Role::Focus.into()),
        _ if model.can_edit() => {
            (Action::Use(model.editor.tool()).info().help.to_owned(), Tone::Muted)
        }
        _ => ("Drag to pan; the wheel zooms".to_owned(), Tone::Muted),
    }
}
