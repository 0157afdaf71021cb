//! A file's labels, as the names of its points.

use super::*;
use crate::app::model::{Action, Input, Move};
use crate::geometry::Id;
use crate::scene::Guess;

fn on_airports() -> Window {
    with_airports(Window::on_example("graham"))
}

fn with_airports(mut window: Window) -> Window {
    let document = serde_json::json!({
        "format": "hullscope", "version": 1, "kind": "points", "algorithm": "graham",
        "labels": ["SAN", "MIA", "DEN", "JFK", "SEA"],
        "points": [[0, 0], [20, 0], [8, 10], [20, 20], [0, 20]],
    });
    window.paste(&document.to_string());
    window
}

impl Window {
    fn names(&self) -> String {
        let ids = (0..self.points().len()).map(Id::new);
        ids.map(|id| self.model().runs.names().of(id)).collect::<Vec<_>>().join(" ")
    }

    fn switch_labels(&mut self) {
        self.click("View");
        self.0.get_by_label_contains("Labels").click();
        self.settle();
    }

    /// Whether anything on the screen calls a point by its number.
    fn shows_a_number(&self) -> bool {
        (1..=5).any(|number| self.shows(&format!("p{number}")))
    }
}

#[test]
fn every_panel_uses_the_labels_until_they_are_switched_off() {
    let mut window = on_airports();
    window.press(Key::A);
    for _ in 0..window.model().runs.position().1 {
        window.press(Key::ArrowRight);
        assert!(!window.shows_a_number(), "{}", window.model().runs.main().scene().sentence);
    }
    assert!(window.shows("SAN, MIA, JFK and SEA"));
    window.click_at(at(8.0, 10.0));
    assert!(window.shows("The story of DEN") && !window.shows_a_number());
    window.switch_labels();
    assert!(window.shows("p1, p2, p4 and p5") && !window.shows("DEN"));
}

#[test]
fn a_question_stays_open_when_the_labels_are_switched() {
    let mut window = on_airports();
    window.click("By hand");
    // The first move is the pivot, whose question names no point.
    window.apply(Command::Move(Move::Guess(Guess::Point(Id::new(0)))));
    let prompt = window.model().activity.quiz().unwrap().open_question().unwrap().prompt.clone();
    assert!(!window.shows(&prompt) && !window.shows_a_number());
    window.switch_labels();
    assert!(window.shows(&prompt));
}

#[test]
fn labels_follow_their_points_through_edits_and_undo() {
    let mut window = on_airports();
    window.stroke(PointerButton::Secondary, &[window.on_screen(at(20.0, 0.0))]);
    window.drag(at(8.0, 10.0), at(15.0, 5.0));
    window.click_at(at(4.0, 12.0));
    assert_eq!(window.names(), "SAN DEN JFK SEA p5");
    (0..3).for_each(|_| window.press_with(Modifiers::COMMAND, Key::Z));
    assert_eq!(window.names(), "SAN MIA DEN JFK SEA");
}

#[test]
fn a_crossing_is_told_by_its_labels() {
    let mut window = on_airports();
    window.click("Polygon");
    window.drag(at(8.0, 10.0), at(-1.0, 10.0));
    window.click("Algorithm");
    window.0.get_by_label_contains("Melkman").click();
    window.settle();
    assert!(window.shows("not simple") && window.shows("DEN") && !window.shows_a_number());
}

#[test]
fn labels_come_back_after_a_kill() {
    let data = tempfile::tempdir().unwrap();
    let mut window = with_airports(Window::with_data(data.path()));
    window.add(3.0, 4.0);
    window.kill();
    assert_eq!(Window::with_data(data.path()).names(), "p1 SAN MIA DEN JFK SEA");
}

#[test]
fn a_hull_of_long_names_is_not_listed_whole() {
    let mut window = Window::on_example("graham");
    let rows = (0..20).map(|k| format!("The long name of stop {k},{k},{}\n", k * k));
    window.paste(&format!("name,x,y\n{}", String::from_iter(rows)));
    window.press(Key::End);
    let sentence = &window.model().runs.main().scene().sentence;
    assert!(sentence.ends_with("The long name of stop 3 and 16 more."), "{sentence}");
}

#[test]
fn copied_points_are_pasted_with_their_labels() {
    let mut window = on_airports();
    window.apply(Command::Select([0, 2, 4].map(Id::new).into()));
    window.0.state_mut().copy_text = |_, text| Some(Input::Pasted(text.into()).into());
    window.apply(Action::CopyPoints);
    window.settle();
    assert_eq!(window.names(), "SAN DEN SEA");
}
