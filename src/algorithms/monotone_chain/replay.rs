//! The pictures and sentences of the monotone chain.

use super::events::Event;
use crate::algorithms::common::scan_replay::{
    POP_RULE, STRAIGHT_RULE, Scan, THE_STACK, tell_tested,
};
use crate::algorithms::common::sorting::{about_copies, trace_out};
use crate::geometry::Id;
use crate::scene::text::counted;
use crate::scene::{Fill, Key, Panel, Pen, Phrase, Pseudocode, Role, Sentence, Shape, sentence};
use crate::trace::{List, Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable};

const THE_LOWER_HULL: Phrase = Phrase::variable("lower").called("the lower hull");

#[derive(Clone, Default)]
pub struct State {
    order: List,
    lower: Scan,
    upper: Scan,
    is_upper: bool,
}

impl State {
    fn scan(&self) -> &Scan {
        if self.is_upper { &self.upper } else { &self.lower }
    }

    fn half(&self) -> &'static str {
        if self.is_upper { "upper" } else { "lower" }
    }

    /// Point `k` of the list that the current scan takes.
    fn in_scan_order(&self, k: usize) -> Id {
        self.order[if self.is_upper { self.order.len() - 1 - k } else { k }]
    }

    fn scan_mut(&mut self) -> &mut Scan {
        if self.is_upper { &mut self.upper } else { &mut self.lower }
    }

    fn hull(&self) -> impl Iterator<Item = Id> {
        self.lower.stack.iter().chain(self.upper.stack.iter().skip(1))
    }

    /// Searches the lower hull, which is sorted by x.
    fn is_on_lower_hull(&self, id: Id, s: &SceneBuilder) -> bool {
        let stack = &self.lower.stack;
        let (mut low, mut high) = (0, stack.len());
        while low < high {
            let middle = low.midpoint(high);
            (low, high) =
                if s.at(stack[middle]) < s.at(id) { (middle + 1, high) } else { (low, middle) };
        }
        stack.get(low) == Some(id)
    }
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Chain, Pen::Bold, "stack"),
        Key::dot(Role::Waiting, "popped by the first scan"),
    ];

    const WORKSHEET: WorksheetTable = WorksheetTable {
        task: "Scan the points from left to right for the lower hull, and then back for the upper \
               hull. For each point q, write the points that it pops, and the stack once q has \
               been pushed.",
        rules: &[
            "The points are listed by x, and by y in a tie. Repeats have been dropped.",
            "Each of the two scans starts with an empty stack.",
            POP_RULE,
            STRAIGHT_RULE,
        ],
        columns: &["Scan", "q", "Points popped", "The stack, from the bottom"],
        given: 2,
        is_open_ended: false,
    };

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Sorted { ref order, .. } => self.order = order.clone(),
            Event::Half { upper } => self.is_upper = upper,
            Event::Popped { .. } => self.scan_mut().pop(),
            Event::Pushed { q } => self.scan_mut().push(q),
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Sorted { ref copies, .. } => marks.set_all(copies.iter(), Role::Discarded),
            Event::Half { upper: true } => marks.set_all(self.lower.stack.iter(), Role::Hull),
            // The second scan passes over the lower hull's vertices, which stay what they are.
            Event::Popped { corner: [_, top, _], .. } if marks.get(top) != Role::Hull => {
                marks.set(top, if self.is_upper { Role::Discarded } else { Role::Waiting })
            }
            Event::Pushed { q } if marks.get(q) != Role::Hull => marks.set(q, Role::Chain),
            Event::Done {} => marks.keep_only(self.hull(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        let (next, lower_role) = match self.is_upper {
            true => (self.order.len().checked_sub(self.upper.taken + 1), Role::Hull),
            false => (Some(self.lower.taken), Role::Chain),
        };
        s.panel(Panel::strip("P, in (x, y) order", &self.order, Role::Plain).tagged(next, "next"));
        let lower = self.lower.draw("Lower stack", lower_role, s);
        let upper = self.upper.draw("Upper stack", Role::Chain, s);
        s.panel(lower.known_as(if self.is_upper { THE_LOWER_HULL } else { THE_STACK }));
        s.panel(upper.known_as(if self.is_upper { THE_STACK } else { Phrase::variable("upper") }));
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Sorted { ref order, ref copies } => {
                trace_out(order, s);
                let path = match order.len() {
                    0 => sentence!("There is no point to sort."),
                    1 => sentence!("{} is the only distinct point.", order[0]),
                    many => sentence!(
                        "In (x, y) order, the {} make a path that never turns back, so it cannot \
                         cross itself.",
                        counted(many, "distinct point")
                    ),
                };
                s.say(sentence!("{path}{}", about_copies(copies)));
            }
            Event::Half { .. } if self.order.is_empty() => s.say("There is no point to scan."),
            Event::Half { upper: false } => s.say(
                "The first scan runs from left to right. Going that way the lower hull turns only \
                 left, so any corner that does not is popped.",
            ),
            Event::Half { upper: true } => s.say(sentence!(
                "The first scan has left {THE_LOWER_HULL}, with {}. The same scan from right to left finds the \
                 upper hull.",
                counted(self.lower.stack.len(), "vertex")
            )),
            Event::Tested { corner, turn } => tell_tested(corner, turn, s),
            Event::Popped { corner: corner @ [_, top, _], turn } => {
                let meaning = match self.is_upper {
                    false => {
                        sentence!(
                            "{top} is no vertex of the lower hull, but the second scan will try it again."
                        )
                    }
                    true if self.is_on_lower_hull(top, s) => {
                        sentence!("{top} stays a vertex of the lower hull.")
                    }
                    true => sentence!("Both scans have now popped {top}, so it is no vertex."),
                };
                self.scan().tell_popped(corner, turn, Some(meaning), s);
            }
            Event::Pushed { q } => self.scan().tell_pushed(q, s),
            Event::Done {} => s.finish("The two stacks meet at their ends", self.hull()),
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        self.scan().pace(event).unwrap_or(Pace::Stop)
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        if !self.scan().tell_briefly(stretch, s) {
            self.narrate(stretch.last(), s);
        }
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        s.variable("P", &*self.order);
        s.variable("lower", &self.lower.stack);
        s.variable("upper", &self.upper.stack);
        let corner = match *event {
            Event::Tested { corner, .. } | Event::Popped { corner, .. } => Some(corner),
            _ => None,
        };
        self.scan().variables(corner, s);
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let Event::Pushed { .. } = event else { return Vec::new() };
        vec![[vec![self.half().into()], self.scan().worked_row()].concat()]
    }

    fn invariant(&self, event: &Event, s: &mut SceneBuilder) {
        let (scan, half) = (self.scan(), self.half());
        let Some(top) = scan.stack.last() else {
            if !self.order.is_empty() {
                s.rule(self.in_scan_order(0), true, Role::Invariant);
            }
            return s.say("This scan has taken no point yet.");
        };
        let (first, mut last, mut edges) = (scan.stack[0], top, scan.edges());
        match *event {
            Event::Tested { corner: [.., q], .. } | Event::Popped { corner: [.., q], .. }
                if scan.is_popping =>
            {
                last = q;
                edges.push([top, q]);
                s.say(sentence!(
                    "S is the start of the {half} hull of the points before {q}. No point between \
                     {top} and {q} in the list is right of {top}→{q}."
                ));
            }
            _ if first == top => s.say(sentence!("S is just {top}, the only point taken so far.")),
            _ => s.say(sentence!("S is the {half} hull of the points from {first} to {top}.")),
        }
        s.rule(last, true, Role::Invariant);
        // Each edge bounds its own strip, since the path may still have a dent at its top.
        for mut edge in edges {
            let along = edge.map(|id| s.at(id));
            edge.sort_by_key(|&id| s.at(id));
            let [[foot, head], right] = edge.map(|id| s.axis_through(id, true));
            s.add(Shape::Region {
                sides: vec![along, [head, foot], right],
                role: Role::Invariant,
                fill: Fill::Tint,
            });
        }
    }
}
