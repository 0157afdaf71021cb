//! Bhattacharya–Sen by hand: its problems, its worksheet, and the test for a dent.

use super::events::Event;
use crate::algorithms::ProblemRecipe;
use crate::algorithms::common::cell;
use crate::algorithms::common::farthest::touch_is_plain;
use crate::algorithms::common::halves_replay::{ask_for_pruned, pairs_cell};
use crate::geometry::{Id, Turn};
use crate::scene::{Pen, Role, Sentence, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, SceneBuilder, Trace, WorksheetTable, side_of};

pub const RECIPE: ProblemRecipe = ProblemRecipe { points: 11, suits, ..ProblemRecipe::USUAL };

/// There are several rounds, a dent is pruned, and a triangle drops a point.
fn suits(run: &Trace) -> bool {
    let (mut gap, mut k) = (Vec::new(), [Id::default(); 2]);
    let touches_are_plain = run.events().all(|event| {
        match *event {
            Event::Gap { ends, ref points, .. } => {
                gap = ends.into_iter().chain(points.iter()).collect()
            }
            Event::Paired { slope, .. } => k = slope,
            Event::Vertex { m } => return touch_is_plain(m, k, &gap, run),
            _ => {}
        }
        true
    });
    touches_are_plain
        && run.count(|event| matches!(event, Event::Paired { .. })) >= 3
        && run.count(|event| matches!(event, Event::Tested { .. })) >= 2
        && run.count(|event| matches!(event, Event::Pruned { .. })) >= 1
        && run.count(|event| matches!(event, Event::Dropped { .. })) >= 2
        && run.count(|event| matches!(event, Event::Dropped { points, .. } if !points.is_empty()))
            >= 1
}

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Fill the gaps. Write a row for each round on a gap that has points. The random picks \
           have been made: the first column says which of the round's pairs is K, if it has any.",
    rules: &[
        "A and F are the first and the last point by x, then y. Fill the gap from A to F with the \
         points left of A→F, by number. Then fill that from F to A, where “before” and “after” are \
         reversed.",
        "If a gap from P to Q has just one point, that is M, and the gap is finished.",
        "Otherwise pair its points as they come, each pair with its earlier point first. An odd one, \
         and then the first of two at one place, stay single.",
        "Slide in a line parallel to K from outside. M is the first that it touches of the gap's \
         points, P and Q (in a tie, the earliest).",
        "In a pair that is wholly before M or wholly after it, prune the point that comes between \
         the other and M, unless it is strictly outside their segment.",
        "List what is left: the pairs in order, then the singles. If M is P or Q, start a new round \
         on that list.",
        "Otherwise drop what is in the triangle P, M, Q or on it. Finish the gap from P to M, and \
         then that from M to Q, keeping the list's order.",
    ],
    columns: &["K", "Gap", "Pairs", "M", "Pruned", "Dropped"],
    given: 1,
    is_open_ended: true,
};

/// The work on one gap, so far.
#[derive(Clone, Default)]
pub struct Round {
    pub ends: [Id; 2],
    /// One after another.
    pub pairs: List,
    pub k: [Id; 2],
    pub m: Option<Id>,
    pub copies: List,
    pub pruned: Sequence<Id>,
}

impl Round {
    /// Whether a point of the gap is still to be placed, once the pruning is over.
    pub fn has_left(&self, id: Id) -> bool {
        !self.copies.iter().chain(self.pruned.iter()).chain(self.m).any(|gone| gone == id)
    }

    /// Its row of the worksheet.
    pub fn row(&self, dropped: &List) -> Vec<Sentence> {
        let [from, to] = self.ends;
        let picked = self.pairs.iter().position(|id| id == self.k[0]);
        let [k, pairs] = match picked {
            Some(place) => [sentence!("pair {}", place / 2 + 1), pairs_cell(&self.pairs)],
            // An empty cell would tell the student that the gap has no pair.
            None => [sentence!("pair 1"), cell([])],
        };
        let (pruned, dropped) = (cell(self.pruned.iter()), cell(dropped.iter()));
        vec![k, sentence!("{from} to {to}"), pairs, cell(self.m), pruned, dropped]
    }
}

/// Asks what becomes of the pair that is on one side of M. `corner` is the three, clockwise.
pub fn ask_about_pair([a, b, c]: [Id; 3], turn: Turn, is_before_m: bool, s: &mut SceneBuilder) {
    let ([p, q], m, way) = if is_before_m { ([a, b], c, "before") } else { ([b, c], a, "after") };
    s.while_asking(|s| {
        s.path([p, q], Role::Focus, Pen::Heavy);
        s.cross_product([a, c, a, b]);
        let prompt = sentence!("The pair {p}–{q} is wholly {way} M = {m}. What becomes of it?");
        ask_for_pruned(prompt, [p, q], (turn != Turn::Left).then_some(b), s);
    });
    s.decides(
        "dents",
        "Of the pair and M, take the point that comes between the other two. It is a dent unless \
         it is outside their segment.",
    );
    s.why_not_choice(|s, _| {
        s.probe(a, c, b);
        s.reveal(a, c, b);
        dent_sentence([a, b, c], turn, is_before_m)
    });
}

pub fn dent_sentence([a, b, c]: [Id; 3], turn: Turn, is_before_m: bool) -> Sentence {
    let (partner, m) = if is_before_m { (a, c) } else { (c, a) };
    let verdict = if turn == Turn::Left { "no dent, and stays" } else { "a dent" };
    sentence!(
        "{b} comes between its partner {partner} and {m}, and is {} {a}→{c}, so it is {verdict}.",
        side_of(turn)
    )
}
