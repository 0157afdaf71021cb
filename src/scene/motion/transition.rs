//! What travels between two scenes, how long that takes, and the picture at each instant.

use super::morph::{self, Outline};
use super::{CellMove, Instant, cells, labels};
use crate::scene::drawing::{Frame, MOST_GLYPHS, complete, points_in_view, text_over};
use crate::scene::emphasis::Emphasis;
use crate::scene::{ChainCache, Drawn, Ink, Look, Motion, Scene, Shape, Viewport, draw};
use std::borrow::Cow;

// Times are in seconds.
const LEAVING: f32 = 0.15;
const ARRIVING: f32 = 0.2;
/// A journey with one leg, each further leg, and the longest journey.
const FIRST_LEG: f32 = 0.7;
const FURTHER_LEG: f32 = 0.35;
const LONGEST_JOURNEY: f32 = 2.1;
/// A routine test takes this share of the time.
const ROUTINE: f32 = 0.45;
/// A scene with more shapes than this changes at once.
const MOST_SHAPES: usize = 1500;

/// The way from one scene to a later one of the same run.
pub struct Transition<'a> {
    from: &'a Scene,
    to: &'a Scene,
    /// For each shape of the later scene, what it does.
    changes: Vec<Change<'a>>,
    /// The shapes that only the earlier scene has.
    leaving: Vec<&'a Drawn>,
    cells: Vec<CellMove>,
    /// Each stage in which something travels, in order, with its time.
    stages: Vec<(u8, f32)>,
}

enum Change<'a> {
    /// It is in the earlier scene too, as this.
    Stays(&'a Drawn),
    Appears,
    /// It goes along a route of two or more outlines. It may start as a shape of the earlier scene.
    Travels {
        start: Option<&'a Drawn>,
        route: Vec<Outline>,
        motion: Motion,
    },
}

impl<'a> Transition<'a> {
    /// `None` if the scenes have different points, or are too large to move.
    pub fn new(from: &'a Scene, to: &'a Scene) -> Option<Self> {
        let is_small =
            |scene: &Scene| scene.points.len() <= MOST_GLYPHS && scene.drawn.len() <= MOST_SHAPES;
        if !is_small(from) || !is_small(to) || from.points != to.points {
            return None;
        }
        let mut leaving = Vec::from_iter(&from.drawn);
        // Where shapes of one scene have the same key, the one in front is the one that travels.
        let mut journeys =
            Vec::from_iter(to.drawn.iter().rev().map(|drawn| journey(drawn, &mut leaving, to)));
        journeys.reverse();
        let or_still = |(journey, drawn): (Option<Change<'a>>, &Drawn)| {
            journey.unwrap_or_else(|| {
                match leaving.iter().position(|old| old.shape == drawn.shape) {
                    Some(same) => Change::Stays(leaving.remove(same)),
                    None => Change::Appears,
                }
            })
        };
        let changes = Vec::from_iter(journeys.into_iter().zip(&to.drawn).map(or_still));
        let cells = cells::moves(from, to);
        let stages = stages(&changes, !cells.is_empty());
        Some(Self { from, to, changes, leaving, cells, stages })
    }

    /// The earlier scene and the later one.
    pub fn scenes(&self) -> [&'a Scene; 2] {
        [self.from, self.to]
    }

    /// Whether a shape travels on the canvas. Otherwise things only fade there.
    #[cfg(test)]
    pub fn has_travel(&self) -> bool {
        self.changes.iter().any(|change| matches!(change, Change::Travels { .. }))
    }

    /// The cells of the panels that travel. They have come [`Instant::travelled`] of their way.
    pub fn cells(&self) -> &[CellMove] {
        &self.cells
    }

    fn travel_time(&self) -> f32 {
        self.stages.iter().map(|stage| stage.1).sum()
    }

    /// How long it takes at the usual speed.
    pub fn seconds(&self) -> f32 {
        (LEAVING + self.travel_time() + ARRIVING) * if self.to.is_routine { ROUTINE } else { 1.0 }
    }

    /// Whether the later step's sentence is the verdict of a test, and so must wait until all is at
    /// rest. Any other sentence says what is moving, and comes at once.
    pub fn ends_in_a_verdict(&self) -> bool {
        self.to.test.is_some()
    }

    /// The time since the travel began, when a `share` of the whole has passed.
    fn clock(&self, share: f32) -> f32 {
        share * (LEAVING + self.travel_time() + ARRIVING) - LEAVING
    }

    /// How far it has come when a `share` of its time has passed.
    pub fn instant(&self, share: f32) -> Instant {
        let (clock, travel) = (self.clock(share), self.travel_time());
        Instant {
            left: (1.0 + clock / LEAVING).clamp(0.0, 1.0),
            travelled: if travel > 0.0 { eased(clock / travel) } else { eased(share) },
            arrived: if share < 1.0 { ((clock - travel) / ARRIVING).clamp(0.0, 1.0) } else { 1.0 },
        }
    }

    /// The picture when a `share` of the time has passed. At 0 and at 1 it is exactly a scene's own.
    pub fn ink(&self, share: f32, view: &Viewport, look: Look) -> Vec<Ink> {
        let (from, to) = (self.from, self.to);
        if share <= 0.0 || share >= 1.0 {
            return draw(if share <= 0.0 { from } else { to }, view, look);
        }
        let (now, emphasis) = (self.instant(share), [from, to].map(Emphasis::of));
        let dots = |id| {
            let [old, new] = [from.mark(id), to.mark(id)];
            let [before, after] = [emphasis[0].of_point(id, old), emphasis[1].of_point(id, new)];
            match old == new {
                true => [Some((new, mix(before, after, now.arrived))), None],
                false => {
                    [Some((old, before * (1.0 - now.arrived))), Some((new, after * now.arrived))]
                }
            }
        };
        let in_view = points_in_view(to, view);
        let geometry = |scene, shapes, in_view: &[_]| {
            Frame { scene, shapes, dots: &dots }.geometry(
                view,
                look,
                in_view,
                &mut ChainCache::default(),
            )
        };
        // Labels keep clear of the lines of a scene at rest. They need nothing else of its picture.
        let [old_text, new_text] =
            [(from, &emphasis[0]), (to, &emphasis[1])].map(|(scene, emphasis)| {
                let shapes = scene
                    .drawn
                    .iter()
                    .map(|drawn| (Cow::Borrowed(&drawn.shape), emphasis.of_shape(drawn)));
                let marked =
                    Vec::from_iter(in_view.iter().copied().filter(|_| in_view.len() <= 100));
                text_over(&geometry(scene, shapes.collect(), &marked), scene, view, look, &in_view)
            });
        let text = labels::between([from, to], [&old_text, &new_text], now);
        complete(geometry(to, self.shapes(share, &emphasis), &in_view), text, to, view, look)
    }

    /// Every shape at one instant, with its strength.
    fn shapes(&self, share: f32, [before, after]: &[Emphasis; 2]) -> Vec<(Cow<'a, Shape>, f32)> {
        let now = self.instant(share);
        let fading = |&old: &&'a Drawn| {
            // A structure waits for what replaces it, so that the picture never has a hole.
            let gone = if old.is_structure { now.arrived } else { now.left };
            (Cow::Borrowed(&old.shape), before.of_shape(old) * (1.0 - gone))
        };
        let mut shapes = Vec::from_iter(self.leaving.iter().map(fading));
        for (change, new) in self.changes.iter().zip(&self.to.drawn) {
            let (at_rest, strength) = (Cow::Borrowed(&new.shape), after.of_shape(new));
            match change {
                Change::Stays(old) => {
                    shapes.push((at_rest, mix(before.of_shape(old), strength, now.arrived)))
                }
                Change::Appears => {
                    let is_early = new.motion.is_some_and(|motion| motion.sets_the_stage);
                    shapes
                        .push((at_rest, strength * if is_early { now.left } else { now.arrived }));
                }
                Change::Travels { start, route, motion } => {
                    let (begun, outline) = self.along(route, *motion, share);
                    // What travels is bright. It keeps its old colour until it is at rest.
                    let moving =
                        start.map_or(begun, |old| mix(before.of_shape(old), 1.0, now.left));
                    let model =
                        start.map_or(new.via.first().unwrap_or(&new.shape), |old| &old.shape);
                    let [old, new] =
                        [model, &new.shape].map(|model| morph::reshaped(model, outline.clone()));
                    if old == new {
                        shapes.push((Cow::Owned(new), mix(moving, strength, now.arrived)));
                    } else {
                        shapes.push((Cow::Owned(old), moving * (1.0 - now.arrived)));
                        shapes.push((Cow::Owned(new), strength * now.arrived));
                    }
                }
            }
        }
        shapes.retain(|(_, strength)| *strength > 0.0);
        shapes
    }

    /// How far a traveller has faded in, and where it is on its `route`.
    fn along(&self, route: &[Outline], motion: Motion, share: f32) -> (f32, Outline) {
        let earlier = self.stages.iter().filter(|stage| stage.0 < motion.stage);
        let clock = self.clock(share) - earlier.map(|stage| stage.1).sum::<f32>();
        let own = self.stages.iter().find(|stage| stage.0 == motion.stage);
        let legs = route.len() - 1;
        let walked = (clock / own.map_or(FIRST_LEG, |stage| stage.1)).clamp(0.0, 1.0) * legs as f32;
        let leg = (walked as usize).min(legs - 1);
        let t = eased(walked - leg as f32).into();
        let begun = (1.0 + clock / LEAVING).clamp(0.0, 1.0);
        (begun, morph::between(&route[leg], &route[leg + 1], t, motion.slides))
    }
}

/// The journey of a shape, if it has one. Takes the shape that it starts as out of `earlier`.
fn journey<'a>(drawn: &Drawn, earlier: &mut Vec<&'a Drawn>, scene: &Scene) -> Option<Change<'a>> {
    let (motion, end) = (drawn.motion?, morph::outline(&drawn.shape, &scene.points)?);
    let outline =
        |shape| morph::outline(shape, &scene.points).filter(|each| each.len() == end.len());
    let is_itself = |old: &&Drawn| old.motion.is_some_and(|own| own.is_same_thing(motion));
    let start =
        earlier.iter().copied().rfind(|old| is_itself(old) && outline(&old.shape).is_some());
    let places = start.map(|old| &old.shape).into_iter().chain(&drawn.via).chain([&drawn.shape]);
    let mut route = Vec::from_iter(places.filter_map(outline));
    route.dedup();
    // A shape that is where it was has no way to go, even if it came there by one.
    if route.len() < 2 || start.is_some_and(|old| old == drawn) {
        return None;
    }
    earlier.retain(|old| start.is_none() || !is_itself(old));
    Some(Change::Travels { start, route, motion })
}

/// Each stage that has a journey, with the time of its longest. Cells travel during all of them.
fn stages(changes: &[Change], has_cells: bool) -> Vec<(u8, f32)> {
    let journeys = changes.iter().filter_map(|change| match change {
        Change::Travels { route, motion, .. } => Some((motion.stage, route.len() - 1)),
        _ => None,
    });
    let mut journeys = Vec::from_iter(journeys);
    journeys.extend((has_cells && journeys.is_empty()).then_some((0, 1)));
    journeys.sort_by_key(|&(stage, legs)| (stage, std::cmp::Reverse(legs)));
    journeys.dedup_by_key(|journey| journey.0);
    let time = |legs: usize| (FIRST_LEG + FURTHER_LEG * (legs - 1) as f32).min(LONGEST_JOURNEY);
    journeys.into_iter().map(|(stage, legs)| (stage, time(legs))).collect()
}

fn mix(from: f32, to: f32, t: f32) -> f32 {
    from + (to - from) * t
}

/// Starts and ends gently.
fn eased(t: f32) -> f32 {
    let t = t.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}
