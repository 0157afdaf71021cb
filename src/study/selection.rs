//! Which of a run's questions a round asks.

use crate::scene::{Answer, Guess, Question};
use crate::trace::Trace;
use rand::{SeedableRng, rngs::Xoshiro256PlusPlus, seq::SliceRandom};
use std::collections::BTreeMap;

/// The most questions in a round of predictions.
const ROUND: usize = 10;

/// A question, with the step that answers it and its place among that step's questions.
#[derive(Clone, Debug)]
pub struct Asked {
    pub step: usize,
    pub place: usize,
    pub question: Question,
}

impl Asked {
    pub fn kind(&self) -> &'static str {
        self.question.decision.as_ref().map_or("single tests", |decision| decision.kind)
    }

    /// The last step that shows nothing of the answer.
    pub fn step_before(&self) -> usize {
        self.step - 1 - self.question.lead
    }

    /// The answer without the names of its points, so that "Pop p4" is the same as "Pop p7".
    fn gist(&self) -> (&'static str, Guess) {
        (self.kind(), self.question.answer.taken())
    }

    /// Whether the step that answers this question answers `next` too.
    fn gives_away(&self, next: &Self, trace: &Trace) -> bool {
        let sentence = trace.sentence(self.step);
        let names = |id| sentence.points().any(|named| named == id);
        let names_it = match &next.question.answer {
            // A sentence about other points may name the answer, but only by chance.
            Answer::Point(right) => {
                right.iter().copied().any(names) && next.question.prompt.points().all(names)
            }
            Answer::Choice { .. } => false,
        };
        names_it || next.step <= self.step + 1 || next.question.prompt == self.question.prompt
    }
}

fn questions(trace: &Trace, last: usize) -> impl Iterator<Item = Asked> + '_ {
    // Nobody can predict what a wrong sign leads to.
    let steps = (1..=last).take_while(|&step| !trace.has_wrong_sign_by(step));
    steps.flat_map(|step| {
        let asked = trace.questions(step).into_iter().enumerate();
        asked.map(move |(place, question)| Asked { step, place, question })
    })
}

/// The real decisions of the steps up to `last`, in their order.
pub fn every_decision(trace: &Trace, last: usize) -> Vec<Asked> {
    questions(trace, last).filter(|asked| asked.question.decision.is_some()).collect()
}

/// A few decisions that the eye can make. Every kind of decision and of answer takes its turn, the
/// rarest first, since those are the central ones. Routine tests only fill a very short round.
pub fn some_decisions(trace: &Trace, last: usize, seed: u64) -> Vec<Asked> {
    let visible = questions(trace, last).filter(|asked| !asked.question.is_close_call);
    let (decisions, tests): (Vec<_>, Vec<_>) =
        visible.partition(|asked| asked.question.decision.is_some());
    let (mut rng, mut round) = (Xoshiro256PlusPlus::seed_from_u64(seed), Vec::new());
    // Some are left out even of a short run, so that another round differs.
    let most_decisions = (decisions.len() * 3 / 4).clamp(ROUND / 2, ROUND);
    for (mut pool, most) in [(decisions, most_decisions), (tests, ROUND / 2)] {
        pool.shuffle(&mut rng);
        let in_pool = Census::of(&pool);
        while round.len() < most {
            let in_round = Census::of(&round);
            pool.sort_by_cached_key(|asked| {
                let ([kind, answer], [of_kind, of_answer]) =
                    (in_round.like(asked), in_pool.like(asked));
                (if kind == 0 { of_kind } else { usize::MAX }, answer, of_answer)
            });
            let Some(place) = pool.iter().position(|asked| joins(&mut round, asked, trace)) else {
                break;
            };
            // One that would not go in gets another chance only while its kind is missing.
            let waiting = pool.drain(..=place).take(place).filter(|old| in_round.like(old)[0] == 0);
            let waiting: Vec<Asked> = waiting.collect();
            pool.extend(waiting);
        }
    }
    round
}

/// How many questions there are of each kind, and of each kind with each choice as its answer.
struct Census(BTreeMap<(&'static str, Option<usize>), usize>);

impl Census {
    fn of(questions: &[Asked]) -> Self {
        let mut counts = BTreeMap::new();
        questions.iter().flat_map(Self::keys).for_each(|key| *counts.entry(key).or_default() += 1);
        Self(counts)
    }

    fn keys(asked: &Asked) -> [(&'static str, Option<usize>); 2] {
        let choice = if let (_, Guess::Choice(k)) = asked.gist() { k } else { 0 };
        [(asked.kind(), None), (asked.kind(), Some(choice))]
    }

    /// How many are of the kind of `asked`, and how many of those have its answer too.
    fn like(&self, asked: &Asked) -> [usize; 2] {
        Self::keys(asked).map(|key| self.0.get(&key).copied().unwrap_or(0))
    }
}

/// Adds `asked` to a round, unless a question would then be given away, or be the third of a kind.
fn joins(round: &mut Vec<Asked>, asked: &Asked, trace: &Trace) -> bool {
    let place = round.partition_point(|other| other.step < asked.step);
    round.insert(place, asked.clone());
    let is_fair = round.windows(2).all(|pair| !pair[0].gives_away(&pair[1], trace))
        && round.windows(3).all(|three| three.iter().any(|each| each.gist() != three[0].gist()));
    if !is_fair {
        round.remove(place);
    }
    is_fair
}
