//! Hands text to the reader for its format.

use super::detect::{self, Syntax};
use super::error::Problem;
use super::json::{self, document};
use super::loaded::{Loaded, ReadOptions};
use super::remark::Remedy;
use super::{brackets, gpx, input, ipe, mesh, table, triangle, tsplib, wkt};
use crate::progress::Progress;
use std::{io::Read, path::Path};

/// Reads `head`, which came from [`input::take_head`], and then the `rest`.
pub(super) fn read(
    head: Vec<u8>,
    rest: impl Read,
    path: Option<&Path>,
    options: &ReadOptions,
    progress: &Progress,
) -> Result<Loaded, Problem> {
    let (head, input) = input::decode(head, rest)?;
    let extension = path.and_then(Path::extension).unwrap_or_default().to_ascii_lowercase();
    match detect::syntax(&head, &extension.to_string_lossy(), options) {
        Syntax::Table => table::read(input, options),
        Syntax::Brackets => brackets::read(input, options),
        Syntax::Tikz => brackets::read_tikz(&head, input, options),
        Syntax::Positions(notation) => table::read_positions(input, notation),
        // A long geometry can hide the other cells of its row from `head`.
        Syntax::Wkt if !head.contains(['\n', '\r']) => match input::first_line(input)? {
            (line, input) if table::has_more_than_geometry(&[&line]) => {
                table::read_positions(input, table::Notation::Geometry)
            }
            (_, input) => wkt::read(input),
        },
        Syntax::Wkt => wkt::read(input),
        Syntax::Json => json::points::read(&head, input, options),
        Syntax::Document => document::read(input),
        Syntax::Tsplib => tsplib::read(input),
        Syntax::Triangle => triangle::read(input, path, progress),
        Syntax::Gpx => gpx::read(input),
        Syntax::Ipe => ipe::read(input),
        Syntax::Off => mesh::read_off(input),
        Syntax::Obj => mesh::read_obj(input),
        Syntax::Lesson => {
            Err(Problem::needing("this is a lesson, not a file of points", Remedy::Lesson))
        }
        Syntax::Other(what, remedy) => {
            Err(Problem::new(format_args!("the file seems to be {what}"), remedy))
        }
    }
}
