//! The panels and counters of a sidebar: which of them there is room for, and how much of each.

use super::needs::MethodNeeds;
use super::panels::Setting;
use super::sheet::Rect;
use super::{Align, Lettering, Sheet};
use crate::scene::Sentence;
use crate::scene::{Body, Container, Panel, Scene, Tone, text};

// Lengths are in ems.
const GAP: f32 = 0.35;
const GUTTER: f32 = 1.2;
/// No panel is made longer than this, however much room there is.
pub const MOST_ROWS: usize = 30;

/// How one method's state is set in a column.
#[derive(Clone, Copy)]
pub struct State<'a> {
    pub needs: &'a MethodNeeds,
    pub width: f32,
    pub lettering: Lettering,
}

impl<'a> State<'a> {
    fn settings(self) -> impl Iterator<Item = Setting<'a>> {
        let Self { needs, width, lettering } = self;
        needs.panels.iter().map(move |needs| Setting { needs, width, lettering })
    }

    /// The room for the counters, and for every panel in up to so many `rows`.
    pub fn height(self, rows: usize) -> f32 {
        let panel = |panel: Setting| panel.height(panel.most_rows().min(rows)) + self.gap();
        self.settings().map(panel).sum::<f32>() + self.counters_height()
    }

    /// The room for a little of each panel that is not for reference.
    pub fn least_panels_height(self) -> f32 {
        let own = self.settings().filter(|panel| !panel.needs.is_reference);
        own.map(|panel| panel.height(panel.fewest_rows()) + self.gap()).sum()
    }

    /// The width in which every title, column and counter is whole.
    pub fn least_width(self) -> f32 {
        let titles = self.needs.panels.iter().map(|panel| &panel.title);
        let texts = titles.chain(&self.needs.counters).map(|ems| ems * self.lettering.body());
        self.settings().map(Setting::least_width).chain(texts).fold(0.0, f32::max)
    }

    fn gap(self) -> f32 {
        GAP * self.lettering.body()
    }

    fn counters_across(self) -> usize {
        let half = (self.width / self.lettering.body() - GUTTER) / 2.0;
        if self.needs.counters.iter().all(|&ems| ems <= half) { 2 } else { 1 }
    }

    pub fn counters_height(self) -> f32 {
        self.needs.counters.len().div_ceil(self.counters_across()) as f32 * self.lettering.row()
    }

    pub fn draw(self, sheet: &mut Sheet, mut area: Rect, scene: &Scene) {
        let settings: Vec<Setting> = self.settings().collect();
        let (rows, has_counters, spare) = self.share_out(&settings, &scene.panels, area.height);
        let gaps = rows.iter().filter(|&&rows| rows > 0).count().max(1) as f32;
        let gap = self.gap() + (spare / gaps).min(self.lettering.row());
        for ((panel, setting), rows) in scene.panels.iter().zip(settings).zip(rows) {
            if rows > 0 {
                setting.draw(sheet, area.take_row(setting.height(rows) + gap), panel, rows, scene);
            }
        }
        if has_counters {
            area.take_row(area.height - self.counters_height());
            self.draw_counters(sheet, area, &scene.counters);
        }
    }

    /// The rows that each of `panels` gets, whether the counters are shown, and the room left over.
    ///
    /// A table that is being consulted comes first. Then come the panels with a current place, those
    /// that hold something, the empty ones, the counters, and a table that is not being consulted.
    fn share_out(
        self,
        settings: &[Setting],
        panels: &[Panel],
        height: f32,
    ) -> (Vec<usize>, bool, f32) {
        let rank = |panel: &Panel| match &panel.body {
            Body::Rows { current, .. } if panel.is_reference => current.map_or(5, |_| 0),
            Body::Rows { len: 0, .. } => 3,
            Body::Rows { current, .. } => 1 + u8::from(current.is_none()),
            Body::Points { ids, .. } if ids.is_empty() => 3,
            Body::Points { layout, tags, .. } => {
                1 + u8::from(tags.is_empty() && *layout != Container::Stack)
            }
        };
        let (mut left, mut rows, mut has_counters) = (height + 0.01, vec![0; panels.len()], false);
        let mut take = |height: f32| (height <= left).then(|| left -= height).is_some();
        for turn in 0..=5 {
            has_counters |= turn == 4 && take(self.counters_height());
            for place in (0..panels.len()).filter(|&place| rank(&panels[place]) == turn) {
                let setting = settings[place];
                let least = if turn == 5 { setting.most_rows() } else { setting.fewest_rows() };
                if take(setting.height(least) + self.gap()) {
                    rows[place] = least;
                }
            }
        }
        for more in 2..=MOST_ROWS {
            for (rows, setting) in rows.iter_mut().zip(settings) {
                let is_wanted = *rows + 1 == more && more <= setting.most_rows();
                if is_wanted && take(setting.height(more) - setting.height(*rows)) {
                    *rows = more;
                }
            }
        }
        (rows, has_counters, left)
    }

    fn draw_counters(self, sheet: &mut Sheet, mut area: Rect, counters: &[(&str, Sentence)]) {
        let (em, across) = (self.lettering.body(), self.counters_across());
        for counters in counters.chunks(across) {
            let mut row = area.take_row(self.lettering.row());
            for (name, value) in counters {
                let mut cell =
                    row.take_column((area.width + GUTTER * em) / across as f32 - GUTTER * em);
                row.take_column(GUTTER * em);
                let width = text::width(name, em).min(cell.width);
                sheet.write(cell.take_column(width), Align::Left, name, em, Tone::Muted);
                sheet.write(cell, Align::Right, value.as_str(), em, Tone::Text);
            }
        }
    }
}
