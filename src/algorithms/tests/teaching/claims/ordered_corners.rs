//! The ordered hull's corners and chains, worked out from the coordinates.

use super::clockwise::{clockwise_hull, is_cross_product};
use super::*;
use crate::geometry::Point;
use serde_json::Value;

/// M1 … M8, by their definitions.
pub fn extremes(s: &Statement) -> [Point; 8] {
    let most = |key: fn(&Point) -> [f64; 2]| {
        *s.all().iter().max_by(|p, q| key(p).partial_cmp(&key(q)).unwrap()).unwrap()
    };
    [
        most(|p| [-p.x, p.y]),
        most(|p| [p.y, -p.x]),
        most(|p| [p.y, p.x]),
        most(|p| [p.x, p.y]),
        most(|p| [p.x, -p.y]),
        most(|p| [-p.y, p.x]),
        most(|p| [-p.y, -p.x]),
        most(|p| [-p.x, -p.y]),
    ]
}

pub fn chords(s: &Statement) -> Vec<[Point; 2]> {
    extremes(s).chunks(2).map(|ends| [ends[0], ends[1]]).collect()
}

pub fn is_outside_a_chord(s: &Statement, p: Point) -> bool {
    chords(s).iter().any(|&[a, b]| side(a, b, p) > 0)
}

/// The number of the corner in slot `corner`.
pub fn named_corner(s: &Statement) -> usize {
    ["IV", "III", "II", "I"].iter().position(|&name| name == s.text("corner")).unwrap()
}

/// Whether slots `a` and `b` are the chord of the corner in slot `corner`.
pub fn names_its_chord(s: &Statement) -> bool {
    chords(s)[named_corner(s)] == [s.at("a"), s.at("b")]
}

pub fn is_where_it_is_said_to_be(s: &Statement) -> bool {
    s.text("place") == ["top left", "top right", "bottom right", "bottom left"][named_corner(s)]
}

/// The points outside a corner's chord. Of a polygon, the convex vertices in its own stretch.
pub fn candidates(s: &Statement, corner: usize) -> Vec<Point> {
    let [a, b] = chords(s)[corner];
    let is_outside = |&p: &Point| side(a, b, p) > 0;
    if !s.trace.is_ring {
        return s.all().iter().copied().filter(is_outside).collect();
    }
    let laps = clockwise::polygon(s).repeat(3);
    let after_a = laps.windows(3).skip_while(|three| three[1] != a).take_while(|t| t[1] != b);
    let convex = after_a.filter(|three| side(three[0], three[1], three[2]) < 0);
    convex.map(|three| three[1]).filter(is_outside).collect()
}

/// The hull, from A to B, of a corner's chord and its first `count` candidates. As published,
/// those that have been rejected untested are left out.
pub fn polyline(s: &Statement, corner: usize, count: usize) -> Vec<Point> {
    let untested = subjects(s, &s.so_far("published-reject"));
    let placed = candidates(s, corner).into_iter().take(count).filter(|p| !untested.contains(p));
    let [a, b] = chords(s)[corner];
    clockwise_hull(a, &Vec::from_iter(placed.chain([a, b])))
}

pub fn subjects(s: &Statement, events: &[Value]) -> Vec<Point> {
    events.iter().flat_map(|event| s.field(&event["v"])).collect()
}

/// The latest corner, and how many events of `kinds` it has had.
pub fn progress(s: &Statement, kinds: &[&str]) -> (usize, usize) {
    let so_far = Vec::from_iter((1..=s.step).filter_map(|step| s.trace.kind(step)));
    let mut corners = so_far.rsplit(|&kind| kind == "corner");
    let count = corners.next().unwrap().iter().filter(|kind| kinds.contains(kind)).count();
    (corners.count() - 1, count)
}

/// The placing of a candidate V, worked out from the coordinates.
pub struct Placing {
    pub corner: usize,
    pub v: Point,
    /// H1 … Hr and B, as they are before V is placed.
    pub old: Vec<Point>,
    /// The hull of those and V.
    pub new: Vec<Point>,
    pub r: usize,
}

impl Placing {
    pub fn at(s: &Statement) -> Self {
        let (corner, taken) = progress(s, &["taken"]);
        let (v, old) = (candidates(s, corner)[taken - 1], polyline(s, corner, taken - 1));
        let new = clockwise_hull(old[0], &[&old[..], &[v]].concat());
        Self { corner, v, r: old.len() - 1, old, new }
    }

    pub fn h(&self, k: usize) -> Point {
        self.old[k - 1]
    }

    /// The side of edge `k` that V is on.
    pub fn side(&self, k: usize) -> i32 {
        side(self.h(k), self.h(k + 1), self.v)
    }

    pub fn along(&self, p: Point) -> f64 {
        [p.x, -p.y, -p.x, p.y][self.corner]
    }

    pub fn is_past(&self, k: usize) -> bool {
        self.along(self.v) > self.along(self.h(k))
    }

    pub fn is_beside(&self) -> bool {
        self.along(self.v) < self.along(self.h(self.r))
    }

    pub fn slab(&self) -> usize {
        (1..=self.r).find(|&j| self.is_past(j) && !self.is_past(j + 1)).unwrap()
    }

    pub fn joins(&self) -> bool {
        self.new != self.old
    }

    pub fn hidden(&self) -> Vec<Point> {
        self.old.iter().copied().filter(|p| !self.new.contains(p)).collect()
    }

    /// The point that comes just "before" or just "after" V.
    pub fn neighbour(&self, which: &str) -> Point {
        let place = self.new.iter().position(|&p| p == self.v).unwrap();
        self.new[if which == "before" { place - 1 } else { place + 1 }]
    }

    /// The place whose "AR" or "IAR" holds V.
    pub fn wedge(&self, kind: &str) -> usize {
        let holds = |&k: &usize| match kind {
            "AR" => (k == 1 || self.side(k - 1) < 0) && self.side(k) >= 0,
            _ => k > 1 && self.side(k - 1) > 0 && self.side(k) <= 0,
        };
        (1..=self.r).find(holds).unwrap()
    }
}

pub fn index(s: &Statement, slot: &str) -> usize {
    s.number(slot) as usize
}

/// The place on the Active-Polyline of the point in a slot, before V is placed.
pub fn place_of(s: &Statement, slot: &str) -> usize {
    1 + Placing::at(s).old.iter().position(|&p| p == s.at(slot)).unwrap()
}

/// The place whose wedge holds V. Slot `kind` says whether it is an inverse wedge.
pub fn wedge(s: &Statement) -> usize {
    Placing::at(s).wedge(if s.text("kind").is_empty() { "AR" } else { "IAR" })
}

/// Whether slots `v`, `a` and `b` are V and edge `k`.
pub fn names_edge(s: &Statement, k: usize) -> bool {
    let it = Placing::at(s);
    [it.v, it.h(k), it.h(k + 1)] == ["v", "a", "b"].map(|slot| s.at(slot))
}

/// The edge that this step has tested V against.
pub fn tested_edge(s: &Statement, placing: &Placing) -> usize {
    let from = s.point(s.scene.test.unwrap()[0]);
    1 + placing.old.iter().position(|&p| p == from).unwrap()
}

/// Whether V lies to Hk as the words in slot `lies` say.
pub fn lies(s: &Statement, k: usize) -> bool {
    let (v, p) = (s.at("v"), Placing::at(s).h(k));
    match s.text("lies") {
        "farther right than" => v.x > p.x,
        "farther left than" => v.x < p.x,
        "higher than" => v.y > p.y,
        "lower than" => v.y < p.y,
        "straight above" => v.x == p.x && v.y > p.y,
        "straight below" => v.x == p.x && v.y < p.y,
        "straight to the right of" => v.y == p.y && v.x > p.x,
        "straight to the left of" => v.y == p.y && v.x < p.x,
        "equal to" => v == p,
        words => panic!("{words} is no direction"),
    }
}

pub fn is_edge_test(s: &Statement) -> bool {
    names_edge(s, place_of(s, "a"))
        && s.is_on_side("v", "w", "a", "b")
        && is_cross_product(s, "x", ["a", "b", "v"])
}

pub fn is_excepted_rightly(s: &Statement) -> bool {
    s.text("but").is_empty() == s.so_far("published-reject").is_empty()
}

/// Whether V is the point in slot `v`, and falls under case 5.
pub fn is_in_case_5(s: &Statement) -> bool {
    let it = Placing::at(s);
    it.v == s.at("v") && it.is_beside() && it.side(it.r - 1) <= 0
}
