//! The frames between the player's steps. The script only blends neighbouring frames.

use super::frame_deltas::FrameDeltas;
use crate::scene::{Scene, Slot, Transition};
use serde::Serialize;

/// Enough for a turning line to keep its length when two frames are blended.
const FRAMES_PER_SECOND: f32 = 9.0;
/// When the frames have this many bytes, later steps cut, so that 200 steps stay under 1 MB.
const MOST_BYTES: usize = 550_000;
/// Every frame has every point, so with more points than this all the steps cut.
const MOST_POINTS: usize = 200;

#[derive(Default, Serialize)]
pub struct Motions {
    /// The canvas in every frame.
    deltas: FrameDeltas,
    /// For each step, the motion that leads to it.
    steps: Vec<Option<Motion>>,
    #[serde(skip)]
    frames: usize,
}

#[derive(Serialize)]
struct Motion {
    /// The place of its first frame, and the number of its frames. The two at rest are not kept.
    frames: [usize; 2],
    seconds: f32,
    /// Whether the sentence waits until all is at rest.
    verdict: bool,
    /// The cells that travel, each as the panel and the place that it goes from and to.
    cells: Vec<[[usize; 2]; 2]>,
}

impl Motions {
    /// Adds the motion that leads to `scene`. `canvas` gives the markup at a share of its time.
    pub fn push(
        &mut self,
        earlier: Option<&Scene>,
        scene: &Scene,
        canvas: impl Fn(&Transition, f32) -> String,
    ) {
        let earlier = earlier
            .filter(|_| self.deltas.bytes() < MOST_BYTES && scene.points.len() <= MOST_POINTS);
        let motion =
            earlier.and_then(|earlier| Transition::new(earlier, scene)).map(|transition| {
                let (seconds, first) = (transition.seconds(), self.frames);
                let gaps = (seconds * FRAMES_PER_SECOND).ceil().max(2.0) as u16;
                (1..gaps).for_each(|frame| {
                    self.deltas.push(&canvas(&transition, f32::from(frame) / f32::from(gaps)))
                });
                self.frames += usize::from(gaps - 1);
                let ends =
                    transition.cells().iter().filter_map(|cell| Some([cell.from?, cell.to?]));
                let cells =
                    ends.map(|ends| ends.map(|Slot { panel, place }| [panel, place])).collect();
                let verdict = transition.ends_in_a_verdict();
                Motion { frames: [first, self.frames - first], seconds, verdict, cells }
            });
        self.steps.push(motion);
    }
}
