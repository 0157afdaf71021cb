//! The points on the canvas.
//!
//! This file is the part of the side panel that says what the points are, and makes new ones.
//! [`coordinates`] is the table in which exact coordinates are typed.

pub mod coordinates;

use super::ViewContext;
use super::widgets::{at_right, choice, described, next_section, note, number};
use crate::app::model::{Action, Command, Recipe};
use crate::document::{Edit, Generator, Kind};
use crate::formats::MAX_POINTS;
use crate::scene::text::{counted, grouped};
use clap::ValueEnum;
use egui::{Button, Ui};

pub fn show(ui: &mut Ui, cx: &mut ViewContext) {
    let (document, recipe) = (cx.model.document(), cx.model.editor.recipe());
    next_section(ui, "Input");
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        let kinds = [
            (Kind::Points, "Point set", "Points in no order"),
            (Kind::Polygon, "Polygon", "Join the points in order, as a ring"),
        ];
        for (kind, label, help) in kinds {
            let button = ui.add_enabled(
                cx.model.can_edit(),
                Button::selectable(document.figure().kind == kind, label),
            );
            if button.on_hover_text(help).clicked() && document.figure().kind != kind {
                cx.send(Edit::SetKind(kind));
            }
        }
    });
    let count = counted(document.figure().points.len(), "point");
    match document.sampled_from() {
        Some(rows) => note(ui, format!("{}: {count} of {} rows", document.name(), grouped(rows))),
        None => note(ui, format!("{}: {count}", document.name())),
    };
    if cx.model.can(Action::LoadAllRows) {
        cx.button(ui, Action::LoadAllRows);
    }
    ui.horizontal(|ui| {
        cx.button(ui, Action::Example);
        cx.button(ui, Action::New);
    });
    next_section(ui, "Random input");
    let mut wanted: Recipe = recipe;
    ui.horizontal(|ui| {
        at_right(ui, |ui| {
            wanted.count =
                number(ui, "Number of points", recipe.count, 1..=MAX_POINTS.min(20_000_000))
                    .unwrap_or(recipe.count);
            let all = Generator::value_variants().iter().copied();
            wanted.generator = choice(ui, "Distribution", recipe.generator, all, described)
                .unwrap_or(recipe.generator);
        });
    });
    if recipe.generator == Generator::Disc {
        ui.horizontal(|ui| {
            let mut is_chosen = recipe.vertices.is_some();
            ui.checkbox(&mut is_chosen, "Hull vertices").on_hover_text("Choose how many there are");
            let vertices = recipe.vertices.unwrap_or(6);
            let field = |ui: &mut Ui| {
                number(
                    ui,
                    "Number of hull vertices",
                    vertices,
                    3..=recipe.count.clamp(3, 1_000_000),
                )
            };
            wanted.vertices = is_chosen.then(|| at_right(ui, field).unwrap_or(vertices));
        });
    }
    ui.horizontal(|ui| {
        cx.button(ui, Action::Generate);
        at_right(ui, |ui| {
            wanted.seed =
                number(ui, "Seed", recipe.seed, 0..=u32::MAX.into()).unwrap_or(recipe.seed);
            ui.weak("seed");
        });
    });
    if cx.model.runs.shows_main() {
        cx.button(ui, Action::WorstCase);
    }
    if wanted != recipe {
        // Ahead of Generate, whose click may be what ended the typing.
        cx.commands.insert(0, Command::SetRecipe(wanted));
    }
}
