//! Tells a text format from its first lines. The extension only settles what they leave open.

use super::input::{comment, is_blank};
use super::json::document;
use super::loaded::ReadOptions;
use super::table::{self, Notation};
use super::{brackets, gpx, mesh, triangle, tsplib, wkt};

/// How many lines are enough to tell.
const LINES: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Syntax {
    Table,
    /// A table whose rows spell out a position.
    Positions(Notation),
    Brackets,
    Tikz,
    Wkt,
    Json,
    Document,
    Tsplib,
    Triangle,
    Gpx,
    Ipe,
    Off,
    Obj,
    Lesson,
    /// A format that is not read: what it is, and what to do.
    Other(&'static str, &'static str),
}

/// `extension` is in lower case, and empty if there is none.
pub(super) fn syntax(head: &str, extension: &str, options: &ReadOptions) -> Syntax {
    let lines: Vec<&str> = head
        .split(['\n', '\r'])
        .map(|line| line.trim_matches(is_blank))
        .filter(|line| !line.is_empty() && comment(line).is_none())
        .take(LINES)
        .collect();
    let start: String = lines.iter().flat_map(|line| line.split(is_blank)).collect();
    let opens_with = |prefixes: &[&str]| prefixes.iter().any(|prefix| start.starts_with(prefix));

    let has_line = |wanted: &str| head.lines().any(|line| line.trim_matches(is_blank) == wanted);
    let is_xml = start.strip_prefix('<').is_some_and(|tag| tag.starts_with(char::is_alphabetic))
        && (head.contains("</") || head.contains("/>"));
    // A Python dictionary of tuples can start like JSON.
    let has_tuples = start.split('"').step_by(2).take(200).any(|outside| outside.contains('('));
    let is_wkt = wkt::recognises(&start);
    let notation = Notation::of(&lines).filter(|_| options.columns.is_none());

    if opens_with(&["{\"", "{}", "[{\""]) && (!has_tuples || extension == "hullscope") {
        let is_document = document::recognises(head) || extension == "hullscope";
        if is_document { Syntax::Document } else { Syntax::Json }
    } else if extension == "hullscope" {
        // A document that has lost its contents must not open as an empty table.
        Syntax::Document
    } else if opens_with(&["<?", "<!", "<ipe", "<svg", "<html"]) || is_xml || opens_with(&["<gpx"])
    {
        if gpx::recognises(head) { Syntax::Gpx } else { Syntax::Ipe }
    } else if has_line("[[page]]") {
        Syntax::Lesson
    } else if brackets::is_tikz(head) {
        Syntax::Tikz
    } else if let Some((what, remedy)) = lines.first().and_then(|line| other_format(line, &lines)) {
        Syntax::Other(what, remedy)
    } else if lines.first().is_some_and(|line| table::is_arff(line)) {
        Syntax::Table
    } else if mesh::is_off(&lines, extension == "off") {
        Syntax::Off
    } else if mesh::is_obj(&lines) {
        Syntax::Obj
    } else if let Some(notation) =
        notation.filter(|_| !is_wkt || table::has_more_than_geometry(&lines))
    {
        Syntax::Positions(notation)
    } else if is_wkt {
        Syntax::Wkt
    } else if tsplib::recognises(&lines) {
        Syntax::Tsplib
    } else if triangle::recognises(&lines, matches!(extension, "node" | "poly")) {
        Syntax::Triangle
    } else if brackets::recognises(&lines) || start == "[]" {
        Syntax::Brackets
    } else {
        match extension {
            _ if lines.is_empty() => Syntax::Table,
            "geojson" => Syntax::Json,
            "ipe" => Syntax::Ipe,
            _ => Syntax::Table,
        }
    }
}

/// Formats whose rows of numbers could be mistaken for points.
fn other_format(first: &str, lines: &[&str]) -> Option<(&'static str, &'static str)> {
    const MESH: &str = "save it as OBJ or OFF, or its vertices as CSV";
    let second = lines.get(1).copied().unwrap_or_default();
    Some(match first {
        "ply" => ("a PLY mesh", MESH),
        _ if first.starts_with("solid") && second.starts_with("facet") => ("an STL mesh", MESH),
        "0" if second == "SECTION" => ("a DXF drawing", "export its points as CSV"),
        _ => return None,
    })
}
