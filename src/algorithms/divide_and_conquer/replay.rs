//! The pictures and sentences of divide and conquer.

use super::events::Event;
use super::exercises::EndTest;
use crate::algorithms::common::growing::{grow_ring, grow_segment};
use crate::algorithms::common::sorting::{about_copies, trace_out};
use crate::algorithms::common::supporting_line::{HALF_PLANE, OUTSIDE_KEY};
use crate::algorithms::common::{MOST_DRAWN, cell, halves::Half};
use crate::geometry::{Bounds, Id, Point};
use crate::scene::text::{counted, grouped};
use crate::scene::{Fill, Key, Motion, Panel, Pen, Pseudocode, Role, Row, Shape, Value};
use crate::scene::{Sentence, listed, sentence};
use crate::sequence::Sequence;
use crate::trace::{List, Marks, Pace, Replay, SceneBuilder, Stretch, WorksheetTable, side_of};

#[derive(Clone, Default)]
pub struct State {
    order: List,
    /// Every call so far, in preorder.
    calls: Sequence<Call>,
    /// The places in `calls` of those that have not returned, and of the one last worked on.
    open: Vec<usize>,
    current: Option<usize>,
    /// The hulls that wait to be merged, from left to right.
    hulls: Vec<List>,
    is_merging: bool,
    bridges: Vec<[Id; 2]>,
    /// Where the latest bridge was laid, and the points that its ends have moved to since.
    laid: [Id; 2],
    walk: Sequence<Id>,
    has_walked: bool,
    /// Whether an earlier merge has shown how a bridge walks.
    pub(super) is_familiar: bool,
}

#[derive(Clone, Copy)]
struct Call {
    depth: u8,
    /// The place of its first point in the sorted order.
    start: u32,
    ends: [Id; 2],
    size: u32,
    vertices: Option<u32>,
}

impl Call {
    fn row(&self) -> Row {
        let ([first, last], size) = (self.ends, counted(self.size, "point"));
        let (outcome, role) = match self.vertices {
            Some(vertices) => (sentence!(", {}", counted(vertices, "vertex")), Role::Chain),
            None => (Sentence::default(), Role::Waiting),
        };
        let text = sentence!("{first} to {last}: {size}{outcome}");
        Row { depth: self.depth.into(), role: Some(role), ..Row::of([text]) }
    }
}

impl State {
    fn call(&mut self, start: u32, size: u32, depth: u8, vertices: Option<u32>) {
        let ends = [start, start + size - 1].map(|place| self.order[place as usize]);
        self.current = Some(self.calls.len());
        self.calls.push(Call { depth, start, ends, size, vertices });
    }

    fn newest_hull(&self) -> List {
        self.hulls.last().cloned().unwrap_or_default()
    }

    /// The points at some places of the sorted order. Many are named, but not lit.
    fn run_value(&self, start: u32, size: u32) -> Value {
        let places = start as usize..(start + size) as usize;
        let text = match size {
            1 => Sentence::of(self.order[places.start]),
            _ => sentence!("{} to {}", self.order[places.start], self.order[places.end - 1]),
        };
        let is_lit = places.len() <= MOST_DRAWN;
        Value::lighting(text, places.take_while(|_| is_lit).map(|place| self.order[place]))
    }

    /// One chain of the hull `ring`, called `name`. A long one is named, but not lit.
    fn chain_value(name: &str, ring: &List, half: Half, s: &SceneBuilder) -> Value {
        let text = sentence!("{name}.{half}");
        if ring.len() > MOST_DRAWN {
            return text.into();
        }
        let last = (0..ring.len()).max_by_key(|&place| s.at(ring[place])).unwrap_or(0);
        let is_on_chain = |&place: &usize| match half {
            Half::Lower => place <= last,
            Half::Upper => place == 0 || place >= last,
        };
        Value::lighting(text, (0..ring.len()).filter(is_on_chain).map(|place| ring[place]))
    }

    /// L and R, during a merge.
    fn merged_hulls(&self) -> [&List; 2] {
        [2, 1].map(|back| &self.hulls[self.hulls.len() - back])
    }

    /// Shows a cut, and returns the first and the last point of each half.
    pub(super) fn show_cut(&self, start: u32, size: u32, s: &mut SceneBuilder) -> [Id; 4] {
        let ends = [0, size / 2 - 1, size / 2, size - 1].map(|k| self.order[(start + k) as usize]);
        let ([first, before, after, last], Bounds { min, max }) =
            (ends.map(|id| s.at(id).x), s.bounds());
        let cut = before.midpoint(after);
        s.moving_through(Motion::of("cut").number(ends[2].index()), [max.y, min.y], |s, y| {
            let through = vec![Point::nearest(cut, max.y), Point::nearest(cut, y)];
            s.add(Shape::Path { through, closed: false, role: Role::Guide, pen: Pen::Dashed });
        });
        for (from, to, role) in [(first, cut, Role::Chain), (cut, last, Role::Second)] {
            let slab = Bounds { min: Point::nearest(from, min.y), max: Point::nearest(to, max.y) };
            s.area(&slab.corners(), role, Fill::Tint);
        }
        ends
    }

    fn tell_cut(&self, start: u32, size: u32, s: &mut SceneBuilder) {
        let ([first, before, after, last], half) = (self.show_cut(start, size, s), size / 2);
        s.say(sentence!(
            "The {} points from {first} to {last} are more than three, so they are cut between \
             {before} and {after}, into halves of {} and {}.",
            grouped(size),
            grouped(half),
            grouped(size - half)
        ));
    }

    /// Shades L and R.
    pub(super) fn show_halves(&self, s: &mut SceneBuilder) {
        let [left, right] = self.merged_hulls();
        s.shade(left.iter(), Role::Chain, Fill::Tint);
        s.shade(right.iter(), Role::Second, Fill::Tint);
    }
}

pub fn show_leaf(ring: &List, between: Option<Id>, s: &mut SceneBuilder) {
    grow_ring(Motion::of("small hull").number(ring[0].index()), ring, Role::Chain, Pen::Heavy, s);
    s.cross_out(between);
}

pub fn show_merged(ring: &List, dropped: &List, s: &mut SceneBuilder) {
    s.shade(ring.iter(), Role::Chain, Fill::Tint);
    s.ring(ring, Role::Chain, Pen::Bold);
    s.cross_out(dropped.iter());
}

/// Where `bridge` was before one of its ends went `from` a vertex `to` the next.
pub fn before_step(bridge: [Id; 2], [from, to]: [Id; 2]) -> [Id; 2] {
    bridge.map(|end| if end == to { from } else { end })
}

fn half_plane(half: Half) -> Motion {
    HALF_PLANE.number(half as usize).sliding()
}

fn shade_outside(half: Half, [p, q]: [Id; 2], s: &mut SceneBuilder) {
    s.region(&[if half == Half::Upper { [p, q] } else { [q, p] }], Role::Region, Fill::Faint);
}

/// Shows a bridge that takes these `places` one after another, with the half-plane outside it. Its
/// ends slide along the edges of their hulls.
pub fn show_bridge(half: Half, places: &[[Id; 2]], s: &mut SceneBuilder) {
    s.moving_through(half_plane(half), places, |s, &bridge| {
        shade_outside(half, bridge, s);
        s.line(bridge[0], bridge[1], Role::Region);
        s.path(bridge, Role::Region, Pen::Heavy);
    });
}

/// Shows the first guess at a bridge, which reaches across from L to R.
pub fn show_laid(bridge: [Id; 2], s: &mut SceneBuilder) {
    grow_segment(Motion::of("laying"), bridge, Role::Region, Pen::Heavy, s);
    bridge.into_iter().for_each(|end| s.focus(end));
}

impl Replay for State {
    type Event = Event;
    const PSEUDOCODE: &'static Pseudocode = &super::listing::PSEUDOCODE;
    const LEGEND: &'static [Key] = &[
        Key::line(Role::Chain, Pen::Bold, "hull of a part"),
        Key::line(Role::Second, Pen::Bold, "R, the right hull"),
        Key::line(Role::Region, Pen::Heavy, "bridge"),
        OUTSIDE_KEY,
    ];

    const WORKSHEET: WorksheetTable = super::exercises::WORKSHEET;

    fn apply(&mut self, event: &Event) {
        match *event {
            Event::Sorted { ref order, .. } => self.order = order.clone(),
            Event::Cut { start, size, depth } => {
                self.open.push(self.calls.len());
                self.call(start, size, depth, None);
            }
            Event::Leaf { start, depth, ref ring, between } => {
                let vertices = ring.len() as u32;
                self.call(start, vertices + u32::from(between.is_some()), depth, Some(vertices));
                self.hulls.push(ring.clone());
            }
            Event::Merging { .. } => (self.is_merging, self.current) = (true, self.open.pop()),
            Event::Laid { bridge, .. } => {
                self.bridges.push(bridge);
                (self.laid, self.walk) = (bridge, Sequence::default());
            }
            Event::Walked { half, bridge, to, .. } => {
                self.walk.push(to);
                self.has_walked = true;
                self.bridges[usize::from(half == Half::Upper)] = bridge
            }
            Event::Merged { ref ring, .. } => {
                self.hulls.splice(self.hulls.len() - 2.., [ring.clone()]);
                self.calls.get_mut(self.current.unwrap_or(0)).vertices = Some(ring.len() as u32);
                (self.is_merging, self.is_familiar) = (false, self.has_walked);
                self.bridges.clear();
            }
            _ => {}
        }
    }

    fn mark(&self, event: &Event, marks: &mut Marks) {
        match *event {
            Event::Sorted { copies: ref dropped, .. } | Event::Merged { ref dropped, .. } => {
                marks.set_all(dropped.iter(), Role::Discarded)
            }
            Event::Leaf { ref ring, between, .. } => {
                marks.set_all(ring.iter(), Role::Chain);
                marks.set_all(between, Role::Discarded);
            }
            Event::Done {} => marks.keep_only(self.newest_hull().iter(), Role::Hull),
            _ => {}
        }
    }

    fn draw(&self, s: &mut SceneBuilder) {
        for (age, hull) in self.hulls.iter().rev().enumerate() {
            match (self.is_merging, age) {
                (true, 0) => s.ring(hull, Role::Second, Pen::Bold),
                (true, 1) => s.ring(hull, Role::Chain, Pen::Bold),
                _ => s.ring(hull, Role::Chain, Pen::Thin),
            }
        }
        for (place, &bridge) in self.bridges.iter().enumerate() {
            let motion = Motion::of("bridge").number(place).sliding();
            s.moving(motion, |s| s.path(bridge, Role::Region, Pen::Heavy));
        }
        s.panel(Panel::strip("By x", &self.order, Role::Plain));
        s.panel(Panel::rows("Recursion", &[], &self.calls, self.current, Call::row));
    }

    fn narrate(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Sorted { ref order, ref copies } => {
                trace_out(order, s);
                let sorted = match order.len() {
                    0 => sentence!("There is nothing to sort"),
                    1 => sentence!("Every point coincides with {}", order[0]),
                    many => sentence!(
                        "The {} are sorted in (x, y) order, so any cut gives two halves whose hulls \
                         do not meet",
                        counted(many, "distinct point")
                    ),
                };
                s.say(sentence!("{sorted}.{}", about_copies(copies)));
            }
            Event::Cut { start, size, .. } => self.tell_cut(start, size, s),
            Event::Leaf { ref ring, between, .. } => {
                show_leaf(ring, between, s);
                let names = listed(ring.iter());
                s.say(match between {
                    Some(middle) => sentence!(
                        "{middle} lies between {names}, so their hull is a segment, and it is \
                         dropped."
                    ),
                    None => sentence!("This part has only {names}, so it is its own hull."),
                });
            }
            Event::Merging { .. } => {
                let [left, right] = self.merged_hulls();
                self.show_halves(s);
                s.say(sentence!(
                    "Both halves are done: L has {}, and R has {}. All of L comes before all of R, \
                     so a lower and an upper bridge will join them.",
                    counted(left.len(), "vertex"),
                    grouped(right.len())
                ));
            }
            Event::Laid { half, bridge: [p, q] } => {
                show_laid([p, q], s);
                s.say(sentence!(
                    "The {half} bridge starts as {p}→{q}, from the last vertex of L to the first \
                     of R."
                ));
            }
            Event::Tested { half, bridge, end, next, turn } => {
                let test = EndTest { half, bridge, end, next, turn };
                test.ask(s);
                s.turn_test(bridge[0], bridge[1], next, turn);
                s.moving(half_plane(half), |s| shade_outside(half, bridge, s));
                s.say(test.sentence());
            }
            Event::Walked { half, bridge, from, to } => {
                show_bridge(half, &[before_step(bridge, [from, to]), bridge], s);
                s.first(|s| s.arrow(from, to, Role::Focus));
                s.focus(to);
                s.say(sentence!(
                    "{from} cannot be on the merged {half} chain, so the bridge's end walks on to \
                     its neighbour {to}."
                ));
            }
            Event::Bridged { half, bridge: [p, q] } => {
                show_bridge(half, &[[p, q]], s);
                [p, q].into_iter().for_each(|end| s.focus(end));
                s.say(sentence!(
                    "Neither end can move, so no point of either hull is {} {p}→{q}: it is the \
                     {half} bridge.",
                    side_of(half.inner_side().reversed())
                ));
            }
            Event::Merged { ref ring, ref dropped } => {
                show_merged(ring, dropped, s);
                let loss = match dropped.is_empty() {
                    true => sentence!("It has every vertex of L and R"),
                    false => {
                        sentence!("It has lost {}, now dropped for good", listed(dropped.iter()))
                    }
                };
                let size = counted(ring.len(), "vertex");
                s.say(sentence!("The bridges close one hull of {size}. {loss}."));
            }
            Event::Done {} => s.finish("Nothing is left to merge", self.newest_hull().iter()),
        }
    }

    fn pace(&self, event: &Event) -> Pace {
        self.guided_pace(event)
    }

    fn narrate_stop(&self, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
        self.tell_stop(stretch, s);
    }

    fn variables(&self, event: &Event, s: &mut SceneBuilder) {
        s.variable("H", &*self.newest_hull());
        if let Some(Call { start, size, .. }) = self.current.map(|place| self.calls[place]) {
            s.variable("S", self.run_value(start, size));
            if size > 3 {
                s.variable("S1", self.run_value(start, size / 2));
                s.variable("S2", self.run_value(start + size / 2, size - size / 2));
            }
        }
        match *event {
            Event::Merging { .. } => {
                let [left, right] = self.merged_hulls();
                s.variable("L", &**left);
                s.variable("R", &**right);
            }
            Event::Laid { half, bridge: [p, q] }
            | Event::Tested { half, bridge: [p, q], .. }
            | Event::Walked { half, bridge: [p, q], .. }
            | Event::Bridged { half, bridge: [p, q] } => {
                let [left, right] = self.merged_hulls();
                s.variable("U", Self::chain_value("L", left, half, s));
                s.variable("V", Self::chain_value("R", right, half, s));
                s.variable("p", p);
                s.variable("q", q);
            }
            _ => {}
        }
    }

    fn worked_rows(&self, event: &Event) -> Vec<Vec<Sentence>> {
        let Event::Bridged { half, bridge } = *event else { return Vec::new() };
        let [first, last] = self.calls[self.current.unwrap_or(0)].ends;
        let [start, end] = [self.laid, bridge].map(|[p, q]| sentence!("{p}→{q}"));
        let part = sentence!("{first} to {last}");
        vec![vec![part, Sentence::of(half), start, cell(self.walk.iter()), end]]
    }

    fn invariant(&self, _event: &Event, s: &mut SceneBuilder) {
        if self.hulls.is_empty() {
            s.chain(&self.order, Role::Invariant, Pen::Thin);
            return s.say("The points are in (x, y) order, and no part is finished yet.");
        }
        for hull in &self.hulls {
            s.shade(hull.iter(), Role::Invariant, Fill::Tint);
            s.ring(hull, Role::Invariant, Pen::Heavy);
        }
        let mut text = sentence!("Each finished part has its true hull.");
        if let Some(&[p, q]) = self.bridges.last() {
            let half = if self.bridges.len() == 1 { Half::Lower } else { Half::Upper };
            s.line(p, q, Role::Invariant);
            text.push(sentence!(
                " The true {half} bridge starts at {p} or before it, and ends at {q} or after it."
            ));
        }
        s.say(text);
    }
}
