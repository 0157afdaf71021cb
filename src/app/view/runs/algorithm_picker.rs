//! The list of algorithms, grouped by idea, with a line and a cost for each.

use crate::algorithms::{ALL, Algorithm, Family};
use crate::app::view::widgets::section;
use crate::scene::text;
use egui::{Align2, Button, ComboBox, FontId, Ui, vec2};

const COLUMN_WIDTH: f32 = 350.0;
const ENTRY_HEIGHT: f32 = 40.0;

/// Returns a new choice.
pub fn show(ui: &mut Ui, name: &str, chosen: &Algorithm) -> Option<&'static Algorithm> {
    let height = ui.ctx().content_rect().height() - 110.0;
    let combo = ComboBox::from_id_salt(name).width(ui.available_width()).height(height).truncate();
    let fits = text::width(chosen.title, 13.5) + 40.0 < ui.available_width();
    let title =
        chosen.title.split_once(" (").filter(|_| !fits).map_or(chosen.title, |parts| parts.0);
    let combo = combo.selected_text(title).show_ui(ui, |ui| list(ui, Some(chosen)));
    combo.response.accessible_name(name).on_hover_text("Choose an algorithm");
    combo.inner.flatten()
}

/// Every algorithm, in two columns. Returns the one that is clicked.
pub fn list(ui: &mut Ui, chosen: Option<&Algorithm>) -> Option<&'static Algorithm> {
    let mut picked = None;
    ui.set_width(2.0 * COLUMN_WIDTH);
    ui.columns(2, |columns| {
        for (ui, families) in columns.iter_mut().zip(balanced_columns()) {
            ui.spacing_mut().item_spacing.y = 0.0;
            for family in families {
                ui.add_space(8.0);
                ui.horizontal(|ui| {
                    ui.add_space(8.0);
                    section(ui, family.title());
                });
                let members = ALL.iter().filter(|algorithm| algorithm.family == family);
                let clicked = members.filter(|&&each| entry(ui, each, chosen == Some(each)));
                picked = clicked.last().copied().or(picked);
            }
        }
    });
    picked
}

/// The families of each column, chosen so that the longer column is as short as it can be.
fn balanced_columns() -> [Vec<Family>; 2] {
    let size = |family: &Family| 1 + ALL.iter().filter(|each| each.family == *family).count();
    let split = |choice: u32| {
        let column = |side| (0..).zip(Family::ALL).filter(move |(k, _)| choice >> k & 1 == side);
        [0, 1].map(|side| Vec::from_iter(column(side).map(|(_, family)| family)))
    };
    let longer = |columns: &[Vec<Family>; 2]| {
        columns.iter().map(|own| own.iter().map(size).sum::<usize>()).max()
    };
    // The first family always starts the left column.
    (0..1 << Family::ALL.len()).step_by(2).map(split).min_by_key(longer).unwrap_or_default()
}

fn entry(ui: &mut Ui, algorithm: &Algorithm, is_chosen: bool) -> bool {
    let button =
        Button::selectable(is_chosen, "").min_size(vec2(ui.available_width(), ENTRY_HEIGHT));
    let response = ui.add(button).accessible_name(algorithm.title);
    let (rect, visuals) = (response.rect.shrink2(vec2(8.0, 4.0)), ui.visuals());
    let texts = [
        (algorithm.title, Align2::LEFT_TOP, 13.5, visuals.text_color()),
        (algorithm.cost, Align2::RIGHT_TOP, 11.5, visuals.weak_text_color()),
        (algorithm.summary, Align2::LEFT_BOTTOM, 12.0, visuals.weak_text_color()),
    ];
    for (text, corner, size, colour) in texts {
        ui.painter().text(
            corner.pos_in_rect(&rect),
            corner,
            text,
            FontId::proportional(size),
            colour,
        );
    }
    response.clicked()
}
