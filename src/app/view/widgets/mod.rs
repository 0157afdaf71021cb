//! What every panel is built from.
//!
//! A panel reads the model and sends commands through its [`context`]. The [`style`] has the fonts and
//! the themes, [`icons`] are painted buttons, and [`dialog`] has the last row of a dialog. This file
//! has the smaller pieces: headings, paragraphs, number boxes and lists.

pub mod context;
pub mod dialog;
pub mod icons;
pub mod style;

use crate::progress::Progress;
use crate::scene::{Listing, Tone, text::grouped};
use context::ViewContext;
use egui::emath::Numeric;
use egui::{
    Align, Color32, DragValue, FontId, Key, KeyboardShortcut, Layout, Rect, Response, RichText,
    ScrollArea, Sense, Ui, WidgetInfo, pos2, vec2,
};
use egui::{Galley, Pos2, text::LayoutJob};
use std::ops::RangeInclusive;
use std::sync::Arc;

/// The small title of a part of a panel.
pub fn section(ui: &mut Ui, title: &str) -> Response {
    ui.label(RichText::new(title.to_uppercase()).size(11.0).extra_letter_spacing(0.7).weak())
}

/// A rule, and the title of what follows it.
pub fn next_section(ui: &mut Ui, title: &str) {
    ui.add(egui::Separator::default().spacing(10.0));
    section(ui, title);
}

/// Secondary text.
pub fn note(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.add(egui::Label::new(RichText::new(text).small().weak()).wrap())
}

/// A paragraph, set for reading.
pub fn prose(ui: &mut Ui, text: impl Into<String>, size: f32) -> Response {
    ui.add(
        egui::Label::new(RichText::new(text).size(size).line_height(Some((size * 1.4).round())))
            .wrap(),
    )
}

/// A row that fills from the right.
pub fn at_right<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    ui.with_layout(Layout::right_to_left(Align::Center), add).inner
}

/// Fills the rest of a panel, and scrolls if that is not enough.
pub fn scrolled(ui: &mut Ui, name: impl egui::AsIdSalt, add: impl FnOnce(&mut Ui)) {
    // The bar lies in the panel's margin, clear of what it scrolls.
    let margin = egui::Margin { right: 10, ..egui::Margin::ZERO };
    let mut ui =
        ui.new_child(egui::UiBuilder::new().max_rect(ui.available_rect_before_wrap() + margin));
    ScrollArea::vertical()
        .id_salt(name)
        .auto_shrink(false)
        .content_margin(margin)
        .show(&mut ui, add);
}

/// A box for a whole number, which can be dragged or typed in. Returns a new value.
pub fn number<N: Numeric>(
    ui: &mut Ui,
    name: &str,
    mut value: N,
    range: RangeInclusive<N>,
) -> Option<N> {
    let speed = (value.to_f64() / 100.0).max(0.15);
    let field = DragValue::new(&mut value)
        .range(range)
        .clamp_existing_to_range(false)
        .speed(speed)
        .update_while_editing(false);
    let field = field
        .custom_formatter(|value, _| grouped(value as u64))
        .custom_parser(|text| text.replace([',', ' '], "").parse().ok());
    let response = ui
        .add(field)
        .accessible_name(name)
        .on_hover_text(format!("{name}: drag, or click and type"));
    response.changed().then_some(value)
}

/// A [`number`] on a row of its own, after its name.
pub fn number_row<N: Numeric>(
    ui: &mut Ui,
    name: &str,
    value: N,
    range: RangeInclusive<N>,
) -> Option<N> {
    let row = |ui: &mut Ui| {
        ui.label(name);
        at_right(ui, |ui| number(ui, name, value, range))
    };
    ui.horizontal(row).inner
}

/// A drop-down list as wide as the panel. Returns a new choice.
pub fn choice<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    chosen: T,
    all: impl IntoIterator<Item = T>,
    describe: impl Fn(T) -> [String; 2],
) -> Option<T> {
    let mut picked = None;
    let list =
        egui::ComboBox::from_id_salt(name).width(ui.available_width()).height(420.0).truncate();
    let list = list.selected_text(describe(chosen)[0].as_str()).show_ui(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        for item in all {
            let [label, help] = describe(item);
            let entry = ui.selectable_label(item == chosen, label);
            if (if help.is_empty() { entry } else { entry.on_hover_text(help) }).clicked() {
                picked = Some(item);
            }
        }
    });
    list.response.accessible_name(name).on_hover_text(name);
    picked
}

/// The name and the help that the command line has for a value.
pub fn described(value: impl clap::ValueEnum) -> [String; 2] {
    let Some(value) = value.to_possible_value() else { return Default::default() };
    [value.get_name().to_owned(), value.get_help().map(ToString::to_string).unwrap_or_default()]
}

/// Text in a box of fixed height, in the largest type up to `size` that fits: nothing around it moves.
pub fn fitted_text(ui: &mut Ui, text: &str, height: f32, size: f32, colour: Color32) -> Response {
    let set = |size| LayoutJob::simple(text.to_owned(), FontId::proportional(size), colour, 0.0);
    fitted(ui, height, size, set).0
}

/// Like [`fitted_text`], for text that `set` gives in any size. Also returns the text as it was laid
/// out, and its top left corner.
pub fn fitted(
    ui: &mut Ui,
    height: f32,
    size: f32,
    set: impl Fn(f32) -> LayoutJob,
) -> (Response, Arc<Galley>, Pos2) {
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::hover());
    let set = |size: f32| {
        let mut job = set(size);
        job.wrap.max_width = rect.width();
        ui.painter().layout_job(job)
    };
    let sizes = (0..).map(|k| size - k as f32).take_while(|size| *size > 11.0);
    let galley =
        sizes.map(set).find(|galley| galley.size().y <= height).unwrap_or_else(|| set(11.0));
    let spare = height - galley.size().y;
    let corner = pos2(rect.left(), rect.top() + spare.max(0.0) / 2.0);
    ui.painter_at(rect).galley(corner, galley.clone(), Color32::PLACEHOLDER);
    response.widget_info(|| WidgetInfo::labeled(egui::Role::Label, true, galley.text()));
    (if spare < 0.0 { response.on_hover_text(galley.text()) } else { response }, galley, corner)
}

/// How far a task has come. If its end is not known, a block moves along the bar.
pub fn progress_bar(ui: &mut Ui, progress: &Progress, width: f32) {
    let (rect, response) = ui.allocate_exact_size(vec2(width, 6.0), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(egui::Role::ProgressIndicator, true, "Progress"));
    let drift = (ui.input(|input| input.time) / 2.0).fract() as f32 * 0.75;
    let [from, to] = progress.fraction().map_or([drift, drift + 0.25], |done| [0.0, done]);
    let filled = Rect::from_x_y_ranges(
        rect.left() + from * width..=rect.left() + to * width,
        rect.y_range(),
    );
    ui.painter().rect_filled(rect, 3, ui.visuals().window_stroke.color);
    ui.painter().rect_filled(filled, 3, ui.visuals().selection.stroke.color);
}

/// Shows that a painted row can be clicked, when the mouse or the keyboard is on it.
pub fn outline_if_pointed_at(ui: &Ui, response: &Response) {
    if response.hovered() || response.has_focus() {
        ui.painter().rect_stroke(
            response.rect,
            4,
            ui.style().interact(response).bg_stroke,
            egui::StrokeKind::Inside,
        );
    }
}

/// Gives `response` a tooltip that explains the terms that `text` uses, the method's own first.
pub fn explain(response: Response, listing: &Listing, text: &str) -> Response {
    const MOST_TERMS: usize = 6;
    if !response.hovered() || listing.terms_in(text).next().is_none() {
        return response;
    }
    let terms = listing.terms_in(text).take(MOST_TERMS);
    response.on_hover_ui(|ui| terms.for_each(|term| definition(ui, term)))
}

pub fn definition(ui: &mut Ui, [term, meaning]: [&str; 2]) {
    let mut job = LayoutJob::default();
    let colours = [ui.visuals().selection.stroke.color, ui.visuals().text_color()];
    for (text, colour) in [&format!("{term}: "), meaning].into_iter().zip(colours) {
        job.append(text, 0.0, egui::TextFormat::simple(FontId::proportional(12.5), colour));
    }
    ui.label(job);
}

/// A panel on the left, at least `narrowest` wide, that grows a little with the window.
pub fn side_panel(
    ui: &mut Ui,
    cx: &mut ViewContext,
    narrowest: f32,
    add: impl FnOnce(&mut Ui, &mut ViewContext),
) {
    let width = (narrowest * (ui.ctx().content_rect().width() / 1200.0).clamp(1.0, 1.35)).round();
    let panel = egui::Panel::left("sidebar").resizable(false).exact_size(width);
    panel.frame(cx.panel(Tone::Panel)).show(ui, |ui| add(ui, cx));
}

/// A shortcut as it is shown to the user.
pub fn key_name(ctx: &egui::Context, shortcut: &KeyboardShortcut) -> String {
    use Key::*;
    let (key, whole) = (shortcut.logical_key, ctx.format_shortcut(shortcut));
    let symbol = match key {
        ArrowLeft => "←",
        ArrowRight => "→",
        OpenBracket | CloseBracket | Plus | Minus | Equals | Questionmark => key.symbol_or_name(),
        _ => return whole,
    };
    // The modifiers stay, and only the key's name is replaced.
    whole.strip_suffix(key.name()).map_or(whole.clone(), |modifiers| format!("{modifiers}{symbol}"))
}
