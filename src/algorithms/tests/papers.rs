//! The papers' own figures, and the inputs on which their printed procedures fail.

use crate::algorithms::testing::*;
use crate::algorithms::{ALL, Algorithm, Job, Options, convex_hull};
use crate::document::Generator;
use crate::geometry::Point;
use crate::scene::Body;
use crate::trace::Player;
use serde_json::json;

fn options(grid: &str, as_published: bool) -> Options {
    Options { grid: grid.parse().unwrap(), as_published, ..Options::default() }
}

fn assert_right(id: &str, grid: &str, input: &str) {
    let hull = job(id, &options(grid, false)).hull(&points(input)).unwrap();
    assert_eq!(check_hull(&points(input), &hull), Ok(()), "{id} on {input}");
}

/// The printed procedure returns `wrong`, and says so; the repaired one is right.
fn assert_fails_as_published(id: &str, grid: &str, input: &str, wrong: &str) {
    assert_right(id, grid, input);
    let [printed, repaired] =
        [true, false].map(|p| record(&job(id, &options(grid, p)), &points(input)));
    assert_eq!(printed.hull_points().unwrap(), points(wrong), "{id} on {input}");
    assert!(printed.verdict().is_some() && printed.first_difference_from(&repaired).is_some());
}

fn tally(id: &str, grid: &str, input: &[Point], name: &str) -> u64 {
    record(&job(id, &options(grid, false)), input).tally(name)
}

#[test]
fn each_shipped_counterexample_fails_as_published() {
    for algorithm in ALL {
        if let Some((input, options)) = algorithm.counterexample(&Options::default()) {
            assert!(
                record(&Job::new(algorithm, &options), &input).verdict().is_some(),
                "{}",
                algorithm.id
            );
        }
    }
}

#[test]
fn printed_procedures_replay_without_panic_on_any_input() {
    let mut rng = rng(30);
    for _ in 0..60 {
        let ring = winding_polygon(&mut rng);
        for algorithm in ALL.iter().filter(|a| a.traits.fails_as_published.is_some()) {
            let trace = record(&Job::new(algorithm, &options("7x4", true)), &ring);
            assert!((1..=trace.len()).all(|step| !trace.sentence(step).is_empty()));
        }
    }
}

#[test]
fn ordered_hull_of_a_polygon_loses_a_vertex_as_published() {
    let id = "ordered-hull-polygon";
    assert_fails_as_published(id, "1x1", "0 0, 3 5, 5 8, 2 4, 1 3, 3 8, 8 9", "0 0, 8 9, 3 8");
    assert_fails_as_published(id, "1x1", "0 0, 2 5, 5 7, 6 7, 4 8, 1 4, 3 8, 9 9", "0 0, 9 9, 3 8");
}

#[test]
fn ordered_hull_survives_the_misprints() {
    assert_right("ordered-hull-polygon", "1x1", "0 0, 1 2, 2 3, 1 3, 4 4");
    assert_right("ordered-hull", "1x1", "0 0, 7 7, 1 2, 3 5, 4 6, 2 4");
    assert_right("ordered-hull-polygon", "1x1", "0 0, 3 3, 1 2");
}

#[test]
fn ordered_hull_chain_outgrows_the_hull() {
    let input = points("0 0, 30 30, 3 11, 7 18, 12 23, 18 27, 25 29, 10 15, 1 5, 8 23, 4 27");
    let trace = record(&job("ordered-hull", &Options::default()), &input);
    assert_eq!(values(&trace, "rejected", "v"), [8]);
    assert_eq!(values(&trace, "spliced", "m")[5..7], [1, 3]);
    assert_eq!(values(&trace, "spliced", "next")[5..7], [2, 6]);
    let mut player = Player::new(trace.clone());
    player.seek(trace.len());
    let last = player.scene();
    assert!(
        last.counters.iter().any(|(name, value)| *name == "longest H" && value.as_str() == "7")
    );
    assert!(last.sentence.contains("The result has 3 vertices"));
}

#[test]
fn examples_reach_every_case_and_region() {
    let ordered = example(Algorithm::find("ordered-hull").unwrap());
    assert!((1..=5).all(|case| values(&ordered, "spliced", "case").contains(&json!(case))));
    let regions =
        values(&example(Algorithm::find("mccallum-avis").unwrap()), "classified", "region");
    assert!(["r1", "r2", "r3", "r4"].iter().all(|region| regions.contains(&json!(region))));
    let quads = example(Algorithm::find("e-quad").unwrap());
    assert!(values(&quads, "met", "kept").contains(&json!(false)));
    assert!(
        ["head", "tail"].iter().all(|end| values(&quads, "joined", "end").contains(&json!(end)))
    );
}

#[test]
fn mccallum_avis_regions_and_errata() {
    let demo = record(
        &job("mccallum-avis", &Options::default()),
        &points("0 1, 1 3, 2 6, 2 2, 4 1, 1 2, 5 0"),
    );
    assert_eq!(values(&demo, "classified", "region"), ["r4", "r2", "r3", "r1"]);
    for input in [
        "0 3, 5 5, 4 0, 1 1, 3 2, 2 1, 4 2",
        "0 0, 1 3, 1 1, 2 1, 3 0",
        "0 0, 1 1, 2 0, 1 0",
        "0 1, 1 3, 3 1, 1 0, 1 1, 2 1, 1 2",
        "0 1, 0 2, 1 1, 0 0",
        "0 0, 2 0, 1 1",
        "0 2, 2 0, 4 4, 2 1, 1 2, 3 3",
    ] {
        assert_right("mccallum-avis", "1x1", input);
        assert_right("melkman", "1x1", input);
    }
}

#[test]
fn e_quad_peels_and_errata() {
    let input = points("0 11, 1 8, 2 18, 3 17, 4 4, 5 5, 6 7, 7 3, 10 14, 11 0, 15 2");
    let demo = record(&job("e-quad", &Options::default()), &input);
    assert_eq!(values(&demo, "quad", "corners").len() + 1, 3);
    assert_fails_as_published(
        "e-quad",
        "1x1",
        "0 0, 1 8, 3 7, 5 1, 7 6, 8 5, 9 2, 10 9",
        "0 0, 5 1, 8 5, 10 9, 1 8",
    );
    assert_fails_as_published(
        "e-quad",
        "1x1",
        "0 6, 1 1, 2 0, 6 11, 8 10, 11 5, 12 4, 13 2, 14 12, 15 9",
        "0 6, 1 1, 2 0, 12 4, 15 9, 14 12, 6 11",
    );
    assert_right("e-quad", "1x1", "0 5, 1 4, 2 2, 3 1, 6 0");
}

#[test]
fn melkman_does_not_vouch_for_the_polygon_of_the_printed_e_quad() {
    for as_published in [false, true] {
        let input = points("0 0, 1 8, 3 7, 5 1, 7 6, 8 5, 9 2, 10 9");
        let trace = record(&job("e-quad", &options("1x1", as_published)), &input);
        let mut player = Player::new(trace.clone());
        player.seek(trace.len() - 1);
        let invariant = player.scene_showing(true).invariant.unwrap();
        assert_eq!(invariant.starts_with("If the path has not crossed itself"), as_published);
    }
}

#[test]
fn e_quad_polygon_is_simple() {
    let mut rng = rng(31);
    for _ in 0..300 {
        let input = awkward_points(&mut rng);
        let trace = record(&job("e-quad", &Options::default()), &input);
        let numbers: Vec<usize> =
            serde_json::from_value(values(&trace, "started", "ring").remove(0)).unwrap();
        let ring: Vec<Point> = numbers.iter().map(|number| input[number - 1]).collect();
        assert!(convex_hull(&input).len() < 3 || is_simple(&ring), "{input:?}");
    }
}

#[test]
fn rampart_loses_a_vertex_as_published() {
    assert_fails_as_published("rampart", "4x4", "0 0, 4 0, 7 7, 2 3, 1 2", "0 0, 4 0, 7 7, 1 2");
    assert_fails_as_published("rampart", "10x10", "0 8, 23 0, 16 11, 14 14", "0 8, 23 0, 14 14");
    assert_fails_as_published("rampart", "7x4", "0 0, 2 0, 3 5, 1 2", "0 0, 2 0, 3 5");
}

#[test]
fn rampart_other_errata() {
    assert_right("rampart", "5x5", "0 0, 4 3, 5 4, 6 7");
    assert_right("rampart", "4x4", "0 3, 1 0, 3 2");
    assert_right("rampart", "4x4", "0 3, 3 1, 2 0");
    assert_right("rampart", "4x4", "0 10, 1 0, 6 0, 5 5, 4 7, 3 8");
    assert_right("rampart", "30x30", "0 0, 123 1, 7 123");
    assert_eq!(tally("rampart", "3x3", &points("0 0, 3 0, 3 3, 0 3"), "cell_queries"), 4);
}

#[test]
fn rampart_asks_once_about_each_exterior_and_corner_cell_and_no_other() {
    use crate::algorithms::rampart::{Cell, Grid};
    for seed in 0..40 {
        let (input, size) =
            (Generator::Gaussian.generate(25, seed).points, format!("{}x9", seed % 13 + 1));
        let grid = Grid::new(
            crate::geometry::Bounds::of(input.iter().copied()).unwrap(),
            size.parse().unwrap(),
        );
        let occupied: Vec<Cell> = input.iter().map(|&p| grid.cell_of(p)).collect();
        let has_clear_quadrant = |cell: &Cell| {
            [(1, 1), (1, -1), (-1, 1), (-1, -1)].iter().any(|&(dx, dy)| {
                let is_in = |o: &Cell| {
                    o.column.cmp(&cell.column) as i32 != -dx && o.row.cmp(&cell.row) as i32 != -dy
                };
                occupied.iter().all(|other| other == cell || !is_in(other))
            })
        };
        let expected = grid.cells().filter(has_clear_quadrant).count() as u64;
        assert_eq!(tally("rampart", &size, &input, "cell_queries"), expected, "seed {seed}");
    }
}

#[test]
fn eddy_table_one() {
    let trace = example(Algorithm::find("eddy").unwrap());
    let mut player = Player::new(trace.clone());
    player.seek(trace.len());
    let Body::Rows { len, row, .. } = player.scene().panels[1].body.clone() else {
        panic!("no table")
    };
    // The example lists the paper's A to G first, as p1 to p7.
    let expected = [
        "1 p1–p6 10 8 (p4) 2 (p7)",
        "2 p1–p4 7 4 (p2) 3",
        "3 p1–p2 3 0 3",
        "4 p2–p4 3 2 (p3) 1",
        "5 p2–p3 1 0 1",
        "6 p3–p4 1 0 1",
        "7 p4–p6 3 2 (p5) 1",
        "8 p4–p5 1 0 1",
        "9 p5–p6 1 0 1",
        "10 p6–p7 1 1 0",
        "11 p7–p1 1 1 0",
    ];
    assert_eq!((0..len).map(|k| row(k).line()).collect::<Vec<_>>(), expected);
    assert_eq!(trace.meter.tallies, [("split_points", 32)]);
    assert_eq!(json!(trace.hull().unwrap().vertices), json!([1, 7, 6, 5, 4, 3, 2]));
}

#[test]
fn eddy_errata() {
    assert_fails_as_published("eddy", "1x1", "0 0, 4 0, 2 1, 1 1, 3 1", "0 0, 4 0, 3 1, 2 1, 1 1");
    assert_right("eddy", "1x1", "0 0, 0 1, 1 0");
    assert_right("eddy", "1x1", "0 1, 0 0, 0 2, 1 1");
    assert_eq!(tally("eddy", "1x1", &points("0 0, 1 0, 2 0"), "split_points"), 1);
}

#[test]
fn eddy_worst_case_is_quadratic_and_calls_split_2c_minus_3_times() {
    for n in [10, 100] {
        let parabola = (0..n - 1).map(|k| Point::nearest(2_f64.powi(k), 4_f64.powi(k)));
        let input: Vec<Point> = [Point::default()].into_iter().chain(parabola).collect();
        assert_eq!(tally("eddy", "1x1", &input, "split_points"), (n as u64 - 2).pow(2));
        let trace = record(&job("eddy", &Options::default()), &input);
        assert_eq!(values(&trace, "split", "from").len(), 2 * n as usize - 3);
    }
}

#[test]
fn eddy_bears_its_deepest_recursion_on_a_small_stack() {
    // Each level takes off one point, over nearly the whole range of the coordinates.
    let curve = |k| Point::nearest(2_f64.powi(k), f64::from(k + 333) * 2_f64.powi(k));
    let input: Vec<Point> = (-332..323).map(curve).collect();
    let run = move || job("eddy", &Options::default()).hull(&input).unwrap().len();
    // An unoptimised call takes several times the room.
    let kilobytes = if cfg!(debug_assertions) { 1280 } else { 256 };
    let thread = std::thread::Builder::new().stack_size(kilobytes << 10).spawn(run).unwrap();
    assert_eq!(thread.join().unwrap(), 655);
}
