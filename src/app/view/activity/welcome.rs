//! The first screen: a few points in a rubber band, and the ways on.

use crate::algorithms::papers;
use crate::app::model::{Action, Activity, Command};
use crate::app::view::runs::algorithm_picker;
use crate::app::view::widgets::{prose, section};
use crate::app::view::{Canvas, ViewContext};
use crate::scene::{Role, Tone, text::counted};
use egui::{Button, CentralPanel, Frame, Margin, Panel, Rect, RichText, Ui, vec2};

/// Returns the place of the canvas.
pub fn show(ui: &mut Ui, cx: &mut ViewContext, canvas: &mut Canvas) -> Rect {
    let (width, spare) =
        ((ui.available_width() * 0.34).clamp(360.0, 520.0), ui.available_height() - 620.0);
    let frame = cx.panel(Tone::Panel).inner_margin(Margin::symmetric((width / 13.0) as i8, 16));
    Panel::left("welcome").resizable(false).exact_size(width.round()).frame(frame).show(ui, |ui| {
        ui.add_space((spare / 2.5).max(0.0));
        introduction(ui, cx);
        ways_on(ui, cx);
    });
    let centre = CentralPanel::default().frame(Frame::new().fill(cx.colour(Tone::Paper)));
    centre.show(ui, |ui| canvas.show(ui, cx, cx.model.runs.main())).response.rect
}

fn introduction(ui: &mut Ui, cx: &ViewContext) {
    ui.spacing_mut().item_spacing.y = 10.0;
    ui.label(RichText::new("The convex hull").size(28.0));
    let idea = "Stretch a rubber band round some nails, and let go. The shape that it takes is \
                their convex hull, and the nails at its corners are its vertices.";
    prose(ui, idea, 15.0);
    let (points, hull) = (cx.model.figure().points.len(), &cx.model.runs.main().scene().hull);
    let vertices = counted(hull.as_ref().map_or(0, Vec::len), "vertex");
    prose(ui, "Drag a point, or click to add one.", 15.0);
    let counts = format!("{}, {vertices}", counted(points, "point"));
    ui.label(RichText::new(counts).size(15.0).color(cx.colour(Role::Hull)));
    ui.add_space(8.0);
}

fn ways_on(ui: &mut Ui, cx: &mut ViewContext) {
    let size = vec2(ui.available_width(), 38.0);
    let large = |label: &str| RichText::new(label).size(15.0);
    ui.vertical_centered_justified(|ui| {
        let has_begun = cx.model.has_begun_course();
        let learn = if has_begun { "Go on learning" } else { "Learn, from the start" };
        let learn = Button::new(large(learn).color(cx.colour(Tone::Paper)));
        cx.bind(ui, Action::FirstLesson, learn.fill(cx.colour(Role::Chain)).min_size(size));
        let watch = ui.add(Button::new(large("Watch an algorithm")).min_size(size));
        let list = egui::Popup::menu(&watch).show(|ui| algorithm_picker::list(ui, None));
        cx.commands.extend(list.and_then(|list| list.inner).map(Command::SetAlgorithm));
        cx.bind(ui, Action::Open, Button::new(large("Open my points")).min_size(size));
    });
    if let Activity::Welcome { unsaved_sets: sets @ 1.. } = cx.model.activity {
        let text = format!("Recover {} of unsaved points", counted(sets, "set"));
        ui.vertical_centered(|ui| cx.bind(ui, Action::ListUnsaved, egui::Link::new(text)));
    } else {
        ui.add_space(10.0);
    }
    section(ui, "The five papers");
    ui.spacing_mut().item_spacing.y = 5.0;
    for paper in papers() {
        if ui.link(RichText::new(paper.title).size(14.0)).on_hover_text(paper.summary).clicked() {
            cx.send(Command::SetAlgorithm(paper));
        }
    }
}
