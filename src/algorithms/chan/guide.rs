//! The guided stride of Chan's algorithm: the first round in full, then one stop for each new edge.

use super::events::Event;
use super::replay::{State, role_of};
use super::search_replay::{Halving, TangentSearch};
use crate::algorithms::common::MOST_DRAWN;
use crate::algorithms::common::wrapping::THE_LINE;
use crate::geometry::{Id, Point};
use crate::scene::text::{agreeing, grouped, spelled};
use crate::scene::{Fill, Motion, Pen, Phrase, Role, Sentence, Shape, sentence};
use crate::trace::{Pace, Replay, SceneBuilder, Stretch, Telling};

const TANGENT: Phrase = Phrase::shape("tangent", Role::Candidate);

impl State {
    /// Whether the search from `p` in a group takes a few halvings, all of which can be seen.
    pub(super) fn is_worth_watching(&self, p: Id, group: u32) -> bool {
        let ring = self.ring(group);
        (5..=MOST_DRAWN).contains(&ring.len()) && ring.iter().all(|corner| corner != p)
    }

    pub(super) fn guided_pace(&self, event: &Event) -> Pace {
        match *event {
            Event::Grouped { .. } => Pace::Routine("group"),
            Event::Probed { p, group, .. }
                if !self.has_shown_search && self.is_worth_watching(p, group) =>
            {
                let bounds =
                    self.search(event).and_then(|(search, halving)| Some(search.bounds(halving?)));
                // The last halving is told with the tangent that it finds.
                if bounds.is_some_and(|[low, high]| low < high) {
                    Pace::Decision("halving")
                } else {
                    Pace::Pass
                }
            }
            Event::Tangent { .. } if self.rounds.len() == 1 => Pace::Routine("tangent"),
            Event::Tangent { p, group, .. } if self.is_worth_watching(p, group) => {
                Pace::Once("search")
            }
            Event::Wrapped { closes: false, .. } if self.hull.len() <= self.known.len() => {
                Pace::Repeat
            }
            Event::Wrapped { .. } => Pace::Decision("edge"),
            Event::Guessed { .. } | Event::Started { .. } | Event::TooSmall {} | Event::Done {} => {
                Pace::Stop
            }
            _ => Pace::Pass,
        }
    }

    pub(super) fn tell_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let is_first = stretch.telling == Telling::First;
        let text = match *stretch.last() {
            Event::Grouped { .. } => self.show_groups(stretch, s),
            Event::Probed { .. }
                if let Some((search, Some(halving))) = self.search(stretch.last()) =>
            {
                self.show_halving(&search, halving, is_first, s)
            }
            Event::Tangent { p, group, q } if is_first => self.show_tangent([p, q], group, s),
            Event::Tangent { p, .. } => {
                self.show_resting_line(s);
                s.first(|s| s.marker(p, Role::Probe));
                self.tangents.iter().take(MOST_DRAWN).for_each(|q| s.marker(q, Role::Candidate));
                sentence!(
                    "A binary search in each group gives {} from {p}. The next vertex must be on a \
                     tangent.",
                    Sentence::of(spelled(self.tangents.len(), "tangent")).about(Role::Candidate)
                )
            }
            Event::Wrapped { .. } if stretch.telling == Telling::Repeats => {
                show_known_edges(stretch, s)
            }
            Event::Wrapped { p, q, .. } => {
                let count = self.show_new_edge([p, q], s);
                let reason = if is_first {
                    sentence!(" No point is right of {p}→{q}.")
                } else {
                    Sentence::default()
                };
                sentence!(
                    "{} turns about {p} until it meets the first {TANGENT}, at {q}.{reason} \
                     {count}",
                    THE_LINE.called("The line")
                )
            }
            _ => return self.narrate(stretch.last(), s),
        };
        s.say(text);
    }

    fn show_groups(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) -> Sentence {
        let losses = stretch.pick(|event| match event {
            Event::Grouped { dropped, .. } => Some(dropped),
            _ => None,
        });
        for group in (self.groups.len() - losses.len() + 1..=self.groups.len()).take(MOST_DRAWN) {
            s.shade(self.groups[group - 1].iter(), role_of(group), Fill::Tint);
            s.ring(&self.groups[group - 1], role_of(group), Pen::Bold);
        }
        s.cross_out(losses.iter().flat_map(|dropped| dropped.iter()));
        let scan = match stretch.telling {
            Telling::First => sentence!("A scan like Graham's finds {}.", hull_of(1)),
            _ => sentence!("The same scan finds the hull of every group."),
        };
        match losses.iter().map(|dropped| dropped.len()).sum() {
            0 => scan,
            lost => sentence!(
                "{scan} It drops {} that {} group's hull.",
                spelled(lost, "point"),
                agreeing(lost, "is not a corner of its", "are not corners of their")
            ),
        }
    }

    /// Shows what a search works with: the resting line, the vertex `p` and the group.
    fn show_search(&self, p: Id, group: u32, s: &mut SceneBuilder) {
        self.show_resting_line(s);
        s.first(|s| {
            self.show_group(group as usize, s);
            s.marker(p, Role::Probe);
        });
    }

    fn show_tangent(&self, [p, q]: [Id; 2], group: u32, s: &mut SceneBuilder) -> Sentence {
        self.show_search(p, group, s);
        s.focus(q);
        if self.rounds.len() > 1 {
            show_searching(p, [s.at(q)], s);
            return sentence!(
                "The search ends: the {TANGENT} touches {q}. Each test halves the corners, so even \
                 a large group needs few tests."
            );
        }
        let [behind, at] = self.resting_line(s);
        let ahead = Point::nearest(at.x + (at.x - behind.x), at.y + (at.y - behind.y));
        show_searching(p, [ahead, s.at(q)], s);
        sentence!(
            "A line turns about {p} until it touches {} at {q}. This is the group's {TANGENT}: no \
             point of the group is right of it.",
            hull_of(group)
        )
    }

    fn show_halving(
        &self,
        search: &TangentSearch,
        halving: Halving,
        is_first: bool,
        s: &mut SceneBuilder,
    ) -> Sentence {
        let (p, tried, [low, high]) =
            (search.p, search.corner(halving.mid), search.bounds(halving));
        self.show_search(p, search.group, s);
        search.show_narrowing(halving, s);
        if s.at(tried) != s.at(p) {
            show_searching(p, [s.at(tried)], s);
        }
        s.focus(tried);
        let test = sentence!(
            "A test at the middle corner, {tried}, leaves {} to search, from {} to {}.",
            Sentence::of(spelled(high + 1 - low, "corner")).about(Role::Region),
            search.corner(low),
            search.corner(high)
        );
        match is_first {
            true => sentence!(
                "{} is convex, so a binary search finds its tangent. {test}",
                hull_of(search.group).capitalised()
            ),
            false => test,
        }
    }
}

/// Shows the line from `p` that looks for one group's tangent. It turns to each of `targets`.
fn show_searching(p: Id, targets: impl IntoIterator<Item = Point>, s: &mut SceneBuilder) {
    let (from, role) = (s.at(p), Role::Candidate);
    s.moving_through(Motion::of("searching line").shown_first(), targets, |s, to| {
        s.add(Shape::Line { from, to, only_beyond: true, role });
        s.add(Shape::Arrow { from, to, role });
    });
}

fn hull_of(group: u32) -> Sentence {
    sentence!("the hull of group {}", grouped(group)).about(role_of(group as usize))
}

/// The line turns along the edges that the round before has found already.
fn show_known_edges(stretch: &Stretch<Event>, s: &mut SceneBuilder) -> Sentence {
    let edges = stretch.pick(|event| match *event {
        Event::Wrapped { p, q, .. } => Some([p, q]),
        _ => None,
    });
    let (count, [_, last]) = (edges.len(), edges[edges.len() - 1]);
    s.moving_through(SceneBuilder::TEST_LINE, edges, |s, [p, q]| s.line(p, q, Role::Probe));
    s.focus(last);
    sentence!(
        "The wrap repeats {} of the round before, and reaches {last}.",
        Sentence::of(spelled(count, "edge")).about(Role::Hull)
    )
}
