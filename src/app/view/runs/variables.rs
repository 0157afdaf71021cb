//! The values of the variables that the current line names. Pointing at one lights it.

use crate::app::view::ViewContext;
use crate::app::view::widgets::definition;
use crate::scene::{Role, Scene, Tone, Variable, text};
use egui::text::LayoutJob;
use egui::{Align, FontId, Layout, Sense, TextFormat, Ui, UiBuilder, WidgetInfo, vec2};

/// Two rows, always, so that what is below stays still.
pub const HEIGHT: f32 = 2.0 * CHIP_HEIGHT + GAP;
const CHIP_HEIGHT: f32 = 19.0;
const GAP: f32 = 3.0;
const PADDING: f32 = 5.0;

pub fn show(ui: &mut Ui, cx: &mut ViewContext, scene: &Scene) {
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), HEIGHT), Sense::hover());
    let layout = Layout::left_to_right(Align::Min).with_main_wrap(true);
    let mut ui = ui.new_child(UiBuilder::new().max_rect(rect).layout(layout));
    ui.spacing_mut().item_spacing = vec2(GAP, GAP);
    ui.spacing_mut().interact_size.y = CHIP_HEIGHT;
    ui.shrink_clip_rect(rect);
    let mut sizes = [12.5, 11.0].into_iter();
    let size = sizes.find(|&size| rows(&scene.variables, size, rect.width()) <= 2).unwrap_or(9.5);
    scene.variables.iter().for_each(|variable| chip(&mut ui, cx, scene, variable, size));
}

fn rows(variables: &[Variable], size: f32, room: f32) -> usize {
    let widths = variables.iter().map(|each| text::width(&each.to_string(), size) + 2.0 * PADDING);
    let add = |(rows, used): (usize, f32), width: f32| match used + width < room {
        true => (rows, used + width + GAP),
        false => (rows + 1, width + GAP),
    };
    widths.fold((1, 0.0), add).0
}

fn chip(ui: &mut Ui, cx: &mut ViewContext, scene: &Scene, variable: &Variable, size: f32) {
    let mut job = LayoutJob::default();
    let name = format!("{} = ", variable.name);
    let value = variable.wording();
    for (text, tone) in [(name.as_str(), Tone::Muted), (value.as_str(), Tone::Text)] {
        job.append(text, 0.0, TextFormat::simple(FontId::proportional(size), cx.colour(tone)));
    }
    let galley = ui.painter().layout_job(job);
    let size = vec2(galley.size().x + 2.0 * PADDING, CHIP_HEIGHT);
    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, variable.to_string()));
    let points = &variable.value.points;
    let only_point = points.get(0).filter(|_| points.len() == 1);
    let is_lit = response.hovered() || only_point.is_some_and(|id| cx.highlighted == Some(id));
    let fill = if is_lit { cx.tint(Role::Focus, 0.3) } else { cx.tint(Role::Guide, 0.2) };
    ui.painter().rect_filled(rect, 4, fill);
    ui.painter().galley(rect.center() - galley.size() / 2.0, galley, cx.colour(Tone::Text));
    if response.hovered() {
        cx.hovered = only_point;
        cx.hovered_value = Some(variable.value.clone());
    }
    if let Some(term) = scene.listing.terms_in(variable.name).next() {
        response.on_hover_ui(|ui| definition(ui, term));
    }
}
