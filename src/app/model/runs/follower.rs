//! Moves the view after the action, a little in each frame.

use crate::document::Framing;
use crate::scene::Scene;
use std::sync::{Arc, Weak};

/// The seconds in which about two thirds of the way are covered.
const LAG: f64 = 0.13;

#[derive(Default)]
pub struct Follower {
    followed: Weak<Scene>,
    target: Option<Framing>,
    /// When the view last moved, while it is moving.
    moved_at: Option<f64>,
}

impl Follower {
    /// Moves `view` on towards the action of `scene`, and returns whether it has farther to go.
    pub(in crate::app) fn advance(
        &mut self,
        view: &mut Framing,
        scene: &Arc<Scene>,
        now: f64,
        eases: bool,
    ) -> bool {
        if self.followed.as_ptr() != Arc::as_ptr(scene) {
            self.followed = Arc::downgrade(scene);
            self.target = Some(self.target.unwrap_or(*view).following(scene));
        }
        let Some(target) = self.target else { return false };
        let passed = now - self.moved_at.unwrap_or(now);
        *view = if eases { view.eased_to(target, 1.0 - (-passed / LAG).exp()) } else { target };
        self.moved_at = (*view != target).then_some(now);
        self.moved_at.is_some()
    }
}
