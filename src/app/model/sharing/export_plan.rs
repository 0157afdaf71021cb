//! What is about to be exported, and how.

use crate::document::Framing;
use crate::export::{self, ExportError, Format, Page, Picture, Steps, Still};
use crate::progress::Progress;
use crate::trace::{Player, Trace};
use std::path::Path;
use std::sync::Arc;

/// The export dialog's state.
#[derive(Clone)]
pub struct ExportPlan {
    pub subject: Subject,
    pub format: Format,
    pub page: Page,
    /// What the window shows, which the page can take in place of all the points.
    pub view: Framing,
    /// What the file's name starts with.
    pub stem: &'static str,
}

/// What an export is of.
#[derive(Clone)]
pub enum Subject {
    /// `step` is for a format that shows one, and `range` for the others.
    Run {
        trace: Arc<Trace>,
        step: usize,
        range: Steps,
    },
    Still(Still),
}

impl ExportPlan {
    /// The run, and those of its steps that the format takes.
    pub fn steps(&self) -> Option<(&Arc<Trace>, Steps)> {
        let Subject::Run { trace, step, range } = &self.subject else { return None };
        Some((trace, if self.format.shows_a_run() { *range } else { Steps::one(*step) }))
    }

    /// The step, or the time of a race, that [`ExportPlan::picture`] shows.
    pub fn moment(&self) -> u64 {
        match &self.subject {
            Subject::Run { step, range, .. } if self.format.shows_a_run() => {
                (*step).min(range.to).max(range.from) as u64
            }
            Subject::Run { step, .. } => *step as u64,
            Subject::Still(Still::Race(race)) => race.clock,
            Subject::Still(Still::Charts(_)) => 0,
        }
    }

    /// One page, at another `size`. Type scales with the page, so the layout is the same.
    pub fn picture(&self, size: [u32; 2]) -> Result<Picture, ExportError> {
        let page = &Page { size, ..self.page.for_format(self.format) };
        match &self.subject {
            Subject::Run { trace, .. } => {
                let mut player = Player::new(trace.clone());
                player.seek(self.moment() as usize);
                export::picture(&page.scene(&player), page)
            }
            Subject::Still(still) => export::still_picture(still, page),
        }
    }

    pub(in crate::app) fn write(
        &self,
        path: &Path,
        progress: &Progress,
    ) -> Result<(), ExportError> {
        let Self { format, page, .. } = self;
        match &self.subject {
            Subject::Run { trace, step, range } => {
                let steps = if format.shows_a_run() { *range } else { Steps::one(*step) };
                export::export(path, *format, trace, steps, page, progress)
            }
            Subject::Still(still) => export::export_still(path, *format, still, page, progress),
        }
    }

    /// A name to suggest for the file.
    pub(in crate::app) fn file_name(&self) -> String {
        let step = match &self.subject {
            Subject::Run { step, .. } if !self.format.shows_a_run() => format!("-{step}"),
            _ => String::new(),
        };
        format!("{}{step}.{}", self.stem, self.format.extension())
    }
}
