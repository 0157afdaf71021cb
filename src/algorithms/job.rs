//! Running an algorithm: checking its input before, and normalising its result after.

use super::{Algorithm, HullError, Options, Procedure, Store, convex_hull};
use crate::geometry::{Id, Input, Kind, Point, start_at_smallest};
use crate::progress::Progress;
use crate::scene::Names;
use crate::trace::{Arithmetic, Candidates, Hull, Outcome, Runner, Stop, Trace, Verdict};
use std::sync::Arc;

/// Where a run's points are.
pub enum Source<'a> {
    Memory(Arc<Vec<Point>>),
    /// In a store, for a filter that can search one. The trace's points are `sample`, then the candidates.
    Store {
        store: &'a mut dyn Store,
        sample: &'a [Point],
    },
}

/// An algorithm with its options.
#[derive(Clone, Debug, PartialEq)]
pub struct Job {
    pub algorithm: &'static Algorithm,
    pub options: Options,
}

impl Job {
    /// Switches off the modes that `algorithm` does not have.
    pub fn new(algorithm: &'static Algorithm, options: &Options) -> Self {
        let mut options = options.clone();
        options.as_published &= algorithm.traits.fails_as_published.is_some();
        if !algorithm.traits.has_float {
            options.arithmetic = Arithmetic::Exact;
        }
        Self { algorithm, options }
    }

    /// The hull alone, as fast as the algorithm can find it.
    pub fn hull(&self, points: &[Point]) -> Result<Vec<Point>, HullError> {
        self.admit(points)?;
        self.hull_of_admitted(points)
    }

    /// Like [`Job::hull`] without the check of the input, which is no part of the algorithm.
    pub fn hull_of_admitted(&self, points: &[Point]) -> Result<Vec<Point>, HullError> {
        let (_, hull) = self.find(&mut Runner::silent(&Progress::default()), points)?;
        Ok(hull.vertices.iter().map(|id| points[id.index()]).collect())
    }

    /// Records a run on points in memory.
    pub fn record(
        &self,
        points: &Arc<Vec<Point>>,
        progress: &Progress,
    ) -> Result<Trace, HullError> {
        self.run(Runner::recording(Runner::BUDGET, progress), Source::Memory(points.clone()))
    }

    /// Runs to the end and counts the work, without keeping any steps.
    pub fn count(&self, points: &Arc<Vec<Point>>, progress: &Progress) -> Result<Trace, HullError> {
        self.run(Runner::counting(progress), Source::Memory(points.clone()))
    }

    /// Runs under any runner. The trace has steps only if the runner records.
    pub fn run(&self, mut runner: Runner, source: Source) -> Result<Trace, HullError> {
        let (points, candidates, mut hull) = match (source, self.algorithm.procedure) {
            (Source::Memory(points), _) => {
                self.admit(&points)?;
                let (candidates, hull) = self.find(&mut runner, &points)?;
                (points, candidates, hull)
            }
            (Source::Store { store, sample }, Procedure::Filter { in_store: Some(search), .. }) => {
                let (points, candidates) = search(&mut runner, store, sample, &self.options)?;
                let mut hull = self.hand_on(&mut runner, &points, &candidates)?;
                start_at_smallest(&mut hull.vertices, &points);
                (Arc::new(points), Some(candidates), hull)
            }
            (Source::Store { .. }, _) => {
                let why = format!("{} cannot search a database", self.algorithm.id);
                return Err(HullError::Failed(why));
            }
        };
        if self.may_be_wrong() {
            hull.verdict = Verdict::of(&points, &hull.vertices, true_hull(&points));
        }
        let outcomes = candidates.map(Outcome::Candidates).into_iter().chain([Outcome::Hull(hull)]);
        let mut trace = runner.into_trace(points, outcomes.collect());
        trace.caveat = self.caveat();
        trace.is_ring = self.algorithm.takes == Kind::Polygon;
        Ok(trace)
    }

    /// Refuses input that the algorithm is not meant for.
    pub fn admit(&self, points: &[Point]) -> Result<(), HullError> {
        self.algorithm.admit_size(points.len())?;
        if self.algorithm.takes == Kind::Polygon {
            HullError::unless_simple(points, &Names::default())?;
        }
        Ok(())
    }

    /// The candidates, if the algorithm is a filter, and the hull.
    fn find(
        &self,
        runner: &mut Runner,
        points: &[Point],
    ) -> Result<(Option<Candidates>, Hull), Stop> {
        runner.meter.arithmetic = self.options.arithmetic;
        let (candidates, mut hull) = match self.algorithm.procedure {
            Procedure::Hull(find) => (None, find(runner, Input::new(points), &self.options)?),
            Procedure::Filter { in_memory, .. } => {
                let candidates = in_memory(runner, Input::new(points), &self.options)?;
                let hull = self.hand_on(runner, points, &candidates)?;
                (Some(candidates), hull)
            }
        };
        start_at_smallest(&mut hull.vertices, points);
        Ok((candidates, hull))
    }

    /// Runs the chosen hull algorithm, in its repaired form, on a filter's candidates.
    fn hand_on(
        &self,
        runner: &mut Runner,
        points: &[Point],
        Candidates(ids): &Candidates,
    ) -> Result<Hull, Stop> {
        let failed = |error: HullError| Stop::Failed(error.to_string());
        let then = Algorithm::find(&self.options.then).map_err(failed)?;
        let (Procedure::Hull(find), true) = (then.procedure, then.can_follow_a_filter()) else {
            let why =
                format!("{} cannot follow rampart search; pick a point-set algorithm", then.id);
            return Err(Stop::Failed(why));
        };
        then.admit_size(ids.len()).map_err(failed)?;
        let options = Options { as_published: false, ..self.options.clone() };
        find(runner, Input::new(points).only(ids), &options)
    }

    /// The last step of `trace` that is this algorithm's own work, and not that of one which a
    /// filter hands on to.
    pub fn last_own_step(&self, trace: &Trace) -> usize {
        let filter = trace.listings().next().filter(|_| self.algorithm.hands_on());
        let last_line = filter.map_or(usize::MAX, |listing| listing.last());
        (1..=trace.len()).rfind(|&step| trace.line(step) <= Some(last_line)).unwrap_or(0)
    }

    /// Whether the result can differ from the true hull.
    pub fn may_be_wrong(&self) -> bool {
        self.caveat().is_some() || self.algorithm.traits.is_flawed
    }

    /// Says that this is not the ordinary algorithm, if it is not.
    pub fn caveat(&self) -> Option<&'static str> {
        match (self.options.as_published, self.options.arithmetic) {
            (false, Arithmetic::Exact) => None,
            (true, Arithmetic::Exact) => {
                Some("As published: our reading of the paper's text, without its figures.")
            }
            (false, Arithmetic::Float) => Some("Floating point: rounding can give wrong signs."),
            (true, Arithmetic::Float) => {
                Some("As published (our reading, without the figures), and in floating point.")
            }
        }
    }
}

impl Algorithm {
    pub(super) fn admit_size(&self, points: usize) -> Result<(), HullError> {
        let (algorithm, limit) = (self.id, self.traits.most_points);
        if points > limit {
            Err(HullError::TooManyPoints { algorithm, points, limit })
        } else {
            Ok(())
        }
    }
}

/// The reference hull, naming the first copy of each vertex.
fn true_hull(points: &[Point]) -> Vec<Id> {
    let mut vertices: Vec<(Point, usize)> = convex_hull(points).into_iter().zip(0..).collect();
    vertices.sort_unstable();
    let mut ids = vec![Id::default(); vertices.len()];
    for (index, point) in points.iter().enumerate().rev() {
        if let Ok(found) = vertices.binary_search_by_key(point, |vertex| vertex.0) {
            ids[vertices[found].1] = Id::new(index);
        }
    }
    ids
}
