//! The decisions of e-Quad, put to the student. Those of the smoothing are Melkman's.

use super::events::{End, ROLES, ends_of};
use super::state::State;
use crate::geometry::{Id, Turn, turn};
use crate::scene::text::grouped;
use crate::scene::{Fill, Pen, Role, Sentence, Target, sentence};
use crate::trace::SceneBuilder;

/// For each role: what its point is, how it beats another, and how it wins a tie.
pub const EXTREMES: [[&str; 4]; 4] = [
    ["leftmost", "lowest", "farther left", "lower"],
    ["lowest", "leftmost", "lower", "farther left"],
    ["rightmost", "highest", "farther right", "higher"],
    ["highest", "rightmost", "higher", "farther right"],
];

pub fn ask_for_extremes(corners: [Id; 4], s: &mut SceneBuilder) {
    s.while_asking(|s| {
        for (role, corner) in corners.into_iter().enumerate() {
            let ([most, in_a_tie, beats, wins_tie], is_by_x) =
                (EXTREMES[role], role.is_multiple_of(2));
            let prompt =
                sentence!("Which point is {}: the {most} (in a tie, the {in_a_tie})?", ROLES[role]);
            s.ask_for_point(prompt, corner);
            s.decides(
                "the first e-Quad",
                "Slide a ruler in from that side, and see which point it touches first.",
            );
            s.why_not(|s, guess| {
                s.rule(guess, is_by_x, Role::Probe);
                let (best, other) = (s.at(corner), s.at(guess));
                match if is_by_x { best.x == other.x } else { best.y == other.y } {
                    true => sentence!("{corner} ties with {guess}, and is {wins_tie}."),
                    false => sentence!("{corner} is {beats} than {guess}."),
                }
            });
            s.path(corners[role.saturating_sub(1)..=role].iter().copied(), Role::Chain, Pen::Bold);
            s.tag(corner, ROLES[role], Role::Chain);
        }
    });
}

/// The first edge of the latest e-Quad that `p` is right of, or else shows that it has none.
fn show_why_outside(state: &State, p: Id, s: &mut SceneBuilder) -> Option<[Id; 2]> {
    let mut edges = (0..4).map(|edge| ends_of(state.latest(), edge));
    let edge = edges.find(|&[u, v]| turn(s.at(u), s.at(v), s.at(p)) == Turn::Right);
    match edge {
        Some([u, v]) => {
            s.probe(u, v, p);
            s.reveal(u, v, p);
        }
        None => s.shade(state.latest(), Role::Removed, Fill::Tint),
    }
    edge
}

fn covered(state: &State, p: Id) -> Sentence {
    sentence!("{p} is right of no edge of e-Quad {}, which covers it.", grouped(state.quads.len()))
}

fn latest_area(state: &State, s: &SceneBuilder) -> Target {
    Target::Area(state.latest().map(|id| s.at(id)).to_vec())
}

/// `outside` is the sub-region of `p`, counted from 0, if it survives.
pub fn ask_for_sub_region(state: &State, p: Id, outside: Option<u8>, s: &mut SceneBuilder) {
    const DISCARD: usize = 4;
    let regions = (1..=4).map(|r| sentence!("Sub-region {r}"));
    let choices: Vec<Sentence> = regions.chain([sentence!("Discard {p}")]).collect();
    s.while_asking(|s| {
        s.focus(p);
        let prompt = sentence!("Does {p} survive the first e-Quad, and in which sub-region?");
        s.ask(prompt, &choices, outside.map_or(DISCARD, usize::from));
    });
    s.decides("the sub-region", "A point survives only if it is strictly outside an edge.");
    for region in 0..4 {
        if state.has_area(region, s) {
            s.by_clicking(Target::Area(state.sub_region(region, s).to_vec()), region);
        }
    }
    s.by_clicking(latest_area(state, s), DISCARD);
    s.why_not_choice(|s, _| match show_why_outside(state, p, s).zip(outside) {
        Some(([u, v], edge)) => {
            sentence!("{p} is right of {u}→{v}, the edge that cuts off sub-region {}.", edge + 1)
        }
        None => covered(state, p),
    });
}

/// A cursor has met `p`.
pub fn ask_if_corner(state: &State, p: Id, cursor: usize, kept: bool, s: &mut SceneBuilder) {
    let (role, number) = (ROLES[cursor], grouped(state.quads.len()));
    let choices = [sentence!("Keep {p} as {role}"), sentence!("Discard {p}")];
    let prompt = sentence!("The {role} cursor meets {p}. What happens to it?");
    s.ask(prompt, &choices, usize::from(!kept));
    s.decides("peeling", "Only the latest e-Quad counts. What it covers is not needed.");
    s.by_clicking(Target::Point(p), 0);
    s.by_clicking(latest_area(state, s), 1);
    s.why_not_choice(|s, _| match show_why_outside(state, p, s) {
        Some([u, v]) => sentence!("{p} is right of {u}→{v}, so e-Quad {number} does not cover it."),
        None => covered(state, p),
    });
}

/// A corner `c` of e-Quad number `quad`, which is tested against `edge` for one `end` of a chain.
pub struct Offer {
    pub c: Id,
    pub quad: u32,
    pub end: End,
    pub edge: [Id; 2],
    pub joins: bool,
}

impl Offer {
    /// Asks nothing if the corner is in another sub-region, or is an end of the chain already.
    pub fn ask(&self, state: &State, s: &mut SceneBuilder) {
        const LEAVE: usize = 2;
        let Self { c, quad, end, edge: [from, to], joins } = *self;
        let (r, Some([head, tail])) = (state.chains.len(), state.open_edge()) else { return };
        let ([u, v], at) = (ends_of(state.quads[0], r - 1).map(|id| s.at(id)), s.at(c));
        if turn(u, v, at) != Turn::Right || [s.at(head), s.at(tail)].contains(&at) {
            return;
        }
        let roles @ [first, second] = ends_of(ROLES, r - 1);
        s.ask(
            sentence!(
                "e-Quad {} offers its {}, {c}, to chain {r}. What happens?",
                grouped(quad),
                roles[end as usize]
            ),
            &[
                "Join: as the new head".into(),
                "Join: as the new tail".into(),
                sentence!("Leave {c} out"),
            ],
            if joins { end as usize } else { LEAVE },
        );
        s.decides(
            "the chains",
            sentence!(
                "Only a point that is strictly right of the arrow joins. Chain {r} takes {first} \
                 for its head, and {second} for its tail."
            ),
        );
        for (choice, id) in [head, tail, c].into_iter().enumerate() {
            s.by_clicking(Target::Point(id), choice);
        }
        s.why_not_choice(|s, choice| {
            s.reveal(from, to, c);
            if !joins {
                sentence!("{c} is not right of {from}→{to}, so the chain has no need of it.")
            } else if choice == LEAVE {
                sentence!("{c} is right of {from}→{to}, so it may be a hull vertex, and joins.")
            } else {
                s.path([head, c, tail], Role::Focus, Pen::Heavy);
                sentence!("Chain {r} takes {first} for its head, and {second} for its tail.")
            }
        });
    }
}
