//! The pictures that the single steps and the guided stops of McCallum–Avis share.

use super::events::{Region, Stack};
use super::replay::{STACK_A, STACK_T, State};
use crate::geometry::Id;
use crate::scene::{Fill, Motion, Pen, Role, Sentence, listed, sentence};
use crate::trace::SceneBuilder;

impl State {
    /// Shows where the polygon is cut, and returns the sentence for it.
    pub fn show_cut(&self, left: Id, right: Id, s: &mut SceneBuilder) -> Sentence {
        s.path([left, right], Role::Probe, Pen::Dashed);
        [left, right].into_iter().for_each(|end| s.focus(end));
        match left == right {
            true => sentence!("{left} is the only vertex."),
            false => sentence!(
                "The leftmost vertex, {left}, and the rightmost, {right}, are hull vertices. They \
                 cut the boundary into two halves."
            ),
        }
    }

    /// Shows the first triangle, and returns the sentence for it.
    pub fn show_seed(&self, q: Id, s: &mut SceneBuilder) -> Sentence {
        s.shade(self.hull_so_far(), Role::Chain, Fill::Tint);
        s.focus(q);
        sentence!(
            "{q} is the first vertex left of the baseline. It is pushed on {STACK_A}, and the hull \
             so far is this triangle."
        )
    }

    /// Shows the half of the hull that has just been found, and returns the sentence for it.
    pub fn show_finished_half(&self, in_full: bool, s: &mut SceneBuilder) -> Sentence {
        let (half, [start, end]) =
            (self.halves.last().cloned().unwrap_or_default(), self.baseline());
        s.chain(&half, Role::Hull, Pen::Heavy);
        let vertices = listed(half.iter().skip(usize::from(start == end)));
        match in_full {
            true => sentence!(
                "The walk ends at {start}, which is all that {STACK_T} holds. With {STACK_A}, it \
                 makes this half of the hull: {vertices}."
            ),
            false => sentence!("This half of the hull is {vertices}."),
        }
    }

    /// R2 or R4: `q` pulls out the one edge that it is outside.
    pub fn show_pull(&self, q: Id, region: Region, s: &mut SceneBuilder) {
        let [ia, ja, jt] = self.tops.unwrap_or_default();
        let [from, to] = if region == Region::R2 { [ja, jt] } else { [ia, ja] };
        self.show_regions(Some(region), s);
        show_new_edges(q, [&[from, to][..], &[from, q, to]], s);
    }

    /// R3: `q` pulls the hull so far out over ja.
    pub fn show_discard(&self, q: Id, s: &mut SceneBuilder) {
        let tops @ [ia, ja, jt] = self.tops.unwrap_or_default();
        self.show_regions(Some(Region::R3), s);
        s.path(tops, Role::Removed, Pen::Dotted);
        show_new_edges(q, [&tops[..], &[ia, q, jt]], s);
        s.marker(ja, Role::Removed);
    }

    /// R4: `q` comes between ia and ja, which is now the top of T.
    pub fn show_move(&self, q: Id, s: &mut SceneBuilder) {
        self.show_pull(q, Region::R4, s);
        self.t.last().into_iter().for_each(|ja| s.marker(ja, Role::Second));
    }

    /// One of the new edges of `q` swings over `top`, which has been popped. Returns the edge that
    /// has gone with it.
    pub fn show_pop(&self, q: Id, stack: Stack, top: Id, s: &mut SceneBuilder) -> [Id; 2] {
        let [on_a, on_t] = self.edge_at_ja(Stack::T);
        let (old, gone) = match stack {
            Stack::A => ([top, q, on_t], [on_a, top]),
            Stack::T => ([on_a, q, top], [top, on_t]),
        };
        self.show_regions(None, s);
        s.path(gone, Role::Removed, Pen::Dotted);
        show_new_edges(q, [&old[..], &[on_a, q, on_t]], s);
        s.marker(top, Role::Removed);
        gone
    }

    /// Shows the hull so far, just after a push.
    pub fn show_push(&self, s: &mut SceneBuilder) {
        self.show_regions(None, s);
        s.shade(self.hull_so_far(), Role::Chain, Fill::Faint);
        self.a.last().into_iter().for_each(|q| s.focus(q));
    }
}

/// Shows `q` and the two edges that it will have, which take each of `places` in turn.
fn show_new_edges<'a>(q: Id, places: impl IntoIterator<Item = &'a [Id]>, s: &mut SceneBuilder) {
    s.moving_through(Motion::of("new edges").number(q.index()).at_stage(2), places, |s, path| {
        s.path(path.iter().copied(), Role::Focus, Pen::Dashed)
    });
    s.first(|s| s.focus(q));
}
