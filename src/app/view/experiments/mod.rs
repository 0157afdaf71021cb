//! Experiments.
//!
//! This file sets an experiment up, and shows its findings and figures. [`chart`] plots them.

mod chart;

use super::ViewContext;

use super::widgets::{
    choice, described, next_section, note, number_row, progress_bar, prose, scrolled, section,
    side_panel,
};
use crate::algorithms::ALL;
use crate::app::model::{Action, Command};
use crate::document::Generator;
use crate::scene::Tone;
use crate::study::experiments::{Design, Experiment, Report};
use clap::ValueEnum;
use egui::{CentralPanel, Grid, Layout, Rect, RichText, ScrollArea, Ui};

/// Returns the place of the results.
pub fn show(ui: &mut Ui, cx: &mut ViewContext) -> Rect {
    if cx.model.screen.is_presenting {
        return presented(ui, cx);
    }
    side_panel(ui, cx, 240.0, |ui, cx| scrolled(ui, "design", |ui| set_up(ui, cx)));
    let (experiments, central_area) = (&cx.model.experiments, ui.available_rect_before_wrap());
    let experiment = experiments.design().experiment;
    CentralPanel::default().frame(cx.panel(Tone::Paper).inner_margin(18)).show(ui, |ui| {
        ui.heading(experiment.title());
        let shown = experiments.result().map_or(experiments.design(), |(design, _)| design);
        ui.weak(format!("{}. {}", described(experiment)[1], shown.sizes_in_words()));
        ui.horizontal(|ui| match experiments.running() {
            Some((design, progress)) => {
                cx.button(ui, Action::CancelExperiment);
                progress_bar(ui, progress, 220.0);
                ui.weak(format!("Measuring: {}", design.experiment.title()));
            }
            None => {
                cx.primary_button(ui, Action::RunExperiment);
                cx.button(ui, Action::ExportTable);
                match experiments.result() {
                    Some((design, _)) if design != experiments.design() => {
                        _ = ui.weak("These figures are from the earlier settings.")
                    }
                    _ if cfg!(debug_assertions) => {
                        _ = ui.weak("This build is not optimised, so its times mean little.")
                    }
                    _ => {}
                }
            }
        });
        ui.add_space(6.0);
        match experiments.result() {
            Some((_, report)) => scrolled(ui, experiment.title(), |ui| results(ui, cx, report)),
            None => {
                _ = ui.centered_and_justified(|ui| {
                    ui.weak("Nothing is stored: every figure of ours is measured when you run it.")
                })
            }
        }
    });
    central_area
}

/// The charts alone, as large as the screen allows.
fn presented(ui: &mut Ui, cx: &mut ViewContext) -> Rect {
    let experiments = &cx.model.experiments;
    let shown =
        CentralPanel::default().frame(cx.panel(Tone::Paper).inner_margin(18)).show(ui, |ui| {
            ui.heading(experiments.design().experiment.title());
            let Some((_, report)) =
                experiments.result().filter(|(_, report)| !report.charts.is_empty())
            else {
                ui.weak("There is no chart yet. Press Esc, and run the experiment.");
                return;
            };
            let across = report.charts.len().min(2);
            let height = ui.available_height() / report.charts.len().div_ceil(across) as f32 - 80.0;
            charts(ui, cx, report, across, height);
        });
    shown.response.rect
}

fn set_up(ui: &mut Ui, cx: &mut ViewContext) {
    let mut design = cx.model.experiments.design().clone();
    section(ui, "Experiment");
    ui.with_layout(Layout::top_down_justified(egui::Align::Min), |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        for &experiment in Experiment::value_variants() {
            let entry = ui.selectable_label(design.experiment == experiment, experiment.title());
            if entry.on_hover_text(&described(experiment)[1]).clicked() {
                design = Design { experiment, points: None, ..design.clone() };
            }
        }
    });
    next_section(ui, "Settings");
    design.seed = number_row(ui, "Seed", design.seed, 0..=u32::MAX.into()).unwrap_or(design.seed);
    if let Some(size) = design.size() {
        design.points = number_row(ui, "Most points", size, 16..=10_000_000).or(design.points);
    }
    if design.experiment == Experiment::Growth {
        rivals(ui, &mut design);
    }
    if design != *cx.model.experiments.design() {
        cx.send(Command::SetDesign(design));
    }
}

fn rivals(ui: &mut Ui, design: &mut Design) {
    let all = Generator::value_variants().iter().copied();
    design.distribution = choice(ui, "Distribution", design.distribution, all, described)
        .unwrap_or(design.distribution);
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().interact_size.y = 21.0;
    for &algorithm in ALL {
        let mut is_in = design.algorithms.contains(&algorithm);
        if ui
            .checkbox(&mut is_in, RichText::new(algorithm.title).size(12.5))
            .on_hover_text(algorithm.cost)
            .changed()
        {
            design.algorithms.retain(|other| *other != algorithm);
            design.algorithms.extend(is_in.then_some(algorithm));
        }
    }
}

fn results(ui: &mut Ui, cx: &ViewContext, report: &Report) {
    let across = if ui.available_width() > 900.0 { report.charts.len().clamp(1, 2) } else { 1 };
    let height = (ui.available_height() * 0.55).clamp(240.0, 460.0);
    charts(ui, cx, report, across, height);
    next_section(ui, "What it shows");
    ui.scope(|ui| {
        ui.set_max_width(ui.available_width().min(860.0));
        report.findings.iter().for_each(|finding| _ = prose(ui, finding, 14.0));
    });
    next_section(ui, "Figures");
    ScrollArea::horizontal().show(ui, |ui| {
        Grid::new("figures").striped(true).spacing([22.0, 2.0]).min_row_height(19.0).show(
            ui,
            |ui| {
                ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
                report.columns.iter().for_each(|name| _ = ui.weak(*name));
                ui.end_row();
                for row in &report.rows {
                    row.iter().for_each(|cell| _ = ui.label(cell));
                    ui.end_row();
                }
            },
        );
    });
    note(ui, "Export CSV saves this table, and Export the charts.");
}

fn charts(ui: &mut Ui, cx: &ViewContext, report: &Report, across: usize, height: f32) {
    for (row, charts) in report.charts.chunks(across).enumerate() {
        ui.columns(across, |columns| {
            for (place, (ui, chart)) in columns.iter_mut().zip(charts).enumerate() {
                ui.push_id((row, place), |ui| chart::show(ui, cx, chart, height));
            }
        });
    }
}
