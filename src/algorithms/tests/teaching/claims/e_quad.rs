//! The claims of `e-quad`.

use super::*;
use crate::algorithms::testing::is_simple;
use crate::geometry::{Bounds, Point, merge_equal_neighbours};
use crate::scene::{Role, Shape};
use std::collections::BTreeSet;

pub const MAIN_IDEA: &str = "quad";

pub const GROWTH: &[Growth] = &[Growth::NLogNOnACircle(SIZES)];

pub const CLAIMS: Claims = Claims {
    claims: &[PEELING_AND_CHAINING],
    inputs: &["6 7, 1 2, 3 3", "0 1, 1 0, 1 1", "0 0, 9 9, 5 1, 5 1, 5 1, 6 2, 7 3, 1 4, 2 8"],
};

const ROLES: [&str; 4] = ["Xmin", "Ymin", "Xmax", "Ymax"];
const PLACES: [&str; 4] = ["lower left", "lower right", "upper right", "upper left"];

/// Xmin, Ymin, Xmax and Ymax, by their definitions.
fn extremes(points: &[Point]) -> Vec<Point> {
    let (mut by_x, mut by_y) = (points.to_vec(), points.to_vec());
    by_x.sort_by_key(|p| (p.x as i64, p.y as i64));
    by_y.sort_by_key(|p| (p.y as i64, p.x as i64));
    vec![by_x[0], by_y[0], by_x[points.len() - 1], by_y[points.len() - 1]]
}

/// All the e-Quads, without lists or cursors. Each is made of the extremes of the points that are
/// left and outside the one before. A point that would beat one of them has been met, and goes.
fn quads(s: &Statement) -> Vec<Vec<Point>> {
    let outside = |points: &[Point], quad: &[Point]| -> Vec<Point> {
        points.iter().copied().filter(|&p| is_out(p, quad)).collect()
    };
    let mut quads = vec![extremes(s.all())];
    let mut left = outside(s.all(), &quads[0]);
    loop {
        let rivals = outside(&left, &quads[quads.len() - 1]);
        if rivals.is_empty() {
            return quads;
        }
        let quad = extremes(&rivals);
        left.retain(|&p| !quad.contains(&p) && extremes(&[&quad[..], &[p]].concat()) == quad);
        quads.push(quad);
    }
}

fn is_out(p: Point, quad: &[Point]) -> bool {
    place(p, quad) == Place::Outside
}

/// The e-Quad whose number is in slot k.
fn quad(s: &Statement) -> Vec<Point> {
    quads(s).swap_remove(s.number("k") as usize - 1)
}

/// The e-Quad that was made last.
fn latest(s: &Statement) -> Vec<Point> {
    quads(s).swap_remove(s.so_far("quad").len())
}

fn corner(s: &Statement, quad: &[Point], role: &str) -> Point {
    quad[ROLES.iter().position(|name| *name == s.text(role)).unwrap()]
}

/// Edge `r`, from 1, of the first e-Quad.
fn first_edge(s: &Statement, r: i64) -> [Point; 2] {
    let first = extremes(s.all());
    [first[r as usize - 1], first[r as usize % 4]]
}

fn is_in_sub_region(s: &Statement, r: i64, p: Point) -> bool {
    let [from, to] = first_edge(s, r);
    side(from, to, p) < 0
}

/// Whether a corner of the bounding box is cut off.
fn has_area(s: &Statement, r: i64) -> bool {
    let corners = Bounds::of(s.all().iter().copied()).unwrap().corners();
    is_in_sub_region(s, r, corners[r as usize - 1])
}

fn is_named_rightly(s: &Statement) -> bool {
    PLACES[s.number("r") as usize - 1] == s.text("place")
}

/// The points that are drawn as neither corners nor ruled out.
fn remaining(s: &Statement) -> Vec<Point> {
    s.drawn_as(|role| [Role::Plain, Role::Candidate].contains(&role))
}

fn are_vertices_among(s: &Statement, points: &[Point]) -> bool {
    hull(s.all()).iter().all(|vertex| points.contains(vertex))
}

/// The head and the tail, as they are tagged on the canvas.
fn open_edge(s: &Statement) -> [Point; 2] {
    ["head", "tail"].map(|name| {
        let tagged = s.scene.shapes().find_map(|shape| match shape {
            Shape::Tag { id, text, .. } if *text == name => Some(s.point(*id)),
            _ => None,
        });
        tagged.unwrap()
    })
}

/// The edge that a corner offered to chain `r` is tested against.
fn tested_edge(s: &Statement, r: i64) -> [Point; 2] {
    if s.trace.caveat.is_some() { first_edge(s, r) } else { open_edge(s) }
}

/// The four chains of the closed polygon that is drawn. Each ends where the next starts.
fn chains(s: &Statement) -> Vec<Vec<Point>> {
    let ring = s.scene.shapes().find_map(|shape| match shape {
        Shape::Chain { ids, closed: true, role: Role::Second, .. } => Some(s.points_of(ids.iter())),
        _ => None,
    });
    let (ring, kinds) = (ring.unwrap(), (1..=s.step).map(|step| s.trace.kind(step).unwrap()));
    let kinds = kinds.filter(|kind| ["chain", "joined"].contains(kind)).enumerate();
    let starts = kinds.filter(|(_, kind)| *kind == "chain").map(|(place, _)| place);
    let starts = Vec::from_iter(starts.chain([ring.len()]));
    let chain = |ends: &[usize]| (ends[0]..=ends[1]).map(|k| ring[k % ring.len()]).collect();
    starts.windows(2).map(chain).collect()
}

/// The number of the chain that is growing.
fn growing(s: &Statement) -> i64 {
    s.so_far("chain").len() as i64
}

/// The place among an e-Quad's corners of the one that a slot calls "leftmost", "lowest" and so on.
fn role_of(s: &Statement, slot: &str) -> usize {
    ["leftmost", "lowest", "rightmost", "highest"]
        .iter()
        .position(|most| *most == s.text(slot))
        .unwrap()
}

/// Whether c is the corner `most` of e-Quad k.
fn is_that_corner(s: &Statement) -> bool {
    quad(s)[role_of(s, "most")] == s.at("c")
}

/// The edge that the latest offer was tested against, and the corner that was offered.
fn latest_offer(s: &Statement) -> [Point; 3] {
    let test = s.so_far("chain-test").pop().unwrap();
    ["from", "to", "c"].map(|name| s.field(&test[name])[0])
}

fn is_outside_the_old_edge(s: &Statement) -> bool {
    is_that_corner(s)
        && latest_offer(s) == ["u", "v", "c"].map(|slot| s.at(slot))
        && s.turn("u", "v", "c") < 0
}

fn has_joined(s: &Statement) -> bool {
    open_edge(s)[usize::from(s.text("end") == "tail")] == latest_offer(s)[2]
}

fn is_offered_these(s: &Statement) -> bool {
    let r = growing(s) as usize;
    quads(s).len() > 1 && [role_of(s, "a"), role_of(s, "b")] == [r - 1, r % 4]
}

/// The points that have been tested against an e-Quad since the last stop, and not made corners.
fn sifted(s: &Statement) -> Vec<Point> {
    let events = [s.in_stretch("filtered"), s.in_stretch("met")].concat();
    events
        .iter()
        .filter(|event| event["kept"] != true)
        .flat_map(|event| s.field(&event["p"]))
        .collect()
}

fn is_shaded(s: &Statement, p: Point) -> bool {
    s.scene.shapes().any(|shape| match shape {
        Shape::Area { pieces, role: Role::Invariant, .. } => !is_out(p, &pieces[0]),
        _ => false,
    })
}

fn keeps_to_sub_region(s: &Statement, r: i64, chain: &[Point]) -> bool {
    let (last, inner) = (chain[chain.len() - 1], &chain[1..chain.len() - 1]);
    [chain[0], last] == first_edge(s, r) && inner.iter().all(|&p| is_in_sub_region(s, r, p))
}

fn is_staircase(chain: &[Point]) -> bool {
    let coordinates: [fn(&Point) -> f64; 2] = [|p| p.x, |p| p.y];
    coordinates.iter().all(|of| chain.is_sorted_by_key(of) || chain.is_sorted_by_key(|p| -of(p)))
}

/// Whether the point in slot a is ahead of that in b, in the direction named in slot how.
fn is_ahead(s: &Statement) -> bool {
    let (a, b) = (s.at("a"), s.at("b"));
    match s.text("how") {
        "farther left" => a.x < b.x,
        "farther right" => a.x > b.x,
        "lower" => a.y < b.y,
        _ => a.y > b.y,
    }
}

const PEELING_AND_CHAINING: &[Claim] = &[
    claim("There are no points to make a polygon of.", |s| s.all().is_empty()),
    claim(
        "The leftmost, lowest, rightmost and highest points are {all:list}: the first e-Quad.",
        |s| s.list("all") == extremes(s.all()),
    ),
    claim("Corners coincide, so it is only a {shape:point|segment|triangle}.", |s| {
        ["point", "segment", "triangle"].get(hull(&latest(s)).len() - 1) == Some(&s.text("shape"))
    }),
    claim("It cuts {k:no|one|two|three|four} sub-region{:s|} off the bounding box.", |s| {
        let regions = (1..=4).filter(|&r| has_area(s, r)).count();
        s.text("k") == ["no", "one", "two", "three", "four"][regions]
    }),
    claim(
        "{p} is {w:side} {u}→{v}, so it is {how:outside|not outside that edge of} e-Quad {k:n}.",
        |s| {
            let (quad, is_said_outside) = (quad(s), s.text("how") == "outside");
            (0..4).any(|k| [quad[k], quad[(k + 1) % 4]] == [s.at("u"), s.at("v")])
                && s.is_on_side("p", "w", "u", "v")
                && is_said_outside == (s.text("w") == "right of")
                && (!is_said_outside || is_out(s.at("p"), &quad))
        },
    ),
    claim("{p} is outside the first e-Quad, in sub-region {r:n}, so it survives.", |s| {
        is_in_sub_region(s, s.number("r"), s.at("p")) && remaining(s).contains(&s.at("p"))
    }),
    claim("{p} coincides with {c}, a corner of e-Quad {k:n}, so it is discarded.", |s| {
        s.at("p") == s.at("c") && s.id("p") != s.id("c") && quad(s).contains(&s.at("c"))
    }),
    claim(
        "{p} is {how:inside|on an edge of} e-Quad {k:n}, so it is no hull vertex and is discarded.",
        |s| {
            let said = if s.text("how") == "inside" { Place::Inside } else { Place::OnBoundary };
            place(s.at("p"), &quad(s)) == said && !s.is_vertex("p")
        },
    ),
    claim("No point survives, so there is nothing to sort.", |s| quads(s).len() == 1),
    claim("Only {p} survives, so all four cursors start on it.", |s| {
        let first = extremes(s.all());
        s.all().iter().filter(|&&p| is_out(p, &first)).eq([&s.at("p")])
    }),
    claim("The {k:n} survivors are sorted by x and by y.", |s| {
        let first = extremes(s.all());
        s.all().iter().filter(|&&p| is_out(p, &first)).count() as i64 == s.number("k")
            && s.panel("X").is_sorted_by_key(|p| p.x)
            && s.panel("Y").is_sorted_by_key(|p| p.y)
    }),
    claim(
        "A cursor at each end of each list marks an extreme survivor, on a side of their box.",
        |s| {
            let (x, y) = (s.panel("X"), s.panel("Y"));
            quads(s)[1] == [x[0], y[0], x[x.len() - 1], y[y.len() - 1]]
        },
    ),
    claim(
        "The {role:Xmin|Ymin|Xmax|Ymax} cursor stops at {p}, which is outside e-Quad {k:n}: it is \
         the next {role:Xmin|Ymin|Xmax|Ymax}.",
        |s| {
            let next = &quads(s)[s.number("k") as usize];
            is_out(s.at("p"), &quad(s)) && corner(s, next, "role") == s.at("p")
        },
    ),
    claim("The {role:Xmin|Ymin|Xmax|Ymax} cursor meets {p}.", |s| {
        corner(s, &extremes(&[remaining(s), vec![s.at("p")]].concat()), "role") == s.at("p")
    }),
    claim("The cursors stand on {all:list}, which form e-Quad {k:n} and are removed.", |s| {
        let mut corners = names_in(s.text("all")).into_iter();
        s.list("all") == quad(s) && corners.all(|id| s.scene.mark(id) == Role::Chain)
    }),
    claim("No point remains, so every hull vertex is a corner of an e-Quad.", |s| {
        remaining(s).is_empty() && are_vertices_among(s, &quads(s).concat())
    }),
    claim("Sub-region {r:n} ({place:*}) has no area, so nothing can join chain {r:n}.", |s| {
        is_named_rightly(s) && !has_area(s, s.number("r")) && s.panel("Chain").len() == 2
    }),
    claim("Chain {r:n} ({place:*}) starts with its head at {a} and its tail at {b}.", |s| {
        let ends = [s.at("a"), s.at("b")];
        is_named_rightly(s) && first_edge(s, s.number("r")) == ends && open_edge(s) == ends
    }),
    claim("There is no later e-Quad to offer it a point.", |s| quads(s).len() == 1),
    claim(
        "Each later e-Quad offers its {a:Xmin|Ymin|Xmax|Ymax} to the head, and its {b:*} to the tail.",
        |s| {
            let r = s.so_far("chain").len();
            quads(s).len() > 1 && [s.text("a"), s.text("b")] == [ROLES[r - 1], ROLES[r % 4]]
        },
    ),
    claim(
        "Chain {r:n} starts and ends at {p}, so {c}, the {role:*} of e-Quad {k:n}, has no edge to \
         stick out from.",
        |s| {
            first_edge(s, s.number("r")) == [s.at("p"); 2]
                && corner(s, &quad(s), "role") == s.at("c")
        },
    ),
    claim(
        "{c}, the {role:*} of e-Quad {k:n}, is {w:side} {u}→{v}, the line of \
         {edge:the open edge|the first e-Quad's edge}, so it {how:sticks out|does not stick out}.",
        |s| {
            corner(s, &quad(s), "role") == s.at("c")
                && (s.text("edge") == "the open edge") == s.trace.caveat.is_none()
                && tested_edge(s, s.so_far("chain").len() as i64) == [s.at("u"), s.at("v")]
                && s.is_on_side("c", "w", "u", "v")
                && (s.text("how") == "sticks out") == (s.text("w") == "right of")
        },
    ),
    claim(
        "{c} becomes the {end:head|tail} of chain {r:n}, and the dashed open edge moves to it.",
        |s| {
            open_edge(s)[usize::from(s.text("end") == "tail")] == s.at("c")
                && is_in_sub_region(s, s.number("r"), s.at("c"))
        },
    ),
    claim("Chain {r:n} already has an end at {c}, so it is not added again.", |s| {
        open_edge(s).contains(&s.at("c"))
            && s.panel("Chain").iter().filter(|&&p| p == s.at("c")).count() == 1
    }),
    claim(
        "{c} does not stick out, so it is no hull vertex of sub-region {r:n}, and chain {r:n} \
         leaves it out.",
        |s| {
            let (r, c) = (s.number("r"), s.at("c"));
            let [from, to] = tested_edge(s, r);
            side(from, to, c) >= 0
                && !(s.is_vertex("c") && is_in_sub_region(s, r, c))
                && !s.panel("Chain").contains(&c)
        },
    ),
    claim("The points have no area between them, so the chains enclose nothing.", |s| {
        hull(s.all()).len() < 3
    }),
    claim("The four chains close into a polygon.", |s| {
        let chains = chains(s);
        hull(s.all()).len() > 2 && (0..4).all(|k| chains[k].last() == chains[(k + 1) % 4].first())
    }),
    claim("As published, nothing has kept it from crossing itself.", |s| s.trace.caveat.is_some()),
    claim(
        "So they form a simple polygon, one that never crosses itself, through every hull vertex.",
        |s| {
            let mut ring = chains(s).concat();
            merge_equal_neighbours(&mut ring, |p| p);
            is_simple(&ring) && are_vertices_among(s, &ring)
        },
    ),
    claim("Every hull vertex is a corner of an e-Quad, or still remains.", |s| {
        let made = quads(s)[..=s.so_far("quad").len()].concat();
        are_vertices_among(s, &[made, remaining(s)].concat())
    }),
    claim("Whatever remains is in the shaded box of e-Quad {k:n}.", |s| {
        let bounds = Bounds::of(quad(s)).unwrap();
        remaining(s).iter().all(|&p| bounds.contains(p) && is_shaded(s, p))
    }),
    claim("Chain {r:n} is a staircase.", |s| {
        is_staircase(&s.panel("Chain")) && keeps_to_sub_region(s, s.number("r"), &s.panel("Chain"))
    }),
    claim(
        "Any hull vertex of sub-region {r:n} that it lacks is in the shaded triangle beyond its \
         open edge.",
        |s| {
            let (chain, [head, tail]) = (s.panel("Chain"), open_edge(s));
            let is_lacking =
                |p: &Point| is_in_sub_region(s, s.number("r"), *p) && !chain.contains(p);
            let mut lacking = hull(s.all()).into_iter().filter(is_lacking);
            lacking.all(|p| is_shaded(s, p) && side(head, tail, p) < 0)
        },
    ),
    claim("Chain {r:n} keeps to its sub-region.", |s| {
        keeps_to_sub_region(s, s.number("r"), &s.panel("Chain"))
    }),
    claim("As published, a chain may turn back.", |s| s.trace.caveat.is_some()),
    claim("Every hull vertex is on a chain.", |s| are_vertices_among(s, &chains(s).concat())),
    claim("Each {:is a staircase|chain is monotone and stays} in its own sub-region.", |s| {
        (1..)
            .zip(chains(s))
            .all(|(r, chain)| is_staircase(&chain) && keeps_to_sub_region(s, r, &chain))
    }),
    question("Which point is {role:*}: the {most:*} (in a tie, the {tie:*})?", |s| {
        let lead = |word: &str, p: Point| match word {
            "leftmost" => -p.x as i64,
            "rightmost" => p.x as i64,
            "lowest" => -p.y as i64,
            _ => p.y as i64,
        };
        let rank = |p: &Point| (lead(s.text("most"), *p), lead(s.text("tie"), *p));
        let best = s.all().iter().copied().max_by_key(rank).unwrap();
        best == corner(s, &extremes(s.all()), "role") && s.clicked() == best
    }),
    remark("Slide a ruler in from that side, and see which point it touches first."),
    claim("{a} is {how:farther left|farther right|lower|higher} than {b}.", is_ahead),
    claim("{a} ties with {b}, and is {how:farther left|farther right|lower|higher}.", |s| {
        is_ahead(s) && (s.at("a").x == s.at("b").x || s.at("a").y == s.at("b").y)
    }),
    question("Does {p} survive the first e-Quad, and in which sub-region?", |s| {
        match s.chosen().strip_prefix("Sub-region ") {
            Some(r) => is_in_sub_region(s, r.parse().unwrap(), s.at("p")),
            None => !is_out(s.at("p"), &extremes(s.all())),
        }
    }),
    remark("A point survives only if it is strictly outside an edge."),
    claim("{p} is right of {u}→{v}, the edge that cuts off sub-region {r:n}.", |s| {
        first_edge(s, s.number("r")) == [s.at("u"), s.at("v")] && s.turn("u", "v", "p") < 0
    }),
    claim("{p} is right of no edge of e-Quad {k:n}, which covers it.", |s| {
        !is_out(s.at("p"), &quad(s))
    }),
    question("The {role:*} cursor meets {p}. What happens to it?", |s| {
        let next = quads(s).get(s.so_far("quad").len() + 1).cloned().unwrap_or_default();
        s.chosen().starts_with("Keep") == next.contains(&s.at("p"))
    }),
    remark("Only the latest e-Quad counts."),
    remark("What it covers is not needed."),
    claim("{p} is right of {u}→{v}, so e-Quad {k:n} does not cover it.", |s| {
        s.turn("u", "v", "p") < 0 && is_out(s.at("p"), &quad(s))
    }),
    question("e-Quad {k:n} offers its {role:*}, {c}, to chain {r:n}. What happens?", |s| {
        let [from, to] = tested_edge(s, s.number("r"));
        let right = match side(from, to, s.at("c")) < 0 {
            true if s.text("role") == ROLES[s.number("r") as usize - 1] => "head",
            true => "tail",
            false => "out",
        };
        corner(s, &quad(s), "role") == s.at("c") && s.chosen().ends_with(right)
    }),
    remark("Only a point that is strictly right of the arrow joins."),
    claim("Chain {r:n} takes {a:*} for its head, and {b:*} for its tail.", |s| {
        let first = extremes(s.all());
        let r = s.number("r") as usize;
        [s.text("a"), s.text("b")] == [ROLES[r - 1], ROLES[r % 4]]
            && s.panel("Chain")[0] == corner(s, &first, "a")
    }),
    claim("{c} is not right of {u}→{v}, so the chain has no need of it.", |s| {
        open_edge(s) == [s.at("u"), s.at("v")] && s.turn("u", "v", "c") >= 0 && !s.is_vertex("c")
    }),
    claim("{c} is right of {u}→{v}, so it may be a hull vertex, and joins.", |s| {
        s.turn("u", "v", "c") < 0 && s.trace.kind(s.step + 1) == Some("joined")
    }),
    // The guided stride.
    claim("The leftmost, lowest, rightmost and highest points are {all:list}.", |s| {
        s.list("all") == extremes(s.all())
    }),
    claim("They form an extreme quadrilateral, e-Quad 1.", |s| {
        s.field(&s.event()["corners"]) == quads(s)[0]
    }),
    claim("{p} is outside e-Quad 1, in sub-region {r:n}, a corner of the bounding box.", |s| {
        is_in_sub_region(s, s.number("r"), s.at("p"))
    }),
    claim("It may be a hull vertex, so it survives.", |s| {
        remaining(s).contains(&s.field(&s.event()["p"])[0])
    }),
    claim(
        "{n:n} more {:point is|points are} outside e-Quad {k:n}, so {:it survives|they survive}.",
        |s| {
            let outside = Vec::from_iter(sifted(s).into_iter().filter(|&p| is_out(p, &quad(s))));
            outside.len() as i64 == s.number("n")
                && outside.iter().all(|p| remaining(s).contains(p))
        },
    ),
    claim(
        "{n:n} more {:point is|points are} in e-Quad {k:n}, so {:it is|they are} discarded.",
        |s| {
            let covered = Vec::from_iter(sifted(s).into_iter().filter(|&p| !is_out(p, &quad(s))));
            let discarded = s.drawn_as(|role| role == Role::Discarded);
            covered.len() as i64 == s.number("n") && covered.iter().all(|p| discarded.contains(p))
        },
    ),
    claim("A cursor moves in to {p}, the {most:*} remaining point.", |s| {
        extremes(&[remaining(s), vec![s.at("p")]].concat())[role_of(s, "most")] == s.at("p")
    }),
    claim("The cursors' points, {all:list}, are peeled off as e-Quad {k:n}.", |s| {
        s.list("all") == quad(s)
    }),
    claim("The cursors move in to {all:list}, which are peeled off as e-Quad {k:n}.", |s| {
        s.list("all") == quad(s)
    }),
    claim("All the remaining points are in its box.", |s| {
        remaining(s).iter().all(|&p| Bounds::of(latest(s)).unwrap().contains(p))
    }),
    remark("Next, these corners are linked into a polygon, with one chain for each sub-region."),
    claim("Chain {r:n} starts as a dashed open edge, from its head {a} to its tail {b}.", |s| {
        [first_edge(s, s.number("r")), open_edge(s)] == [[s.at("a"), s.at("b")]; 2]
    }),
    claim("Chain {r:n} grows in the same way, between {a} and {b}.", |s| {
        [first_edge(s, s.number("r")), open_edge(s)] == [[s.at("a"), s.at("b")]; 2]
    }),
    claim(
        "Each later e-Quad offers its {a:*} corner to the head, and its {b:*} corner to the tail.",
        is_offered_these,
    ),
    claim("It is offered the {a:*} and the {b:*} corners.", is_offered_these),
    claim(
        "{c}, the {most:*} corner of e-Quad {k:n}, is not outside \
         {edge:the open edge|the first e-Quad's edge}.",
        |s| {
            let [from, to] = tested_edge(s, growing(s));
            is_that_corner(s)
                && side(from, to, s.at("c")) >= 0
                && (s.text("edge") == "the open edge") == s.trace.caveat.is_none()
        },
    ),
    claim("So it is no hull vertex of this sub-region, and does not join.", |s| {
        let c = latest_offer(s)[2];
        let is_needed = hull(s.all()).contains(&c) && is_in_sub_region(s, growing(s), c);
        !is_needed && !s.panel("Chain").contains(&c)
    }),
    claim(
        "{n:n} more {:corner is|corners are} offered, but chain {r:n} does not need {:it|them}.",
        |s| {
            let offers =
                Vec::from_iter(s.in_stretch("refused").iter().flat_map(|each| s.field(&each["c"])));
            let is_needed = |c: &Point| {
                hull(s.all()).contains(c)
                    && is_in_sub_region(s, s.number("r"), *c)
                    && !s.panel("Chain").contains(c)
            };
            offers.len() as i64 == s.number("n") && !offers.iter().any(is_needed)
        },
    ),
    claim(
        "{c}, the {most:*} corner of e-Quad {k:n}, is outside the open edge {u}→{v}.",
        is_outside_the_old_edge,
    ),
    claim("It may be a hull vertex, so it joins as the new {end:head|tail}.", has_joined),
    claim(
        "{c}, the {most:*} corner of e-Quad {k:n}, is outside {u}→{v}, so it joins chain {r:n} as the \
         new {end:head|tail}.",
        |s| is_outside_the_old_edge(s) && has_joined(s) && s.number("r") == growing(s),
    ),
    claim("The boxes of the e-Quads nest, so a chain never turns back: it is monotone.", |s| {
        let is_nested = |pair: &[Vec<Point>]| {
            pair[1].iter().all(|&p| Bounds::of(pair[0].iter().copied()).unwrap().contains(p))
        };
        quads(s).windows(2).all(is_nested) && is_staircase(&s.panel("Chain"))
    }),
    claim("{n:n} corner{:s|} joined no chain, and {:is|are} discarded.", |s| {
        let (quads, joined) = (s.so_far("quad"), s.so_far("joined"));
        let corners = quads.iter().flat_map(|quad| quad["corners"].as_array().unwrap());
        let unused = corners.filter(|&corner| joined.iter().all(|join| join["c"] != *corner));
        BTreeSet::from_iter(unused.map(|corner| corner.as_u64())).len() as i64 == s.number("n")
    }),
    claim(
        "Melkman's algorithm walks round the polygon once, and pulls it taut into the hull.",
        |s| {
            let polygon = s.field(&s.so_far("started")[0]["ring"]);
            s.trace.verdict().is_some() || s.trace.hull_points() == Some(hull(&polygon))
        },
    ),
];
