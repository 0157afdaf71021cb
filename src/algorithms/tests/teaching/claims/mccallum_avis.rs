//! The claims of `mccallum-avis`.

use super::clockwise::{ORIENTATION, clockwise_hull, invariant_rings, is_cross_product};
use super::clockwise::{lists, polygon, sign};
use super::*;
use crate::geometry::Point;

pub const MAIN_IDEA: &str = "classified";

pub const GROWTH: &[Growth] = &[Growth::LinearOnPolygons];

pub const CLAIMS: Claims = Claims {
    claims: &[OWN, GUIDED, ORIENTATION],
    inputs: &[
        "1 0, 2 0, 3 0, 3 1",
        "0 3, 1 2, 2 3, 3 3, 3 1, 0 0, 1 1",
        "0 1, 1 3, 2 6, 2 2, 4 1, 1 2, 5 0",
        "0 3, 5 5, 4 0, 1 1, 3 2, 2 1, 4 2",
        "0 1, 1 3, 3 1, 1 0, 1 1, 2 1, 1 2",
    ],
};

/// The upper half (0) or the lower (1), from its start to its end.
fn half(s: &Statement, which: usize) -> Vec<Point> {
    let mut ring = polygon(s);
    let r = (0..ring.len()).max_by_key(|&k| ring[k]).unwrap();
    ring.push(ring[0]);
    if which == 0 { ring[..=r].to_vec() } else { ring[r..].to_vec() }
}

/// The hull of a baseline and of those `points` that are left of it, clockwise from its start.
fn left_hull(half: &[Point], points: &[Point]) -> Vec<Point> {
    let (start, end) = (half[0], half[half.len() - 1]);
    let left = points.iter().copied().filter(|&p| side(start, end, p) > 0);
    clockwise_hull(start, &Vec::from_iter(left.chain([start, end])))
}

/// The walk along the latest half, worked out from the coordinates.
struct Walk {
    half: Vec<Point>,
    /// The vertices that it has reached, the latest last.
    walked: Vec<Point>,
}

impl Walk {
    /// A vertex that is only being tested is not yet among the walked.
    fn at(s: &Statement) -> Self {
        let kinds = Vec::from_iter((1..=s.step).filter_map(|step| s.trace.kind(step)));
        let mut halves = kinds.rsplit(|&kind| kind == "half");
        let reaches = |kind: &&&str| ["skipped", "seeded", "classified"].contains(kind);
        let count = halves.next().unwrap().iter().filter(reaches).count();
        let half = half(s, halves.count() - 1);
        Self { walked: half.iter().copied().rev().skip(1).take(count).collect(), half }
    }

    fn baseline(&self) -> [Point; 2] {
        [self.half[0], self.half[self.half.len() - 1]]
    }

    fn q(&self) -> Point {
        self.walked[self.walked.len() - 1]
    }

    fn side_of_baseline(&self, p: Point) -> i32 {
        side(self.baseline()[0], self.baseline()[1], p)
    }

    /// The hull so far, counter-clockwise from the end.
    fn hull(&self) -> Vec<Point> {
        left_hull(&self.half, &self.walked).into_iter().rev().collect()
    }

    /// The walk before it reached q.
    fn earlier(&self) -> Self {
        Self { half: self.half.clone(), walked: self.walked[..self.walked.len() - 1].to_vec() }
    }

    /// ia, ja and jt: the newest vertex of the hull so far, between its neighbours.
    fn tops(&self) -> [Point; 3] {
        let ring = self.hull();
        let place = self.walked.iter().rev().find_map(|p| ring.iter().position(|v| v == p));
        ring[place.unwrap() - 1..][..3].try_into().unwrap()
    }

    /// The signs of u and v for q.
    fn signs(&self) -> [i32; 2] {
        let [ia, ja, jt] = self.earlier().tops();
        [side(ia, ja, self.q()), side(ja, jt, self.q())]
    }

    /// Whether q has hidden `p`, which was a vertex of the hull so far.
    fn has_hidden(&self, p: Point) -> bool {
        self.earlier().hull().contains(&p) && !self.hull().contains(&p)
    }

    fn has_edge(&self, edge: [Point; 2]) -> bool {
        self.hull().windows(2).any(|found| found == edge)
    }
}

const REGIONS: [&str; 4] = [
    "R1: across neither",
    "R2: across ja→jt, inside ia→ja",
    "R3: beyond ja, inside neither",
    "R4: across ia→ja, inside ja→jt",
];

/// Whether the signs are those that `words`, a region's name and description, say.
fn is_in_region(words: &str, [u, v]: [i32; 2]) -> bool {
    let holds = [u >= 0 && v >= 0, v < 0 && u > 0, u <= 0 && v <= 0 && u + v < 0, u < 0 && v > 0];
    holds[REGIONS.iter().position(|&region| region == words).unwrap()]
}

/// Whether the point in slot `q` is the latest of the walk, and is in the region in slot `region`.
fn is_in_named_region(s: &Statement) -> bool {
    let (walk, name) = (Walk::at(s), s.text("region"));
    walk.q() == s.at("q")
        && is_in_region(REGIONS.iter().find(|words| words.starts_with(name)).unwrap(), walk.signs())
}

/// ia, ja and jt, when the latest vertex was tested.
fn tested_tops(s: &Statement) -> [Point; 3] {
    Walk::at(s).earlier().tops()
}

fn stack(s: &Statement, name: &str) -> Vec<Point> {
    s.panel(&format!("Stack {name}"))
}

/// Up A, and then down T.
fn stacks(s: &Statement) -> Vec<Point> {
    let mut ring = Vec::from_iter(stack(s, "A").into_iter().chain(stack(s, "T").into_iter().rev()));
    ring.dedup();
    ring
}

/// Whether the latest vertex comes just after the ja in slot `p`.
fn comes_after(s: &Statement) -> bool {
    let walk = Walk::at(s);
    tested_tops(s)[1] == s.at("p") && walk.has_edge([s.at("p"), walk.q()])
}

/// Whether the latest vertex comes just before the ja in slot `p`.
fn comes_before(s: &Statement) -> bool {
    let walk = Walk::at(s);
    tested_tops(s)[1] == s.at("p") && walk.has_edge([walk.q(), s.at("p")])
}

/// Whether the latest vertex has hidden the one in slot `p`, which has left the named stack.
fn is_popped(s: &Statement) -> bool {
    let (walk, p) = (Walk::at(s), s.at("p"));
    let [_, ja, _] = walk.earlier().tops();
    let was_in_a = walk.earlier().hull().iter().find(|&&v| v == p || v == ja) == Some(&p);
    walk.has_hidden(p) && !stacks(s).contains(&p) && was_in_a == (s.text("stack") == "A")
}

fn has_moved(s: &Statement) -> bool {
    stack(s, "T").last() == Some(&s.at("p")) && !stack(s, "A").contains(&s.at("p"))
}

fn will_not_last(s: &Statement) -> bool {
    let walk = Walk::at(s);
    !left_hull(&walk.half, &walk.half).contains(&s.at("p"))
}

fn named_half(s: &Statement) -> Vec<Point> {
    half(s, usize::from(s.text("half") == "lower"))
}

const OWN: &[Claim] = &[
    claim("{p} is the only vertex.", |s| polygon(s) == [s.at("p")]),
    claim("The leftmost vertex, {l}, and the rightmost, {r}, are hull vertices.", |s| {
        s.all().iter().all(|p| (s.at("l")..=s.at("r")).contains(p))
            && s.is_vertex("l")
            && s.is_vertex("r")
    }),
    remark("They cut the boundary into two halves."),
    claim("The {half:upper|lower} half is only {p}.", |s| {
        named_half(s).iter().all(|&p| p == s.at("p"))
    }),
    claim("The {half:upper|lower} half is only the edge {a}→{b}.", |s| {
        named_half(s) == [s.at("a"), s.at("b")]
    }),
    claim("The {half:upper|lower} half runs from {a} to {b}.", |s| {
        let half = named_half(s);
        half.len() > 2 && [half[0], half[half.len() - 1]] == [s.at("a"), s.at("b")]
    }),
    remark("It is walked backwards, to find the part of the hull that is left of this baseline."),
    claim(
        "{q} is {w:side} the baseline {a}→{b}, so it {does:makes a first triangle|adds nothing to \
         the hull so far}.",
        |s| {
            let mut walk = Walk::at(s);
            let sides_before = walk.hull().len();
            walk.walked.push(s.at("q"));
            walk.baseline() == [s.at("a"), s.at("b")]
                && s.is_on_side("q", "w", "a", "b")
                && [sides_before, walk.hull().len()]
                    == [2, 2 + usize::from(s.text("does").starts_with("makes"))]
        },
    ),
    claim("{q} is not left of the baseline, so it is skipped.", |s| {
        let walk = Walk::at(s);
        walk.q() == s.at("q") && walk.side_of_baseline(walk.q()) <= 0
    }),
    claim("{q} is the first vertex left of the baseline.", |s| {
        let walk = Walk::at(s);
        walk.walked.iter().find(|&&p| walk.side_of_baseline(p) > 0) == Some(&s.at("q"))
    }),
    claim("It is pushed on stack A, and the hull so far is this triangle.", |s| {
        let walk = Walk::at(s);
        stack(s, "A").last() == Some(&walk.q()) && stacks(s) == walk.hull() && stacks(s).len() == 3
    }),
    claim(
        "{q} is {w:side} {a}→{b} ({name:u|v} = {x:*}), so it is \
         {lies:across|in line with|inside} that edge.",
        |s| {
            let first = usize::from(s.text("name") == "v");
            Walk::at(s).tops()[first..][..2] == [s.at("a"), s.at("b")]
                && s.is_on_side("q", "w", "a", "b")
                && is_cross_product(s, "x", ["a", "b", "q"])
                && s.text("lies")
                    == ["across", "in line with", "inside"][(s.turn("a", "b", "q") + 1) as usize]
        },
    ),
    claim("With u {u:*} and v {v:*}, {q} is in {region:R1|R2|R3|R4}: {words:*}.", |s| {
        let [ia, ja, jt] = tested_tops(s);
        let (words, named) = match s.text("region") {
            "R1" => ("across neither edge at ", vec![ja]),
            "R2" => ("across →, and inside →", vec![ja, jt, ia, ja]),
            "R3" => ("beyond , and inside neither edge", vec![ja]),
            _ => ("across →, and inside →", vec![ia, ja, ja, jt]),
        };
        Walk::at(s).signs() == [sign(s, "u"), sign(s, "v")]
            && is_in_named_region(s)
            && s.list("words") == named
            && s.text("words").replace(|c: char| c == 'p' || c.is_ascii_digit(), "") == words
    }),
    claim("It adds nothing to the hull so far.", |s| {
        let walk = Walk::at(s);
        walk.hull() == walk.earlier().hull()
    }),
    claim("It extends the hull so far after {p}.", comes_after),
    claim("It hides {p}.", |s| tested_tops(s)[1] == s.at("p") && Walk::at(s).has_hidden(s.at("p"))),
    claim("The path has doubled back: it extends the hull so far before {p}.", comes_before),
    claim("{q} is rejected.", |s| !stacks(s).contains(&s.at("q")) && !s.is_vertex("q")),
    claim(
        "The path cannot step into R5 without meeting itself, so {q} is in or on the hull so far, \
         or right of the baseline.",
        |s| {
            let (walk, q) = (Walk::at(s), s.at("q"));
            place(q, &walk.earlier().hull()) != Place::Outside || walk.side_of_baseline(q) < 0
        },
    ),
    claim("{p} is popped from stack {stack:A|T}, because {q} hides it.", |s| {
        Walk::at(s).q() == s.at("q") && is_popped(s)
    }),
    claim("{p} moves from stack A to stack T.", has_moved),
    claim("It is still a vertex of the hull so far.", |s| {
        Walk::at(s).hull().contains(&tested_tops(s)[1])
    }),
    claim("But the path from {q} must go round {p} to reach {start}, so {p} will not last.", |s| {
        let walk = Walk::at(s);
        [walk.q(), walk.half[0]] == [s.at("q"), s.at("start")] && will_not_last(s)
    }),
    claim(
        "Backtracking stack {stack:A|T}: {q} is {w:side} {a}→{b}, so {p} {fate:is still a vertex of the \
         hull so far|is hidden, and must go}.",
        |s| {
            s.is_on_side("q", "w", "a", "b")
                && stack(s, s.text("stack")).last() == Some(&s.at("p"))
                && Walk::at(s).hull().contains(&s.at("p")) == s.text("fate").contains("still")
        },
    ),
    claim("{q} is pushed on stack A.", |s| {
        let mut walk = Walk::at(s);
        if s.trace.kind(s.step) == Some("pushed") {
            return stack(s, "A").last() == Some(&s.at("q")) && walk.tops()[1] == s.at("q");
        }
        // A guided stop may tell of a push in the stretch before it.
        walk.walked.truncate(1 + walk.walked.iter().position(|&p| p == s.at("q")).unwrap());
        s.in_stretch("pushed").iter().map(|event| s.field(&event["q"])).eq([[s.at("q")]])
            && walk.tops()[1] == s.at("q")
    }),
    claim(
        "Read stack A from bottom to top, then stack T from top to bottom: that is the hull so far.",
        |s| stacks(s) == Walk::at(s).hull(),
    ),
    claim("The walk ends at {p}, which is all that stack T holds.", |s| {
        let walk = Walk::at(s);
        walk.walked.len() + 2 >= walk.half.len()
            && stack(s, "T") == walk.half[..1]
            && walk.half[0] == s.at("p")
    }),
    claim("With stack A, it makes this half of the hull: {chain:list}.", |s| {
        lists(s, "chain", &left_hull(&Walk::at(s).half, s.all()))
    }),
    remark("The two halves are joined, and nothing was sorted."),
    claim(
        "Up A and then down T, the stacks are the hull of start, end and the walked vertices left \
         of the baseline.",
        |s| stacks(s) == Walk::at(s).hull(),
    ),
    claim("Every vertex of the hull so far is in a stack, but for {q}.", |s| {
        Walk::at(s).hull().into_iter().filter(|p| !stacks(s).contains(p)).eq([s.at("q")])
    }),
    claim("Nothing above start in T is a vertex of the final hull.", |s| {
        let vertices = hull(s.all());
        !stack(s, "T")[1..].iter().any(|p| vertices.contains(p))
    }),
    claim(
        "Each finished half is the hull of its ends and of all the vertices left of its baseline.",
        |s| {
            let halves = 0..s.so_far("half-done").len();
            halves.map(|which| left_hull(&half(s, which), s.all())).eq(invariant_rings(s))
        },
    ),
    question("Which is the last vertex in (x, y) order?", |s| {
        s.all().iter().all(|&other| other <= s.clicked())
    }),
    question("The two lines through ja make four regions. Which is {q} in?", |s| {
        is_in_region(&s.chosen(), Walk::at(s).signs())
    }),
    remark("Take one line at a time."),
    remark("The hull so far is inside it, and the other side is across."),
    question("The walk reaches {q}. Does it make the first triangle?", |s| {
        let walk = Walk::at(s);
        walk.q() == s.at("q") && (walk.hull().len() == 3) == s.chosen().starts_with("Push")
    }),
    remark("A half looks only for what is left of its baseline."),
    question("{q} is in {region:*}, and ja is {p}. What is the move?", |s| {
        let (walk, q, ja) = (Walk::at(s), s.at("q"), s.at("p"));
        let is_true = [walk.q(), walk.earlier().tops()[1]] == [q, ja]
            && s.text("region").to_lowercase() == s.event()["region"];
        is_true
            && match s.chosen().split(' ').next().unwrap() {
                "Keep" => walk.has_edge([ja, q]),
                "Move" => walk.has_edge([q, ja]),
                "Pop" => walk.has_hidden(ja),
                _ => walk.hull() == walk.earlier().hull(),
            }
    }),
    remark("Picture the hull so far with q in it."),
    remark("Up A and then down T must list that hull, with any new vertex on top of A."),
    claim("{q} adds nothing to the hull so far, so it goes.", |s| {
        let walk = Walk::at(s);
        walk.q() == s.at("q") && walk.hull() == walk.earlier().hull()
    }),
    claim("{q} joins the hull so far after {p}, which stays on A.", |s| {
        Walk::at(s).has_edge([s.at("p"), s.at("q")]) && stack(s, "A").contains(&s.at("p"))
    }),
    claim("{q} hides {p}, which is popped from A.", |s| {
        Walk::at(s).has_hidden(s.at("p")) && stack(s, "A").last() == Some(&s.at("p"))
    }),
    claim("{q} joins the hull so far before {p}.", |s| {
        Walk::at(s).has_edge([s.at("q"), s.at("p")])
    }),
    claim("It is to be the top of A, so what comes after it belongs in T.", |s| {
        let walk = Walk::at(s);
        walk.tops()[1..] == [walk.q(), walk.earlier().tops()[1]]
    }),
    question("Backtracking {:A|T} for {q}: does its top, {p}, stay?", |s| {
        Walk::at(s).hull().contains(&s.at("p")) == s.chosen().starts_with("Stop")
    }),
    claim("The top stays only if q is strictly left of the arrow.", |s| {
        let [from, to, _, q] = s.scene.test.unwrap().map(|id| s.point(id));
        let walk = Walk::at(s);
        let top = if s.event()["stack"] == "a" { to } else { from };
        walk.q() == q && walk.hull().contains(&top) == (side(from, to, q) > 0)
    }),
];

/// The walk as it was at each of the stretch's events of one `kind`, if slot `list` names them.
fn walks_to_listed(s: &Statement, kind: &str) -> Option<Vec<Walk>> {
    let points = Vec::from_iter(s.in_stretch(kind).iter().flat_map(|event| s.field(&event["q"])));
    let walks = std::iter::successors(Some(Walk::at(s)), |walk| {
        (walk.walked.len() > 1).then(|| walk.earlier())
    });
    let walks = Vec::from_iter(walks.take(points.len()));
    (lists(s, "list", &points) && walks.iter().rev().map(Walk::q).eq(points)).then_some(walks)
}

fn are_rejected(s: &Statement) -> bool {
    let adds_nothing = |walk: &Walk| {
        is_in_region(REGIONS[0], walk.signs()) && walk.hull() == walk.earlier().hull()
    };
    walks_to_listed(s, "rejected").is_some_and(|walks| walks.iter().all(adds_nothing))
}

const GUIDED: &[Claim] = &[
    claim("The {half:upper|lower} half is walked backwards, from {b} to {a}.", |s| {
        named_half(s) == Walk::at(s).half && Walk::at(s).baseline() == [s.at("a"), s.at("b")]
    }),
    claim(
        "The {half:upper|lower} half is walked backwards, from {b} to {a}, to find the hull \
         left of the baseline {a}→{b}{side:, which is above it|}.",
        |s| {
            named_half(s) == Walk::at(s).half
                && Walk::at(s).baseline() == [s.at("a"), s.at("b")]
                && (s.text("side").is_empty() || s.at("a").x < s.at("b").x)
        },
    ),
    claim("{list:list} are not left of the baseline, so they are skipped.", |s| {
        let is_skipped = |walk: &Walk| walk.side_of_baseline(walk.q()) <= 0;
        walks_to_listed(s, "skipped").is_some_and(|walks| walks.iter().all(is_skipped))
    }),
    claim("Stack A starts with {a}, and stack T with {t}.", |s| {
        Walk::at(s).baseline() == [s.at("t"), s.at("a")] && stacks(s) == [s.at("a"), s.at("t")]
    }),
    remark("The path never crosses itself."),
    claim(
        "So it can extend the hull so far only through the two edges at {p}, the top of stack A.",
        |s| {
            let mut walk = Walk::at(s);
            walk.walked.extend(s.field(&s.event()["q"]));
            let extends = walk.hull() != walk.earlier().hull();
            walk.earlier().tops()[1] == s.at("p")
                && stack(s, "A").last() == Some(&s.at("p"))
                && extends == walk.signs().contains(&-1)
        },
    ),
    remark("Their lines make four regions."),
    claim("This half of the hull is {chain:list}.", |s| {
        lists(s, "chain", &left_hull(&Walk::at(s).half, s.all()))
    }),
    claim("Two orientation tests find the region of the next vertex, {q}.", |s| {
        let walk = Walk::at(s);
        walk.half.iter().rev().nth(walk.walked.len() + 1) == Some(&s.at("q"))
    }),
    claim("{list:list} is in R1, outside neither edge, so it is rejected.", are_rejected),
    claim("{list:list} {:is|are} in R1, so {:it is|they are} rejected.", are_rejected),
    claim(
        "The hatched R5 passes the same tests, but the path cannot enter it without crossing itself.",
        |s| {
            let walk = Walk::at(s);
            let is_in_r5 = place(walk.q(), &walk.earlier().hull()) == Place::Outside
                && walk.side_of_baseline(walk.q()) > 0;
            walk.hull().len() > 3 && !is_in_r5
        },
    ),
    claim("{q} is in {region:R2|R4}, outside only the edge {a}→{b}.", |s| {
        let first = usize::from(s.text("region") == "R2");
        is_in_named_region(s)
            && tested_tops(s)[first..][..2] == [s.at("a"), s.at("b")]
            && s.turn("a", "b", "q") < 0
    }),
    claim("So it comes after {p} on the hull so far.", comes_after),
    claim("{q} is in {region:R2}, so it comes after {p}.", |s| {
        is_in_named_region(s) && comes_after(s)
    }),
    claim("The path has doubled back, so {q} comes before {p} on the hull so far.", |s| {
        Walk::at(s).q() == s.at("q") && comes_before(s)
    }),
    claim("{q} is in {region:R3}, beyond {p}.", |s| {
        is_in_named_region(s) && tested_tops(s)[1] == s.at("p")
    }),
    claim("So {p} is no longer a vertex, and is popped from stack {stack:A}.", is_popped),
    claim("{q} must become the top of stack A, but {p} is still a vertex after it.", |s| {
        Walk::at(s).tops()[1] == s.at("q") && comes_before(s)
    }),
    claim("So a second stack is needed: {p} moves to stack T.", has_moved),
    claim("{q} is in {region:R4}, so {p} moves to stack T.", |s| {
        is_in_named_region(s) && has_moved(s)
    }),
    claim(
        "T means temporary: the path must still go round {p}, so {p} will not last.",
        will_not_last,
    ),
    claim(
        "{q} is {lies:outside|in line with} the edge {a}→{b} too, so {p} is popped from stack {stack:A|T}.",
        |s| {
            Walk::at(s).earlier().has_edge([s.at("a"), s.at("b")])
                && s.turn("a", "b", "q") == if s.text("lies") == "outside" { -1 } else { 0 }
                && is_popped(s)
        },
    ),
    remark("Such popping is called backtracking."),
    claim("The regions turn with the two edges at this new top.", |s| {
        stack(s, "A").last() == Some(&Walk::at(s).tops()[1])
    }),
    claim("Together, the two stacks hold the hull so far.", |s| stacks(s) == Walk::at(s).hull()),
    claim("The next tests need the edge {a}→{b}, and find {b} on stack T.", |s| {
        Walk::at(s).tops()[1..] == [s.at("a"), s.at("b")]
            && stack(s, "T").last() == Some(&s.at("b"))
    }),
];
