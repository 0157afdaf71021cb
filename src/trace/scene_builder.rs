//! The shorthands with which a replay draws and words a step.

use crate::geometry::{Bounds, Id, Point, Turn, exact_cross, start_at_smallest};
use crate::scene::text::{counted, rounded};
use crate::scene::{
    Fill, Guess, Key, Motion, Names, Objection, Panel, Pen, Role, Scene, Sentence, Shape, Value,
    Variable, centroid, clip_left_of, listed_up_to, sentence,
};
use crate::sequence::Sequence;
use std::fmt::Display;

/// "left of", "right of" or "on".
pub fn side_of(turn: Turn) -> &'static str {
    match turn {
        Turn::Left => "left of",
        Turn::Right => "right of",
        Turn::Straight => "on",
    }
}

/// A scene being built, with shorthands that take points by their [`Id`].
pub struct SceneBuilder<'a> {
    points: &'a [Point],
    bounds: Bounds,
    pub(super) scene: Scene,
    /// A guess to object to, after the place of its question.
    pub(super) wrong_guess: Option<(usize, Guess)>,
    pub(super) objection: Option<Objection>,
}

impl<'a> SceneBuilder<'a> {
    /// The motion of the finished hull. A chain that has it in the step before becomes the hull.
    pub const RESULT: Motion = Motion::of("result");
    /// Longer rings are outlined but not shaded.
    const MOST_SHADED_CORNERS: usize = 4000;

    pub(super) fn new(points: &'a [Point], bounds: Bounds) -> Self {
        Self { points, bounds, scene: Scene::default(), wrong_guess: None, objection: None }
    }

    pub fn at(&self, id: Id) -> Point {
        self.points[id.index()]
    }

    /// The bounding box of all the points.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The cross product (b - a) × (c - a), rounded for a sentence.
    pub fn cross(&self, a: Id, b: Id, c: Id) -> String {
        rounded(exact_cross(self.at(a), self.at(b), self.at(a), self.at(c)))
    }

    pub fn say(&mut self, sentence: impl Display) {
        self.scene.sentence = Sentence::of(sentence);
    }

    /// Adds another sentence to what has been said.
    pub fn say_more(&mut self, sentence: impl Display) {
        self.scene.sentence.push(format_args!(" {sentence}"));
    }

    /// Once a sign has been wrong, what the method concludes need not be true of the points.
    pub(super) fn cast_doubt(&mut self) {
        self.say(sentence!("If the rounded signs are believed: {}", self.scene.sentence));
    }

    /// Gives one of the listing's variables its value, in place of any given before.
    pub fn variable(&mut self, name: &'static str, value: impl Into<Value>) {
        self.scene.variables.retain(|variable| variable.name != name);
        self.scene.variables.push(Variable { name, value: value.into() });
    }

    pub fn add(&mut self, shape: Shape) {
        self.scene.add([shape]);
    }

    /// Gives a `motion` to the shapes that `draw` adds. In the next step, a shape that has the same
    /// motion and is drawn in the same order is the same thing, and travels from here.
    pub fn moving(&mut self, motion: Motion, draw: impl FnOnce(&mut Self)) {
        let before = self.scene.drawn.len();
        draw(self);
        for (part, drawn) in self.scene.drawn[before..].iter_mut().enumerate() {
            drawn.motion = Some(motion.part(part));
        }
    }

    /// Like [`SceneBuilder::moving`], for a thing that passes some `places` within this step. It
    /// ends at the last. `draw` must add the same kinds of shape, in the same order, for each.
    pub fn moving_through<Place>(
        &mut self,
        motion: Motion,
        places: impl IntoIterator<Item = Place>,
        mut draw: impl FnMut(&mut Self, Place),
    ) {
        /// The eye could not follow more, so a longer way is shown by some of its places.
        const MOST_PLACES: usize = 8;
        let (before, places) = (self.scene.drawn.len(), Vec::from_iter(places));
        let (count, gap) = (places.len(), places.len().div_ceil(MOST_PLACES));
        let is_kept = |&(k, _): &(usize, Place)| k % gap == 0 || k + 1 == count;
        for (_, place) in places.into_iter().enumerate().filter(is_kept) {
            let earlier = self.scene.drawn.split_off(before);
            self.moving(motion, |s| draw(s, place));
            for (now, then) in self.scene.drawn[before..].iter_mut().zip(earlier) {
                now.via = then.via.into_iter().chain([then.shape]).collect();
            }
        }
    }

    /// What `draw` adds sets the question of this step, so it appears before anything travels.
    pub fn first(&mut self, draw: impl FnOnce(&mut Self)) {
        self.moving(Motion::SETUP, draw);
    }

    pub fn panel(&mut self, panel: Panel) {
        self.scene.panels.push(panel);
    }

    /// Says that what has been drawn numbers the plane, so that no other axes are added.
    pub fn with_own_axes(&mut self) {
        self.scene.has_own_axes = true;
    }

    /// Explains a backdrop, which the running method's legend knows nothing of.
    pub fn key(&mut self, key: Key) {
        self.scene.legend.push(key);
    }

    pub fn counter(&mut self, name: &'static str, value: impl Display) {
        self.scene.counters.push((name, Sentence::of(value)));
    }

    /// Takes away one of the counters that every run has, for a run that cannot know it.
    pub fn without_counter(&mut self, name: &str) {
        self.scene.counters.retain(|counter| counter.0 != name);
    }

    /// Draws a point large, with its name.
    pub fn marker(&mut self, id: Id, role: Role) {
        self.add(Shape::Marker { id, role });
    }

    /// Marks the point that this step is about.
    pub fn focus(&mut self, id: Id) {
        self.marker(id, Role::Focus);
    }

    /// Crosses out the points that this step removed, or the first of them if they are many.
    pub fn cross_out(&mut self, ids: impl IntoIterator<Item = Id>) {
        ids.into_iter().take(60).for_each(|id| self.marker(id, Role::Removed));
    }

    /// Writes the algorithm's name for a point beside it.
    pub fn tag(&mut self, id: Id, text: impl Display, role: Role) {
        self.add(Shape::Tag { id, text: Sentence::of(text), role });
    }

    /// Writes in the middle of a convex area.
    pub fn caption(&mut self, area: &[Point], text: impl Display, role: Role) {
        if let Some(at) = centroid(area) {
            self.add(Shape::Caption { at, text: Sentence::of(text), role, room: None });
        }
    }

    /// An open path through points.
    pub fn chain(&mut self, ids: &Sequence<Id>, role: Role, pen: Pen) {
        self.add(Shape::Chain { ids: ids.clone(), closed: false, role, pen });
    }

    /// A closed path through points.
    pub fn ring(&mut self, ids: &Sequence<Id>, role: Role, pen: Pen) {
        self.add(Shape::Chain { ids: ids.clone(), closed: true, role, pen });
    }

    /// A short open path through points.
    pub fn path(&mut self, ids: impl IntoIterator<Item = Id>, role: Role, pen: Pen) {
        self.chain(&ids.into_iter().collect(), role, pen);
    }

    /// A closed path through any positions.
    pub fn outline(&mut self, corners: &[Point], role: Role, pen: Pen) {
        self.add(Shape::Path { through: corners.to_vec(), closed: true, role, pen });
    }

    pub fn arrow(&mut self, from: Id, to: Id, role: Role) {
        self.add(Shape::Arrow { from: self.at(from), to: self.at(to), role });
    }

    /// The endless line through two points.
    pub fn line(&mut self, from: Id, to: Id, role: Role) {
        self.add(Shape::Line { from: self.at(from), to: self.at(to), only_beyond: false, role });
    }

    /// The edge from `from` to `to`, extended past `to`.
    pub fn ray(&mut self, from: Id, to: Id, role: Role) {
        self.add(Shape::Line { from: self.at(from), to: self.at(to), only_beyond: true, role });
    }

    /// The vertical or horizontal line through a point.
    pub fn rule(&mut self, through: Id, is_vertical: bool, role: Role) {
        let [from, to] = self.axis_through(through, is_vertical);
        self.add(Shape::Line { from, to, only_beyond: false, role });
    }

    /// The directed line that runs upwards, or to the right, through a point.
    pub fn axis_through(&self, through: Id, is_vertical: bool) -> [Point; 2] {
        let from = self.at(through);
        let shifted = |v: f64| v + self.bounds.width() + self.bounds.height() + v.abs();
        match is_vertical {
            true => [from, Point { y: shifted(from.y), ..from }],
            false => [from, Point { x: shifted(from.x), ..from }],
        }
    }

    /// Shades a convex area.
    pub fn area(&mut self, corners: &[Point], role: Role, fill: Fill) {
        self.add(Shape::Area { pieces: vec![corners.to_vec()], role, fill });
    }

    /// Shades everything that is left of all the directed lines `sides`, as far as can be seen.
    pub fn region(&mut self, sides: &[[Id; 2]], role: Role, fill: Fill) {
        let sides = sides.iter().map(|side| side.map(|id| self.at(id))).collect();
        self.add(Shape::Region { sides, role, fill });
    }

    /// Shades the convex polygon on some points.
    pub fn shade(&mut self, ids: impl IntoIterator<Item = Id>, role: Role, fill: Fill) {
        let corners = ids.into_iter().take(Self::MOST_SHADED_CORNERS).map(|id| self.at(id));
        let corners: Vec<Point> = corners.collect();
        if corners.len() < Self::MOST_SHADED_CORNERS {
            self.area(&corners, role, fill);
        }
    }

    /// The part of `within`, a convex area, that is left of all the directed `lines`.
    pub fn left_of(&self, within: &[Point], lines: &[[Id; 2]]) -> Vec<Point> {
        let lines: Vec<_> = lines.iter().map(|line| line.map(|id| self.at(id))).collect();
        clip_left_of(within, &lines)
    }

    /// Ends the run: shows `ring`, which runs as the method's result does, with a sentence that
    /// starts with `how`.
    pub fn finish(&mut self, how: impl Display, ring: impl IntoIterator<Item = Id>) {
        let mut ring: Vec<Id> = ring.into_iter().collect();
        start_at_smallest(&mut ring, self.points);
        self.shade(ring.iter().copied(), Role::Hull, Fill::Faint);
        self.moving(Self::RESULT, |s| {
            s.ring(&ring.iter().copied().collect(), Role::Hull, Pen::Heavy)
        });
        self.say(match ring.len() {
            0 => sentence!("There are no points, so the hull is empty."),
            n => {
                let names = listed_up_to(Names::default().room_for(&ring), &ring);
                sentence!("{how}. The result has {}: {names}.", counted(n, "vertex"))
            }
        });
        self.scene.hull = Some(ring);
    }
}
