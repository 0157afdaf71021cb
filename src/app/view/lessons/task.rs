//! The card that sets a page's task, and says how it has gone.

use crate::app::model::{Action, Answer, Command, OpenLesson, Score};
use crate::app::view::ViewContext;
use crate::app::view::widgets::{at_right, prose, section};
use crate::scene::{Role, Tone};
use crate::study::{Goal, Mode, Task};
use egui::{Atom, AtomExt, Button, RichText, Ui, vec2};

pub fn show(ui: &mut Ui, cx: &mut ViewContext, open: &OpenLesson, task: &Task, size: f32) {
    let answer = &cx.model.answer().cloned().unwrap_or_default();
    let practice = cx.model.activity.practice().filter(|practice| practice.mode() == Mode::ByHand);
    let round = practice.and_then(|practice| practice.quiz());
    let is_done = match &task.goal {
        Goal::Bring(_) => open.is_solved(),
        Goal::Choose { right, .. } => answer.picked.contains(right),
        Goal::ByHand { percent } => round
            .map_or(answer.is_done, |round| round.is_over() && Score::of(round).reaches(*percent)),
    };
    cx.card(if is_done { Role::Hull } else { Role::Focus }).show(ui, |ui| {
        ui.horizontal(|ui| {
            let title = match &task.goal {
                _ if is_done => "Done",
                _ if answer.is_done => "Done before",
                Goal::Bring(_) => "Try it",
                Goal::Choose { .. } => "Choose",
                Goal::ByHand { .. } => "By hand",
            };
            section(ui, title);
            at_right(ui, |ui| match &task.goal {
                Goal::ByHand { .. } if practice.is_none() && answer.scores.is_empty() => {
                    cx.bind(ui, Action::StartRunByHand, cx.primary("Start"));
                }
                Goal::ByHand { .. } if round.is_some_and(|round| !round.can_undo()) => {}
                Goal::ByHand { .. } => _ = cx.button(ui, Action::StartRunByHand),
                _ if !is_done && cx.model.can(Action::ShowSolution) => {
                    cx.button(ui, Action::ShowSolution);
                }
                _ => {}
            });
        });
        match &task.goal {
            Goal::Choose { choices, right } => {
                prose(ui, &task.ask, size);
                choose(ui, cx, choices, *right, answer, size);
                if is_done {
                    prose(ui, &task.done, size);
                }
            }
            goal => {
                prose(ui, if is_done { &task.done } else { &task.ask }, size);
                if let Goal::ByHand { percent } = goal {
                    let standing = match (round.filter(|r| r.is_over()), answer.best_score()) {
                        (Some(round), _) => format!("You scored {}. ", Score::of(round)),
                        (None, Some((_, best))) => format!("Your best is {best}. "),
                        (None, None) => String::new(),
                    };
                    let text = RichText::new(format!("{standing}The pass mark is {percent}%."));
                    ui.label(text.size(size - 1.5).weak());
                }
            }
        }
    });
}

/// A button for each choice. Once the right one has been picked, it alone stays.
fn choose(
    ui: &mut Ui,
    cx: &mut ViewContext,
    choices: &[String],
    right: usize,
    answer: &Answer,
    size: f32,
) {
    let is_done = answer.picked.contains(&right);
    ui.spacing_mut().item_spacing.y = 4.0;
    for (place, choice) in choices.iter().enumerate().filter(|(k, _)| !is_done || *k == right) {
        let is_wrong = !is_done && answer.picked.contains(&place);
        let text = RichText::new(choice).size(size);
        let text = if is_wrong { text.strikethrough().color(cx.colour(Tone::Muted)) } else { text };
        let letter = ('A'..='Z').nth(place).map(String::from).unwrap_or_default();
        let letter = RichText::new(letter).size(size).weak();
        let button = Button::new((letter, text.atom_shrink(true), Atom::grow()));
        let button = button.gap(8.0).wrap().min_size(vec2(ui.available_width(), 26.0));
        let button = match (is_done, is_wrong) {
            (true, _) => button.fill(cx.tint(Role::Hull, 0.2)),
            (_, true) => button.fill(cx.tint(Role::Removed, 0.1)),
            _ => button,
        };
        if ui.add(button).accessible_name(choice).clicked() {
            cx.send(Command::PickChoice(place));
        }
    }
    if !is_done && !answer.picked.is_empty() {
        let text = RichText::new("Not that one. Try another.").size(size);
        ui.label(text.color(cx.colour(Role::Removed)));
    }
}
