//! The sentence of a step. Its words have the colours of what they name, and pointing at either
//! one lights the other.

use crate::app::model::CanvasRun;
use crate::app::view::ViewContext;
use crate::app::view::widgets::{explain, fitted};
use crate::scene::{Role, Scene, Subject};
use egui::text::LayoutJob;
use egui::{Color32, FontId, Galley, TextFormat, Ui, Vec2};

/// Shows it in a box of fixed `height`. `pointed_role` is that of the shape under the mouse.
pub fn show(
    ui: &mut Ui,
    cx: &mut ViewContext,
    run: &CanvasRun,
    pointed_role: Option<Role>,
    [height, size]: [f32; 2],
) {
    let (scene, strength) =
        (run.scene(), run.movement().map_or(1.0, |own| own.strength_of_sentence()));
    let is_lit = |subject: Subject| match subject {
        Subject::Point(id) => cx.highlighted == Some(id),
        _ => pointed_role.is_some() && scene.role_of(subject) == pointed_role,
    };
    let set = |size| {
        let mut job = LayoutJob::default();
        for (words, subject) in scene.sentence.parts() {
            let colour = cx.colour(scene.tone_of(subject)).gamma_multiply(strength);
            let background = if subject.is_some_and(is_lit) {
                colour.gamma_multiply(0.18)
            } else {
                Color32::TRANSPARENT
            };
            job.append(
                words,
                0.0,
                TextFormat { background, ..TextFormat::simple(FontId::proportional(size), colour) },
            );
        }
        job
    };
    let (response, galley, corner) = fitted(ui, height, size, set);
    match response.hover_pos().and_then(|pointer| subject_at(scene, &galley, pointer - corner)) {
        Some(Subject::Point(id)) => cx.hovered = Some(id),
        Some(thing) => cx.hovered_role = scene.role_of(thing),
        None => _ = explain(response, &scene.listing, scene.sentence.as_str()),
    }
}

/// What the words at `place` refer to.
fn subject_at(scene: &Scene, galley: &Galley, place: Vec2) -> Option<Subject> {
    let mut letters = galley.rows.iter().flat_map(|row| {
        row.glyphs.iter().map(|glyph| glyph.logical_rect().translate(row.pos.to_vec2()))
    });
    let letter = letters.position(|letter| letter.contains(place.to_pos2()))?;
    let mut subjects =
        scene.sentence.parts().flat_map(|(words, subject)| words.chars().map(move |_| subject));
    subjects.nth(letter)?
}
