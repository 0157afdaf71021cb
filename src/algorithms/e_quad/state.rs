//! e-Quad's data structures, rebuilt from its events, and how they are drawn.

use super::events::{End, Event, ROLES, ends_of};
use crate::geometry::{Bounds, Id, Point};
use crate::scene::text::grouped;
use crate::scene::{Fill, Panel, Pen, Role, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, SceneBuilder};

/// More outlines than this, one over another, show nothing.
const OLDER_QUADS_SHOWN: usize = 12;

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
    halves: [Sequence<Id>; 2],
    /// The place of the tail in the newest chain, until the polygon is closed.
    tail: Option<usize>,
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
            Event::Closed { published } => (self.tail, self.is_published) = (None, published),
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

    /// Outlines the first e-Quad and the latest few.
    pub fn outline_quads(&self, role: Role, pen: Pen, s: &mut SceneBuilder) {
        let count = self.quads.len();
        for k in [0].into_iter().chain(count.saturating_sub(OLDER_QUADS_SHOWN).max(1)..count) {
            s.ring(&self.quads[k].into_iter().collect(), role, pen);
        }
    }

    pub fn show(&self, s: &mut SceneBuilder) {
        if let Some(first) = self.quads.get(0) {
            s.outline(&box_of(first, s), Role::Guide, Pen::Hair);
            if !self.is_sorted {
                self.number_sub_regions(s);
            }
            if self.chains.is_empty() || self.tail.is_some() {
                self.draw_quads(s);
            }
            self.draw_chains(s);
        }
        self.draw_panels(s);
    }

    fn number_sub_regions(&self, s: &mut SceneBuilder) {
        for region in 0..4 {
            let (area, role) = (self.sub_region(region, s), Role::group(region));
            s.area(&area, role, Fill::Faint);
            s.caption(&area, sentence!("sub-region {}", region + 1), role);
        }
    }

    fn draw_quads(&self, s: &mut SceneBuilder) {
        self.outline_quads(Role::Guide, Pen::Hair, s);
        if self.chains.is_empty() {
            s.shade(self.latest(), Role::Chain, Fill::Faint);
            s.ring(&self.latest().into_iter().collect(), Role::Chain, Pen::Bold);
            for (id, role) in self.latest().into_iter().zip(ROLES) {
                s.tag(id, role, Role::Chain);
            }
        }
    }

    fn draw_chains(&self, s: &mut SceneBuilder) {
        for (region, chain) in self.chains.iter().enumerate() {
            let role = Role::group(region);
            match self.tail.filter(|_| region + 1 == self.chains.len()) {
                None => s.chain(chain, role, Pen::Heavy),
                Some(tail) => {
                    s.area(&self.sub_region(region, s), role, Fill::Faint);
                    self.halves.iter().for_each(|half| s.chain(half, role, Pen::Heavy));
                    s.path([chain[tail - 1], chain[tail]], role, Pen::Dashed);
                    s.tag(chain[tail - 1], "head", role);
                    s.tag(chain[tail], "tail", role);
                }
            }
        }
    }

    fn draw_panels(&self, s: &mut SceneBuilder) {
        let lists = [("X, sorted by x", &self.by_x), ("Y, sorted by y", &self.by_y)];
        for (low, (title, sorted)) in lists.into_iter().enumerate() {
            let cursor = |role: usize| self.cursors.map(|places| places[role]);
            let panel = Panel::roll(title, sorted);
            s.panel(panel.tagged(cursor(low + 2), ROLES[low + 2]).tagged(cursor(low), ROLES[low]));
        }
        let chain = self.chains.last().cloned().unwrap_or_default();
        let panel = Panel::strip("Chain", &chain, Role::group(self.chains.len() + 3));
        s.panel(panel.tagged(self.tail.map(|tail| tail - 1), "head").tagged(self.tail, "tail"));
        s.counter("e-Quads", grouped(self.quads.len()));
    }
}
