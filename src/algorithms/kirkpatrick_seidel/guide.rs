//! The guided stride of Kirkpatrick–Seidel: one search in full, then one stop for each bridge.

use super::events::{Event, Touch};
use super::replay::{BRIDGE, State, WALL, show_bridge};
use crate::algorithms::common::halves_replay::{
    A_LINE, PAIRED, PARALLEL, show_pairs, show_parallel, show_slide, show_slope, sliding_in,
};
use crate::algorithms::common::polygon_so_far::THE_POLYGON;
use crate::algorithms::common::supporting_line::Parallel;
use crate::geometry::Id;
use crate::scene::text::{agreeing, spelled};
use crate::scene::{Pen, Phrase, Role, Sentence, listed, sentence};
use crate::trace::{List, Pace, Replay, SceneBuilder, Stretch, Telling};

const MEDIAN_SLOPE: Phrase = Phrase::shape("median slope", Role::Probe);

impl State {
    pub(super) fn guided_pace(&self, event: &Event) -> Pace {
        match *event {
            Event::Started { .. } | Event::Done {} => Pace::Stop,
            Event::Gap { .. } => Pace::Once("gap"),
            Event::Wall { .. } => Pace::Decision("wall"),
            Event::Bridge { .. } => Pace::Decision("bridge"),
            Event::Dropped { ref points, .. } if !points.is_empty() => Pace::Decision("drop"),
            Event::Edge { .. } => Pace::Decision("edge"),
            _ if self.is_familiar => Pace::Pass,
            Event::Copies { .. } => Pace::Once("copies"),
            Event::Paired { .. } => Pace::Once("pairs"),
            Event::Touched { touch: Touch::Across, .. } => Pace::Stop,
            Event::Touched { .. } => Pace::Decision("touch"),
            Event::SlopeTest { pruned: None, .. } => Pace::Once("kept"),
            // K lies on its own line, so another pair shows the reason better, if one must come.
            Event::SlopeTest { pair, .. } if pair != self.slope || self.round.len() <= 4 => {
                Pace::Once("pruned")
            }
            Event::Pruned { .. } => Pace::Decision("round"),
            _ => Pace::Pass,
        }
    }

    pub(super) fn tell_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let is_first = stretch.telling == Telling::First;
        let text = match *stretch.last() {
            Event::Gap { .. } => self.gaps.introduce_gap(true, s),
            Event::Wall { median } => self.show_median(median, is_first, s),
            Event::Paired { slope: [a, b], .. } => {
                show_slope([a, b], s);
                sentence!(
                    "To guess the slope of the bridge, the candidates and the gap's ends are \
                     {PAIRED}. The pair {a}–{b} has the {MEDIAN_SLOPE}."
                )
            }
            Event::Touched { at, touch } => {
                let touch = self.show_touch(at, touch, is_first, s);
                match stretch.count(|event| matches!(event, Event::Paired { .. })) {
                    0 => touch,
                    _ => sentence!("The candidates are {PAIRED} again. {touch}"),
                }
            }
            Event::SlopeTest { pair, pruned, touch, .. } => self.show_pair(pair, pruned, touch, s),
            Event::Pruned { ref points, remaining } => self.show_round(points, remaining, s),
            Event::Bridge { ends } => self.show_search(ends, s),
            Event::Dropped { bridge: [l, r], ref points } => {
                self.show_covered([l, r], points, s);
                sentence!(
                    "The {BRIDGE} {l}→{r} covers {}, so {} dropped for good.{}",
                    listed(points.iter()),
                    agreeing(points.len(), "it is", "they are"),
                    if is_first {
                        " At most half of the gap's points remain on each side."
                    } else {
                        ""
                    }
                )
            }
            _ => return self.narrate(stretch.last(), s),
        };
        s.say(text);
    }

    fn show_median(&self, median: Id, is_first: bool, s: &mut SceneBuilder) -> Sentence {
        let wall = sentence!("A {WALL} stands just after the median point by x, {median}.");
        let text = match is_first {
            true => {
                sentence!("{wall} The goal is the bridge: the hull edge that crosses the wall.")
            }
            false => sentence!("{} {wall}", self.gaps.introduce_gap(false, s)),
        };
        s.focus(median);
        text
    }

    fn show_touch(
        &self,
        at: [Id; 2],
        touch: Touch,
        is_first: bool,
        s: &mut SceneBuilder,
    ) -> Sentence {
        let [l, r] = at;
        show_slope(self.slope, s);
        show_slide(sliding_in(self.slope, l, s), s);
        at.into_iter().for_each(|end| s.focus(end));
        let touched = if l == r { listed([l]) } else { listed(at) };
        let slide = sentence!("{A_LINE} with the median slope slides in to {touched}");
        let (place, how) = match touch {
            Touch::Before => ("before", "smaller"),
            Touch::After => ("after", "greater"),
            Touch::Across => {
                return sentence!("{slide}, on both sides of the {WALL}. So the guess is right.");
            }
        };
        let so = if is_first { "Clockwise, the hull's slopes decrease, so" } else { "So" };
        sentence!("{slide}, {place} the {WALL}. {so} the bridge's slope is {how}.")
    }

    fn show_pair(
        &self,
        [p, q]: [Id; 2],
        pruned: Option<Id>,
        touch: Touch,
        s: &mut SceneBuilder,
    ) -> Sentence {
        show_slope(self.slope, s);
        s.moving(PARALLEL, |s| show_parallel(self.slope, pruned.unwrap_or(p), s));
        s.first(|s| {
            s.path([p, q], Role::GroupB, Pen::Heavy);
            [p, q].into_iter().for_each(|end| s.marker(end, Role::GroupB));
        });
        s.cross_out(pruned);
        let pair = sentence!("The pair {p}–{q}");
        let how = if (touch == Touch::Before) == pruned.is_some() { "greater" } else { "smaller" };
        match pruned {
            Some(gone) => sentence!(
                "{pair} has a {how} slope than the bridge. A bridge that ended at {gone} would \
                 leave {} outside, so {gone} is pruned from this search.",
                if gone == p { q } else { p }
            ),
            None => sentence!(
                "{pair} has a {how} slope than the median, as the bridge has. So both of its \
                 points stay candidates."
            ),
        }
    }

    fn show_round(&self, pruned: &List, remaining: u32, s: &mut SceneBuilder) -> Sentence {
        show_pairs(&self.round, s);
        s.cross_out(pruned.iter());
        sentence!(
            "At least half of {} lose a point, so this round prunes {}. That leaves {}.",
            PAIRED.called("the pairs"),
            listed(pruned.iter()),
            spelled(remaining as usize, "candidate")
        )
    }

    fn show_search(&self, [l, r]: [Id; 2], s: &mut SceneBuilder) -> Sentence {
        if !self.is_familiar {
            show_bridge([l, r], s);
            return sentence!(
                "The {BRIDGE} is {l}→{r}. It is an edge of the hull, so {THE_POLYGON} is pulled \
                 out to it."
            );
        }
        // The line slides in, takes the slope of each later round, and comes to rest on the bridge.
        let mut places = Vec::new();
        for &(k, touched) in &self.touches {
            places.extend(
                sliding_in(k, touched, s).into_iter().skip(usize::from(!places.is_empty())),
            );
        }
        places.push(Parallel::touching(l, [l, r], s));
        show_slide(places, s);
        show_bridge([l, r], s);
        sentence!(
            "The same search tries {}, and finds the {BRIDGE} {l}→{r}.",
            Sentence::of(spelled(self.touches.len(), "median slope")).about(Role::Probe)
        )
    }
}
