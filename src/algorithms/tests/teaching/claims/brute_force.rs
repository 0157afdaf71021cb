//! The claims of `brute-force`.

use super::*;
use crate::geometry::Point;
use crate::scene::Body;
use std::collections::BTreeSet;

pub const MAIN_IDEA: &str = "rejected";

pub const GROWTH: &[Growth] = &[Growth::CubicOnACircle];

pub const CLAIMS: Claims = Claims { claims: &[OWN], inputs: &[] };

fn distinct(s: &Statement) -> usize {
    BTreeSet::from_iter(s.all()).len()
}

fn pairs(s: &Statement) -> usize {
    distinct(s) * distinct(s).saturating_sub(1)
}

fn true_edges(s: &Statement) -> Vec<[Point; 2]> {
    let ring = hull(s.all());
    let edges = (0..ring.len()).map(|k| [ring[k], ring[(k + 1) % ring.len()]]);
    edges.filter(|[from, to]| from != to).collect()
}

fn is_edge(s: &Statement) -> bool {
    true_edges(s).contains(&[s.at("p"), s.at("q")])
}

fn is_beyond(s: &Statement) -> bool {
    s.turn("p", "q", "r") == 0 && !is_on_segment(s.at("p"), s.at("q"), s.at("r"))
}

fn tried(s: &Statement) -> BTreeSet<[Point; 2]> {
    let events = [s.so_far("rejected"), s.so_far("edge")].concat();
    events.iter().map(|event| ["p", "q"].map(|end| s.field(&event[end])[0])).collect()
}

/// The true edges up to the latest pair that was decided, since pairs are tried in order.
fn edges_tried(s: &Statement) -> BTreeSet<[Point; 2]> {
    let is_decision = |&step: &usize| matches!(s.trace.kind(step), Some("rejected" | "edge"));
    let latest = (1..=s.step).rfind(is_decision).map(|step| s.trace.fields(step));
    let places = |pair: [Point; 2]| pair.map(|end| s.all().iter().position(|&p| p == end));
    let latest = latest.map(|event| places(["p", "q"].map(|end| s.field(&event[end])[0])));
    true_edges(s).into_iter().filter(|&edge| Some(places(edge)) <= latest).collect()
}

fn table(s: &Statement) -> BTreeSet<[Point; 2]> {
    let Body::Rows { len, row, .. } = &s.scene.panels[0].body else { panic!("no table") };
    let edge = |k| s.points_of(names_in(&row(k).line())).try_into().unwrap();
    (0..*len).map(edge).collect()
}

const OWN: &[Claim] = &[
    claim("{copy} coincides with {p}, so it is dropped.", |s| {
        s.at("copy") == s.at("p") && s.id("p") < s.id("copy")
    }),
    claim("With fewer than two distinct points, there is no pair to try.", |s| distinct(s) < 2),
    claim("With {k:n} distinct points there are {pairs:n} ordered pairs to try.", |s| {
        [s.number("k"), s.number("pairs")] == [distinct(s) as i64, pairs(s) as i64]
    }),
    claim("Going counter-clockwise, an edge of the hull has no point on its right.", |s| {
        true_edges(s).iter().all(|&[p, q]| s.all().iter().all(|&r| side(p, q, r) >= 0))
    }),
    claim(
        "Brute force tries all {pairs:n} ordered pairs of the {k:n} distinct points as an edge.",
        |s| [s.number("k"), s.number("pairs")] == [distinct(s) as i64, pairs(s) as i64],
    ),
    claim("{k:n} more repeated {:point is|points are} dropped.", |s| {
        s.number("k") as usize + 1 == s.all().len() - distinct(s)
    }),
    claim("{k:n} more pairs are rejected.", |s| {
        let rejected = s.in_stretch("rejected");
        let pairs = rejected.iter().map(|event| ["p", "q"].map(|end| s.field(&event[end])[0]));
        pairs.filter(|pair| !true_edges(s).contains(pair)).count() as i64 == s.number("k")
    }),
    claim("For the last, {r} is right of {p}→{q}.", |s| s.turn("p", "q", "r") < 0),
    claim("For the last, {r} is on the line {p}→{q} but beyond the segment.", is_beyond),
    claim(
        "{r} is {how:right of|on the line} {p}→{q}{: but beyond the segment|}, so that pair is \
         rejected too.",
        |s| if s.text("how") == "right of" { s.turn("p", "q", "r") < 0 } else { is_beyond(s) },
    ),
    claim("{k:n} more {:edge leads|edges lead} back to {p}, and the hull is closed.", |s| {
        s.number("k") as usize + 1 == true_edges(s).len()
            && s.panel("H")[0] == s.at("p")
            && is_same_ring(&s.panel("H"), &hull(s.all()))
    }),
    remark("A pair is a hull edge if no point is outside it."),
    claim("{r} is right of {p}→{q}, so it is outside.", |s| s.turn("p", "q", "r") < 0),
    claim("{r} is on the line {p}→{q} but beyond the segment, so it is outside.", is_beyond),
    claim("{r} is left of {p}→{q}, so the pair may still be an edge.", |s| {
        s.turn("p", "q", "r") > 0
    }),
    claim("{r} is between {p} and {q}, so the pair may still be an edge.", |s| {
        is_on_segment(s.at("p"), s.at("q"), s.at("r"))
    }),
    claim("One point outside is enough to reject {p}→{q}.", |s| !is_edge(s)),
    claim("No point is outside {p}→{q}, so it is an edge of the hull.", is_edge),
    claim("Every pair that starts at {p} was rejected, so it is no vertex.", |s| {
        tried(s).iter().filter(|pair| pair[0] == s.at("p")).count() == distinct(s) - 1
            && !s.is_vertex("p")
    }),
    claim("Of the {pairs:n} pairs, {k:n} are edges.", |s| {
        [s.number("pairs"), s.number("k")] == [pairs(s) as i64, true_edges(s).len() as i64]
    }),
    remark("They are now linked end to end."),
    claim(
        "The one edge that starts at {p} ends at {q}, which {end:closes the hull|comes next}.",
        |s| is_edge(s) && (s.text("end") == "comes next") != s.panel("H").contains(&s.at("q")),
    ),
    claim("No pair is left to try.", |s| tried(s).len() == pairs(s)),
    claim("No pair tried so far is an edge, so none has been kept.", |s| edges_tried(s).is_empty()),
    claim("Of the pairs tried so far, just those in the table are edges.", |s| {
        table(s) == edges_tried(s)
    }),
    claim("No point is right of one of them.", |s| {
        table(s).iter().all(|&[p, q]| s.all().iter().all(|&r| side(p, q, r) >= 0))
    }),
    question(
        "Is a point outside {p}→{q}: right of it, or on its line but beyond an end? Pick any that \
         is, or {q} if there is none.",
        |s| {
            let (p, q, r) = (s.at("p"), s.at("q"), s.clicked());
            if is_edge(s) { r == q } else { side(p, q, r) <= 0 && !is_on_segment(p, q, r) }
        },
    ),
    claim("Stand at {p} and face {q}.", |s| {
        ["p", "q"].iter().all(|end| s.field(&s.event()[end]) == [s.at(end)])
    }),
    remark("Any point on your right is outside, and so is one on the line but beyond the segment."),
    claim("{r} is left of {p}→{q}, so it is not outside.", |s| s.turn("p", "q", "r") > 0),
    claim("{r} is on the segment {p}–{q}, so it is not outside.", |s| {
        is_on_segment(s.at("p"), s.at("q"), s.at("r"))
    }),
];
