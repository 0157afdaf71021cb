//! The claims of `eddy`.

use super::farthest::FATES;
use super::polygon_so_far::*;
use super::*;
use crate::geometry::Point;
use crate::scene::text::rounded;

pub const MAIN_IDEA: &str = "vertex";

pub const GROWTH: &[Growth] =
    &[Growth::NLogNOnACircle(SIZES), Growth::LinearForASmallHull(200), Growth::LinearInASquare];

pub const CLAIMS: Claims = Claims {
    claims: &[OWN, FATES, POLYGON_SO_FAR],
    inputs: &[
        "0 1, 4 1, 1 1, 4 2",
        "0 0, 640 0, 320 320, 480 280, 560 180, 600 100, 600 91, 600 92, 600 93, 600 94, 600 95, \
         600 96, 600 97",
        "0 0, 4 0, 2 1, 1 1, 3 1, 1 1, 2 -1, 3 -1, 1 -1",
    ],
};

/// Exact for whole coordinates.
fn height([u, v]: [Point; 2], p: Point) -> f64 {
    (v.x - u.x) * (p.y - u.y) - (v.y - u.y) * (p.x - u.x)
}

fn along([u, v]: [Point; 2], p: Point) -> f64 {
    (v.x - u.x) * p.x + (v.y - u.y) * p.y
}

fn line(s: &Statement, u: &str, v: &str) -> [Point; 2] {
    [s.at(u), s.at(v)]
}

/// The points that are farthest left of a line, in their order.
fn farthest(line: [Point; 2], points: &[Point]) -> Vec<Point> {
    let top = points.iter().map(|&p| height(line, p)).fold(0.0, f64::max);
    points.iter().copied().filter(|&p| top > 0.0 && height(line, p) == top).collect()
}

fn earliest(line: [Point; 2], points: Vec<Point>) -> Option<Point> {
    points.into_iter().min_by(|&p, &q| along(line, p).total_cmp(&along(line, q)))
}

/// The line and the points of the latest SPLIT.
fn split(s: &Statement) -> ([Point; 2], Vec<Point>) {
    let split = s.so_far("split").pop().unwrap();
    (["from", "to"].map(|end| s.field(&split[end])[0]), s.field(&split["subset"]))
}

/// Whether the latest SPLIT is number `k`, and tests just `points` against `u`→`v`.
fn is_split(s: &Statement, points: &[Point]) -> bool {
    let (pivot, mut subset) = split(s);
    let mut points = points.to_vec();
    subset.sort_unstable();
    points.sort_unstable();
    s.number("k") as usize == s.so_far("split").len()
        && (pivot, &subset) == (line(s, "u", "v"), &points)
        && s.number("size") as usize == points.len()
}

/// `points` without one of each of `taken`.
fn without(mut points: Vec<Point>, taken: &[Point]) -> Vec<Point> {
    for point in taken {
        points.remove(points.iter().position(|p| p == point).unwrap());
    }
    points
}

/// The point being placed, the line that it is left of, and the earlier points on that side.
fn contest(s: &Statement) -> (Point, [Point; 2], Vec<Point>) {
    let (([u, v], mut earlier), r) = (split(s), s.field(&s.event()["p"])[0]);
    let line = if side(u, v, r) > 0 { [u, v] } else { [v, u] };
    earlier.truncate(s.event()["nth"].as_u64().unwrap() as usize - 1);
    earlier.retain(|&p| height(line, p) > 0.0);
    (r, line, earlier)
}

/// How much farther the point being placed is than `best`, if that was the farthest before it.
fn lead(s: &Statement) -> Option<f64> {
    let (r, line, earlier) = contest(s);
    let was_farthest = farthest(line, &earlier).contains(&s.at("best"));
    was_farthest.then(|| height(line, r) - height(line, s.at("best")))
}

/// Whether the point being placed ties with `best`, and if so whether it is earlier along `u`→`v`.
fn wins_tie(s: &Statement) -> Option<bool> {
    let (r, line, _) = contest(s);
    let is_tie = lead(s) == Some(0.0) && line == self::line(s, "u", "v");
    is_tie.then(|| along(line, r) < along(line, s.at("best")))
}

fn has_sizes(s: &Statement, sizes: [usize; 2]) -> bool {
    let ([u, v], subset) = split(s);
    sizes == [1, -1].map(|sign| subset.iter().filter(|&&p| side(u, v, p) == sign).count())
}

/// Whether a later SPLIT by `m`→`q` is given `r`.
fn is_given_to_second_side(s: &Statement, r: Point) -> bool {
    let later = (s.step..=s.trace.len()).filter(|&k| s.trace.kind(k) == Some("split"));
    later.map(|k| s.trace.fields(k)).any(|split| {
        ["from", "to"].map(|end| s.field(&split[end])[0]) == line(s, "m", "q")
            && s.field(&split["subset"]).contains(&r)
    })
}

fn inside_triangle(s: &Statement) -> Vec<Point> {
    let triangle = ["p", "m", "q"].map(|corner| s.at(corner));
    s.all().iter().copied().filter(|&r| place(r, &triangle) == Place::Inside).collect()
}

/// Whether the points `inside` are inside the hull, and no later SPLIT is given one of them.
fn are_gone_for_good(s: &Statement, inside: &[Point]) -> bool {
    let later = (s.step..=s.trace.len()).filter(|&k| s.trace.kind(k) == Some("placed"));
    let mut looked_at = later.map(|k| s.field(&s.trace.fields(k)["p"])[0]);
    inside.iter().all(|&r| place(r, s.all()) == Place::Inside)
        && looked_at.all(|r| !inside.contains(&r))
}

fn is_all_of_triangle(s: &Statement) -> bool {
    let inside = inside_triangle(s);
    lists(s, "all", &inside) && are_gone_for_good(s, &inside)
}

/// P, M and Q of each vertex so far.
fn triangles(s: &Statement) -> Vec<[Point; 3]> {
    let vertices = s.so_far("vertex");
    vertices.iter().map(|vertex| ["p", "m", "q"].map(|name| s.field(&vertex[name])[0])).collect()
}

fn is_newest_triangle(s: &Statement) -> bool {
    triangles(s).pop() == Some(["p", "m", "q"].map(|slot| s.at(slot)))
}

/// The side that the newest vertex came from, and the points that are farthest outside it.
fn newest_contest(s: &Statement) -> ([Point; 2], Vec<Point>) {
    let [p, _, q] = triangles(s).pop().unwrap();
    ([p, q], farthest([p, q], s.all()))
}

fn has_outside(s: &Statement) -> bool {
    left_of(s, "u", "v").len() as i64 == s.number("k")
}

const OWN: &[Claim] = &[
    claim("SPLIT {k:n} has no points to check against {u}→{v}.", |s| {
        s.number("k") as usize == s.so_far("split").len() && split(s) == (line(s, "u", "v"), vec![])
    }),
    claim("SPLIT {k:n} checks all the others, {size:n} {:point|points}, against {u}→{v}.", |s| {
        is_split(s, &without(s.all().to_vec(), &line(s, "u", "v")))
    }),
    claim(
        "SPLIT {k:n} checks the rest of S, {size:n} {:point|points}, against the first new side, \
         {u}→{v}.",
        |s| {
            let q = s.field(&s.so_far("vertex").pop().unwrap()["q"])[0];
            let outside = s.all().iter().copied().filter(|&r| side(s.at("u"), q, r) > 0);
            is_split(s, &without(outside.collect(), &[s.at("v")]))
        },
    ),
    claim(
        "SPLIT {k:n} checks what was right of the first new side, {size:n} {:point|points}, against \
         the second, {u}→{v}.",
        |s| {
            let [m, q] = line(s, "u", "v");
            let vertex = s.so_far("vertex").into_iter().find(|v| s.field(&v["m"]) == [m]).unwrap();
            let p = s.field(&vertex["p"])[0];
            let is_in_t = |&r: &Point| side(p, q, r) > 0 && side(p, m, r) < 0;
            is_split(s, &Vec::from_iter(s.all().iter().copied().filter(is_in_t)))
        },
    ),
    claim(
        "{r} is {w:side} {u}→{v} (cross product {c:*}), so it joins {to:L|R|neither subset}.",
        |s| {
            s.is_on_side("r", "w", "u", "v")
                && s.text("c") == rounded(height(line(s, "u", "v"), s.at("r")))
                && s.text("to")
                    == ["R", "neither subset", "L"][(s.turn("u", "v", "r") + 1) as usize]
        },
    ),
    claim("It is the first there, so it is the extreme for now.", |s| contest(s).2.is_empty()),
    claim("It is nearer to the line than {best}, which stays the extreme.", |s| {
        lead(s).is_some_and(|lead| lead < 0.0)
    }),
    claim("It is farther from the line than {best}, so it is the new extreme.", |s| {
        lead(s).is_some_and(|lead| lead > 0.0)
    }),
    claim("It is as far as {best} and earlier along {u}→{v}, so it is the new extreme.", |s| {
        wins_tie(s) == Some(true)
    }),
    claim(
        "It is as far as {best} but not earlier along {u}→{v}, so {best} stays the extreme.",
        |s| wins_tie(s) == Some(false),
    ),
    claim("It is as far as {best}, which stays the extreme only because it was met first.", |s| {
        let (_, line, earlier) = contest(s);
        lead(s) == Some(0.0) && farthest(line, &earlier)[0] == s.at("best")
    }),
    claim("L and R are both empty.", |s| has_sizes(s, [0, 0])),
    claim("L has {l:*} left of {u}→{v}, and R has {r:*} right of it.", |s| {
        let size = |slot| match s.text(slot).split_once(" point") {
            Some((number, _)) => number.parse().unwrap(),
            None => usize::from(s.text(slot) != "nothing") * usize::MAX,
        };
        split(s).0 == line(s, "u", "v") && has_sizes(s, ["l", "r"].map(size))
    }),
    claim("The extreme of {w:L|R} is {m}.", |s| {
        let ([u, v], subset) = split(s);
        farthest(if s.text("w") == "L" { [u, v] } else { [v, u] }, &subset).contains(&s.at("m"))
    }),
    claim("There was a tie for farthest.", |s| {
        let ([u, v], subset) = split(s);
        let is_first = s.so_far("split").len() == 1;
        farthest([u, v], &subset).len() > 1 || (is_first && farthest([v, u], &subset).len() > 1)
    }),
    claim("{m} is the only point left of {p}→{q}, so it is a vertex.", |s| {
        left_of(s, "p", "q") == [s.at("m")] && s.is_vertex("m")
    }),
    claim("{m} is the farthest of the {k:n} points left of {p}→{q}, so it is a vertex.", |s| {
        left_of(s, "p", "q").len() == s.number("k") as usize
            && farthest(line(s, "p", "q"), s.all()) == [s.at("m")]
            && s.is_vertex("m")
    }),
    claim(
        "{m} ties for farthest left of {p}→{q}, and none as far is earlier along it, so it is \
         a vertex.",
        |s| {
            let (line, m) = (line(s, "p", "q"), s.at("m"));
            let tied = farthest(line, s.all());
            tied.len() > 1 && earliest(line, tied) == Some(m) && s.is_vertex("m")
        },
    ),
    claim(
        "{m} was met first of the points that are farthest left of {p}→{q}, so it is taken for \
         a vertex, rightly or not.",
        |s| matches!(farthest(line(s, "p", "q"), s.all())[..], [first, _, ..] if first == s.at("m")),
    ),
    claim("It makes two new sides, {p}→{m} and {m}→{q}.", is_newest_triangle),
    claim("No point is outside {p}→{q}, so this side is an edge of the hull.", |s| {
        is_edge(s.at("p"), s.at("q"), s.all())
    }),
    claim("No point is outside {p}→{q}, so this side lies along an edge of the hull.", |s| {
        s.at("p") != s.at("q") && left_of(s, "p", "q").is_empty()
    }),
    claim(
        "No point is strictly inside the triangle {p}, {m}, {q}, so there is nothing to drop.",
        |s| inside_triangle(s).is_empty(),
    ),
    claim(
        "The triangle {p}, {m}, {q} surrounds {all:list}, which cannot be on the hull and will not \
         be looked at again.",
        is_all_of_triangle,
    ),
    claim("No two points differ in x, so no SPLIT is needed.", |s| {
        s.all().iter().all(|p| p.x == s.all()[0].x) && s.so_far("split").is_empty()
    }),
    claim("There was no third point to test.", |s| s.all().len() == 2),
    claim(
        "For {n:n} points, it took {k:n} {:SPLIT|SPLITs} and {work:n} {:operation|operations}.",
        |s| {
            let counts = [s.all().len(), s.so_far("split").len(), s.so_far("placed").len()];
            ["n", "k", "work"].map(|slot| s.number(slot) as usize) == counts
                && counts[1] == 2 * s.trace.vertex_count() - 3
        },
    ),
    claim(
        "After a tie with no rule, all that is sure is that every corner of the polygon so far is \
         on the hull's boundary.",
        |s| polygon(s).into_iter().all(|corner| place(corner, s.all()) == Place::OnBoundary),
    ),
    claim("It is left of {m}→{q}, so it will end up in S2.", |s| {
        let r = s.field(&s.event()["p"])[0];
        side(s.at("m"), s.at("q"), r) > 0 && is_given_to_second_side(s, r)
    }),
    claim("It is not left of {m}→{q} either, so it will be dropped.", |s| {
        let r = s.field(&s.event()["p"])[0];
        side(s.at("m"), s.at("q"), r) <= 0 && is_given_to_second_side(s, r)
    }),
    remark("Slide the line to its left without turning it, and see which point it leaves last."),
    claim("{r} is not left of {p}→{q}, looking along the arrow.", |s| s.turn("p", "q", "r") <= 0),
    claim("{m} is as far as {r}, and earlier along {p}→{q}.", |s| {
        let (line, m, r) = (line(s, "p", "q"), s.at("m"), s.at("r"));
        height(line, m) == height(line, r) && along(line, m) < along(line, r)
    }),
    claim(
        "{m} is farther from {p}→{q} than {r}: their cross products are {far:*} and {near:*}.",
        |s| {
            let [far, near] = ["m", "r"].map(|slot| height(line(s, "p", "q"), s.at(slot)));
            far > near.abs() && [s.text("far"), s.text("near")] == [rounded(far), rounded(near)]
        },
    ),
    question("Of the points left of {p}→{q}, which is farthest from that line?", |s| {
        farthest(line(s, "p", "q"), s.all()).contains(&s.clicked())
    }),
    question(
        "Of the points left of {p}→{q}, which is farthest from that line (in a tie, the earliest \
         along it)?",
        |s| {
            let line = line(s, "p", "q");
            earliest(line, farthest(line, s.all())) == Some(s.clicked())
        },
    ),
    claim("No side has a point outside it.", |s| {
        let sides = s.so_far("edge");
        sides
            .iter()
            .all(|edge| farthest(["p", "q"].map(|end| s.field(&edge[end])[0]), s.all()).is_empty())
    }),
    claim("One operation tests one point against the line {u}→{v}.", |s| {
        split(s).0 == line(s, "u", "v")
    }),
    claim("A cross product shows that {r} is {w:above|below} the line, and how far.", |s| {
        let [a, f] = split(s).0;
        a.x < f.x && side(a, f, s.at("r")) == if s.text("w") == "above" { 1 } else { -1 }
    }),
    claim(
        "One pass over the points, called a SPLIT, finds {k:n} {:point|points} above {u}→{v} and \
         {below:n} {:point|points} below it.",
        |s| {
            s.at("u").x < s.at("v").x
                && has_outside(s)
                && left_of(s, "v", "u").len() as i64 == s.number("below")
        },
    ),
    claim("The upper half comes first.", |s| s.event()["upper"] == true && triangles(s).is_empty()),
    claim("The lower half is next.", |s| s.event()["upper"] == false),
    claim("It starts as the side {u}→{v}, with {k:n} {:point|points} outside it.", |s| {
        let ends = [s.all().iter().min(), s.all().iter().max()].map(|end| *end.unwrap());
        let slots = if s.event()["upper"] == true { ["u", "v"] } else { ["v", "u"] };
        ends == slots.map(|slot| s.at(slot)) && has_outside(s)
    }),
    claim("A parallel line slides out from {p}→{q} to the farthest point, {m}.", |s| {
        is_newest_triangle(s) && newest_contest(s).1.contains(&s.at("m"))
    }),
    claim("No point is beyond that line, so {m} is a vertex.", |s| {
        newest_contest(s).1 == [s.at("m")] && s.is_vertex("m")
    }),
    claim("So {m} is a vertex, and a new triangle opens.", |s| s.is_vertex("m")),
    claim("Another point is as far.", |s| newest_contest(s).1.len() > 1),
    claim("{m} was met first, but it may not be a vertex.", |s| {
        newest_contest(s).1[0] == s.at("m")
    }),
    claim("{m} is the earliest along the line, so it is a vertex.", |s| {
        let (line, tied) = newest_contest(s);
        earliest(line, tied) == Some(s.at("m")) && s.is_vertex("m")
    }),
    claim("The triangle {p}, {m}, {q} has joined the polygon.", is_newest_triangle),
    claim("Recursion treats its two new sides like the old side, starting with {u}→{v}.", |s| {
        split(s).0 == line(s, "u", "v") && triangles(s).pop().unwrap()[..2] == split(s).0
    }),
    claim("A SPLIT finds {k:n} {:point|points} outside {u}→{v}.", |s| {
        split(s).0 == line(s, "u", "v") && has_outside(s)
    }),
    claim("That leaves {k:n} {:point|points} waiting for the second side.", |s| {
        let [p, m, q] = triangles(s).pop().unwrap();
        let waiting = s.all().iter().filter(|&&r| side(p, q, r) > 0 && side(p, m, r) < 0);
        waiting.count() as i64 == s.number("k")
    }),
    claim("Next is the second side of the triangle {p}, {m}, {q}.", |s| {
        triangles(s).contains(&["p", "m", "q"].map(|slot| s.at(slot)))
            && split(s).0 == line(s, "m", "q")
    }),
    claim("The recursion stops here.", |s| s.trace.kind(s.step + 1) != Some("vertex")),
    claim(
        "{all:list} {:is|are} outside neither new side, so {:it is|they are} inside the triangle \
         {p}, {m}, {q}.",
        is_all_of_triangle,
    ),
    claim("Such a point cannot be a vertex, and is dropped for good.", |s| {
        are_gone_for_good(s, &s.field(&s.event()["points"]))
    }),
    claim(
        "{all:list} {:is|are} inside the triangle {p}, {m}, {q}, so {:it is|they are} dropped.",
        is_all_of_triangle,
    ),
    claim("The SPLIT drops {k:n} {:point|points} on its line.", |s| {
        let ([u, v], tests) = (split(s).0, s.in_stretch("placed"));
        let tested = tests.iter().map(|test| s.field(&test["p"])[0]);
        tested.filter(|&r| is_on_segment(u, v, r)).count() as i64 == s.number("k")
    }),
];
