//! Patterns for what an algorithm says, each with a check of its truth.

use super::Faults;
use super::statement::{Slots, Statement};
use crate::scene::text::NUMBER_WORDS;
use crate::scene::{Guess, Objection, Question, Scene};
use crate::trace::Player;
use regex_lite::Regex;
use std::collections::HashMap;

/// A whole sentence, or a whole prompt, with slots.
///
/// `{a}` is a point's name, `{k:n}` a whole number in figures or words, `{s:list}` a list of points and `{t:*}` any
/// text. `{w:side}` is "left of", "right of" or "on", and `{w:this|that|}` one of those. A slot
/// needs no name, and a name that comes twice has the same text twice.
pub struct Claim {
    pattern: &'static str,
    holds: fn(&Statement) -> bool,
    is_question: bool,
}

/// A sentence of a step or of an invariant, and whether it is true.
pub const fn claim(pattern: &'static str, holds: fn(&Statement) -> bool) -> Claim {
    Claim { pattern, holds, is_question: false }
}

/// A sentence that states no fact about the points, such as what happens next.
pub const fn remark(pattern: &'static str) -> Claim {
    claim(pattern, |_| true)
}

/// A prompt, and whether [`Statement::chosen`] or [`Statement::clicked`] answers it rightly. Every possible
/// answer is tried.
pub const fn question(pattern: &'static str, is_right: fn(&Statement) -> bool) -> Claim {
    Claim { pattern, holds: is_right, is_question: true }
}

struct Compiled {
    claim: &'static Claim,
    regex: Regex,
    names: Vec<&'static str>,
    is_used: bool,
}

impl Compiled {
    fn new(claim: &'static Claim) -> Self {
        let (mut regex, mut names) = ("^".to_owned(), Vec::new());
        for (place, piece) in claim.pattern.split(['{', '}']).enumerate() {
            if place % 2 == 0 {
                regex += &regex_lite::escape(piece);
                continue;
            }
            let (name, kind) = piece.split_once(':').unwrap_or((piece, "point"));
            let words = |words: &str| Vec::from_iter(words.split('|').map(regex_lite::escape));
            let slot = match kind {
                "point" => r"p\d+".to_owned(),
                "n" => format!(r"−?\d+(?:,\d\d\d)*|(?i:{})", NUMBER_WORDS.join("|")),
                "list" => r"p\d+(?:(?:, | and )p\d+)*(?: and \d+ more)?".to_owned(),
                "*" => ".*?".to_owned(),
                "side" => "left of|right of|on".to_owned(),
                choices => words(choices).join("|"),
            };
            regex += &format!("({slot})");
            names.push(name);
        }
        Self { claim, regex: Regex::new(&(regex + "$")).unwrap(), names, is_used: false }
    }

    fn slots(&self, text: &str) -> Option<Slots> {
        let found = self.regex.captures(text)?;
        let mut slots = Slots::new();
        for (place, &name) in (1..).zip(&self.names).filter(|(_, name)| !name.is_empty()) {
            if slots.insert(name, found[place].to_owned()).is_some_and(|old| old != found[place]) {
                return None;
            }
        }
        Some(slots)
    }
}

/// Holds texts to an algorithm's claims.
pub struct Judge {
    claims: Vec<Compiled>,
    /// For each text so far, the places of the claims that it matches.
    matches: HashMap<String, Vec<(usize, Slots)>>,
}

impl Judge {
    pub fn new(lists: &[&'static [Claim]]) -> Self {
        let claims = lists.iter().flat_map(|list| list.iter()).chain(super::claims::COMMON);
        Self { claims: claims.map(Compiled::new).collect(), matches: HashMap::new() }
    }

    fn matching(&mut self, text: &str, is_question: bool) -> Vec<(&'static Claim, Slots)> {
        let all =
            self.claims.iter().enumerate().filter(|(_, c)| c.claim.is_question == is_question);
        let find = || all.filter_map(|(place, claim)| Some((place, claim.slots(text)?))).collect();
        let found = self.matches.entry(text.to_owned()).or_insert_with(find).clone();
        let take = |(place, slots): (usize, Slots)| {
            self.claims[place].is_used = true;
            (self.claims[place].claim, slots)
        };
        found.into_iter().map(take).collect()
    }

    /// Every sentence of `text` must match a claim, and every claim that it matches must hold.
    pub fn check_text(&mut self, text: &str, player: &Player, scene: &Scene, faults: &mut Faults) {
        for sentence in text.split_inclusive(". ").map(str::trim_end) {
            let found = self.matching(sentence, false);
            if found.is_empty() {
                faults.add("no claim checks", sentence);
            }
            for (claim, slots) in found {
                if !(claim.holds)(&Statement::new(player, scene, &slots, None)) {
                    faults.add("FALSE", sentence);
                }
            }
        }
    }

    /// A question must accept all the right answers and no others, and what it says to help, or to
    /// a wrong guess, must be true.
    pub fn check_question(
        &mut self,
        place: usize,
        player: &Player,
        scene: &Scene,
        faults: &mut Faults,
    ) {
        let Question { prompt, answer, decision, .. } = &scene.questions[place];
        let found = self.matching(prompt, true);
        if found.is_empty() {
            faults.add("no claim checks the question", prompt);
        }
        if let Some(decision) = decision {
            self.check_text(&decision.hint, player, scene, faults);
        }
        for guess in answer.guesses(scene.points.len()) {
            let is_accepted = answer.accepts(guess, &scene.points) == Some(true);
            for (claim, slots) in &found {
                let said =
                    Statement::new(player, scene, slots, Some(answer.wording(guess).to_string()));
                if (claim.holds)(&said) != is_accepted {
                    let fault =
                        if is_accepted { "WRONG answer accepted" } else { "RIGHT answer refused" };
                    faults.add(fault, &format!("{prompt} {}", answer.wording(guess)));
                }
            }
            if is_accepted || decision.is_none() {
                continue;
            }
            // The step's own sentence serves for a wrong choice, unless it answers others too.
            match player.trace().objection(player.step(), place, guess) {
                Some(Objection { sentence, .. }) => {
                    self.check_text(&sentence, player, scene, faults);
                    super::wording::check(&sentence, scene, faults);
                    super::steps::check_references(&sentence, faults);
                }
                None if matches!(guess, Guess::Choice(_)) && place + 1 == scene.questions.len() => {
                }
                None => faults.add("a wrong move gets no reason", prompt),
            }
        }
    }

    /// The patterns of `list` that nothing has matched.
    pub fn unused_of(&self, list: &[Claim]) -> impl Iterator<Item = &'static str> {
        self.claims[..list.len()].iter().filter(|claim| !claim.is_used).map(|c| c.claim.pattern)
    }
}

#[test]
fn a_false_sentence_and_an_unknown_one_are_both_caught() {
    use crate::algorithms::testing::{job, points, record};
    const CLAIMS: &[Claim] =
        &[claim("{c} is {w:side} {a}→{b}.", |s| s.is_on_side("c", "w", "a", "b"))];
    let player = Player::new(record(&job("jarvis", &Default::default()), &points("0 0, 4 0, 1 1")));
    let faults_in = |text| {
        let mut faults = Faults::default();
        Judge::new(&[CLAIMS]).check_text(text, &player, &player.scene(), &mut faults);
        faults.found.concat()
    };
    assert_eq!(faults_in("p3 is left of p1→p2. p3 is right of p2→p1."), "");
    assert!(faults_in("p3 is left of p1→p2. p3 is on p1→p2.").contains("FALSE: p3 is on"));
    assert!(faults_in("p3 is above p1→p2.").contains("no claim checks"));
}
