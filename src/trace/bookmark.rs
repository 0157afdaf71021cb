//! A moment of a run that stays the same when later releases add events.

/// Counts the releases that added kinds of event, from [`FIRST_RELEASE`].
pub type Release = u8;

/// The release whose events need no mark.
pub const FIRST_RELEASE: Release = 1;

/// An event that the first release lacked.
#[derive(Clone, Copy, Debug)]
pub(super) struct AddedEvent {
    pub step: u32,
    pub since: Release,
}

/// Where a saved run stands. Step numbers move as events are added, so they are not what is saved.
///
/// It is like the number of a section, such as 12.2.1. That is 12 events of the first release,
/// then 2 more of the second release, then 1 more of the third. A new release only adds a place
/// at the end, so it does not change the bookmark of any older event.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bookmark(Vec<usize>);

impl Bookmark {
    /// The bookmark with these counts, the first release's first.
    pub fn new(counts: impl IntoIterator<Item = usize>) -> Self {
        let mut counts = Vec::from_iter(counts);
        while counts.last() == Some(&0) {
            counts.pop();
        }
        Self(counts)
    }

    /// The last step of any run.
    pub fn end() -> Self {
        Self::new([u32::MAX as usize])
    }

    /// How many events of `release` have been played since the last event of an older one.
    pub fn count(&self, release: Release) -> usize {
        self.0.get(usize::from(release - FIRST_RELEASE)).copied().unwrap_or(0)
    }

    /// The counts, without any zeros at the end.
    pub fn counts(&self) -> &[usize] {
        &self.0
    }

    /// The bookmark of `step`, in a run that has these `added` events.
    pub(super) fn of(step: usize, added: &[AddedEvent]) -> Self {
        let played = &added[..added.partition_point(|event| event.step as usize <= step)];
        let backwards = (0..=step).rev().zip(played.iter().rev());
        let in_a_row = backwards.take_while(|(step, event)| event.step as usize == *step).count();
        let mut counts = vec![step - played.len()];
        for event in &played[played.len() - in_a_row..] {
            let place = usize::from(event.since - FIRST_RELEASE);
            counts.resize(place + 1, 0);
            counts[place] += 1;
        }
        Self::new(counts)
    }

    /// The opposite of [`Bookmark::of`]. A count that is too large stops before the next event of
    /// an older release.
    pub(super) fn step(&self, added: &[AddedEvent]) -> usize {
        let first = self.count(FIRST_RELEASE);
        let is_earlier =
            |&(place, event): &(usize, &AddedEvent)| event.step as usize - place <= first;
        let earlier = added.iter().enumerate().take_while(is_earlier).count();
        let (mut step, mut rest) = (first.saturating_add(earlier), &added[earlier..]);
        for (release, &count) in (FIRST_RELEASE..=Release::MAX).zip(&self.0).skip(1) {
            let in_a_row = rest.iter().enumerate().take_while(|(place, event)| {
                event.step as usize - place - 1 == step && event.since >= release
            });
            let own = in_a_row.filter(|(_, event)| event.since == release);
            let passed = own.take(count).last().map_or(0, |(place, _)| place + 1);
            (step, rest) = (step + passed, &rest[passed..]);
        }
        step
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};

    /// The added events of a run in which each event is from the release given.
    fn added(run: &[Release]) -> Vec<AddedEvent> {
        let all = (1..).zip(run).map(|(step, &since)| AddedEvent { step, since });
        all.filter(|event| event.since > FIRST_RELEASE).collect()
    }

    #[test]
    fn a_bookmark_counts_past_added_events() {
        let added = added(&[2, 1, 2, 2, 1, 1, 2, 1]);
        assert_eq!(
            [0, 1, 2, 3, 4].map(|first| Bookmark::new([first]).step(&added)),
            [0, 2, 5, 6, 8]
        );
        assert_eq!(Bookmark::new([1, 9]).step(&added), 4);
        assert_eq!(Bookmark::new([usize::MAX; 300]).step(&added), usize::MAX);
    }

    #[test]
    fn what_any_release_saved_lands_on_the_same_event_in_every_later_one() {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
        for _ in 0..300 {
            let run = Vec::from_iter((0..20).map(|_| rng.random_range(1..=4)));
            for saver in 1..=4 {
                let known = (1..).zip(run.iter().copied()).filter(|&(_, since)| since <= saver);
                let (steps_now, run_then): (Vec<usize>, Vec<Release>) = known.unzip();
                for (then, now) in [0].into_iter().chain(steps_now).enumerate() {
                    let saved = Bookmark::of(then, &added(&run_then));
                    assert_eq!(saved.step(&added(&run)), now, "{run:?}, saved by {saver}");
                }
            }
        }
    }
}
