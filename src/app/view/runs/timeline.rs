//! The bar to scrub along, with the phases and the moments of note marked on it.

use crate::app::model::{Command, Tab};
use crate::app::view::ViewContext;
use crate::app::view::widgets::{at_right, number};
use crate::scene::text::{self, grouped};
use crate::scene::{Role, Tone};
use crate::trace::Trace;
use egui::{Align2, FontId, Rect, Sense, Ui, WidgetInfo, pos2, vec2};
use std::sync::{Arc, Weak};

#[derive(Default)]
pub struct Timeline {
    /// The steps with a wrong sign or another mistake, and the run that they were found in.
    wrong_signs: (Weak<Trace>, Vec<usize>),
}

/// The bar's place, and the position at its right end.
struct Bar {
    rect: Rect,
    last: u64,
}

impl Timeline {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (at, last) = cx.model.runs.position();
        ui.add_enabled_ui(last > 0 && cx.model.activity.quiz().is_none(), |ui| {
            ui.horizontal(|ui| {
                let room = 2.0 * text::width(&grouped(last), 14.5).max(24.0) + 36.0;
                self.bar(ui, cx, ui.available_width() - room);
                at_right(ui, |ui| {
                    ui.spacing_mut().item_spacing.x = 3.0;
                    ui.weak(format!("/ {}", grouped(last)));
                    let name = if cx.model.activity.tab() == Tab::Compare {
                        "Work done"
                    } else {
                        "Step number"
                    };
                    number(ui, name, at, 0..=last)
                        .into_iter()
                        .for_each(|to| cx.send(Command::Seek(to)));
                });
            });
        });
    }

    fn bar(&mut self, ui: &mut Ui, cx: &mut ViewContext, width: f32) {
        let (model, (at, last)) = (cx.model, cx.model.runs.position());
        let (rect, response) =
            ui.allocate_exact_size(vec2(width.max(40.0), 24.0), Sense::CLICK | Sense::DRAG);
        response.widget_info(|| WidgetInfo::slider(ui.is_enabled(), at as f64, "Timeline"));
        let bar = Bar { rect: rect.shrink(2.0), last };
        let painter = ui.painter();
        painter.rect_filled(bar.rect, 5, cx.colour(Tone::Rule).gamma_multiply(0.65));
        painter.rect_filled(bar.rect.with_max_x(bar.x(at)), 5, cx.tint(Role::Chain, 0.28));
        let trace = model.runs.main_trace();
        // During a round of predictions, what is to come stays hidden.
        let phases = trace
            .filter(|_| model.activity.quiz().is_none())
            .map_or(&[][..], |trace| &trace.phases);
        bar.phases(ui, cx, phases);
        if let Some(trace) = trace {
            if self.wrong_signs.0.as_ptr() != Arc::as_ptr(trace) {
                self.wrong_signs = (
                    Arc::downgrade(trace),
                    [&trace.steps_with_wrong_signs(), trace.faults()].concat(),
                );
            }
            bar.marks(
                ui,
                self.wrong_signs.1.iter().map(|&step| step as u64),
                cx.colour(Role::Removed),
            );
            let story = model.runs.story().into_iter().flat_map(|story| story.steps());
            bar.marks(ui, story.map(|&step| step as u64), cx.colour(Role::Focus));
        } else if model.activity.tab() == Tab::Compare {
            for (place, pane) in model.runs.comparison().panes().iter().enumerate() {
                bar.marks(ui, pane.total().into_iter(), cx.colour(Role::group(place)));
            }
        }
        painter.rect_filled(
            Rect::from_center_size(pos2(bar.x(at), rect.center().y), vec2(4.0, 24.0)),
            2,
            cx.colour(Role::Chain),
        );
        if let Some(pointer) = response.interact_pointer_pos() {
            cx.send(Command::Seek(bar.position(pointer.x)));
        } else if let Some(pointer) = response.hover_pos() {
            let position = bar.position(pointer.x);
            let phase =
                phases.iter().rfind(|phase| phase.0 as u64 <= position).map_or("", |phase| phase.1);
            response.on_hover_text_at_pointer(format!("{}  {phase}", grouped(position)).trim_end());
        }
    }
}

impl Bar {
    fn x(&self, position: u64) -> f32 {
        self.rect.left() + self.rect.width() * (position as f64 / self.last.max(1) as f64) as f32
    }

    fn position(&self, x: f32) -> u64 {
        (f64::from(((x - self.rect.left()) / self.rect.width()).clamp(0.0, 1.0)) * self.last as f64)
            .round() as u64
    }

    fn phases(&self, ui: &Ui, cx: &ViewContext, phases: &[(usize, &str)]) {
        let ends = phases.iter().skip(1).map(|phase| phase.0 as u64).chain([self.last]);
        let mut drawn = self.rect.left();
        for (&(start, title), end) in phases.iter().zip(ends) {
            let [left, right] = [start as u64, end].map(|step| self.x(step));
            if left > drawn + 3.0 && left < self.rect.right() - 3.0 {
                ui.painter().vline(left, self.rect.y_range(), (2.0, cx.colour(Tone::Panel)));
                drawn = left;
            }
            if text::width(title, 11.0) + 8.0 < right - left {
                let middle = pos2((left + right) / 2.0, self.rect.center().y);
                ui.painter().text(
                    middle,
                    Align2::CENTER_CENTER,
                    title,
                    FontId::proportional(11.0),
                    cx.colour(Tone::Text).gamma_multiply(0.8),
                );
            }
        }
    }

    /// A tick at each position, in rising order, and at most one to a pixel.
    fn marks(&self, ui: &Ui, positions: impl Iterator<Item = u64>, colour: egui::Color32) {
        let mut drawn = f32::MIN;
        for x in positions.map(|position| self.x(position)) {
            if x >= drawn + 1.0 {
                ui.painter().vline(
                    x,
                    self.rect.bottom() - 5.0..=self.rect.bottom() + 2.0,
                    (3.0, colour),
                );
                drawn = x;
            }
        }
    }
}
