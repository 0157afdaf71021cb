//! Fan, Ma and Yang's rampart search: a filter that asks a database about one grid cell at a time.

mod castle;
mod events;
mod exercises;
mod guide;
mod listing;
mod method;
mod narration;
mod picture;
mod published;
mod questions;
mod replay;
mod source;
mod state;
mod template;

pub use super::GridSize;
pub use super::grid::{Cell, Grid, Span};
pub use super::store::{RowsRead, Store, StoreError};

use super::Procedure;
use super::entry::{Algorithm, Counterexample, Family, Grids, Traits, Why};
use super::worst_case::{HardInput, WorstCase};
use crate::geometry::{Input, Kind};
use crate::trace::Candidates;
use method::RampartSearch;
use source::{InMemory, InStore};

pub static ENTRY: Algorithm = Algorithm {
    id: "rampart",
    title: "Rampart search (Fan–Ma–Yang)",
    summary: "Keep only the points in a wall of grid cells",
    worst_case: WorstCase {
        input: HardInput::Circle,
        why: "Every point is a vertex, so every one is in the rampart, and the search filters nothing out.",
    },
    family: Family::Filter,
    takes: Kind::Points,
    cost: "O(n + cells) + hull",
    idea: "Lay a grid over the points, and slide a rectangular template in from each corner, \
           asking of one cell at a time whether it is empty. What the template cannot cover is \
           the castle, and its wall of cells, the rampart, holds every hull vertex. Only the \
           rampart's points are fetched and given to a hull algorithm, so the rest can stay in a \
           database.",
    source: "Guangquan Fan, Liping Ma and Bingru Yang, “An efficient algorithm of convex hull for \
             very large planar point set”.",
    why: Why {
        gives_the_hull: "The scans find just the exterior cells. A cell's quadrant is that cell \
                         with the quadrants of its two neighbours towards the corner, so it is \
                         empty exactly when the cell is empty and both of those are clear. Both \
                         have had their turn by then, in this scan or an earlier one. So short of \
                         the grid's edge, a scan stops only where a point is in the quadrant, and \
                         that point is in the quadrant of every cell farther on too. If no scan \
                         of a layer moves, each first cell has such a point, and so has every \
                         cell farther in.\n\n\
                         The Castle Theorem says that every hull vertex is in the rampart. An \
                         exterior cell holds no point at all, so take an interior one. Its \
                         north-east neighbour is not exterior, so that neighbour's north-east \
                         quadrant holds a point, which is both farther right and higher than all \
                         of our cell's points. The same goes for the other three diagonal \
                         directions. Every line through a point of our cell then has one of those \
                         four on each side. But a hull vertex has a line through it with no point \
                         on one side. So an interior cell holds no vertex, and the rampart's \
                         points have the same hull as all the points.",
        costs: "Each exterior cell and each cell of type 1 is asked about once, and no other \
                cell is. Scanning and marking look at each cell only a few times. In memory, one \
                pass over the n points answers all the queries; a database with a spatial index \
                answers each without reading much.\n\nThe hull algorithm then pays only for the \
                rampart's points. For evenly spread points that is a share which shrinks as the \
                grid gets finer, but on a circle it is all of them.",
        ours: "The template, the layers, the types 0 to 4 and the Castle Theorem are the paper's. \
               Our cells are half-open: a point on a border is only in the cell to its east or \
               north. The paper's are closed, so that such a point is in every cell that it \
               touches.\n\nQuadrants, the test for a clear cell, scans that go on past the end of \
               their layer, never asking twice, and typing a cell by all eight neighbours are \
               ours. So are the names of the cells and the order of the scans within a side.",
        other_names: "The paper calls it the Fast Rampart Searching Algorithm, or FRSA. It is one \
                      kind of grid filter, or throw-away step.",
    },
    traits: Traits {
        is_featured: true,
        fails_as_published: Some(Counterexample {
            points: "0 0, 4 0, 7 7, 2 3, 1 2",
            fault: "The printed search types a cell from its one outer neighbour, so a cell that \
                    is exposed sideways can pass for interior.",
        }),
        grids: Some(Grids {
            of_example: GridSize { columns: 10, rows: 8 },
            of_counterexample: GridSize { columns: 4, rows: 4 },
        }),
        problem: exercises::RECIPE,
        ..Traits::NONE
    },
    example: include_str!("../../../assets/examples/rampart.txt"),
    procedure: Procedure::Filter {
        in_memory: |runner, input, options| {
            runner
                .run(RampartSearch::new(&mut InMemory::new(input), options), input)
                .map(Candidates)
        },
        in_store: Some(|runner, store, sample, options| {
            let mut source = InStore { store, progress: runner.progress, points: sample.to_vec() };
            let found = runner.run(RampartSearch::new(&mut source, options), Input::new(sample))?;
            Ok((source.points, Candidates(found)))
        }),
    },
};
