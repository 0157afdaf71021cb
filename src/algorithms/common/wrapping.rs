//! The contest for the next vertex in gift wrapping, which Jarvis and Chan share.

use super::MOST_DRAWN;
use crate::geometry::{Id, Site, Turn, turn};
use crate::scene::{Fill, Motion, Pen, Phrase, Role, Sentence, sentence};
use crate::sequence::Sequence;
use crate::trace::{Observer, SceneBuilder};

/// The side of p→`best` that `rival` is on, and whether it is the better successor of vertex `p`.
#[inline(always)]
pub fn contest<E>(p: Site, best: Site, rival: Site, o: &mut impl Observer<E>) -> (Turn, bool) {
    let turn = o.turn(p, best, rival);
    let wins = match turn {
        Turn::Left => false,
        Turn::Right => true,
        // No two points are on opposite sides of a vertex, so this asks whether `rival` is farther.
        Turn::Straight => {
            let outwards = o.by_x(p, rival);
            outwards.is_ne() && o.by_x(best, rival) == outwards
        }
    };
    (turn, wins)
}

pub fn tell_contest([p, best, rival]: [Id; 3], turn: Turn, wins: bool, s: &mut SceneBuilder) {
    s.tag(best, "best so far", Role::Probe);
    s.turn_test(p, best, rival, turn);
    s.say(match (turn, wins) {
        (Turn::Left, _) => {
            sentence!("{rival} is left of {p}→{best}, on the inner side, so {best} stays the best.")
        }
        (Turn::Right, _) => sentence!(
            "{rival} is right of {p}→{best}, so that edge would leave it out: {rival} is the new \
             best."
        ),
        (Turn::Straight, true) => {
            sentence!("{rival} is on the line {p}→{best} and farther along, so it is the new best.")
        }
        (Turn::Straight, false) => {
            sentence!("{rival} is on the line {p}→{best} but no farther, so {best} stays the best.")
        }
    });
}

/// The line that turns about the latest vertex.
pub const THE_LINE: Phrase = Phrase::shape("the line", Role::Probe);

/// Draws the edges found so far. A new one grows once the line has stopped turning.
pub fn draw_wrapped(hull: &Sequence<Id>, is_closed: bool, s: &mut SceneBuilder) {
    s.moving(SceneBuilder::RESULT.at_stage(1), |s| match is_closed {
        true => s.ring(hull, Role::Hull, Pen::Bold),
        false => s.chain(hull, Role::Hull, Pen::Bold),
    });
}

/// Shows the edge from `p` to `q`, with the side that holds all the points. Its line turns about
/// `p` from where it was.
pub fn show_edge(p: Id, q: Id, s: &mut SceneBuilder) {
    s.moving(Motion::of("inner side"), |s| s.region(&[[p, q]], Role::Hull, Fill::Faint));
    s.moving(SceneBuilder::TEST_LINE, |s| s.line(p, q, Role::Probe));
    s.first(|s| s.marker(p, Role::Probe));
    s.path([p, q], Role::Hull, Pen::Heavy);
    s.focus(q);
}

/// Shades the side of the wrapped edges that holds all the points, and returns the sentence for it.
pub fn show_wrapped(hull: &Sequence<Id>, is_closed: bool, s: &mut SceneBuilder) -> Sentence {
    let Some(start) = hull.get(0) else { return sentence!("No vertex has been found.") };
    let corners = (0..hull.len()).map(|place| hull[place]).chain(is_closed.then_some(start));
    let corners: Vec<Id> = corners.take(MOST_DRAWN).collect();
    let edges: Vec<[Id; 2]> = corners.windows(2).map(|pair| [pair[0], pair[1]]).collect();
    if edges.is_empty() {
        s.marker(start, Role::Invariant);
        return sentence!("{start} is a vertex.");
    }
    s.region(&edges, Role::Invariant, Fill::Faint);
    sentence!("Every point of H is a vertex, and no point is right of an edge of H.")
}

/// Asks for the first vertex of a wrap.
pub fn ask_for_start(start: Id, s: &mut SceneBuilder) {
    s.ask_for_point(sentence!("Which is the leftmost point (the lowest, in a tie)?"), start);
    s.decides("the start", "Compare the points by x, and by y only where x is the same.");
    s.why_not(|s, guess| {
        s.rule(guess, true, Role::Probe);
        match s.at(start).x < s.at(guess).x {
            true => sentence!("{start} is farther left than {guess}."),
            false => sentence!("{start} is straight below {guess}."),
        }
    });
}

/// Asks for `q`, the vertex after `p`.
pub fn ask_for_next(p: Id, q: Id, s: &mut SceneBuilder) {
    s.marker(p, Role::Probe);
    s.ask_for_point(sentence!("Going counter-clockwise, which vertex follows {p}?"), q);
    s.decides(
        "the next vertex",
        sentence!("Look for the point that leaves no other on its right, as seen from {p}."),
    );
    s.why_not(|s, guess| tell_beaten(p, guess, q, s));
}

/// Shows and says why, seen from vertex `p`, the student's `guess` loses to `q`.
pub fn tell_beaten(p: Id, guess: Id, q: Id, s: &mut SceneBuilder) -> Sentence {
    if s.at(guess) == s.at(p) {
        return sentence!("An edge must lead away from {p}.");
    }
    s.probe(p, guess, q);
    s.reveal(p, guess, q);
    match turn(s.at(p), s.at(guess), s.at(q)) {
        Turn::Straight => sentence!("{q} is on the line {p}→{guess}, and farther along."),
        _ => sentence!("{q} is right of {p}→{guess}, so that edge would leave it out."),
    }
}
