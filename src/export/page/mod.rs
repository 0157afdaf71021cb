//! The page round the geometry: where the canvas, legend, sentence and panels go.
//!
//! A [`Plan`] is made once from a run's [`Needs`], so nothing moves from one [`Sheet`] to the next.
//! Type has the sizes that the page's [`Lettering`] gives it, and what does not fit is left out. A
//! [`race`] and a [`chart`] have pages of their own.

mod caption;
pub mod chart;
mod legend;
mod lettering;
mod listing;
mod moment;
mod needs;
mod panels;
pub mod race;
mod sheet;
mod sidebar;
mod state;
pub mod wrap;

pub use moment::Moment;
pub use needs::{Needs, Outline, widest};
pub use race::Race;
pub use sheet::{Align, Pane, Rect, Sheet, Words};

use crate::document::Framing;
use crate::geometry::{Bounds, Point};
use crate::scene::{Axes, Look, Names, Pos, Scene, Theme, Tone, Transition, Viewport, draw};
use crate::trace::Player;
use caption::Caption;
use lettering::Lettering;
use sidebar::Sidebar;
use std::ops::RangeInclusive;

/// The side of a square of binned points at scale 1, for a format that can afford it fine.
pub const FINE_GRAIN: f32 = 2.0;
/// A slide is read from farther away than a window, so its geometry is drawn larger.
const CANVAS_SCALE: f32 = 1.35;
/// Beside the text, in units of layout.
const MARGIN: f32 = 32.0;

/// What a picture shows, and how large. Type and strokes scale with the size.
#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    /// In pixels.
    pub size: [u32; 2],
    pub theme: Theme,
    /// Multiplies all type, and nothing else.
    pub type_scale: f32,
    /// Whether even the smallest type has to be read across a hall. See [`Page::for_format`].
    pub is_slide: bool,
    /// The sentence, with the title and the step's number.
    pub sentence: bool,
    pub legend: bool,
    pub code: bool,
    /// The panels and counters.
    pub state: bool,
    pub invariant: bool,
    /// Whether a stop of the guided stride is told as that, and not as its one event.
    pub is_guided: bool,
    /// Whether words have the colours of what they name. Text that can be edited stays in one piece.
    pub has_coloured_words: bool,
    /// Whether a GIF has the frames between its steps.
    pub has_motion: bool,
    /// Whether each step is shown close up, with an inset of the whole.
    pub follows: bool,
    /// A grid, with numbered axes.
    pub axes: bool,
    /// The points' coordinates, beside their names.
    pub coordinates: bool,
    /// The part of the plane in view, or `None` to fit the points.
    pub framing: Option<Framing>,
    /// Any text, such as the file's name.
    pub title: String,
    /// What the points are called.
    pub names: Names,
}

impl Default for Page {
    fn default() -> Self {
        Self {
            size: [1280, 720],
            theme: Theme::Light,
            type_scale: 1.0,
            is_slide: false,
            sentence: true,
            legend: true,
            code: false,
            state: false,
            invariant: false,
            is_guided: false,
            has_motion: false,
            has_coloured_words: false,
            follows: false,
            axes: false,
            coordinates: false,
            framing: None,
            title: String::new(),
            names: Names::default(),
        }
    }
}

impl Page {
    /// The lengths that a side can have.
    pub const SIDES: RangeInclusive<u32> = 64..=8192;
    /// What its type can be multiplied by.
    pub const TYPE_SCALES: RangeInclusive<f32> = 0.5..=2.5;

    /// The step that `player` stands at, as this page shows it.
    pub fn scene(&self, player: &Player) -> Scene {
        let mut player = player.clone();
        player.is_guided = self.is_guided;
        player.scene_showing(self.invariant).named(&self.names)
    }

    /// The pixels in one unit of layout: 1 at the default size.
    fn unit(&self) -> f32 {
        let [width, height] = self.size.map(|side| side as f32);
        let narrowest = if self.code || self.state { 1150.0 } else { 860.0 };
        (width / narrowest).min(height / 720.0)
    }

    fn lettering(&self) -> Lettering {
        Lettering { unit: self.unit(), scale: self.type_scale, is_for_slides: self.is_slide }
    }

    /// How this page's geometry is drawn at `scale`. `grain` is the side of a bin at scale 1.
    fn look(&self, scale: f32, lettering: Lettering, grain: f32) -> Look {
        let grain = (grain * lettering.unit).round().max(1.0);
        Look { grain, type_scale: lettering.on_canvas(scale), ..self.look_at(scale) }
    }

    /// The same, for a canvas that is not laid out on the page.
    pub(super) fn look_at(&self, scale: f32) -> Look {
        Look {
            type_scale: self.type_scale,
            has_inset: self.follows,
            has_axes: self.axes,
            has_coordinates: self.coordinates,
            ..Look::scaled(scale)
        }
    }

    /// A sheet with only the title on it, if there is one, and the room under that.
    fn titled_sheet(&self) -> (Sheet, Rect) {
        let ([width, height], lettering) = (self.size.map(|side| side as f32), self.lettering());
        let (mut sheet, mut area) = (Sheet::default(), Rect { left: 0.0, top: 0.0, width, height });
        if !self.title.is_empty() {
            let size = lettering.sentence();
            let row = area.take_row(size + 28.0 * lettering.unit).narrowed(MARGIN * lettering.unit);
            sheet.write(row, Align::Left, &self.title, size, Tone::Text);
        }
        (sheet, area)
    }

    /// The scale of the pens and markers on the canvas.
    pub(super) fn canvas_scale(&self) -> f32 {
        CANVAS_SCALE * self.unit()
    }

    /// The view of one step, on the canvas that shows the `usual` one.
    pub(super) fn view_of(&self, scene: &Scene, usual: &Viewport) -> Viewport {
        if !self.follows {
            return *usual;
        }
        let whole = Framing::around(&scene.points);
        Some(whole.following(scene))
            .filter(|close| *close != whole)
            .map_or(*usual, |close| close.viewport(usual.size))
    }

    /// The view during a `transition`. It glides from one step's view to the other's.
    pub(super) fn moving_view(
        &self,
        transition: &Transition,
        share: f32,
        usual: &Viewport,
    ) -> Viewport {
        let [old, new] = transition.scenes().map(|scene| self.view_of(scene, usual));
        let t = f64::from(transition.instant(share).travelled);
        let centre = [0, 1].map(|k| old.centre[k] + (new.centre[k] - old.centre[k]) * t);
        let scale = [0, 1].map(|k| old.scale[k] * (new.scale[k] / old.scale[k]).powf(t));
        Viewport { centre, scale, ..old }
    }

    /// What a canvas of `size` sees of the plane.
    pub(super) fn viewport(&self, points: &[Point], size: [f32; 2], look: Look) -> Viewport {
        let bounds = Bounds::of(points.iter().copied());
        let labels = 14.0 * look.scale + 20.0 * look.lettering();
        let within = |size| match self.framing {
            Some(view) => Viewport::showing(view.centre, view.size, view.stretched, size),
            None => Viewport::fitting(bounds, Viewport::wants_stretch(bounds), size, labels),
        };
        if !look.has_axes {
            return within(size);
        }
        let [left, foot] = Axes::new(points, &within(size), look).margins;
        let Viewport { centre, scale, .. } = within([size[0] - left, size[1] - foot]);
        let centre = [0, 1].map(|k| centre[k] - f64::from([left, foot][k]) / 2.0 / scale[k]);
        Viewport { centre, scale, size: size.map(|side| side.max(1.0)) }
    }
}

/// Where everything goes, for every step of a run. The canvas is at the top left.
pub struct Plan<'a> {
    page: &'a Page,
    needs: Needs,
    lettering: Lettering,
    view: Viewport,
    look: Look,
    /// Its place under the canvas, unless it is in the sidebar or left out.
    legend: Option<Rect>,
    caption: Caption,
    sidebar: Option<Sidebar<'a>>,
}

impl<'a> Plan<'a> {
    /// The least share of the page's height that the caption leaves, and that the legend leaves.
    const LEAST_CANVAS: [f32; 2] = [0.38, 0.42];

    pub fn new(page: &'a Page, needs: Needs, points: &[Point], grain: f32) -> Self {
        let ([width, height], mut lettering) =
            (page.size.map(|side| side as f32), page.lettering());
        // Only type that would leave no room for the picture is made smaller.
        while Caption::new(page, &needs, width, lettering).top() < Self::LEAST_CANVAS[0] * height {
            lettering = lettering.times(0.95);
        }
        let across = Caption::new(page, &needs, width, lettering);
        let left = width - Sidebar::width(page, &needs, across.top(), lettering);
        let beside = Caption::new(page, &needs, left, lettering);
        let is_beside = !lettering.is_large() && beside.lines <= 3 && beside.top() > height / 2.0;
        let caption = if is_beside { beside } else { across };
        let height_beside = if is_beside { height } else { caption.top() };
        let side = Rect { left, top: 0.0, width: width - left, height: height_beside };
        let sidebar = (left < width).then(|| Sidebar::new(page, &needs, side, lettering));

        let (unit, mut rest) =
            (lettering.unit, Rect { left: 0.0, top: 0.0, width: left, height: caption.top() });
        let room = rest.narrowed(MARGIN * unit).width;
        let legend = (legend::tallest(&needs.legends, room, lettering) + 8.0 * unit).ceil();
        let has_legend = page.legend
            && sidebar.is_none_or(|sidebar| sidebar.legend.is_none())
            && rest.height - legend >= Self::LEAST_CANVAS[1] * height;
        let canvas = rest.take_row(rest.height - if has_legend { legend } else { 0.0 });
        let legend = has_legend.then(|| rest.narrowed(MARGIN * unit));
        let look = page.look(page.canvas_scale(), lettering, grain);
        let view = page.viewport(points, [canvas.width, canvas.height], look);
        Self { page, needs, lettering, view, look, legend, caption, sidebar }
    }

    pub fn sheet(&self, scene: &Scene, moment: Option<Moment>) -> Sheet {
        let canvas = draw(scene, &self.page.view_of(scene, &self.view), self.look);
        self.around(Sheet { canvas, ..Sheet::default() }, [scene; 2], moment)
    }

    /// A frame of a `transition` to the step at `moment`, when a `share` of its time has passed.
    /// It has that step's sentence, unless the sentence is a verdict.
    pub fn moving_sheet(&self, transition: &Transition, share: f32, moment: Moment) -> Sheet {
        let (scenes @ [earlier, later], now) = (transition.scenes(), transition.instant(share));
        let canvas =
            transition.ink(share, &self.page.moving_view(transition, share, &self.view), self.look);
        let empty_slots =
            transition.cells().iter().filter_map(|cell| cell.empty_slot(false)).collect();
        let mut told = later.clone();
        if transition.ends_in_a_verdict() {
            told.sentence = Default::default();
        }
        let mut sheet = self.around(
            Sheet { canvas, empty_slots, ..Sheet::default() },
            [earlier, &told],
            Some(moment),
        );
        for cell in transition.cells() {
            let rect_of = |slot| sheet.slots.iter().find(|each| each.0 == slot).map(|each| each.1);
            let Some(rect) = cell.to.and_then(rect_of).or(cell.from.and_then(rect_of)) else {
                continue;
            };
            let corner_of = |slot| rect_of(slot).map(|rect| Pos::new(rect.left, rect.top));
            if let Some((at, strength)) = cell.at(now, rect.height, corner_of) {
                let (name, role) = (earlier.names.of(cell.id), cell.role(scenes, now));
                let tile = panels::Tile { name: &name, role, is_current: true, strength };
                tile.draw(&mut sheet, Rect { left: at.x, top: at.y, ..rect }, self.lettering);
            }
        }
        sheet
    }

    /// Adds everything but the canvas to a `sheet`. The caption is that of the scene that is `told`.
    fn around(&self, sheet: Sheet, [scene, told]: [&Scene; 2], moment: Option<Moment>) -> Sheet {
        let mut sheet =
            Sheet { canvas_size: self.view.size, least_type: self.lettering.small(), ..sheet };
        if let Some(area) = self.legend {
            legend::draw(&mut sheet, area, &legend::entries(&scene.legend_now()), self.lettering);
        }
        self.caption.draw(&mut sheet, self.page, told, moment);
        if let Some(sidebar) = self.sidebar {
            sidebar.draw(&mut sheet, scene, &self.needs.of_method(scene));
        }
        sheet
    }
}
