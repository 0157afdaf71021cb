//! The text on the canvas: the points' names, then the algorithm's tags, then captions.

use super::axes::coordinates;
use super::label_placement::{Labeller, Segment, outline};
use super::{Ink, Look, Pen, Pos, Role, Scene, Shape, Subject, Tone, Viewport, text};
use crate::geometry::Id;

/// With more points than this in view, only those that the step is about are named.
pub const MOST_NAMES: usize = 40;
const NAME_TYPE: f32 = 12.5;
/// Among more lines than this, no place is clear.
const MOST_SHUNNED: usize = 600;

/// The text for `scene`, to go over the lines in `under`, and clear of the `margins` at the left
/// and the bottom.
pub fn canvas_text(
    scene: &Scene,
    view: &Viewport,
    look: Look,
    margins: [f32; 2],
    in_view: &[(Id, Pos)],
    under: &[Ink],
) -> Vec<Ink> {
    let (scale, lettering) = (look.scale, look.lettering());
    let page = Page { scene, view, lettering };
    let are_few = in_view.len() <= MOST_NAMES && page.has_room_to_name(in_view);
    let mut named = if are_few { in_view.to_vec() } else { page.topical_points() };
    let places: Vec<Pos> = named.iter().map(|(_, at)| *at).collect();
    let middle = match are_few && !places.is_empty() {
        true => {
            let share = 1.0 / places.len() as f32;
            places.iter().fold(Pos::default(), |sum, p| sum.moved(p.x * share, p.y * share))
        }
        false => Pos::new(view.size[0] / 2.0, view.size[1] / 2.0),
    };
    let mut labeller = Labeller::new(view.size, middle, segments(under, |_, _| true));
    labeller.keep_off(margins);
    labeller.is_crowded = !are_few;
    places.iter().for_each(|at| labeller.avoid(*at, 7.0 * scale));

    // Names come first and depend only on the input, so they never move between steps.
    if are_few {
        let sides = outline(&places).chain(page.input_polygon());
        labeller.shunned = sides.map(|ends| Segment { ends, width: 2.6 * scale }).collect();
    } else {
        labeller.shunned = segments(under, |_, _| true);
    }
    labeller.may_slide = scene.names.has_labels() || look.has_coordinates;
    // Where all of them would bury the picture, only the points of this step get coordinates.
    let in_full = |id| format!("{} {}", scene.names.of(id), page.coordinates(id));
    let has_all_coordinates = look.has_coordinates
        && named.len() == scene.points.len()
        && page.share_covered(&named, in_full) <= 0.16;
    let topical = if look.has_coordinates { page.topical_points() } else { Vec::new() };
    if !has_all_coordinates {
        named.sort_by_key(|point| !topical.contains(point));
    }
    for point @ (id, at) in named {
        let (name, tone) = match topical.contains(&point) {
            true => (in_full(id), Tone::Text),
            false if has_all_coordinates => (in_full(id), Tone::Muted),
            false => (scene.names.of(id), Tone::Muted),
        };
        // A name has the same colour here as in the sentence.
        let subject = Some(Subject::Point(id)).filter(|&point| scene.sentence.speaks_of(point));
        let tone = if subject.is_some() { scene.tone_of(subject) } else { tone };
        labeller.beside(at, 10.5 * scale, &name, NAME_TYPE * lettering, tone);
    }
    // A tag does not dodge lines that last for one step, or it would hop about.
    labeller.shunned = segments(under, |tone, pen| match tone {
        Tone::Role(Role::Probe | Role::Focus | Role::Removed) => false,
        Tone::Role(Role::Candidate | Role::Second) => pen != Pen::Thin,
        _ => true,
    });
    for (at, text, role) in page.tags() {
        labeller.beside(at, 11.0 * scale, text, 14.0 * lettering, legible(role));
    }
    page.write_captions(&mut labeller);
    labeller.ink
}

struct Page<'a> {
    scene: &'a Scene,
    view: &'a Viewport,
    /// Multiplies type.
    lettering: f32,
}

impl Page<'_> {
    fn position(&self, id: Id) -> Option<Pos> {
        self.view.visible(*self.scene.points.get(id.index())?)
    }

    /// Whether the names of `points` would leave most of the canvas clear. Labels can be long.
    fn has_room_to_name(&self, points: &[(Id, Pos)]) -> bool {
        let names = &self.scene.names;
        !names.has_labels() || self.share_covered(points, |id| names.of(id)) <= 0.1
    }

    /// How much of the canvas it would take to write `name` beside each of `points`.
    fn share_covered(&self, points: &[(Id, Pos)], name: impl Fn(Id) -> String) -> f32 {
        let size = NAME_TYPE * self.lettering;
        let length: f32 = points.iter().map(|(id, _)| text::width(&name(*id), size)).sum();
        length * size / (self.view.size[0] * self.view.size[1])
    }

    fn coordinates(&self, id: Id) -> String {
        coordinates(self.scene.points[id.index()], self.view)
    }

    /// The points in view that the sentence names or the step marks.
    fn topical_points(&self) -> Vec<(Id, Pos)> {
        let spoken = self.scene.sentence.points();
        let marked = self.scene.markers().map(|(id, _)| id);
        let mut ids: Vec<Id> = spoken.chain(marked.take(MOST_NAMES / 4)).collect();
        ids.sort_unstable();
        ids.dedup();
        ids.into_iter().filter_map(|id| Some((id, self.position(id)?))).collect()
    }

    /// The edges in view, if the input is a small polygon: see [`Shape::ring_of`].
    fn input_polygon(&self) -> Vec<[Pos; 2]> {
        let ring = self.scene.shapes().find_map(|shape| match shape {
            Shape::Chain { ids, closed: true, role: Role::Guide, pen: Pen::Thin }
                if !ids.is_empty() =>
            {
                Some(ids)
            }
            _ => None,
        });
        let ring =
            ring.filter(|ids| self.scene.listing.lines_before == 0 && ids.len() <= MOST_SHUNNED);
        let edges =
            ring.iter().flat_map(|ids| ids.iter().zip(ids.iter().skip(1).chain(ids.get(0))));
        edges.filter_map(|(a, b)| Some([self.position(a)?, self.position(b)?])).collect()
    }

    /// The tags in view. A point shows only its last, so that it has one name at a time.
    fn tags(&self) -> Vec<(Pos, &str, Role)> {
        let mut tags: Vec<(Pos, &str, Role)> = Vec::new();
        for shape in self.scene.shapes() {
            let Shape::Tag { id, text, role } = shape else { continue };
            let Some(at) = self.position(*id) else { continue };
            tags.retain(|earlier| earlier.0 != at);
            tags.push((at, text.as_str(), *role));
        }
        tags
    }

    fn write_captions(&self, labeller: &mut Labeller) {
        let small = 12.0 * self.lettering;
        for shape in self.scene.shapes() {
            let Shape::Caption { at, text, role, room } = shape else { continue };
            let (Some(centre), text) = (self.view.visible(*at), text.as_str()) else { continue };
            match room.map(|room| (room * self.view.scale[0]) as f32) {
                None => labeller.on(centre, text, 15.0 * self.lettering, legible(*role)),
                Some(room) if room >= text::width(text, small) + small => {
                    let places = [centre, centre.moved(room / 2.0, 0.0)];
                    labeller.if_free(places, text, small, legible(*role));
                }
                Some(_) => {}
            }
        }
    }
}

/// The pieces of the strokes that are `wanted`, without hatching, the topmost first.
fn segments(ink: &[Ink], wanted: impl Fn(Tone, Pen) -> bool) -> Vec<Segment> {
    let strokes = ink.iter().rev().filter_map(|ink| match ink {
        Ink::Stroke { through, pen, scale, paint }
            if paint.opacity > 50 && wanted(paint.tone, *pen) =>
        {
            let width = pen.width() * scale;
            Some(through.windows(2).map(move |ends| Segment { ends: [ends[0], ends[1]], width }))
        }
        _ => None,
    });
    strokes.flatten().take(MOST_SHUNNED).collect()
}

/// The colour for text in a role. The faint roles are too faint to read.
fn legible(role: Role) -> Tone {
    if role < Role::Plain { Tone::Muted } else { Tone::Words(role) }
}
