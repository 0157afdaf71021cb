//! The decisions of an algorithm, put to the student.

use super::{Drawn, Role, Sentence, Subject};
use crate::geometry::{Id, Point, Turn, turn};

/// Something to ask before a step is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub prompt: Sentence,
    pub answer: Answer,
    /// The shapes of the step that set the question without answering it.
    pub setup: Vec<Drawn>,
    /// Present if it is one of the algorithm's real decisions, and not a routine test.
    pub decision: Option<Decision>,
    /// What can be clicked to make a choice, each with the place of that choice.
    pub targets: Vec<(Target, usize)>,
    /// Whether it turns on a difference that is too small for the eye.
    pub is_close_call: bool,
    /// Whether the tables are emptied meanwhile, since they may answer it or a later question.
    pub hides_tables: bool,
    /// How many steps that lead up to the answer are not shown until it has been given.
    pub lead: usize,
}

/// What a student who carries the algorithm out has to decide.
#[derive(Clone, Debug, PartialEq)]
pub struct Decision {
    /// The heading under which it is scored, such as "pop or push".
    pub kind: &'static str,
    /// How to find the answer, without giving it.
    pub hint: Sentence,
}

/// The right answers. The first is what the algorithm really did.
#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Choice {
        choices: Vec<Sentence>,
        right: Vec<usize>,
    },
    /// The points that may be clicked.
    Point(Vec<Id>),
}

/// Something on the screen that stands for a choice.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    /// A point, on the canvas or in a panel.
    Point(Id),
    /// A convex area of the canvas, with its corners in either order.
    Area(Vec<Point>),
    /// The panel with this place in the scene.
    Panel(usize),
    /// A row of a table: the panel's place, then the row's.
    Row(usize, usize),
}

impl Target {
    /// The colour of what can be clicked. No structure has it, so a move is not taken for a name.
    pub const ROLE: Role = Role::Invariant;
}

/// What the student says will happen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    Choice(usize),
    Point(Id),
}

/// Why one guess is wrong: a sentence, and the shapes that show it.
#[derive(Clone, Debug, PartialEq)]
pub struct Objection {
    pub sentence: Sentence,
    pub shapes: Vec<Drawn>,
}

/// A click, with everything that is under it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Click {
    pub point: Option<Id>,
    /// Its place in the plane, if it is on the canvas.
    pub at: Option<Point>,
    pub panel: Option<usize>,
    pub row: Option<usize>,
}

impl Question {
    /// The guess that `click` makes, if it makes one.
    pub fn guess_of(&self, click: Click) -> Option<Guess> {
        if let Answer::Point(_) = self.answer {
            return click.point.map(Guess::Point);
        }
        // A point is smaller than the area or the panel that it is in, so it is meant first.
        let rank = |target: &Target| match target {
            Target::Point(id) => (click.point == Some(*id)).then_some(0),
            Target::Row(panel, row) => {
                ((click.panel, click.row) == (Some(*panel), Some(*row))).then_some(0)
            }
            Target::Area(corners) => click.at.is_some_and(|at| holds(corners, at)).then_some(1),
            Target::Panel(panel) => (click.panel == Some(*panel)).then_some(1),
        };
        let hits =
            self.targets.iter().filter_map(|(target, choice)| Some((rank(target)?, *choice)));
        hits.min_by_key(|hit| hit.0).map(|hit| Guess::Choice(hit.1))
    }
}

/// Whether a convex area has `point` inside it.
fn holds(corners: &[Point], point: Point) -> bool {
    let next = corners.iter().cycle().skip(1);
    let sides: Vec<Turn> = corners.iter().zip(next).map(|(&a, &b)| turn(a, b, point)).collect();
    sides.contains(&Turn::Left) != sides.contains(&Turn::Right)
}

impl Answer {
    /// Whether `guess` is right, unless it is no answer to this question. A point is as good as
    /// any other at the same place among `points`.
    pub fn accepts(&self, guess: Guess, points: &[Point]) -> Option<bool> {
        match (self, guess) {
            (Self::Choice { choices, right }, Guess::Choice(k)) => {
                (k < choices.len()).then(|| right.contains(&k))
            }
            (Self::Point(right), Guess::Point(id)) => {
                let at = points.get(id.index())?;
                Some(right.iter().any(|id| points.get(id.index()) == Some(at)))
            }
            _ => None,
        }
    }

    /// Every guess that can be made, among so many `points`.
    #[cfg(test)]
    pub fn guesses(&self, points: usize) -> Vec<Guess> {
        match self {
            Self::Choice { choices, .. } => (0..choices.len()).map(Guess::Choice).collect(),
            Self::Point(_) => (0..points).map(Id::new).map(Guess::Point).collect(),
        }
    }

    /// What the algorithm really did.
    pub fn taken(&self) -> Guess {
        match self {
            Self::Choice { right, .. } => Guess::Choice(right[0]),
            Self::Point(right) => Guess::Point(right[0]),
        }
    }

    /// A guess in words.
    pub fn wording(&self, guess: Guess) -> Sentence {
        match (self, guess) {
            (Self::Choice { choices, .. }, Guess::Choice(k)) => choices[k].clone(),
            (_, Guess::Point(id)) => Sentence::of(id),
            (Self::Point(_), Guess::Choice(_)) => Sentence::default(),
        }
    }

    /// The number to type for each choice. Choices that have numbers of their own, such as "type 3",
    /// keep those, and others count from 1.
    pub fn keys(&self) -> Vec<usize> {
        let Self::Choice { choices, .. } = self else { return Vec::new() };
        let own = |choice: &Sentence| {
            let parts = choice.parts().filter(|part| !matches!(part.1, Some(Subject::Point(_))));
            let mut words = parts.flat_map(|part| part.0.split(|c: char| !c.is_alphanumeric()));
            let numbered = words.find(|word| word.ends_with(char::is_numeric));
            numbered?.trim_start_matches(char::is_alphabetic).parse().ok()
        };
        let keys: Option<Vec<usize>> = choices.iter().map(own).collect();
        let are_distinct =
            |keys: &Vec<usize>| (1..keys.len()).all(|k| !keys[..k].contains(&keys[k]));
        keys.filter(are_distinct).unwrap_or_else(|| (1..=choices.len()).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::sentence;

    #[test]
    fn a_numbered_choice_is_typed_by_its_own_number() {
        let keys = |choices: &[&str]| {
            let choices = choices.iter().map(Sentence::of).collect();
            Answer::Choice { choices, right: vec![0] }.keys()
        };
        assert_eq!(keys(&["Type 2: rampart", "Type 3: interior"]), [2, 3]);
        assert_eq!(keys(&["AR(H2)", "AR(H12)"]), [2, 12]);
        let choices = vec![sentence!("Push {}", Id(6)), sentence!("Pop {}", Id(3))];
        assert_eq!(Answer::Choice { choices, right: vec![0] }.keys(), [1, 2]);
        assert_eq!(keys(&["R2", "Nothing"]), [1, 2]);
    }
}
