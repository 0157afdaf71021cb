//! The algorithm. The hull is a [`Sequence`], which can be searched and spliced in O(log n).

use super::events::{Event, Stride};
use super::listing as line;
use super::replay::State;
use super::ring::splice_ring;
use crate::geometry::{Id, Input, Site, Turn};
use crate::scene::sentence;
use crate::sequence::Sequence;
use crate::trace::{Method, Observer, Stop, list};

pub struct Incremental;

impl Method for Incremental {
    type Replay = State;
    type Output = Vec<Id>;

    fn run(self, input: Input, o: &mut impl Observer<Event>) -> Result<Vec<Id>, Stop> {
        let mut points = input.iter();
        let mut hull = Hull(first_triangle(&mut points, o)?.into_iter().collect());
        for p in points {
            o.emit(|| Event::Taken { p: p.id })?;
            o.ran(line::FIND);
            let Some(k) = hull.visible_edge(p, o)? else { continue };
            o.ran(line::IS_COVERED);
            let Some((back, front)) = hull.walk(p, k, o)? else {
                o.give_up(|| {
                    sentence!(
                        "wrong signs say that {} sees every edge, so it has no tangents",
                        p.id
                    )
                });
                o.emit(|| Event::Surrounded { p: p.id })?;
                break;
            };
            let place = back % hull.0.len();
            let hidden = || list((back + 1..front).map(|k| hull.vertex(k).id));
            o.ran(line::ANCHOR);
            o.emit(|| Event::Spliced { p: p.id, place: place as u32, hidden: hidden() })?;
            splice_ring(&mut hull.0, place, front - back - 1, p);
        }
        o.emit(|| Event::Done {})?;
        Ok(hull.0.iter().map(|site| site.id).collect())
    }
}

/// Takes points until three make a triangle, counter-clockwise. Failing that, their two ends.
fn first_triangle(
    points: &mut impl Iterator<Item = Site>,
    o: &mut impl Observer<Event>,
) -> Result<Vec<Site>, Stop> {
    let Some(mut a) = points.next() else { return Ok(Vec::new()) };
    let mut b = points.next().unwrap_or(a);
    o.emit(|| Event::Started { ends: [a.id, b.id] })?;
    for p in points {
        o.ran(line::TURNS);
        let turn = o.turn(a, b, p);
        if turn != Turn::Straight {
            let triangle = if turn == Turn::Left { [a, b, p] } else { [a, p, b] };
            o.emit(|| Event::Seeded { triangle: triangle.map(|site| site.id) })?;
            o.ran(line::NO_TRIANGLE);
            return Ok(triangle.to_vec());
        }
        let mut three = [a, b, p];
        three.sort_by(|one, other| o.by_x(*one, *other));
        (a, b) = (three[0], three[2]);
        o.emit(|| Event::Flat { p: p.id, ends: [a.id, b.id], gone: three[1].id })?;
    }
    o.ran(line::NO_TRIANGLE);
    o.ran(line::SEGMENT);
    Ok(if o.by_x(a, b).is_eq() { vec![a] } else { vec![a, b] })
}

/// The hull so far, counter-clockwise. Vertex 0 is the anchor, and edge k starts at vertex k.
struct Hull(Sequence<Site>);

impl Hull {
    fn vertex(&self, k: usize) -> Site {
        self.0[k % self.0.len()]
    }

    /// An edge that `p` is right of. If there is none, `p` is reported as covered.
    fn visible_edge(&self, p: Site, o: &mut impl Observer<Event>) -> Result<Option<usize>, Stop> {
        o.ran(line::VISIBLE_EDGE);
        for k in [0, self.0.len() - 1] {
            if self.must_go(k, p, Stride::Anchor, o)? {
                return Ok(Some(k));
            }
        }
        let low = self.wedge(p, o)?;
        if self.must_go(low, p, Stride::Wedge, o)? {
            return Ok(Some(low));
        }
        o.ran(line::NONE);
        o.ran(line::IS_COVERED);
        let triangle = || [0, low, low + 1].map(|k| self.vertex(k).id);
        o.emit(|| Event::Inside { p: p.id, triangle: triangle() })?;
        Ok(None)
    }

    /// The edge across the wedge that holds `p`, in the fan of spokes from the anchor.
    fn wedge(&self, p: Site, o: &mut impl Observer<Event>) -> Result<usize, Stop> {
        o.ran(line::BOUNDS);
        let (anchor, mut low, mut high) = (self.0[0], 1, self.0.len() - 1);
        o.ran(line::HALVE);
        while high - low > 1 {
            o.ran(line::MIDDLE);
            let mid = (low + high) / 2;
            o.ran(line::SPOKE);
            let spoke = self.0[mid];
            let turn = o.turn(anchor, spoke, p);
            o.emit(|| {
                let bounds = [self.0[low].id, self.0[high].id];
                Event::WedgeTest { p: p.id, spoke: spoke.id, turn, bounds, mid: mid as u32 }
            })?;
            (low, high) = if turn == Turn::Right { (low, mid) } else { (mid, high) };
            o.ran(line::HALVE);
        }
        Ok(low)
    }

    /// The places where the tangents from `p` touch, on either side of the visible edge `k`,
    /// unless wrong signs say that every edge must go.
    fn walk(
        &self,
        p: Site,
        k: usize,
        o: &mut impl Observer<Event>,
    ) -> Result<Option<(usize, usize)>, Stop> {
        let m = self.0.len();
        let tangent = |k, stride| Event::Tangent { p: p.id, vertex: self.vertex(k).id, stride };
        o.ran(line::BEGIN);
        // Starting one lap on lets `back` step past the anchor.
        let (mut back, mut front) = (m + k, m + k + 1);
        while self.must_go(front, p, Stride::Forwards, o)? {
            front += 1;
            if front - back == m {
                return Ok(None);
            }
        }
        o.emit(|| tangent(front, Stride::Forwards))?;
        // The edge that ended the first walk ends this one too, at the latest.
        while self.must_go(back - 1, p, Stride::Backwards, o)? {
            back -= 1;
        }
        o.emit(|| tangent(back, Stride::Backwards))?;
        Ok(Some((back, front)))
    }

    /// Whether `p` is right of edge `k`. On a walk, an edge in line with `p` must go as well.
    #[inline(always)]
    fn must_go(
        &self,
        k: usize,
        p: Site,
        stride: Stride,
        o: &mut impl Observer<Event>,
    ) -> Result<bool, Stop> {
        let (from, to) = (self.vertex(k), self.vertex(k + 1));
        let (edge, turn) = ([from.id, to.id], o.turn(from, to, p));
        let k = (k % self.0.len()) as u32;
        o.emit(|| Event::EdgeTest { p: p.id, edge, turn, stride, k })?;
        let must_go = if stride.is_walk() { turn != Turn::Left } else { turn == Turn::Right };
        if must_go {
            o.emit(|| Event::Visible { p: p.id, edge, turn, stride, k })?;
        }
        Ok(must_go)
    }
}
