//! The pictures and sentences of Melkman's algorithm.

use super::events::{End, Event};
use super::exercises::{self, Move, Position};
use crate::algorithms::common::cell;
use crate::geometry::{Id, Turn};
use crate::scene::{Fill, Key, Panel, Pen, Pseudocode, Role, Sentence, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, Replay, SceneBuilder, WorksheetTable, side_of};

#[derive(Clone, Default)]
pub struct State {
    ring: List,
    may_cross: bool,
    /// The vertices that have been dealt with, once there is a triangle.
    path: Sequence<Id>,
    deque: Sequence<Id>,
    /// The extremes of a polygon with no area.
    ends: Option<[Id; 2]>,
    is_done: bool,
    /// The top edge and the bottom edge, as they were before the latest move.
    edges_before: [[Id; 2]; 2],
    /// What the latest vertex has popped from the top, and from the bottom.
    popped: [Sequence<Id>; 2],
    is_popping: bool,
}

impl State {
    fn edge(&self, end: End) -> [Id; 2] {
        let from = if end == End::Top { self.deque.len() - 2 } else { 0 };
        [self.deque[from], self.deque[from + 1]]
    }

    /// Keeps what a question on the move, and its row of the worksheet, will need.
    fn note_move(&mut self, pop: Option<(End, Id)>) {
        self.edges_before = [End::Top, End::Bottom].map(|end| self.edge(end));
        if !std::mem::replace(&mut self.is_popping, pop.is_some()) {
            self.popped = Default::default();
        }
        if let Some((end, gone)) = pop {
            self.popped[end as usize].push(gone);
        }
    }

    fn ask_for_move(&self, q: Id, made: Move, s: &mut SceneBuilder) {
        let pops: usize = self.popped.iter().map(Sequence::len).sum();
        let has_popped = pops > usize::from(self.is_popping);
        Position { q, edges: self.edges_before, has_popped }.ask(made, s);
    }

    /// The newest vertex is in the deque twice, so one pop need not take it off the hull.
    fn is_at_an_end(&self, id: Id) -> bool {
        [self.deque.get(0), self.deque.last()].contains(&Some(id))
    }

    fn result(&self) -> impl Iterator<Item = Id> {
        self.deque.iter().chain(self.ends.into_iter().flatten())
    }

    fn tell_end_test(&self, q: Id, end: End, turn: Turn, popping: bool, s: &mut SceneBuilder) {
        let [from, to] = self.edge(end);
        let (last, end) = (if end == End::Top { to } else { from }, end.name());
        s.turn_test(from, to, q, turn);
        let verdict = match (popping, turn) {
            (true, Turn::Left) => sentence!("the turn at {last} is convex, and it stays"),
            (true, _) => sentence!("{last} must be popped"),
            (false, Turn::Right) => sentence!("it is outside D"),
            (false, _) => sentence!("it is not outside that edge"),
        };
        let side = side_of(turn);
        s.say(sentence!("{q} is {side} {from}→{to}, the line of the {end} edge, so {verdict}."));
    }

    fn tell_pop(&self, q: Id, end: End, gone: Id, s: &mut SceneBuilder) {
        let (new_end, [from, to]) = match (end, self.edge(end)) {
            (End::Top, [_, top]) => (top, [top, gone]),
            (End::Bottom, [bottom, _]) => (bottom, [gone, bottom]),
        };
        s.path([from, to], Role::Removed, Pen::Dotted);
        s.path([new_end, q], Role::Focus, Pen::Dashed);
        s.focus(q);
        let (role, rest) = match self.is_at_an_end(gone) {
            true => (Role::Chain, " It is still at the other end."),
            false => (Role::Removed, ""),
        };
        s.marker(gone, role);
        let end = end.name();
        s.say(sentence!(
            "{gone} is popped from the {end}, since {q} is not left of {from}→{to}.{rest}"
        ));
    }

    /// The invariant before there is a triangle.
    fn show_straight_path(&self, event: &Event, s: &mut SceneBuilder) {
        let Some(first) = self.ring.get(0) else { return s.say(NO_BOUNDARY) };
        let last = match *event {
            Event::Started { .. } => first,
            Event::StartTest { b, .. } => b,
            _ => self.ring[self.ring.len() - 1],
        };
        if last == first {
            s.marker(first, Role::Invariant);
            s.say(sentence!("The path so far is just {first}, which is its own hull."));
        } else {
            s.line(first, self.ring[1], Role::Invariant);
            s.say(sentence!("The path as far as {last} lies on one line."));
        }
    }
}

const NO_BOUNDARY: &str = "There is no boundary to walk.";

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Guide, Pen::Thin, "polygon"),
        Key::line(Role::Chain, Pen::Bold, "D, the deque"),
    ];

    const WORKSHEET: WorksheetTable = exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Popped { end, gone, .. } => self.note_move(Some((end, gone))),
            Event::Skipped { .. } | Event::Pushed { .. } => self.note_move(None),
            _ => {}
        }
        match *event {
            Event::Started { ref ring, published } => {
                (self.ring, self.may_cross) = (ring.clone(), published)
            }
            Event::Flat { ends } => self.ends = Some(ends),
            Event::Seeded { a, b, c } => {
                self.path = self.ring.iter().take_while(|&id| id != c).chain([c]).collect();
                self.deque = [c, a, b, c].into_iter().collect();
            }
            Event::Skipped { q } => self.path.push(q),
            Event::Popped { end: End::Top, .. } => _ = self.deque.pop(),
            Event::Popped { end: End::Bottom, .. } => _ = self.deque.remove(0),
            Event::Pushed { q } => {
                self.path.push(q);
                self.deque.insert(0, q);
                self.deque.push(q);
            }
            Event::Done { .. } => self.is_done = true,
            Event::StartTest { .. } | Event::EndTest { .. } => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Started { ref ring, .. } => marks.keep_only(ring.iter(), Role::Plain),
            Event::Seeded { a, b, c } => {
                let passed = self.path.iter().filter(|id| ![a, b, c].contains(id));
                marks.set_all(passed, Role::Discarded);
                marks.set_all([a, b, c], Role::Chain);
            }
            // A polygon that crosses itself can come back to a vertex of the deque.
            Event::Skipped { q } if marks.get(q) != Role::Chain => marks.set(q, Role::Discarded),
            Event::Popped { gone, .. } if !self.is_at_an_end(gone) => {
                marks.set(gone, Role::Discarded)
            }
            Event::Pushed { q } => marks.set(q, Role::Chain),
            Event::Done { .. } => marks.keep_only(self.result(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        s.ring(&self.ring, Role::Guide, Pen::Thin);
        s.chain(&self.deque, Role::Chain, Pen::Bold);
        let deque = Panel::strip("D, the deque", &self.deque, Role::Chain);
        s.panel(deque.tagged(0, "bottom").tagged(self.deque.len().checked_sub(1), "top"));
        if let (Some(bottom), Some(top)) = (self.deque.get(0), self.deque.last())
            && !self.is_done
        {
            s.tag(top, "top", Role::Chain);
            s.tag(bottom, "bottom", Role::Chain);
        }
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Started { ref ring, .. } if ring.len() < 2 => s.say(NO_BOUNDARY),
            Event::Started { ref ring, published } => {
                s.arrow(ring[0], ring[1], Role::Probe);
                s.focus(ring[0]);
                let aim = match published {
                    true => "trusting that it does not cross itself",
                    false => "keeping the hull of the path so far",
                };
                s.say(sentence!(
                    "Melkman's algorithm walks the polygon once, from {}, {aim}.",
                    ring[0]
                ));
            }
            Event::StartTest { a, b, c, .. } if s.at(a) == s.at(b) => {
                s.focus(c);
                s.say(sentence!(
                    "{b} is back at the place of {a}, so they make no triangle with {c}."
                ));
            }
            Event::StartTest { a, b, c, turn } => {
                s.turn_test(a, b, c, turn);
                let verdict = match turn {
                    Turn::Straight => "there is no triangle yet",
                    _ => "the three make a first triangle",
                };
                s.say(sentence!("{c} is {} {a}→{b}, so {verdict}.", side_of(turn)));
            }
            Event::Flat { ends: [least, greatest] } => {
                s.focus(least);
                s.focus(greatest);
                s.say(match least == greatest {
                    true => sentence!("There is only one place, that of {least}."),
                    false => sentence!(
                        "The polygon lies on one line, so only its ends {least} and {greatest} \
                         count."
                    ),
                });
            }
            Event::Seeded { a, b, c } => {
                exercises::ask_for_direction([a, b, c], s);
                s.shade([a, b, c], Role::Chain, Fill::Tint);
                s.focus(c);
                s.say(sentence!(
                    "D starts as {c}, {a}, {b}, {c}: counter-clockwise, with the newest vertex at \
                     both ends."
                ));
            }
            Event::EndTest { q, end, turn, popping } => {
                self.tell_end_test(q, end, turn, popping, s)
            }
            Event::Skipped { q } => {
                self.ask_for_move(q, Move::Finish, s);
                s.marker(q, Role::Removed);
                s.say(sentence!(
                    "{q} is right of neither end edge. A path that does not cross itself has no \
                     other way out of D, so {q} is skipped."
                ));
            }
            Event::Popped { q, end, gone } => {
                self.ask_for_move(q, Move::Pop(end), s);
                self.tell_pop(q, end, gone, s)
            }
            Event::Pushed { q } => {
                self.ask_for_move(q, Move::Finish, s);
                s.shade(self.deque.iter().skip(1), Role::Chain, Fill::Faint);
                s.path([self.edge(End::Top)[0], q, self.deque[1]], Role::Focus, Pen::Heavy);
                s.focus(q);
                s.say(sentence!("{q} is added at both ends, so D is a convex polygon again."));
            }
            Event::Done { .. } => s.finish("The walk is over", self.result()),
        }
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        s.variable("V", &*self.ring);
        s.variable("D", &self.deque);
        match *event {
            Event::StartTest { a, b, c, .. } | Event::Seeded { a, b, c } => {
                s.variable("a", a);
                s.variable("b", b);
                s.variable("c", c);
            }
            Event::Flat { ends: [least, greatest] } => {
                s.variable("least", least);
                s.variable("greatest", greatest);
            }
            Event::EndTest { q, .. } | Event::Popped { q, .. } | Event::Pushed { q } => {
                s.variable("q", q)
            }
            _ => {}
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let (q, deque) = match *event {
            Event::Seeded { c: q, .. } | Event::Pushed { q } => (q, cell(self.deque.iter())),
            Event::Skipped { q } => (q, sentence!("skipped")),
            _ => return Vec::new(),
        };
        let [top, bottom] = self.popped.each_ref().map(|popped| cell(popped.iter()));
        vec![vec![Sentence::of(q), top, bottom, deque]]
    }

    fn invariant(&self, event: &Event, s: &mut SceneBuilder) {
        let Some(last) = self.path.last() else { return self.show_straight_path(event, s) };
        s.shade(self.deque.iter(), Role::Invariant, Fill::Tint);
        s.chain(&self.path, Role::Invariant, Pen::Heavy);
        let proviso = if self.may_cross { "If the path has not crossed itself, " } else { "" };
        let sentence = match *event {
            Event::Popped { q, .. } | Event::EndTest { q, popping: true, .. } => {
                s.path([last, q], Role::Invariant, Pen::Heavy);
                sentence!("{proviso}D and {q} together have the hull of the path as far as {q}.")
            }
            _ => sentence!(
                "{proviso}D is the hull of the path as far as {last}, with its newest vertex, {}, \
                 at both ends.",
                self.deque[0]
            ),
        };
        s.say(sentence);
    }
}
