//! A run by hand is never dropped, and its score counts each of the student's own decisions once.

use super::lessons::SAMPLE;
use super::*;
use crate::app::model::{Action, Move};
use crate::scene::{Answer, Guess};
use crate::study::Lesson;

const OWN: &str = "0 0\n9 1\n8 8\n1 7\n4 3\n";

impl Window {
    /// Makes the open move, and stays on its reason if it is wrong.
    fn make_move(&mut self, is_right: bool) {
        let (answer, points) = (&self.quiz().open_question().unwrap().answer, self.points());
        let is_wanted = |guess: &Guess| answer.accepts(*guess, &points) == Some(is_right);
        let guess = answer.guesses(points.len()).into_iter().find(is_wanted).unwrap();
        self.0.state_mut().model.apply(Command::Move(Move::Guess(guess)));
    }

    /// Makes a right move and a wrong one.
    fn begin_run(&mut self) {
        [true, false].into_iter().for_each(|is_right| self.make_move(is_right));
        self.apply(Command::Move(Move::Enter));
    }

    /// The number of the open move, and the score so far.
    fn standing(&self) -> (usize, usize) {
        (self.quiz().number(), self.quiz().score())
    }
}

#[test]
fn a_wrong_last_move_is_scored_however_the_student_then_leaves() {
    let mut window = Window::on_sample_page(4);
    let all = window.quiz().len();
    (1..=all).for_each(|number| window.make_move(number < all));
    window.press(Key::Escape);
    let [score] = &window.answer().scores[..] else { panic!("not one score") };
    assert_eq!((score.right(), score.all()), (all - 1, all));
    assert!(window.model().record().unfinished.is_empty());
}

#[test]
fn a_run_that_is_left_in_any_way_can_be_taken_up_again() {
    let mut window = Window::on_example("graham");
    window.press(Key::H);
    let code = window.model().activity.problem();
    window.begin_run();
    window.press(Key::Escape);
    window.click("Go back to my run");
    assert_eq!((window.model().activity.problem(), window.standing()), (code, (3, 1)));
    window.press(Key::P);
    window.press(Key::H);
    assert_eq!((window.model().activity.problem(), window.standing()), (code, (3, 1)));
    for away in [Action::NewProblem, Action::TABS[1], Action::FirstLesson] {
        window.apply(away);
        window.apply(Action::ResumeRun);
        assert_eq!((window.model().activity.problem(), window.standing()), (code, (3, 1)));
    }
}

#[test]
fn a_run_on_own_points_outlasts_the_window_and_is_offered_once() {
    let data = tempfile::tempdir().unwrap();
    let mut window = Window::with_data(data.path());
    window.paste(OWN);
    window.press(Key::H);
    window.begin_run();
    window.kill();

    let mut window = Window::with_data(data.path());
    assert!(window.shows("had made 2 moves"));
    window.click("Go back to my run");
    assert!(window.standing() == (3, 1) && window.model().document().is_unsaved());
    window.press(Key::Escape);
    window.apply(Action::Generate);
    window.quit();

    let mut window = Window::with_data(data.path());
    assert!(!window.shows("had made"));
    window.apply(Action::ResumeRun);
    assert_eq!((window.standing(), window.points().len()), ((3, 1), 5));
}

#[test]
fn the_model_answer_costs_the_move_that_it_shows_and_no_restart_forgets_it() {
    let data = tempfile::tempdir().unwrap();
    let mut window = Window::with_data(data.path());
    window.start(SAMPLE, 4);
    window.make_move(true);
    (0..2).for_each(|_| window.press(Key::M));
    window.click("Try again");
    assert_eq!(window.quiz().number(), 1);
    window.quit();

    let mut window = Window::with_data(data.path());
    window.start(SAMPLE, 4);
    window.finish_by_hand(0);
    assert_eq!(window.quiz().score() + 1, window.quiz().len());
    window.click("Try again");
    window.finish_by_hand(0);
    let outcome = window.answer().outcome(&Lesson::parse(SAMPLE).unwrap().pages[3]);
    assert!(outcome.starts_with("Done after opening the model answer: 5 of 5"), "{outcome}");
}

#[test]
fn a_problem_that_is_worked_again_after_its_model_answer_says_so() {
    let mut window = Window::on_problem("jarvis-7-2");
    window.finish_by_hand(0);
    window.press(Key::M);
    window.apply(Command::OpenProblem("jarvis-7-2".parse().unwrap()));
    window.finish_by_hand(0);
    let runs = window.model().record().runs.iter();
    assert_eq!(Vec::from_iter(runs.map(|run| run.saw_model_answer)), [false, true]);
}

#[test]
fn a_typed_number_means_the_point_that_shows_it() {
    let cases = [
        (["p0", "p1", "p2", "p3", "p4"], Some([Key::Num0, Key::Num1])),
        (["7", "3", "10", "20", "40"], Some([Key::Num7, Key::Num3])),
        (["A", "B", "C", "D", "E"], Some([Key::Num1, Key::Num2])),
        (["A1", "B1", "A2", "B2", "C1"], None),
    ];
    let mut window = Window::on_example("jarvis");
    for (x, (labels, keys)) in (1..).zip(cases) {
        let document = serde_json::json!({
            "format": "hullscope", "version": 1, "kind": "points", "algorithm": "jarvis",
            "labels": labels, "points": [[0, 0], [9, 1], [8, 8], [1, 7], [x, 3]],
        });
        window.paste(&document.to_string());
        window.press(Key::H);
        assert_eq!(window.shows("type its number"), keys.is_some(), "{labels:?}");
        keys.unwrap_or([Key::Num1, Key::Enter]).into_iter().for_each(|key| window.press(key));
        let made = if keys.is_some() { 2 } else { 0 };
        assert_eq!(
            (window.quiz().moves().made(), window.quiz().score()),
            (made, made),
            "{labels:?}"
        );
    }
}

#[test]
fn a_double_click_or_a_held_key_gives_one_answer() {
    let mut window = Window::on_problem("graham-7-2");
    window.make_move(true);
    window.settle();
    let answer = window.quiz().open_question().unwrap().answer.clone();
    assert!(matches!(answer, Answer::Choice { .. }));
    let place = window.0.get_by_label(&answer.wording(answer.taken())).rect().center();
    window.0.hover_at(place);
    for pressed in [true, false, true, false] {
        let (button, modifiers) = (PointerButton::Primary, Modifiers::NONE);
        window.0.event(Event::PointerButton { pos: place, button, pressed, modifiers });
    }
    window.settle();
    assert_eq!(window.quiz().moves().made(), 2);

    let answer = window.quiz().open_question().unwrap().answer.clone();
    let key = if answer.taken() == Guess::Choice(0) { Key::Num1 } else { Key::Num2 };
    (0..3).for_each(|_| window.0.key_down(key));
    window.settle();
    assert_eq!((window.quiz().moves().made(), window.quiz().score()), (3, 3));
}

#[test]
fn the_enter_after_a_typed_number_is_for_the_question_wherever_the_focus_was() {
    let mut window = Window::on_problem("jarvis-7-2");
    let code = window.model().activity.problem();
    window.0.get_by_label("New problem").focus();
    window.settle();
    window.press(Key::Num1);
    assert!(window.shows("then Enter"));
    window.press(Key::Enter);
    assert_eq!((window.model().activity.problem(), window.quiz().moves().made()), (code, 1));
}
