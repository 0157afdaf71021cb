//! Editing the points, and putting others in their place.

use crate::algorithms::{ALL, GridSize, Options};
use crate::app::model::points::document::Origin;
use crate::app::model::points::editor::{Snapshot, Viewpoint};
use crate::app::model::runs::canvas_run;
use crate::app::model::tasks::background::TaskKind;
use crate::app::model::{Document, Model, Notice, Severity, Tab};
use crate::document::{Edit, Figure, Framing, Kind, hard_input};
use crate::geometry::Point;

impl Model {
    pub(super) fn edit(&mut self, edit: &Edit, continues: bool) {
        if self.document().sampled_from().is_some() {
            self.refuse_sample();
        } else if self.can_edit() {
            // The view must not move under a point that is being dragged.
            self.screen.follower = None;
            let held = self.activity.lesson().map(|open| open.page().constrained(edit));
            // A program is given whole numbers.
            let held = held.or_else(|| self.is_checking().then(|| edit.in_whole_numbers()));
            self.editor.edit(held.as_ref().unwrap_or(edit), continues, self.viewpoint());
            self.runs.pause();
        }
    }

    pub(super) fn viewpoint(&self) -> Viewpoint {
        Viewpoint {
            algorithm: self.runs.algorithm(),
            options: self.runs.options().clone(),
            step: self.runs.main().wanted_step(),
            framing: self.screen.framing,
        }
    }

    pub(super) fn restore(&mut self, Snapshot { document, viewpoint }: Snapshot) {
        self.swap_document(document);
        self.runs.set_algorithm(viewpoint.algorithm);
        self.runs.set_options(viewpoint.options);
        self.runs.want_step(viewpoint.step);
        self.screen.framing = viewpoint.framing;
    }

    /// Puts another document on the canvas, once the present one is safe.
    pub(super) fn swap_document(&mut self, document: Document) {
        self.keep_document();
        self.runs.rewind();
        self.screen.framing = Framing::around(&document.figure().points);
        self.editor.set_document(document);
    }

    /// Like [`Model::swap_document`], but so that it can be undone, and can be seen.
    pub(super) fn replace_document(&mut self, document: Document, change: &'static str) {
        self.end_welcome();
        self.end_practice();
        if matches!(self.activity.tab(), Tab::Experiments | Tab::Lessons) {
            self.show(Tab::Explore);
        }
        self.background.cancel_loading();
        self.notices.clear();
        self.editor.remember(change, self.viewpoint());
        self.swap_document(document);
    }

    pub(in crate::app::model) fn load_example(&mut self) {
        let algorithm = self.runs.algorithm();
        self.load_built_in("Example", algorithm.takes, algorithm.example(self.runs.options()));
    }

    pub(super) fn load_counterexample(&mut self) {
        let algorithm = self.runs.algorithm();
        if let Some(input) = algorithm.counterexample(self.runs.options()) {
            self.load_built_in("Counterexample", algorithm.takes, input);
            self.runs.want_step(canvas_run::END);
        }
    }

    pub(super) fn load_built_in(
        &mut self,
        name: &str,
        kind: Kind,
        (points, options): (Vec<Point>, Options),
    ) {
        let document = Document::new(name, Figure::new(points, kind), Origin::Example);
        self.replace_document(document, "loading an example");
        self.runs.set_options(options);
    }

    pub(super) fn generate(&mut self) {
        let recipe = self.editor.fresh_recipe();
        let wanted = if self.activity.tab() == Tab::Explore {
            self.runs.algorithm().takes
        } else {
            Kind::Points
        };
        let make = move |_: &_| recipe.make(wanted);
        self.start_task(TaskKind::Load, "Generating", make, |model, document| {
            model.take_generated(document);
        });
    }

    fn take_generated(&mut self, document: Document) {
        let before = self.figure().points.len();
        self.replace_document(document, "generating");
        self.fit_grid(before);
    }

    /// Suits the grid to the points, unless it is the user's own choice. There were so many points
    /// `before`.
    pub(super) fn fit_grid(&mut self, before: usize) {
        let examples = ALL.iter().filter_map(|each| Some(each.traits.grids?.of_example));
        let mut ours = examples.chain([GridSize::default(), GridSize::suiting(before)]);
        if ours.any(|grid| grid == self.runs.options().grid)
            && self.document().sampled_from().is_none()
        {
            let grid = GridSize::suiting(self.figure().points.len());
            self.runs.set_options(Options { grid, ..self.runs.options().clone() });
        }
    }

    pub(super) fn load_worst_case(&mut self) {
        let (recipe, algorithm) = (self.editor.recipe(), self.runs.algorithm());
        let make = move |_: &_| hard_input(algorithm.worst_case.input, recipe.count, recipe.seed);
        self.start_task(TaskKind::Load, "Generating", make, |model, points| {
            let figure = Figure::new(points, algorithm.takes);
            model.take_generated(Document::new("Worst case", figure, Origin::Made));
            model.notices.say(Notice::new(Severity::Note, algorithm.worst_case.why));
        });
    }

    pub(super) fn make_polygon(&mut self) {
        let (from, mut figure) = (self.figure().clone(), self.figure().clone());
        let join = move |_: &_| {
            Edit::MakePolygon.apply(&mut figure);
            figure
        };
        self.start_task(TaskKind::Load, "Making a polygon", join, move |model, polygon| {
            model.editor.take_polygon(&from, polygon, model.viewpoint());
        });
    }
}
