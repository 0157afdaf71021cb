//! Why the algorithm works: the passages and terms to read, and the invariant at this step.

use crate::app::model::Action;
use crate::app::view::ViewContext;
use crate::app::view::widgets::icons::cross_button;
use crate::app::view::widgets::{
    at_right, definition, explain, fitted_text, next_section, prose, scrolled,
};
use crate::scene::{COMMON_TERMS, Role, Tone};
use crate::study::passages;
use egui::{Checkbox, Margin, Panel, RichText, Ui};

/// The panel to read. The run stays in view beside it.
pub fn show(ui: &mut Ui, cx: &mut ViewContext) {
    let (algorithm, listings) = (cx.model.runs.algorithm(), cx.model.runs.outline().listings());
    ui.horizontal(|ui| {
        let title = if algorithm.traits.is_flawed { "Why it fails" } else { "Why it works" };
        ui.label(RichText::new(title).size(16.0));
        if at_right(ui, |ui| cross_button(ui, "Close the explanation")).clicked() {
            cx.send(Action::Reasons);
        }
    });
    ui.weak(algorithm.title);
    scrolled(ui, ("reasons", algorithm.id), |ui| {
        for (place, passage) in passages(algorithm, listings).into_iter().enumerate() {
            next_section(ui, passage.heading);
            passage.paragraphs.into_iter().for_each(|paragraph| _ = prose(ui, paragraph, 13.5));
            if place == 0 {
                let mut is_on = cx.model.runs.shows_invariant();
                cx.bind(ui, Action::Invariant, Checkbox::new(&mut is_on, "Draw it on the canvas"));
            }
        }
        for listing in listings {
            let heading = format!("Terms: {}", listing.title);
            next_section(ui, if listings.len() == 1 { "Terms" } else { &heading });
            listing.variables.iter().chain(listing.terms).for_each(|&term| definition(ui, term));
        }
        next_section(ui, "Common terms");
        COMMON_TERMS.iter().for_each(|&term| definition(ui, term));
    });
}

/// The band above the canvas that says what the drawn invariant amounts to.
pub fn invariant_band(ui: &mut Ui, cx: &mut ViewContext) {
    let scene = cx.model.runs.main().scene();
    let text = scene.invariant.as_ref().map_or("", |invariant| invariant.as_str());
    let frame = cx.panel(Tone::Paper).fill(cx.tint(Role::Invariant, 0.11));
    let (height, size) = if cx.model.screen.is_presenting { (60.0, 17.0) } else { (50.0, 14.0) };
    let band = Panel::top("invariant").resizable(false).show_separator_line(false);
    band.exact_size(height + 6.0).frame(frame.inner_margin(Margin::symmetric(12, 3))).show(
        ui,
        |ui| {
            at_right(ui, |ui| {
                if cross_button(ui, "Hide the invariant").clicked() {
                    cx.send(Action::Invariant);
                }
                let colour = cx.colour(Role::Invariant).lerp_to_gamma(cx.colour(Tone::Text), 0.4);
                let shown = fitted_text(ui, &format!("Invariant: {text}"), height, size, colour);
                explain(shown, &scene.listing, text);
            });
        },
    );
}
