//! Every lesson, by unit, with how much of it is done.

use super::row::Row;
use crate::app::model::{Action, Command, Listed, PathPurpose, Unit, file_name};
use crate::app::view::ViewContext;
use crate::app::view::widgets::{at_right, note};
use crate::scene::text::{counted, shortened};
use crate::scene::{Role, Tone};
use egui::{Align, Button, Label, Layout, Margin, Popup, RichText, Ui, vec2};

pub fn show(ui: &mut Ui, cx: &mut ViewContext) {
    heading(ui, cx);
    super::record::caution(ui);
    unreadable(ui, cx);
    let units = cx.model.course.units();
    // They are read down the first column, which takes half of the rows, and then down the second.
    let rows = |unit: &Unit| unit.listed.len() + 1;
    let (all, mut above) = (units.iter().map(rows).sum::<usize>(), 0);
    ui.spacing_mut().item_spacing.x = 12.0;
    ui.columns(2, |columns| {
        for unit in &units {
            let ui = &mut columns[usize::from(2 * above + rows(unit) > all)];
            ui.add_space(4.0);
            ui.with_layout(Layout::top_down(Align::Min), |ui| card(ui, cx, unit));
            above += rows(unit);
        }
    });
}

fn heading(ui: &mut Ui, cx: &mut ViewContext) {
    let (record, course) = (cx.model.record(), &cx.model.course);
    let open = || course.lessons().filter(|lesson| record.first_open_page(lesson).is_some());
    let next = open().find(|lesson| record.has_begun(lesson)).or_else(|| open().next());
    ui.horizontal(|ui| {
        ui.heading("Lessons");
        ui.add_space(10.0);
        if let Some(lesson) = next {
            let verb = if record.has_begun(lesson) { "Continue" } else { "Start" };
            let label = format!("{verb}: {}", shortened(&lesson.title, 13.5, 300.0));
            if ui.add(cx.primary(&label)).on_hover_text("Your own points come back after").clicked()
            {
                cx.send(Command::StartLesson(lesson.clone()));
            }
        }
        at_right(ui, |ui| {
            cx.button(ui, Action::SaveRecord);
            cx.button(ui, Action::LoadRecord);
            ui.menu_button("Add lessons", |ui| {
                cx.bind(ui, Action::Open, Button::new("A lesson's file…"));
                if Action::AddLessonFolder.is_offered() {
                    cx.button(ui, Action::AddLessonFolder);
                }
            });
        });
    });
}

/// The added files that are missing or have a mistake.
fn unreadable(ui: &mut Ui, cx: &mut ViewContext) {
    for (source, why) in cx.model.course.unreadable() {
        cx.card(Role::Removed).inner_margin(vec2(10.0, 5.0)).show(ui, |ui| {
            ui.horizontal(|ui| {
                at_right(ui, |ui| {
                    removal(ui, cx, source);
                    ui.with_layout(Layout::top_down(Align::Min), |ui| {
                        ui.add(Label::new(why).wrap().selectable(true));
                    });
                });
            });
        });
    }
}

fn removal(ui: &mut Ui, cx: &mut ViewContext, source: &std::path::Path) {
    let label = format!("Remove {} from the list", shortened(&file_name(source), 13.5, 160.0));
    let help = format!("{}\nThe files and your answers are kept", source.display());
    if ui.button(label).on_hover_text(help).clicked() {
        cx.send(Command::RemoveLessons(source.to_owned()));
    }
}

fn card(ui: &mut Ui, cx: &mut ViewContext, unit: &Unit) {
    let record = cx.model.record();
    let done = unit.lessons().filter(|lesson| record.tally([*lesson]).is_whole()).count();
    cx.panel(Tone::Panel).corner_radius(8).inner_margin(Margin::same(8)).show(ui, |ui| {
        ui.spacing_mut().item_spacing = vec2(2.0, 0.0);
        ui.horizontal(|ui| {
            ui.add_space(8.0);
            at_right(ui, |ui| {
                ui.add_space(8.0);
                if done > 0 {
                    note(ui, format!("{done} of {} done", unit.listed.len()));
                }
                let title = RichText::new(unit.title).size(16.0).color(cx.colour(Role::Chain));
                let layout = Layout::left_to_right(Align::Center);
                ui.with_layout(layout, |ui| ui.add(Label::new(title).truncate()));
            });
        });
        unit.listed.iter().for_each(|listed| _ = ui.horizontal(|ui| lesson_row(ui, cx, listed)));
    });
}

fn lesson_row(ui: &mut Ui, cx: &mut ViewContext, listed: &Listed) {
    const MORE: f32 = 28.0;
    let (lesson, tally) = (&listed.lesson, cx.model.record().tally([&*listed.lesson]));
    let aside = &match tally.done {
        0 => counted(tally.all, "page"),
        done => format!("{done} of {}", tally.all),
    };
    let share_done = tally.done as f32 / tally.all as f32;
    let row = Row { title: &lesson.title, detail: &lesson.summary, share_done, aside };
    let room = vec2(ui.available_width() - MORE - 2.0, 0.0);
    if ui.allocate_ui(room, |ui| row.show(ui, cx)).inner.clicked() {
        cx.send(Command::StartLesson(lesson.clone()));
    }
    let more = Button::new("…").frame_when_inactive(false);
    let more = ui.add_sized([MORE, MORE], more.small());
    let more = more.accessible_name(format!("More for {}", lesson.title));
    Popup::menu(&more).show(|ui| {
        let copy = ui.button("Save a copy…");
        if copy.on_hover_text("A text file to edit, and to hand to a class").clicked() {
            let words = lesson.title.split(|c: char| !c.is_alphanumeric()).filter(|w| w.len() > 1);
            let name = Vec::from_iter(words.chain(["lesson.toml"])).join("-").to_lowercase();
            cx.send(Command::Choose(PathPurpose::Text { name, text: lesson.copy_to_edit() }));
        }
        ui.add_enabled_ui(cx.model.record().has_begun(lesson), |ui| {
            ui.menu_button("Clear my answers", |ui| {
                if ui.button("Yes, for good").clicked() {
                    cx.send(Command::ClearAnswers(lesson.clone()));
                }
            })
        });
        listed.source.iter().for_each(|source| removal(ui, cx, source));
    });
}
