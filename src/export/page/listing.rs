//! The listing on a page: its outline with the current section open, and the line's variables.
//!
//! Its type never shrinks. With too little room it shows the lines round the current one, under the
//! loops and conditions that lead there. With room to spare it opens more sections.

use super::needs::{MethodNeeds, Outline};
use super::sheet::Rect;
use super::{Align, Lettering, Sheet, wrap};
use crate::scene::{Control, Form, Ink, ListedLine, Paint, Role, Scene, Tone, text};

// Lengths are in ems.
const MARGIN: f32 = 0.55;
const ARROW_COLUMN: f32 = 0.9;
const COUNT_COLUMN: f32 = 2.2;
const INDENT: f32 = 0.7;
/// The rest of a wrapped line is indented by this much more.
const HANG: f32 = 1.0;
const CHIP_PADDING: f32 = 0.7;
const CHIP_GAP: f32 = 0.3;
// These are in rows.
const OMISSION: f32 = 0.45;
const CHIP_ROW: f32 = 1.2;
/// A listing that fills less of its room than this opens more sections.
const WELL_FILLED: f32 = 0.8;

/// How a listing is set in a column.
#[derive(Clone, Copy)]
pub struct Code {
    pub width: f32,
    pub lettering: Lettering,
    /// Whether lines say how often they have run.
    pub has_counts: bool,
}

/// A line, broken to fit.
struct Wrapped<'a> {
    line: &'a ListedLine,
    text: Vec<String>,
    repair: Vec<String>,
}

impl Wrapped<'_> {
    fn rows(&self) -> f32 {
        (self.text.len() + self.repair.len()) as f32
    }
}

impl Code {
    /// The room in which nothing is left out at any step.
    pub fn height(self, needs: &MethodNeeds) -> f32 {
        let most = needs.outlines.iter().map(|outline| self.rows(outline)).fold(0.0, f32::max);
        most * self.lettering.row() + self.variables_height(needs)
    }

    pub fn draw(self, sheet: &mut Sheet, mut area: Rect, scene: &Scene, needs: &MethodNeeds) {
        let mut rest = area.take_row(area.height - self.variables_height(needs));
        self.draw_variables(sheet, area, scene);
        // The slack keeps an exact fit from being lost to rounding.
        let room = rest.height / self.lettering.row() + 0.01;
        let outline = self.opened(Outline::of(scene), room);
        let lines = self.wrapped(&outline);
        let shown = choose(&lines, scene.line, room);
        let row = self.lettering.row() * (room / rows_taken(&lines, &shown)).clamp(1.0, 1.2);
        for (place, wrapped) in lines.iter().enumerate() {
            if shown[place] {
                let is_unfolded = outline.unfolded.contains(&wrapped.line.number);
                self.draw_line(
                    sheet,
                    rest.take_row(wrapped.rows() * row),
                    wrapped,
                    is_unfolded,
                    scene,
                );
            } else if place == 0 || shown[place - 1] {
                self.draw_omission(sheet, rest.take_row(OMISSION * row));
            }
        }
    }

    fn number_column(self) -> f32 {
        1.35 * self.lettering.small()
    }

    fn wrapped(self, outline: &Outline) -> Vec<Wrapped<'_>> {
        let em = self.lettering.body();
        let counts = if self.has_counts { COUNT_COLUMN } else { 0.0 };
        let room = self.width - self.number_column() - (2.0 * MARGIN + ARROW_COLUMN + counts) * em;
        let wrap = |line| {
            let &ListedLine { text, depth, repair, .. } = line;
            let full = room - depth as f32 * INDENT * em;
            let first = wrap::lines(text, em, full).into_iter().next().unwrap_or_default();
            let words = text.split_whitespace().skip(first.split(' ').count());
            let rest = wrap::lines(&words.collect::<Vec<_>>().join(" "), em, full - HANG * em);
            let repair = repair.map(|repair| format!("Our repair: {repair}")).unwrap_or_default();
            Wrapped {
                line,
                text: [vec![first], rest].concat(),
                repair: wrap::lines(&repair, em, room),
            }
        };
        outline.lines().into_iter().map(wrap).collect()
    }

    fn rows(self, outline: &Outline) -> f32 {
        self.wrapped(outline).iter().map(Wrapped::rows).sum()
    }

    /// `outline`, with the sections nearest to its open one opened too, while it looks bare.
    fn opened(self, mut outline: Outline, room: f32) -> Outline {
        let (listing, open) = (outline.listing.clone(), outline.unfolded.last().copied());
        let mut folds: Vec<_> = listing.lines.iter().filter(|line| line.can_fold()).collect();
        folds.sort_by_key(|line| (line.depth, line.number.abs_diff(open.unwrap_or(0))));
        let mut rows = self.rows(&outline);
        for fold in folds {
            if rows >= WELL_FILLED * room {
                break;
            }
            let mut wider = outline.clone();
            wider.unfolded.insert(fold.number);
            let more = self.rows(&wider);
            if rows < more && more <= room {
                (outline, rows) = (wider, more);
            }
        }
        outline
    }

    fn draw_line(
        self,
        sheet: &mut Sheet,
        mut area: Rect,
        wrapped: &Wrapped,
        is_unfolded: bool,
        scene: &Scene,
    ) {
        let (Wrapped { line, text, repair }, row) = (wrapped, area.height / wrapped.rows());
        let (em, small) = (self.lettering.body(), self.lettering.small());
        let mut rows = area.take_row(text.len() as f32 * row);
        let is_lit = scene.line == Some(line.number);
        if let Some(role) = is_lit.then_some(Role::Focus).or(line.repair.map(|_| Role::Removed)) {
            sheet.fill(rows, Paint::sheer(role, if is_lit { 20 } else { 12 }));
            let bar = Paint::solid(line.repair.map_or(role, |_| Role::Removed));
            sheet.fill(Rect { width: 5.0 * self.lettering.unit, ..rows }, bar);
        }
        rows = rows.narrowed(MARGIN * em);
        let first = Rect { height: row, ..rows };
        // A number of three digits reaches into the margin.
        let number = Rect { left: area.left, width: MARGIN * em + self.number_column(), ..first };
        sheet.write(number, Align::Right, &line.number.to_string(), small, Tone::Muted);
        if let (true, count @ 1..) = (self.has_counts, scene.line_count(line.number)) {
            sheet.write(first, Align::Right, &text::brief(count), small, Role::Chain.into());
        }
        rows.take_column(self.number_column() + line.depth as f32 * INDENT * em);
        let arrow = Rect { height: row, ..rows.take_column(ARROW_COLUMN * em) };
        if line.can_fold() {
            sheet.ink.push(fold_arrow(arrow, is_unfolded, em / 16.0));
        }
        let tone = if line.form == Form::Section && is_unfolded { Tone::Muted } else { Tone::Text };
        for (place, text) in text.iter().enumerate() {
            let mut row = rows.take_row(row);
            row.take_column(if place == 0 { 0.0 } else { HANG * em });
            sheet.write(row, Align::Left, text, em, tone);
        }
        for text in repair {
            let mut row = area.take_row(row);
            sheet.fill(row, Paint::sheer(Role::Hull, 12));
            row.take_column(self.number_column() + (MARGIN + ARROW_COLUMN) * em);
            sheet.write(row, Align::Left, text, em, Tone::Text);
        }
    }

    /// Three dots among the numbers, for lines that are left out.
    fn draw_omission(self, sheet: &mut Sheet, area: Rect) {
        let em = self.lettering.body();
        let right =
            Rect { width: 0.0, ..area }.middle().moved(MARGIN * em + self.number_column(), 0.0);
        sheet.ink.extend([0.15, 0.5, 0.85].map(|back| Ink::Disc {
            centre: right.moved(-back * em, 0.0),
            radius: 0.085 * em,
            paint: Paint::solid(Tone::Muted),
        }));
    }

    fn chips(self, variables: &[String]) -> Vec<&[String]> {
        let room = self.width / self.lettering.body() - 2.0 * MARGIN;
        let mut rows =
            wrap::flow(variables, |each| text::width(each, 1.0) + CHIP_PADDING, CHIP_GAP, room);
        rows.truncate(if self.has_counts { 2 } else { 1 });
        rows
    }

    fn variables_height(self, needs: &MethodNeeds) -> f32 {
        (self.chips(&needs.variables).len() as f32 * CHIP_ROW + 0.3) * self.lettering.row()
    }

    /// As many of the variables as there is room for.
    fn draw_variables(self, sheet: &mut Sheet, area: Rect, scene: &Scene) {
        let (em, height) = (self.lettering.body(), self.lettering.row());
        let variables: Vec<String> = scene.variables.iter().map(ToString::to_string).collect();
        let mut area = area.narrowed(MARGIN * em);
        area.take_row(0.3 * height);
        for chips in self.chips(&variables).into_iter().take((area.height / height) as usize) {
            let mut row = Rect { height, ..area.take_row(CHIP_ROW * height) };
            for text in chips {
                let chip =
                    row.take_column((text::width(text, em) + CHIP_PADDING * em).min(row.width));
                row.take_column(CHIP_GAP * em);
                sheet.fill(chip, Paint::sheer(Role::Guide, 18));
                sheet.write(chip, Align::Centre, text, em, Tone::Text);
            }
        }
    }
}

fn rows_taken(lines: &[Wrapped], shown: &[bool]) -> f32 {
    let omissions = shown.chunk_by(|a, b| a == b).filter(|run| !run[0]).count();
    let kept = lines.iter().zip(shown).filter(|(_, is_shown)| **is_shown);
    kept.map(|(line, _)| line.rows()).sum::<f32>() + omissions as f32 * OMISSION
}

/// Which of `lines` to show in `room` rows. The choice rests on the largest block that holds the
/// `current` line and fits, so that the listing holds still while the run stays in that block.
fn choose(lines: &[Wrapped], current: Option<usize>, room: f32) -> Vec<bool> {
    let mut shown = vec![false; lines.len()];
    let Some(first) = lines.first() else { return shown };
    let current = current.unwrap_or(first.line.number);
    let mut add = |wanted: &dyn Fn(&ListedLine) -> bool| {
        let more: Vec<bool> =
            lines.iter().zip(&shown).map(|(l, is)| *is || wanted(l.line)).collect();
        let fits = rows_taken(lines, &more) <= room;
        if fits {
            shown = more;
        }
        fits
    };
    add(&|line| line.number == current);
    let all = || lines.iter().map(|wrapped| wrapped.line);
    let round: Vec<&ListedLine> = all().filter(|line| line.holds(current)).collect();
    // An `else` says little without its `if`.
    if let Some(own) = all().find(|line| {
        line.number == current && matches!(line.control, Control::Else | Control::ElseIf)
    }) {
        add(&|line| line.depth == own.depth && line.last + 1 == current);
    }
    round.iter().rev().for_each(|outer| _ = add(&|line| line.number == outer.number));
    add(&|line| line.repair.is_some());
    let is_in = |block: &ListedLine, line: &ListedLine| line == block || block.holds(line.number);
    let block = round.iter().find(|block| add(&|line| is_in(block, line)));
    let (start, end) = block.map_or((current, current), |block| (block.number, block.last));
    let mut before = all().rev().filter(|line| line.number < start).peekable();
    let mut after = all().filter(|line| line.number > end).peekable();
    let mut grow = |next: &&ListedLine| add(&|line| line.number == next.number);
    while after.next_if(&mut grow).is_some() | before.next_if(&mut grow).is_some() {}
    shown
}

fn fold_arrow(room: Rect, is_unfolded: bool, unit: f32) -> Ink {
    let corner = |[along, across]: [f32; 2]| {
        let [x, y] = if is_unfolded { [-across, along] } else { [along, across] };
        room.middle().moved((x + 0.5) * unit, y * unit)
    };
    let corners = [[-2.5, -4.0], [3.5, 0.0], [-2.5, 4.0]].map(corner).to_vec();
    Ink::Solid { corners, paint: Paint::solid(Role::Chain) }
}
