//! The pictures, sentences and terms of the stack scan.

use super::scan::{Corner, ScanEvent};
use super::{MOST_DRAWN, cell};
use crate::geometry::{Id, Turn};
use crate::scene::{Fill, Panel, Pen, Phrase, Role, Sentence, Target, Term, sentence};
use crate::sequence::Sequence;
use crate::trace::{Event, SceneBuilder, Trace};
use std::ops::Range;

pub const STACK: Term = ["S", "the stack. From the bottom up, it is a path through the points."];
pub const NEXT: Term = ["q", "the point that the scan is taking."];
pub const TOP: Term = ["top", "the last point of S."];
pub const SECOND: Term = ["second", "the point of S just under top."];
pub const PUSH_AND_POP: Term =
    ["push / pop", "to push is to add a point at the end of S, and to pop is to remove its last."];
pub const DENT: Term = [
    "convex corner / dent",
    "a path has a convex corner where it turns left, and a dent where it turns right.",
];
pub const HALVES: Term = [
    "lower hull / upper hull",
    "going counter-clockwise, the lower hull runs from the first vertex in (x, y) order to the \
     last, and the upper hull from the last back to the first.",
];

const THE_STACK: Phrase = Phrase::shape("the stack", Role::Chain);

/// The rules of the scan, for a worksheet.
pub const POP_RULE: &str = "Call the last point of the stack top, and the one under it second. \
                            While the stack has two points and second→top→q does not turn left, \
                            pop top. Then push q.";
pub const STRAIGHT_RULE: &str =
    "Three points on one line make no left turn, and nor do two at one place.";

/// Whether a run makes a good problem: several points are popped, two of them by the same point.
pub fn pops_several<E: Event + ScanEvent>(run: &Trace) -> bool {
    let poppers = Vec::from_iter(run.events().filter_map(E::popped).map(|[.., q]| q));
    run.vertex_count() >= 5 && poppers.len() >= 3 && poppers.windows(2).any(|two| two[0] == two[1])
}

/// A scan under way.
#[derive(Clone, Default)]
pub struct Scan {
    pub stack: Sequence<Id>,
    /// How many points have been pushed, which is also the place of the next in the order.
    pub taken: usize,
    /// Whether the next point has popped any.
    pub is_popping: bool,
    popped: Sequence<Id>,
    /// The places in `popped` of those that the latest push had to wait for.
    latest_pops: Range<usize>,
}

impl Scan {
    pub fn push(&mut self, q: Id) {
        self.stack.push(q);
        self.taken += 1;
        self.is_popping = false;
        self.latest_pops = self.latest_pops.end..self.popped.len();
    }

    pub fn pop(&mut self) {
        if let Some(top) = self.stack.pop() {
            self.popped.push(top);
        }
        self.is_popping = true;
    }

    /// For a worksheet: the point just pushed, those that it popped, and the stack.
    pub fn worked_row(&self) -> Vec<Sentence> {
        let popped = self.latest_pops.clone().map(|place| self.popped[place]);
        vec![cell(self.stack.last()), cell(popped), cell(self.stack.iter())]
    }

    /// The edges of the stack, or the latest of them if they are many.
    pub fn edges(&self) -> Vec<[Id; 2]> {
        let ends = (1..self.stack.len()).rev().take(MOST_DRAWN).rev();
        ends.map(|end| [self.stack[end - 1], self.stack[end]]).collect()
    }

    /// Draws the stack as a path, and as a panel.
    pub fn draw(&self, title: &str, role: Role, s: &mut SceneBuilder) {
        s.chain(&self.stack, role, Pen::Bold);
        s.panel(Panel::stack(title, &self.stack, role));
    }

    /// Gives S, second, top and q their values: those of the `corner` just tested, if there is one.
    pub fn variables(&self, corner: Option<Corner>, s: &mut SceneBuilder) {
        s.variable("S", &self.stack);
        match corner {
            Some([second, top, q]) => {
                s.variable("second", second);
                s.variable("top", top);
                s.variable("q", q);
            }
            None => s.variable("q", self.stack.last()),
        }
    }

    pub fn tell_pushed(&self, q: Id, s: &mut SceneBuilder) {
        s.focus(q);
        s.path(self.stack.below_top(1).into_iter().chain([q]), Role::Focus, Pen::Heavy);
        s.say(match [2, 1].map(|depth| self.stack.below_top(depth)) {
            [Some(second), Some(top)] => {
                sentence!("{q} is pushed: {second}→{top}→{q} turns left, as the whole stack does.")
            }
            [_, Some(top)] => {
                sentence!(
                    "{q} is pushed: with only {top} on {THE_STACK}, there is no turn to test."
                )
            }
            _ => sentence!("{q} comes first, so it starts {THE_STACK}."),
        });
    }
}

/// The neighbour in a corner that is at the same place as its top.
pub fn twin_of_top([second, top, q]: Corner, s: &SceneBuilder) -> Option<Id> {
    [second, q].into_iter().find(|&other| s.at(other) == s.at(top))
}

/// What the path does at the top of the stack.
fn bend(corner @ [second, top, q]: Corner, turn: Turn, s: &SceneBuilder) -> Sentence {
    match (turn, twin_of_top(corner, s)) {
        (Turn::Left, _) => sentence!("{second}→{top}→{q} turns left"),
        (Turn::Right, _) => sentence!("{second}→{top}→{q} turns right"),
        (Turn::Straight, Some(twin)) => sentence!("{top} is at the same place as {twin}"),
        (Turn::Straight, None) => sentence!("{second}, {top} and {q} are on one line"),
    }
}

/// Shows the test of a corner, and asks whether it leads to a push or a pop.
fn ask_push_or_pop(corner @ [second, top, q]: Corner, turn: Turn, s: &mut SceneBuilder) {
    let prompt =
        sentence!("The stack ends with {second} and {top}. The next point is {q}. What happens?");
    let choices = [sentence!("Push {q}"), sentence!("Pop {top}")];
    if twin_of_top(corner, s).is_some() {
        s.marker(top, Role::Probe);
        s.focus(q);
        s.ask(prompt, &choices, 1);
    } else {
        s.decision(corner, prompt, &choices, turn == Turn::Left);
        // A click could not tell twins apart.
        s.by_clicking(Target::Point(q), 0);
        s.by_clicking(Target::Point(top), 1);
    }
    s.decides(
        "pop or push",
        sentence!("Walk from {second} to {top}, and on to {q}. Only a left turn lets {top} stay."),
    );
}

pub fn tell_tested(corner @ [_, top, _]: Corner, turn: Turn, s: &mut SceneBuilder) {
    ask_push_or_pop(corner, turn, s);
    let verdict = match turn {
        Turn::Left => sentence!("{top} is a convex corner, and stays for now"),
        Turn::Right => sentence!("{top} is a dent"),
        Turn::Straight => sentence!("there is no left turn at {top}"),
    };
    s.say(sentence!("{}, so {verdict}.", bend(corner, turn, s)));
}

/// `meaning` says what the pop shows about the point.
pub fn tell_popped(
    corner @ [second, top, q]: Corner,
    turn: Turn,
    meaning: &Sentence,
    s: &mut SceneBuilder,
) {
    s.shade(corner, Role::Removed, Fill::Faint);
    s.path(corner, Role::Removed, Pen::Dotted);
    s.path([second, q], Role::Focus, Pen::Dashed);
    s.marker(top, Role::Removed);
    s.focus(q);
    s.say(sentence!("{top} is popped, since {}. {meaning}", bend(corner, turn, s)));
}
