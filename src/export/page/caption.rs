//! The foot of the page: the invariant, the warning, and the sentence with the step's number.

use super::sheet::Rect;
use super::{Align, Lettering, MARGIN, Moment, Needs, Page, Sheet, wrap};
use crate::scene::{Paint, Role, Scene, Tone, text};
use std::collections::BTreeSet;

const INVARIANT: &str = "Invariant: ";
// Lengths are in units of layout.
const BAND_TYPE: f32 = 18.0;
const PADDING: f32 = 12.0;

/// Three bands, each of no height if it is never shown.
pub struct Caption {
    lettering: Lettering,
    invariant: Rect,
    warning: Rect,
    sentence: Rect,
    /// The most lines that a sentence takes.
    pub lines: usize,
}

impl Caption {
    /// Makes room for every line of every step, so that none has to shrink.
    pub fn new(page: &Page, needs: &Needs, width: f32, lettering: Lettering) -> Self {
        let (room, padding) = (width - 2.0 * MARGIN * lettering.unit, PADDING * lettering.unit);
        let band = |texts: &BTreeSet<String>, prefix: &str| {
            let size = lettering.size(BAND_TYPE);
            let lines =
                texts.iter().map(|text| wrap::lines(&format!("{prefix}{text}"), size, room).len());
            lines.max().map_or(0.0, |lines| lines as f32 * size * wrap::LEADING + padding)
        };
        let size = lettering.sentence();
        let lines = needs.sentences.iter().map(|text| wrap::lines(text, size, room).len());
        let lines = lines.max().unwrap_or(1);
        let sentence = heading_height(lettering) + lines as f32 * size * wrap::LEADING + padding;
        let heights = [
            band(&needs.invariants, INVARIANT),
            band(&needs.warnings, ""),
            if page.sentence { sentence } else { 0.0 },
        ];
        let heights = heights.map(f32::ceil);
        let height: f32 = heights.iter().sum();
        let mut bands = Rect { left: 0.0, top: page.size[1] as f32 - height, width, height };
        let [invariant, warning, sentence] = heights.map(|height| bands.take_row(height));
        Self { lettering, invariant, warning, sentence, lines }
    }

    pub fn top(&self) -> f32 {
        self.invariant.top
    }

    pub fn draw(&self, sheet: &mut Sheet, page: &Page, scene: &Scene, moment: Option<Moment>) {
        if let Some(invariant) = &scene.invariant {
            let text = format!("{INVARIANT}{invariant}");
            self.draw_band(sheet, self.invariant, &text, Role::Invariant);
        }
        if let Some(warning) = &scene.warning {
            self.draw_band(sheet, self.warning, warning.as_str(), Role::Removed);
        }
        if page.sentence {
            let mut area = self.sentence.narrowed(MARGIN * self.lettering.unit);
            self.draw_progress(sheet, moment);
            let heading = area.take_row(heading_height(self.lettering));
            self.draw_heading(sheet, heading, &page.title, moment);
            match page.has_coloured_words {
                true => sheet.sentence(area, scene, self.lettering.sentence()),
                false => sheet.paragraph(area, scene.sentence.as_str(), self.lettering.sentence()),
            }
        }
    }

    fn draw_band(&self, sheet: &mut Sheet, band: Rect, text: &str, role: Role) {
        let unit = self.lettering.unit;
        sheet.fill(band, Paint::sheer(role, 14));
        sheet.fill(Rect { width: 6.0 * unit, ..band }, Paint::solid(role));
        let (size, mut area) = (self.lettering.size(BAND_TYPE), band.narrowed(MARGIN * unit));
        let height = wrap::lines(text, size, area.width).len() as f32 * size * wrap::LEADING;
        area.take_row((area.height - height) / 2.0);
        sheet.paragraph(area, text, size);
    }

    /// The rule above the sentence fills up as the run goes on.
    fn draw_progress(&self, sheet: &mut Sheet, moment: Option<Moment>) {
        let rule = Rect { height: 3.0 * self.lettering.unit, ..self.sentence };
        sheet.fill(rule, Paint::solid(Tone::Rule));
        if let Some(Moment { step: step @ 1.., last, .. }) = moment {
            let width = rule.width * step as f32 / last as f32;
            sheet.fill(Rect { width, ..rule }, Paint::solid(Role::Chain));
        }
    }

    fn draw_heading(&self, sheet: &mut Sheet, mut row: Rect, title: &str, moment: Option<Moment>) {
        let size = self.lettering.body();
        row.take_row(8.0 * self.lettering.unit);
        let place = moment.map(Moment::place).unwrap_or_default();
        let room = text::width(&place, size)
            .min((row.width - text::width(title, size)).max(0.6 * row.width));
        sheet.write(row.take_column(room), Align::Left, &place, size, Tone::Muted);
        row.take_column(size);
        sheet.write(row, Align::Right, title, size, Tone::Muted);
    }
}

fn heading_height(lettering: Lettering) -> f32 {
    15.0 * lettering.unit + lettering.row()
}
