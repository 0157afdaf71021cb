//! Predict and By hand.
//!
//! This file is the side panel, with the score, the problem and its coordinates. [`quiz`] asks the
//! questions, under the canvas. [`double_click`] keeps one double click from giving two answers.

pub mod double_click;
pub mod quiz;

use super::ViewContext;
use super::widgets::{at_right, next_section, note, scrolled};
use crate::app::model::{Action, Command, Move, Practice};
use crate::geometry::Id;
use crate::scene::text::{counted, rounded};
use crate::scene::{Click, Role, Tone};
use crate::study::{Mode, ProblemCode, Quiz};
use egui::{Label, RichText, Sense, TextEdit, Ui};

pub fn show(ui: &mut Ui, cx: &mut ViewContext, practice: &Practice) {
    let action = if practice.mode() == Mode::Predict { Action::Predict } else { Action::ByHand };
    ui.label(RichText::new(action.info().label).size(16.0));
    ui.weak(cx.model.runs.algorithm().title);
    scrolled(ui, "practice", |ui| {
        if let Some(quiz) = practice.quiz() {
            score(ui, cx, quiz);
        }
        problem(ui, cx);
        coordinates(ui, cx);
    });
}

/// The score by kind of decision. Until the end it does not say how many of each are to come.
pub fn score(ui: &mut Ui, cx: &mut ViewContext, quiz: &Quiz) {
    next_section(ui, "Score");
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 16.0;
        for tally in quiz.tallies() {
            let made = tally.right + tally.missed;
            let role = if tally.missed > 0 { Role::Removed } else { Role::Hull };
            let colour = if made == 0 { cx.colour(Tone::Muted) } else { cx.colour(role) };
            ui.horizontal(|ui| {
                at_right(ui, |ui| {
                    let text = if made == 0 {
                        "–".to_owned()
                    } else {
                        format!("{} of {made}", tally.right)
                    };
                    ui.colored_label(colour, text);
                    let layout = egui::Layout::left_to_right(egui::Align::Center);
                    ui.with_layout(layout, |ui| ui.add(Label::new(tally.kind).truncate()));
                });
            });
        }
    });
    let is_reviewing = cx.model.is_on(Action::ModelAnswer) == Some(true);
    match is_reviewing {
        true => cx.bind(ui, Action::ModelAnswer, cx.primary("Back to my run")),
        false => cx.button(ui, Action::ModelAnswer),
    };
    if is_reviewing && !quiz.is_over() {
        note(ui, "The open move no longer scores, nor does any that you reach here.");
    }
}

fn problem(ui: &mut Ui, cx: &mut ViewContext) {
    next_section(ui, "Problem");
    match cx.model.activity.problem() {
        Some(code) => ui.add(Label::new(code.to_string()).selectable(true)),
        None => ui.label(format!("Your own {}", counted(cx.model.figure().points.len(), "point"))),
    };
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        for action in [Action::NewProblem, Action::ProblemWithTies] {
            cx.button(ui, action);
        }
        if cx.model.activity.problem().is_some() {
            cx.button(ui, Action::PractiseOwnPoints);
        }
    });
    code_field(ui, cx);
}

/// Opens the problem that a worksheet names.
fn code_field(ui: &mut Ui, cx: &mut ViewContext) {
    let memory = egui::Id::unique("problem code");
    let (mut draft, mut fault): (String, String) =
        ui.data(|data| data.get_temp(memory)).unwrap_or_default();
    let field = TextEdit::singleline(&mut draft).hint_text("A worksheet's code").char_limit(80);
    let field = ui.add(field.desired_width(f32::INFINITY)).accessible_name("Problem code");
    if field.changed() {
        fault.clear();
    }
    if field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter)) {
        match draft.parse::<ProblemCode>() {
            Ok(code) => {
                cx.send(Command::OpenProblem(code));
                draft.clear();
            }
            Err(why) => fault = why,
        }
    }
    if !fault.is_empty() {
        ui.add(Label::new(RichText::new(&fault).small().color(cx.colour(Role::Removed))).wrap());
    }
    ui.data_mut(|data| data.insert_temp(memory, (draft, fault)));
}

/// What is needed to work a cross product out. A row can be clicked as its point can.
pub fn coordinates(ui: &mut Ui, cx: &mut ViewContext) {
    next_section(ui, "Coordinates");
    let points = &cx.model.figure().points;
    let row = |ui: &mut Ui, cx: &mut ViewContext, index: usize| {
        let (id, at) = (Id::new(index), points[index]);
        let tone = if cx.highlighted == Some(id) { Role::Focus.into() } else { Tone::Text };
        let text = RichText::new(format!(
            "{} ({}, {})",
            cx.model.runs.names().of(id),
            rounded(at.x),
            rounded(at.y)
        ))
        .size(12.5);
        let label = ui.add(Label::new(text.color(cx.colour(tone))).truncate().sense(Sense::CLICK));
        if label.hovered() {
            cx.hovered = Some(id);
        }
        if label.clicked() {
            cx.send(Command::Move(Move::Click(Click { point: Some(id), ..Click::default() })));
        }
    };
    let across = if crate::study::is_workable(points) { 2 } else { 1 };
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.columns(across, |columns| {
        let down = points.len().div_ceil(across);
        (0..points.len()).for_each(|index| row(&mut columns[index / down], cx, index));
    });
}
