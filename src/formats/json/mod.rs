//! The formats written in JSON.

mod any;
pub(super) mod document;
mod finder;
mod geojson;
pub(super) mod geojson_writer;
mod parser;
pub(super) mod points;
