//! The end of a lesson: how each page went, and the way on.

use super::row::Row;
use crate::app::model::{Action, Command, OpenLesson, gist};
use crate::app::view::ViewContext;
use crate::app::view::widgets::{at_right, section};
use crate::scene::text::shortened;
use crate::scene::{Role, Tone};
use egui::{RichText, Ui};

pub fn show(ui: &mut Ui, cx: &mut ViewContext, open: &OpenLesson) {
    let (lesson, record) = (open.lesson(), cx.model.record());
    let tally = record.tally([&**lesson]);
    ui.add_space(10.0);
    section(ui, "End of the lesson");
    ui.label(RichText::new(&lesson.title).size(24.0));
    let colour = if tally.is_whole() { cx.colour(Role::Hull) } else { cx.colour(Tone::Text) };
    ui.label(RichText::new(tally.in_full()).size(16.0).color(colour));
    ui.add_space(6.0);
    cx.panel(Tone::Panel).corner_radius(8).inner_margin(8).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (place, (page, answer)) in lesson.pages.iter().zip(record.answers(lesson)).enumerate() {
            let row = Row {
                title: &gist(page),
                detail: &answer.outcome(page),
                share_done: answer.is_done.into(),
                aside: &format!("page {}", place + 1),
            };
            if row.show(ui, cx).clicked() {
                cx.send(Command::TurnTo(place));
            }
        }
    });
    ui.add_space(6.0);
    let next = cx.model.course.after(lesson);
    ui.horizontal(|ui| {
        cx.button(ui, Action::LeaveLesson);
        cx.button(ui, Action::SaveRecord);
        let Some(next) = next else { return };
        let label = format!("Next lesson: {}", shortened(&next.title, 13.5, 330.0));
        if at_right(ui, |ui| ui.add(cx.primary(&label))).on_hover_text(&next.summary).clicked() {
            cx.send(Command::StartLesson(next.clone()));
        }
    });
    super::record::caution(ui);
    if let Some(unit) = &lesson.unit
        && next.is_none_or(|next| next.unit != lesson.unit)
        && let Some(listed) = cx.model.course.units().iter().find(|each| each.title == unit)
    {
        ui.add_space(6.0);
        ui.weak(format!(
            "That ends the unit “{unit}”: {}.",
            record.tally(listed.lessons()).in_full()
        ));
    }
}
