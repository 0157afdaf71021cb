//! A reader and a writer for each file format. `docs/formats.md` describes them for users.
//!
//! [`read_path`] and [`read_stream`] turn a file and the user's [`ReadOptions`] into a [`Loaded`]:
//! the figure, a [`Remark`] on each guess, and a [`Preview`] if there were columns to choose from.
//! Reading [`text`] is one streaming pass. [`input`] decodes the bytes, [`detect`] names the format
//! from the first of them, and that format's reader does the rest, within the [`limits`]. Each
//! sheet of a [`workbook`] is turned into text, and then read in the same way.
//!
//! Every number in a file is accounted for: as a coordinate, a count, a label, or in a note. Where
//! the same numbers can be laid out in several ways, the reading that leaves none over wins:
//! [`sets`] follows counts, [`across`] pairs a list of x with one of y, and [`table`] weighs them.
//!
//! A reader that fails returns an [`error::Problem`], which gains the file's name on the way out
//! and becomes a [`ReadError`]. An error or a remark may carry a [`Remedy`], a choice that would
//! read the file in another way; the command line and the window each put that in their own words.
//!
//! [`save`] writes a figure in the [`Format`] that the file's name asks for, through
//! [`write_atomically`]. A [`Database`] is a table that is searched where it lies, and never loaded.

mod across;
mod brackets;
mod columns;
mod compass;
mod detect;
mod error;
mod gpx;
mod input;
mod ipe;
mod json;
mod labelled;
mod limits;
mod lines;
mod loaded;
mod mesh;
mod number;
mod read;
mod remark;
mod scanner;
mod sets;
mod shapes;
#[cfg_attr(target_family = "wasm", path = "no_sqlite.rs")]
mod sqlite;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod triangle;
mod tsplib;
mod wkb;
mod wkt;
mod workbook;
mod write;
mod xml;

pub use crate::platform::write_atomically;
pub use error::ReadError;
pub use json::document::write as write_document;
pub use json::geojson_writer::{write_hull_geojson, write_labelled_hull};
pub use labelled::{labels_of_hull, write_labelled_text, write_table};
pub use limits::MAX_POINTS;
pub use loaded::{Loaded, Preview, ReadOptions, SetSummary};
pub use number::typed_point;
pub use read::{READABLE_EXTENSIONS, read_path, read_stream};
pub use remark::{Remark, Remedy};
pub use sqlite::{Database, is_database, is_searchable};
#[cfg(not(target_family = "wasm"))]
pub use sqlite::{add_index, remove_index};
pub use table::write_text;
pub use wkt::write_hull_wkt;
pub use write::{Format, WriteError, document_text, save, save_hull};
