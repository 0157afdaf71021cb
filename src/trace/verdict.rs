//! How a result that may be wrong compares with the true hull.

use crate::geometry::{Id, Point};
use crate::scene::listed;
use std::fmt;

/// The ways in which a result is not the hull.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    pub true_hull: Vec<Id>,
    /// Hull vertices that the result lacks.
    pub lost: Vec<Id>,
    /// Points of the result that are not hull vertices.
    pub false_vertices: Vec<Id>,
}

impl Verdict {
    /// `None` if `result` is the hull. Both must be counter-clockwise from their smallest point.
    pub fn of(points: &[Point], result: &[Id], true_hull: Vec<Id>) -> Option<Self> {
        let at = |id: &Id| points[id.index()];
        let missing = |from: &[Id], among: &[Id]| {
            let mut present: Vec<Point> = from.iter().map(at).collect();
            present.sort_unstable();
            among.iter().filter(|id| present.binary_search(&at(id)).is_err()).copied().collect()
        };
        (!result.iter().map(at).eq(true_hull.iter().map(at))).then(|| Self {
            lost: missing(result, &true_hull),
            false_vertices: missing(&true_hull, result),
            true_hull,
        })
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (lost, kept) = (listed(&self.lost), listed(&self.false_vertices));
        write!(f, "the result is not the convex hull: it ")?;
        match (self.lost.is_empty(), self.false_vertices.is_empty()) {
            (false, false) => write!(f, "loses {lost} and wrongly keeps {kept}"),
            (false, true) => write!(f, "loses {lost}"),
            (true, false) => write!(f, "wrongly keeps {kept}"),
            (true, true) => write!(f, "repeats vertices or has them out of order"),
        }
    }
}
