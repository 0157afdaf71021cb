//! Tables and trees.

use super::{TYPE, link, rows};
use crate::app::view::ViewContext;
use crate::app::view::canvas::paint_swatch;
use crate::scene::{Key, Role, Row, Tone, text};
use egui::{Align2, FontId, Rect, Sense, Ui, WidgetInfo, vec2};

const TABLE_ROW: f32 = 19.0;

/// A table or, without columns, a tree.
pub struct Table<'a> {
    pub columns: &'a [&'a str],
    pub len: usize,
    pub row: &'a dyn Fn(usize) -> Row,
    pub current: Option<usize>,
}

impl Table<'_> {
    pub fn show(&self, ui: &mut Ui, cx: &mut ViewContext, height: f32, is_new: bool) {
        let has_header = !self.columns.is_empty();
        let visible = ((height / TABLE_ROW) as usize).saturating_sub(has_header.into()).max(3);
        let header = has_header.then(|| {
            ui.allocate_exact_size(vec2(ui.available_width(), TABLE_ROW), Sense::hover()).0
        });
        let painter = ui.painter().clone();
        rows(ui, TABLE_ROW, [visible, self.len], self.current.filter(|_| is_new), |ui, range| {
            let shown: Vec<Row> = range.clone().map(self.row).collect();
            let spacing = Spacing::new(self.columns, &shown, ui.available_width());
            if let Some(rect) = header {
                spacing.write(&painter, cx, rect, &Row::of(self.columns), Tone::Muted);
                painter.hline(rect.x_range(), rect.bottom() - 1.0, (1.0, cx.colour(Tone::Rule)));
            }
            for (index, row) in range.zip(&shown) {
                let (rect, response) =
                    ui.allocate_exact_size(vec2(ui.available_width(), TABLE_ROW), Sense::hover());
                response.widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, row.line()));
                if ui.rect_contains_pointer(rect) {
                    cx.hovered_row = Some(index);
                }
                if self.current == Some(index) {
                    ui.painter().rect_filled(rect, 4, cx.tint(Role::Focus, 0.22));
                }
                if row.point.is_some_and(|id| link(ui, cx, rect, index, id)) {
                    ui.painter().rect_stroke(
                        rect,
                        4,
                        (1.5, cx.colour(Tone::Text)),
                        egui::StrokeKind::Inside,
                    );
                }
                spacing.write(ui.painter(), cx, rect, row, Tone::Text);
            }
        });
    }
}

/// The type and the columns that fit the rows in view.
struct Spacing {
    size: f32,
    marker: f32,
    /// Empty for a tree, whose cells follow one another.
    columns: Vec<f32>,
    least_depth: usize,
}

impl Spacing {
    fn new(headers: &[&str], rows: &[Row], width: f32) -> Self {
        let marker = if rows.iter().any(|row| row.role.is_some()) { 20.0 } else { 4.0 };
        let ems_of = |(k, header): (usize, &&str)| {
            let cells = rows.iter().filter_map(|row| Some(row.cells.get(k)?.as_str()));
            // In whole ems, so that columns seldom move.
            cells
                .chain([*header])
                .map(|cell| text::width(cell, 1.0) + 0.5)
                .fold(3.0, f32::max)
                .ceil()
        };
        let ems: Vec<f32> = headers.iter().enumerate().map(ems_of).collect();
        let per_em = (width - marker) / ems.iter().sum::<f32>().max(1.0);
        let least_depth = rows.iter().map(|row| row.depth).min().unwrap_or(0);
        Self {
            size: (per_em * 2.0).floor().clamp(18.0, 2.0 * TYPE) / 2.0,
            marker,
            columns: ems.iter().map(|ems| ems * per_em).collect(),
            least_depth,
        }
    }

    fn write(&self, painter: &egui::Painter, cx: &ViewContext, rect: Rect, row: &Row, tone: Tone) {
        let indent =
            (row.depth.saturating_sub(self.least_depth) as f32 * 12.0).min(rect.width() / 3.0);
        let mut at = rect.left_center() + vec2(indent + self.marker, 0.0);
        if let Some(role) = row.role {
            paint_swatch(painter, cx, &Key::dot(role, ""), at - vec2(10.0, 0.0));
        }
        let write = |at, text: &str, size, room| {
            let text = text::shortened(text, size, room);
            painter.text(at, Align2::LEFT_CENTER, text, FontId::proportional(size), cx.colour(tone))
        };
        if self.columns.is_empty() {
            let node = row.line();
            let room = rect.right() - at.x;
            write(at, &node, (room / text::width(&node, 1.0)).floor().clamp(9.0, TYPE), room);
        }
        for (cell, width) in row.cells.iter().zip(&self.columns) {
            write(at, cell.as_str(), self.size, *width);
            at.x += width;
        }
    }
}
