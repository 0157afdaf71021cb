//! What is particular to each of the classic algorithms.

use crate::algorithms::testing::*;
use crate::algorithms::{Algorithm, HullError, Options, convex_hull};
use crate::document::Generator;
use crate::geometry::{Id, Point};
use crate::trace::Trace;
use rand::RngExt;
use serde_json::json;
use std::sync::Arc;

const OF_POINTS: [&str; 9] = [
    "brute-force",
    "jarvis",
    "graham",
    "monotone-chain",
    "incremental",
    "divide-and-conquer",
    "chan",
    "kirkpatrick-seidel",
    "bhattacharya-sen",
];

fn run(id: &str, input: &[Point]) -> Arc<Trace> {
    record(&job(id, &Options::default()), input)
}

fn example_of(id: &str) -> Arc<Trace> {
    example(Algorithm::find(id).unwrap())
}

#[test]
fn sklansky_returns_a_ring_that_crosses_itself_and_says_so() {
    let trace = run("sklansky", &points("0 2, 2 0, 4 4, 2 1, 1 2, 3 3"));
    assert_eq!(json!(trace.hull().unwrap().vertices), json!([1, 2, 3, 5, 6]));
    let verdict = trace.verdict().unwrap();
    assert_eq!(json!([verdict.true_hull, verdict.false_vertices]), json!([[1, 2, 3], [5, 6]]));
    assert!(example_of("sklansky").verdict().is_some());
}

#[test]
fn sklansky_is_right_on_stars_and_on_rings_without_area() {
    let stars = (0..20).map(|seed| Generator::Star.generate(40, seed).points.to_vec());
    let flat = ["", "1 1", "2 0, 1 1", "1 1, 0 0, 3 3, 2 2"].map(points);
    for mut ring in stars.chain(flat) {
        assert_eq!(run("sklansky", &ring).verdict(), None, "{ring:?}");
        ring.reverse();
        assert_eq!(run("sklansky", &ring).verdict(), None, "{ring:?}");
    }
}

#[test]
fn brute_force_refuses_what_would_take_minutes() {
    let input = Generator::Circle.generate(1501, 1).points;
    let refusal = job("brute-force", &Options::default()).hull(&input);
    assert!(matches!(refusal, Err(HullError::TooManyPoints { limit: 1500, .. })));
}

#[test]
fn chan_squares_its_guess_until_the_hull_fits() {
    for (vertices, guesses) in [(3, &[3][..]), (4, &[3, 9]), (9, &[3, 9]), (10, &[3, 9, 81])] {
        let parabola = (0..vertices).map(|x| Point::nearest(x.into(), (x * x).into()));
        let input: Vec<Point> = parabola.cycle().take(400).collect();
        assert_eq!(values(&run("chan", &input), "guessed", "m"), guesses);
    }
}

#[test]
fn each_round_of_the_bridge_search_prunes_from_half_of_the_pairs() {
    let trace = run("kirkpatrick-seidel", &Generator::Disc.generate(500, 1).points);
    let (mut pairs, mut rounds) = (0, 0);
    for step in 1..=trace.len() {
        let size = |field: &str| trace.fields(step)[field].as_array().unwrap().len();
        match trace.kind(step) {
            Some("paired") => pairs = size("pairs") / 2,
            Some("pruned") => {
                assert!(2 * size("points") >= pairs, "step {step}");
                rounds += 1;
            }
            _ => {}
        }
    }
    assert!(rounds > 20);
}

#[test]
fn the_seed_changes_the_path_of_bhattacharya_sen_but_not_its_hull() {
    let input = Generator::Disc.generate(100, 1).points;
    let [first, again, other] = [1, 1, 2].map(|seed| {
        record(&job("bhattacharya-sen", &Options { seed, ..Options::default() }), &input)
    });
    assert_eq!(first.first_difference_from(&again), None);
    assert!(first.first_difference_from(&other).is_some());
    assert_eq!(first.hull().unwrap().vertices, other.hull().unwrap().vertices);
}

#[test]
fn deep_recursions_and_large_groups_bear_ties_and_copies() {
    let mut rng = rng(40);
    for _ in 0..12 {
        let radius = f64::from(rng.random_range(3..60));
        let on_circle = |_| {
            let (sin, cos) = rng.random_range(0.0..6.3_f64).sin_cos();
            Point::nearest((radius * cos).round(), (radius * sin).round())
        };
        let input: Vec<Point> = (0..500).map(on_circle).collect();
        for id in &OF_POINTS[1..] {
            assert_eq!(job(id, &Options::default()).hull(&input), Ok(convex_hull(&input)), "{id}");
        }
    }
}

/// A wrap has nothing to say of a point until it closes round it.
#[test]
fn a_point_is_ruled_out_by_a_sentence_that_names_it() {
    for id in OF_POINTS.into_iter().filter(|id| !["jarvis", "chan"].contains(id)) {
        let trace = example_of(id);
        for point in (0..trace.points.len()).map(Id::new) {
            let sentence = trace.sentence(trace.fate(point).unwrap().step);
            let mut words = sentence.split(|c: char| !c.is_ascii_alphanumeric());
            assert!(words.any(|word| word == point.to_string()), "{id}, {point}: {sentence}");
        }
    }
}
