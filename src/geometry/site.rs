//! Points that know which input point they are.

use super::Point;
use serde::{Serialize, Serializer};
use std::{cell::Cell, fmt};

/// A point's place in the input. People count from 1, so `Id(0)` shows as `p1` and is written as 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(pub u32);

impl Id {
    #[inline]
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The point whose number is being written just now. A writer that asks can keep a reference
    /// to the point, and need not search its text for one afterwards.
    pub fn being_written() -> Option<Self> {
        BEING_WRITTEN.get()
    }
}

thread_local! {
    static BEING_WRITTEN: Cell<Option<Id>> = const { Cell::new(None) };
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        BEING_WRITTEN.set(Some(*self));
        let written = write!(f, "p{}", self.index() + 1);
        BEING_WRITTEN.set(None);
        written
    }
}

impl Serialize for Id {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u32(self.0 + 1)
    }
}

/// A point as the algorithms hold it: `at` for their tests, `id` for their events.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Site {
    pub at: Point,
    pub id: Id,
}

/// The points that a method works on: all of the input, or some of it in a chosen order.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a> {
    pub all: &'a [Point],
    subset: Option<&'a [Id]>,
}

impl<'a> Input<'a> {
    pub fn new(all: &'a [Point]) -> Self {
        Self { all, subset: None }
    }

    /// Only the points `ids`, in that order.
    pub fn only(self, ids: &'a [Id]) -> Self {
        Self { all: self.all, subset: Some(ids) }
    }

    #[inline]
    pub fn len(self) -> usize {
        self.subset.map_or(self.all.len(), <[Id]>::len)
    }

    #[inline]
    pub fn site(self, id: Id) -> Site {
        Site { at: self.all[id.index()], id }
    }

    /// The point in place `k` of this input.
    #[inline]
    pub fn nth(self, k: usize) -> Site {
        /// Enough points to outlast a read from memory.
        const AHEAD: usize = 64;
        let Some(ids) = self.subset else {
            prefetch(self.all, k + AHEAD);
            return Site { at: self.all[k], id: Id::new(k) };
        };
        if let Some(later) = ids.get(k + AHEAD) {
            prefetch(self.all, later.index());
        }
        self.site(ids[k])
    }

    #[inline]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = Site> + ExactSizeIterator + Clone + 'a {
        (0..self.len()).map(move |k| self.nth(k))
    }

    pub fn ids(self) -> Vec<Id> {
        self.subset.map_or_else(|| (0..self.len()).map(Id::new).collect(), <[Id]>::to_vec)
    }

    /// The points as a ring, with equal neighbours merged.
    pub fn ring(self) -> Vec<Id> {
        let mut ring = self.ids();
        merge_equal_neighbours(&mut ring, |id| self.all[id.index()]);
        ring
    }
}

/// Asks the processor for a point early. It cannot foresee a walk through a subset by itself.
#[inline(always)]
#[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables, reason = "there is no hint"))]
fn prefetch(points: &[Point], index: usize) {
    #[cfg(target_arch = "x86_64")]
    #[allow(unsafe_code, reason = "every x86-64 has this hint, and no address makes it fault")]
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(points.as_ptr().wrapping_add(index).cast());
    }
}

/// Keeps the first of each run of equal neighbours in a ring, the last and first included.
pub fn merge_equal_neighbours<T: Copy>(ring: &mut Vec<T>, at: impl Fn(T) -> Point) {
    ring.dedup_by(|a, b| at(*a) == at(*b));
    if ring.len() > 1 && at(ring[0]) == at(ring[ring.len() - 1]) {
        ring.pop();
    }
}

/// Starts a ring at its smallest point, without equal neighbours. Nothing else is mended, so a
/// wrong hull stays wrong.
pub fn start_at_smallest(ring: &mut Vec<Id>, points: &[Point]) {
    merge_equal_neighbours(ring, |id| points[id.index()]);
    let smallest = (0..ring.len()).min_by_key(|&k| points[ring[k].index()]);
    ring.rotate_left(smallest.unwrap_or(0));
}
