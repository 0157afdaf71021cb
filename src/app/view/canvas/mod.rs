//! The picture of a run, and what the mouse does to it.
//!
//! A [`Canvas`] shows a [`plot`], whose one item is the [`picture`] of the scene. The plot pans and
//! zooms; every other use of the mouse is one of the [`gestures`], which edit and select points.

mod cards;
mod gestures;
mod legend;
mod painting;
mod picture;
mod place;
mod plot;
mod ruler;
mod toolbar;

pub use cards::{arithmetic, obstacle, warning};
pub use legend::{LegendRoom, legend, legend_entries, legend_entry, legend_flow};
pub use painting::paint_swatch;
pub use place::Place;
pub use toolbar::toolbar;

use super::ViewContext;
use crate::app::model::CanvasRun;
use crate::geometry::Id;
use crate::scene::{Look, Pos, Role, Scene, Tone, Value, halo, role_at, text::with_minus};
use egui::{Align2, FontId, Painter, Rect, Stroke, Ui, WidgetInfo, vec2};

#[derive(Default)]
pub struct Canvas {
    picture: picture::Picture,
    gestures: gestures::Gestures,
    /// Where it was last drawn.
    pub place: Option<Place>,
    /// The role of the shape under the mouse, if the sentence speaks of it.
    pub pointed_role: Option<Role>,
}

impl Canvas {
    /// Fills the rest of `ui`.
    pub fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext, run: &CanvasRun) {
        let boost = if cx.model.screen.is_presenting { 0.25 } else { 0.0 };
        let side = ui.available_size().min_elem();
        let scale = ((0.6 + side / 1100.0).min(1.5) * 8.0).round() / 8.0 + boost;
        let framing = cx.model.screen.framing;
        let pans_with = self.place.and_then(|place| self.gestures.begin(ui.ctx(), cx, place));
        let has_inset = cx.model.screen.follower.is_some() && cx.model.runs.shows_main();
        let look = Look { has_inset, ..Look::scaled(scale) };
        let item = self.picture.item(cx, run, framing.centre, look);
        let plot::Shown { response, place, command } =
            plot::show(ui, cx, framing, pans_with, item, run.scene().has_own_axes);
        response.widget_info(|| WidgetInfo::labeled(egui::Role::Canvas, true, "Canvas"));
        cx.commands.extend(command);
        let place = Place { is_touched: ui.input(|input| input.has_touch_screen()), ..place };
        self.place = Some(place);
        let painter = ui.painter_at(place.rect);
        let pointer =
            response.hover_pos().filter(|_| run.movement().is_none() && cx.highlighted.is_none());
        let pointer = pointer.map(|at| Pos::new(at.x - place.rect.left(), at.y - place.rect.top()));
        let pointed = pointer.and_then(|at| role_at(run.scene(), at, &place.view, look));
        if std::mem::replace(&mut self.pointed_role, pointed) != pointed {
            ui.ctx().request_repaint();
        }
        if let Some(role) = cx.hovered_role.or(pointed) {
            painting::paint(
                &painter,
                cx,
                &halo(run.scene(), role, &place.view, look),
                place.rect.min,
            );
        }
        paint_selection(&painter, cx, run.scene(), place, scale);
        self.gestures.follow(&response, &painter, cx, run, place);
    }
}

fn paint_selection(painter: &Painter, cx: &ViewContext, scene: &Scene, place: Place, scale: f32) {
    const MOST_RINGS: usize = 3000;
    let position = |id: &Id| place.on_screen(*scene.points.get(id.index())?);
    let selection = cx.model.editor.selection();
    for at in selection.iter().take(MOST_RINGS).filter_map(position) {
        painter.circle_stroke(at, 10.0 * scale, (1.8, cx.colour(Role::Chain)));
    }
    if let Some(Value { points, area, .. }) = &cx.hovered_value {
        let stroke = Stroke::new(2.2, cx.colour(Role::Focus));
        for at in points.iter().take(MOST_RINGS).filter_map(|id| position(&id)) {
            painter.circle(at, 13.0 * scale, cx.colour(Role::Focus).gamma_multiply(0.2), stroke);
        }
        let corners: Option<Vec<_>> = area.iter().map(|&corner| place.on_screen(corner)).collect();
        painter.extend(corners.map(|corners| egui::Shape::closed_line(corners, stroke)));
    }
    if let Some((id, at)) = cx.highlighted.and_then(|id| Some((id, position(&id)?))) {
        // A square, since a ring would be taken for the algorithm's current point.
        let frame = Rect::from_center_size(at, vec2(19.0, 19.0) * scale);
        painter.rect_stroke(frame, 4, (1.8, cx.colour(Tone::Text)), egui::StrokeKind::Middle);
        let text = format!("{}  {}", scene.names.in_full(id), with_minus(scene.points[id.index()]));
        let font = FontId::proportional(plot::READOUT_TYPE);
        let galley = painter.layout_no_wrap(text, font, cx.colour(Tone::Text));
        let corner =
            Align2::RIGHT_TOP.align_size_within_rect(galley.size(), place.rect.shrink(4.0));
        painter.rect_filled(corner.expand(4.0), 4, cx.colour(Tone::Panel));
        painter.galley(corner.min, galley, cx.colour(Tone::Text));
    }
}
