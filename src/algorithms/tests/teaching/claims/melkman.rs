//! The claims of `melkman`.

use super::*;
use crate::geometry::Point;

pub const MAIN_IDEA: &str = "popped";

pub const GROWTH: &[Growth] = &[Growth::LinearOnPolygons];

pub const CLAIMS: Claims = Claims {
    claims: &[OWN],
    inputs: &["3 1, 5 1, 0 3, 0 1", "0 0, 1 0, 0 0, 2 0", "0 0, 1 0, 1 0, 2 0, 2 2, 1 1, 0 0"],
};

/// The input, up to and including the vertex in a slot.
fn path_to<'a>(s: &'a Statement, slot: &str) -> &'a [Point] {
    &s.all()[..=s.id(slot).index()]
}

/// The edge of the deque on the screen at its "top" or its "bottom".
fn edge(s: &Statement, end: &str) -> [Point; 2] {
    let deque = s.panel("D");
    let from = if end == "top" { deque.len() - 2 } else { 0 };
    [deque[from], deque[from + 1]]
}

fn side_of_edge(s: &Statement, end: &str) -> i32 {
    let [from, to] = edge(s, end);
    side(from, to, s.at("q"))
}

/// Whether q is on the side `w` of the edge at `end`, which is u→v.
fn is_told_rightly(s: &Statement) -> bool {
    edge(s, s.text("end")) == [s.at("u"), s.at("v")] && s.is_on_side("q", "w", "u", "v")
}

fn is_at_end(s: &Statement, slot: &str) -> bool {
    edge(s, s.text("end"))[usize::from(s.text("end") == "top")] == s.at(slot)
}

/// Whether the deque is the hull of `points`, with the point in a slot at both ends.
fn is_closed_hull(s: &Statement, slot: &str, points: &[Point]) -> bool {
    let deque = s.panel("D");
    [deque[0], deque[deque.len() - 1]] == [s.at(slot); 2]
        && is_same_ring(&deque[1..], &hull(points))
}

/// The edge at one end as it was before this step's move, when the question was put.
fn edge_before(s: &Statement, end: &str) -> [Point; 2] {
    let (mut deque, event) = (s.panel("D"), s.event());
    match (s.trace.kind(s.step), event["end"].as_str()) {
        (Some("pushed"), _) => deque = deque[1..deque.len() - 1].to_vec(),
        (_, Some("top")) => deque.extend(s.field(&event["gone"])),
        (_, Some(_)) => deque.insert(0, s.field(&event["gone"])[0]),
        _ => {}
    }
    let from = if end == "top" { deque.len() - 2 } else { 0 };
    [deque[from], deque[from + 1]]
}

/// Whether u→v was the edge at `end` until this pop, and q is on its side `w`.
fn is_popped_edge(s: &Statement) -> bool {
    edge_before(s, s.text("end")) == [s.at("u"), s.at("v")] && s.is_on_side("q", "w", "u", "v")
}

fn is_hull_edge(s: &Statement) -> bool {
    let ring = hull(s.all());
    (0..ring.len()).any(|k| [ring[k], ring[(k + 1) % ring.len()]] == [s.at("u"), s.at("v")])
}

/// Whether p has just left the deque's `end`.
fn is_popped(s: &Statement) -> bool {
    let end = s.text("end");
    s.event()["end"] == end && edge_before(s, end)[usize::from(end == "top")] == s.at("p")
}

/// The sides of the top edge and of the bottom edge that q was on.
fn sides_before(s: &Statement) -> [i32; 2] {
    ["top", "bottom"].map(|end| edge_before(s, end)).map(|[from, to]| side(from, to, s.at("q")))
}

/// Whether q is outside the hull of the path before it.
fn extends_the_hull(s: &Statement) -> bool {
    place(s.at("q"), &s.all()[..s.id("q").index()]) == Place::Outside
}

fn has_popped(s: &Statement) -> bool {
    let pops = s.so_far("popped").into_iter().filter(|pop| pop["q"] == s.event()["q"]);
    pops.count() > usize::from(s.trace.kind(s.step) == Some("popped"))
}

fn is_next_move(s: &Statement) -> bool {
    let right = match sides_before(s) {
        _ if !extends_the_hull(s) => "Skip",
        [..=0, _] => "Pop the top",
        [_, ..=0] => "Pop the bottom",
        _ => "Add",
    };
    s.chosen().starts_with(right)
}

/// The first vertex, the last before the path bends, and the first after.
fn first_triangle(s: &Statement) -> [Point; 3] {
    let bend = (2..s.all().len()).find(|&k| hull(&s.all()[..=k]).len() > 2).unwrap();
    [s.all()[0], s.all()[bend - 1], s.all()[bend]]
}

const OWN: &[Claim] = &[
    claim("There is no boundary to walk.", |s| hull(s.all()).len() < 2),
    claim(
        "Melkman's algorithm walks the polygon once, from {p}, keeping the hull of the path so far.",
        |s| s.id("p").index() == 0,
    ),
    claim("{b} coincides with {a}, so they make no triangle with {c}.", |s| {
        s.at("a") == s.at("b") && s.id("a") < s.id("b")
    }),
    claim("{c} is on {a}→{b}, so there is no triangle yet.", |s| {
        s.turn("a", "b", "c") == 0 && hull(path_to(s, "c")).len() < 3
    }),
    claim("{c} is {w:side} {a}→{b}, so the three make a first triangle.", |s| {
        s.is_on_side("c", "w", "a", "b")
            && s.turn("a", "b", "c") != 0
            && hull(path_to(s, "b")).len() < 3
    }),
    claim("All the vertices coincide with {p}.", |s| hull(s.all()) == [s.at("p")]),
    claim("The polygon lies on one line, so only its ends {a} and {b} count.", |s| {
        hull(s.all()) == [s.at("a"), s.at("b")]
    }),
    claim(
        "The deque starts as {c}, {a}, {b}, {c}: counter-clockwise, with the newest vertex at both ends.",
        |s| {
            s.panel("D") == ["c", "a", "b", "c"].map(|slot| s.at(slot))
                && s.turn("a", "b", "c") > 0
                && s.id("c") > s.id("a").max(s.id("b"))
        },
    ),
    claim(
        "{q} is {w:side} {u}→{v}, the line of the {end:top|bottom} edge, so it is outside the hull so far.",
        |s| is_told_rightly(s) && place(s.at("q"), &s.panel("D")) == Place::Outside,
    ),
    claim(
        "{q} is {w:left of|on} {u}→{v}, the line of the {end:top|bottom} edge, so it is not \
         outside that edge.",
        is_told_rightly,
    ),
    claim(
        "{q} is {w:left of} {u}→{v}, the line of the {end:top|bottom} edge, so the turn at {p} is \
         convex, and it stays.",
        |s| is_told_rightly(s) && is_at_end(s, "p") && hull(path_to(s, "q")).contains(&s.at("p")),
    ),
    claim(
        "{q} is {w:right of|on} {u}→{v}, the line of the {end:top|bottom} edge, so {p} must be \
         popped.",
        |s| is_told_rightly(s) && is_at_end(s, "p") && s.trace.kind(s.step + 1) == Some("popped"),
    ),
    claim("{q} is right of neither end edge.", |s| {
        side_of_edge(s, "top") >= 0 && side_of_edge(s, "bottom") >= 0
    }),
    claim(
        "A path that does not cross itself can leave the hull so far only across an end edge, so \
         {q} is skipped.",
        |s| place(s.at("q"), &s.panel("D")) != Place::Outside && !s.is_vertex("q"),
    ),
    claim(
        "{q} is {w:right of|on} {u}→{v}, so {p} is popped from the {end:top|bottom} of the deque.",
        |s| is_popped_edge(s) && is_popped(s),
    ),
    claim("{p} is popped from the {end:top|bottom} of the deque.", is_popped),
    claim("The first triangle is kept in a deque, a list that changes at both ends.", |s| {
        is_same_ring(&s.panel("D")[1..], &hull(&first_triangle(s)))
    }),
    claim("The newest vertex, {c}, is both its bottom and its top.", |s| {
        is_closed_hull(s, "c", path_to(s, "c"))
    }),
    claim("The two edges at {c} are the end edges.", |s| {
        [edge(s, "bottom")[0], edge(s, "top")[1]] == [s.at("c"); 2]
    }),
    claim("{all:list} {:is|are} right of neither end edge, so {:it is|they are} skipped.", |s| {
        let skipped =
            Vec::from_iter(s.in_stretch("skipped").iter().flat_map(|each| s.field(&each["q"])));
        let is_within = |&q: &Point| {
            ["top", "bottom"].map(|end| edge(s, end)).iter().all(|&[u, v]| side(u, v, q) >= 0)
        };
        s.length("all") == skipped.len()
            && skipped.starts_with(&s.list("all"))
            && skipped.iter().all(is_within)
    }),
    claim("Now {q} is left of both end edges, so the popping stops.", |s| {
        sides_before(s) == [1, 1]
    }),
    claim("It is still at the other end.", |s| {
        let other =
            if s.event()["end"] == "top" { edge(s, "bottom")[0] } else { edge(s, "top")[1] };
        s.field(&s.event()["gone"]) == [other]
    }),
    claim("{q} is added at both ends of the deque, which is a convex polygon again.", |s| {
        is_closed_hull(s, "q", &s.panel("D"))
    }),
    remark("The walk is over."),
    claim("The path so far is just {p}, which is its own hull.", |s| s.id("p").index() == 0),
    claim("The path as far as {p} lies on one line.", |s| hull(path_to(s, "p")).len() < 3),
    claim(
        "The deque is the hull of the path as far as {p}, with its newest vertex, {v}, at both ends.",
        |s| {
            let (path, ring) = (path_to(s, "p"), hull(path_to(s, "p")));
            let first_met = |vertex: &&Point| path.iter().position(|point| point == *vertex);
            is_closed_hull(s, "v", path) && ring.iter().max_by_key(first_met) == Some(&s.at("v"))
        },
    ),
    claim("The deque and {q} together have the hull of the path as far as {q}.", |s| {
        hull(&[s.panel("D"), vec![s.at("q")]].concat()) == hull(path_to(s, "q"))
    }),
    question(
        "D starts at {c}, and goes once round the first triangle. Which corner is its second entry?",
        |s| {
            let [a, b, c] = first_triangle(s);
            c == s.at("c") && s.clicked() == if side(a, b, c) > 0 { a } else { b }
        },
    ),
    claim("D runs counter-clockwise, whichever way the polygon does.", |s| {
        is_same_ring(&s.panel("D")[1..], &hull(&first_triangle(s)))
    }),
    claim("{c}→{b}→{a} turns right, and D must turn left.", |s| s.turn("c", "b", "a") < 0),
    claim("The other two corners of the first triangle are {a} and {b}.", |s| {
        is_same_ring(&first_triangle(s)[..2], &[s.at("a"), s.at("b")])
    }),
    question("The walk reaches {q}. What is the next move? The top goes before the bottom.", |s| {
        !has_popped(s) && is_next_move(s)
    }),
    question("{q} is being added. What is the next move? The top goes before the bottom.", |s| {
        has_popped(s) && is_next_move(s)
    }),
    remark("Look along each arrow."),
    remark("A vertex that is right of neither cannot be outside D."),
    remark("An end stays only if q is strictly left of its edge."),
    claim("{q} is {w:side} the {end:top|bottom} edge, {u}→{v}, so {verdict:*}.", |s| {
        let (is_left, is_outside) = (s.text("w") == "left of", extends_the_hull(s));
        let follows = match s.text("verdict") {
            "that end stays" => is_left,
            "it is not outside D, and pops nothing" => !is_outside,
            "that end is popped first" | "that end must be popped too" => is_outside && !is_left,
            "it is outside D, and must be added" => is_outside && s.text("w") == "right of",
            "that edge is not on the hull" => is_popped_edge(s) && !is_hull_edge(s),
            _ => false,
        };
        edge_before(s, s.text("end")) == [s.at("u"), s.at("v")]
            && s.is_on_side("q", "w", "u", "v")
            && follows
    }),
];
