//! The input on a numbered grid, in black and grey.

use super::Exercise;
use crate::export::ExportError;
use crate::export::page::{Pane, Rect};
use crate::geometry::{Bounds, Id};
use crate::scene::{
    Drawn, Ink, Look, Paint, Pen, Role, Scene, Shape, Tone, Viewport, draw, text::width,
};
use crate::trace::Player;

/// Small enough for a line at every unit of a generated problem.
const SCALE: f32 = 0.75;
/// Room for the axes' numbers and the outermost names.
const MARGIN: f32 = 42.0;
/// The numbers are on the left and at the bottom, so the points move this far the other way.
const SHIFT: f64 = 8.0;
/// Two markers that are closer than this run together.
const LEAST_GAP: f32 = 7.0;

/// The figure in `area`; on a key, with the hull.
pub fn pane(exercise: &Exercise, area: Rect, is_key: bool) -> Result<Pane, ExportError> {
    let (points, names) = (&exercise.trace.points, exercise.names.clone());
    let mut shapes = setting(exercise);
    if is_key {
        let ids = exercise.hull().into_iter().collect();
        shapes.push(Shape::Chain { ids, closed: true, role: Role::Hull, pen: Pen::Dashed });
    }
    let scene = Scene {
        points: points.clone(),
        drawn: shapes.into_iter().map(Drawn::structure).collect(),
        names,
        ..Scene::default()
    };
    let bounds = Bounds::of(points.iter().copied());
    let mut view = Viewport::fitting(bounds, false, [area.width, area.height], MARGIN);
    view.centre = [0, 1].map(|axis| view.centre[axis] - SHIFT / view.scale[axis]);
    // Cells have numbers of their own, which a second grid would confuse.
    let has_axes = !exercise.algorithm.takes_grid();
    let look = Look { has_axes, type_scale: 1.3, ..Look::scaled(SCALE) };
    let mut ink = draw(&scene, &view, look);
    // A generated problem has its points well apart, and must not fail a whole class's set.
    if has_axes && exercise.code.is_none() {
        check_legible(&scene, &view, &ink).map_err(ExportError::Unfit)?;
    }
    ink.iter_mut().for_each(blacken);
    Ok(Pane { area, ink })
}

/// What is given besides the points: a polygon's edges, or the cells that the first step lays.
fn setting(exercise: &Exercise) -> Vec<Shape> {
    let trace = &exercise.trace;
    if !exercise.algorithm.takes_grid() {
        return Vec::from_iter(trace.is_ring.then(|| Shape::ring_of(trace.points.len())));
    }
    let mut player = Player::new(trace.clone());
    player.seek(1);
    let given =
        player.scene().drawn.into_iter().map(|drawn| drawn.shape).filter_map(|shape| match shape {
            Shape::Path { through, closed, role, .. } => {
                Some(Shape::Path { through, closed, role, pen: Pen::Thin })
            }
            Shape::Caption { room: None, .. } => Some(shape),
            _ => None,
        });
    given.collect()
}

/// Says why a reader could not tell which point is which, if so.
fn check_legible(scene: &Scene, view: &Viewport, ink: &[Ink]) -> Result<(), String> {
    let (points, name) = (&scene.points, |index| scene.names.of(Id::new(index)));
    let mut pairs = (0..points.len()).flat_map(|k| (0..k).map(move |j| (j, k)));
    let are_close = |&(j, k): &(usize, usize)| {
        let places = view.visible(points[j]).zip(view.visible(points[k]));
        points[j] != points[k] && places.is_none_or(|(a, b)| a.distance(b) < LEAST_GAP)
    };
    if let Some((j, k)) = pairs.clone().find(are_close) {
        return Err(format!("{} and {} are too close to tell apart on paper", name(j), name(k)));
    }
    let mut written = Vec::from_iter(ink.iter().rev().filter_map(|ink| match ink {
        Ink::Text { at, text, size, .. } => Some((*at, text, *size)),
        _ => None,
    }));
    written.truncate(points.len());
    let are_all_named = (0..points.len()).all(|k| written.iter().any(|each| *each.1 == name(k)));
    let do_overlap = |(j, k): (usize, usize)| {
        let [(a, first, size), (b, second, _)] = [written[j], written[k]];
        (a.y - b.y).abs() < 0.8 * size
            && a.x < b.x + width(second, size)
            && b.x < a.x + width(first, size)
    };
    match are_all_named && !pairs.any(do_overlap) {
        true => Ok(()),
        false if scene.names.has_labels() => {
            Err("the labels would not all fit on the figure; switch View > Labels off".to_owned())
        }
        false => Err("the points are too crowded for their names to fit on the figure".to_owned()),
    }
}

fn blacken(ink: &mut Ink) {
    match ink {
        // The grid is fainter than on a slide, so that pencil shows over it.
        Ink::Stroke { pen: Pen::Hair, paint, .. } if paint.opacity < 100 => {
            *paint = Paint::sheer(Tone::Text, paint.opacity.min(50) * 2 / 3);
        }
        Ink::Stroke { paint, .. }
        | Ink::Area { paint, .. }
        | Ink::Solid { paint, .. }
        | Ink::Disc { paint, .. }
        | Ink::Ring { paint, .. }
        | Ink::Text { paint, .. }
            if paint.tone != Tone::Paper =>
        {
            paint.tone = Tone::Text
        }
        _ => {}
    }
}
