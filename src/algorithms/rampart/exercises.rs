//! Rampart search on paper: its problems, and the table that a run fills in.

use super::events::{CellType, Event};
use super::state::State;
use super::{Cell, GridSize};
use crate::algorithms::ProblemRecipe;
use crate::algorithms::common::cell;
use crate::scene::{Sentence, sentence};
use crate::trace::{Trace, WorksheetTable};

const CELLS: u16 = 6;

pub const RECIPE: ProblemRecipe = ProblemRecipe {
    points: 20,
    admits,
    suits,
    grid: Some(GridSize { columns: CELLS, rows: CELLS }),
};

/// The first four points fix the box, so that the borders are whole numbers. All are in a disc,
/// which leaves the corners to the template, and none is on a border.
fn admits(place: usize, [x, y]: [i32; 2]) -> bool {
    const SIDE: i32 = ProblemRecipe::SIDE;
    let [across, up] = [x, y].map(|value| (value - SIDE / 2).abs());
    let is_on_border = |value: i32| value % (SIDE / i32::from(CELLS)) == 0 && value % SIDE != 0;
    let is_in_place = match place {
        0..4 => [x == 0, y == 0, x == SIDE, y == SIDE][place] && across.min(up) < 10,
        _ => across * across + up * up <= SIDE * SIDE / 4,
    };
    is_in_place && !is_on_border(x) && !is_on_border(y)
}

/// A moving template is stopped by a neighbour, a cell touches the exterior only at a corner, and
/// interior cells hide some points.
fn suits(run: &Trace) -> bool {
    let is_blocked_on_its_way = |(before, event): (&Event, &Event)| {
        !matches!(before, Event::Scan { .. })
            && matches!(event, Event::Stopped { cell, blocker, .. } if cell != blocker)
    };
    let touches_at_a_corner = |event: &Event| {
        matches!(event, Event::Marked { cell, exterior: Some(other), .. }
            if cell.column != other.column && cell.row != other.row)
    };
    run.events().zip(run.events().skip(1)).any(is_blocked_on_its_way)
        && run.count(touches_at_a_corner) >= 1
        && run
            .count(|event| matches!(event, Event::Marked { kind_of_cell: CellType::Interior, .. }))
            >= 3
        && run.candidates().is_some_and(|kept| kept.0.len() + 3 <= run.points.len())
}

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Slide the template in from each corner of the grid, and then type the other cells. \
           Write each row's types from west to east, and say what the search asks and fetches.",
    rules: &[
        "The grid cuts the points' bounding box into equal cells, named (column, row) from (0, 0) \
         in the south-west. A point on a border is in the cell to its east or north.",
        "From the north-east, the template covers a cell if there is no point in it, nor in any \
         cell that is neither west nor south of it. The other corners are alike. Those cells are \
         type 0.",
        "A cell is type 1 if, from some corner, only its own points keep the template off it.",
        "Layer k is the ring of cells k steps in from the edge. Type the rest layer by layer: 2 in \
         layer 0, or if any of the eight neighbours is type 0, and otherwise 3. Stop after a layer \
         with no type 0; deeper cells are type 4.",
        "Each cell of type 0 or 1 costs one query. The points in types 1 and 2 are fetched.",
    ],
    columns: &["Find", "Answer"],
    given: 1,
    is_open_ended: false,
};

pub fn worked_rows(state: &State, event: &Event) -> Vec<Vec<Sentence>> {
    let (Event::Fetched { candidates, .. }, Some(grid)) = (event, &state.grid) else {
        return Vec::new();
    };
    let types_in = |row: u16| {
        let cells: Vec<_> = (0..grid.size.columns).map(|column| Cell { column, row }).collect();
        let types = cells.iter().map(|&cell| u8::from(state.types[grid.index(cell)]));
        let name = sentence!("Types of {} to {}", cells[0], cells[cells.len() - 1]);
        vec![name, Sentence::join(types, " ")]
    };
    let totals = [
        vec![sentence!("Number of queries"), Sentence::of(state.queries.len())],
        vec![sentence!("Points fetched"), cell(candidates.iter())],
    ];
    (0..grid.size.rows).rev().map(types_in).chain(totals).collect()
}
