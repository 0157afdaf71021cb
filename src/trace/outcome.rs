//! What a run finds. Each kind of result has a type of its own.

use super::Verdict;
use crate::geometry::Id;

/// One result of a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    Candidates(Candidates),
    Hull(Hull),
}

/// The points that a filter keeps, in no special order. They are not a polygon.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidates(pub Vec<Id>);

/// The polygon that a hull algorithm returns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hull {
    /// Counter-clockwise. In a trace, they start at the smallest point.
    pub vertices: Vec<Id>,
    /// Present if the polygon is not the true hull.
    pub verdict: Option<Verdict>,
}

impl Hull {
    /// A result that has not been compared with the true hull.
    pub fn new(vertices: Vec<Id>) -> Self {
        Self { vertices, verdict: None }
    }
}
