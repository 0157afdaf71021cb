//! A view that follows the action: where it looks at each step, and how it gets there.

use super::Framing;
use crate::geometry::{Bounds, Point};
use crate::scene::{Role, Scene, Shape};

/// A close view keeps about so many points in it, so that a single one has surroundings.
const NEIGHBOURS: usize = 12;

impl Framing {
    /// The view of the points that `scene`'s step is about. It is this one if that serves, so that
    /// the view moves no more than it must.
    pub fn following(self, scene: &Scene) -> Self {
        let whole = Self { stretched: self.stretched, ..Self::around(&scene.points) };
        let Some(action) = action(scene) else { return whole };
        let centre = [(action.min.x + action.max.x) / 2.0, (action.min.y + action.max.y) / 2.0];
        // Shares of the whole, so that a stretched view keeps its proportions.
        let [width, height] =
            if self.stretched { whole.size } else { [whole.size[0].max(whole.size[1]); 2] };
        let share = |p: &Point| {
            2.0 * ((p.x - centre[0]).abs() / width).max((p.y - centre[1]).abs() / height)
        };
        let mut shares: Vec<f64> = scene.points.iter().map(share).collect();
        let nth = NEIGHBOURS.min(shares.len() - 1);
        let surroundings = *shares.select_nth_unstable_by(nth, f64::total_cmp).1;
        let wanted = (1.5 * share(&action.max)).max(1.1 * surroundings).max(1e-9);
        if wanted > 0.6 {
            return whole;
        }
        let is_within =
            |p: Point| (0..2).all(|k| ([p.x, p.y][k] - self.centre[k]).abs() < 0.42 * self.size[k]);
        let serves =
            is_within(action.min) && is_within(action.max) && self.size[0] < 2.5 * wanted * width;
        if serves { self } else { Self { centre, size: [wanted * width, wanted * height], ..self } }
    }

    /// A `share` of the way to `target`, or there if the rest would not show.
    pub fn eased_to(self, target: Self, share: f64) -> Self {
        // Sizes change by a steady ratio, which the eye takes for a steady zoom.
        let size = [0, 1].map(|k| self.size[k] * (target.size[k] / self.size[k]).powf(share));
        let centre = [0, 1].map(|k| self.centre[k] + (target.centre[k] - self.centre[k]) * share);
        let is_near = |k: usize| {
            (size[k] - target.size[k]).abs() + (centre[k] - target.centre[k]).abs()
                < 0.004 * target.size[k]
        };
        let has_stalled = (centre, size) == (self.centre, self.size) && share > 0.0;
        if (is_near(0) && is_near(1)) || has_stalled {
            target
        } else {
            Self { centre, size, ..target }
        }
    }
}

/// The box round the points that the step marks or, if it marks none, that its sentence names.
fn action(scene: &Scene) -> Option<Bounds> {
    let marked = scene.shapes().filter_map(|shape| match *shape {
        Shape::Marker { id, role: Role::Focus | Role::Probe | Role::Removed } => Some(id),
        _ => None,
    });
    let at = |id: crate::geometry::Id| scene.points.get(id.index()).copied();
    let named = || Bounds::of(scene.sentence.points().filter_map(at));
    Bounds::of(marked.filter_map(at)).or_else(named).filter(|_| scene.hull.is_none())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::testing::{job, record};
    use crate::document::Generator;
    use crate::trace::Player;

    #[test]
    fn the_view_closes_in_on_each_step_and_ends_on_the_whole() {
        let points = Generator::Circle.generate(400, 1).points;
        let trace = record(&job("monotone-chain", &Default::default()), &points);
        let (whole, mut player) = (Framing::around(&points), Player::new(trace.clone()));
        let (mut view, mut close_views) = (whole, 0);
        for step in (0..trace.len()).step_by(37).chain([trace.len()]) {
            player.seek(step);
            let (scene, mut frames) = (player.scene(), 0);
            let target = view.following(&scene);
            while view != target {
                (view, frames) = (view.eased_to(target, 0.15), frames + 1);
                assert!(frames < 100);
            }
            let canvas = view.viewport([500.0; 2]);
            assert!(scene.test.iter().flatten().all(|id| canvas.shows(points[id.index()])));
            close_views += usize::from(view.size[0] < whole.size[0] / 3.0);
        }
        assert!(close_views >= 5 && view == whole, "{close_views}");
    }
}
