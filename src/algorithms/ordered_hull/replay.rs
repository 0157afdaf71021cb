//! The ordered hull's data structures, and how they are drawn.

use super::events::{CORNERS, Event};
use crate::algorithms::common::clockwise::{show_hull, show_order};
use crate::geometry::{Id, Point, Turn};
use crate::scene::text::grouped;
use crate::scene::{
    Fill, Key, Motion, Panel, Pen, Phrase, Pseudocode, Role, Row, Sentence, Shape, sentence,
};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable};

/// The colour of the slabs, and of the words that name them.
pub const SLAB: Role = Role::GroupB;

/// The role of the corners of the box, and of their candidates.
pub const CORNER: Role = Role::GroupA;

pub const THE_CHAIN: Phrase = Phrase::variable("H").called("the chain");
pub const ACTIVE_POLYLINE: Phrase = THE_CHAIN.called("Active-Polyline");
pub const ACTIVE_REGION: Phrase = Phrase::shape("Active-Region", Role::Region);

#[derive(Clone, Default)]
pub struct State {
    /// P, which is empty for a point set.
    pub polygon: List,
    /// M1..M8.
    pub extremes: Option<[Id; 8]>,
    /// Whether the corners are being given their candidates.
    is_collecting: bool,
    /// How far a polygon's boundary has been walked from the start of each chord.
    walks: [Sequence<Id>; 4],
    /// The corner being built.
    pub corner: Option<u8>,
    pub candidates: List,
    taken: usize,
    /// Whether the latest one taken has been dealt with.
    is_placed: bool,
    /// H1..Hr.
    pub chain: Sequence<Id>,
    /// What the latest splice deleted.
    pub deleted: Sequence<Id>,
    /// The chains of the finished corners, from A to B.
    pub finished: Vec<Sequence<Id>>,
    /// Whether a candidate has been rejected untested, as published.
    pub has_skipped_a_test: bool,
    /// The slab of V, once V is known to be outside its edge.
    pub slab: Option<u32>,
    table_row: Option<usize>,
    shifted: usize,
    peak: usize,
}

/// The rows of Table 1: a sign of S1 with the m that it gives, and a sign of S2 with its `next`.
const BEFORE: [[&str; 2]; 3] = [["< 0", "j"], ["= 0", "j − 1"], ["> 0", "FIND_SAR"]];
const AFTER: [[&str; 2]; 3] = [["< 0", "j + 1"], ["= 0", "j + 2"], ["> 0", "FIND_ISAR"]];

impl State {
    /// A corner's chord A→B.
    pub fn chord(&self, corner: u8) -> [Id; 2] {
        let m = self.extremes.unwrap_or_default();
        [m[usize::from(corner) * 2], m[usize::from(corner) * 2 + 1]]
    }

    pub fn has_length(&self, corner: u8) -> bool {
        let [a, b] = self.chord(corner);
        a != b
    }

    pub fn is_extreme(&self, v: Id) -> bool {
        self.extremes.is_some_and(|m| m.contains(&v))
    }

    /// Edge `k` of the Active-Polyline.
    pub fn edge(&self, k: u32) -> [Id; 2] {
        [self.h(k), self.h(k + 1)]
    }

    /// Vertex `k` of the Active-Polyline: Hk, or B after Hr.
    pub fn h(&self, k: u32) -> Id {
        self.chain.get(k as usize - 1).unwrap_or(self.chord(self.corner.unwrap_or(0))[1])
    }

    /// The candidate in hand.
    pub fn v(&self) -> Option<Id> {
        self.candidates.get(self.taken.checked_sub(1)?)
    }

    /// The length of H.
    pub fn r(&self) -> u32 {
        self.chain.len() as u32
    }

    /// The finished chains, one after another.
    pub fn ring(&self) -> impl DoubleEndedIterator<Item = Id> {
        self.finished.iter().flat_map(Sequence::iter)
    }

    /// The corner of the bounding box, then the ends of its chord.
    pub fn triangle(&self, corner: u8, s: &SceneBuilder) -> [Point; 3] {
        let [a, b] = self.chord(corner).map(|id| s.at(id));
        let (x, y) = if corner.is_multiple_of(2) { (a.x, b.y) } else { (b.x, a.y) };
        [Point { x, y }, a, b]
    }

    /// Makes `motion` part of the search for the candidate in hand. It waits for edges to be extended.
    pub fn search_motion(&self, motion: Motion) -> Motion {
        motion.number(self.v().map_or(0, Id::index)).at_stage(1).shown_first()
    }

    /// Shows the part of the chain that a search has left, between each pair of `places` in turn.
    pub fn show_searched_edges(
        &self,
        motion: Motion,
        places: impl IntoIterator<Item = [u32; 2]>,
        role: Role,
        s: &mut SceneBuilder,
    ) {
        const MOST_CORNERS: u32 = 200;
        s.moving_through(self.search_motion(motion), places, |s, [low, high]| {
            let corners = (low..high).step_by(((high - low) / MOST_CORNERS + 1) as usize);
            s.path(corners.chain([high]).map(|k| self.h(k)), role, Pen::Heavy);
        });
    }

    /// Draws the four corners with their chords.
    pub fn draw_corners(&self, s: &mut SceneBuilder) {
        for corner in 0..4 {
            s.area(&self.triangle(corner, s), CORNER, Fill::Faint);
            s.path(self.chord(corner), CORNER, Pen::Thin);
        }
    }

    fn walk_to(&mut self, v: Id, corner: u8) {
        let (a, walk) = (self.chord(corner)[0], &mut self.walks[usize::from(corner)]);
        if walk.is_empty() {
            walk.push(a);
        }
        walk.push(v);
    }

    fn draw_active_polyline(&self, corner: u8, s: &mut SceneBuilder) {
        const MOST_SHADED: usize = 500;

        let r = self.chain.len();
        if r <= MOST_SHADED {
            // The region is a fan: the box's corner sees every edge of the polyline.
            let [apex, ..] = self.triangle(corner, s);
            let piece = |k: u32| vec![apex, s.at(self.h(k)), s.at(self.h(k + 1))];
            let pieces = (1..=r as u32).map(piece).collect();
            s.add(Shape::Area { pieces, role: Role::Region, fill: Fill::Tint });
        }
        s.chain(&self.chain, Role::Chain, Pen::Bold);
        s.path([self.h(r as u32), self.chord(corner)[1]], Role::Chain, Pen::Dashed);
    }

    fn draw_panels(&self, s: &mut SceneBuilder) {
        let r = self.chain.len();
        let chain = Panel::strip("Working chain H", &self.chain, Role::Chain).known_as(THE_CHAIN);
        s.panel((r.saturating_sub(40)..r).fold(chain, |p, k| p.tagged(k, sentence!("H{}", k + 1))));

        let candidates = Panel::strip("This corner's candidates", &self.candidates, CORNER);
        let tag = if self.is_placed { "done" } else { "V" };
        s.panel(candidates.tagged(self.taken.checked_sub(1), tag));
        s.panel(
            Panel::rows(
                "Table 1 (case 5)",
                &["S1", "S2", "m", "next"],
                &(0..9).collect(),
                self.table_row,
                |&row: &usize| {
                    let ([s1, before], [s2, after]) = (BEFORE[row / 3], AFTER[row % 3]);
                    Row::of([s1, s2, before, after])
                },
            )
            .for_reference(),
        );
        s.counter("entries shifted", grouped(self.shifted));
        s.counter("longest H", grouped(self.peak));
    }
}

impl Replay for State {
    type Event = Event;

    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;

    const LEGEND: &'static [Key] = &[
        Key::line(Role::Chain, Pen::Bold, "Active-Polyline"),
        Key::area(Role::Region, Fill::Tint, "Active-Region"),
        Key::area(SLAB, Fill::Tint, "slab"),
        Key::area(Role::Candidate, Fill::Strong, "wedge"),
        Key::area(Role::Second, Fill::Strong, "inverse wedge"),
        Key::dot(CORNER, "candidate"),
    ];

    const WORKSHEET: WorksheetTable = super::exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Oriented { ref ring, .. } => self.polygon = ring.clone(),
            Event::Extremes { ref m } => self.extremes = Some(**m),
            Event::Collecting {} => self.is_collecting = true,
            Event::Candidate { v, corner } | Event::NoCandidate { v, corner: Some(corner), .. }
                if !self.polygon.is_empty() =>
            {
                self.walk_to(v, corner)
            }
            Event::Corner { corner, ref candidates } => {
                self.is_collecting = false;
                (self.corner, self.candidates, self.taken) = (Some(corner), candidates.clone(), 0);
                self.chain = [self.chord(corner)[0]].into_iter().collect();
                self.peak = self.peak.max(1);
            }
            Event::Taken { .. } => {
                (self.taken, self.is_placed, self.table_row) = (self.taken + 1, false, None);
                self.slab = None;
            }
            Event::Lookup { j, s1, s2, .. } => {
                self.slab = Some(j);
                self.table_row = Some(s1.unwrap_or(Turn::Right) as usize * 3 + s2 as usize);
            }
            Event::Spliced { v, m, next, .. } => {
                let hidden = m as usize..next as usize - 1;
                self.deleted = hidden.clone().map(|k| self.chain[k]).collect();
                if hidden.len() != 1 {
                    self.shifted += self.chain.len() - hidden.end;
                }
                self.chain.splice(hidden, v);
                self.is_placed = true;
                self.peak = self.peak.max(self.chain.len());
            }
            Event::Rejected { .. } => self.is_placed = true,
            Event::RejectedUntested { .. } => {
                (self.is_placed, self.has_skipped_a_test) = (true, true)
            }
            Event::CornerEnds {} => {
                let mut chain = self.chain.clone();
                chain.push(self.h(chain.len() as u32 + 1));
                self.finished.push(chain);
                (self.corner, self.table_row, self.taken) = (None, None, 0);
                (self.chain, self.candidates) = Default::default();
            }
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Extremes { ref m } => marks.set_all(**m, Role::Hull),
            Event::Candidate { v, .. } => marks.set(v, CORNER),
            // A polygon's vertices between two corners are never looked at.
            Event::Corner { corner: 0, .. } => {
                for v in self.polygon.iter() {
                    if marks.get(v) == Role::Plain {
                        marks.set(v, Role::Discarded);
                    }
                }
            }
            Event::NoCandidate { v, .. } if marks.get(v) == Role::Hull => {}
            Event::NoCandidate { v, .. }
            | Event::Rejected { v, .. }
            | Event::RejectedUntested { v } => {
                marks.set(v, Role::Discarded);
            }
            Event::Spliced { v, .. } => {
                marks.set_all(self.deleted.iter(), Role::Discarded);
                marks.set(v, Role::Chain);
            }
            Event::CornerEnds {} => {
                marks
                    .set_all(self.finished.last().into_iter().flat_map(Sequence::iter), Role::Hull);
            }
            Event::Done {} => marks.keep_only(self.ring(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        s.ring(&self.polygon, Role::Guide, Pen::Thin);
        if self.extremes.is_some() {
            s.outline(&s.bounds().corners(), Role::Guide, Pen::Hair);
        }
        if self.is_collecting {
            self.draw_corners(s);
            for (corner, walk) in self.walks.iter().enumerate() {
                s.moving(Motion::of("walk").number(corner), |s| {
                    s.chain(walk, Role::Plain, Pen::Bold)
                });
            }
        } else if self.corner.is_some() || !self.finished.is_empty() {
            (0..4).for_each(|corner| s.path(self.chord(corner), Role::Guide, Pen::Hair));
        }
        self.finished.iter().for_each(|chain| s.chain(chain, Role::Hull, Pen::Bold));
        if let Some(corner) = self.corner {
            self.draw_active_polyline(corner, s);
        }
        self.draw_panels(s);
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        self.tell(event, s);
    }

    fn pace(&self, event: &Event) -> Pace {
        self.pace_of(event)
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        self.tell_stop(stretch, s);
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        self.give_values(event, s);
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let (v, case, wedge) = match *event {
            Event::Spliced { v, m, case, .. } => (v, case, sentence!("AR(H{m})")),
            Event::Rejected { v, case, .. } => (v, case, sentence!("rejected")),
            Event::RejectedUntested { v } => (v, 5, sentence!("rejected")),
            _ => return Vec::new(),
        };
        let corner = self.corner.unwrap_or(0);
        let (name, [a, b]) = (CORNERS[usize::from(corner)], self.chord(corner));
        let chord = sentence!("{}, {a}→{b}", name.trim_start_matches("corner "));
        let chain = Sentence::join(self.chain.iter(), " ");
        vec![vec![chord, Sentence::of(v), Sentence::of(case), wedge, chain]]
    }

    fn invariant(&self, event: &Event, s: &mut SceneBuilder) {
        let exception = match self.has_skipped_a_test {
            true => ", but for any rejected untested",
            false => "",
        };
        match (self.extremes, self.corner) {
            (None, _) if matches!(event, Event::Oriented { .. }) => show_order(&self.polygon, s),
            (None, _) => s.say("There are no points, so the hull is empty."),
            (Some(m), None) if self.finished.is_empty() => {
                show_hull(&m.into_iter().collect(), s);
                s.say("The extreme points are vertices, and their own hull holds no other vertex.");
            }
            (_, Some(corner)) => {
                let (mut polyline, [a, b]) = (self.chain.clone(), self.chord(corner));
                polyline.push(b);
                show_hull(&polyline, s);
                s.say(sentence!(
                    "H and then B are the vertices of the hull of {a}, {b} and the \
                     candidates placed so far{exception}."
                ));
            }
            (_, None) => {
                self.finished.iter().for_each(|chain| show_hull(chain, s));
                s.say(sentence!(
                    "Each finished chain is the hull of its chord and its candidates{exception}."
                ));
            }
        }
    }
}
