//! Panning and zooming the plot, at any magnitude.

use super::*;
use crate::app::view::Place;
use egui::{MouseWheelSource, MouseWheelUnit, TouchPhase, Vec2, vec2};

const SQUARE: &str = "0 0\n20 0\n20 20\n0 20";

fn showing(points: &str) -> Window {
    let mut window = Window::on_example("graham");
    window.paste(points);
    window
}

impl Window {
    fn place(&self) -> Place {
        self.0.state().view.explore.canvas.place.unwrap()
    }

    fn turn_wheel(&mut self, over: Pos2, by: f32) {
        let (unit, phase, modifiers) = (MouseWheelUnit::Point, TouchPhase::Move, Modifiers::NONE);
        self.0.hover_at(over);
        self.0.event(Event::MouseWheel {
            unit,
            delta: vec2(0.0, by),
            phase,
            modifiers,
            source: MouseWheelSource::Wheel,
        });
        self.0.run_steps(12);
    }

    /// Where each piece of text that reads `text` is painted.
    fn painted(&self, text: &str) -> Vec<egui::Rect> {
        let place = |clipped: &egui::epaint::ClippedShape| match &clipped.shape {
            egui::Shape::Text(shape) if shape.galley.text() == text => {
                Some(shape.galley.rect.translate(shape.pos.to_vec2()))
            }
            _ => None,
        };
        self.0.output().shapes.iter().filter_map(place).collect()
    }
}

#[track_caller]
fn assert_near(one: Pos2, other: Pos2, pixels: f32) {
    assert!(one.distance(other) < pixels, "{one} is not {other}");
}

#[test]
fn any_button_pans_with_the_mouse_and_only_the_first_moves_a_point() {
    let mut window = showing(SQUARE);
    let (points, by) = (window.points(), vec2(14.0, -8.0));
    let starts = [
        (PointerButton::Primary, at(5.0, 5.0)),
        (PointerButton::Middle, points[0]),
        (PointerButton::Secondary, points[0]),
    ];
    for (button, start) in starts {
        let from = window.on_screen(start);
        window.stroke(button, &[from, from + by, from + 2.0 * by]);
        assert_near(window.on_screen(start), from + 2.0 * by, 0.1);
        assert_eq!(window.points(), points);
    }
    let place = window.place();
    window.drag(points[0], at(3.0, 3.0));
    assert!(window.place() == place && window.points()[0] != points[0]);
}

#[test]
fn the_wheel_zooms_about_the_mouse_and_only_over_the_canvas() {
    let mut window = showing(SQUARE);
    let (pivot, before) = (window.on_screen(at(4.0, 15.0)), window.place());
    window.turn_wheel(before.rect.right_center() + vec2(60.0, 0.0), 250.0);
    assert!(window.place() == before);
    window.turn_wheel(pivot, 250.0);
    assert_near(window.on_screen(at(4.0, 15.0)), pivot, 0.5);
    for axis in [0, 1] {
        let factor = window.place().view.scale[axis] / before.view.scale[axis];
        assert!((factor - std::f64::consts::E).abs() < 0.01, "{factor}");
    }
}

#[test]
fn a_double_click_and_a_resize_leave_the_view_as_it_was() {
    let mut window = showing(SQUARE);
    window.drag(at(5.0, 5.0), at(8.0, 5.0));
    let before = window.place();
    (0..2).for_each(|_| window.click_at(at(10.0, 10.0)));
    for size in [vec2(1600.0, 720.0), vec2(1024.0, 1000.0), vec2(1024.0, 700.0)] {
        window.0.set_size(size);
        window.settle();
    }
    assert!(window.place() == before && window.points().len() == 5);
}

#[test]
fn the_axes_and_the_corner_give_true_coordinates() {
    let mut window = showing("100 500\n120 500\n120 520\n100 520");
    let middle = window.on_screen(at(110.0, 510.0));
    assert!((window.painted("110")[0].center().x - middle.x).abs() < 1.0);
    assert!((window.painted("510")[0].center().y - middle.y).abs() < 1.0);
    window.click("Snap");
    for (point, readout) in [(at(104.1, 511.9), "(104, 512)"), (at(120.1, 500.0), "p2  (120, 500)")]
    {
        window.0.hover_at(window.on_screen(point));
        window.settle();
        assert_eq!(window.painted(readout).len(), 1, "{readout}");
    }
}

#[test]
fn a_square_is_drawn_the_same_at_any_magnitude() {
    let corners = |window: &Window| {
        window.points().into_iter().map(|p| window.on_screen(p)).collect::<Vec<_>>()
    };
    for (low, high) in [(1e15, 1e15 + 1.0), (1e16, 1e16 + 4.0), (1e-100, 3e-100), (-1e100, 1e100)] {
        let window = showing(&format!("{low:e} {low:e}\n{high:e} {low:e}\n{high:e} {high:e}"));
        let (corners, rect) = (corners(&window), window.place().rect);
        let side = 0.85 * rect.size().min_elem();
        assert_near(corners[0], rect.center() + vec2(-side, side) / 2.0, 0.1);
        assert_near(corners[2], rect.center() + vec2(side, -side) / 2.0, 0.1);
    }
}

#[test]
fn extreme_views_can_be_panned_and_zoomed_to_their_limits() {
    let inputs = [
        "-1e100 1e-100\n1e100 2e-100\n0 3e-100",
        "1e100 0\n1e100 1e-100\n1e100 2e-100",
        "1e15 0\n1000000000000001 1e9\n1e15 2e9",
    ];
    for input in inputs {
        let mut window = showing(input);
        let (points, from) = (window.points(), window.place().rect.center() + Vec2::splat(70.0));
        for turn in [9000.0, -20_000.0, -20_000.0, 20_000.0] {
            window.turn_wheel(from, turn);
            window.stroke(PointerButton::Middle, &[from, from + Vec2::splat(30.0)]);
            let view = window.place().view;
            assert!(view.centre.iter().chain(&view.scale).all(|v| v.is_finite()), "{input}");
        }
        window.press(Key::F);
        assert!(points.iter().all(|&point| window.place().view.shows(point)), "{input}");
    }
}

#[test]
fn compared_panes_share_one_view() {
    let mut window = showing(SQUARE);
    window.click("Compare");
    // The panes take a frame more to find their sizes.
    window.settle();
    let names =
        |window: &Window| window.painted("p1").iter().map(|rect| rect.min).collect::<Vec<_>>();
    let before = names(&window);
    let from = window.0.get_all_by_label("Canvas").last().unwrap().rect().center();
    let by = vec2(12.0, -20.0);
    window.stroke(PointerButton::Primary, &[from, from + by]);
    assert!(before.len() >= 2 && names(&window).len() == before.len());
    before.into_iter().zip(names(&window)).for_each(|(old, new)| assert_near(new, old + by, 1.0));
}
