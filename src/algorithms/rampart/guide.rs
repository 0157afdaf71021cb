//! The guided stride through rampart search: a stop wherever the template comes to rest.

use super::Cell;
use super::events::{CellType, Event, Quadrant, Side};
use super::narration::Narrator;
use super::picture::{A_POINT, EXTERIOR, INTERIOR, RAMPART, outline_layer};
use super::state::State;
use super::template::TEMPLATE;
use crate::algorithms::common::more;
use crate::scene::text::{agreeing, counted, spelled};
use crate::scene::{Phrase, Role, Sentence, sentence};
use crate::trace::{Pace, SceneBuilder, Stretch, Telling};

/// The eye can follow the current cell through so many.
const MOST_VISITED: usize = 8;

/// From this layer on, the scans only repeat what the student has seen.
const FIRST_REPEATED_LAYER: u16 = 2;

pub fn pace(state: &State, event: &Event) -> Pace {
    let is_repeat = !state.is_published && state.layer >= Some(FIRST_REPEATED_LAYER);
    match (pace_in_full(state, event), event) {
        (pace, &Event::Layer { layer }) if layer == u32::from(FIRST_REPEATED_LAYER) => pace,
        (Pace::Decision(_), _) | (_, Event::RanOff { .. }) if is_repeat => Pace::Repeat,
        (Pace::Once(_), _) if is_repeat => Pace::Pass,
        (pace, _) => pace,
    }
}

fn pace_in_full(state: &State, event: &Event) -> Pace {
    match *event {
        Event::Layer { layer: 0 } | Event::Scan { .. } | Event::Passed { .. } => Pace::Pass,
        Event::Layer { .. } => Pace::Decision("layer"),
        Event::Query { occupied: true, .. } => Pace::Decision("occupied"),
        Event::Query { .. } if state.is_published => Pace::Routine("empty"),
        Event::Query { .. } => Pace::Once("empty"),
        Event::Stopped { cell, from, blocker, published, .. } => {
            let case = if blocker == cell { "known" } else { "blocked" };
            let has_slid = state.grid.as_ref().is_some_and(|grid| cell != state.start(grid, from));
            if has_slid && !published { Pace::Decision(case) } else { Pace::Once(case) }
        }
        Event::Marked { kind_of_cell: CellType::Interior, .. }
        | Event::Inferred { kind_of_cell: CellType::Interior, .. } => Pace::Routine("interior"),
        Event::Marked { exterior: Some(_), .. } => Pace::Routine("exposed"),
        Event::Marked { .. } | Event::Inferred { .. } => Pace::Routine("wall"),
        _ => Pace::Stop,
    }
}

/// The cell that an event classifies or, if it is known already, that the template covers.
fn cell_of(event: &Event) -> Option<Cell> {
    match *event {
        Event::Query { cell, occupied: false, .. }
        | Event::Passed { cell, .. }
        | Event::Marked { cell, .. }
        | Event::Inferred { cell, .. } => Some(cell),
        _ => None,
    }
}

impl Narrator<'_> {
    pub fn tell_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let event = stretch.last();
        match *event {
            Event::Laid { grid: ref layout, .. } => s.say(sentence!(
                "A grid, {} by {}, covers {}. The search looks for a wall of cells that holds \
                 every hull vertex, so that the points in other cells need not be read.",
                layout.size.columns,
                layout.size.rows,
                counted(layout.points, "point")
            )),
            _ if stretch.telling == Telling::Repeats => self.tell_repeats(stretch, s),
            _ if self.state.is_published => self.tell(event, s),
            Event::Layer { layer: 1 } => {
                outline_layer(self.grid, 1, s);
                s.say(
                    "The template has tried each side from both ends. Now it starts one cell \
                     farther in, at layer 1.",
                );
            }
            Event::Query { cell, from, .. }
            | Event::Stopped { cell, from, .. }
            | Event::RanOff { cell, from } => self.tell_slide(stretch, cell, from, s),
            Event::Marked { cell, kind_of_cell, exterior } => {
                self.show_reason(cell, kind_of_cell, exterior, s);
                s.say(reason(cell, kind_of_cell, exterior));
            }
            Event::Fetched { ref candidates, .. } => {
                let blank = (self.state.totals[CellType::Unjudged as usize] > 0)
                    .then(|| sentence!("The blank cells are surrounded too."));
                let fetching = self.fetching(candidates.len());
                s.say(Sentence::join(blank.into_iter().chain([fetching]), " "));
            }
            _ => self.tell(event, s),
        }
    }

    /// Tells how far the template has slid in the latest scan, and what it has found at `cell`.
    fn tell_slide(
        &self,
        stretch: &Stretch<Event>,
        cell: Cell,
        from: Quadrant,
        s: &mut SceneBuilder,
    ) {
        let side_of = |event: &Event| match *event {
            Event::Scan { side, .. } => Some(side),
            _ => None,
        };
        let scan = stretch.events.rsplit(|event| side_of(event).is_some()).next();
        let covered = Vec::from_iter(scan.into_iter().flatten().filter_map(cell_of));
        let first = covered.first().copied();
        // A template that is blocked at its start is not drawn, and the quadrant stands for it.
        let is_shut_out = cell == self.state.start(self.grid, from)
            && matches!(*stretch.last(), Event::Stopped { blocker, .. } if blocker != cell);
        let way = self.way(from, stretch.pick(side_of).pop(), covered.len(), stretch.last());
        let (way, it) = match way {
            _ if is_shut_out => (None, Phrase::shape("the template", Role::GroupB)),
            Some(_) => (way, TEMPLATE.called("it")),
            None => (None, TEMPLATE),
        };
        let outcome = match *stretch.last() {
            Event::Query { occupied, .. } => {
                self.show_scan(cell, from, first, !occupied, s);
                match (occupied, stretch.telling) {
                    (false, _) => sentence!(
                        "A query asks whether a cell holds a point. Cell {cell} holds none, so it \
                         is {EXTERIOR}."
                    ),
                    (true, Telling::First) => sentence!(
                        "A query finds {A_POINT} in cell {cell}, which stops {TEMPLATE}. That cell \
                         is part of the wall, or {RAMPART}."
                    ),
                    (true, _) => sentence!("{A_POINT} in cell {cell} stops {it}.").capitalised(),
                }
            }
            Event::Stopped { blocker, .. } if blocker == cell => {
                self.show_stop(cell, from, first, cell, s);
                sentence!("Cell {cell} is known to hold {A_POINT}, so {it} stops without a query.")
            }
            Event::Stopped { blocker, .. } => {
                let obstacle = self.state.occupied_in_quadrant(blocker, from).unwrap_or(blocker);
                self.show_stop(cell, from, first, obstacle, s);
                sentence!(
                    "To cover cell {cell}, {it} would have to cover {} too, which holds {A_POINT}. \
                     So it stops without a query.",
                    sentence!("cell {obstacle}").about(Role::Removed)
                )
            }
            _ => {
                self.show_scan(cell, from, first, true, s);
                sentence!("The whole line is empty, so {it} runs off the grid.")
            }
        };
        s.say(Sentence::join(way.into_iter().chain([outcome]), " "));
    }

    /// How the template has come over so many `cells`. `side` is known if it has begun a new scan.
    fn way(
        &self,
        from: Quadrant,
        side: Option<Side>,
        cells: usize,
        last: &Event,
    ) -> Option<Sentence> {
        let (corner, template) = (from.name(), TEMPLATE.called("The template"));
        if self.state.queries.len() == 1 && matches!(last, Event::Query { .. }) {
            return Some(sentence!(
                "{} slides in from the {corner}, and may cover only empty cells.",
                TEMPLATE.called("A template, the hatched rectangle,")
            ));
        }
        let heading =
            |side: Side| Side::ALL.into_iter().find(|to| to.outwards() == side.along(from));
        match (side.and_then(heading), cells) {
            (None, 0) => None,
            (None, _) => {
                Some(sentence!("{template} slides on over {}.", spelled(cells, "more cell")))
            }
            (Some(_), 0) => Some(sentence!("{template} comes in from the {corner}.")),
            (Some(heading), _) => Some(sentence!(
                "From the {corner}, {TEMPLATE} slides {} over {}.",
                heading.name(),
                spelled(cells, "empty cell")
            )),
        }
    }

    fn tell_repeats(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        if let Some(layer) = self.state.layer.filter(|_| !self.state.is_published) {
            outline_layer(self.grid, layer, s);
            return s
                .say(sentence!("The template goes on in the same way, as far as layer {layer}."));
        }
        let cells = stretch.pick(cell_of);
        if cells.len() <= MOST_VISITED {
            self.visit(cells.iter().copied(), s);
        }
        if self.state.is_published {
            let are = agreeing(cells.len(), "is", "are");
            return s
                .say(sentence!("{} {are} classified in the same way.", more(cells.len(), "cell")));
        }
        let walls = stretch.pick(|event| match *event {
            Event::Marked { kind_of_cell: CellType::Wall, exterior, .. } => {
                Some(exterior.is_some())
            }
            _ => None,
        });
        let place = match (walls.contains(&false), walls.contains(&true)) {
            (true, true) => sentence!("on the edge or beside the {EXTERIOR}"),
            (true, false) => sentence!("on the edge"),
            (false, _) => sentence!("beside the {EXTERIOR}"),
        };
        let (walls, inner) = (walls.len(), cells.len() - walls.len());
        let joining = (walls > 0).then(|| {
            sentence!(
                "{} {place} {} the {RAMPART}.",
                more(walls, "cell"),
                agreeing(walls, "joins", "join")
            )
        });
        let surrounded = (inner > 0).then(|| {
            let [are, they] =
                [["is", "are"], ["it", "they"]].map(|[one, many]| agreeing(inner, one, many));
            sentence!("{} {are} surrounded, so {they} {are} {INTERIOR}.", more(inner, "cell"))
        });
        s.say(Sentence::join(joining.into_iter().chain(surrounded), " "));
    }
}

/// Why a cell that no query has asked about is of its `kind`.
fn reason(cell: Cell, kind: CellType, exterior: Option<Cell>) -> Sentence {
    let place = match (kind, exterior) {
        (CellType::Interior, _) => {
            return sentence!(
                "The template covered no neighbour of cell {cell}, so it met {A_POINT} in each of {}. \
                 The outlined cells hold such points. They surround the cell, so it is {INTERIOR} \
                 and holds no hull vertex.",
                Phrase::shape("the four dashed quadrants", Role::GroupB)
            );
        }
        (_, Some(other)) => sentence!("touches the {EXTERIOR} cell {other}"),
        (_, None) => sentence!("is on the edge of the grid"),
    };
    sentence!("Cell {cell} {place}, so it may hold a hull vertex. It joins the {RAMPART}.")
}
