//! `hullscope render`

use super::input::{Input, Opened};
use super::method::{self, Method};
use super::{Failure, picture, terminal};
use crate::algorithms::{Algorithm, Job, Runnable};
use crate::export::{self, Format, Page, Race, Steps, Still};
use crate::scene::Names;
use crate::trace::{Runner, Stride, Trace};
use std::{num::NonZeroUsize, path::PathBuf, sync::Arc};

#[derive(clap::Args)]
pub struct Render {
    /// A .svg, .png or .tex file for one step; a .gif or .html file for a run
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// The step to draw, or at which a run ends [default: a document's own for a picture, or last]
    #[arg(long, visible_alias = "to", value_name = "N|last", value_parser = step)]
    step: Option<Step>,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    run: RunOptions,
    #[command(flatten)]
    race: RaceOptions,
    #[command(flatten)]
    look: picture::Look,
    #[command(flatten)]
    page: PageOptions,
    #[command(flatten)]
    method: Method,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Options for a run")]
struct RunOptions {
    /// Write a .tex file as Beamer slides, with a step on each
    #[arg(long)]
    beamer: bool,
    /// The step at which the run starts [default: 0]
    #[arg(long, value_name = "N")]
    from: Option<usize>,
    /// Which steps get a frame [default: step, or test for .html]
    #[arg(long)]
    stride: Option<Stride>,
    /// In a GIF, add the frames in which things move from one step to the next
    #[arg(long)]
    motion: bool,
    /// Keep one frame in N
    #[arg(long, value_name = "N")]
    every: Option<NonZeroUsize>,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Options for a race")]
struct RaceOptions {
    /// Draw one to three more algorithms beside it, as in the window's Compare tab
    #[arg(
        long,
        value_name = "ID,…",
        value_delimiter = ',',
        value_parser = method::ids(|_| true),
        hide_possible_values = true,
        conflicts_with_all = [
            "step", "beamer", "from", "stride", "motion", "every", "code", "state", "invariant", "follow",
            "as_published", "arithmetic",
        ],
    )]
    against: Vec<&'static Algorithm>,
    /// Stop them after so many tests and comparisons [default: when all have finished]
    #[arg(long, value_name = "N", requires = "against")]
    work: Option<u64>,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Page options")]
struct PageOptions {
    /// Leave out the sentence, the title and the step's number
    #[arg(long)]
    no_sentence: bool,
    /// Call points by their numbers, even if the file labels them
    #[arg(long)]
    no_labels: bool,
    /// Show the pseudocode
    #[arg(long, visible_alias = "pseudocode")]
    code: bool,
    /// Show the data structures and counters
    #[arg(long)]
    state: bool,
    /// Draw the algorithm's invariant, and say what it amounts to
    #[arg(long)]
    invariant: bool,
    /// Show each step close up, with an inset of the whole
    #[arg(long)]
    follow: bool,
    /// Draw a grid, with numbered axes
    #[arg(long)]
    axes: bool,
    /// Write the points' coordinates beside their names
    #[arg(long)]
    coordinates: bool,
}

#[derive(Clone, Copy)]
enum Step {
    Number(usize),
    Last,
}

fn step(text: &str) -> Result<Step, &'static str> {
    match text {
        "last" => Ok(Step::Last),
        _ => text.parse().map(Step::Number).map_err(|_| "give a number from 0, or `last`"),
    }
}

impl Render {
    pub fn run(self) -> Result<(), Failure> {
        let format = self.format()?;
        // A picture shows every point, so even a database is read whole.
        let mut opened = self.input.open(false)?;
        let saved = opened.setup().cloned();
        let what = self.method.runnable(saved.as_ref())?;
        let names = opened.names(!self.page.no_labels);
        let page = Page {
            framing: saved.as_ref().and_then(|saved| saved.view),
            names,
            ..self.page(what.title())
        };
        if !self.race.against.is_empty() {
            return self.draw_race(&mut opened, &what, format, &page);
        }
        let trace = self.record(&mut opened, &what, &page.names)?;
        // A saved step means nothing to another algorithm, and is no reason to cut a run short.
        let own = saved.as_ref().filter(|saved| saved.algorithm == what.id());
        let saved_step =
            own.filter(|_| !format.shows_a_run()).map(|saved| trace.step_at(&saved.step));
        let steps = self.steps(format, saved_step, trace.len())?;
        Ok(terminal::with_progress("drawing", |progress| {
            export::export(&self.output, format, &trace, steps, &page, progress)
        })?)
    }

    fn record(
        &self,
        opened: &mut Opened,
        what: &Runnable,
        names: &Names,
    ) -> Result<Arc<Trace>, Failure> {
        let trace = terminal::with_progress("recording", |progress| {
            opened.run(what, Runner::recording(Runner::BUDGET, progress), names)
        });
        let trace = Arc::new(trace.map_err(|error| self.input.refused(error))?);
        opened.warn(what, &trace, names);
        if !trace.is_whole() {
            terminal::tell("note", "so long a run is kept, and numbered, without its finest steps");
        }
        Ok(trace)
    }

    fn draw_race(
        &self,
        opened: &mut Opened,
        first: &Runnable,
        format: Format,
        page: &Page,
    ) -> Result<(), Failure> {
        let Some(first) = first.job() else {
            return Err(Failure::Usage(
                "your program cannot race; name an algorithm with -a ID".to_owned(),
            ));
        };
        // A race is always run exactly, whatever a document was saved with.
        let (options, mut runs) = (first.options.ordinary(), Vec::new());
        for &algorithm in [first.algorithm].iter().chain(&self.race.against) {
            let trace = self.record(opened, &Job::new(algorithm, &options).into(), &page.names)?;
            runs.push((algorithm.title, trace));
        }
        let race = Still::Race(Race { runs, clock: self.race.work.unwrap_or(u64::MAX) });
        Ok(terminal::with_progress("drawing", |progress| {
            export::export_still(&self.output, format, &race, page, progress)
        })?)
    }

    fn format(&self) -> Result<Format, Failure> {
        let (name, rivals) = (self.output.display(), self.race.against.len());
        if rivals >= *Race::RUNS.end() {
            return Err(Failure::Usage("--against takes at most three algorithms".to_owned()));
        }
        let format = picture::format_of(&self.output, rivals == 0)?;
        let RunOptions { beamer, from, stride, motion, every } = self.run;
        let format = match (format, beamer) {
            (_, false) => format,
            (Format::Tikz, true) => Format::Beamer,
            _ => return Err(Failure::Usage(format!("{name}: --beamer needs a .tex file"))),
        };
        if motion && !matches!(format, Format::Gif | Format::Html) {
            return Err(Failure::Usage(format!("{name}: --motion needs a .gif file")));
        }
        // A single picture can show what the guided stride says at its step.
        let has_stride = stride.is_some_and(|stride| stride != Stride::Guided);
        if !format.shows_a_run() && (from.is_some() || has_stride || every.is_some()) {
            return Err(Failure::Usage(format!(
                "{name} holds one step, so pick it with --step; --from, --stride and --every are \
                 for .gif, .html and --beamer"
            )));
        }
        Ok(format)
    }

    fn steps(&self, format: Format, saved: Option<usize>, last: usize) -> Result<Steps, Failure> {
        let from = self.run.from.unwrap_or(0);
        let to = match self.step {
            Some(Step::Number(step)) => step,
            Some(Step::Last) => last,
            None => saved.unwrap_or(last),
        };
        if let Some(step) = [from, to].into_iter().find(|&step| step > last) {
            return Err(Failure::Input(format!(
                "there is no step {step}: this run ends at step {last}"
            )));
        }
        if from > to {
            return Err(Failure::Usage(format!("--from {from} is after the end, at step {to}")));
        }
        let usual = if format == Format::Html { Stride::Test } else { Stride::Step };
        let every = self.run.every.map_or(1, NonZeroUsize::get);
        Ok(Steps { from, to, stride: self.run.stride.unwrap_or(usual), every })
    }

    fn page(&self, title: &str) -> Page {
        let options = &self.page;
        let file = self.input.file.file_name().filter(|name| *name != "-");
        // The panes of a race have the algorithms' names.
        let own = self.race.against.is_empty().then(|| title.to_owned());
        let title: Vec<String> =
            own.into_iter().chain(file.map(|f| f.display().to_string())).collect();
        Page {
            sentence: !options.no_sentence,
            code: options.code,
            state: options.state,
            invariant: options.invariant,
            has_motion: self.run.motion,
            follows: options.follow,
            axes: options.axes,
            coordinates: options.coordinates,
            ..self.look.page(title.join(" · "))
        }
    }
}
