//! The polygon that Eddy, Kirkpatrick–Seidel and Bhattacharya–Sen grow outwards into the hull.

use super::growing::grow_segment;
use crate::geometry::Id;
use crate::scene::{Fill, Key, Motion, Pen, Phrase, Role, Sentence, Term, sentence};
use crate::sequence::Sequence;
use crate::trace::{Marks, SceneBuilder};
use std::fmt::Display;

pub const EXTREMES: Term =
    ["A / F", "the leftmost point (the lowest, in a tie) and the rightmost (the highest)."];
pub const H: Term = [
    "H",
    "the ends of the finished edges, clockwise. It starts after A, and in the end reaches A.",
];
pub const POLYGON: Term =
    ["polygon so far", "all the vertices that have been found, joined in clockwise order."];

pub const THE_POLYGON: Phrase = Phrase::shape("the polygon", Role::Chain);
pub const POLYGON_KEY: Key = Key::line(Role::Chain, Pen::Thin, "polygon so far");

/// The polygon changes only when a line has found where it goes.
pub const PULLING_STAGE: u8 = 1;

/// The vertices found so far, and how far round them the edges are final.
#[derive(Clone, Default)]
pub struct PolygonSoFar {
    /// Clockwise from A.
    pub corners: Sequence<Id>,
    /// The finished edges, as a path from A.
    finished: Sequence<Id>,
    /// Whether the run is over, so that the polygon is the result.
    pub is_done: bool,
}

impl PolygonSoFar {
    pub fn new([a, f]: [Id; 2]) -> Self {
        let corners = [a].into_iter().chain((a != f).then_some(f)).collect();
        Self { corners, finished: [a].into_iter().collect(), is_done: false }
    }

    /// Makes every edge final up to the corner `vertex`.
    pub fn finish_up_to(&mut self, vertex: Id) {
        while self.finished.last() != Some(vertex) {
            self.finished.push(self.corners[self.finished.len() % self.corners.len()]);
        }
    }

    /// Puts a new corner just after the finished edges.
    pub fn insert(&mut self, vertex: Id) {
        self.corners.insert(self.finished.len(), vertex);
    }

    /// The listing's H, now or at the end of the run.
    pub fn h(&self) -> Sequence<Id> {
        let mut h = if self.is_done { self.corners.clone() } else { self.finished.clone() };
        if !h.is_empty() {
            let a = h.remove(0);
            if self.is_done {
                h.push(a);
            }
        }
        h
    }

    pub fn draw(&self, s: &mut SceneBuilder) {
        let motion = |name| Motion::of(name).at_stage(PULLING_STAGE);
        if !self.is_done && !self.corners.is_empty() {
            s.moving(motion("inside"), |s| s.shade(self.corners.iter(), Role::Chain, Fill::Faint));
        }
        s.moving(motion("polygon"), |s| s.ring(&self.corners, Role::Chain, Pen::Thin));
        s.moving(motion("finished"), |s| s.chain(&self.finished, Role::Hull, Pen::Bold));
    }

    pub fn mark_result(&self, marks: &mut Marks) {
        marks.keep_only(self.corners.iter(), Role::Hull);
    }

    pub fn finish(&self, how: impl Display, s: &mut SceneBuilder) {
        s.finish(how, self.corners.iter().rev());
    }

    /// Draws the polygon as the invariant, and says that its corners are vertices, then `more`.
    pub fn tell_invariant(&self, more: impl Display, s: &mut SceneBuilder) {
        self.shade(s);
        s.say(match self.corners.is_empty() {
            true => sentence!("No vertex has been found."),
            false => {
                sentence!("Every corner of the polygon so far is a vertex of the hull. {more}")
            }
        });
    }

    pub fn shade(&self, s: &mut SceneBuilder) {
        s.shade(self.corners.iter(), Role::Invariant, Fill::Tint);
        s.ring(&self.corners, Role::Invariant, Pen::Heavy);
    }
}

/// Shows the first two vertices, and returns the sentence for them.
pub fn show_ends([a, f]: [Id; 2], s: &mut SceneBuilder) -> Sentence {
    s.focus(a);
    if a == f {
        return sentence!("Every point coincides with {a}, so it is the only vertex.");
    }
    grow_segment(Motion::of("first side"), [a, f], Role::Chain, Pen::Bold, s);
    s.focus(f);
    sentence!(
        "{a} is the leftmost point and {f} is the rightmost (y breaks a tie), so both are vertices \
         of the hull."
    )
}
