//! The decisions of the ordered hull, put to the student.

use super::events::{Position, Purpose};

use super::replay::State;
use super::wedges::Wedge;
use crate::geometry::{Id, Turn, turn};
use crate::scene::{Pen, Role, Sentence, Target, sentence};
use crate::trace::SceneBuilder;

const CHAIN_PANEL: Target = Target::Panel(0);

impl State {
    /// `corner` is the one that `v` was offered to last, if that is known.
    pub fn ask_if_candidate(&self, v: Id, corner: Option<u8>, is: bool, s: &mut SceneBuilder) {
        s.while_asking(|s| {
            let mut hint = "A candidate is strictly outside a chord, in a corner of the box.";
            if let Some(corner) = corner.filter(|_| !self.polygon.is_empty()) {
                let [a, b] = self.chord(corner);
                s.arrow(a, b, Role::Probe);
                hint = "A candidate is strictly left of the arrow, and the polygon's inner angle \
                        there is less than a half turn.";
            }
            s.focus(v);
            let choices = [sentence!("Take {v}"), sentence!("Pass over {v}")];
            s.ask(sentence!("Is {v} a candidate?"), &choices, usize::from(!is));
            s.decides("the candidates", hint);
            s.by_clicking(Target::Point(v), 0);
        });
    }

    pub fn ask_for_case(&self, v: Id, position: Position, s: &mut SceneBuilder) {
        const CASES: [&str; 5] = [
            "Case 1: H is only A",
            "Case 2: as far along as the end",
            "Case 3: past the end",
            "Case 4: beside, outside the last edge",
            "Case 5: beside, not outside it",
        ];
        let r = self.r();
        let case = match position {
            Position::First => 1,
            Position::Level => 2,
            Position::Past => 3,
            Position::Before if self.side(v, r - 1, s) == Turn::Left => 4,
            Position::Before => 5,
        };
        s.while_asking(|s| {
            if r > 1 {
                s.line(self.h(r - 1), self.h(r), Role::Probe);
            }
            s.ask(sentence!("The next candidate is {v}. Which case is it?"), &CASES, case - 1);
        });
        let onwards =
            ["rightwards", "downwards", "leftwards", "upwards"][usize::from(self.turns())];
        s.decides(
            "the case",
            sentence!(
                "In this corner, along means {onwards}. If V is less far along than the end of H, \
                 see which side of the last edge's line it is on."
            ),
        );
        s.why_not_choice(|s, _| {
            let lies = self.position_in_words(v, position, s);
            if position != Position::Before {
                return lies;
            }
            let side = self.side(v, r - 1, s);
            let test = self.show_edge_test(v, r - 1, side, s);
            sentence!("{lies} {test}. {}.", self.consequence(Purpose::LastEdgeBefore, side))
        });
    }

    /// `slab` is the number of the edge that V is beside.
    pub fn ask_if_it_joins(&self, v: Id, slab: u32, s: &mut SceneBuilder) {
        let joins = self.side(v, slab, s) == Turn::Left;
        s.while_asking(|s| {
            s.focus(v);
            s.tag(v, "V", Role::Focus);
            let choices = [sentence!("Put {v} in H"), sentence!("Reject {v}")];
            s.ask(sentence!("Does {v} join the chain?"), &choices, usize::from(!joins));
        });
        s.decides("join or reject", "Find the edge of V's slab, and see whether V is outside it.");
        s.by_clicking(CHAIN_PANEL, 0);
        s.by_clicking(Target::Point(v), 1);
        s.why_not_choice(|s, _| {
            let (from, to) = (self.h(slab), self.h(slab + 1));
            s.path([from, to], Role::Probe, Pen::Heavy);
            [slab, slab + 1].into_iter().for_each(|k| self.rule_through(k, Role::Guide, s));
            let not = if joins { "" } else { "not " };
            sentence!(
                "{v} is {not}outside {from}→{to}, the edge of its slab, so it is {not}in the \
                 Active-Region."
            )
        });
    }

    /// Asks for Hk, which V's wedge of this `kind` makes its neighbour.
    pub fn ask_for_wedge(&self, kind: Wedge, v: Id, k: u32, s: &mut SceneBuilder) {
        let (side, first_edge, heading, hint) = match kind {
            Wedge::Ar => (
                "before",
                1,
                "the wedge",
                "Go along H from A, and stop at the start of the first edge that V is not right of.",
            ),
            Wedge::Iar => (
                "after",
                2,
                "the inverse wedge",
                "Go along H from V's slab, and stop at the start of the first edge that V is right \
                 of.",
            ),
        };
        s.while_asking(|s| {
            self.extend_edges(kind, first_edge..=self.r() - 1, s);
            let name = kind.name();
            let prompt = sentence!(
                "Find the {name} wedge of {v}. Which point of H will come just {side} it?"
            );
            s.ask_for_point(prompt, self.h(k));
        });
        s.decides(heading, hint);
        s.why_not(|s, guess| self.object_to_wedge(kind, v, guess, s));
    }

    /// Shows the wedge of `guess`, and the edge that keeps V out of it.
    fn object_to_wedge(&self, kind: Wedge, v: Id, guess: Id, s: &mut SceneBuilder) -> Sentence {
        let Some(k) = (1..=self.r()).find(|&k| s.at(self.h(k)) == s.at(guess)) else {
            return sentence!("{guess} is not in H.");
        };
        let edge = match kind {
            Wedge::Iar if k == 1 => return sentence!("{guess} is A, which always comes first."),
            Wedge::Ar if self.side(v, k, s) == Turn::Right => k,
            Wedge::Iar if self.side(v, k - 1, s) == Turn::Left => k,
            _ => k - 1,
        };
        self.fill_wedge(kind, k, s);
        let side = self.side(v, edge, s);
        let test = self.show_edge_test(v, edge, side, s);
        match (edge, side) == (k, Turn::Straight) {
            true => {
                sentence!(
                    "{test}. So {} is on the way from {v} to the next point, and must go.",
                    self.h(k)
                )
            }
            false => sentence!("{test}. So it is not in {}.", self.wedge_in_words(kind, k)),
        }
    }

    /// Case 4's test of W, the old end of the chain.
    pub fn ask_if_end_stays(&self, [v, b, w]: [Id; 3], stays: bool, s: &mut SceneBuilder) {
        let prompt = sentence!("{v} joins the chain. Does its old end, {w}, stay?");
        s.decision([v, b, w], prompt, &[sentence!("Keep {w} in H"), sentence!("Drop {w}")], stays);
        s.decides("the old end", "W is needed only if an edge from V to B would leave it out.");
        s.by_clicking(CHAIN_PANEL, 0);
        s.by_clicking(Target::Point(w), 1);
    }

    /// The side of edge `k` that `v` is on. Left is outside.
    fn side(&self, v: Id, k: u32, s: &SceneBuilder) -> Turn {
        turn(s.at(self.h(k)), s.at(self.h(k + 1)), s.at(v))
    }
}
