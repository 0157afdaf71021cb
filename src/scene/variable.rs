//! The values that the names in a listing have at one step.

use super::text::{grouped, with_minus};
use super::{Sentence, sentence};
use crate::geometry::{Id, Point};
use crate::sequence::Sequence;
use std::fmt::Display;

/// A name in the listing, with its value now.
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    pub name: &'static str,
    pub value: Value,
}

/// A value in words, and what it is on the canvas.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Value {
    pub text: Sentence,
    pub points: Sequence<Id>,
    /// The corners of a convex area, if it is one.
    pub area: Vec<Point>,
}

impl Value {
    /// An area of the plane, such as a cell of a grid, called `text`.
    pub fn area(text: impl Display, corners: &[Point]) -> Self {
        Self { text: Sentence::of(text), area: corners.to_vec(), ..Self::default() }
    }

    /// Anything that stands for some points, such as a place in a list, called `text`.
    pub fn lighting(text: impl Display, points: impl IntoIterator<Item = Id>) -> Self {
        Self { text: Sentence::of(text), points: points.into_iter().collect(), ..Self::default() }
    }
}

impl From<Id> for Value {
    fn from(id: Id) -> Self {
        Self::lighting(id, [id])
    }
}

impl From<&Sequence<Id>> for Value {
    fn from(ids: &Sequence<Id>) -> Self {
        let text = match ids.len() {
            0 => "empty".into(),
            1..=4 => Sentence::join(ids.iter(), ", "),
            many => sentence!("{} points", grouped(many)),
        };
        Self { text, points: ids.clone(), ..Self::default() }
    }
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or_else(|| "none".into(), Into::into)
    }
}

impl From<Sentence> for Value {
    fn from(text: Sentence) -> Self {
        Self { text, ..Self::default() }
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Sentence::of(text).into()
    }
}

impl From<bool> for Value {
    fn from(value: bool) -> Self {
        value.to_string().into()
    }
}

macro_rules! from_whole_numbers {
    ($($type:ty),+) => {$(
        impl From<$type> for Value {
            fn from(number: $type) -> Self {
                with_minus(number).into()
            }
        }
    )+};
}
from_whole_numbers!(u8, u16, u32, u64, usize, i32);

impl Variable {
    /// Its value in words. A point with a short label is called a point, since "a = b" would read
    /// as an equation between two variables.
    pub fn wording(&self) -> Sentence {
        let text = &self.value.text;
        let is_one_name = text.parts().count() == 1 && text.points().count() == 1;
        match is_one_name
            && text.as_str().chars().all(char::is_alphabetic)
            && text.as_str().chars().count() <= 2
        {
            true => sentence!("point {text}"),
            false => text.clone(),
        }
    }
}

impl Display for Variable {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} = {}", self.name, self.wording())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::Names;

    #[test]
    fn a_point_that_is_named_like_a_variable_is_called_a_point() {
        let names = Names::new(&["b", "JFK", ""].iter().collect(), 3);
        let shown = [0, 1, 2].map(|k| {
            Variable { name: "a", value: sentence!("{}", Id(k)).named(&names).into() }.to_string()
        });
        assert_eq!(shown, ["a = point b", "a = JFK", "a = p3"]);
    }
}
