//! Problems, and rounds of questions on them.

use super::selection::some_decisions;
use super::*;
use crate::algorithms::testing::{cross, job, points, record};
use crate::algorithms::{ALL, Algorithm, Options};
use crate::geometry::Point;
use crate::scene::{Answer, Click, Guess, Role, Shape, Target};
use crate::trace::{Arithmetic, Player};

fn problems(algorithm: &'static Algorithm) -> impl Iterator<Item = Problem> {
    let code = move |k| ProblemCode { algorithm, seed: 5, variant: k, has_ties: k % 3 == 0 };
    (1..=6).map(move |k| code(k).problem().unwrap())
}

fn round(mode: Mode, problem: &Problem, seed: u64) -> Quiz {
    Quiz::new(mode, &problem.trace, problem.job.last_own_step(&problem.trace), seed).unwrap()
}

/// Plays a round, with a wrong move at the question numbered `slip`, and checks what is shown.
fn play(mut quiz: Quiz, problem: &Problem, slip: usize) -> Quiz {
    let (trace, mut player) = (&problem.trace, Player::new(problem.trace.clone()));
    while let Some(question) = quiz.open_question().cloned() {
        player.seek(quiz.step());
        let asking = quiz.scene(&player);
        assert_eq!((asking.line, &asking.sentence), (None, &question.prompt));
        if let Answer::Point(right) = &question.answer {
            let marks_it = |shape: &Shape| matches!(shape, Shape::Marker { id, role: Role::Focus } if *id == right[0]);
            assert!(!asking.shapes().any(marks_it), "{}: {}", problem.code, question.prompt);
        }
        let is_right = |guess: &Guess| question.answer.accepts(*guess, &trace.points) == Some(true);
        let mut guesses = question.answer.guesses(trace.points.len()).into_iter();
        let is_slip = quiz.number() == slip;
        let guess = guesses.find(|guess| is_right(guess) != is_slip);
        quiz.guess(
            guess.unwrap_or_else(|| panic!("{}: no choice in {}", problem.code, question.prompt)),
            trace,
        );
        if is_slip {
            assert_eq!(quiz.remark(trace).unwrap().0, Role::Removed);
            assert_ne!(
                quiz.scene(&player).sentence,
                question.prompt,
                "{}: no reason",
                problem.code
            );
        }
        quiz.advance();
    }
    assert!(quiz.is_over());
    quiz
}

fn a_perfect_run_scores_in_full_and_a_slip_costs_one_point(algorithm: &'static Algorithm) {
    for problem in problems(algorithm) {
        let perfect = play(round(Mode::ByHand, &problem, 0), &problem, 0);
        let all = perfect.len();
        assert!(perfect.score() == all && (4..=60).contains(&all), "{}: {all}", problem.code);
        for slip in [1, all / 2, all] {
            let flawed = play(round(Mode::ByHand, &problem, 0), &problem, slip);
            let missed: usize = flawed.tallies().iter().map(|tally| tally.missed).sum();
            assert_eq!((flawed.score(), missed), (all - 1, 1), "{}", problem.code);
        }
    }
}

fn predictions_reach_every_kind_of_decision_and_differ_by_seed(algorithm: &'static Algorithm) {
    let mut differ = false;
    for problem in problems(algorithm).filter(|problem| !problem.code.has_ties) {
        let last = problem.job.last_own_step(&problem.trace);
        let rounds = [1, 2, 3].map(|seed| some_decisions(&problem.trace, last, seed));
        for tally in round(Mode::ByHand, &problem, 0).tallies().iter().filter(|tally| tally.all > 1)
        {
            let is_asked = rounds.iter().flatten().any(|asked| asked.kind() == tally.kind);
            assert!(is_asked, "{}: {}", problem.code, tally.kind);
        }
        let steps =
            rounds.map(|round| Vec::from_iter(round.iter().map(|asked| (asked.step, asked.place))));
        differ |= steps[0] != steps[1];
        let played = play(round(Mode::Predict, &problem, 1), &problem, 2);
        assert!((4..=10).contains(&played.len()), "{}: {}", problem.code, played.len());
        assert_eq!(played.score(), played.len() - 1);
    }
    assert!(differ, "{}", algorithm.id);
}

fn problems_can_be_worked_on_paper(algorithm: &'static Algorithm) {
    let mut pinned = String::new();
    for Problem { code, figure, trace, .. } in problems(algorithm) {
        let (all, is_large) = (&figure.points, algorithm.takes_grid());
        assert!(all.len() <= if is_large { 60 } else { 20 } && is_workable(all), "{code}");
        let mut distinct: Vec<Point> = all.to_vec();
        distinct.sort();
        distinct.dedup();
        let count = distinct.len();
        let triples =
            (0..count).flat_map(|k| (0..k).flat_map(move |j| (0..j).map(move |i| [i, j, k])));
        let mut triples = triples.map(|triple| triple.map(|k| distinct[k]));
        let has_line = triples.any(|[a, b, c]| cross(a, b, a, c) == 0);
        assert_eq!(count < all.len(), code.has_ties, "{code}");
        assert!(
            is_large
                || (has_line, distinct[0].x == distinct[1].x) == (code.has_ties, code.has_ties)
        );
        let (worksheet, rows) = (trace.worksheet_table().unwrap(), trace.worked_rows());
        assert!((3..=24).contains(&rows.len()), "{code}: {} rows", rows.len());
        assert!(rows.iter().all(|row| row.len() == worksheet.columns.len()), "{code}");
        assert!(worksheet.given < worksheet.columns.len() && !worksheet.rules.is_empty(), "{code}");
        assert_eq!(code.to_string().parse(), Ok(code));
        let points: Vec<_> = all.iter().map(|p| format!("{} {}", p.x, p.y)).collect();
        pinned += &format!("{code}: {}\n", points.join(", "));
        if code.variant == 1 {
            pinned += &rows
                .iter()
                .map(|row| format!("    {}\n", crate::scene::Sentence::join(row, " | ")))
                .collect::<String>();
        }
    }
    // The points must never change: printed worksheets name them by their codes.
    insta::with_settings!({ omit_expression => true, prepend_module_to_snapshot => false, snapshot_path => "../../tests/snapshots" }, {
        insta::assert_snapshot!(format!("{}-problems", algorithm.id), pinned);
    });
}

fn check(algorithm: &'static Algorithm) {
    problems_can_be_worked_on_paper(algorithm);
    a_perfect_run_scores_in_full_and_a_slip_costs_one_point(algorithm);
    predictions_reach_every_kind_of_decision_and_differ_by_seed(algorithm);
}

mod practice {
    use crate::algorithms::testing::test_each_algorithm;

    test_each_algorithm!(super::check);
}

#[test]
fn released_problem_codes_keep_their_points_and_their_keys() {
    #[derive(serde::Deserialize)]
    struct Released {
        points: Vec<Point>,
        key: Vec<Vec<String>>,
    }
    let fixture = include_str!("../../tests/files/released-2/problems.json");
    let released: std::collections::BTreeMap<String, Released> =
        serde_json::from_str(fixture).unwrap();
    assert_eq!(released.len(), 17 * 8);
    for (code, Released { points, key }) in released {
        let Problem { figure, trace, .. } = code.parse::<ProblemCode>().unwrap().problem().unwrap();
        assert_eq!(*figure.points, points, "{code}");
        assert_eq!(trace.worked_rows(), key, "{code}");
    }
}

#[test]
fn a_bad_code_says_what_is_wrong() {
    let fault = |code: &str| code.parse::<ProblemCode>().unwrap_err();
    assert!(
        fault("graham").contains("looks like graham-7-2") && fault("graham-7-0").contains("not a")
    );
    assert!(fault("grahm-7-2").contains("no algorithm \"grahm\""));
    let code: ProblemCode = " E–Quad–7–2T ".parse().unwrap();
    assert_eq!(code.to_string(), "e-quad-7-2t");
    assert!(ALL.iter().all(|each| format!("{}-1-1", each.id).parse::<ProblemCode>().is_ok()));
}

fn by_hand(input: &str, options: &Options) -> (Quiz, std::sync::Arc<crate::trace::Trace>) {
    let trace = record(&job("jarvis", options), &points(input));
    (Quiz::new(Mode::ByHand, &trace, trace.len(), 0).unwrap(), trace)
}

#[test]
fn only_the_first_try_counts_and_nothing_that_the_model_answer_showed() {
    let (mut quiz, trace) = by_hand("0 0, 9 1, 8 8, 1 7, 4 4", &Options::default());
    quiz.type_digit(5, &trace, &Default::default());
    quiz.undo();
    quiz.type_digit(1, &trace, &Default::default());
    assert_eq!((quiz.number(), quiz.score()), (2, 0));
    quiz.type_digit(2, &trace, &Default::default());
    quiz.give_away(quiz.step());
    [3, 4, 1].into_iter().for_each(|digit| quiz.type_digit(digit, &trace, &Default::default()));
    assert_eq!((quiz.is_over(), quiz.score(), quiz.len()), (true, 3, 5));
}

#[test]
fn nothing_is_predicted_that_the_eye_cannot_judge_or_that_a_wrong_sign_decides() {
    let is_close = |input| {
        record(&job("jarvis", &Options::default()), &points(input))
            .questions(3)
            .pop()
            .is_none_or(|asked| asked.is_close_call)
    };
    assert!(
        !is_close("0 0, 9 9, 5 6") && !is_close("0 0, 9 9, 5 5") && is_close("0 0, 9 9, 5 5.01")
    );
    let float = Options { arithmetic: Arithmetic::Float, ..Options::default() };
    let (_, trace) = by_hand("7.7 0.4, 3.5 1.8, 6.2 0.9, 6.4 4.7", &float);
    let asked = some_decisions(&trace, trace.len(), 1);
    assert!(
        !asked.is_empty()
            && asked.iter().all(|asked| asked.step < trace.steps_with_wrong_signs()[0])
    );
}

#[test]
fn a_click_makes_the_choice_that_is_under_it() {
    let (quiz, trace) = by_hand("0 0, 9 1, 8 8", &Options::default());
    let (mut question, point) =
        (quiz.open_question().unwrap().clone(), Some(trace.hull().unwrap().vertices[0]));
    question.answer = Answer::Choice { choices: vec![Default::default(); 3], right: vec![0] };
    question.targets = vec![
        (Target::Area(trace.points.to_vec()), 0),
        (Target::Point(trace.hull().unwrap().vertices[0]), 1),
        (Target::Panel(1), 2),
    ];
    let at = |x, y| Click { at: Some(Point::nearest(x, y)), ..Click::default() };
    let clicks = [
        at(6.0, 3.0),
        Click { point, ..at(0.2, 0.1) },
        Click { panel: Some(1), ..Click::default() },
        at(1.0, 7.0),
    ];
    let choice = |k| Some(Guess::Choice(k));
    assert_eq!(
        clicks.map(|click| question.guess_of(click)),
        [choice(0), choice(1), choice(2), None]
    );
}
