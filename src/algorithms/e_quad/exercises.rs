//! e-Quad on paper: its problems, and the table that a run fills in.

use super::events::Event;
use super::state::State;
use crate::algorithms::ProblemRecipe;
use crate::algorithms::common::cell;
use crate::geometry::{Id, Turn, turn};
use crate::scene::{Sentence, sentence};
use crate::trace::{Trace, WorksheetTable};

pub const RECIPE: ProblemRecipe = ProblemRecipe { points: 12, admits, suits, grid: None };

/// The first four points are the extremes, the fifth is in the middle, and the rest are towards the
/// corners of the box.
fn admits(place: usize, [x, y]: [i32; 2]) -> bool {
    const SIDE: i32 = ProblemRecipe::SIDE;
    let [across, up] = [x, y].map(|value| (value - SIDE / 2).abs());
    match place {
        0..4 => [x == 0, y == 0, x == SIDE, y == SIDE][place] && across.min(up) <= 10,
        4 => across + up <= 6,
        _ => across.max(up) < SIDE / 2 && across + up >= 16,
    }
}

/// The first e-Quad has four corners and covers a point, a chain refuses a point of its own
/// sub-region, and the polygon has a vertex too many.
fn suits(run: &Trace) -> bool {
    let Some(&Event::FirstQuad { corners }) = run.events().next() else { return false };
    let first = corners.map(|id| run.at(id));
    let region_of = |p| (0..4).find(|&r| turn(first[r], first[(r + 1) % 4], p) == Turn::Right);
    let (mut survivors, mut current, mut refuses_its_own) = (Vec::new(), None, false);
    for event in run.events() {
        match *event {
            Event::Sorted { ref by_x, .. } => survivors.extend(by_x.iter().map(|id| run.at(id))),
            Event::Chain { region } => current = Some(usize::from(region)),
            Event::Refused { from, to, c, .. } => {
                let [from, to, c] = [from, to, c].map(|id| run.at(id));
                refuses_its_own |= c != from && c != to && region_of(c) == current;
            }
            _ => {}
        }
    }
    refuses_its_own && 4 + run.count(|event| matches!(event, Event::Joined { .. })) != run.vertex_count()
        && (0..4).all(|k| first[k] != first[(k + 1) % 4])
        && run.points.iter().any(|p| !first.contains(p) && !survivors.contains(p))
        // Which of two equal survivors comes first is up to the sort, and no rule on paper.
        && survivors.windows(2).all(|pair| pair[0] != pair[1])
}

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Peel the e-Quads, and write each as Xmin, Ymin, Xmax, Ymax. Grow the four chains, and \
           join them into a polygon. Cutting off its dents leaves the hull.",
    rules: &[
        "Xmin and Xmax are the first and last point in order of x, then y. Ymin and Ymax are those \
         in order of y, then x. Of equal points, take the lower number.",
        "e-Quad 1 joins these four. Discard every other point inside it or on its edge. Then peel \
         more e-Quads, until no point is left.",
        "For each later one, take the roles in order. Look at the point left that is most extreme \
         for the role. If the latest e-Quad covers it, discard it and look again. Remove the four \
         corners only when all are found: one point may have several roles.",
        "Chain 1 uses the roles Xmin and Ymin, chain 2 Ymin and Xmax, chain 3 Xmax and Ymax, and \
         chain 4 Ymax and Xmin. Its head starts at the first of these in e-Quad 1, and its tail at \
         the second.",
        "Each later e-Quad offers the first role for the head, then the second for the tail. A \
         point that is strictly right of head→tail goes between them, and becomes that end.",
    ],
    columns: &["Find", "Points, in order"],
    given: 1,
    is_open_ended: false,
};

pub fn worked_rows(state: &State, event: &Event) -> Vec<Vec<Sentence>> {
    let Event::Closed { .. } = event else { return Vec::new() };
    let row = |name: Sentence, points: Sentence| vec![name, points];
    // The later ones share a row, so that a blank table does not tell how many there are.
    let mut quads = state.quads.iter().map(cell);
    let first = quads.next().unwrap_or_else(|| cell([]));
    let later = quads.reduce(|all, next| sentence!("{all}; {next}")).unwrap_or_else(|| cell([]));
    let mut rows =
        vec![row(sentence!("e-Quad 1"), first), row(sentence!("Each later e-Quad"), later)];
    let mut discarded: Vec<Id> = state.discarded.iter().collect();
    discarded.sort_unstable();
    rows.push(row(sentence!("Discarded, by number"), cell(discarded)));
    let chains = (1..).zip(&state.chains);
    rows.extend(chains.map(|(r, chain)| row(sentence!("Chain {r}"), cell(chain.iter()))));
    let mut polygon: Vec<Id> = state.chains.iter().flat_map(|chain| chain.iter()).collect();
    polygon.dedup();
    // The last chain ends where the first began.
    polygon.truncate(polygon.len().max(2) - 1);
    rows.push(row(sentence!("Polygon, from Xmin"), cell(polygon)));
    rows
}
