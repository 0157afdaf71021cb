//! The table of a run: to be filled in, or filled in from the run.

use crate::export::page::{Align, Rect, Sheet, wrap};
use crate::scene::{Ink, Paint, Pen, Pos, Tone, text::width};
use crate::trace::WorksheetTable;

const TYPE: f32 = 12.5;
const LINE: f32 = 15.0;
const PADDING: f32 = 6.0;
/// From a row that is easy to write in, at 7 mm, to the lowest that can be written in.
pub const ROW_HEIGHTS: [f32; 3] = [28.0, 24.0, 20.0];
const HIGHEST_ROW: f32 = 40.0;

/// The lines of each cell.
type Row = Vec<Vec<String>>;

pub struct Table {
    widths: Vec<f32>,
    headings: Row,
    key: Vec<Row>,
    pub worksheet: &'static WorksheetTable,
}

impl Table {
    /// Sets the table across `room`, unless one word is wider than its column.
    pub fn new(worksheet: &'static WorksheetTable, key: &[Vec<String>], room: f32) -> Option<Self> {
        let headings = Vec::from_iter(worksheet.columns.iter().map(|&heading| heading.to_owned()));
        let wanted = (0..headings.len()).map(|column| {
            let cells = key.iter().chain([&headings]).filter_map(|row| row.get(column));
            let widest = cells.map(|cell| width(cell, TYPE)).fold(TYPE, f32::max);
            widest + 2.0 * PADDING + 1.0
        });
        let widths = shared_out(wanted.collect(), worksheet.given, room);
        let set = |row: &Vec<String>| -> Option<Row> {
            let cells = row.iter().zip(&widths).map(|(cell, column)| {
                let (room, lines) = (column - 2.0 * PADDING, wrap::lines);
                Some(lines(cell, TYPE, room))
                    .filter(|lines| lines.iter().all(|line| width(line, TYPE) <= room))
            });
            cells.collect()
        };
        let (headings, key) = (set(&headings)?, key.iter().map(set).collect::<Option<_>>()?);
        Some(Self { widths, headings, key, worksheet })
    }

    pub fn len(&self) -> usize {
        self.key.len()
    }

    /// The height that it needs, with rows of at least `least`.
    pub fn height(&self, least: f32) -> f32 {
        let spare = if self.worksheet.is_open_ended { least } else { 0.0 };
        let rows = self.key.iter().map(|row| height_of(row).max(least));
        height_of(&self.headings) + rows.sum::<f32>() + spare
    }

    /// Draws it from the top of `area`, which has room for rows of `least`, and returns its bottom.
    pub fn draw(&self, sheet: &mut Sheet, mut area: Rect, least: f32, is_key: bool) -> f32 {
        let top = area.take_row(height_of(&self.headings));
        sheet.fill(top, Paint::sheer(Tone::Text, 8));
        self.write(sheet, top, &self.headings);
        let shown =
            |row: &Row| if is_key { row.clone() } else { row[..self.worksheet.given].to_vec() };
        let has_spare_rows = self.worksheet.is_open_ended && !is_key;
        let count = if has_spare_rows { (area.height / least) as usize } else { self.len() };
        // What is given in a spare row looks like what is given in any other.
        let rows = Vec::from_iter(self.key.iter().cycle().take(count).map(shown));
        let heights = Vec::from_iter(rows.iter().map(|row| height_of(row).max(least)));
        let slack = (area.height - heights.iter().sum::<f32>()) / rows.len() as f32;
        let mut levels = vec![top.top, top.bottom()];
        for (row, height) in rows.iter().zip(heights) {
            let place = area.take_row((height + slack).min(height.max(HIGHEST_ROW)));
            self.write(sheet, place, row);
            levels.push(place.bottom());
        }
        let bottom = area.top;
        for y in levels {
            rule(sheet, Pos::new(area.left, y), Pos::new(area.right(), y));
        }
        let mut x = area.left;
        for width in [0.0].iter().chain(&self.widths) {
            x += width;
            rule(sheet, Pos::new(x, top.top), Pos::new(x, bottom));
        }
        bottom
    }

    fn write(&self, sheet: &mut Sheet, mut place: Rect, row: &Row) {
        for (lines, &width) in row.iter().zip(&self.widths) {
            let mut cell = place.take_column(width).narrowed(PADDING);
            cell.take_row((cell.height - lines.len() as f32 * LINE) / 2.0);
            for line in lines {
                sheet.write(cell.take_row(LINE), Align::Left, line, TYPE, Tone::Text);
            }
        }
    }
}

/// A line to write on, or between cells.
pub fn rule(sheet: &mut Sheet, from: Pos, to: Pos) {
    let (through, paint) = (vec![from, to], Paint::solid(Tone::Text));
    sheet.ink.push(Ink::Stroke { through, pen: Pen::Hair, scale: 1.0, paint });
}

fn height_of(row: &Row) -> f32 {
    row.iter().map(Vec::len).max().unwrap_or(0).max(1) as f32 * LINE + 5.0
}

/// Widths that fill `room`. What is over goes to the columns that are written in by hand; what is
/// short comes off the widest.
fn shared_out(mut widths: Vec<f32>, given: usize, room: f32) -> Vec<f32> {
    let over = room - widths.iter().sum::<f32>();
    if over >= 0.0 {
        let by_hand: f32 = widths.iter().skip(given).sum();
        widths.iter_mut().skip(given).for_each(|width| *width += over * *width / by_hand);
        return widths;
    }
    let mut rising = widths.clone();
    rising.sort_by(f32::total_cmp);
    let (mut left, mut most) = (room, room);
    for (place, &width) in rising.iter().enumerate() {
        most = left / (rising.len() - place) as f32;
        left -= width.min(most);
    }
    widths.into_iter().map(|width| width.min(most)).collect()
}
