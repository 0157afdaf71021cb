//! The claims of `divide-and-conquer`.

use super::polygon_so_far::{invariant_rings, lists};
use super::*;
use crate::geometry::Point;

pub const MAIN_IDEA: &str = "walked";

pub const GROWTH: &[Growth] = &[Growth::NLogNOnACircle(SIZES), Growth::NLogNForASmallHull];

pub const CLAIMS: Claims = Claims { claims: &[OWN], inputs: &["0 1, 4 1, 1 1, 4 2"] };

fn sorted(s: &Statement) -> Vec<Point> {
    let mut points = s.all().to_vec();
    points.sort_unstable();
    points.dedup();
    points
}

/// The points of each finished part after `step`, found by halving the input afresh.
fn parts_at(s: &Statement, step: usize) -> Vec<Vec<Point>> {
    let (mut waiting, mut parts) = (vec![sorted(s)], Vec::<Vec<Point>>::new());
    for kind in (1..=step).filter_map(|step| s.trace.kind(step)) {
        match kind {
            "cut" => {
                let mut first = waiting.pop().unwrap();
                waiting.extend([first.split_off(first.len() / 2), first]);
            }
            "leaf" => parts.extend(waiting.pop()),
            "merged" => {
                let merged = parts.split_off(parts.len() - 2).concat();
                parts.push(merged);
            }
            _ => {}
        }
    }
    parts
}

fn newest_part(s: &Statement) -> Vec<Point> {
    parts_at(s, s.step).pop().unwrap()
}

/// The points of L and of R, during a merge or just as it ends.
fn halves(s: &Statement) -> [Vec<Point>; 2] {
    let mut parts = parts_at(s, s.step - 1);
    parts.split_off(parts.len() - 2).try_into().unwrap()
}

/// The sign of the side that is inside, for the chain that the sentence names.
fn inside(s: &Statement) -> i32 {
    if s.text("half") == "lower" { 1 } else { -1 }
}

/// The chain of the hull of `points` that the sentence names.
fn chain(s: &Statement, points: &[Point]) -> Vec<Point> {
    chain_with(inside(s), points)
}

/// The chain of the hull of `points` that has the hull on the side with the sign `inside`.
fn chain_with(inside: i32, points: &[Point]) -> Vec<Point> {
    let mut vertices = hull(points);
    vertices.sort_unstable();
    let (first, last) = (vertices[0], vertices[vertices.len() - 1]);
    vertices.retain(|&vertex| side(first, last, vertex) != inside);
    vertices
}

fn true_bridge(s: &Statement) -> [Point; 2] {
    let [left, right] = halves(s);
    let merged = chain(s, &[&left[..], &right].concat());
    let second = merged.iter().position(|vertex| right.contains(vertex)).unwrap();
    [merged[second - 1], merged[second]]
}

fn are_neighbours(s: &Statement, half: &[Point], pair: [Point; 2]) -> bool {
    chain(s, half).windows(2).any(|edge| edge == pair)
}

/// The vertex beside `end` on its chain, on the way out from the middle.
fn neighbour(s: &Statement) -> Point {
    let ([left, right], end) = (halves(s), s.at("end"));
    let outwards = match left.contains(&end) {
        true => chain(s, &left).into_iter().rev().collect(),
        false => chain(s, &right),
    };
    outwards.into_iter().skip_while(|&vertex| vertex != end).nth(1).unwrap()
}

fn is_right_way(s: &Statement) -> bool {
    (neighbour(s) < s.at("end")) == (s.text("way") == "before")
}

/// The vertices of L and R that the merged hull lacks.
fn lost(s: &Statement) -> Vec<Point> {
    let mut vertices = halves(s).map(|half| hull(&half)).concat();
    vertices.retain(|vertex| !hull(&newest_part(s)).contains(vertex));
    vertices
}

/// The sign of the side that is inside, for the bridge in hand.
fn inner_sign(s: &Statement) -> i32 {
    if s.event()["half"] == "lower" { 1 } else { -1 }
}

/// Whether `point` is where the slot `place` says, with respect to a bridge.
fn is_placed(s: &Statement, [p, q]: [Point; 2], point: Point) -> bool {
    let sign = side(p, q, point) * inner_sign(s);
    s.text("place") == ["outside", "in line with", "inside"][(sign + 1) as usize]
}

fn bridge_in_hand(s: &Statement) -> [Point; 2] {
    s.field(&s.event()["bridge"]).try_into().unwrap()
}

/// Whether `to` follows `from` on the chain in hand, on the way out from the middle.
fn is_step_out(s: &Statement) -> bool {
    let (from, to) = (s.at("from"), s.at("to"));
    let [left, right] = halves(s).map(|half| chain_with(inner_sign(s), &half));
    left.windows(2).any(|edge| edge == [to, from])
        || right.windows(2).any(|edge| edge == [from, to])
}

fn starts_in_the_middle(s: &Statement) -> bool {
    let [left, right] = halves(s);
    left.last() == Some(&s.at("a")) && right[0] == s.at("b")
}

const OWN: &[Claim] = &[
    claim("There is nothing to sort.", |s| s.all().is_empty()),
    claim("Every point coincides with {p}.", |s| sorted(s) == [s.at("p")]),
    claim(
        "The {k:n} distinct points are sorted in (x, y) order, so any cut gives two halves whose \
         hulls do not meet.",
        |s| s.panel("By x") == sorted(s) && sorted(s).len() == s.number("k") as usize,
    ),
    claim("Repeats are dropped: {all:list}.", |s| {
        let mut repeats = s.all().to_vec();
        for point in sorted(s) {
            repeats.remove(repeats.iter().position(|&p| p == point).unwrap());
        }
        lists(s, "all", &repeats)
    }),
    claim(
        "The {k:n} points from {first} to {last} are more than three, so they are cut between \
         {before} and {after}, into halves of {l:n} and {r:n}.",
        |s| {
            let [first, before, after, last] = ["first", "before", "after", "last"]
                .map(|slot| sorted(s).binary_search(&s.at(slot)).unwrap() as i64);
            let [k, l, r] = ["k", "l", "r"].map(|slot| s.number(slot));
            k > 3
                && [k, l, r] == [last + 1 - first, after - first, last - before]
                && (after, l) == (before + 1, k / 2)
        },
    ),
    claim("{b} lies between {a} and {c}, so their hull is a segment, and it is dropped.", |s| {
        newest_part(s) == ["a", "b", "c"].map(|slot| s.at(slot)) && s.turn("a", "b", "c") == 0
    }),
    claim("This part has only {all:list}, so it is its own hull.", |s| {
        let part = newest_part(s);
        hull(&part) == s.list("all") && part.len() == s.list("all").len()
    }),
    claim("Both halves are done: L has {l:n} vertices, and R has {r:n}.", |s| {
        halves(s).map(|half| hull(&half).len() as i64) == [s.number("l"), s.number("r")]
    }),
    claim("All of L comes before all of R, so a lower and an upper bridge will join them.", |s| {
        let rings = ["L", "R"].map(|name| s.scene.variables.iter().find(|v| v.name == name));
        let [left, right] = rings.map(|ring| s.points_of(ring.unwrap().value.points.iter()));
        left.iter().max() < right.iter().min()
    }),
    claim(
        "The {:lower|upper} bridge starts as {a}→{b}, from the last vertex of L to the first of R.",
        starts_in_the_middle,
    ),
    claim(
        "{next}, just {way:before|after} {end} on the {half:lower|upper} chain, is {w:side} the \
         bridge {p}→{q}: {verdict:inside, so that end stays for now|not inside, so that end must \
         move}.",
        |s| {
            let ([left, right], next, end) = (halves(s), s.at("next"), s.at("end"));
            let is_neighbour = match s.text("way") {
                "before" => end == s.at("p") && are_neighbours(s, &left, [next, end]),
                _ => end == s.at("q") && are_neighbours(s, &right, [end, next]),
            };
            let stays = s.text("verdict").starts_with("inside");
            is_neighbour
                && s.is_on_side("next", "w", "p", "q")
                && stays == (s.turn("p", "q", "next") == inside(s))
                && stays != (s.trace.kind(s.step + 1) == Some("walked"))
        },
    ),
    claim(
        "{from} cannot be on the merged {half:lower|upper} chain, so the bridge's end walks on to \
         its neighbour {to}.",
        |s| {
            let ([left, right], from, to) = (halves(s), s.at("from"), s.at("to"));
            (are_neighbours(s, &left, [to, from]) || are_neighbours(s, &right, [from, to]))
                && !chain(s, &halves(s).concat()).contains(&from)
        },
    ),
    claim(
        "Neither end can move, so no point of either hull is {w:left of|right of} {p}→{q}: it is \
         the {half:lower|upper} bridge.",
        |s| {
            let sign = if s.text("w") == "left of" { 1 } else { -1 };
            true_bridge(s) == [s.at("p"), s.at("q")]
                && halves(s).concat().into_iter().all(|r| side(s.at("p"), s.at("q"), r) != sign)
        },
    ),
    question(
        "The {half:lower|upper} bridge is {p}→{q} for now. Where does its end {end} go in one step? \
         If it stays, pick {end} itself.",
        |s| {
            let stays = side(s.at("p"), s.at("q"), neighbour(s)) == inside(s);
            s.clicked() == if stays { s.at("end") } else { neighbour(s) }
        },
    ),
    claim(
        "Look at the vertex just {way:before|after} {end} on the {half:lower|upper} chain of its own \
         hull.",
        is_right_way,
    ),
    claim("The end stays only if that is {w:left of|right of} {p}→{q}.", |s| {
        (s.text("w") == "left of") == (s.event()["half"] == "lower")
    }),
    claim(
        "{end} can only stay, or step to {next}, which is just {way:before|after} it on the \
         {half:lower|upper} chain.",
        |s| neighbour(s) == s.at("next") && is_right_way(s),
    ),
    claim("The bridges close one hull of {k:n} vertices.", |s| {
        hull(&newest_part(s)).len() == s.number("k") as usize
    }),
    claim("It has every vertex of L and R.", |s| lost(s).is_empty()),
    claim("It has lost {all:list}, now dropped for good.", |s| lists(s, "all", &lost(s))),
    claim("Nothing is left to merge.", |s| parts_at(s, s.step) == [sorted(s)]),
    claim("The points are in (x, y) order, and no part is finished yet.", |s| {
        invariant_rings(s) == [sorted(s)] && parts_at(s, s.step).is_empty()
    }),
    claim("Each finished part has its true hull.", |s| {
        parts_at(s, s.step).iter().map(|part| hull(part)).eq(invariant_rings(s))
    }),
    claim(
        "The true {half:lower|upper} bridge starts at {p} or before it, and ends at {q} or after it.",
        |s| {
            let [p, q] = true_bridge(s);
            p <= s.at("p") && q >= s.at("q")
        },
    ),
    claim(
        "The {k:n} points from {first} to {last} are cut into a left half and a right half.",
        |s| {
            let part = sorted(s).into_iter().filter(|p| (s.at("first")..=s.at("last")).contains(p));
            part.count() as i64 == s.number("k") && s.event()["size"] == s.number("k")
        },
    ),
    remark("Recursion will find the hull of each half."),
    claim("This part has at most three points, so its hull is found directly.", |s| {
        newest_part(s).len() <= 3 && hull(&newest_part(s)) == s.field(&s.event()["ring"])
    }),
    claim(
        "{k:n} more {:part has|parts have} at most three points, so {:its hull is|their hulls are} \
         found directly.",
        |s| {
            let (parts, count) = (parts_at(s, s.step), s.in_stretch("leaf").len());
            count as i64 == s.number("k")
                && parts.iter().rev().take(count).all(|part| part.len() <= 3)
        },
    ),
    claim("The left hull and the right hull are ready to merge.", |s| {
        let [left, right] = halves(s);
        left.iter().max() < right.iter().min()
    }),
    remark("Two new edges, called bridges, will join them."),
    claim(
        "The {:lower|upper} bridge starts as a guess, from the last vertex of the left hull, {a}, \
         to the first of the right hull, {b}.",
        starts_in_the_middle,
    ),
    claim(
        "The next vertex after the end {from} is {to}, which is {place:outside|inside|in line \
         with} the bridge.",
        |s| is_step_out(s) && is_placed(s, bridge_in_hand(s), s.at("to")),
    ),
    claim("So this end stays for now.", |s| s.trace.kind(s.step + 1) != Some("walked")),
    claim(
        "{:An edge runs as far as it can|No point may be outside an edge}, so this end must move.",
        |s| s.trace.kind(s.step + 1) == Some("walked"),
    ),
    claim("The end of the bridge walks from {from} to {to}.", is_step_out),
    claim("An end never walks back, so a merge takes linear time.", |s| {
        let walks = (1..=s.trace.len()).filter(|&step| s.trace.kind(step) == Some("walked"));
        walks.map(|step| s.trace.fields(step)).all(|walk| {
            let [from, to, left] = ["from", "to", "bridge"].map(|name| s.field(&walk[name])[0]);
            (to == left) == (to < from)
        })
    }),
    claim(
        "{to} was {place:outside|in line with} the bridge, so one end walks from {from} to {to}.",
        |s| {
            let before =
                bridge_in_hand(s).map(|end| if end == s.at("to") { s.at("from") } else { end });
            is_step_out(s) && is_placed(s, before, s.at("to"))
        },
    ),
    claim("Neither end can move, so {p}→{q} is the {half:lower|upper} bridge.", |s| {
        true_bridge(s) == [s.at("p"), s.at("q")]
    }),
    claim("No point of the two hulls is outside it.", |s| {
        let [p, q] = bridge_in_hand(s);
        halves(s).concat().into_iter().all(|r| side(p, q, r) != -inner_sign(s))
    }),
    claim("The {half:lower|upper} bridge starts as {a}→{b}, and neither end can move.", |s| {
        starts_in_the_middle(s) && true_bridge(s) == [s.at("a"), s.at("b")]
    }),
    claim(
        "The {half:lower|upper} bridge starts as {a}→{b}, and walks {k:n} {:step|steps} to \
         {p}→{q}.",
        |s| {
            starts_in_the_middle(s)
                && true_bridge(s) == [s.at("p"), s.at("q")]
                && s.in_stretch("walked").len() as i64 == s.number("k")
        },
    ),
    claim("The two bridges close one hull.", |s| {
        hull(&newest_part(s)) == s.field(&s.event()["ring"])
    }),
    claim("It covers {all:list}, so {:that point is|they are} dropped for good.", |s| {
        lists(s, "all", &lost(s))
    }),
];
