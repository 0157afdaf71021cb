//! Keeps the desktop's window in line with the model: its title, theme, size and full screen.

use crate::app::model::Command;
use crate::app::view::ViewContext;
use crate::app::view::widgets::style::egui_theme;
use egui::{Ui, ViewportCommand};

/// A presentation is laid out as if on a screen this small, and magnified to the real one.
const PRESENTED: egui::Vec2 = egui::vec2(900.0, 620.0);

#[derive(Default)]
pub struct DesktopWindow {
    title: String,
    /// While presenting, the magnification to go back to.
    zoom_at_desk: Option<f32>,
}

impl DesktopWindow {
    pub fn follow(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (ctx, model) = (ui.ctx().clone(), cx.model);
        if self.title != model.title() {
            self.title = model.title();
            ctx.send_viewport_cmd(ViewportCommand::Title(self.title.clone()));
        }
        ctx.set_theme(egui_theme(model.storage.settings().theme));
        ui.set_style(ctx.global_style());
        if model.screen.is_presenting != self.zoom_at_desk.is_some() {
            ctx.send_viewport_cmd(ViewportCommand::Fullscreen(model.screen.is_presenting));
            match self.zoom_at_desk.take() {
                Some(zoom) => ctx.set_zoom_factor(zoom),
                None => self.zoom_at_desk = Some(ctx.zoom_factor()),
            }
        }
        let size = (ctx.content_rect().size() * ctx.zoom_factor()).round();
        if model.screen.is_presenting {
            // In eighths, so that rounding cannot make it hunt.
            ctx.set_zoom_factor((((size / PRESENTED).min_elem() * 8.0).floor() / 8.0).max(1.0));
        } else if ctx.input(|input| input.viewport().fullscreen) != Some(true)
            && <[f32; 2]>::from(size) != model.storage.settings().window_size
        {
            cx.send(Command::Resized(size.into()));
        }
    }
}
