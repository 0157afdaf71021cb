//! A lesson's pages and their tasks.

use super::*;
use crate::app::model::{Action, Answer, Move};
use crate::scene::{Guess, Shape};
use crate::study::{BUILT_IN, Goal, Lesson};

/// One page of each kind.
pub const SAMPLE: &str = r#"
version = 1
title = "Dents <b>& pops</b>"
summary = "One page of each kind."
unit = "Week 3"

[[page]]
algorithm = "graham"
points = [[4, 0], [10, 3], [6, 4], [5, 9], [0, 4]]
at = { kind = "pushed" }
until = { kind = "popped" }
invariant = true
text = """
The scan keeps a **stack** of corners, and *never* looks at a popped point again.

1. Sort the points by their angle round the **lowest point**.
2. Push each in turn.

- A left turn stays.
- A right turn is a dent, and its corner is popped.
"""

[[page]]
text = "p3 is in a dent."
[page.task]
ask = "Drag one point so that nothing is popped."
done = "Every corner now turns left."
no_event = { kind = "popped" }
solution = { point = 3, to = [9, 7] }

[[page]]
text = "Think before you step."
[page.task]
ask = "How often can a point be popped?"
done = "So the scan takes linear time."
choices = ["Once for every later point that makes a right turn with it", "At most once", "Never"]
answer = 2

[[page]]
text = "Now you are the scan."
[page.task]
ask = "Make the run."
done = "That is Graham scan."
by_hand = 100

[[page]]
text = "Every point is on the hull."
parabola = 2
points = [[-3, 0], [1, 0], [4, 0], [-1, 0]]
"#;

impl Window {
    pub(super) fn on_sample_page(number: usize) -> Self {
        let mut window = Self::on_example("jarvis");
        window.apply(Command::StartLesson(Lesson::parse(SAMPLE).unwrap().into()));
        window.apply(Command::TurnTo(number - 1));
        window
    }

    pub(super) fn page_number(&self) -> usize {
        self.model().activity.lesson().unwrap().number() + 1
    }

    pub(super) fn answer(&self) -> &Answer {
        self.model().answer().unwrap()
    }

    /// Makes every move that is left of a run by hand, the first `slips` of them wrongly.
    pub(super) fn finish_by_hand(&mut self, mut slips: usize) {
        let model = &mut self.0.state_mut().model;
        while let Some(question) = model.activity.quiz().unwrap().open_question() {
            let guess = match question.answer.taken() {
                Guess::Choice(right) if slips > 0 => {
                    slips -= 1;
                    Guess::Choice(usize::from(right == 0))
                }
                right => right,
            };
            model.apply(Command::Move(Move::Guess(guess)));
            model.apply(Command::Move(Move::Enter));
        }
        self.settle();
    }
}

#[test]
fn the_first_lesson_can_be_done_and_gives_the_canvas_back() {
    take_lessons(&BUILT_IN[..1]);
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn every_lesson_can_be_done_and_gives_the_canvas_back() {
    take_lessons(BUILT_IN);
}

fn take_lessons(sources: &[&str]) {
    let mut window = Window::on_example("graham");
    let own = window.points();
    for source in sources {
        let lesson = Arc::new(Lesson::parse(source).unwrap());
        window.apply(Command::StartLesson(lesson.clone()));
        for (place, page) in lesson.pages.iter().enumerate() {
            let name = format!("{}, page {}", lesson.title, place + 1);
            assert!(window.shows(&page.text[0].plain()), "{name}");
            assert!(window.model().notices.is_empty(), "{name}");
            if let Some(task) = &page.task {
                assert!(window.shows(&task.ask) && !window.answer().is_done, "{name}");
                match &task.goal {
                    Goal::Bring(_) => window.click(Action::ShowSolution.info().label),
                    Goal::Choose { right, .. } => window.apply(Command::PickChoice(*right)),
                    Goal::ByHand { .. } => window.finish_by_hand(0),
                }
                assert!(window.shows(&task.done) && window.answer().is_done, "{name}");
            }
            window.apply(Command::TurnTo(place + 1));
        }
        window.click("All lessons");
        assert_eq!(window.points(), own);
    }
}

#[test]
fn a_clicker_steps_through_a_stretch_and_then_turns_the_page() {
    for is_presenting in [false, true] {
        let mut window = Window::on_sample_page(1);
        if is_presenting {
            window.press(Key::F5);
        }
        let step = |window: &Window| window.model().runs.main().step();
        let (page, trace) =
            (window.model().activity.lesson().unwrap().page(), window.model().runs.main_trace());
        let (first, last) = (step(&window), page.last_step(trace.unwrap()).unwrap());
        assert!(window.model().runs.shows_invariant());
        while step(&window) < last {
            let before = step(&window);
            match is_presenting {
                true => window.click_at(at(5.0, 4.0)),
                false => window.press(Key::PageDown),
            }
            assert!((before + 1..=last).contains(&step(&window)) && window.page_number() == 1);
        }
        window.press(Key::PageDown);
        assert!(window.shows("p3 is in a dent") && !window.model().runs.shows_invariant());
        window.press(Key::ArrowRight);
        assert!(window.page_number() == 2 && step(&window) > 0);
        window.press(Key::PageUp);
        assert_eq!((window.page_number(), step(&window)), (1, last));
        (first..=last).for_each(|_| window.press(Key::PageUp));
        assert_eq!((window.page_number(), step(&window)), (1, first));
    }
}

#[test]
fn moved_points_survive_turning_the_page_until_it_is_started_again() {
    let mut window = Window::on_sample_page(2);
    let own = window.points();
    window.drag(at(6.0, 4.0), at(9.0, 7.0));
    let moved = window.points();
    window.click("Next page");
    assert_eq!(window.points(), own);
    window.click("Previous");
    assert!(window.points() == moved && window.shows("Every corner now turns left"));
    window.click("Start again");
    assert!(window.points() == own && window.shows("Drag one point") && window.answer().is_done);
    window.apply(Action::Undo);
    assert_eq!(window.points(), moved);
}

#[test]
fn a_wrong_choice_says_so_and_another_can_be_tried() {
    let mut window = Window::on_sample_page(3);
    let right = |choice: &str| window.0.get_by_label_contains(choice).rect().right();
    assert!(right("Once for every later") == right("Never") && right("Never") < 290.0);
    window.click("Never");
    window.click("Never");
    assert!(window.shows("Not that one") && !window.answer().is_done);
    window.click("At most once");
    assert!(window.shows("linear time") && !window.shows("Not that one"));
    assert_eq!((window.answer().is_done, window.answer().wrong_picks), (true, 1));
}

#[test]
fn a_run_by_hand_is_on_the_pages_points_and_must_reach_the_pass_mark() {
    let mut window = Window::on_sample_page(4);
    let own = window.points();
    // It begins with its page, and can be passed by until a move has been made.
    assert!(window.model().activity.quiz().is_some());
    window.press(Key::PageDown);
    assert_eq!(window.page_number(), 5);
    window.press(Key::PageUp);
    window.press(Key::Escape);
    assert_ne!(window.add(20.0, 20.0), own);
    window.click("Start");
    assert_eq!(window.points(), own);
    window.finish_by_hand(1);
    assert!(window.shows("The pass mark is 100%") && !window.answer().is_done);
    window.click("Try again");
    window.finish_by_hand(0);
    assert!(window.shows("That is Graham scan") && window.answer().is_done);
    // Taking the last move back and making it again is not another run.
    window.press(Key::Backspace);
    window.finish_by_hand(0);
    let [first, second] = &window.answer().scores[..] else { panic!("not two scores") };
    assert_eq!((first.right() + 1, second.right()), (first.all(), first.all()));
}

#[test]
fn points_stay_on_the_parabola_which_is_drawn() {
    let mut window = Window::on_sample_page(5);
    let is_on_it = |point: &Point| point.y() == point.x() * point.x() / 2.0;
    let has_curve = |window: &Window| {
        matches!(window.model().runs.main().scene().shapes().next(),
            Some(Shape::Path { through, .. }) if through.len() > 50 && through.iter().all(is_on_it))
    };
    window.drag(at(1.0, 0.5), at(2.0, 6.0));
    window.click_at(at(-2.0, 6.0));
    assert!(window.points().len() == 5 && window.points()[1].x() > 1.5);
    assert!(window.points().iter().all(is_on_it) && has_curve(&window));
    window.click("Explore");
    assert!(!has_curve(&window));
}

#[test]
fn a_page_about_geometry_alone_hides_the_run_and_works_its_test_out() {
    let mut window = Window::of(model(None, Storage::default()));
    window.click("Learn, from the start");
    window.click("Next page");
    let step = window.model().runs.main().step();
    window.press(Key::ArrowRight);
    assert!(!window.shows("Line 1:") && window.model().runs.main().step() == step);
    assert!(window.shows("10 × 6 − 4 × 3 = 48"));
    window.apply(Command::TurnTo(3));
    assert!(window.shows("Line 1:"));
}
