//! Which cells of the panels travel between two scenes. A cell is known by its point.

use super::Instant;
use crate::geometry::Id;
use crate::scene::{Body, Pos, Role, Scene};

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

impl CellMove {
    /// Where the cell is and how strongly it is drawn, if its slots are on show. `place_of` gives
    /// the place of a slot. A cell enters from `rise` pixels above its slot, and leaves that way.
    pub fn at(
        self,
        now: Instant,
        rise: f32,
        place_of: impl Fn(Slot) -> Option<Pos>,
    ) -> Option<(Pos, f32)> {
        let t = now.travelled;
        Some(match [self.from, self.to].map(|slot| slot.and_then(&place_of)) {
            [Some(from), Some(to)] => (from.moved((to.x - from.x) * t, (to.y - from.y) * t), 1.0),
            [Some(from), None] => (from.moved(0.0, -rise * t), 1.0 - t),
            [None, Some(to)] => (to.moved(0.0, -rise * (1.0 - t)), t),
            [None, None] => return None,
        })
    }

    /// The slot that stands empty meanwhile, in the earlier scene or in the `later` one.
    pub fn empty_slot(self, later: bool) -> Option<Slot> {
        if later { self.to } else { self.from.filter(|_| !self.is_copy) }
    }

    /// The role in which the cell is drawn. It changes halfway.
    pub fn role(self, [from, to]: [&Scene; 2], now: Instant) -> Role {
        let ends = [(from, self.from), (to, self.to)].map(|(scene, slot)| {
            match scene.panels.get(slot?.panel)?.body {
                Body::Points { layout, role, .. } => Some(scene.entry_role(layout, role, self.id)),
                Body::Rows { .. } => None,
            }
        });
        (if now.travelled < 0.5 { ends[0].or(ends[1]) } else { ends[1].or(ends[0]) })
            .unwrap_or_default()
    }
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
