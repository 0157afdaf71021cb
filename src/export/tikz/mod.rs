//! A step as a TikZ picture, or a run as Beamer slides, in a document that pdflatex compiles.

mod picture;
mod text;

pub use picture::write as write_sheet;

use super::exported_run::ExportedRun;
use super::markup::{hex, hundredths};
use super::{ExportError, Page, page::Sheet};
use crate::scene::{Names, Pen, Role, Tone};
use picture::{colour, pen_style};
use std::io::{self, Write};

/// The page is as wide as Beamer's 16:9 slide, whatever its size in pixels.
const PAGE_WIDTH_MM: f32 = 160.0;
/// TeX holds a whole page in its fixed memory, so bins are much coarser than on a screen.
pub const GRAIN: f32 = 6.0;

pub fn write_picture(out: &mut dyn Write, sheet: &Sheet, page: &Page) -> Result<(), ExportError> {
    writeln!(out, r"\documentclass{{article}}")?;
    writeln!(out, r"\usepackage[{},margin=0pt]{{geometry}}", paper(page))?;
    writeln!(out, r"\pagestyle{{empty}}")?;
    write_preamble(out, page)?;
    writeln!(out, r"\noindent")?;
    picture::write(out, sheet, page)?;
    Ok(writeln!(out, r"\end{{document}}")?)
}

pub fn write_slides(out: &mut dyn Write, run: &ExportedRun) -> Result<(), ExportError> {
    writeln!(out, r"\documentclass[aspectratio=169]{{beamer}}")?;
    writeln!(out, r"\geometry{{{}}}", paper(run.page))?;
    writeln!(out, r"\setbeamertemplate{{navigation symbols}}{{}}")?;
    write_preamble(out, run.page)?;
    writeln!(out, r"\setbeamercolor{{background canvas}}{{bg={}}}", colour(Tone::Paper))?;
    run.each_sheet(GRAIN, |sheet, moment| {
        writeln!(out, "\n% Step {}", moment.step)?;
        // A fragile frame and bare boxes are not read as arguments, which TeX would copy many times.
        writeln!(out, r"\begin{{frame}}[plain,b,fragile=singleslide]")?;
        writeln!(out, r"\vbox to 0pt{{\vss\hbox to \textwidth{{\hss")?;
        picture::write(out, sheet, run.page)?;
        Ok(writeln!(out, "\\hss}}}}\n\\end{{frame}}")?)
    })?;
    Ok(writeln!(out, r"\end{{document}}")?)
}

/// `page` with only what pdflatex can set, so that text is fitted at the length that it will have.
/// The title is spelt out, and a point whose label would have to be goes by its number.
pub fn printable_page(page: Page) -> Page {
    Page { title: text::printable(&page.title), names: printable_names(&page.names), ..page }
}

/// `names`, with its number for each point whose label TeX cannot set.
pub fn printable_names(names: &Names) -> Names {
    names.keeping(|label| text::printable(label) == label)
}

fn millimetres_per_pixel(page: &Page) -> f32 {
    let [width, height] = page.size.map(|side| side as f32);
    // Type goes by the height of a wide page, so a slide is never lower than Beamer's own.
    let width = if page.is_slide { width.min(height * 16.0 / 9.0).max(width / 8.0) } else { width };
    // TeX cannot measure a page of many metres, which a very tall picture would make.
    PAGE_WIDTH_MM / width.max(height / 2.0)
}

fn paper(page: &Page) -> String {
    let [width, height] = page.size.map(|side| side as f32 * millimetres_per_pixel(page));
    format!("papersize={{{width:.2}mm,{height:.2}mm}}")
}

/// All that follows the document's class and its paper, up to its first page.
pub fn write_preamble(out: &mut dyn Write, page: &Page) -> io::Result<()> {
    writeln!(out, "{}", include_str!("preamble.tex").trim_end())?;
    writeln!(out, r"\setlength{{\hspixel}}{{{:.5}mm}}", millimetres_per_pixel(page))?;
    let tones = [Tone::Paper, Tone::Panel, Tone::Rule, Tone::Text, Tone::Muted];
    for tone in tones.into_iter().chain(Role::ALL.map(Tone::Role)).chain(Role::ALL.map(Tone::Words))
    {
        let (name, digits) = (colour(tone), hex(page.theme, tone).to_uppercase());
        writeln!(out, r"\definecolor{{{name}}}{{HTML}}{{{digits}}}")?;
    }
    writeln!(out, "% A pen's argument multiplies its width and its dashes.\n\\tikzset{{")?;
    for pen in [Pen::Hair, Pen::Thin, Pen::Bold, Pen::Heavy, Pen::Dotted, Pen::Dashed] {
        let dashes = pen.dashes().map_or(String::new(), |[dash, gap]| {
            format!(r", line cap=butt, dash pattern=on #1*{dash}\hspixel off #1*{gap}\hspixel")
        });
        let (name, width, scale) = (pen_style(pen), pen.width(), hundredths(page.canvas_scale()));
        writeln!(out, r"  {name}/.style={{line width=#1*{width}\hspixel{dashes}}},")?;
        writeln!(out, "  {name}/.default={scale},")?;
    }
    writeln!(out, "}}\n% Copy down to here.\n\n\\begin{{document}}")
}
