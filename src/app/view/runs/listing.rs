//! The pseudocode: it folds, the current line is lit, and each line says how often it has run.

use super::variables;
use crate::app::model::{Action, Command};
use crate::app::view::ViewContext;
use crate::app::view::widgets::{at_right, explain, outline_if_pointed_at, section};
use crate::scene::text::{brief, counted};
use crate::scene::{Form, ListedLine, Listing, Role, Tone};
use egui::{
    Align2, Button, FontId, Frame, Margin, Pos2, Rect, RichText, ScrollArea, Sense, Shape, Stroke,
    Ui, WidgetInfo, vec2,
};

const NUMBER_WIDTH: f32 = 21.0;
const ARROW_WIDTH: f32 = 11.0;
const COUNT_WIDTH: f32 = 26.0;

/// Takes at most `share` of the panel's height.
pub fn show(ui: &mut Ui, cx: &mut ViewContext, share: f32) {
    let (scene, listing) = (cx.model.runs.main().scene(), cx.model.runs.listing());
    let Some(listing) = listing else { return };
    let room = ui.available_height() * share - variables::HEIGHT - 24.0;
    heading(ui, cx, listing);
    let unfolded = cx.model.runs.outline().unfolded();
    let lit = scene.line.map(|number| listing.shown_as(number, unfolded));
    let lit_before = ui.data_mut(|data| {
        std::mem::replace(data.get_temp_mut_or_default(egui::Id::unique("lit line")), lit)
    });
    ScrollArea::vertical().id_salt("listing").max_height(room).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for line in listing.shown(unfolded) {
            let is_lit = lit == Some(line.number);
            let rect = row(ui, cx, listing, line, is_lit);
            if is_lit && lit_before != lit {
                ui.scroll_to_rect(rect.expand(12.0), None);
            }
            if let Some(repair) = line.repair {
                repair_note(ui, cx, repair);
            }
        }
    });
    variables::show(ui, cx, scene);
    ui.separator();
}

fn heading(ui: &mut Ui, cx: &mut ViewContext, listing: &Listing) {
    ui.horizontal(|ui| {
        ui.spacing_mut().interact_size.y = 18.0;
        ui.spacing_mut().button_padding = vec2(5.0, 1.0);
        ui.spacing_mut().item_spacing.x = 2.0;
        let is_published = listing.lines.iter().any(|line| line.repair.is_some());
        section(ui, if is_published { "As published" } else { "Pseudocode" })
            .on_hover_text(listing.title);
        at_right(ui, |ui| {
            let is_open = cx.model.runs.outline().shows_all_of(listing);
            let fold = if is_open { Action::FoldAll } else { Action::UnfoldAll };
            for action in [fold, Action::FollowListing] {
                let label = RichText::new(action.info().label).size(11.5);
                cx.bind(
                    ui,
                    action,
                    Button::selectable(cx.model.is_on(action) == Some(true), label),
                );
            }
        });
    });
}

fn row(
    ui: &mut Ui,
    cx: &mut ViewContext,
    listing: &Listing,
    line: &ListedLine,
    is_lit: bool,
) -> Rect {
    let (width, number) = (ui.available_width(), line.number);
    let is_unfolded = cx.model.runs.outline().unfolded().contains(&number);
    let size = (width / 23.5).clamp(12.0, 15.0).floor();
    let indent = NUMBER_WIDTH + ARROW_WIDTH + line.depth as f32 * size * 0.75;
    // Unfolded, a section's line is only a comment on those under it.
    let is_comment = line.form == Form::Section && is_unfolded;
    let colour = cx.colour(if is_comment { Tone::Muted } else { Tone::Text });
    let mut text = egui::text::LayoutJob::default();
    // The rest of a wrapped line is indented, so that it cannot pass for a line of its own.
    text.append(line.text, -size, egui::TextFormat::simple(FontId::proportional(size), colour));
    text.wrap.max_width = width - indent - size - COUNT_WIDTH;
    let galley = ui.painter().layout_job(text);
    let (rect, response) =
        ui.allocate_exact_size(vec2(width, galley.size().y + 4.0), Sense::click());
    let name = || format!("Line {number}: {}", line.text);
    response.widget_info(|| WidgetInfo::selected(egui::Role::Button, true, is_lit, name()));

    let painter = ui.painter();
    if let Some(role) = is_lit.then_some(Role::Focus).or(line.repair.map(|_| Role::Removed)) {
        painter.rect_filled(rect, 4, cx.tint(role, if is_lit { 0.22 } else { 0.13 }));
        let bar = cx.colour(line.repair.map_or(role, |_| Role::Removed));
        painter.rect_filled(rect.with_max_x(rect.left() + 3.0), 2, bar);
    }
    outline_if_pointed_at(ui, &response);
    let small = FontId::proportional(size - 2.0);
    let at = |x: f32| rect.left_top() + vec2(x, size * 0.6 + 2.0);
    let faint = cx.colour(Tone::Muted).gamma_multiply(0.8);
    painter.text(at(NUMBER_WIDTH - 2.0), Align2::RIGHT_CENTER, number, small.clone(), faint);
    if line.can_fold() {
        painter.add(fold_arrow(at(indent - 6.5), is_unfolded, cx));
    }
    painter.galley(rect.left_top() + vec2(indent + size, 2.0), galley, colour);
    let count = cx.model.runs.main().scene().line_count(number);
    if count > 0 {
        let colour = cx.colour(Role::Chain);
        painter.text(at(width - 3.0), Align2::RIGHT_CENTER, brief(count), small, colour);
    }

    let click = match (line.can_fold(), is_unfolded) {
        (true, true) => "Click to fold it.",
        (true, false) => "Click to unfold it.",
        (false, _) if cx.model.activity.quiz().is_some() => "",
        (false, _) => "Click for the next time, Shift-click for the one before.",
    };
    let help = format!("Run {} so far. {click}", counted(count, "time"));
    if explain(response, listing, line.text).on_hover_text(help).clicked() {
        let forwards = !ui.input(|input| input.modifiers.shift);
        cx.send(match line.can_fold() {
            true => Command::ToggleFold(number),
            false => Command::RunToLine { line: number, forwards },
        });
    }
    rect
}

fn fold_arrow(centre: Pos2, is_unfolded: bool, cx: &ViewContext) -> Shape {
    let corner = |[along, across]: [f32; 2]| {
        centre + if is_unfolded { vec2(-across, along) } else { vec2(along, across) }
    };
    let corners = [[-2.5, -4.0], [3.5, 0.0], [-2.5, 4.0]].map(corner);
    Shape::convex_polygon(corners.to_vec(), cx.colour(Role::Chain), Stroke::NONE)
}

fn repair_note(ui: &mut Ui, cx: &ViewContext, repair: &str) {
    let margin = Margin { left: NUMBER_WIDTH as i8, top: 2, bottom: 4, right: 2 };
    let frame = Frame::new().fill(cx.tint(Role::Hull, 0.13)).corner_radius(4).outer_margin(margin);
    frame.inner_margin(Margin::symmetric(6, 3)).show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.add(egui::Label::new(RichText::new(format!("Our repair: {repair}")).size(12.0)).wrap());
    });
}
