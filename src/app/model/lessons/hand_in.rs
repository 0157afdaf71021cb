//! A student's record as a text file, to hand in or to load somewhere else.
//!
//! The first part is for a teacher to read. The last part is the whole record, packed.

use super::answers::Score;
use super::course::Course;
use super::record::Record;
use crate::platform::{self, SystemTime};
use crate::study::packing::{pack, unpack};
use crate::study::{Block, Lesson};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::{io::Read, path::Path};

const HEADING: &str = "Hullscope: a record of work";
/// The line before the packed record. The number is the version.
const DATA: &str = "== For Hullscope to load (1). Do not change these lines.";
const MOST_BYTES: usize = 64 << 20;

/// Every lesson that has been begun, page by page, and then the other runs by hand.
pub fn text(record: &Record, course: &Course, now: SystemTime) -> String {
    let since = now.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default();
    let time = humantime::format_rfc3339_seconds(std::time::UNIX_EPOCH + since).to_string();
    let mut lines = vec![
        HEADING.to_owned(),
        String::new(),
        format!("Name:  {}", record.name),
        format!("Saved: {} UTC", time.replace('T', " ").trim_end_matches('Z')),
    ];
    for unit in course.units() {
        let tally = record.tally(unit.lessons());
        lines.extend([String::new(), format!("== {}: {}", unit.title, tally.in_full())]);
        for lesson in unit.lessons().filter(|lesson| record.has_begun(lesson)) {
            lines.push(String::new());
            lines.extend(lesson_lines(record, lesson));
        }
    }
    if !record.runs.is_empty() {
        lines.extend([String::new(), "== Other runs by hand".to_owned(), String::new()]);
    }
    for run in &record.runs {
        let help = if run.saw_model_answer { ", after opening the model answer" } else { "" };
        lines.push(format!("{}, {}: {}{help}", run.algorithm, run.input, by_kind(&run.score)));
    }
    let packed = pack(&serde_json::json!(record).to_string());
    lines.extend([String::new(), DATA.to_owned()]);
    lines.extend(
        packed.as_bytes().chunks(76).map(|line| String::from_utf8_lossy(line).into_owned()),
    );
    // A title or a name cannot add lines of its own.
    lines.iter().map(|line| line.replace(char::is_control, " ") + "\n").collect()
}

/// Like [`read`], for the text in a file. Of any other file, it reads only the start.
pub fn read_file(path: &Path) -> Option<Result<Record, String>> {
    let (file, _) = platform::open(path).ok()?;
    let mut file = DecodeReaderBytesBuilder::new().strip_bom(true).build(file);
    let mut bytes = Vec::new();
    file.by_ref().take(HEADING.len() as u64).read_to_end(&mut bytes).ok()?;
    if bytes != HEADING.as_bytes() {
        return None;
    }
    match file.take(MOST_BYTES as u64).read_to_end(&mut bytes) {
        Ok(_) => read(&String::from_utf8_lossy(&bytes)),
        Err(error) => Some(Err(format!("cannot read {}: {error}", path.display()))),
    }
}

/// The record in `text`, or why it cannot be loaded. It is `None` if the text is not a record.
pub fn read(text: &str) -> Option<Result<Record, String>> {
    let mut lines = text.trim_start().strip_prefix(HEADING)?.lines().map(str::trim);
    if !lines.any(|line| line == DATA) {
        let why = "This record has no part that Hullscope can load. It was cut short, or saved by \
                   another version. Save it again where the answers were given.";
        return Some(Err(why.to_owned()));
    }
    let json = unpack(&lines.collect::<String>(), MOST_BYTES).ok();
    let record = json.and_then(|json| serde_json::from_str(&json).ok());
    Some(record.ok_or_else(|| {
        "The last part of this record has been cut short or changed, so nothing was loaded."
            .to_owned()
    }))
}

fn lesson_lines(record: &Record, lesson: &Lesson) -> Vec<String> {
    let mut lines = vec![format!("{}: {}", lesson.title, record.tally([lesson]).in_full())];
    for (number, (page, answer)) in (1..).zip(lesson.pages.iter().zip(record.answers(lesson))) {
        let mark = if answer.is_done { 'x' } else { ' ' };
        lines.push(format!("  [{mark}] {number}. {}", gist(page)));
        lines.push(format!("         {}", answer.outcome(page)));
        let runs = (1..).zip(&answer.scores);
        lines.extend(runs.map(|(run, score)| format!("         Run {run}: {}", by_kind(score))));
    }
    lines
}

/// What a page asks, or else how it begins.
pub fn gist(page: &crate::study::Page) -> String {
    let opening = || page.text.first().map(Block::plain).unwrap_or_default();
    page.task.as_ref().map_or_else(opening, |task| task.ask.clone())
}

fn by_kind(score: &Score) -> String {
    let kinds = score.0.iter().map(|(kind, right, all)| format!("{kind}: {right} of {all}"));
    format!("{score} right ({})", Vec::from_iter(kinds).join("; "))
}
