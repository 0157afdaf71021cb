//! The window.
//!
//! [`launch()`] opens it and makes an [`App`], which is a [`Model`] and a [`View`]. The model holds
//! everything that is shown, and draws nothing. The view draws it afresh each frame, and cannot change
//! it: a widget that is used sends a [`Command`], which the model then applies. What the model cannot
//! do itself, such as filling the clipboard, it asks for with an [`Effect`].
//!
//! [`App::show`] is one turn of that loop. The tests call it with no display.

mod clipboard;
#[cfg(not(target_family = "wasm"))]
mod launch;
#[cfg(not(target_family = "wasm"))]
mod log_file;
pub mod model;
#[cfg(test)]
mod tests;
pub mod view;
#[cfg(target_family = "wasm")]
mod web_page;

#[cfg(not(target_family = "wasm"))]
pub use launch::launch;
#[cfg(target_family = "wasm")]
pub use web_page::launch_in_page;

use egui::ViewportCommand;
use model::{Action, Command, Effect, Model};
use view::View;

/// A model, and the view of it.
pub struct App {
    pub model: Model,
    pub view: View,
    /// Puts text on the clipboard. The tests have a stand-in for it.
    copy_text: fn(&egui::Context, String) -> Option<Command>,
    /// Whether the model has agreed to the end of the window.
    may_close: bool,
}

impl App {
    /// The context that shows it must have been through [`view::install_style`].
    pub fn new(model: Model) -> Self {
        Self { model, view: View::default(), copy_text: clipboard::copy_text, may_close: false }
    }

    /// Lets the window's close button do what Quit does: ask first, if work would be lost.
    fn guard_close(&mut self, ctx: &egui::Context) {
        let is_closing = ctx.input(|input| input.viewport().close_requested());
        if is_closing && !self.may_close && self.model.prepare_to_leave().is_some() {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
            self.model.apply(Action::Quit);
        }
    }

    /// One frame. Keys are obeyed before drawing, so that they show at once.
    pub fn show(&mut self, ui: &mut egui::Ui) {
        let ctx = ui.ctx().clone();
        view::typed_commands(&ctx, &self.model).into_iter().for_each(|c| self.model.apply(c));
        if let Some(pause) = self.model.tick(ctx.input(|input| input.time)) {
            ctx.request_repaint_after(pause);
        }
        let commands: Vec<Command> = self.view.show(ui, &self.model);
        if !commands.is_empty() {
            ctx.request_repaint();
        }
        commands.into_iter().for_each(|command| self.model.apply(command));
        for effect in self.model.take_effects() {
            ctx.request_repaint();
            let answer = match effect {
                Effect::CopyText(text) => (self.copy_text)(&ctx, text),
                Effect::CopyPicture(picture) => clipboard::copy_picture(picture),
                Effect::AskForPaste => {
                    clipboard::ask_for_paste(&ctx);
                    None
                }
                Effect::Quit => {
                    self.may_close = true;
                    ctx.send_viewport_cmd(ViewportCommand::Close);
                    None
                }
            };
            answer.into_iter().for_each(|command| self.model.apply(command));
        }
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    /// This is called even while the window is minimised.
    fn logic(&mut self, ctx: &egui::Context, _: &mut eframe::Frame) {
        self.guard_close(ctx);
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        self.model.close();
    }
}
