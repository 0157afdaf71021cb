//! A shape on its way from one place to another. For pictures only, so none of this is exact.

use crate::geometry::{Point, naive_cross};
use crate::scene::Shape;
use std::collections::BTreeMap;
use std::f64::consts::{PI, TAU};

/// The lists of corners that a shape is made of. A ring ends with its first corner again.
pub type Outline = Vec<Vec<Point>>;

/// The outline of `shape`, unless it is empty or is not a line or an area.
pub fn outline(shape: &Shape, points: &[Point]) -> Option<Outline> {
    let path = |mut corners: Vec<Point>, closed: bool| {
        corners.extend(corners.first().copied().filter(|_| closed));
        corners
    };
    let outline: Outline = match shape {
        Shape::Chain { ids, closed, .. } => {
            vec![path(ids.iter().map(|id| points[id.index()]).collect(), *closed)]
        }
        Shape::Path { through, closed, .. } => vec![path(through.clone(), *closed)],
        Shape::Arrow { from, to, .. } | Shape::Line { from, to, .. } => vec![vec![*from, *to]],
        Shape::Area { pieces, .. } => {
            pieces.iter().map(|piece| path(piece.clone(), true)).collect()
        }
        Shape::Region { sides, .. } => sides.iter().map(Vec::from).collect(),
        Shape::Marker { .. } | Shape::Tag { .. } | Shape::Caption { .. } => return None,
    };
    (!outline.is_empty() && outline.iter().all(|corners| !corners.is_empty())).then_some(outline)
}

/// A shape of the same kind and colour as `model`, with another outline.
pub fn reshaped(model: &Shape, mut outline: Outline) -> Shape {
    let ends = |corners: &Vec<Point>| [corners[0], corners[corners.len() - 1]];
    let [from, to] = ends(&outline[0]);
    match *model {
        Shape::Chain { role, pen, .. } | Shape::Path { role, pen, .. } => {
            Shape::Path { through: outline.swap_remove(0), closed: false, role, pen }
        }
        Shape::Arrow { role, .. } => Shape::Arrow { from, to, role },
        Shape::Line { only_beyond, role, .. } => Shape::Line { from, to, only_beyond, role },
        Shape::Area { role, fill, .. } => Shape::Area { pieces: outline, role, fill },
        Shape::Region { role, fill, .. } => {
            Shape::Region { sides: outline.iter().map(ends).collect(), role, fill }
        }
        Shape::Marker { .. } | Shape::Tag { .. } | Shape::Caption { .. } => model.clone(),
    }
}

/// The outline a share `t` of the way from `old` to `new`, which have equally many lists.
pub fn between(old: &Outline, new: &Outline, t: f64, slides: bool) -> Outline {
    let path = |(old, new): (&Vec<Point>, &Vec<Point>)| match (&old[..], &new[..]) {
        _ if slides && old.len() == new.len() => {
            old.iter().zip(new).map(|(&a, &b)| mix(a, b, t)).collect()
        }
        (&[a, b], &[c, d]) => turned([a, b], [c, d], t).to_vec(),
        _ if is_ring(old) && is_ring(new) => {
            let [old, new] = lined_up(old, new);
            stretched(&old, &new, t)
        }
        _ => stretched(old, new, t),
    };
    old.iter().zip(new).map(path).collect()
}

fn mix(a: Point, b: Point, t: f64) -> Point {
    Point { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t }
}

fn length(a: Point, b: Point) -> f64 {
    (b.x - a.x).hypot(b.y - a.y)
}

/// A segment that turns the shorter way round: about an end that the two have in common, or else
/// about its middle. So a segment and its reverse stay on one line.
fn turned(old: [Point; 2], new: [Point; 2], t: f64) -> [Point; 2] {
    let between = |from: f64, to: f64| from + (to - from) * t;
    // How far along each segment the pivot is.
    let ends = [[0, 0], [1, 1], [1, 0], [0, 1]].into_iter().find(|&[j, k]| old[j] == new[k]);
    let is_reversed = old == [new[1], new[0]];
    let shares = ends.filter(|_| !is_reversed).map_or([0.5; 2], |ends| ends.map(|end| end as f64));
    let pivot = mix(mix(old[0], old[1], shares[0]), mix(new[0], new[1], shares[1]), t);
    let angle = |[a, b]: [Point; 2]| (a != b).then(|| (b.y - a.y).atan2(b.x - a.x));
    let [first, last] =
        [angle(old).or(angle(new)), angle(new).or(angle(old))].map(Option::unwrap_or_default);
    let (sine, cosine) = (first + ((last - first + PI).rem_euclid(TAU) - PI) * t).sin_cos();
    let (reach, share) =
        (between(length(old[0], old[1]), length(new[0], new[1])), between(shares[0], shares[1]));
    [-share, 1.0 - share].map(|along| Point {
        x: pivot.x + along * reach * cosine,
        y: pivot.y + along * reach * sine,
    })
}

fn is_ring(corners: &[Point]) -> bool {
    corners.len() > 2 && corners.first() == corners.last()
}

/// Two rings, made to run the same way round and to start at the same corner, or at the nearest.
fn lined_up(old: &[Point], new: &[Point]) -> [Vec<Point>; 2] {
    let area = |ring: &[Point]| {
        ring.windows(2).map(|edge| naive_cross(ring[0], edge[0], ring[0], edge[1])).sum::<f64>()
    };
    let (is_opposite, [mut old, mut new]) =
        (area(old) * area(new) < 0.0, [old, new].map(|ring| ring[..ring.len() - 1].to_vec()));
    if is_opposite {
        old.reverse();
    }
    let places = BTreeMap::from_iter(old.iter().copied().zip(0..));
    let shared = new.iter().zip(0..).find_map(|(corner, k)| Some([*places.get(corner)?, k]));
    let nearest = || {
        (0..old.len()).min_by(|&j, &k| length(old[j], new[0]).total_cmp(&length(old[k], new[0])))
    };
    let starts = shared.unwrap_or_else(|| [nearest().unwrap_or(0), 0]);
    for (ring, start) in [&mut old, &mut new].into_iter().zip(starts) {
        ring.rotate_left(start);
        ring.push(ring[0]);
    }
    [old, new]
}

/// An elastic band. It is pinned at the corners that both paths have in the same order.
fn stretched(old: &[Point], new: &[Point], t: f64) -> Vec<Point> {
    let mut places: BTreeMap<Point, Vec<usize>> = BTreeMap::new();
    old.iter().zip(0..).for_each(|(&corner, place)| places.entry(corner).or_default().push(place));
    let mut pins: Vec<[usize; 2]> = Vec::new();
    for (k, corner) in new.iter().enumerate() {
        let is_later = |&&j: &&usize| pins.last().is_none_or(|pin| j > pin[0]);
        pins.extend(places.get(corner).and_then(|own| own.iter().find(is_later)).map(|&j| [j, k]));
    }
    let (Some(&[j0, k0]), Some(&[j1, k1])) = (pins.first(), pins.last()) else {
        return blended(old, new, t);
    };
    let backwards = |corners: &[Point]| Vec::from_iter(corners.iter().rev().copied());
    let mut path = backwards(&loose_end(&backwards(&old[..=j0]), &backwards(&new[..=k0]), t));
    for pair in pins.windows(2) {
        path.extend(blended(&old[pair[0][0]..=pair[1][0]], &new[pair[0][1]..=pair[1][1]], t));
    }
    path.extend(loose_end(&old[j1..], &new[k1..], t));
    path.dedup();
    path
}

/// The end of a band, from its last pin on. It grows along its path, draws back along it, or turns.
fn loose_end(old: &[Point], new: &[Point], t: f64) -> Vec<Point> {
    let start_of = |path: &[Point], share: f64| {
        let shares = shares_along(path);
        let passed = path.iter().zip(&shares).take_while(|(_, reached)| **reached < share);
        passed.map(|(&corner, _)| corner).chain([place_at(path, &shares, share)]).collect()
    };
    match (old, new) {
        ([_], _) => start_of(new, t),
        (_, [_]) => start_of(old, 1.0 - t),
        (&[a, b], &[c, d]) => turned([a, b], [c, d], t).to_vec(),
        _ => blended(old, new, t),
    }
}

/// Each place on `old` goes straight to the place that is the same share of the way along `new`.
fn blended(old: &[Point], new: &[Point], t: f64) -> Vec<Point> {
    if old == new {
        return new.to_vec();
    }
    let [on_old, on_new] = [old, new].map(shares_along);
    let mut shares = [&on_old[..], &on_new].concat();
    shares.sort_by(f64::total_cmp);
    shares.dedup();
    let moved = |share| mix(place_at(old, &on_old, share), place_at(new, &on_new, share), t);
    shares.into_iter().map(moved).collect()
}

/// For each corner, the share of the path's length that comes before it.
fn shares_along(path: &[Point]) -> Vec<f64> {
    let mut reached = vec![0.0];
    path.windows(2)
        .for_each(|edge| reached.push(reached[reached.len() - 1] + length(edge[0], edge[1])));
    let whole = reached[reached.len() - 1];
    reached.into_iter().map(|part| if whole > 0.0 { part / whole } else { 0.0 }).collect()
}

fn place_at(path: &[Point], shares: &[f64], share: f64) -> Point {
    match shares.partition_point(|&reached| reached <= share) {
        next if next == path.len() => path[next - 1],
        next => mix(
            path[next - 1],
            path[next],
            (share - shares[next - 1]) / (shares[next] - shares[next - 1]),
        ),
    }
}
