//! The data structures and the counters. Only the rows in view are built.

mod cells;
mod table;

use crate::app::model::{Command, Move};
use crate::app::view::ViewContext;
use crate::app::view::widgets::{at_right, scrolled};
use crate::geometry::Id;
use crate::scene::{Body, Click, Container, Panel, Scene, Target, Tone, text::grouped};
use crate::study::Quiz;
use cells::{CELL_ROW, Cells, Slots};
use egui::{Frame, Rect, RichText, ScrollArea, Sense, Ui, WidgetInfo};
use std::sync::{Arc, Weak};
use table::Table;

const TITLE: f32 = 26.0;
const TYPE: f32 = 12.5;

#[derive(Default)]
pub struct Structures {
    shown: Weak<Scene>,
    /// What was last presented with a structure. Its strip stays, so that the canvas never jumps.
    presented: &'static str,
}

impl Structures {
    /// Scrolling follows the algorithm at each step, and is the user's in between.
    fn is_new(&mut self, scene: &Arc<Scene>) -> bool {
        !std::mem::replace(&mut self.shown, Arc::downgrade(scene)).ptr_eq(&self.shown)
    }

    /// The structures that the sentences speak of, side by side and large, for a presentation.
    pub fn show_spoken(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let (scene, id) = (cx.model.runs.main().scene(), cx.model.runs.runnable().id());
        let spoken = Vec::from_iter(
            scene.panels.iter().enumerate().filter(|(_, panel)| panel.subject.is_some()),
        );
        if !spoken.is_empty() {
            self.presented = id;
        } else if self.presented != id {
            return;
        }
        let scale = ((ui.available_width() / 900.0).clamp(1.25, 2.0) * 4.0).round() / 4.0;
        let (is_new, mut slots) = (self.is_new(scene), Slots::new(cx, scale));
        let strip = egui::Panel::bottom("spoken").resizable(false).frame(cx.panel(Tone::Paper));
        strip.exact_size(scale * (TITLE + CELL_ROW) + 16.0).show(ui, |ui| {
            ui.spacing_mut().item_spacing = egui::vec2(24.0 * scale, 0.0);
            ui.columns(spoken.len().max(1), |columns| {
                for (ui, &(place, panel)) in columns.iter_mut().zip(&spoken) {
                    ui.push_id(place, |ui| {
                        show_panel(ui, cx, (place, panel), scale * CELL_ROW, is_new, &mut slots)
                    });
                }
            });
            slots.paint_travellers(ui, cx);
        });
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let scene = cx.model.runs.main().scene();
        let (is_new, mut slots) = (self.is_new(scene), Slots::new(cx, 1.0));
        let foot = egui::Panel::bottom("counters")
            .resizable(false)
            .frame(Frame::new().inner_margin(egui::Margin { top: 7, ..Default::default() }));
        foot.exact_size(7.0 + scene.counters.len() as f32 * 18.0)
            .show(ui, |ui| counters(ui, scene));
        // Heights depend on the kinds of panel and never on their contents, so that nothing jumps.
        let tables =
            scene.panels.iter().filter(|panel| matches!(panel.body, Body::Rows { .. })).count()
                as f32;
        let strips = scene.panels.len() as f32 - tables;
        let room = ui.available_height() - scene.panels.len() as f32 * TITLE - 4.0;
        let most_rows =
            scene.points.len().div_ceil(cells::across(cx, ui.available_width())).clamp(1, 4);
        let strip = (room / (strips + 3.0 * tables).max(1.0) / CELL_ROW)
            .floor()
            .clamp(1.0, most_rows as f32)
            * CELL_ROW;
        let height = |panel: &Panel| match panel.body {
            Body::Points { .. } => strip,
            Body::Rows { .. } => ((room - strips * strip) / tables).max(0.0),
        };
        scrolled(ui, "structures", |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for (place, panel) in scene.panels.iter().enumerate() {
                let shown = ui.push_id(place, |ui| {
                    show_panel(ui, cx, (place, panel), height(panel), is_new, &mut slots)
                });
                let is_consulted = matches!(panel.body, Body::Rows { current: Some(_), .. });
                if is_new && panel.is_reference && is_consulted {
                    ui.scroll_to_rect(shown.response.rect, None);
                }
                take_move(ui, cx, place, shown.response.rect);
            }
            slots.paint_travellers(ui, cx);
        });
    }
}

/// In a round, a click in a panel is a move. It is on whatever the panel has found under the mouse.
fn take_move(ui: &Ui, cx: &mut ViewContext, place: usize, rect: Rect) {
    let row = cx.hovered_row.take();
    let Some(question) = cx.model.activity.quiz().and_then(Quiz::open_question) else { return };
    let is_target = |(target, _): &(Target, usize)| matches!(*target, Target::Panel(panel) | Target::Row(panel, _) if panel == place);
    if question.targets.iter().any(is_target) {
        let stroke = (1.5, cx.colour(Target::ROLE));
        // It stands in the side panel's margin, clear of the title.
        let mut painter = ui.painter().clone();
        painter.set_clip_rect(ui.clip_rect().expand2(egui::vec2(5.0, 0.0)));
        painter.rect_stroke(
            rect.expand2(egui::vec2(5.0, -1.0)),
            5,
            stroke,
            egui::StrokeKind::Inside,
        );
    }
    if ui.rect_contains_pointer(rect) && ui.input(|input| input.pointer.primary_clicked()) {
        let click = Click { point: cx.hovered, at: None, panel: Some(place), row };
        cx.send(Command::Move(Move::Click(click)));
    }
}

fn counters(ui: &mut Ui, scene: &Scene) {
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().interact_size.y = 18.0;
    for (name, value) in &scene.counters {
        ui.horizontal(|ui| {
            ui.label(RichText::new(*name).size(TYPE).weak());
            at_right(ui, |ui| ui.label(RichText::new(value.as_str()).size(TYPE)));
        });
    }
}

fn show_panel(
    ui: &mut Ui,
    cx: &mut ViewContext,
    (place, panel): (usize, &Panel),
    height: f32,
    is_new: bool,
    slots: &mut Slots,
) {
    let len = match &panel.body {
        Body::Points { ids, .. } => ids.len(),
        Body::Rows { len, .. } => *len,
    };
    ui.spacing_mut().interact_size.y = TITLE * slots.scale;
    // The title has the colour of the words that speak of the panel.
    let tone = cx.model.runs.main().scene().tone_of(panel.subject);
    let title = RichText::new(panel.title.as_str()).size(13.5 * slots.scale).color(cx.colour(tone));
    ui.horizontal(|ui| {
        at_right(ui, |ui| {
            let size = match len {
                _ if panel.is_hidden => "hidden for now".to_owned(),
                0 => "empty".to_owned(),
                _ => grouped(len),
            };
            ui.label(RichText::new(size).small().weak());
            ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                ui.add(egui::Label::new(title).truncate())
            });
        });
    });
    match &panel.body {
        // Its room is kept, so that nothing jumps when it appears. A student in a round needs it.
        Body::Rows { current: None, .. }
            if panel.is_reference && cx.model.activity.practice().is_none() =>
        {
            let (rect, _) =
                ui.allocate_exact_size(egui::vec2(ui.available_width(), height), Sense::hover());
            let (font, colour) = (egui::FontId::proportional(TYPE), ui.visuals().weak_text_color());
            ui.painter().text(
                rect.left_top(),
                egui::Align2::LEFT_TOP,
                "It appears when it is consulted.",
                font,
                colour,
            );
        }
        Body::Points { layout, ids, role, tags } => {
            let mut tags = tags.clone();
            if *layout == Container::Stack && len > 0 && tags.iter().all(|tag| tag.0 != len - 1) {
                tags.insert(0, (len - 1, "top".into()));
            }
            Cells { panel: place, ids, layout: *layout, role: *role, tags, slots }
                .show(ui, cx, height, is_new);
        }
        Body::Rows { columns, row, current, .. } => {
            Table { columns, len, row: &**row, current: *current }.show(ui, cx, height, is_new)
        }
    }
}

/// A list `visible` rows high. If `follow` names a row, it scrolls just enough to show that and,
/// where there is room, the two after it: in a tree those are its children.
fn rows(
    ui: &mut Ui,
    row_height: f32,
    [visible, len]: [usize; 2],
    follow: Option<usize>,
    add: impl FnOnce(&mut Ui, std::ops::Range<usize>),
) {
    // A fade would dim the current row, which is often the last in view.
    ui.spacing_mut().scroll.fade.strength = 0.0;
    let height = visible as f32 * row_height;
    let mut list =
        ScrollArea::vertical().auto_shrink(false).min_scrolled_height(height).max_height(height);
    let memory = ui.scope_id().with("offset");
    if let Some(row) = follow {
        let (offset, top) =
            (ui.data(|data| data.get_temp(memory)).unwrap_or(0.0_f32), row as f32 * row_height);
        let bottom = ((row + visible.min(3)).min(len.max(row + 1))) as f32 * row_height;
        list = list.vertical_scroll_offset(
            offset
                .min(len.saturating_sub(visible) as f32 * row_height)
                .max(bottom - height)
                .min(top),
        );
    }
    let offset = list.show_rows(ui, row_height, len, add).state.clamped_offset().y;
    ui.data_mut(|data| data.insert_temp(memory, offset));
}

/// Links a part of a panel to its point. Returns whether the point is lit.
fn link(ui: &Ui, cx: &mut ViewContext, rect: Rect, place: usize, id: Id) -> bool {
    let response = ui.interact(rect, ui.scope_id().with(place), Sense::CLICK);
    response.widget_info(|| {
        WidgetInfo::labeled(egui::Role::ListItem, true, cx.model.runs.names().of(id))
    });
    if response.hovered() {
        cx.hovered = Some(id);
    }
    if response.clicked() && cx.model.activity.quiz().is_none() {
        cx.send(Command::Select([id].into()));
    }
    cx.highlighted == Some(id)
}
