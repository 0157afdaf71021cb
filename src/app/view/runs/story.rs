//! What happened to the selected point, step by step.

use crate::app::model::{Command, Story};
use crate::app::view::ViewContext;
use crate::app::view::widgets::icons::cross_button;
use crate::app::view::widgets::{at_right, fitted_text, note, outline_if_pointed_at, section};
use crate::geometry::Shortest;
use crate::scene::text::{counted, grouped};
use crate::scene::{Role, Tone};
use crate::trace::Trace;
use egui::{Frame, ScrollArea, Sense, Ui, UiBuilder, WidgetInfo};

const SENTENCE_HEIGHT: f32 = 62.0;
const ROW_HEIGHT: f32 = SENTENCE_HEIGHT + 26.0;

pub fn show(ui: &mut Ui, cx: &mut ViewContext, story: &Story) {
    let Some(trace) = cx.model.runs.main().trace() else { return };
    ui.horizontal(|ui| {
        let title = format!("The story of {}", cx.model.runs.names().of(story.id()));
        at_right(ui, |ui| {
            if cross_button(ui, "Close the story").clicked() {
                cx.send(Command::Select(Default::default()));
            }
            fitted_text(ui, &title, 24.0, 16.0, cx.colour(Tone::Text));
        });
    });
    if let Some(point) = trace.points.get(story.id().index()) {
        note(ui, format!("at ({}, {})", Shortest(point.x), Shortest(point.y)));
    }
    if story.is_pending() {
        note(ui, "Searching the run…");
        return;
    }
    if let Some(fate) = story.fate() {
        let (role, outcome) = if fate.is_vertex {
            (Role::Hull, "A vertex from")
        } else {
            (Role::Removed, "Ruled out at")
        };
        entry(ui, cx, trace, fate.step, &format!("{outcome} step"), Some(role));
    }
    section(ui, &format!("It is in {}", counted(story.steps().len(), "step")));
    let list = ScrollArea::vertical().id_salt(story.id()).auto_shrink(false);
    list.show_rows(ui, ROW_HEIGHT, story.steps().len(), |ui, rows| {
        for &step in &story.steps()[rows] {
            entry(
                ui,
                cx,
                trace,
                step,
                "Step",
                (step == cx.model.runs.main().step()).then_some(Role::Focus),
            );
        }
    });
}

/// A step's sentence, which goes to that step when clicked.
fn entry(
    ui: &mut Ui,
    cx: &mut ViewContext,
    trace: &Trace,
    step: usize,
    title: &str,
    role: Option<Role>,
) {
    let title = format!("{title} {}", grouped(step));
    let fill = role.map_or(cx.colour(Tone::Paper), |role| cx.tint(role, 0.13));
    let response = ui
        .scope_builder(UiBuilder::new().id_salt(&title).sense(Sense::click()), |ui| {
            Frame::new()
                .fill(fill)
                .corner_radius(4)
                .inner_margin(egui::Margin::symmetric(7, 5))
                .show(ui, |ui| {
                    ui.spacing_mut().item_spacing.y = 0.0;
                    fitted_text(
                        ui,
                        &title,
                        16.0,
                        12.0,
                        cx.colour(role.map_or(Tone::Muted, Tone::from)),
                    );
                    fitted_text(
                        ui,
                        trace.sentence(step).named(cx.model.runs.names()).as_str(),
                        SENTENCE_HEIGHT,
                        13.0,
                        cx.colour(Tone::Text),
                    );
                });
        })
        .response;
    response
        .widget_info(|| WidgetInfo::labeled(egui::Role::Button, true, format!("Go to: {title}")));
    outline_if_pointed_at(ui, &response);
    if response.clicked() {
        cx.send(Command::Seek(step as u64));
    }
}
