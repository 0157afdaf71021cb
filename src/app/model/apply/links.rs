//! Making a link to what is on the screen, and following one.

use crate::app::model::files::opening::NewDocument;
use crate::app::model::points::disk_file::Fingerprint;
use crate::app::model::points::document::Origin;

use crate::app::model::{Dialog, Document, Effect, Model, StartOptions, Tab};
use crate::formats::{self, ReadOptions};
use crate::platform;
use crate::progress::Progress;
use crate::study::{Link, LinkError, Mode};

/// More points than this could not fit, and would take long to try.
const MOST_POINTS: usize = 20_000;

impl Model {
    /// A browser knows which site its links are to, and the desktop has to ask.
    pub(super) fn offer_link(&mut self) {
        if !self.runs.has_canvas() {
            return self.notices.confirm(
                "There is nothing to link to here. Open a run, a race or a lesson's page.",
            );
        }
        match (self.address(""), platform::address()) {
            (Err(why), _) => self.notices.error(why),
            (Ok(_), Some(site)) => self.copy_link(site),
            (Ok(_), None) => {
                self.screen.dialog = Some(Dialog::Link(self.storage.settings().site.clone()));
            }
        }
    }

    pub(super) fn copy_link(&mut self, site: String) {
        self.screen.dialog = None;
        match self.address(&site) {
            Ok(link) => self.effects.push(Effect::CopyText(link)),
            Err(why) => self.notices.error(why),
        }
        if !platform::IS_BROWSER {
            self.storage.settings_mut().site = site;
        }
    }

    /// What a link made now would open, in a few words.
    pub fn linked_to(&self) -> &'static str {
        match (self.activity.lesson(), self.activity.problem()) {
            (Some(_), _) => "this page of the lesson",
            (None, Some(_)) => "this problem",
            (None, None) if self.activity.tab() == Tab::Compare => "this race, at this moment",
            (None, None) => "these points, at this step",
        }
    }

    /// The link to what is on the screen.
    pub(super) fn address(&self, site: &str) -> Result<String, LinkError> {
        let link = match (self.activity.lesson(), self.activity.problem()) {
            (Some(open), _) => Link::Lesson(open.lesson().clone(), open.number()),
            (None, Some(code)) => Link::Problem(code),
            _ if self.figure().points.len() > MOST_POINTS => return Err(LinkError::TooLong),
            _ => Link::Document(formats::document_text(self.figure(), &self.setup())),
        };
        link.address(site)
    }

    pub(super) fn follow_link(&mut self, link: Link, start_options: StartOptions) {
        match link {
            Link::Problem(code) => self.set_problem(Mode::ByHand, code.problem()),
            Link::Lesson(lesson, page) => {
                self.start_lesson(lesson);
                self.turn_to(page, false);
            }
            Link::Document(text) => {
                let (options, progress) = (ReadOptions::default(), Progress::default());
                match formats::read_stream("The link", text.as_bytes(), &options, &progress) {
                    Ok(loaded) => {
                        // The link keeps these points, so they need no copy until they are edited.
                        let source = Some(Fingerprint::of_text(&text));
                        let origin =
                            Link::Document(text).address("").map_or(Origin::Made, Origin::Link);
                        let document = Document::new("Linked points", loaded.figure, origin)
                            .with_source(source);
                        let new = NewDocument {
                            start_options,
                            ..NewDocument::plain(document, loaded.setup)
                        };
                        self.take_document(new, "following a link");
                        self.offer_edits();
                    }
                    Err(why) => self.notices.error(why),
                }
            }
        }
    }

    /// Like following a link to a document. If its points are on the canvas already, they stay the
    /// user's own document, and only the algorithm and its options are taken.
    pub(super) fn return_to_points(&mut self, text: String) {
        let read = formats::read_stream(
            "The link",
            text.as_bytes(),
            &Default::default(),
            &Default::default(),
        );
        match read.ok().filter(|read| read.figure == *self.figure()).and_then(|read| read.setup) {
            Some(setup) => self.take_setup(setup).unwrap_or_else(|why| self.notices.error(why)),
            None => self.follow_link(Link::Document(text), StartOptions::default()),
        }
    }
}
