//! The pictures and sentences of Jarvis's march.

use super::events::Event;
use crate::algorithms::common::wrapping::{
    THE_LINE, ask_for_next, ask_for_start, draw_wrapped, show_edge, show_wrapped, tell_contest,
};
use crate::geometry::{Id, Turn};
use crate::scene::{Key, Panel, Pen, Pseudocode, Role, Sentence, sentence};
use crate::sequence::Sequence;
use crate::trace::{Marks, Pace, Replay, SceneBuilder, Stretch, Telling, WorksheetTable};

#[derive(Clone, Default)]
pub struct State {
    hull: Sequence<Id>,
    is_closed: bool,
    has_looped: bool,
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[Key::line(Role::Hull, Pen::Bold, "wrapped so far")];

    const WORKSHEET: WorksheetTable = WorksheetTable {
        task: "Wrap the points. For each vertex p, write the vertex that follows it, until the \
               march is back at its start.",
        rules: &[
            "Start at the leftmost point; in a tie, the lowest.",
            "The vertex after p is the point q with no other point right of p→q.",
            "If several such points are on one line, take the farthest from p.",
        ],
        columns: &["Pass", "p", "The vertex after p"],
        given: 0,
        is_open_ended: true,
    };

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Wrapped { closes: true, .. } => self.is_closed = true,
            Event::Started { start: q } | Event::Wrapped { q, .. } => self.hull.push(q),
            Event::Looped { .. } => self.has_looped = true,
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Started { start: q } | Event::Wrapped { q, closes: false, .. } => {
                marks.set(q, Role::Hull)
            }
            Event::Done {} => marks.keep_only(self.hull.iter(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        draw_wrapped(&self.hull, self.is_closed, s);
        let current = self.hull.len().checked_sub(1).filter(|_| !self.is_closed);
        s.panel(Panel::strip("H, the hull so far", &self.hull, Role::Hull).tagged(current, "p"));
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Started { start } => {
                ask_for_start(start, s);
                s.moving(SceneBuilder::TEST_LINE, |s| s.rule(start, true, Role::Probe));
                s.focus(start);
                s.say(sentence!(
                    "No point is farther left than {start}, or straight below it, so it is a \
                     vertex. The march starts there."
                ));
            }
            Event::Guessed { p, best } => {
                s.test_line(p, best);
                s.focus(best);
                s.say(sentence!(
                    "Any point will do as a first guess at the vertex after {p}, so the pass \
                     starts with {best}."
                ));
            }
            Event::Tested { p, best, r, turn, wins } => tell_contest([p, best, r], turn, wins, s),
            Event::Wrapped { p, q, closes } => {
                ask_for_next(p, q, s);
                show_edge(p, q, s);
                let outcome = if closes { "it closes the hull" } else { "the march moves on" };
                s.say(sentence!(
                    "{q} is the best of the whole pass: no point is right of {p}→{q}. So that is \
                     an edge, and {outcome}."
                ));
            }
            Event::Looped { p, q } => {
                s.arrow(p, q, Role::Removed);
                s.focus(q);
                s.say(sentence!(
                    "Wrong signs lead from {p} to {q}, where the march has been before. It would \
                     circle for ever and never reach {}, so it is stopped.",
                    self.hull[0]
                ));
            }
            Event::Done {} => {
                let how = match self.has_looped {
                    true => "The march was stopped",
                    false if self.hull.len() == 1 => "There is nowhere else to go",
                    false => "The march is back where it began",
                };
                s.finish(how, self.hull.iter());
            }
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        match *event {
            Event::Guessed { .. } => Pace::Once("first guess"),
            Event::Tested { turn: Turn::Left, .. } => Pace::Once("left"),
            Event::Tested { turn: Turn::Right, .. } => Pace::Once("right"),
            Event::Tested { wins: true, .. } => Pace::Once("farther on the line"),
            Event::Tested { wins: false, .. } => Pace::Once("nearer on the line"),
            Event::Wrapped { .. } => Pace::Decision("next vertex"),
            Event::Started { .. } | Event::Looped { .. } | Event::Done {} => Pace::Stop,
        }
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let Event::Wrapped { p, q, closes } = *stretch.last() else {
            return self.narrate(stretch.last(), s);
        };
        show_edge(p, q, s);
        let outcome = if closes { "closes the hull" } else { "is the next vertex" };
        s.say(match stretch.telling {
            Telling::First => sentence!("After every point has been tested, no point is right of {THE_LINE} {p}→{q}. So {q} {outcome}."),
            _ => sentence!("The next pass turns {THE_LINE} about {p} until it meets {q}. So {q} {outcome}."),
        });
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        s.variable("H", &self.hull);
        s.variable("start", self.hull.get(0));
        match *event {
            Event::Guessed { p, best } | Event::Tested { p, best, .. } => {
                s.variable("p", p);
                s.variable("best", best);
            }
            Event::Wrapped { q, .. } | Event::Looped { q, .. } => {
                s.variable("p", q);
                s.variable("best", q);
            }
            _ => {}
        }
        if let Event::Tested { r, .. } = *event {
            s.variable("r", r);
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let Event::Wrapped { p, q, closes } = *event else { return Vec::new() };
        let pass = self.hull.len() - usize::from(!closes);
        vec![vec![Sentence::of(pass), Sentence::of(p), Sentence::of(q)]]
    }

    fn invariant(&self, event: &Event, s: &mut SceneBuilder) {
        let wrapped = show_wrapped(&self.hull, self.is_closed, s);
        let (p, best) = match *event {
            Event::Tested { p, r, wins: true, .. } => (p, r),
            Event::Guessed { p, best } | Event::Tested { p, best, .. } => (p, best),
            _ => return s.say(wrapped),
        };
        s.line(p, best, Role::Invariant);
        s.say(sentence!("{wrapped} No point that this pass has looked at is right of {p}→{best}."));
    }
}
