//! With the plain f64 cross product, algorithms give wrong results, but they always end.

use crate::algorithms::testing::*;
use crate::algorithms::{ALL, Job, Options};
use crate::geometry::Point;
use crate::trace::{Arithmetic, Player, Trace};
use serde_json::json;
use std::sync::Arc;

/// From Kettner, Mehlhorn, Pion, Schirra and Yap's classroom examples.
const KETTNER_A1: &str = "7.300000000000019 7.300000000000017, 24.000000000000068 \
                          24.00000000000007, 24.00000000000005 24.000000000000053, \
                          0.5000000000000162 0.5000000000000124, 8 4, 4 9, 15 27, 26 25, 19 11";
const KETTNER_B1: &str = "200 49.2, 100 49.6, -233.33333333333334 50.93333333333333, \
                          166.66666666666669 49.333333333333336";

fn float() -> Options {
    Options { arithmetic: Arithmetic::Float, ..Options::default() }
}

/// The exact run is right, and the float run returns `wrong` after a wrong sign, and says so.
fn assert_fails(id: &str, input: &str, wrong: &str) -> Arc<Trace> {
    let input = points(input);
    let exact = job(id, &Options::default()).hull(&input).unwrap();
    assert_eq!(check_hull(&input, &exact), Ok(()), "{id}");
    let trace = record(&job(id, &float()), &input);
    let result: Vec<Point> =
        trace.hull().unwrap().vertices.iter().map(|id| input[id.index()]).collect();
    assert_eq!(result, points(wrong), "{id}");
    assert!(trace.verdict().is_some() && !trace.steps_with_wrong_signs().is_empty(), "{id}");
    trace
}

#[test]
fn jarvis_stops_short_of_a_corner() {
    assert_fails("jarvis", "7.7 0.4, 3.5 1.8, 6.2 0.9, 6.4 4.7", "3.5 1.8, 6.2 0.9, 6.4 4.7");
}

#[test]
fn jarvis_is_stopped_when_it_circles() {
    let trace =
        assert_fails("jarvis", "1.3 3.3, 1.1 1.2, 2.1 2.9, 4.7 1.6", "1.1 1.2, 4.7 1.6, 2.1 2.9");
    assert_eq!(trace.kind(trace.len() - 1), Some("float-loop"));
    assert!(trace.meter.trouble.as_ref().unwrap().contains("circle for ever"));
}

#[test]
fn graham_loses_a_far_corner() {
    let input = "4.5 2.4, 3 1.4, 8.1 4.8, 5.7 3.2, 6.6 3.8, 3.4 4.6";
    assert_fails("graham", input, "3 1.4, 6.6 3.8, 3.4 4.6");
}

#[test]
fn the_monotone_chain_loses_a_flat_corner_or_has_one_twice() {
    assert_fails("monotone-chain", "2.6 3.8, 4.2 7, 1.8 2.2, 0.5 5.3", "0.5 5.3, 1.8 2.2, 4.2 7");
    assert_fails(
        "monotone-chain",
        "3.5 1.7, 2.3 2.1, 6.8 0.6",
        "2.3 2.1, 3.5 1.7, 6.8 0.6, 3.5 1.7",
    );
}

#[test]
fn incremental_takes_a_far_point_for_inside() {
    assert_fails("incremental", "2.6 3.2, 5 6.4, 1.7 2, 6.5 8.4, 7.2 1.8", "1.7 2, 7.2 1.8, 5 6.4");
    let trace = record(&job("incremental", &float()), &points(KETTNER_A1));
    assert_eq!(json!(trace.verdict().unwrap().lost), json!([4]));
}

#[test]
fn incremental_is_stopped_when_a_point_sees_every_edge() {
    let trace = record(&job("incremental", &float()), &points(KETTNER_B1));
    assert_eq!(values(&trace, "float-no-tangent", "p"), [4]);
    assert!(trace.meter.trouble.as_ref().unwrap().contains("sees every edge"));
}

#[test]
fn eddy_loses_a_flat_corner() {
    assert_fails("eddy", "1.2 4.1, 2.9 9.2, 2 6.5, 8.9 6.6", "1.2 4.1, 8.9 6.6, 2.9 9.2");
}

#[test]
fn float_runs_on_awkward_input_always_end_and_replay() {
    let (mut rng, mut wrong, mut stopped) = (rng(50), 0, 0);
    for round in 0..160 {
        // Tenths on a line are not quite on a line in binary.
        let near_line =
            |p: Point| Point::nearest((p.x * 3.0 + 7.0) / 10.0, (p.x * 4.0 + 2.0) / 10.0);
        let mut input: Vec<Point> =
            (0..round % 9).map(|_| near_line(on_grid(25, &mut rng))).collect();
        input.extend(awkward_points(&mut rng).into_iter().take(round % 4 * 3));
        for algorithm in ALL.iter().filter(|algorithm| algorithm.traits.has_float) {
            let trace = record(&Job::new(algorithm, &float()), &input);
            let mut player = Player::new(trace.clone());
            for step in 0..=trace.len() {
                player.seek(step);
                assert!(!player.scene().sentence.is_empty(), "{} on {input:?}", algorithm.id);
            }
            assert_eq!(
                player.scene().hull.unwrap().len(),
                trace.vertex_count(),
                "{} on {input:?}",
                algorithm.id
            );
            let is_float = |step| trace.kind(step).is_some_and(|kind| kind.starts_with("float"));
            assert_eq!((1..trace.len()).any(is_float), trace.meter.trouble.is_some());
            wrong += usize::from(trace.verdict().is_some());
            stopped += usize::from(trace.meter.trouble.is_some());
        }
    }
    assert!(wrong > 50 && stopped > 2, "the inputs are too easy: {wrong}, {stopped}");
}
