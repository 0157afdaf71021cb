//! Several algorithms at one moment of a race: a pane for each, over a scoreboard.

use super::sheet::{Pane, Rect};
use super::{Align, Lettering, MARGIN, Page, Sheet, legend, wrap};
use crate::scene::{Paint, Role, Scene, Tone, draw, text};
use crate::trace::{Player, Standing, Trace};
use std::ops::RangeInclusive;
use std::sync::Arc;

/// Runs on the same points, stopped at the same amount of work.
#[derive(Clone)]
pub struct Race {
    /// Each with its algorithm's title.
    pub runs: Vec<(&'static str, Arc<Trace>)>,
    /// Orientation tests and comparisons so far.
    pub clock: u64,
}

impl Race {
    /// How many can race.
    pub const RUNS: RangeInclusive<usize> = 2..=4;

    /// The time at which the slowest finishes.
    pub fn end(&self) -> u64 {
        self.standings().map(Standing::total).max().unwrap_or(0).max(1)
    }

    fn standings(&self) -> impl Iterator<Item = Standing<'_>> {
        self.runs.iter().map(|(_, trace)| Standing { trace, clock: self.clock })
    }
}

/// `grain` is the side of a bin at scale 1.
pub fn sheet(race: &Race, page: &Page, grain: f32) -> Sheet {
    let ((mut sheet, mut area), lettering) = (page.titled_sheet(), page.lettering());
    let board = (race.runs.len() + 1) as f32 * 1.1 * lettering.row() + lettering.body();
    let panes = area.take_row(area.height - board.min(0.4 * area.height));
    draw_panes(&mut sheet, panes, race, page, grain);
    draw_scoreboard(&mut sheet, area, race, lettering);
    sheet
}

fn draw_panes(sheet: &mut Sheet, area: Rect, race: &Race, page: &Page, grain: f32) {
    let (lettering, count) = (page.lettering(), race.runs.len().max(1));
    let across = match area.width / area.height {
        ..0.8 if count < 4 => 1,
        ..1.9 if count == 4 => 2,
        _ => count,
    };
    let (width, height) = (area.width / across as f32, area.height / count.div_ceil(across) as f32);
    let scene_of = |((_, trace), standing): (&(&str, Arc<Trace>), Standing)| {
        let mut player = Player::new(trace.clone());
        player.seek(standing.step());
        let scene = player.scene().named(&page.names);
        Scene { sentence: standing.sentence(&scene), ..scene }
    };
    let scenes: Vec<Scene> = race.runs.iter().zip(race.standings()).map(scene_of).collect();

    // Every pane has the same room for each part, and so the same scale. The canvas keeps at least
    // half: the legends give way first, and then the sentences.
    let (margin, title_size) = (14.0 * lettering.unit, lettering.size(19.0));
    let (room, title_row, em) = (width - 2.0 * margin, 1.7 * title_size, lettering.size(16.0));
    let lines =
        scenes.iter().map(|scene| wrap::lines(scene.sentence.as_str(), em, room).len()).max();
    let legends: Vec<_> = scenes.iter().map(Scene::legend_now).collect();
    let mut spare = height / 2.0 - title_row;
    let mut afford = |is_wanted: bool, height: f32| {
        (is_wanted && height <= spare).then_some(height).inspect(|height| spare -= height)
    };
    let sentences = afford(page.sentence, lines.unwrap_or(0) as f32 * em * wrap::LEADING + margin);
    let keys = afford(page.legend, legend::tallest(&legends, room, lettering) + margin / 2.0);
    let size = [width, height - title_row - sentences.unwrap_or(0.0) - keys.unwrap_or(0.0)];
    let scale = (size[0].min(size[1]) / 360.0).clamp(0.9 * lettering.unit, page.canvas_scale());
    let look = page.look(scale, lettering, grain);

    for (place, (scene, (title, _))) in scenes.iter().zip(&race.runs).enumerate() {
        let (left, top) = ((place % across) as f32 * width, (place / across) as f32 * height);
        let mut pane = Rect { left: area.left + left, top: area.top + top, width, height };
        let (rule, unit) = (Paint::solid(Tone::Rule), lettering.unit);
        sheet.fill(Rect { height: unit, ..pane }, rule);
        if left > 0.0 {
            sheet.fill(Rect { width: unit, ..pane }, rule);
        }
        let heading = pane.take_row(title_row).narrowed(margin);
        sheet.write(heading, Align::Left, title, title_size, Role::group(place).into());
        let view = page.viewport(&scene.points, size, look);
        sheet.panes.push(Pane { area: pane.take_row(size[1]), ink: draw(scene, &view, look) });
        if let Some(height) = keys {
            let entries = legend::entries(&legends[place]);
            legend::draw(sheet, pane.take_row(height).narrowed(margin), &entries, lettering);
        }
        if sentences.is_some() {
            sheet.paragraph(pane.narrowed(margin), scene.sentence.as_str(), em);
        }
    }
}

/// A row for each algorithm: a bar of how much of its run is done, and its counters.
fn draw_scoreboard(sheet: &mut Sheet, area: Rect, race: &Race, lettering: Lettering) {
    sheet.fill(area, Paint::solid(Tone::Panel));
    sheet.fill(Rect { height: lettering.unit, ..area }, Paint::solid(Tone::Rule));
    let mut rows = vec![("Algorithm", Standing::COLUMNS.map(str::to_owned), None)];
    for (standing, (title, _)) in race.standings().zip(&race.runs) {
        let rank = standing.rank(race.standings().map(Standing::total));
        rows.push((title, standing.figures(rank), Some(standing.share())));
    }
    let widest = |ems: &mut dyn Iterator<Item = f32>| ems.fold(0.0, f32::max) + 1.2;
    let names = widest(&mut rows.iter().map(|row| text::width(row.0, 1.0)));
    let columns =
        [0, 1, 2, 3].map(|k| widest(&mut rows.iter().map(|row| text::width(&row.1[k], 1.0))));
    let (mut area, figures) = (area.narrowed(MARGIN * lettering.unit), columns.iter().sum::<f32>());
    let pitch = area.height / (rows.len() as f32 + 0.7);
    let em = lettering.body().min(area.width / (names + figures)).min(pitch / 1.2);
    area.take_row(0.35 * pitch);
    for (place, (name, cells, share)) in rows.iter().enumerate() {
        let (mut row, tone) = (area.take_row(pitch), share.map_or(Tone::Muted, |_| Tone::Text));
        sheet.write(row.take_column(names * em), Align::Left, name, em, tone);
        let track = row.take_column(row.width - figures * em);
        let track = Rect { top: track.middle().y - 0.3 * em, height: 0.6 * em, ..track };
        if let Some(share) = share.filter(|_| track.width > em) {
            sheet.fill(track, Paint::sheer(Tone::Rule, 70));
            let done = Rect { width: track.width * share, ..track };
            sheet.fill(done, Paint::solid(Role::group(place - 1)));
        }
        for (cell, ems) in cells.iter().zip(columns) {
            sheet.write(row.take_column(ems * em), Align::Right, cell, em, tone);
        }
    }
}
