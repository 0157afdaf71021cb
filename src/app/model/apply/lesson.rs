//! Reading a lesson, which concerns the canvas, the run and the student's answers.

use crate::app::model::lessons::answers::Answer;
use crate::app::model::lessons::record::PageKey;
use crate::app::model::points::document::Origin;

use crate::app::model::{Action, Activity, Document, LessonStage, Model, OpenLesson, Tool};
use crate::document::{Edit, Figure, Framing};
use crate::geometry::Point;
use crate::scene::{Key, Pen, Role, Shape};
use crate::study::{Goal, Lesson, Mode, Page, Quiz};
use std::sync::Arc;

impl Model {
    /// What has been done on the page that is open.
    pub fn answer(&self) -> Option<&Answer> {
        let open = self.activity.lesson_at_page()?;
        Some(self.record().answer(open.lesson(), open.number()))
    }

    /// Whether a lesson's page keeps its run out of sight.
    pub fn shows_figure_only(&self) -> bool {
        let is_so = self.activity.lesson().is_some_and(|open| open.page().is_figure_only);
        is_so && self.activity.practice().is_none()
    }

    pub(super) fn change_answer(&mut self, change: impl Fn(&mut Answer) + Send + 'static) {
        if let Some(open) = self.activity.lesson() {
            let key = PageKey::new(open.lesson(), open.number());
            self.storage.record.change(move |record| change(record.answer_mut(&key)));
        }
    }

    /// Opens a lesson at the first page that is not done.
    pub(super) fn start_lesson(&mut self, lesson: Arc<Lesson>) {
        let open = OpenLesson::new(lesson.clone());
        self.move_to(|model| Activity::Lesson(open, LessonStage::Reading, model.set_aside()));
        self.editor.set_tool(Tool::Edit);
        if self.record().has_begun(&lesson) {
            let keys = PageKey::all_of(&lesson);
            self.storage.record.change(move |record| record.adopt(&keys));
        }
        self.turn_to(self.record().first_open_page(&lesson).unwrap_or(0), false);
        self.check_lesson(lesson);
    }

    /// Goes to the list of lessons, and reads it again.
    pub(super) fn leave_lesson(&mut self) {
        self.move_to(|_| Activity::LessonList);
    }

    /// Shows a page, with its points as they were left, or after the last one the tally.
    pub(super) fn turn_to(&mut self, number: usize, backwards: bool) {
        let Activity::Lesson(open, ..) = &mut self.activity else { return };
        open.turn_to(number, backwards);
        let is_past_the_end = number > open.number();
        self.set_stage(if is_past_the_end { LessonStage::Tally } else { LessonStage::Reading });
        self.lay_out_page(self.answer().and_then(Answer::figure));

        self.editor.forget_history();
        self.notices.clear();
        // The text says what to click, and a click before the run began would add a point.
        let is_to_do = self.answer().is_some_and(|answer| !answer.is_done);
        if is_to_do && self.can(Action::StartRunByHand) && !self.screen.is_presenting {
            self.start_run_by_hand();
        }
    }

    /// Puts the page on the canvas, with its own points unless others are given.
    fn lay_out_page(&mut self, figure: Option<Figure>) {
        let Some(open) = self.activity.lesson() else { return };
        let (title, page) = (open.lesson().title.clone(), open.page().clone());
        self.end_practice();
        self.runs.set_backdrop(parabola(&page));
        // A copy, so that it is recorded and checked afresh even if the page before had these points.
        let figure = figure.as_ref().unwrap_or(&page.figure);
        let figure = Figure::new(figure.points.to_vec(), figure.kind);
        let framing = room_to_solve(&page, &figure);
        self.swap_document(Document::new(title, figure, Origin::Lesson));
        self.screen.framing = framing;
        self.runs.set_algorithm(page.job.algorithm);
        self.runs.set_options(page.job.options);
        self.runs.set_invariant(page.shows_invariant);
    }

    /// Brings the page's own points back, so that it can be undone.
    fn reset_points(&mut self, change: &'static str) {
        self.editor.remember(change, self.viewpoint());
        self.lay_out_page(None);
    }

    /// What has been achieved stays in the record.
    pub(super) fn start_page_again(&mut self) {
        self.reset_points("starting again");
        self.change_answer(|answer| answer.picked.clear());
    }

    pub(super) fn show_solution(&mut self) {
        let Some(solution) = self.activity.lesson_at_page().and_then(OpenLesson::solution) else {
            return;
        };
        self.change_answer(|answer| answer.was_shown |= !answer.is_done);
        self.reset_points("showing the solution");
        self.edit(&solution, true);
        if let Edit::Move(moves) = solution {
            self.editor
                .select(moves.iter().map(|(id, _)| *id).collect(), self.figure().points.len());
        }
    }

    pub(super) fn pick_choice(&mut self, choice: usize) {
        if let Some(Goal::Choose { choices, right }) = self.activity.goal()
            && choice < choices.len()
        {
            let right = *right;
            self.change_answer(move |answer| answer.pick(choice, right));
            self.warn_of_frame();
        }
    }

    /// Starts a task that is done by hand, always on the page's own points.
    pub(super) fn start_run_by_hand(&mut self) {
        // A fresh start in mid-run would forget the mistakes, and what the model answer showed.
        if let Some(practice) =
            self.activity.practice_mut().filter(|it| it.unfinished_key().is_some())
        {
            practice.rewind();
            return self.show_round();
        }
        if self.answer().is_some_and(Answer::is_begun) {
            self.reset_points("starting again");
        }
        self.practise_on_own_points(Mode::ByHand);
    }

    /// Checks the points on the canvas against the page, and notes them as the student's answer.
    pub(in crate::app::model) fn settle_lesson(&mut self) {
        let Activity::Lesson(open, LessonStage::Reading | LessonStage::Practice(_), _) =
            &mut self.activity
        else {
            return;
        };
        match self.runs.main_trace().and_then(|trace| open.check(trace)) {
            Some(Ok(step)) => self.runs.seek(step as u64),
            Some(Err(why)) => self.notices.error(why),
            None => {}
        }
        let figure = self.editor.document().figure();
        let is_done = open.is_solved() || open.goal().is_none();
        if open.note(figure) {
            let moved = (*figure != open.page().figure).then(|| figure.clone());
            self.change_answer(move |answer| answer.set_figure(moved.as_ref()));
        }
        if is_done && self.answer().is_some_and(|answer| !answer.is_done) {
            self.change_answer(|answer| answer.is_done = true);
            if self.activity.goal().is_some() {
                self.warn_of_frame();
            }
        }
    }

    /// Steps, or in a lesson goes through the page's stretch of the run and then turns the page.
    pub(super) fn use_clicker(&mut self, forwards: bool) {
        // A run that began with its page holds no one up until a move has been made.
        let is_wanted = |quiz: &&Quiz| quiz.can_undo() || !self.can(Action::StartRunByHand);
        let is_asking = self.activity.quiz().filter(is_wanted).is_some_and(|quiz| !quiz.is_over());
        let is_stepping = is_asking || self.is_on(Action::ModelAnswer) == Some(true);
        let Some(open) = self.activity.lesson().filter(|_| !is_stepping) else {
            return self.apply(if forwards { Action::Forward } else { Action::Back });
        };
        let (page, number, at) = (open.page(), open.number(), self.runs.position().0);
        let trace = self.runs.main_trace().filter(|_| self.activity.quiz().is_none());
        let stretch = trace.and_then(|trace| page.step(trace).ok().zip(page.last_step(trace)));
        match stretch.map(|(first, last)| (first as u64, last as u64)) {
            Some((_, last)) if forwards && at < last => {
                self.step_to(self.runs.next_stop().min(last))
            }
            Some((first, last)) if !forwards && at > first && first < last => {
                self.step_to(self.runs.previous_stop().clamp(first, last));
            }
            _ if forwards => self.turn_to(number + 1, false),
            _ if self.activity.lesson_at_page().is_none() => self.turn_to(number, true),
            _ if number > 0 => self.turn_to(number - 1, true),
            _ => {}
        }
    }
}

/// A view of `figure` in which the page's task can be done.
fn room_to_solve(page: &Page, figure: &Figure) -> Framing {
    let mut solved = page.figure.clone();
    match page.task.as_ref().and_then(|task| task.solution()) {
        Some(solution) => page.constrained(&solution).apply(&mut solved),
        None => return Framing::around(&figure.points),
    }
    Framing::around(&[&figure.points[..], &solved.points[..]].concat())
}

/// The curve that holds a page's points, drawn well beyond them.
fn parabola(page: &Page) -> Option<(Shape, Key)> {
    const PIECES: i32 = 150;
    let width = page.parabola?;
    let reach = 4.0 * page.figure.points.iter().map(|p| p.x().abs()).fold(width, f64::max);
    // Closer together near the vertex, where it bends most.
    let xs = (-PIECES..=PIECES).map(|k| reach * f64::from(k * k.abs()) / f64::from(PIECES.pow(2)));
    let through = xs.map(|x| Point::nearest(x, x * x / width)).collect();
    let (role, pen) = (Role::Guide, Pen::Thin);
    Some((Shape::Path { through, closed: false, role, pen }, Key::line(role, pen, "the parabola")))
}
