//! The panel that has the page being read.

use super::{task, text};
use crate::app::model::{Action, Command, OpenLesson};
use crate::app::view::runs::story;
use crate::app::view::widgets::{at_right, scrolled, section, side_panel};
use crate::app::view::{ViewContext, practice};
use crate::scene::text::width;
use crate::study::{Goal, Page};
use egui::{Button, Rect, RichText, Ui, UiBuilder};

pub fn panel(ui: &mut Ui, cx: &mut ViewContext, open: &OpenLesson) {
    let narrowest = if cx.model.screen.is_presenting { 0.42 * ui.available_width() } else { 290.0 };
    side_panel(ui, cx, narrowest.max(290.0), |ui, cx| {
        if !cx.model.screen.is_presenting {
            // At the top they stay under the mouse, however tall the next page's controls are.
            turning(ui, cx, open);
            ui.add(egui::Separator::default().spacing(0.0));
        }
        match cx.model.runs.story().filter(|_| open.page().task.is_none()) {
            Some(story) => story::show(ui, cx, story),
            None => page(ui, cx, open),
        }
    });
}

fn page(ui: &mut Ui, cx: &mut ViewContext, open: &OpenLesson) {
    let (lesson, page) = (open.lesson(), open.page());
    ui.horizontal(|ui| {
        section(ui, &format!("Page {} of {}", open.number() + 1, lesson.pages.len()));
        if cx.model.can(Action::StartPageAgain) {
            at_right(ui, |ui| cx.flat(ui, Action::StartPageAgain));
        }
    });
    ui.add_space(-6.0);
    ui.label(RichText::new(&lesson.title).size(17.0));
    let (name, size) = ((&lesson.title, open.number()), type_size(ui, cx, page));
    let card = |ui: &mut Ui, cx: &mut ViewContext| {
        page.task.iter().for_each(|task| task::show(ui, cx, open, task, size));
    };
    if let Some(round) = cx.model.activity.practice().and_then(|practice| practice.quiz()) {
        return scrolled(ui, (name, "round"), |ui| {
            // Once the run is over, how it went matters more than how to make it.
            if !round.is_over() {
                text::show(ui, &page.text, size);
            }
            if matches!(open.goal(), Some(Goal::ByHand { .. })) {
                card(ui, cx);
            }
            practice::score(ui, cx, round);
            ui.scope(|ui| practice::coordinates(ui, cx));
        });
    }
    // The card follows the text. If both do not fit, the text scrolls and the card stays in sight.
    let (memory, room) = (egui::Id::unique("task height"), ui.available_rect_before_wrap());
    let known: f32 = ui.data(|data| data.get_temp(memory)).unwrap_or_default();
    let for_text = (room.height() - known - 6.0).max(room.height() / 4.0);
    let divide = room.top() + for_text.min(text::height(ui, &page.text, size) + 4.0);
    let (above, below) = room.split_top_bottom_at_y(divide);
    let part = |ui: &mut Ui, rect: Rect| ui.new_child(UiBuilder::new().max_rect(rect));
    scrolled(&mut part(ui, above), name, |ui| text::show(ui, &page.text, size));
    scrolled(&mut part(ui, below), (name, "task"), |ui| {
        ui.add_space(6.0);
        card(ui, cx);
        let height = ui.cursor().top() - ui.min_rect().top() - 6.0;
        if (height - known).abs() > 0.5 {
            ui.data_mut(|data| data.insert_temp(memory, height));
            ui.ctx().request_repaint();
        }
    });
}

/// At a desk it suits the panel's width. In a hall it is the largest at which the page fits.
fn type_size(ui: &Ui, cx: &ViewContext, page: &Page) -> f32 {
    if !cx.model.screen.is_presenting {
        return if ui.available_width() < 320.0 { 13.5 } else { 15.0 };
    }
    let card = |size: f32| {
        let Some(task) = &page.task else { return 0.0 };
        // Lines end short, by about a tenth.
        let room = 0.9 * (ui.available_width() - 22.0);
        let height = |text: &String| (width(text, size) / room).ceil() * size * 1.4 + 10.0;
        let [ask, done] = [&task.ask, &task.done].map(height);
        60.0 + match &task.goal {
            Goal::Bring(_) => ask.max(done),
            Goal::ByHand { .. } => ask.max(done) + 1.4 * size,
            Goal::Choose { choices, right } => {
                let all = choices.iter().map(height).sum::<f32>() + 1.4 * size;
                ask + all.max(height(&choices[*right]) + done)
            }
        }
    };
    let fits =
        |&size: &f32| text::height(ui, &page.text, size) + card(size) < ui.available_height();
    (15..=21).rev().map(|size| size as f32).find(fits).unwrap_or(14.0)
}

fn turning(ui: &mut Ui, cx: &mut ViewContext, open: &OpenLesson) {
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        cx.flat(ui, Action::LeaveLesson);
        at_right(ui, |ui| {
            let is_last = open.number() + 1 == open.lesson().pages.len();
            let label = if is_last { "Finish" } else { "Next page" };
            // Until the task is done, it is the thing to do.
            let is_done = cx.model.answer().is_some_and(|answer| answer.is_done);
            let plain = Button::new(label).min_size(egui::vec2(0.0, 26.0));
            let next = ui.add(if is_done { cx.primary(label) } else { plain });
            if next.on_hover_text("Go on. Your answers are kept").clicked() {
                cx.send(Command::TurnTo(open.number() + 1));
            }
            let previous = ui.add_enabled(open.number() > 0, Button::new("Previous"));
            if previous.on_hover_text("The page before").clicked() {
                cx.send(Command::TurnTo(open.number() - 1));
            }
        });
    });
}
