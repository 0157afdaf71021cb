//! The listing, its variables, the invariant and the reasons.

use super::*;
use crate::algorithms::ALL;

fn lit_line(window: &Window) -> Option<usize> {
    window.model().runs.main().scene().line
}

#[test]
fn a_folded_section_is_lit_in_place_of_its_line_and_unfolds_on_a_click() {
    let mut window = Window::on_example("jarvis");
    assert!(window.shows("Line 8:"), "a short listing opens unfolded");
    window.click("Fold all");
    (0..3).for_each(|_| window.press(Key::ArrowRight));
    let is_lit = |window: &Window, line| {
        use egui_kittest::kittest::NodeT;
        let node = window.0.get_by_label_contains(line);
        node.accesskit_node().toggled() == Some(egui::accesskit::Toggled::True)
    };
    assert!(lit_line(&window) == Some(8) && !window.shows("Line 8:") && is_lit(&window, "Line 4:"));
    window.0.get_by_label_contains("Line 4:").click();
    window.settle();
    assert!(is_lit(&window, "Line 8:") && !is_lit(&window, "Line 4:"));
    window.click("Fold all");
    assert!(!window.shows("Line 8:"));
}

#[test]
fn stepping_by_line_takes_a_folded_section_in_one_stride() {
    let mut window = Window::on_example("jarvis");
    window.click("Fold all");
    window.click("Step by line");
    let mut walk = |key, strides| {
        let stride = |_| {
            window.press(key);
            (window.model().runs.main().step(), lit_line(&window).unwrap())
        };
        Vec::from_iter((0..strides).map(stride))
    };
    assert_eq!(walk(Key::ArrowRight, 4), [(1, 1), (12, 8), (13, 11), (24, 8)]);
    assert_eq!(walk(Key::ArrowLeft, 2), [(13, 11), (12, 8)]);
    walk(Key::U, 1);
    assert_eq!(walk(Key::ArrowRight, 3), [(13, 11), (14, 5), (15, 8)]);
}

#[test]
fn a_variable_shows_its_value_and_lights_its_point() {
    let mut window = Window::on_example("jarvis");
    window.enter("Step number", "17");
    window.0.get_by_label("best = p4").hover();
    window.settle();
    assert_eq!(window.0.state().view.highlighted, Some(crate::geometry::Id::new(3)));
    assert_eq!(window.model().runs.main().scene().line_count(7), 13);
}

#[test]
fn the_reasons_can_be_read_and_the_invariant_drawn() {
    let mut window = Window::on_example("jarvis");
    window.enter("Step number", "13");
    window.click("Why it works, and its terms");
    assert!(window.shows("Gift wrapping, or package wrapping"));
    let before = window.model().runs.main().scene().drawn.len();
    window.click("Draw it on the canvas");
    assert!(window.shows("Invariant: Every point of H is a vertex"));
    assert!(window.model().runs.main().scene().drawn.len() > before);
    window.click("Hide the invariant");
    assert!(!window.shows("Invariant: "));
}

#[test]
fn as_published_the_fault_is_in_view_with_its_repair() {
    for algorithm in ALL.iter().filter(|each| each.traits.fails_as_published.is_some()) {
        let mut window = Window::on_example(algorithm.id);
        assert!(!window.shows("Our repair: "));
        window.click("As published");
        assert!(window.shows("Our repair: "), "{}", algorithm.id);
    }
}
