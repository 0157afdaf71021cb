//! Deciding whether a failure counts against the family of its input.
//!
//! An input can be awkward in two ways at once, such as large and collinear. If the program fails
//! because of the collinear points, the report must not say that it fails on large numbers.

use super::features::{Features, in_general_position, once_each};
use super::shrink::smallest_likeness;
use super::{CheckError, Family};
use crate::geometry::Point;

/// Whether the failure on `points` needs what `family` is meant to test. `failed` are the earlier
/// families that the program has failed, and `fails_on` tries it on another input.
pub fn is_due_to(
    family: Family,
    points: &[Point],
    failed: &[Family],
    mut fails_on: impl FnMut(&[Point]) -> Result<bool, CheckError>,
) -> Result<bool, CheckError> {
    let fails_anyway = failed.contains(&Family::GeneralPosition);
    Ok(match family {
        Family::Duplicates => !fails_on(&once_each(points))?,
        Family::Large => !fails_on(&smallest_likeness(points))?,
        // These points are large too, and cannot be made small.
        Family::NearlyCollinear => !fails_anyway && !failed.contains(&Family::Large),
        Family::Circle if fails_anyway => false,
        // Rounding to whole numbers can give them ties, or put three on a line.
        Family::Circle if !failed.is_empty() && Features::of(points) != Features::NONE => {
            fails_on(&in_general_position(points.iter().copied()))?
        }
        _ => true,
    })
}
