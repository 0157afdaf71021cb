//! GeoJSON (RFC 7946), read as a stream so that only the points are kept in memory.

use super::any::{self, Any};
use super::finder::{Object, PointFinder};
use crate::formats::error::{Problem, counted, quoted};
use crate::formats::loaded::Loaded;
use crate::formats::shapes::{Part, Shapes};
use crate::formats::{columns, input};
use serde::Deserializer;
use serde::de::{DeserializeSeed, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::fmt;

/// The geometries, with how deep their coordinates are nested, and what their lists of positions are.
const GEOMETRIES: [(&str, usize, Part); 6] = [
    ("point", 1, Part::Loose),
    ("multipoint", 2, Part::Loose),
    ("linestring", 2, Part::Line),
    ("multilinestring", 3, Part::Line),
    ("polygon", 3, Part::OuterRing),
    ("multipolygon", 4, Part::OuterRing),
];
const CONTAINERS: [&str; 3] = ["feature", "featurecollection", "geometrycollection"];

/// TopoJSON counts too, so that it is refused: its pairs are differences, not points.
pub(super) fn is_type(name: &str) -> bool {
    let mut names = GEOMETRIES.iter().map(|known| known.0).chain(CONTAINERS).chain(["topology"]);
    names.any(|known| known.eq_ignore_ascii_case(name.trim()))
}

#[derive(Default)]
pub(super) struct Found {
    shapes: Shapes,
    empty_features: u64,
    /// The outermost object turned out not to be GeoJSON.
    pub is_foreign: bool,
}

/// Reads an object, a list of objects, or null.
pub(super) struct Objects<'a> {
    found: &'a mut Found,
    /// Takes the other members of the outermost object, for as long as its type is not known.
    finder: Option<&'a mut PointFinder>,
}

impl<'a> Objects<'a> {
    pub fn top(found: &'a mut Found, finder: &'a mut PointFinder) -> Self {
        Self { found, finder: Some(finder) }
    }

    fn inner(found: &'a mut Found) -> Self {
        Self { found, finder: None }
    }
}

impl<'de> DeserializeSeed<'de> for Objects<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Objects<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a GeoJSON object")
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<(), A::Error> {
        while list
            .next_element_seed(Objects { found: self.found, finder: self.finder.as_deref_mut() })?
            .is_some()
        {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<(), A::Error> {
        let Self { found, mut finder } = self;
        let before = found.shapes.len();
        // The type may come last, so coordinates are read first and understood afterwards.
        let (mut kind, mut nesting, mut paths, mut has_members) = (None, None, Vec::new(), false);
        let (mut label, mut vertex_labels, mut others) = (None, Vec::new(), Object::default());
        while let Some(key) = members.next_key_seed(Text)? {
            match (key.trim().to_ascii_lowercase().as_str(), finder.as_deref_mut()) {
                // "Type" is a foreign member, unless it is a slip for "type".
                ("type", _) if key == "type" => kind = Some(members.next_value_seed(Text)?),
                ("type", _) if kind.is_none() => kind = text(&mut members)?,
                ("coordinates", _) => {
                    let shapes = &mut found.shapes;
                    let seed = Coordinates { shapes, paths: &mut paths, is_first: true };
                    nesting = Some(members.next_value_seed(seed)?);
                }
                ("features" | "geometry" | "geometries", _) => {
                    has_members = true;
                    members.next_value_seed(Objects::inner(found))?;
                }
                ("properties", _) => {
                    let names = members.next_value_seed(Properties)?;
                    (label, vertex_labels) = (names.of_feature.or(label), names.of_vertices);
                }
                ("id", _) => {
                    label = label
                        .or(text(&mut members)?.filter(|id| id.starts_with(char::is_alphabetic)))
                }
                (_, Some(finder)) if kind.is_none() => {
                    let value = members.next_value_seed(Any::new(finder))?;
                    others.insert(key, value, finder);
                }
                _ => _ = members.next_value::<IgnoredAny>()?,
            }
        }
        match (kind, finder) {
            (None, Some(_)) if nesting.is_some() => {
                found.shapes.end_part(Part::Loose, found.shapes.len())
            }
            (kind, Some(finder))
                if found.shapes.len() == 0
                    && !has_members
                    && !kind.as_deref().is_some_and(is_type) =>
            {
                let value = others.finish(finder);
                Object::default().insert(String::new(), value, finder);
                found.is_foreign = true;
            }
            (None, _) => {
                let cause = "an object has no \"type\", so this is not GeoJSON";
                return Err(Error::custom(Problem::new(
                    cause,
                    "use GeoJSON, or a list such as [[1, 2], [3, 4]]",
                )));
            }
            (Some(kind), _) => {
                found.add(&kind, nesting, &paths, has_members).map_err(Error::custom)?;
                if kind.eq_ignore_ascii_case("feature") {
                    found.empty_features += u64::from(found.shapes.len() == before);
                    found.shapes.name_vertices(before, &vertex_labels);
                    found.shapes.name_point(before, &label.unwrap_or_default());
                }
            }
        }
        Ok(())
    }
}

/// The next member's value, if it is a string or a number.
fn text<'de, A: MapAccess<'de>>(members: &mut A) -> Result<Option<String>, A::Error> {
    members.next_value_seed(Any::new(&mut PointFinder::default())).map(any::text_of)
}

/// What a feature's properties call it, and what they list as the `labels` of its vertices.
#[derive(Default)]
struct Names {
    of_feature: Option<String>,
    of_vertices: Vec<String>,
}

/// Finds those among the properties, which are an object or null.
struct Properties;

impl<'de> DeserializeSeed<'de> for Properties {
    type Value = Names;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<Names, D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Properties {
    type Value = Names;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object of properties")
    }

    fn visit_unit<E>(self) -> Result<Names, E> {
        Ok(Names::default())
    }

    fn visit_str<E>(self, _: &str) -> Result<Names, E> {
        Ok(Names::default())
    }

    /// PHP writes an empty object as an empty list.
    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Names, A::Error> {
        IgnoredAny.visit_seq(list).map(|_| Names::default())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Names, A::Error> {
        let (mut best, mut of_vertices) = (None::<(usize, String)>, Vec::new());
        while let Some(key) = members.next_key_seed(Text)? {
            match columns::label_rank(&key)
                .filter(|rank| best.as_ref().is_none_or(|best| *rank < best.0))
            {
                Some(rank) => best = text(&mut members)?.map(|name| (rank, name)).or(best),
                None if key == "labels" => {
                    let list = members.next_value_seed(Any::new(&mut PointFinder::default()))?;
                    of_vertices = any::texts_of(list);
                }
                None => _ = members.next_value::<IgnoredAny>()?,
            }
        }
        Ok(Names { of_feature: best.map(|(_, name)| name), of_vertices })
    }
}

impl Found {
    pub fn finish(self) -> Loaded {
        let mut loaded = self.shapes.finish();
        if self.empty_features > 0 {
            let features = counted(self.empty_features, "feature");
            loaded.notes.push(format!("Skipped {features} with no geometry.").into());
        }
        loaded
    }

    fn add(
        &mut self,
        name: &str,
        nesting: Option<Nested>,
        paths: &[Path],
        has_members: bool,
    ) -> Result<(), Problem> {
        let wrong =
            |cause: &str| Err(Problem::new(format_args!("{} {cause}", quoted(name)), "correct it"));
        let lower = name.trim().to_ascii_lowercase();
        let Some(&(_, depth, part)) = GEOMETRIES.iter().find(|known| known.0 == lower) else {
            return match (CONTAINERS.contains(&&*lower), nesting, has_members) {
                _ if lower == "topology" => {
                    Err(Problem::new("the file is TopoJSON", "convert it to GeoJSON"))
                }
                (false, ..) => wrong("is not a GeoJSON type"),
                (_, Some(_), _) => wrong("has coordinates outside a geometry"),
                (_, None, false) => wrong("lacks its features or geometry"),
                (_, None, true) => Ok(()),
            };
        };
        match nesting {
            None => return wrong("has no coordinates"),
            Some(Nested::Empty) => {}
            Some(Nested::Lists(found)) if found == depth => {}
            Some(_) => return wrong(&format!("needs coordinates that are nested {depth} deep")),
        }
        for path in paths {
            let is_hole = part == Part::OuterRing && !path.is_first;
            self.shapes.end_part(if is_hole { Part::Hole } else { part }, path.end);
        }
        self.shapes.end_part(Part::Loose, self.shapes.len());
        Ok(())
    }
}

/// A list of positions.
struct Path {
    /// Where it ends among all the points.
    end: usize,
    /// Whether it comes first in the list that holds it, as an outer ring does.
    is_first: bool,
}

/// What a value within "coordinates" turned out to be.
#[derive(Clone, Copy)]
enum Nested {
    Number(f64),
    /// Lists this many deep: 1 is a position.
    Lists(usize),
    Empty,
}

struct Coordinates<'a> {
    shapes: &'a mut Shapes,
    paths: &'a mut Vec<Path>,
    is_first: bool,
}

impl<'de> DeserializeSeed<'de> for Coordinates<'_> {
    type Value = Nested;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<Nested, D::Error> {
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Coordinates<'_> {
    type Value = Nested;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number or a list of coordinates")
    }

    fn visit_f64<E>(self, value: f64) -> Result<Nested, E> {
        Ok(Nested::Number(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Nested, E> {
        Ok(Nested::Number(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Nested, E> {
        Ok(Nested::Number(value as f64))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Nested, A::Error> {
        let Self { shapes, paths, is_first } = self;
        let (mut position, mut numbers, mut inner) = ([0.0; 2], 0, None);
        while let Some(item) =
            list.next_element_seed(Coordinates { shapes, paths, is_first: inner.is_none() })?
        {
            match item {
                Nested::Number(value) if inner.is_none() => {
                    if let Some(slot) = position.get_mut(numbers) {
                        *slot = value;
                    }
                    numbers += 1;
                }
                Nested::Lists(depth) if numbers == 0 && *inner.get_or_insert(depth) == depth => {}
                Nested::Empty if numbers == 0 => {}
                _ => return Err(Error::custom("the coordinates are nested unevenly")),
            }
        }
        if numbers > 0 {
            shapes.push(position, numbers).map_err(Error::custom)?;
            return Ok(Nested::Lists(1));
        }
        if inner == Some(1) {
            paths.push(Path { end: shapes.len(), is_first });
        }
        Ok(inner.map_or(Nested::Empty, |depth| Nested::Lists(depth + 1)))
    }
}

/// Reads a string that may be in a legacy code page.
struct Text;

impl<'de> DeserializeSeed<'de> for Text {
    type Value = String;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<String, D::Error> {
        parser.deserialize_bytes(self)
    }
}

impl Visitor<'_> for Text {
    type Value = String;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string")
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<String, E> {
        Ok(input::text(bytes).into_owned())
    }
}
