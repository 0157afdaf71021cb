//! The observer, through which a method makes its tests and reports its events.

use crate::geometry::{self, Id, Line, Site, Turn, cross_sign, exact_cross, naive_cross};
use crate::progress::{Cancelled, Progress};
use crate::scene::LineName;
use crate::scene::Sentence;
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

/// How the sign of a cross product is found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Arithmetic {
    /// Always right
    #[default]
    Exact,
    /// The plain f64 formula, which rounding can get wrong
    Float,
}

/// Why a run ended early.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    Cancelled,
    /// The place where the points are kept failed, for this reason.
    Failed(String),
}

impl From<Cancelled> for Stop {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

/// The work that a run has done.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    /// Signs of cross products.
    pub orientation_tests: u64,
    /// Comparisons of two coordinates, points or distances, those of sorting included.
    pub comparisons: u64,
}

impl Counts {
    /// The clock by which algorithms are compared: every test and comparison counts as one.
    pub fn work(self) -> u64 {
        self.orientation_tests + self.comparisons
    }
}

/// A test that floating point got wrong.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct WrongSign {
    /// The test was the sign of (b - a) × (d - c).
    pub points: [Id; 4],
    pub float: f64,
    pub exact: f64,
}

/// Makes a method's tests and takes its events `E`. The defaults are exact and count nothing.
pub trait Observer<E> {
    /// Reports an event. It is only built if someone is listening, and `?` lets them stop the run.
    fn emit(&mut self, event: impl FnOnce() -> E) -> Result<(), Stop>;

    /// Counts a run of a line of the listing that has no event to count it.
    #[inline(always)]
    fn ran(&mut self, _line: LineName) {}

    /// Counts a run of an `if` or `while` line, and passes its condition on.
    #[inline(always)]
    fn holds(&mut self, line: LineName, condition: bool) -> bool {
        self.ran(line);
        condition
    }

    /// The side of the line from `a` to `b` that `c` is on.
    #[inline(always)]
    fn turn(&mut self, a: Site, b: Site, c: Site) -> Turn {
        geometry::turn(a.at, b.at, c.at)
    }

    /// The same test, against a line that serves for many points.
    #[inline(always)]
    fn side(&mut self, line: &Line, p: Site) -> Turn {
        self.turn(line.from, line.to, p)
    }

    /// The sign of (b - a) × (d - c): `Left` if c→d points counter-clockwise of a→b.
    #[inline(always)]
    fn cross(&mut self, a: Site, b: Site, c: Site, d: Site) -> Turn {
        cross_sign(a.at, b.at, c.at, d.at)
    }

    /// Compares how far left of the line from `a` to `b` the points `p` and `q` are.
    #[inline(always)]
    fn compare_heights(&mut self, a: Site, b: Site, p: Site, q: Site) -> Ordering {
        ordering(cross_sign(a.at, b.at, q.at, p.at))
    }

    /// Counts comparisons that the method has made by itself.
    #[inline(always)]
    fn compared(&mut self, _times: usize) {}

    /// Compares two coordinates.
    #[inline(always)]
    fn compare(&mut self, a: f64, b: f64) -> Ordering {
        self.compared(1);
        geometry::compare(a, b)
    }

    /// Compares two points by x, then y.
    #[inline(always)]
    fn by_x(&mut self, a: Site, b: Site) -> Ordering {
        self.compared(1);
        a.at.cmp(&b.at)
    }

    /// Compares two points by y, then x.
    #[inline(always)]
    fn by_y(&mut self, a: Site, b: Site) -> Ordering {
        self.compared(1);
        a.at.cmp_by_y(b.at)
    }

    /// Adds to a count of the method's own, which `hull --format json` prints under `name`.
    #[inline(always)]
    fn tally(&mut self, _name: &'static str, _more: usize) {}

    /// Says why the method cannot go on. It then returns what it has, as its result.
    fn give_up(&mut self, _why: impl FnOnce() -> Sentence) {}
}

#[inline(always)]
fn ordering(sign: Turn) -> Ordering {
    match sign {
        Turn::Right => Ordering::Less,
        Turn::Straight => Ordering::Equal,
        Turn::Left => Ordering::Greater,
    }
}

/// The observer under which a method compiles to the plain, fast algorithm.
pub struct Silent;

impl<E> Observer<E> for Silent {
    #[inline(always)]
    fn emit(&mut self, _event: impl FnOnce() -> E) -> Result<(), Stop> {
        Ok(())
    }

    #[inline(always)]
    fn side(&mut self, line: &Line, p: Site) -> Turn {
        line.side(p.at)
    }
}

/// What has been measured of a run so far.
#[derive(Debug, Default)]
pub struct Meter {
    pub arithmetic: Arithmetic,
    pub counts: Counts,
    pub tallies: Vec<(&'static str, u64)>,
    /// How often each line of the running method has run, if that is being recorded.
    pub line_counts: Vec<u64>,
    /// How many events there have been, which is also the serial number of the latest.
    pub events: u64,
    /// The first wrong signs, each with the serial number of the event that it led to.
    pub wrong_signs: Vec<(u64, WrongSign)>,
    pub wrong_sign_count: u64,
    /// Why the method gave up.
    pub trouble: Option<Sentence>,
}

impl Meter {
    /// Enough to study; a million collinear points could have millions.
    const MOST_WRONG_SIGNS: usize = 100_000;

    #[inline]
    pub(super) fn count_line(&mut self, line: LineName) {
        if let Some(count) = self.line_counts.get_mut(usize::from(line.0)) {
            *count += 1;
        }
    }

    /// Whether a wrong sign has been taken by the event with number `serial`.
    pub(super) fn has_wrong_sign_by(&self, serial: u64) -> bool {
        self.wrong_signs.first().is_some_and(|wrong| wrong.0 <= serial)
    }

    /// The sign of `float`, which stands for (b - a) × (d - c), noting if it is wrong.
    fn rounded_sign(&mut self, float: f64, [a, b, c, d]: [Site; 4]) -> Turn {
        if Turn::of(float) != cross_sign(a.at, b.at, c.at, d.at) {
            self.wrong_sign_count += 1;
            if self.wrong_signs.len() < Self::MOST_WRONG_SIGNS {
                let exact = exact_cross(a.at, b.at, c.at, d.at);
                let wrong = WrongSign { points: [a.id, b.id, c.id, d.id], float, exact };
                self.wrong_signs.push((self.events + 1, wrong));
            }
        }
        Turn::of(float)
    }
}

/// Takes each event of a watched run.
pub type Listener<'a, E> = &'a mut dyn FnMut(E, &mut Meter) -> Result<(), Stop>;

/// The observer that counts, can be cancelled, and passes events on.
pub struct Watcher<'a, E> {
    pub meter: &'a mut Meter,
    pub progress: &'a Progress,
    pub listener: Option<Listener<'a, E>>,
}

impl<E> Observer<E> for Watcher<'_, E> {
    fn emit(&mut self, event: impl FnOnce() -> E) -> Result<(), Stop> {
        self.meter.events += 1;
        if self.meter.events % 1024 == 1 {
            self.progress.report(self.meter.events, 0)?;
        }
        self.listener.as_mut().map_or(Ok(()), |listen| listen(event(), self.meter))
    }

    fn ran(&mut self, line: LineName) {
        self.meter.count_line(line);
    }

    fn turn(&mut self, a: Site, b: Site, c: Site) -> Turn {
        if self.meter.arithmetic == Arithmetic::Float {
            return self.cross(a, b, a, c);
        }
        self.meter.counts.orientation_tests += 1;
        geometry::turn(a.at, b.at, c.at)
    }

    fn cross(&mut self, a: Site, b: Site, c: Site, d: Site) -> Turn {
        self.meter.counts.orientation_tests += 1;
        match self.meter.arithmetic {
            Arithmetic::Exact => cross_sign(a.at, b.at, c.at, d.at),
            Arithmetic::Float => {
                self.meter.rounded_sign(naive_cross(a.at, b.at, c.at, d.at), [a, b, c, d])
            }
        }
    }

    fn compare_heights(&mut self, a: Site, b: Site, p: Site, q: Site) -> Ordering {
        self.compared(1);
        let height = |of: Site| naive_cross(a.at, b.at, a.at, of.at);
        ordering(match self.meter.arithmetic {
            Arithmetic::Exact => cross_sign(a.at, b.at, q.at, p.at),
            Arithmetic::Float => self.meter.rounded_sign(height(p) - height(q), [a, b, q, p]),
        })
    }

    fn compared(&mut self, times: usize) {
        self.meter.counts.comparisons += times as u64;
    }

    fn tally(&mut self, name: &'static str, more: usize) {
        match self.meter.tallies.iter_mut().find(|(known, _)| *known == name) {
            Some((_, total)) => *total += more as u64,
            None => self.meter.tallies.push((name, more as u64)),
        }
    }

    fn give_up(&mut self, why: impl FnOnce() -> Sentence) {
        self.meter.trouble = Some(why());
    }
}
