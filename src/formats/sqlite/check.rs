//! Whether an R*Tree that cannot be trusted still describes its table.
//!
//! One missing entry could lose a hull vertex, so the entries are compared with all the rows, by a
//! checksum that needs no common order.

use super::index::{self, Entry, Index};
use super::sql::{REPORT_EVERY, identifier, texts};
use crate::formats::error::Problem;
use crate::geometry::Point;
use crate::progress::Progress;
use rusqlite::Connection;
use std::collections::HashMap;

/// An index whose entries have been read, and which waits to be shown the rows.
pub(super) struct Check {
    pub index: Index,
    /// The hashes of the entries, less those of the rows so far. `None` if it could not be read.
    balance: Option<u64>,
    /// A bit for each id whose box is wider than it need be, 64 ids to a word. SQLite once rounded
    /// so, and one index can have been written by several versions.
    loose: HashMap<i64, u64>,
}

impl Check {
    /// Reads each R*Tree that might index `table`: those whose name includes its name.
    pub fn of_candidates(
        connection: &Connection,
        table: &str,
        rows: u64,
        progress: &Progress,
    ) -> Result<Vec<Self>, Problem> {
        let sql = "SELECT name FROM sqlite_schema WHERE type = 'table'
                   AND sql LIKE 'CREATE VIRTUAL TABLE%USING rtree%' AND instr(lower(name), \
                   lower(?1))";
        let described = texts(connection, sql, [table])?.into_iter().filter_map(|name| {
            let columns =
                texts(connection, "SELECT name FROM pragma_table_info(?1)", [&name]).ok()?;
            let columns: [String; 5] = columns.try_into().ok()?;
            Some(Index { name, columns: columns.map(|column| identifier(&column)), outdated: None })
        });
        let read = |index| {
            let mut check = Self { index, balance: None, loose: HashMap::new() };
            let sum = check.read(connection, rows, progress);
            progress.check()?;
            // An index too damaged to read is just one more that does not match.
            check.balance = sum.inspect_err(|why| log::warn!("unreadable index: {why}")).ok();
            Ok(check)
        };
        described.map(read).collect()
    }

    fn read(
        &mut self,
        connection: &Connection,
        expected: u64,
        progress: &Progress,
    ) -> Result<u64, Problem> {
        let (columns, name) = (self.index.columns.join(", "), identifier(&self.index.name));
        let sql = format!("SELECT {columns} FROM {name} LIMIT {}", expected + 1);
        let mut statement = connection.prepare(&sql)?;
        let mut rows = statement.query([])?;
        let (mut sum, mut done) = (0_u64, 0);
        while let Some(row) = rows.next()? {
            let id: i64 = row.get(0)?;
            let entry: Entry = [row.get(1)?, row.get(2)?, row.get(3)?, row.get(4)?];
            if entry[1] > entry[0].next_up() || entry[3] > entry[2].next_up() {
                *self.loose.entry(id >> 6).or_default() |= 1 << (id & 63);
            }
            sum = sum.wrapping_add(hash(id, entry));
            done += 1;
            if done % REPORT_EVERY == 0 {
                progress.report(done, expected)?;
            }
        }
        Ok(sum)
    }

    pub fn add_row(&mut self, id: i64, point: Point) {
        let entry = match self.loose.get(&(id >> 6)).is_some_and(|word| word >> (id & 63) & 1 == 1)
        {
            true => index::rounded_outwards(point, |value, _| {
                (value * (1.0 - f64::from(f32::EPSILON) * value.signum())) as f32
            }),
            false => index::entry(point),
        };
        let balance = self.balance.filter(|_| index::can_hold(point));
        self.balance = balance.map(|balance| balance.wrapping_sub(hash(id, entry)));
    }

    /// Whether the entries are those of the rows that were added.
    pub fn matches(&self) -> bool {
        self.balance == Some(0)
    }
}

fn hash(id: i64, entry: Entry) -> u64 {
    // SplitMix64's finaliser. Adding 0 makes -0 and 0 the same.
    let mix = |z: u64| {
        let z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        (z ^ (z >> 31)).wrapping_add(1)
    };
    let sides = entry.map(|side| u64::from((side + 0.0).to_bits()));
    sides.into_iter().fold(mix(id as u64), |hash, side| mix(hash ^ side))
}
