//! The questions of both ordered hulls, with their hints and their reasons.

use super::ordered_corners::*;
use super::*;

fn case(it: &Placing) -> usize {
    match () {
        _ if it.r == 1 => 1,
        _ if it.is_past(it.r) => 3,
        _ if !it.is_beside() => 2,
        _ if it.side(it.r - 1) > 0 => 4,
        _ => 5,
    }
}

pub const MOVES: &[Claim] = &[
    question("Is {v} a candidate?", |s| {
        let is_one = (0..4).any(|corner| candidates(s, corner).contains(&s.at("v")));
        is_one == s.chosen().starts_with("Take")
    }),
    remark("A candidate is strictly outside a chord, in a corner of the box."),
    remark(
        "A candidate is strictly left of the arrow, and the polygon's inner angle there is less \
         than a half turn.",
    ),
    question("The next candidate is {v}. Which case is it?", |s| {
        let it = Placing::at(s);
        it.v == s.at("v") && s.chosen().starts_with(&format!("Case {}", case(&it)))
    }),
    claim("In this corner, along means {way:*}.", |s| {
        s.text("way") == ["rightwards", "downwards", "leftwards", "upwards"][progress(s, &[]).0]
    }),
    remark(
        "If V is less far along than the end of H, see which side of the last edge's line it is on.",
    ),
    question("Does {v} join the chain?", |s| {
        let it = Placing::at(s);
        it.v == s.at("v") && it.joins() == s.chosen().starts_with("Put")
    }),
    claim("Find the edge of V's slab, and see whether V is outside it.", |s| {
        let it = Placing::at(s);
        it.joins() == (it.side(it.slab()) > 0)
    }),
    claim(
        "{v} is {not:not |}outside {a}→{b}, the edge of its slab, so it is {not:not |}in the \
         Active-Region.",
        |s| {
            let (it, is) = (Placing::at(s), s.text("not").is_empty());
            [it.v, it.h(it.slab()), it.h(it.slab() + 1)] == ["v", "a", "b"].map(|slot| s.at(slot))
                && [s.turn("a", "b", "v") > 0, it.joins()] == [is; 2]
        },
    ),
    question(
        "Find the {:AR|IAR} wedge of {v}. Which point of H will come just {which:before|after} it?",
        |s| Placing::at(s).neighbour(s.text("which")) == s.clicked(),
    ),
    claim(
        "Go along H from A, and stop at the start of the first edge that V is not right of.",
        |s| {
            let it = Placing::at(s);
            (1..=it.r).find(|&k| it.side(k) >= 0).map(|k| it.h(k)) == Some(it.neighbour("before"))
        },
    ),
    claim(
        "Go along H from V's slab, and stop at the start of the first edge that V is right of.",
        |s| {
            let it = Placing::at(s);
            let first = (it.slab()..=it.r).find(|&k| it.side(k) < 0);
            first.map(|k| it.h(k)) == Some(it.neighbour("after"))
        },
    ),
    claim("{p} is not in H.", |s| !s.panel("Working chain").contains(&s.at("p"))),
    claim("{p} is A, which always comes first.", |s| Placing::at(s).new[0] == s.at("p")),
    claim("So it is not in the {kind:inverse |}wedge of {p}.", |s| wedge(s) != place_of(s, "p")),
    claim("So {p} is on the way from {v} to the next point, and must go.", |s| {
        let (it, k) = (Placing::at(s), place_of(s, "p"));
        is_on_segment(it.v, it.h(k + 1), it.h(k)) && it.hidden().contains(&it.h(k))
    }),
    question("{v} joins the chain. Does its old end, {w}, stay?", |s| {
        Placing::at(s).new.contains(&s.at("w")) == s.chosen().starts_with("Keep")
    }),
    claim("W is needed only if an edge from V to B would leave it out.", |s| {
        let it = Placing::at(s);
        it.new.contains(&it.h(it.r)) == (side(it.v, it.h(it.r + 1), it.h(it.r)) > 0)
    }),
];
