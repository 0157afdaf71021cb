//! The option that sets the size of a grid.

use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// How many columns and rows a grid has. Written `CxR`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct GridSize {
    pub columns: u16,
    pub rows: u16,
}

impl GridSize {
    /// The most columns or rows. The search holds every cell in memory.
    pub const LIMIT: u16 = 1000;

    /// A grid with about a cell for each of so many `points`, but no finer than the usual one.
    pub fn suiting(points: usize) -> Self {
        let side = points.isqrt().clamp(6, Self::default().columns.into()) as u16;
        Self { columns: side, rows: side }
    }
}

impl Default for GridSize {
    /// The size in the paper's figure.
    fn default() -> Self {
        Self { columns: 30, rows: 30 }
    }
}

impl FromStr for GridSize {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let side = |part: &str| part.trim().parse().ok().filter(|n| (1..=Self::LIMIT).contains(n));
        text.split_once(['x', 'X', '×'])
            .and_then(|(columns, rows)| Some(Self { columns: side(columns)?, rows: side(rows)? }))
            .ok_or_else(|| {
                format!("write a grid as COLUMNSxROWS, such as 30x30, each 1 to {}", Self::LIMIT)
            })
    }
}

impl fmt::Display for GridSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.columns, self.rows)
    }
}

impl TryFrom<String> for GridSize {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<GridSize> for String {
    fn from(size: GridSize) -> Self {
        size.to_string()
    }
}
