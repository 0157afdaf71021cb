//! How e-Quad is drawn. Only the first e-Quad and the one in hand are shown, since more would tangle.

use super::events::{End, Event, ROLES};
use super::state::{State, box_of};
use crate::geometry::{Bounds, Id, Point};
use crate::scene::text::grouped;
use crate::scene::{Fill, Motion, Panel, Pen, Phrase, Role, Sentence, sentence};
use crate::trace::SceneBuilder;

pub const BY_X: Phrase = Phrase::variable("X").called("by x");
pub const BY_Y: Phrase = Phrase::variable("Y").called("by y");
pub const OPEN_EDGE: Phrase = Phrase::shape("the open edge", Role::Second);

/// The e-Quad in hand. Each corner slides to the corner that has the same role.
const QUAD: Motion = Motion::of("e-Quad").sliding();

/// The words for the e-Quad in hand, which has this `number`.
pub fn quad_named(number: usize) -> Sentence {
    sentence!("e-Quad {}", grouped(number)).about(Role::Chain)
}

/// The words for a chain.
pub fn chain_named(number: usize) -> Sentence {
    sentence!("chain {number}").about(Role::Second)
}

/// Writes its role beside each corner of an e-Quad.
pub fn tag_corners(quad: [Id; 4], s: &mut SceneBuilder) {
    quad.into_iter().zip(ROLES).for_each(|(id, role)| s.tag(id, role, Role::Chain));
}

/// Outlines the e-Quad, numbered from 1, that a chain takes a point from. It slides there through
/// those that have made an offer among the latest `events`.
pub fn recall(state: &State, quad: u32, events: &[Event], s: &mut SceneBuilder) {
    let start = events.iter().find_map(|event| match *event {
        Event::ChainTest { quad, end, .. } => Some(quad - u32::from(end == End::Head)),
        _ => None,
    });
    s.moving_through(QUAD, start.unwrap_or(quad)..=quad, |s, number| {
        s.ring(&state.quads[number as usize - 1].into_iter().collect(), Role::Chain, Pen::Thin)
    });
}

pub fn draw(state: &State, s: &mut SceneBuilder) {
    if !state.polygon.is_empty() {
        s.moving(SceneBuilder::RESULT, |s| s.ring(&state.polygon, Role::Second, Pen::Heavy));
    } else if let Some(first) = state.quads.get(0) {
        s.ring(&first.into_iter().collect(), Role::Guide, Pen::Hair);
        match state.open_edge() {
            Some(open_edge) => draw_chains(state, open_edge, s),
            None => draw_peeling(state, first, s),
        }
    }
    draw_panels(state, s);
}

fn draw_peeling(state: &State, first: [Id; 4], s: &mut SceneBuilder) {
    let the_box = Motion::of("box").sliding();
    match state.cursors {
        Some(places) => {
            let at = |role: usize| s.at([&state.by_x, &state.by_y][role % 2][places[role]]);
            let [min, max] = [0, 2].map(|role| Point { x: at(role).x, y: at(role + 1).y });
            let corners = Bounds { min, max }.corners();
            s.moving(the_box, |s| s.outline(&corners, Role::Candidate, Pen::Thin));
        }
        None => {
            s.moving(the_box, |s| s.outline(&box_of(first, s), Role::Guide, Pen::Hair));
            for region in (0..4).filter(|&region| state.has_area(region, s)).collect::<Vec<_>>() {
                let area = state.sub_region(region, s);
                s.area(&area, Role::Region, Fill::Tint);
                s.caption(&area, sentence!("sub-region {}", region + 1), Role::Region);
            }
        }
    }
    // The first e-Quad is the bounding box pulled taut. It is in hand again when peeling is over.
    let corners = state.cursors.map_or(first, |_| state.latest()).map(|id| s.at(id));
    let slack = (state.quads.len() == 1)
        .then(|| corners.into_iter().zip(box_of(first, s)).flat_map(<[Point; 2]>::from).collect());
    let places = slack.into_iter().chain([corners.to_vec()]);
    s.moving_through(QUAD, places, |s, corners| {
        s.outline(&corners, Role::Chain, Pen::Bold);
        s.area(&corners, Role::Chain, Fill::Faint);
    });
}

fn draw_chains(state: &State, [head, tail]: [Id; 2], s: &mut SceneBuilder) {
    let region = state.chains.len() - 1;
    s.area(&state.sub_region(region, s), Role::Region, Fill::Tint);
    state.chains[..region].iter().for_each(|chain| s.chain(chain, Role::Second, Pen::Heavy));
    // A chain is pulled out to a corner once that corner's e-Quad has arrived.
    s.moving(Motion::of("chain").number(region).at_stage(1), |s| {
        state.halves.iter().for_each(|half| s.chain(half, Role::Second, Pen::Heavy))
    });
    s.moving(Motion::of("open edge").number(region).sliding().at_stage(1), |s| {
        s.path([head, tail], Role::Second, Pen::Dashed)
    });
    s.tag(head, "head", Role::Second);
    s.tag(tail, "tail", Role::Second);
}

fn draw_panels(state: &State, s: &mut SceneBuilder) {
    let lists = [("X, sorted by x", &state.by_x, BY_X), ("Y, sorted by y", &state.by_y, BY_Y)];
    for (low, (title, sorted, phrase)) in lists.into_iter().enumerate() {
        let cursor = |role: usize| state.cursors.map(|places| places[role]);
        let panel = Panel::roll(title, sorted).known_as(phrase);
        s.panel(panel.tagged(cursor(low + 2), ROLES[low + 2]).tagged(cursor(low), ROLES[low]));
    }
    let chain = state.chains.last().cloned().unwrap_or_default();
    let panel = Panel::strip("Chain", &chain, Role::Second);
    s.panel(panel.tagged(state.tail.map(|tail| tail - 1), "head").tagged(state.tail, "tail"));
    s.counter("e-Quads", grouped(state.quads.len()));
}
