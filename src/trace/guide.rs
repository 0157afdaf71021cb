//! The guided stride, which tells a run at a pace that a student can follow.
//!
//! It shows the first case of each kind, stops on every central decision, and passes over the
//! rest. The stops come from the events of the real run, so it works on any points.

use super::Level;
use serde::{Deserialize, Serialize};

/// How far one move goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Stride {
    /// The first case of each kind and every central decision, with one sentence for the repeats
    Guided,
    /// One of the few chapters of a run
    Phase,
    /// A change to the data structures
    Step,
    /// A single test
    Test,
}

impl Stride {
    /// The finest level that it stops on, unless it is the guided stride.
    pub fn level(self) -> Option<Level> {
        match self {
            Self::Guided => None,
            Self::Phase => Some(Level::Phase),
            Self::Step => Some(Level::Step),
            Self::Test => Some(Level::Test),
        }
    }
}

/// What the guided stride does at an event. The name of a case is any word that tells it apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pace {
    /// It never stops here.
    Pass,
    /// It stops at the first event of this case, and passes over the later ones.
    Once(&'static str),
    /// It stops at the first event of this case. The later ones are repeats: it stops once for
    /// all the repeats that come between two other stops, at the last of them.
    Routine(&'static str),
    /// Like a later event of [`Pace::Routine`], even the first time.
    Repeat,
    /// A central decision. It stops at every event of this case, and explains the first in full.
    Decision(&'static str),
    /// It always stops here.
    Stop,
}

/// Why the guided stride stops somewhere, and so how much there is to say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Telling {
    /// The student has not seen this before.
    First,
    /// A decision of a case that has been explained already.
    Again,
    /// The last of one or more repeats.
    Repeats,
}

/// The events from just after one stop up to the next. It is never empty.
pub struct Stretch<'a, E> {
    pub events: &'a [E],
    pub telling: Telling,
}

impl<'a, E> Stretch<'a, E> {
    /// The event that the stop is at.
    pub fn last(&self) -> &'a E {
        &self.events[self.events.len() - 1]
    }

    /// How many of its events are `wanted`.
    pub fn count(&self, wanted: impl Fn(&E) -> bool) -> usize {
        self.events.iter().filter(|event| wanted(event)).count()
    }

    /// What `pick` finds in its events, in order.
    pub fn pick<T>(&self, pick: impl FnMut(&'a E) -> Option<T>) -> Vec<T> {
        self.events.iter().filter_map(pick).collect()
    }
}

/// A stop of the guided stride.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GuidedStop {
    /// How many of the method's events have been played there.
    pub played: u32,
    pub telling: Telling,
}

/// Chooses the stops of one method while it runs.
#[derive(Default)]
pub(super) struct Guide {
    pub stops: Vec<GuidedStop>,
    cases_seen: Vec<&'static str>,
    /// The latest repeat since the last stop.
    repeat: Option<u32>,
}

impl Guide {
    /// Takes the pace of the latest event, after which so many have been `played`.
    pub fn take(&mut self, pace: Pace, played: usize) {
        match pace {
            Pace::Once(case) | Pace::Routine(case) | Pace::Decision(case)
                if !self.cases_seen.contains(&case) =>
            {
                self.cases_seen.push(case);
                self.stop_at(played, Telling::First);
            }
            Pace::Stop => self.stop_at(played, Telling::First),
            Pace::Decision(_) => self.stop_at(played, Telling::Again),
            Pace::Routine(_) | Pace::Repeat => self.repeat = Some(played as u32),
            Pace::Pass | Pace::Once(_) => {}
        }
    }

    /// Makes a stop, unless there is one there already.
    pub fn stop_at(&mut self, played: usize, telling: Telling) {
        let repeats =
            self.repeat.take().map(|played| GuidedStop { played, telling: Telling::Repeats });
        self.stops.extend(repeats);
        if self.stops.last().map_or(0, |last| last.played as usize) < played {
            self.stops.push(GuidedStop { played: played as u32, telling });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use super::{Pace::*, Telling::*};

    #[test]
    fn first_cases_and_decisions_are_stops_and_repeats_share_one() {
        let run = [
            Once("a"),
            Routine("b"),
            Once("a"),
            Routine("b"),
            Repeat,
            Pass,
            Decision("c"),
            Decision("c"),
            Routine("b"),
            Pass,
        ];
        let mut guide = Guide::default();
        (1..).zip(run).for_each(|(played, pace)| guide.take(pace, played));
        guide.stop_at(run.len(), First);
        let stops = Vec::from_iter(guide.stops.iter().map(|stop| (stop.played, stop.telling)));
        assert_eq!(
            stops,
            [
                (1, First),
                (2, First),
                (5, Repeats),
                (7, First),
                (8, Again),
                (9, Repeats),
                (10, First)
            ]
        );
    }
}
