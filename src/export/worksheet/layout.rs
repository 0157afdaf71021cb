//! Where everything goes on the page of a problem, and on that of its key.

use super::table::{ROW_HEIGHTS, Table, rule};
use super::{Exercise, figure};
use crate::export::ExportError;
use crate::export::page::{Align, Rect, Sheet, wrap};
use crate::geometry::Id;
use crate::scene::text::{counted, width};
use crate::scene::{Names, Pos, Tone, axis_number};
use crate::trace::WorksheetTable;

/// 186 by 254 mm, which leaves margins on both A4 and Letter.
pub const SIZE: [u32; 2] = [744, 1016];
pub const PIXELS_PER_MILLIMETRE: f32 = 4.0;
const WIDTH: f32 = SIZE[0] as f32;
/// The sides that the figure can have, from the best.
const FIGURE_SIDES: [f32; 4] = [430.0, 400.0, 370.0, 340.0];
const TEXT: f32 = 13.5;
const SMALL: f32 = 12.0;
const GAP: f32 = 10.0;
/// Below the table: the hull, and how to check the work.
const FOOT: [f32; 2] = [34.0, 16.0];

const TURN_TEST: &str = "c is left of a→b if (b.x − a.x) × (c.y − a.y) − (b.y − a.y) × (c.x − a.x) is \
                         positive, right if it is negative, and on the line if it is 0.";

/// The page of the problem, and that of its key.
pub fn sheets(exercise: &Exercise) -> Result<[Sheet; 2], ExportError> {
    let unfit = |why: &str| ExportError::Unfit(why.to_owned());
    let key = exercise.key();
    let worksheet = exercise.trace.worksheet_table().filter(|_| !key.is_empty());
    let worksheet = worksheet.ok_or_else(|| unfit("this run leaves nothing to write down"))?;
    let table = Table::new(worksheet, &key, WIDTH - 1.0)
        .ok_or_else(|| unfit("the names are too long for the table; switch View > Labels off"))?;
    // A large figure is given up before rows that are easy to write in.
    let mut plans = ROW_HEIGHTS.iter().flat_map(|&row| FIGURE_SIDES.map(|side| (side, row)));
    let fits = |&(side, row): &(f32, f32)| {
        let (_, rest) = above_table(&mut Sheet::default(), exercise, &table, side, false);
        table.height(row) <= rest.height - FOOT.iter().sum::<f32>()
    };
    let (side, row) = plans.find(fits).ok_or_else(|| {
        let rows = counted(table.len(), "row");
        unfit(&format!("the table would have {rows}, too much for one page; use fewer points"))
    })?;
    let sheet = |is_key| -> Result<Sheet, ExportError> {
        let mut sheet = Sheet::default();
        let (place, mut rest) = above_table(&mut sheet, exercise, &table, side, is_key);
        sheet.panes.push(figure::pane(exercise, place, is_key)?);
        rest.height -= FOOT.iter().sum::<f32>();
        rest.top = table.draw(&mut sheet, rest, row, is_key);
        foot(&mut sheet, exercise, rest, is_key);
        Ok(sheet)
    };
    Ok([sheet(false)?, sheet(true)?])
}

/// Writes the words that come before the table. Returns the place of the figure, and what is left.
fn above_table(
    sheet: &mut Sheet,
    exercise: &Exercise,
    table: &Table,
    side: f32,
    is_key: bool,
) -> (Rect, Rect) {
    let mut rest = Rect { left: 0.5, top: 0.0, width: WIDTH - 1.0, height: SIZE[1] as f32 };
    heading(sheet, exercise, &mut rest, is_key);
    let spare = if table.worksheet.is_open_ended { " You will not need every row." } else { "" };
    paragraph(
        sheet,
        &mut rest,
        &format!("{}{spare}", WorksheetTable::wording(table.worksheet.task, &exercise.names)),
        TEXT,
    );
    rest.take_row(GAP);
    let mut beside = rest;
    let figure = Rect { height: side, ..beside.take_column(side) };
    beside.take_column(1.6 * GAP);
    rules(sheet, table.worksheet.rules, &exercise.names, &mut beside);
    rest.take_row(side.max(beside.top - rest.top) + GAP / 2.0);
    coordinates(sheet, exercise, &mut rest);
    if !exercise.algorithm.takes_grid() {
        sheet.write(rest.take_row(20.0), Align::Left, TURN_TEST, SMALL, Tone::Text);
    }
    rest.take_row(GAP / 2.0);
    (figure, rest)
}

fn heading(sheet: &mut Sheet, exercise: &Exercise, rest: &mut Rect, is_key: bool) {
    let mut row = rest.take_row(26.0);
    let title = format!("{}{}", if is_key { "Key: " } else { "" }, exercise.algorithm.title);
    sheet.write(row.take_column(0.6 * WIDTH), Align::Left, &title, 20.0, Tone::Text);
    if is_key {
        let code = exercise.code.as_deref().unwrap_or_default();
        sheet.write(row, Align::Right, code, 16.0, Tone::Text);
    } else {
        row.take_column(GAP);
        blank(sheet, row, "Name");
    }
    rest.take_row(GAP / 2.0);
}

fn rules(sheet: &mut Sheet, rules: &[&str], names: &Names, area: &mut Rect) {
    const INDENT: f32 = 16.0;
    sheet.write(area.take_row(18.0), Align::Left, "Rules", TEXT, Tone::Text);
    for (number, text) in (1..).zip(rules) {
        area.take_row(3.0);
        let mut indented = *area;
        let margin = indented.take_column(INDENT).take_row(SMALL * wrap::LEADING);
        sheet.write(margin, Align::Left, &format!("{number}."), SMALL, Tone::Text);
        paragraph(sheet, &mut indented, &WorksheetTable::wording(text, names), SMALL);
        area.take_row(indented.top - area.top);
    }
}

/// Every point's exact coordinates, in as few rows as they fit.
fn coordinates(sheet: &mut Sheet, exercise: &Exercise, rest: &mut Rect) {
    let names = &exercise.names;
    let entries = Vec::from_iter(exercise.trace.points.iter().enumerate().map(|(index, point)| {
        format!("{} ({}, {})", names.of(Id::new(index)), axis_number(point.x), axis_number(point.y))
    }));
    // With room for the widest of a generated problem, all its variants are laid out alike.
    let usual = width("p00 (00, 00)", SMALL) + 2.0;
    let widest = entries.iter().map(|entry| width(entry, SMALL)).fold(usual, f32::max);
    let rows = entries.len().div_ceil(((rest.width / (widest + GAP)) as usize).max(1));
    let across = entries.len().div_ceil(rows.max(1)).max(1);
    for entries in entries.chunks(across) {
        let mut row = rest.take_row(17.0);
        for entry in entries {
            let cell = row.take_column(rest.width / across as f32);
            sheet.write(cell, Align::Left, entry, SMALL, Tone::Text);
        }
    }
}

fn foot(sheet: &mut Sheet, exercise: &Exercise, mut rest: Rect, is_key: bool) {
    const HULL: &str = "The hull, counter-clockwise:";
    let mut row = rest.take_row(FOOT[0]);
    if is_key {
        let names = &exercise.names;
        let hull = Vec::from_iter(exercise.hull().into_iter().map(|id| names.of(id))).join(", ");
        let remark = exercise.trace.verdict().map_or("", |_| " The run does not find it.");
        let text = format!("{HULL} {hull}.{remark}");
        row.take_row(GAP / 2.0);
        return sheet.paragraph(row, &text, TEXT);
    }
    row.take_row(GAP / 2.0);
    blank(sheet, row, HULL);
    if let Some(code) = &exercise.code {
        let row = Rect { top: SIZE[1] as f32 - FOOT[1], height: FOOT[1], ..rest };
        let how = "To check your work, type the code into Hullscope, under Practise > By hand.";
        sheet.write(row, Align::Left, how, 11.5, Tone::Text);
        sheet.write(row, Align::Right, &format!("Code: {code}"), TEXT, Tone::Text);
    }
}

/// `label`, and a line to write on.
fn blank(sheet: &mut Sheet, mut row: Rect, label: &str) {
    let y = row.middle().y + 0.5 * TEXT;
    sheet.write(row.take_column(width(label, TEXT) + 6.0), Align::Left, label, TEXT, Tone::Text);
    rule(sheet, Pos::new(row.left, y), Pos::new(row.right(), y));
}

/// Writes `text` at the top of `area`, and cuts that much off.
fn paragraph(sheet: &mut Sheet, area: &mut Rect, text: &str, size: f32) {
    let lines = wrap::lines(text, size, area.width).len();
    sheet.paragraph(area.take_row(lines as f32 * size * wrap::LEADING), text, size);
}
