//! Decides whether the geometries of a file are one polygon or just points.

use super::error::{Problem, counted};
use super::limits;
use super::loaded::Loaded;
use crate::document::Kind;
use crate::geometry::{Id, LabelsBuilder, Point};
use std::mem::take;

/// The note for a file with more than two dimensions.
pub(super) const THIRD_IGNORED: &str = "Coordinates after the second were ignored.";

/// What a run of points was in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
    Loose,
    /// A line string, which is a ring if it ends where it starts.
    Line,
    OuterRing,
    Hole,
}

/// Collects the points of WKT or GeoJSON, part by part.
#[derive(Default)]
pub(super) struct Shapes {
    points: Vec<Point>,
    labels: LabelsBuilder,
    /// Where the last part ended in `points`.
    end: usize,
    /// How many parts there are, holes aside.
    parts: u64,
    holes: u64,
    /// The length of the first part, if it is a ring.
    first_ring: Option<usize>,
    /// The places of the points that only close a ring, in rising order.
    closing: Vec<usize>,
    has_third: bool,
}

impl Shapes {
    /// Adds a position of `dimensions` numbers, of which the first two are given.
    pub fn push(&mut self, [x, y]: [f64; 2], dimensions: usize) -> Result<(), Problem> {
        if !(2..=4).contains(&dimensions) {
            let cause = format!("a position has {}", counted(dimensions as u64, "number"));
            return Err(Problem::new(cause, "give each an x and a y"));
        }
        self.has_third |= dimensions > 2;
        limits::push(&mut self.points, Point::new(x, y)?)
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    /// Gives a feature's name to its point, if it added just one to the points from `before` it.
    pub fn name_point(&mut self, before: usize, name: &str) {
        if self.points.len() == before + 1 {
            self.labels.set(Id::new(before), name);
        }
    }

    /// Names each point from `before` on, if there is one of `names` for each but a closing point.
    pub fn name_vertices(&mut self, before: usize, names: &[String]) {
        let is_closed = self.closing.last().is_some_and(|&last| last + 1 == self.points.len());
        if before + names.len() + usize::from(is_closed) == self.points.len() {
            names
                .iter()
                .enumerate()
                .for_each(|(k, name)| self.labels.set(Id::new(before + k), name));
        }
    }

    /// Says what the points from the end of the last part up to `end` are.
    pub fn end_part(&mut self, part: Part, end: usize) {
        let Some(run @ [first, ..]) = self.points.get(self.end..end) else { return };
        let is_closed = run.len() > 3 && run.last() == Some(first);
        let is_ring =
            (part == Part::Line && is_closed) || (part == Part::OuterRing && run.len() > 2);
        if (is_ring || part == Part::Hole) && run.len() > 1 && run.last() == Some(first) {
            self.closing.push(end - 1);
        }
        if self.end == 0 && is_ring {
            self.first_ring = Some(end);
        }
        *if part == Part::Hole { &mut self.holes } else { &mut self.parts } += 1;
        self.end = end;
    }

    pub fn finish(mut self) -> Loaded {
        let mut notes = Vec::from_iter(self.has_third.then(|| THIRD_IGNORED.to_owned()));
        let ring = self.first_ring.filter(|_| self.parts == 1);
        if ring.is_some() && self.holes > 0 {
            let holes = counted(self.holes, "hole");
            notes.push(format!("Took the polygon's outer ring and left out {holes}."));
        }
        self.points.truncate(ring.unwrap_or(usize::MAX));
        if !self.closing.is_empty() {
            let (all, labels) = (take(&mut self.points), take(&mut self.labels).finish());
            for place in (0..all.len()).filter(|place| self.closing.binary_search(place).is_err()) {
                let name = labels.get(Id::new(place)).unwrap_or_default();
                self.labels.set(Id::new(self.points.len()), name);
                self.points.push(all[place]);
            }
        }
        let kind = if ring.is_some() { Kind::Polygon } else { Kind::Points };
        Loaded::new(self.points, kind, notes).labelled(self.labels)
    }
}

/// An arc bulges past its control points, so their hull would not be its hull.
pub(super) fn has_arcs(what: &str) -> Problem {
    let cause = format!("{what} may hold arcs, whose hull is not a polygon");
    Problem::new(cause, "convert it to line segments first")
}

pub(super) fn without_closing_point(mut ring: Vec<Point>) -> Vec<Point> {
    if ring.len() > 1 && ring.first() == ring.last() {
        ring.pop();
    }
    ring
}

/// The geometry that WKT and GeoJSON write for some points.
#[derive(Clone, Copy, Debug)]
pub(super) enum Geometry<'a> {
    Empty,
    Point(Point),
    Line(&'a [Point]),
    MultiPoint(&'a [Point]),
    /// A ring without its closing point.
    Polygon(&'a [Point]),
}

impl<'a> Geometry<'a> {
    /// Both standards need three vertices for a polygon, so smaller ones become what they look like.
    pub fn of(points: &'a [Point], kind: Kind) -> Self {
        match (kind, points) {
            (_, []) => Self::Empty,
            (Kind::Points, _) => Self::MultiPoint(points),
            (Kind::Polygon, [point]) => Self::Point(*point),
            (Kind::Polygon, [_, _]) => Self::Line(points),
            (Kind::Polygon, _) => Self::Polygon(points),
        }
    }
}
