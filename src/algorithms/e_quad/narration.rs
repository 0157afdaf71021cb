//! What e-Quad says and shows at each event.

use super::events::{End, Event, ROLES, ends_of};
use super::picture::{BY_X, BY_Y, OPEN_EDGE, chain_named, quad_named, recall, tag_corners};
use super::questions::{Offer, ask_for_extremes, ask_for_sub_region, ask_if_corner};
use super::state::State;
use crate::geometry::{self, Id, Turn};
use crate::scene::text::{grouped, spelled};
use crate::scene::{Phrase, Role, Sentence, sentence};
use crate::trace::{SceneBuilder, side_of};

const PLACES: [&str; 4] = ["lower left", "lower right", "upper right", "upper left"];
pub const NO_POINTS: &str = "There are no points to make a polygon of.";
pub const NONE_REMAIN: &str = "No point remains, so every hull vertex is a corner of an e-Quad.";

pub fn no_area(r: usize) -> Sentence {
    sentence!("Sub-region {r} ({}) has no area, so nothing can join chain {r}.", PLACES[r - 1])
}

pub fn tell(state: &State, event: &Event, s: &mut SceneBuilder) {
    let (latest, r) = (quad_named(state.quads.len()), state.chains.len());
    match *event {
        Event::FirstQuad { corners: [a, b, c, d] } => {
            ask_for_extremes([a, b, c, d], s);
            tag_corners([a, b, c, d], s);
            let regions = (0..4).filter(|&region| state.has_area(region, s)).count();
            let cut = ["no", "one", "two", "three", "four"][regions];
            let plural = if regions == 1 { "" } else { "s" };
            s.say(sentence!(
                "The leftmost, lowest, rightmost and highest points are {a}, {b}, {c} and {d}: \
                 the first e-Quad.{} It cuts {cut} sub-region{plural} off the bounding box.",
                shrinking(state, s)
            ));
        }
        Event::EdgeTest { p, edge, turn, .. } => {
            let [u, v] = ends_of(state.latest(), edge.into());
            s.turn_test(u, v, p, turn);
            let verdict = if turn == Turn::Right { "outside" } else { "not outside that edge of" };
            s.say(sentence!("{p} is {} {u}→{v}, so it is {verdict} {latest}.", side_of(turn)));
        }
        Event::Filtered { p, outside: Some(edge) } => {
            ask_for_sub_region(state, p, Some(edge), s);
            s.focus(p);
            let r = edge + 1;
            s.say(sentence!("{p} is outside the first e-Quad, in sub-region {r}, so it survives."));
        }
        Event::Filtered { p, outside: None } => {
            ask_for_sub_region(state, p, None, s);
            s.marker(p, Role::Removed);
            s.say(why_discarded(state, p, s));
        }
        Event::Sorted { .. } => tell_sorted(state, s),
        Event::Met { p, cursor, kept, .. } => {
            let role = ROLES[usize::from(cursor)];
            s.rule(p, cursor.is_multiple_of(2), Role::Probe);
            s.focus(p);
            if !state.is_taken_before(cursor.into(), p) {
                ask_if_corner(state, p, cursor.into(), kept, s);
            }
            s.cross_out((!kept).then_some(p));
            s.say(match kept {
                true => sentence!(
                    "The {role} cursor stops at {p}, which is outside {latest}: it is the \
                     next {role}."
                ),
                false => sentence!("The {role} cursor meets {p}. {}", why_discarded(state, p, s)),
            });
        }
        Event::Quad { corners: [a, b, c, d] } => {
            tag_corners([a, b, c, d], s);
            s.say(sentence!(
                "The cursors stand on {a}, {b}, {c} and {d}, which form {latest} and are \
                 removed.{}",
                shrinking(state, s)
            ));
        }
        Event::Exhausted {} => s.say(NONE_REMAIN),
        Event::Chain { region } => tell_new_chain(state, region.into(), s),
        Event::ChainTest { from, to, c, turn, quad, end, published } => {
            recall(state, quad, std::slice::from_ref(event), s);
            let offered = sentence!("{c}, the {} of e-Quad", ends_of(ROLES, r - 1)[end as usize]);
            let offered = sentence!("{offered} {},", grouped(quad));
            if s.at(from) == s.at(to) {
                s.focus(c);
                return s.say(sentence!(
                    "Chain {r} starts and ends at {from}, so {offered} has no edge to stick out \
                     from."
                ));
            }
            s.probe(from, to, c);
            Offer { c, quad, end, edge: [from, to], joins: turn == Turn::Right }.ask(state, s);
            s.reveal(from, to, c);
            let edge = if published { "the first e-Quad's edge" } else { "the open edge" };
            let verdict = if turn == Turn::Right { "sticks out" } else { "does not stick out" };
            s.say(sentence!(
                "{offered} is {} {from}→{to}, the line of {edge}, so it {verdict}.",
                side_of(turn)
            ));
        }
        Event::Joined { c, end, quad, .. } => {
            recall(state, quad, std::slice::from_ref(event), s);
            s.focus(c);
            let end = if end == End::Head { "head" } else { "tail" };
            let (chain, edge) = (chain_named(r), OPEN_EDGE.called("the dashed open edge"));
            s.say(sentence!("{c} becomes the {end} of {chain}, and {edge} moves to it."));
        }
        Event::Refused { from, to, c, quad, .. } => {
            recall(state, quad, std::slice::from_ref(event), s);
            s.focus(c);
            s.say(match [from, to].iter().any(|&end| s.at(end) == s.at(c)) {
                true => sentence!("Chain {r} already has an end at {c}, so it is not added again."),
                false => sentence!(
                    "{c} does not stick out, so it is no hull vertex of sub-region {r}, and chain \
                     {r} leaves it out."
                ),
            });
        }
        Event::Closed { published } => s.say(closing(state, published, s)),
    }
}

/// How many different places the corners of an e-Quad are at.
fn places_of(quad: [Id; 4], s: &SceneBuilder) -> usize {
    (0..4).filter(|&k| quad[..k].iter().all(|&other| s.at(other) != s.at(quad[k]))).count()
}

/// A further sentence, if the latest e-Quad is no quadrilateral.
pub fn shrinking(state: &State, s: &SceneBuilder) -> Sentence {
    let shape = ["point", "segment", "triangle"].get(places_of(state.latest(), s) - 1).copied();
    shape.map(|shape| sentence!(" Corners coincide, so it is only a {shape}.")).unwrap_or_default()
}

/// Why a point that the latest e-Quad covers is not needed.
pub fn why_discarded(state: &State, p: Id, s: &SceneBuilder) -> Sentence {
    let (corners, quad) = (state.latest(), quad_named(state.quads.len()));
    if let Some(twin) = corners.into_iter().find(|&corner| s.at(corner) == s.at(p)) {
        return sentence!("{p} coincides with {twin}, a corner of {quad}, so it is discarded.");
    }
    let mut edges = (0..4).map(|edge| ends_of(corners, edge).map(|id| s.at(id)));
    let is_on_edge = edges.any(|[u, v]| u != v && geometry::turn(u, v, s.at(p)) == Turn::Straight);
    let place = if is_on_edge { "on an edge of" } else { "inside" };
    sentence!("{p} is {place} {quad}, so it is no hull vertex and is discarded.")
}

fn tell_sorted(state: &State, s: &mut SceneBuilder) {
    s.say(match state.by_x.len() {
        0 => sentence!("No point survives, so there is nothing to sort."),
        1 => sentence!("Only {} survives, so all four cursors start on it.", state.by_x[0]),
        survivors => sentence!(
            "The {} are sorted {BY_X} and {BY_Y}. A cursor at each end of each list marks an \
             extreme survivor, on a side of {}.",
            spelled(survivors, "survivor"),
            Phrase::shape("their box", Role::Candidate)
        ),
    });
}

fn tell_new_chain(state: &State, region: usize, s: &mut SceneBuilder) {
    let r = region + 1;
    if !state.has_area(region, s) {
        return s.say(no_area(r));
    }
    let ([head, tail], [first, second]) = (ends_of(state.quads[0], region), ends_of(ROLES, region));
    let offers = match state.quads.len() {
        1 => sentence!("There is no later e-Quad to offer it a point."),
        _ => sentence!(
            "Each later e-Quad offers its {first} to the head, and its {second} to the tail."
        ),
    };
    s.say(sentence!(
        "Chain {r} ({}) starts with its head at {head} and its tail at {tail}. {offers}",
        PLACES[region]
    ));
}

pub fn closing(state: &State, published: bool, s: &SceneBuilder) -> Sentence {
    let Some(first) = state.quads.get(0) else { return Sentence::of(NO_POINTS) };
    if state.by_x.is_empty() && places_of(first, s) < 3 {
        sentence!("The points have no area between them, so the chains enclose nothing.")
    } else if published {
        sentence!(
            "The four chains close into a polygon. As published, nothing has kept it from crossing \
         itself."
        )
    } else {
        sentence!(
            "Each chain is monotone and stays in its own sub-region. So they form {}, one that \
             never crosses itself, through every hull vertex.",
            Phrase::shape("a simple polygon", Role::Second)
        )
    }
}
