//! What each event of McCallum–Avis says and shows.

use super::events::{Event, Region, Stack};
use super::regions::R5;
use super::replay::{STACK_A, STACK_T, State};
use crate::algorithms::common::clockwise::tell_orientation;
use crate::geometry::{Id, Turn};
use crate::scene::{Role, sentence};
use crate::trace::{SceneBuilder, side_of};

impl State {
    pub fn tell(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Oriented { ref ring, reversed } => tell_orientation(ring, reversed, s),
            Event::Cut { left, right } => {
                s.ask_for_point(sentence!("Which is the last vertex in (x, y) order?"), right);
                let told = self.show_cut(left, right, s);
                s.tag(left, "L", Role::Focus);
                s.tag(right, "R", Role::Focus);
                s.say(told);
            }
            Event::Half { ref path, upper } => {
                let ([start, end], half) = (self.baseline(), if upper { "upper" } else { "lower" });
                if start != end {
                    s.test_line(start, end);
                }
                if path.len() > 2 {
                    self.name_ends(s);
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
                self.name_ends(s);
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
                self.name_ends(s);
                let told = self.show_seed(q, s);
                s.say(told);
            }
            Event::HalfDone {} => {
                let told = self.show_finished_half(true, s);
                s.say(told);
            }
            Event::Done {} => {
                s.finish("The two halves are joined, and nothing was sorted", self.ring().rev())
            }
            _ => self.tell_placing(event, s),
        }
    }

    /// The events of a vertex that comes after the first triangle.
    fn tell_placing(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::RegionTest { q, side, turn } => {
                let [from, to] = self.edge_at_ja(side);
                self.show_regions(None, s);
                self.name_tops(q, s);
                s.turn_test(from, to, q, turn);
                let name = if side == Stack::A { "u" } else { "v" };
                s.say(sentence!(
                    "{q} is {} {from}→{to} ({name} = {}), so it is {} that edge.",
                    side_of(turn),
                    s.cross(from, to, q),
                    ["across", "in line with", "inside"][turn as usize]
                ));
            }
            Event::Classified { q, region, u, v } => self.tell_region(q, region, [u, v], s),
            Event::Rejected { q } => {
                self.show_regions(Some(Region::R1), s);
                self.show_r5(s);
                s.marker(q, Role::Removed);
                s.say(sentence!(
                    "{q} is rejected. The path cannot step into {R5} without meeting itself, so \
                     {q} is in or on the hull so far, or right of the baseline."
                ));
            }
            Event::DiscardedJa { q, ja } => {
                self.show_discard(q, s);
                s.say(sentence!("{ja} is popped from {STACK_A}, because {q} hides it."));
            }
            Event::MovedToT { q, ja } => {
                self.show_move(q, s);
                let [start, _] = self.baseline();
                s.say(sentence!(
                    "{ja} moves from {STACK_A} to {STACK_T}. It is still a vertex of the hull so \
                     far. But the path from {q} must go round {ja} to reach {start}, so {ja} will \
                     not last."
                ));
            }
            Event::BacktrackTest { q, stack, turn, .. } => {
                let [from, to] = self.top_edge(stack);
                let stays = turn == Turn::Left;
                s.tag(q, "q", Role::Focus);
                let tip = self.ask_if_top_stays(q, stack, stays, s);
                self.show_regions(None, s);
                let verdict = match stays {
                    true => "is still a vertex of the hull so far",
                    false => "is hidden, and must go",
                };
                s.say(sentence!(
                    "Backtracking {}: {q} is {} {from}→{to}, so {tip} {verdict}.",
                    stack.name(),
                    side_of(turn)
                ));
            }
            Event::Popped { q, stack, top, .. } => {
                self.show_pop(q, stack, top, s);
                s.say(sentence!("{top} is popped from {}, because {q} hides it.", stack.name()));
            }
            Event::Pushed { q } => {
                self.show_push(s);
                self.name_ends(s);
                s.tag(q, "ja", Role::Chain);
                s.say(sentence!(
                    "{q} is pushed on {STACK_A}. Read {STACK_A} from bottom to top, then {STACK_T} \
                     from top to bottom: that is the hull so far."
                ));
            }
            _ => {}
        }
    }

    fn tell_region(&self, q: Id, region: Region, [u, v]: [Turn; 2], s: &mut SceneBuilder) {
        let [ia, ja, jt] = self.tops.unwrap_or_default();
        self.name_tops(q, s);
        s.first(|s| s.focus(q));
        let [u, v] = [u, v].map(|turn| ["< 0", "= 0", "> 0"][turn as usize]);
        let (place, outcome) = match region {
            Region::R1 => (
                sentence!("across neither edge at {ja}"),
                sentence!("It adds nothing to the hull so far"),
            ),
            Region::R2 => (
                sentence!("across {ja}→{jt}, and inside {ia}→{ja}"),
                sentence!("It extends the hull so far after {ja}"),
            ),
            Region::R3 => {
                (sentence!("beyond {ja}, and inside neither edge"), sentence!("It hides {ja}"))
            }
            Region::R4 => (
                sentence!("across {ia}→{ja}, and inside {ja}→{jt}"),
                sentence!("The path has doubled back: it extends the hull so far before {ja}"),
            ),
        };
        let reason = sentence!("With u {u} and v {v}, {q} is in {}: {place}.", region.name());
        s.while_asking(|s| {
            s.line(ia, ja, Role::Probe);
            s.line(ja, jt, Role::Probe);
            self.ask_for_region(q, region, &reason, s);
        });
        self.show_regions(Some(region), s);
        self.show_r5(s);
        self.ask_for_move(q, region, s);
        s.say(sentence!("{reason} {outcome}."));
    }

    fn name_ends(&self, s: &mut SceneBuilder) {
        let [start, end] = self.baseline();
        s.tag(start, "start", Role::Hull);
        s.tag(end, "end", Role::Hull);
    }

    /// Gives the four points of the two tests the listing's names.
    fn name_tops(&self, q: Id, s: &mut SceneBuilder) {
        let [ia, ja, jt] = self.tops.unwrap_or_default();
        s.tag(ia, "ia", Role::Chain);
        s.tag(ja, "ja", Role::Chain);
        s.tag(jt, "jt", Role::Second);
        s.tag(q, "q", Role::Focus);
    }
}
