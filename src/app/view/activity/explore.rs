//! The layout for stepping through one run, alone or in a lesson.

use super::sidebar;
use crate::algorithms::Job;
use crate::app::model::Action;
use crate::app::view::points::coordinates::Coordinates;
use crate::app::view::practice::quiz;
use crate::app::view::runs::structures::Structures;
use crate::app::view::runs::timeline::Timeline;
use crate::app::view::runs::{listing, playback_bar, reasons, sentence};
use crate::app::view::widgets::{explain, fitted_text, side_panel};
use crate::app::view::{Canvas, ViewContext, canvas, lessons, practice};
use crate::scene::{Role, Tone};
use egui::{CentralPanel, Frame, Panel, Rect, Ui};

#[derive(Default)]
pub struct Explore {
    pub canvas: Canvas,
    structures: Structures,
    timeline: Timeline,
    legend_room: canvas::LegendRoom,
}

impl Explore {
    /// Returns the place of the canvas.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) -> Rect {
        let model = cx.model;
        let mut panels = model.storage.settings().panels(model.screen.is_presenting);
        // A run by hand follows the listing, and makes its moves on the data structures.
        if model.is_on(Action::ByHand) == Some(true) && !model.screen.is_presenting {
            (panels.code, panels.state) = (true, true);
        }
        let mut width = cx.right_width(ui);
        // The user's program has no listing, and a stack only if it tells its moves.
        if model.is_checking() {
            (panels.code, panels.state) = (false, panels.state && model.has_own_moves());
            width = (0.55 * width).round();
            if !model.screen.is_presenting {
                side_panel(ui, cx, 290.0, crate::app::view::checking::show);
            }
        }
        let shows_run = !model.shows_figure_only();
        if shows_run && (panels.code || panels.state) && !Coordinates::is_shown(model) {
            let side = Panel::right("state").resizable(false).exact_size(width);
            side.frame(cx.panel(Tone::Panel)).show(ui, |ui| {
                if panels.code {
                    listing::show(ui, cx, if panels.state { 0.6 } else { 0.97 });
                }
                if panels.state {
                    self.structures.show(ui, cx);
                }
            });
        }
        if shows_run {
            let transport = Panel::bottom("transport").resizable(false);
            transport.frame(cx.panel(Tone::Panel)).show(ui, |ui| self.transport(ui, cx));
        }
        if shows_run && model.screen.is_presenting && !panels.state {
            self.structures.show_spoken(ui, cx);
        }
        match model.activity.lesson() {
            _ if model.is_checking() => {}
            _ if model.screen.shows_reasons => side_panel(ui, cx, 280.0, reasons::show),
            Some(open_lesson) => lessons::panel(ui, cx, open_lesson),
            None if let Some(practice) =
                model.activity.practice().filter(|_| !model.screen.is_presenting) =>
            {
                side_panel(ui, cx, 212.0, |ui, cx| practice::show(ui, cx, practice));
            }
            None if model.storage.settings().shows_sidebar && !model.screen.is_presenting => {
                side_panel(ui, cx, 212.0, sidebar::show)
            }
            None => {}
        }
        let centre = CentralPanel::default().frame(Frame::new().fill(cx.colour(Tone::Paper)));
        let central_area = centre.show(ui, |ui| {
            canvas::toolbar(ui, cx);
            if model.runs.runnable().job().is_some_and(Job::may_be_wrong) {
                canvas::warning(ui, cx);
            }
            if model.runs.shows_invariant() && model.activity.quiz().is_none() {
                reasons::invariant_band(ui, cx);
            }
            let is_about_a_test = !shows_run && model.runs.main().scene().test.is_some();
            if model.screen.shows_arithmetic || is_about_a_test {
                canvas::arithmetic(ui, cx);
            }
            let keys = &model.runs.main().scene().legend[..];
            let rows = self
                .legend_room
                .rows([(model.runs.runnable().id(), keys)].into_iter(), ui.available_width());
            if shows_run {
                canvas::legend(ui, cx, model.runs.main().scene(), rows);
            }
            let place = ui.available_rect_before_wrap();
            self.canvas.show(ui, cx, model.runs.main());
            place
        });
        central_area.inner
    }

    /// The sentence, and under it the means of stepping or of answering.
    fn transport(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        narration(ui, cx, self.canvas.pointed_role);
        match cx.model.activity.quiz() {
            Some(round) => return quiz::show(ui, cx, round),
            None if cx.model.is_checking() && !cx.model.has_own_moves() => return,
            None if cx.model.screen.is_presenting => {}
            None if cx.model.is_checking() => playback_bar::show(ui, cx, &[Action::Arithmetic]),
            None => playback_bar::show(
                ui,
                cx,
                &[Action::Arithmetic, Action::Invariant, Action::Predict, Action::ByHand],
            ),
        }
        self.timeline.show(ui, cx);
    }
}

/// The step's sentence, or what to do before the first step.
fn narration(ui: &mut Ui, cx: &mut ViewContext, pointed_role: Option<Role>) {
    let (model, run) = (cx.model, cx.model.runs.main());
    let size = match model.screen.is_presenting {
        true => (ui.available_width() / 50.0).clamp(22.0, 36.0).round(),
        false => (ui.available_width() / 58.0).clamp(16.0, 21.0).round(),
    };
    let height = (size * 2.9).round();
    let text = match run.trace() {
        None => return canvas::obstacle(ui, cx, run, height),
        _ if run.step() > 0 || model.activity.quiz().is_some() => {
            return sentence::show(ui, cx, run, pointed_role, [height, size]);
        }
        _ if model.screen.is_presenting => model.runs.runnable().summary(),
        _ if model.figure().points.is_empty() => {
            "Click on the canvas to draw points, or open a file."
        }
        _ if model.can_edit() => {
            "Press → for the first step, or Space to play. Click the canvas to add a point, or \
             drag one, at any time."
        }
        _ => "Press → for the first step, or Space to play.",
    };
    let shown = fitted_text(ui, text, height, size, cx.colour(Tone::Text));
    explain(shown, &run.scene().listing, text);
}
