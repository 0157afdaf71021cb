//! The claims of `bhattacharya-sen`.

use super::farthest::FATES;
use super::halves::*;
use super::polygon_so_far::*;
use super::*;
use crate::geometry::Point;
use crate::scene::Role;

pub const MAIN_IDEA: &str = "vertex";

pub const GROWTH: &[Growth] =
    &[Growth::NLogNOnACircle(SIZES), Growth::LinearForASmallHull(200), Growth::LogarithmicInH];

pub const CLAIMS: Claims = Claims {
    claims: &[OWN, FATES, HALVES, POLYGON_SO_FAR],
    inputs: &["0 1, 4 1, 1 1, 4 2", "0 0, 4 0, 2 2, 2 2", "0 0, 8 0, 2 2, 4 4, 5 3, 6 2, 4 4"],
};

fn in_play(s: &Statement) -> Vec<Point> {
    s.drawn_as(|role| role != Role::Discarded)
}

/// The earliest of the farthest out, of the gap's points and its ends.
fn first_touched(s: &Statement) -> Point {
    let points = [s.field(&latest(s, "gap")["points"]), gap_ends(s).to_vec()].concat();
    farthest_out(s, &points)[0]
}

fn vertex_m(s: &Statement) -> Point {
    s.field(&latest(s, "vertex")["m"])[0]
}

fn is_in_triangle(s: &Statement, point: Point) -> bool {
    place(point, &["p", "m", "q"].map(|corner| s.at(corner))) != Place::Outside
}

fn is_alone(s: &Statement) -> bool {
    let outside = in_play(s).into_iter().filter(|&r| side(s.at("p"), s.at("q"), r) > 0);
    outside.eq([s.at("m")]) && s.is_vertex("m")
}

/// The side that `b` is on of the segment from its partner to M, if it comes between them.
fn side_of_segment(s: &Statement, b: Point, partner: Point) -> Option<i32> {
    let (m, paired) = (vertex_m(s), s.field(&latest(s, "paired")["pairs"]));
    let [a, c] = if is_before(s, partner, m) { [partner, m] } else { [m, partner] };
    let is_pair = paired.chunks(2).any(|pair| pair.contains(&b) && pair.contains(&partner));
    (is_pair && is_between(s, a, b, c)).then(|| side(a, c, b))
}

const OWN: &[Claim] = &[
    claim(
        "{m} is the only point still in play that is left of {p}→{q}, so it is a vertex.",
        is_alone,
    ),
    claim("The points make only one pair, so K = {a}–{b}.", |s| {
        pairs_of(s, 1, &lit(s)).is_some()
    }),
    claim("The points make {k:n} pairs, and chance picks K = {a}–{b}.", |s| {
        pairs_of(s, s.number("k") as usize, &lit(s)).is_some()
    }),
    remark("It stands in for the pair of median slope, which would cost more to find."),
    claim("Of the gap and its ends, it first touches {m} (in a tie, the earliest counts).", |s| {
        first_touched(s) == s.at("m")
    }),
    claim("That is an end of the gap, so this round can only prune.", |s| {
        gap_ends(s).contains(&vertex_m(s))
    }),
    claim("No point at all is farther out, so it is a vertex.", |s| {
        farthest_out(s, s.all()).contains(&vertex_m(s)) && hull(s.all()).contains(&vertex_m(s))
    }),
    claim(
        "{b} comes between its partner {partner} and {m}, and is {w:side} {a}→{c}, so it is \
         {verdict:no dent, and stays|a dent}.",
        |s| {
            let (ends, b, partner) = ([s.at("a"), s.at("c")], s.at("b"), s.at("partner"));
            let paired = s.field(&latest(s, "paired")["pairs"]);
            paired.chunks(2).any(|pair| pair.contains(&b) && pair.contains(&partner))
                && [[partner, vertex_m(s)], [vertex_m(s), partner]].contains(&ends)
                && s.at("m") == vertex_m(s)
                && is_between(s, ends[0], b, ends[1])
                && s.is_on_side("b", "w", "a", "c")
                && (s.text("verdict") == "a dent") == (s.turn("a", "c", "b") <= 0)
        },
    ),
    claim(
        "{b} is pruned: it comes between {a} and {c} and is not outside their segment, so it is no \
         vertex.",
        |s| {
            is_between(s, s.at("a"), s.at("b"), s.at("c"))
                && s.turn("a", "c", "b") <= 0
                && !s.is_vertex("b")
        },
    ),
    claim(
        "No other point of this gap remains in the triangle {p}, {m}, {q}, so none is dropped.",
        |s| {
            let is_in_gap = |&r: &Point| side(s.at("p"), s.at("q"), r) > 0;
            let inside = in_play(s).into_iter().filter(is_in_gap).filter(|&r| is_in_triangle(s, r));
            inside.eq([s.at("m")])
        },
    ),
    claim("The triangle {p}, {m}, {q} holds {all:list}, inside it or on its boundary.", |s| {
        s.list("all").into_iter().all(|r| is_in_triangle(s, r))
    }),
    claim("Such a point adds no vertex, and is dropped.", |s| {
        let is_new_vertex = |r: &Point| hull(s.all()).contains(r) && *r != vertex_m(s);
        !s.field(&s.event()["points"]).iter().any(is_new_vertex)
    }),
    claim("{r} is no point or end of this gap, so the line passes over it.", |s| {
        !s.field(&latest(s, "gap")["points"]).contains(&s.at("r"))
            && !gap_ends(s).contains(&s.at("r"))
    }),
    question("The pair {p}–{q} is wholly {way:before|after} M = {m}. What becomes of it?", |s| {
        let [a, b, c] = if s.text("way") == "before" { ["p", "q", "m"] } else { ["m", "p", "q"] };
        is_between(s, s.at(a), s.at(b), s.at(c))
            && s.at("m") == vertex_m(s)
            && prunes(s, (s.turn(a, c, b) <= 0).then_some(b))
    }),
    remark("Of the pair and M, take the point that comes between the other two."),
    remark("It is a dent unless it is outside their segment."),
    claim("Every other vertex is still in play.", |s| {
        hull(s.all()).iter().all(|vertex| in_play(s).contains(vertex))
    }),
    question(
        "A line parallel to K = {a}–{b} slides in from {from:above|below|the left|the right}. Which \
         point or end of this gap does it touch first (in a tie, the first clockwise)?",
        |s| slides_from_outside(s) && first_touched(s) == s.clicked(),
    ),
    claim("{m} is the only candidate in the gap from {p} to {q}, so it is a vertex.", is_alone),
    claim("The candidates are paired.", |s| {
        s.field(&s.event()["pairs"]).iter().all(|point| lit(s).contains(point))
    }),
    claim("The pair {a}–{b} is picked at random, and gives a slope.", |s| {
        pairs_of(s, s.field(&s.event()["pairs"]).len() / 2, &lit(s)).is_some()
    }),
    claim("A line with that slope slides in until it touches {m}.", |s| {
        first_touched(s) == s.at("m")
    }),
    claim(
        "A line with the slope of a random pair, {a}–{b}, slides in until it touches {m}.",
        |s| pair_k(s) == [s.at("a"), s.at("b")] && first_touched(s) == s.at("m"),
    ),
    claim("No point is beyond the line, so {m} is a vertex.", |s| {
        farthest_out(s, s.all()).contains(&s.at("m")) && s.is_vertex("m")
    }),
    claim("It splits the gap in two.", |s| {
        let [p, q] = gap_ends(s);
        is_between(s, p, vertex_m(s), q)
    }),
    claim("So {m} is a vertex.", |s| s.is_vertex("m")),
    claim(
        "In x order, {b} comes between its partner {partner} and the vertex {m}, \
         {how:and is|but is not} outside their segment.",
        |s| {
            s.at("m") == vertex_m(s)
                && side_of_segment(s, s.at("b"), s.at("partner"))
                    .is_some_and(|side| (side > 0) == (s.text("how") == "and is"))
        },
    ),
    claim("So {b} stays a candidate.", |s| s.scene.mark(s.id("b")) == Role::Candidate),
    claim("So {b} cannot be a vertex, and is pruned.", |s| {
        !s.is_vertex("b") && s.scene.mark(s.id("b")) == Role::Discarded
    }),
    claim("The same test of each pair with the vertex {m} prunes {all:list}.", |s| {
        let is_dent = |&b: &Point| {
            s.all().iter().any(|&other| side_of_segment(s, b, other).is_some_and(|side| side <= 0))
        };
        s.at("m") == vertex_m(s)
            && s.length("all") == s.in_stretch("pruned").len()
            && s.list("all").iter().all(is_dent)
    }),
    claim(
        "The new triangle {p}, {m}, {q} contains {all:list}, so {:it is|they are} dropped.",
        |s| {
            let dropped = s.field(&s.event()["points"]);
            lists(s, "all", &dropped) && dropped.into_iter().all(|r| is_in_triangle(s, r))
        },
    ),
];
