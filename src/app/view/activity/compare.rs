//! Two to four algorithms side by side, on one clock.

use super::sidebar;
use crate::algorithms::{ALL, Algorithm};
use crate::app::model::{Action, Command, Comparison, Pane};
use crate::app::view::runs::timeline::Timeline;
use crate::app::view::runs::{algorithm_picker, playback_bar};
use crate::app::view::widgets::icons::cross_button;
use crate::app::view::widgets::{
    at_right, fitted_text, next_section, note, scrolled, section, side_panel,
};
use crate::app::view::{Canvas, ViewContext, canvas, points};
use crate::scene::{Role, Tone};
use crate::trace::Standing;
use egui::{
    Align2, Button, CentralPanel, FontId, Frame, Margin, Panel, Rect, Sense, Ui, UiBuilder,
    WidgetInfo, pos2, vec2,
};

#[derive(Default)]
pub struct Compare {
    canvases: [Canvas; *Comparison::PANES.end()],
    timeline: Timeline,
    legend_room: canvas::LegendRoom,
}

impl Compare {
    /// Returns the place of the panes.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) -> Rect {
        let model = cx.model;
        if !model.screen.is_presenting {
            side_panel(ui, cx, 212.0, |ui, cx| scrolled(ui, "compare", |ui| choices(ui, cx)));
        }
        Panel::bottom("race").resizable(false).frame(cx.panel(Tone::Panel)).show(ui, |ui| {
            scoreboard(ui, cx);
            if !model.screen.is_presenting {
                playback_bar::show(ui, cx, &[Action::ExportTable]);
            }
            self.timeline.show(ui, cx);
        });
        let centre = CentralPanel::default().frame(Frame::new().fill(cx.colour(Tone::Paper)));
        centre
            .show(ui, |ui| {
                canvas::toolbar(ui, cx);
                let (central_area, panes) =
                    (ui.available_rect_before_wrap(), model.runs.comparison().panes());
                let across = if panes.len() == 4 && central_area.aspect_ratio() < 2.2 {
                    2
                } else {
                    panes.len()
                };
                let size = central_area.size() / vec2(across as f32, (panes.len() / across) as f32);
                // The same height in every pane gives them all the same scale.
                let legends =
                    panes.iter().map(|pane| (pane.algorithm.id, &pane.run.scene().legend[..]));
                let legend_rows = self.legend_room.rows(legends, size.x - 2.0);
                for (place, (pane, canvas)) in panes.iter().zip(&mut self.canvases).enumerate() {
                    let rect = Rect::from_min_size(
                        central_area.min
                            + size * vec2((place % across) as f32, (place / across) as f32),
                        size,
                    );
                    let mut ui =
                        ui.new_child(UiBuilder::new().id_salt(place).max_rect(rect.shrink(1.0)));
                    show_pane(&mut ui, cx, place, pane, canvas, legend_rows);
                    ui.painter().rect_stroke(
                        rect,
                        0,
                        (1.0, cx.colour(Tone::Rule)),
                        egui::StrokeKind::Middle,
                    );
                }
                central_area
            })
            .inner
    }
}

fn choices(ui: &mut Ui, cx: &mut ViewContext) {
    let compared: Vec<&Algorithm> =
        cx.model.runs.comparison().panes().iter().map(|pane| pane.algorithm).collect();
    let mut wanted = compared.clone();
    section(ui, "Algorithms");
    for (place, algorithm) in compared.iter().enumerate() {
        ui.horizontal(|ui| {
            at_right(ui, |ui| {
                if compared.len() > *Comparison::PANES.start()
                    && cross_button(ui, &format!("Remove algorithm {}", place + 1)).clicked()
                {
                    wanted.remove(place);
                } else if let Some(picked) =
                    algorithm_picker::show(ui, &format!("Algorithm {}", place + 1), algorithm)
                {
                    wanted[place] = picked;
                }
            });
        });
    }
    let add =
        ui.add_enabled(compared.len() < *Comparison::PANES.end(), Button::new("Add an algorithm"));
    if add.on_hover_text("Up to four can race").clicked() {
        wanted
            .extend(ALL.iter().find(|algorithm| {
                algorithm.can_follow_a_filter() && !compared.contains(algorithm)
            }));
    }
    if wanted != compared {
        cx.send(Command::SetCompared(wanted));
    }
    sidebar::options(ui, cx, &compared);
    points::show(ui, cx);
    next_section(ui, "The clock");
    note(
        ui,
        "All panes advance by work done. Each orientation test counts as one, and so does each \
         comparison, those of sorting included.",
    );
}

fn show_pane(
    ui: &mut Ui,
    cx: &mut ViewContext,
    place: usize,
    pane: &Pane,
    canvas: &mut Canvas,
    legend_rows: u8,
) {
    let (scene, is_tall) = (pane.run.scene(), ui.available_height() > 400.0);
    let frame = Frame::new().inner_margin(Margin::symmetric(10, 2));
    Panel::top("title").resizable(false).show_separator_line(false).frame(frame).show(ui, |ui| {
        ui.horizontal(|ui| {
            at_right(ui, |ui| {
                if !cx.model.screen.is_presenting {
                    let export = ui.add_enabled(
                        pane.run.trace().is_some(),
                        Button::new("Export run…").frame_when_inactive(false),
                    );
                    if export.on_hover_text(Action::Export.info().help).clicked() {
                        cx.send(Command::ExportPane(place));
                    }
                }
                if !is_tall {
                    ui.weak("Legend")
                        .on_hover_ui(|ui| canvas::legend_entries(ui, cx, pane.run.scene()));
                }
                fitted_text(ui, pane.algorithm.title, 24.0, 15.0, cx.colour(Role::group(place)));
            });
        });
    });
    Panel::bottom("sentence").resizable(false).show_separator_line(false).frame(frame).show(
        ui,
        |ui| {
            let standing = cx.model.runs.comparison().standing(pane);
            let height = if is_tall { 52.0 } else { 32.0 };
            match standing.map(|standing| standing.sentence(scene)) {
                Some(text) => {
                    _ = fitted_text(ui, text.as_str(), height, 14.0, cx.colour(Tone::Text))
                }
                None => canvas::obstacle(ui, cx, &pane.run, height),
            }
        },
    );
    if is_tall {
        canvas::legend(ui, cx, pane.run.scene(), legend_rows);
    }
    canvas.show(ui, cx, &pane.run);
}

/// A row for each algorithm: a bar of how much of its run is done, and its counters.
fn scoreboard(ui: &mut Ui, cx: &ViewContext) {
    const COLUMN: f32 = 88.0;
    let comparison = cx.model.runs.comparison();
    let row = |ui: &mut Ui, name: &str, cells: [String; 4], tone: Tone| {
        let (rect, response) =
            ui.allocate_exact_size(vec2(ui.available_width(), 18.0), Sense::hover());
        response.widget_info(|| {
            WidgetInfo::labeled(egui::Role::Label, true, format!("{name}: {}", cells.join(", ")))
        });
        let write = |x: f32, align, text: &str| {
            ui.painter().text(
                pos2(x, rect.center().y),
                align,
                text,
                FontId::proportional(12.5),
                cx.colour(tone),
            )
        };
        write(rect.left(), Align2::LEFT_CENTER, name);
        cells.iter().rev().zip(0_u8..).for_each(|(cell, k)| {
            _ = write(rect.right() - f32::from(k) * COLUMN, Align2::RIGHT_CENTER, cell)
        });
        Rect::from_x_y_ranges(
            rect.left() + 205.0..=rect.right() - 4.0 * COLUMN - 24.0,
            rect.shrink(4.0).y_range(),
        )
    };
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        row(ui, "Algorithm", Standing::COLUMNS.map(str::to_owned), Tone::Muted);
        for (place, pane) in comparison.panes().iter().enumerate() {
            let standing = comparison.standing(pane);
            let cells = standing.map(|standing| standing.figures(comparison.rank(pane)));
            let track = row(ui, pane.algorithm.title, cells.unwrap_or_default(), Tone::Text);
            let share = standing.map_or(0.0, Standing::share);
            let filled = track.with_max_x(track.left() + track.width() * share);
            ui.painter().rect_filled(track, 3, cx.colour(Tone::Rule).gamma_multiply(0.6));
            ui.painter().rect_filled(filled, 3, cx.colour(Role::group(place)));
        }
    });
}
