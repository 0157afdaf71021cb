//! All that a student has done: the answers on each lesson's pages, and the other runs by hand.

use super::answers::{Answer, Score};
use crate::study::Lesson;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// A student's work.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    /// As it was last put on a record to hand in.
    pub name: String,
    /// By the two parts of a [`PageKey`].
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

/// Names a page by what it sets, so that its answer outlasts new wording but not a new task.
#[derive(Clone, Debug)]
pub struct PageKey {
    title: String,
    digest: String,
}

/// How many pages are done, of how many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub done: usize,
    pub all: usize,
    /// How many of those that are done were done with Show me.
    pub shown: usize,
}

impl PageKey {
    /// The key of the page at `place`.
    pub(in crate::app) fn new(lesson: &Lesson, place: usize) -> Self {
        let setting = &lesson.pages[place].setting;
        let twins = lesson.pages[..place].iter().filter(|page| page.setting == *setting).count();
        let digest = format!("{:08x}-{twins}", crc32fast::hash(setting.as_bytes()));
        Self { title: lesson.title.clone(), digest }
    }
}

impl Record {
    /// What has been done on the page at `place`.
    pub fn answer(&self, lesson: &Lesson, place: usize) -> &Answer {
        let pages = self.lessons.get(&lesson.title);
        let answer = pages.and_then(|pages| pages.get(&PageKey::new(lesson, place).digest));
        answer.unwrap_or(const { &Answer::NONE })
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

    pub(in crate::app) fn answer_mut(&mut self, key: &PageKey) -> &mut Answer {
        let pages = self.lessons.entry(key.title.clone()).or_default();
        pages.entry(key.digest.clone()).or_default()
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
