//! What a filter asks of the place where the points are kept.

use super::grid::{Cell, Grid};
use crate::geometry::{Bounds, Point};
use crate::progress::{Cancelled, Progress};

/// A store could not answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StoreError {
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
    /// A message for the user, which names the file and the cause.
    #[error("{0}")]
    Failed(String),
}

/// How many of a store's rows a search has read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
pub struct RowsRead {
    pub read: u64,
    pub of: u64,
}

/// Points that stay outside memory, such as a database table. The search calls `extent` once, then
/// `prepare` once, then `is_occupied` for some cells, and `fetch` last.
pub trait Store {
    /// The bounding box and the number of points, or `None` if there are none.
    fn extent(&mut self, progress: &Progress) -> Result<Option<(Bounds, u64)>, StoreError>;

    /// Gets ready to answer about `grid`, and says in a sentence how it will.
    fn prepare(&mut self, grid: &Grid, progress: &Progress) -> Result<String, StoreError>;

    /// Whether `cell` holds a point.
    fn is_occupied(&mut self, grid: &Grid, cell: Cell) -> Result<bool, StoreError>;

    /// The SQL that `is_occupied` stands for, on one line and with its values written in.
    fn statement(&self, grid: &Grid, cell: Cell) -> String;

    /// The points of each cell whose entry in `wanted`, by [`Grid::index`], is true.
    fn fetch(
        &mut self,
        grid: &Grid,
        wanted: &[bool],
        progress: &Progress,
    ) -> Result<Vec<Point>, StoreError>;

    /// What all the calls so far have cost.
    fn rows_read(&self) -> RowsRead;
}
