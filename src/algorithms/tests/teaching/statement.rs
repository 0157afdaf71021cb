//! What a claim is checked with: the slots of its sentence, the screen, and exact geometry that
//! shares nothing with the algorithms.

use crate::algorithms::testing::cross;
use crate::geometry::{Id, Point};
use crate::scene::{Body, Role, Scene, text::NUMBER_WORDS};
use crate::trace::{Player, Stride, Trace};
use serde_json::Value;
use std::collections::BTreeMap;

pub type Slots = BTreeMap<&'static str, String>;

/// A sentence, at the step that says it.
pub struct Statement<'a> {
    pub scene: &'a Scene,
    pub trace: &'a Trace,
    pub step: usize,
    slots: &'a Slots,
    guess: Option<String>,
}

impl<'a> Statement<'a> {
    pub fn new(
        player: &'a Player,
        scene: &'a Scene,
        slots: &'a Slots,
        guess: Option<String>,
    ) -> Self {
        Self { scene, trace: player.trace(), step: player.step(), slots, guess }
    }

    pub fn text(&self, slot: &str) -> &str {
        &self.slots[slot]
    }

    pub fn number(&self, slot: &str) -> i64 {
        let spelled =
            NUMBER_WORDS.iter().position(|word| word.eq_ignore_ascii_case(self.text(slot)));
        let in_figures = || self.text(slot).replace(',', "").replace('−', "-").parse().unwrap();
        spelled.map_or_else(in_figures, |number| number as i64)
    }

    pub fn id(&self, slot: &str) -> Id {
        names_in(self.text(slot))[0]
    }

    /// Where the point in a slot is.
    pub fn at(&self, slot: &str) -> Point {
        self.point(self.id(slot))
    }

    /// Where the points in a slot are. A long list names only its first few.
    pub fn list(&self, slot: &str) -> Vec<Point> {
        self.points_of(names_in(self.text(slot)))
    }

    /// How many points a list stands for, named or not.
    pub fn length(&self, slot: &str) -> usize {
        let more = self.text(slot).strip_suffix(" more").and_then(|text| text.rsplit(' ').next());
        self.list(slot).len() + more.map_or(0, |more| more.parse().unwrap())
    }

    pub fn point(&self, id: Id) -> Point {
        self.scene.points[id.index()]
    }

    pub fn points_of(&self, ids: impl IntoIterator<Item = Id>) -> Vec<Point> {
        ids.into_iter().map(|id| self.point(id)).collect()
    }

    /// The whole input.
    pub fn all(&self) -> &[Point] {
        &self.scene.points
    }

    /// The points that are drawn in a role which `suits`.
    pub fn drawn_as(&self, suits: impl Fn(Role) -> bool) -> Vec<Point> {
        self.points_of((0..self.all().len()).map(Id::new).filter(|&id| suits(self.scene.mark(id))))
    }

    /// The points in the stack or strip whose title starts with `title`, from the bottom.
    pub fn panel(&self, title: &str) -> Vec<Point> {
        match &self.scene.panels.iter().find(|panel| panel.title.starts_with(title)).unwrap().body {
            Body::Points { ids, .. } => self.points_of(ids.iter()),
            Body::Rows { .. } => panic!("{title} is a table"),
        }
    }

    /// The fields of this step's event.
    pub fn event(&self) -> Value {
        self.trace.fields(self.step)
    }

    /// The fields of the events of one kind, up to and including this step.
    pub fn so_far(&self, kind: &str) -> Vec<Value> {
        let steps = (1..=self.step).filter(|&step| self.trace.kind(step) == Some(kind));
        steps.map(|step| self.trace.fields(step)).collect()
    }

    /// The fields of the events of one kind since the guided stride's last stop, this one included.
    pub fn in_stretch(&self, kind: &str) -> Vec<Value> {
        let steps = self.trace.before(self.step, Stride::Guided) + 1..=self.step;
        let steps = steps.filter(|&step| self.trace.kind(step) == Some(kind));
        steps.map(|step| self.trace.fields(step)).collect()
    }

    /// The points in a field of an event, which may be one, a list or none.
    pub fn field(&self, value: &Value) -> Vec<Point> {
        match value {
            Value::Array(items) => items.iter().flat_map(|item| self.field(item)).collect(),
            Value::Null => Vec::new(),
            number => vec![self.all()[number.as_u64().unwrap() as usize - 1]],
        }
    }

    /// The sign of the turn through the points in three slots.
    pub fn turn(&self, a: &str, b: &str, c: &str) -> i32 {
        side(self.at(a), self.at(b), self.at(c))
    }

    /// Whether point `c` is on the side of `a`→`b` that slot `word` names.
    pub fn is_on_side(&self, c: &str, word: &str, a: &str, b: &str) -> bool {
        self.text(word) == ["right of", "on", "left of"][(self.turn(a, b, c) + 1) as usize]
    }

    /// Whether the point in a slot is a vertex of the true hull.
    pub fn is_vertex(&self, slot: &str) -> bool {
        hull(self.all()).contains(&self.at(slot))
    }

    /// The choice that is being tried as the answer to a question.
    pub fn chosen(&self) -> String {
        self.guess.clone().unwrap()
    }

    /// The point that is being tried as the answer to a question.
    pub fn clicked(&self) -> Point {
        self.point(names_in(&self.chosen())[0])
    }
}

/// The points that a text names, in its order.
pub fn names_in(text: &str) -> Vec<Id> {
    let words = text.split(|c: char| !c.is_alphanumeric());
    let numbers = words.filter_map(|word| word.strip_prefix('p')?.parse::<usize>().ok());
    numbers.map(|number| Id::new(number - 1)).collect()
}

/// 1 if `c` is left of `a`→`b`, −1 if it is right, and 0 if it is on the line.
pub fn side(a: Point, b: Point, c: Point) -> i32 {
    cross(a, b, a, c)
}

/// Exact for whole coordinates.
pub fn squared_distance(a: Point, b: Point) -> f64 {
    (a.x - b.x).powi(2) + (a.y - b.y).powi(2)
}

/// Its ends included.
pub fn is_on_segment(a: Point, b: Point, p: Point) -> bool {
    side(a, b, p) == 0 && a.min(b) <= p && p <= a.max(b)
}

/// The hull by its definition, counter-clockwise from the smallest point.
pub fn hull(points: &[Point]) -> Vec<Point> {
    let is_edge =
        |a, b| a != b && points.iter().all(|&p| side(a, b, p) > 0 || is_on_segment(a, b, p));
    let start = points.iter().copied().min();
    let next = |&a: &Point| points.iter().copied().find(|&b| is_edge(a, b) && Some(b) != start);
    std::iter::successors(start, next).collect()
}

/// Where a point is, with respect to the hull of some points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Inside,
    OnBoundary,
    Outside,
}

/// Where `p` is with respect to the hull of `points`, which may have no area.
pub fn place(p: Point, points: &[Point]) -> Place {
    let ring = hull(points);
    let edges = || (0..ring.len()).map(|k| (ring[k], ring[(k + 1) % ring.len()]));
    if edges().any(|(a, b)| is_on_segment(a, b, p)) {
        Place::OnBoundary
    } else if ring.len() > 2 && edges().all(|(a, b)| side(a, b, p) > 0) {
        Place::Inside
    } else {
        Place::Outside
    }
}

/// Whether two rings have the same points in the same order, from any start.
pub fn is_same_ring(one: &[Point], other: &[Point]) -> bool {
    (0..=one.len()).any(|k| [&one[k..], &one[..k]].concat() == other)
}
