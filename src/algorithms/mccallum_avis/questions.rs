//! The decisions of McCallum–Avis, put to the student.

use super::events::{Region, Stack};

use super::replay::State;
use crate::geometry::Id;
use crate::scene::{Fill, Pen, Role, Sentence, Target, sentence};
use crate::trace::SceneBuilder;

const PANEL_A: Target = Target::Panel(0);
const PANEL_T: Target = Target::Panel(1);

impl State {
    /// Before a half has its first triangle.
    pub fn ask_if_first(&self, q: Id, is_first: bool, s: &mut SceneBuilder) {
        let [start, end] = self.baseline();
        s.while_asking(|s| {
            s.arrow(start, end, Role::Probe);
            s.focus(q);
            s.tag(q, "q", Role::Focus);
            let prompt = sentence!("The walk reaches {q}. Does it make the first triangle?");
            s.ask(
                prompt,
                &[sentence!("Push {q} on A"), sentence!("Skip {q}")],
                usize::from(!is_first),
            );
        });
        s.decides("the first triangle", "A half looks only for what is left of its baseline.");
        s.by_clicking(PANEL_A, 0);
        s.by_clicking(Target::Point(q), 1);
    }

    /// The regions cannot be clicked, since their names on the canvas would answer the question.
    pub fn ask_for_region(&self, q: Id, region: Region, reason: &Sentence, s: &mut SceneBuilder) {
        const REGIONS: [&str; 4] = [
            "R1: across neither",
            "R2: across ja→jt, inside ia→ja",
            "R3: beyond ja, inside neither",
            "R4: across ia→ja, inside ja→jt",
        ];
        s.while_asking(|s| {
            s.shade(self.hull_so_far(), Role::Chain, Fill::Faint);
            let prompt = sentence!("The two lines through ja make four regions. Which is {q} in?");
            s.ask(prompt, &REGIONS, region as usize);
        });
        s.decides(
            "the region",
            "Take one line at a time. The hull so far is inside it, and the other side is across.",
        );
        s.why_not_choice(|s, _| {
            self.show_regions(Some(region), s);
            self.show_r5(s);
            Sentence::of(reason)
        });
    }

    pub fn ask_for_move(&self, q: Id, region: Region, s: &mut SceneBuilder) {
        let ([ia, ja], [_, jt]) = (self.edge_at_ja(Stack::A), self.edge_at_ja(Stack::T));
        let moves = [
            (Region::R2, sentence!("Keep {ja} on A"), PANEL_A),
            (Region::R4, sentence!("Move {ja} to T"), PANEL_T),
            (Region::R3, sentence!("Pop {ja}"), Target::Point(ja)),
            (Region::R1, sentence!("Reject {q}"), Target::Point(q)),
        ];
        let right = moves.iter().position(|each| each.0 == region).unwrap_or_default();
        let prompt = sentence!("{q} is in {region:?}, and ja is {ja}. What is the move?");
        s.ask(prompt, &moves.each_ref().map(|each| &each.1), right);
        s.decides(
            "the move",
            "Picture the hull so far with q in it. Up A and then down T must list that hull, with \
             any new vertex on top of A.",
        );
        (0..).zip(moves).for_each(|(choice, (.., target))| s.by_clicking(target, choice));
        s.why_not_choice(|s, _| {
            let (edges, reason): (&[Id], _) = match region {
                Region::R1 => (&[], sentence!("{q} adds nothing to the hull so far, so it goes.")),
                Region::R2 => {
                    (&[ja, q], sentence!("{q} joins the hull so far after {ja}, which stays on A."))
                }
                Region::R3 => (&[ia, q, jt], sentence!("{q} hides {ja}, which is popped from A.")),
                Region::R4 => (
                    &[q, ja],
                    sentence!(
                        "{q} joins the hull so far before {ja}. It is to be the top of A, so what \
                         comes after it belongs in T."
                    ),
                ),
            };
            s.path(edges.iter().copied(), Role::Focus, Pen::Heavy);
            reason
        });
    }

    /// Shows the test of a stack's top, and returns that top.
    pub fn ask_if_top_stays(&self, q: Id, stack: Stack, stays: bool, s: &mut SceneBuilder) -> Id {
        let [from, to] = self.top_edge(stack);
        let tip = if stack == Stack::A { to } else { from };
        let prompt = sentence!("Backtracking {stack:?} for {q}: does its top, {tip}, stay?");
        s.decision(
            [from, to, q],
            prompt,
            &[sentence!("Stop: keep {tip}"), sentence!("Pop {tip}")],
            stays,
        );
        s.decides("backtracking", "The top stays only if q is strictly left of the arrow.");
        s.by_clicking(Target::Point(q), 0);
        s.by_clicking(Target::Point(tip), 1);
        tip
    }
}
