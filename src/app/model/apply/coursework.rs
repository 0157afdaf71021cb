//! The list of lessons and the student's record, which concern the data folder and other files.

use crate::app::model::lessons::course::Course;
use crate::app::model::lessons::hand_in;
use crate::app::model::lessons::record::{PageKey, Record};
use crate::app::model::tasks::background::TaskKind;
use crate::app::model::{Action, Answer, Dialog, Model, Notice, PathPurpose, Severity, Tab};
use crate::platform::{self, SystemTime};
use crate::scene::text::counted;
use crate::study::{Lesson, Link};
use std::path::{Path, PathBuf};
use std::sync::Arc;

impl Model {
    /// What the student has done.
    pub fn record(&self) -> &Record {
        self.storage.record.get()
    }

    /// Reads the teacher's lessons again, and the answers that other windows have kept.
    pub(super) fn refresh_course(&mut self) {
        let sources = self.storage.settings().lessons.clone();
        let merge = self.storage.record.merging();
        let read = move |progress: &_| (Course::read(&sources, progress), merge(), sources);
        self.start_task(TaskKind::Other, "Reading the lessons", read, |model, read| {
            let (course, merged, sources) = read;
            if sources == model.storage.settings().lessons {
                model.course = course;
            }
            merged.into_iter().for_each(|merged| model.storage.record.take_up(merged));
        });
    }

    /// Whether there is work to go back to, or a teacher's lessons to choose from.
    pub fn has_begun_course(&self) -> bool {
        self.record().has_answers() || !self.storage.settings().lessons.is_empty()
    }

    /// Takes a newcomer to the first lesson, and anyone else to the list.
    pub(super) fn begin_course(&mut self) {
        match Course::built_in().next().filter(|_| !self.has_begun_course()) {
            Some(first) => self.start_lesson(first.clone()),
            None => self.show(Tab::Lessons),
        }
    }

    /// Starts a lesson that has been read from `path`, and lists it from now on.
    pub(super) fn open_lesson_file(&mut self, path: &Path, lesson: Lesson) {
        self.storage.remember(path);
        self.storage.list_lessons(path, true);
        self.refresh_course();
        self.start_lesson(Arc::new(lesson));
    }

    pub(super) fn add_lesson_folder(&mut self, folder: &Path) {
        self.storage.list_lessons(folder, true);
        self.leave_lesson();
    }

    /// Takes a file or a folder off the list. The files and the answers stay.
    pub(super) fn remove_lessons(&mut self, source: &Path) {
        self.storage.list_lessons(source, false);
        self.refresh_course();
    }

    /// Warns of what `hullscope lesson check` would find in a lesson that is not ours.
    pub(super) fn check_lesson(&mut self, lesson: Arc<Lesson>) {
        const MOST_TOLD: usize = 3;
        if lesson.is_built_in() {
            return;
        }
        let check = |progress: &_| (lesson.faults(progress), lesson);
        self.start_task(TaskKind::Load, "Checking the lesson", check, |model, (faults, lesson)| {
            let is_open = model.activity.lesson().is_some_and(|o| Arc::ptr_eq(o.lesson(), &lesson));
            if is_open && !faults.is_empty() {
                let mut text = "This lesson has faults, which its author should mend:".to_owned();
                faults.iter().take(MOST_TOLD).for_each(|fault| text.extend(["\n", fault]));
                if faults.len() > MOST_TOLD {
                    text += "\n`hullscope lesson check` lists the rest.";
                }
                model.notices.say(Notice::new(Severity::Error, text));
            }
        });
    }

    pub(super) fn clear_answers(&mut self, lesson: &Arc<Lesson>) {
        let keys = PageKey::all_of(lesson);
        let link = |place| Link::Lesson(lesson.clone(), place).address("").ok();
        let links = Vec::from_iter((0..keys.len()).map(link));
        self.storage.record.change(move |record| {
            keys.iter().for_each(|key| *record.answer_mut(key) = Answer::NONE);
            record.unfinished.retain(|run| run.link.is_none() || !links.contains(&run.link));
        });
    }

    pub(super) fn ask_for_name(&mut self) {
        self.refresh_course();
        self.screen.dialog = Some(Dialog::Record(self.record().name.clone()));
    }

    /// Asks where to save the record, with `name` on it.
    pub(super) fn save_record(&mut self, name: String) {
        self.storage.record.change(move |record| record.name.clone_from(&name));
        let text = hand_in::text(self.record(), &self.course, SystemTime::now());
        self.ask_for_path(PathPurpose::SaveRecord(text, self.storage.record.changes()));
    }

    /// Writes the text of the record as it was after so many `changes`.
    pub(super) fn write_record(&mut self, path: PathBuf, text: String, changes: u64) {
        let write = move |path: &Path, _: &_| {
            platform::write_atomically(path, |out| out.write_all(text.as_bytes()))
                .map_err(|error| format!("cannot write {}: {error}", path.display()))
        };
        self.write_and_then(path, write, move |model| {
            if !platform::IS_BROWSER {
                model.storage.record.mark_saved(changes);
            }
        });
    }

    /// Adds the work in a record that was saved, here or anywhere else.
    pub(super) fn load_record(&mut self, loaded: Record) {
        let keys = Vec::from_iter(self.course.lessons().flat_map(|lesson| PageKey::all_of(lesson)));
        let whose = match loaded.name.as_str() {
            "" => "the record".to_owned(),
            name => format!("the record of {}", name.replace(char::is_control, " ")),
        };
        let runs = counted(loaded.runs.len(), "other run");
        let pages = counted(loaded.pages_done(&keys), "page");
        self.storage.record.change(move |record| record.merge(&loaded, &keys));
        let text = format!(
            "Loaded {whose}: {pages} done, and {runs} by hand. Your other \
             answers are still here."
        );
        if let Some(open) = self.activity.lesson_at_page() {
            self.turn_to(open.number(), false);
        } else if self.activity.is_welcome() {
            self.show(Tab::Lessons);
        }
        self.notices.say(Notice::new(Severity::Note, text));
    }

    /// Tells a student in an embedded frame, once, that the answers may not be found elsewhere.
    pub(super) fn warn_of_frame(&mut self) {
        if platform::is_embedded() && !std::mem::replace(&mut self.has_warned_of_frame, true) {
            let text = "Your browser may keep these answers only for this page's site, and may erase them. \
                        Save your record to keep them, or to use them elsewhere.";
            self.notices.say(Notice::new(Severity::Note, text).offering(Action::SaveRecord));
        }
    }
}
