//! TSPLIB: `KEY: value` lines, then sections. The points are the node or display coordinates.

use super::error::{Problem, counted, quoted};
use super::input::{self, Input, comment, is_blank};
use super::lines::Lines;
use super::loaded::Loaded;
use super::remark::Remark;
use super::shapes::THIRD_IGNORED;
use super::{limits, number};
use crate::document::Kind;
use crate::geometry::Point;

const NODES: &str = "NODE_COORD_SECTION";
const DISPLAY: &str = "DISPLAY_DATA_SECTION";

pub(super) fn recognises(lines: &[&str]) -> bool {
    let keys = [NODES, DISPLAY, "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_SECTION", "EDGE_DATA_SECTION"];
    lines
        .iter()
        .map(|line| keyword(line).0)
        .any(|key| keys.contains(&&*key) || key == "TOUR_SECTION")
}

/// A line's first word in capitals, and its value.
fn keyword(line: &str) -> (String, &str) {
    let separates = |c| c == ':' || is_blank(c);
    let (key, value) = line.split_once(separates).unwrap_or((line, ""));
    (key.to_ascii_uppercase(), value.trim_matches(separates))
}

pub(super) fn read(input: Input<'_>) -> Result<Loaded, Problem> {
    let mut lines = Lines::new(input);
    let (mut nodes, mut display) = (Vec::new(), Vec::new());
    let (mut section, mut dimension, mut has_third) = (String::new(), None, false);
    while let Some((number, bytes)) = lines.next()? {
        let line = input::text(bytes);
        let line = line.trim_matches(is_blank);
        if line.is_empty() || comment(line).is_some() {
            continue;
        }
        if line.starts_with(char::is_alphabetic) {
            match keyword(line) {
                (key, _) if key == "EOF" => break,
                (key, _) if key.ends_with("_SECTION") => section = key,
                (key, value) if key == "DIMENSION" => dimension = value.parse::<u64>().ok(),
                _ if line.contains(':') || !matches!(&*section, NODES | DISPLAY) => {}
                _ => return Err(not_a_node(line).at(number)),
            }
            continue;
        }
        let points = match section.as_str() {
            NODES => &mut nodes,
            DISPLAY => &mut display,
            _ => continue,
        };
        has_third |= add_node(line, points).map_err(|problem| problem.at(number))?;
    }

    let points = if nodes.is_empty() { display } else { nodes };
    if points.is_empty() {
        let remedy = format!("use an instance with a {NODES} or a {DISPLAY}");
        return Err(Problem::new("this TSPLIB file has no coordinates", remedy));
    }
    let notes = Vec::from_iter(has_third.then(|| THIRD_IGNORED.to_owned()));
    let found = points.len();
    let mut loaded = Loaded::new(points, Kind::Points, notes);
    if let Some(dimension) = dimension.filter(|&count| count != found as u64) {
        let promised = counted(dimension, "node");
        let note = format!("DIMENSION announces {promised}, but the file holds {found}.");
        loaded.notes.push(Remark::warning(note));
    }
    Ok(loaded)
}

/// Returns whether the node has a third coordinate.
fn add_node(line: &str, points: &mut Vec<Point>) -> Result<bool, Problem> {
    let fields: Vec<&str> = line.split_whitespace().take(5).collect();
    let ([_, x, y] | [_, x, y, _]) = fields[..] else { return Err(not_a_node(line)) };
    limits::push(points, number::point(x, y)?)?;
    Ok(fields.len() == 4)
}

fn not_a_node(line: &str) -> Problem {
    Problem::new(format_args!("{} is not a node", quoted(line)), "write its number, then x and y")
}
