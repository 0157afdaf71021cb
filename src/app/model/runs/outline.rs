//! The listings of the chosen algorithm, and which of their sections the user has unfolded.

use crate::algorithms::{Job, Options, Runnable};
use crate::scene::{Listing, Unfolded};
use std::sync::Arc;

#[derive(Default)]
pub struct Outline {
    /// The job, with only those options that change its listings.
    of: Option<Runnable>,
    listings: Vec<Arc<Listing>>,
    unfolded: Unfolded,
}

impl Outline {
    /// One for each method of the run. They are there even if the points are refused.
    pub fn listings(&self) -> &[Arc<Listing>] {
        &self.listings
    }

    pub fn unfolded(&self) -> &Unfolded {
        &self.unfolded
    }

    /// Whether nothing of `listing` is folded away.
    pub fn shows_all_of(&self, listing: &Listing) -> bool {
        listing.shown(&self.unfolded).len() == listing.lines.len()
    }

    /// Starts afresh if `what` has other listings.
    pub(in crate::app) fn follow(&mut self, what: &Runnable) {
        let what = what.job().map_or(Runnable::YourProgram(None), |job| {
            let Options { then, as_published, .. } = job.options.clone();
            Job::new(job.algorithm, &Options { then, as_published, ..Options::default() }).into()
        });
        if self.of.as_ref() != Some(&what) {
            // The run itself reports a bad option to the user.
            self.listings = what.listings().unwrap_or_default();
            self.unfolded =
                self.listings.iter().flat_map(|each| each.unfolded_at_first()).collect();
            self.of = Some(what);
        }
    }

    pub(in crate::app) fn toggle(&mut self, line: usize) {
        if !self.unfolded.remove(&line) {
            self.unfolded.insert(line);
        }
    }

    pub(in crate::app) fn unfold_all(&mut self) {
        let lines = self.listings.iter().flat_map(|listing| &listing.lines);
        self.unfolded = lines.filter(|line| line.can_fold()).map(|line| line.number).collect();
    }

    pub(in crate::app) fn fold_all(&mut self) {
        self.unfolded.clear();
    }
}
