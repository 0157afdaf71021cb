//! An exact checker that shares no code with the algorithms, and awkward inputs to try it on.

mod checker;

use super::{Algorithm, Job, Options};
use crate::geometry::Point;
use crate::progress::Progress;
use crate::trace::Trace;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus, seq::SliceRandom};
use std::sync::Arc;

pub use super::entry::embedded_points as points;
pub use checker::*;

pub type Rng = Xoshiro256PlusPlus;

pub fn rng(seed: u64) -> Rng {
    Rng::seed_from_u64(seed)
}

pub fn job(id: &str, options: &Options) -> Job {
    Job::new(Algorithm::find(id).unwrap(), options)
}

pub fn record(job: &Job, input: &[Point]) -> Arc<Trace> {
    Arc::new(job.record(&Arc::new(input.to_vec()), &Progress::default()).unwrap())
}

/// The trace of an algorithm on its own example.
pub fn example(algorithm: &'static Algorithm) -> Arc<Trace> {
    let (input, options) = algorithm.example(&Options::default());
    record(&Job::new(algorithm, &options), &input)
}

/// The values that `field` has in the events of one kind, in order.
pub fn values(trace: &Trace, kind: &str, field: &str) -> Vec<serde_json::Value> {
    let steps = (1..=trace.len()).filter(|&step| trace.kind(step) == Some(kind));
    steps.map(|step| trace.fields(step)[field].clone()).collect()
}

/// Whether edge `k` of a ring meets no other edge, except its neighbours at its own ends.
fn is_edge_clear(ring: &[Point], k: usize) -> bool {
    let edge = |k: usize| (ring[k], ring[(k + 1) % ring.len()]);
    let (a, b) = edge(k);
    (0..ring.len()).filter(|&other| other != k).all(|other| {
        let (c, d) = edge(other);
        let crosses = side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
        let touches = [(a, b, c), (a, b, d), (c, d, a), (c, d, b)];
        let touches = touches.iter().filter(|&&(from, to, p)| is_on_segment(from, to, p)).count();
        let are_neighbours = (k + 1) % ring.len() == other || (other + 1) % ring.len() == k;
        !crosses && touches == if are_neighbours { 2 } else { 0 }
    })
}

/// Whether a ring without equal neighbours is simple, by trying every pair of edges.
pub fn is_simple(ring: &[Point]) -> bool {
    (0..ring.len()).all(|k| is_edge_clear(ring, k))
}

pub fn on_grid(side: u32, rng: &mut Rng) -> Point {
    Point::nearest(rng.random_range(0..side).into(), rng.random_range(0..side).into())
}

/// A small set full of duplicates, collinear points, ties, or signs that rounding would get wrong.
pub fn awkward_points(rng: &mut Rng) -> Vec<Point> {
    let (count, style, side) =
        (rng.random_range(0..28), rng.random_range(0..8), rng.random_range(1..9));
    let (dx, dy) = (f64::from(rng.random_range(-2..3)), f64::from(rng.random_range(-2..3)));
    let scale = [1e-90, 0.1, 1e90][rng.random_range(0..3)];
    let point = |_| {
        let (p, t) = (on_grid(side, rng), rng.random::<f64>());
        match style {
            0 | 1 => p,
            2 => Point::nearest(p.x * dx, p.x * dy),
            3 => on_grid(1000, rng),
            4 => Point::nearest((20.0 * (t * 6.3).cos()).round(), (20.0 * (t * 6.3).sin()).round()),
            5 => Point::nearest(t * 0.7 * scale, (t * 0.3 + 0.1) * scale),
            6 => Point::nearest(1e15 + p.x / 8.0, -1e15 + p.y / 8.0),
            _ => Point::nearest(p.x * scale, p.y * 0.1),
        }
    };
    let mut points: Vec<Point> = (0..count).map(point).collect();
    points.shuffle(rng);
    points
}

/// A simple polygon on a small grid, grown by bending edges, so it winds and has straight vertices.
pub fn winding_polygon(rng: &mut Rng) -> Vec<Point> {
    let side = [4, 6, 10, 40][rng.random_range(0..4)];
    let mut ring = Vec::new();
    while ring.is_empty() || !is_simple(&ring) {
        ring = (0..3).map(|_| on_grid(side, rng)).collect();
    }
    for _ in 0..rng.random_range(0..90) {
        let (mut bent, place) = (ring.clone(), rng.random_range(1..ring.len()));
        match rng.random() {
            true => bent.insert(place, on_grid(side, rng)),
            false => bent[place] = on_grid(side, rng),
        }
        if is_edge_clear(&bent, place - 1) && is_edge_clear(&bent, place) {
            ring = bent;
            ring.rotate_left(1);
        }
    }
    ring
}

/// Declares a test for each algorithm of the catalogue, named after it, so that one can be run
/// alone. Each calls `$check` with the algorithm. After `with`, it also passes a constant from the
/// module of the algorithm's name, so an algorithm without one does not compile. That form may
/// start with an attribute for the tests.
macro_rules! test_each_algorithm {
    ($check:path) => {
        $crate::algorithms::with_every_algorithm!(test_each_algorithm! { $check; });
    };
    ($check:path, with $modules:ident::*::$constant:ident) => {
        test_each_algorithm!(#[cfg(test)] $check, with $modules::*::$constant);
    };
    (#[$attribute:meta] $check:path, with $modules:ident::*::$constant:ident) => {
        $crate::algorithms::with_every_algorithm!(test_each_algorithm! { #[$attribute] $check, $modules, $constant; });
    };
    ($check:path; $($name:ident = $entry:path,)+) => {$(
        #[test]
        fn $name() {
            $check($crate::algorithms::testing::named(stringify!($name)));
        }
    )+};
    (#[$attribute:meta] $check:path, $modules:ident, $constant:ident; $($name:ident = $entry:path,)+) => {$(
        #[test]
        #[$attribute]
        fn $name() {
            $check($crate::algorithms::testing::named(stringify!($name)), &$modules::$name::$constant);
        }
    )+};
}
pub(crate) use test_each_algorithm;

/// The algorithm that has this name in the catalogue's list.
pub fn named(name: &str) -> &'static Algorithm {
    Algorithm::find(&name.replace('_', "-")).unwrap()
}
