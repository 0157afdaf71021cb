//! The copies of unsaved points, each with a sketch to know it by.

use crate::app::model::{Command, UnsavedCopy};
use crate::app::view::ViewContext;
use crate::app::view::widgets::dialog::close;
use crate::app::view::widgets::{at_right, prose};
use crate::document::Framing;
use crate::scene::{Role, Tone};
use egui::{Align, Button, Label, Layout, RichText, ScrollArea, Sense, Shape, Ui, Vec2, vec2};

const SKETCH: Vec2 = vec2(76.0, 54.0);

#[derive(Default)]
pub struct Recover {
    /// The copies whose Discard has been pressed once.
    doomed: Vec<String>,
}

impl Recover {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, copies: &[UnsavedCopy]) {
        ui.set_width(560.0);
        ui.heading("Recover unsaved points");
        let about = match copies {
            [] => "There are none. Points that you replace or close without saving are kept here.",
            _ => "These were on the canvas of this window or another, and have not been saved.",
        };
        prose(ui, about, 13.5);
        let height = ui.ctx().content_rect().height() - 240.0;
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 6.0;
            for (place, copy) in copies.iter().enumerate() {
                ui.push_id(&copy.id, |ui| ui.horizontal(|ui| self.row(ui, cx, place + 1, copy)));
            }
        });
        ui.horizontal(|ui| {
            if copies.len() > 1 {
                let all = copies.iter().map(|copy| copy.id.clone()).collect();
                self.discard_button(ui, cx, "Discard all", "every set", all);
            }
            close(ui, cx);
        });
    }

    /// A button that discards the copies with these IDs, once it has been pressed twice.
    fn discard_button(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        label: &str,
        name: &str,
        ids: Vec<String>,
    ) {
        let is_doomed = self.doomed == ids;
        let (label, tone) = match is_doomed {
            true => (format!("{label} for good"), Role::Removed.into()),
            false => (label.to_owned(), Tone::Muted),
        };
        let button = Button::new(RichText::new(&label).color(cx.colour(tone)));
        let button = ui.add(button.frame_when_inactive(is_doomed));
        let button = button.accessible_name(format!("{label}: {name}"));
        if button.clicked() && !is_doomed {
            self.doomed = ids;
        } else if button.clicked() && !button.double_clicked() {
            cx.commands.extend(ids.into_iter().map(Command::Discard));
        }
    }

    fn row(&mut self, ui: &mut Ui, cx: &mut ViewContext, number: usize, copy: &UnsavedCopy) {
        sketch(ui, cx, copy);
        ui.add_space(6.0);
        at_right(ui, |ui| {
            ui.add_space(12.0);
            let recover = ui.button("Recover").accessible_name(format!("Recover set {number}"));
            if recover.on_hover_text("Put these points on the canvas").clicked() {
                cx.send(Command::Recover(copy.id.clone()));
            }
            self.discard_button(ui, cx, "Discard", &format!("set {number}"), vec![copy.id.clone()]);
            ui.with_layout(Layout::top_down(Align::Min), |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                let folder = copy.path().and_then(|path| path.parent());
                ui.add_space(if folder.is_some() { 1.0 } else { 9.0 });
                ui.add(Label::new(RichText::new(&copy.summary.name).size(14.5)).truncate());
                let folder = folder.map(|folder| format!("In {}", folder.display()));
                for line in [copy.description()].into_iter().chain(folder) {
                    ui.add(Label::new(RichText::new(line).size(12.5).weak()).truncate());
                }
            });
        });
    }
}

fn sketch(ui: &mut Ui, cx: &ViewContext, copy: &UnsavedCopy) {
    let (rect, _) = ui.allocate_exact_size(SKETCH, Sense::hover());
    let (painter, points) = (ui.painter(), &copy.summary.sketch);
    painter.rect(
        rect,
        4,
        cx.colour(Tone::Paper),
        (1.0, cx.colour(Tone::Rule)),
        egui::StrokeKind::Inside,
    );
    let inner = rect.shrink(3.0);
    let view = Framing::around(points).viewport(inner.size().into());
    let dots = points.iter().filter_map(|&point| view.visible(point));
    let dots: Vec<_> = dots.map(|at| inner.min + vec2(at.x, at.y)).collect();
    if copy.summary.is_polygon {
        // Edge by edge, since a joined line grows spikes at sharp corners.
        let edges = dots.iter().zip(dots.iter().cycle().skip(1));
        painter.extend(
            edges.map(|(&a, &b)| Shape::line_segment([a, b], (1.0, cx.colour(Role::Guide)))),
        );
    }
    let radius = if dots.len() > 60 { 0.9 } else { 1.6 };
    painter
        .extend(dots.iter().map(|&dot| Shape::circle_filled(dot, radius, cx.colour(Tone::Text))));
}
