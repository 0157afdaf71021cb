//! Draws the model. Nothing here changes it.
//!
//! [`View::show`] lays out the current [`activity`], inside the [`shell`] of menus, messages and
//! dialogs. The panels are grouped by the same features as the model's parts: [`points`], [`runs`],
//! [`practice`], [`lessons`], [`experiments`], [`checking`], [`files`], [`sharing`] and [`storage`].
//! They share the [`canvas`] and the [`widgets`].
//!
//! Every panel is handed a [`ViewContext`], called `cx`, through which it reads the model and sends
//! commands. The [`View`] itself keeps only what would not be missed, such as a drag in progress.

mod activity;
mod canvas;
mod checking;
mod experiments;
mod files;
mod lessons;
mod points;
mod practice;
mod runs;
mod sharing;
mod shell;
mod storage;
mod widgets;

pub use canvas::Canvas;
#[cfg(test)]
pub use canvas::Place;
pub use shell::keys::typed_commands;
pub use widgets::style::install_style;

use super::model::{Action, Activity, Command, LessonStage, Model};
use crate::geometry::Id;
use egui::Ui;
use widgets::context::ViewContext;
#[cfg(test)]
pub use widgets::key_name;

/// What the widgets remember between frames: gestures, drafts and caches.
#[derive(Default)]
pub struct View {
    pub explore: activity::explore::Explore,
    compare: activity::compare::Compare,
    coordinates: points::coordinates::Coordinates,
    dialogs: shell::dialogs::Dialogs,
    desktop_window: shell::desktop_window::DesktopWindow,
    double_click: practice::double_click::DoubleClick,
    /// The point that the mouse was on, in any panel, in the last frame.
    pub highlighted: Option<Id>,
}

impl View {
    /// Draws everything, and returns what the user asked for.
    pub fn show(&mut self, ui: &mut Ui, model: &Model) -> Vec<Command> {
        let cx = &mut ViewContext::new(ui.ctx(), model, self.highlighted);
        self.desktop_window.follow(ui, cx);
        if model.screen.is_blank {
            ui.painter().rect_filled(ui.max_rect(), 0, egui::Color32::BLACK);
            if ui.input(|input| input.pointer.any_click()) {
                cx.send(Action::Blank);
            }
            return std::mem::take(&mut cx.commands);
        }
        if !model.screen.is_presenting {
            shell::menu::show(ui, cx);
            storage::trouble::band(ui, cx);
        }
        self.coordinates.show(ui, cx);
        let central_area = match &model.activity {
            Activity::Welcome { .. } => activity::welcome::show(ui, cx, &mut self.explore.canvas),
            Activity::LessonList | Activity::Lesson(_, LessonStage::Tally, _) => {
                lessons::show(ui, cx)
            }
            Activity::Explore
            | Activity::Practice(_)
            | Activity::Problem(..)
            | Activity::Lesson(..)
            | Activity::Check => self.explore.show(ui, cx),
            Activity::Compare => self.compare.show(ui, cx),
            Activity::Experiments => experiments::show(ui, cx),
        };

        shell::notices::show(ui, cx, central_area);
        self.dialogs.show(ui, cx);
        self.double_click.filter(ui.ctx(), cx);
        if std::mem::replace(&mut self.highlighted, cx.hovered) != cx.hovered {
            ui.ctx().request_repaint();
        }
        std::mem::take(&mut cx.commands)
    }
}
