//! The pictures and sentences of a search for the two half hulls, gap by gap.

use super::halves::Half;
use super::polygon_so_far::{PolygonSoFar, show_ends};
use super::supporting_line::Parallel;
use crate::geometry::{Id, Turn, cross_sign};
use crate::scene::text::{counted, spelled};
use crate::scene::{Motion, Panel, Pen, Phrase, Role, Row, Target, Value};
use crate::scene::{Sentence, listed, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, SceneBuilder};

pub const PAIRED: Phrase = Phrase::shape("paired", Role::GroupB);
pub const A_LINE: Phrase = Phrase::shape("A line", Role::Probe);
/// The motion of the line that has the slope of K.
pub const PARALLEL: Motion = Motion::of("parallel");

/// The vertices found so far, and the gaps between them that have been worked on.
#[derive(Clone, Default)]
pub struct Gaps {
    pub polygon: PolygonSoFar,
    /// A and F.
    pub extremes: [Id; 2],
    /// In preorder, so the last is the one in hand.
    nodes: Sequence<Node>,
    is_lower: bool,
    /// The points of the gap in hand.
    pub points: List,
    /// Their pairs, one after another.
    pub pairs: List,
}

#[derive(Clone, Copy, Default)]
struct Node {
    ends: [Id; 2],
    size: u32,
    depth: u32,
}

impl Node {
    fn row(&self) -> Row {
        let [from, to] = self.ends;
        let (content, role) = match self.size {
            0 => ("an edge".to_owned(), Role::Hull),
            size => (counted(size, "point"), Role::Chain),
        };
        let text = sentence!("{from} to {to}: {content}");
        Row { depth: self.depth as usize, role: Some(role), ..Row::of([text]) }
    }
}

impl Gaps {
    pub fn start(&mut self, ends: [Id; 2]) {
        (self.polygon, self.extremes) = (PolygonSoFar::new(ends), ends);
    }

    pub fn start_half(&mut self, half: Half) {
        self.is_lower = half == Half::Lower;
    }

    pub fn half(&self) -> Half {
        if self.is_lower { Half::Lower } else { Half::Upper }
    }

    /// The ends of the gap in hand.
    pub fn ends(&self) -> [Id; 2] {
        self.nodes.last().unwrap_or_default().ends
    }

    /// Takes up a gap. They come in clockwise order, so all before it is final.
    pub fn open(&mut self, ends: [Id; 2], points: &List, depth: u32) {
        self.polygon.finish_up_to(ends[usize::from(points.is_empty())]);
        self.nodes.push(Node { ends, size: points.len() as u32, depth });
        self.points = points.clone();
    }

    /// Adds vertices, in clockwise order, to the gap in hand. Its own ends are there already.
    pub fn add_vertices(&mut self, vertices: &[Id]) {
        let ends = self.ends();
        for &vertex in vertices.iter().rev().filter(|vertex| !ends.contains(vertex)) {
            self.polygon.insert(vertex);
        }
    }

    /// Lights the points of the gap in hand, or puts out those that are still undecided.
    pub fn light(&self, is_lit: bool, marks: &mut Marks) {
        if marks.is_detailed() {
            for id in self.points.iter() {
                if ![Role::Hull, Role::Discarded].contains(&marks.get(id)) {
                    marks.set(id, if is_lit { Role::Candidate } else { Role::Plain });
                }
            }
        }
    }

    pub fn draw(&self, s: &mut SceneBuilder) {
        self.polygon.draw(s);
        show_pairs(&self.pairs, s);
        s.panel(Panel::rows("Gaps", &[], &self.nodes, self.nodes.len().checked_sub(1), Node::row));
        s.panel(Panel::strip("Vertices found", &self.polygon.corners, Role::Hull));
    }

    /// Gives the variables of the main program and of the gap in hand their values.
    pub fn variables(&self, s: &mut SceneBuilder) {
        let ([a, f], [p, q]) = (self.extremes, self.ends());
        for (name, id) in [("A", a), ("F", f), ("P", p), ("Q", q)] {
            s.variable(name, id);
        }
        s.variable("S", &*self.points);
        s.variable("H", &self.polygon.h());
    }

    pub fn tell_started([a, f]: [Id; 2], on_line: &List, s: &mut SceneBuilder) {
        let mut text = show_ends([a, f], s);
        s.cross_out(on_line.iter());
        if a != f && !on_line.is_empty() {
            text.push(sentence!(" On {a}→{f}, and so dropped: {}.", listed(on_line.iter())));
        }
        s.say(text);
    }

    pub fn tell_half(&self, s: &mut SceneBuilder) {
        let ([a, f], half) = (self.extremes, self.half());
        let (from, to, sense) = if self.is_lower { (f, a, "later") } else { (a, f, "earlier") };
        s.moving(Motion::of("half"), |s| s.arrow(from, to, Role::Chain));
        s.say(sentence!(
            "The {half} half of the hull runs clockwise from {from} to {to}. Any other vertex of \
             it is left of {from}→{to}. In this half, “before” means {sense} in (x, y) order."
        ));
    }

    /// Shows the gap in hand, between its two ends.
    fn show_gap(&self, s: &mut SceneBuilder) {
        s.first(|s| {
            s.path(self.ends(), Role::Chain, Pen::Dashed);
            self.ends().into_iter().for_each(|end| s.marker(end, Role::Hull));
        });
    }

    /// Shows the gap in hand, and returns the guided stride's sentence for it.
    pub fn introduce_gap(&self, is_first: bool, s: &mut SceneBuilder) -> Sentence {
        let ([from, to], half, gap) = (self.ends(), self.half(), Phrase::shape("gap", Role::Chain));
        self.show_gap(s);
        let candidates =
            Sentence::of(spelled(self.points.len(), "candidate")).about(Role::Candidate);
        match is_first {
            true => sentence!(
                "The {half} hull from {from} to {to} is still unknown, and is called a {gap}. It \
                 has {candidates} for its vertices."
            ),
            false if self.is_lower && self.nodes.last().is_some_and(|node| node.depth == 0) => {
                sentence!(
                    "The next {gap} is the lower hull, from {from} to {to}, with {candidates}."
                )
            }
            false => sentence!("The next {gap} is from {from} to {to}, with {candidates}."),
        }
    }

    pub fn tell_gap(&self, s: &mut SceneBuilder) {
        let [from, to] = self.ends();
        self.show_gap(s);
        s.say(sentence!(
            "The gap between the vertices {from} and {to} has {} in question: {}.",
            counted(self.points.len(), "point"),
            listed(self.points.iter())
        ));
    }

    pub fn tell_edge(&self, s: &mut SceneBuilder) {
        let [from, to] = self.ends();
        s.path([from, to], Role::Hull, Pen::Heavy);
        let edge = Phrase::shape("an edge", Role::Hull);
        s.say(sentence!("No point remains in the gap from {from} to {to}, so they make {edge}."));
    }

    /// How a sentence about a line parallel to the pair `[a, b]` starts. It comes from outside.
    pub fn sliding(&self, [a, b]: [Id; 2], s: &SceneBuilder) -> Sentence {
        let is_vertical = s.at(a).x == s.at(b).x;
        let sides = if is_vertical { ["the left", "the right"] } else { ["above", "below"] };
        let outside = sides[usize::from(self.is_lower)];
        sentence!("{A_LINE} parallel to K = {a}–{b} slides in from {outside}")
    }

    /// Asks for `first`, which a line parallel to the pair `k` touches first. `tried` is what the
    /// points that count are called.
    pub fn ask_for_touch(&self, k: [Id; 2], first: Id, tried: &str, s: &mut SceneBuilder) {
        let (slide, [a, b]) = (self.sliding(k, s), k);
        s.while_asking(|s| {
            s.line(a, b, Role::Probe);
            let prompt = sentence!(
                "{slide}. Which {tried} does it touch first (in a tie, the first clockwise)?"
            );
            s.ask_for_point(prompt, first);
        });
        s.decides(
            "the touch",
            "Keep the slope, and move the line outwards until it is about to leave the last point \
             that counts. The ends of the gap count too, unless they are pruned.",
        );
        s.why_not(|s, guess| {
            [guess, first].into_iter().for_each(|through| show_parallel(k, through, s));
            let is_later = (s.at(first) < s.at(guess)) != self.is_lower;
            match cross_sign(s.at(a), s.at(b), s.at(guess), s.at(first)) {
                Turn::Left => {
                    sentence!("{first} is farther out than {guess}, so it is met sooner.")
                }
                Turn::Straight if is_later => {
                    sentence!("{first} is as far out as {guess}, and earlier.")
                }
                _ => sentence!("{guess} is no {tried}, so the line passes over it."),
            }
        });
    }

    pub fn tell_done(&self, s: &mut SceneBuilder) {
        self.polygon.finish("No gap is left", s);
    }
}

pub fn tell_copies(copies: &List, s: &mut SceneBuilder) {
    s.cross_out(copies.iter());
    s.say(sentence!(
        "Two points that coincide have no slope, and one of them is enough, so the repeats are \
         left out: {}.",
        listed(copies.iter())
    ));
}

/// Asks which point of a pair is pruned, if any.
pub fn ask_for_pruned(prompt: Sentence, [p, q]: [Id; 2], pruned: Option<Id>, s: &mut SceneBuilder) {
    let choices = [sentence!("Prune {p}"), sentence!("Prune {q}"), sentence!("Keep both")];
    s.ask(prompt, &choices, [p, q].iter().position(|&id| Some(id) == pruned).unwrap_or(2));
    s.by_clicking(Target::Point(p), 0);
    s.by_clicking(Target::Point(q), 1);
}

/// Pairs, which come one after another, as a table writes them.
pub fn pairs_cell(pairs: &List) -> Sentence {
    let names = (0..pairs.len() / 2).map(|k| sentence!("{}–{}", pairs[2 * k], pairs[2 * k + 1]));
    Sentence::join(names, ", ")
}

/// Shows pairs, which come one after another.
pub fn show_pairs(pairs: &List, s: &mut SceneBuilder) {
    /// More of them are only a tangle, and are slow to keep the labels off.
    const MOST_PAIRS: usize = 40;
    s.first(|s| {
        for pair in 0..(pairs.len() / 2).min(MOST_PAIRS) {
            s.path([pairs[2 * pair], pairs[2 * pair + 1]], Role::GroupB, Pen::Bold);
        }
    });
}

/// Shows the pair K.
pub fn show_slope([a, b]: [Id; 2], s: &mut SceneBuilder) {
    s.first(|s| s.path([a, b], Role::Probe, Pen::Heavy));
}

/// Gives K and pairs their values.
pub fn pair_variables([a, b]: [Id; 2], pairs: &List, s: &mut SceneBuilder) {
    s.variable("K", Value::lighting(sentence!("{a}–{b}"), [a, b]));
    let text = Sentence::of(counted(pairs.len() / 2, "pair"));
    s.variable("pairs", Value { text, ..Value::from(&**pairs) });
}

/// Shows the line through `through` that is parallel to the pair `k`.
pub fn show_parallel(k: [Id; 2], through: Id, s: &mut SceneBuilder) {
    Parallel::touching(through, k, s).draw(Role::Probe, s);
}

/// The places of a line parallel to the pair `k`, which slides in until it meets `touched`.
pub fn sliding_in(k: [Id; 2], touched: Id, s: &SceneBuilder) -> [Parallel; 2] {
    let line = Parallel::touching(touched, k, s);
    [line.backed_off(s), line]
}

/// Shows a line that takes these `places` one after another.
pub fn show_slide(places: impl IntoIterator<Item = Parallel>, s: &mut SceneBuilder) {
    s.moving_through(PARALLEL, places, |s, line| line.draw(Role::Probe, s));
}
