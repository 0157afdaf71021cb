//! Which cells of the panels travel between two scenes. A cell is known by its point.

use crate::geometry::Id;
use crate::scene::{Body, Scene};

/// With more cells than this, none is followed.
const MOST_CELLS: usize = 400;

/// A place in a panel of points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    /// The panel's place in its scene.
    pub panel: usize,
    pub place: usize,
}

/// A cell that is not in the same slot in both scenes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellMove {
    pub id: Id,
    /// Its slot in the earlier scene, unless it is new.
    pub from: Option<Slot>,
    /// Its slot in the later scene, unless it leaves.
    pub to: Option<Slot>,
    /// Whether the cell in `from` stays there too, as when a point of a list is pushed on a stack.
    pub is_copy: bool,
}

fn cells(scene: &Scene) -> Option<Vec<(Id, Slot)>> {
    let panels = scene.panels.iter().enumerate().filter_map(|(panel, each)| match &each.body {
        Body::Points { ids, .. } => {
            Some(ids.iter().zip(0..).map(move |(id, place)| (id, Slot { panel, place })))
        }
        Body::Rows { .. } => None,
    });
    Some(Vec::from_iter(panels.flatten().take(MOST_CELLS + 1)))
        .filter(|all| all.len() <= MOST_CELLS)
}

/// The cells that move, enter or leave.
pub fn moves(from: &Scene, to: &Scene) -> Vec<CellMove> {
    let is_same_method = from.listing.lines_before == to.listing.lines_before;
    let (Some(all), Some(mut new), true) = (cells(from), cells(to), is_same_method) else {
        return Vec::new();
    };
    let (mut old, mut moves) = (all.clone(), Vec::new());
    // A cell is first looked for in its own slot, then in its own panel, and then in any panel.
    let searches: [fn(Slot, Slot) -> bool; 3] =
        [|a, b| a == b, |a, b| a.panel == b.panel, |_, _| true];
    for is_near in searches {
        new.retain(|&(id, slot)| {
            let found = old.iter().position(|&(other, was)| other == id && is_near(was, slot));
            let moved = found.map(|found| old.remove(found).1).filter(|&was| was != slot);
            moves.extend(moved.map(|was| CellMove {
                id,
                from: Some(was),
                to: Some(slot),
                is_copy: false,
            }));
            found.is_none()
        });
    }
    for (id, slot) in new {
        let source =
            all.iter().find(|cell| cell.0 == id && cell.1.panel != slot.panel).map(|cell| cell.1);
        moves.push(CellMove { id, from: source, to: Some(slot), is_copy: source.is_some() });
    }
    moves.extend(old.into_iter().map(|(id, slot)| CellMove {
        id,
        from: Some(slot),
        to: None,
        is_copy: false,
    }));
    moves
}
