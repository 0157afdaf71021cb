//! What the ordered hull says and shows as it finds its corners and their candidates.

use super::events::{CORNERS, Event};
use super::replay::{ACTIVE_REGION, CORNER, State, THE_CHAIN};
use crate::algorithms::common::clockwise::tell_orientation;
use crate::geometry::{Id, Turn, merge_equal_neighbours};
use crate::scene::text::counted;
use crate::scene::{Fill, Pen, Role};
use crate::scene::{Sentence, listed, sentence};
use crate::trace::{SceneBuilder, side_of};

pub const PLACES: [&str; 4] = ["top left", "top right", "bottom right", "bottom left"];

impl State {
    pub fn tell(&self, event: &Event, s: &mut SceneBuilder) {
        let is_polygon = !self.polygon.is_empty();
        match *event {
            Event::Oriented { ref ring, reversed } => tell_orientation(ring, reversed, s),
            Event::Extremes { ref m } => {
                self.draw_corners(s);
                self.name_corners(s);
                for &id in m.iter() {
                    let places = (1..).zip(m.iter()).filter(|(_, other)| **other == id);
                    s.tag(
                        id,
                        Sentence::join(places.map(|(k, _)| sentence!("M{k}")), "/"),
                        Role::Hull,
                    );
                }
                self.tell_extremes(" Any other vertex must be outside one of their chords.", s);
            }
            Event::Collecting {} => {
                self.name_corners(s);
                let has_chords = (0..4).any(|corner| self.has_length(corner));
                s.say(match (has_chords, is_polygon) {
                    (false, _) => "Each chord starts where it ends, so there are no candidates.",
                    (true, true) => {
                        "P is walked from the start of each chord to its end. Only a convex vertex \
                         outside that chord is a candidate."
                    }
                    (true, false) => {
                        "Each point is tested against the chords. Only a point outside one of them \
                         is a candidate, for that corner."
                    }
                });
            }
            Event::ChordTest { v, corner, turn } => {
                let [a, b] = self.chord(corner);
                s.turn_test(a, b, v, turn);
                s.say(sentence!(
                    "{v} is {} {a}→{b} (S = {}), so it is {} the chord of {}.",
                    side_of(turn),
                    s.cross(a, b, v),
                    if turn == Turn::Left { "outside" } else { "not outside" },
                    CORNERS[usize::from(corner)]
                ));
            }
            Event::ConvexTest { previous, v, next, turn } => {
                s.turn_test(previous, v, next, turn);
                let verdict = if turn == Turn::Right { "is" } else { "is not" };
                s.say(sentence!(
                    "P goes on to {next}, which is {} {previous}→{v}, so {v} {verdict} a convex \
                     vertex.",
                    side_of(turn)
                ));
            }
            Event::Candidate { v, corner } => {
                self.ask_if_candidate(v, Some(corner), true, s);
                s.focus(v);
                s.area(&self.triangle(corner, s), CORNER, Fill::Tint);
                let [a, b] = self.chord(corner);
                let convex = if is_polygon { "a convex vertex " } else { "" };
                s.say(sentence!(
                    "{v} is {convex}outside the chord {a}→{b}, so it is a candidate of {}.",
                    CORNERS[usize::from(corner)]
                ));
            }
            Event::NoCandidate { v, corner, reflex } => self.tell_passed(v, corner, reflex, s),
            Event::Corner { corner, ref candidates } => {
                let [a, b] = self.chord(corner);
                let name = sentence!(
                    "The {} {}",
                    PLACES[usize::from(corner)],
                    CORNERS[usize::from(corner)]
                );
                s.say(match candidates.len() {
                    _ if a == b => sentence!("{name} is empty: both ends of its chord are {a}."),
                    0 => {
                        sentence!("{name} has no candidates, so its chord {a}→{b} is a hull edge.")
                    }
                    n => sentence!(
                        "{name} has {}. {} starts at {a}. Only a point in the {ACTIVE_REGION} can change it.",
counted(n, "candidate"), THE_CHAIN.called("Its chain")
                    ),
                });
            }
            Event::CornerEnds {} => {
                let told = self.show_final_chain(s);
                s.say(told);
            }
            Event::Done {} => {
                s.finish("The chains of the four corners are joined", self.ring().rev())
            }
            _ => self.tell_placing(event, s),
        }
    }

    /// Names the extreme points, and then says `more` if there are several.
    pub fn tell_extremes(&self, more: &str, s: &mut SceneBuilder) {
        let mut different = Vec::from_iter(self.extremes.into_iter().flatten());
        merge_equal_neighbours(&mut different, |id| s.at(id));
        s.say(match different[..] {
            [only] => sentence!("No point is different from {only}, so it is the only extreme point."),
            _ => sentence!(
                "The extreme points, on the sides of the bounding box, are hull vertices: {}.{more}",
                listed(different)
            ),
        });
    }

    /// Shows the chain of the corner that has just ended, and returns the sentence for it.
    pub fn show_final_chain(&self, s: &mut SceneBuilder) -> Sentence {
        let chain = self.finished.last().cloned().unwrap_or_default();
        s.chain(&chain, Role::Hull, Pen::Heavy);
        match chain.len() {
            2 if chain[0] == chain[1] => {
                sentence!("This corner's part of the hull is only {}.", chain[0])
            }
            _ => sentence!(
                "No candidates are left, so this corner's chain is final: {}.",
                listed(chain.iter())
            ),
        }
    }

    /// Says why `v` is no candidate.
    fn tell_passed(&self, v: Id, corner: Option<u8>, reflex: bool, s: &mut SceneBuilder) {
        let extreme = self.extremes.into_iter().flatten().find(|&m| s.at(m) == s.at(v));
        if extreme.is_none() {
            self.ask_if_candidate(v, corner, false, s);
        }
        s.marker(v, if extreme == Some(v) { Role::Focus } else { Role::Removed });
        s.say(match (extreme, corner.map(|corner| self.chord(corner))) {
            (Some(m), _) if m == v => {
                sentence!("{v} is an extreme point: already a vertex, so no candidate.")
            }
            (Some(m), _) => {
                sentence!("{v} only repeats the extreme point {m}, so it is discarded.")
            }
            _ if reflex => sentence!("P is not convex at {v}, so it cannot be a hull vertex."),
            (_, Some([a, b])) => {
                sentence!("{v} is not outside the chord {a}→{b}, so it cannot be a hull vertex.")
            }
            (_, None) => sentence!("{v} is in no corner, so it is discarded."),
        });
    }

    fn name_corners(&self, s: &mut SceneBuilder) {
        for (corner, name) in (0..).zip(CORNERS) {
            s.caption(&self.triangle(corner, s), name, CORNER);
        }
    }
}
