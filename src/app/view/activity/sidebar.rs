//! The panel on the left: the algorithm, its options, the points, and what it is all about.

use crate::algorithms::{ALL, Algorithm, Options, rampart::GridSize};
use crate::app::model::{Action, Command};
use crate::app::view::runs::{algorithm_picker, story};
use crate::app::view::widgets::{
    at_right, choice, next_section, note, number, number_row, prose, scrolled, section,
};
use crate::app::view::{ViewContext, lessons, points};

use crate::trace::Arithmetic;
use egui::Ui;

pub fn show(ui: &mut Ui, cx: &mut ViewContext) {
    let algorithm = cx.model.runs.algorithm();
    section(ui, "Algorithm");
    if let Some(picked) = algorithm_picker::show(ui, "Algorithm", algorithm) {
        cx.send(Command::SetAlgorithm(picked));
    }
    if let Some(story) = cx.model.runs.story() {
        ui.separator();
        return story::show(ui, cx, story);
    }
    scrolled(ui, "options", |ui| {
        lessons::invitation(ui, cx);
        let outcome = if algorithm.traits.is_flawed { "fails" } else { "works" };
        cx.bind(ui, Action::Reasons, egui::Link::new(format!("Why it {outcome}, and its terms")));
        options(ui, cx, &[algorithm]);
        wrong_ways(ui, cx);
        points::show(ui, cx);
        next_section(ui, "The idea");
        prose(ui, format!("{}.", algorithm.summary), 13.0);
        ui.label(format!("Time: {}", algorithm.cost));
        egui::CollapsingHeader::new("More, and its source").show_unindented(ui, |ui| {
            prose(ui, algorithm.idea, 13.0);
            note(ui, algorithm.source);
        });
    });
}

/// The options that any of `algorithms` reads.
pub fn options(ui: &mut Ui, cx: &mut ViewContext, algorithms: &[&Algorithm]) {
    let mut options = cx.model.runs.options().clone();
    let mut is_randomized = algorithms.iter().any(|algorithm| algorithm.traits.is_randomized);
    if algorithms.iter().any(|algorithm| algorithm.takes_grid()) {
        ui.horizontal(|ui| {
            ui.label("Grid");
            at_right(ui, |ui| {
                let GridSize { columns, rows } = &mut options.grid;
                *rows = number(ui, "Rows", *rows, 1..=GridSize::LIMIT).unwrap_or(*rows);
                ui.label("×");
                *columns = number(ui, "Columns", *columns, 1..=GridSize::LIMIT).unwrap_or(*columns);
            });
        });
        ui.horizontal(|ui| {
            ui.label("Then");
            let followers = ALL
                .iter()
                .filter(|algorithm| algorithm.can_follow_a_filter())
                .map(|algorithm| algorithm.id);
            let title = |id| {
                [Algorithm::find(id).map_or(id, |found| found.title).to_owned(), String::new()]
            };
            let then = cx.model.runs.options().then.as_str();
            options.then = choice(ui, "The algorithm for the candidates", then, followers, title)
                .unwrap_or(then)
                .to_owned();
        });
        is_randomized |= Algorithm::find(&options.then).is_ok_and(|then| then.traits.is_randomized);
    }
    if is_randomized {
        options.seed = number_row(ui, "Algorithm's seed", options.seed, 0..=u32::MAX.into())
            .unwrap_or(options.seed);
    }
    if options != *cx.model.runs.options() {
        cx.send(Command::SetOptions(options));
    }
}

/// The switches that let the algorithm go wrong.
fn wrong_ways(ui: &mut Ui, cx: &mut ViewContext) {
    let (traits, options) = (cx.model.runs.algorithm().traits, cx.model.runs.options());
    if let Some(counterexample) = traits.fails_as_published {
        let mut as_published = options.as_published;
        let help =
            "Run the procedure as we read it in print, without our repairs. It can lose vertices.";
        if ui.checkbox(&mut as_published, "As published").on_hover_text(help).changed() {
            cx.send(Command::SetOptions(Options { as_published, ..options.clone() }));
        }
        if options.as_published {
            note(ui, counterexample.fault);
            cx.button(ui, Action::Counterexample);
        }
    }
    if traits.has_float {
        let mut is_float = options.arithmetic == Arithmetic::Float;
        let help = "Use the plain f64 cross product, as homework would. Its sign can be wrong.";
        if ui.checkbox(&mut is_float, "Floating point").on_hover_text(help).changed() {
            let arithmetic = if is_float { Arithmetic::Float } else { Arithmetic::Exact };
            cx.send(Command::SetOptions(Options { arithmetic, ..options.clone() }));
        }
    }
}
