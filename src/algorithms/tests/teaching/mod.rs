//! Whatever an algorithm puts on the screen is true, defined and complete.
//!
//! Each algorithm runs on seeded small lattices, full of ties. Every sentence, of its steps, its
//! guided stops, its invariant and its questions, must match one of its [`Claim`]s, which checks it
//! with geometry of its own. Set `HULLSCOPE_CASES` to have the sweep try more inputs than usual.

mod claim;
pub mod claims;
mod guided;
mod listings;
mod statement;
mod steps;
mod wording;

use crate::algorithms::testing::{
    Rng, on_grid, points, record, rng, test_each_algorithm, winding_polygon,
};
use crate::algorithms::{Algorithm, GridSize, Job, Options};
use crate::geometry::{Kind, Point};
use crate::trace::{Player, Stride};
use claim::{Claim, Judge};
use rand::RngExt;
use std::collections::BTreeSet;

/// How one algorithm is held to its word.
pub struct Claims {
    /// Lists, so that algorithms can share one.
    pub claims: &'static [&'static [Claim]],
    /// Inputs on which it once said something false, or that reach a rare sentence.
    pub inputs: &'static [&'static str],
}

const FLAT_INPUTS: [&str; 8] = [
    "2 1",
    "2 1, 2 1, 2 1",
    "3 1, 0 2",
    "1 3, 1 0",
    "0 0, 0 1, 0 2",
    "2 2, 1 1, 0 0",
    "0 1, 4 1, 2 1, 1 1",
    "1 0, 1 2, 1 2, 1 5, 1 3, 1 0",
];

fn lattice(takes: Kind, rng: &mut Rng) -> Vec<Point> {
    if takes == Kind::Polygon {
        return winding_polygon(rng);
    }
    let (side, most) = [(3, 6), (4, 9), (6, 12), (9, 14), (25, 22)][rng.random_range(0..5)];
    let is_round = rng.random_ratio(1, 5);
    let point = |_| match is_round {
        true => {
            let (sine, cosine) = rng.random_range(0.0..6.3_f64).sin_cos();
            let radius = f64::from(side + rng.random_range(0..3));
            Point::nearest((radius * cosine).round(), (radius * sine).round())
        }
        false => on_grid(side, rng),
    };
    let mut points: Vec<Point> = (0..most).map(point).collect();
    points.truncate(rng.random_range(2..=most));
    points
}

fn cases(
    algorithm: &'static Algorithm,
    extra: &[&str],
    count: usize,
) -> Vec<(Vec<Point>, Options)> {
    let (usual, mut rng) = (Options::default(), rng(12));
    let written = FLAT_INPUTS.iter().chain(extra).map(|input| points(input));
    let random: Vec<_> = (0..count).map(|_| lattice(algorithm.takes, &mut rng)).collect();
    let with_options = |points| {
        let [columns, rows] = [(); 2].map(|()| rng.random_range(1..10));
        let grid = GridSize { columns, rows };
        (points, Options { grid, seed: rng.random_range(0..99), ..usual.clone() })
    };
    let mut cases: Vec<_> = written.chain(random).map(with_options).collect();
    cases.extend([algorithm.example(&usual), (Vec::new(), usual.clone())]);
    if let Some((points, options)) = algorithm.counterexample(&usual) {
        cases.push((points, options.ordinary()));
        let published = |(points, options)| (points, Options { as_published: true, ..options });
        cases.extend(cases.clone().into_iter().map(published));
    }
    cases
}

/// Only a sweep has enough inputs to run every line and to make every claim.
fn check(algorithm: &'static Algorithm, Claims { claims, inputs }: &Claims, is_sweep: bool) {
    let count = match is_sweep {
        true => std::env::var("HULLSCOPE_CASES").map_or(60, |count| count.parse().unwrap()),
        false => 4,
    };
    let id = algorithm.id;
    let (mut judge, mut faults) = (Judge::new(claims), Faults::default());
    let mut have_run = BTreeSet::new();
    let mut listings = Vec::new();
    for (input, options) in cases(algorithm, inputs, count) {
        let trace = record(&Job::new(algorithm, &options), &input);
        let listing = trace.listings().next().unwrap().clone();
        let coordinates: Vec<_> = input.iter().map(|p| format!("{} {}", p.x, p.y)).collect();
        let Options { grid, seed, as_published, .. } = options;
        let case =
            format!("{}; {grid}, seed {seed}, as published {as_published}", coordinates.join(", "));
        let mut player = Player::new(trace.clone());
        // A method that follows on is an algorithm of its own, and is checked as that.
        let own_steps = (1..=trace.len()).filter(|&k| trace.line(k).unwrap() <= listing.last());
        for step in own_steps {
            player.seek(step);
            faults.place = format!("step {step} of {case}");
            steps::check(&player, &mut judge, &mut faults);
        }
        let counts = player.scene().line_counts;
        player.is_guided = true;
        for step in trace.stops_of(Stride::Guided) {
            player.seek(step);
            faults.place = format!("the guided stop at step {step} of {case}");
            guided::check_stop(&player, &mut judge, &mut faults);
        }
        if !input.is_empty() {
            listings::check_flow(&listing, &counts, &mut faults);
        }
        let ran = listing.lines.iter().zip(counts).filter(|(_, count)| *count > 0);
        have_run.extend(ran.map(|(line, _)| line.name.0));
        steps::check_last_sentence(&trace, &mut faults);
        if !listings.contains(&listing) {
            listings.push(listing);
        }
    }
    faults.place = "any input".to_owned();
    for listing in &listings {
        listings::check_writing(algorithm, listing, &mut faults);
        for line in listing.lines.iter().filter(|line| is_sweep && !have_run.contains(&line.name.0))
        {
            faults.add("a line never runs", line.text);
        }
    }
    let published = listings.iter().flat_map(|listing| &listing.lines).any(|l| l.repair.is_some());
    if published != algorithm.traits.fails_as_published.is_some() {
        faults.add("as published, and only then, a line is marked as faulty", "");
    }
    if is_sweep {
        judge.unused_of(claims[0]).for_each(|claim| faults.add("a claim is never made", claim));
    }
    assert!(faults.found.is_empty(), "{id}:\n{}", faults.found.join("\n"));
}

/// The first example of each kind of fault, so that one run shows them all.
#[derive(Default)]
pub struct Faults {
    place: String,
    kinds: BTreeSet<String>,
    found: Vec<String>,
}

impl Faults {
    fn add(&mut self, fault: &str, example: &str) {
        let kind = format!("{fault}{}", example.replace(|c: char| c.is_ascii_digit(), ""));
        if self.kinds.insert(kind) && self.found.len() < 40 {
            self.found.push(format!("* {fault}: {example}\n    at {}", self.place));
        }
    }
}

fn check_a_few(algorithm: &'static Algorithm, claims: &Claims) {
    check(algorithm, claims, false);
}

test_each_algorithm!(check_a_few, with claims::*::CLAIMS);

mod sweep {
    use super::{Algorithm, Claims, claims, test_each_algorithm};

    fn check(algorithm: &'static Algorithm, claims: &Claims) {
        super::check(algorithm, claims, true);
    }

    test_each_algorithm!(#[ignore = "a long sweep, which .ci/run runs"] check, with claims::*::CLAIMS);
}
