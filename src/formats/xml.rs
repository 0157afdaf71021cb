//! Walks through XML within our limits, for Ipe, GPX and OpenDocument.

use super::error::Problem;
use super::limits::{self, MAX_DEPTH, MAX_ITEM};
use quick_xml::events::{BytesStart, Event, attributes::AttrError};
use std::fmt::Display;
use std::io::BufRead;

/// Shows `visit` every event, with an empty element as a start and an end. `damaged` words what is
/// wrong with the XML itself.
pub(super) fn walk(
    input: impl BufRead,
    damaged: fn(&dyn Display) -> Problem,
    mut visit: impl FnMut(&Event<'_>) -> Result<(), Problem>,
) -> Result<(), Problem> {
    let mut xml = quick_xml::Reader::from_reader(input.take(0));
    xml.config_mut().expand_empty_elements = true;
    let (mut buffer, mut line, mut depth) = (Vec::new(), 1, 0);
    loop {
        buffer.clear();
        xml.get_mut().set_limit(MAX_ITEM as u64);
        let event = xml.read_event_into(&mut buffer);
        match event {
            Ok(Event::Start(_)) => depth += 1,
            Ok(Event::End(_)) => depth -= 1,
            _ => {}
        }
        let result = match event {
            _ if xml.get_ref().limit() == 0 => Err(limits::too_long("an XML item", MAX_ITEM)),
            _ if depth > MAX_DEPTH => Err(limits::too_deep()),
            Ok(Event::Eof) if depth == 0 => return Ok(()),
            Ok(Event::Eof) => Err(damaged(&"it ends inside an element")),
            Ok(event) => visit(&event),
            Err(quick_xml::Error::Io(error)) => Err(Problem::from(&*error)),
            Err(error) => Err(damaged(&error)),
        };
        result.map_err(|problem| problem.at(line))?;
        line += memchr::memchr_iter(b'\n', &buffer).count() as u64;
    }
}

/// The value of an attribute, as it is written.
pub(super) fn attribute(tag: &BytesStart<'_>, name: &str) -> Result<Option<String>, AttrError> {
    Ok(tag.try_get_attribute(name)?.map(|attribute| attribute.value.into_owned()))
}
