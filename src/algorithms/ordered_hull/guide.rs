//! The ordered hull in the guided stride. It tells the idea, without the listing's names and cases.

use super::events::{Event, Position, Purpose};
use super::narration::PLACES;
use super::replay::{ACTIVE_POLYLINE, ACTIVE_REGION, CORNER, SLAB, State, THE_CHAIN};
use super::variables::table_1;
use super::wedges::Wedge;
use crate::geometry::{Id, Turn, turn};
use crate::scene::text::{agreeing, spelled};
use crate::scene::{Fill, Motion, Pen, Phrase, Role, Sentence, Shape, sentence};
use crate::trace::{Pace, SceneBuilder, Stretch, Telling};

const SLABS: Phrase = Phrase::shape("slabs", SLAB);
const THE_SLAB: Phrase = SLABS.called("the slab");

impl State {
    pub fn pace_of(&self, event: &Event) -> Pace {
        // With one edge there is nothing to search, and the picture of the splice says it all.
        let is_long = self.r() > 2;
        match *event {
            Event::Oriented { .. } | Event::Extremes { .. } | Event::Collecting {} => Pace::Stop,
            Event::Candidate { .. } => Pace::Routine("candidate"),
            Event::NoCandidate { reflex: true, .. } => Pace::Routine("not convex"),
            Event::NoCandidate { v, .. } if !self.is_extreme(v) => Pace::Repeat,
            Event::Corner { ref candidates, .. } if !candidates.is_empty() => Pace::Once("corner"),
            Event::Corner { corner, .. } if self.has_length(corner) => Pace::Stop,
            Event::Taken { position: Position::Level, .. } => Pace::Once("level with the end"),
            Event::EdgeTest { turn: Turn::Left, purpose, .. } => match purpose {
                Purpose::LastEdgePast | Purpose::LastEdgeBefore if is_long => Pace::Stop,
                Purpose::Slab => Pace::Stop,
                _ => Pace::Pass,
            },
            Event::SlabProbe { .. } => Pace::Once("slabs"),
            Event::SarProbe { .. } => Pace::Once("wedges"),
            Event::IsarProbe { .. } => Pace::Once("inverse wedges"),
            Event::Lookup { s1: Some(Turn::Left), .. } | Event::Lookup { s2: Turn::Left, .. } => {
                Pace::Stop
            }
            Event::SarFound { .. } if self.has_choice(Wedge::Ar) => Pace::Decision("wedge"),
            Event::IsarFound { .. } if self.has_choice(Wedge::Iar) => Pace::Decision("wedge"),
            Event::KeepTest { turn: Turn::Left, .. } if is_long => Pace::Once("the end stays"),
            Event::KeepTest { .. } if is_long => Pace::Once("the end goes"),
            Event::Rejected { case: 5, .. } if is_long => Pace::Routine("rejected in its slab"),
            Event::Rejected { .. } => Pace::Routine("rejected"),
            Event::RejectedUntested { .. } => Pace::Stop,
            Event::Spliced { case: 1, .. } => Pace::Decision("first candidate"),
            Event::Spliced { .. } => Pace::Stop,
            Event::CornerEnds {} if self.finished[self.finished.len() - 1].len() > 2 => {
                Pace::Once("final")
            }
            _ => Pace::Pass,
        }
    }

    pub fn tell_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let is_first = stretch.telling == Telling::First;
        match *stretch.last() {
            Event::Extremes { .. } => {
                s.outline(&s.bounds().corners(), Role::Plain, Pen::Thin);
                self.tell_extremes("", s);
            }
            Event::Collecting {} if (0..4).any(|corner| self.has_length(corner)) => {
                self.tell_chords(s)
            }
            Event::Candidate { v, corner } if is_first => self.tell_first_candidate(v, corner, s),
            Event::NoCandidate { v, .. } if is_first => tell_not_convex(v, stretch, s),
            Event::Candidate { .. } | Event::NoCandidate { .. } => self.tell_offers(stretch, s),
            Event::Corner { corner, ref candidates } => {
                let ([a, b], place) = (self.chord(corner), PLACES[usize::from(corner)]);
                s.path([a, b], Role::Chain, Pen::Heavy);
                s.say(match candidates.is_empty() {
                    true => sentence!(
                        "The {place} corner has no candidates, so its chord {a}→{b} is a hull edge."
                    ),
                    false => sentence!(
                        "Each corner grows a convex chain, its {ACTIVE_POLYLINE}. Here it starts \
                         as the chord {a}→{b}. Only a point outside it, in the {ACTIVE_REGION}, \
                         can change it."
                    ),
                });
            }
            Event::Taken { v, .. } => {
                self.rule_through(self.r(), Role::Probe, s);
                s.focus(v);
                s.say(self.level_in_words(v, "", s));
            }
            Event::EdgeTest { v, k, purpose: Purpose::Slab, .. } => {
                self.tell_slab(v, k, true, stretch, s)
            }
            Event::EdgeTest { v, k, .. } => {
                let [a, b] = self.edge(k);
                s.test_line(a, b);
                s.first(|s| s.focus(v));
                s.say(sentence!(
                    "The last solid edge, {a}→{b}, is tested first. The next candidate, {v}, is \
                     outside its line, so it will join {THE_CHAIN}."
                ));
            }
            Event::SlabProbe { v, low, high, .. } => {
                self.show_slabs(&[[low, high]], s);
                s.focus(v);
                s.say(sentence!(
                    "Is {v} outside the chain? Testing every edge would be slow. So the plane is \
                     cut into {SLABS}, one for each solid edge. The dashed edge only closes \
                     the chain."
                ));
            }
            Event::SarProbe { v, .. } => self.tell_wedges(Wedge::Ar, v, s),
            Event::IsarProbe { v, .. } => self.tell_wedges(Wedge::Iar, v, s),
            Event::SarFound { v, m } => self.tell_search(Wedge::Ar, v, [m, m], stretch, s),
            Event::IsarFound { v, n, t } => {
                self.tell_search(Wedge::Iar, v, [n, n + u32::from(t)], stretch, s)
            }
            Event::Lookup { v, j, s1, s2 } => self.tell_tangents(v, j, table_1(j, s1, s2), s),
            Event::KeepTest { v, w, turn } => {
                let b = self.h(self.r() + 1);
                s.test_line_through([[w, b], [v, b]]);
                s.first(|s| s.focus(v));
                s.marker(w, Role::Chain);
                let (not, fate) = if turn == Turn::Left { ("", "stays") } else { ("not ", "goes") };
                s.say(sentence!(
                    "On the other side of {v}, one test is enough. The old end, {w}, is {not}outside \
                     {v}→{b}, so it {fate}."
                ));
            }
            Event::Rejected { v, k, case } => self.tell_rejections(v, k, case, stretch, s),
            Event::RejectedUntested { v } => {
                s.marker(v, Role::Removed);
                s.say(sentence!(
                    "{v} is beside {THE_CHAIN}, and not outside its last solid edge. The paper \
                     claims that such a vertex never joins, so it rejects {v} untested."
                ));
            }
            Event::Spliced { v, m, case, .. } => self.tell_pull(v, m, case, is_first, s),
            Event::CornerEnds {} => {
                let told = self.show_final_chain(s);
                s.say(sentence!("{told} No candidate needed more than three binary searches."));
            }
            _ => self.tell(stretch.last(), s),
        }
    }

    /// The box's outline snaps on to the extreme points, and leaves the corners outside.
    fn tell_chords(&self, s: &mut SceneBuilder) {
        for corner in 0..4 {
            let [apex, a, b] = self.triangle(corner, s);
            let chord = Motion::of("chord").number(corner.into());
            s.moving_through(chord, [vec![a, apex, b], vec![a, b]], |s, through| {
                s.add(Shape::Path { through, closed: false, role: CORNER, pen: Pen::Bold })
            });
        }
        let [chords, corners] = ["Chords", "corners"].map(|words| Phrase::shape(words, CORNER));
        s.say(sentence!(
            "{chords} between the extreme points cut {corners} off the box. Any other hull vertex \
             must be in a corner."
        ));
    }

    fn tell_first_candidate(&self, v: Id, corner: u8, s: &mut SceneBuilder) {
        let ([a, b], place) = (self.chord(corner), PLACES[usize::from(corner)]);
        s.area(&self.triangle(corner, s), CORNER, Fill::Tint);
        s.test_line(a, b);
        s.focus(v);
        s.say(match self.polygon.is_empty() {
            true => sentence!(
                "{v} is outside the chord {a}→{b}, so it is a candidate of the {place} corner."
            ),
            false => sentence!(
                "The boundary is walked from {a} to {b}. {v} is a convex vertex outside their \
                 chord, so it is a candidate."
            ),
        });
    }

    /// Sums up the points that have been offered to the corners since the last stop.
    fn tell_offers(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let taken = stretch.pick(|event| match *event {
            Event::Candidate { v, .. } => Some(v),
            _ => None,
        });
        let passed = stretch.pick(|event| match *event {
            Event::NoCandidate { v, .. } if !self.is_extreme(v) => Some(v),
            _ => None,
        });
        taken.iter().take(60).for_each(|&v| s.marker(v, CORNER));
        s.cross_out(passed.iter().copied());
        let (noun, fault) = match self.polygon.is_empty() {
            true => ("point", "in no corner"),
            false => ("vertex", "not convex or not outside the chord"),
        };
        let more = spelled(taken.len(), &format!("more {noun}"));
        let are = agreeing(taken.len(), "is a candidate", "are candidates");
        let good = sentence!("{more} {}.", Phrase::shape(are, CORNER));
        let [are, they_are] =
            [("is", "are"), ("it is", "they are")].map(|(a, b)| agreeing(passed.len(), a, b));
        let others = spelled(passed.len(), noun);
        let bad = sentence!("{others} {are} {fault}, so {they_are} discarded.");
        let told = [(taken, good), (passed, bad)].into_iter().filter(|each| !each.0.is_empty());
        s.say(Sentence::join(told.map(|each| each.1.capitalised()), " "));
    }

    /// The search that narrows to slab `j`, and the test against its edge.
    fn tell_slab(
        &self,
        v: Id,
        j: u32,
        joins: bool,
        stretch: &Stretch<Event>,
        s: &mut SceneBuilder,
    ) {
        let mut ranges = stretch.pick(|event| match *event {
            Event::SlabProbe { low, high, .. } => Some([low, high]),
            _ => None,
        });
        ranges.push([j, j + 1]);
        self.show_slabs(&ranges, s);
        s.first(|s| s.focus(v));
        if !joins {
            s.marker(v, Role::Removed);
        }
        let ([a, b], axis) = (self.edge(j), if self.are_slabs_upright() { "x" } else { "y" });
        let (not, fate) = if joins { ("", "will join the chain") } else { ("not ", "is rejected") };
        s.say(sentence!(
            "A binary search by {axis} finds {THE_SLAB} of {v}. The point is {not}outside the \
             slab's edge, {a}→{b}, so it {fate}."
        ));
    }

    fn tell_rejections(
        &self,
        v: Id,
        k: u32,
        case: u8,
        stretch: &Stretch<Event>,
        s: &mut SceneBuilder,
    ) {
        let rejected = stretch.pick(|event| match *event {
            Event::Rejected { v, .. } => Some(v),
            _ => None,
        });
        if rejected.len() > 1 {
            s.cross_out(rejected.iter().copied());
            let many = spelled(rejected.len(), "more candidate");
            s.say(
                sentence!("{many} are not outside the chain, so they are rejected.").capitalised(),
            );
        } else if case == 5 && self.r() > 2 {
            self.tell_slab(v, k, false, stretch, s);
        } else {
            let [a, b] = self.edge(k);
            s.path([a, b], Role::Probe, Pen::Heavy);
            s.marker(v, Role::Removed);
            s.say(sentence!("{v} is not outside {a}→{b}, the edge beside it, so it is rejected."));
        }
    }

    fn tell_wedges(&self, kind: Wedge, v: Id, s: &mut SceneBuilder) {
        self.show_wedges(kind, &[self.searched(kind)], s);
        s.first(|s| s.focus(v));
        let wedges = Phrase::shape("wedges", kind.role());
        s.say(match kind {
            Wedge::Ar => sentence!(
                "Which vertex comes before {v}? Extended forwards, the edges make {wedges}. The \
                 tangent from {v} touches the vertex at the tip of its wedge."
            ),
            Wedge::Iar => sentence!(
                "Which vertex comes after {v}? Extended backwards, the later edges make {}.",
                wedges.called("inverse wedges")
            ),
        });
    }

    /// The search that finds V in the wedge at the first place. Its tangent touches at the second.
    fn tell_search(
        &self,
        kind: Wedge,
        v: Id,
        [k, touched]: [u32; 2],
        stretch: &Stretch<Event>,
        s: &mut SceneBuilder,
    ) {
        let mut ranges = stretch.pick(|event| match *event {
            Event::SarProbe { low, high, .. } | Event::IsarProbe { low, high, .. } => {
                Some([low, high])
            }
            _ => None,
        });
        ranges.push([k, k]);
        self.show_wedges(kind, &ranges, s);
        self.fill_wedge(kind, k, s);
        self.show_tangent(v, touched, s);
        s.first(|s| s.focus(v));
        let how = match stretch.telling {
            Telling::First => "Each test against an edge halves the wedges. This",
            _ => "A",
        };
        s.say(sentence!(
            "{how} binary search finds {v} in {}. So its tangent touches {}.",
            self.wedge_in_words(kind, k),
            self.h(touched)
        ));
    }

    /// Table 1, where it leaves at least one of the `places` before and after V to a search.
    fn tell_tangents(&self, v: Id, j: u32, places: [Option<u32>; 2], s: &mut SceneBuilder) {
        let mut told = sentence!("{v} needs two tangents to {THE_CHAIN}.");
        let sides = [("first", "previous", j - 1), ("second", "next", j + 1)];
        for (place, (which, neighbouring, edge)) in places.into_iter().zip(sides) {
            if let Some(k) = place {
                self.show_tangent(v, k, s);
                told.push(sentence!(" The {which} touches {}.", self.h(k)));
            } else {
                told.push(sentence!(
                    " The {which} needs a search, because {v} is outside the {neighbouring} edge too."
                ));
            }
            // The test line turns from the edge of the slab to the one that was tested last.
            if place.is_none() && (edge > j || places[1].is_some()) {
                s.test_line_through([self.edge(j), self.edge(edge)]);
            }
        }
        s.first(|s| s.focus(v));
        s.say(told);
    }

    fn tell_pull(&self, v: Id, m: u32, case: u8, is_first: bool, s: &mut SceneBuilder) {
        let [a, b] = self.show_splice(v, m, s);
        s.say(match case {
            1 if is_first => sentence!(
                "The candidates are taken one at a time, unsorted. The first, {v}, pulls \
                 {THE_CHAIN} out, and the {ACTIVE_REGION} shrinks."
            ),
            1 => sentence!(
                "The {} corner is next. Its first candidate, {v}, pulls {THE_CHAIN} out.",
                PLACES[usize::from(self.turns())]
            ),
            _ if self.deleted.is_empty() => {
                sentence!("{v} is outside the edge {a}→{b}, so it pulls {THE_CHAIN} out there.")
            }
            _ => {
                sentence!("{v} pulls {THE_CHAIN} out between {a} and {b}. {}", self.loss_in_words())
            }
        });
    }
}

fn tell_not_convex(v: Id, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
    let corners = stretch.pick(|event| match *event {
        Event::ConvexTest { previous, v, next, .. } => Some([previous, v, next]),
        _ => None,
    });
    let corner = corners[corners.len() - 1];
    s.path(corner, Role::Removed, Pen::Bold);
    s.marker(v, Role::Removed);
    let [a, b, c] = corner.map(|id| s.at(id));
    let how = match turn(a, b, c) {
        Turn::Left => sentence!("turns left at {v}, a reflex vertex"),
        _ => sentence!("goes straight on at {v}"),
    };
    s.say(sentence!(
        "The boundary {how}. Only a convex vertex can be a hull vertex, so {v} is discarded."
    ));
}
