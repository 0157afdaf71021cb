//! The stack scan of Graham, Andrew and Sklansky, who differ only in the order of the points.

use crate::geometry::{Id, Site, Turn};
use crate::scene::LineName;
use crate::trace::{Observer, Stop};

/// The second point of the stack, its top, and the next point.
pub type Corner = [Id; 3];

/// Something that the scan does.
#[derive(Clone, Copy)]
pub enum ScanStep {
    /// It takes the next point.
    Next,
    /// The stack has fewer than two points, so there is no turn to test.
    TooShort,
    Tested(Corner, Turn),
    Popped(Corner, Turn),
    Pushed(Id),
}

/// The events of an algorithm that scans.
pub trait ScanEvent: Sized {
    /// Counts `step` on the algorithm's own listing, with or without an event.
    fn report(step: ScanStep, o: &mut impl Observer<Self>) -> Result<(), Stop>;

    /// The step of the scan that this event reports, if it reports one.
    fn scan_step(&self) -> Option<ScanStep> {
        None
    }
}

/// Pushes each of `points` on `stack`, after popping until the path turns left into it.
#[inline(always)]
pub fn scan<E: ScanEvent>(
    stack: &mut Vec<Site>,
    points: impl IntoIterator<Item = Site>,
    o: &mut impl Observer<E>,
) -> Result<(), Stop> {
    for q in points {
        E::report(ScanStep::Next, o)?;
        while let Some((corner, turn @ (Turn::Right | Turn::Straight))) = turn_into(q, stack, o)? {
            stack.pop();
            E::report(ScanStep::Popped(corner, turn), o)?;
        }
        stack.push(q);
        E::report(ScanStep::Pushed(q.id), o)?;
    }
    Ok(())
}

/// The turn second→top→`q`, if the stack has two points.
#[inline(always)]
fn turn_into<E: ScanEvent>(
    q: Site,
    stack: &[Site],
    o: &mut impl Observer<E>,
) -> Result<Option<(Corner, Turn)>, Stop> {
    let [.., second, top] = *stack else {
        E::report(ScanStep::TooShort, o)?;
        return Ok(None);
    };
    let (corner, turn) = ([second.id, top.id, q.id], o.turn(second, top, q));
    E::report(ScanStep::Tested(corner, turn), o)?;
    Ok(Some((corner, turn)))
}

/// The monotone chain's SCAN, which starts with an empty stack and returns it, on these two lines.
#[inline(always)]
pub fn scan_half<E: ScanEvent>(
    points: impl IntoIterator<Item = Site>,
    [empty, result]: [LineName; 2],
    o: &mut impl Observer<E>,
) -> Result<Vec<Site>, Stop> {
    o.ran(empty);
    let mut stack = Vec::new();
    scan(&mut stack, points, o)?;
    o.ran(result);
    Ok(stack)
}

/// The whole hull. Both ends of the `upper` hull are in the `lower` already.
pub fn join_halves(lower: Vec<Site>, mut upper: Vec<Site>) -> impl Iterator<Item = Site> {
    upper.pop();
    lower.into_iter().chain(upper.into_iter().skip(1))
}

/// Implements [`ScanEvent`] for an `Event` with the variants `Tested`, `Popped` and `Pushed`, and
/// a listing with the lines `EACH` and `TEST`.
macro_rules! scan_events {
    ($event:ty) => {
        impl $crate::algorithms::common::scan::ScanEvent for $event {
            #[inline(always)]
            fn report(
                step: $crate::algorithms::common::scan::ScanStep,
                o: &mut impl $crate::trace::Observer<Self>,
            ) -> Result<(), $crate::trace::Stop> {
                use $crate::algorithms::common::scan::ScanStep;
                match step {
                    ScanStep::Next => o.ran(line::EACH),
                    ScanStep::TooShort => o.ran(line::TEST),
                    ScanStep::Tested(corner, turn) => o.emit(|| Self::Tested { corner, turn })?,
                    ScanStep::Popped(corner, turn) => o.emit(|| Self::Popped { corner, turn })?,
                    ScanStep::Pushed(q) => o.emit(|| Self::Pushed { q })?,
                }
                Ok(())
            }

            fn scan_step(&self) -> Option<$crate::algorithms::common::scan::ScanStep> {
                use $crate::algorithms::common::scan::ScanStep;
                match *self {
                    Self::Tested { corner, turn } => Some(ScanStep::Tested(corner, turn)),
                    Self::Popped { corner, turn } => Some(ScanStep::Popped(corner, turn)),
                    Self::Pushed { q } => Some(ScanStep::Pushed(q)),
                    _ => None,
                }
            }
        }
    };
}
pub(crate) use scan_events;
