//! The pictures and sentences of Melkman's algorithm.

use super::events::{End, Event};
use super::exercises::{self, Move, Position};
use crate::algorithms::common::cell;
use crate::algorithms::common::scan_replay::show_popped;
use crate::geometry::{self, Id, Turn};
use crate::scene::text::agreeing;
use crate::scene::{
    Fill, Key, Motion, Panel, Pen, Phrase, Pseudocode, Role, Sentence, listed, sentence,
};
use crate::sequence::Sequence;
use crate::trace::{
    List, Marks, Pace, Replay, SceneBuilder, Stretch, Telling, WorksheetTable, side_of,
};

const THE_DEQUE: Phrase = Phrase::variable("D").called("the deque");
const THE_HULL: Phrase = Phrase::shape("the hull so far", Role::Chain);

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
    /// The vertex that has popped some, until it is added.
    popping: Option<Id>,
}

impl State {
    fn edge(&self, end: End) -> [Id; 2] {
        let from = if end == End::Top { self.deque.len() - 2 } else { 0 };
        [self.deque[from], self.deque[from + 1]]
    }

    /// Keeps what a question on the move, and its row of the worksheet, will need.
    fn note_move(&mut self, q: Id, pop: Option<(End, Id)>) {
        self.edges_before = [End::Top, End::Bottom].map(|end| self.edge(end));
        if std::mem::replace(&mut self.popping, pop.map(|_| q)).is_none() {
            self.popped = Default::default();
        }
        if let Some((end, gone)) = pop {
            self.popped[end as usize].push(gone);
        }
    }

    fn ask_for_move(&self, q: Id, made: Move, s: &mut SceneBuilder) {
        let pops: usize = self.popped.iter().map(Sequence::len).sum();
        let has_popped = pops > usize::from(self.popping.is_some());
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
            (false, Turn::Right) => sentence!("it is outside {THE_HULL}"),
            (false, _) => sentence!("it is not outside that edge"),
        };
        let side = side_of(turn);
        s.say(sentence!("{q} is {side} {from}→{to}, the line of the {end} edge, so {verdict}."));
    }

    /// `explains` adds why the edge has to go.
    fn tell_pop(&self, q: Id, end: End, gone: Id, explains: bool, s: &mut SceneBuilder) {
        let (new_end, [from, to]) = match (end, self.edge(end)) {
            (End::Top, [_, top]) => (top, [top, gone]),
            (End::Bottom, [bottom, _]) => (bottom, [gone, bottom]),
        };
        s.first(|s| s.arrow(from, to, Role::Removed));
        show_popped([new_end, gone, q], s);
        let string = Motion::of("string").number(gone.index());
        s.moving_through(string, [&[new_end, gone, q][..], &[new_end, q]], |s, path| {
            s.path(path.iter().copied(), Role::Focus, Pen::Heavy)
        });
        let is_straight = geometry::turn(s.at(from), s.at(to), s.at(q)) == Turn::Straight;
        let (side, end) = (if is_straight { "on" } else { "right of" }, end.name());
        let mut told = match explains {
            true => sentence!(
                "{q} is {side} the {end} edge, {from}→{to}, so that edge is not on the hull. \
                 {gone} is popped from the {end} of {THE_DEQUE}."
            ),
            false => sentence!(
                "{q} is {side} {from}→{to}, so {gone} is popped from the {end} of {THE_DEQUE}."
            ),
        };
        if self.is_at_an_end(gone) {
            s.marker(gone, Role::Chain);
            told.push(" It is still at the other end.");
        }
        s.say(told);
    }

    /// Shows the two edges that a vertex is tested against.
    fn show_end_edges(&self, s: &mut SceneBuilder) {
        for [from, to] in [End::Top, End::Bottom].map(|end| self.edge(end)) {
            s.line(from, to, Role::Probe);
            s.arrow(from, to, Role::Probe);
        }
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
        Key::line(Role::Plain, Pen::Thin, "path so far"),
        Key::line(Role::Chain, Pen::Bold, "deque"),
    ];

    const WORKSHEET: WorksheetTable = exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Popped { q, end, gone } => self.note_move(q, Some((end, gone))),
            Event::Skipped { q } | Event::Pushed { q } => self.note_move(q, None),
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
        let deque = Panel::strip("D, the deque", &self.deque, Role::Chain).known_as(THE_DEQUE);
        s.panel(deque.tagged(0, "bottom").tagged(self.deque.len().checked_sub(1), "top"));
        let ends = self.deque.get(0).zip(self.deque.last()).filter(|_| !self.is_done);
        let Some((bottom, top)) = ends else { return };
        let mut walked = self.path.clone();
        self.popping.into_iter().for_each(|q| walked.push(q));
        s.moving(Motion::of("walk"), |s| s.chain(&walked, Role::Plain, Pen::Thin));
        s.moving(SceneBuilder::RESULT, |s| s.chain(&self.deque, Role::Chain, Pen::Bold));
        if top == bottom {
            s.tag(top, "newest", Role::Chain);
        } else {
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
                s.say(sentence!("{b} coincides with {a}, so they make no triangle with {c}."));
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
                    true => sentence!("All the vertices coincide with {least}."),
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
                    "{} starts as {c}, {a}, {b}, {c}: counter-clockwise, with the newest vertex at \
                     both ends.",
                    THE_DEQUE.called("The deque")
                ));
            }
            Event::EndTest { q, end, turn, popping } => {
                self.tell_end_test(q, end, turn, popping, s)
            }
            Event::Skipped { q } => {
                self.ask_for_move(q, Move::Finish, s);
                s.first(|s| self.show_end_edges(s));
                s.marker(q, Role::Removed);
                s.say(sentence!(
                    "{q} is right of neither {}. A path that does not cross itself can leave \
                     {THE_HULL} only across an end edge, so {q} is skipped.",
                    Phrase::shape("end edge", Role::Probe)
                ));
            }
            Event::Popped { q, end, gone } => {
                self.ask_for_move(q, Move::Pop(end), s);
                self.tell_pop(q, end, gone, false, s)
            }
            Event::Pushed { q } => {
                self.ask_for_move(q, Move::Finish, s);
                s.shade(self.deque.iter().skip(1), Role::Chain, Fill::Faint);
                s.first(|s| s.focus(q));
                s.say(sentence!(
                    "{q} is added at both ends of {THE_DEQUE}, which is a convex polygon again."
                ));
            }
            Event::Done { .. } => s.finish("The walk is over", self.result()),
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        match event {
            Event::StartTest { .. } | Event::EndTest { .. } => Pace::Pass,
            Event::Skipped { .. } => Pace::Routine("skip"),
            Event::Popped { end, .. } => Pace::Decision(end.name()),
            Event::Pushed { .. } => Pace::Decision("push"),
            _ => Pace::Stop,
        }
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        match (stretch.last(), stretch.telling) {
            (&Event::Seeded { a, b, c }, _) => {
                s.shade([a, b, c], Role::Chain, Fill::Tint);
                s.focus(c);
                s.say(sentence!(
                    "The first triangle is kept in {}, a list that changes at both ends. The newest \
                     vertex, {c}, is both its bottom and its top. The two edges at {c} are the \
                     end edges.",
                    THE_DEQUE.called("a deque")
                ));
            }
            (Event::Skipped { .. }, Telling::Repeats) => {
                let skipped = stretch.pick(|event| match *event {
                    Event::Skipped { q } => Some(q),
                    _ => None,
                });
                s.first(|s| self.show_end_edges(s));
                s.cross_out(skipped.iter().copied());
                let [are, they] = [["is", "are"], ["it is", "they are"]]
                    .map(|[one, many]| agreeing(skipped.len(), one, many));
                s.say(sentence!(
                    "{} {are} right of neither end edge, so {they} skipped.",
                    listed(skipped)
                ));
            }
            (&Event::Popped { q, end, gone }, Telling::First) => {
                self.tell_pop(q, end, gone, true, s)
            }
            (&Event::Pushed { q }, Telling::First) => {
                self.narrate(stretch.last(), s);
                s.say(sentence!(
                    "Now {q} is left of both end edges, so the popping stops. {q} is added at both \
                     ends of {THE_DEQUE}, which is a convex polygon again."
                ));
            }
            (event, _) => self.narrate(event, s),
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
                sentence!(
                    "{proviso}{THE_DEQUE} and {q} together have the hull of the path as far as {q}."
                )
            }
            _ => sentence!(
                "{proviso}{THE_DEQUE} is the hull of the path as far as {last}, with its newest vertex, {}, \
                 at both ends.",
                self.deque[0]
            ),
        };
        s.say(sentence.capitalised());
    }
}
