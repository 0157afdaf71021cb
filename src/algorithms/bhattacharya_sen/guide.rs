//! The guided stride of Bhattacharya–Sen: a random slope finds a vertex, and the pairs prune.

use super::events::Event;
use super::replay::{State, show_dent};
use crate::algorithms::common::halves_replay::{
    A_LINE, PAIRED, show_slide, show_slope, sliding_in,
};
use crate::geometry::Id;
use crate::scene::text::agreeing;
use crate::scene::{Motion, Pen, Phrase, Role, Sentence, listed, sentence};
use crate::trace::{Replay, SceneBuilder, Stretch, Telling};

/// The eye cannot follow more chains than this as they snap taut together.
const MOST_DENTS: usize = 8;

const SEGMENT: Phrase = Phrase::shape("their segment", Role::Focus);

impl State {
    pub(super) fn tell_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let is_first = stretch.telling == Telling::First;
        let text = match *stretch.last() {
            Event::Gap { .. } => self.gaps.introduce_gap(is_first, s),
            Event::Single { m } => {
                let [from, to] = self.gaps.ends();
                s.first(|s| s.path([from, to], Role::Chain, Pen::Dashed));
                s.focus(m);
                sentence!(
                    "{m} is the only candidate in the gap from {from} to {to}, so it is a vertex."
                )
            }
            Event::Paired { slope: [a, b], .. } => {
                show_slope([a, b], s);
                sentence!(
                    "The candidates are {PAIRED}. The pair {a}–{b} is picked at random, and gives \
                     a {}.",
                    Phrase::shape("slope", Role::Probe)
                )
            }
            Event::Vertex { m } => self.show_touch(m, is_first, s),
            Event::Tested { corner: corner @ [a, b, c], is_before_m, .. } => {
                s.moving_through(Motion::of("no dent"), [&[a, c][..], &corner], |s, chain| {
                    s.path(chain.iter().copied(), Role::Focus, Pen::Dashed)
                });
                s.first(|s| s.path([a, c], Role::Focus, Pen::Bold));
                s.focus(b);
                let place = place_of(corner, is_before_m);
                sentence!("{place}, and is outside {SEGMENT}. So {b} stays a candidate.")
            }
            Event::Pruned { corner, is_before_m } if is_first => {
                show_dent(corner, s);
                let (place, dent) = (place_of(corner, is_before_m), corner[1]);
                sentence!(
                    "{place}, but is not outside {SEGMENT}. So {dent} cannot be a vertex, and is \
                     pruned."
                )
            }
            Event::Pruned { corner: [a, _, c], is_before_m } => {
                show_dents(stretch, if is_before_m { c } else { a }, s)
            }
            Event::Dropped { m, ref points } => sentence!(
                "The new {} contains {}, so {} dropped.",
                self.show_dropped(m, points, s),
                listed(points.iter()),
                agreeing(points.len(), "it is", "they are")
            ),
            _ => return self.narrate(stretch.last(), s),
        };
        s.say(text);
    }

    fn show_touch(&self, m: Id, is_first: bool, s: &mut SceneBuilder) -> Sentence {
        let [a, b] = self.round.k;
        show_slope([a, b], s);
        show_slide(sliding_in([a, b], m, s), s);
        s.focus(m);
        let slope = if is_first {
            sentence!("that slope")
        } else {
            sentence!("the slope of a random pair, {a}–{b},")
        };
        let outcome = match self.gaps.ends().contains(&m) {
            true => sentence!("That is an end of the gap, so this round can only prune."),
            false if is_first => sentence!(
                "No point is beyond the line, so {m} is a vertex. It splits the gap in two."
            ),
            false => sentence!("So {m} is a vertex."),
        };
        sentence!("{A_LINE} with {slope} slides in until it touches {m}. {outcome}")
    }
}

/// Says where the middle one of a pair and the round's vertex is.
fn place_of([a, b, c]: [Id; 3], is_before_m: bool) -> Sentence {
    let (partner, m) = if is_before_m { (a, c) } else { (c, a) };
    sentence!("In x order, {b} comes between its partner {partner} and the vertex {m}")
}

/// Shows the dents that the pairs of a stretch make with the vertex `m`.
fn show_dents(stretch: &Stretch<Event>, m: Id, s: &mut SceneBuilder) -> Sentence {
    let corners = stretch.pick(|event| match *event {
        Event::Pruned { corner, .. } => Some(corner),
        _ => None,
    });
    corners.iter().take(MOST_DENTS).for_each(|&corner| show_dent(corner, s));
    let dents = listed(corners.iter().map(|corner| corner[1]));
    sentence!("The same test of each pair with the vertex {m} prunes {dents}.")
}
