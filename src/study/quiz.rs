//! A round of questions: the replay stops before a decision, and the student makes it.

use super::selection::{Asked, every_decision, some_decisions};
use crate::geometry::Id;
use crate::scene::{
    Answer, Fill, Guess, Names, Pen, Question, Role, Scene, Sentence, Shape, Target, centroid,
    sentence,
};
use crate::trace::{Player, Trace};
use serde::{Deserialize, Serialize};

/// Which of a run's questions are asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// A few, from all over the run, each followed by the step that answers it.
    Predict,
    /// Every real decision, so that the student carries the whole run out.
    ByHand,
}

/// How the first try at a question went. A later one, after an undo, does not change it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Outcome {
    Right,
    /// Wrong, or seen in the model answer before it was tried.
    Missed,
}

/// How far a student has come in a round. It can be kept, and given to the same round later.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Moves {
    outcomes: Vec<Option<Outcome>>,
    current: usize,
}

impl Moves {
    /// How many questions have had their first try, or have been given away.
    pub fn made(&self) -> usize {
        self.outcomes.iter().flatten().count()
    }

    /// Goes on as `later` did. A first try that was made here stays the first.
    pub fn follow_with(&mut self, later: &Self) {
        self.outcomes.resize(self.outcomes.len().max(later.outcomes.len()), None);
        self.outcomes.iter_mut().zip(&later.outcomes).for_each(|(own, its)| *own = own.or(*its));
        self.current = later.current;
    }
}

/// The score for one kind of decision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tally {
    pub kind: &'static str,
    pub right: usize,
    pub missed: usize,
    pub all: usize,
}

/// A round in progress.
pub struct Quiz {
    mode: Mode,
    asked: Vec<Asked>,
    outcomes: Vec<Option<Outcome>>,
    /// The place of the current question, which is past the last once the round is over.
    current: usize,
    /// A guess at the current question, and whether it was right, while its answer is shown.
    answered: Option<(Guess, bool)>,
    is_hint_shown: bool,
    /// The digits typed so far.
    typed: Option<usize>,
}

impl Quiz {
    /// A round on the steps up to `last`, unless they decide nothing. `seed` picks Predict's.
    pub fn new(mode: Mode, trace: &Trace, last: usize, seed: u64) -> Option<Self> {
        let asked = match mode {
            _ if !Self::can_be_on(trace) => Vec::new(),
            Mode::Predict => some_decisions(trace, last, seed),
            Mode::ByHand => every_decision(trace, last),
        };
        (!asked.is_empty()).then(|| Self {
            mode,
            outcomes: vec![None; asked.len()],
            asked,
            current: 0,
            answered: None,
            is_hint_shown: false,
            typed: None,
        })
    }

    /// Whether a run is short enough to be searched for its decisions, and to be made by a person.
    pub fn can_be_on(trace: &Trace) -> bool {
        trace.points.len() <= 100 && trace.len() <= 10_000
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    pub fn len(&self) -> usize {
        self.asked.len()
    }

    /// The number of the current question, from 1.
    pub fn number(&self) -> usize {
        self.len().min(self.current + 1)
    }

    pub fn score(&self) -> usize {
        self.outcomes.iter().filter(|&&outcome| outcome == Some(Outcome::Right)).count()
    }

    /// The score by kind of decision, in the order in which the kinds first come.
    pub fn tallies(&self) -> Vec<Tally> {
        let mut tallies: Vec<Tally> = Vec::new();
        for (asked, outcome) in self.asked.iter().zip(&self.outcomes) {
            let kind = asked.kind();
            let place = tallies.iter().position(|tally| tally.kind == kind).unwrap_or_else(|| {
                tallies.push(Tally { kind, right: 0, missed: 0, all: 0 });
                tallies.len() - 1
            });
            tallies[place].all += 1;
            tallies[place].right += usize::from(*outcome == Some(Outcome::Right));
            tallies[place].missed += usize::from(*outcome == Some(Outcome::Missed));
        }
        tallies
    }

    /// The question that waits for a guess.
    pub fn open_question(&self) -> Option<&Question> {
        self.asked.get(self.current).filter(|_| self.answered.is_none()).map(|each| &each.question)
    }

    pub fn is_over(&self) -> bool {
        self.current == self.len()
    }

    /// Whether the last question has been answered, even if its answer is still being shown.
    pub fn is_complete(&self) -> bool {
        self.current + usize::from(self.answered.is_some()) == self.len()
    }

    /// What it asks, as text. Two rounds on the same points with this text are the same round.
    pub fn signature(&self) -> String {
        let each = |asked: &Asked| match asked.question.answer.taken() {
            Guess::Choice(choice) => format!("{}:{choice};", asked.kind()),
            Guess::Point(id) => format!("{}:{id};", asked.kind()),
        };
        self.asked.iter().map(each).collect()
    }

    /// How far the student has come.
    pub fn moves(&self) -> Moves {
        Moves { outcomes: self.outcomes.clone(), current: self.current }
    }

    /// Goes on from `moves`, if they were made in a round of this length.
    pub fn resume(&mut self, moves: &Moves) {
        if moves.outcomes.len() == self.len() && moves.current < self.len() {
            (self.outcomes, self.current) = (moves.outcomes.clone(), moves.current);
        }
    }

    /// Takes back every move. The first tries still count.
    pub fn rewind(&mut self) {
        (self.current, self.answered, self.is_hint_shown, self.typed) = (0, None, false, None);
    }

    pub fn can_undo(&self) -> bool {
        self.current > 0 || self.answered.is_some()
    }

    /// Where the replay stands: just before the decision, or at the end when all are made.
    pub fn step(&self) -> usize {
        self.asked.get(self.current).map_or(usize::MAX, Asked::step_before)
    }

    /// Judges a guess against the run. By hand, a right one leads straight to the next question.
    pub fn guess(&mut self, guess: Guess, trace: &Trace) {
        let judge = |question: &Question| question.answer.accepts(guess, &trace.points);
        self.typed = None;
        let Some(is_right) = self.open_question().and_then(judge) else { return };
        self.outcomes[self.current].get_or_insert(if is_right {
            Outcome::Right
        } else {
            Outcome::Missed
        });
        self.answered = Some((guess, is_right));
        if is_right && self.mode == Mode::ByHand {
            self.advance();
        }
    }

    /// Adds a digit to the number of a point or a choice, and guesses once no other could follow.
    pub fn type_digit(&mut self, digit: usize, trace: &Trace, names: &Names) {
        let number = self.typed.unwrap_or(0) * 10 + digit;
        let is_a_start = |key: usize| {
            let mut starts = std::iter::successors(Some(key / 10), |start| Some(start / 10));
            number > 0 && starts.find(|&start| start <= number) == Some(number)
        };
        self.typed = self.open_question().map(|_| number);
        if self.typed.is_some() && !self.keys(trace, names).into_iter().flatten().any(is_a_start) {
            self.enter(trace, names);
        }
    }

    /// The number to type for each choice or each point of the open question, where there is one.
    pub fn keys(&self, trace: &Trace, names: &Names) -> Vec<Option<usize>> {
        match self.open_question().map(|question| &question.answer) {
            Some(Answer::Point(_)) => point_keys(names, trace.points.len()),
            Some(choice) => choice.keys().into_iter().map(Some).collect(),
            None => Vec::new(),
        }
    }

    pub fn typed(&self) -> Option<usize> {
        self.typed
    }

    /// Guesses what has been typed or, after an answer, goes on.
    pub fn enter(&mut self, trace: &Trace, names: &Names) {
        let Some(number) = self.typed.take() else { return self.advance() };
        let place = self.keys(trace, names).iter().position(|&key| key == Some(number));
        match place.zip(self.open_question().map(|question| &question.answer)) {
            Some((place, Answer::Point(_))) => self.guess(Guess::Point(Id::new(place)), trace),
            Some((place, _)) => self.guess(Guess::Choice(place), trace),
            None => {}
        }
    }

    /// Goes on to the next question, once this one has been answered.
    pub fn advance(&mut self) {
        if self.answered.take().is_some() {
            (self.current, self.is_hint_shown) = (self.current + 1, false);
        }
    }

    /// Takes back the digits typed, or else the latest move, to try it again.
    pub fn undo(&mut self) {
        if self.typed.take().is_none() && self.answered.take().is_none() {
            (self.current, self.is_hint_shown) = (self.current.saturating_sub(1), false);
        }
    }

    /// Whether the open question has a hint that is not shown yet.
    pub fn can_hint(&self) -> bool {
        !self.is_hint_shown && self.open_question().is_some_and(|open| open.decision.is_some())
    }

    pub fn show_hint(&mut self) {
        self.is_hint_shown = true;
    }

    /// The model answer has been seen up to `step`, so the decisions until then cannot be scored.
    /// Nor can the next one, since the model answer hides nothing that its question would hide.
    pub fn give_away(&mut self, step: usize) {
        let seen = self
            .asked
            .iter()
            .zip(&mut self.outcomes)
            .filter(|(asked, _)| asked.step_before() <= step);
        seen.for_each(|(_, outcome)| _ = outcome.get_or_insert(Outcome::Missed));
    }

    /// What to say besides the sentence, and the role whose colour suits it.
    pub fn remark(&self, trace: &Trace) -> Option<(Role, Sentence)> {
        let asked = self.asked.get(self.current)?;
        let answer = &asked.question.answer;
        let truth = answer.wording(answer.taken());
        Some(match (self.answered, &asked.question.decision) {
            (Some((guess, true)), _) => {
                (Role::Hull, sentence!("Correct: {}.", answer.wording(guess)))
            }
            (Some((guess, false)), _) => (
                Role::Removed,
                sentence!("Not quite. You said “{}”, but it is “{truth}”.", answer.wording(guess)),
            ),
            (None, Some(decision)) if self.is_hint_shown => {
                (Role::Chain, sentence!("Hint: {}", decision.hint))
            }
            (None, _) if self.mode == Mode::Predict => return None,
            (None, _) => {
                let before = &self.asked[self.current.checked_sub(1)?];
                // A step's sentence would answer its later questions too.
                let is_told = before.step < asked.step;
                let told = if is_told { trace.sentence(before.step) } else { Sentence::default() };
                let was_right = self.outcomes[self.current - 1] == Some(Outcome::Right);
                was_right.then(|| (Role::Hull, sentence!("Correct. {told}")))?
            }
        })
    }

    /// What to show, for a player that stands at [`Quiz::step`].
    pub fn scene(&self, player: &Player) -> Scene {
        let Some(Asked { step, place, question }) = self.asked.get(self.current) else {
            return player.scene();
        };
        let Some((guess, is_right)) = self.answered else {
            let mut scene = player.scene_asking(question);
            let mut targets = shown_targets(question);
            // An area that the picture has named already is not named twice.
            targets
                .retain(|shape| !scene.shapes().any(|old| are_captions_at_one_place(old, shape)));
            scene.add(targets);
            return scene;
        };
        let is_last = self.asked.get(self.current + 1).is_none_or(|next| next.step > *step);
        let objection = (!is_right).then(|| player.trace().objection(*step, *place, guess));
        let mut scene = match objection.flatten() {
            Some(objection) => {
                let asked = Question {
                    prompt: objection.sentence,
                    setup: objection.shapes,
                    ..question.clone()
                };
                player.scene_asking(&asked)
            }
            None if is_last => {
                let mut player = player.clone();
                player.seek(*step);
                player.scene()
            }
            None => player.scene_asking(question),
        };
        if let (Guess::Point(id), Guess::Point(right), false) =
            (guess, question.answer.taken(), is_right)
        {
            let (text, role) = ("your move".into(), Role::Removed);
            scene.add([Shape::Marker { id, role }, Shape::Tag { id, text, role }]);
            scene.add([Shape::Marker { id: right, role: Role::Focus }]);
        }
        scene
    }
}

/// A point is typed by the number that the student sees at the end of its name, as in p0 or #17. A
/// name with no number goes by its place. No number is left that could mean two points.
fn point_keys(names: &Names, points: usize) -> Vec<Option<usize>> {
    let seen = |index| {
        let name = names.of(Id::new(index));
        let name = name.trim_end_matches(')');
        name[name.trim_end_matches(|c: char| c.is_ascii_digit()).len()..].parse::<u32>().ok()
    };
    let seen = Vec::from_iter((0..points).map(|index| seen(index).map(|number| number as usize)));
    let uses = |number| seen.iter().filter(|&&other| other == Some(number)).count();
    let key = |(place, own): (usize, &Option<usize>)| match *own {
        Some(number) => (uses(number) == 1).then_some(number),
        None => (uses(place) == 0).then_some(place),
    };
    (1..).zip(&seen).map(key).collect()
}

fn are_captions_at_one_place(one: &Shape, other: &Shape) -> bool {
    matches!((one, other), (Shape::Caption { at, .. }, Shape::Caption { at: too, .. }) if at == too)
}

/// Names on the canvas the things that can be clicked.
fn shown_targets(question: &Question) -> Vec<Shape> {
    let shapes = |(target, choice): &(Target, usize)| {
        let label = question.answer.wording(Guess::Choice(*choice));
        // "R4: move it to T" has no room on the canvas, and "Pop p4" is written beside p4.
        let text = label.before(':');
        let role = Target::ROLE;
        match target {
            Target::Point(id) => {
                vec![Shape::Tag { id: *id, text: text.without(*id), role }]
            }
            Target::Area(corners) => {
                let area = Shape::Area {
                    pieces: vec![corners.clone()],
                    role: Role::group(*choice),
                    fill: Fill::Faint,
                };
                let outline =
                    Shape::Path { through: corners.clone(), closed: true, role, pen: Pen::Hair };
                let caption =
                    centroid(corners).map(|at| Shape::Caption { at, text, role, room: None });
                [area, outline].into_iter().chain(caption).collect()
            }
            Target::Panel(_) | Target::Row(..) => Vec::new(),
        }
    };
    question.targets.iter().flat_map(shapes).collect()
}
