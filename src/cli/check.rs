//! `hullscope check`

use super::{Failure, terminal};
use crate::algorithms::Options;
use crate::algorithms::your_program::{self, Collinear, Transcript};
use crate::check::{Answer, Cause, Contract, Program, Report, check, input_text};
use crate::document::{Figure, Kind, Setup};
use crate::formats;
use crate::geometry::Point;
use crate::progress::Progress;
use crate::scene::text::counted;
use crate::trace::Bookmark;
use serde_json::{Value, json};
use std::io::{self, Write};
use std::{ffi::OsString, path::PathBuf, sync::Arc};

const CONTRACT: &str = "\
The program reads n, and then n lines of `x y`, from standard input. It prints the hull's vertices,
one to a line, from any start and in either direction.

Examples:
  hullscope check -- python3 hull.py
  hullscope check --collinear keep -o fail.hullscope -- ./hull

Exit status: 0 if the program passes, 1 if it does not, 2 on bad usage.";

#[derive(clap::Args)]
#[command(after_help = CONTRACT, override_usage = "hullscope check [OPTIONS] -- <COMMAND>...")]
pub struct Check {
    /// What to do with points in the middle of an edge
    #[arg(long, default_value = "drop")]
    collinear: Collinear,
    /// The largest size of a coordinate
    #[arg(long, value_name = "N", default_value = "1e9", value_parser = bound)]
    bound: i64,
    /// Give it three points or more, no three on a line, and no two with the same x or y
    #[arg(long)]
    general_position: bool,
    /// Expect point numbers, counted from 0 or from 1, in place of coordinates
    #[arg(long, value_name = "0|1", value_parser = clap::value_parser!(u8).range(0..=1))]
    indices: Option<u8>,
    /// How long one run may take
    #[arg(long, value_name = "SECONDS", default_value_t = Contract::default().timeout, value_parser = timeout)]
    timeout: f64,
    /// Chooses the inputs
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// How to print the report
    #[arg(long, default_value = "text")]
    format: Format,
    /// Save a failure as a document, to open in the window or to render
    #[arg(short, long, value_name = "FAIL.hullscope", value_parser = document)]
    output: Option<PathBuf>,
    /// The program and its arguments, after `--`. No shell is used
    #[arg(required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    /// One object, for an autograder
    Json,
}

fn bound(text: &str) -> Result<i64, &'static str> {
    let whole = text.parse::<f64>().ok().filter(|number| number.fract() == 0.0);
    let bound = whole.map(|number| number as i64).filter(|n| Contract::BOUNDS.contains(n));
    bound.ok_or("give a whole number from 10 to 1e9")
}

fn timeout(text: &str) -> Result<f64, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| Contract::TIMEOUTS.contains(seconds));
    seconds.ok_or("give a number of seconds from 0.01 to 3600")
}

fn document(text: &str) -> Result<PathBuf, &'static str> {
    match formats::Format::of_path(text.as_ref()) {
        Ok(formats::Format::Document) => Ok(text.into()),
        _ => Err("end the name with .hullscope"),
    }
}

impl Check {
    pub fn run(self) -> Result<(), Failure> {
        let Self { collinear, bound, general_position, timeout, seed, format, .. } = self;
        let answer = match self.indices {
            None => Answer::Coordinates,
            Some(0) => Answer::NumbersFromZero,
            Some(_) => Answer::NumbersFromOne,
        };
        let contract = Contract { collinear, answer, bound, general_position, timeout };
        let mut words = self.command.into_iter();
        let name = words.next().unwrap_or_default();
        let program = Program { name, arguments: words.collect(), folder: None };
        let checked = terminal::with_progress("checking", |progress| {
            check(&program, contract, seed, progress)
        });
        let report = checked.map_err(|error| {
            if format == Format::Json {
                let json = json!({ "passed": false, "failures": [], "error": error.to_string() });
                _ = terminal::print(|out| writeln!(out, "{json}"));
            }
            Failure::Input(error.to_string())
        })?;
        let failure = (!report.has_passed()).then(|| report.transcript());
        let printed = terminal::print(|out| match format {
            Format::Text => write_text(out, &report, failure.as_ref()),
            Format::Json => writeln!(out, "{}", as_json(&report, failure.as_ref())),
        });
        let Some(failure) = failure else { return printed };
        if let Some(path) = self.output {
            save(&path, failure)?;
            terminal::tell("note", format_args!("to see it, run: hullscope {}", path.display()));
        }
        // A reader who has had enough must not turn a failure into a pass.
        Err(printed
            .err()
            .filter(|e| !matches!(e, Failure::ClosedPipe))
            .unwrap_or(Failure::Reported))
    }
}

fn save(path: &std::path::Path, failure: Transcript) -> Result<(), Failure> {
    let figure = Figure::new(failure.points.to_vec(), Kind::Points);
    let setup = Setup {
        algorithm: your_program::ID.to_owned(),
        options: Options::default(),
        transcript: Some(Arc::new(failure)),
        step: Bookmark::end(),
        race: None,
        view: None,
    };
    Ok(formats::save(path, &figure, Some(&setup), &Progress::default())?)
}

fn write_text(
    out: &mut dyn Write,
    report: &Report,
    failure: Option<&Transcript>,
) -> io::Result<()> {
    for &(family, outcome) in &report.families {
        let remark = outcome.remark().map(|remark| format!(" ({remark})")).unwrap_or_default();
        writeln!(out, "{:<9}  {}{remark}", outcome.word(), family.title())?;
    }
    let Some(failure) = failure else {
        return writeln!(out, "\nPassed, in {}.", counted(report.runs, "run"));
    };
    let lines =
        |points: &[Point]| String::from_iter(points.iter().map(|p| format!("{} {}\n", p.x, p.y)));
    let input = input_text(&failure.points);
    let output = if failure.output.is_empty() { "(nothing)" } else { &failure.output };
    let parts = [
        ("The smallest failing input found", &input[..]),
        ("Your output", output),
        ("The right hull", &lines(&failure.expected())),
        ("Your error output", &failure.errors),
    ];
    for (title, text) in parts.into_iter().filter(|part| !part.1.is_empty()) {
        writeln!(out, "\n{title}:")?;
        text.lines().try_for_each(|line| writeln!(out, "    {line}"))?;
    }
    writeln!(out)?;
    failure.fault.iter().chain(&failure.cause).try_for_each(|sentence| writeln!(out, "{sentence}"))
}

fn as_json(report: &Report, failure: Option<&Transcript>) -> Value {
    let number = |v: f64| if v == v as i64 as f64 { json!(v as i64) } else { json!(v) };
    let list = |points: &[Point]| Value::from_iter(points.iter().map(|p| [p.x, p.y].map(number)));
    let failures = failure.map(|failure| {
        let sentences = Vec::from_iter(failure.fault.iter().chain(&failure.cause).cloned());
        json!({
            "points": list(&failure.points),
            "got": failure.printed.as_deref().map_or(json!(failure.output), list),
            "expected": list(&failure.expected()),
            "message": sentences.join(" "),
            "kind": report.trial.kind(),
            "cause": report.cause.map(Cause::id),
            "stderr": failure.errors,
        })
    });
    let families = report.families.iter().map(|(family, outcome)| {
        json!({ "family": family, "outcome": outcome.id(), "remark": outcome.remark() })
    });
    json!({
        "passed": failure.is_none(),
        "failures": Vec::from_iter(failures),
        "families": Vec::from_iter(families),
    })
}
