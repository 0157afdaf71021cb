//! `.hullscope` documents.
//!
//! Every version must stay readable for ever, so the types here spell out the file and share
//! nothing with the program's own, which are free to change.

use super::parser::{parser, problem};
use crate::algorithms::Options;
use crate::algorithms::your_program::{Collinear, Transcript};
use crate::document::{Figure, Framing, Kind, SavedRace, Setup};
use crate::formats::error::{Problem, quoted};
use crate::formats::input::Input;
use crate::formats::limits;
use crate::formats::loaded::Loaded;
use crate::formats::shapes::without_closing_point;
use crate::geometry::{Point, Shortest};
use crate::trace::{Arithmetic, Bookmark};
use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use std::fmt;
use std::io::{self, Write};
use std::sync::Arc;

const FORMAT: &str = "hullscope";
const VERSION: u64 = 1;

#[derive(Deserialize)]
struct FileV1 {
    format: String,
    /// Written before the rest, so that a newer file is refused before it can be misunderstood.
    #[serde(rename = "version", deserialize_with = "known_version")]
    _version: (),
    kind: KindV1,
    algorithm: String,
    #[serde(default)]
    options: OptionsV1,
    /// Counts only the kinds of event that the first release had.
    #[serde(default)]
    step: usize,
    /// How many events that the second release added have been played after those.
    #[serde(default)]
    further: usize,
    /// The same for each later release that added events.
    #[serde(default)]
    further_still: Vec<usize>,
    view: Option<ViewV1>,
    /// A release that does not know of races shows the first algorithm alone.
    race: Option<RaceV1>,
    transcript: Option<TranscriptV1>,
    #[serde(default)]
    labels: Vec<Option<String>>,
    #[serde(deserialize_with = "points")]
    points: Vec<Point>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum KindV1 {
    Points,
    Polygon,
}

#[derive(Serialize, Deserialize)]
#[serde(default)]
struct OptionsV1 {
    grid: String,
    then: String,
    as_published: bool,
    arithmetic: ArithmeticV1,
    seed: u64,
}

impl Default for OptionsV1 {
    fn default() -> Self {
        let (grid, then) = ("30x30".to_owned(), "eddy".to_owned());
        Self { grid, then, as_published: false, arithmetic: ArithmeticV1::Exact, seed: 1 }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum ArithmeticV1 {
    Exact,
    Float,
}

#[derive(Serialize, Deserialize)]
struct ViewV1 {
    centre: [f64; 2],
    size: [f64; 2],
    #[serde(default)]
    stretched: bool,
}

#[derive(Serialize, Deserialize)]
struct RaceV1 {
    algorithms: Vec<String>,
    work: Option<u64>,
}

/// What a user's program did with the document's points. It never holds the command.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct TranscriptV1 {
    keeps_collinear: bool,
    printed: Option<Vec<Point>>,
    fault: Option<String>,
    cause: Option<String>,
    output: String,
    errors: String,
    moves: Vec<String>,
}

impl TranscriptV1 {
    fn of(transcript: &Transcript) -> Self {
        let Transcript { collinear, printed, fault, cause, output, errors, moves, .. } =
            transcript.clone();
        let keeps_collinear = collinear == Collinear::Keep;
        Self { keeps_collinear, printed, fault, cause, output, errors, moves }
    }

    fn on(self, points: Arc<Vec<Point>>) -> Transcript {
        let Self { keeps_collinear, printed, fault, cause, output, errors, moves } = self;
        let collinear = if keeps_collinear { Collinear::Keep } else { Collinear::Drop };
        Transcript { points, collinear, printed, fault, cause, output, errors, moves }
    }
}

impl ViewV1 {
    /// Whether it is a rectangle, and small enough that drawing it cannot overflow.
    fn is_usable(&self) -> bool {
        self.centre.iter().all(|c| c.abs() < 1e150)
            && self.size.iter().all(|side| (1e-150..1e150).contains(side))
    }
}

pub fn recognises(head: &str) -> bool {
    head.split_whitespace().collect::<String>().contains(&format!(r#""format":"{FORMAT}""#))
}

pub fn read(input: Input<'_>) -> Result<Loaded, Problem> {
    let mut parser = parser(input);
    let file = FileV1::deserialize(&mut parser).and_then(|file| parser.end().map(|()| file));
    let file = file.map_err(|error| problem(error, "Hullscope document"))?;
    if file.format != FORMAT {
        let cause = format!("the format is {}, not \"{FORMAT}\"", quoted(&file.format));
        return Err(Problem::new(cause, "open it with the program that wrote it"));
    }
    let OptionsV1 { grid, then, as_published, arithmetic, seed } = file.options;
    let unusable = |remedy| Problem::new(format_args!("{} is not a grid", quoted(&grid)), remedy);
    let arithmetic = match arithmetic {
        ArithmeticV1::Exact => Arithmetic::Exact,
        ArithmeticV1::Float => Arithmetic::Float,
    };
    let grid = grid.parse().map_err(unusable)?;

    let mut notes = Vec::new();
    if file.view.as_ref().is_some_and(|view| !view.is_usable()) {
        notes.push("The saved view is not a usable rectangle, so all is shown.".to_owned());
    }
    let view = file.view.filter(ViewV1::is_usable);
    let view = view.map(|ViewV1 { centre, size, stretched }| Framing { centre, size, stretched });
    if file.labels.len() > file.points.len() {
        notes.push("There are more labels than points, so the last are left out.".to_owned());
    }
    let mut loaded = match file.kind {
        KindV1::Points => Loaded::new(file.points, Kind::Points, notes),
        KindV1::Polygon => Loaded::new(without_closing_point(file.points), Kind::Polygon, notes),
    };
    let step = Bookmark::new([file.step, file.further].into_iter().chain(file.further_still));
    let labels = file.labels.into_iter().take(loaded.figure.points.len());
    loaded.figure.labels = labels.map(Option::unwrap_or_default).collect();
    let transcript = file.transcript.map(|saved| Arc::new(saved.on(loaded.figure.points.clone())));
    let options = Options { grid, then, as_published, arithmetic, seed };
    let race = file.race.map(|RaceV1 { algorithms, work }| SavedRace { algorithms, work });
    let setup = Setup { algorithm: file.algorithm, options, step, view, transcript, race };
    Ok(Loaded { setup: Some(setup), ..loaded })
}

fn known_version<'de, D: Deserializer<'de>>(parser: D) -> Result<(), D::Error> {
    match u64::deserialize(parser)? {
        VERSION => Ok(()),
        0 => Err(Error::custom("there is no version 0")),
        newer => Err(Error::custom(Problem::new(
            format_args!("this is a version {newer} document, from a newer Hullscope"),
            format_args!("update Hullscope, which reads up to version {VERSION}"),
        ))),
    }
}

fn points<'de, D: Deserializer<'de>>(parser: D) -> Result<Vec<Point>, D::Error> {
    struct Points;

    impl<'de> Visitor<'de> for Points {
        type Value = Vec<Point>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a list of [x, y]")
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<Point>, A::Error> {
            let mut points = Vec::new();
            while let Some([x, y]) = list.next_element::<[f64; 2]>()? {
                let point = Point::new(x, y).map_err(Error::custom)?;
                limits::push(&mut points, point).map_err(Error::custom)?;
            }
            Ok(points)
        }
    }

    parser.deserialize_seq(Points)
}

/// Writes a field or a point to a line, so that documents can be read and compared as text.
pub fn write(out: &mut dyn Write, figure: &Figure, setup: Option<&Setup>) -> io::Result<()> {
    let (kind, first_algorithm) = match figure.kind {
        Kind::Points => (KindV1::Points, "ordered-hull"),
        Kind::Polygon => (KindV1::Polygon, "mccallum-avis"),
    };
    let options = setup.map_or_else(OptionsV1::default, |Setup { options, .. }| OptionsV1 {
        grid: options.grid.to_string(),
        then: options.then.clone(),
        as_published: options.as_published,
        arithmetic: match options.arithmetic {
            Arithmetic::Exact => ArithmeticV1::Exact,
            Arithmetic::Float => ArithmeticV1::Float,
        },
        seed: options.seed,
    });
    let view = setup.and_then(|setup| setup.view);
    let view = view.map(|Framing { centre, size, stretched }| ViewV1 { centre, size, stretched });

    writeln!(out, "{{")?;
    write_field(out, "format", FORMAT)?;
    write_field(out, "version", VERSION)?;
    write_field(out, "kind", kind)?;
    write_field(out, "algorithm", setup.map_or(first_algorithm, |setup| &setup.algorithm))?;
    write_field(out, "options", options)?;
    let counts = setup.map_or(&[][..], |setup| setup.step.counts());
    write_field(out, "step", counts.first().unwrap_or(&0))?;
    if let [_, further, further_still @ ..] = counts {
        write_field(out, "further", further)?;
        if !further_still.is_empty() {
            write_field(out, "further_still", further_still)?;
        }
    }
    write_field(out, "view", view.filter(ViewV1::is_usable))?;
    if let Some(SavedRace { algorithms, work }) = setup.and_then(|setup| setup.race.clone()) {
        write_field(out, "race", RaceV1 { algorithms, work })?;
    }
    let transcript = setup.and_then(|setup| setup.transcript.as_deref());
    if let Some(transcript) = transcript.filter(|transcript| transcript.is_of(&figure.points)) {
        write_field(out, "transcript", TranscriptV1::of(transcript))?;
    }
    if !figure.labels.is_empty() {
        write!(out, "  \"labels\": [")?;
        for (index, label) in figure.labels.each(figure.points.len()).enumerate() {
            let comma = if index == 0 { "" } else { "," };
            write!(out, "{comma}\n    {}", serde_json::to_string(label)?)?;
        }
        writeln!(out, "\n  ],")?;
    }
    write!(out, "  \"points\": [")?;
    for (index, point) in figure.points.iter().enumerate() {
        let comma = if index == 0 { "" } else { "," };
        write!(out, "{comma}\n    [{}, {}]", Shortest(point.x), Shortest(point.y))?;
    }
    writeln!(out, "\n  ]\n}}")
}

fn write_field(out: &mut dyn Write, name: &str, value: impl Serialize) -> io::Result<()> {
    writeln!(out, "  \"{name}\": {},", serde_json::to_string(&value)?)
}
