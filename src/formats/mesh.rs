//! Flat meshes in OFF and Wavefront's OBJ: the vertices, as a polygon if one face joins them all.

use super::error::{Problem, quoted};
use super::input::{self, Input, is_blank};
use super::limits::{self, MAX_LINE};
use super::lines::Lines;
use super::loaded::Loaded;
use super::number;
use super::shapes::THIRD_IGNORED;
use crate::document::Kind;
use crate::geometry::Point;

const OFF_KEYWORDS: [&str; 5] = ["OFF", "COFF", "NOFF", "CNOFF", "STOFF"];
const OBJ_KEYWORDS: [&str; 12] =
    ["v", "vt", "vn", "vp", "f", "l", "p", "o", "g", "s", "mtllib", "usemtl"];

fn words(line: &str) -> Vec<&str> {
    let content = line.split('#').next().unwrap_or_default();
    content.split(is_blank).filter(|word| !word.is_empty()).collect()
}

/// The line without the backslash at its end, if it has one and so goes on in the next.
fn continued(line: &str) -> Option<&str> {
    line.trim_end().strip_suffix('\\').filter(|line| !line.contains('#'))
}

/// A file that `is_named_so` may leave the keyword out, and start with its three counts.
pub(super) fn is_off(lines: &[&str], is_named_so: bool) -> bool {
    let first = lines.first().map(|line| words(line)).unwrap_or_default();
    matches!(first[..], [keyword] | [keyword, _, _, _] if OFF_KEYWORDS.contains(&keyword))
        || (is_named_so && first.len() == 3 && first.iter().all(|word| word.parse::<u64>().is_ok()))
}

/// Points labelled f, g and v are not OBJ, in which most of the first lines are vertices.
pub(super) fn is_obj(lines: &[&str]) -> bool {
    let statements = lines.chunk_by(|line, _| continued(line).is_some());
    let keywords: Vec<&str> =
        statements.filter_map(|lines| words(lines[0]).first().copied()).collect();
    keywords.iter().all(|keyword| OBJ_KEYWORDS.contains(keyword))
        && keywords.iter().filter(|&&keyword| keyword == "v").count() >= 3
}

#[derive(Default)]
struct Mesh {
    points: Vec<Point>,
    heights: Vec<f64>,
    faces: u64,
    /// The vertices of the first face, from 0.
    first_face: Vec<usize>,
}

pub(super) fn read_off(input: Input<'_>) -> Result<Loaded, Problem> {
    let (mut mesh, mut announced) = (Mesh::default(), None);
    each_line(input, |words| {
        let words = if OFF_KEYWORDS.contains(&words[0]) { &words[1..] } else { words };
        let count = |word: &str| word.parse::<usize>().map_err(|_| number::not_a_number(word));
        match (announced, words) {
            (_, []) => {}
            (None, [vertices, ..]) => announced = Some(count(vertices)?),
            (Some(vertices), _) if mesh.points.len() < vertices => mesh.add_vertex(words)?,
            (_, [corners, rest @ ..]) => {
                mesh.add_face(rest.iter().take(count(corners)?).map(|word| word.parse().ok()))
            }
        }
        Ok(())
    })?;
    if announced.is_none_or(|vertices| vertices > mesh.points.len()) {
        return Err(Problem::new(
            "this OFF file ends before its last vertex",
            "check that it is whole",
        ));
    }
    mesh.finish("OFF")
}

pub(super) fn read_obj(input: Input<'_>) -> Result<Loaded, Problem> {
    let mut mesh = Mesh::default();
    each_line(input, |words| {
        // A corner is `vertex/texture/normal`, counted from 1, or back from the last vertex.
        let vertices = mesh.points.len();
        let corner = |word: &&str| match word.split('/').next()?.parse::<isize>().ok()? {
            back @ ..0 => vertices.checked_add_signed(back),
            index => usize::try_from(index - 1).ok(),
        };
        match words[0] {
            "v" => mesh.add_vertex(&words[1..])?,
            "f" => mesh.add_face(words[1..].iter().map(corner)),
            keyword if OBJ_KEYWORDS.contains(&keyword) => {}
            other => {
                return Err(Problem::new(
                    format_args!("{} is not a vertex or a face of OBJ", quoted(other)),
                    "remove the line",
                ));
            }
        }
        Ok(())
    })?;
    mesh.finish("OBJ")
}

/// Shows `visit` the words of each line that has any.
fn each_line(
    input: Input<'_>,
    mut visit: impl FnMut(&[&str]) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let mut lines = Lines::new(input);
    while let Some((number, bytes)) = lines.next()? {
        let mut line = input::text(bytes).into_owned();
        let mut goes_on = continued(&line).is_some();
        while goes_on {
            line.truncate(line.trim_end().len() - 1);
            let more = lines.next()?.map(|(_, bytes)| input::text(bytes)).unwrap_or_default();
            goes_on = continued(&more).is_some();
            line.extend([" ", &more]);
            if line.len() > MAX_LINE {
                return Err(limits::too_long("the line", MAX_LINE).at(number));
            }
        }
        let words = words(&line);
        if !words.is_empty() && input::comment(&line).is_none() {
            visit(&words).map_err(|problem| problem.at(number))?;
        }
    }
    Ok(())
}

impl Mesh {
    fn add_vertex(&mut self, words: &[&str]) -> Result<(), Problem> {
        let value =
            |word: &str| number::localised(word, None).ok_or_else(|| number::not_a_number(word));
        let [x, y, rest @ ..] = words else {
            return Err(Problem::new("a vertex lacks a coordinate", "write x, y and z"));
        };
        self.heights.push(rest.first().map_or(Ok(0.0), |z| value(z))?);
        limits::push(&mut self.points, Point::new(value(x)?, value(y)?)?)
    }

    fn add_face(&mut self, corners: impl Iterator<Item = Option<usize>>) {
        self.faces += 1;
        if self.faces == 1 {
            self.first_face = corners.collect::<Option<_>>().unwrap_or_default();
            if matches!(self.first_face[..], [first, .., last] if first == last) {
                self.first_face.pop();
            }
        }
    }

    fn finish(self, format: &str) -> Result<Loaded, Problem> {
        let Self { mut points, heights, faces, first_face } = self;
        let is_level = |value: fn(Point) -> f64| {
            points.windows(2).all(|pair| value(pair[0]) == value(pair[1]))
        };
        let (is_level_in_x, is_level_in_y) = (is_level(Point::x), is_level(Point::y));
        let mut notes = Vec::new();
        if heights.windows(2).any(|pair| pair[0] != pair[1]) {
            if is_level_in_x || is_level_in_y {
                let (flat, kept) = if is_level_in_y { ("y", "x") } else { ("x", "y") };
                notes.push(format!(
                    "Every {flat} is the same, so the plane of {kept} and z was taken."
                ));
                for (point, z) in points.iter_mut().zip(heights) {
                    *point = Point::new(if is_level_in_y { point.x } else { point.y }, z)?;
                }
            } else if faces == 0 {
                notes.push(THIRD_IGNORED.to_owned());
            } else {
                let cause = format!("this {format} file is a mesh in three dimensions");
                return Err(Problem::new(
                    cause,
                    "give one that lies flat, with x, y or z the same throughout",
                ));
            }
        }
        let mut corners = first_face.clone();
        corners.sort_unstable();
        if faces == 1 && points.len() >= 3 && corners.into_iter().eq(0..points.len()) {
            return Ok(Loaded::new(
                first_face.iter().map(|&k| points[k]).collect(),
                Kind::Polygon,
                notes,
            ));
        }
        notes.extend((faces > 0).then(|| "Took the vertices, and skipped the faces.".to_owned()));
        Ok(Loaded::new(points, Kind::Points, notes))
    }
}
