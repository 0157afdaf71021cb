use super::stopwatch::Stopwatch;
use super::*;
use crate::progress::Cancelled;
use clap::ValueEnum;
use std::cell::Cell;
use std::time::Duration;

fn column(report: &Report, name: &str) -> Vec<f64> {
    let place = report.columns.iter().position(|column| *column == name).unwrap();
    report.rows.iter().map(|row| row[place].parse().unwrap()).collect()
}

fn run(experiment: Experiment, points: usize) -> Report {
    Design { points: Some(points), ..Design::new(experiment) }.run(&Progress::default()).unwrap()
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn eddys_table_two_is_reproduced_within_five_percent() {
    let report = run(Experiment::EddyTable, 0);
    let pairs = |ours, paper| column(&report, ours).into_iter().zip(column(&report, paper));
    assert_eq!(report.rows.len(), 25);
    assert!(
        pairs("operations", "paper").all(|(ours, paper)| (ours / paper - 1.0).abs() < 0.05),
        "{}",
        report.text()
    );
    assert!(pairs("vertices", "n").take(5).all(|(ours, n)| ours == n));
    assert!(
        pairs("vertices", "paper vertices")
            .skip(5)
            .all(|(ours, paper)| (ours - paper).abs() <= 1.5)
    );
}

#[test]
fn a_square_keeps_about_its_outer_ring_of_cells() {
    let report = run(Experiment::RampartGrid, 400);
    assert_eq!(report.rows[0][..2], ["square", "5x5"]);
    assert!((column(&report, "points kept %")[0] - 100.0 * 16.0 / 25.0).abs() < 3.0);
}

#[test]
fn the_races_report_the_papers_claims_beside_ours() {
    let ordered = run(Experiment::OrderedVsRandomized, 100);
    assert_eq!(column(&ordered, "paper ratio"), [102.04, 93.57, 74.83, 3.62]);
    assert!(ordered.text().contains("“customized” distribution is not defined"));
    let quad = run(Experiment::EQuadTiming, 300);
    assert_eq!(quad.csv().lines().count(), 11);
    assert_eq!(quad.findings[0].matches("the paper)").count(), 3);
}

#[test]
fn growth_is_seeded_and_shows_jarvis_quadratic_on_a_circle() {
    let algorithms = ["jarvis", "melkman"].map(|id| Algorithm::find(id).unwrap()).to_vec();
    let design = Design {
        algorithms,
        distribution: Generator::Circle,
        points: Some(256),
        ..Design::new(Experiment::Growth)
    };
    let report = design.run(&Progress::default()).unwrap();
    let slope = |k: usize| report.findings[k].split(' ').nth(2).unwrap().parse::<f64>().unwrap();
    assert!((slope(0) - 2.0).abs() < 0.1 && (slope(1) - 1.0).abs() < 0.1, "{:?}", report.findings);
    assert_eq!(design.run(&Progress::default()), Ok(report));
}

#[test]
fn every_experiment_can_be_cancelled() {
    let progress = Progress::default();
    progress.cancel();
    for &experiment in Experiment::value_variants() {
        assert_eq!(Design::new(experiment).run(&progress), Err(Cancelled.into()));
    }
}

const SECOND: Duration = Duration::from_secs(1);

/// A clock that shows `nanoseconds`, rounded down to whole ticks. Each reading adds `cost` to them.
fn coarse_clock(nanoseconds: &Cell<u64>, tick: u64, cost: u64) -> impl Fn() -> Duration {
    move || Duration::from_nanos(nanoseconds.replace(nanoseconds.get() + cost) / tick * tick)
}

#[test]
fn work_of_any_length_is_timed_within_five_percent_by_a_browsers_clock() {
    let now = Cell::new(0);
    let clock = coarse_clock(&now, 100_000, 50);
    let stopwatch = Stopwatch::new(&clock, 1, 1, SECOND).unwrap();
    for length in [300, 7_000, 99_000, 150_000, 1_900_000, 40_000_000] {
        let mut runs = 0;
        let time = stopwatch.time(|| {
            now.set(now.get() + length);
            runs += 1;
            Ok(())
        });
        assert!((time.unwrap() * 1e6 / length as f64 - 1.0).abs() < 0.05, "{length} ns");
        assert!(runs >= 3 && runs * length <= (4 * length).max(6_000_000), "{runs} of {length} ns");
    }
}

#[test]
fn a_slower_clock_gets_fewer_samples_and_at_last_a_refusal() {
    let samples = |tick, cost| {
        let now = Cell::new(0);
        Stopwatch::new(&coarse_clock(&now, tick, cost), 40, 7, SECOND).map(|watch| watch.samples)
    };
    assert_eq!([samples(100_000, 50), samples(1_000_000, 50)], [Ok(7), Ok(1)]);
    assert_eq!(samples(16_000_000, 500), Err(ExperimentError::CoarseClock));
    assert_eq!(samples(1, 0), Err(ExperimentError::CoarseClock), "it stands still");
}

#[test]
fn a_coarse_clock_gives_no_time_of_zero_and_no_nan() {
    for experiment in [Experiment::OrderedVsRandomized, Experiment::EQuadTiming] {
        let design = Design { points: Some(16), ..Design::new(experiment) };
        let (now, progress) = (Cell::new(0), Progress::default());
        let run = |tick| {
            // Most runs start and end within one tick.
            let clock = coarse_clock(&now, tick, tick / 2);
            design.run_in(&mut Lab::new(1, &clock, SECOND / 10, &progress))
        };
        let report = run(100_000).unwrap();
        for name in
            report.columns.iter().filter(|name| name.ends_with("ms") || name.contains("time"))
        {
            assert!(column(&report, name).iter().all(|v| v.is_finite() && *v > 0.0), "{report:?}");
        }
        assert!(report.text().contains("repeated for at least 2 ms"), "{}", report.text());
        assert_eq!(run(100_000_000), Err(ExperimentError::CoarseClock));
    }
}

#[test]
fn a_short_time_is_not_shown_as_zero() {
    assert_eq!(
        [12.346, 0.25, 0.000_42].map(|time| stopwatch::shown(time, 2)),
        ["12.35", "0.25", "0.00042"]
    );
}

#[test]
fn the_sizes_that_are_told_are_those_that_are_used() {
    let told = |experiment, points| Design { points, ..Design::new(experiment) }.sizes_in_words();
    assert_eq!(told(Experiment::OrderedVsRandomized, None), "Each input has 50,000 points.");
    assert_eq!(told(Experiment::OrderedVsRandomized, Some(100)), "Each input has 100 points.");
    assert_eq!(told(Experiment::EddyTable, None), "The inputs have 10 to 1,000 points.");
    for experiment in [Experiment::EQuadTiming, Experiment::Growth] {
        let sizes = column(&run(experiment, 40), "n");
        let expected =
            format!("The inputs have {} to {} points.", sizes[0], sizes[sizes.len() - 1]);
        assert_eq!(told(experiment, Some(40)), expected);
    }
}
