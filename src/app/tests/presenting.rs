//! What a lecturer sees and does, and what a run shows at each step.

use super::*;
use crate::app::model::{Action, Command};
use crate::document::Generator;

#[test]
fn a_clicker_steps_and_blanks_and_no_stray_key_touches_the_points() {
    let mut window = Window::on_example("graham");
    let points = window.points();
    window.press(Key::F5);
    assert!(window.model().notices.is_empty());
    [Key::PageDown, Key::G, Key::E, Key::Delete, Key::H]
        .into_iter()
        .for_each(|key| window.press(key));
    window.press_with(Modifiers::COMMAND, Key::N);
    window.paste("1 1\n2 2\n");
    assert!(window.points() == points && window.shows("Graham scan"));
    for blank in [Key::B, Key::Period] {
        window.press(blank);
        assert!(!window.shows("Graham scan"));
        window.press(Key::PageDown);
        assert!(window.shows("Graham scan") && window.model().runs.position().0 == 1);
    }
}

#[test]
fn the_view_follows_the_action_until_the_user_moves_it() {
    let mut window = Window::on_example("monotone-chain");
    let points = Generator::Circle.generate(300, 1).points;
    window.paste(&String::from_iter(points.iter().map(|p| format!("{} {}\n", p.x, p.y))));
    let whole = window.model().screen.framing;
    window.enter("Step number", "4");
    window.click("Follow");
    window.0.run_steps(40);
    let close = window.model().screen.framing;
    assert!(close.size[0] < whole.size[0] / 3.0);
    window.0.state_mut().model.apply(Command::Frame(close.panned([1.0, 0.0])));
    window.press(Key::End);
    window.0.run_steps(40);
    assert_eq!(window.model().screen.framing, close.panned([1.0, 0.0]));
    assert_eq!(window.model().is_on(Action::Follow), Some(false));
    window.click("Follow");
    window.enter("Step number", "4");
    window.0.run_steps(40);
    window.click("Compare");
    assert_eq!(window.model().screen.framing, whole);
}

#[test]
fn the_legend_and_a_table_show_only_while_they_are_in_use() {
    let mut window = Window::on_example("ordered-hull");
    assert!(!window.shows("Active-Region") && !window.shows("< 0 > 0"));
    let trace = window.model().runs.main_trace().unwrap().clone();
    let lookup = (1..trace.len()).find(|&step| trace.kind(step) == Some("lookup")).unwrap();
    let canvas = window.on_screen(window.points()[0]);
    window.enter("Step number", &lookup.to_string());
    // The box takes a frame more to go back to its resting size.
    window.settle();
    assert!(window.shows("Active-Polyline") && window.shows("< 0 > 0"));
    assert_eq!(window.on_screen(window.points()[0]), canvas);
}

#[test]
fn shift_and_an_arrow_go_by_phases_as_in_the_web_player() {
    let mut window = Window::on_example("graham");
    (0..2).for_each(|_| window.press_with(Modifiers::SHIFT, Key::ArrowRight));
    let run = window.model().runs.main();
    assert_eq!(run.step(), run.trace().unwrap().phases[1].0);
}

#[test]
fn experiments_open_on_a_result_that_can_be_presented() {
    let mut window = Window::on_example("graham");
    window.click("Experiments");
    assert!(!window.model().experiments.result().unwrap().1.charts.is_empty());
    window.press(Key::F5);
    assert!(window.model().screen.is_presenting && !window.shows("Run the experiment"));
}
