//! The pictures and sentences of the binary search for a tangent.

use crate::algorithms::common::MOST_DRAWN;
use crate::geometry::{Id, Turn, turn};
use crate::scene::text::grouped;
use crate::scene::{Motion, Pen, Role, Sentence, Value, sentence};
use crate::sequence::Sequence;
use crate::trace::{SceneBuilder, side_of};

/// The search for the tangent from `p` to the hull `ring` of a group, counted from 1.
pub struct TangentSearch<'a> {
    pub p: Id,
    pub group: u32,
    pub ring: &'a Sequence<Id>,
    pub rising: bool,
}

/// One halving of a [`TangentSearch`].
#[derive(Clone, Copy)]
pub struct Halving {
    pub mid: usize,
    pub improves: bool,
    pub is_ahead: bool,
}

impl TangentSearch<'_> {
    pub fn corner(&self, place: usize) -> Id {
        self.ring[place % self.ring.len()]
    }

    /// `low` and `high` before the halving at `mid`. Only one series of halvings leads there.
    fn bounds_before(&self, mid: usize) -> [usize; 2] {
        let (mut low, mut high) = (1_usize, self.ring.len());
        while let tried = low.midpoint(high)
            && tried != mid
        {
            (low, high) = if tried < mid { (tried + 1, high) } else { (low, tried) };
        }
        [low, high]
    }

    /// `low` and `high` after a halving.
    pub fn bounds(&self, Halving { mid, is_ahead, .. }: Halving) -> [usize; 2] {
        let [low, high] = self.bounds_before(mid);
        if is_ahead { [mid + 1, high] } else { [low, mid] }
    }

    /// The chain of corners that may be the best shrinks, once the line has turned.
    pub fn show_narrowing(&self, halving: Halving, s: &mut SceneBuilder) {
        let places = [self.bounds_before(halving.mid), self.bounds(halving)];
        let places = places.into_iter().filter(|[low, high]| high - low < MOST_DRAWN);
        s.moving_through(Motion::of("remaining").at_stage(1), places, |s, [low, high]| {
            s.path((low..=high).map(|place| self.corner(place)), Role::Region, Pen::Heavy)
        });
    }

    /// Shows the test of the corner after `place` against the one there, and returns it in words.
    fn show_trend(&self, place: usize, improves: bool, s: &mut SceneBuilder) -> Sentence {
        let (p, corner, next) = (self.p, self.corner(place), self.corner(place + 1));
        let verdict = sentence!("{next} {} {corner}", if improves { "beats" } else { "loses to" });
        if let Some(here) = [corner, next].into_iter().find(|&id| s.at(id) == s.at(p)) {
            s.marker(corner, Role::Probe);
            s.focus(next);
            return sentence!("{verdict}, since {here} is where the tangent starts");
        }
        s.probe(p, corner, next);
        s.reveal(p, corner, next);
        match turn(s.at(p), s.at(corner), s.at(next)) {
            Turn::Straight => {
                let how_far = if improves { "farther" } else { "nearer" };
                sentence!("{verdict}, since it is on the line {p}→{corner} and {how_far}")
            }
            side => sentence!("{verdict}, since it is {} {p}→{corner}", side_of(side)),
        }
    }

    pub fn tell_opened(&self, s: &mut SceneBuilder) {
        let trend = self.show_trend(0, self.rising, s);
        s.tag(self.corner(0), "G[0]", Role::Probe);
        s.say(sentence!(
            "Searching group {}: {trend}. So the corners start by {}.",
            grouped(self.group),
            if self.rising { "rising" } else { "falling" }
        ));
    }

    pub fn tell_halved(&self, halving: Halving, s: &mut SceneBuilder) {
        let Halving { mid, improves, is_ahead } = halving;
        self.show_narrowing(halving, s);
        let trend = self.show_trend(mid, improves, s);
        let (first, corner) = (self.corner(0), self.corner(mid));
        s.tag(corner, "G[mid]", Role::Probe);
        s.tag(first, "G[0]", Role::Probe);
        // The trend alone cannot tell the first stretch from the last.
        if improves == self.rising {
            s.path([self.p, first], Role::Probe, Pen::Dotted);
        }
        let stretch = match (self.rising, improves, is_ahead) {
            (true, true, true) => sentence!("{corner} beats {first}, so this is the first rise"),
            (true, true, false) => sentence!("{corner} loses to {first}, so this is the last rise"),
            (true, false, _) => sentence!("This is the fall after the first rise"),
            (false, true, _) => sentence!("This is the rise after the first fall"),
            (false, false, true) => {
                sentence!("{corner} loses to {first}, so this is the first fall")
            }
            (false, false, false) => sentence!("{corner} beats {first}, so this is the last fall"),
        };
        let outcome = match is_ahead {
            true => sentence!("comes after {corner}"),
            false => sentence!("is {corner} or comes before it"),
        };
        s.say(sentence!(
            "Searching group {}: {trend}. {stretch}, and the best corner {outcome}.",
            grouped(self.group)
        ));
    }

    pub fn variables(&self, halving: Halving, s: &mut SceneBuilder) {
        let [low, high] = self.bounds(halving);
        for (name, place) in [("low", low), ("mid", halving.mid), ("high", high)] {
            s.variable(name, Value::lighting(place, [self.corner(place)]));
        }
        s.variable("ahead", halving.is_ahead);
    }

    /// Shows the corners that may still be the best, and returns the sentence for it.
    pub fn show_remaining(&self, halving: Halving, s: &mut SceneBuilder) -> Sentence {
        let [low, high] = self.bounds(halving);
        let remaining = (low..=high).take(MOST_DRAWN).map(|place| self.corner(place));
        s.path(remaining.clone(), Role::Invariant, Pen::Heavy);
        remaining.for_each(|corner| s.marker(corner, Role::Invariant));
        let (group, from, to) = (grouped(self.group), self.corner(low), self.corner(high));
        match low == high {
            true => sentence!("The best corner of group {group} is {from}."),
            false => sentence!("The best corner of group {group} is among {from} to {to}."),
        }
    }
}
