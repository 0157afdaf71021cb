//! How often each line of a listing has run, at every event that a recording keeps.

use super::rising_list::RisingList;
use crate::scene::LineName;

/// For each line, the events at which its count rose. Events are indexed from 0.
pub struct LineCounts {
    rises: Vec<Rises>,
    /// The counts at the latest event.
    latest: Vec<u64>,
}

/// The events at which one line's count rose, and what it rose to.
#[derive(Clone, Default)]
struct Rises {
    events: RisingList,
    counts: RisingList,
}

impl Rises {
    fn push(&mut self, event: u64, count: u64) {
        match (self.events.last_mut(), self.counts.last_mut()) {
            (Some(latest), Some(so_far)) if *latest == event => *so_far = count,
            _ => {
                self.events.push(event);
                self.counts.push(count);
            }
        }
    }
}

impl LineCounts {
    pub fn new(lines: usize) -> Self {
        Self { rises: vec![Rises::default(); lines], latest: vec![0; lines] }
    }

    /// Notes the `counts` of all the lines at the next event, which has the index `event`.
    pub fn push(&mut self, event: usize, counts: &[u64]) {
        for (line, (latest, &count)) in self.latest.iter_mut().zip(counts).enumerate() {
            if *latest != count {
                *latest = count;
                self.rises[line].push(event as u64, count);
            }
        }
    }

    /// Follows the dropping of events. What ran at a dropped one shows at the next that is kept,
    /// whose index is in `moved`.
    pub fn renumber(&mut self, moved: &[u32]) {
        for rises in &mut self.rises {
            let Rises { events, counts } = std::mem::take(rises);
            for (event, count) in events.iter().zip(counts.iter()) {
                rises.push(moved[event as usize].into(), count);
            }
        }
    }

    /// How often `line` has run after `played` events.
    pub fn count(&self, line: LineName, played: usize) -> u64 {
        let Rises { events, counts } = &self.rises[usize::from(line.0)];
        events.count_below(played as u64).checked_sub(1).map_or(0, |latest| counts.get(latest))
    }

    /// The events at which `line` has just run.
    pub fn events_of(&self, line: LineName) -> &RisingList {
        &self.rises[usize::from(line.0)].events
    }
}
