//! The choices that change how an algorithm runs.

use super::GridSize;
use crate::trace::Arithmetic;
use serde::{Deserialize, Serialize};

/// Options for a run. Each algorithm reads those that apply to it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// Rampart search's grid.
    pub grid: GridSize,
    /// The ID of the algorithm that rampart search hands its candidates to.
    pub then: String,
    /// Runs the procedure as printed, without our repairs.
    pub as_published: bool,
    pub arithmetic: Arithmetic,
    /// Seeds the randomized algorithms.
    pub seed: u64,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            grid: GridSize::default(),
            then: "eddy".to_owned(),
            as_published: false,
            arithmetic: Arithmetic::Exact,
            seed: 1,
        }
    }
}

impl Options {
    /// The same, without the modes that can give a wrong hull.
    pub fn ordinary(&self) -> Self {
        Self { as_published: false, arithmetic: Arithmetic::Exact, ..self.clone() }
    }
}
