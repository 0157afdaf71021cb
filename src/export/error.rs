//! Why an export fails.

use super::{Format, Page};
use crate::progress::Cancelled;
use crate::scene::text::grouped;
use crate::trace::Stride;
use std::{io, path::PathBuf};

/// Why nothing was exported.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
    #[error(
        "this run is too long for the {}, which can have {} frames; {}stop at step {fitting_end}",
        .format.title(),
        grouped(.format.most_frames()),
        offer(*.fitting_stride),
    )]
    TooLong { format: Format, fitting_stride: Option<Stride>, fitting_end: usize },
    #[error(
        "a picture cannot be {}x{} pixels; give each side from {} to {}",
        .0[0], .0[1], Page::SIDES.start(), Page::SIDES.end(),
    )]
    Size([u32; 2]),
    #[error(
        "this picture has more lines and markers than TeX has memory for; use SVG or PNG, or \
         fewer points"
    )]
    TooDetailed,
    #[error("the {} is for a run of one algorithm; use SVG, PNG or TikZ", .0.title())]
    NeedsARun(Format),
    #[error("a worksheet's name must end in .tex, .html or .json")]
    WorksheetName,
    /// Why some points make no page of a worksheet.
    #[error("{0}")]
    Unfit(String),
    #[error("cannot draw the picture: {0}")]
    Drawing(String),
    /// A failure to write, before the file's name is known.
    #[error("cannot write the file: {0}")]
    Output(#[from] io::Error),
    #[error("cannot write {}: {cause}", .path.display())]
    Write { path: PathBuf, cause: io::Error },
}

impl ExportError {
    /// Whether the user stopped the export.
    #[cfg(test)]
    pub fn is_cancelled(&self) -> bool {
        matches!(self, Self::Cancelled(_))
    }
}

/// Refuses a page whose size is out of range.
pub fn check_size(page: &Page) -> Result<(), ExportError> {
    let fits = page.size.iter().all(|side| Page::SIDES.contains(side));
    if fits { Ok(()) } else { Err(ExportError::Size(page.size)) }
}

fn offer(stride: Option<Stride>) -> &'static str {
    match stride {
        Some(Stride::Phase) => "use the phase stride, or ",
        Some(Stride::Step) => "use the step stride, or ",
        Some(Stride::Test | Stride::Guided) | None => "",
    }
}
