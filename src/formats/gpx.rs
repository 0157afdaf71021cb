//! GPX: the waypoints, and the points of all routes and tracks, as one set.

use super::error::{Problem, counted, excerpt};
use super::input::{self, Input};
use super::loaded::Loaded;
use super::{limits, number, xml};
use crate::document::Kind;
use crate::geometry::{Id, LabelsBuilder, Point};
use crate::scene::listed;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use std::fmt::Display;

/// Where each kind of point stands, and what a note calls it. Extensions hold other positions.
const KINDS: [(&[&str], &str); 3] = [
    (&["gpx", "wpt"], "waypoint"),
    (&["gpx", "rte", "rtept"], "route point"),
    (&["gpx", "trk", "trkseg", "trkpt"], "track point"),
];
/// More of a name than this is never shown.
const NAME_BYTES: usize = 200;

/// Whether the first element in `head` is GPX's.
pub(super) fn recognises(head: &str) -> bool {
    let mut xml = quick_xml::Reader::from_str(head);
    loop {
        match xml.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => {
                return tag.local_name().into_inner() == "gpx";
            }
            Ok(Event::Eof) | Err(_) => return false,
            Ok(_) => {}
        }
    }
}

#[derive(Default)]
struct Positions {
    /// The names of the elements that are open.
    open: Vec<String>,
    points: Vec<Point>,
    labels: LabelsBuilder,
    /// The name of the last point, while its element is open.
    name: Option<String>,
    counts: [u64; KINDS.len()],
}

pub(super) fn read(input: Input<'_>) -> Result<Loaded, Problem> {
    let mut found = Positions::default();
    xml::walk(input::as_utf8(input)?, damaged, |event| found.add(event))?;
    let kinds = KINDS.iter().zip(found.counts).filter(|&(_, count)| count > 0);
    let kinds = listed(kinds.map(|((_, noun), count)| counted(count, noun)));
    let note = format!("Took {kinds}, with the longitude as x and the latitude as y.");
    let notes = Vec::from_iter((!found.points.is_empty()).then_some(note));
    Ok(Loaded::new(found.points, Kind::Points, notes).labelled(found.labels))
}

impl Positions {
    fn add(&mut self, event: &Event<'_>) -> Result<(), Problem> {
        match (event, self.name.as_mut().filter(|name| name.len() < NAME_BYTES)) {
            (Event::Start(tag), _) => self.enter(tag)?,
            (Event::End(_), _) => {
                self.open.pop();
                if let Some(name) = self.name.take() {
                    self.labels.set(Id::new(self.points.len() - 1), &name);
                }
            }
            (Event::Text(text), Some(name)) => name.push_str(text),
            (Event::CData(text), Some(name)) => name.push_str(text),
            (Event::GeneralRef(entity), Some(name)) => {
                name.extend(entity.resolve_char_ref().map_err(|error| damaged(&error))?);
                name.extend(resolve_xml_entity(entity));
            }
            _ => {}
        }
        Ok(())
    }

    fn enter(&mut self, tag: &BytesStart<'_>) -> Result<(), Problem> {
        let kind = |open: &[String]| KINDS.iter().position(|(path, _)| open == *path);
        let name = tag.local_name().into_inner();
        if name == "name" && kind(&self.open).is_some() {
            self.name = Some(String::new());
        }
        self.open.push(name.to_owned());
        let Some(kind) = kind(&self.open) else { return Ok(()) };
        let degrees = |name: &str| {
            let value = xml::attribute(tag, name).map_err(|error| damaged(&error))?;
            value.ok_or_else(|| damaged(&format_args!("a {} has no {name}", KINDS[kind].1)))
        };
        self.counts[kind] += 1;
        let point = number::point(degrees("lon")?.trim(), degrees("lat")?.trim())?;
        limits::push(&mut self.points, point)
    }
}

fn damaged(cause: &dyn Display) -> Problem {
    let cause = excerpt(&cause.to_string(), 160);
    Problem::new(format_args!("the GPX is damaged: {cause}"), "export it again")
}
