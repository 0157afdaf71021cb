//! The command line.
//!
//! [`run_command_line`] parses the [`Arguments`] and runs a [`Command`] or, without one, opens the
//! [`window`]. Each subcommand is a file that holds its options and a `run`. Those that need points
//! share [`input::Input`], and those that need an algorithm share [`method::Method`], which makes the
//! job to run. All output goes through [`terminal`]: results to standard output, and notes and
//! progress to standard error. A [`Failure`] becomes a message and the exit status.

mod check;
#[cfg(windows)]
mod console;
mod convert;
mod experiment;
mod explain;
mod failure;
mod generate;
mod hull;
mod index;
mod input;
mod lesson;
mod licences;
mod list;
mod method;
mod picture;
mod render;
mod terminal;
mod trace;
mod window;
mod worksheet;

use clap::error::{ContextKind, ErrorKind};
use clap::{CommandFactory, Parser, Subcommand};
use failure::Failure;
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  hullscope                                  open the window
  hullscope points.csv -a eddy --step 12     open it on a file, paused at step 12
  hullscope explain e-quad                   print its listing, and why it works
  hullscope hull points.csv --format wkt     print the hull
  hullscope generate star -n 30 | hullscope trace - -a melkman
  hullscope render points.csv -a graham -o run.html
  hullscope check -- python3 hull.py         find the mistake in your own program
  hullscope experiment eddy-table

Exit status: 0 on success, 1 on bad input, 2 on bad usage.";

/// Step through convex hull algorithms, forwards and backwards.
#[derive(Parser)]
#[command(name = "hullscope", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    window: window::Window,
}

#[derive(Subcommand)]
enum Command {
    /// List the algorithms: ID, what it takes, and title
    List,
    /// Print an algorithm's whole listing, why it works, and its terms
    Explain(explain::Explain),
    /// Print the convex hull, counter-clockwise from its smallest point
    Hull(hull::Hull),
    /// Print every event of a run, as JSON Lines
    Trace(trace::Trace),
    /// Print random points or a random simple polygon
    Generate(generate::Generate),
    /// Rewrite a file in the format that OUT's extension names
    Convert(convert::Convert),
    /// Add a spatial index to a table of a SQLite database, for rampart search
    Index(index::Index),
    /// Repeat one of the papers' experiments, or measure how algorithms grow
    Experiment(experiment::ExperimentCommand),
    /// Draw a step or a race as SVG, PNG or TikZ, or a run as a GIF, slides or a web page
    Render(render::Render),
    /// Test your own hull program, and find the smallest input on which it fails
    Check(check::Check),
    /// Write problems to work on paper, with their keys
    Worksheet(worksheet::Worksheet),
    /// Check a lesson that you have written
    #[command(subcommand)]
    Lesson(lesson::Command),
    /// Print the licences of Hullscope, and of the fonts and crates in it
    #[command(alias = "licenses")]
    Licences,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

/// Runs the `hullscope` program on this process's arguments.
pub fn run_command_line() -> ExitCode {
    #[cfg(windows)]
    console::attach();
    let Arguments { command, window } = match Arguments::try_parse() {
        Ok(arguments) => arguments,
        // Clap takes a mistyped subcommand for the window's file, and blames the next word.
        Err(error)
            if error.get(ContextKind::InvalidSubcommand).is_some()
                && error.kind() == ErrorKind::ArgumentConflict =>
        {
            let first = std::env::args_os().nth(1).unwrap_or_default();
            return report(Failure::Usage(format!(
                "{} is not a subcommand; begin with one from `hullscope --help`, or give the window just one file",
                first.display()
            )));
        }
        Err(error) => error.exit(),
    };
    let outcome = match command {
        #[cfg(windows)]
        None => window.run().inspect_err(console::show_if_unseen),
        #[cfg(not(windows))]
        None => window.run(),
        Some(Command::List) => list::run(),
        Some(Command::Explain(explain)) => explain.run(),
        Some(Command::Hull(hull)) => hull.run(),
        Some(Command::Trace(trace)) => trace.run(),
        Some(Command::Generate(generate)) => generate.run(),
        Some(Command::Convert(convert)) => convert.run(),
        Some(Command::Index(index)) => index.run(),
        Some(Command::Experiment(experiment)) => experiment.run(),
        Some(Command::Render(render)) => render.run(),
        Some(Command::Check(check)) => check.run(),
        Some(Command::Worksheet(worksheet)) => worksheet.run(),
        Some(Command::Lesson(lesson)) => lesson.run(),
        Some(Command::Licences) => licences::run(),
        Some(Command::Completions { shell }) => completions(shell),
    };
    outcome.map_or_else(report, |()| ExitCode::SUCCESS)
}

/// Says what went wrong, and returns the exit status that says whose fault it was.
fn report(failure: Failure) -> ExitCode {
    let (message, status) = match failure {
        Failure::Input(message) => (message, 1),
        Failure::Usage(message) => (message, 2),
        Failure::Reported => return ExitCode::FAILURE,
        Failure::ClosedPipe => return ExitCode::SUCCESS,
    };
    terminal::tell("error", message);
    ExitCode::from(status)
}

fn completions(shell: clap_complete::Shell) -> Result<(), Failure> {
    // Into memory first, since the generator panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "hullscope", &mut script);
    terminal::print(|out| out.write_all(&script))
}
