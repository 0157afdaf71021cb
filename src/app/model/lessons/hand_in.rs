//! A student's record as plain text, to hand in.

use super::answers::Score;
use super::course::Course;
use super::record::Record;
use crate::platform::SystemTime;
use crate::study::{Block, Lesson};

/// Every lesson that has been begun, page by page, and then the other runs by hand.
pub fn text(record: &Record, course: &Course, now: SystemTime) -> String {
    let since = now.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default();
    let time = humantime::format_rfc3339_seconds(std::time::UNIX_EPOCH + since).to_string();
    let mut lines = vec![
        "Hullscope: a record of work".to_owned(),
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
        lines.push(format!("{}, {}: {}", run.algorithm, run.input, by_kind(&run.score)));
    }
    // A title or a name cannot add lines of its own.
    lines.iter().map(|line| line.replace(char::is_control, " ") + "\n").collect()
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
