//! Random commands. After each, what is shown must belong to the current points.

use super::*;
use crate::algorithms::{ALL, Options, rampart::GridSize};
use crate::app::model::Move;
use crate::app::model::{Action, Command, Input, Recipe};
use crate::document::{Edit, Generator, Kind};
use crate::geometry::Id;
use crate::scene::Guess;
use crate::study::{BUILT_IN, Lesson};
use crate::trace::Arithmetic;
use crate::trace::Trace;
use clap::ValueEnum;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus as Rng, seq::IndexedRandom};

fn any_action(rng: &mut Rng) -> Action {
    use Action::*;
    let others = [
        Counterexample,
        GoToFirstDifference,
        CancelRecording,
        RecordAgain,
        LeaveLesson,
        AddLessonFolder,
        ShowSolution,
        StartPageAgain,
        StartRunByHand,
    ];
    // Drawing a full-size picture would take most of the test's time.
    let all: Vec<_> =
        Action::in_menus().chain(others).filter(|action| *action != CopyPicture).collect();
    *all.choose(rng).unwrap()
}

fn any_command(rng: &mut Rng, model: &Model, folder: &Path) -> Command {
    let count = model.figure().points.len();
    let id = Id::new(rng.random_range(0..count + 2));
    let scale = *[1.0, 1.0, 1.0, 1.0, 0.1, 1e15, 1e-90, 1e99].choose(rng).unwrap();
    let [x, y] = [(); 2].map(|()| f64::from(rng.random_range(-4..9)) * scale);
    let algorithm = *ALL.choose(rng).unwrap();
    match rng.random_range(0..30) {
        0 | 1 => Edit::Insert(id.index(), vec![at(x, y)]).into(),
        2 | 3 => Command::Edit { edit: Edit::Move(vec![(id, at(x, y))]), continues: rng.random() },
        4 => Edit::Delete([id].into()).into(),
        5 => Edit::SetKind(*[Kind::Points, Kind::Polygon].choose(rng).unwrap()).into(),
        6 | 7 => Command::SetAlgorithm(algorithm),
        8..=10 => Command::Seek(rng.random_range(0..model.runs.position().1 + 3)),
        11 => Command::Select([id].into()),
        12 => Command::SetOptions(Options {
            as_published: rng.random(),
            arithmetic: *[Arithmetic::Exact, Arithmetic::Float].choose(rng).unwrap(),
            grid: GridSize { columns: rng.random_range(1..9), rows: rng.random_range(1..9) },
            ..Options::default()
        }),
        13 => Command::SetRecipe(Recipe {
            generator: *Generator::value_variants().choose(rng).unwrap(),
            count: rng.random_range(1..30),
            vertices: None,
            seed: rng.random(),
        }),
        14 => {
            let names = ["comma.csv", "ring.poly", "version-1.hullscope", "missing", "."];
            Input::File(folder.join(names.choose(rng).unwrap())).into()
        }
        15 => {
            let guesses =
                [Guess::Point(id), Guess::Choice(rng.random_range(0..4))].map(Move::Guess);
            let others = [Move::Digit(id.index() % 10), Move::Enter, Move::Undo];
            Command::Move(*[&guesses[..], &others].concat().choose(rng).unwrap())
        }
        16 => Command::SetCompared(ALL.sample(rng, id.index() % 6).copied().collect()),
        17 if rng.random_bool(0.2) => {
            Command::StartLesson(Lesson::parse(BUILT_IN.choose(rng).unwrap()).unwrap().into())
        }
        17 if rng.random() => Command::Clicker { forwards: rng.random_bool(0.7) },
        17 if rng.random() => Command::PickChoice(rng.random_range(0..5)),
        17 => Command::TurnTo(rng.random_range(0..7)),
        18 if rng.random() => Command::ToggleFold(rng.random_range(0..20)),
        18 => Command::RunToLine { line: rng.random_range(0..20), forwards: rng.random() },
        19 => Command::SetDialog(None),
        20 => Command::CancelTask(0),
        21 => (*[Action::Undo, Action::TABS[0]].choose(rng).unwrap()).into(),
        _ => any_action(rng).into(),
    }
}

fn check(model: &Model) {
    let points = &model.figure().points;
    for run in model.runs.on_screen() {
        assert_eq!(run.scene().points, *points);
        let Some(player) = run.player() else { continue };
        let trace = player.trace();
        assert_eq!(trace.points, *points);
        assert!(
            trace.verdict().is_some()
                || trace.hull_points().unwrap() == crate::algorithms::convex_hull(points)
        );
        if model.activity.quiz().is_none() && player.step() > 0 {
            let told = if run.is_guided() { Trace::guided_sentence } else { Trace::sentence };
            assert_eq!(run.scene().sentence, told(trace, player.step()));
        }
    }
    assert!(model.editor.selection().iter().all(|id| id.index() < points.len()));
    assert!(model.runs.story().iter().all(|story| model.editor.selection().contains(&story.id())));
    let has_crashed = |text: &str| text.contains("a fault of its own");
    assert!(!model.notices.iter().any(|notice| has_crashed(&notice.text)));
    assert!(!model.runs.on_screen().any(|run| matches!(run.state(), crate::app::model::RunState::Refused(why) if has_crashed(&format!("{why:?}")))));
}

#[test]
fn random_commands_never_show_anything_but_the_current_points() {
    give_random_commands(3..4, 400);
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn thousands_of_random_commands_never_show_anything_but_the_current_points() {
    give_random_commands(0..3, 2000);
}

fn give_random_commands(seeds: std::ops::Range<u64>, count: usize) {
    // Copies, because Save overwrites a document that has been opened.
    let folder = tempfile::tempdir().unwrap();
    for file in
        ["points/comma.csv", "polygons/ring.poly", "polygons/version-1.hullscope"].map(sample)
    {
        std::fs::copy(&file, folder.path().join(file.file_name().unwrap())).unwrap();
    }
    for seed in seeds {
        let (mut rng, mut window) = (Rng::seed_from_u64(seed), Window::on_example("ordered-hull"));
        for _ in 0..count {
            let command = any_command(&mut rng, window.model(), folder.path());
            window.0.state_mut().model.apply(command);
            check(window.model());
            if rng.random_bool(0.2) {
                window.0.step();
                check(window.model());
            }
        }
    }
}
