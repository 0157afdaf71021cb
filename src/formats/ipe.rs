//! Ipe drawings: the marks or, if there are none, the first closed path of straight edges.

use super::error::{Problem, counted, excerpt, quoted};
use super::input::{self, Input};
use super::loaded::Loaded;
use super::number;
use super::shapes::without_closing_point;
use super::{limits, xml};
use crate::document::Kind;
use crate::geometry::Point;
use quick_xml::events::{BytesStart, Event};
use std::fmt::Display;

/// An affine map `[a, b, c, d, e, f]`, which takes (x, y) to (ax + cy + e, bx + dy + f).
#[derive(Clone, Copy)]
struct Matrix([f64; 6]);

impl Matrix {
    const IDENTITY: Self = Self([1.0, 0.0, 0.0, 1.0, 0.0, 0.0]);

    fn apply(self, [x, y]: [f64; 2]) -> [f64; 2] {
        let [a, b, c, d, e, f] = self.0;
        [a * x + c * y + e, b * x + d * y + f]
    }

    /// What is left of the map for a path or a group that allows only some `transformations`. A
    /// mark's position is always moved by all of it.
    fn limited_to(self, transformations: &str) -> Self {
        let [a, b, _, _, e, f] = self.0;
        let [cos, sin] = match transformations {
            "rigid" if a != 0.0 || b != 0.0 => [a, b].map(|side| side / a.hypot(b)),
            "rigid" | "translations" => [1.0, 0.0],
            _ => return self,
        };
        Self([cos, sin, -sin, cos, e, f])
    }

    /// The map that applies `inner` first.
    fn after(self, Self([p, q, r, s, t, u]): Self) -> Self {
        let [a, b, c, d, ..] = self.0;
        let [e, f] = self.apply([t, u]);
        Self([a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s, e, f])
    }
}

/// An element that is open.
#[derive(Clone, Copy)]
struct Element {
    matrix: Matrix,
    /// Style sheets also hold marks and paths, which are not part of the drawing.
    is_drawn: bool,
    is_path: bool,
}

#[derive(Default)]
struct Drawing {
    open: Vec<Element>,
    marks: Vec<Point>,
    ring: Option<Vec<Point>>,
    pages: u64,
}

pub(super) fn read(input: Input<'_>) -> Result<Loaded, Problem> {
    let mut drawing = Drawing::default();
    xml::walk(input::as_utf8(input)?, damaged, |event| drawing.add(event))?;
    drawing.finish()
}

impl Drawing {
    fn add(&mut self, event: &Event<'_>) -> Result<(), Problem> {
        match event {
            Event::Start(tag) => {
                let element = self.enter(tag)?;
                self.open.push(element);
            }
            Event::End(_) => _ = self.open.pop(),
            Event::Text(text) if self.ring.is_none() => {
                if let Some(path) = self.open.last().filter(|e| e.is_path && e.is_drawn) {
                    self.ring = first_ring(text, path.matrix)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn enter(&mut self, tag: &BytesStart<'_>) -> Result<Element, Problem> {
        let name = tag.name().into_inner();
        let parent = match self.open.last() {
            Some(&parent) => parent,
            None if name.starts_with("ipe") => {
                Element { matrix: Matrix::IDENTITY, is_drawn: false, is_path: false }
            }
            None => {
                let cause = format!("this XML is {}, not GPX or Ipe's", quoted(name));
                return Err(Problem::new(cause, "export the points as CSV, WKT or GeoJSON"));
            }
        };
        self.pages += u64::from(name == "page");
        // What Ipe puts on the clipboard is a selection instead of a page.
        let is_drawn = parent.is_drawn || matches!(name, "page" | "ipeselection");
        let matrix = match numbers(tag, "matrix")? {
            Some(own) => parent.matrix.after(Matrix(own)),
            None => parent.matrix,
        };
        let symbol = attribute(tag, "name")?.unwrap_or_default();
        if is_drawn && (name == "mark" || (name == "use" && symbol.starts_with("mark/"))) {
            let position = numbers(tag, "pos")?.unwrap_or_default();
            limits::push(&mut self.marks, matrix.apply(position).try_into()?)?;
        }
        let matrix = matrix.limited_to(&attribute(tag, "transformations")?.unwrap_or_default());
        Ok(Element { matrix, is_drawn, is_path: name == "path" })
    }

    fn finish(self) -> Result<Loaded, Problem> {
        if !self.marks.is_empty() {
            let pages = counted(self.pages, "page");
            let note = (self.pages > 1).then(|| format!("Took the marks of all {pages} together."));
            return Ok(Loaded::new(self.marks, Kind::Points, Vec::from_iter(note)));
        }
        let ring = self.ring.ok_or_else(|| {
            let cause = "the drawing has no marks and no closed path of straight edges";
            Problem::new(cause, "draw the points with Ipe's mark tool")
        })?;
        let note =
            "The drawing has no marks, so its first closed path of straight edges was taken.";
        Ok(Loaded::new(ring, Kind::Polygon, vec![note.to_owned()]))
    }
}

/// A path is in postfix: `x y m` moves, `x y l` draws a line, `h` closes, and the rest are curves.
fn first_ring(path: &str, matrix: Matrix) -> Result<Option<Vec<Point>>, Problem> {
    let (mut ring, mut operands, mut is_straight) = (Vec::new(), [None; 2], true);
    for word in path.split_whitespace() {
        if let Some(value) = number::plain(word) {
            operands = [operands[1], Some(value)];
            continue;
        }
        if word == "m" {
            (ring, is_straight) = (Vec::new(), true);
        }
        match (word, std::mem::take(&mut operands)) {
            ("m" | "l", [Some(x), Some(y)]) => ring.push(matrix.apply([x, y]).try_into()?),
            ("m" | "l", _) => return Err(damaged(&"a vertex of a path lacks a coordinate")),
            ("h", _) if is_straight && ring.len() > 2 => {
                return Ok(Some(without_closing_point(ring)));
            }
            ("h" | "c" | "q" | "a" | "e" | "s" | "u" | "C" | "L" | "*", _) => is_straight = false,
            _ => return Err(number::not_a_number(word)),
        }
    }
    Ok(None)
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Result<Option<String>, Problem> {
    xml::attribute(tag, name).map_err(|error| damaged(&error))
}

fn numbers<const N: usize>(tag: &BytesStart<'_>, name: &str) -> Result<Option<[f64; N]>, Problem> {
    let Some(text) = attribute(tag, name)? else { return Ok(None) };
    let values = text.split_whitespace().take(N + 1).map(number::required);
    let values = values.collect::<Result<Vec<_>, _>>()?.try_into();
    values
        .map(Some)
        .map_err(|_| damaged(&format_args!("{name}={} needs {N} numbers", quoted(&text))))
}

fn damaged(cause: &dyn Display) -> Problem {
    let cause = excerpt(&cause.to_string(), 160);
    Problem::new(format_args!("the drawing is damaged: {cause}"), "save it again from Ipe")
}
