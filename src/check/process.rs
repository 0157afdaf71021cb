//! Running a program once: feeding it, listening to it and timing it. No other module runs one.

use super::CheckError;
use super::pipes::Listeners;
use super::placeholders;
use super::process_tree::Tree;
use crate::platform::Instant;
use crate::progress::Progress;
use std::ffi::OsString;
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::sync::mpsc::{RecvTimeoutError, sync_channel};
use std::thread;
use std::time::Duration;

/// More output than this is taken to be endless.
const MOST_OUTPUT: usize = 1 << 20;
/// Error output may be as long as it likes. This much of its start is kept, and of its end.
const ERRORS_KEPT: [usize; 2] = [1 << 20, 1 << 13];
/// How long we go on reading once the program has been ended.
const LAST_WORDS: Duration = Duration::from_secs(2);

/// A command. It is run directly, with no shell.
#[derive(Clone, Debug, PartialEq)]
pub struct Program {
    pub name: OsString,
    pub arguments: Vec<OsString>,
    /// Where it runs, if not in our own folder.
    pub folder: Option<PathBuf>,
}

/// How a run ended.
#[derive(Clone, Debug, PartialEq)]
pub enum Ending {
    Finished,
    /// It gave up with this exit status.
    Failed(i32),
    /// The system stopped it, for this reason.
    Killed(String),
    TimedOut(Duration),
    Flooded,
}

/// What came of starting a program once.
#[derive(Clone, Debug)]
pub struct Execution {
    pub ending: Ending,
    pub output: String,
    /// The start of its error output, and the end of whatever followed that.
    pub errors: [String; 2],
    pub has_read_input: bool,
    pub took: Duration,
}

enum Chunk {
    Output(Vec<u8>),
    Errors(Vec<u8>),
}

#[derive(Default)]
struct Heard {
    output: Vec<u8>,
    errors: [Vec<u8>; 2],
}

impl Heard {
    fn take(&mut self, chunk: Chunk) {
        let [start, end] = &mut self.errors;
        match chunk {
            Chunk::Output(_) if self.output.len() > MOST_OUTPUT => {}
            Chunk::Output(bytes) => self.output.extend(bytes),
            Chunk::Errors(bytes) if start.len() < ERRORS_KEPT[0] => start.extend(bytes),
            Chunk::Errors(bytes) => {
                end.extend(bytes);
                end.drain(..end.len().saturating_sub(ERRORS_KEPT[1]));
            }
        }
    }
}

impl Program {
    /// Splits a typed command at spaces, except within quotes. Nothing else has a meaning, so a
    /// Windows path can be typed as it is.
    pub fn typed(line: &str, folder: Option<PathBuf>) -> Result<Self, CheckError> {
        let (mut words, mut word, mut quote) = (Vec::new(), None::<String>, None);
        for character in line.chars() {
            match (quote, character) {
                (None, '"' | '\'') => (quote, _) = (Some(character), word.get_or_insert_default()),
                (Some(open), _) if open == character => quote = None,
                (None, _) if character.is_whitespace() => words.extend(word.take()),
                _ => word.get_or_insert_default().push(character),
            }
        }
        let mut words = words.into_iter().chain(word).map(OsString::from);
        let refusal = |why: &str| Err(CheckError::CannotRun(why.to_owned()));
        match (words.next(), quote) {
            (_, Some(_)) => refusal("the command has a quotation mark that is not closed"),
            (None, _) => refusal("give the command that runs your program"),
            (Some(name), _) => Ok(Self { name, arguments: words.collect(), folder }),
        }
    }

    /// Gives it `input`, and waits at most `limit`. Then it is ended, with its children.
    pub(super) fn run(
        &self,
        input: String,
        limit: Duration,
        progress: &Progress,
    ) -> Result<Execution, CheckError> {
        progress.check()?;
        let execution = self.watch(input, limit, progress);
        progress.check()?;
        let refusal =
            |why: &str| CheckError::CannotRun(format!("cannot run {}: {why}", self.name.display()));
        let execution = execution.map_err(|error| refusal(&self.explained(&error)))?;
        let has_refused =
            matches!(execution.ending, Ending::Failed(_)) && !execution.has_read_input;
        match placeholders::advice(&execution.errors[0]).filter(|_| has_refused) {
            Some(advice) => Err(refusal(advice)),
            None => Ok(execution),
        }
    }

    fn watch(&self, input: String, limit: Duration, progress: &Progress) -> io::Result<Execution> {
        // We keep an end of its input too, to see afterwards whether it took anything.
        let ((mut unread, mut feed), length) = (io::pipe()?, input.len() as u64);
        let ((output, stdout), (errors, stderr)) = (io::pipe()?, io::pipe()?);
        let mut tree =
            Tree::start(self.command().stdin(unread.try_clone()?).stdout(stdout).stderr(stderr))?;
        thread::Builder::new().spawn(move || feed.write_all(input.as_bytes()))?;
        let ((sender, chunks), listeners) = (sync_channel(8), Listeners::default());
        listeners.forward(output, Chunk::Output, sender.clone())?;
        listeners.forward(errors, Chunk::Errors, sender)?;

        let (start, mut heard) = (Instant::now(), Heard::default());
        let ending = loop {
            match chunks.recv_timeout(Duration::from_millis(10)) {
                Ok(chunk) => heard.take(chunk),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => thread::sleep(Duration::from_micros(300)),
            }
            if let Some(status) = tree.child.try_wait()? {
                break ending_of(status);
            } else if heard.output.len() > MOST_OUTPUT {
                break Ending::Flooded;
            } else if start.elapsed() > limit || progress.check().is_err() {
                break Ending::TimedOut(limit);
            }
        };
        let took = start.elapsed();
        drop(tree);
        drop(listeners);
        let deadline = Instant::now() + LAST_WORDS;
        while let Some(left) = deadline.checked_duration_since(Instant::now())
            && let Ok(chunk) = chunks.recv_timeout(left)
        {
            heard.take(chunk);
        }
        let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
        Ok(Execution {
            ending: if heard.output.len() > MOST_OUTPUT { Ending::Flooded } else { ending },
            output: text(heard.output),
            errors: heard.errors.map(text),
            has_read_input: io::copy(&mut unread, &mut io::sink())? < length,
            took,
        })
    }

    fn command(&self) -> Command {
        // Systems differ on which folder a relative path starts from.
        let is_path = Path::new(&self.name).components().count() > 1;
        let path = self.folder.as_ref().filter(|_| is_path).map(|folder| folder.join(&self.name));
        let path = path.and_then(|path| std::path::absolute(path).ok());
        let mut command = Command::new(path.map_or_else(|| self.name.clone(), OsString::from));
        command.args(&self.arguments);
        if let Some(folder) = &self.folder {
            command.current_dir(folder);
        }
        command
    }

    /// Why it could not be started, and what to do.
    fn explained(&self, error: &io::Error) -> String {
        let (name, folder) = (self.name.display(), self.folder.clone().unwrap_or(".".into()));
        let is_here = folder.join(&self.name).is_file();
        let is_bare = Path::new(&self.name).components().count() == 1;
        match error.kind() {
            _ if !folder.is_dir() => format!("there is no folder {}", folder.display()),
            ErrorKind::NotFound if is_here && is_bare => {
                format!("write ./{name} for a program, or put its interpreter before a script")
            }
            _ if is_here => format!("{error}; if it is a script, put its interpreter before it"),
            ErrorKind::NotFound if name.to_string().contains(' ') => {
                "there is no such program; give each word of the command by itself".to_owned()
            }
            ErrorKind::NotFound if cfg!(windows) && self.name == "python3" => {
                "there is no such program; on Windows, write py or python".to_owned()
            }
            ErrorKind::NotFound => "there is no such program".to_owned(),
            _ => error.to_string(),
        }
    }
}

fn ending_of(status: ExitStatus) -> Ending {
    match status.code() {
        Some(0) => Ending::Finished,
        // Windows gives an exception as a status with its highest bit set.
        Some(code @ -255..) => Ending::Failed(code),
        _ => Ending::Killed(status.to_string()),
    }
}
