//! What a step is about, and so what is bright, what recedes, and which colour a word has.

use super::{Body, Drawn, Role, Scene, Shape, Subject, Tone};
use crate::geometry::Id;
use std::collections::BTreeSet;

/// How strongly a line or a point is drawn when the step is about something else.
const RECEDED: f32 = 0.55;
/// An area is pale already.
const RECEDED_AREA: f32 = 0.75;

/// The things in one scene that its sentence speaks of or its step marks.
pub(super) struct Emphasis {
    points: BTreeSet<Id>,
    roles: BTreeSet<Role>,
    /// Whether there is nothing to single out, as before the first step and after the last.
    is_even: bool,
}

impl Emphasis {
    pub fn of(scene: &Scene) -> Self {
        let marked = scene.markers().map(|(id, _)| id);
        let points = BTreeSet::from_iter(scene.sentence.points().chain(marked));
        let things = scene.sentence.subjects().filter(|each| !matches!(each, Subject::Point(_)));
        let roles = BTreeSet::from_iter(things.filter_map(|thing| scene.role_of(thing)));
        let has_own_shapes = scene.drawn.iter().any(|drawn| !drawn.is_structure);
        let has_subject = has_own_shapes || !points.is_empty() || !roles.is_empty();
        Self { points, roles, is_even: !has_subject || scene.hull.is_some() }
    }

    /// The strength, up to 1, of a point that has this `role`.
    pub fn of_point(&self, id: Id, role: Role) -> f32 {
        // A point that is ruled out is faint already.
        let is_bright =
            self.points.contains(&id) || self.roles.contains(&role) || role < Role::Plain;
        if self.is_even || is_bright { 1.0 } else { RECEDED }
    }

    /// The strength, up to 1, of a shape.
    pub fn of_shape(&self, Drawn { shape, is_structure, .. }: &Drawn) -> f32 {
        match shape {
            _ if self.is_even || !is_structure || self.roles.contains(&shape.role()) => 1.0,
            Shape::Area { .. } | Shape::Region { .. } => RECEDED_AREA,
            _ => RECEDED,
        }
    }
}

impl Scene {
    /// The points that are drawn large. The last marker of a point is the one that counts.
    pub fn markers(&self) -> impl DoubleEndedIterator<Item = (Id, Role)> {
        self.shapes().filter_map(|shape| match *shape {
            Shape::Marker { id, role } => Some((id, role)),
            _ => None,
        })
    }

    /// The role in which `subject` is drawn, if it is drawn.
    pub fn role_of(&self, subject: Subject) -> Option<Role> {
        match subject {
            Subject::Point(id) => {
                let marker = self.markers().rfind(|marker| marker.0 == id);
                Some(marker.map_or(self.mark(id), |marker| marker.1))
            }
            Subject::Shape(role) => Some(role),
            Subject::Variable(_) => self.panels.iter().find_map(|panel| match panel.body {
                Body::Points { role, .. } if panel.subject == Some(subject) => Some(role),
                _ => None,
            }),
        }
    }

    /// The colour of the words that refer to `subject`. Grey things leave their words plain.
    pub fn tone_of(&self, subject: Option<Subject>) -> Tone {
        let role = subject.and_then(|subject| self.role_of(subject));
        role.filter(|&role| role > Role::Plain).map_or(Tone::Text, Tone::Words)
    }
}
