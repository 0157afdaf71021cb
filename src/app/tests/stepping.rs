use super::*;
use crate::algorithms::ALL;
use crate::app::model::{Action, Command};
use crate::geometry::Id;
use crate::trace::Level;

#[test]
fn going_back_shows_what_going_forward_showed() {
    let mut window = Window::on_example("mccallum-avis");
    let mut scenes = Vec::new();
    for _ in 0..12 {
        scenes.push(window.model().runs.main().scene().clone());
        window.press(Key::ArrowRight);
        assert!(window.shows(&window.model().runs.main().scene().sentence));
    }
    for scene in scenes.iter().rev() {
        window.click("Back");
        assert_eq!(window.model().runs.main().scene(), scene);
    }
    window.press(Key::End);
    assert!(window.model().runs.main().scene().hull.is_some());
    window.press(Key::Home);
    window.click("Phase");
    (0..2).for_each(|_| window.press(Key::PageDown));
    let trace = window.model().runs.main().trace().unwrap();
    assert_eq!(window.model().runs.main().step(), trace.phases[1].0);
    assert_eq!(trace.level(trace.phases[1].0), Some(Level::Phase));
}

#[test]
fn some_steps_of_every_example_can_be_drawn() {
    draw_every_example(|at, last| Command::Seek(at + last.div_ceil(6)));
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn every_step_of_every_example_can_be_drawn() {
    draw_every_example(|_, _| Action::Forward.into());
}

/// The harness panics on a missing glyph, and on a control that has no name.
fn draw_every_example(go_on: impl Fn(u64, u64) -> Command) {
    let mut window = Window::on_example("graham");
    window.press(Key::A);
    for algorithm in ALL {
        window.apply(Command::SetAlgorithm(algorithm));
        assert_eq!(window.points(), algorithm.example(&Default::default()).0);
        while window.model().can(Action::Forward) {
            let (at, last) = window.model().runs.position();
            window.0.state_mut().model.apply(go_on(at, last));
            window.0.step();
        }
        assert!(window.model().runs.main().scene().hull.is_some(), "{}", algorithm.id);
    }
}

#[test]
fn play_runs_to_the_end_and_then_the_window_rests() {
    let mut window = Window::on_example("melkman");
    (0..5).for_each(|_| window.press(Key::CloseBracket));
    window.press(Key::Space);
    assert!(window.shows("Pause"));
    window.0.run_steps(130);
    let (at, last) = window.model().runs.position();
    assert_eq!((at, window.model().runs.playback().is_playing()), (last, false));
    assert_eq!(
        window.0.output().viewport_output[&egui::ViewportId::ROOT].repaint_delay,
        Duration::MAX
    );
}

#[test]
fn the_timeline_and_the_step_box_seek() {
    let mut window = Window::on_example("eddy");
    window.click("Timeline");
    let (at, last) = window.model().runs.position();
    assert!(at.abs_diff(last / 2) <= 1);
    window.enter("Step number", "7");
    assert_eq!(window.model().runs.main().step(), 7);
}

#[test]
fn a_line_of_pseudocode_leads_to_its_next_run() {
    let mut window = Window::on_example("jarvis");
    for _ in 0..2 {
        let before = window.model().runs.main().step();
        window.0.get_by_label_contains("Line 11:").click();
        window.settle();
        assert!(
            window.model().runs.main().step() > before
                && window.model().runs.main().scene().line == Some(11)
        );
    }
}

#[test]
fn hovering_a_cell_lights_its_point_and_clicking_a_point_tells_its_story() {
    let mut window = Window::on_example("graham");
    window.press(Key::End);
    let vertex: Id = window.model().runs.main().trace().unwrap().hull().unwrap().vertices[1];
    window.0.get_by_label(&vertex.to_string()).hover();
    window.settle();
    assert_eq!(window.0.state().view.highlighted, Some(vertex));
    window.click_at(window.points()[vertex.index()]);
    let fate = window.model().runs.story().unwrap().fate().unwrap();
    window.click(&format!("Go to: A vertex from step {}", fate.step));
    assert_eq!(window.model().runs.main().step(), fate.step);
}

#[test]
fn a_presentation_shows_only_the_picture_and_the_sentence() {
    let mut window = Window::on_example("graham");
    window.press(Key::F5);
    window.press(Key::PageDown);
    assert!(
        window.model().runs.main().step() == 1
            && !window.shows("Line 1:")
            && !window.shows("Generate")
    );
    window.press(Key::C);
    assert!(window.shows("Line 1:"));
    window.press(Key::Escape);
    assert!(window.shows("Generate"));
}

#[test]
fn no_two_actions_share_a_key_and_help_lists_them() {
    let keys: Vec<_> = Action::in_menus().flat_map(|action| action.keys()).collect();
    assert!(keys.iter().enumerate().all(|(place, key)| !keys[..place].contains(key)));
    let mut window = Window::on_example("graham");
    window.press(Key::F1);
    assert!(window.shows("Ctrl+Shift+S") && window.shows("right-click"));
}

#[test]
fn about_shows_the_licences() {
    let mut window = Window::on_example("graham");
    window.apply(Action::About);
    assert!(window.shows("The font Inter is in ttf-inter"));
}

#[test]
fn the_arrows_step_wherever_the_focus_is() {
    let mut window = Window::on_example("graham");
    window.0.get_by_label_contains("Line 2:").focus();
    window.settle();
    (0..2).for_each(|_| window.press(Key::ArrowRight));
    assert!(
        window.model().runs.main().step() == 2
            && window.0.get_by_label_contains("Line 2:").is_focused()
    );
}
