//! Points in a row of cells.

use super::{TYPE, link, rows};
use crate::app::view::ViewContext;
use crate::geometry::Id;
use crate::scene::{Container, Pos, Role, Sentence, Slot, Tone, text};
use crate::sequence::Sequence;
use egui::{Align2, FontId, Painter, Rect, Sense, Ui, pos2, vec2};

const CELL: f32 = 22.0;
/// A longer name is cut short, so that a row has at least two.
const LONGEST_NAME: f32 = 125.0;
/// A row of cells, and their tags below.
pub const CELL_ROW: f32 = CELL + 15.0;

/// How many cells fit across `width`, at scale 1.
pub fn across(cx: &ViewContext, width: f32) -> usize {
    let points = cx.model.runs.main().scene().points.len();
    let widest = cx.model.runs.names().widest(points, TYPE).min(LONGEST_NAME);
    ((width / (widest + 10.0).max(35.0)) as usize).max(1)
}

/// The slots that are on the screen in this frame, and the cells that travel between them.
pub struct Slots {
    /// Multiplies the size of every cell.
    pub scale: f32,
    places: Vec<(Slot, Rect)>,
    /// Those whose cells are on their way.
    empty: Vec<Slot>,
}

impl Slots {
    pub fn new(cx: &ViewContext, scale: f32) -> Self {
        let mut empty = Vec::new();
        if let Some(movement) = cx.model.runs.main().movement()
            && let Some((transition, _)) = movement.now()
        {
            empty.extend(
                transition
                    .cells()
                    .iter()
                    .filter_map(|cell| cell.empty_slot(!movement.is_backwards())),
            );
        }
        Self { scale, places: Vec::new(), empty }
    }

    /// Paints the cells that are on their way, over all the panels.
    pub fn paint_travellers(&self, ui: &Ui, cx: &ViewContext) {
        let Some((transition, share)) = cx.model.runs.main().movement().and_then(|own| own.now())
        else {
            return;
        };
        let (now, rect_of) = (transition.instant(share), |slot| {
            self.places.iter().find(|each| each.0 == slot).map(|each| each.1)
        });
        let corner_of = |slot| rect_of(slot).map(|rect| Pos::new(rect.left(), rect.top()));
        for cell in transition.cells() {
            let size =
                cell.to.and_then(rect_of).or(cell.from.and_then(rect_of)).map(|rect| rect.size());
            if let Some(((at, strength), size)) =
                cell.at(now, CELL * self.scale, corner_of).zip(size)
            {
                let mut painter = ui.painter().clone();
                painter.multiply_opacity(strength);
                let tile = Tile {
                    id: cell.id,
                    role: cell.role(transition.scenes(), now),
                    is_tagged: true,
                    is_lit: false,
                };
                tile.paint(&painter, cx, Rect::from_min_size(pos2(at.x, at.y), size));
            }
        }
    }
}

/// One point's cell.
struct Tile {
    id: Id,
    role: Role,
    is_tagged: bool,
    is_lit: bool,
}

impl Tile {
    fn paint(&self, painter: &Painter, cx: &ViewContext, rect: Rect) {
        let edge =
            if self.is_lit { (2.0, cx.colour(Tone::Text)) } else { (1.0, cx.tint(self.role, 0.6)) };
        let (fill, size) = (
            cx.tint(self.role, if self.is_tagged { 0.32 } else { 0.12 }),
            TYPE * rect.height() / CELL,
        );
        painter.rect(rect, 4, fill, edge, egui::StrokeKind::Inside);
        painter.text(
            rect.center(),
            Align2::CENTER_CENTER,
            text::shortened(&cx.model.runs.names().of(self.id), size, rect.width() - 4.0),
            FontId::proportional((2.0 * size).round() / 2.0),
            cx.colour(if self.role == Role::Discarded { Tone::Muted } else { Tone::Text }),
        );
    }
}

/// A stack, a list or a deque.
pub struct Cells<'a> {
    /// The panel's place in the scene.
    pub panel: usize,
    pub ids: &'a Sequence<Id>,
    pub layout: Container,
    pub role: Role,
    pub tags: Vec<(usize, Sentence)>,
    pub slots: &'a mut Slots,
}

impl Cells<'_> {
    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, height: f32, is_new: bool) {
        let scale = self.slots.scale;
        let across = across(cx, ui.available_width() / scale);
        let visible = (height / scale / CELL_ROW).round() as usize;
        let follow = self.tags.last().filter(|_| is_new).map(|tag| tag.0 / across);
        rows(
            ui,
            scale * CELL_ROW,
            [visible, self.ids.len().div_ceil(across).max(1)],
            follow,
            |ui, range| {
                for row in range {
                    let (line, _) = ui.allocate_exact_size(
                        vec2(ui.available_width(), scale * CELL_ROW),
                        Sense::hover(),
                    );
                    let pitch = line.width() / across as f32;
                    for (column, place) in (row * across..(row + 1) * across).enumerate() {
                        let rect = Rect::from_min_size(
                            line.min + vec2(column as f32 * pitch, 0.0),
                            vec2(pitch - 3.0, scale * CELL),
                        );
                        self.cell(ui, cx, rect, place, line);
                    }
                }
            },
        );
    }

    fn cell(&mut self, ui: &Ui, cx: &mut ViewContext, rect: Rect, place: usize, line: Rect) {
        let (painter, slot, scale) =
            (ui.painter(), Slot { panel: self.panel, place }, self.slots.scale);
        self.slots.places.extend(ui.is_rect_visible(rect).then_some((slot, rect)));
        let Some(id) = self.ids.get(place).filter(|_| !self.slots.empty.contains(&slot)) else {
            painter.rect_filled(rect, 4, cx.colour(Tone::Rule).gamma_multiply(0.3));
            return;
        };
        let tags: Vec<&str> =
            self.tags.iter().filter(|tag| tag.0 == place).map(|tag| tag.1.as_str()).collect();
        let role = cx.model.runs.main().scene().entry_role(self.layout, self.role, id);
        let is_lit = link(ui, cx, rect, place, id);
        Tile { id, role, is_tagged: !tags.is_empty(), is_lit }.paint(painter, cx, rect);
        let has_neighbour = self.tags.iter().any(|tag| tag.0.abs_diff(place) == 1);
        let (tag, room) = (tags.join(", "), rect.width() * if has_neighbour { 1.1 } else { 2.5 });
        let size = (room / text::width(&tag, 1.0)).clamp(8.0, 11.0 * scale).floor();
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
