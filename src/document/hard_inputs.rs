//! Generated inputs with a known hull: the worst cases, and any number of vertices.

use super::generate::{Generator, Rng, polar};
use crate::algorithms::HardInput;
use crate::geometry::Point;
use rand::{RngExt, SeedableRng, seq::SliceRandom};

/// Any more halvings would square to less than the least coordinate.
const MOST_HALVINGS: usize = 160;
/// Fewer points than this show nothing.
const FEWEST: usize = 8;

/// About `count` points of a worst case.
pub fn hard_input(input: HardInput, count: usize, seed: u64) -> Vec<Point> {
    let (count, rng) = (count.max(FEWEST), &mut Rng::seed_from_u64(seed));
    let arc = |count: usize, from: f64, to: f64| {
        (0..count).map(move |k| polar(1.0, from + (to - from) * k as f64 / count as f64))
    };
    let in_corner = || Vec::from_iter(arc(count - 3, 0.32, 0.44));
    let [a, far, b] =
        [[-115.0, -20.0], [-108.0, 108.0], [20.0, 115.0]].map(|[x, y]| Point::nearest(x, y));
    let mut points: Vec<Point> = match input {
        HardInput::Spiral => return Generator::Spiral.generate(count, seed).points.to_vec(),
        HardInput::CircleInOrder => return arc(count, 0.0, 1.0).collect(),
        HardInput::Cloud => return with_vertices(count, 3, seed),
        HardInput::HiddenStretch => {
            return [&[a][..], &Vec::from_iter(in_corner().into_iter().rev()), &[far, b]].concat();
        }
        HardInput::HiddenStretchReversed => return [&[b][..], &in_corner(), &[far, a]].concat(),
        HardInput::Circle => arc(count, 0.0, 1.0).collect(),
        HardInput::Halvings => {
            let xs = (0..count.min(MOST_HALVINGS) as i32 - 1).map(|k| 0.5_f64.powi(k));
            xs.chain([0.0]).map(|x| Point::nearest(128.0 * x, 128.0 * x * x)).collect()
        }
        HardInput::HiddenArc => {
            let ends = [Point::nearest(0.0, 0.0), polar(2.4, 0.15)];
            arc(count - 2, 0.015, 0.14).chain(ends).collect()
        }
        HardInput::HiddenCorner => in_corner(),
    };
    points.shuffle(rng);
    if input == HardInput::HiddenCorner {
        points.splice(..0, [a, b]);
        points.push(far);
    }
    points
}

/// `count` points in no order, of which just `vertices`, at least three, are on the hull.
pub fn with_vertices(count: usize, vertices: usize, seed: u64) -> Vec<Point> {
    let (vertices, rng) = (vertices.max(3).min(count), &mut Rng::seed_from_u64(seed));
    // Each keeps to its own part of the circle, so that the centre is well inside.
    let mut vertex =
        |k: usize| polar(1.0, (k as f64 + rng.random_range(0.0..0.4)) / vertices as f64);
    let mut points: Vec<Point> = (0..vertices).map(&mut vertex).collect();
    for _ in vertices..count {
        let edge = rng.random_range(0..vertices);
        let (a, b) = (points[edge], points[(edge + 1) % vertices]);
        let (along, out) = (rng.random::<f64>(), 0.95 * rng.random::<f64>().sqrt());
        points.push(Point::nearest(
            out * (a.x + along * (b.x - a.x)),
            out * (a.y + along * (b.y - a.y)),
        ));
    }
    points.shuffle(rng);
    points
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::{ALL, Job, Options, convex_hull};
    use crate::geometry::Kind;
    use crate::progress::Progress;

    #[test]
    fn the_hull_has_just_the_vertices_asked_for() {
        for (count, vertices) in [(3, 3), (50, 3), (50, 7), (500, 499), (5000, 5000)] {
            for seed in 0..4 {
                let points = with_vertices(count, vertices, seed);
                assert_eq!((points.len(), convex_hull(&points).len()), (count, vertices));
            }
        }
    }

    #[test]
    fn a_worst_case_costs_more_than_an_everyday_input_or_goes_wrong() {
        for algorithm in ALL {
            let job = Job::new(algorithm, &Options::default());
            let run = |points: Vec<Point>| job.count(&points.into(), &Progress::default()).unwrap();
            let usual =
                if algorithm.takes == Kind::Points { Generator::Disc } else { Generator::Star };
            let worst = run(hard_input(algorithm.worst_case.input, 150, 1));
            let usual = run(usual.generate(150, 1).points.to_vec());
            let [worst_work, usual_work] = [&worst, &usual].map(|run| run.meter.counts.work());
            let hurts = if algorithm.traits.is_flawed {
                worst.verdict().is_some()
            } else {
                // A cloud is the worst case of an algorithm that all inputs cost about the same.
                worst_work
                    > usual_work
                        - if algorithm.worst_case.input == HardInput::Cloud {
                            usual_work / 20
                        } else {
                            0
                        }
            };
            assert!(hurts, "{}: {worst_work} against {usual_work}", algorithm.id);
        }
        for hidden in [HardInput::HiddenArc, HardInput::HiddenCorner] {
            assert!(
                [8, 30, 999].iter().all(|&n| convex_hull(&hard_input(hidden, n, 2)).len() == 3)
            );
        }
    }
}
