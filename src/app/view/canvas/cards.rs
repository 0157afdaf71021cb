//! What is said beside the canvas: why there is no run, warnings, and a test's arithmetic.

use super::ViewContext;
use crate::app::model::{Action, CanvasRun, Refusal, RunState};
use crate::app::view::widgets::{at_right, fitted_text, progress_bar};
use crate::scene::text::grouped;
use crate::scene::{Role, Sentence, Tone};
use crate::study::worked_test;
use egui::{Align, Layout, Margin, Panel, Ui, vec2};

/// In place of a sentence `height` high, says why there is nothing to step through and what to do.
pub fn obstacle(ui: &mut Ui, cx: &mut ViewContext, run: &CanvasRun, height: f32) {
    let (role, text, offer) = match run.state() {
        RunState::Ready(_) => return,
        RunState::Recording(_) => {
            (Role::Probe, "Recording the run…".to_owned(), Action::CancelRecording)
        }
        RunState::Cancelled => {
            (Role::Probe, "Recording was cancelled.".to_owned(), Action::RecordAgain)
        }
        RunState::Refused(Refusal::PlainPoints) => (
            Role::Probe,
            "This algorithm walks round a simple polygon, and these points are in no such order."
                .to_owned(),
            Action::MakePolygon,
        ),
        RunState::Refused(Refusal::Crossing(edges)) => (
            Role::Removed,
            format!(
                "This polygon is not simple: {}.",
                Sentence::of(edges).named(cx.model.runs.names())
            ),
            Action::MakePolygon,
        ),
        RunState::Refused(Refusal::Sampled(rows)) => (
            Role::Probe,
            format!(
                "Only rampart search works inside a database. This algorithm needs all {} rows in \
                 memory.",
                grouped(*rows)
            ),
            Action::LoadAllRows,
        ),
        RunState::Refused(Refusal::Other(why)) => (Role::Removed, why.clone(), Action::RecordAgain),
    };
    ui.allocate_ui_with_layout(
        vec2(ui.available_width(), height),
        Layout::right_to_left(Align::Center),
        |ui| {
            cx.primary_button(ui, offer);
            if let RunState::Recording(task) = run.state() {
                progress_bar(ui, task.progress(), ui.available_width() / 3.0);
            }
            fitted_text(ui, &text, height, 16.0, cx.colour(role));
        },
    );
}

/// The band that makes a run which may go wrong unmistakable.
pub fn warning(ui: &mut Ui, cx: &mut ViewContext) {
    let model = cx.model;
    let text = model
        .runs
        .main()
        .scene()
        .warning
        .as_ref()
        .map_or("This algorithm gives a wrong hull for some polygons.", Sentence::as_str);
    let frame = cx
        .panel(Tone::Paper)
        .fill(cx.tint(Role::Removed, 0.13))
        .inner_margin(Margin::symmetric(12, 3));
    Panel::top("warning")
        .resizable(false)
        .show_separator_line(false)
        .exact_size(48.0)
        .frame(frame)
        .show(ui, |ui| {
            at_right(ui, |ui| {
                if model.runs.job().caveat().is_some() && model.activity.quiz().is_none() {
                    cx.button(ui, Action::GoToFirstDifference);
                }
                fitted_text(
                    ui,
                    text,
                    42.0,
                    14.0,
                    cx.colour(Role::Removed).lerp_to_gamma(cx.colour(Tone::Text), 0.3),
                );
            });
        });
}

/// This step's cross product, with the real numbers.
pub fn arithmetic(ui: &mut Ui, cx: &ViewContext) {
    let scene = cx.model.runs.main().scene();
    let (text, tone) = match scene.test {
        Some(test) => (
            Sentence::join(worked_test(&scene.points, test), "\n").named(&scene.names).to_string(),
            Tone::Text,
        ),
        None => ("This step computes no cross product.".to_owned(), Tone::Muted),
    };
    let frame = cx.panel(Tone::Paper).inner_margin(Margin::symmetric(12, 3));
    Panel::bottom("arithmetic")
        .resizable(false)
        .exact_size(86.0)
        .frame(frame)
        .show(ui, |ui| fitted_text(ui, &text, 78.0, 15.0, cx.colour(tone)));
}
