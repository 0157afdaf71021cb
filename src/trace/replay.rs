//! How a method's events become pictures and sentences.

use super::{Event, Marks, Pace, SceneBuilder, Stretch, WorksheetTable};
use crate::scene::{Key, Pseudocode, Sentence, sentence};

/// A method's data structures, rebuilt from its events alone.
///
/// Checkpoints clone it, so anything long belongs in a [`Sequence`](crate::sequence::Sequence).
/// Whatever is given an event is called once that event has been applied.
pub trait Replay: Clone + Default + Send + Sync + 'static {
    type Event: Event;
    const PSEUDOCODE: &'static Pseudocode;
    /// The roles that this method gives a meaning of its own. The common ones are added.
    const LEGEND: &'static [Key];
    /// How the method is worked on paper.
    const WORKSHEET: WorksheetTable;

    /// Makes the change that `event` reports. Never called for a test.
    fn apply(&mut self, event: &Self::Event);

    /// Says which points take a new role.
    fn mark(&self, event: &Self::Event, marks: &mut Marks);

    /// Draws the data structures, and always the same panels, so that nothing jumps.
    fn draw(&self, s: &mut SceneBuilder);

    /// Says and shows what `event` did and why.
    fn narrate(&self, event: &Self::Event, s: &mut SceneBuilder);

    /// What the guided stride does at `event`. It always stops at the method's last.
    fn pace(&self, event: &Self::Event) -> Pace {
        if event.info().level == super::Level::Test { Pace::Pass } else { Pace::Stop }
    }

    /// Says and shows a stop of the guided stride. The sentence must be true of the whole `stretch`,
    /// and make sense to a student who has seen only the stops before.
    fn narrate_stop(&self, stretch: &Stretch<Self::Event>, s: &mut SceneBuilder) {
        self.narrate(stretch.last(), s);
    }

    /// The guided stride passes over the later methods of a run. This says what they did, without a
    /// full stop. `title` is that of the last one's listing.
    fn sum_up_later_methods(&self, title: &str) -> Sentence {
        sentence!("{title} finds the hull of these points")
    }

    /// Gives the listing's variables their values. Those that the event's line names are shown.
    fn variables(&self, event: &Self::Event, s: &mut SceneBuilder);

    /// Draws the invariant, in [`Role::Invariant`](crate::scene::Role::Invariant), and says what
    /// it amounts to now.
    fn invariant(&self, event: &Self::Event, s: &mut SceneBuilder);

    /// The rows that `event` adds to the table of [`Replay::WORKSHEET`].
    fn worked_rows(&self, event: &Self::Event) -> Vec<Vec<Sentence>>;

    /// Draws what stays in view while a later method of the same run works.
    fn backdrop(&self, _s: &mut SceneBuilder) {}
}
