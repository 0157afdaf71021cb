//! A table's first rows, and the choice of its x and y.

use crate::app::model::{ColumnChoice, Command, Dialog};
use crate::app::view::ViewContext;
use crate::app::view::widgets::dialog::confirm;
use crate::app::view::widgets::prose;
use crate::scene::{Role, Tone};
use egui::{Grid, RichText, ScrollArea, TextEdit, Ui};

/// A wider table's other columns are chosen on the command line.
const MOST_COLUMNS: usize = 200;

pub fn show(ui: &mut Ui, cx: &mut ViewContext, choice: &ColumnChoice) {
    ui.set_width(680.0);
    ui.heading(format!("Columns of {}", choice.opening.input.name()));
    match &choice.problem {
        Some(problem) => ui.colored_label(ui.visuals().error_fg_color, problem),
        None => prose(
            ui,
            "The marked columns were taken as x and y. Change them if they are not the ones.",
            13.5,
        ),
    };
    let (mut columns, mut table) = (choice.columns, choice.table.clone());
    if let Some(table) = &mut table {
        ui.horizontal(|ui| {
            let label = ui.label("Table");
            ui.add(TextEdit::singleline(table).hint_text("the one shown")).labelled_by(label.id);
        });
    }
    ui.add_enabled_ui(!choice.has_new_table(), |ui| {
        ScrollArea::horizontal()
            .auto_shrink([false, true])
            .show(ui, |ui| preview(ui, cx, choice, &mut columns));
    });
    if (columns, &table) != (choice.columns, &choice.table) {
        cx.send(Dialog::Columns(ColumnChoice { columns, table, ..choice.clone() }));
    }
    if confirm(ui, cx, "Use these columns", true) {
        let is_as_read = choice.problem.is_none()
            && !choice.has_new_table()
            && choice.preview.chosen == Some(columns);
        cx.send(if is_as_read { Command::SetDialog(None) } else { Command::Open(choice.chosen()) });
    }
}

fn preview(ui: &mut Ui, cx: &ViewContext, choice: &ColumnChoice, columns: &mut [usize; 2]) {
    let headers = &choice.preview.headers[..choice.preview.headers.len().min(MOST_COLUMNS)];
    Grid::new("preview").striped(true).spacing([16.0, 2.0]).min_row_height(19.0).show(ui, |ui| {
        for (column, header) in headers.iter().enumerate() {
            ui.horizontal(|ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                for (axis, name) in ["x", "y"].into_iter().enumerate() {
                    let help = format!("Take {header} as {name}");
                    if ui
                        .selectable_label(columns[axis] == column, name)
                        .accessible_name(&help)
                        .on_hover_text(&help)
                        .clicked()
                    {
                        if columns[1 - axis] == column {
                            columns.reverse();
                        }
                        columns[axis] = column;
                    }
                }
            });
        }
        ui.end_row();
        for row in [&choice.preview.headers].into_iter().chain(&choice.preview.rows) {
            for (column, cell) in row.iter().take(headers.len()).enumerate() {
                let tone = if columns.contains(&column) { Role::Chain.into() } else { Tone::Muted };
                let shown: String =
                    cell.chars().take(24).map(|c| if c.is_control() { ' ' } else { c }).collect();
                ui.add(egui::Label::new(RichText::new(shown).color(cx.colour(tone))).extend());
            }
            ui.end_row();
        }
    });
    ui.add_space(6.0);
}
