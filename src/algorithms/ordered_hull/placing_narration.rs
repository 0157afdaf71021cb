//! What the ordered hull says and shows as it places a candidate V in the chain H.

use super::events::{Event, Position, Purpose};
use super::replay::{ACTIVE_POLYLINE, ACTIVE_REGION, State, THE_CHAIN};
use super::variables::table_1;
use super::wedges::Wedge;
use crate::geometry::{Id, Turn};
use crate::scene::text::agreeing;
use crate::scene::{Motion, Pen, Role};
use crate::scene::{Sentence, listed, sentence};
use crate::trace::{SceneBuilder, side_of};

/// Clockwise from the right. A corner's chain runs in the direction with the corner's number.
const FARTHER: [&str; 4] = ["farther right than", "lower than", "farther left than", "higher than"];
/// Clockwise from above, and so outwards for the corner with that number.
const STRAIGHT: [&str; 4] =
    ["straight above", "straight to the right of", "straight below", "straight to the left of"];

impl State {
    pub fn tell_placing(&self, event: &Event, s: &mut SceneBuilder) {
        let r = self.r();
        match *event {
            Event::Taken { v, position } => self.tell_position(v, position, s),
            Event::EdgeTest { v, k, turn, purpose } => {
                if purpose == Purpose::Slab {
                    self.ask_if_it_joins(v, k, s);
                }
                let test = self.show_edge_test(v, k, turn, s);
                match purpose {
                    Purpose::Slab => self.show_slabs(&[[k, k + 1]], s),
                    Purpose::Tie => self.show_wedges(Wedge::Iar, &[[k, k]], s),
                    _ => {}
                }
                s.say(sentence!("{test}. {}.", self.consequence(purpose, turn)));
            }
            Event::ClosingTest { v, turn } => {
                if turn == Turn::Left {
                    s.while_asking(|s| {
                        show_v(v, s);
                        self.ask_for_wedge(Wedge::Ar, v, r, s);
                    });
                }
                let test = self.show_edge_test(v, r, turn, s);
                s.tag(self.h(r + 1), "B", Role::Hull);
                if turn == Turn::Left {
                    self.fill_wedge(Wedge::Ar, r, s);
                    let wedge = self.wedge_in_words(Wedge::Ar, r);
                    s.say(sentence!(
                        "{test}. So it is in {wedge}, and goes on the end of {THE_CHAIN}."
                    ));
                } else {
                    s.say(sentence!("{test}. {}.", self.consequence(Purpose::Slab, turn)));
                }
            }
            Event::KeepTest { v, w, turn } => {
                let (b, stays) = (self.h(r + 1), turn == Turn::Left);
                s.tag(v, "V", Role::Probe);
                s.tag(w, "W", Role::Focus);
                self.ask_if_end_stays([v, b, w], stays, s);
                let verdict = if stays { "stays" } else { "goes" };
                s.say(sentence!(
                    "{w}, the end of {THE_CHAIN}, is {} {v}→{b}, so it {verdict}.",
                    side_of(turn)
                ));
            }
            Event::SlabProbe { v, low, high, k, past } => {
                show_v(v, s);
                let (not, left) = if past { ("", [k, high]) } else { ("not ", [low, k]) };
                self.show_slabs(&[[low, high], left], s);
                s.first(|s| {
                    self.rule_through(k, Role::Probe, s);
                    s.marker(self.h(k), Role::Probe);
                });
                let [middle, from, to] = [k, left[0], left[1]].map(|k| self.h(k));
                s.say(sentence!(
                    "Binary search: {v} is {not}{} {middle}, so its slab lies between {from} and {to}.",
                    self.direction(FARTHER, true)
                ));
            }
            Event::Lookup { v, j, s1, s2 } => self.tell_lookup(v, j, s1, s2, s),
            Event::SarProbe { v, low, high, k, turn } => {
                self.show_wedges(Wedge::Ar, &[[low, high]], s);
                let test = self.show_edge_test(v, k, turn, s);
                let left = if turn == Turn::Right { [k + 1, high] } else { [low, k] };
                s.say(sentence!(
                    "FIND_SAR({low}, {high}): {test}. {}.",
                    self.narrowed(Wedge::Ar, left)
                ));
            }
            Event::IsarProbe { v, low, high, k, turn } => {
                self.show_wedges(Wedge::Iar, &[[low, high]], s);
                let test = self.show_edge_test(v, k, turn, s);
                let left = if turn == Turn::Left { [k + 1, high] } else { [low, k] };
                s.say(sentence!(
                    "FIND_ISAR({low}, {high}): {test}. {}.",
                    self.narrowed(Wedge::Iar, left)
                ));
            }
            Event::SarFound { v, m } => {
                show_v(v, s);
                self.ask_for_wedge(Wedge::Ar, v, m, s);
                self.show_found(Wedge::Ar, v, [m, m], s);
                let (a, wedge) = (self.h(m), self.wedge_in_words(Wedge::Ar, m));
                s.say(sentence!(
                    "The first edge that {v} is not right of starts at {a}. So {v} is in {wedge}, \
                     and {a} will come just before it."
                ));
            }
            Event::IsarFound { v, n, t } => self.tell_inverse_wedge(v, n, t, s),
            Event::Rejected { v, k, .. } => {
                let (from, to) = (self.h(k), self.h(k + 1));
                s.path([from, to], Role::Probe, Pen::Heavy);
                self.name_places(s);
                s.marker(v, Role::Removed);
                s.say(sentence!(
                    "{v} is not outside {from}→{to}, the edge of its slab, so it changes nothing \
                     and is rejected."
                ));
            }
            Event::RejectedUntested { v } => {
                s.marker(v, Role::Removed);
                s.say(sentence!(
                    "As published, {v} is rejected with no further test: the paper claims that a \
                     vertex in case 5 is never in the Active-Region."
                ));
            }
            Event::Spliced { v, m, .. } => self.tell_splice(v, m, s),
            _ => {}
        }
    }

    fn tell_position(&self, v: Id, position: Position, s: &mut SceneBuilder) {
        let r = self.r();
        show_v(v, s);
        if position != Position::First {
            self.rule_through(r, Role::Probe, s);
        }
        self.ask_for_case(v, position, s);
        let mut sentence = self.position_in_words(v, position, s);
        match position {
            Position::First => {}
            Position::Level => self.ask_if_it_joins(v, r - 1, s),
            Position::Past => self.ask_if_it_joins(v, r, s),
            Position::Before => sentence.push(" The last edge will tell case 4 from case 5."),
        }
        s.say(sentence);
    }

    pub fn position_in_words(&self, v: Id, position: Position, s: &SceneBuilder) -> Sentence {
        let end = self.h(self.r());
        match position {
            Position::First => sentence!(
                "{v} is the first candidate (case 1). It is outside the chord, so it needs no test."
            ),
            Position::Level => self.level_in_words(v, " (case 2)", s),
            Position::Past => sentence!(
                "{v} is {} the end of {THE_CHAIN}, so it is past that end (case 3).",
                self.direction(FARTHER, true)
            ),
            Position::Before => sentence!(
                "{v} is {} {end}, so it is beside {THE_CHAIN}.",
                self.direction(FARTHER, false)
            ),
        }
    }

    /// Says what becomes of a `v` that is as far along as the chain's end, with its `case`.
    pub fn level_in_words(&self, v: Id, case: &str, s: &SceneBuilder) -> Sentence {
        let end = self.h(self.r());
        let [out, out_of_end] = [v, end].map(|id| s.at(id).rotated(self.turns()).y);
        let lies = match out == out_of_end {
            true => "equal to",
            false => self.direction(STRAIGHT, out > out_of_end),
        };
        let outcome = if out > out_of_end { "will replace that end" } else { "adds nothing" };
        sentence!("{v} is {lies} {end}, the end of the solid chain{case}, so it {outcome}.")
    }

    fn tell_lookup(&self, v: Id, j: u32, s1: Option<Turn>, s2: Turn, s: &mut SceneBuilder) {
        let [m, next] = table_1(j, s1, s2);
        show_v(v, s);
        if let Some(m) = m {
            self.ask_for_wedge(Wedge::Ar, v, m, s);
        }
        if let Some(next) = next {
            self.ask_for_wedge(Wedge::Iar, v, next, s);
        }
        if s1.is_some() {
            self.extend_edges(Wedge::Ar, j - 1..=j - 1, s);
        }
        self.extend_edges(Wedge::Iar, j + 1..=j + 1, s);
        if m == Some(j) {
            self.fill_wedge(Wedge::Ar, j, s);
        }
        if s2 == Turn::Right {
            self.fill_wedge(Wedge::Iar, j + 1, s);
        }
        let reason =
            s1.map_or(sentence!("There is no earlier edge"), |s1| sentence!("S1 {}", sign(s1)));
        let before = m.map_or(sentence!("FIND_SAR must search the earlier edges"), |m| {
            sentence!("{} will come just before {v}", self.h(m))
        });
        let after = next.map_or(sentence!("FIND_ISAR must search the later edges"), |next| {
            sentence!("{} will come just after {v}", self.h(next))
        });
        s.say(sentence!(
            "Table 1 reads the edges next to the slab. {reason}, so {before}. S2 {}, so {after}.",
            sign(s2)
        ));
    }

    fn tell_inverse_wedge(&self, v: Id, n: u32, t: bool, s: &mut SceneBuilder) {
        let next = n + u32::from(t);
        show_v(v, s);
        self.ask_for_wedge(Wedge::Iar, v, next, s);
        self.show_found(Wedge::Iar, v, [n, next], s);
        let ([a, b], wedge) = (self.edge(n), self.wedge_in_words(Wedge::Iar, n));
        let lies = if t { "on the border of" } else { "in" };
        s.say(sentence!(
            "After its slab, {a}→{b} is the first edge that {v} is not left of. So {v} is {lies} \
             {wedge}, and {} will come just after it.",
            self.h(next)
        ));
    }

    /// Shows V in the wedge at the first place, and its tangent to the second.
    fn show_found(&self, kind: Wedge, v: Id, [k, touched]: [u32; 2], s: &mut SceneBuilder) {
        self.show_wedges(kind, &[[k, k]], s);
        self.name_wedge(kind, k, s);
        self.name_places(s);
        self.show_tangent(v, touched, s);
    }

    /// Tags the Active-Polyline with the listing's names, if it is short.
    fn name_places(&self, s: &mut SceneBuilder) {
        const MOST_NAMED: u32 = 9;
        s.tag(self.h(1), "A", Role::Hull);
        s.tag(self.h(self.r() + 1), "B", Role::Hull);
        for k in (2..=self.r()).take_while(|_| self.r() <= MOST_NAMED) {
            s.tag(self.h(k), sentence!("H{k}"), Role::Chain);
        }
    }

    fn tell_splice(&self, v: Id, m: u32, s: &mut SceneBuilder) {
        let [before, after] = self.show_splice(v, m, s);
        let mut told = sentence!(
            "{v} joins the {ACTIVE_POLYLINE} between {before} and {after}, and the {ACTIVE_REGION} \
             shrinks."
        );
        told.push(match self.deleted.is_empty() {
            true => sentence!(" No vertex is lost."),
            false => sentence!(" {}", self.loss_in_words()),
        });
        s.say(told);
    }

    /// Shows `v` pulling the chain out after Hm, and returns its two neighbours.
    pub fn show_splice(&self, v: Id, m: u32, s: &mut SceneBuilder) -> [Id; 2] {
        let (before, after) = (self.h(m), self.h(m + 2));
        let old = Vec::from_iter([before].into_iter().chain(self.deleted.iter()).chain([after]));
        s.path(old.iter().copied(), Role::Guide, Pen::Dotted);
        let band = Motion::of("band").number(v.index());
        s.moving_through(band, [old, vec![before, v, after]], |s, path| {
            s.path(path, Role::Chain, Pen::Heavy)
        });
        s.cross_out(self.deleted.iter());
        s.first(|s| s.focus(v));
        [before, after]
    }

    /// Says which vertices the latest splice has deleted.
    pub fn loss_in_words(&self) -> Sentence {
        let are = agreeing(self.deleted.len(), "is no longer a vertex", "are no longer vertices");
        sentence!("{} {are}.", listed(self.deleted.iter()))
    }

    /// Shows the test of V against edge `k` of the Active-Polyline, and returns it in words.
    pub fn show_edge_test(&self, v: Id, k: u32, turn: Turn, s: &mut SceneBuilder) -> Sentence {
        let [from, to] = self.edge(k);
        s.tag(v, "V", Role::Focus);
        s.turn_test(from, to, v, turn);
        sentence!("{v} is {} {from}→{to} (S = {})", side_of(turn), s.cross(from, to, v))
    }

    /// The wedges that a binary search has left.
    fn narrowed(&self, kind: Wedge, [from, to]: [u32; 2]) -> Sentence {
        let (first, last) = (self.wedge_in_words(kind, from), self.h(to));
        match to - from {
            0 => sentence!("So it is in {first}"),
            1 => sentence!("So it is in {first} or of {last}"),
            _ => sentence!("So it is in {first}, of {last}, or of a vertex between them"),
        }
    }

    /// What follows from testing V against an edge.
    pub fn consequence(&self, purpose: Purpose, turn: Turn) -> Sentence {
        let (end, not) = (self.h(self.r()), if turn == Turn::Left { "" } else { "not " });
        match (purpose, turn) {
            (Purpose::LastEdgePast, Turn::Right) => {
                sentence!("So {end} stays, and the dashed edge decides")
            }
            (Purpose::LastEdgePast, _) => {
                sentence!("So {end} must go, and FIND_SAR must find where to cut")
            }
            (Purpose::LastEdgeBefore, _) => {
                let case = if turn == Turn::Left { 4 } else { 5 };
                sentence!("So it is {not}outside the last edge: case {case}")
            }
            (Purpose::Slab, _) => {
                sentence!("That is the edge of its slab, so it is {not}in the {ACTIVE_REGION}")
            }
            (Purpose::S1, _) => sentence!("That is the edge before its slab, so S1 {}", sign(turn)),
            (Purpose::S2, _) => sentence!("That is the edge after its slab, so S2 {}", sign(turn)),
            (Purpose::Tie, Turn::Straight) => sentence!("It is in line with that edge, so t = 1"),
            (Purpose::Tie, _) => sentence!("It is not in line with that edge, so t = 0"),
        }
    }

    /// The quarter turns that take this corner to the top left.
    pub fn turns(&self) -> u8 {
        self.corner.unwrap_or(0)
    }

    /// This corner's word among `words`, or its opposite.
    fn direction(&self, words: [&'static str; 4], is_onwards: bool) -> &'static str {
        words[usize::from(self.turns() + if is_onwards { 0 } else { 2 }) % 4]
    }
}

fn show_v(v: Id, s: &mut SceneBuilder) {
    s.focus(v);
    s.tag(v, "V", Role::Focus);
}

fn sign(turn: Turn) -> &'static str {
    ["< 0", "= 0", "> 0"][turn as usize]
}
