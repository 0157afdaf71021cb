//! The data structures of McCallum–Avis, and how they are drawn.
//!
//! The paper calls a half's ends p1 and pn. Here p1 is the first input point, so they are "start"
//! and "end".

use super::events::{Event, Region, Stack};
use crate::algorithms::common::clockwise::{show_hull, show_order};
use crate::geometry::Id;
use crate::scene::{
    Fill, Key, Motion, Panel, Pen, Phrase, Pseudocode, Role, Sentence, Value, sentence,
};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable};

pub const STACK_A: Phrase = Phrase::variable("A").called("stack A");
pub const STACK_T: Phrase = Phrase::variable("T").called("stack T");

impl Stack {
    pub fn name(self) -> Phrase {
        if self == Self::A { STACK_A } else { STACK_T }
    }
}

#[derive(Clone, Default)]
pub struct State {
    polygon: List,
    /// The half being walked; empty between halves.
    pub path: List,
    /// The vertices of the path that have been reached, from its end.
    walked: Sequence<Id>,
    pub a: Sequence<Id>,
    pub t: Sequence<Id>,
    /// ia, ja and jt after the latest push. The regions keep to them while the stacks make room.
    pub tops: Option<[Id; 3]>,
    /// That of the latest vertex of this half to be given one.
    pub region: Option<Region>,
    /// The vertex that is about to be pushed.
    joining: Option<Id>,
    /// Whether the stacks have begun to make room for it.
    has_gap: bool,
    /// Whether they had to, for the latest vertex that was pushed.
    pub had_gap: bool,
    /// The hulls of the finished halves, each from its start to its end.
    pub halves: Vec<Sequence<Id>>,
}

impl State {
    /// The start and the end of the latest half.
    pub fn baseline(&self) -> [Id; 2] {
        [self.t.get(0), self.a.get(0)].map(Option::unwrap_or_default)
    }

    pub fn stack(&self, stack: Stack) -> &Sequence<Id> {
        if stack == Stack::A { &self.a } else { &self.t }
    }

    /// Up A, and then down T.
    pub fn hull_so_far(&self) -> impl Iterator<Item = Id> {
        self.a.iter().chain(self.t.iter().rev())
    }

    /// The finished halves, one after the other.
    pub fn ring(&self) -> impl DoubleEndedIterator<Item = Id> {
        self.halves.iter().flat_map(Sequence::iter)
    }

    /// The directed edge that a test against the top of a stack uses.
    pub fn top_edge(&self, stack: Stack) -> [Id; 2] {
        let edge = match stack {
            Stack::A => [self.a.below_top(1), self.a.last()],
            Stack::T => [self.t.last(), self.t.below_top(1)],
        };
        edge.map(Option::unwrap_or_default)
    }

    /// ia→ja or ja→jt.
    pub fn edge_at_ja(&self, side: Stack) -> [Id; 2] {
        match side {
            Stack::A => self.top_edge(Stack::A),
            Stack::T => [self.a.last(), self.t.last()].map(Option::unwrap_or_default),
        }
    }

    /// Whether the tops of the stacks are the listing's ia, ja and jt.
    fn has_ja(&self) -> bool {
        self.a.len() >= 2 && !self.has_gap && !self.path.is_empty()
    }

    /// The motion of something that belongs to the latest half.
    pub fn motion(&self, name: &'static str) -> Motion {
        Motion::of(name).number(self.halves.len())
    }

    fn push(&mut self, q: Id) {
        let [ia, jt] = self.edge_at_ja(Stack::T);
        self.a.push(q);
        self.tops = Some([ia, q, jt]);
    }

    fn draw_half(&self, s: &mut SceneBuilder) {
        s.chain(&self.path, Role::Plain, Pen::Thin);
        s.moving(self.motion("walk").at_stage(1), |s| {
            s.chain(&self.walked, Role::Guide, Pen::Heavy)
        });
        s.path(self.baseline(), Role::Guide, Pen::Dotted);
        // A push comes before the walk goes on, but any other change follows the walk.
        let stage = if self.has_gap || self.region.is_none() { 2 } else { 0 };
        s.moving(self.motion("stacks").at_stage(stage), |s| {
            s.chain(&self.a, Role::Chain, Pen::Heavy);
            s.chain(&self.t, Role::Second, Pen::Heavy);
        });
        if self.has_ja() {
            s.moving(self.motion("closing edge"), |s| {
                s.path(self.edge_at_ja(Stack::T), Role::Chain, Pen::Thin)
            });
        }
    }

    /// Gives u or v its value, for the vertex `q`.
    fn give_sign(&self, side: Stack, q: Id, s: &mut SceneBuilder) {
        let [from, to] = self.edge_at_ja(side);
        let [name, from_name, to_name] =
            if side == Stack::A { ["u", "ia", "ja"] } else { ["v", "ja", "jt"] };
        s.variable(name, Value::lighting(s.cross(from, to, q), [from, to, q]));
        s.variable(from_name, from);
        s.variable(to_name, to);
    }
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Chain, Pen::Heavy, "stack A"),
        Key::line(Role::Second, Pen::Heavy, "stack T"),
        Key::line(Role::Guide, Pen::Heavy, "path walked"),
        Key::area(Role::GroupA, Fill::Tint, "R1"),
        Key::area(Role::GroupB, Fill::Tint, "R2"),
        Key::area(Role::GroupC, Fill::Tint, "R3"),
        Key::area(Role::GroupD, Fill::Tint, "R4"),
        Key::area(Role::Waiting, Fill::Hatch, "R5, out of reach"),
    ];

    const WORKSHEET: WorksheetTable = super::exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Oriented { ref ring, .. } => self.polygon = ring.clone(),
            Event::Half { ref path, .. } => {
                self.path = path.clone();
                self.t = path.get(0).into_iter().collect();
                self.a = path.last().into_iter().collect();
                self.walked = self.a.clone();
                (self.tops, self.region) = (None, None);
            }
            Event::Skipped { q } => self.walked.push(q),
            Event::Classified { q, region, .. } => {
                self.walked.push(q);
                self.region = Some(region);
                self.joining = Some(q).filter(|_| region != Region::R1);
            }
            Event::Seeded { q } => {
                self.walked.push(q);
                self.push(q);
            }
            Event::Pushed { q } => {
                self.push(q);
                (self.joining, self.had_gap, self.has_gap) = (None, self.has_gap, false);
            }
            Event::MovedToT { ja, .. } => {
                self.a.pop();
                self.t.push(ja);
                self.has_gap = true;
            }
            Event::DiscardedJa { .. } | Event::Popped { stack: Stack::A, .. } => {
                self.a.pop();
                self.has_gap = true;
            }
            Event::Popped { stack: Stack::T, .. } => {
                self.t.pop();
                self.has_gap = true;
            }
            Event::HalfDone {} => {
                self.halves.push(self.t.iter().chain(self.a.iter().rev()).collect());
                self.path = List::default();
            }
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Half { .. } => marks.set_all([self.t[0], self.a[0]], Role::Hull),
            Event::Seeded { q } | Event::Pushed { q } => marks.set(q, Role::Chain),
            Event::MovedToT { ja, .. } => marks.set(ja, Role::Second),
            Event::Skipped { q: gone }
            | Event::Rejected { q: gone }
            | Event::DiscardedJa { ja: gone, .. }
            | Event::Popped { top: gone, .. } => marks.set(gone, Role::Discarded),
            Event::HalfDone {} => marks.set_all(self.a.iter(), Role::Hull),
            Event::Done {} => marks.keep_only(self.ring(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        s.ring(&self.polygon, Role::Guide, Pen::Thin);
        self.halves.iter().for_each(|half| s.chain(half, Role::Hull, Pen::Bold));
        if !self.path.is_empty() {
            self.draw_half(s);
        }
        s.panel(Panel::stack("Stack A (accept)", &self.a, Role::Chain).known_as(STACK_A));
        s.panel(Panel::stack("Stack T (temporary)", &self.t, Role::Second).known_as(STACK_T));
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
        s.variable("P", &*self.polygon);
        s.variable("A", &self.a);
        s.variable("T", &self.t);
        s.variable("start", self.t.get(0));
        s.variable("end", self.a.get(0));
        match *event {
            Event::Cut { left, right } => {
                s.variable("L", left);
                s.variable("R", right);
            }
            Event::BaselineTest { q, .. }
            | Event::Skipped { q }
            | Event::Seeded { q }
            | Event::Rejected { q }
            | Event::Pushed { q } => s.variable("q", q),
            Event::RegionTest { q, side, .. } => {
                s.variable("q", q);
                self.give_sign(side, q, s);
            }
            Event::Classified { q, region, .. } => {
                self.give_sign(Stack::A, q, s);
                self.give_sign(Stack::T, q, s);
                s.variable("region", sentence!("{region:?}"));
            }
            Event::DiscardedJa { ja, .. } | Event::MovedToT { ja, .. } => s.variable("ja", ja),
            Event::BacktrackTest { q, stack, .. } => {
                let [from, to] = self.top_edge(stack);
                s.variable("q", q);
                s.variable("edge", Value::lighting(sentence!("{from}→{to}"), [from, to]));
            }
            Event::Popped { stack, top, .. } => {
                let points = self.stack(stack).clone();
                s.variable("tip", top);
                s.variable("stack", Value { points, ..sentence!("{stack:?}").into() });
            }
            Event::HalfDone {} | Event::Done {} => {
                s.variable("ring", &Sequence::from_iter(self.ring()))
            }
            Event::Oriented { .. } | Event::Half { .. } => {}
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let (q, region) = match (event, self.region) {
            (Event::Skipped { q }, _) => (q, sentence!("skipped")),
            (Event::Seeded { q }, _) => (q, sentence!("first")),
            (Event::Rejected { q } | Event::Pushed { q }, Some(region)) => {
                (q, sentence!("{region:?}"))
            }
            _ => return Vec::new(),
        };
        let [start, end] = self.baseline();
        let [a, t] = [&self.a, &self.t].map(|stack| Sentence::join(stack.iter(), " "));
        vec![vec![sentence!("{start}→{end}"), Sentence::of(q), region, a, t]]
    }

    fn invariant(&self, _: &Event, s: &mut SceneBuilder) {
        if self.polygon.is_empty() {
            return s.say("There are no points, so the hull is empty.");
        }
        if self.path.is_empty() && self.halves.is_empty() {
            return show_order(&self.polygon, s);
        }
        if self.path.is_empty() {
            self.halves.iter().for_each(|half| show_hull(half, s));
            return s.say(
                "Each finished half is the hull of its ends and of all the vertices left of its \
                 baseline.",
            );
        }
        s.chain(&self.a, Role::Invariant, Pen::Bold);
        s.chain(&self.t, Role::Invariant, Pen::Bold);
        let held = match self.joining {
            Some(q) => {
                s.marker(q, Role::Invariant);
                sentence!("Every vertex of the hull so far is in a stack, but for {q}.")
            }
            None => {
                s.shade(self.hull_so_far(), Role::Invariant, Fill::Tint);
                s.path(self.baseline(), Role::Invariant, Pen::Bold);
                s.path(self.edge_at_ja(Stack::T), Role::Invariant, Pen::Bold);
                sentence!(
                    "Up A and then down T, the stacks are the hull of start, end and the walked \
                 vertices left of the baseline."
                )
            }
        };
        let doomed = match self.t.len() {
            1 => "",
            _ => " Nothing above start in T is a vertex of the final hull.",
        };
        s.say(sentence!("{held}{doomed}"));
    }
}
