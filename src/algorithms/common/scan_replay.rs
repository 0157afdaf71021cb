//! The pictures, sentences and terms of the stack scan.

use super::scan::{Corner, ScanEvent, ScanStep};
use super::{MOST_DRAWN, cell};
use crate::geometry::{Id, Turn};
use crate::scene::text::agreeing;
use crate::scene::{Fill, Panel, Pen, Phrase, Role, Sentence, Target, Term, listed, sentence};
use crate::sequence::Sequence;
use crate::trace::{Event, Pace, SceneBuilder, Stretch, Telling, Trace};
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

/// The stack that the scan is using.
pub const THE_STACK: Phrase = Phrase::variable("S").called("the stack");

const THE_WHOLE_STACK: Phrase = THE_STACK.called("the whole stack");

/// The rules of the scan, for a worksheet.
pub const POP_RULE: &str = "Call the last point of the stack top, and the one under it second. \
                            While the stack has two points and second→top→q does not turn left, \
                            pop top. Then push q.";
pub const STRAIGHT_RULE: &str =
    "Three points on one line make no left turn, and nor do two at one place.";

/// Whether a run makes a good problem: several points are popped, two of them by the same point.
pub fn pops_several<E: Event + ScanEvent>(run: &Trace) -> bool {
    let popper = |event: &E| match event.scan_step()? {
        ScanStep::Popped([.., q], _) => Some(q),
        _ => None,
    };
    let poppers = Vec::from_iter(run.events().filter_map(popper));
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

    /// Draws the stack as a path, and returns it as a panel. A stack that is finished stays still.
    pub fn draw(&self, title: &str, role: Role, s: &mut SceneBuilder) -> Panel {
        let path = |s: &mut SceneBuilder| s.chain(&self.stack, role, Pen::Bold);
        if role == Role::Hull {
            path(s)
        } else {
            s.moving(SceneBuilder::RESULT, path)
        }
        Panel::stack(title, &self.stack, role)
    }

    /// What the guided stride does at an event, if it is one of the scan's.
    pub fn pace(&self, event: &impl ScanEvent) -> Option<Pace> {
        Some(match event.scan_step()? {
            ScanStep::Popped(_, Turn::Right) => Pace::Decision("right turn"),
            ScanStep::Popped(..) => Pace::Decision("no turn"),
            ScanStep::Tested(_, Turn::Left) if self.is_popping => Pace::Once("the pops end"),
            ScanStep::Pushed(_) if !self.latest_pops.is_empty() => Pace::Routine("push after pops"),
            ScanStep::Pushed(_) => Pace::Repeat,
            // The pop or the push that follows a test says what the test found.
            _ => Pace::Pass,
        })
    }

    /// Shows the path, led on to the next point, as it snaps taut over the point that is popped.
    /// `meaning` says what the pop shows about that point.
    pub fn tell_popped(
        &self,
        corner @ [second, top, q]: Corner,
        turn: Turn,
        meaning: Option<Sentence>,
        s: &mut SceneBuilder,
    ) {
        show_popped(corner, s);
        s.moving_through(SceneBuilder::RESULT, [&[top, q][..], &[q]], |s, end| {
            let mut path = self.stack.clone();
            end.iter().for_each(|&id| path.push(id));
            s.chain(&path, Role::Chain, Pen::Bold);
        });
        s.path([second, q], Role::Focus, Pen::Heavy);
        let pop = sentence!("{}, so {top} is popped from {THE_STACK}.", bend(corner, turn, s));
        s.say(Sentence::join([pop].into_iter().chain(meaning), " "));
    }

    /// Tells a stop of the guided stride, if it is at repeated pushes or at a pop of a known case.
    /// Returns whether it was.
    pub fn tell_briefly<E: ScanEvent>(&self, stretch: &Stretch<E>, s: &mut SceneBuilder) -> bool {
        let is_push = |event: &E| matches!(event.scan_step(), Some(ScanStep::Pushed(_)));
        match (stretch.telling, stretch.last().scan_step()) {
            (Telling::Repeats, _) => self.tell_pushes(stretch.count(is_push), s),
            (Telling::Again, Some(ScanStep::Popped(corner, turn))) => {
                self.tell_popped(corner, turn, None, s)
            }
            _ => return false,
        }
        true
    }

    /// Tells a stop at which the last `count` points of the stack have been pushed, with no pop.
    fn tell_pushes(&self, count: usize, s: &mut SceneBuilder) {
        let pushed = (self.stack.len() - count..self.stack.len()).map(|place| self.stack[place]);
        self.stack.last().into_iter().for_each(|q| s.focus(q));
        let (names, are) = (listed(pushed), agreeing(count, "is", "are"));
        s.say(match self.stack.len() {
            ..=2 => sentence!("{names} {are} pushed on {THE_STACK}."),
            _ => sentence!("{names} {are} pushed, and {THE_STACK} turns only left."),
        });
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
        s.say(match [2, 1].map(|depth| self.stack.below_top(depth)) {
            [Some(second), Some(top)] => {
                sentence!(
                    "{q} is pushed: {second}→{top}→{q} turns left, as {THE_WHOLE_STACK} does."
                )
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

/// Shows the corner that a pop cuts off.
pub fn show_popped(corner @ [_, top, q]: Corner, s: &mut SceneBuilder) {
    s.shade(corner, Role::Removed, Fill::Faint);
    s.path(corner, Role::Removed, Pen::Dotted);
    s.marker(top, Role::Removed);
    s.first(|s| s.focus(q));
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
