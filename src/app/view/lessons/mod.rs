//! Lessons.
//!
//! The [`list`] has every lesson. The [`page`] shows the one that is being read, with its [`text`] and
//! its [`task`], and the [`tally`] ends it. [`record`] is the dialog that saves the student's record.

mod list;
mod page;
pub mod record;
mod row;
mod tally;
mod task;
mod text;

pub use page::panel;

use super::ViewContext;
use super::widgets::scrolled;
use crate::app::model::{Command, Course};
use crate::scene::Tone;
use egui::{CentralPanel, Frame, Rect, Ui, UiBuilder, vec2};

/// A link to the lesson on the current algorithm, if there is one.
pub fn invitation(ui: &mut Ui, cx: &mut ViewContext) {
    let algorithm = cx.model.runs.algorithm();
    let about_it = Course::built_in().filter_map(|lesson| {
        let pages = lesson.pages.iter().filter(|page| page.job.algorithm == algorithm).count();
        (pages > 0).then_some((pages, lesson))
    });
    if let Some((_, lesson)) = about_it.min_by_key(|(pages, _)| std::cmp::Reverse((*pages).min(3)))
        && ui.link("New to it? Take the lesson").on_hover_text(&lesson.summary).clicked()
    {
        cx.send(Command::StartLesson(lesson.clone()));
    }
}

/// The Lessons tab while no page is open. Returns its place.
pub fn show(ui: &mut Ui, cx: &mut ViewContext) -> Rect {
    let (central_area, open) = (ui.available_rect_before_wrap(), cx.model.activity.lesson());
    let widest = if open.is_some() { 760.0 } else { 1200.0 };
    let margin = ((central_area.width() - widest) / 2.0).max(24.0);
    CentralPanel::default().frame(Frame::new().fill(cx.colour(Tone::Paper))).show(ui, |ui| {
        scrolled(ui, ("lessons", open.is_some()), |ui| {
            let column = ui.available_rect_before_wrap().shrink2(vec2(margin, 20.0));
            ui.scope_builder(UiBuilder::new().max_rect(column), |ui| match open {
                Some(open) => tally::show(ui, cx, open),
                None => list::show(ui, cx),
            });
            ui.add_space(20.0);
        });
    });
    central_area
}
