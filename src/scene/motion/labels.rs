//! The text on the canvas between two scenes. A label is known by its words.
//!
//! Labels are placed only for the two scenes at rest. Placed for each frame, they would hop about
//! to dodge the moving lines.

use super::Instant;
use crate::scene::{Drawn, Ink, Pos, Scene, Shape};

/// Some text, after any backing that it has.
type Label<'a> = &'a [Ink];

fn split(text: &[Ink]) -> Vec<Label<'_>> {
    text.split_inclusive(|ink| matches!(ink, Ink::Text { .. })).collect()
}

fn words_and_place(label: Label<'_>) -> (&str, Pos) {
    match label.last() {
        Some(Ink::Text { text, at, .. }) => (text, *at),
        _ => ("", Pos::default()),
    }
}

/// `label`, moved to `place` and faded to `strength`.
fn shown(label: Label<'_>, place: Pos, strength: f32) -> impl Iterator<Item = Ink> {
    let own = words_and_place(label).1;
    let shift = move |at: &mut Pos| *at = at.moved(place.x - own.x, place.y - own.y);
    label.iter().filter(move |_| strength > 0.0).cloned().map(move |mut ink| {
        match &mut ink {
            Ink::Text { at, .. } => shift(at),
            Ink::Solid { corners, .. } => corners.iter_mut().for_each(shift),
            _ => {}
        }
        ink.fade(strength);
        ink
    })
}

/// Whether `scene` has these `words` as a tag or a caption that `suits`.
fn has_label(scene: &Scene, words: &str, suits: fn(&Drawn) -> bool) -> bool {
    scene.drawn.iter().filter(|drawn| suits(drawn)).any(|drawn| {
        matches!(&drawn.shape, Shape::Tag { text, .. } | Shape::Caption { text, .. } if text.as_str() == words)
    })
}

/// The text at one instant, from the text of the two `scenes` at rest.
pub fn between([from, to]: [&Scene; 2], [old, new]: [&[Ink]; 2], now: Instant) -> Vec<Ink> {
    let (mut old, mut new, mut ink) = (split(old), split(new), Vec::new());
    new.retain(|label| {
        let same = old.iter().position(|other| other == label);
        ink.extend(same.iter().flat_map(|&same| old.remove(same)).cloned());
        same.is_none()
    });
    for &label in &new {
        let (words, place) = words_and_place(label);
        let is_alike = |other: &&Label| words_and_place(other).0 == words;
        // Where several labels have the same words, it is not known which is which.
        let is_only = [&old, &new].iter().all(|labels| labels.iter().filter(is_alike).count() == 1);
        if let Some(before) = old.iter().position(|other| is_alike(&other)).filter(|_| is_only) {
            let before = old.remove(before);
            let (start, t) = (words_and_place(before).1, now.travelled);
            let place = start.moved((place.x - start.x) * t, (place.y - start.y) * t);
            ink.extend(shown(before, place, 1.0 - now.arrived * now.arrived));
            ink.extend(shown(label, place, now.arrived));
        } else {
            let is_early =
                has_label(to, words, |drawn| drawn.motion.is_some_and(|own| own.sets_the_stage));
            ink.extend(shown(label, place, if is_early { now.left } else { now.arrived }));
        }
    }
    for label in old {
        let (words, place) = words_and_place(label);
        let stays = has_label(from, words, |drawn| drawn.is_structure);
        ink.extend(shown(label, place, 1.0 - if stays { now.arrived } else { now.left }));
    }
    ink
}
