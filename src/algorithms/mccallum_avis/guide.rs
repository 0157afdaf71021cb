//! McCallum–Avis in the guided stride. It calls the points by their names, and not ia, ja and jt.

use super::events::{Event, Region, Stack};
use super::regions::R5;
use super::replay::{STACK_A, STACK_T, State};
use crate::geometry::{Turn, turn};
use crate::scene::text::agreeing;
use crate::scene::{Pen, Phrase, Role, Sentence, listed, sentence};
use crate::trace::{Pace, SceneBuilder, Stretch, Telling};

const THE_BASELINE: Phrase = Phrase::shape("the baseline", Role::Probe);

impl State {
    pub fn pace_of(&self, event: &Event) -> Pace {
        match *event {
            Event::Oriented { .. } | Event::Cut { .. } | Event::Done {} => Pace::Stop,
            Event::Half { .. } => Pace::Decision("half"),
            Event::Skipped { .. } => Pace::Routine("skipped"),
            Event::Seeded { .. } | Event::DiscardedJa { .. } => Pace::Stop,
            Event::HalfDone {} => Pace::Decision("half of the hull"),
            Event::RegionTest { side: Stack::A, .. } => Pace::Once("two edges"),
            Event::RegionTest { side: Stack::T, .. } => Pace::Once("regions"),
            Event::Rejected { .. } if self.has_r5() => Pace::Routine("R1 and R5"),
            Event::Rejected { .. } => Pace::Routine("R1"),
            Event::Classified { region: Region::R2, .. } => Pace::Decision("R2"),
            Event::Classified { region: Region::R4, .. } => Pace::Once("R4"),
            Event::MovedToT { .. } => Pace::Decision("move"),
            Event::Popped { .. } => Pace::Decision("pop"),
            Event::Pushed { .. } if self.region == Some(Region::R4) => {
                Pace::Decision("both stacks")
            }
            // A push that needed no room is told at the start of the next stop.
            Event::Pushed { .. } if !self.had_gap => Pace::Once("push"),
            Event::Pushed { .. } => Pace::Decision("push"),
            Event::BaselineTest { .. } | Event::Classified { .. } | Event::BacktrackTest { .. } => {
                Pace::Pass
            }
        }
    }

    pub fn tell_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let mut told = Sentence::default();
        for event in &stretch.events[..stretch.events.len() - 1] {
            if let Event::Pushed { q } = event {
                told.push(sentence!("{q} is pushed on {STACK_A}. "));
            }
        }
        let is_first = stretch.telling == Telling::First;
        told.push(match *stretch.last() {
            Event::Cut { left, right } => self.show_cut(left, right, s),
            Event::Half { ref path, upper } if path.len() > 2 => self.show_half(upper, is_first, s),
            Event::Half { .. } | Event::Oriented { .. } | Event::Done {} => {
                return self.tell(stretch.last(), s);
            }
            Event::Skipped { .. } => self.show_skipped(stretch, s),
            Event::Seeded { q } => self.show_seed(q, s),
            Event::HalfDone {} => self.show_finished_half(is_first, s),
            _ => self.show_placing(stretch, s),
        });
        s.say(told);
    }

    fn show_half(&self, is_upper: bool, is_first: bool, s: &mut SceneBuilder) -> Sentence {
        let ([start, end], half) = (self.baseline(), if is_upper { "upper" } else { "lower" });
        s.test_line(start, end);
        s.chain(&self.path, Role::Plain, Pen::Bold);
        s.focus(end);
        let walk = sentence!("The {half} half is walked backwards, from {end} to {start}");
        match is_first {
            true => {
                let above = if s.at(start).x < s.at(end).x { ", which is above it" } else { "" };
                sentence!(
                    "{walk}, to find the hull left of {THE_BASELINE} {start}→{end}{above}. {} \
                     starts with {end}, and {STACK_T} with {start}.",
                    STACK_A.called("Stack A")
                )
            }
            false => sentence!("{walk}."),
        }
    }

    fn show_skipped(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) -> Sentence {
        let skipped = stretch.pick(|event| match *event {
            Event::Skipped { q } => Some(q),
            _ => None,
        });
        let [start, end] = self.baseline();
        s.test_line(start, end);
        s.cross_out(skipped.iter().copied());
        let [are, they_are] = verbs(skipped.len());
        sentence!("{} {are} not left of {THE_BASELINE}, so {they_are} skipped.", listed(skipped))
    }

    /// A stop that comes after the first triangle.
    fn show_placing(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) -> Sentence {
        let ([ia, ja, jt], is_first) =
            (self.tops.unwrap_or_default(), stretch.telling == Telling::First);
        let [r2, r3, r4] = [Region::R2, Region::R3, Region::R4].map(Region::name);
        match *stretch.last() {
            Event::RegionTest { side: Stack::A, .. } => {
                s.path([ia, ja, jt], Role::Chain, Pen::Heavy);
                s.marker(ja, Role::Chain);
                sentence!(
                    "The path never crosses itself. So it can extend the hull so far only through \
                     the two edges at {ja}, the top of {STACK_A}."
                )
            }
            Event::RegionTest { q, .. } => {
                self.show_regions(None, s);
                s.path([ia, ja, jt], Role::Chain, Pen::Heavy);
                s.focus(q);
                sentence!(
                    "Their lines make four regions. Two orientation tests find the region of the \
                     next vertex, {q}."
                )
            }
            Event::Rejected { .. } => self.show_rejected(stretch, s),
            Event::Classified { q, region, .. } => {
                self.show_pull(q, region, s);
                match region {
                    Region::R2 if is_first => sentence!(
                        "{q} is in {r2}, outside only the edge {ja}→{jt}. So it comes after {ja} \
                         on the hull so far."
                    ),
                    Region::R2 => sentence!("{q} is in {r2}, so it comes after {ja}."),
                    _ => sentence!(
                        "{q} is in {r4}, outside only the edge {ia}→{ja}. The path has doubled \
                         back, so {q} comes before {ja} on the hull so far."
                    ),
                }
            }
            Event::DiscardedJa { q, ja } => {
                self.show_discard(q, s);
                sentence!(
                    "{q} is in {r3}, beyond {ja}. So {ja} is no longer a vertex, and is popped from \
                     {STACK_A}."
                )
            }
            Event::MovedToT { q, ja } => {
                self.show_move(q, s);
                match is_first {
                    true => sentence!(
                        "{q} must become the top of {STACK_A}, but {ja} is still a vertex after \
                         it. So a second stack is needed: {ja} moves to {STACK_T}."
                    ),
                    false => sentence!(
                        "{q} is in {r4}, so {ja} moves to {STACK_T}. T means temporary: the path \
                         must still go round {ja}, so {ja} will not last."
                    ),
                }
            }
            Event::Popped { q, stack, top, .. } => {
                let [from, to] = self.show_pop(q, stack, top, s);
                s.first(|s| s.path([from, to], Role::Removed, Pen::Bold));
                let is_outside = turn(s.at(from), s.at(to), s.at(q)) == Turn::Right;
                let lies = if is_outside { "outside" } else { "in line with" };
                let name = if is_first { " Such popping is called backtracking." } else { "" };
                sentence!(
                    "{q} is {lies} the edge {from}→{to} too, so {top} is popped from {}.{name}",
                    stack.name()
                )
            }
            _ => {
                self.show_push(s);
                let more = match (is_first, self.region) {
                    (false, _) => Sentence::default(),
                    (true, Some(Region::R4)) => sentence!(
                        " Together, the two stacks hold the hull so far. The next tests need the \
                         edge {ja}→{jt}, and find {jt} on {STACK_T}."
                    ),
                    (true, _) => sentence!(" The regions turn with the two edges at this new top."),
                };
                sentence!("{ja} is pushed on {STACK_A}.{more}")
            }
        }
    }

    fn show_rejected(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) -> Sentence {
        let rejected = stretch.pick(|event| match *event {
            Event::Rejected { q } => Some(q),
            _ => None,
        });
        self.show_regions(Some(Region::R1), s);
        s.cross_out(rejected.iter().copied());
        let ([are, they_are], r1) = (verbs(rejected.len()), Region::R1.name());
        let names = listed(rejected);
        match stretch.telling {
            Telling::First if self.has_r5() => {
                self.show_r5(s);
                sentence!(
                    "{names} is in {r1}, so it is rejected. The hatched {R5} passes the same \
                     tests, but the path cannot enter it without crossing itself."
                )
            }
            Telling::First => {
                sentence!("{names} is in {r1}, outside neither edge, so it is rejected.")
            }
            _ => sentence!("{names} {are} in {r1}, so {they_are} rejected."),
        }
    }
}

fn verbs(count: usize) -> [&'static str; 2] {
    [agreeing(count, "is", "are"), agreeing(count, "it is", "they are")]
}
