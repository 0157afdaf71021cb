//! Procedures and pictures that several of the classic algorithms share.

pub mod clockwise;
pub mod farthest;
pub mod growing;
pub mod halves;
pub mod halves_listing;
pub mod halves_replay;
pub mod polygon_so_far;
pub mod scan;
pub mod scan_replay;
pub mod sorting;
pub mod supporting_line;
pub mod wrapping;

use crate::geometry::{Id, Site};
use crate::scene::{Sentence, text::spelled};
use crate::trace::{List, list};

/// The names of some points, for an event.
pub fn ids<'a>(sites: impl IntoIterator<Item = &'a Site>) -> List {
    list(sites.into_iter().map(|site| site.id))
}

/// The start of a sentence about repeats, such as "Two more points".
pub fn more(count: usize, noun: &str) -> Sentence {
    Sentence::of(spelled(count, &format!("more {noun}"))).capitalised()
}

/// The names of some points, for a cell of a worksheet's table.
pub fn cell(ids: impl IntoIterator<Item = Id>) -> Sentence {
    let names = Sentence::join(ids, " ");
    if names.is_empty() { "none".into() } else { names }
}

/// A picture has at most this many rays, pairs or groups: more would be slow, and only a blur.
pub const MOST_DRAWN: usize = 100;
