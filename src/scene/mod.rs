//! What one step looks like, in terms that know nothing of algorithms or of egui.
//!
//! A [`Scene`] is the input's points, [`Shape`]s in their plane, [`Panel`]s of state, a [`Listing`]
//! with its [`Variable`]s, a [`Sentence`] and perhaps a [`Question`]. Each point and shape has a
//! [`Role`], to which a [`Theme`] gives one colour. Its text calls points `p1`, `p2` and so on,
//! until [`Scene::named`] gives them their [`Names`].
//!
//! [`draw`] looks at a scene through a [`Viewport`], and lays it out as [`Ink`]: a few kinds of
//! mark, at [`Pos`]itions in pixels. It clips the shapes, gives each point the glyph of its role,
//! and finds a free place for each label. The canvas and every exporter only paint that ink.
//!
//! What the sentence speaks of is drawn at full strength, and the rest recedes: see [`emphasis`].
//! A [`Transition`] gives the frames between two scenes, from the [`Motion`] of each shape.
//!
//! Two things keep a million points quick: a crowd becomes [`PointBins`], and a [`ChainCache`] cuts
//! long chains down to what a pixel can show.

mod axes;
mod canvas_text;
mod chain_cache;
mod chart;
mod clip;
mod drawing;
mod emphasis;
mod glossary;
mod glyph;
mod ink;
mod inset;
mod label_placement;
mod listing;
mod look;
mod motion;
mod motion_key;
mod names;
mod palette;
mod panel;
mod point_bins;
mod pos;
mod question;
mod sentence;
mod shape;
mod spacing;
mod system_fonts;
pub mod text;
mod variable;
mod viewport;

pub use axes::Axes;
pub use chain_cache::ChainCache;
pub use chart::{Chart, Series};
pub use clip::{centroid, clip_left_of};
pub use drawing::{draw, halo, redraw, role_at};
pub use glossary::{COMMON_TERMS, Term, uses};
pub use glyph::swatch;
pub use ink::{Ink, Paint};
pub(crate) use listing::listing;
pub use listing::{
    Control, Edition, Form, Jump, LineName, ListedLine, Listing, Pseudocode, Unfolded, WrittenLine,
};
pub use look::Look;
pub use motion::{Slot, Transition};
pub use motion_key::Motion;
pub use names::Names;
pub use palette::{Role, Theme, Tone};
pub use panel::{Body, Container, Panel, Row};
pub use point_bins::PointBins;
pub use pos::Pos;
pub use question::{Answer, Click, Decision, Guess, Objection, Question, Target};
pub(crate) use sentence::sentence;
pub use sentence::{Phrase, Sentence, Subject, listed, listed_up_to};
pub use shape::{Drawn, Fill, Key, Pen, Shape, Swatch};
pub use spacing::{Spacing, axis_number, finest_step};
pub use system_fonts::system_font;
pub use variable::{Value, Variable};
pub use viewport::Viewport;

use crate::geometry::{Id, Point};
use std::sync::Arc;

/// Everything that is shown for one step.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub points: Arc<Vec<Point>>,
    /// The role of each point. Points past its end are [`Role::Plain`].
    pub marks: Arc<Vec<Role>>,
    pub drawn: Vec<Drawn>,
    /// Every entry that the running method can need. [`Scene::legend_now`] has those in use.
    pub legend: Vec<Key>,
    /// The roles that some point has.
    pub marked_roles: Vec<Role>,
    /// Says what happened in this step, and why.
    pub sentence: Sentence,
    /// What the invariant says of this step, if it is drawn.
    pub invariant: Option<Sentence>,
    /// The pseudocode of the method that is running.
    pub listing: Arc<Listing>,
    /// The number of the lit line.
    pub line: Option<usize>,
    /// How often each line of the listing has run.
    pub line_counts: Vec<u64>,
    /// The variables that the lit line names.
    pub variables: Vec<Variable>,
    pub panels: Vec<Panel>,
    pub counters: Vec<(&'static str, Sentence)>,
    /// The points a, b, c, d of this step's test, which is the sign of (b - a) × (d - c).
    pub test: Option<[Id; 4]>,
    /// Whether the step is a routine test, which is shown quickly.
    pub is_routine: bool,
    /// Whether it numbers the plane itself, so that the usual grid and axes must be left out.
    pub has_own_axes: bool,
    /// What to ask before this step is shown.
    pub questions: Vec<Question>,
    /// The result as the replay has built it, once the run is over.
    pub hull: Option<Vec<Id>>,
    /// Says that this run is not the ordinary one, or that it has gone wrong.
    pub warning: Option<Sentence>,
    /// What the points are called.
    pub names: Names,
}

impl Scene {
    /// This scene, fresh from a player, with `names` in place of the points' numbers.
    pub fn named(mut self, names: &Names) -> Self {
        if !names.has_labels() {
            return self;
        }
        if let Some(ring) = &self.hull {
            let list = |names: &Names| sentence!("{}.", listed_up_to(names.room_for(ring), ring));
            self.sentence.replace_ending(&list(&Names::default()), &list(names));
        }
        let written = self.drawn.iter_mut().filter_map(|drawn| match &mut drawn.shape {
            Shape::Tag { text, .. } | Shape::Caption { text, .. } => Some(text),
            _ => None,
        });
        written
            .chain([&mut self.sentence])
            .chain(&mut self.invariant)
            .chain(&mut self.warning)
            .chain(self.questions.iter_mut().map(|question| &mut question.prompt))
            .chain(self.variables.iter_mut().map(|variable| &mut variable.value.text))
            .chain(self.counters.iter_mut().map(|(_, value)| value))
            .for_each(|text| *text = text.named(names));
        self.panels.iter_mut().for_each(|panel| panel.name_points(names));
        Self { names: names.clone(), ..self }
    }

    /// The shapes, from back to front.
    pub fn shapes(&self) -> impl DoubleEndedIterator<Item = &Shape> + Clone {
        self.drawn.iter().map(|drawn| &drawn.shape)
    }

    /// Adds shapes in front of the others.
    pub fn add(&mut self, shapes: impl IntoIterator<Item = Shape>) {
        self.drawn.extend(shapes.into_iter().map(Drawn::from));
    }

    /// Adds shapes behind the others, as structures.
    pub fn add_behind(&mut self, shapes: impl IntoIterator<Item = Shape>) {
        self.drawn.splice(..0, shapes.into_iter().map(Drawn::structure));
    }

    /// How long a student needs to read the sentence and to find its points.
    pub fn seconds_to_read(&self) -> f64 {
        /// A little under the pace of speech.
        const SECONDS_PER_WORD: f64 = 0.36;
        0.6 + SECONDS_PER_WORD * self.sentence.word_count() as f64
    }

    /// The entries of the legend for what is on the canvas at this step.
    pub fn legend_now(&self) -> Vec<Key> {
        let dots = self.marked_roles.iter().map(|&role| (role, Swatch::Dot));
        let drawn: Vec<_> = self.shapes().filter_map(Shape::swatch).chain(dots).collect();
        let is_alike =
            |a: Swatch, b: Swatch| std::mem::discriminant(&a) == std::mem::discriminant(&b);
        // A role that is drawn in a form with no entry of its own is explained by its others,
        // except that a kind of point and a line or an area do not call each other up.
        let explains = |key: &Key, &(role, swatch): &(Role, Swatch)| {
            let is_its_own = |key: &Key| key.role == role && is_alike(key.swatch, swatch);
            let may_stand_in = role != Role::Guide
                && !matches!(
                    (key.swatch, swatch),
                    (Swatch::Dot, Swatch::Area(_)) | (Swatch::Line(_), Swatch::Dot)
                );
            is_its_own(key)
                || (key.role == role && may_stand_in && !self.legend.iter().any(is_its_own))
        };
        // What has its name written on it needs no entry as well.
        let is_captioned = |key: &Key| {
            self.shapes().any(|shape| {
                matches!(shape, Shape::Caption { text, role, room: None, .. }
                    if *role == key.role && text.as_str() == key.text)
            })
        };
        self.legend
            .iter()
            .filter(|key| drawn.iter().any(|each| explains(key, each)) && !is_captioned(key))
            .copied()
            .collect()
    }

    /// How often line `number` of the listing has run.
    pub fn line_count(&self, number: usize) -> u64 {
        let place = number.checked_sub(self.listing.lines_before + 1);
        place.and_then(|place| self.line_counts.get(place)).copied().unwrap_or(0)
    }

    /// The role of a point's entry in a panel that has `layout` and `role`.
    pub fn entry_role(&self, layout: Container, role: Role, id: Id) -> Role {
        if layout == Container::Roll { self.mark(id) } else { role }
    }

    /// The role that the run has given a point so far.
    pub fn mark(&self, id: Id) -> Role {
        self.marks.get(id.index()).copied().unwrap_or_default()
    }
}
