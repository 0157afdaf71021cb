//! The pictures and sentences of a user's program.

use super::events::{Ending, Event};
use crate::geometry::{Id, Turn};
use crate::scene::{Fill, Key, Panel, Pen, Pseudocode, Role, Sentence, sentence};
use crate::sequence::Sequence;
use crate::trace::{Marks, Replay, SceneBuilder, WorksheetTable};

#[derive(Clone, Default)]
pub struct State {
    stack: Sequence<Id>,
    /// The stack before this one, such as a lower hull.
    earlier: Sequence<Id>,
    is_over: bool,
}

fn bend([a, b, c]: [Id; 3], turn: Turn) -> Sentence {
    match turn {
        Turn::Left => sentence!("{a}→{b}→{c} turns left"),
        Turn::Right => sentence!("{a}→{b}→{c} turns right"),
        Turn::Straight => sentence!("{a}, {b} and {c} are on one line"),
    }
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Chain, Pen::Bold, "stack"),
        Key::line(Role::Second, Pen::Bold, "earlier stack"),
        Key::line(Role::Hull, Pen::Dashed, "the true hull"),
    ];

    /// We do not know its method, so it has no worksheet, variables or invariant.
    const WORKSHEET: WorksheetTable =
        WorksheetTable { task: "", rules: &[], columns: &[], given: 0, is_open_ended: false };

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::NewStack {} => self.earlier = std::mem::take(&mut self.stack),
            Event::Pushed { q } | Event::MissedPop { corner: [_, _, q], .. } => self.stack.push(q),
            Event::Popped { .. } | Event::WrongPop { .. } => _ = self.stack.pop(),
            Event::Done { .. } => self.is_over = true,
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::NewStack {} => marks.set_all(self.earlier.iter(), Role::Second),
            Event::Pushed { q } | Event::MissedPop { corner: [_, _, q], .. } => {
                marks.set(q, Role::Chain)
            }
            // The program may well take it up again, so it is not ruled out.
            Event::Popped { top } | Event::WrongPop { top: Some(top), .. } => {
                marks.set(top, Role::Plain)
            }
            Event::Done { ref ending } => match &ending.printed {
                Some(printed) => marks.keep_only(printed.iter(), Role::Hull),
                None => marks.set_all(self.earlier.iter().chain(self.stack.iter()), Role::Plain),
            },
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        if !self.is_over {
            s.chain(&self.earlier, Role::Second, Pen::Bold);
            s.chain(&self.stack, Role::Chain, Pen::Bold);
        }
        s.without_counter("comparisons");
        s.panel(Panel::stack("Your stack", &self.stack, Role::Chain));
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Started { is_mirrored: false } => s.say("Your program starts."),
            Event::Started { is_mirrored: true } => s.say(
                "Your program starts. Its cross product is positive for every right turn, the \
                 reverse of ours, and its signs are read that way.",
            ),
            Event::NewStack {} => s.say("Your program starts a new stack."),
            Event::Tested { corner: corner @ [a, b, c], turn } => {
                s.probe(a, b, c);
                s.reveal(a, b, c);
                s.say(sentence!("Your program finds that {}, which is true.", bend(corner, turn)));
            }
            Event::WrongSign { corner: corner @ [a, b, c], turn, got, .. } => {
                s.probe(a, b, c);
                s.shade(corner, Role::Removed, Fill::Tint);
                s.tag(c, "wrong sign", Role::Removed);
                s.say(sentence!(
                    "Wrong sign: your program finds that {}, but really {}. The exact cross \
                     product is {}.",
                    bend(corner, got),
                    bend(corner, turn),
                    s.cross(a, b, c)
                ));
            }
            Event::Pushed { q } => {
                s.focus(q);
                s.path(self.stack.below_top(1).into_iter().chain([q]), Role::Focus, Pen::Heavy);
                s.say(sentence!("Your program pushes {q}."));
            }
            Event::MissedPop { corner: corner @ [second, top, q], turn, .. } => {
                s.shade(corner, Role::Removed, Fill::Tint);
                s.path([second, q], Role::Focus, Pen::Dashed);
                s.focus(q);
                s.marker(top, Role::Removed);
                s.tag(top, "not popped", Role::Removed);
                s.cross_product([second, top, second, q]);
                s.say(sentence!(
                    "Missed pop: your program pushes {q} with {top} still on the stack, though {}.",
                    bend(corner, turn)
                ));
            }
            Event::Popped { top } => {
                self.show_pop(top, s);
                s.say(sentence!("Your program pops {top}."));
            }
            Event::WrongPop { top: Some(top), .. } => {
                self.show_pop(top, s);
                s.tag(top, "wrong pop", Role::Removed);
                s.say(sentence!(
                    "Wrong pop: your program pops {top}, which belongs to the hull and is missing \
                     from its output."
                ));
            }
            Event::WrongPop { top: None, .. } => {
                s.say("Wrong pop: your program pops, but its stack is empty.")
            }
            Event::Strayed { ref point } => s.say(sentence!(
                "Your program names {point}, which is not an input point, so the rest of its moves \
                 cannot be followed."
            )),
            Event::Done { ref ending } => show_ending(ending, s),
        }
    }

    fn variables(&self, _event: &Event, _s: &mut SceneBuilder) {}

    fn worked_rows(&self, _event: &Event) -> Vec<Vec<Sentence>> {
        Vec::new()
    }

    fn invariant(&self, _event: &Event, s: &mut SceneBuilder) {
        s.say("Only you know what your program keeps true.");
    }
}

impl State {
    fn show_pop(&self, top: Id, s: &mut SceneBuilder) {
        s.path(self.stack.last().into_iter().chain([top]), Role::Removed, Pen::Dotted);
        s.marker(top, Role::Removed);
    }
}

/// Draws the printed ring as a hull. If it is not one, the trace's verdict marks it as wrong.
fn show_ending(ending: &Ending, s: &mut SceneBuilder) {
    s.shade(ending.expected.iter(), Role::Hull, Fill::Faint);
    match (&ending.off_the_input, &ending.printed) {
        (Some(ring), _) => s.outline(ring, Role::Removed, Pen::Heavy),
        (None, Some(printed)) => s.ring(printed, Role::Hull, Pen::Heavy),
        (None, None) => s.ring(&ending.expected, Role::Hull, Pen::Dashed),
    }
    ending.repeated.iter().take(20).for_each(|id| s.tag(id, "repeated", Role::Removed));
    s.say(&ending.sentence);
}
