//! The claims of `chan`.

use super::*;
use crate::geometry::Point;

pub const MAIN_IDEA: &str = "tangent";

pub const GROWTH: &[Growth] =
    &[Growth::NLogNOnACircle(SIZES), Growth::LinearForASmallHull(200), Growth::LogarithmicInH];

pub const CLAIMS: Claims =
    Claims { claims: &[OWN, wrapping::WRAPPING], inputs: &["0 1, 0 0, 0 2, 1 1"] };

/// The guess and the points of round `number`, from 1, worked out afresh.
fn round(number: usize, s: &Statement) -> (usize, Vec<Point>) {
    (1..number).fold((3, s.all().to_vec()), |(m, points), _| {
        let kept: Vec<Point> = points.chunks(m).flat_map(hull).collect();
        (kept.len().min(m * m), kept)
    })
}

fn this_round(s: &Statement) -> (usize, Vec<Point>) {
    round(s.so_far("guessed").len(), s)
}

fn is_guess(s: &Statement) -> bool {
    s.number("m") == this_round(s).0 as i64
}

fn guess_before(s: &Statement) -> i64 {
    round(s.so_far("guessed").len() - 1, s).0 as i64
}

/// The points of a group, counted from 1.
fn group(number: i64, s: &Statement) -> Vec<Point> {
    let (m, points) = this_round(s);
    points.chunks(m).nth(number as usize - 1).unwrap().to_vec()
}

/// The group whose hull was found last.
fn newest_group(s: &Statement) -> Vec<Point> {
    let kinds = (1..=s.step).rev().map(|step| s.trace.kind(step));
    group(kinds.take_while(|&kind| kind == Some("grouped")).count() as i64, s)
}

/// The vertex that the wrap stands at.
fn latest(s: &Statement) -> Point {
    *s.panel("H").last().unwrap()
}

fn beats(a: Point, b: Point, p: Point) -> bool {
    match side(p, b, a) {
        0 => squared_distance(p, a) > squared_distance(p, b),
        sign => sign < 0,
    }
}

fn best_of(points: &[Point], p: Point) -> Point {
    *points.iter().find(|&&b| points.iter().all(|&a| !beats(a, b, p))).unwrap()
}

/// The hull of the group that is being searched.
fn searched(s: &Statement) -> Vec<Point> {
    hull(&group(s.event()["group"].as_i64().unwrap(), s))
}

/// A corner's place in the search, in which G[0] comes last.
fn rank(corner: Point, s: &Statement) -> usize {
    let ring = searched(s);
    (1..=ring.len()).find(|k| ring[k % ring.len()] == corner).unwrap()
}

fn rank_of_best(s: &Statement) -> usize {
    rank(best_of(&searched(s), latest(s)), s)
}

/// Whether the corners rise or fall after each of the first `places`, without repeats.
fn stretches(places: usize, s: &Statement) -> Vec<&'static str> {
    let ring = searched(s).repeat(2);
    let trend = |k: usize| if beats(ring[k + 1], ring[k], latest(s)) { "rise" } else { "fall" };
    let mut trends: Vec<_> = (0..places).map(trend).collect();
    trends.dedup();
    trends
}

fn stretches_to_corner(s: &Statement) -> Vec<&'static str> {
    stretches(rank(s.at("corner"), s) + 1, s)
}

/// `next` follows `corner` in the group that is named, and the verdict between them is right.
fn is_trend(s: &Statement) -> bool {
    let ring = hull(&group(s.number("g"), s)).repeat(2);
    ring.windows(2).any(|pair| pair == [s.at("corner"), s.at("next")])
        && (s.text("verdict") == "beats") == beats(s.at("next"), s.at("corner"), latest(s))
}

/// What is said of the corner and G[0] is right, and so is the name of its stretch.
fn is_first_or_last_stretch(s: &Statement) -> bool {
    let found = stretches_to_corner(s);
    s.at("first") == searched(s)[0]
        && (s.text("verdict") == "beats") == beats(s.at("corner"), s.at("first"), latest(s))
        && found[0] == s.text("trend")
        && found.len() == if s.text("which") == "first" { 1 } else { 3 }
}

fn is_middle_stretch(s: &Statement) -> bool {
    stretches_to_corner(s) == [s.text("before"), s.text("trend")]
}

fn is_ahead(s: &Statement) -> bool {
    rank_of_best(s) > rank(s.at("corner"), s)
}

/// The tangent point from the latest vertex of each group that has one.
fn tangent_points(s: &Statement) -> Vec<Point> {
    let (m, points) = this_round(s);
    let best = points.chunks(m).map(|group| best_of(group, latest(s)));
    best.filter(|&q| q != latest(s)).collect()
}

const OWN: &[Claim] = &[
    claim("The method guesses that the hull has at most {m:n} vertices.", is_guess),
    claim("The guess is squared, and becomes {m:n}.", |s| {
        is_guess(s) && s.number("m") == guess_before(s).pow(2)
    }),
    claim("The guess becomes {m:n}, since its square is more than the points left.", |s| {
        is_guess(s) && (this_round(s).1.len() as i64) < guess_before(s).pow(2)
    }),
    claim("There is no point to put in a group.", |s| s.all().is_empty()),
    claim("The only point is a group by itself.", |s| s.all().len() == 1),
    claim("The {k:n} points fit in one group.", |s| {
        let (m, points) = this_round(s);
        s.number("k") == points.len() as i64 && points.len() <= m
    }),
    claim("Taken {m:n} at a time, the {k:n} points make {g:n} groups.", |s| {
        let (m, points) = this_round(s);
        is_guess(s)
            && [s.number("k"), s.number("g")]
                == [points.len(), points.chunks(m).len()].map(|k| k as i64)
    }),
    claim("A scan of group {g:n} finds its hull: {ring:list}.", |s| {
        let ring = hull(&group(s.number("g"), s));
        ring.starts_with(&s.list("ring")) && ring.len() == s.length("ring")
    }),
    claim("It covers {gone:list}, dropped for good.", |s| {
        let group = newest_group(s);
        s.list("gone").iter().all(|point| group.contains(point))
            && s.length("gone") == group.len() - hull(&group).len()
    }),
    claim("{p} is the leftmost point (y breaks a tie), so it is a vertex.", |s| {
        hull(s.all())[0] == s.at("p")
    }),
    claim("Gift wrapping starts there, and is allowed {m:n} edges to come back.", is_guess),
    claim(
        "Searching group {g:n}: {next} {verdict:beats|loses to} {corner}, since {p} is where the \
         tangent starts.",
        |s| is_trend(s) && s.at("p") == latest(s),
    ),
    claim(
        "Searching group {g:n}: {next} {verdict:beats|loses to} {corner}, since it is \
         {w:left of|right of} {p}→{corner}.",
        |s| is_trend(s) && s.at("p") == latest(s) && s.is_on_side("next", "w", "p", "corner"),
    ),
    claim(
        "Searching group {g:n}: {next} {verdict:beats|loses to} {corner}, since it is on the line \
         {p}→{corner} and {far:farther|nearer}.",
        |s| {
            let distance = |slot| squared_distance(latest(s), s.at(slot));
            is_trend(s)
                && s.turn("p", "corner", "next") == 0
                && (s.text("far") == "farther") == (distance("next") > distance("corner"))
        },
    ),
    claim("So the corners start by {trend:rising|falling}.", |s| {
        (s.text("trend") == "rising") == (stretches(1, s) == ["rise"])
    }),
    claim(
        "{corner} {verdict:beats|loses to} {first}, so this is the {which:first|last} \
         {trend:rise|fall}, and the best corner comes after {corner}.",
        |s| is_first_or_last_stretch(s) && is_ahead(s),
    ),
    claim(
        "{corner} {verdict:beats|loses to} {first}, so this is the {which:first|last} \
         {trend:rise|fall}, and the best corner is {corner} or comes before it.",
        |s| is_first_or_last_stretch(s) && !is_ahead(s),
    ),
    claim(
        "This is the {trend:rise} after the first {before:fall}, and the best corner comes after \
         {corner}.",
        |s| is_middle_stretch(s) && is_ahead(s),
    ),
    claim(
        "This is the {trend:fall} after the first {before:rise}, and the best corner is {corner} \
         or comes before it.",
        |s| is_middle_stretch(s) && !is_ahead(s),
    ),
    claim(
        "No point of group {g:n} is right of {p}→{q}, or beyond {q} on that line, so {q} is the \
         group's only candidate for the next vertex.",
        |s| s.at("p") == latest(s) && best_of(&group(s.number("g"), s), s.at("p")) == s.at("q"),
    ),
    claim("No tangent point is right of {p}→{q}, so no point is.", |s| {
        best_of(s.all(), s.at("p")) == s.at("q")
    }),
    claim("That is edge {k:n} of at most {m:n}{end:, and it closes the hull|}.", |s| {
        let (ring, k) = (hull(s.all()), s.number("k") as usize);
        is_guess(s)
            && s.number("k") <= s.number("m")
            && s.field(&s.event()["p"]) == [ring[k - 1]]
            && s.text("end").is_empty() == (k < ring.len())
    }),
    claim("{m:n} edges have not led back to {start}, so the guess was too small.", |s| {
        let ring = hull(s.all());
        is_guess(s) && ring.len() as i64 > s.number("m") && ring[0] == s.at("start")
    }),
    claim(
        "Every edge costs a search in every group, so the wrap starts again with fewer, larger \
         groups.",
        |s| {
            let ((m, points), (next, kept)) =
                (this_round(s), round(s.so_far("guessed").len() + 1, s));
            s.trace.fields(s.step + 1)["m"] == next
                && next > m
                && kept.chunks(next).len() < points.chunks(m).len()
        },
    ),
    claim("The wrap is back where it began, within the {m:n} edges allowed.", |s| {
        is_guess(s) && s.panel("H") == hull(s.all()) && s.panel("H").len() as i64 <= s.number("m")
    }),
    claim("There is nowhere else to go.", |s| hull(s.all()).len() == 1),
    claim("The points not dropped have the same hull as all the points.", |s| {
        hull(&s.drawn_as(|role| role != crate::scene::Role::Discarded)) == hull(s.all())
    }),
    claim("The best corner of group {g:n} is {q}.", |s| {
        best_of(&group(s.number("g"), s), latest(s)) == s.at("q")
    }),
    claim("The best corner of group {g:n} is among {from} to {to}.", |s| {
        s.event()["group"] == s.number("g")
            && (rank(s.at("from"), s)..=rank(s.at("to"), s)).contains(&rank_of_best(s))
    }),
    question(
        "Which corner does the tangent from {p} to group {g:n} touch, with the group on its left \
         (the farther, in a tie)?",
        |s| best_of(&group(s.number("g"), s), s.at("p")) == s.clicked(),
    ),
    question("Which tangent point is the vertex after {p}?", |s| {
        best_of(s.all(), s.at("p")) == s.clicked()
    }),
    claim(
        "Look for the corner that leaves none of its group on its right, as seen from {p}.",
        |s| s.at("p") == latest(s),
    ),
    claim("{q} is no corner of group {g:n}.", |s| {
        !hull(&group(s.number("g"), s)).contains(&s.at("q"))
    }),
    remark("Look for a dashed tangent that has no other on its right."),
    question("The wrap has made {m:n} edges, and m = {m:n}. What happens next?", |s| {
        let has_used_its_edges = is_guess(s) && s.panel("H").len() as i64 == s.number("m") + 1;
        has_used_its_edges && s.chosen().starts_with("Square")
    }),
    remark("A round may make m edges, and each round should double log m."),
    claim("A scan like Graham's finds the hull of group {g:n}.", |s| {
        s.field(&s.event()["ring"]) == hull(&group(s.number("g"), s))
    }),
    claim("The same scan finds the hull of every group.", |s| {
        let ((m, points), found) = (this_round(s), s.so_far("grouped"));
        let mut groups = points.chunks(m).rev().zip(found.iter().rev());
        groups.all(|(group, found)| hull(group) == s.field(&found["ring"]))
    }),
    claim(
        "It drops {k:n} {:point|points} that {:is not a corner of its|are not corners of their} \
         group's hull.",
        |s| {
            let ((m, points), scans) = (this_round(s), s.in_stretch("grouped").len());
            let kinds = (1..=s.step).rev().map(|step| s.trace.kind(step));
            let done = kinds.take_while(|&kind| kind == Some("grouped")).count();
            let scanned = points.chunks(m).take(done).skip(done - scans);
            scanned.map(|group| group.len() - hull(group).len()).sum::<usize>() as i64
                == s.number("k")
        },
    ),
    claim("A line turns about {p} until it touches the hull of group {g:n} at {q}.", |s| {
        s.at("p") == latest(s) && best_of(&group(s.number("g"), s), latest(s)) == s.at("q")
    }),
    claim("This is the group's tangent: no point of the group is right of it.", |s| {
        let q = s.field(&s.event()["q"])[0];
        searched(s).into_iter().all(|corner| side(latest(s), q, corner) >= 0)
    }),
    claim("A binary search in each group gives {k:n} {:tangent|tangents} from {p}.", |s| {
        s.at("p") == latest(s)
            && s.panel("T") == tangent_points(s)
            && s.panel("T").len() as i64 == s.number("k")
    }),
    claim("The next vertex must be on a tangent.", |s| {
        s.panel("T").contains(&best_of(s.all(), latest(s)))
    }),
    claim("The line turns about {p} until it meets the first tangent, at {q}.", |s| {
        s.is_vertex("p") && best_of(s.all(), s.at("p")) == s.at("q")
    }),
    claim("No point is right of {p}→{q}.", |s| {
        s.all().iter().all(|&r| side(s.at("p"), s.at("q"), r) >= 0)
    }),
    claim("The hull of group {g:n} is convex, so a binary search finds its tangent.", |s| {
        s.event()["group"] == s.number("g")
    }),
    claim(
        "A test at the middle corner, {tried}, leaves {k:n} corners to search, from {from} to \
         {to}.",
        |s| {
            let [tried, from, to] = ["tried", "from", "to"].map(|slot| rank(s.at(slot), s));
            (from..=to).contains(&rank_of_best(s))
                && (from..=to).count() as i64 == s.number("k")
                && (tried == to || tried + 1 == from)
        },
    ),
    claim("The search ends: the tangent touches {q}.", |s| {
        best_of(&searched(s), latest(s)) == s.at("q")
    }),
    claim("Each test halves the corners, so even a large group needs few tests.", |s| {
        let kinds = (1..s.step).rev().map(|step| s.trace.kind(step));
        let halvings = kinds.take_while(|&kind| kind == Some("probed")).count();
        1 << halvings < 2 * searched(s).len()
    }),
    claim("The wrap repeats {k:n} {:edge|edges} of the round before, and reaches {q}.", |s| {
        s.in_stretch("wrapped").len() as i64 == s.number("k")
            && s.at("q") == latest(s)
            && hull(s.all()).starts_with(&s.panel("H"))
            && s.panel("H").len() as i64 <= guess_before(s) + 1
    }),
];
