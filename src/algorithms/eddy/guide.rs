//! The guided stride of CONVEX: each side is pushed out to its farthest point, or is an edge.

use super::events::{Event, Pivot, Standing};
use super::exercises::show_distance;
use super::narration::{show_dropped, show_edge, show_side, show_vertex};
use super::replay::{LEFT, State};
use crate::algorithms::common::polygon_so_far::THE_POLYGON;
use crate::algorithms::common::supporting_line::OUTSIDE;
use crate::geometry::{Id, Turn};
use crate::scene::text::{agreeing, spelled};
use crate::scene::{Phrase, Role, Sentence, listed, sentence};
use crate::trace::{List, Replay, SceneBuilder, Stretch, Telling};

const TRIANGLE: Phrase = Phrase::shape("triangle", Role::Chain);
const THE_LINE: Phrase = Phrase::shape("the line", Role::Probe);
const PARALLEL: Phrase = Phrase::shape("A parallel line", Role::Focus);

impl State {
    pub(super) fn tell_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        let is_first = stretch.telling == Telling::First;
        let text = match *stretch.last() {
            Event::Placed { p, turn, .. } => show_test(p, self.tree.line(), turn, s),
            Event::Half { upper } => self.show_half(upper, s),
            Event::Split { pivot, .. } => self.show_new_sides(pivot, s),
            Event::SplitEnds { sizes, pivot, .. } => self.show_split(sizes, pivot, s),
            Event::Vertex { p, m, q, tie, .. } => show_farthest([p, m, q], tie, is_first, s),
            Event::Edge { p, q } => {
                let edge = show_edge([p, q], !self.has_guessed, s);
                sentence!("{edge}{}", if is_first { " The recursion stops here." } else { "" })
            }
            Event::Dropped { p, m, q, ref points } => show_inside([p, m, q], points, is_first, s),
            Event::Started { .. } | Event::Done {} => return self.narrate(stretch.last(), s),
        };
        let on_a_side = show_points_on_a_side(stretch, s);
        s.say(sentence!("{text}{on_a_side}"));
    }

    fn show_half(&self, is_upper: bool, s: &mut SceneBuilder) -> Sentence {
        let ([from, to], size) = (self.first_side(), self.halves[usize::from(!is_upper)].0);
        show_side([from, to], s);
        sentence!(
            "The {} It starts as the side {from}→{to}, with {} {OUTSIDE} it.",
            if is_upper { "upper half comes first." } else { "lower half is next." },
            points_left(size)
        )
    }

    fn show_new_sides(&self, pivot: Pivot, s: &mut SceneBuilder) -> Sentence {
        let [p, m, q] = self.triangle();
        s.test_line(p, m);
        self.show_areas(pivot, s);
        sentence!(
            "The {TRIANGLE} {p}, {m}, {q} has joined {THE_POLYGON}. Recursion treats its two new \
             sides like the old side, starting with {p}→{m}."
        )
    }

    fn show_split(&self, [left, right]: [u32; 2], pivot: Pivot, s: &mut SceneBuilder) -> Sentence {
        let ([u, v], [p, m, q]) = (self.tree.line(), self.triangle());
        s.test_line(u, v);
        self.show_areas(pivot, s);
        let (left, others) = (points_left(left), spelled(right as usize, "point"));
        let found = sentence!("A SPLIT finds {left} {OUTSIDE} {u}→{v}.");
        match pivot {
            Pivot::Af => sentence!(
                "One pass over the points, called a SPLIT, finds {left} above {u}→{v} and {others} \
                 below it."
            ),
            Pivot::Pm if right == 0 => found,
            Pivot::Pm => sentence!("{found} That leaves {others} waiting for the second side."),
            Pivot::Mq => {
                sentence!("Next is the second side of the {TRIANGLE} {p}, {m}, {q}. {found}")
            }
        }
    }
}

/// So many points, in the colour of those that are left of the line.
fn points_left(count: u32) -> Sentence {
    let words = Sentence::of(spelled(count as usize, "point"));
    if count == 0 { words } else { words.about(LEFT) }
}

fn show_test(r: Id, [a, f]: [Id; 2], turn: Turn, s: &mut SceneBuilder) -> Sentence {
    s.test_line(a, f);
    show_distance(r, [a, f], Role::Focus, s);
    s.focus(r);
    sentence!(
        "One operation tests one point against {THE_LINE} {a}→{f}. A cross product shows that {r} \
         is {} the line, and how far.",
        if turn == Turn::Left { "above" } else { "below" }
    )
}

fn show_farthest(
    [p, m, q]: [Id; 3],
    tie: Option<Standing>,
    is_first: bool,
    s: &mut SceneBuilder,
) -> Sentence {
    show_vertex([p, m, q], s);
    let reason = match tie {
        None if is_first => sentence!("No point is beyond that line, so {m} is a vertex."),
        None => sentence!("So {m} is a vertex, and a new {TRIANGLE} opens."),
        Some(Standing::FirstWins) => {
            sentence!("Another point is as far. {m} was met first, but it may not be a vertex.")
        }
        Some(_) => {
            sentence!(
                "Another point is as far. {m} is the earliest along the line, so it is a vertex."
            )
        }
    };
    sentence!("{PARALLEL} slides out from {p}→{q} to the farthest point, {m}. {reason}")
}

fn show_inside(triangle: [Id; 3], points: &List, is_first: bool, s: &mut SceneBuilder) -> Sentence {
    let triangle = show_dropped(triangle, points, s);
    let (names, count) = (listed(points.iter()), points.len());
    let (is, it_is) = (agreeing(count, "is", "are"), agreeing(count, "it is", "they are"));
    match is_first {
        true => sentence!(
            "{names} {is} outside neither new side, so {it_is} inside {triangle}. Such a point \
             cannot be a vertex, and is dropped for good."
        ),
        false => sentence!("{names} {is} inside {triangle}, so {it_is} dropped."),
    }
}

/// Crosses out the points that the stretch found on its lines, and returns the sentence for them.
fn show_points_on_a_side(stretch: &Stretch<Event>, s: &mut SceneBuilder) -> Sentence {
    let points = stretch.pick(|event| match *event {
        Event::Placed { p, turn: Turn::Straight, .. } => Some(p),
        _ => None,
    });
    s.cross_out(points.iter().copied());
    match points.len() {
        0 => Sentence::default(),
        count => sentence!(" The SPLIT drops {} on its line.", spelled(count, "point")),
    }
}
