//! Points in a row of cells.

use super::{TYPE, link, rows};
use crate::app::view::ViewContext;
use crate::geometry::Id;
use crate::scene::{Container, Role, Sentence, Tone, text};
use crate::sequence::Sequence;
use egui::{Align2, FontId, Rect, Sense, Ui, pos2, vec2};

const CELL: f32 = 22.0;
/// A longer name is cut short, so that a row has at least two.
const LONGEST_NAME: f32 = 125.0;
/// A row of cells, and their tags below.
pub const CELL_ROW: f32 = CELL + 15.0;

/// A stack, a list or a deque.
pub struct Cells<'a> {
    pub ids: &'a Sequence<Id>,
    pub layout: Container,
    pub role: Role,
    pub tags: Vec<(usize, Sentence)>,
}

impl Cells<'_> {
    pub fn show(&self, ui: &mut Ui, cx: &mut ViewContext, height: f32, is_new: bool) {
        let points = cx.model.runs.main().scene().points.len();
        let widest = cx.model.runs.names().widest(points, TYPE).min(LONGEST_NAME);
        let across = ((ui.available_width() / (widest + 10.0).max(35.0)) as usize).max(1);
        let visible = (height / CELL_ROW).round() as usize;
        let follow = self.tags.last().filter(|_| is_new).map(|tag| tag.0 / across);
        rows(
            ui,
            CELL_ROW,
            [visible, self.ids.len().div_ceil(across).max(1)],
            follow,
            |ui, range| {
                for row in range {
                    let (line, _) = ui
                        .allocate_exact_size(vec2(ui.available_width(), CELL_ROW), Sense::hover());
                    let pitch = line.width() / across as f32;
                    for (column, place) in (row * across..(row + 1) * across).enumerate() {
                        let rect = Rect::from_min_size(
                            line.min + vec2(column as f32 * pitch, 0.0),
                            vec2(pitch - 3.0, CELL),
                        );
                        self.cell(ui, cx, rect, place, line);
                    }
                }
            },
        );
    }

    fn cell(&self, ui: &Ui, cx: &mut ViewContext, rect: Rect, place: usize, line: Rect) {
        let painter = ui.painter();
        let Some(id) = self.ids.get(place) else {
            painter.rect_filled(rect, 4, cx.colour(Tone::Rule).gamma_multiply(0.3));
            return;
        };
        let tags: Vec<&str> =
            self.tags.iter().filter(|tag| tag.0 == place).map(|tag| tag.1.as_str()).collect();
        let role = cx.model.runs.main().scene().entry_role(self.layout, self.role, id);
        let edge = if link(ui, cx, rect, place, id) {
            (2.0, cx.colour(Tone::Text))
        } else {
            (1.0, cx.tint(role, 0.6))
        };
        painter.rect(
            rect,
            4,
            cx.tint(role, if tags.is_empty() { 0.12 } else { 0.32 }),
            edge,
            egui::StrokeKind::Inside,
        );
        painter.text(
            rect.center(),
            Align2::CENTER_CENTER,
            text::shortened(&cx.model.runs.names().of(id), TYPE, rect.width() - 4.0),
            FontId::proportional(TYPE),
            cx.colour(if role == Role::Discarded { Tone::Muted } else { Tone::Text }),
        );
        let has_neighbour = self.tags.iter().any(|tag| tag.0.abs_diff(place) == 1);
        let (tag, room) = (tags.join(", "), rect.width() * if has_neighbour { 1.1 } else { 2.5 });
        let size = (room / text::width(&tag, 1.0)).clamp(8.0, 11.0).floor();
        let half = text::width(&tag, size) / 2.0;
        let at =
            pos2(rect.center().x.min(line.right() - half).max(line.left() + half), rect.bottom());
        painter.text(
            at,
            Align2::CENTER_TOP,
            tag,
            FontId::proportional(size),
            cx.colour(Tone::Muted),
        );
    }
}
