//! The claims of `incremental`.

use super::*;
use crate::geometry::Point;

pub const MAIN_IDEA: &str = "spliced";

pub const GROWTH: &[Growth] = &[Growth::NLogNOnACircle(SIZES)];

pub const CLAIMS: Claims = Claims {
    claims: &[OWN, GUIDED],
    inputs: &["0 0, 2 0, 1 1, 4 0, 3 3, -1 0, 0 0", "1 1, 1 1, 2 2, 1 1, 0 3"],
};

/// The points before the one in slot `p`.
fn before<'a>(s: &'a Statement) -> &'a [Point] {
    &s.all()[..s.id("p").index()]
}

fn up_to<'a>(s: &'a Statement) -> &'a [Point] {
    &s.all()[..=s.id("p").index()]
}

/// The points up to the latest that an event has named.
fn taken<'a>(s: &'a Statement) -> &'a [Point] {
    let events = ["started", "degenerate", "seeded", "taken"].map(|kind| s.so_far(kind)).concat();
    let fields =
        events.iter().flat_map(|e| [&e["p"], &e["ends"][1], &e["triangle"][1], &e["triangle"][2]]);
    &s.all()[..fields.filter_map(|number| number.as_u64()).max().unwrap_or(0) as usize]
}

fn shows_hull_of(points: &[Point], s: &Statement) -> bool {
    let mut ring = s.panel("H");
    ring.dedup();
    is_same_ring(&ring, &hull(points))
}

/// The vertex `steps` after the one in `slot`, on the hull of the points before p.
fn neighbour(slot: &str, steps: isize, s: &Statement) -> Option<Point> {
    let ring = hull(before(s));
    let place = ring.iter().position(|&vertex| vertex == s.at(slot))?;
    Some(ring[(place as isize + steps).rem_euclid(ring.len() as isize) as usize])
}

fn is_edge(s: &Statement) -> bool {
    neighbour("a", 1, s) == Some(s.at("b"))
}

/// Whether p is in the closed angle between the rays from the anchor through `from` and `to`.
fn is_in_angle(from: &str, to: &str, s: &Statement) -> bool {
    let anchor = s.panel("H")[0];
    side(anchor, s.at(from), s.at("p")) >= 0 && side(anchor, s.at(to), s.at("p")) <= 0
}

fn is_the_edge_it_is_called(s: &Statement) -> bool {
    let (anchor, walked) = (s.panel("H")[0], s.panel("Path"));
    match s.text("which") {
        "an edge at the anchor" => [s.at("a"), s.at("b")].contains(&anchor),
        "the edge across its wedge" => is_in_angle("a", "b", s),
        "the next edge" => walked.last() == Some(&s.at("a")),
        _ => walked[0] == s.at("b"),
    }
}

/// The vertices that the newest point has taken off the hull.
fn lost(s: &Statement) -> Vec<Point> {
    let newest = taken(s).len() - 1;
    let mut ring = hull(&s.all()[..newest]);
    ring.retain(|vertex| !hull(taken(s)).contains(vertex));
    ring
}

/// Whether p is in the closed wedge with this number, from 1.
fn is_in_wedge(wedge: usize, s: &Statement) -> bool {
    let (ring, p) = (s.panel("H"), s.at("p"));
    side(ring[0], ring[wedge], p) >= 0 && side(ring[0], ring[wedge + 1], p) <= 0
}

const OWN: &[Claim] = &[
    claim("{p} is the only point.", |s| s.all().len() == 1),
    claim("The points are taken as they come, so {a} and {b} start the hull.", |s| {
        [s.id("a").index(), s.id("b").index()] == [0, 1]
    }),
    claim("With {p} the points still coincide, so {gone} is dropped.", |s| {
        hull(up_to(s)) == [s.at("gone")]
    }),
    claim("With {p} the points are still on one line.", |s| hull(up_to(s)).len() == 2),
    claim("{gone} lies on the segment {a}–{b}, so it is dropped.", |s| {
        is_on_segment(s.at("a"), s.at("b"), s.at("gone"))
    }),
    claim("{a}, {b} and {c} make the first triangle.", |s| {
        s.turn("a", "b", "c") > 0 && hull(&taken(s)[..taken(s).len() - 1]).len() == 2
    }),
    claim(
        "It runs counter-clockwise from its anchor, {a}, so the inside is left of every edge.",
        |s| s.panel("H")[0] == s.at("a") && shows_hull_of(taken(s), s),
    ),
    claim("{p} comes next.", |s| {
        let triangle = (3..).find(|&len| hull(&s.all()[..len]).len() == 3).unwrap();
        triangle + s.so_far("taken").len() == up_to(s).len()
    }),
    remark("It changes the hull only if it sees an edge from outside."),
    claim(
        "{p} is {w:side} the line {a}→{b}, {which:an edge at the anchor|the edge across its \
         wedge|the next edge|the edge before}, so it {verdict:sees|does not see|would extend} \
         that edge.",
        |s| {
            let ends = [s.at("a"), s.at("b"), s.at("p")];
            let holds = match s.text("verdict") {
                "sees" => s.turn("a", "b", "p") < 0,
                "does not see" => s.turn("a", "b", "p") >= 0,
                _ => hull(&ends).len() == 2 && hull(&ends).contains(&s.at("p")),
            };
            holds && s.is_on_side("p", "w", "a", "b") && is_edge(s) && is_the_edge_it_is_called(s)
        },
    ),
    claim(
        "{p} is {w:side} the middle spoke {anchor}→{spoke}, so it is in the angle between the \
         spokes to {from} and {to}.",
        |s| {
            s.is_on_side("p", "w", "anchor", "spoke")
                && s.at("anchor") == s.panel("H")[0]
                && is_in_angle("from", "to", s)
        },
    ),
    claim(
        "The triangle {a}, {b}, {c} is part of the hull and contains {p}, so {p} is dropped.",
        |s| {
            let triangle = [s.at("a"), s.at("b"), s.at("c")];
            place(s.at("p"), &triangle) != Place::Outside
                && triangle.iter().all(|corner| before(s).contains(corner))
        },
    ),
    claim("{p} {how:sees|is in line with} the edge {a}→{b}, so that edge must go.", |s| {
        is_edge(s)
            && s.turn("a", "b", "p") == if s.text("how") == "sees" { -1 } else { 0 }
            && !hull(up_to(s)).repeat(2).windows(2).any(|edge| edge == [s.at("a"), s.at("b")])
    }),
    claim(
        "{p} is left of the edge {which:after|before} {v}, so the walk stops, and {p}–{v} is a \
         tangent.",
        |s| {
            let way = if s.text("which") == "after" { 1 } else { -1 };
            let (p, v, other) = (s.at("p"), s.at("v"), neighbour("v", way, s).unwrap());
            side(v, other, p) == way as i32
                && before(s).iter().all(|&point| side(p, v, point) != -way as i32)
        },
    ),
    claim(
        "{p} joins the hull so far: its tangents to {a} and {b} replace {k:n} {:edge|edges}.",
        |s| {
            let corner = [s.at("a"), s.at("p"), s.at("b")];
            hull(up_to(s)).repeat(2).windows(3).any(|three| three == corner)
                && neighbour("a", s.number("k") as isize, s) == Some(s.at("b"))
        },
    ),
    claim("No vertex is lost.", |s| lost(s).is_empty()),
    claim("{gone:list} {:is no longer a vertex|are no longer vertices}.", |s| {
        let is_lost = |p: &Point| lost(s).contains(p) && !hull(s.all()).contains(p);
        s.length("gone") == lost(s).len() && s.list("gone").iter().all(is_lost)
    }),
    claim("Every point has been taken.", |s| taken(s).len() == s.all().len()),
    claim("H is the hull of the points before {p}.", |s| shows_hull_of(before(s), s)),
    claim("H is the hull of the points taken so far.", |s| shows_hull_of(taken(s), s)),
    question("Which wedge at the anchor {anchor} holds {p}?", |s| {
        let wedge = s.chosen().trim_start_matches("Wedge ").parse().unwrap();
        s.at("anchor") == s.panel("H")[0] && is_in_wedge(wedge, s)
    }),
    claim("Find the two neighbouring spokes that have {p} between them.", |s| {
        (1..s.panel("H").len() - 1).any(|wedge| is_in_wedge(wedge, s))
    }),
    claim("{p} is {w:side} the spoke {anchor}→{spoke}, so it is not in wedge {k:n}.", |s| {
        let wedge = s.number("k") as usize;
        s.is_on_side("p", "w", "anchor", "spoke")
            && s.panel("H")[wedge..=wedge + 1].contains(&s.at("spoke"))
            && !is_in_wedge(wedge, s)
    }),
    question("What becomes of {p}?", |s| {
        s.chosen().starts_with("Add") == (place(s.at("p"), before(s)) == Place::Outside)
    }),
    remark("Go round H counter-clockwise, and look for an edge that has {p} on its right."),
    question("The walk for {p} has reached {v}. Must the edge {a}→{b} go too?", |s| {
        let stays = hull(up_to(s)).repeat(2).windows(2).any(|edge| edge == [s.at("a"), s.at("b")]);
        is_edge(s)
            && s.panel("Path").contains(&s.at("v"))
            && stays == (s.chosen() == format!("Stop at {}", s.text("v")))
    }),
    claim("An edge stays only if {p} is left of it.", |s| {
        let (p, ring) = (s.at("p"), hull(up_to(s)).repeat(2));
        ring.windows(2).all(|edge| edge.contains(&p) || side(edge[0], edge[1], p) > 0)
    }),
];

/// The newest point's two neighbours on the hull: the one before it, and the one after it.
fn touched(s: &Statement) -> [Point; 2] {
    let (laps, p) = (hull(taken(s)).repeat(3), taken(s)[taken(s).len() - 1]);
    laps.windows(3).find(|three| three[1] == p).map(|three| [three[0], three[2]]).unwrap()
}

fn sees_edge(s: &Statement) -> bool {
    is_edge(s) && s.turn("a", "b", "p") < 0
}

const GUIDED: &[Claim] = &[
    claim("The hull so far contains {gone:list}, so {:it is|they are} dropped.", |s| {
        let dropped = Vec::from_iter(s.in_stretch("inside").iter().flat_map(|e| s.field(&e["p"])));
        dropped.starts_with(&s.list("gone"))
            && dropped.len() == s.length("gone")
            && dropped.iter().all(|&p| place(p, &s.panel("H")) != Place::Outside)
    }),
    claim("{p} is right of {a}→{b}, so it sees that edge from outside.", sees_edge),
    claim("A visible edge cannot stay on the hull.", |s| {
        let edge = s.field(&s.event()["edge"]);
        !hull(taken(s)).repeat(2).windows(2).any(|other| other == edge)
    }),
    claim("The edges at the anchor are tested first, and {p} sees {a}→{b}.", |s| {
        sees_edge(s) && [s.at("a"), s.at("b")].contains(&s.panel("H")[0])
    }),
    remark("Spokes from the anchor cut the hull into wedges."),
    claim(
        "{p} is {w:side} the middle spoke, {anchor}→{spoke}, so the wedges on the {gone:left|right} \
         are ruled out.",
        |s| {
            let ring = s.panel("H");
            let middle = ring.len() / 2;
            let mut kept =
                if s.text("gone") == "left" { 1..middle } else { middle..ring.len() - 1 };
            s.is_on_side("p", "w", "anchor", "spoke")
                && [ring[0], ring[middle]] == [s.at("anchor"), s.at("spoke")]
                && kept.any(|wedge| is_in_wedge(wedge, s))
        },
    ),
    claim("A binary search finds the wedge of {p}.", |s| {
        s.so_far("wedge-test").last().is_some_and(|test| s.field(&test["p"]) == [s.at("p")])
    }),
    claim("The edge across it, {a}→{b}, is visible from {p}.", |s| {
        sees_edge(s) && is_in_angle("a", "b", s)
    }),
    claim("The edge across it, {a}→{b}, is not visible, so {p} is dropped.", |s| {
        is_edge(s) && is_in_angle("a", "b", s) && place(s.at("p"), before(s)) != Place::Outside
    }),
    claim(
        "{p} {how:sees|is in line with} the neighbouring edge {a}→{b}, so the tangent walks on to {v}.",
        |s| {
            let walked = s.panel("Path");
            is_edge(s)
                && s.turn("a", "b", "p") == if s.text("how") == "sees" { -1 } else { 0 }
                && [s.at("a"), s.at("b")].contains(&s.at("v"))
                && [walked[0], walked[walked.len() - 1]].contains(&s.at("v"))
        },
    ),
    remark("A walk goes forwards along the visible edges."),
    remark("A second walk goes backwards."),
    claim("{p} cannot see the edge after {v}, so a tangent from {p} touches {v}.", |s| {
        side(s.at("v"), neighbour("v", 1, s).unwrap(), s.at("p")) > 0 && touched(s)[1] == s.at("v")
    }),
    claim("{p} cannot see the edge before {v}, so the other tangent touches {v}.", |s| {
        side(neighbour("v", -1, s).unwrap(), s.at("v"), s.at("p")) > 0 && touched(s)[0] == s.at("v")
    }),
    claim("Each walk stops at an edge that {p} cannot see.", |s| {
        let ([back, front], laps) = (touched(s), hull(before(s)).repeat(2));
        let mut beyond = laps.windows(2).filter(|edge| edge[0] == front || edge[1] == back);
        beyond.all(|edge| side(edge[0], edge[1], s.at("p")) > 0)
    }),
    claim("The tangents touch {front} and {back}.", |s| {
        touched(s) == [s.at("back"), s.at("front")]
    }),
];
