//! What the colours and markers on the canvas mean.

use super::{ViewContext, paint_swatch};
use crate::app::view::widgets::explain;
use crate::scene::{Key, Scene, Tone, text};
use egui::{Align2, FontId, Margin, Panel, Response, Sense, Ui, WidgetInfo, vec2};

const ROW: f32 = 18.0;
const TYPE: f32 = 12.0;
const SWATCH: f32 = 23.0;
const GAP: f32 = 11.0;

fn width_of(label: &str) -> f32 {
    (SWATCH + text::width(label, TYPE)).ceil()
}

/// The room for legends. It never shrinks during a run, so that the canvas stays still.
#[derive(Default)]
pub struct LegendRoom {
    setting: (Vec<&'static str>, f32),
    rows: u8,
}

impl LegendRoom {
    pub fn rows<'a>(
        &mut self,
        legends: impl Iterator<Item = (&'static str, &'a [Key])>,
        width: f32,
    ) -> u8 {
        let (ids, rows): (Vec<_>, Vec<_>) =
            legends.map(|(id, keys)| (id, rows_of(keys, width))).unzip();
        let setting = (ids, width);
        let before = if self.setting == setting { self.rows } else { 1 };
        (self.setting, self.rows) = (setting, rows.into_iter().fold(before, u8::max));
        self.rows
    }
}

fn rows_of(keys: &[Key], width: f32) -> u8 {
    let add = |(rows, used): (u8, f32), key: f32| match used + key <= width - 20.0 {
        true => (rows, used + key + GAP),
        false => (rows.saturating_add(1), key + GAP),
    };
    keys.iter().map(|key| width_of(key.text)).fold((1, 0.0), add).0
}

/// A strip along the foot of `ui`.
pub fn legend(ui: &mut Ui, cx: &ViewContext, scene: &Scene, rows: u8) {
    let strip = Panel::bottom("legend")
        .resizable(false)
        .show_separator_line(false)
        .exact_size(f32::from(rows) * ROW + 10.0);
    strip
        .frame(cx.panel(Tone::Paper).inner_margin(Margin::symmetric(10, 5)))
        .show(ui, |ui| legend_entries(ui, cx, scene));
}

pub fn legend_entries(ui: &mut Ui, cx: &ViewContext, scene: &Scene) {
    legend_flow(ui, |ui| {
        for key in &scene.legend_now() {
            explain(legend_entry(ui, cx, key, key.text), &scene.listing, key.text);
        }
    });
}

/// Lays out [`legend_entry`]s in wrapped rows.
pub fn legend_flow(ui: &mut Ui, add: impl FnOnce(&mut Ui)) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing = vec2(GAP, 0.0);
        ui.spacing_mut().interact_size.y = ROW;
        ui.horizontal_wrapped(add);
    });
}

/// The swatch of `key`, and then `label`.
pub fn legend_entry(ui: &mut Ui, cx: &ViewContext, key: &Key, label: &str) -> Response {
    let (rect, response) = ui.allocate_exact_size(vec2(width_of(label), ROW), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, label));
    paint_swatch(ui.painter(), cx, key, rect.left_center() + vec2(9.0, 0.0));
    let (at, font) = (rect.left_center() + vec2(SWATCH, 0.0), FontId::proportional(TYPE));
    ui.painter().text(at, Align2::LEFT_CENTER, label, font, cx.colour(Tone::Muted));
    response
}
