//! The guided stride tells each example briefly, truly, and with things that move.

use super::claim::Judge;
use super::{Faults, claims, listings, steps, wording};
use crate::algorithms::Algorithm;
use crate::algorithms::testing::{example, test_each_algorithm};
use crate::geometry::Bounds;
use crate::scene::{Look, Scene, Subject, Transition, Viewport, uses};
use crate::trace::{Player, Stride};

const MOST_STOPS: usize = 40;
const MOST_WORDS: usize = 700;
const MOST_KEYS: usize = 8;

/// What must hold of a stop, on any input.
pub fn check_stop(player: &Player, judge: &mut Judge, faults: &mut Faults) {
    let (scene, trace) = (player.scene(), player.trace());
    if player.is_at_end() && trace.listings().count() == 1 {
        return;
    }
    judge.check_text(&scene.sentence, player, &scene, faults);
    wording::check(&scene.sentence, &scene, faults);
    steps::check_one_name(&scene, faults);
    for text in steps::written_on(&scene) {
        steps::check_references(&text, faults);
        if !player.is_at_end() {
            listings::check_defined(&text, &scene.listing, faults);
        }
    }
    check_mentions(&scene, faults);
}

/// What the sentence refers to can be seen, in a presentation too.
fn check_mentions(scene: &Scene, faults: &mut Faults) {
    let has_panel = |subject| scene.panels.iter().any(|panel| panel.subject == Some(subject));
    for subject in scene.sentence.subjects() {
        let is_shown = match subject {
            Subject::Point(_) => true,
            Subject::Shape(role) => {
                scene.shapes().any(|shape| shape.role() == role)
                    || scene.marked_roles.contains(&role)
            }
            Subject::Variable(_) => has_panel(subject),
        };
        if !is_shown {
            faults.add("the sentence refers to something that is not shown", &scene.sentence);
        }
    }
    let names_a_structure = ["stack", "deque"].iter().any(|word| uses(&scene.sentence, word));
    if names_a_structure && !scene.sentence.subjects().any(has_panel) {
        faults.add("a structure is named without a reference to its panel", &scene.sentence);
    }
}

/// `main_idea` is the kind of event at which the algorithm first does what it is known for.
fn check(algorithm: &'static Algorithm, main_idea: &str) {
    let trace = example(algorithm);
    let (stops, mut player) =
        (Vec::from_iter(trace.stops_of(Stride::Guided)), Player::new(trace.clone()));
    player.is_guided = true;
    let scene_at = |&step: &usize| {
        player.seek(step);
        player.scene()
    };
    let scenes = Vec::from_iter(stops.iter().map(scene_at));
    let words: usize = scenes.iter().map(|scene| scene.sentence.word_count()).sum();
    assert!(
        stops.len() <= MOST_STOPS && words <= MOST_WORDS,
        "{} stops, {words} words",
        stops.len()
    );
    assert_eq!(stops.last(), Some(&trace.len()));
    assert!(stops.windows(2).all(|pair| trace.before(pair[1], Stride::Guided) == pair[0]));

    let idea = 1 + stops.iter().position(|&step| trace.kind(step) == Some(main_idea)).unwrap();
    assert!(3 * idea <= stops.len(), "the main idea is at stop {idea} of {}", stops.len());
    for scene in &scenes {
        assert!(scene.legend_now().len() <= MOST_KEYS, "too long a legend: {}", scene.sentence);
    }

    let view = Viewport::fitting(Bounds::of(trace.points.iter().copied()), false, [600.0; 2], 30.0);
    let transitions = scenes.windows(2).map(|pair| Transition::new(&pair[0], &pair[1]).unwrap());
    let moving = Vec::from_iter(transitions.filter(Transition::has_travel));
    assert!(2 * moving.len() >= stops.len(), "{} of {} stops move", moving.len(), stops.len());
    for transition in moving {
        let ink = format!("{:?}", transition.ink(0.5, &view, Look::scaled(1.0)));
        assert!(!ink.contains("NaN") && transition.seconds() <= 4.0);
    }
}

test_each_algorithm!(check, with claims::*::MAIN_IDEA);
