//! Predict or By hand, from when it is started until it is left.

use super::lessons::answers::Score;

use crate::algorithms::Job;
use crate::scene::{Click, Guess, Names};
use crate::study::{Mode, Moves, Quiz};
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
    /// What the record calls this run, if it is by hand.
    key: Option<String>,
    /// The moves as they were when they last went into the record.
    kept: Moves,
}

impl Practice {
    pub(super) fn new(mode: Mode, seed: u64) -> Self {
        Self {
            mode,
            seed,
            quiz: None,
            quizzed: Weak::new(),
            is_reviewing: false,
            is_scored: false,
            key: None,
            kept: Moves::default(),
        }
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
            self.key = self.quiz.as_ref().filter(|_| self.mode == Mode::ByHand).map(|quiz| {
                let run = serde_json::json!([trace.points, quiz.signature()]).to_string();
                format!("{}-{:08x}", job.algorithm.id, crc32fast::hash(run.as_bytes()))
            });
        }
        is_new
    }

    pub(super) fn make(&mut self, action: Move, names: &Names) {
        let (Some(quiz), Some(trace)) = (&mut self.quiz, self.quizzed.upgrade()) else { return };
        match action {
            _ if self.is_reviewing => {}
            Move::Guess(guess) => quiz.guess(guess, &trace),
            Move::Click(click) => {
                if let Some(guess) = quiz.open_question().and_then(|open| open.guess_of(click)) {
                    quiz.guess(guess, &trace);
                }
            }
            Move::Digit(digit) => quiz.type_digit(digit, &trace, names),
            Move::Enter => quiz.enter(&trace, names),
            Move::Undo => quiz.undo(),
            Move::Hint => quiz.show_hint(),
        }
    }

    /// The score of a finished run by hand, the first time that it is asked for.
    pub(super) fn take_score(&mut self) -> Option<Score> {
        let quiz =
            self.quiz.as_ref().filter(|quiz| quiz.is_complete() && self.mode == Mode::ByHand)?;
        (!std::mem::replace(&mut self.is_scored, true)).then(|| Score::of(quiz))
    }

    /// What the record calls this run, if it is by hand. The same run always has the same key.
    pub fn key(&self) -> Option<&str> {
        self.key.as_deref()
    }

    /// The same, while the run has been begun and not finished.
    pub fn unfinished_key(&self) -> Option<&str> {
        self.key().filter(|_| !self.is_scored && self.kept.made() > 0)
    }

    /// Goes on from where the student left this run.
    pub(super) fn resume(&mut self, moves: &Moves) {
        self.quiz.iter_mut().for_each(|quiz| quiz.resume(moves));
    }

    /// Goes back to the first move.
    pub(super) fn rewind(&mut self) {
        self.quiz.iter_mut().for_each(Quiz::rewind);
        self.is_reviewing = false;
    }

    /// The key and the moves of an unfinished run by hand, if they have changed since they were
    /// last asked for.
    pub(super) fn take_new_moves(&mut self) -> Option<(String, Moves)> {
        let (key, moves) = (self.key.clone()?, self.quiz.as_ref()?.moves());
        let is_new = !self.is_scored && moves.made() > 0 && moves != self.kept;
        is_new.then(|| {
            self.kept = moves.clone();
            (key, moves)
        })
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
