//! Lays a scene out in pixels: areas, then lines, points, markers and labels.

use super::canvas_text::{MOST_NAMES, canvas_text};
use super::clip::{self, Far};
use super::glyph::{glyph, shade};
use super::{
    Axes, ChainCache, Ink, Look, Paint, Pen, PointBins, Pos, Role, Scene, Shape, Viewport,
};
use crate::geometry::{Id, Point};
use std::collections::BTreeMap;

/// With more points than this in view, they are drawn as binned points.
const MOST_GLYPHS: usize = 5000;
/// A path that crosses the view more often than this would only black it out.
const MOST_SEGMENTS: usize = 20_000;

/// The ink for the geometry of `scene`, from back to front.
pub fn draw(scene: &Scene, view: &Viewport, look: Look) -> Vec<Ink> {
    redraw(scene, view, look, &mut ChainCache::default())
}

/// Like [`draw`], but quicker for what `chains` has kept from the drawing before.
pub fn redraw(scene: &Scene, view: &Viewport, look: Look, chains: &mut ChainCache) -> Vec<Ink> {
    chains.begin(&scene.points);
    let markers = scene.shapes.iter().filter_map(|shape| match *shape {
        Shape::Marker { id, role } => Some((id, role)),
        _ => None,
    });
    let mut sheet =
        Sheet { scene, view, scale: look.scale, markers: markers.collect(), ink: Vec::new() };
    scene.shapes.iter().for_each(|shape| sheet.area(shape));
    let in_view = scene.points.iter().enumerate();
    let in_view = in_view.filter_map(|(k, &p)| Some((Id::new(k), view.visible(p)?)));
    let in_view: Vec<(Id, Pos)> = in_view.take(MOST_GLYPHS + 1).collect();
    let radius = look.scale * (5.4 - 0.42 * (in_view.len().max(12) as f32).ln());
    let (mut raised, mut lowered): (Vec<_>, Vec<_>) =
        in_view.iter().partition(|(id, _)| scene.mark(*id) > Role::Region);
    // A crowd goes under the lines, which it would otherwise hide.
    if in_view.len() > MOST_GLYPHS {
        sheet.ink.push(Ink::PointBins(PointBins::of(
            &scene.points,
            &scene.marks,
            view,
            look.grain,
        )));
        raised = sheet.chain_vertices();
    } else if in_view.len() > MOST_NAMES {
        sheet.points(lowered, radius);
    } else {
        raised.append(&mut lowered);
    }
    scene.shapes.iter().for_each(|shape| sheet.line(shape, chains));
    sheet.points(raised, radius.max(2.6 * look.scale));
    sheet.markers();
    let axes = look.has_axes.then(|| Axes::new(&scene.points, view, look));
    let margins = axes.as_ref().map_or([0.0; 2], |axes| axes.margins);
    let mut text = canvas_text(scene, view, look, margins, &in_view, &sheet.ink);
    if let Some(axes) = axes {
        sheet.ink.splice(..0, axes.grid());
        sheet.ink.extend(axes.numbers());
    }
    sheet.ink.append(&mut text);
    if look.has_inset {
        sheet.ink.extend(super::inset::inset(scene, view, look.scale, margins[1]));
    }
    sheet.ink
}

struct Sheet<'a> {
    scene: &'a Scene,
    view: &'a Viewport,
    scale: f32,
    /// The last marker of each point, which is drawn in place of its plain glyph.
    markers: BTreeMap<Id, Role>,
    ink: Vec<Ink>,
}

impl Sheet<'_> {
    fn position(&self, id: Id) -> Option<Pos> {
        self.view.visible(*self.scene.points.get(id.index())?)
    }

    fn area(&mut self, shape: &Shape) {
        let Shape::Area { pieces, role, fill } = shape else { return };
        let in_view = |piece: &Vec<Point>| {
            clip::polygon(piece.iter().map(|&p| self.view.project(p)).collect(), self.view.size)
        };
        let pieces = pieces.iter().map(in_view).filter(|piece| piece.len() > 2).collect();
        shade(&mut self.ink, pieces, *role, *fill, self.scale);
    }

    fn line(&mut self, shape: &Shape, chains: &mut ChainCache) {
        let (points, view) = (&self.scene.points, self.view);
        match *shape {
            Shape::Chain { ref ids, closed, role, pen } => {
                let start = ids.get(0).filter(|_| closed).map(|id| points[id.index()]);
                self.path(chains.corners(ids, points, view).into_iter().chain(start), role, pen);
            }
            Shape::Path { ref through, closed, role, pen } => {
                let corners = through.iter().chain(through.first().filter(|_| closed));
                self.path(corners.copied(), role, pen);
            }
            Shape::Arrow { from, to, role } => {
                self.arrow(view.project(from), view.project(to), role)
            }
            Shape::Line { from, to, only_beyond, role } => {
                let reach = [if only_beyond { 1.0 } else { f64::NEG_INFINITY }, f64::INFINITY];
                if let Some(ends) =
                    clip::line(view.project(from), view.project(to), reach, view.size)
                {
                    self.stroke(ends.to_vec(), Pen::Dotted, Paint::sheer(role, 70));
                }
            }
            _ => {}
        }
    }

    fn stroke(&mut self, through: Vec<Pos>, pen: Pen, paint: Paint) {
        self.ink.push(Ink::Stroke { through, pen, scale: self.scale, paint });
    }

    /// Strokes what is in view of a path, skipping corners less than a pixel apart.
    fn path(&mut self, corners: impl Iterator<Item = Point>, role: Role, pen: Pen) {
        let (size, view) = (self.view.size, self.view);
        let mut corners = corners.map(|p| view.project(p));
        let Some(mut from) = corners.next() else { return };
        let mut runs: Vec<Vec<Pos>> = Vec::new();
        let mut segments = 0;
        let is_whole = corners.all(|to| {
            if (to[0] - from[0]).abs() + (to[1] - from[1]).abs() < 1.0 {
                return true;
            }
            if clip::sides_beyond(from, size) & clip::sides_beyond(to, size) == 0
                && let Some([start, end]) = clip::line(from, to, [0.0, 1.0], size)
            {
                match runs.last_mut() {
                    Some(run) if run.last() == Some(&start) => run.push(end),
                    _ => runs.push(vec![start, end]),
                }
                segments += 1;
            }
            from = to;
            segments <= MOST_SEGMENTS
        });
        if is_whole {
            runs.into_iter().for_each(|run| self.stroke(run, pen, Paint::solid(role)));
        }
    }

    fn arrow(&mut self, from: Far, to: Far, role: Role) {
        let Some([tail, end]) = clip::line(from, to, [0.0, 1.0], self.view.size) else { return };
        let length = tail.distance(end);
        if length < 1.0 {
            return;
        }
        let (dx, dy) = ((end.x - tail.x) / length, (end.y - tail.y) / length);
        let unit = self.scale.min(length / 30.0);
        // On a long arrow the head is well along the shaft, clear of the labels at its ends.
        let is_long = length > 80.0 * self.scale;
        let tip = if is_long { end.moved(-dx * 0.3 * length, -dy * 0.3 * length) } else { end };
        let at = |back: f32, aside: f32| {
            tip.moved((-dx * back - dy * aside) * unit, (-dy * back + dx * aside) * unit)
        };
        // The head stops short of the point, whose marker would hide it.
        let paint = Paint::solid(role);
        self.stroke(vec![tail, if is_long { end } else { at(16.0, 0.0) }], Pen::Bold, paint);
        self.ink
            .push(Ink::Solid { corners: vec![at(6.0, 0.0), at(20.0, -5.5), at(20.0, 5.5)], paint });
    }

    fn points(&mut self, mut points: Vec<(Id, Pos)>, radius: f32) {
        points.retain(|(id, _)| !self.markers.contains_key(id));
        points.sort_by_key(|(id, _)| self.scene.mark(*id));
        for (id, at) in points {
            glyph(&mut self.ink, at, self.scene.mark(id), radius);
        }
    }

    /// The corners of short chains, which stay visible as markers above the binned points.
    fn chain_vertices(&self) -> Vec<(Id, Pos)> {
        let chains = self.scene.shapes.iter().filter_map(|shape| match shape {
            Shape::Chain { ids, .. } if ids.len() <= 500 => Some(ids.iter()),
            _ => None,
        });
        let raised = chains.flatten().filter(|id| self.scene.mark(*id) > Role::Region);
        raised.filter_map(|id| Some((id, self.position(id)?))).collect()
    }

    fn markers(&mut self) {
        let mut markers: Vec<_> = self.markers.iter().map(|(&id, &role)| (role, id)).collect();
        markers.sort_unstable();
        for (role, id) in markers {
            if let Some(centre) = self.position(id) {
                let halo = Paint::sheer(role, 20);
                self.ink.push(Ink::Disc { centre, radius: 11.0 * self.scale, paint: halo });
                glyph(&mut self.ink, centre, role, 5.0 * self.scale);
            }
        }
    }
}
