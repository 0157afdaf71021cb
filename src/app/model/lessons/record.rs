//! All that a student has done: the answers on each lesson's pages, and the other runs by hand.

use super::answers::{Answer, Score, add_missing};
use crate::study::{Goal, Lesson, Moves, Page};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};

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
    /// The runs by hand that have been begun, with the latest last.
    pub unfinished: Vec<UnfinishedRun>,
    /// The keys of the runs, outside lessons, whose model answer has been opened.
    pub model_answers: BTreeSet<String>,
}

/// A run by hand that can be taken up again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UnfinishedRun {
    /// Tells this run from any other, and is the same whenever this run is begun.
    pub key: String,
    pub moves: Moves,
    /// The algorithm's title.
    pub algorithm: String,
    /// A link to its page, problem or points, unless that would be too long.
    pub link: Option<String>,
    /// Whether it was on the screen when last heard of.
    pub is_open: bool,
}

/// A run that was made by hand, to its end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RunByHand {
    /// The algorithm's title.
    pub algorithm: String,
    /// A problem's code, or how many points there were.
    pub input: String,
    pub score: Score,
    /// Whether its model answer had been opened before it was finished.
    #[serde(default)]
    pub saw_model_answer: bool,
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
        for (page, answer) in
            lessons.into_iter().flat_map(|lesson| lesson.pages.iter().zip(self.answers(lesson)))
        {
            let has_show_me =
                page.task.as_ref().is_some_and(|task| matches!(task.goal, Goal::Bring(_)));
            tally.all += 1;
            tally.done += usize::from(answer.is_done);
            tally.shown += usize::from(answer.is_done && answer.was_shown && has_show_me);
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

    /// How many pages are done, in any lesson. `keys` are those of the lessons that are known.
    pub(in crate::app) fn pages_done(&self, keys: &[PageKey]) -> usize {
        let mut lessons = self.lessons.clone();
        // A former answer that has been copied is still one answer.
        for PageKey { own, former: former @ [lesson, page] } in keys {
            if own != former && self.lessons.get(&own[0]).is_some_and(|it| it.contains_key(&own[1]))
            {
                lessons.get_mut(lesson).and_then(|pages| pages.remove(page));
            }
        }
        lessons.values().flat_map(BTreeMap::values).filter(|answer| answer.is_done).count()
    }

    /// Adds all the work in `other`. Adding it a second time changes nothing. `keys` are those of
    /// the lessons that are known, whose answers may be under a former name in either record.
    pub(in crate::app) fn merge(&mut self, other: &Self, keys: &[PageKey]) {
        let mut other = other.clone();
        other.adopt(keys);
        self.adopt(keys);
        for (lesson, pages) in other.lessons {
            let own = self.lessons.entry(lesson).or_default();
            pages.into_iter().for_each(|(page, answer)| own.entry(page).or_default().merge(answer));
        }
        add_missing(&mut self.runs, other.runs);
        for run in other.unfinished {
            if self.unfinished_run(&run.key).is_none_or(|own| own.moves.made() < run.moves.made()) {
                self.keep_run(&UnfinishedRun { is_open: false, ..run });
            }
        }
        self.model_answers.extend(other.model_answers);
        if self.name.is_empty() {
            self.name = other.name;
        }
    }

    /// The unfinished run that has this key.
    pub fn unfinished_run(&self, key: &str) -> Option<&UnfinishedRun> {
        self.unfinished.iter().find(|run| run.key == key)
    }

    /// Makes `run` the latest unfinished run. First tries that were kept before stay the first.
    pub(in crate::app) fn keep_run(&mut self, run: &UnfinishedRun) {
        let mut moves =
            self.unfinished_run(&run.key).map(|old| old.moves.clone()).unwrap_or_default();
        moves.follow_with(&run.moves);
        self.unfinished.retain(|old| old.key != run.key);
        self.unfinished.push(UnfinishedRun { moves, ..run.clone() });
    }

    /// Notes that the student has left an unfinished run, or has been reminded of it.
    pub(in crate::app) fn close_run(&mut self, key: &str) {
        self.unfinished.iter_mut().filter(|run| run.key == key).for_each(|run| run.is_open = false);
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
