//! The ordered hull's data structures, and how they are drawn.

use super::events::{CORNERS, Event};
use crate::algorithms::common::clockwise::{show_hull, show_order};
use crate::geometry::{Id, Point, Turn};
use crate::scene::text::grouped;
use crate::scene::{Fill, Key, Panel, Pen, Pseudocode, Role, Row, Sentence, Shape, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, Replay, SceneBuilder, WorksheetTable};

#[derive(Clone, Default)]
pub struct State {
    /// P, which is empty for a point set.
    pub polygon: List,
    /// M1..M8.
    pub extremes: Option<[Id; 8]>,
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
    table_row: Option<usize>,
    shifted: usize,
    pub peak: usize,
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

    fn draw_corners(&self, m: [Id; 8], s: &mut SceneBuilder) {
        s.outline(&s.bounds().corners(), Role::Guide, Pen::Hair);
        for corner in 0..4 {
            let role = Role::group(corner.into());
            if self.corner.is_none() && self.finished.is_empty() {
                s.area(&self.triangle(corner, s), role, Fill::Faint);
                s.path(self.chord(corner), role, Pen::Thin);
            } else {
                s.path(self.chord(corner), Role::Guide, Pen::Hair);
            }
        }
        let named = match self.corner.map(usize::from) {
            Some(corner) => 2 * corner..2 * corner + 2,
            None if self.finished.is_empty() => 0..8,
            None => 0..0,
        };
        for k in named {
            let end = if self.corner.is_some() { ["A = ", "B = "][k % 2] } else { "" };
            s.tag(m[k], sentence!("{end}M{}", k + 1), Role::Hull);
        }
        self.finished.iter().for_each(|chain| s.chain(chain, Role::Hull, Pen::Bold));
    }

    fn draw_active_polyline(&self, corner: u8, s: &mut SceneBuilder) {
        const MOST_SHADED: usize = 500;
        const MOST_NAMED: usize = 9;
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
        for k in (if r <= MOST_NAMED { 1 } else { r })..=r {
            s.tag(self.chain[k - 1], sentence!("H{k}"), Role::Chain);
        }
    }

    fn draw_panels(&self, s: &mut SceneBuilder) {
        let r = self.chain.len();
        let chain = Panel::strip("Working chain H", &self.chain, Role::Chain);
        s.panel((r.saturating_sub(40)..r).fold(chain, |p, k| p.tagged(k, sentence!("H{}", k + 1))));
        let role = Role::group(self.corner.unwrap_or(0).into());
        let candidates = Panel::strip("This corner's candidates", &self.candidates, role);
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
        Key::area(Role::Candidate, Fill::Strong, "AR wedge"),
        Key::area(Role::Second, Fill::Strong, "IAR wedge"),
        Key::dot(Role::GroupA, "candidate of corner IV"),
        Key::dot(Role::GroupB, "of III"),
        Key::dot(Role::GroupC, "of II"),
        Key::dot(Role::GroupD, "of I"),
    ];

    const WORKSHEET: WorksheetTable = super::exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Oriented { ref ring, .. } => self.polygon = ring.clone(),
            Event::Extremes { ref m } => self.extremes = Some(**m),
            Event::Corner { corner, ref candidates } => {
                (self.corner, self.candidates, self.taken) = (Some(corner), candidates.clone(), 0);
                self.chain = [self.chord(corner)[0]].into_iter().collect();
                self.peak = self.peak.max(1);
            }
            Event::Taken { .. } => {
                (self.taken, self.is_placed, self.table_row) = (self.taken + 1, false, None);
            }
            Event::Lookup { s1, s2, .. } => {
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
            Event::Candidate { v, corner } => marks.set(v, Role::group(corner.into())),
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
        if let Some(m) = self.extremes {
            self.draw_corners(m, s);
        }
        if let Some(corner) = self.corner {
            self.draw_active_polyline(corner, s);
        }
        self.draw_panels(s);
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        self.tell(event, s);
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
                    "H and then B are the vertices of the hull of A = {a}, B = {b} and the \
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
