//! Melkman's algorithm by hand: its problems, its worksheet, and the moves of its deque.

use super::events::{End, Event};
use crate::algorithms::ProblemRecipe;
use crate::geometry::{Id, Point, Turn, exact_cross, turn};
use crate::scene::{Fill, Pen, Role, Sentence, Target, sentence};
use crate::trace::{SceneBuilder, Trace, WorksheetTable, side_of};

pub const RECIPE: ProblemRecipe = ProblemRecipe { points: 11, suits, ..ProblemRecipe::USUAL };

/// The first triangle is no sliver. Two vertices are skipped, one pops at both ends, and one pops
/// twice at the same end.
fn suits(run: &Trace) -> bool {
    let is_sliver = |event: &Event| {
        let Event::Seeded { a, b, c } = *event else { return false };
        exact_cross(run.at(a), run.at(b), run.at(a), run.at(c)) < 48.0
    };
    let pops = run.events().filter_map(|event| match *event {
        Event::Popped { q, end, .. } => Some((q, end)),
        _ => None,
    });
    let by_one_vertex = pops.clone().zip(pops.skip(1)).filter(|(one, next)| one.0 == next.0);
    run.count(is_sliver) == 0
        && run.count(|event| matches!(event, Event::Skipped { .. })) >= 2
        && by_one_vertex.clone().any(|(one, next)| one.1 != next.1)
        && by_one_vertex.clone().any(|(one, next)| one.1 == next.1)
}

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Walk the polygon from {first}. For each vertex q, write the points that it pops from each \
           end, and then the deque D from bottom to top, or “skipped”.",
    rules: &[
        "A vertex at the same place as the one before it is left out.",
        "In the first row, let a be {first} and b the vertex before q. D starts as q, a, b, q if a→b→q \
         turns left, and as q, b, a, q if it turns right.",
        "The top edge runs from the last entry but one of D to the last. The bottom edge runs from \
         the first entry to the second.",
        "If q is strictly right of neither edge, skip it.",
        "Otherwise pop the top until q is strictly left of the top edge, pop the bottom until it \
         is strictly left of the bottom edge, and add q at both ends.",
    ],
    columns: &["q", "Popped from the top", "Popped from the bottom", "D, from the bottom"],
    given: 1,
    is_open_ended: false,
};

/// Asks for `a`, the second entry of the first deque.
pub fn ask_for_direction([a, b, c]: [Id; 3], s: &mut SceneBuilder) {
    s.while_asking(|s| {
        s.shade([a, b, c], Role::Chain, Fill::Tint);
        s.focus(c);
        let prompt = sentence!(
            "D starts at {c}, and goes once round the first triangle. Which corner is its second \
             entry?"
        );
        s.ask_for_point(prompt, a);
    });
    s.decides("the first triangle", "D runs counter-clockwise, whichever way the polygon does.");
    s.why_not(|s, guess| {
        s.arrow(c, a, Role::Chain);
        s.arrow(a, b, Role::Chain);
        match s.at(guess) == s.at(b) {
            true => sentence!("{c}→{b}→{a} turns right, and D must turn left."),
            false => sentence!("The other two corners of the first triangle are {a} and {b}."),
        }
    });
}

/// What the walk does next with the vertex that it has reached.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Move {
    Pop(End),
    /// Skips the vertex or, if it has popped, adds it.
    Finish,
}

/// The moment before a move.
pub struct Position {
    pub q: Id,
    /// The top edge and the bottom edge.
    pub edges: [[Id; 2]; 2],
    pub has_popped: bool,
}

impl Position {
    const MOVES: [Move; 3] = [Move::Pop(End::Top), Move::Pop(End::Bottom), Move::Finish];

    /// The three choices keep their places, so that their keys can be learnt.
    pub fn ask(&self, made: Move, s: &mut SceneBuilder) {
        let q = self.q;
        let (kind, opening, finish, hint) = match self.has_popped {
            false => (
                "skip or pop",
                sentence!("The walk reaches {q}."),
                sentence!("Skip {q}"),
                "Look along each arrow. A vertex that is right of neither cannot be outside D.",
            ),
            true => (
                "pop or add",
                sentence!("{q} is being added."),
                sentence!("Add {q}"),
                "Look along each arrow. An end stays only if q is strictly left of its edge.",
            ),
        };
        s.while_asking(|s| {
            for [from, to] in self.edges {
                s.line(from, to, Role::Probe);
                s.arrow(from, to, Role::Probe);
            }
            let [from, to] = self.edges[usize::from(made == Move::Pop(End::Bottom))];
            s.cross_product([from, to, from, q]);
            s.focus(q);
            s.ask(
                sentence!("{opening} What is the next move? The top goes before the bottom."),
                &["Pop the top".into(), "Pop the bottom".into(), finish.clone()],
                Self::MOVES.iter().position(|&each| each == made).unwrap_or_default(),
            );
        });
        s.decides(kind, hint);
        for (choice, edge) in self.edges.into_iter().enumerate() {
            s.by_clicking(Target::Area(tab_beside(edge, s)), choice);
        }
        s.by_clicking(Target::Point(q), 2);
        s.why_not_choice(|s, choice| self.object(made, Self::MOVES[choice], s));
    }

    fn object(&self, made: Move, guessed: Move, s: &mut SceneBuilder) -> Sentence {
        let q = self.q;
        let side = |end: End, s: &SceneBuilder| {
            let [from, to] = self.edges[end as usize].map(|id| s.at(id));
            turn(from, to, s.at(q))
        };
        let (end, verdict) = match (guessed, made) {
            (Move::Pop(end), _) if side(end, s) == Turn::Left => (end, "that end stays"),
            (Move::Pop(end), Move::Finish) => (end, "it is not outside D, and pops nothing"),
            (Move::Pop(_), Move::Pop(end)) => (end, "that end is popped first"),
            (_, Move::Pop(end)) if self.has_popped => (end, "that end must be popped too"),
            _ => {
                let is_top = side(End::Top, s) == Turn::Right;
                (if is_top { End::Top } else { End::Bottom }, "it is outside D, and must be added")
            }
        };
        let [from, to] = self.edges[end as usize];
        s.reveal(from, to, q);
        s.path([from, to], Role::Focus, Pen::Heavy);
        sentence!(
            "{q} is {} the {} edge, {from}→{to}, so {verdict}.",
            side_of(side(end, s)),
            end.name()
        )
    }
}

/// A low triangle on the outer side of an edge, which stands for that edge's end of the deque.
fn tab_beside(edge: [Id; 2], s: &SceneBuilder) -> Vec<Point> {
    let [from, to] = edge.map(|id| s.at(id));
    let (width, height) = (s.bounds().width(), s.bounds().height());
    // In units of the bounding box, since a long thin one is shown stretched.
    let (dx, dy) = ((to.x - from.x) / width, (to.y - from.y) / height);
    let rise = 0.09 / dx.hypot(dy);
    let apex = Point::nearest(
        from.x.midpoint(to.x) + dy * rise * width,
        from.y.midpoint(to.y) - dx * rise * height,
    );
    vec![from, to, apex]
}
