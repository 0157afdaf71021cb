//! Walks through any JSON value, and hands its parts to the [`PointFinder`].

use super::finder::{List, Object, PointFinder, Scalar, Value};
use crate::formats::limits::{self, MAX_POINTS};
use crate::geometry::Shortest;
use serde::Deserializer;
use serde::de::{DeserializeSeed, Error, MapAccess, SeqAccess, Visitor};
use std::fmt;

/// Reads any value.
pub(super) struct Any<'a> {
    finder: &'a mut PointFinder,
    /// The names of the values in each list that is so many levels down.
    columns: (&'a [String], usize),
}

impl<'a> Any<'a> {
    pub fn new(finder: &'a mut PointFinder) -> Self {
        Self { finder, columns: (&[], 0) }
    }

    fn scalar<E: Error>(self, scalar: Scalar) -> Result<Value, E> {
        self.finder.numbers += u64::from(scalar.number().is_some());
        Ok(Value::Scalar(scalar))
    }
}

impl<'de> DeserializeSeed<'de> for Any<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<Value, D::Error> {
        self.finder.values += 1;
        if self.finder.values > 5 * MAX_POINTS {
            return Err(Error::custom(limits::too_many()));
        }
        parser.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Any<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E: Error>(self) -> Result<Value, E> {
        self.scalar(Scalar::Null)
    }

    fn visit_bool<E: Error>(self, _: bool) -> Result<Value, E> {
        self.scalar(Scalar::Null)
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<Value, E> {
        self.scalar(Scalar::Number(value))
    }

    fn visit_i64<E: Error>(self, value: i64) -> Result<Value, E> {
        self.visit_f64(value as f64)
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<Value, E> {
        self.visit_f64(value as f64)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Value, E> {
        self.scalar(Scalar::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Value, A::Error> {
        let Self { finder, columns: (names, levels) } = self;
        let (mut list, mut row) = (List::default(), Object::new(finder));
        let columns = if levels > 0 { (names, levels - 1) } else { (&[][..], 0) };
        let mut keys = names.iter().filter(|_| levels == 0);
        while let Some(value) = items.next_element_seed(Any { finder, columns })? {
            match keys.next() {
                Some(key) => row.insert(key.clone(), value, finder),
                None => list.push(value),
            }
        }
        Ok(if row.is_empty() { list.finish() } else { row.finish(finder) })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Value, A::Error> {
        let mut object = Object::new(self.finder);
        while let Some(key) = members.next_key::<String>()? {
            let names = if key == "data" { object.take_column_names() } else { Vec::new() };
            let value =
                members.next_value_seed(Any { finder: self.finder, columns: (&names, 1) })?;
            object.insert(key, value, self.finder);
        }
        Ok(object.finish(self.finder))
    }
}

/// The items of a list of strings, with an empty one for anything else.
pub(super) fn texts_of(value: Value) -> Vec<String> {
    let Value::Scalars(items, _) = value else { return Vec::new() };
    items.into_iter().map(|item| text_of(Value::Scalar(item)).unwrap_or_default()).collect()
}

/// A string or a number, as text.
pub(super) fn text_of(value: Value) -> Option<String> {
    match value {
        Value::Scalar(Scalar::Text(text)) => Some(text),
        Value::Scalar(Scalar::Number(value)) => Some(Shortest(value).to_string()),
        _ => None,
    }
}
