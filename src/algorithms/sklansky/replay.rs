//! The pictures and sentences of Sklansky's scan.

use super::events::Event;
use crate::algorithms::common::scan_replay::{
    POP_RULE, STRAIGHT_RULE, Scan, THE_STACK, tell_tested,
};
use crate::geometry::{Id, Turn, turn};
use crate::scene::{Fill, Key, Panel, Pen, Phrase, Pseudocode, Role, Sentence, sentence};
use crate::trace::{List, Marks, Pace, Replay, SceneBuilder, Stretch, Telling, WorksheetTable};

const S: Phrase = THE_STACK.called("S");

#[derive(Clone, Default)]
pub struct State {
    ring: List,
    scan: Scan,
}

/// Two of `edges` that cross each other, if any do.
fn crossing(edges: &[[Id; 2]], s: &SceneBuilder) -> Option<[[Id; 2]; 2]> {
    let parts = |[a, b]: [Id; 2], ends: [Id; 2]| {
        let [one, other] = ends.map(|end| turn(s.at(a), s.at(b), s.at(end)));
        one != Turn::Straight && one == other.reversed()
    };
    let mut pairs = (0..edges.len()).flat_map(|k| edges[..k].iter().map(move |&e| [e, edges[k]]));
    pairs.find(|&[one, other]| parts(one, other) && parts(other, one))
}

/// Shows two of `edges` that cross, if any do, and returns the sentence for them.
fn show_crossing(edges: &[[Id; 2]], role: Role, s: &mut SceneBuilder) -> Option<Sentence> {
    let pair @ [[a, b], [c, d]] = crossing(edges, s)?;
    pair.into_iter().for_each(|edge| s.path(edge, role, Pen::Heavy));
    Some(sentence!("Yet its edges {a}→{b} and {c}→{d} cross."))
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Guide, Pen::Thin, "boundary"),
        Key::line(Role::Chain, Pen::Bold, "stack"),
        Key::line(Role::Second, Pen::Heavy, "edges that cross"),
    ];

    const WORKSHEET: WorksheetTable = WorksheetTable {
        task: "Scan the polygon's boundary. For each vertex q, write the points that it pops, and \
               the stack once q has been pushed.",
        rules: &[
            "The vertices are listed counter-clockwise from the leftmost, which comes again at \
             the end. The stack starts empty.",
            POP_RULE,
            STRAIGHT_RULE,
            "Follow the rules even if the stack crosses itself: this scan can be wrong.",
        ],
        columns: &["q", "Points popped", "The stack, from the bottom"],
        given: 1,
        is_open_ended: false,
    };

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Started { ref ring, .. } => self.ring = ring.clone(),
            Event::Flat { ends } => {
                self.scan.stack = ends.into_iter().take(self.ring.len()).collect()
            }
            Event::Popped { .. } => self.scan.pop(),
            Event::Pushed { q } => self.scan.push(q),
            Event::Done {} if self.scan.taken > 0 => self.scan.pop(),
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Started { ref ring, .. } => marks.keep_only(ring.iter(), Role::Plain),
            Event::Flat { ends } => marks.keep_only(ends, Role::Hull),
            Event::Popped { corner: [_, top, _], .. } => marks.set(top, Role::Discarded),
            Event::Pushed { q } => marks.set(q, Role::Chain),
            Event::Done {} => marks.keep_only(self.scan.stack.iter(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        s.ring(&self.ring, Role::Guide, Pen::Thin);
        // The first vertex is taken again at the end.
        let next = if self.scan.taken == self.ring.len() { 0 } else { self.scan.taken };
        s.panel(Panel::strip("P, the boundary", &self.ring, Role::Plain).tagged(next, "next"));
        let stack = self.scan.draw("S, the stack", Role::Chain, s);
        s.panel(stack.known_as(THE_STACK));
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Started { ref ring, .. } if ring.len() < 2 => {
                s.say("There is no boundary to walk.")
            }
            Event::Started { ref ring, was_reversed } => {
                s.arrow(ring[0], ring[1], Role::Probe);
                s.focus(ring[0]);
                s.say(sentence!(
                    "P starts at {}, the first vertex in (x, y) order, and follows the \
                     boundary{}. Nothing is sorted.",
                    ring[0],
                    if was_reversed { " backwards, since it was given clockwise" } else { "" }
                ));
            }
            Event::Flat { ends: [a, b] } if a == b => {
                s.focus(a);
                s.say(sentence!("Every point is at {a}'s place, so that is the whole hull."))
            }
            Event::Flat { ends: [a, b] } => {
                [a, b].into_iter().for_each(|end| s.focus(end));
                s.say(sentence!("The ring is on one line, so only its ends {a} and {b} count."))
            }
            Event::Tested { corner, turn } => tell_tested(corner, turn, s),
            Event::Popped { corner: corner @ [second, _, q], turn } => {
                let meaning = sentence!(
                    "The scan trusts, without a test, that the shortcut {second}→{q} crosses \
                     nothing."
                );
                self.scan.tell_popped(corner, turn, Some(meaning), s);
            }
            Event::Pushed { q } => self.scan.tell_pushed(q, s),
            Event::Done {} => s.finish("No vertex is left to scan", self.scan.stack.iter()),
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        self.scan.pace(event).unwrap_or(Pace::Stop)
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        if !self.scan.tell_briefly(stretch, s) {
            self.narrate(stretch.last(), s);
        } else if stretch.telling == Telling::Repeats
            && let Some(flaw) = show_crossing(&self.scan.edges(), Role::Second, s)
        {
            s.say_more(flaw);
        }
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        s.variable("P", &*self.ring);
        let corner = match *event {
            Event::Tested { corner, .. } | Event::Popped { corner, .. } => Some(corner),
            _ => None,
        };
        self.scan.variables(corner, s);
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let Event::Pushed { .. } = event else { return Vec::new() };
        vec![self.scan.worked_row()]
    }

    fn invariant(&self, _event: &Event, s: &mut SceneBuilder) {
        let edges = self.scan.edges();
        if edges.len() < 2 {
            self.ring.get(0).into_iter().for_each(|start| s.marker(start, Role::Invariant));
            return s.say("S has no corner yet.");
        }
        for pair in edges.windows(2) {
            s.shade([pair[0][0], pair[0][1], pair[1][1]], Role::Invariant, Fill::Tint);
        }
        s.say(sentence!("{S} turns left at every corner."));
        if let Some(flaw) = show_crossing(&edges, Role::Invariant, s) {
            s.say_more(flaw);
        }
    }
}
