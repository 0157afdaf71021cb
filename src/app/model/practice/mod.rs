//! Predict or By hand, from when it is started until it is left.

use super::lessons::answers::Score;

use crate::algorithms::Job;
use crate::scene::{Click, Guess};
use crate::study::{Mode, Quiz};
use crate::trace::Trace;
use std::sync::{Arc, Weak};

/// Something that the student does in a round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    Guess(Guess),
    Click(Click),
    Digit(usize),
    /// Guesses what has been typed, or goes on after an answer.
    Enter,
    Undo,
    Hint,
}

/// A round of Predict or By hand.
pub struct Practice {
    mode: Mode,
    seed: u64,
    /// Made once the run has been recorded.
    quiz: Option<Quiz>,
    quizzed: Weak<Trace>,
    /// Whether the student is stepping through the model answer, while the round waits.
    is_reviewing: bool,
    is_scored: bool,
}

impl Practice {
    pub(super) fn new(mode: Mode, seed: u64) -> Self {
        Self { mode, seed, quiz: None, quizzed: Weak::new(), is_reviewing: false, is_scored: false }
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    pub fn quiz(&self) -> Option<&Quiz> {
        self.quiz.as_ref()
    }

    pub fn is_reviewing(&self) -> bool {
        self.is_reviewing
    }

    /// The kinds of decision that have gone wrong so far.
    pub fn missed_kinds(&self) -> Vec<&'static str> {
        let tallies = self.quiz.iter().flat_map(Quiz::tallies);
        tallies.filter(|tally| tally.missed > 0).map(|tally| tally.kind).collect()
    }

    /// Starts the round if `trace` is a new recording, and returns whether it is.
    pub(super) fn follow(&mut self, trace: &Arc<Trace>, job: &Job) -> bool {
        let is_new = self.quizzed.as_ptr() != Arc::as_ptr(trace);
        if is_new {
            self.quiz = Quiz::new(self.mode, trace, job.last_own_step(trace), self.seed);
            (self.quizzed, self.is_reviewing) = (Arc::downgrade(trace), false);
        }
        is_new
    }

    pub(super) fn make(&mut self, action: Move) {
        let (Some(quiz), Some(trace)) = (&mut self.quiz, self.quizzed.upgrade()) else { return };
        match action {
            _ if self.is_reviewing => {}
            Move::Guess(guess) => quiz.guess(guess, &trace),
            Move::Click(click) => {
                if let Some(guess) = quiz.open_question().and_then(|open| open.guess_of(click)) {
                    quiz.guess(guess, &trace);
                }
            }
            Move::Digit(digit) => quiz.type_digit(digit, &trace),
            Move::Enter => quiz.enter(&trace),
            Move::Undo => quiz.undo(),
            Move::Hint => quiz.show_hint(),
        }
    }

    /// The score of a finished run by hand, the first time that it is asked for.
    pub(super) fn take_score(&mut self) -> Option<Score> {
        let quiz = self.quiz.as_ref().filter(|quiz| quiz.is_over() && self.mode == Mode::ByHand)?;
        (!std::mem::replace(&mut self.is_scored, true)).then(|| Score::of(quiz))
    }

    pub(super) fn toggle_reviewing(&mut self) {
        self.is_reviewing ^= true;
    }

    /// Notes how far the model answer has been looked at.
    pub(super) fn see(&mut self, step: usize) {
        if let Some(quiz) = self.quiz.as_mut().filter(|_| self.is_reviewing) {
            quiz.give_away(step);
        }
    }
}
