//! Lays a scene out in pixels: areas, then lines, points, markers and labels.

use super::canvas_text::{MOST_NAMES, canvas_text};
use super::clip::{self, Far};
use super::emphasis::Emphasis;
use super::glyph::{glyph, shade};
use super::{
    Axes, ChainCache, Ink, Look, Paint, Pen, PointBins, Pos, Role, Scene, Shape, Subject, Viewport,
};
use crate::geometry::{Id, Point};
use std::borrow::Cow;
use std::collections::BTreeMap;

/// With more points than this in view, they are drawn as binned points.
pub(super) const MOST_GLYPHS: usize = 5000;
/// A path that crosses the view more often than this would only black it out.
const MOST_SEGMENTS: usize = 20_000;

/// The ink for the geometry of `scene`, from back to front.
pub fn draw(scene: &Scene, view: &Viewport, look: Look) -> Vec<Ink> {
    redraw(scene, view, look, &mut ChainCache::default())
}

/// Like [`draw`], but quicker for what `chains` has kept from the drawing before.
pub fn redraw(scene: &Scene, view: &Viewport, look: Look, chains: &mut ChainCache) -> Vec<Ink> {
    let (emphasis, in_view) = (Emphasis::of(scene), points_in_view(scene, view));
    let shapes =
        scene.drawn.iter().map(|drawn| (Cow::Borrowed(&drawn.shape), emphasis.of_shape(drawn)));
    let dot = |id| Some((scene.mark(id), emphasis.of_point(id, scene.mark(id))));
    let frame = Frame { scene, shapes: shapes.collect(), dots: &|id| [dot(id), None] };
    let geometry = frame.geometry(view, look, &in_view, chains);
    let text = text_over(&geometry, scene, view, look, &in_view);
    complete(geometry, text, scene, view, look)
}

/// A glow round the shapes that have `role`, to paint over the scene while they are pointed at.
pub fn halo(scene: &Scene, role: Role, view: &Viewport, look: Look) -> Vec<Ink> {
    let glow = |ink| match ink {
        Ink::Stroke { through, scale, .. } => Ink::Stroke {
            through,
            pen: Pen::Heavy,
            scale: 3.0 * scale,
            paint: Paint::sheer(role, 28),
        },
        other => other,
    };
    ink_of_role(scene, role, view, look).into_iter().map(glow).collect()
}

/// The role of the shape at `place`, among those that the sentence speaks of. A line is meant
/// before an area.
pub fn role_at(scene: &Scene, place: Pos, view: &Viewport, look: Look) -> Option<Role> {
    let things = scene.sentence.subjects().filter(|each| !matches!(each, Subject::Point(_)));
    let rank = |ink: &Ink| match ink {
        Ink::Stroke { through, .. } => {
            let is_near = |ends: &[Pos]| place.distance_to([ends[0], ends[1]]) < 6.0 * look.scale;
            through.windows(2).any(is_near).then_some(0)
        }
        Ink::Area { pieces, .. } => pieces.iter().any(|piece| place.is_inside(piece)).then_some(1),
        _ => None,
    };
    let hit =
        |role| Some((ink_of_role(scene, role, view, look).iter().filter_map(rank).min()?, role));
    things.filter_map(|thing| hit(scene.role_of(thing)?)).min().map(|(_, role)| role)
}

/// The lines and areas that have `role`. Among very many points they take too long to find.
fn ink_of_role(scene: &Scene, role: Role, view: &Viewport, look: Look) -> Vec<Ink> {
    let (mut sheet, mut chains) = (Sheet::new(scene, view, look), ChainCache::default());
    chains.begin(&scene.points);
    for shape in
        scene.shapes().filter(|shape| shape.role() == role && scene.points.len() <= MOST_GLYPHS)
    {
        sheet.area(shape);
        sheet.line(shape, &mut chains);
    }
    sheet.ink
}

/// The points on the canvas, but no more than one past those that are drawn one by one.
pub(super) fn points_in_view(scene: &Scene, view: &Viewport) -> Vec<(Id, Pos)> {
    let points = scene.points.iter().enumerate();
    let in_view = points.filter_map(|(k, &p)| Some((Id::new(k), view.visible(p)?)));
    in_view.take(MOST_GLYPHS + 1).collect()
}

/// The axes, if `look` asks for them and `scene` has none of its own.
fn axes_of(scene: &Scene, view: &Viewport, look: Look) -> Option<Axes> {
    (look.has_axes && !scene.has_own_axes).then(|| Axes::new(&scene.points, view, look))
}

/// The text of `scene`, clear of its `geometry` and of the axes' numbers.
pub(super) fn text_over(
    geometry: &[Ink],
    scene: &Scene,
    view: &Viewport,
    look: Look,
    in_view: &[(Id, Pos)],
) -> Vec<Ink> {
    let margins = axes_of(scene, view, look).map_or([0.0; 2], |axes| axes.margins);
    canvas_text(scene, view, look, margins, in_view, geometry)
}

/// Puts a picture together, with the axes and the inset that `look` asks for.
pub(super) fn complete(
    mut ink: Vec<Ink>,
    mut text: Vec<Ink>,
    scene: &Scene,
    view: &Viewport,
    look: Look,
) -> Vec<Ink> {
    let axes = axes_of(scene, view, look);
    let foot = axes.as_ref().map_or(0.0, |axes| axes.margins[1]);
    if let Some(axes) = axes {
        ink.splice(..0, axes.grid());
        ink.extend(axes.numbers());
    }
    ink.append(&mut text);
    if look.has_inset {
        ink.extend(super::inset::inset(scene, view, look.scale, foot));
    }
    ink
}

/// The role and the strength of a point's glyph. While its role changes, it has two glyphs.
pub(super) type Dot = [Option<(Role, f32)>; 2];

/// What is on the canvas at one instant, at rest or in motion.
pub(super) struct Frame<'a> {
    pub scene: &'a Scene,
    /// Each with its strength, from 0 to 1.
    pub shapes: Vec<(Cow<'a, Shape>, f32)>,
    pub dots: &'a dyn Fn(Id) -> Dot,
}

impl Frame<'_> {
    /// Everything but the text.
    pub fn geometry(
        &self,
        view: &Viewport,
        look: Look,
        in_view: &[(Id, Pos)],
        chains: &mut ChainCache,
    ) -> Vec<Ink> {
        let (scene, mut sheet) = (self.scene, Sheet::new(self.scene, view, look));
        chains.begin(&scene.points);
        for (shape, strength) in &self.shapes {
            if let Shape::Marker { id, role } = **shape {
                let markers = sheet.markers.entry(id).or_default();
                // A marker at full strength hides those before it.
                markers.retain(|_| *strength < 1.0);
                markers.push((role, *strength));
            }
            sheet.faded(*strength, |sheet| sheet.area(shape));
        }
        let radius = look.scale * (5.4 - 0.42 * (in_view.len().max(12) as f32).ln());
        let (mut raised, mut lowered): (Vec<_>, Vec<_>) =
            in_view.iter().partition(|(id, _)| scene.mark(*id) > Role::Region);
        // A crowd goes under the lines, which it would otherwise hide.
        if in_view.len() > MOST_GLYPHS {
            let bins = PointBins::of(&scene.points, &scene.marks, view, look.grain);
            sheet.ink.push(Ink::PointBins(bins));
            raised = sheet.chain_vertices();
        } else if in_view.len() > MOST_NAMES {
            sheet.points(lowered, radius, self.dots);
        } else {
            raised.append(&mut lowered);
        }
        for (shape, strength) in &self.shapes {
            sheet.faded(*strength, |sheet| sheet.line(shape, chains));
        }
        sheet.points(raised, radius.max(2.6 * look.scale), self.dots);
        sheet.markers();
        sheet.ink
    }
}

struct Sheet<'a> {
    scene: &'a Scene,
    view: &'a Viewport,
    scale: f32,
    /// The markers of each point with their strengths. They are drawn in place of its plain glyph.
    markers: BTreeMap<Id, Vec<(Role, f32)>>,
    ink: Vec<Ink>,
}

impl<'a> Sheet<'a> {
    fn new(scene: &'a Scene, view: &'a Viewport, look: Look) -> Self {
        Self { scene, view, scale: look.scale, markers: BTreeMap::new(), ink: Vec::new() }
    }

    /// Gives whatever `draw` adds a `strength` from 0 to 1.
    fn faded(&mut self, strength: f32, draw: impl FnOnce(&mut Self)) {
        let before = self.ink.len();
        if strength > 0.0 {
            draw(self);
        }
        self.ink[before..].iter_mut().for_each(|ink| ink.fade(strength));
    }

    fn position(&self, id: Id) -> Option<Pos> {
        self.view.visible(*self.scene.points.get(id.index())?)
    }

    fn area(&mut self, shape: &Shape) {
        let view = self.view;
        let (mut pieces, role, fill) = match *shape {
            Shape::Area { ref pieces, role, fill } => {
                let in_view = |piece: &Vec<Point>| {
                    clip::polygon(piece.iter().map(|&p| view.project(p)).collect(), view.size)
                };
                (Vec::from_iter(pieces.iter().map(in_view)), role, fill)
            }
            Shape::Region { ref sides, role, fill } => {
                let sides = sides.iter().map(|side| side.map(|end| view.project(end)));
                (vec![clip::region(sides, view.size)], role, fill)
            }
            _ => return,
        };
        pieces.retain(|piece| piece.len() > 2);
        shade(&mut self.ink, pieces, role, fill, self.scale);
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

    fn points(&mut self, mut points: Vec<(Id, Pos)>, radius: f32, dots: &dyn Fn(Id) -> Dot) {
        points.sort_by_key(|(id, _)| self.scene.mark(*id));
        for (id, at) in points {
            let covered: f32 = self.markers.get(&id).into_iter().flatten().map(|each| each.1).sum();
            for (role, strength) in dots(id).into_iter().flatten() {
                self.faded(strength * (1.0 - covered), |sheet| {
                    glyph(&mut sheet.ink, at, role, radius)
                });
            }
        }
    }

    /// The corners of short chains, which stay visible as markers above the binned points.
    fn chain_vertices(&self) -> Vec<(Id, Pos)> {
        let chains = self.scene.shapes().filter_map(|shape| match shape {
            Shape::Chain { ids, .. } if ids.len() <= 500 => Some(ids.iter()),
            _ => None,
        });
        let raised = chains.flatten().filter(|id| self.scene.mark(*id) > Role::Region);
        raised.filter_map(|id| Some((id, self.position(id)?))).collect()
    }

    fn markers(&mut self) {
        let mut markers = Vec::new();
        for (&id, own) in &self.markers {
            markers.extend(own.iter().map(|&(role, strength)| (role, id, strength)));
        }
        markers.sort_by_key(|&(role, id, _)| (role, id));
        for (role, id, strength) in markers {
            let Some(centre) = self.position(id) else { continue };
            self.faded(strength, |Self { ink, scale, .. }| {
                ink.push(Ink::Disc {
                    centre,
                    radius: 11.0 * *scale,
                    paint: Paint::sheer(role, 20),
                });
                glyph(ink, centre, role, 5.0 * *scale);
            });
        }
    }
}
