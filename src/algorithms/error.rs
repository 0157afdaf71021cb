//! The ways in which a run can fail.

use crate::geometry::{Point, check_simple};
use crate::scene::{Names, sentence, text::grouped};
use crate::trace::Stop;

/// Why an algorithm gave no hull.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum HullError {
    /// No algorithm has this ID.
    #[error("there is no algorithm {0:?}; `hullscope list` names them all")]
    UnknownAlgorithm(String),
    /// A polygon algorithm was given a ring that meets itself.
    #[error("the points in order are not a simple polygon: {0}")]
    NotSimple(String),
    /// The algorithm would take minutes on so many points.
    #[error("{algorithm} would take minutes on {} points; give it at most {}, or pick another algorithm", grouped(*.points), grouped(*.limit))]
    #[non_exhaustive]
    TooManyPoints {
        /// The algorithm's ID.
        algorithm: &'static str,
        /// How many points it was given.
        points: usize,
        /// The most that it takes.
        limit: usize,
    },
    /// The run could not go on, for this reason.
    #[error("{0}")]
    Failed(String),
    /// The run was cancelled.
    #[error("cancelled")]
    Cancelled,
}

impl HullError {
    /// Refuses a ring that meets itself, and calls its points by their `names`.
    pub(crate) fn unless_simple(ring: &[Point], names: &Names) -> Result<(), Self> {
        check_simple(ring).map_err(|crossing| {
            let [[a, b], [c, d]] = crossing.0.map(|edge| edge.map(|id| ring[id.index()]));
            let why = sentence!("{crossing}, that is, {a}–{b} meets {c}–{d}");
            Self::NotSimple(why.named(names).to_string())
        })
    }

    /// This refusal of `points`, with their `names` in place of their numbers.
    pub(crate) fn named(self, points: &[Point], names: &Names) -> Self {
        match self {
            Self::NotSimple(_) if names.has_labels() => {
                Self::unless_simple(points, names).err().unwrap_or(self)
            }
            _ => self,
        }
    }
}

impl From<Stop> for HullError {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Cancelled => Self::Cancelled,
            Stop::Failed(why) => Self::Failed(why),
        }
    }
}
