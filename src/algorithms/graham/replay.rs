//! The pictures and sentences of Graham's scan.

use super::events::Event;
use crate::algorithms::common::MOST_DRAWN;
use crate::algorithms::common::scan::Corner;
use crate::algorithms::common::scan_replay::{
    POP_RULE, STRAIGHT_RULE, Scan, THE_STACK, tell_tested, twin_of_top,
};
use crate::algorithms::common::sorting::trace_out;
use crate::geometry::{Id, Turn};
use crate::scene::text::counted;
use crate::scene::{Fill, Key, Panel, Pen, Pseudocode, Role, Shape};
use crate::scene::{Sentence, listed, sentence};
use crate::sequence::Sequence;
use crate::trace::{Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable, side_of};

#[derive(Clone, Default)]
pub struct State {
    pivot: Option<Id>,
    /// P, as far as it has been sorted.
    order: Sequence<Id>,
    scan: Scan,
}

/// The corner that an event of the scan is about.
fn corner_of(event: &Event) -> Option<Corner> {
    match *event {
        Event::Tested { corner, .. } | Event::Popped { corner, .. } => Some(corner),
        _ => None,
    }
}

fn ask_for_pivot(pivot: Id, s: &mut SceneBuilder) {
    s.ask_for_point(sentence!("Which is the lowest point (the leftmost, in a tie)?"), pivot);
    s.decides("the pivot", "Compare the points by y, and by x only where y is the same.");
    s.why_not(|s, guess| {
        s.rule(guess, false, Role::Probe);
        match s.at(pivot).y < s.at(guess).y {
            true => sentence!("{pivot} is lower than {guess}."),
            false => sentence!("{pivot} is level with {guess}, and farther left."),
        }
    });
}

fn tell_compared([pivot, a, b]: [Id; 3], turn: Turn, is_in_order: bool, s: &mut SceneBuilder) {
    let [first, second] = if is_in_order { [a, b] } else { [b, a] };
    if s.at(first) == s.at(pivot) {
        s.marker(second, Role::Probe);
        s.focus(first);
        return s.say(sentence!(
            "Sorting: {first} is at the same place as the pivot, so it goes before {second}."
        ));
    }
    s.turn_test(pivot, a, b, turn);
    let outcome = match turn {
        Turn::Straight if s.at(a) == s.at(b) => {
            sentence!("and at the same place, so they keep their order")
        }
        Turn::Straight => {
            sentence!("so their angles are equal, and the nearer, {first}, goes first")
        }
        _ => sentence!("so {first} has the smaller angle, and goes first"),
    };
    s.say(sentence!("Sorting: {b} is {} the line {pivot}→{a}, {outcome}.", side_of(turn)));
}

impl State {
    fn tell_sorted(&self, pivot: Id, s: &mut SceneBuilder) {
        trace_out(&self.order, s);
        s.marker(pivot, Role::Hull);
        s.say(match self.order.len() {
            0 => sentence!("There is no other point to scan."),
            1 => sentence!("{} is the only other point, so nothing needed sorting.", self.order[0]),
            many => sentence!(
                "The scan will take {} by angle, counter-clockwise round {pivot}. Hull vertices \
                 come in that order too, so it only has to remove the points between them.",
                counted(many, "point")
            ),
        });
    }
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Chain, Pen::Bold, "stack"),
        Key::line(Role::Guide, Pen::Hair, "still to scan"),
        Key::line(Role::Candidate, Pen::Thin, "just merged"),
    ];

    const WORKSHEET: WorksheetTable = WorksheetTable {
        task: "The points are listed by their angle round the pivot. For each point q, write the \
               points that it pops, and the stack once q has been pushed.",
        rules: &[
            "The pivot is the lowest point; in a tie, the leftmost. It is the one point that is \
             not listed, and the stack starts with it alone.",
            POP_RULE,
            STRAIGHT_RULE,
        ],
        columns: &["q", "Points popped", "The stack, from the bottom"],
        given: 1,
        is_open_ended: false,
    };

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Started { pivot, ref others } => {
                (self.pivot, self.order) = (Some(pivot), Sequence::clone(others))
            }
            Event::Merged { first, ref run } => {
                for (place, id) in (first as usize..).zip(run.iter()) {
                    *self.order.get_mut(place) = id;
                }
            }
            Event::Sorted { ref order } => {
                self.order = Sequence::clone(order);
                self.scan.stack = self.pivot.into_iter().collect();
            }
            Event::Popped { .. } | Event::Twins { .. } => self.scan.pop(),
            Event::Pushed { q } => self.scan.push(q),
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Started { pivot, .. } => marks.set(pivot, Role::Hull),
            Event::Popped { corner: [_, top, _], .. } | Event::Twins { copy: top } => {
                marks.set(top, Role::Discarded)
            }
            Event::Pushed { q } => marks.set(q, Role::Chain),
            Event::Done {} => marks.keep_only(self.scan.stack.iter(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        for place in (self.scan.taken..self.order.len()).take(MOST_DRAWN) {
            s.path(self.pivot.into_iter().chain([self.order[place]]), Role::Guide, Pen::Hair);
        }
        let next = (!self.scan.stack.is_empty()).then_some(self.scan.taken);
        s.panel(Panel::strip("P, the other points", &self.order, Role::Plain).tagged(next, "next"));
        let stack = self.scan.draw("S, the stack", Role::Chain, s);
        s.panel(stack.known_as(THE_STACK));
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        let pivot = self.pivot.unwrap_or_default();
        match *event {
            Event::Started { .. } => {
                ask_for_pivot(pivot, s);
                s.rule(pivot, false, Role::Probe);
                s.focus(pivot);
                s.tag(pivot, "pivot", Role::Focus);
                s.say(sentence!(
                    "No point is below {pivot}, or level with it on its left, so it is a vertex. \
                     Angles are measured round it."
                ));
            }
            Event::Compared { a, b, turn, is_in_order } => {
                tell_compared([pivot, a, b], turn, is_in_order, s)
            }
            Event::Merged { ref run, .. } => {
                for id in run.iter().take(MOST_DRAWN) {
                    s.path([pivot, id], Role::Candidate, Pen::Thin);
                    s.marker(id, Role::Candidate);
                }
                s.say(sentence!("Sorting: a merge has put {} in order.", listed(run.iter())));
            }
            Event::Sorted { .. } => self.tell_sorted(pivot, s),
            Event::Tested { corner, turn } => tell_tested(corner, turn, s),
            Event::Popped { corner: corner @ [second, top, q], turn } => {
                let meaning = if twin_of_top(corner, s).is_some() {
                    sentence!("One point at that place is enough.")
                } else if turn == Turn::Straight {
                    sentence!("The segment {second}–{q} covers {top}, so it is no vertex.")
                } else {
                    s.path([second, pivot, q], Role::Focus, Pen::Dotted);
                    sentence!(
                        "The triangle {pivot}, {second}, {q} covers {top}, so it is no vertex."
                    )
                };
                self.scan.tell_popped(corner, turn, Some(meaning), s);
            }
            Event::Pushed { q } => self.scan.tell_pushed(q, s),
            Event::Twins { copy } => {
                s.marker(copy, Role::Removed);
                s.say(sentence!("{copy} is popped, since every point is at the pivot's place."));
            }
            Event::Done {} => s.finish("No point is left to scan", self.scan.stack.iter()),
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        match event {
            // The sort is borrowed, so one comparison stands for all of it.
            Event::Compared { .. } => Pace::Once("comparison"),
            Event::Merged { .. } => Pace::Pass,
            _ => self.scan.pace(event).unwrap_or(Pace::Stop),
        }
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        if !self.scan.tell_briefly(stretch, s) {
            self.narrate(stretch.last(), s);
        }
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        s.variable("pivot", self.pivot);
        s.variable("P", &self.order);
        self.scan.variables(corner_of(event), s);
        match *event {
            Event::Compared { a, b, .. } => {
                s.variable("a", a);
                s.variable("b", b);
            }
            Event::Twins { copy } => s.variable("top", copy),
            _ => {}
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let Event::Pushed { .. } = event else { return Vec::new() };
        vec![self.scan.worked_row()]
    }

    fn invariant(&self, event: &Event, s: &mut SceneBuilder) {
        let Some(pivot) = self.pivot else { return s.say("There is no point to scan.") };
        let stack = &self.scan.stack;
        s.marker(pivot, Role::Invariant);
        let Some(top) = stack.last() else {
            let sides = vec![s.axis_through(pivot, false)];
            s.add(Shape::Region { sides, role: Role::Invariant, fill: Fill::Tint });
            return s.say(sentence!(
                "The pivot {pivot} is a vertex, and every angle round it is less than a half turn."
            ));
        };
        s.shade(stack.iter(), Role::Invariant, Fill::Tint);
        s.ring(stack, Role::Invariant, Pen::Thin);
        match corner_of(event).filter(|_| self.scan.is_popping) {
            Some([.., q]) => {
                s.shade([pivot, top, q], Role::Invariant, Fill::Tint);
                s.say(sentence!(
                    "S makes only left turns, and the polygon of S and {q} covers every point \
                     scanned so far."
                ));
            }
            None => s.say("S is the hull of the pivot and the points scanned so far."),
        }
    }
}
