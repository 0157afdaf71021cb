//! The pictures and sentences of Bhattacharya and Sen's algorithm.

use super::events::Event;
use super::exercises::{Round, ask_about_pair, dent_sentence};
use crate::algorithms::common::halves_replay::{
    Gaps, pair_variables, show_slide, show_slope, sliding_in, tell_copies,
};
use crate::algorithms::common::polygon_so_far::POLYGON_KEY;
use crate::algorithms::common::{MOST_DRAWN, farthest::ask_for_fate};
use crate::geometry::{Id, Turn};
use crate::scene::text::counted;
use crate::scene::{Fill, Key, Motion, Pen, Phrase, Pseudocode, Role};
use crate::scene::{Sentence, listed, sentence};
use crate::trace::{List, Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable};

#[derive(Clone, Default)]
pub struct State {
    pub(super) gaps: Gaps,
    pub(super) round: Round,
    /// The round before, if its M was an end of the gap. It has no last event of its own.
    fruitless: Option<Round>,
}

impl State {
    fn tell_vertex(&self, m: Id, s: &mut SceneBuilder) {
        let slide = self.gaps.sliding(self.round.k, s);
        show_slope(self.round.k, s);
        self.gaps.ask_for_touch(self.round.k, m, "point or end of this gap", s);
        show_slide(sliding_in(self.round.k, m, s), s);
        s.focus(m);
        self.tag_m(s);
        let outcome = match self.gaps.ends().contains(&m) {
            true => "That is an end of the gap, so this round can only prune",
            false => "No point at all is farther out, so it is a vertex",
        };
        s.say(sentence!(
            "{slide}. Of the gap and its ends, it first touches {m} (in a tie, the earliest \
             counts). {outcome}."
        ));
    }

    /// The questions about pairs call this round's vertex M.
    fn tag_m(&self, s: &mut SceneBuilder) {
        self.round.m.into_iter().for_each(|m| s.tag(m, "M", Role::Hull));
    }

    /// Shows the points that the triangle at `m` drops, and returns the words for that triangle.
    pub(super) fn show_dropped(&self, m: Id, points: &List, s: &mut SceneBuilder) -> Sentence {
        let [from, to] = self.gaps.ends();
        s.shade([from, m, to], Role::Removed, Fill::Tint);
        s.cross_out(points.iter());
        sentence!("{} {from}, {m}, {to}", Phrase::shape("triangle", Role::Removed))
    }
}

/// The chain through three points snaps taut over the middle one, which is a dent.
pub fn show_dent([a, b, c]: [Id; 3], s: &mut SceneBuilder) {
    s.first(|s| s.path([a, b, c], Role::Focus, Pen::Dotted));
    s.moving_through(
        Motion::of("dent").number(b.index()),
        [&[a, b, c][..], &[a, c]],
        |s, chain| s.path(chain.iter().copied(), Role::Focus, Pen::Bold),
    );
    s.marker(b, Role::Removed);
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        POLYGON_KEY,
        Key::dot(Role::Candidate, "candidate"),
        Key::line(Role::GroupB, Pen::Bold, "pair"),
        Key::line(Role::Probe, Pen::Bold, "slope, or test line"),
    ];

    const WORKSHEET: WorksheetTable = super::exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        if let Event::Edge { .. } | Event::Gap { .. } | Event::Dropped { .. } = event {
            self.gaps.pairs = List::default();
        }
        match *event {
            Event::Started { ends, .. } => self.gaps.start(ends),
            Event::Half { half, .. } => self.gaps.start_half(half),
            Event::Edge { ends, depth } => self.gaps.open(ends, &List::default(), depth),
            Event::Gap { ends, ref points, depth } => {
                self.gaps.open(ends, points, depth);
                let before = std::mem::replace(&mut self.round, Round { ends, ..Round::default() });
                self.fruitless =
                    before.m.is_some_and(|m| before.ends.contains(&m)).then_some(before);
            }
            Event::Copies { ref copies } => self.round.copies = copies.clone(),
            Event::Pruned { corner: [_, dent, _], .. } => self.round.pruned.push(dent),
            Event::Paired { ref pairs, slope } => {
                (self.gaps.pairs, self.round.pairs, self.round.k) =
                    (pairs.clone(), pairs.clone(), slope)
            }
            Event::Single { m } | Event::Vertex { m } => {
                self.gaps.add_vertices(&[m]);
                self.round.m = Some(m);
            }
            Event::Done {} => self.gaps.polygon.is_done = true,
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Started { ends, ref on_line } => {
                marks.set_all(ends, Role::Hull);
                marks.set_all(on_line.iter(), Role::Discarded);
            }
            Event::Gap { .. } => self.gaps.light(true, marks),
            Event::Copies { ref copies } => marks.set_all(copies.iter(), Role::Discarded),
            Event::Single { m } | Event::Vertex { m } => marks.set(m, Role::Hull),
            Event::Pruned { corner: [_, dent, _], .. } => marks.set(dent, Role::Discarded),
            Event::Dropped { ref points, .. } => {
                marks.set_all(points.iter(), Role::Discarded);
                self.gaps.light(false, marks);
            }
            Event::Done {} => self.gaps.polygon.mark_result(marks),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        self.gaps.draw(s);
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        let [from, to] = self.gaps.ends();
        match *event {
            Event::Started { ends, ref on_line } => Gaps::tell_started(ends, on_line, s),
            Event::Half { .. } => self.gaps.tell_half(s),
            Event::Edge { .. } => self.gaps.tell_edge(s),
            Event::Gap { .. } => self.gaps.tell_gap(s),
            Event::Single { m } => {
                s.first(|s| s.arrow(from, to, Role::Probe));
                s.focus(m);
                s.say(sentence!(
                    "{m} is the only point still in play that is left of {from}→{to}, so it is a \
                     vertex."
                ));
            }
            Event::Copies { ref copies } => tell_copies(copies, s),
            Event::Paired { ref pairs, slope: [a, b] } => {
                show_slope([a, b], s);
                s.say(match pairs.len() / 2 {
                    1 => sentence!("The points make only one pair, so K = {a}–{b}."),
                    many => sentence!(
                        "The points make {}, and chance picks K = {a}–{b}. It stands in for the \
                         pair of median slope, which would cost more to find.",
                        counted(many, "pair")
                    ),
                });
            }
            Event::Vertex { m } => self.tell_vertex(m, s),
            Event::Tested { corner: corner @ [a, b, c], turn, is_before_m } => {
                self.tag_m(s);
                ask_about_pair(corner, turn, is_before_m, s);
                s.turn_test(a, c, b, turn);
                s.say(dent_sentence(corner, turn, is_before_m));
            }
            Event::Pruned { corner: [a, b, c], .. } => {
                show_dent([a, b, c], s);
                self.tag_m(s);
                s.say(sentence!(
                    "{b} is pruned: it comes between {a} and {c} and is not outside their segment, \
                     so it is no vertex."
                ));
            }
            Event::Dropped { m, ref points } => {
                if self.gaps.points.len() <= MOST_DRAWN {
                    let left = self.gaps.points.iter().filter(|&id| self.round.has_left(id));
                    left.for_each(|id| ask_for_fate([from, m, to], id, s));
                }
                let triangle = self.show_dropped(m, points, s);
                s.say(match points.is_empty() {
                    true => sentence!(
                        "No other point of this gap remains in the {triangle}, so none is dropped."
                    ),
                    false => sentence!(
                        "The {triangle} holds {}, inside it or on its boundary. \
                         Such a point adds no vertex, and is dropped.",
                        listed(points.iter())
                    ),
                });
            }
            Event::Done {} => self.gaps.tell_done(s),
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        match *event {
            Event::Gap { ref points, .. } if points.len() > 1 => Pace::Decision("gap"),
            Event::Paired { .. } => Pace::Once("pairs"),
            Event::Vertex { .. } => Pace::Decision("touch"),
            Event::Tested { turn: Turn::Left, .. } => Pace::Once("no dent"),
            Event::Pruned { .. } => Pace::Routine("dent"),
            Event::Dropped { ref points, .. } if !points.is_empty() => Pace::Decision("drop"),
            Event::Started { .. }
            | Event::Copies { .. }
            | Event::Single { .. }
            | Event::Edge { .. }
            | Event::Done {} => Pace::Stop,
            _ => Pace::Pass,
        }
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        self.tell_stop(stretch, s);
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        self.gaps.variables(s);
        pair_variables(self.round.k, &self.gaps.pairs, s);
        match *event {
            Event::Half { half, ref points } => s.variable(half.name(), &**points),
            Event::Single { m } | Event::Vertex { m } | Event::Dropped { m, .. } => {
                s.variable("M", m)
            }
            Event::Tested { corner, is_before_m, .. } | Event::Pruned { corner, is_before_m } => {
                let names = if is_before_m { ["p", "q", "M"] } else { ["M", "p", "q"] };
                names.into_iter().zip(corner).for_each(|(name, id)| s.variable(name, id));
            }
            _ => {}
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        match event {
            Event::Gap { .. } => {
                self.fruitless.iter().map(|round| round.row(&List::default())).collect()
            }
            Event::Single { .. } => vec![self.round.row(&List::default())],
            Event::Dropped { points, .. } => vec![self.round.row(points)],
            _ => Vec::new(),
        }
    }

    fn invariant(&self, _event: &Event, s: &mut SceneBuilder) {
        self.gaps.polygon.tell_invariant("Every other vertex is still in play.", s);
    }
}
