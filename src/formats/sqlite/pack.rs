//! Fills an empty R*Tree by writing its nodes, which is far quicker than inserting each entry.
//!
//! The method is Sort-Tile-Recursive: cut the boxes into slices by x and each slice into nodes by
//! y, then do the same with those nodes until one is left. SQLite keeps a tree in three tables:
//! `_node` has the nodes, `_parent` the node above each, and `_rowid` the leaf of each entry.

use super::index::Entry;
use super::parts::IndexParts;
use super::sql::REPORT_EVERY;
use crate::formats::error::Problem;
use crate::progress::Progress;
use rusqlite::Connection;

const ROOT: i64 = 1;
/// A node starts with the tree's depth, which counts only in the root, and its number of cells.
const HEADER_BYTES: usize = 4;
const CELL_BYTES: usize = 24;

/// A row's id and box, or a node's number and the box round all that is in it.
pub(super) type Cell = (i64, Entry);

pub(super) fn pack(
    connection: &Connection,
    parts: &IndexParts,
    mut cells: Vec<Cell>,
    progress: &Progress,
) -> Result<(), Problem> {
    let part = |suffix| parts.tree_table(suffix);
    let insert =
        |suffix| connection.prepare(&format!("REPLACE INTO {} VALUES (?, ?)", part(suffix)));
    let size = format!("SELECT length(data) FROM {} WHERE nodeno = {ROOT}", part("node"));
    let size = connection.query_row(&size, [], |row| row.get::<_, u16>(0))?.into();
    let capacity = (size - HEADER_BYTES) / CELL_BYTES;
    let (mut nodes, mut next) = (insert("node")?, ROOT + 1);
    for depth in 0.. {
        let is_top = cells.len() <= capacity;
        tile(&mut cells, capacity, progress)?;
        let (first, mut above) = (if is_top { ROOT } else { next }, Vec::new());
        for (group, number) in cells.chunks(capacity).zip(first..) {
            progress.check()?;
            nodes.execute((number, node(group, if is_top { depth } else { 0 }, size)))?;
            let all = group.iter().map(|cell| cell.1).reduce(union);
            above.extend(all.map(|all| (number, slack(all))));
        }
        // Collected from the cells by value, these take over their memory.
        let home = |(place, (id, _))| (id, first + (place / capacity) as i64);
        let mut homes: Vec<(i64, i64)> = cells.into_iter().enumerate().map(home).collect();
        (next, cells) = (next + above.len() as i64, above);
        // A table fills fastest in the order of its keys.
        homes.sort_unstable_by_key(|&(id, _)| id);
        let mut insert_home = insert(if depth == 0 { "rowid" } else { "parent" })?;
        for (done, &home) in (0..).zip(&homes) {
            if done % REPORT_EVERY == 0 {
                progress.report(done, homes.len() as u64)?;
            }
            insert_home.execute(home)?;
        }
        if is_top {
            break;
        }
    }
    Ok(())
}

/// Orders `cells` so that each run of `capacity` is a compact tile.
fn tile(cells: &mut [Cell], capacity: usize, progress: &Progress) -> Result<(), Problem> {
    let sort = |cells: &mut [Cell], side: usize| {
        cells.sort_unstable_by(|a, b| a.1[side].total_cmp(&b.1[side]));
    };
    sort(cells, 0);
    let nodes_in_a_slice = cells.len().div_ceil(capacity).isqrt() + 1;
    for slice in cells.chunks_mut(nodes_in_a_slice * capacity) {
        progress.check()?;
        sort(slice, 2);
    }
    Ok(())
}

fn node(cells: &[Cell], depth: u16, size: usize) -> Vec<u8> {
    let mut bytes = [depth.to_be_bytes(), (cells.len() as u16).to_be_bytes()].concat();
    for (id, entry) in cells {
        bytes.extend(id.to_be_bytes());
        bytes.extend(entry.map(f32::to_be_bytes).as_flattened());
    }
    bytes.resize(size, 0);
    bytes
}

/// A box a little larger than it need be. SQLite tightens every box above an entry that it deletes
/// or moves, so any such edit then shows in the root.
fn slack([west, east, south, north]: Entry) -> Entry {
    [west.next_down(), east.next_up(), south.next_down(), north.next_up()]
}

fn union(a: Entry, b: Entry) -> Entry {
    [a[0].min(b[0]), a[1].max(b[1]), a[2].min(b[2]), a[3].max(b[3])]
}
