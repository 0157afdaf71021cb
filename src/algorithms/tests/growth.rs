//! The counted work of each algorithm grows as its bound says.

use super::teaching::claims;
use crate::algorithms::testing::*;
use crate::algorithms::{Algorithm, Options, Source};
use crate::document::Generator;
use crate::geometry::Point;
use crate::progress::Progress;
use crate::trace::Runner;
use rand::seq::SliceRandom;
use std::f64::consts::TAU;
use std::sync::Arc;

fn work(id: &str, input: Vec<Point>) -> f64 {
    let (progress, source) = (Progress::default(), Source::Memory(Arc::new(input)));
    let trace = job(id, &Options::default()).run(Runner::counting(&progress), source).unwrap();
    trace.meter.counts.work() as f64
}

/// The work for each unit of `bound` stays within a factor of 1.4 from one size to the other.
fn assert_grows(
    id: &str,
    input: impl Fn(usize) -> Vec<Point>,
    sizes: [usize; 2],
    bound: fn(f64) -> f64,
) {
    let [small, large] = sizes.map(|size| work(id, input(size)) / bound(size as f64));
    assert!((1.0 / 1.4..1.4).contains(&(large / small)), "{id}: from {small:.2} to {large:.2}");
}

fn n_log_n(n: f64) -> f64 {
    n * n.log2()
}

/// Points on a circle, in the order of the boundary.
fn regular(n: usize) -> Vec<Point> {
    let angles = (0..n).map(|k| TAU * k as f64 / n as f64 + 0.1);
    angles.map(|angle| Point::nearest(angle.cos(), angle.sin())).collect()
}

fn shuffled(mut input: Vec<Point>) -> Vec<Point> {
    input.shuffle(&mut rng(60));
    input
}

/// `n` points, of which `h` are hull vertices and the rest are on a circle just inside them.
fn with_hull_of(h: usize, n: usize) -> Vec<Point> {
    let radius = 0.99 * (TAU / 2.0 / h as f64).cos();
    let inner = regular(n - h).into_iter().map(|p| Point::nearest(p.x * radius, p.y * radius));
    shuffled(inner.chain(regular(h)).collect())
}

/// One thing that an algorithm's bound says of its work. Each algorithm lists its own.
#[derive(Clone, Copy)]
pub enum Growth {
    /// On a shuffled circle, between these sizes. No sorted order is much worse.
    NLogNOnACircle([usize; 2]),
    /// On a circle in the order of the boundary.
    AtMostNLogNOnARing,
    CubicOnACircle,
    QuadraticOnACircle,
    /// While the hull stays the same, from this size on.
    LinearForASmallHull(usize),
    NLogNForASmallHull,
    /// While the number of points stays the same.
    LinearInH,
    LogarithmicInH,
    LinearInASquare,
    LinearOnPolygons,
}

/// The usual sizes for [`Growth::NLogNOnACircle`].
pub const SIZES: [usize; 2] = [80, 5000];

fn assert_no_sorted_order_is_much_worse(id: &str) {
    let (round, mut by_x) = (regular(2000), regular(2000));
    by_x.sort_unstable();
    let usual = work(id, shuffled(round.clone()));
    for order in [&round, &by_x] {
        for input in [order.clone(), order.iter().rev().copied().collect()] {
            assert!(work(id, input) < 2.0 * usual, "{id}");
        }
    }
}

fn check(&Algorithm { id, .. }: &Algorithm, bounds: &[Growth]) {
    assert!(!bounds.is_empty(), "{id}");
    let generated = |shape: Generator| move |n| shape.generate(n, 1).points.to_vec();
    for bound in bounds {
        match *bound {
            Growth::NLogNOnACircle(sizes) => {
                assert_grows(id, |n| shuffled(regular(n)), sizes, n_log_n);
                assert_no_sorted_order_is_much_worse(id);
            }
            Growth::AtMostNLogNOnARing => assert!(work(id, regular(2000)) < 2.0 * n_log_n(2000.0)),
            Growth::CubicOnACircle => assert_grows(id, regular, [30, 120], |n| n.powi(3)),
            Growth::QuadraticOnACircle => assert_grows(id, regular, [30, 480], |n| n * n),
            Growth::LinearForASmallHull(least) => {
                assert_grows(id, |n| with_hull_of(8, n), [least, 64 * least], |n| n);
            }
            Growth::NLogNForASmallHull => assert_grows(id, |n| with_hull_of(8, n), SIZES, n_log_n),
            Growth::LinearInH => assert_grows(id, |h| with_hull_of(h, 4000), [8, 64], |h| h),
            Growth::LogarithmicInH => {
                // From 8 to 512, h grows 64 times and log h 3 times.
                let growth = work(id, with_hull_of(512, 4000)) / work(id, with_hull_of(8, 4000));
                assert!((1.2..4.0).contains(&growth), "{id}: {growth:.2}");
            }
            Growth::LinearInASquare => {
                assert_grows(id, generated(Generator::Square), [2000, 32_000], |n| n);
            }
            Growth::LinearOnPolygons => {
                assert_grows(id, regular, [100, 3200], |n| n);
                assert_grows(id, generated(Generator::Star), [100, 3200], |n| n);
            }
        }
    }
}

test_each_algorithm!(check, with claims::*::GROWTH);
