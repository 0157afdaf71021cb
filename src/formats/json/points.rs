//! Reads points from JSON: as [`geojson`] if it says that it is, and otherwise as [`any`] JSON.

use super::any::{self, Any};
use super::finder::{List, PointFinder};
use super::geojson::{self, Found, Objects};
use super::parser::{parser, problem};
use crate::formats::error::Problem;
use crate::formats::input::{self, Input};
use crate::formats::loaded::{Loaded, ReadOptions};
use serde::Deserializer;
use serde::de::{DeserializeSeed, IgnoredAny, MapAccess, Visitor};
use std::fmt;

/// Reads one value, or several one after another. `head` is the start of the text.
pub fn read(head: &str, input: Input<'_>, options: &ReadOptions) -> Result<Loaded, Problem> {
    let is_geojson = may_be_geojson(head);
    // Damage before any type leaves it open which of the two this is.
    let format = if is_geojson && head.contains("\"type\"") { "GeoJSON" } else { "JSON" };
    let mut parser = parser(input::as_utf8(input)?);
    let (mut found, mut finder, mut top) =
        (Found::default(), PointFinder::default(), List::default());
    loop {
        if is_geojson {
            Objects::top(&mut found, &mut finder).deserialize(&mut parser)
        } else {
            Any::new(&mut finder).deserialize(&mut parser).map(|value| top.push(value))
        }
        .map_err(|error| problem(error, format))?;
        match parser.end() {
            Ok(()) => break,
            Err(error) if error.is_io() => return Err(problem(error, format)),
            Err(_more_follows) => {}
        }
    }
    if is_geojson && !found.is_foreign { Ok(found.finish()) } else { finder.finish(top, options) }
}

/// Whether the first object has a type of GeoJSON's, or may still have one after `head` ends.
fn may_be_geojson(head: &str) -> bool {
    let opens_object =
        |&(place, _): &(usize, &str)| head[place + 1..].trim_start().starts_with('"');
    let Some((start, _)) = head.match_indices('{').find(opens_object) else { return false };
    let mut verdict = None;
    // An error is the end of `head`, or else is reported by the reading itself.
    let ended = serde_json::Deserializer::from_str(&head[start..])
        .deserialize_map(FirstObject(&mut verdict));
    verdict.unwrap_or(ended.is_err())
}

struct FirstObject<'a>(&'a mut Option<bool>);

impl<'de> Visitor<'de> for FirstObject<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        let (mut has_x, mut has_geometry) = (false, false);
        while let Some(key) = members.next_key::<String>()? {
            has_x |= key == "x";
            match key.trim().to_ascii_lowercase().as_str() {
                "type" if key == "type" || self.0.is_none() => {
                    let name = members.next_value_seed(Any::new(&mut PointFinder::default()))?;
                    *self.0 = Some(any::text_of(name).is_some_and(|name| geojson::is_type(&name)));
                    continue;
                }
                "coordinates" | "geometry" | "geometries" | "features" => has_geometry = true,
                _ => {}
            }
            members.next_value::<IgnoredAny>()?;
        }
        // `{"type": "point", "x": 1, "y": 2}` only borrows the word.
        *self.0 = self.0.map(|is_geojson| is_geojson && (has_geometry || !has_x));
        Ok(())
    }
}
