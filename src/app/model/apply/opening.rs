//! Opening a file or pasted text, and showing what it held.

use crate::algorithms::{ALL, Options, Runnable};
use crate::app::model::files::opening;
use crate::app::model::files::opening::{NewDocument, Opened};
use crate::app::model::tasks::background::TaskKind;
use crate::app::model::{
    Action, ColumnChoice, Dialog, Input, Model, Notice, OpenRequest, SetChoice, Severity,
    StartOptions, Tab,
};
use crate::document::Setup;
use crate::scene::text::grouped;

impl Model {
    pub(in crate::app::model) fn open(&mut self, request: OpenRequest) {
        self.screen.dialog = None;
        let label = format!("Reading {}", request.input.name());
        let read = |progress: &_| request.carry_out(progress);
        self.start_task(TaskKind::Load, label, read, Self::take_opened);
    }

    fn take_opened(&mut self, opened: Opened) {
        self.notices.clear_errors();
        match opened {
            Opened::Points(new) => {
                self.take_document(*new, "opening");
                self.offer_edits();
            }
            Opened::Record(record) => self.load_record(*record),
            Opened::Lesson(path, lesson) => self.open_lesson_file(&path, lesson),
            Opened::LessonFolder(folder) => self.add_lesson_folder(&folder),
            Opened::NeedsColumns(choice) => self.screen.dialog = Some(Dialog::Columns(*choice)),
            Opened::Failed(why) => self.notices.error(why),
            Opened::Link(link, start_options) => self.follow_link(link, start_options),
            Opened::Cancelled => {}
        }
    }

    pub(super) fn load_all_rows(&mut self) {
        if let Some(reading) = self.document().reading() {
            self.open(OpenRequest { is_whole: true, ..OpenRequest::again(reading) });
        }
    }

    pub(super) fn pick_columns(&mut self) {
        self.screen.dialog = ColumnChoice::of(self.document()).map(Dialog::Columns);
    }

    pub(super) fn pick_set(&mut self) {
        self.screen.dialog = SetChoice::of(self.document()).map(Dialog::Sets);
    }

    /// Puts what was read on the canvas. `change` is what that is called after "Undo".
    pub(super) fn take_document(&mut self, new: NewDocument, change: &'static str) {
        let NewDocument { document, setup, mut notes, warnings, start_options } = new;
        self.replace_document(document, change);
        if let Some(setup) = setup {
            notes.extend(self.take_setup(setup).err());
        }
        if let Some(reading) = self.document().reading().cloned() {
            if let Input::File(path) = &reading.input {
                self.storage.remember(path);
            }
            let searcher = ALL.iter().find(|algorithm| algorithm.can_search_database());
            if let Some(searcher) = searcher.filter(|_| reading.rows.is_some()) {
                let grid = Options::default().grid;
                self.leave_check_for(searcher);
                self.runs.set_options(Options { grid, ..self.runs.options().clone() });
            }
            if reading.preview.is_some_and(|preview| preview.guessed) {
                self.pick_columns();
            }
        }
        self.obey(&start_options);
        if !notes.is_empty() {
            let offer =
                [Action::PickSet, Action::PickColumns].into_iter().find(|&pick| self.can(pick));
            self.notices.say(Notice::new(Severity::Note, notes.join("\n")).offering(offer));
        }
        if !warnings.is_empty() {
            let offer = self.can(Action::PickColumns).then_some(Action::PickColumns);
            self.notices.say(Notice::new(Severity::Warning, warnings.join("\n")).offering(offer));
        }
        if let Some(rows) = self.document().sampled_from() {
            let text = format!(
                "The search runs in the database, on all {} rows. The canvas shows a sample of \
                 {}, and the candidates, numbered apart from the rows.",
                grouped(rows),
                grouped(opening::SAMPLE)
            );
            self.notices.say(Notice::new(Severity::Note, text));
        }
    }

    /// Shows what a document was saved showing, or says which part of that cannot be shown.
    pub(super) fn take_setup(&mut self, setup: Setup) -> Result<(), String> {
        let Setup { algorithm, options, step, view, transcript, race } = setup;
        if self.activity.tab() == Tab::Compare {
            self.show(Tab::Explore);
        }
        self.screen.framing = view.unwrap_or(self.screen.framing);
        let what = Runnable::saved_as(&algorithm, &options, None).map_err(|_| {
            format!("The document's algorithm, {algorithm:?}, is not one that this version has.")
        })?;
        match what {
            Runnable::YourProgram(_) => self.show(Tab::Check),
            Runnable::Algorithm(job) => self.leave_check_for(job.algorithm),
        }
        self.runs.set_transcript(transcript);
        self.runs.set_options(options);
        self.take_saved_transcript();
        self.runs.want_bookmark(step);
        if let Some(race) = race {
            let refusal = |why| format!("The document's race cannot be shown: {why}.");
            self.runs.restore_race(&race).map_err(refusal)?;
            self.show(Tab::Compare);
        }
        Ok(())
    }

    /// Does what the command line asked for.
    pub(in crate::app::model) fn obey(&mut self, start: &StartOptions) {
        if let Some(asked) = start.algorithm.filter(|asked| asked.id != self.runs.runnable().id()) {
            self.leave_check_for(asked);
        }
        self.runs.set_options(start.options(self.runs.options()));
        if let Some(step) = start.step {
            self.runs.want_step(step);
        }
    }
}
