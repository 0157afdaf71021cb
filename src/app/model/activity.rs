//! What the user is doing. The window has exactly one [`Activity`] at a time.
//!
//! An activity holds the state that ends with it, such as a practice or the points that a lesson
//! has set aside. State that is still there when the user comes back, such as the algorithms of a
//! race or the result of a check, is in the model's other parts. `apply/activity.rs` has the moves
//! from one activity to another.

use super::lessons::open_lesson::OpenLesson;
use super::points::editor::SetAside;
use super::practice::Practice;
use super::runs::Shown;
use crate::study::{Goal, ProblemCode, Quiz};

/// What the user is doing.
#[derive(Default)]
pub enum Activity {
    /// Looking at the first screen.
    Welcome {
        /// How many sets of unsaved points could be recovered.
        unsaved_sets: usize,
    },
    /// Stepping through one of our algorithms.
    #[default]
    Explore,
    /// Predict or By hand, on the user's own points.
    Practice(Practice),
    /// Predict or By hand, on a problem. The user's own points are set aside meanwhile.
    Problem(Practice, ProblemCode, Box<SetAside>),
    /// Racing algorithms on the same points.
    Compare,
    /// Repeating the papers' measurements.
    Experiments,
    /// Choosing a lesson.
    LessonList,
    /// Taking a lesson. The user's own points are set aside meanwhile.
    Lesson(OpenLesson, LessonStage, Box<SetAside>),
    /// Testing the user's own program.
    Check,
}

/// What the student is doing within a lesson.
pub enum LessonStage {
    /// Reading a page, and doing its task.
    Reading,
    /// Predict or By hand, on a page's points.
    Practice(Practice),
    /// Looking at the tally, after the last page.
    Tally,
}

/// The tabs along the top of the window. Each activity belongs to one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Explore,
    Compare,
    Experiments,
    Lessons,
    Check,
}

impl Activity {
    /// The activity that a tab opens on.
    pub(super) fn of_tab(tab: Tab) -> Self {
        match tab {
            Tab::Explore => Self::Explore,
            Tab::Compare => Self::Compare,
            Tab::Experiments => Self::Experiments,
            Tab::Lessons => Self::LessonList,
            Tab::Check => Self::Check,
        }
    }

    /// The tab that it belongs to.
    pub fn tab(&self) -> Tab {
        match self {
            Self::Welcome { .. } | Self::Explore | Self::Practice(_) | Self::Problem(..) => {
                Tab::Explore
            }
            Self::Compare => Tab::Compare,
            Self::Experiments => Tab::Experiments,
            Self::LessonList | Self::Lesson(..) => Tab::Lessons,
            Self::Check => Tab::Check,
        }
    }

    /// Which runs it has on the screen.
    pub(super) fn shown(&self) -> Shown {
        match self {
            Self::Experiments | Self::LessonList | Self::Lesson(_, LessonStage::Tally, _) => {
                Shown::Nothing
            }
            Self::Welcome { .. }
            | Self::Explore
            | Self::Practice(_)
            | Self::Problem(..)
            | Self::Lesson(..) => Shown::Main,
            Self::Compare => Shown::Compared,
            Self::Check => Shown::YourProgram,
        }
    }

    /// Whether it is the first screen.
    pub fn is_welcome(&self) -> bool {
        matches!(self, Self::Welcome { .. })
    }

    /// Whether the user may replace the points, which no lesson or practice is using.
    pub fn leaves_points_free(&self) -> bool {
        !matches!(self, Self::Practice(_) | Self::Problem(..) | Self::Lesson(..))
    }

    /// The round of Predict or By hand that is under way.
    pub fn practice(&self) -> Option<&Practice> {
        match self {
            Self::Practice(practice)
            | Self::Problem(practice, ..)
            | Self::Lesson(_, LessonStage::Practice(practice), _) => Some(practice),
            _ => None,
        }
    }

    pub(super) fn practice_mut(&mut self) -> Option<&mut Practice> {
        match self {
            Self::Practice(practice)
            | Self::Problem(practice, ..)
            | Self::Lesson(_, LessonStage::Practice(practice), _) => Some(practice),
            _ => None,
        }
    }

    /// The questions on the screen. There are none while the model answer is open.
    pub fn quiz(&self) -> Option<&Quiz> {
        self.practice().filter(|practice| !practice.is_reviewing())?.quiz()
    }

    /// The code of the problem that is being worked.
    pub fn problem(&self) -> Option<ProblemCode> {
        if let Self::Problem(_, code, _) = self { Some(*code) } else { None }
    }

    /// The lesson that is being taken.
    pub fn lesson(&self) -> Option<&OpenLesson> {
        if let Self::Lesson(open, ..) = self { Some(open) } else { None }
    }

    /// The lesson that is being taken, while one of its pages is on the screen.
    pub fn lesson_at_page(&self) -> Option<&OpenLesson> {
        self.lesson().filter(|_| !matches!(self, Self::Lesson(_, LessonStage::Tally, _)))
    }

    /// What the page on the screen asks for.
    pub fn goal(&self) -> Option<&Goal> {
        self.lesson_at_page()?.goal()
    }
}
