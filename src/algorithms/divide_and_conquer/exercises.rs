//! Divide and conquer by hand: its problems, its worksheet, and the walk of a bridge.

use super::events::Event;
use crate::algorithms::ProblemRecipe;
use crate::algorithms::common::halves::Half;
use crate::geometry::{Id, Turn};
use crate::scene::Role;
use crate::scene::{Sentence, sentence};
use crate::trace::{SceneBuilder, Trace, WorksheetTable, side_of};

pub const RECIPE: ProblemRecipe = ProblemRecipe { suits, ..ProblemRecipe::USUAL };

/// A merge drops a point, and p has to move again after q has: one pass of each end is not enough.
fn suits(run: &Trace) -> bool {
    let walks = run.events().filter_map(|event| match *event {
        Event::Walked { half, bridge, from, to } => Some((half, bridge, from, to)),
        _ => None,
    });
    let p_follows_q = walks.clone().zip(walks.skip(1)).any(|(first, second)| {
        let ((half, bridge, _, to), (next_half, [_, next_q], next_from, _)) = (first, second);
        half == next_half && to == bridge[1] && bridge == [next_from, next_q]
    });
    p_follows_q
        && run.vertex_count() <= 7
        && run.count(|event| matches!(event, Event::Tested { .. })) <= 28
}

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Find the hull by divide and conquer. For each merge, walk the lower bridge and then the \
           upper one, and write where each starts, how it moves and where it ends.",
    rules: &[
        "Sort the points by x, then by y. Of two at one place, keep the lower number.",
        "Cut a part of more than three points in two; if it is odd, the right half is the larger.",
        "A bridge p→q starts from the last point of the left hull to the first of the right hull.",
        "On the lower chains for the lower bridge, and on the upper chains for the upper, p walks \
         leftwards and q rightwards.",
        "An end moves to its next neighbour unless that is strictly inside p→q: left of it for the \
         lower bridge, and right of it for the upper.",
        "Move p as far as it goes, then q, then p again, until neither can move.",
    ],
    columns: &["Part", "Bridge", "Starts as", "The ends move to, in order", "Ends as"],
    given: 2,
    is_open_ended: false,
};

/// The test of whether one end of a bridge moves on to its neighbour.
#[derive(Clone, Copy)]
pub struct EndTest {
    pub half: Half,
    pub bridge: [Id; 2],
    pub end: Id,
    pub next: Id,
    /// The side of the bridge that `next` is on.
    pub turn: Turn,
}

impl EndTest {
    fn stays(self) -> bool {
        self.turn == self.half.inner_side()
    }

    /// Where `next` is on its chain, as seen from `end`.
    fn way(self) -> &'static str {
        if self.end == self.bridge[0] { "before" } else { "after" }
    }

    pub fn sentence(self) -> Sentence {
        let Self { half, bridge: [p, q], end, next, turn } = self;
        let verdict = match self.stays() {
            true => "inside, so that end stays for now",
            false => "not inside, so that end must move",
        };
        sentence!(
            "{next}, just {} {end} on the {half} chain, is {} the bridge {p}→{q}: {verdict}.",
            self.way(),
            side_of(turn)
        )
    }

    /// Asks where the end goes. To find its neighbour is part of the question.
    pub fn ask(self, s: &mut SceneBuilder) {
        let Self { half, bridge: [p, q], end, next, .. } = self;
        s.while_asking(|s| {
            s.line(p, q, Role::Probe);
            s.arrow(p, q, Role::Probe);
            s.marker(end, Role::Probe);
            s.tag(end, if end == p { "p" } else { "q" }, Role::Probe);
            s.cross_product([p, q, p, next]);
            let prompt = sentence!(
                "The {half} bridge is {p}→{q} for now. Where does its end {end} go in one step? If \
                 it stays, pick {end} itself."
            );
            s.ask_for_point(prompt, if self.stays() { end } else { next });
        });
        s.decides(
            ["the upper bridge", "the lower bridge"][half as usize],
            sentence!(
                "Look at the vertex just {} {end} on the {half} chain of its own hull. The end \
                 stays only if that is {} {p}→{q}.",
                self.way(),
                side_of(half.inner_side())
            ),
        );
        s.why_not(|s, guess| {
            if ![end, next].iter().any(|&id| s.at(id) == s.at(guess)) {
                s.arrow(end, next, Role::Focus);
                return sentence!(
                    "{end} can only stay, or step to {next}, which is just {} it on the {half} \
                     chain.",
                    self.way()
                );
            }
            s.probe(p, q, next);
            s.reveal(p, q, next);
            self.sentence()
        });
    }
}
