//! Rampart search on a table that stays on the disk.

use super::check::Check;
use super::index::{self, Index};
use super::seal::{self, Doubt, Trusted};
use super::source::Source;
use super::sql::{REPORT_EVERY, identifier};
use crate::algorithms::rampart::{Cell, Grid, RowsRead, Store, StoreError};
use crate::formats::error::{Problem, ReadError, quoted};
use crate::formats::limits;
use crate::formats::loaded::{Loaded, ReadOptions};
use crate::formats::remark::Remark;
use crate::geometry::{Bounds, Point, Shortest};
use crate::progress::{Cancelled, Progress};
use crate::scene::text::counted;
use rusqlite::params_from_iter;
use std::{cell::OnceCell, collections::BTreeSet, path::Path};

/// The condition that selects every row.
const ALL_ROWS: &str = "1";
/// So many changed rows take a search longer than all its queries do.
const MANY_CHANGES: u64 = 5000;

/// A table of points, opened read-only. Everything asked of it is answered from one snapshot.
pub struct Database {
    name: String,
    source: Source,
    plan: Plan,
    /// The cells in which the scanned rows lie.
    occupied: Vec<bool>,
    /// The rows that single queries have found, and that have not been fetched since.
    glimpsed: BTreeSet<i64>,
    fetched: u64,
    error: OnceCell<ReadError>,
}

/// How questions are answered. Each row is either reached through the index or scanned.
#[derive(Default)]
struct Plan {
    index: Option<Index>,
    /// The SQL condition that selects the rows to scan. Asking for them cell by cell would scan
    /// them each time.
    scanned: Option<String>,
    rows: u64,
    points: u64,
    /// How many rows were read to make this plan.
    rows_read: u64,
    /// The plan as a sentence, and as advice if there is a better one to be had.
    sentence: String,
    advice: Option<String>,
}

impl Database {
    /// Opens the database, and finds its table and columns.
    pub fn open(path: &Path, options: &ReadOptions) -> Result<Self, ReadError> {
        let name = path.display().to_string();
        let source = Source::open(path, options).map_err(|problem| problem.in_file(&name))?;
        let (plan, occupied, glimpsed, error) = Default::default();
        Ok(Self { name, source, plan, occupied, glimpsed, fetched: 0, error })
    }

    /// Guesses and warnings, as whole sentences. They are complete once the search is over.
    pub fn notes(&self) -> Vec<Remark> {
        self.source.notes().into_iter().chain(self.plan.advice.clone().map(Remark::from)).collect()
    }

    /// Why the search failed, with any remedy, which the algorithm's own error cannot carry.
    pub fn error(&self) -> Option<&ReadError> {
        self.error.get()
    }

    /// An even spread of at most `most` points (all, in order, if they fit), and how many there are
    /// in the table. Rows that lack a coordinate count for neither.
    pub fn sample(&mut self, most: usize, progress: &Progress) -> Result<(Loaded, u64), ReadError> {
        self.spread(most as u64, progress).map_err(|problem| problem.in_file(&self.name))
    }

    fn spread(&mut self, most: u64, progress: &Progress) -> Result<(Loaded, u64), Problem> {
        let (mut count, mut points, mut credit) = (0, Vec::new(), 0);
        if let Ok(trusted) = seal::trust(&self.source.connection, &self.source.table) {
            self.follow_trusted(trusted, progress)?;
            count = self.plan.points;
            if count > most {
                self.scan(&self.even_ids(most)?, progress, |p| limits::push(&mut points, p))?;
                // If not, the ids are bunched or many rows are blank.
                if points.len() as u64 > most / 2 {
                    return Ok((self.source.loaded(points, false, progress)?, count));
                }
                points.clear();
            }
        } else {
            self.source.scan(progress, |_, _| {
                count += 1;
                Ok(())
            })?;
        }
        // Each row earns most/count of a place in the sample.
        self.source.scan(progress, |_, point| {
            credit += most.min(count);
            if credit < count {
                return Ok(());
            }
            credit -= count;
            limits::push(&mut points, point)
        })?;
        Ok((self.source.loaded(points, count <= most, progress)?, count))
    }

    /// The condition that selects at most `most` rows, at even steps through the rowids.
    fn even_ids(&self, most: u64) -> rusqlite::Result<String> {
        let table = identifier(&self.source.table.name);
        let end = |which: &str| {
            let sql = format!("SELECT {which}(_rowid_) FROM {table}");
            self.source.connection.query_row(&sql, [], |row| row.get::<_, i64>(0)).map(i128::from)
        };
        let (before, last, most) = (end("min")? - 1, end("max")?, i128::from(most.max(1)));
        let steps = (1..=most).map(|k| format!("({})", before + (last - before) * k / most));
        Ok(format!(
            "_rowid_ IN (SELECT (SELECT min(_rowid_) FROM {table} WHERE _rowid_ >= s.column1) \
             FROM (VALUES {}) s)",
            Vec::from_iter(steps).join(",")
        ))
    }

    /// Shows `visit` the points of the rows that meet `condition`.
    fn scan(
        &self,
        condition: &str,
        progress: &Progress,
        mut visit: impl FnMut(Point) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        let expected = self.plan.rows_read;
        self.source
            .scan_where(condition, expected, progress, |r| r.point.map_or(Ok(()), &mut visit))
    }

    /// Makes the plan, and finds the bounding box.
    fn measure(&mut self, progress: &Progress) -> Result<Option<Bounds>, Problem> {
        progress.check()?;
        match seal::trust(&self.source.connection, &self.source.table) {
            Ok(trusted) => self.follow_trusted(trusted, progress),
            Err(doubt) => self.read_every_row(doubt, progress),
        }
    }

    fn follow_trusted(
        &mut self,
        Trusted { index, other_rows, rows, entries, bounds }: Trusted,
        progress: &Progress,
    ) -> Result<Option<Bounds>, Problem> {
        let Source { connection, table, .. } = &self.source;
        let mut bounds = index::shrink(bounds, |spans| {
            progress.check()?;
            let row = index.any_row(connection, table, spans)?;
            self.glimpsed.extend(row.map(|(id, _)| id));
            Ok::<_, Problem>(row.map(|(_, point)| point))
        })?;
        let (mut points, mut others) = (entries, 0);
        self.source.scan_where(&other_rows, rows.saturating_sub(entries), progress, |row| {
            others += 1;
            points += u64::from(row.point.is_some());
            bounds = index::grown(bounds, row.point);
            Ok(())
        })?;
        self.source.skipped = rows.saturating_sub(points);
        let trusted =
            format!("The R*Tree {} is trusted, so each cell is one query", quoted(&index.name));
        let missing = counted(others, "row");
        self.plan = Plan {
            index: Some(index),
            scanned: (others > 0).then_some(other_rows),
            rows,
            points,
            rows_read: others,
            sentence: match others {
                0 => format!("{trusted}."),
                _ => format!("{trusted}; one scan covers the {missing} that it lacks."),
            },
            advice: (others >= MANY_CHANGES).then(|| {
                format!("The spatial index lacks {missing}; `hullscope index` takes in new ones.")
            }),
        };
        Ok(bounds)
    }

    /// Checks every row, and any index against them.
    fn read_every_row(
        &mut self,
        doubt: Doubt,
        progress: &Progress,
    ) -> Result<Option<Bounds>, Problem> {
        let Source { connection, table, .. } = &self.source;
        let rows = self.source.count_rows()?;
        let mut checks = Check::of_candidates(connection, &table.name, rows, progress)?;
        let (mut bounds, mut points, mut can_index) = (None, 0, table.has_rowid);
        self.source.scan_where(ALL_ROWS, rows, progress, |row| {
            bounds = index::grown(bounds, row.point);
            can_index &= row.compares_exactly;
            if let Some(point) = row.point {
                points += 1;
                checks.iter_mut().for_each(|check| check.add_row(row.id, point));
            }
            Ok(())
        })?;
        self.source.skipped = rows.saturating_sub(points);
        let matching = checks.iter().find(|check| can_index && check.matches());
        let scan = "so one scan of the table lists the occupied cells";
        let (sentence, advice) = match matching.or(checks.last()).map(|c| quoted(&c.index.name)) {
            Some(name) if matching.is_some() => (
                format!("The R*Tree {name} matches every row, so each cell is one query."),
                format!(
                    "The spatial index {name} was checked against every row, because {doubt}; \
                     `hullscope index` builds one that is trusted."
                ),
            ),
            Some(name) => {
                let why = format!("The spatial index {name} does not match these rows and columns");
                (
                    format!("{why}, {scan}."),
                    format!("{why}, {scan}; `hullscope index` builds another."),
                )
            }
            None => (
                format!("The table has no spatial index, {scan}."),
                format!("The table has no spatial index (`hullscope index` builds one), {scan}."),
            ),
        };
        let index = matching.map(|check| check.index.clone());
        let (scanned, advice) = (index.is_none().then(|| ALL_ROWS.to_owned()), Some(advice));
        self.plan = Plan { index, scanned, rows, points, rows_read: rows, sentence, advice };
        Ok(bounds)
    }

    fn list_occupied(&self, grid: &Grid, progress: &Progress) -> Result<Vec<bool>, Problem> {
        let mut occupied = vec![false; grid.cell_count()];
        if let Some(condition) = &self.plan.scanned {
            self.scan(condition, progress, |point| {
                occupied[grid.index(grid.cell_of(point))] = true;
                Ok(())
            })?;
        }
        Ok(occupied)
    }

    /// The index, unless the scan has already found a point in `cell`.
    fn index_to_ask(&self, grid: &Grid, cell: Cell) -> Option<&Index> {
        self.plan.index.as_ref().filter(|_| !self.occupied[grid.index(cell)])
    }

    fn ask(&mut self, grid: &Grid, cell: Cell) -> Result<bool, Problem> {
        let Some(index) = self.index_to_ask(grid, cell) else {
            return Ok(self.occupied[grid.index(cell)]);
        };
        let row = index.any_row(&self.source.connection, &self.source.table, grid.spans(cell))?;
        self.glimpsed.extend(row.map(|(id, _)| id));
        Ok(row.is_some())
    }

    fn collect(
        &mut self,
        grid: &Grid,
        wanted: &[bool],
        progress: &Progress,
    ) -> Result<Vec<Point>, Problem> {
        let mut points = Vec::new();
        if let Some(index) = &self.plan.index {
            for cell in grid.cells().filter(|&cell| wanted[grid.index(cell)]) {
                progress.report(grid.index(cell) as u64, grid.cell_count() as u64)?;
                let (sql, values) = index.query(&self.source.table, grid.spans(cell));
                let mut statement = self.source.connection.prepare_cached(&sql)?;
                let mut rows = statement.query(params_from_iter(values))?;
                while let Some(row) = rows.next()? {
                    self.glimpsed.remove(&row.get(0)?);
                    limits::push(&mut points, Point::new(row.get(1)?, row.get(2)?)?)?;
                    if (points.len() as u64).is_multiple_of(REPORT_EVERY) {
                        progress.check()?;
                    }
                }
            }
        }
        self.fetched = points.len() as u64;
        if let Some(condition) = &self.plan.scanned {
            self.scan(condition, progress, |point| {
                match wanted[grid.index(grid.cell_of(point))] {
                    true => limits::push(&mut points, point),
                    false => Ok(()),
                }
            })?;
        }
        self.source.connection.confirm()?;
        Ok(points)
    }

    fn failure(&self, problem: Problem) -> StoreError {
        match problem.in_file(&self.name) {
            error if error.is_cancelled() => Cancelled.into(),
            error => StoreError::Failed(self.error.get_or_init(|| error).to_string()),
        }
    }
}

impl Store for Database {
    fn extent(&mut self, progress: &Progress) -> Result<Option<(Bounds, u64)>, StoreError> {
        let bounds = self.measure(progress).map_err(|problem| self.failure(problem))?;
        Ok(bounds.map(|bounds| (bounds, self.plan.points)))
    }

    fn prepare(&mut self, grid: &Grid, progress: &Progress) -> Result<String, StoreError> {
        self.occupied = self.list_occupied(grid, progress).map_err(|p| self.failure(p))?;
        Ok(self.plan.sentence.clone())
    }

    fn is_occupied(&mut self, grid: &Grid, cell: Cell) -> Result<bool, StoreError> {
        self.ask(grid, cell).map_err(|problem| self.failure(problem))
    }

    fn statement(&self, grid: &Grid, cell: Cell) -> String {
        let (table, index) = (&self.source.table, self.index_to_ask(grid, cell));
        let selection =
            index::selection(table, index, grid.spans(cell), |value| Shortest(value).to_string());
        format!("SELECT 1 {selection} LIMIT 1").replace(char::is_control, " ")
    }

    fn fetch(
        &mut self,
        grid: &Grid,
        wanted: &[bool],
        progress: &Progress,
    ) -> Result<Vec<Point>, StoreError> {
        self.collect(grid, wanted, progress).map_err(|problem| self.failure(problem))
    }

    fn rows_read(&self) -> RowsRead {
        let read = self.plan.rows_read + self.glimpsed.len() as u64 + self.fetched;
        RowsRead { read: read.min(self.plan.rows), of: self.plan.rows }
    }
}
