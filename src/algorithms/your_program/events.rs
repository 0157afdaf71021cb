//! The events of a user's program.

use super::listing as line;
use crate::geometry::{Id, Point, Turn};
use crate::scene::LineName;
use crate::trace::{EventInfo, List, Mentions, events};
use serde::Serialize;
use std::sync::Arc;

events! {
    /// With `is_mirrored`, the program's cross product is positive for a right turn.
    Started "started" { is_mirrored: bool } => EventInfo::phase(line::READ, "your run"),
    NewStack "new-stack" {} => EventInfo::step(line::NEW),
    Tested "tested" { corner: [Id; 3], turn: Turn } => EventInfo::test(line::TURN),
    WrongSign "wrong-sign" { corner: [Id; 3], turn: Turn, got: Turn, is_first: bool }
        => mistake(line::TURN, "wrong sign", *is_first),
    Pushed "pushed" { q: Id } => EventInfo::step(line::PUSH),
    /// The last of `corner` is pushed on a dent that ends up in the output.
    MissedPop "missed-pop" { corner: [Id; 3], turn: Turn, is_first: bool }
        => mistake(line::PUSH, "missed pop", *is_first),
    Popped "popped" { top: Id } => EventInfo::step(line::POP),
    /// A vertex that the output lacks is popped or, without a `top`, an empty stack.
    WrongPop "wrong-pop" { top: Option<Id>, is_first: bool }
        => mistake(line::POP, "wrong pop", *is_first),
    /// A move names a point that is not in the input, so the rest cannot be followed.
    Strayed "strayed" { point: String } => EventInfo::step(line::READ).within(),
    Done "done" { #[serde(flatten)] ending: Arc<Ending> } => EventInfo::phase(line::PRINT, "result"),
}

/// The first mistake starts a phase, which names it on the timeline.
fn mistake(line: LineName, title: &'static str, is_first: bool) -> EventInfo {
    if is_first { EventInfo::phase(line, title) } else { EventInfo::step(line) }.faulty()
}

/// How the run came out.
#[derive(Debug, Serialize)]
pub struct Ending {
    pub expected: List,
    /// Those of the printed vertices that are input points.
    pub printed: Option<List>,
    pub repeated: List,
    /// The whole printed ring, if some of it is not input points.
    #[serde(skip)]
    pub off_the_input: Option<Vec<Point>>,
    #[serde(skip)]
    pub sentence: String,
}

impl Mentions for Ending {}
