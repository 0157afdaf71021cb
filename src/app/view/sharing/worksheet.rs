//! Which problems a worksheet is to have.

use super::export::row;
use crate::app::model::{Command, Dialog, PathPurpose, WorksheetPlan};
use crate::app::view::ViewContext;
use crate::app::view::widgets::dialog::confirm;
use crate::app::view::widgets::{fitted_text, number};
use crate::export::WorksheetFormat;
use crate::scene::{Role, Tone, text::counted};
use crate::study::ProblemSet;
use egui::{Grid, Ui};

pub fn show(ui: &mut Ui, cx: &mut ViewContext, before: &WorksheetPlan) {
    ui.set_width(480.0);
    let mut plan = before.clone();
    ui.heading(format!("Worksheet: {}", plan.set.algorithm.title));
    Grid::new("worksheet").num_columns(2).spacing([16.0, 10.0]).show(ui, |ui| {
        row(ui, "Points", |ui| {
            ui.selectable_value(&mut plan.is_on_canvas, false, "New problems");
            ui.selectable_value(&mut plan.is_on_canvas, true, "Those on the canvas");
        });
        row(ui, "Problems", |ui| {
            if plan.is_on_canvas {
                ui.disable();
            }
            let ProblemSet { seed, variants, has_ties, .. } = &mut plan.set;
            *variants =
                number(ui, "Variants", *variants, ProblemSet::VARIANTS).unwrap_or(*variants);
            ui.label("from seed");
            *seed = number(ui, "Seed", *seed, 0..=u32::MAX.into()).unwrap_or(*seed);
            ui.checkbox(has_ties, "With ties")
                .on_hover_text("A tie, a repeated point and three points on a line");
        });
        row(ui, "Keys", |ui| _ = ui.checkbox(&mut plan.with_keys, "On pages of their own"));
        row(ui, "File", |ui| {
            for format in WorksheetFormat::ALL {
                ui.selectable_value(&mut plan.format, format, format.title());
            }
        });
    });
    let (summary, tone) = match plan.problems() {
        Ok(problems) => (summary(&plan, problems), Tone::Muted),
        Err(why) => (format!("Cannot use these points: {why}."), Role::Removed.into()),
    };
    fitted_text(ui, &summary, 36.0, 13.0, cx.colour(tone));
    let choices = |plan: &WorksheetPlan| (plan.set, plan.is_on_canvas, plan.with_keys, plan.format);
    if choices(&plan) != choices(before) {
        cx.send(Dialog::Worksheet(plan.clone()));
    }
    if confirm(ui, cx, "Save to…", plan.problems().is_ok()) {
        cx.send(Command::Choose(PathPurpose::Worksheet(plan)));
    }
}

fn summary(plan: &WorksheetPlan, problems: u32) -> String {
    let size = match plan.format {
        WorksheetFormat::Json => format!("{}, for a course system.", counted(problems, "problem")),
        _ => {
            let pages = counted(problems * (1 + u32::from(plan.with_keys)), "page");
            format!("{pages}, for A4 or Letter.")
        }
    };
    let code = plan.set.code(1);
    match plan.is_on_canvas {
        true => size,
        false => format!("{size} The first problem has the code {code}."),
    }
}
