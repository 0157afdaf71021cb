//! A scene's ink. It is kept until the scene or the view changes, and made afresh while things move.

use super::painting::{add_shapes, bins_image};
use super::{Place, ViewContext};
use crate::app::model::CanvasRun;
use crate::scene::{ChainCache, Ink, Look, Scene, Theme, redraw};
use egui::{Color32, Painter, Pos2, Rect, Shape, TextureHandle, TextureOptions, Ui, pos2};
use egui_plot::{PlotBounds, PlotGeometry, PlotItem, PlotItemBase, PlotTransform};
use std::cell::RefCell;
use std::ops::RangeInclusive;
use std::sync::{Arc, Weak};

/// How many points of long chains a frame has time to measure.
const MEASURED_PER_FRAME: usize = 40_000;

pub struct Picture {
    scene: Weak<Scene>,
    setting: Option<(Place, Look, Theme)>,
    ink: Vec<Ink>,
    bins: Option<TextureHandle>,
    chains: ChainCache,
}

impl Default for Picture {
    fn default() -> Self {
        let (scene, setting, ink, bins) = Default::default();
        Self { scene, setting, ink, bins, chains: ChainCache::hurried(MEASURED_PER_FRAME) }
    }
}

impl Picture {
    /// The picture of `run`, for a plot whose coordinates count from `origin`.
    pub fn item<'a>(
        &'a mut self,
        cx: &'a ViewContext,
        run: &'a CanvasRun,
        origin: [f64; 2],
        look: Look,
    ) -> impl PlotItem + 'a {
        let base = PlotItemBase::new("scene".to_owned());
        SceneItem { base, picture: RefCell::new(self), cx, run, origin, look }
    }

    /// Lays the scene out again if it, or the way it is seen, has changed.
    fn update(
        &mut self,
        painter: &Painter,
        cx: &ViewContext,
        run: &CanvasRun,
        place: Place,
        look: Look,
    ) {
        if let Some((transition, share)) = run.movement().and_then(|movement| movement.now()) {
            (self.ink, self.setting) = (transition.ink(share, &place.view, look), None);
            return;
        }
        let (scene, setting) =
            (run.scene(), Some((place, look, cx.model.storage.settings().theme)));
        let has_changed = self.scene.as_ptr() != Arc::as_ptr(scene) || self.setting != setting;
        if has_changed || self.chains.is_draft() {
            self.ink = redraw(scene, &place.view, look, &mut self.chains);
            (self.scene, self.setting) = (Arc::downgrade(scene), setting);
            self.load_bins(painter, cx);
        }
        if self.chains.is_draft() {
            painter.ctx().request_repaint();
        }
    }

    fn paint(&self, shapes: &mut Vec<Shape>, painter: &Painter, cx: &ViewContext, origin: Pos2) {
        for ink in &self.ink {
            if let (Ink::PointBins(bins), Some(texture)) = (ink, &self.bins) {
                let rect = Rect::from_min_size(origin, texture.size_vec2() * bins.grain);
                let whole = Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0));
                shapes.push(Shape::image(texture.id(), rect, whole, Color32::WHITE));
            }
            add_shapes(shapes, painter, cx, ink, origin);
        }
    }

    fn load_bins(&mut self, painter: &Painter, cx: &ViewContext) {
        let image = self.ink.iter().find_map(|ink| {
            if let Ink::PointBins(bins) = ink { Some(bins_image(cx, bins)) } else { None }
        });
        self.bins =
            image.map(|image| painter.ctx().load_texture("bins", image, TextureOptions::NEAREST));
    }
}

/// A scene as an item of a plot. It is laid out only once the plot has settled on a view.
struct SceneItem<'a> {
    base: PlotItemBase,
    picture: RefCell<&'a mut Picture>,
    cx: &'a ViewContext<'a>,
    run: &'a CanvasRun,
    origin: [f64; 2],
    look: Look,
}

impl PlotItem for SceneItem<'_> {
    fn shapes(&self, ui: &Ui, transform: &PlotTransform, shapes: &mut Vec<Shape>) {
        let (mut picture, place) = (self.picture.borrow_mut(), Place::of(transform, self.origin));
        picture.update(ui.painter(), self.cx, self.run, place, self.look);
        picture.paint(shapes, ui.painter(), self.cx, place.rect.min);
    }

    fn initialize(&mut self, _: RangeInclusive<f64>) {}

    fn color(&self) -> Color32 {
        Color32::TRANSPARENT
    }

    /// None, since the gestures find the point under the mouse.
    fn geometry(&self) -> PlotGeometry<'_> {
        PlotGeometry::None
    }

    /// None, since the view stays still while points are added.
    fn bounds(&self) -> PlotBounds {
        PlotBounds::NOTHING
    }

    fn base(&self) -> &PlotItemBase {
        &self.base
    }

    fn base_mut(&mut self) -> &mut PlotItemBase {
        &mut self.base
    }
}
