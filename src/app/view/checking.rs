//! The side panel for checking the user's own program: its command, the verdict and the evidence.

use super::ViewContext;
use super::runs::algorithm_picker;
use super::widgets::{
    at_right, choice, next_section, note, number_row, progress_bar, prose, scrolled,
};
use crate::algorithms::your_program::{Collinear, Transcript};
use crate::app::model::{Action, CheckForm, Command};
use crate::check::{Answer, Contract, Outcome, input_text};
use crate::geometry::Point;
use crate::platform;
use crate::scene::text::counted;
use crate::scene::{Role, Tone};
use egui::{CollapsingHeader, DragValue, Key, Label, RichText, TextEdit, TextStyle, Ui};

const CONTRACT: &str = "Your program, in any language, reads n and then n lines of x y from \
                        standard input. It prints the hull's vertices, one to a line.";
const PROMISE: &str = "Check tries it on awkward inputs. If it fails, you get the smallest such \
                       input on the canvas, and the likely cause.";
const HOW_TO_REPLAY: &str = "To step through your own run, have it write these lines to standard \
                             error as it goes:";
const MOVES: &str = "push X Y\npop\nturn AX AY BX BY CX CY CROSS\nnew    (before a second stack)";
/// The most lines of a list, and the most characters of a line that fit in a third of the panel.
const MOST_LINES: usize = 21;
const NARROW: usize = 11;

pub fn show(ui: &mut Ui, cx: &mut ViewContext) {
    let model = cx.model;
    ui.label(RichText::new("Check my program").size(16.0));
    scrolled(ui, "check", |ui| {
        match platform::IS_BROWSER {
            true => {
                let why = format!("A browser cannot run your code; {}.", platform::USE_THE_DESKTOP);
                ui.label(RichText::new(why).color(cx.colour(Role::Removed)));
            }
            false => form(ui, cx),
        }
        match model.transcript() {
            Some(transcript) => {
                verdict(ui, cx, transcript);
                evidence(ui, cx, transcript);
            }
            None if model.runs.transcript().is_some() => {
                prose(ui, "The points have changed. Run your program on them to see.", 13.0);
            }
            None => [CONTRACT, PROMISE].into_iter().for_each(|text| _ = prose(ui, text, 13.0)),
        }
        families(ui, cx);
        if !model.has_own_moves() {
            next_section(ui, "See your own run");
            note(ui, HOW_TO_REPLAY);
            code(ui, MOVES);
        }
    });
}

fn form(ui: &mut Ui, cx: &mut ViewContext) {
    let model = cx.model;
    let mut form = model.storage.settings().check.clone();
    let example = if cfg!(windows) { "py hull.py" } else { "python3 hull.py" };
    let field = TextEdit::singleline(&mut form.command).hint_text(example);
    let field = field.font(TextStyle::Monospace).margin(5).desired_width(f32::INFINITY);
    let field = ui.add(field).accessible_name("Command");
    let field = field.on_hover_text("It runs with no shell. Put quotes round a path with spaces.");
    let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    ui.horizontal(|ui| {
        ui.set_min_height(26.0);
        if let Some((doing, progress)) = model.checker.running() {
            cx.button(ui, Action::CancelCheck);
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 3.0;
                note(ui, doing);
                progress_bar(ui, progress, ui.available_width());
            });
        } else {
            cx.primary_button(ui, Action::CheckProgram);
            cx.button(ui, Action::RunProgram);
        }
    });
    if let Some(why) = model.checker.trouble() {
        let text = RichText::new(format!("Not run: {why}.")).color(cx.colour(Role::Removed));
        ui.add(Label::new(text.size(13.0)).wrap());
    }
    CollapsingHeader::new("Folder, and the assignment's rules")
        .show_unindented(ui, |ui| rules(ui, &mut form));
    if form != model.storage.settings().check {
        cx.send(Command::SetCheckForm(form));
    }
    if is_entered {
        cx.send(Action::CheckProgram);
    }
}

fn rules(ui: &mut Ui, CheckForm { folder, contract, seed, .. }: &mut CheckForm) {
    ui.horizontal(|ui| {
        ui.label("Folder");
        let here = std::env::current_dir().unwrap_or_default().display().to_string();
        let field = TextEdit::singleline(folder).hint_text(here).desired_width(f32::INFINITY);
        ui.add(field).accessible_name("Folder").on_hover_text("Where the command runs");
    });
    ui.horizontal(|ui| {
        ui.label("It prints");
        let title = |answer: Answer| [answer.title().to_owned(), String::new()];
        let chosen = choice(ui, "What it prints", contract.answer, Answer::ALL, title);
        contract.answer = chosen.unwrap_or(contract.answer);
    });
    let mut keeps = contract.collinear == Collinear::Keep;
    ui.checkbox(&mut keeps, "Collinear points are kept")
        .on_hover_text("Points in the middle of an edge must be printed too");
    contract.collinear = if keeps { Collinear::Keep } else { Collinear::Drop };
    ui.checkbox(&mut contract.general_position, "General position is promised")
        .on_hover_text("Three points or more, no three on a line, no two with the same x or y");
    let bound = number_row(ui, "Largest coordinate", contract.bound, Contract::BOUNDS);
    contract.bound = bound.unwrap_or(contract.bound);
    ui.horizontal(|ui| {
        ui.label("Time for one run");
        let field = DragValue::new(&mut contract.timeout).range(Contract::TIMEOUTS).speed(0.1);
        at_right(ui, |ui| ui.add(field.suffix(" s")).accessible_name("Time for one run"));
    });
    *seed = number_row(ui, "Seed of the inputs", *seed, 0..=u32::MAX.into()).unwrap_or(*seed);
}

fn verdict(ui: &mut Ui, cx: &mut ViewContext, transcript: &Transcript) {
    let families = cx.model.checker.families();
    let has_passed = !families.is_empty() && families.iter().all(|each| each.1 != Outcome::Failed);
    let points = counted(transcript.points.len(), "point");
    let (role, title, advice) = match (&transcript.fault, &transcript.cause) {
        (Some(_), Some(cause)) => (Role::Removed, format!("It fails on {points}"), &cause[..]),
        (Some(fault), None) => (Role::Removed, format!("It fails on {points}"), &fault[..]),
        _ if has_passed => (Role::Hull, "It passed".to_owned(), "No input made it go wrong."),
        _ => (Role::Hull, "Right on these points".to_owned(), "Press Check to try all the others."),
    };
    cx.card(role).show(ui, |ui| {
        ui.set_width(ui.available_width());
        let colour = cx.colour(role).lerp_to_gamma(cx.colour(Tone::Text), 0.2);
        ui.label(RichText::new(title).size(15.0).color(colour));
        prose(ui, advice, 13.0);
    });
    ui.horizontal_wrapped(|ui| {
        if cx.model.can(Action::GoToFirstMistake) {
            cx.button(ui, Action::GoToFirstMistake);
        }
        let menu = ui.menu_button("Step one of ours…", |ui| algorithm_picker::list(ui, None));
        menu.response.on_hover_text("Watch one of our algorithms on the same points");
        cx.commands.extend(menu.inner.flatten().map(Command::SetAlgorithm));
    });
}

/// What went in, what came out, and what should have.
fn evidence(ui: &mut Ui, cx: &mut ViewContext, transcript: &Transcript) {
    let lines = |points: &[Point]| {
        String::from_iter(points.iter().take(MOST_LINES + 1).map(|p| format!("{} {}\n", p.x, p.y)))
    };
    let input = format!("{}\n{}", transcript.points.len(), lines(&transcript.points));
    let expected = lines(&transcript.expected());
    let output = if transcript.output.is_empty() { "(nothing)" } else { &transcript.output };
    let parts = [("Input", &input[..]), ("Your output", output), ("Right hull", &expected)];
    let part = |ui: &mut Ui, (title, text): (&str, &str)| {
        ui.spacing_mut().item_spacing.y = 3.0;
        note(ui, title);
        code(ui, text);
    };
    next_section(ui, "This run");
    if parts.iter().all(|part| part.1.lines().all(|line| line.chars().count() <= NARROW)) {
        ui.columns(3, |columns| columns.iter_mut().zip(parts).for_each(|(ui, p)| part(ui, p)));
    } else {
        parts.into_iter().for_each(|each| _ = ui.scope(|ui| part(ui, each)));
    }
    if !transcript.errors.is_empty() {
        ui.scope(|ui| part(ui, ("Your error output", &transcript.errors)));
    }
    if ui.small_button("Copy the input").on_hover_text("As your program reads it").clicked() {
        cx.send(Command::CopyText(input_text(&transcript.points)));
    }
}

/// Text that a program wrote, which a document may have made as long as it likes.
fn code(ui: &mut Ui, text: &str) {
    let cut = |line: &str| String::from_iter(line.chars().take(240));
    let mut lines = Vec::from_iter(text.lines().take(MOST_LINES).map(cut));
    lines.extend(text.lines().nth(MOST_LINES).map(|_| "…".to_owned()));
    let text = RichText::new(lines.join("\n")).monospace().size(12.0);
    ui.add(Label::new(text).wrap().halign(egui::Align::Min).selectable(true));
}

fn families(ui: &mut Ui, cx: &ViewContext) {
    let families = cx.model.checker.families();
    if families.is_empty() {
        return;
    }
    next_section(ui, "The last check");
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 16.0;
        ui.spacing_mut().item_spacing.y = 2.0;
        for &(family, outcome) in families {
            let tone = match outcome {
                Outcome::Passed | Outcome::Slow(_) | Outcome::PassedOtherwise => Role::Hull.into(),
                Outcome::Failed => Role::Removed.into(),
                Outcome::LeftOut | Outcome::NotTried | Outcome::Unclear => Tone::Muted,
            };
            ui.horizontal(|ui| {
                ui.label(RichText::new(family.title()).size(12.5));
                let word = RichText::new(outcome.word()).size(12.5).color(cx.colour(tone));
                at_right(ui, |ui| ui.label(word));
            });
            outcome.remark().into_iter().for_each(|remark| _ = note(ui, remark));
        }
    });
}
