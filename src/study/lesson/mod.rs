//! Lessons, read from TOML. `docs/lessons.md` describes the format for teachers.
//!
//! A [`Lesson`] is a few [`Page`]s. Each has some text, stops a run at a `Moment`, and may set a
//! [`Task`].

mod course;
mod moment;
mod released;
mod task;
#[cfg(test)]
mod tests;
mod text;

pub use course::BUILT_IN;
pub use released::ReleasedLesson;
pub use task::{Goal, Task};
pub use text::{Block, Emphasis};

use super::quiz::{Mode, Quiz};
use crate::algorithms::{Algorithm, Job, Options, rampart::GridSize};
use crate::document::{Edit, Figure};
use crate::geometry::Point;
use crate::progress::Progress;
use crate::trace::{Arithmetic, Trace};
use moment::Moment;
use serde::Deserialize;
use std::{io::Read, path::Path};
use task::WrittenTask;

const VERSION: u32 = 1;

/// A lesson, with at least one page.
#[derive(Clone, Debug)]
pub struct Lesson {
    /// A name that stays when the title changes.
    pub id: Option<String>,
    pub title: String,
    pub summary: String,
    /// The heading under which it is listed, with the lessons that are assigned together.
    pub unit: Option<String>,
    pub pages: Vec<Page>,
    /// The file as it was written, for saving a copy.
    pub source: String,
}

/// A few paragraphs about one moment of one run.
#[derive(Clone, Debug)]
pub struct Page {
    /// A name that stays when the page is reworded or moved. No other page of the lesson has it.
    pub id: Option<String>,
    pub text: Vec<Block>,
    pub figure: Figure,
    pub job: Job,
    at: Option<Moment>,
    /// A clicker steps on to here before it turns the page.
    until: Option<Moment>,
    pub shows_invariant: bool,
    /// Whether the run is kept out of sight, for a page about geometry and no algorithm.
    pub is_figure_only: bool,
    /// If present, every point is held on the parabola y = x² / this.
    pub parabola: Option<f64>,
    pub task: Option<Task>,
    /// All that an answer depends on, as text: the run, and the task without its explanations.
    pub setting: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    #[serde(rename = "version")]
    _version: u32,
    id: Option<String>,
    title: String,
    #[serde(default)]
    summary: String,
    unit: Option<String>,
    page: Vec<WrittenPage>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenPage {
    id: Option<String>,
    text: String,
    algorithm: Option<String>,
    points: Option<Vec<Point>>,
    grid: Option<GridSize>,
    #[serde(default)]
    as_published: bool,
    #[serde(default)]
    arithmetic: Arithmetic,
    at: Option<Moment>,
    until: Option<Moment>,
    #[serde(default)]
    invariant: bool,
    #[serde(default)]
    figure_only: bool,
    parabola: Option<f64>,
    task: Option<WrittenTask>,
}

/// The same file again, for the keys that each task has and no others, which a release could add.
#[derive(Deserialize)]
struct Tasks {
    page: Vec<TaskAsWritten>,
}

#[derive(Deserialize)]
struct TaskAsWritten {
    #[serde(default)]
    task: Fields,
}

type Fields = std::collections::BTreeMap<String, serde_json::Value>;

impl Lesson {
    /// Reads a lesson's file, in UTF-8 or with a byte-order mark.
    pub fn read(path: &Path) -> Result<Self, String> {
        const MOST_BYTES: u64 = 4 << 20;
        let mut bytes = Vec::new();
        let (file, _) = crate::platform::open(path).map_err(|error| error.to_string())?;
        let decoded = encoding_rs_io::DecodeReaderBytesBuilder::new().strip_bom(true).build(file);
        decoded.take(MOST_BYTES + 1).read_to_end(&mut bytes).map_err(|error| error.to_string())?;
        if bytes.len() as u64 > MOST_BYTES {
            return Err("a lesson can have at most 4 MB".to_owned());
        }
        Self::parse(
            str::from_utf8(&bytes)
                .map_err(|_| "this is not UTF-8; save the lesson in that encoding")?,
        )
    }

    /// Reads a lesson, or says what is wrong with it and where.
    pub fn parse(source: &str) -> Result<Self, String> {
        #[derive(Deserialize)]
        struct Versioned {
            version: u32,
        }
        let describe = |error: toml::de::Error| {
            let line = error
                .span()
                .map_or(1, |span| source.as_bytes()[..span.start].split(|&b| b == b'\n').count());
            format!("line {line}: {}", error.message())
        };
        let Versioned { version } = toml::from_str(source).map_err(describe)?;
        if version != VERSION {
            return Err(format!(
                "this is a version {version} lesson, and this Hullscope reads version {VERSION}"
            ));
        }
        let written: Written = toml::from_str(source).map_err(describe)?;
        let Tasks { page: tasks } = toml::from_str(source).map_err(describe)?;
        let mut pages: Vec<Page> = Vec::new();
        for (page, TaskAsWritten { task }) in written.page.into_iter().zip(tasks) {
            let number = pages.len() + 1;
            let on_page = |why| format!("page {number}: {why}");
            check_id(page.id.as_deref()).map_err(on_page)?;
            if let Some(twin) = page.id.as_ref().and_then(|id| place_of(&pages, id)) {
                return Err(on_page(format!("page {} has the same id; change one", twin + 1)));
            }
            pages.push(Page::new(page, task, pages.last()).map_err(on_page)?);
        }
        if pages.is_empty() {
            return Err("there is no [[page]]".to_owned());
        }
        check_id(written.id.as_deref())?;
        Ok(Self {
            id: written.id,
            title: written.title,
            summary: written.summary,
            unit: written.unit,
            pages,
            source: source.to_owned(),
        })
    }

    /// Whether it comes with the program.
    pub fn is_built_in(&self) -> bool {
        BUILT_IN.contains(&self.source.as_str())
    }

    /// What it was called before lessons had IDs, if it is built in and was released then.
    pub fn as_released(&self) -> Option<ReleasedLesson> {
        ReleasedLesson::with_id(self.id.as_deref()?).filter(|_| self.is_built_in())
    }

    /// The place of the page that has this ID.
    pub fn place_of(&self, id: &str) -> Option<usize> {
        place_of(&self.pages, id)
    }

    /// The file for a teacher to edit. Our IDs are left out: with them, two lessons that were
    /// made from one of ours would share their answers.
    pub fn copy_to_edit(&self) -> String {
        let is_our_id = |line: &&str| self.is_built_in() && line.starts_with("id = ");
        self.source.split_inclusive('\n').filter(|line| !is_our_id(line)).collect()
    }

    /// What is wrong with its pages once they are run, each fault with its page's number.
    pub fn faults(&self, progress: &Progress) -> Vec<String> {
        let fault = |(number, page): (_, &Page)| {
            Some(format!("page {number}: {}", page.try_out(progress).err()?))
        };
        (1..).zip(&self.pages).filter_map(fault).collect()
    }
}

impl Page {
    /// The algorithm, the points and the grid carry over from the page before.
    fn new(written: WrittenPage, mut asked: Fields, before: Option<&Self>) -> Result<Self, String> {
        let algorithm = match (&written.algorithm, before) {
            (Some(id), _) => Algorithm::find(id).map_err(|error| error.to_string())?,
            (None, Some(before)) => before.job.algorithm,
            (None, None) => return Err("the first page must name an algorithm".to_owned()),
        };
        let (points, options) = match before {
            Some(before) => (before.figure.points.to_vec(), before.job.options.clone()),
            None => algorithm.example(&Options::default()),
        };
        let WrittenPage { as_published, arithmetic, at, until, parabola, task, .. } = written;
        let options = Options {
            grid: written.grid.unwrap_or(options.grid),
            as_published,
            arithmetic,
            ..options
        };
        let job = Job::new(algorithm, &options);
        if job.options != options {
            return Err(format!("{} has no such mode", algorithm.id));
        }
        if parabola.is_some_and(|width| !(1e-6..=1e6).contains(&width)) {
            return Err("parabola must be a number from 0.000001 to 1000000".to_owned());
        }
        let points = written.points.unwrap_or(points).into_iter().map(|p| held(p, parabola));
        let figure = Figure::new(points.collect(), algorithm.takes);
        let task = task.map(|task| task.checked(&job, figure.points.len())).transpose()?;
        at.iter().chain(&until).try_for_each(|moment| moment.check(&job))?;
        let (text, shows_invariant) = (text::blocks(&written.text), written.invariant);
        asked.retain(|key, _| !["done", "solution", "and_then"].contains(&key.as_str()));
        let run = (algorithm.id, &figure.points, options.grid.columns, options.grid.rows);
        let setting =
            serde_json::json!([run, as_published, arithmetic, parabola, asked]).to_string();
        let is_figure_only = written.figure_only;
        let is_by_hand = task.as_ref().is_some_and(|task| matches!(task.goal, Goal::ByHand { .. }));
        if is_figure_only && is_by_hand {
            return Err("a run by hand cannot be figure_only".to_owned());
        }
        Ok(Self {
            id: written.id,
            text,
            figure,
            job,
            at,
            until,
            shows_invariant,
            is_figure_only,
            parabola,
            task,
            setting,
        })
    }

    /// `edit`, with its points held on the page's parabola if it has one.
    pub fn constrained(&self, edit: &Edit) -> Edit {
        let hold = |point| held(point, self.parabola);
        match edit {
            Edit::Move(moves) => Edit::Move(moves.iter().map(|&(id, to)| (id, hold(to))).collect()),
            Edit::Insert(place, new) => {
                Edit::Insert(*place, new.iter().copied().map(hold).collect())
            }
            other => other.clone(),
        }
    }

    /// The last step that belongs to the page, if it is about a stretch of the run.
    pub fn last_step(&self, trace: &Trace) -> Option<usize> {
        self.until.as_ref()?.find(trace)
    }

    /// Runs the page as a student would meet it, and then with its solution.
    fn try_out(&self, progress: &Progress) -> Result<(), String> {
        let record = |figure: &Figure| {
            self.job.record(&figure.points, progress).map_err(|error| error.to_string())
        };
        let trace = record(&self.figure)?;
        for (key, moment) in [("at", &self.at), ("until", &self.until)] {
            if let Some(Moment { kind, .. }) =
                moment.as_ref().filter(|moment| moment.find(&trace).is_none())
            {
                return Err(format!("the run has no such {kind:?} event as `{key}` names"));
            }
        }
        if self.last_step(&trace).is_some_and(|last| Ok(last) <= self.step(&trace)) {
            return Err("`until` is not after `at`".to_owned());
        }
        let Some(task) = &self.task else { return Ok(()) };
        if matches!(task.goal, Goal::ByHand { .. })
            && Quiz::new(Mode::ByHand, &trace, self.job.last_own_step(&trace), 0).is_none()
        {
            return Err("the run has no decision to make by hand, or is too long".to_owned());
        }
        if task.done_at(&trace).is_some() {
            return Err("the task is solved at the start".to_owned());
        }
        let Some(solution) = task.solution() else { return Ok(()) };
        let mut solved = self.figure.clone();
        self.constrained(&solution).apply(&mut solved);
        let solved = record(&solved).map_err(|why| format!("after the solution, {why}"))?;
        task.done_at(&solved)
            .map(drop)
            .ok_or_else(|| "the solution does not solve the task".to_owned())
    }

    /// The step that the page is about, or the kind of event that the run lacks.
    pub fn step(&self, trace: &Trace) -> Result<usize, &str> {
        self.at.as_ref().map_or(Ok(0), |moment| moment.find(trace).ok_or(moment.kind.as_str()))
    }
}

fn place_of(pages: &[Page], id: &str) -> Option<usize> {
    pages.iter().position(|page| page.id.as_deref() == Some(id))
}

/// An ID goes into links as it is. It starts with a letter, so that it is not taken for a number.
fn check_id(id: Option<&str>) -> Result<(), String> {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || c == '-';
    match id {
        Some(id) if !id.starts_with(char::is_alphabetic) || !id.chars().all(is_allowed) => {
            Err(format!(
                "the id {id:?} must start with a letter, and have only a to z, digits and hyphens"
            ))
        }
        _ => Ok(()),
    }
}

/// `point`, moved up or down on to the parabola y = x² / `parabola`, if there is one.
fn held(point: Point, parabola: Option<f64>) -> Point {
    parabola.map_or(point, |width| Point::nearest(point.x, point.x * point.x / width))
}
