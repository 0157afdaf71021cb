//! Changing the view, and what is laid over it.

use crate::app::model::Model;
use crate::document::Framing;

impl Model {
    pub(super) fn fit(&mut self, stretched: bool) {
        // A search of a database finds points beyond the sample.
        let shown = self.runs.on_screen().next().map(|run| &run.scene().points);
        let around = Framing::around(shown.unwrap_or(&self.figure().points));
        self.screen.framing = Framing { stretched, ..around };
    }

    /// Backs out of the innermost thing that can be left.
    pub(super) fn escape(&mut self) {
        if self.activity.practice().is_some() {
            self.end_practice();
        } else if self.screen.is_presenting {
            self.toggle_presenting();
        } else if self.editor.selection().is_empty() {
            self.notices.clear();
        } else {
            self.editor.deselect();
        }
    }

    pub(super) fn toggle_presenting(&mut self) {
        self.screen.is_presenting ^= true;
        self.notices.clear();
        self.screen.is_blank = false;
        self.editor.deselect();
    }
}
