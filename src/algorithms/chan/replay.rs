//! The pictures and sentences of Chan's algorithm.

use super::events::Event;
use super::exercises::{ask_for_best, ask_for_new_guess, ask_for_tangent};
use super::search_replay::{Halving, TangentSearch};
use crate::algorithms::common::growing::{grow_ring, grow_segment};
use crate::algorithms::common::wrapping::{draw_wrapped, show_edge, show_wrapped, tell_contest};
use crate::algorithms::common::{MOST_DRAWN, cell};
use crate::geometry::{Id, Point};
use crate::scene::text::{counted, grouped, spelled};
use crate::scene::{Fill, Key, Motion, Panel, Pen, Pseudocode, Role, Row, Shape};
use crate::scene::{Sentence, listed, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable};

/// With more groups than this, only the one in hand has its number written on it.
const MOST_NAMED: u32 = 8;

#[derive(Clone, Default)]
pub struct State {
    pub(super) rounds: Sequence<Round>,
    pub(super) groups: Sequence<List>,
    pub(super) hull: Sequence<Id>,
    is_closed: bool,
    /// The vertices that the previous round found. They stay marked, so they make no question.
    pub(super) known: Sequence<Id>,
    /// Where the tangents from the newest vertex touch their groups.
    pub(super) tangents: Sequence<Id>,
    /// Those from the vertex before.
    earlier_tangents: Sequence<Id>,
    /// Whether a search that is worth watching has ended.
    pub(super) has_shown_search: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Round {
    m: u32,
    points: u32,
    outcome: &'static str,
}

impl Round {
    fn groups(&self) -> u32 {
        self.points.div_ceil(self.m)
    }

    fn row(&self) -> Row {
        let [m, points, groups] = [self.m, self.points, self.groups()].map(grouped);
        Row::of([m, points, groups, self.outcome.to_owned()])
    }
}

impl State {
    fn round(&self) -> Round {
        self.rounds.last().unwrap_or_default()
    }

    fn end_round(&mut self, outcome: &'static str) {
        self.rounds.get_mut(self.rounds.len() - 1).outcome = outcome;
    }

    /// The hull of a group, counted from 1.
    pub(super) fn ring(&self, group: u32) -> &Sequence<Id> {
        &self.groups[group as usize - 1]
    }

    /// Writes a group's number on its hull.
    fn name_group(&self, group: usize, s: &mut SceneBuilder) {
        let (ring, name) = (&self.groups[group - 1], sentence!("group {}", grouped(group)));
        match ring.len() {
            len @ 3.. => {
                s.caption(&[0, 1, 2].map(|third| s.at(ring[third * len / 3])), name, role_of(group))
            }
            _ => s.tag(ring[0], name, role_of(group)),
        }
    }

    /// Lights a group.
    pub(super) fn show_group(&self, group: usize, s: &mut SceneBuilder) {
        let ring = &self.groups[group - 1];
        s.shade(ring.iter(), role_of(group), Fill::Tint);
        s.ring(ring, role_of(group), Pen::Bold);
        if self.round().groups() > MOST_NAMED {
            self.name_group(group, s);
        }
    }

    /// The search that `event` is part of, and the halving if it is one.
    pub(super) fn search(&self, event: &Event) -> Option<(TangentSearch<'_>, Option<Halving>)> {
        let search = |p, group, rising| TangentSearch { p, group, ring: self.ring(group), rising };
        match *event {
            Event::Opened { p, group, rising } => Some((search(p, group, rising), None)),
            Event::Probed { p, group, improves, is_ahead, mid, rising, .. } => {
                let halving = Halving { mid: mid as usize, improves, is_ahead };
                Some((search(p, group, rising), Some(halving)))
            }
            _ => None,
        }
    }

    /// The line of the edge that ends at the latest vertex. At the start it points straight down,
    /// so that it turns the right way round.
    pub(super) fn resting_line(&self, s: &SceneBuilder) -> [Point; 2] {
        match [1, 0].map(|depth| self.hull.below_top(depth)) {
            [Some(before), Some(p)] => [s.at(before), s.at(p)],
            _ => {
                let [start, above] = s.axis_through(self.hull[0], true);
                [above, start]
            }
        }
    }

    pub(super) fn show_resting_line(&self, s: &mut SceneBuilder) {
        let [from, to] = self.resting_line(s);
        s.moving(SceneBuilder::TEST_LINE, |s| {
            s.add(Shape::Line { from, to, only_beyond: false, role: Role::Probe })
        });
    }

    /// Shows the new edge among the tangents, and returns the sentence that counts it.
    pub(super) fn show_new_edge(&self, [p, q]: [Id; 2], s: &mut SceneBuilder) -> Sentence {
        s.first(|s| {
            let touched = self.earlier_tangents.iter().take(MOST_DRAWN);
            touched.for_each(|end| s.path([p, end], Role::Candidate, Pen::Dashed));
        });
        show_edge(p, q, s);
        sentence!(
            "That is edge {} of at most {}{}.",
            grouped(self.hull.len() - usize::from(!self.is_closed)),
            grouped(self.round().m),
            if self.is_closed { ", and it closes the hull" } else { "" }
        )
    }

    fn tell_guessed(&self, s: &mut SceneBuilder) {
        let round = self.round();
        let (m, points) = (grouped(round.m), counted(round.points, "point"));
        let grouping = match (round.points, round.groups()) {
            (0, _) => sentence!("There is no point to put in a group"),
            (1, _) => sentence!("The only point is a group by itself"),
            (_, 1) => sentence!("The {points} fit in one group"),
            (_, groups) => {
                sentence!("Taken {m} at a time, the {points} make {}", counted(groups, "group"))
            }
        };
        let guess = match self.rounds.below_top(1) {
            None => sentence!("The method guesses that the hull has at most {m} vertices"),
            Some(before) if before.m.saturating_mul(before.m) == round.m => {
                sentence!("The guess is squared, and becomes {m}")
            }
            Some(_) => {
                sentence!("The guess becomes {m}, since its square is more than the points left")
            }
        };
        s.say(sentence!("{guess}. {grouping}."));
    }
}

/// The colour of a group, counted from 1.
pub fn role_of(group: usize) -> Role {
    Role::group(group - 1)
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::GroupA, Pen::Thin, "group 1, 5, …"),
        Key::line(Role::GroupB, Pen::Thin, "2, 6, …"),
        Key::line(Role::GroupC, Pen::Thin, "3, 7, …"),
        Key::line(Role::GroupD, Pen::Thin, "4, 8, …"),
        Key::line(Role::Region, Pen::Heavy, "still to search"),
        Key::line(Role::Candidate, Pen::Dashed, "tangent"),
        Key::line(Role::Hull, Pen::Bold, "wrapped so far"),
    ];

    const WORKSHEET: WorksheetTable = super::exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Guessed { m, points } => {
                self.rounds.push(Round { m, points, outcome: "…" });
                self.known = std::mem::take(&mut self.hull);
                self.groups = Sequence::default();
            }
            Event::Grouped { ref ring, .. } => self.groups.push(ring.clone()),
            Event::Started { start } => self.hull.push(start),
            Event::Tangent { p, group, q } => {
                self.tangents.push(q);
                self.has_shown_search = self.has_shown_search || self.is_worth_watching(p, group);
            }
            Event::Wrapped { q, closes, .. } => {
                self.earlier_tangents = std::mem::take(&mut self.tangents);
                self.is_closed = closes;
                if !closes {
                    self.hull.push(q);
                }
            }
            Event::TooSmall {} => self.end_round("too small"),
            Event::Done {} => {
                self.end_round("closed");
                self.groups = Sequence::default();
            }
            Event::Opened { .. } | Event::Probed { .. } | Event::Tested { .. } => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Grouped { ref dropped, .. } => marks.set_all(dropped.iter(), Role::Discarded),
            Event::Started { start: q } | Event::Wrapped { q, closes: false, .. } => {
                marks.set(q, Role::Hull)
            }
            Event::Done {} => marks.keep_only(self.hull.iter(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        for group in 1..=self.groups.len().min(MOST_DRAWN) {
            let motion = Motion::of("group").number(self.rounds.len() * MOST_DRAWN + group);
            grow_ring(motion, &self.groups[group - 1], role_of(group), Pen::Thin, s);
            if self.round().groups() <= MOST_NAMED {
                self.name_group(group, s);
            }
        }
        draw_wrapped(&self.hull, self.is_closed, s);
        for (place, touched) in self.tangents.iter().take(MOST_DRAWN).enumerate() {
            let motion = Motion::of("tangent").number(self.hull.len() * MOST_DRAWN + place);
            let p = self.hull[self.hull.len() - 1];
            grow_segment(motion.at_stage(1), [p, touched], Role::Candidate, Pen::Dashed, s);
        }
        let (columns, current) =
            (&["m", "points", "groups", "outcome"], self.rounds.len().checked_sub(1));
        s.panel(Panel::rows("Guesses", columns, &self.rounds, current, Round::row));
        s.panel(Panel::strip("T, the tangent points", &self.tangents, Role::Candidate));
        s.panel(Panel::strip("H, the hull so far", &self.hull, Role::Hull));
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        let m = grouped(self.round().m);
        match *event {
            Event::Guessed { .. } => self.tell_guessed(s),
            Event::Grouped { ref ring, ref dropped } => {
                self.show_group(self.groups.len(), s);
                s.cross_out(dropped.iter());
                let loss = match dropped.is_empty() {
                    true => Sentence::default(),
                    false => sentence!(" It covers {}, dropped for good.", listed(dropped.iter())),
                };
                s.say(sentence!(
                    "A scan of group {} finds its hull: {}.{loss}",
                    grouped(self.groups.len()),
                    listed(ring.iter())
                ));
            }
            Event::Started { start } => {
                self.show_resting_line(s);
                s.focus(start);
                s.say(sentence!(
                    "{start} is the leftmost point (y breaks a tie), so it is a vertex. Gift \
                     wrapping starts there, and is allowed {m} edges to come back."
                ));
            }
            Event::Opened { group, .. } | Event::Probed { group, .. } => {
                self.show_group(group as usize, s);
                match self.search(event) {
                    Some((search, Some(halving))) => search.tell_halved(halving, s),
                    Some((search, None)) => search.tell_opened(s),
                    None => {}
                }
            }
            Event::Tangent { p, group, q } => {
                self.show_group(group as usize, s);
                s.marker(p, Role::Probe);
                if self.ring(group).len() > 1 && self.known.get(self.hull.len()) != Some(q) {
                    ask_for_tangent(p, q, group, self.ring(group), s);
                }
                s.moving(SceneBuilder::TEST_LINE, |s| {
                    s.line(p, q, Role::Candidate);
                    s.arrow(p, q, Role::Candidate);
                });
                s.focus(q);
                s.say(sentence!(
                    "No point of group {} is right of {p}→{q}, or beyond {q} on that line, so {q} \
                     is the group's only candidate for the next vertex.",
                    grouped(group)
                ));
            }
            Event::Tested { p, best, r, turn, wins } => tell_contest([p, best, r], turn, wins, s),
            Event::Wrapped { p, q, closes } => {
                s.marker(p, Role::Probe);
                let is_new = closes || self.hull.len() > self.known.len();
                if is_new && self.earlier_tangents.len() > 1 {
                    ask_for_best(p, q, s);
                }
                let count = self.show_new_edge([p, q], s);
                s.say(sentence!("No tangent point is right of {p}→{q}, so no point is. {count}"));
            }
            Event::TooSmall {} => {
                ask_for_new_guess(&m, s);
                s.path(
                    self.hull.last().into_iter().chain([self.hull[0]]),
                    Role::Removed,
                    Pen::Dotted,
                );
                s.say(sentence!(
                    "{} have not led back to {}, so the guess was too small. Every edge costs a \
                     search in every group, so the wrap starts again with fewer, larger groups.",
                    Sentence::of(spelled(self.round().m as usize, "edge"))
                        .about(Role::Hull)
                        .capitalised(),
                    self.hull[0]
                ));
            }
            Event::Done {} => {
                let how = match self.is_closed {
                    true => {
                        sentence!("The wrap is back where it began, within the {m} edges allowed")
                    }
                    false => sentence!("There is nowhere else to go"),
                };
                s.finish(&how, self.hull.iter());
            }
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        self.guided_pace(event)
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        self.tell_stop(stretch, s);
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        s.variable("P", counted(self.round().points, "point"));
        s.variable("m", self.round().m);
        s.variable("H", &self.hull);
        s.variable("T", &self.tangents);
        s.variable("start", self.hull.get(0));
        s.variable("p", self.hull.last());
        s.variable("closed", self.is_closed || matches!(event, Event::Done {}));
        match *event {
            Event::Grouped { ref ring, .. } => s.variable("G", &**ring),
            Event::Opened { group, rising, .. } => {
                s.variable("G", self.ring(group));
                s.variable("rising", rising);
            }
            Event::Tangent { group, .. } => s.variable("G", self.ring(group)),
            Event::Tested { best, r, .. } => {
                s.variable("best", best);
                s.variable("r", r);
            }
            Event::Wrapped { q, .. } => s.variable("best", q),
            _ => {}
        }
        if let Some((search, Some(halving))) = self.search(event) {
            search.variables(halving, s);
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let Event::Wrapped { p, q, .. } = *event else { return Vec::new() };
        let (m, tangents) = (self.round().m, cell(self.earlier_tangents.iter()));
        vec![vec![Sentence::of(m), Sentence::of(p), tangents, Sentence::of(q)]]
    }

    fn invariant(&self, event: &Event, s: &mut SceneBuilder) {
        if self.hull.is_empty() {
            if self.groups.is_empty() {
                s.region(&[], Role::Invariant, Fill::Tint);
            }
            for group in (0..self.groups.len()).rev().take(MOST_DRAWN) {
                s.shade(self.groups[group].iter(), Role::Invariant, Fill::Tint);
            }
            return s.say("The points not dropped have the same hull as all the points.");
        }
        let mut sentence = show_wrapped(&self.hull, self.is_closed, s);
        if let Some((search, Some(halving))) = self.search(event) {
            sentence = sentence!("{sentence} {}", search.show_remaining(halving, s));
        }
        s.say(sentence);
    }
}
