//! The first screen. Its rubber band is the last step of an ordinary run.

use crate::algorithms::{GENTLEST, Options};
use crate::app::model::points::document::Origin;
use crate::app::model::runs::canvas_run;
use crate::app::model::{Action, Activity, Document, Model, Tab};
use crate::document::{Figure, Kind};
use crate::geometry::Point;

const NAME: &str = "A few points";
const POINTS: [[f64; 2]; 9] = [
    [0.0, 5.0],
    [4.0, 0.0],
    [11.0, 1.0],
    [15.0, 7.0],
    [10.0, 12.0],
    [3.0, 11.0],
    [5.0, 6.0],
    [8.0, 9.0],
    [10.0, 5.0],
];

impl Model {
    pub(in crate::app::model) fn welcome(&mut self) {
        self.show(Tab::Explore);
        let points = POINTS.iter().map(|&[x, y]| Point::nearest(x, y)).collect();
        let document = Document::new(NAME, Figure::new(points, Kind::Points), Origin::Example);
        self.replace_document(document, "going to the first screen");
        self.runs.set_algorithm(GENTLEST);
        self.runs.set_options(Options::default());
        self.welcome_with_these_points();
    }

    /// Shows the first screen, with the points that are on the canvas.
    pub(super) fn welcome_with_these_points(&mut self) {
        self.runs.want_step(canvas_run::END);
        self.move_to(|_| Activity::Welcome { unsaved_sets: 0 });
        self.count_unsaved();
    }
}

/// Whether `action` makes sense on the first screen itself, which any other leaves.
pub(super) fn stays_on_first_screen(action: Action) -> bool {
    use Action::*;
    matches!(
        action,
        Open | OpenByPath
            | Paste
            | ListUnsaved
            | LoadRecord
            | SaveRecord
            | Undo
            | Redo
            | Delete
            | SelectAll
            | Snap
            | Fit
            | ZoomIn
            | ZoomOut
            | Dark
            | Help
            | About
            | Quit
    )
}
