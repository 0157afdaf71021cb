//! Transitions between small scenes that are made for the purpose.

use super::morph::between;
use super::*;
use crate::algorithms::testing::points;
use crate::geometry::{Id, Point};
use crate::scene::{
    Drawn, Ink, Look, Motion, Panel, Pen, Role, Scene, Shape, Tone, Viewport, draw,
};
use std::sync::Arc;

fn halfway(old: &str, new: &str, slides: bool) -> Vec<Point> {
    let rounded = |p: Point| Point::nearest((p.x * 1e6).round() / 1e6, (p.y * 1e6).round() / 1e6);
    let path = between(&vec![points(old)], &vec![points(new)], 0.5, slides).remove(0);
    path.into_iter().map(rounded).collect()
}

#[test]
fn a_segment_turns_by_angle_about_the_end_that_it_keeps() {
    // A straight mix of the ends would make it shorter on the way.
    assert_eq!(halfway("0 0, 3 -4", "0 0, 3 4", false), points("0 0, 5 0"));
    assert_eq!(halfway("3 -4, 0 0", "3 4, 0 0", false), points("5 0, 0 0"));
    assert_eq!(halfway("-3 4, 0 0", "0 0, 3 4", false), points("-2.5 0, 2.5 0"));
    assert_eq!(halfway("0 0, -3 -4", "0 0, -3 4", false), points("0 0, -5 0"));
    assert_eq!(halfway("0 0, 4 0", "0 2, 4 2", false), points("0 1, 4 1"));
}

#[test]
fn a_chain_is_an_elastic_band() {
    assert_eq!(
        halfway("-1 0, 0 0, 2 2, 4 0", "-1 0, 0 0, 4 0", false),
        points("-1 0, 0 0, 2 1, 4 0")
    );
    assert_eq!(
        halfway("0 0, 4 0, 5 1", "0 0, 2 -2, 4 0, 5 1", false),
        points("0 0, 2 -1, 4 0, 5 1")
    );
    assert_eq!(halfway("0 0, 1 0", "0 0, 1 0, 1 1, 4 1", false), points("0 0, 1 0, 1 1, 2 1"));
    assert_eq!(halfway("0 0, 1 0, 1 4", "0 0, 1 0", false), points("0 0, 1 0, 1 2"));
}

#[test]
fn a_ring_keeps_its_corners_whichever_way_it_is_listed() {
    let ring = halfway("4 0, 2 2, 0 0, 2 6, 4 0", "0 0, 4 0, 2 6, 0 0", false);
    assert_eq!(ring, points("0 0, 2 1, 4 0, 2 6, 0 0"));
    assert_eq!(halfway("0 0, 8 0, 0 8", "2 2, 4 2, 2 4", true), points("1 1, 6 1, 1 6"));
}

fn scene(drawn: Vec<Drawn>) -> Scene {
    Scene { points: Arc::new(points("0 0, 8 0, 8 8, 0 8")), drawn, ..Scene::default() }
}

fn string_to(end: u32, motion: Motion) -> Drawn {
    let ids = [Id(0), Id(end)].into_iter().collect();
    let shape = Shape::Chain { ids, closed: false, role: Role::Probe, pen: Pen::Bold };
    Drawn { motion: Some(motion), ..shape.into() }
}

#[test]
fn a_verdict_appears_only_at_rest_and_the_points_never_move() {
    let (string, verdict) =
        (Motion::of("string"), Shape::Marker { id: Id(2), role: Role::Removed });
    let (from, to) =
        (scene(vec![string_to(1, string)]), scene(vec![string_to(3, string), verdict.into()]));
    let (view, look) =
        (Viewport::showing([4.0; 2], [20.0; 2], false, [400.0; 2]), Look::scaled(1.0));
    let transition = Transition::new(&from, &to).unwrap();
    let frames = Vec::from_iter((0..=50).map(|k| transition.ink(k as f32 / 50.0, &view, look)));
    assert_eq!([&frames[0], &frames[50]], [&draw(&from, &view, look), &draw(&to, &view, look)]);
    let tip = |frame: &[Ink], role: Role| {
        frame.iter().find_map(|ink| match ink {
            Ink::Stroke { through, paint, .. } if paint.tone == Tone::Role(role) => {
                through.last().copied()
            }
            _ => None,
        })
    };
    let resting = tip(&frames[50], Role::Probe).unwrap();
    let is_moving = |frame: &[Ink]| tip(frame, Role::Probe).unwrap().distance(resting) > 0.01;
    assert!(frames.iter().filter(|frame| is_moving(frame)).count() > 30);
    assert!(frames.iter().all(|frame| !is_moving(frame) || tip(frame, Role::Removed).is_none()));
    let places = Vec::from_iter(from.points.iter().filter_map(|&point| view.visible(point)));
    for ink in frames.iter().flatten() {
        assert!(!matches!(ink, Ink::Disc { centre, .. } if !places.contains(centre)));
    }
}

#[test]
fn only_the_same_key_makes_the_same_thing() {
    let travels = |old, new| {
        Transition::new(&scene(vec![string_to(1, old)]), &scene(vec![string_to(2, new)]))
            .unwrap()
            .has_travel()
    };
    let string = Motion::of("string");
    assert!(travels(string, string));
    assert!(!travels(string, string.number(1)) && !travels(Motion::SETUP, Motion::SETUP));
    assert!(Transition::new(&Scene::default(), &scene(Vec::new())).is_none());
}

#[test]
fn a_cell_shifts_leaves_travels_or_is_copied() {
    let with = |panels: [&[u32]; 3]| {
        let panel =
            |ids: &[u32]| Panel::stack("", &ids.iter().map(|&id| Id(id)).collect(), Role::Chain);
        Scene { panels: panels.map(panel).to_vec(), ..scene(Vec::new()) }
    };
    let (from, to) = (with([&[3], &[0, 1, 2], &[]]), with([&[3], &[1, 3], &[2]]));
    let slot = |panel, place| Some(Slot { panel, place });
    let expected = [
        (1, slot(1, 1), slot(1, 0), false),
        (2, slot(1, 2), slot(2, 0), false),
        (3, slot(0, 0), slot(1, 1), true),
        (0, slot(1, 0), None, false),
    ];
    let expected =
        expected.map(|(id, from, to, is_copy)| CellMove { id: Id(id), from, to, is_copy });
    assert_eq!(Transition::new(&from, &to).unwrap().cells(), expected);
}
