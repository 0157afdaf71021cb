//! What to export, and how it is to look.

use super::preview::Preview;
use crate::app::model::{Action, Command, Dialog, ExportPlan, PathPurpose, Subject};
use crate::app::view::ViewContext;
use crate::app::view::widgets::dialog::confirm;
use crate::app::view::widgets::{note, number};
use crate::export::{Format, Page, Still, check_length};
use crate::scene::{Theme, text::counted};
use crate::trace::Stride;
use egui::{Grid, TextEdit, Ui};

pub fn show(ui: &mut Ui, cx: &mut ViewContext, before: &ExportPlan, preview: &mut Preview) {
    ui.set_width(890.0);
    ui.heading("Export");
    let mut plan = before.clone();
    let form = Grid::new("export").num_columns(2).spacing([16.0, 10.0]).show(ui, |ui| {
        formats(ui, &mut plan);
        moments(ui, &mut plan);
        contents(ui, &mut plan);
        look(ui, &mut plan.page);
    });
    let right = ui.max_rect().right();
    let mut place = form.response.rect.with_min_x(right - 380.0).with_max_x(right);
    place.set_height(place.height().max(214.0));
    ui.advance_cursor_after_rect(place);
    preview.show(ui, cx, &plan, place);
    let frames = plan.steps().map(|(trace, steps)| check_length(plan.format, trace, steps));
    match &frames {
        Some(Ok(frames)) => _ = note(ui, counted(*frames, "frame")),
        Some(Err(error)) => {
            _ = ui.colored_label(ui.visuals().error_fg_color, format!("Cannot export: {error}."))
        }
        None => {}
    }
    let choices = |plan: &ExportPlan| (plan.format, plan.moment(), plan.steps().map(|run| run.1));
    if (choices(&plan), &plan.page) != (choices(before), &before.page) {
        cx.send(Dialog::Export(plan.clone()));
    }
    if confirm(ui, cx, "Export to…", frames.is_none_or(|frames| frames.is_ok())) {
        cx.send(Command::Choose(PathPurpose::Export(plan)));
    }
}

/// A row of a form: its name, and its controls.
pub(super) fn row(ui: &mut Ui, name: &str, add: impl FnOnce(&mut Ui)) {
    ui.weak(name);
    ui.horizontal(add);
    ui.end_row();
}

fn formats(ui: &mut Ui, plan: &mut ExportPlan) {
    let rows = match plan.subject {
        Subject::Run { .. } => &[("One step", false), ("A run", true)][..],
        Subject::Still(_) => &[("Format", false)],
    };
    for &(name, shows_a_run) in rows {
        row(ui, name, |ui| {
            for format in Format::ALL.into_iter().filter(|f| f.shows_a_run() == shows_a_run) {
                ui.selectable_value(&mut plan.format, format, format.title());
            }
        });
    }
}

fn moments(ui: &mut Ui, plan: &mut ExportPlan) {
    match &mut plan.subject {
        Subject::Run { trace, range, .. } if plan.format.shows_a_run() => row(ui, "Steps", |ui| {
            range.from = number(ui, "First step", range.from, 0..=range.to).unwrap_or(range.from);
            ui.label("to");
            range.to =
                number(ui, "Last step", range.to, range.from..=trace.len()).unwrap_or(range.to);
            ui.label("by");
            for stride in [Stride::Guided, Stride::Phase, Stride::Step, Stride::Test] {
                let info = Action::StepBy(stride).info();
                ui.selectable_value(&mut range.stride, stride, info.label).on_hover_text(info.help);
            }
        }),
        Subject::Run { trace, step, .. } => row(ui, "Step", |ui| {
            *step = number(ui, "Step to export", *step, 0..=trace.len()).unwrap_or(*step);
        }),
        Subject::Still(Still::Race(race)) => row(ui, "Work", |ui| {
            race.clock = number(ui, "Work done", race.clock, 0..=race.end()).unwrap_or(race.clock);
        }),
        Subject::Still(Still::Charts(_)) => {}
    }
}

fn contents(ui: &mut Ui, ExportPlan { subject, page, view, format, .. }: &mut ExportPlan) {
    let is_a_run = matches!(subject, Subject::Run { .. });
    let has_points = !matches!(subject, Subject::Still(Still::Charts(_)));
    row(ui, "Title", |ui| {
        ui.add(TextEdit::singleline(&mut page.title).desired_width(380.0)).accessible_name("Title");
    });
    if *format == Format::Gif {
        row(ui, "Between steps", |ui| _ = ui.checkbox(&mut page.has_motion, "Motion"));
    }
    row(ui, "With", |ui| {
        // The web page always has these.
        if *format == Format::Html {
            ui.disable();
        }
        if has_points {
            ui.checkbox(&mut page.sentence, "Sentence");
        }
        ui.checkbox(&mut page.legend, "Legend");
        if is_a_run {
            ui.checkbox(&mut page.code, "Pseudocode");
            ui.checkbox(&mut page.state, "Data structures");
        }
    });
    if !has_points {
        return;
    }
    row(ui, "Drawing", |ui| {
        ui.checkbox(&mut page.axes, "Axes").on_hover_text("A grid, with numbered axes");
        ui.checkbox(&mut page.coordinates, "Coordinates")
            .on_hover_text("Beside the points' names, so that a class can work a turn out");
        if is_a_run {
            ui.checkbox(&mut page.invariant, "Invariant");
        }
    });
    row(ui, "View", |ui| {
        ui.selectable_value(&mut page.framing, None, "All the points");
        ui.selectable_value(&mut page.framing, Some(*view), "As in the window");
        if is_a_run {
            ui.checkbox(&mut page.follows, "Follow the action");
        }
    });
}

fn look(ui: &mut Ui, page: &mut Page) {
    row(ui, "Theme", |ui| {
        ui.selectable_value(&mut page.theme, Theme::Light, "Light");
        ui.selectable_value(&mut page.theme, Theme::Dark, "Dark");
    });
    row(ui, "Size", |ui| {
        let [width, height] = &mut page.size;
        *width = number(ui, "Width", *width, Page::SIDES).unwrap_or(*width);
        ui.label("×");
        *height = number(ui, "Height", *height, Page::SIDES).unwrap_or(*height);
        ui.label("pixels, with type at");
        let percent = |scale: &f32| (100.0 * scale).round() as u32;
        let range = percent(Page::TYPE_SCALES.start())..=percent(Page::TYPE_SCALES.end());
        if let Some(percent) = number(ui, "Size of type", percent(&page.type_scale), range) {
            page.type_scale = percent as f32 / 100.0;
        }
        ui.label("%");
    });
}
