//! e-Quad's data structures, rebuilt from its events.

use super::events::{End, Event, ends_of};
use crate::geometry::{Bounds, Id, Point};
use crate::sequence::Sequence;
use crate::trace::{List, SceneBuilder};

#[derive(Clone, Default)]
pub struct State {
    pub quads: Sequence<[Id; 4]>,
    /// The points that an e-Quad has covered.
    pub discarded: Sequence<Id>,
    pub by_x: List,
    pub by_y: List,
    pub is_sorted: bool,
    /// Each cursor's place in its list, while points remain in them.
    pub cursors: Option<[usize; 4]>,
    /// Each chain so far: its heads, then its tails in reverse.
    pub chains: Vec<Sequence<Id>>,
    /// The heads and the tails of the newest chain apart, so that drawing them copies nothing.
    pub halves: [Sequence<Id>; 2],
    /// The place of the tail in the newest chain, until the polygon is closed.
    pub tail: Option<usize>,
    /// The four chains end to end, once they have closed.
    pub polygon: Sequence<Id>,
    /// Whether the printed test has had a say in the chains.
    pub is_published: bool,
}

/// The right-angled triangle beyond an edge of the chain of sub-region `region`, counted from 0.
pub fn triangle_beyond(edge: [Id; 2], region: usize, s: &SceneBuilder) -> [Point; 3] {
    let [from, to] = edge.map(|id| s.at(id));
    let (x, y) = if region.is_multiple_of(2) { (from.x, to.y) } else { (to.x, from.y) };
    [from, Point { x, y }, to]
}

/// The corners of the bounding box of an e-Quad.
pub fn box_of(quad: [Id; 4], s: &SceneBuilder) -> [Point; 4] {
    Bounds::of(quad.map(|id| s.at(id))).unwrap_or_default().corners()
}

impl State {
    pub fn update(&mut self, event: &Event) {
        match *event {
            Event::FirstQuad { corners } | Event::Quad { corners } => self.quads.push(corners),
            Event::Sorted { ref by_x, ref by_y } => {
                (self.by_x, self.by_y, self.is_sorted) = (by_x.clone(), by_y.clone(), true);
                self.cursors = by_x.len().checked_sub(1).map(|last| [0, 0, last, last]);
            }
            Event::Filtered { p, outside: None } => self.discarded.push(p),
            Event::Met { p, cursor, place, kept } => {
                if !kept {
                    self.discarded.push(p);
                }
                if let Some(places) = &mut self.cursors {
                    places[usize::from(cursor)] = place as usize;
                }
            }
            Event::Exhausted {} => self.cursors = None,
            Event::Chain { region } => {
                let ends = ends_of(self.quads[0], region.into());
                self.chains.push(ends.into_iter().collect());
                self.halves = ends.map(|end| [end].into_iter().collect());
                self.tail = Some(1);
            }
            Event::Joined { c, end, published, .. } => {
                if let (Some(chain), Some(tail)) = (self.chains.last_mut(), &mut self.tail) {
                    chain.insert(*tail, c);
                    *tail += usize::from(end == End::Head);
                }
                self.halves[end as usize].push(c);
                self.is_published = published;
            }
            Event::Closed { published } => {
                (self.tail, self.is_published) = (None, published);
                let open = self.chains.iter().flat_map(|chain| chain.iter().take(chain.len() - 1));
                self.polygon = open.collect();
            }
            _ => {}
        }
    }

    pub fn latest(&self) -> [Id; 4] {
        self.quads.last().unwrap_or_default()
    }

    /// Whether the cursor of a role before `role` has stopped at `p`.
    pub fn is_taken_before(&self, role: usize, p: Id) -> bool {
        let lists = [&self.by_x, &self.by_y];
        self.cursors.is_some_and(|places| (0..role).any(|k| lists[k % 2][places[k]] == p))
    }

    /// The head and the tail of the chain that is growing.
    pub fn open_edge(&self) -> Option<[Id; 2]> {
        let (chain, tail) = self.chains.last().zip(self.tail)?;
        Some([chain[tail - 1], chain[tail]])
    }

    /// Whether a sub-region, counted from 0, has any area.
    pub fn has_area(&self, region: usize, s: &SceneBuilder) -> bool {
        let [from, to] = ends_of(self.quads[0], region).map(|id| s.at(id));
        from.x != to.x && from.y != to.y
    }

    pub fn sub_region(&self, region: usize, s: &SceneBuilder) -> [Point; 3] {
        triangle_beyond(ends_of(self.quads[0], region), region, s)
    }
}
