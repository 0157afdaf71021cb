//! The document on the canvas, and the means of changing it: tools, the selection and undo.

use super::disk_file::DiskFile;
use super::document::{Document, Origin};
use crate::algorithms::{Algorithm, Options};
use crate::document::{Edit, Figure, Framing, Generator, History, Kind, with_vertices};
use crate::geometry::Id;
use crate::scene::text::grouped;
use std::collections::BTreeSet;

/// What the mouse does on the canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Edit,
    Spray,
    Select,
}

/// What Generate makes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recipe {
    pub generator: Generator,
    pub count: usize,
    /// How many of a disc's points are hull vertices, if that is not left to chance.
    pub vertices: Option<usize>,
    pub seed: u64,
}

impl Recipe {
    /// The chosen number of vertices, if the generator takes one.
    pub fn vertices(self) -> Option<usize> {
        self.vertices.filter(|_| self.generator == Generator::Disc).map(|h| h.min(self.count))
    }

    fn name(self) -> String {
        format!("{} of {}, seed {}", self.generator.name(), grouped(self.count), self.seed)
    }

    /// The random points, joined into a simple polygon if they are `wanted` as one.
    pub(in crate::app) fn make(self, wanted: Kind) -> Document {
        let mut figure = match self.vertices() {
            Some(vertices) => {
                Figure::new(with_vertices(self.count, vertices, self.seed), Kind::Points)
            }
            None => self.generator.generate(self.count, self.seed),
        };
        if wanted == Kind::Polygon && self.generator.kind() == Kind::Points {
            Edit::MakePolygon.apply(&mut figure);
        }
        Document::new(self.name(), figure, Origin::Made)
    }
}

/// How a document is being looked at. Undoing its replacement brings this back with it.
pub struct Viewpoint {
    pub algorithm: &'static Algorithm,
    pub options: Options,
    pub step: usize,
    pub framing: Framing,
}

/// A state to go back to.
pub struct Snapshot {
    pub document: Document,
    pub viewpoint: Viewpoint,
}

/// The user's own document and its history, while a lesson has the canvas.
pub struct SetAside(Snapshot, History<Snapshot>);

/// The only owner of the document, so that no change to it escapes the history.
pub struct Editor {
    document: Document,
    history: History<Snapshot>,
    selection: BTreeSet<Id>,
    tool: Tool,
    snaps: bool,
    recipe: Recipe,
}

impl Default for Editor {
    fn default() -> Self {
        Self {
            document: Document::empty(Kind::default()),
            history: empty_history(),
            selection: BTreeSet::new(),
            tool: Tool::Edit,
            snaps: false,
            recipe: Recipe { generator: Generator::Disc, count: 30, vertices: None, seed: 1 },
        }
    }
}

fn empty_history() -> History<Snapshot> {
    History::new(|snapshot| {
        let Figure { points, labels, .. } = snapshot.document.figure();
        size_of::<Snapshot>() + size_of_val(&points[..]) + labels.bytes()
    })
}

impl Editor {
    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn selection(&self) -> &BTreeSet<Id> {
        &self.selection
    }

    pub fn tool(&self) -> Tool {
        self.tool
    }

    /// Whether new and moved points go on the grid.
    pub fn snaps(&self) -> bool {
        self.snaps
    }

    pub fn recipe(&self) -> Recipe {
        self.recipe
    }

    /// The change that undo would take back, and the one that redo would make again.
    pub(in crate::app) fn changes(&self) -> [Option<&'static str>; 2] {
        self.history.labels()
    }

    /// The selected points or, with none selected, all of them. They keep their labels.
    pub(in crate::app) fn points_to_copy(&self) -> Figure {
        let all = self.document.figure();
        if self.selection.is_empty() {
            return all.clone();
        }
        let selected = || self.selection.iter().filter(|id| id.index() < all.points.len());
        let labels = selected().map(|&id| all.labels.get(id).unwrap_or_default()).collect();
        let points = selected().map(|id| all.points[id.index()]).collect();
        Figure { labels, ..Figure::new(points, Kind::Points) }
    }

    pub(in crate::app) fn set_tool(&mut self, tool: Tool) {
        self.tool = tool;
    }

    pub(in crate::app) fn toggle_snapping(&mut self) {
        self.snaps ^= true;
    }

    pub(in crate::app) fn set_recipe(&mut self, recipe: Recipe) {
        self.recipe = recipe;
    }

    /// The recipe, moved on to the next seed if its points are already on the canvas.
    pub(in crate::app) fn fresh_recipe(&mut self) -> Recipe {
        if self.document.name() == self.recipe.name() {
            self.recipe.seed = self.recipe.seed.wrapping_add(1);
        }
        self.recipe
    }

    /// Selects those of `ids` that are among the first `shown`.
    pub(in crate::app) fn select(&mut self, mut ids: BTreeSet<Id>, shown: usize) {
        ids.split_off(&Id::new(shown));
        self.selection = ids;
    }

    pub(in crate::app) fn select_all(&mut self) {
        self.selection = (0..self.document.figure().points.len()).map(Id::new).collect();
    }

    pub(in crate::app) fn deselect(&mut self) {
        self.selection.clear();
    }

    /// With `continues`, one undo takes back this edit and the one before.
    pub(in crate::app) fn edit(&mut self, edit: &Edit, continues: bool, viewpoint: Viewpoint) {
        if !continues {
            self.history.remember(self.snapshot(viewpoint), edit.label());
        }
        edit.apply(self.document.figure_mut());
        if !matches!(edit, Edit::Move(_)) {
            self.deselect();
        }
    }

    /// Takes the polygon that was made of `from`, unless the points have changed meanwhile.
    pub(in crate::app) fn take_polygon(
        &mut self,
        from: &Figure,
        polygon: Figure,
        viewpoint: Viewpoint,
    ) {
        if self.document.figure().is(from) {
            self.history.remember(self.snapshot(viewpoint), Edit::MakePolygon.label());
            *self.document.figure_mut() = polygon;
            self.deselect();
        }
    }

    /// An empty canvas takes whatever kind of input is wanted.
    pub(in crate::app) fn set_kind_if_empty(&mut self, kind: Kind) {
        if self.document.figure().points.is_empty() {
            self.document.figure_mut().kind = kind;
        }
    }

    /// Takes back an edit. If the change was of the whole document, returns the one to put back.
    pub(in crate::app) fn undo(&mut self, viewpoint: Viewpoint) -> Option<Snapshot> {
        let earlier = self.history.undo(self.snapshot(viewpoint))?;
        self.go_to(earlier)
    }

    /// The reverse of [`Editor::undo`].
    pub(in crate::app) fn redo(&mut self, viewpoint: Viewpoint) -> Option<Snapshot> {
        let later = self.history.redo(self.snapshot(viewpoint))?;
        self.go_to(later)
    }

    fn go_to(&mut self, other: Snapshot) -> Option<Snapshot> {
        self.deselect();
        if other.document.id() != self.document.id() {
            return Some(other);
        }
        *self.document.figure_mut() = other.document.figure().clone();
        None
    }

    /// Lets the replacement that is about to be made be undone.
    pub(in crate::app) fn remember(&mut self, change: &'static str, viewpoint: Viewpoint) {
        // At the start there is nothing to go back to.
        if !self.document.figure().points.is_empty() || self.changes() != [None; 2] {
            self.history.remember(self.snapshot(viewpoint), change);
        }
    }

    pub(in crate::app) fn set_document(&mut self, document: Document) {
        self.document = document;
        self.deselect();
    }

    /// Notes that `figure`, of the document on the canvas, is now in `file`.
    pub(in crate::app) fn mark_saved(&mut self, figure: Figure, file: DiskFile) {
        self.document.mark_saved(figure, file);
    }

    pub(in crate::app) fn forget_history(&mut self) {
        self.history = empty_history();
    }

    pub(in crate::app) fn set_aside(&mut self, viewpoint: Viewpoint) -> SetAside {
        SetAside(self.snapshot(viewpoint), std::mem::replace(&mut self.history, empty_history()))
    }

    /// Takes the history back, and returns the document to put back.
    pub(in crate::app) fn take_back(&mut self, SetAside(snapshot, history): SetAside) -> Snapshot {
        self.history = history;
        snapshot
    }

    fn snapshot(&self, viewpoint: Viewpoint) -> Snapshot {
        Snapshot { document: self.document.clone(), viewpoint }
    }
}
