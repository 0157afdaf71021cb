//! What takes the place of the playback bar and the timeline while a round asks its questions.

use crate::app::model::{Action, Command, Move};
use crate::app::view::ViewContext;
use crate::app::view::widgets::icons::cross_button;
use crate::app::view::widgets::{at_right, choice, fitted_text};
use crate::geometry::Id;
use crate::scene::{Answer, Guess, Question, Role, Target, Tone, text};
use crate::study::{Mode, Quiz};
use egui::{Align, Button, Layout, RichText, Ui, vec2};

const ROW: f32 = 28.0;

pub fn show(ui: &mut Ui, cx: &mut ViewContext, quiz: &Quiz) {
    ui.horizontal(|ui| {
        ui.set_min_height(ROW);
        match quiz.open_question() {
            Some(question) => ask(ui, cx, quiz, question),
            None if quiz.is_over() => conclude(ui, cx, quiz),
            None => {
                let label = if quiz.mode() == Mode::Predict { "Next question" } else { "Go on" };
                cx.bind(ui, Action::Forward, cx.primary(label));
            }
        }
    });
    let size = vec2(ui.available_width(), ROW + 6.0);
    ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        let toggle = if quiz.mode() == Mode::Predict { Action::Predict } else { Action::ByHand };
        if cross_button(ui, "Stop practising").clicked() {
            cx.send(toggle);
        }
        cx.bind(ui, Action::Undo, Button::selectable(false, "Take back"));
        cx.flat(ui, Action::Hint);
        // How many moves a run has would give some of them away.
        ui.weak(match quiz.mode() {
            Mode::Predict => format!("{} of {}", quiz.number(), quiz.len()),
            Mode::ByHand => format!("Move {}", quiz.number()),
        });
        let remark = cx.model.runs.main_trace().and_then(|trace| quiz.remark(trace));
        let (role, remark) = remark.unwrap_or_default();
        let colour = cx.colour(role).lerp_to_gamma(cx.colour(Tone::Text), 0.2);
        fitted_text(ui, remark.named(cx.model.runs.names()).as_str(), size.y, 14.0, colour);
    });
}

fn ask(ui: &mut Ui, cx: &mut ViewContext, quiz: &Quiz, question: &Question) {
    let guess = match &question.answer {
        Answer::Choice { choices, .. } => {
            let named: Vec<_> =
                choices.iter().map(|text| text.named(cx.model.runs.names()).to_string()).collect();
            let picked = buttons(ui, cx, &named, &question.answer.keys());
            let room = ui.available_width();
            let advice = where_to_click(question).filter(|advice| text::width(advice, 14.0) < room);
            advice.into_iter().for_each(|advice| _ = ui.weak(advice));
            picked.map(Guess::Choice)
        }
        Answer::Point(_) => {
            let (trace, names) = (cx.model.runs.main_trace(), cx.model.runs.names());
            let can_type = trace.is_some_and(|trace| !quiz.keys(trace, names).contains(&None));
            ui.label(if can_type {
                "Click the point, type its number, or"
            } else {
                "Click the point, or"
            });
            let all = (0..cx.model.runs.main().scene().points.len()).map(|k| Some(Id::new(k)));
            let describe = |id: Option<Id>| {
                [id.map_or("pick it".to_owned(), |id| cx.model.runs.names().of(id)), String::new()]
            };
            let list = |ui: &mut Ui| choice(ui, "Name the point", None, all, describe);
            ui.allocate_ui(vec2(90.0, 24.0), list).inner.flatten().map(Guess::Point)
        }
    };
    if let Some(number) = quiz.typed() {
        at_right(ui, |ui| {
            ui.colored_label(cx.colour(Role::Focus), format!("{number}…  then Enter"))
        });
    }
    cx.commands.extend(guess.map(|guess| Command::Move(Move::Guess(guess))));
}

/// A button for each choice, in type small enough for all to fit. Returns the one clicked.
fn buttons(ui: &mut Ui, cx: &ViewContext, choices: &[String], keys: &[usize]) -> Option<usize> {
    ui.spacing_mut().item_spacing.x = 5.0;
    let ems: f32 = choices.iter().map(|choice| text::width(choice, 1.0)).sum();
    let size = ((ui.available_width() - 36.0 * choices.len() as f32) / ems).clamp(9.0, 14.0);
    let mut picked = None;
    for (place, (choice, key)) in choices.iter().zip(keys).enumerate() {
        let label =
            (RichText::new(key.to_string()).small().weak(), RichText::new(choice).size(size));
        let button = Button::new(label).fill(cx.tint(Role::Chain, 0.1)).min_size(vec2(0.0, ROW));
        if ui.add(button).accessible_name(choice).on_hover_text(format!("Or type {key}")).clicked()
        {
            picked = Some(place);
        }
    }
    picked
}

fn where_to_click(question: &Question) -> Option<&'static str> {
    let has = |is_of_kind: fn(&Target) -> bool| {
        question.targets.iter().any(|(target, _)| is_of_kind(target))
    };
    let on_canvas = has(|target| matches!(target, Target::Point(_) | Target::Area(_)));
    let in_panel = has(|target| matches!(target, Target::Panel(_) | Target::Row(..)));
    match (on_canvas, in_panel) {
        (true, true) => Some("or click the canvas or a panel"),
        (true, false) => Some("or click it on the canvas"),
        (false, true) => Some("or click it in its panel"),
        (false, false) => None,
    }
}

fn conclude(ui: &mut Ui, cx: &mut ViewContext, quiz: &Quiz) {
    ui.heading(format!("You scored {} of {}", quiz.score(), quiz.len()));
    if cx.model.can(Action::NewProblem) {
        let is_perfect = quiz.score() == quiz.len();
        let label = if is_perfect { "Another problem" } else { "Practise what I missed" };
        cx.bind(ui, Action::NewProblem, cx.primary(label));
    }
    // A lesson has a Finish of its own.
    let label = if cx.model.activity.lesson().is_some() { "Close" } else { "Finish" };
    cx.bind(ui, Action::Escape, Button::new(label));
}
