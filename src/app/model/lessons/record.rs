//! All that a student has done: the answers on each lesson's pages, and the other runs by hand.

use super::answers::{Answer, Score};
use crate::study::{Lesson, Page};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A student's work.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    /// As it was last put on a record to hand in.
    pub name: String,
    /// By the two [`PagePath`] of a page.
    lessons: BTreeMap<String, BTreeMap<String, Answer>>,
    /// The finished runs by hand that no lesson set, in order.
    pub runs: Vec<RunByHand>,
}

/// A run that was made by hand, to its end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RunByHand {
    /// The algorithm's title.
    pub algorithm: String,
    /// A problem's code, or how many points there were.
    pub input: String,
    pub score: Score,
}

/// Where the answer to a page is kept.
#[derive(Clone, Debug)]
pub struct PageKey {
    own: PagePath,
    /// Where it was kept before the lesson had IDs. That answer counts until there is a newer one.
    former: PagePath,
}

/// A lesson's name and a page's.
type PagePath = [String; 2];

/// How many pages are done, of how many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub done: usize,
    pub all: usize,
    /// How many of those that are done were done with Show me.
    pub shown: usize,
}

impl PageKey {
    /// The keys of all the lesson's pages.
    pub(in crate::app) fn all_of(lesson: &Lesson) -> Vec<Self> {
        (0..lesson.pages.len()).map(|place| Self::new(lesson, place)).collect()
    }

    /// The key of the page at `place`. A lesson with no ID goes by its title. A page with no ID
    /// goes by a digest of what it sets, so that its answer outlasts a new text but not a new task.
    pub(in crate::app) fn new(lesson: &Lesson, place: usize) -> Self {
        let Page { id, setting, .. } = &lesson.pages[place];
        let twins = lesson.pages[..place].iter().filter(|page| page.setting == *setting).count();
        let digest = format!("{:08x}-{twins}", crc32fast::hash(setting.as_bytes()));
        // A teacher who happens to choose one of our IDs does not get our answers.
        let author = if lesson.is_built_in() { "hullscope" } else { "id" };
        let lesson_id = lesson.id.as_ref().map(|id| format!("{author}:{id}"));
        let own = [lesson_id.as_ref().unwrap_or(&lesson.title), id.as_ref().unwrap_or(&digest)];
        let released = lesson.as_released().and_then(|released| {
            Some([released.title, released.digest_of(id.as_ref()?)?].map(str::to_owned))
        });
        let own = own.map(String::clone);
        Self { own, former: released.unwrap_or_else(|| [lesson.title.clone(), digest]) }
    }
}

impl Record {
    /// What has been done on the page at `place`.
    pub fn answer(&self, lesson: &Lesson, place: usize) -> &Answer {
        self.answer_at(&PageKey::new(lesson, place))
    }

    fn answer_at(&self, key: &PageKey) -> &Answer {
        let find = |[lesson, page]: &PagePath| self.lessons.get(lesson)?.get(page);
        find(&key.own).or_else(|| find(&key.former)).unwrap_or(const { &Answer::NONE })
    }

    /// The answer of each page, in order.
    pub fn answers<'a>(&'a self, lesson: &'a Lesson) -> impl Iterator<Item = &'a Answer> {
        (0..lesson.pages.len()).map(|place| self.answer(lesson, place))
    }

    /// Whether anything has been done in any lesson.
    pub fn has_answers(&self) -> bool {
        self.lessons.values().flat_map(BTreeMap::values).any(|answer| *answer != Answer::NONE)
    }

    /// Whether anything has been done on any of its pages.
    pub fn has_begun(&self, lesson: &Lesson) -> bool {
        self.answers(lesson).any(|answer| *answer != Answer::NONE)
    }

    /// The place of the first page that is not done.
    pub fn first_open_page(&self, lesson: &Lesson) -> Option<usize> {
        self.answers(lesson).position(|answer| !answer.is_done)
    }

    pub fn tally<'a>(&'a self, lessons: impl IntoIterator<Item = &'a Lesson>) -> Tally {
        let mut tally = Tally::default();
        for answer in lessons.into_iter().flat_map(|lesson| self.answers(lesson)) {
            tally.all += 1;
            tally.done += usize::from(answer.is_done);
            tally.shown += usize::from(answer.is_done && answer.was_shown);
        }
        tally
    }

    /// A former answer is copied and not moved, since a teacher's copy of the lesson may use it too.
    pub(in crate::app) fn answer_mut(&mut self, key: &PageKey) -> &mut Answer {
        let (answer, [lesson, page]) = (self.answer_at(key).clone(), key.own.clone());
        self.lessons.entry(lesson).or_default().entry(page).or_insert(answer)
    }

    /// Copies the former answers of some pages to the pages' IDs, where they outlast any rewording.
    pub(in crate::app) fn adopt(&mut self, keys: &[PageKey]) {
        for key in keys {
            if *self.answer_at(key) != Answer::NONE {
                self.answer_mut(key);
            }
        }
    }
}

impl Tally {
    pub fn is_whole(self) -> bool {
        self.done == self.all
    }

    /// "4 of 5 pages done, 1 with Show me"
    pub fn in_full(self) -> String {
        let pages = crate::scene::text::counted(self.all, "page");
        match self.shown {
            0 => format!("{} of {pages} done", self.done),
            shown => format!("{} of {pages} done, {shown} with Show me", self.done),
        }
    }
}
