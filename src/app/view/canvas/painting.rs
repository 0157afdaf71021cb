//! Turns a scene's ink into egui's shapes.

use super::ViewContext;
use crate::scene::{Ink, Key, Paint, PointBins, Pos, Role, swatch};
use egui::{Align2, Color32, ColorImage, FontId, Mesh, Painter, Pos2, Shape, Stroke, vec2};

/// Adds the shapes for ink whose positions count from `origin`. `painter` only lays text out.
/// Bins need a texture, and are left to the caller.
pub fn add_shapes(
    shapes: &mut Vec<Shape>,
    painter: &Painter,
    cx: &ViewContext,
    ink: &Ink,
    origin: Pos2,
) {
    let colour =
        |paint: &Paint| cx.colour(paint.tone).gamma_multiply(f32::from(paint.opacity) / 100.0);
    let at = |pos: &Pos| origin + vec2(pos.x, pos.y);
    match ink {
        Ink::Stroke { through, pen, scale, paint } => {
            let (path, stroke): (Vec<Pos2>, _) =
                (through.iter().map(at).collect(), Stroke::new(pen.width() * scale, colour(paint)));
            match pen.dashes() {
                Some([dash, gap]) if through.len() < 500 => {
                    shapes.extend(Shape::dashed_line(&path, stroke, dash * scale, gap * scale))
                }
                _ => shapes.extend(
                    between_sharp_corners(&path).map(|run| Shape::line(run.to_vec(), stroke)),
                ),
            }
        }
        Ink::Area { pieces, paint } => {
            // A mesh has no soft edge, which would show seams and throw spikes from slivers.
            let mut mesh = Mesh::default();
            for piece in pieces {
                let first = mesh.vertices.len() as u32;
                piece.iter().for_each(|pos| mesh.colored_vertex(at(pos), colour(paint)));
                (first + 2..mesh.vertices.len() as u32)
                    .for_each(|k| mesh.add_triangle(first, k - 1, k));
            }
            shapes.push(mesh.into());
        }
        Ink::Solid { corners, paint } => {
            shapes.push(Shape::convex_polygon(
                corners.iter().map(at).collect(),
                colour(paint),
                Stroke::NONE,
            ));
        }
        Ink::Disc { centre, radius, paint } => {
            shapes.push(Shape::circle_filled(at(centre), *radius, colour(paint)));
        }
        // egui strokes a circle on its outside.
        Ink::Ring { centre, radius, width, paint } => {
            shapes.push(Shape::circle_stroke(
                at(centre),
                radius - width / 2.0,
                (*width, colour(paint)),
            ));
        }
        Ink::Text { at: left, text, size, paint } => {
            let galley =
                painter.layout_no_wrap(text.clone(), FontId::proportional(*size), colour(paint));
            let corner = Align2::LEFT_CENTER.anchor_size(at(left), galley.size()).min;
            shapes.push(Shape::galley(corner, galley, colour(paint)));
        }
        Ink::PointBins(_) => {}
    }
}

/// Cuts a path where it turns by more than a right angle, since egui's joins thin the line there.
fn between_sharp_corners(path: &[Pos2]) -> impl Iterator<Item = &[Pos2]> {
    let is_end = |&k: &usize| {
        k + 1 == path.len() || (path[k] - path[k - 1]).dot(path[k + 1] - path[k]) < 0.0
    };
    (1..path.len())
        .filter(is_end)
        .scan(0, |start, end| Some(&path[std::mem::replace(start, end)..=end]))
}

/// A pixel for each square of binned points.
pub fn bins_image(cx: &ViewContext, bins: &PointBins) -> ColorImage {
    let colours = Role::ALL.map(|role| cx.colour(role));
    let pixels: Vec<_> = bins
        .squares()
        .map(|role| role.map_or(Color32::TRANSPARENT, |role| colours[role as usize]))
        .collect();
    ColorImage::new([bins.columns, pixels.len() / bins.columns], pixels)
}

/// The sample for a legend's entry.
pub fn paint_swatch(painter: &Painter, cx: &ViewContext, key: &Key, centre: Pos2) {
    paint(painter, cx, &swatch(key, Pos::default(), 1.0), centre);
}

/// Paints ink whose positions count from `origin`.
pub fn paint(painter: &Painter, cx: &ViewContext, ink: &[Ink], origin: Pos2) {
    let mut shapes = Vec::new();
    ink.iter().for_each(|ink| add_shapes(&mut shapes, painter, cx, ink, origin));
    painter.extend(shapes);
}
