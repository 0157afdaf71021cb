//! The pictures and sentences of Chan's algorithm.

use super::events::Event;
use super::exercises::{ask_for_best, ask_for_new_guess, ask_for_tangent};
use super::search_replay::{Halving, TangentSearch};
use crate::algorithms::common::wrapping::{show_edge, show_wrapped, tell_contest};
use crate::algorithms::common::{MOST_DRAWN, cell};
use crate::geometry::Id;
use crate::scene::text::{counted, grouped};
use crate::scene::{Fill, Key, Panel, Pen, Pseudocode, Role, Row};
use crate::scene::{Sentence, listed, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, Replay, SceneBuilder, WorksheetTable};

/// With more groups than this, only the one in hand has its number written on it.
const MOST_NAMED: u32 = 8;

#[derive(Clone, Default)]
pub struct State {
    rounds: Sequence<Round>,
    groups: Sequence<List>,
    hull: Sequence<Id>,
    is_closed: bool,
    /// The vertices that the previous round found. They stay marked, so they make no question.
    known: Sequence<Id>,
    /// Where the tangents from the newest vertex touch their groups.
    tangents: Sequence<Id>,
    /// Those from the vertex before.
    earlier_tangents: Sequence<Id>,
}

#[derive(Clone, Copy, Default)]
struct Round {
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
    fn ring(&self, group: u32) -> &Sequence<Id> {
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
    fn show_group(&self, group: usize, s: &mut SceneBuilder) {
        let ring = &self.groups[group - 1];
        s.shade(ring.iter(), role_of(group), Fill::Tint);
        s.ring(ring, role_of(group), Pen::Bold);
        if self.round().groups() > MOST_NAMED {
            self.name_group(group, s);
        }
    }

    /// The search that `event` is part of, and the halving if it is one.
    fn search(&self, event: &Event) -> Option<(TangentSearch<'_>, Option<Halving>)> {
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

    fn tell_guessed(&self, s: &mut SceneBuilder) {
        let round = self.round();
        let (m, points) = (grouped(round.m), counted(round.points, "point"));
        let grouping = match (round.points, round.groups()) {
            (0, _) => sentence!("There is no point to put in a group"),
            (1, _) => sentence!("The only point is a group by itself"),
            (_, 1) => sentence!("The {points} of P fit in one group"),
            (_, groups) => {
                sentence!(
                    "Taken {m} at a time, the {points} of P make {}",
                    counted(groups, "group")
                )
            }
        };
        s.say(sentence!("Guess that the hull has at most m = {m} vertices. {grouping}."));
    }
}

fn show_tangents(p: Id, touched: &Sequence<Id>, s: &mut SceneBuilder) {
    for place in 0..touched.len().min(MOST_DRAWN) {
        s.path([p, touched[place]], Role::Candidate, Pen::Dashed);
    }
}

/// The colour of a group, counted from 1.
fn role_of(group: usize) -> Role {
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
            Event::Tangent { q, .. } => self.tangents.push(q),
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
            s.ring(&self.groups[group - 1], role_of(group), Pen::Thin);
            if self.round().groups() <= MOST_NAMED {
                self.name_group(group, s);
            }
        }
        match self.is_closed {
            true => s.ring(&self.hull, Role::Hull, Pen::Bold),
            false => s.chain(&self.hull, Role::Hull, Pen::Bold),
        }
        if let Some(p) = self.hull.last() {
            show_tangents(p, &self.tangents, s);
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
                s.focus(start);
                s.say(sentence!(
                    "{start} is first in (x, y) order, so it is a vertex. The wrap starts there, \
                     and is allowed {m} edges to come back."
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
                s.arrow(p, q, Role::Candidate);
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
                show_tangents(p, &self.earlier_tangents, s);
                show_edge(p, q, s);
                s.say(sentence!(
                    "No tangent point is right of {p}→{q}, so no point is. That is edge {} of at most \
                     {m}{}.",
                    grouped(self.hull.len() - usize::from(!closes)),
                    if closes { ", and it closes the hull" } else { "" }
                ));
            }
            Event::TooSmall {} => {
                ask_for_new_guess(&m, s);
                s.path(
                    self.hull.last().into_iter().chain([self.hull[0]]),
                    Role::Removed,
                    Pen::Dotted,
                );
                s.say(sentence!(
                    "{m} edges have not led back to {}, so the guess was too small. It is squared \
                     (up to the number of points left), and the wrap starts again.",
                    self.hull[0]
                ));
            }
            Event::Done {} => {
                let how = match self.is_closed {
                    true => sentence!("The wrap is back where it began, within m = {m} edges"),
                    false => sentence!("There is nowhere else to go"),
                };
                s.finish(&how, self.hull.iter());
            }
        }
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
