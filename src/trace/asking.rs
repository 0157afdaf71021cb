//! How a replay puts its decisions to the student, and says why a guess is wrong.

use super::SceneBuilder;
use crate::geometry::{Id, Point, Turn, exact_cross};
use crate::scene::{
    Answer, Decision, Fill, Guess, Motion, Objection, Pen, Question, Role, Sentence, Target,
    sentence,
};
use std::fmt::Display;

impl SceneBuilder<'_> {
    /// The motion of the line that points are tested against.
    pub const TEST_LINE: Motion = Motion::of("test line").shown_first();

    /// Lets a student predict this event. Shapes added so far are shown with the question, and
    /// later ones only with the answer. An event may ask several questions, one after another.
    pub fn ask(&mut self, prompt: Sentence, choices: &[impl Display], right: usize) {
        let choices = choices.iter().map(Sentence::of).collect();
        self.pose(prompt, Answer::Choice { choices, right: vec![right] });
    }

    /// Like [`SceneBuilder::ask`], for a question that is answered by clicking a point.
    pub fn ask_for_point(&mut self, prompt: Sentence, right: Id) {
        self.pose(prompt, Answer::Point(vec![right]));
    }

    fn pose(&mut self, prompt: Sentence, answer: Answer) {
        let is_close_call = self.scene.test.is_some_and(|test| self.is_too_close_to_call(test));
        let (setup, targets) = (self.scene.drawn.clone(), Vec::new());
        let hides_tables = matches!(answer, Answer::Point(_));
        let question = Question {
            prompt,
            answer,
            setup,
            decision: None,
            targets,
            is_close_call,
            hides_tables,
            lead: 0,
        };
        self.scene.questions.push(question);
    }

    /// Shows what `ask` draws only with the questions that it asks, and not with the step.
    pub fn while_asking(&mut self, ask: impl FnOnce(&mut Self)) {
        let (shapes, test) = (self.scene.drawn.len(), self.scene.test);
        ask(self);
        self.scene.drawn.truncate(shapes);
        self.scene.test = test;
    }

    /// Empties the tables during the choice just asked for, as they are while a point is.
    pub fn hide_tables(&mut self) {
        if let Some(question) = self.scene.questions.last_mut() {
            question.hides_tables = true;
        }
    }

    /// Puts the question just asked so many `steps` earlier, since those would answer it.
    pub fn ask_earlier(&mut self, steps: usize) {
        if let Some(question) = self.scene.questions.last_mut() {
            question.lead = steps;
        }
    }

    /// Makes another choice right too, in the question just asked.
    pub fn also_accept(&mut self, choice: usize) {
        if let Some(Question { answer: Answer::Choice { right, .. }, .. }) =
            self.scene.questions.last_mut()
        {
            right.push(choice);
        }
    }

    /// Makes other points right too, in the question just asked.
    pub fn also_accept_points(&mut self, others: impl IntoIterator<Item = Id>) {
        if let Some(Question { answer: Answer::Point(right), .. }) = self.scene.questions.last_mut()
        {
            right.extend(others);
        }
    }

    /// Makes the question just asked one of the real decisions, which a run by hand consists of.
    pub fn decides(&mut self, kind: &'static str, hint: impl Display) {
        if let Some(question) = self.scene.questions.last_mut() {
            question.decision = Some(Decision { kind, hint: Sentence::of(hint) });
        }
    }

    /// Lets a click on `target` make a choice, in the question just asked.
    pub fn by_clicking(&mut self, target: Target, choice: usize) {
        if let Some(question) = self.scene.questions.last_mut() {
            question.targets.push((target, choice));
        }
    }

    /// Says why a wrong point does not answer the question just asked. `object` is called only when
    /// that has been guessed, and what it draws is shown over the question's own shapes.
    pub fn why_not(&mut self, object: impl FnOnce(&mut Self, Id) -> Sentence) {
        if let Some(Guess::Point(id)) = self.wrong_guess_now() {
            self.object(|s| object(s, id));
        }
    }

    /// Like [`SceneBuilder::why_not`], for a wrong choice. Without it, the step's own sentence and
    /// picture are the reason.
    pub fn why_not_choice(&mut self, object: impl FnOnce(&mut Self, usize) -> Sentence) {
        if let Some(Guess::Choice(choice)) = self.wrong_guess_now() {
            self.object(|s| object(s, choice));
        }
    }

    fn wrong_guess_now(&self) -> Option<Guess> {
        let (question, guess) = self.wrong_guess?;
        (question + 1 == self.scene.questions.len()).then_some(guess)
    }

    fn object(&mut self, object: impl FnOnce(&mut Self) -> Sentence) {
        let before = self.scene.clone();
        self.scene.drawn =
            before.questions.last().map(|last| last.setup.clone()).unwrap_or_default();
        let sentence = object(self);
        let shapes = std::mem::replace(&mut self.scene, before).drawn;
        self.objection = Some(Objection { sentence, shapes });
    }

    /// Whether two directions differ, but by too little for the eye.
    fn is_too_close_to_call(&self, test: [Id; 4]) -> bool {
        const LEAST_SINE: f64 = 0.03;
        let [a, b, c, d] = test.map(|id| self.at(id));
        // In units of the bounding box, since a long thin one is shown stretched.
        let (width, height) = (self.bounds().width(), self.bounds().height());
        let length = |p: Point, q: Point| ((q.x - p.x) / width).hypot((q.y - p.y) / height);
        let cross = exact_cross(a, b, c, d);
        cross != 0.0 && cross.abs() / width / height < LEAST_SINE * length(a, b) * length(c, d)
    }

    /// Lets the student open this step's test, the sign of (b - a) × (d - c).
    pub fn cross_product(&mut self, points: [Id; 4]) {
        self.scene.test = Some(points);
    }

    /// Shows the directed line from `a` to `b`. It turns from where the step before had it.
    pub fn test_line(&mut self, a: Id, b: Id) {
        self.test_line_through([[a, b]]);
    }

    /// Like [`SceneBuilder::test_line`], for a line that takes these `places` one after another.
    pub fn test_line_through(&mut self, places: impl IntoIterator<Item = [Id; 2]>) {
        self.moving_through(Self::TEST_LINE, places, |s, [a, b]| {
            s.line(a, b, Role::Probe);
            s.arrow(a, b, Role::Probe);
        });
    }

    /// Shows the directed line from `a` to `b`, and `c` being tested against it.
    pub fn probe(&mut self, a: Id, b: Id, c: Id) {
        self.test_line(a, b);
        self.first(|s| {
            s.marker(a, Role::Probe);
            s.marker(b, Role::Probe);
            s.focus(c);
        });
        self.cross_product([a, b, a, c]);
    }

    /// Shows the triangle whose signed area a test has just found.
    pub fn reveal(&mut self, a: Id, b: Id, c: Id) {
        self.shade([a, b, c], Role::Focus, Fill::Tint);
        self.path([b, c], Role::Focus, Pen::Dashed);
    }

    /// Shows an orientation test whole: the line, the question and the answer.
    pub fn turn_test(&mut self, a: Id, b: Id, c: Id, turn: Turn) {
        self.probe(a, b, c);
        let [p, q, r] = [a, b, c].map(|id| self.at(id));
        // Nobody can see which side a point is on if it is a pixel or two from the line.
        let least =
            (q.x - p.x).hypot(q.y - p.y) * self.bounds().width().min(self.bounds().height()) / 80.0;
        let is_plain = turn == Turn::Straight || exact_cross(p, q, p, r).abs() >= least;
        if is_plain && p != q && ![p, q].contains(&r) {
            let right = [Turn::Left, Turn::Straight, Turn::Right].iter().position(|t| *t == turn);
            let prompt = sentence!("Looking along the arrow from {a} to {b}, where is {c}?");
            self.ask(prompt, &["Left", "On the line", "Right"], right.unwrap_or_default());
        }
        self.reveal(a, b, c);
    }

    /// Shows a test that decides between two `choices`, and asks which it will be.
    pub fn decision(
        &mut self,
        [a, b, c]: [Id; 3],
        prompt: Sentence,
        choices: &[impl Display; 2],
        is_first: bool,
    ) {
        self.probe(a, b, c);
        self.ask(prompt, choices, usize::from(!is_first));
        self.reveal(a, b, c);
    }
}
