//! What each event of McCallum–Avis says and shows.

use super::events::{Event, Region, Stack};
use super::regions;
use super::replay::State;
use crate::algorithms::common::clockwise::tell_orientation;
use crate::geometry::{Id, Turn};
use crate::scene::{Fill, Pen, Role};
use crate::scene::{listed, sentence};
use crate::trace::{SceneBuilder, side_of};

impl State {
    pub fn tell(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Oriented { ref ring, reversed } => tell_orientation(ring, reversed, s),
            Event::Cut { left, right } => {
                s.ask_for_point(sentence!("Which is the last vertex in (x, y) order?"), right);
                s.path([left, right], Role::Probe, Pen::Dashed);
                for (id, name) in [(left, "L"), (right, "R")] {
                    s.focus(id);
                    s.tag(id, name, Role::Focus);
                }
                s.say(match left == right {
                    true => sentence!("{left} is the only vertex, so it is both L and R."),
                    false => sentence!(
                        "L = {left} and R = {right} are first and last in (x, y) order, so both \
                         are hull vertices. They cut P into two halves."
                    ),
                });
            }
            Event::Half { ref path, upper } => {
                let ([start, end], half) = (self.baseline(), if upper { "upper" } else { "lower" });
                if start != end {
                    s.arrow(start, end, Role::Probe);
                }
                s.say(match path.len() {
                    _ if start == end => sentence!("The {half} half is only {start}."),
                    2 => sentence!("The {half} half is only the edge {start}→{end}."),
                    _ => sentence!(
                        "The {half} half runs from {start} to {end}. It is walked backwards, to \
                         find the part of the hull that is left of this baseline."
                    ),
                });
            }
            Event::BaselineTest { q, turn } => {
                let [start, end] = self.baseline();
                s.turn_test(start, end, q, turn);
                let verdict = match turn {
                    Turn::Left => "makes a first triangle",
                    _ => "adds nothing to the hull so far",
                };
                let side = side_of(turn);
                s.say(sentence!("{q} is {side} the baseline {start}→{end}, so it {verdict}."));
            }
            Event::Skipped { q } => {
                self.ask_if_first(q, false, s);
                s.marker(q, Role::Removed);
                s.say(sentence!("{q} is not left of the baseline, so it is skipped."));
            }
            Event::Seeded { q } => {
                self.ask_if_first(q, true, s);
                s.shade(self.hull_so_far(), Role::Chain, Fill::Tint);
                s.focus(q);
                s.say(sentence!(
                    "{q} is the walk's first vertex left of the baseline. It goes on stack A, and \
                     the hull so far is this triangle."
                ));
            }
            Event::HalfDone {} => {
                let half = self.halves.last().cloned().unwrap_or_default();
                s.chain(&half, Role::Hull, Pen::Heavy);
                let [start, end] = self.baseline();
                s.say(sentence!(
                    "The walk is at the start, which is all that T holds. With A from the top \
                     down, this half of the hull is {}.",
                    listed(half.iter().skip(usize::from(start == end)))
                ));
            }
            Event::Done {} => s.finish("The two halves are joined", self.ring().rev()),
            _ => self.tell_placing(event, s),
        }
    }

    /// The events of a vertex that comes after the first triangle.
    fn tell_placing(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::RegionTest { q, side, turn } => {
                let [from, to] = self.edge_at_ja(side);
                s.tag(q, "q", Role::Focus);
                s.turn_test(from, to, q, turn);
                let (edge, name) =
                    if side == Stack::A { ("ia→ja", "u") } else { ("ja→jt", "v") };
                s.say(sentence!(
                    "{q} is {} {edge} = {from}→{to} ({name} = {}), so it is {} that edge.",
                    side_of(turn),
                    s.cross(from, to, q),
                    ["across", "in line with", "inside"][turn as usize]
                ));
            }
            Event::Classified { q, region, u, v } => self.tell_region(q, region, [u, v], s),
            Event::Rejected { q } => {
                s.marker(q, Role::Removed);
                s.say(sentence!(
                    "{q} is rejected. The path cannot step into R5 without meeting itself, so {q} \
                     is in or on the hull so far, or right of the baseline."
                ));
            }
            Event::DiscardedJa { q, ja } => {
                show_q(q, s);
                let [ia, jt] = self.edge_at_ja(Stack::T);
                s.path([ia, ja, jt], Role::Removed, Pen::Dotted);
                s.path([ia, q, jt], Role::Focus, Pen::Dashed);
                s.marker(ja, Role::Removed);
                s.say(sentence!("{ja} is popped from A, because {q} hides it."));
            }
            Event::MovedToT { q, ja } => {
                show_q(q, s);
                s.marker(ja, Role::Second);
                s.say(sentence!(
                    "{ja} moves from A to T. It is still a vertex of the hull so far, but the path \
                     from {q} must go round {ja} to reach the start, which will hide it."
                ));
            }
            Event::BacktrackTest { q, stack, turn, .. } => {
                let [from, to] = self.top_edge(stack);
                let stays = turn == Turn::Left;
                s.tag(q, "q", Role::Focus);
                let tip = self.ask_if_top_stays(q, stack, stays, s);
                let verdict = match stays {
                    true => "is still a vertex of the hull so far",
                    false => "is hidden, and must go",
                };
                s.say(sentence!(
                    "Backtracking {stack:?}: {q} is {} {from}→{to}, so {tip} {verdict}.",
                    side_of(turn)
                ));
            }
            Event::Popped { q, stack, top, .. } => {
                let base = self.stack(stack).last();
                s.path(base.into_iter().chain([top]), Role::Removed, Pen::Dotted);
                s.path(base.into_iter().chain([q]), Role::Focus, Pen::Dashed);
                show_q(q, s);
                s.marker(top, Role::Removed);
                s.say(sentence!("{top} is popped from {stack:?}, because {q} hides it."));
            }
            Event::Pushed { q } => {
                s.shade(self.hull_so_far(), Role::Chain, Fill::Faint);
                s.focus(q);
                s.say(sentence!(
                    "{q} is pushed on A, as the new ja. Up A and then down T, the stacks are again \
                     the hull so far."
                ));
            }
            _ => {}
        }
    }

    fn tell_region(&self, q: Id, region: Region, [u, v]: [Turn; 2], s: &mut SceneBuilder) {
        for side in [Stack::A, Stack::T] {
            let [from, to] = self.edge_at_ja(side);
            s.line(from, to, Role::Probe);
        }
        show_q(q, s);
        let [u, v] = [u, v].map(|turn| ["< 0", "= 0", "> 0"][turn as usize]);
        let (place, outcome) = match region {
            Region::R1 => ("across neither edge at ja", "It adds nothing to the hull so far"),
            Region::R2 => ("across ja→jt, and inside ia→ja", "It extends the hull so far after ja"),
            Region::R3 => ("beyond ja, and inside neither edge", "It hides ja"),
            Region::R4 => (
                "across ia→ja, and inside ja→jt",
                "The path has doubled back: it extends the hull so far before ja",
            ),
        };
        let reason = sentence!("With u {u} and v {v}, {q} is in {region:?}: {place}.");
        self.ask_for_region(q, region, &reason, s);
        regions::shade(&self.a, &self.t, region, s);
        self.ask_for_move(q, region, s);
        s.say(sentence!("{reason} {outcome}."));
    }
}

fn show_q(q: Id, s: &mut SceneBuilder) {
    s.focus(q);
    s.tag(q, "q", Role::Focus);
}
