//! Motion, the guided stride, and the pace of play.

use super::*;
use crate::scene::Role;

impl Window {
    fn is_moving(&self) -> bool {
        self.model().runs.main().movement().is_some()
    }

    fn share_moved(&self) -> f32 {
        self.model().runs.main().movement().unwrap().now().unwrap().1
    }

    fn at_step(&self) -> usize {
        self.model().runs.main().step()
    }

    fn guided_stops(&self) -> Vec<usize> {
        self.model().runs.main().trace().unwrap().stops_of(Stride::Guided).collect()
    }

    /// Graham's scan, at rest just before its first pop.
    fn before_a_pop() -> Self {
        let mut window = Self::guided("graham");
        let (trace, stops) =
            (window.model().runs.main().trace().unwrap().clone(), window.guided_stops());
        let pop = stops.iter().position(|&step| trace.kind(step) == Some("popped")).unwrap();
        window.apply(Command::Seek(stops[pop - 1] as u64));
        window
    }
}

#[test]
fn the_arrow_keys_go_by_guided_stops_and_every_test_is_one_key_away() {
    let mut window = Window::guided("graham");
    let (trace, stops) =
        (window.model().runs.main().trace().unwrap().clone(), window.guided_stops());
    for &stop in &stops[..6] {
        window.press(Key::ArrowRight);
        assert_eq!(window.at_step(), stop);
        assert!(window.shows(&trace.guided_sentence(stop)));
    }
    window.press(Key::Num3);
    assert!(window.shows(&trace.sentence(stops[5])));
    window.press(Key::ArrowRight);
    assert_eq!(window.at_step(), stops[5] + 1);
}

#[test]
fn a_step_moves_going_back_reverses_it_and_an_idle_window_does_not_repaint() {
    let mut window = Window::before_a_pop();
    assert!(!window.is_moving(), "scrubbing cuts");
    for (key, direction) in [(Key::ArrowRight, 1.0), (Key::ArrowLeft, -1.0)] {
        window.press(key);
        let before = window.share_moved();
        window.0.run_steps(2);
        // The sentence of a pop says what is moving. Going back, it is that of a test.
        let strength = window.model().runs.main().movement().unwrap().strength_of_sentence();
        assert_eq!(strength > 0.0, key == Key::ArrowRight);
        assert!(direction * (window.share_moved() - before) > 0.0);
        window.0.run_steps(40);
        assert!(!window.is_moving());
    }
    assert_eq!(window.0.state_mut().model.tick(1000.0), None);
}

#[test]
fn a_key_finishes_a_motion_at_once_and_the_setting_turns_motion_off() {
    let mut window = Window::before_a_pop();
    window.press(Key::ArrowRight);
    let step = window.at_step();
    assert!(window.is_moving());
    window.apply(Action::Fit);
    assert!(!window.is_moving() && window.at_step() == step);
    window.apply(Action::Motion);
    window.press(Key::ArrowRight);
    assert!(!window.is_moving() && window.at_step() > step);
}

#[test]
fn play_stays_on_a_stop_for_as_long_as_its_sentence_takes_to_read() {
    for (faster, speed) in [(0, 1.0), (2, 2.0)] {
        let mut model = model(Some("graham"), Storage::default());
        (0..faster).for_each(|_| model.apply(Action::Faster));
        model.apply(Action::Play);
        let (mut step, mut due) = (0, 0.0);
        for frame in 0..2000 {
            let now = f64::from(frame) / 50.0;
            model.tick(now);
            let run = model.runs.main();
            if std::mem::replace(&mut step, run.step()) != step {
                assert!((now - due).abs() < 0.05, "step {step} came at {now}, and not at {due}");
                due =
                    now + run.movement().unwrap().seconds() + run.scene().seconds_to_read() / speed;
            }
        }
        assert!(step > 30);
    }
}

#[test]
fn a_presentation_shows_the_stack_that_the_sentence_speaks_of() {
    let mut window = Window::before_a_pop();
    window.apply(Action::Present);
    assert!(window.shows("S, the stack") && !window.shows("P, the other points"));
}

#[test]
fn pointing_at_a_word_lights_what_it_names_and_the_other_way_round() {
    let mut window = Window::before_a_pop();
    window.press(Key::ArrowRight);
    window.0.run_steps(40);
    let scene = window.model().runs.main().scene().clone();
    let line = window.0.get_by_label(&scene.sentence).rect();
    window.0.hover_at(line.left_top() + egui::vec2(6.0, 14.0));
    window.settle();
    assert_eq!(window.0.state().view.highlighted, scene.sentence.points().next());

    let stack = scene.shapes().find_map(|shape| match shape {
        crate::scene::Shape::Chain { ids, role: Role::Chain, .. } => Some([ids[0], ids[1]]),
        _ => None,
    });
    let place = window.0.state().view.explore.canvas.place.unwrap();
    let [from, to] = stack.unwrap().map(|id| place.on_screen(scene.points[id.index()]).unwrap());
    window.0.hover_at(from.lerp(to, 0.5));
    window.settle();
    assert_eq!(window.0.state().view.explore.canvas.pointed_role, Some(Role::Chain));
}

#[test]
fn a_shortcut_is_named_with_its_modifiers_and_its_symbol() {
    let window = Window::guided("jarvis");
    let name = |modifiers, key| {
        view::key_name(&window.0.ctx, &egui::KeyboardShortcut::new(modifiers, key))
    };
    assert_eq!(name(Modifiers::SHIFT, Key::ArrowRight), "Shift+→");
    assert_eq!(name(Modifiers::NONE, Key::Questionmark), "?");
}

#[test]
fn the_picker_shows_every_algorithm_in_the_smallest_window() {
    let mut window = Window::guided("jarvis");
    window.0.get_by_role_and_label(egui::accesskit::Role::ComboBox, "Algorithm").click();
    window.settle();
    for algorithm in crate::algorithms::ALL {
        let entry = window.0.get_all_by_label(algorithm.title).last().unwrap().rect();
        assert!(entry.bottom() < 660.0, "{} ends at {}", algorithm.id, entry.bottom());
    }
}
