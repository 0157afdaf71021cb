//! The two places where the search finds its points: in memory, and in a store.

use super::events::Event;
use super::{Cell, Grid, RowsRead, Span, Store, StoreError};
use crate::geometry::Shortest;
use crate::geometry::{Bounds, Id, Input, Point};
use crate::progress::Progress;
use crate::trace::{Observer, Stop};
use std::collections::BTreeMap;

/// The questions that the search asks, in the order that it asks them. Comparisons made in
/// memory go through the observer; a store's are its own affair.
pub trait Source {
    /// The bounding box and the number of points.
    fn extent(&mut self, o: &mut impl Observer<Event>) -> Result<Option<(Bounds, u64)>, Stop>;
    /// Says how the queries will be answered.
    fn prepare(&mut self, grid: &Grid, o: &mut impl Observer<Event>) -> Result<String, Stop>;
    fn is_occupied(&mut self, grid: &Grid, cell: Cell) -> Result<bool, Stop>;
    fn statement(&self, grid: &Grid, cell: Cell) -> String;
    fn fetch(&mut self, grid: &Grid, wanted: &[bool]) -> Result<Vec<Id>, Stop>;
    /// What the questions have cost, if the points are rows of a store.
    fn rows_read(&self) -> Option<RowsRead> {
        None
    }
}

/// How the queries are answered when there is no store.
pub const IN_MEMORY: &str = "The points are in memory, so one pass answers every query.";

/// Points in memory, which one pass puts into their cells.
pub struct InMemory<'a> {
    input: Input<'a>,
    cell_of_point: Vec<u32>,
    is_occupied: Vec<bool>,
}

impl<'a> InMemory<'a> {
    pub fn new(input: Input<'a>) -> Self {
        Self { input, cell_of_point: Vec::new(), is_occupied: Vec::new() }
    }
}

impl Source for InMemory<'_> {
    fn extent(&mut self, o: &mut impl Observer<Event>) -> Result<Option<(Bounds, u64)>, Stop> {
        let mut points = self.input.iter().map(|site| site.at);
        let Some(first) = points.next() else { return Ok(None) };
        let (mut min, mut max) = (first, first);
        for Point { x, y } in points {
            min.x = if o.compare(x, min.x).is_lt() { x } else { min.x };
            max.x = if o.compare(x, max.x).is_gt() { x } else { max.x };
            min.y = if o.compare(y, min.y).is_lt() { y } else { min.y };
            max.y = if o.compare(y, max.y).is_gt() { y } else { max.y };
        }
        Ok(Some((Bounds { min, max }, self.input.len() as u64)))
    }

    fn prepare(&mut self, grid: &Grid, o: &mut impl Observer<Event>) -> Result<String, Stop> {
        let mut is_occupied = vec![false; grid.cell_count()];
        let cells = self.input.iter().map(|site| {
            let index = grid.index(grid.cell_by(site.at, |a, b| o.compare(a, b)));
            is_occupied[index] = true;
            index as u32
        });
        self.cell_of_point = cells.collect();
        self.is_occupied = is_occupied;
        Ok(IN_MEMORY.to_owned())
    }

    fn is_occupied(&mut self, grid: &Grid, cell: Cell) -> Result<bool, Stop> {
        Ok(self.is_occupied[grid.index(cell)])
    }

    fn statement(&self, grid: &Grid, cell: Cell) -> String {
        // Every digit is kept, since a rounded bound could give the other answer.
        let conditions = ["x", "y"].into_iter().zip(grid.spans(cell)).flat_map(|(name, span)| {
            let Span { from, below } = span;
            let bound =
                |sign, value: Option<f64>| Some(format!("{name} {sign} {}", Shortest(value?)));
            [bound(">=", from), bound("<", below)]
        });
        match conditions.flatten().collect::<Vec<_>>().join(" AND ") {
            none if none.is_empty() => "SELECT 1 FROM points LIMIT 1".to_owned(),
            conditions => format!("SELECT 1 FROM points WHERE {conditions} LIMIT 1"),
        }
    }

    fn fetch(&mut self, _: &Grid, wanted: &[bool]) -> Result<Vec<Id>, Stop> {
        let places =
            self.cell_of_point.iter().enumerate().filter(|(_, cell)| wanted[**cell as usize]);
        Ok(places.map(|(k, _)| self.input.nth(k).id).collect())
    }
}

/// Points in a store. Only the candidates are ever read, and they are appended to `points`.
pub struct InStore<'a> {
    pub store: &'a mut dyn Store,
    pub progress: &'a Progress,
    pub points: Vec<Point>,
}

impl From<StoreError> for Stop {
    fn from(error: StoreError) -> Self {
        match error {
            StoreError::Cancelled(_) => Self::Cancelled,
            StoreError::Failed(why) => Self::Failed(why),
        }
    }
}

impl Source for InStore<'_> {
    fn extent(&mut self, _: &mut impl Observer<Event>) -> Result<Option<(Bounds, u64)>, Stop> {
        Ok(self.store.extent(self.progress)?)
    }

    fn prepare(&mut self, grid: &Grid, _: &mut impl Observer<Event>) -> Result<String, Stop> {
        Ok(self.store.prepare(grid, self.progress)?)
    }

    fn is_occupied(&mut self, grid: &Grid, cell: Cell) -> Result<bool, Stop> {
        self.progress.check()?;
        Ok(self.store.is_occupied(grid, cell)?)
    }

    fn statement(&self, grid: &Grid, cell: Cell) -> String {
        self.store.statement(grid, cell)
    }

    fn rows_read(&self) -> Option<RowsRead> {
        Some(self.store.rows_read())
    }

    fn fetch(&mut self, grid: &Grid, wanted: &[bool]) -> Result<Vec<Id>, Stop> {
        let fetched = self.store.fetch(grid, wanted, self.progress)?;
        if self.points.is_empty() {
            self.points = fetched;
            return Ok((0..self.points.len()).map(Id::new).collect());
        }
        // A candidate that is in the sample keeps its name, rather than being drawn twice.
        let mut unclaimed: BTreeMap<Point, Vec<Id>> = BTreeMap::new();
        for site in Input::new(&self.points).iter().rev() {
            unclaimed.entry(site.at).or_default().push(site.id);
        }
        let name = |point: Point| {
            unclaimed.get_mut(&point).and_then(Vec::pop).unwrap_or_else(|| {
                self.points.push(point);
                Id::new(self.points.len() - 1)
            })
        };
        Ok(fetched.into_iter().map(name).collect())
    }
}
