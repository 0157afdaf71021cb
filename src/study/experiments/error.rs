//! Why an experiment has no result.

use crate::algorithms::HullError;
use crate::progress::Cancelled;

/// Why nothing was measured.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ExperimentError {
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
    #[error(transparent)]
    Hull(#[from] HullError),
    #[error(
        "the times could not be measured, because the clock here ticks too slowly; a browser may \
         slow it for privacy, so use another browser or the desktop program"
    )]
    CoarseClock,
}
