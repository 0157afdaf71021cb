//! Finds points in JSON that is not GeoJSON: pairs, `{"x": …, "y": …}`, or parallel lists, at any depth.
//!
//! Each value is summed up as a [`Value`] when it ends, and the list or object around it makes what
//! it can of that. A list of points that is a member of an object is a set.

use crate::document::Kind;
use crate::formats::error::{Problem, counted, excerpt, quoted};
use crate::formats::limits;
use crate::formats::loaded::{Loaded, ReadOptions, SetSummary};
use crate::formats::sets::{self, FEWEST_POINTS};
use crate::formats::{across, columns, number};
use crate::geometry::{Id, LabelsBuilder, Point};

/// Words in the name of a member that holds points, and of one whose pairs are something else.
const POINTS: [&str; 12] = [
    "point", "vert", "node", "coord", "pos", "loc", "site", "boundary", "polygon", "pts", "xy",
    "data",
];
const NOT_POINTS: [&str; 11] = [
    "edge",
    "face",
    "triangles",
    "constraint",
    "indices",
    "link",
    "neighbo",
    "color",
    "colour",
    "size",
    "range",
];

fn mentions(name: &str, words: &[&str]) -> bool {
    let name = name.to_lowercase();
    words.iter().any(|word| name.starts_with(word) || name.contains(&format!("_{word}")))
}

pub(super) enum Scalar {
    Number(f64),
    Text(String),
    Null,
}

impl Scalar {
    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(value) => Some(*value),
            Self::Text(text) => number::plain(text),
            Self::Null => None,
        }
    }

    fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// As a coordinate: `None` if there is none, and an error if it is something else.
    fn coordinate(&self) -> Result<Option<f64>, Problem> {
        match (self.number(), self.text()) {
            (None, Some(text)) if !number::is_missing(text) => Err(number::not_a_number(text)),
            (value, _) => Ok(value),
        }
    }
}

/// What a value turned out to be.
pub(super) enum Value {
    Scalar(Scalar),
    /// A list of scalars, with their keys if it was an object, as a column from pandas is.
    Scalars(Vec<Scalar>, Vec<String>),
    Point([f64; 2], Option<String>),
    Points(Set),
    Other,
}

impl Value {
    /// Sees a point in `[1, 2]`, `[1, 2, 3]`, `["A", 1, 2]` and `[1, 2, "A"]`.
    fn or_point(self) -> Self {
        let Self::Scalars(scalars, keys) = &self else { return self };
        let (x, y, name) = match &scalars[..] {
            _ if !keys.is_empty() => return self,
            [name, x, y] if name.number().is_none() && name.text().is_some() => (x, y, name.text()),
            [x, y, name] => (x, y, name.text()),
            [x, y] => (x, y, None),
            _ => return self,
        };
        match (x.number(), y.number()) {
            (Some(x), Some(y)) => Self::Point([x, y], name.map(str::to_owned)),
            _ => self,
        }
    }
}

#[derive(Default)]
pub(super) struct Set {
    /// The member that holds it, or empty.
    name: String,
    points: Vec<[f64; 2]>,
    labels: Vec<(usize, String)>,
    /// Why it cannot be read, which matters only if it is the one asked for.
    flaw: Option<Problem>,
    /// Whether it is a member of something that has its own x and y, as the trail of an animal is.
    is_within_point: bool,
}

impl Set {
    fn push(&mut self, point: [f64; 2], name: Option<String>) {
        self.labels.extend(name.map(|name| (self.points.len(), name)));
        self.points.push(point);
    }

    fn append(&mut self, other: Self) {
        let start = self.points.len();
        self.labels.extend(other.labels.into_iter().map(|(place, name)| (start + place, name)));
        self.points.extend(other.points);
    }

    fn zipped(
        [xs, ys]: [&[Scalar]; 2],
        names: [&str; 2],
        label: impl Fn(usize) -> Option<String>,
    ) -> Self {
        let mut set = Self::default();
        for (place, (x, y)) in xs.iter().zip(ys).enumerate() {
            match (x.coordinate(), y.coordinate()) {
                (Ok(Some(x)), Ok(Some(y))) => set.push([x, y], label(place)),
                (Err(problem), _) | (_, Err(problem)) => _ = set.flaw.get_or_insert(problem),
                _ => {}
            }
        }
        if xs.len() != ys.len() {
            set.flaw = Some(across::unequal(names, [xs.len(), ys.len()]));
        }
        set
    }
}

/// The sets so far, and how much has been read.
#[derive(Default)]
pub(super) struct PointFinder {
    sets: Vec<Set>,
    pub numbers: u64,
    pub values: usize,
}

impl PointFinder {
    /// Takes the values at the top of the file.
    pub fn finish(mut self, top: List, options: &ReadOptions) -> Result<Loaded, Problem> {
        match top.finish() {
            Value::Points(set) => self.sets.push(set),
            Value::Point(point, _) => self.sets.push(Set { points: vec![point], ..Set::default() }),
            _ => {}
        }
        let Self { mut sets, numbers, .. } = self;
        // Beside a real set, a stray pair or two is a size, an origin or the like.
        if sets.iter().any(|set| set.points.len() >= FEWEST_POINTS) {
            sets.retain(|set| {
                set.points.len() >= FEWEST_POINTS || mentions(&set.name, &POINTS[..2])
            });
        }
        sets.sort_by_cached_key(|set| (set.is_within_point, !mentions(&set.name, &POINTS)));
        if sets.is_empty() {
            let remedy = "use GeoJSON, pairs such as [[1, 2], [3, 4]], or members named x and y";
            return Err(Problem::new("this JSON holds no list of points", remedy));
        }
        let summary = |set: &Set| SetSummary {
            name: Some(set.name.clone()).filter(|name| !name.is_empty()),
            points: set.points.len(),
        };
        let summaries: Vec<_> = sets.iter().map(summary).collect();
        let skipped =
            numbers.saturating_sub(summaries.iter().map(|set| 2 * set.points as u64).sum());
        let set = sets.swap_remove(sets::index(sets.len(), options)?);
        set.flaw.map_or(Ok(()), Err)?;

        let (mut points, mut labels) = (Vec::new(), LabelsBuilder::default());
        for (place, point) in set.points.into_iter().enumerate() {
            let point = Point::try_from(point).map_err(|error| {
                Problem::from(error).within(format_args!("point {}", place + 1))
            })?;
            limits::push(&mut points, point)?;
        }
        set.labels.iter().for_each(|(place, name)| labels.set(Id::new(*place), name));
        let source =
            (!set.name.is_empty()).then(|| format!("Took the points from {}.", quoted(&set.name)));
        let skipped =
            (skipped > 0).then(|| format!("Skipped {}.", counted(skipped, "other number")));
        let loaded = Loaded::new(points, Kind::Points, source.into_iter().chain(skipped).collect());
        Ok(sets::one_of(loaded.labelled(labels), summaries, options))
    }
}

/// A list that is being read.
#[derive(Default)]
pub(super) struct List {
    scalars: Vec<Scalar>,
    /// The first few inner lists that are too long to be points.
    rows: Vec<Vec<Scalar>>,
    set: Set,
}

impl List {
    pub fn push(&mut self, value: Value) {
        match value.or_point() {
            Value::Scalar(scalar) => self.scalars.push(scalar),
            Value::Scalars(row, keys)
                if keys.is_empty() && row.len() > FEWEST_POINTS && self.rows.len() <= 2 =>
            {
                self.rows.push(row)
            }
            Value::Point(point, name) => self.set.push(point, name),
            Value::Points(set) if self.set.points.is_empty() => self.set = set,
            Value::Points(set) => self.set.append(set),
            _ => {}
        }
    }

    pub fn finish(self) -> Value {
        match (&self.set.points[..], &self.scalars[..], &self.rows[..]) {
            ([], [], [xs, ys]) if xs.len() == ys.len() => {
                Value::Points(Set::zipped([xs, ys], ["x", "y"], |_| None))
            }
            ([], _, []) => Value::Scalars(self.scalars, Vec::new()),
            ([], ..) => Value::Other,
            (&[point], [Scalar::Text(name)], _) => Value::Point(point, Some(name.clone())),
            _ => Value::Points(self.set),
        }
    }
}

/// An object that is being read.
#[derive(Default)]
pub(super) struct Object {
    keys: Vec<String>,
    values: Vec<Value>,
    /// How many sets had been found when it began.
    earlier_sets: usize,
}

impl Object {
    pub fn new(finder: &PointFinder) -> Self {
        Self { earlier_sets: finder.sets.len(), ..Self::default() }
    }

    pub fn insert(&mut self, key: String, value: Value, finder: &mut PointFinder) {
        match value {
            Value::Points(_) if mentions(&key, &NOT_POINTS) => {}
            Value::Points(set) => finder.sets.push(Set { name: key, ..set }),
            value => {
                self.keys.push(key);
                self.values.push(value);
            }
        }
    }

    fn scalar(&self, place: usize) -> Option<&Scalar> {
        if let Value::Scalar(scalar) = &self.values[place] { Some(scalar) } else { None }
    }

    fn list(&self, place: usize) -> Option<(&[Scalar], &[String])> {
        if let Value::Scalars(scalars, keys) = &self.values[place] {
            Some((scalars, keys))
        } else {
            None
        }
    }

    /// The member that names the point, or the points, among those that `fit`.
    fn label_member(&self, fits: impl Fn(usize) -> bool) -> Option<usize> {
        let ranked = (0..self.keys.len())
            .filter(|&k| fits(k))
            .filter_map(|k| Some((columns::label_rank(&self.keys[k])?, k)));
        ranked.min().map(|(_, place)| place)
    }

    pub fn is_empty(&self) -> bool {
        self.keys.is_empty()
    }

    /// The names of the columns, if this is a table in the "split" form of pandas.
    pub fn take_column_names(&mut self) -> Vec<String> {
        let place = self.keys.iter().take(4).position(|key| key == "columns");
        let Some(Value::Scalars(names, _)) =
            place.map(|k| std::mem::replace(&mut self.values[k], Value::Other))
        else {
            return Vec::new();
        };
        let names =
            Vec::from_iter(names.iter().map(|name| excerpt(name.text().unwrap_or_default(), 80)));
        if columns::names_axes(&names) { names } else { Vec::new() }
    }

    pub fn finish(self, finder: &mut PointFinder) -> Value {
        let text = |k: usize| self.scalar(k).and_then(Scalar::text);
        let name = self.label_member(|k| text(k).is_some()).and_then(text).map(str::to_owned);
        let number = |k: usize| self.scalar(k).and_then(Scalar::number);
        let axes = columns::axes(&self.keys, |k| number(k).is_some() || self.list(k).is_some());
        if axes.is_some_and(|axes| axes.iter().all(|&k| self.scalar(k).is_some())) {
            finder.sets[self.earlier_sets..].iter_mut().for_each(|set| set.is_within_point = true);
        }
        if let Some([Some(x), Some(y)]) = axes.map(|axes| axes.map(number)) {
            return Value::Point([x, y], name);
        }
        if let Some([x, y]) = axes
            && let (Some((xs, x_keys)), Some((ys, y_keys))) = (self.list(x), self.list(y))
        {
            let labels = self.label_member(|k| self.list(k).is_some()).and_then(|k| self.list(k));
            let label = |k: usize| match labels {
                Some((labels, _)) => labels.get(k)?.text().map(str::to_owned),
                None => x_keys.get(k).filter(|key| !number::is_number(key)).cloned(),
            };
            let mut set = Set::zipped([xs, ys], [&self.keys[x], &self.keys[y]], label);
            if x_keys != y_keys {
                set.flaw.get_or_insert(Problem::new(
                    "the x and the y have different keys",
                    "list both in one order",
                ));
            }
            finder.sets.push(Set { name: format!("{} and {}", self.keys[x], self.keys[y]), ..set });
            return Value::Other;
        }
        if self.values.iter().all(|value| matches!(value, Value::Scalar(_)))
            && !self.values.is_empty()
        {
            let scalars = self.values.into_iter().filter_map(|value| {
                if let Value::Scalar(scalar) = value { Some(scalar) } else { None }
            });
            return Value::Scalars(scalars.collect(), self.keys);
        }
        let mut found = Set::default();
        for (key, value) in self.keys.into_iter().zip(self.values) {
            if let Value::Point(point, own) = value.or_point()
                && !mentions(&key, &NOT_POINTS)
            {
                if mentions(&key, &POINTS)
                    && !key.contains(|c: char| c.is_ascii_digit())
                    && key.starts_with(char::is_lowercase)
                {
                    return Value::Point(point, name.or(own));
                }
                found.push(point, own.or(Some(key).filter(|key| !number::is_number(key))));
            }
        }
        match found.points[..] {
            [] => Value::Other,
            [point] => Value::Point(point, name.or(found.labels.pop().map(|(_, key)| key))),
            _ => Value::Points(found),
        }
    }
}
