use super::*;
use crate::app::model::{Refusal, RunState};
use crate::document::Kind;

/// A square, with the mouse snapping to a grid that has the even numbers.
fn square(algorithm: &str) -> Window {
    let mut window = Window::on_example(algorithm);
    window.paste("0 0\n20 0\n20 20\n0 20");
    window.click("Snap");
    window
}

#[test]
fn a_point_is_added_dragged_and_deleted_and_each_change_undone() {
    let mut window = square("graham");
    let mut stages = vec![window.points()];
    window.click_at(at(6.1, 7.9));
    assert_eq!(window.points()[4..], [at(6.0, 8.0)]);
    stages.push(window.points());
    window.drag(at(6.0, 8.0), at(22.0, 10.0));
    assert_eq!(window.points()[4..], [at(22.0, 10.0)]);
    assert_eq!(window.model().runs.main().trace().unwrap().vertex_count(), 5);
    stages.push(window.points());
    window.stroke(PointerButton::Secondary, &[window.on_screen(at(0.0, 0.0))]);
    assert_eq!(window.points(), stages[2][1..]);
    for stage in stages.iter().rev() {
        window.press_with(Modifiers::COMMAND, Key::Z);
        assert_eq!(window.points(), *stage);
    }
    window.click("Redo adding points");
    assert_eq!(window.points(), stages[1]);
}

#[test]
fn an_edit_keeps_the_place_in_the_run() {
    let mut window = square("jarvis");
    (0..3).for_each(|_| window.press(Key::ArrowRight));
    window.click_at(at(10.0, 10.0));
    assert_eq!(
        (window.model().runs.main().step(), window.model().runs.main().scene().points.len()),
        (3, 5)
    );
}

#[test]
fn a_box_selects_points_to_move_together_and_to_delete() {
    let mut window = square("graham");
    window.click("Select");
    window.drag(at(-1.5, 21.5), at(21.5, 15.0));
    window.drag(at(0.0, 20.0), at(2.0, 16.0));
    assert_eq!(window.points()[2..], [at(22.0, 16.0), at(2.0, 16.0)]);
    window.press(Key::Delete);
    assert_eq!(window.points(), [at(0.0, 0.0), at(20.0, 0.0)]);
}

#[test]
fn a_spray_is_one_change() {
    let mut window = square("graham");
    window.click("Spray");
    window.drag(at(5.0, 5.0), at(15.0, 15.0));
    assert!(window.points().len() > 7);
    window.click("Undo adding points");
    assert_eq!(window.points().len(), 4);
}

#[test]
fn a_polygon_takes_a_vertex_on_an_edge_and_a_crossing_can_be_mended() {
    let mut window = square("melkman");
    window.click("Polygon");
    window.click_at(at(10.0, 0.0));
    assert_eq!(window.points()[..3], [at(0.0, 0.0), at(10.0, 0.0), at(20.0, 0.0)]);
    window.drag(at(10.0, 0.0), at(22.0, 10.0));
    assert!(matches!(window.model().runs.main().state(), RunState::Refused(Refusal::Crossing(_))));
    assert!(window.shows("not simple") && window.shows("edges that meet"));
    window.click("Make a simple polygon");
    assert_eq!(window.model().figure().kind, Kind::Polygon);
    assert_eq!(window.model().runs.main().trace().unwrap().vertex_count(), 5);
}

#[test]
fn typed_coordinates_are_exact_and_bad_ones_change_nothing() {
    let mut window = square("graham");
    window.press(Key::T);
    window.enter("x of p2", "20.000000000000004");
    assert_eq!(window.points()[1], at(20.0_f64.next_up(), 0.0));
    for (bad, why) in [("1,5", "is not a number"), ("1e-400", "1e-100"), ("NaN", "NaN")] {
        window.enter("y of p1", bad);
        assert!(window.points()[0] == at(0.0, 0.0) && window.shows(why), "{bad}");
    }
    window.enter("new x", "−3");
    window.enter("new y", "0.1");
    assert_eq!(window.points()[4..], [at(-3.0, 0.1)]);
}

#[test]
fn dragging_the_background_pans_and_fit_comes_back() {
    let mut window = square("graham");
    let fitted = window.model().screen.framing;
    window.drag(at(5.0, 5.0), at(15.0, 5.0));
    assert!(
        (window.model().screen.framing.centre[0] - 0.0).abs() < 0.1 && window.points().len() == 4
    );
    window.press(Key::F);
    assert_eq!(window.model().screen.framing, fitted);
}

#[test]
fn a_click_that_closes_a_menu_or_steps_a_presentation_draws_nothing() {
    let mut window = square("graham");
    for opener in ["View", "Algorithm"] {
        window.click(opener);
        window.press(Key::E);
        window.click_at(at(18.0, 2.0));
    }
    window.press(Key::F5);
    window.click_at(at(10.0, 10.0));
    assert_eq!((window.points().len(), window.model().runs.main().step()), (4, 1));
}

#[test]
fn the_grid_suits_generated_points_unless_it_was_chosen() {
    use crate::algorithms::{GridSize, Options};
    let mut window = Window::on_example("rampart");
    window.press(Key::G);
    let options = window.model().runs.options().clone();
    assert_eq!((window.points().len(), options.grid.to_string()), (30, "6x6".to_owned()));
    let grid = GridSize { columns: 9, rows: 4 };
    window.apply(Command::SetOptions(Options { grid, ..options }));
    window.press(Key::G);
    assert_eq!(window.model().runs.options().grid, grid);
}
