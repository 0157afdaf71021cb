//! What the ordered hull says and shows as it places a candidate V in the chain H.

use super::events::{Event, Position, Purpose};
use super::replay::State;
use super::variables::table_1;
use super::wedges::Wedge;
use crate::geometry::{Id, Turn};
use crate::scene::{Pen, Role};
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
                s.say(sentence!("{test}. {}.", consequence(purpose, turn, k)));
            }
            Event::ClosingTest { v, turn } => {
                if turn == Turn::Left {
                    s.while_asking(|s| {
                        show_v(v, s);
                        self.ask_for_wedge(Wedge::Ar, v, r, s);
                    });
                }
                let test = self.show_edge_test(v, r, turn, s);
                if turn == Turn::Left {
                    self.name_wedge(Wedge::Ar, r, s);
                    s.say(sentence!("{test}. So it is in AR(H{r}), and goes on the end of H."));
                } else {
                    s.say(sentence!("{test}. {}.", consequence(Purpose::Slab, turn, r)));
                }
            }
            Event::KeepTest { v, w, turn } => {
                let (b, stays) = (self.h(r + 1), turn == Turn::Left);
                s.tag(v, "V", Role::Probe);
                s.tag(w, "W", Role::Focus);
                self.ask_if_end_stays([v, b, w], stays, s);
                let verdict =
                    if stays { "still sticks out, and stays" } else { "is hidden, and goes" };
                s.say(sentence!(
                    "W = {w}, the end of the chain, is {} V→B = {v}→{b}, so it {verdict}.",
                    side_of(turn)
                ));
            }
            Event::SlabProbe { v, low, high, k, past } => {
                show_v(v, s);
                self.rule_through(low, Role::Chain, s);
                self.rule_through(high, Role::Chain, s);
                self.rule_through(k, Role::Probe, s);
                s.marker(self.h(k), Role::Probe);
                let (not, low, high) = if past { ("", k, high) } else { ("not ", low, k) };
                s.say(sentence!(
                    "Binary search for V's slab: {v} is {not}{} H{k}, so its slab lies between \
                     H{low} and H{high}.",
                    self.direction(FARTHER, true)
                ));
            }
            Event::Lookup { v, j, s1, s2 } => self.tell_lookup(v, j, s1, s2, s),
            Event::SarProbe { v, low, high, k, turn } => {
                self.show_wedges(Wedge::Ar, low..=high, s);
                let test = self.show_edge_test(v, k, turn, s);
                let left = if turn == Turn::Right { [k + 1, high] } else { [low, k] };
                s.say(sentence!("FIND_SAR({low}, {high}): {test}. {}.", narrowed("AR", left)));
            }
            Event::IsarProbe { v, low, high, k, turn } => {
                self.show_wedges(Wedge::Iar, low..=high, s);
                let test = self.show_edge_test(v, k, turn, s);
                let left = if turn == Turn::Left { [k + 1, high] } else { [low, k] };
                s.say(sentence!("FIND_ISAR({low}, {high}): {test}. {}.", narrowed("IAR", left)));
            }
            Event::SarFound { v, m } => {
                show_v(v, s);
                self.ask_for_wedge(Wedge::Ar, v, m, s);
                self.extend_edges(Wedge::Ar, 1..=r - 1, s);
                self.name_wedge(Wedge::Ar, m, s);
                s.path([self.h(m), v], Role::Focus, Pen::Dashed);
                s.say(sentence!(
                    "H{m}→H{} is the first edge that {v} is not right of. So it is in the wedge \
                     AR(H{m}), and H{m} = {} will come just before it.",
                    m + 1,
                    self.h(m)
                ));
            }
            Event::IsarFound { v, n, t } => self.tell_inverse_wedge(v, n, t, s),
            Event::Rejected { v, k, .. } => {
                let (from, to) = (self.h(k), self.h(k + 1));
                s.path([from, to], Role::Probe, Pen::Heavy);
                s.marker(v, Role::Removed);
                s.say(sentence!(
                    "{v} is not outside {from}→{to}, the edge of its slab, so it changes nothing \
                     and is rejected."
                ));
            }
            Event::RejectedUntested { v } => {
                s.marker(v, Role::Removed);
                s.say(sentence!(
                    "As published, {v} is rejected with no further test: the paper holds that a \
                     case-5 vertex of a simple polygon is never in the Active-Region."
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
        let r = self.r();
        let [out, out_of_end] = [v, self.h(r)].map(|id| s.at(id).rotated(self.turns()).y);
        match position {
            Position::First => sentence!(
                "V = {v} is the first candidate (case 1). It is outside the chord, so it needs no \
                 test."
            ),
            Position::Level => {
                let lies = match out == out_of_end {
                    true => "at the same place as",
                    false => self.direction(STRAIGHT, out > out_of_end),
                };
                let outcome =
                    if out > out_of_end { "it hides that end" } else { "it adds nothing" };
                sentence!("V = {v} is {lies} H{r}, the end of the chain (case 2), so {outcome}.")
            }
            Position::Past => sentence!(
                "V = {v} is {} H{r}, past the end of the chain (case 3).",
                self.direction(FARTHER, true)
            ),
            Position::Before => sentence!(
                "V = {v} is {} H{r}, so it is beside the chain.",
                self.direction(FARTHER, false)
            ),
        }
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
            self.name_wedge(Wedge::Ar, j, s);
        }
        if s2 == Turn::Right {
            self.name_wedge(Wedge::Iar, j + 1, s);
        }
        let reason =
            s1.map_or(sentence!("There is no earlier edge"), |s1| sentence!("S1 {}", sign(s1)));
        let before = m.map_or(sentence!("FIND_SAR must search the earlier edges"), |m| {
            sentence!("H{m} will come just before V")
        });
        let after = next.map_or(sentence!("FIND_ISAR must search the later edges"), |next| {
            sentence!("H{next} will come just after V")
        });
        s.say(sentence!(
            "Table 1 reads the edges next to V's slab. {reason}, so {before}. S2 {}, so {after}.",
            sign(s2)
        ));
    }

    fn tell_inverse_wedge(&self, v: Id, n: u32, t: bool, s: &mut SceneBuilder) {
        let next = n + u32::from(t);
        show_v(v, s);
        self.ask_for_wedge(Wedge::Iar, v, next, s);
        self.extend_edges(Wedge::Iar, 2..=self.r() - 1, s);
        self.name_wedge(Wedge::Iar, n, s);
        s.path([v, self.h(next)], Role::Focus, Pen::Dashed);
        let outcome = match t {
            false => sentence!("So it is in the wedge IAR(H{n}), and"),
            true => sentence!("It is on the border of IAR(H{n}), so H{n} is hidden, and"),
        };
        s.say(sentence!(
            "After its slab, H{n}→H{} is the first edge that {v} is not left of. {outcome} H{next} \
             = {} will come just after it.",
            n + 1,
            self.h(next)
        ));
    }

    fn tell_splice(&self, v: Id, m: u32, s: &mut SceneBuilder) {
        let (before, after) = (self.h(m), self.h(m + 2));
        let old_path = [before].into_iter().chain(self.deleted.iter()).chain([after]);
        s.path(old_path, Role::Removed, Pen::Dotted);
        s.path([before, v, after], Role::Focus, Pen::Heavy);
        s.cross_out(self.deleted.iter());
        s.focus(v);
        let hidden = listed(self.deleted.iter());
        s.say(sentence!(
            "{v} joins the Active-Polyline between {before} and {after}, and the Active-Region \
             shrinks. It hides {hidden}."
        ));
    }

    /// Shows the test of V against edge `k` of the Active-Polyline, and returns it in words.
    pub fn show_edge_test(&self, v: Id, k: u32, turn: Turn, s: &mut SceneBuilder) -> Sentence {
        let (from, to) = (self.h(k), self.h(k + 1));
        let end = if k < self.r() { sentence!("H{}", k + 1) } else { sentence!("B") };
        s.tag(from, sentence!("H{k}"), Role::Chain);
        if k < self.r() {
            s.tag(to, &end, Role::Chain);
        }
        s.tag(v, "V", Role::Focus);
        s.turn_test(from, to, v, turn);
        sentence!(
            "{v} is {} H{k}→{end} = {from}→{to} (S = {})",
            side_of(turn),
            s.cross(from, to, v)
        )
    }

    /// Draws the border of two slabs, through Hk.
    pub fn rule_through(&self, k: u32, role: Role, s: &mut SceneBuilder) {
        s.rule(self.h(k), self.turns().is_multiple_of(2), role);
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

/// The wedges that a binary search has left.
fn narrowed(kind: &str, [from, to]: [u32; 2]) -> Sentence {
    match to - from {
        0 => sentence!("So its wedge is {kind}(H{from})"),
        1 => sentence!("So its wedge is {kind}(H{from}) or {kind}(H{to})"),
        _ => sentence!("So its wedge is one of {kind}(H{from}) to {kind}(H{to})"),
    }
}

/// What follows from testing V against edge `k`.
pub fn consequence(purpose: Purpose, turn: Turn, k: u32) -> Sentence {
    let not = if turn == Turn::Left { "" } else { "not " };
    match (purpose, turn) {
        (Purpose::LastEdgePast, Turn::Right) => {
            sentence!("So H{} stays, and the edge to B decides", k + 1)
        }
        (Purpose::LastEdgePast, _) => {
            sentence!("So it hides H{}, and FIND_SAR must find where to cut", k + 1)
        }
        (Purpose::LastEdgeBefore, _) => {
            let case = if turn == Turn::Left { 4 } else { 5 };
            sentence!("So it is {not}outside the last edge: case {case}")
        }
        (Purpose::Slab, _) => {
            sentence!("That is the edge of its slab, so it is {not}in the Active-Region")
        }
        (Purpose::S1, _) => sentence!("That is the edge before its slab, so S1 {}", sign(turn)),
        (Purpose::S2, _) => sentence!("That is the edge after its slab, so S2 {}", sign(turn)),
        (Purpose::Tie, Turn::Straight) => sentence!("It is in line with that edge, so t = 1"),
        (Purpose::Tie, _) => sentence!("It is not in line with that edge, so t = 0"),
    }
}
