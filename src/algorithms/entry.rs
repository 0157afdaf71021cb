//! What the catalogue knows of an algorithm.

use super::worst_case::WorstCase;
use super::{GridSize, Options, ProblemRecipe, Procedure};
use crate::geometry::{Kind, Point};

/// An algorithm's entry in the catalogue.
#[derive(Debug)]
pub struct Algorithm {
    pub id: &'static str,
    pub title: &'static str,
    /// How it works, in one short line.
    pub summary: &'static str,
    pub worst_case: WorstCase,
    pub family: Family,
    pub takes: Kind,
    /// Its time, in a few characters.
    pub cost: &'static str,
    /// How it works, in a few sentences.
    pub idea: &'static str,
    pub source: &'static str,
    pub why: Why,
    pub traits: Traits,
    /// A small input on which all of its cases occur, one `x y` to a line.
    pub example: &'static str,
    pub procedure: Procedure,
}

/// Why an algorithm works, and whose it is. Its invariant is with its pseudocode.
#[derive(Clone, Copy, Debug)]
pub struct Why {
    /// How the invariant leads to the hull.
    pub gives_the_hull: &'static str,
    /// Where the cost comes from.
    pub costs: &'static str,
    /// Which numbering and which choices are ours, and which are its source's.
    pub ours: &'static str,
    /// What courses and books call it, and what else they mean by its name.
    pub other_names: &'static str,
}

/// What sets an algorithm apart, for the options, warnings and explanations that it needs.
#[derive(Clone, Copy, Debug)]
pub struct Traits {
    /// An input on which the printed procedure fails, if `--as-published` can run it.
    pub fails_as_published: Option<Counterexample>,
    /// It can run with `--arithmetic float`.
    pub has_float: bool,
    /// It reads `--seed`.
    pub is_randomized: bool,
    /// Present if it reads `--grid`.
    pub grids: Option<Grids>,
    /// It is one of the five papers that no other tool shows.
    pub is_featured: bool,
    /// Another ID that `-a` takes for it.
    pub alias: Option<&'static str>,
    /// It is wrong on some inputs, by design.
    pub is_flawed: bool,
    /// Larger inputs would take minutes, and are refused.
    pub most_points: usize,
    pub problem: ProblemRecipe,
}

/// The grids that suit an algorithm's own inputs.
#[derive(Clone, Copy, Debug)]
pub struct Grids {
    pub of_example: GridSize,
    pub of_counterexample: GridSize,
}

/// A small input that shows a fault.
#[derive(Clone, Copy, Debug)]
pub struct Counterexample {
    pub points: &'static str,
    /// What goes wrong, in a sentence.
    pub fault: &'static str,
}

impl Traits {
    pub const NONE: Self = Self {
        fails_as_published: None,
        has_float: false,
        is_randomized: false,
        grids: None,
        is_featured: false,
        alias: None,
        is_flawed: false,
        most_points: usize::MAX,
        problem: ProblemRecipe::USUAL,
    };
}

/// The idea that a group of algorithms shares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Incremental,
    Filter,
    Divide,
    SortAndScan,
    EdgeByEdge,
    PolygonWalk,
}

impl Family {
    pub const ALL: [Self; 6] = [
        Self::EdgeByEdge,
        Self::SortAndScan,
        Self::Divide,
        Self::Incremental,
        Self::Filter,
        Self::PolygonWalk,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Incremental => "Add one point at a time",
            Self::Filter => "Throw points away first",
            Self::Divide => "Divide and conquer",
            Self::SortAndScan => "Sort, then scan",
            Self::EdgeByEdge => "Find one edge at a time",
            Self::PolygonWalk => "Walk a simple polygon",
        }
    }
}

impl Algorithm {
    /// Whether it lays a grid over the points, whose size `--grid` sets.
    pub fn takes_grid(&self) -> bool {
        self.traits.grids.is_some()
    }

    /// Whether it is a filter, which hands its candidates on to the algorithm that `--then` names.
    pub fn hands_on(&self) -> bool {
        matches!(self.procedure, Procedure::Filter { .. })
    }

    /// Whether it can work on points that stay in a database.
    pub fn can_search_database(&self) -> bool {
        matches!(self.procedure, Procedure::Filter { in_store: Some(_), .. })
    }

    /// Whether a filter can hand its candidates to this algorithm.
    pub fn can_follow_a_filter(&self) -> bool {
        self.takes == Kind::Points && matches!(self.procedure, Procedure::Hull(_))
    }

    /// The example's points, and the options that suit it.
    pub fn example(&self, options: &Options) -> (Vec<Point>, Options) {
        let grid = self.traits.grids.map_or(options.grid, |grids| grids.of_example);
        (embedded_points(self.example), Options { grid, ..options.clone() })
    }

    /// The points on which the printed procedure fails, and the options that show it.
    pub fn counterexample(&self, options: &Options) -> Option<(Vec<Point>, Options)> {
        let points = embedded_points(self.traits.fails_as_published?.points);
        let grid = self.traits.grids.map_or(options.grid, |grids| grids.of_counterexample);
        Some((points, Options { grid, as_published: true, ..options.clone() }))
    }
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// Reads coordinates that are part of the program, and so are known to be sound.
pub fn embedded_points(text: &str) -> Vec<Point> {
    let numbers = text.split([' ', ',', '\r', '\n']).filter_map(|word| word.parse().ok());
    numbers.collect::<Vec<f64>>().chunks_exact(2).map(|xy| Point::nearest(xy[0], xy[1])).collect()
}
