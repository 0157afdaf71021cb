//! The first screen, and the inputs that the sidebar makes.

use super::*;
use crate::algorithms::papers;
use crate::app::model::Action;

fn first_screen() -> Window {
    Window::of(model(None, Storage::default()))
}

#[test]
fn the_band_follows_a_dragged_point_and_nothing_else_is_shown() {
    let mut window = first_screen();
    assert!(window.shows("9 points, 6 vertices") && !window.shows("Line 1:"));
    window.drag(window.points()[8], at(14.0, 2.0));
    assert!(window.shows("9 points, 7 vertices"));
}

#[test]
fn each_way_on_is_one_click_or_two() {
    let mut window = first_screen();
    window.click("Learn, from the start");
    assert!(window.model().activity.lesson().is_some());
    let mut window = first_screen();
    window.click("Watch an algorithm");
    window.click("Graham scan");
    assert!(
        window.shows("Line 1:")
            && window.points() == *model(Some("graham"), Storage::default()).figure().points
    );
    for paper in papers() {
        window.apply(Action::Welcome);
        window.drag(window.points()[8], at(14.0, 2.0));
        window.click(paper.title);
        assert_eq!((window.model().runs.algorithm(), window.model().runs.position().0), (paper, 0));
        assert_eq!(window.points(), *model(Some(paper.id), Storage::default()).figure().points);
    }
    let mut window = first_screen();
    window.click("Open my points");
    window.enter("Path", sample("points/plain.txt").to_str().unwrap());
    assert!(window.shows("plain.txt") && window.shows("Line 1:"));
}

#[test]
fn worst_case_makes_the_input_that_hurts_and_says_why() {
    let mut window = Window::on_example("jarvis");
    window.click("Worst case");
    assert_eq!(window.model().runs.main().trace().unwrap().vertex_count(), 30);
    assert!(window.shows("Every point is a vertex"));
}
