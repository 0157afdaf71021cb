//! Predict and By hand.

use super::*;
use crate::algorithms::ALL;
use crate::app::model::Command;
use crate::scene::{Answer, Guess, Question, Target};
use crate::study::Quiz;

impl Window {
    pub(super) fn quiz(&self) -> &Quiz {
        self.model().activity.quiz().unwrap()
    }

    pub(super) fn on_problem(code: &str) -> Self {
        let mut window = Self::on_example("jarvis");
        window.0.state_mut().model.apply(Command::OpenProblem(code.parse().unwrap()));
        window.settle();
        window
    }

    /// Makes a move with the mouse, on the canvas if it can be made there.
    fn point_at(&mut self, question: &Question, guess: Guess) {
        // Any sooner, and this click could be the second half of a double click.
        self.0.input_mut().time = Some(self.0.ctx.input(|input| input.time) + 0.5);
        let on_canvas = question.targets.iter().find_map(|target| match (target, guess) {
            (&(Target::Point(id), choice), Guess::Choice(k)) if k == choice => Some(id),
            _ => None,
        });
        match (on_canvas, guess) {
            (Some(id), _) | (_, Guess::Point(id)) => self.click_at(self.points()[id.index()]),
            _ => self.click(&question.answer.wording(guess)),
        }
    }

    fn type_move(&mut self, answer: &Answer, guess: Guess) {
        let number = match guess {
            Guess::Choice(k) => answer.keys()[k],
            Guess::Point(id) => id.index() + 1,
        };
        for digit in number.to_string().chars() {
            self.press(Key::from_name(&digit.to_string()).unwrap());
        }
        if self.quiz().typed().is_some() {
            self.press(Key::Enter);
        }
    }
}

#[test]
fn points_and_choices_can_be_given_by_keyboard_and_by_mouse() {
    carry_out(&["jarvis", "graham"].map(|id| Algorithm::find(id).unwrap()));
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn every_algorithm_can_be_carried_out_by_keyboard_and_by_mouse() {
    carry_out(ALL);
}

fn carry_out(algorithms: &[&Algorithm]) {
    for algorithm in algorithms {
        let mut window = Window::on_problem(&format!("{}-1-1", algorithm.id));
        while let Some(question) = window.quiz().open_question().cloned() {
            let (guess, before) = (question.answer.taken(), window.quiz().score());
            match before % 2 {
                0 => window.type_move(&question.answer, guess),
                _ => window.point_at(&question, guess),
            }
            assert_eq!(window.quiz().score(), before + 1, "{}: {}", algorithm.id, question.prompt);
        }
        let all = window.quiz().len();
        assert!(window.shows(&format!("You scored {all} of {all}")), "{}", algorithm.id);
    }
}

#[test]
fn a_wrong_move_gets_a_reason_and_a_new_problem_and_the_own_points_come_back() {
    let mut window = Window::on_example("jarvis");
    window.paste("0 0\n9 1\n8 8\n1 7\n4 3\n");
    let own = window.points();
    window.press(Key::H);
    assert!(window.shows("Your own 5 points") && window.shows("Line 1:"));
    window.click_at(own[0]);
    window.click("Hint");
    assert!(window.shows("Hint: Look for the point"));
    window.click_at(own[4]);
    assert!(window.shows("p2 is right of p1→p5, so that edge would leave it out."));
    window.click("Go on");
    window.click("Model answer");
    window.press(Key::Home);
    window.click("Back to my run");
    [2, 3, 0].into_iter().for_each(|k| window.click_at(own[k]));
    // The model answer showed the third move.
    assert!(window.shows("You scored 3 of 5") && window.shows("2 of 4"));
    window.click("Practise what I missed");
    assert!(window.points() != own && window.quiz().number() == 1);
    window.enter("Problem code", "jarvis-7");
    assert!(window.shows("is not a problem's code"));
    window.enter("Problem code", "jarvis-7-2");
    assert_eq!(window.points(), Window::on_problem("jarvis-7-2").points());
    window.press(Key::Escape);
    assert_eq!(window.points(), own);
    assert!(window.model().document().is_unsaved());
}

#[test]
fn predict_keeps_the_score_and_asks_on_whole_numbers() {
    let mut window = Window::on_example("jarvis");
    window.paste("0.123 0\n9 1\n8 8\n1 7\n4 3\n");
    window.click("Predict");
    assert!(window.points().len() == 10 && crate::study::is_workable(&window.points()));
    while let Some(question) = window.quiz().open_question().cloned() {
        let is_wrong = window.quiz().number() == 1;
        let is_wanted =
            |guess: &Guess| question.answer.accepts(*guess, &window.points()) == Some(!is_wrong);
        let guess = question.answer.guesses(10).into_iter().find(is_wanted).unwrap();
        window.point_at(&question, guess);
        assert!(window.shows(if is_wrong { "Not quite" } else { "Correct" }));
        window.click("Next question");
    }
    let round = window.quiz().len();
    assert!(window.shows(&format!("You scored {} of {round}", round - 1)));
    window.click("Finish");
    assert_eq!(window.points().len(), 5);
    assert!(window.model().activity.leaves_points_free());
}

#[test]
fn a_table_that_would_give_the_answer_away_is_called_hidden() {
    let window = Window::on_problem("eddy-3-1");
    assert!(window.shows("hidden for now"));
    assert_eq!(window.0.query_all_by_label("empty").count(), 0);
}
