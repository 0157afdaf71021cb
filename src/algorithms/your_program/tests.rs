//! Transcripts, told again.

use super::*;
use crate::algorithms::testing::points;
use crate::progress::Progress;
use crate::trace::{Player, Trace};
use std::sync::Arc;

/// The run of a program that made `moves`, and then printed a ring.
fn retold(input: &str, moves: &str, printed: &str) -> Arc<Trace> {
    let mut transcript = Transcript {
        points: Arc::new(points(input)),
        printed: Some(points(printed)),
        moves: moves.split(", ").map(str::to_owned).collect(),
        ..Transcript::default()
    };
    transcript.fault = transcript.differences().map(|_| "It is wrong.".to_owned());
    let input = transcript.points.clone();
    let progress = Progress::default();
    let runner = Runner::recording(Runner::BUDGET, &progress);
    let trace = Arc::new(retell(Some(&transcript), runner, input).unwrap());
    let mut player = Player::new(trace.clone());
    for step in 0..=trace.len() {
        player.seek(step);
        assert!(!player.scene().sentence.is_empty());
    }
    trace
}

fn mistakes(trace: &Trace) -> Vec<String> {
    trace.faults().iter().map(|&step| trace.sentence(step).to_string()).collect()
}

#[test]
fn a_vertex_is_blamed_on_the_pop_that_had_no_reason() {
    let lower = "push 0 0, push 1 3, pop, push 4 1";
    let trace = retold("0 0, 1 3, 4 1", &format!("{lower}, new, push 4 1, push 1 3"), "0 0, 4 1");
    assert_eq!(trace.faults(), [0; 0], "it is on the stack at the end");

    let lower = "push 0 0, push 1 3, pop, push 2 -2, push 4 1";
    let moves = format!("{lower}, pop, new, push 4 1, push 2 -2, pop, push 1 3, pop, push 0 0");
    let trace = retold("0 0, 1 3, 4 1, 2 -2", &moves, "0 0, 2 -2, 4 1");
    assert_eq!(trace.faults(), [13]);
    assert!(trace.sentence(13).starts_with("Wrong pop: your program pops p2,"));
    assert_eq!(trace.phases[1], (13, "wrong pop"));
}

#[test]
fn a_dent_that_reaches_the_output_is_a_missed_pop() {
    let moves = "push 0 0, push 9 0, push 6 2, push 5 3, pop, push 0 9";
    let trace = retold("0 0, 9 0, 6 2, 5 3, 0 9", moves, "0 0, 9 0, 6 2, 0 9");
    let last = mistakes(&trace).pop().unwrap();
    assert!(last.contains("pushes p5 with p3 still on the stack, though p2→p3→p5 turns right"));
    assert_eq!(trace.verdict().unwrap().false_vertices, [crate::geometry::Id(2)]);
}

#[test]
fn a_sign_is_wrong_unless_all_are_reversed() {
    let (triangle, left, right) = ("0 0, 2 1, 1 2", "turn 0 0 2 1 1 2", "turn 0 0 1 2 2 1");
    let trace = retold(triangle, &format!("{left} 3, {right} 1, pop"), triangle);
    let [sign, pop] = &mistakes(&trace)[..] else { panic!() };
    assert!(sign.contains("finds that p1→p3→p2 turns left, but really p1→p3→p2 turns right"));
    assert!(pop.contains("its stack is empty"));
    assert_eq!(trace.counts(trace.len()).orientation_tests, 2);
    assert_eq!(retold(triangle, &format!("{left} -3, {right} 1"), triangle).faults(), [0; 0]);
}

#[test]
fn a_replay_stops_at_a_point_that_is_not_in_the_input() {
    let trace = retold("0 0, 2 1, 1 2", "push 7 7, pop", "0 0, 2 1, 7 7");
    assert_eq!((trace.len(), trace.kind(2), trace.faults()), (3, Some("strayed"), &[][..]));
}

#[test]
fn only_whole_moves_are_moves() {
    assert_eq!(Move::parse("push (3.0, -4)"), Some(Move::Push(points("3 -4")[0])));
    for line in ["pop from empty list", "    pop", "push 1", "push nan 1", "push 1e300 0", ""] {
        assert_eq!(Move::parse(line), None, "{line}");
    }
}

#[test]
fn kept_collinear_points_come_in_order_round_the_hull() {
    let hull = |text| Collinear::Keep.hull(&points(text));
    assert_eq!(hull("0 1, 2 0, 0 2, 1 1, 0 0, 1 0, 0 1"), points("0 0, 1 0, 2 0, 1 1, 0 2, 0 1"));
    assert_eq!(hull("2 2, 0 0, 1 1, 0 0"), points("0 0, 1 1, 2 2"));
}
