//! Rampart search's replay: its panels, its variables and its invariant.

use super::events::{CellType, Event};
use super::narration::Narrator;
use super::picture::{SHADES, corners_of, draw_grid};
use super::state::State;
use super::{Cell, RowsRead, exercises, guide};
use crate::scene::text::grouped;
use crate::scene::{
    Fill, Key, Panel, Pen, Pseudocode, Role, Row, Sentence, Shape, Value, sentence,
};
use crate::trace::{Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable};

const TYPES: [&str; 5] =
    ["0 exterior", "1 rampart, asked", "2 rampart, marked", "3 interior", "4 not judged"];
const NO_GRID: &str = "There are no points, so there is no grid to search.";

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        SHADES[0],
        SHADES[1],
        SHADES[3],
        Key::area(Role::Second, Fill::Hatch, "template"),
        Key::line(Role::GroupB, Pen::Dashed, "quadrant"),
        Key::line(Role::Region, Pen::Heavy, "layer"),
        Key::line(Role::Focus, Pen::Heavy, "current cell"),
        Key::line(Role::Probe, Pen::Bold, "the reason"),
        Key::line(Role::Removed, Pen::Heavy, "in the way"),
    ];

    const WORKSHEET: WorksheetTable = exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        self.update(event);
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        if let Event::Fetched { candidates, .. } = event {
            marks.keep_only(candidates.iter(), Role::Plain);
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        if let Some(grid) = &self.grid {
            draw_grid(self, grid, s);
        }
        let totals = TYPES.into_iter().zip(self.totals).collect();
        s.panel(Panel::rows("Cell types", &["type", "cells"], &totals, None, |&(text, cells)| {
            Row::of([text, &grouped(cells)])
        }));
        let row = |&(number, cell, occupied): &(usize, Cell, bool)| {
            Row::of([
                grouped(number).as_str(),
                &cell.to_string(),
                if occupied { "occupied" } else { "empty" },
            ])
        };
        let latest = self.queries.len().checked_sub(1);
        s.panel(Panel::rows("Queries", &["query", "cell", "answer"], &self.queries, latest, row));
        if let Some(statement) = &self.statement {
            s.panel(statement_panel(statement));
        }
        show_counters(self, s);
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        match &self.grid {
            Some(grid) => Narrator { state: self, grid }.tell(event, s),
            None => s.say(NO_GRID),
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        guide::pace(self, event)
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        match &self.grid {
            Some(grid) => Narrator { state: self, grid }.tell_stop(stretch, s),
            None => s.say(NO_GRID),
        }
    }

    fn sum_up_later_methods(&self, title: &str) -> Sentence {
        sentence!("{title} finds the hull of the fetched points")
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        let Some(grid) = &self.grid else { return };
        let value = |cell: Cell| Value::area(Sentence::of(cell), &corners_of(grid, cell));
        s.variable("C", grid.size.columns);
        s.variable("R", grid.size.rows);
        s.variable("k", self.layer);
        match *event {
            Event::Scan { cell, from, .. }
            | Event::Query { cell, from, .. }
            | Event::Passed { cell, from }
            | Event::Stopped { cell, from, .. } => {
                s.variable("cell", value(cell));
                s.variable("corner", from.name());
            }
            Event::Marked { cell, .. } | Event::Inferred { cell, .. } => {
                s.variable("cell", value(cell))
            }
            _ => {}
        }
        match *event {
            Event::Passed { .. } => s.variable("moved", true),
            Event::Inferred { outer, .. } => s.variable("outer", outer.map(value)),
            Event::Stopped { cell, side, .. } => {
                let [dx, dy] = side.outwards();
                s.variable("outer", grid.neighbour(cell, dx, dy).map(value));
            }
            _ => {}
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        exercises::worked_rows(self, event)
    }

    fn invariant(&self, _: &Event, s: &mut SceneBuilder) {
        let Some(grid) = &self.grid else { return s.say(NO_GRID) };
        let [_, asked, marked, _, mut unjudged] = self.pieces(grid);
        if self.kept.is_some() {
            unjudged.clear();
        }
        let pieces = [asked, marked, unjudged].concat();
        s.add(Shape::Area { pieces, role: Role::Invariant, fill: Fill::Tint });
        s.say(if self.is_published {
            "Any cell of type 0 is empty. As published, points need not surround a cell of type \
             3, so a hull vertex may be outside the shaded cells."
        } else if self.kept.is_some() {
            "Points surround any cell of type 3 or 4, so every hull vertex is in the shaded rampart."
        } else if self.is_marking {
            "Just the cells with an empty quadrant are type 0. So points surround any cell of \
             type 3, and every hull vertex is in the shaded cells."
        } else if self.totals[CellType::Exterior as usize] == 0 {
            "No cell is type 0 yet, so none is ruled out."
        } else {
            "Each cell of type 0 has a quadrant with no point in it, so every point is in the \
             shaded cells."
        });
    }

    fn backdrop(&self, s: &mut SceneBuilder) {
        let Some(grid) = &self.grid else { return };
        let [_, asked, marked, ..] = self.pieces(grid);
        s.add(Shape::Area {
            pieces: [asked, marked].concat(),
            role: Role::Guide,
            fill: Fill::Tint,
        });
        show_counters(self, s);
        s.key(Key::area(Role::Guide, Fill::Tint, "rampart"));
    }
}

/// A clause to a row, since a whole statement is too wide for a panel.
fn statement_panel(statement: &str) -> Panel {
    let broken = ["FROM", "WHERE", "AND"].into_iter().fold(statement.to_owned(), |text, word| {
        text.replace(&format!(" {word} "), &format!("\n{word} "))
    });
    let clauses = broken.lines().map(str::to_owned).collect();
    Panel::rows("Latest query", &[], &clauses, None, |clause: &String| Row::of([clause]))
}

fn show_counters(state: &State, s: &mut SceneBuilder) {
    s.counter("cell queries", grouped(state.queries.len()));
    s.counter("points kept", state.kept.map_or(sentence!("–"), |kept| state.share_kept(kept)));
    if let Some(RowsRead { read, of }) = state.rows {
        s.counter("rows read", sentence!("{} of {}", grouped(read), grouped(of)));
    }
}
