//! e-Quad's replay: the roles of its points, its variables and its invariant.

use super::events::{Event, ends_of};
use super::narration::{self, no_area};
use super::state::{State, box_of, triangle_beyond};
use super::{exercises, guide, picture};
use crate::algorithms::common::MOST_DRAWN;
use crate::scene::text::grouped;
use crate::scene::{Fill, Key, Pen, Pseudocode, Role, Sentence, Value, sentence};
use crate::trace::{Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable};

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Chain, Pen::Bold, "e-Quad"),
        Key::dot(Role::Candidate, "survivor"),
        Key::line(Role::Second, Pen::Heavy, "chain"),
        Key::area(Role::Region, Fill::Tint, "sub-region"),
    ];

    const WORKSHEET: WorksheetTable = exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        self.update(event);
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::FirstQuad { corners } => marks.set_all(corners, Role::Hull),
            Event::Filtered { p, outside: Some(_) } => marks.set(p, Role::Candidate),
            Event::Filtered { p, .. } | Event::Met { p, kept: false, .. } => {
                marks.set(p, Role::Discarded)
            }
            Event::Quad { corners } => marks.set_all(corners, Role::Chain),
            Event::Joined { c, .. } => marks.set(c, Role::Second),
            Event::Closed { .. } => {
                let unused = self.by_x.iter().filter(|&id| marks.get(id) == Role::Chain);
                marks.set_all(unused.collect::<Vec<_>>(), Role::Discarded);
            }
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        picture::draw(self, s);
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        narration::tell(self, event, s);
    }

    fn pace(&self, event: &Event) -> Pace {
        guide::pace(self, event)
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        guide::tell_stop(self, stretch, s);
    }

    fn sum_up_later_methods(&self, title: &str) -> Sentence {
        sentence!("{title} walks round the polygon once, and pulls it taut into the hull")
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        let name = sentence!("e-Quad {}", grouped(self.quads.len()));
        s.variable("Q", Value::lighting(name, self.latest()));
        s.variable("X", &*self.by_x);
        s.variable("Y", &*self.by_y);
        s.variable("r", self.chains.len());
        if let Some([head, tail]) = self.open_edge() {
            s.variable("head", head);
            s.variable("tail", tail);
        }
        match *event {
            Event::EdgeTest { p, edge, .. } => {
                let [u, v] = ends_of(self.latest(), edge.into());
                s.variable("p", p);
                s.variable("u", u);
                s.variable("v", v);
            }
            Event::Filtered { p, .. } | Event::Met { p, .. } => s.variable("p", p),
            Event::ChainTest { c, .. } | Event::Joined { c, .. } | Event::Refused { c, .. } => {
                s.variable("c", c)
            }
            _ => {}
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        exercises::worked_rows(self, event)
    }

    fn invariant(&self, _: &Event, s: &mut SceneBuilder) {
        if self.quads.is_empty() {
            s.say(narration::NO_POINTS);
        } else if self.chains.is_empty() {
            show_what_remains(self, s);
        } else {
            show_staircases(self, s);
        }
    }
}

fn show_what_remains(state: &State, s: &mut SceneBuilder) {
    if state.is_sorted && state.cursors.is_none() {
        let corners = state.quads.iter().flatten().take(MOST_DRAWN);
        corners.for_each(|corner| s.marker(corner, Role::Invariant));
        return s.say(narration::NONE_REMAIN);
    }
    let corners = box_of(state.latest(), s);
    s.area(&corners, Role::Invariant, Fill::Tint);
    s.outline(&corners, Role::Invariant, Pen::Thin);
    s.say(sentence!(
        "Every hull vertex is a corner of an e-Quad, or still remains. Whatever remains is in the \
         shaded box of e-Quad {}.",
        grouped(state.quads.len())
    ));
}

fn show_staircases(state: &State, s: &mut SceneBuilder) {
    let r = state.chains.len();
    let Some(open_edge) = state.open_edge() else {
        for region in 0..4 {
            s.area(&state.sub_region(region, s), Role::Invariant, Fill::Tint);
        }
        return s.say(match state.is_published {
            true => "Every hull vertex is on a chain. As published, a chain may turn back.",
            false => "Every hull vertex is on a chain. Each is a staircase in its own sub-region.",
        });
    };
    let shaded = match state.is_published {
        true => state.sub_region(r - 1, s),
        false => triangle_beyond(open_edge, r - 1, s),
    };
    s.area(&shaded, Role::Invariant, Fill::Tint);
    s.outline(&shaded, Role::Invariant, Pen::Thin);
    s.say(if !state.has_area(r - 1, s) {
        no_area(r)
    } else if state.is_published {
        sentence!("Chain {r} keeps to its sub-region. As published, a chain may turn back.")
    } else {
        sentence!(
            "Chain {r} is a staircase. Any hull vertex of sub-region {r} that it lacks is in the \
             shaded triangle beyond its open edge."
        )
    });
}
