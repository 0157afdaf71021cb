//! The claims of `kirkpatrick-seidel`.

use super::halves::*;
use super::polygon_so_far::*;
use super::*;
use crate::algorithms::testing::cross;
use crate::geometry::Point;
use crate::scene::Shape;

pub const MAIN_IDEA: &str = "paired";

/// A median of medians costs far less for each item of a short list than of a long one, so small
/// inputs would understate the constant.
pub const GROWTH: &[Growth] = &[
    Growth::NLogNOnACircle([1000, 8000]),
    Growth::LinearForASmallHull(800),
    Growth::LogarithmicInH,
];

pub const CLAIMS: Claims = Claims {
    claims: &[OWN, HALVES, POLYGON_SO_FAR],
    inputs: &[
        "1 7, 12 9, 0 11, 8 9, 7 12, 0 0, 5 6",
        "3 2, 4 7, 3 1, 2 7",
        "0 1, 4 1, 1 1, 4 2",
        "0 0, 9 0, 1 5, 2 7, 3 8, 4 9, 5 9, 6 8, 7 7, 8 5, 4 2, 4 2, 4 2, 4 2",
    ],
};

/// The candidates, as the picture shows them.
fn candidates(s: &Statement) -> Vec<Point> {
    let is_pruned = |end: Point| {
        s.scene.shapes().any(
            |shape| matches!(shape, Shape::Tag { id, text, .. } if *text == "pruned" && s.point(*id) == end),
        )
    };
    lit(s).into_iter().chain(gap_ends(s).into_iter().filter(|&end| !is_pruned(end))).collect()
}

fn is_after_wall(s: &Statement, p: Point) -> bool {
    is_before(s, s.field(&latest(s, "wall")["median"])[0], p)
}

/// The edge of the true hull that crosses the wall.
fn bridge(s: &Statement) -> [Point; 2] {
    let ring = hull(s.all());
    let edges = (0..ring.len()).map(|k| [ring[(k + 1) % ring.len()], ring[k]]);
    let across: Vec<_> =
        edges.filter(|&[l, r]| !is_after_wall(s, l) && is_after_wall(s, r)).collect();
    assert_eq!(across.len(), 1);
    across[0]
}

/// How the slope of a pair compares with K's.
fn relation(s: &Statement, [p, q]: [Point; 2]) -> &'static str {
    let [a, b] = pair_k(s);
    ["less than", "equal to", "greater than"][(cross(a, b, p, q) + 1) as usize]
}

fn pairs(s: &Statement) -> Vec<[Point; 2]> {
    s.field(&latest(s, "paired")["pairs"]).as_chunks().0.to_vec()
}

/// How many pairs have a slope that is less than this one's (−1), equal (0) or greater (1).
fn slopes_beside(s: &Statement, [a, b]: [Point; 2], sign: i32) -> usize {
    pairs(s).into_iter().filter(|&[p, q]| cross(a, b, p, q) == sign).count()
}

fn covered(s: &Statement) -> Vec<Point> {
    let [l, r] = ["l", "r"].map(|end| s.id(end).index() as u64 + 1);
    let gap = latest(s, "gap");
    let others = gap["points"].as_array().unwrap().iter().filter(|&id| *id != l && *id != r);
    let is_covered = |&p: &Point| !is_before(s, p, s.at("l")) && !is_before(s, s.at("r"), p);
    others.flat_map(|id| s.field(id)).filter(is_covered).collect()
}

fn is_median(s: &Statement) -> bool {
    let (points, m) = (lit(s), s.at("m"));
    let before = points.iter().filter(|&&p| is_before(s, p, m)).count();
    let at = points.iter().filter(|&&p| p == m).count();
    (before..before + at).contains(&((points.len() - 1) / 2))
}

/// Whether the candidates make so many `pairs`, of which `a`–`b` has the median slope.
fn has_median_slope(s: &Statement, pairs: usize) -> bool {
    pairs_of(s, pairs, &candidates(s)).is_some_and(|pairs| {
        let count = |how| pairs.iter().filter(|&&pair| relation(s, pair) == how).count();
        let (less, equal) = (count("less than"), count("equal to"));
        (less..less + equal).contains(&((pairs.len() - 1) / 2))
    })
}

fn are_candidates_paired(s: &Statement) -> bool {
    pairs(s).concat().iter().all(|point| candidates(s).contains(point))
}

/// The sign that "greater" or "smaller" in the slot `how` stands for.
fn how(s: &Statement) -> i32 {
    if s.text("how") == "greater" { 1 } else { -1 }
}

fn is_bridge(s: &Statement) -> bool {
    bridge(s) == [s.at("l"), s.at("r")]
}

fn slopes_fall(s: &Statement) -> bool {
    let mut ring = hull(s.all());
    ring.reverse();
    ring.windows(3).all(|three| cross(three[0], three[1], three[1], three[2]) < 0)
}

const OWN: &[Claim] = &[
    claim("{m} is the median of S, and the wall stands just after it.", is_median),
    claim(
        "One edge of this half, the bridge, crosses the wall, and its ends are in the gap.",
        |s| bridge(s).iter().all(|end| candidates(s).contains(end)),
    ),
    claim("The candidates make only one pair, so K = {a}–{b}.", |s| {
        pairs_of(s, 1, &candidates(s)).is_some()
    }),
    claim("The candidates make {k:n} pairs, and K = {a}–{b} has the median slope.", |s| {
        has_median_slope(s, s.number("k") as usize)
    }),
    claim(
        "Of the candidates, it first touches {ends:list}, {side:before|after} the wall, so the \
         bridge's slope is {how:less than|greater than} K's.",
        |s| {
            let touched = farthest_out(s, &candidates(s));
            let mut ends = vec![touched[0], touched[touched.len() - 1]];
            ends.dedup();
            s.list("ends") == ends
                && touched.iter().all(|&p| is_after_wall(s, p) == (s.text("side") == "after"))
                && relation(s, bridge(s)) == s.text("how")
        },
    ),
    claim(
        "Of the candidates, it first touches {l} and {r}, on both sides of the wall, so it is the \
         bridge's own line.",
        |s| {
            let (ends, touched) = ([s.at("l"), s.at("r")], farthest_out(s, &candidates(s)));
            ends == bridge(s) && ends.iter().all(|end| touched.contains(end))
        },
    ),
    claim("{p}–{q} is K itself.", |s| pair_k(s) == [s.at("p"), s.at("q")]),
    claim(
        "The slope of {p}–{q} is {how:less than|equal to|greater than} that of K = {a}–{b}.",
        |s| {
            pair_k(s) == [s.at("a"), s.at("b")]
                && relation(s, [s.at("p"), s.at("q")]) == s.text("how")
        },
    ),
    claim(
        "If the bridge ended at {gone}, then {partner} would be outside it, so {gone} is pruned.",
        |s| {
            let [l, r] = bridge(s);
            cross(l, r, s.at("gone"), s.at("partner")) > 0
        },
    ),
    claim("So is the bridge's, and both points stay.", |s| {
        let pair = two(s, &s.event()["pair"]);
        relation(s, pair) == relation(s, bridge(s))
            && pair.iter().all(|point| candidates(s).contains(point))
    }),
    claim("This round has shown that the bridge cannot end at {all:list}.", |s| {
        s.list("all").iter().all(|point| !bridge(s).contains(point))
    }),
    claim("That leaves {k:n} candidates.", |s| candidates(s).len() == s.number("k") as usize),
    claim(
        "The search ends with the bridge {l}→{r}: it crosses the wall, and it is an edge of the \
         hull.",
        |s| bridge(s) == [s.at("l"), s.at("r")],
    ),
    claim("No other point of S comes between {l} and {r}, so none is dropped.", |s| {
        covered(s).is_empty()
    }),
    claim("The bridge {l}→{r} covers {all:list}.", |s| {
        bridge(s) == [s.at("l"), s.at("r")] && lists(s, "all", &covered(s))
    }),
    claim("What comes between the ends of an edge adds no vertex, and is dropped.", |s| {
        let is_new_vertex = |p: &Point| hull(s.all()).contains(p) && !bridge(s).contains(p);
        !s.field(&s.event()["points"]).iter().any(is_new_vertex)
    }),
    claim("Both ends of the bridge are still candidates.", |s| {
        bridge(s).iter().all(|end| candidates(s).contains(end))
    }),
    question(
        "A line parallel to K = {a}–{b} slides in from {from:above|below|the left|the right}. Which \
         candidate does it touch first (in a tie, the first clockwise)?",
        |s| slides_from_outside(s) && farthest_out(s, &candidates(s))[0] == s.clicked(),
    ),
    claim("{r} is no candidate, so the line passes over it.", |s| {
        !candidates(s).contains(&s.at("r"))
    }),
    question(
        "Which pair has the median slope{rule: (the smaller of the middle two)|}? Pick either point.",
        |s| {
            let (pairs, middle) = (pairs(s), (pairs(s).len() - 1) / 2);
            let is_median = |pair: [Point; 2]| {
                let [less, equal] = [-1, 0].map(|sign| slopes_beside(s, pair, sign));
                (less..less + equal).contains(&middle)
            };
            s.text("rule").is_empty() == (pairs.len() % 2 == 1)
                && pairs.iter().any(|&pair| pair.contains(&s.clicked()) && is_median(pair))
        },
    ),
    remark(
        "Read every pair from left to right, and rank them from the one that falls most steeply to \
         the one that climbs most steeply.",
    ),
    claim("{r} is in no pair.", |s| !pairs(s).concat().contains(&s.at("r"))),
    claim(
        "{p}–{q} has a {own:greater|smaller} slope than {k:n} of the {all:n} pairs, so the median \
         is {how:greater|smaller}.",
        |s| {
            let (pair, is_greater) = ([s.at("p"), s.at("q")], s.text("how") == "greater");
            let beyond = slopes_beside(s, pair, if is_greater { 1 } else { -1 });
            [s.number("k"), s.number("all")] == [beyond as i64, pairs(s).len() as i64]
                && s.text("own") != s.text("how")
                && relation(s, pair) == if is_greater { "less than" } else { "greater than" }
        },
    ),
    question(
        "The line first touches {ends:list}. How does the bridge's slope compare with K's?",
        |s| {
            s.list("ends").iter().all(|end| farthest_out(s, &candidates(s)).contains(end))
                && relation(s, bridge(s)).starts_with(&s.chosen().to_lowercase())
        },
    ),
    claim("Going clockwise through a half of the hull, the slopes fall.", slopes_fall),
    remark("The bridge is at the wall, and m itself counts as before the wall."),
    question(
        "The bridge's slope is {how:less than|greater than} K's. What becomes of the pair {p}–{q}?",
        |s| {
            let ([l, r], pair) = (bridge(s), [s.at("p"), s.at("q")]);
            let inner = if cross(l, r, pair[0], pair[1]) > 0 { "p" } else { "q" };
            relation(s, [l, r]) == s.text("how")
                && prunes(s, (relation(s, pair) != s.text("how")).then_some(inner))
        },
    ),
    remark("Imagine the bridge ending at each point in turn."),
    remark("Prune that point only if its partner is then sure to stick out."),
    question("How does the slope of {p}–{q} compare with that of K = {a}–{b}?", |s| {
        pair_k(s) == [s.at("a"), s.at("b")]
            && relation(s, [s.at("p"), s.at("q")]).starts_with(&s.chosen().to_lowercase())
    }),
    claim("A wall stands just after the median point by x, {m}.", is_median),
    claim("The goal is the bridge: the hull edge that crosses the wall.", |s| {
        bridge(s).iter().all(|end| candidates(s).contains(end))
    }),
    claim(
        "To guess the slope of the bridge, the candidates and the gap's ends are paired.",
        are_candidates_paired,
    ),
    claim("The pair {a}–{b} has the median slope.", |s| has_median_slope(s, pairs(s).len())),
    claim("The candidates are paired again.", |s| {
        s.so_far("paired").len() > 1 && are_candidates_paired(s)
    }),
    claim(
        "A line with the median slope slides in to {ends:list}, {side:before|after|on both sides \
         of} the wall.",
        |s| {
            let touched = farthest_out(s, &candidates(s));
            let mut ends = vec![touched[0], touched[touched.len() - 1]];
            let after = ends.iter().filter(|&&end| is_after_wall(s, end)).count();
            ends.dedup();
            s.list("ends") == ends
                && s.text("side") == ["before", "on both sides of", "after"][after]
        },
    ),
    claim("So the guess is right.", |s| relation(s, bridge(s)) == "equal to"),
    claim(
        "{:So|Clockwise, the hull's slopes decrease, so} the bridge's slope is \
         {how:smaller|greater}.",
        |s| {
            let ([a, b], [l, r]) = (pair_k(s), bridge(s));
            slopes_fall(s) && cross(a, b, l, r) == how(s)
        },
    ),
    claim("The pair {p}–{q} has a {how:greater|smaller} slope than the bridge.", |s| {
        let [l, r] = bridge(s);
        cross(l, r, s.at("p"), s.at("q")) == how(s)
    }),
    claim(
        "A bridge that ended at {gone} would leave {partner} outside, so {gone} is pruned from \
         this search.",
        |s| {
            let [l, r] = bridge(s);
            cross(l, r, s.at("gone"), s.at("partner")) > 0
        },
    ),
    claim(
        "The pair {p}–{q} has a {how:greater|smaller} slope than the median, as the bridge has.",
        |s| {
            let [a, b] = pair_k(s);
            [[s.at("p"), s.at("q")], bridge(s)].iter().all(|&[p, q]| cross(a, b, p, q) == how(s))
        },
    ),
    claim("So both of its points stay candidates.", |s| {
        two(s, &s.event()["pair"]).iter().all(|point| candidates(s).contains(point))
    }),
    claim("At least half of the pairs lose a point, so this round prunes {all:list}.", |s| {
        2 * s.length("all") >= pairs(s).len()
            && s.list("all").iter().all(|point| !bridge(s).contains(point))
    }),
    claim("The bridge is {l}→{r}.", is_bridge),
    claim("It is an edge of the hull, so the polygon is pulled out to it.", |s| {
        let ends = two(s, &s.event()["ends"]);
        is_edge(ends[0], ends[1], s.all())
            && ends.iter().all(|end| s.panel("Vertices found").contains(end))
    }),
    claim(
        "The same search tries {k:n} median {:slope|slopes}, and finds the bridge {l}→{r}.",
        |s| is_bridge(s) && s.in_stretch("paired").len() as i64 == s.number("k"),
    ),
    claim("The bridge {l}→{r} covers {all:list}, so {:it is|they are} dropped for good.", |s| {
        let is_new_vertex = |p: &Point| hull(s.all()).contains(p) && !bridge(s).contains(p);
        is_bridge(s) && lists(s, "all", &covered(s)) && !covered(s).iter().any(is_new_vertex)
    }),
    claim("At most half of the gap's points remain on each side.", |s| {
        let ([l, r], points) = (bridge(s), s.field(&latest(s, "gap")["points"]));
        let before = points.iter().filter(|&&p| is_before(s, p, l)).count();
        let after = points.iter().filter(|&&p| is_before(s, r, p)).count();
        2 * before.max(after) <= points.len()
    }),
];
