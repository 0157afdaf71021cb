//! Ink as TikZ commands.

use super::text::escaped;
use crate::export::markup::{Streak, hundredths, streaks, tenths};
use crate::export::page::{Align, Sheet, Words};
use crate::export::{ExportError, Page};
use crate::scene::{Ink, Paint, Pen, PointBins, Pos, Tone};
use std::io::Write;

/// A picture with a greater [`weight`] than this could exhaust pdflatex's memory.
const MOST_WEIGHT: usize = 120_000;
/// TikZ takes quadratic time over a path, so one with more parts than this is split.
const LONGEST_PATH: usize = 100;

/// The name that the preamble gives a colour.
pub fn colour(tone: Tone) -> String {
    match tone {
        Tone::Role(role) => format!("hs{role:?}"),
        Tone::Words(role) => format!("hs{role:?}Words"),
        other => format!("hs{other:?}"),
    }
}

/// The name that the preamble gives a pen.
pub fn pen_style(pen: Pen) -> String {
    format!("{pen:?} pen").to_lowercase()
}

/// How a filled disc is written. Both ways look the same.
#[derive(Clone, Copy)]
enum Discs {
    /// The way that a person who edits the picture expects.
    Circles,
    /// A line of no length with round ends, which takes a third of the memory.
    Dots,
}

/// The commands for the canvas, and for each pane.
type Drawing = (Vec<String>, Vec<Vec<String>>);

/// About how much of TeX's memory a command takes, counted in corners. A circle is four curves,
/// each with three more points.
fn weight(command: &str) -> usize {
    4 + command.matches('(').count() + 12 * command.matches("circle[").count()
}

fn commands_of(ink: &[Ink], page: &Page, discs: Discs) -> Vec<String> {
    ink.iter().flat_map(|ink| commands(ink, page.canvas_scale(), discs)).collect()
}

/// The drawing, if TeX has the memory for it.
fn drawing(sheet: &Sheet, page: &Page, discs: Discs) -> Option<Drawing> {
    let canvas = commands_of(&sheet.canvas, page, discs);
    let panes = Vec::from_iter(sheet.panes.iter().map(|pane| commands_of(&pane.ink, page, discs)));
    let total: usize = canvas.iter().chain(panes.iter().flatten()).map(|c| weight(c)).sum();
    (total <= MOST_WEIGHT).then_some((canvas, panes))
}

pub fn write(out: &mut dyn Write, sheet: &Sheet, page: &Page) -> Result<(), ExportError> {
    let fitting = [Discs::Circles, Discs::Dots].into_iter().find_map(|d| drawing(sheet, page, d));
    let (canvas, panes) = fitting.ok_or(ExportError::TooDetailed)?;
    let ([width, height], [canvas_width, canvas_height]) = (page.size, sheet.canvas_size);
    writeln!(out, r"\begin{{tikzpicture}}[hullscope]")?;
    writeln!(out, r"  \useasboundingbox (0,0) rectangle ({width},{height});")?;
    writeln!(out, r"  \fill[{}] (0,0) rectangle ({width},{height});", colour(Tone::Paper))?;
    writeln!(out, r"  \begin{{scope}}")?;
    writeln!(out, r"    \clip (0,0) rectangle ({canvas_width},{canvas_height});")?;
    canvas.iter().try_for_each(|command| writeln!(out, "    {command}"))?;
    writeln!(out, r"  \end{{scope}}")?;
    for (area, commands) in sheet.panes.iter().map(|pane| pane.area).zip(panes) {
        let corners = [Pos::new(area.left, area.top), Pos::new(area.width, area.height)];
        let [shift, size] = corners.map(point);
        writeln!(out, r"  \begin{{scope}}[shift={{{shift}}}]")?;
        writeln!(out, r"    \clip (0,0) rectangle {size};")?;
        commands.iter().try_for_each(|command| writeln!(out, "    {command}"))?;
        writeln!(out, r"  \end{{scope}}")?;
    }
    let rest = commands_of(&sheet.ink, page, Discs::Circles);
    let mut rest = rest.into_iter().chain(sheet.words.iter().map(node));
    rest.try_for_each(|command| writeln!(out, "  {command}"))?;
    Ok(writeln!(out, r"\end{{tikzpicture}}%")?)
}

fn commands(ink: &Ink, usual_scale: f32, discs: Discs) -> Vec<String> {
    let circle = |centre, radius| format!("{} circle[radius={}]", point(centre), tenths(radius));
    let polygon = |corners: &Vec<Pos>| path(corners) + " -- cycle";
    match *ink {
        Ink::Stroke { ref through, pen, scale, paint } => {
            let pen = match scale == usual_scale {
                true => pen_style(pen),
                false => format!("{}={}", pen_style(pen), hundredths(scale)),
            };
            let starts = (0..through.len().saturating_sub(1)).step_by(LONGEST_PATH);
            let parts = starts.map(|k| &through[k..through.len().min(k + LONGEST_PATH + 1)]);
            parts.map(|part| format!(r"\draw[{}, {pen}] {};", options(paint), path(part))).collect()
        }
        Ink::Area { ref pieces, paint } => fill(paint, pieces.iter().map(polygon).collect()),
        Ink::Solid { ref corners, paint } => fill(paint, vec![polygon(corners)]),
        Ink::Disc { centre, radius, paint } => match discs {
            Discs::Circles => fill(paint, vec![circle(centre, radius)]),
            Discs::Dots => {
                let (paint, width) = (options(paint), tenths(2.0 * radius));
                vec![format!(r"\draw[{paint}, ring={width}] {};", path(&[centre; 2]))]
            }
        },
        Ink::Ring { centre, radius, width, paint } => {
            let (paint, width) = (options(paint), hundredths(width));
            vec![format!(r"\draw[{paint}, ring={width}] {};", circle(centre, radius))]
        }
        Ink::Text { at, ref text, size, paint } => vec![node(&Words::label(at, text, size, paint))],
        Ink::PointBins(ref bins) => bins_commands(bins),
    }
}

fn bins_commands(bins: &PointBins) -> Vec<String> {
    let bar = |Streak { left, top, length }: &Streak| {
        format!("({left},{top}) rectangle ({},{})", left + length, top + bins.grain)
    };
    let layers = streaks(bins).into_iter();
    layers
        .flat_map(|(role, bars)| fill(Paint::solid(role), bars.iter().map(bar).collect()))
        .collect()
}

fn fill(paint: Paint, shapes: Vec<String>) -> Vec<String> {
    let command = |shapes: &[String]| format!(r"\fill[{}] {};", options(paint), shapes.join(" "));
    shapes.chunks(LONGEST_PATH).map(command).collect()
}

fn node(words: &Words) -> String {
    let style = match words.align {
        Align::Left => "flush left",
        Align::Centre => "centred",
        Align::Right => "flush right",
    };
    let (paint, size) = (options(words.paint), tenths(words.size));
    let at = point(Pos::new(words.at.x, words.baseline()));
    let (width, text) = (tenths(words.width()), escaped(&words.text));
    format!(r"\node[{paint}, {style}={size}] at {at} {{\hsfit{{{width}}}{{{text}}}}};")
}

fn options(Paint { tone, opacity }: Paint) -> String {
    match opacity {
        100 => colour(tone),
        _ => format!("{}, opacity={}", colour(tone), f32::from(opacity) / 100.0),
    }
}

fn point(at: Pos) -> String {
    format!("({},{})", tenths(at.x), tenths(at.y))
}

fn path(through: &[Pos]) -> String {
    through.iter().copied().map(point).collect::<Vec<_>>().join(" -- ")
}
