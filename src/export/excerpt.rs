//! The part of a long panel that there is room for.

use crate::geometry::Id;
use crate::scene::text::grouped;
use crate::scene::{Container, Names, Sentence};
use crate::sequence::Sequence;
use std::ops::Range;

/// At most `room` of `len` places, with `focus` as near their middle as can be.
pub fn window(len: usize, focus: usize, room: usize) -> Range<usize> {
    let start = focus.saturating_sub(room / 2).min(len.saturating_sub(room));
    start..(start + room).min(len)
}

/// "4–9 of 30", or nothing if all are shown.
pub fn extent(shown: &Range<usize>, len: usize) -> String {
    match shown.len() == len {
        true => String::new(),
        false => format!("{}–{} of {}", grouped(shown.start + 1), grouped(shown.end), grouped(len)),
    }
}

/// A place of a stack or strip.
pub struct Cell {
    pub id: Id,
    pub name: String,
    /// All that the place is called, which may be nothing.
    pub tag: String,
    pub is_current: bool,
}

/// The cells round the last tag, or else the top of a stack or the start of a strip.
pub fn cells(
    layout: Container,
    ids: &Sequence<Id>,
    tags: &[(usize, Sentence)],
    names: &Names,
    room: usize,
) -> (Vec<Cell>, Range<usize>) {
    let top = ids.len().checked_sub(1).filter(|_| layout == Container::Stack);
    let current = tags.last().map(|tag| tag.0).or(top);
    let cell = |place: usize| {
        let own: Vec<&str> =
            tags.iter().filter(|tag| tag.0 == place).map(|t| t.1.as_str()).collect();
        let is_bare_top = own.is_empty() && top == Some(place);
        let tag = if is_bare_top { "top".to_owned() } else { own.join(", ") };
        let id = ids[place];
        Cell { id, name: names.of(id), tag, is_current: current == Some(place) }
    };
    let shown = window(ids.len(), current.unwrap_or(0), room);
    (shown.clone().map(cell).collect(), shown)
}
