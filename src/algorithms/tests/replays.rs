//! Every trace replays to its result, the same in both directions, and explains itself.

use crate::algorithms::testing::*;
use crate::algorithms::{ALL, Job, Options, Source};
use crate::document::Generator;
use crate::geometry::{Id, Kind};
use crate::progress::Progress;
use crate::scene::{Look, Role, Scene, Shape, Viewport, draw, text};
use crate::trace::{Level, Player, Runner, Trace};
use std::sync::Arc;

fn scenes(trace: &Arc<Trace>, steps: impl Iterator<Item = usize>) -> Vec<Scene> {
    let mut player = Player::new(trace.clone());
    let scene_at = |step| {
        player.seek(step);
        player.scene()
    };
    steps.map(scene_at).collect()
}

fn assert_ends_on_its_result(trace: &Arc<Trace>, id: &str) {
    let [last] = &scenes(trace, [trace.len()].into_iter())[..] else { panic!() };
    let at = |ids: &[Id]| ids.iter().map(|id| trace.points[id.index()]).collect::<Vec<_>>();
    let (shown, result) = (at(last.hull.as_ref().expect(id)), at(&trace.hull().unwrap().vertices));
    let is_turned =
        |ring: Vec<_>| (0..=ring.len()).any(|k| [&ring[k..], &ring[..k]].concat() == result);
    let reversed = shown.iter().rev().copied().collect();
    assert!(is_turned(shown) || is_turned(reversed), "{id} on {:?}", trace.points);
    for (point, mark) in trace.points.iter().zip(last.marks.iter()) {
        assert!(
            *mark == Role::Discarded || (*mark == Role::Hull && result.contains(point)),
            "{id}"
        );
    }
}

#[test]
fn replays_of_awkward_input_can_be_drawn_and_end_on_the_result() {
    let mut rng = rng(20);
    let options = Options { grid: "4x3".parse().unwrap(), ..Options::default() };
    for round in 0..40 {
        let (mut set, mut ring) = (awkward_points(&mut rng), winding_polygon(&mut rng));
        set.truncate(round.min(14));
        if round < 3 {
            ring.truncate(round);
        }
        for algorithm in ALL {
            let input = if algorithm.takes == Kind::Points { &set } else { &ring };
            let trace = record(&Job::new(algorithm, &options), input);
            assert_ends_on_its_result(&trace, algorithm.id);
            let bounds = crate::geometry::Bounds::of(input.iter().copied());
            let view = Viewport::fitting(bounds, false, [400.0; 2], 20.0);
            for (step, scene) in scenes(&trace, 0..=trace.len()).iter().enumerate() {
                assert!(!scene.sentence.is_empty(), "{} at step {step}", algorithm.id);
                if step % 23 == 0 {
                    assert!(input.is_empty() || !draw(scene, &view, Look::scaled(1.0)).is_empty());
                }
            }
        }
    }
}

#[test]
fn going_back_gives_what_going_forward_gave() {
    for algorithm in ALL {
        let trace = example(algorithm);
        let mut backwards = scenes(&trace, (0..=trace.len()).rev());
        backwards.reverse();
        assert!(scenes(&trace, 0..=trace.len()) == backwards, "{}", algorithm.id);
    }
}

/// Kinds named `degenerate…`, `published…` and `float…` need special input or a special mode.
#[test]
fn each_example_has_every_kind_of_event_and_a_question() {
    for algorithm in ALL {
        let trace = example(algorithm);
        let occurs = |kind| (1..=trace.len()).any(|step| trace.kind(step) == Some(kind));
        let is_special =
            |kind: &str| ["degenerate", "published", "float"].iter().any(|p| kind.starts_with(p));
        let polygon_only = ["oriented", "convex-test"];
        let mut missing = trace.possible_kinds();
        missing.retain(|&kind| !occurs(kind) && !is_special(kind));
        missing.retain(|kind| algorithm.takes == Kind::Polygon || !polygon_only.contains(kind));
        assert!(missing.is_empty(), "{} lacks {missing:?}", algorithm.id);
        assert!((1..trace.len()).any(|step| !trace.questions(step).is_empty()), "{}", algorithm.id);
        assert_ends_on_its_result(&trace, algorithm.id);
    }
}

#[test]
fn every_colour_is_in_the_legend_every_glyph_in_the_fonts_and_panels_stay_put() {
    for algorithm in ALL {
        let trace = example(algorithm);
        let scenes = scenes(&trace, 0..=trace.len());
        for scene in scenes.iter().filter(|scene| scene.hull.is_none()) {
            let shape_roles = scene.shapes().map(Shape::role);
            // A later method starts with the marks that the one before it left.
            let marks = scene.marks.iter().copied().filter(|_| scene.listing.lines_before == 0);
            for role in
                shape_roles.chain(marks).filter(|role| ![Role::Plain, Role::Guide].contains(role))
            {
                assert!(
                    scene.legend.iter().any(|key| key.role == role),
                    "{}: {role:?}",
                    algorithm.id
                );
            }
            let prose = [scene.sentence.as_str(), algorithm.idea, algorithm.source, algorithm.cost];
            for character in prose.iter().flat_map(|line| line.chars()) {
                assert!(text::embedded_glyph(character).is_some(), "{}: {character}", algorithm.id);
            }
        }
        for pair in scenes
            .windows(2)
            .filter(|pair| pair[0].listing.lines_before == pair[1].listing.lines_before)
        {
            let titles =
                |scene: &Scene| scene.panels.iter().map(|p| p.title.clone()).collect::<Vec<_>>();
            assert_eq!(titles(&pair[0]), titles(&pair[1]), "{}", algorithm.id);
        }
    }
}

#[test]
fn a_long_run_is_kept_at_a_coarser_level_with_the_same_pictures() {
    for algorithm in ALL.iter().filter(|algorithm| algorithm.traits.most_points == usize::MAX) {
        let generator =
            if algorithm.takes == Kind::Points { Generator::Disc } else { Generator::Star };
        let input = generator.generate(300, 1).points;
        let job =
            Job::new(algorithm, &Options { grid: "9x9".parse().unwrap(), ..Options::default() });
        let full = record(&job, &input);
        let coarse_steps = (1..=full.len()).filter(|&k| full.level(k) <= Some(Level::Step)).count();
        for budget in [coarse_steps + 1, 5] {
            let progress = Progress::default();
            let coarse =
                job.run(Runner::recording(budget, &progress), Source::Memory(input.clone()));
            let coarse = Arc::new(coarse.unwrap());
            assert!(coarse.len() < full.len() && coarse.detail() < Level::Test, "{}", algorithm.id);
            let phases =
                |trace: &Arc<Trace>| scenes(trace, trace.phases.iter().map(|phase| phase.0));
            assert!(phases(&coarse) == phases(&full), "{}", algorithm.id);
        }
    }
}

#[test]
fn streaming_says_what_the_recording_shows() {
    for algorithm in ALL {
        let (trace, mut lines) = (example(algorithm), Vec::new());
        let mut keep = |line| {
            lines.push(serde_json::to_value(line).unwrap());
            Ok(())
        };
        let job = Job::new(algorithm, &algorithm.example(&Options::default()).1);
        job.run(
            Runner::streaming(&mut keep, &Progress::default()),
            Source::Memory(trace.points.clone()),
        )
        .unwrap();
        assert_eq!(lines.len(), trace.len());
        for ((step, line), scene) in (1..).zip(&lines).zip(scenes(&trace, 1..=trace.len())) {
            let shown = serde_json::json!([step, trace.kind(step), scene.line, scene.sentence]);
            assert_eq!(
                serde_json::json!([line["step"], line["kind"], line["line"], line["text"]]),
                shown
            );
        }
    }
}

#[test]
fn every_point_has_a_story_that_ends_as_the_result_says() {
    for algorithm in ALL {
        let trace = example(algorithm);
        for id in (0..trace.points.len()).map(Id::new) {
            let fate = trace.fate(id).expect(algorithm.id);
            assert_eq!(
                fate.is_vertex,
                trace.hull().unwrap().vertices.contains(&id),
                "{}",
                algorithm.id
            );
            assert!(trace.story(id).contains(&fate.step));
        }
    }
}
