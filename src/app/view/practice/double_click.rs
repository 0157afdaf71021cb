//! Keeps the second half of a double click from answering the next question.
//!
//! An answer changes what is under the mouse at once, so the second click would land on a choice,
//! a point or a button that the student has not yet seen.

use crate::app::model::{Action, Command, Move};
use crate::app::view::ViewContext;
use egui::{Context, Pos2};

/// A second click this soon, and this near, belongs to the first.
const SECONDS: f64 = 0.4;
const PIXELS: f32 = 6.0;

/// Remembers the last click, if it gave an answer or went on to the next question.
#[derive(Default)]
pub struct DoubleClick(Option<(f64, Pos2)>);

impl DoubleClick {
    /// Drops this frame's commands if they come from such a second click.
    pub fn filter(&mut self, ctx: &Context, cx: &mut ViewContext) {
        let (now, place) = ctx.input(|input| {
            (input.time, input.pointer.interact_pos().filter(|_| input.pointer.primary_clicked()))
        });
        let Some(place) = place else { return };
        if self
            .0
            .is_some_and(|(then, there)| now - then < SECONDS && there.distance(place) < PIXELS)
        {
            return cx.commands.clear();
        }
        let is_answer = |command: &Command| match command {
            Command::Move(Move::Guess(_) | Move::Click(_)) | Command::PickChoice(_) => true,
            Command::Act(Action::Forward | Action::NewProblem) => {
                cx.model.activity.quiz().is_some()
            }
            _ => false,
        };
        self.0 = cx.commands.iter().any(is_answer).then_some((now, place));
    }
}
