//! What one entry of a browser's history holds, so that a reload or Back finds it as it was.

use crate::app::model::files::opening::NewDocument;
use crate::app::model::points::disk_file::{DiskFile, Fingerprint};
use crate::app::model::points::document::Origin;
use crate::app::model::{Action, Activity, Document, Model, StartOptions, Tab};
use crate::document::Setup;
use crate::formats;
use crate::study::{Lesson, Link, Mode};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The user's own points, and what the user is doing. It is cheap to make.
#[derive(Clone)]
pub struct Visit {
    /// `None` if a lesson or a problem was opened before there were any.
    own: Option<(Document, Setup)>,
    doing: Doing,
    /// The open lesson, from which a link to its page can be made.
    lesson: Option<Arc<Lesson>>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
enum Doing {
    Welcome,
    /// What the document's setup says: a run, a race or a check.
    Looking,
    ByHand,
    Experiments,
    LessonList,
    /// A problem or a built-in page, by the fragment of its link.
    Linked(String),
    /// A teacher's lesson, and the place of a page in it.
    Lesson(String, usize),
}

/// A [`Visit`] as the browser keeps it.
#[derive(Serialize, Deserialize)]
struct Written {
    own: Option<WrittenDocument>,
    doing: Doing,
}

#[derive(Serialize, Deserialize)]
struct WrittenDocument {
    name: String,
    file: Option<DiskFile>,
    source: Option<Fingerprint>,
    link: Option<String>,
    is_example: bool,
    is_unsaved: bool,
    text: String,
}

impl Visit {
    /// Whether `other` would be written in the same way.
    pub fn is(&self, other: &Self) -> bool {
        let has_same_points = match (&self.own, &other.own) {
            (Some((one, setup)), Some((other, its_setup))) => {
                one.id() == other.id() && one.figure().is(other.figure()) && setup == its_setup
            }
            (one, other) => one.is_none() && other.is_none(),
        };
        has_same_points && self.doing == other.doing
    }

    /// How many points it has to write.
    pub fn points(&self) -> usize {
        self.own.as_ref().map_or(0, |(document, _)| document.figure().points.len())
    }

    /// The fragment for the address bar. It is empty unless a link leads to what is on the screen.
    pub fn fragment(&self) -> String {
        let fragment = match (&self.doing, &self.own, &self.lesson) {
            (Doing::Linked(fragment), ..) => Some(fragment.clone()),
            (&Doing::Lesson(_, page), _, Some(lesson)) => {
                Link::Lesson(lesson.clone(), page).address("").ok()
            }
            (Doing::Looking | Doing::ByHand, Some((own, _)), _) => own.link().map(str::to_owned),
            _ => None,
        };
        fragment.unwrap_or_default()
    }

    /// The text that [`Model::return_to`] takes.
    pub fn text(&self) -> String {
        let own = self.own.as_ref().map(|(document, setup)| WrittenDocument {
            name: document.name().to_owned(),
            file: document.file().cloned(),
            source: document.source(),
            link: document.link().map(str::to_owned),
            is_example: document.is_example(),
            is_unsaved: document.is_unsaved(),
            text: formats::document_text(document.figure(), setup),
        });
        serde_json::json!(Written { own, doing: self.doing.clone() }).to_string()
    }
}

impl Model {
    /// The visit as it is now. While the user's points are set aside, they are those of `before`.
    pub fn visit(&self, before: Option<&Visit>) -> Visit {
        let is_by_hand = self.is_on(Action::ByHand) == Some(true);
        let linked = || self.address("").map_or(Doing::Looking, Doing::Linked);
        let doing = match &self.activity {
            Activity::Welcome { .. } => Doing::Welcome,
            Activity::Experiments => Doing::Experiments,
            Activity::LessonList => Doing::LessonList,
            Activity::Lesson(open, ..) if open.lesson().is_built_in() => linked(),
            Activity::Lesson(open, ..) => {
                Doing::Lesson(open.lesson().source.clone(), open.number())
            }
            Activity::Problem(..) if is_by_hand => linked(),
            Activity::Practice(_) if is_by_hand => Doing::ByHand,
            _ => Doing::Looking,
        };
        let own = match self.activity {
            Activity::Lesson(..) | Activity::Problem(..) => before.and_then(|it| it.own.clone()),
            _ => Some((self.document().clone(), self.setup())),
        };
        Visit { own, doing, lesson: self.activity.lesson().map(|open| open.lesson().clone()) }
    }

    /// Brings back the visit that was written as `text`, and returns it, unless it cannot be read.
    pub fn return_to(&mut self, text: &str) -> Option<Visit> {
        let Written { own, doing } = serde_json::from_str(text).ok()?;
        let mut before = None;
        self.screen.dialog = None;
        if let Some(own) = own {
            self.take_document(own.read()?, "going back");
            before = Some(self.visit(None));
        }
        match doing {
            Doing::Welcome => self.welcome_with_these_points(),
            Doing::Looking => {}
            Doing::ByHand => self.practise_on_own_points(Mode::ByHand),
            Doing::Experiments => self.show(Tab::Experiments),
            Doing::LessonList => self.show(Tab::Lessons),
            Doing::Linked(link) => {
                self.follow_link(Link::parse(&link).ok()?, StartOptions::default())
            }
            Doing::Lesson(source, page) => {
                let link = Link::Lesson(Lesson::parse(&source).ok()?.into(), page);
                self.follow_link(link, StartOptions::default());
            }
        }
        self.settle();
        Some(self.visit(before.as_ref()))
    }
}

impl WrittenDocument {
    fn read(self) -> Option<NewDocument> {
        let (options, progress) = Default::default();
        let loaded =
            formats::read_stream(&self.name, self.text.as_bytes(), &options, &progress).ok()?;
        let origin = match self.link {
            Some(link) => Origin::Link(link),
            None if self.is_example => Origin::Example,
            None => Origin::Made,
        };
        let document = Document::new(self.name, loaded.figure, origin)
            .with_file(self.file)
            .with_source(self.source);
        let document = if self.is_unsaved { document.unsaved() } else { document };
        Some(NewDocument::plain(document, loaded.setup))
    }
}
