//! One panel of state: rows of cells, a table or a tree.

use super::needs::PanelNeeds;
use super::sheet::Rect;
use super::{Align, Lettering, Sheet};
use crate::export::excerpt::{self, Cell};
use crate::geometry::Id;
use crate::scene::{Body, Key, Paint, Panel, Role, Row, Scene, Sentence, Slot, Tone, swatch, text};

// Lengths are in ems.
const TITLE_ROW: f32 = 1.45;
const CELL_ROW: f32 = 1.5;
const TAG_ROW: f32 = 1.15;
const COLUMN_GAP: f32 = 0.7;
/// The indent of a tree's level, and the room for a row's marker.
const INDENT: f32 = 0.9;
const MARKER: f32 = 1.1;

/// One point's cell.
pub struct Tile<'a> {
    pub name: &'a str,
    pub role: Role,
    pub is_current: bool,
    /// From 0 to 1.
    pub strength: f32,
}

impl Tile<'_> {
    pub fn draw(&self, sheet: &mut Sheet, tile: Rect, lettering: Lettering) {
        let (unit, faded) = (lettering.unit, |opacity: f32| (opacity * self.strength) as u8);
        sheet.fill(tile, Paint::sheer(self.role, faded(if self.is_current { 38.0 } else { 16.0 })));
        let foot = Rect { top: tile.bottom() - 2.0 * unit, height: 2.0 * unit, ..tile };
        sheet.fill(foot, Paint::sheer(self.role, faded(100.0)));
        let (tone, written) = (
            if self.role == Role::Discarded { Tone::Muted } else { Tone::Text },
            sheet.words.len(),
        );
        sheet.write(tile, Align::Centre, self.name, lettering.body(), tone);
        sheet.words[written..].iter_mut().for_each(|words| words.paint.opacity = faded(100.0));
    }
}

/// How one panel is set in a column.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub needs: &'a PanelNeeds,
    pub width: f32,
    pub lettering: Lettering,
}

impl Setting<'_> {
    /// The rows in which it would show everything, at every step.
    pub fn most_rows(self) -> usize {
        if self.needs.is_table { self.needs.len } else { self.needs.len.div_ceil(self.across()) }
    }

    /// With fewer rows than this it is not worth showing.
    pub fn fewest_rows(self) -> usize {
        if self.needs.is_table { self.most_rows().min(3) } else { 1 }
    }

    pub fn height(self, rows: usize) -> f32 {
        let rows = rows + usize::from(self.needs.has_header);
        TITLE_ROW * self.lettering.body() + rows as f32 * self.pitch()
    }

    /// The width in which a table shows all of its columns.
    pub fn least_width(self) -> f32 {
        let columns = self.needs.columns.iter().map(|ems| ems + COLUMN_GAP).sum::<f32>();
        self.marker() + (columns - COLUMN_GAP) * self.lettering.body()
    }

    fn pitch(self) -> f32 {
        let tags = if self.needs.has_tags { TAG_ROW * self.lettering.small() } else { 0.0 };
        match self.needs.is_table {
            true => self.lettering.row(),
            false => CELL_ROW * self.lettering.body() + tags + 3.0 * self.lettering.unit,
        }
    }

    fn across(self) -> usize {
        let cell = (self.needs.cell + 0.55).clamp(2.3, 7.5) * self.lettering.body();
        ((self.width / cell) as usize).max(1)
    }

    fn marker(self) -> f32 {
        if self.needs.has_markers { MARKER * self.lettering.body() } else { 0.0 }
    }

    pub fn draw(
        self,
        sheet: &mut Sheet,
        mut area: Rect,
        panel: &Panel,
        rows: usize,
        scene: &Scene,
    ) {
        let (em, small) = (self.lettering.body(), self.lettering.small());
        let mut heading = area.take_row(TITLE_ROW * em);
        let (shown, len) = match &panel.body {
            Body::Points { layout, ids, role, tags } => {
                let room = rows * self.across();
                let (cells, shown) = excerpt::cells(*layout, ids, tags, &scene.names, room);
                let mut chunks = cells.chunks(self.across());
                let panel =
                    scene.panels.iter().position(|each| std::ptr::eq(each, panel)).unwrap_or(0);
                for place in (shown.start..).step_by(self.across()).take(rows) {
                    let (row, cells) = (area.take_row(self.pitch()), chunks.next().unwrap_or(&[]));
                    self.draw_cells(sheet, row, Slot { panel, place }, cells, |id| {
                        scene.entry_role(*layout, *role, id)
                    });
                }
                (shown, ids.len())
            }
            Body::Rows { columns, len, row, current } => {
                let shown = excerpt::window(*len, current.unwrap_or(0), rows);
                let lit = current.and_then(|current| current.checked_sub(shown.start));
                let kept: Vec<Row> = shown.clone().map(&**row).collect();
                if !columns.is_empty() {
                    let (header, unit) = (area.take_row(self.pitch()), self.lettering.unit);
                    self.draw_row(sheet, header, &Row::of(*columns), Tone::Muted);
                    let rule = Rect { top: header.bottom() - unit, height: unit, ..header };
                    sheet.fill(rule, Paint::solid(Tone::Rule));
                }
                self.draw_rows(sheet, area, &kept, rows, lit);
                (shown, *len)
            }
        };
        let note = if len == 0 { "empty".to_owned() } else { excerpt::extent(&shown, len) };
        let title = heading.take_column(text::width(panel.title.as_str(), em).min(heading.width));
        sheet.write(title, Align::Left, panel.title.as_str(), em, Tone::Text);
        // The short note at least says that there is more.
        let notes = [note, format!("of {}", text::grouped(len))];
        let fits = |note: &&String| text::width(note, small) + em / 2.0 <= heading.width;
        if let Some(note) = notes.iter().take(1 + usize::from(shown.len() < len)).find(fits) {
            sheet.write(heading, Align::Right, note, small, Tone::Muted);
        }
    }

    fn draw_cells(
        self,
        sheet: &mut Sheet,
        mut area: Rect,
        first: Slot,
        cells: &[Cell],
        role_of: impl Fn(Id) -> Role,
    ) {
        let Lettering { unit, .. } = self.lettering;
        let (em, small) = (self.lettering.body(), self.lettering.small());
        let (mut row, pitch) = (area.take_row(CELL_ROW * em), area.width / self.across() as f32);
        sheet.fill(row, Paint::sheer(Tone::Rule, 35));
        let mut tags: Vec<(&Cell, Rect)> = Vec::new();
        for column in 0..self.across() {
            let slot = Slot { place: first.place + column, ..first };
            let tile = Rect { width: pitch - 2.0 * unit, ..row.take_column(pitch) };
            sheet.slots.push((slot, tile));
            let Some(cell) = cells.get(column).filter(|_| !sheet.empty_slots.contains(&slot))
            else {
                continue;
            };
            let (name, is_current) = (cell.name.as_str(), cell.is_current);
            Tile { name, role: role_of(cell.id), is_current, strength: 1.0 }.draw(
                sheet,
                tile,
                self.lettering,
            );
            let width = text::width(&cell.tag, small);
            let left = (tile.middle().x - width / 2.0)
                .min(area.right() - width)
                .max(area.left - 4.0 * unit);
            tags.extend(
                (width > 0.0)
                    .then_some((cell, Rect { left, width, height: TAG_ROW * small, ..area })),
            );
        }
        // A tag may spread under its neighbours. Where two meet, the current one is kept.
        tags.sort_by_key(|(cell, _)| !cell.is_current);
        let mut written: Vec<Rect> = Vec::new();
        for (cell, place) in tags {
            if written.iter().all(|other| other.right() < place.left || place.right() < other.left)
            {
                sheet.write(place, Align::Centre, &cell.tag, small, Tone::Muted);
                written.push(place.narrowed(-0.15 * small));
            }
        }
    }

    /// `rows`, in so many `places`. The places that later steps will fill are ruled.
    fn draw_rows(
        self,
        sheet: &mut Sheet,
        mut area: Rect,
        rows: &[Row],
        places: usize,
        lit: Option<usize>,
    ) {
        let (em, unit) = (self.lettering.body(), self.lettering.unit);
        let least = rows.iter().map(|row| row.depth).min().unwrap_or(0);
        let levels = |row: &Row| (row.depth - least) as f32;
        // A deep tree is indented by less, rather than cut short.
        let spare = |row: &Row| self.width - self.marker() - text::width(&row.line(), em);
        let indents =
            rows.iter().filter(|row| row.depth > least).map(|row| spare(row) / levels(row));
        let indent = indents.fold(INDENT * em, f32::min).max(0.0);
        for place in 0..places {
            let mut line = area.take_row(self.pitch());
            let Some(row) = rows.get(place) else {
                let rule = Rect { top: line.bottom() - unit, height: unit, ..line };
                sheet.fill(rule, Paint::sheer(Tone::Rule, 60));
                continue;
            };
            if lit == Some(place) {
                sheet.fill(line.narrowed(-6.0 * unit), Paint::sheer(Role::Focus, 20));
            }
            line.take_column(levels(row) * indent);
            self.draw_row(sheet, line, row, Tone::Text);
        }
    }

    /// A table's columns are spread over the width. A tree's cells follow one another.
    fn draw_row(self, sheet: &mut Sheet, mut line: Rect, row: &Row, tone: Tone) {
        let (em, columns) = (self.lettering.body(), &self.needs.columns);
        let centre = line.take_column(self.marker()).middle().moved(-em / 8.0, 0.0);
        if let Some(role) = row.role {
            sheet.ink.extend(swatch(&Key::dot(role, ""), centre, em / 14.0));
        }
        if !self.needs.has_header {
            return sheet.write(line, Align::Left, &row.line(), em, tone);
        }
        let spare = (self.width - self.least_width()) / columns.len().max(1) as f32;
        // The gaps may close up a little. If that is not enough, columns are left out whole.
        let spare = if spare < -0.3 * em { 0.0 } else { spare };
        for (place, (cell, ems)) in row.cells.iter().map(Sentence::as_str).zip(columns).enumerate()
        {
            if place > 0 && ems * em > line.width + 0.01 {
                break;
            }
            sheet.write(line, Align::Left, cell, em, tone);
            line.take_column((ems + COLUMN_GAP) * em + spare);
        }
    }
}
