//! A step or a run, as a picture, slides or a web page. `docs/export.md` describes them for users.
//!
//! [`export`] takes a trace and three choices: a [`Format`], the [`Steps`] to show, and a [`Page`],
//! which gives the size and says what goes round the geometry. Together they make an [`ExportedRun`], which
//! hands the format's writer one scene after another, and reports progress.
//!
//! [`page`] lays a scene out as a [`page::Sheet`] of ink and words, which [`svg`] and [`tikz`]
//! translate. PNG and GIF are the SVG, rasterised; [`picture`] gives the same pixels in memory. The
//! [`html`] player leaves all but the canvas to the browser. Any of them fails with an [`ExportError`].
//!
//! [`export_still`] takes a [`Still`], which is a race or some charts, through the same sheet, and
//! [`write_worksheet`] sets problems on sheets of paper.

mod animation;
mod error;
mod excerpt;
mod exported_run;
mod fonts;
mod format;
mod html;
mod markup;
mod outlines;
mod page;
mod raster;
mod steps;
mod still;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;
mod worksheet;

pub use error::ExportError;
pub use fonts::stand_in_font;
pub use format::Format;
pub use page::{Page, Race};
pub use raster::{Picture, picture, rasterise, still_picture};
pub use steps::{Steps, check_length};
pub use still::Still;
pub use worksheet::{Exercise, WorksheetFormat, write_worksheet};

use crate::formats::write_atomically;
use crate::progress::Progress;
use crate::trace::{Stride, Trace};
use exported_run::ExportedRun;
use page::{FINE_GRAIN, Sheet};
use std::{io::Write, path::Path, sync::Arc};

/// Writes `steps` of a run to `path`. If that fails or is cancelled, `path` is left as it was.
pub fn export(
    path: &Path,
    format: Format,
    trace: &Arc<Trace>,
    steps: Steps,
    page: &Page,
    progress: &Progress,
) -> Result<(), ExportError> {
    error::check_size(page)?;
    check_length(format, trace, steps)?;
    let is_guided = steps.stride == Stride::Guided || (page.is_guided && !format.shows_a_run());
    let steps = if format.shows_a_run() { steps } else { Steps::one(steps.to) };
    let page = &Page { is_guided, ..page.for_format(format) };
    let run = ExportedRun { trace, steps: steps.list(trace), page, progress };
    write_file(path, progress, |out| match format {
        Format::Gif => animation::write(out, &run),
        Format::Beamer => tikz::write_slides(out, &run),
        Format::Html => html::write(out, &run),
        _ => run.each_sheet(grain(format), |sheet, _| write_sheet(out, format, sheet, page)),
    })
}

/// Writes `still` to `path`, as [`export`] writes a step.
pub fn export_still(
    path: &Path,
    format: Format,
    still: &Still,
    page: &Page,
    progress: &Progress,
) -> Result<(), ExportError> {
    error::check_size(page)?;
    let page = &page.for_format(format);
    let sheet = still.sheet(page, grain(format));
    write_file(path, progress, |out| write_sheet(out, format, &sheet, page))
}

fn grain(format: Format) -> f32 {
    if format == Format::Tikz { tikz::GRAIN } else { FINE_GRAIN }
}

fn write_sheet(
    out: &mut dyn Write,
    format: Format,
    sheet: &Sheet,
    page: &Page,
) -> Result<(), ExportError> {
    match format {
        Format::Svg => svg::write(out, sheet, page),
        Format::Png => raster::write_png(out, sheet, page),
        Format::Tikz => tikz::write_picture(out, sheet, page),
        Format::Gif | Format::Beamer | Format::Html => Err(ExportError::NeedsARun(format)),
    }
}

fn write_file(
    path: &Path,
    progress: &Progress,
    write: impl FnOnce(&mut dyn Write) -> Result<(), ExportError>,
) -> Result<(), ExportError> {
    let written = write_atomically(path, |out| {
        write(out)?;
        Ok(progress.check()?)
    });
    written.map_err(|error| match error {
        ExportError::Output(cause) => ExportError::Write { path: path.to_owned(), cause },
        other => other,
    })
}

impl Page {
    /// This page as `format` shows it.
    pub fn for_format(&self, format: Format) -> Self {
        let has_coloured_words = matches!(format, Format::Png | Format::Gif);
        let page = Self { is_slide: format == Format::Beamer, has_coloured_words, ..self.clone() };
        match format {
            Format::Tikz | Format::Beamer => tikz::printable_page(page),
            _ => page,
        }
    }
}
