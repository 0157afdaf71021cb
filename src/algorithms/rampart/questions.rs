//! The decisions of rampart search, put to the student.

use super::Cell;
use super::events::{CellType, Quadrant, Side};
use super::narration::Narrator;
use super::picture::{corners_of, middle_of};
use super::template::Template;
use crate::geometry::{Bounds, Point};
use crate::scene::{Pen, Role, Sentence, Target, sentence};
use crate::trace::SceneBuilder;

/// A long line is offered only in part, since each cell needs a button.
const MOST_CHOICES: usize = 8;

impl Narrator<'_> {
    /// Asks, as at the start of a scan, for the cell that it has just stopped at. `side` is known
    /// unless a query stopped it.
    pub fn ask_for_stop(
        &self,
        stop: Cell,
        from: Quadrant,
        side: Option<Side>,
        s: &mut SceneBuilder,
    ) {
        let (grid, start) = (self.grid, self.state.start(self.grid, from));
        let [first, second] = from.sides();
        let heads_for_stop = |side: Side| side.is_upright() == (stop.column == start.column);
        // Only a corner's first scan can have to ask about its starting cell.
        let side =
            side.unwrap_or(if stop == start || heads_for_stop(first) { first } else { second });
        let layer_before = self.state.layer.and_then(|k| k.checked_sub(1));
        let was_stuck = layer_before.is_some_and(|k| {
            self.state.occupied_in_quadrant(from.inwards(k, grid.size), from).is_some()
        });
        if self.state.is_published || was_stuck || (stop == start && side == second) {
            return;
        }
        let [dx, dy] = side.along(from);
        let line = std::iter::successors(Some(start), |&cell| grid.neighbour(cell, dx, dy));
        let line: Vec<Cell> = line.collect();
        let passed = line.iter().take_while(|&&cell| cell != stop).count();
        let skipped = (passed - passed % MOST_CHOICES).min(line.len().saturating_sub(MOST_CHOICES));
        let offered = &line[skipped..line.len().min(skipped + MOST_CHOICES)];
        if offered.len() < 2 {
            return;
        }
        let (name, along): (fn(&Cell) -> Sentence, _) = match side.is_upright() {
            true => (|cell| sentence!("Row {}", cell.row), sentence!("column {}", start.column)),
            false => (|cell| sentence!("Column {}", cell.column), sentence!("row {}", start.row)),
        };
        s.while_asking(|s| {
            Template { grid, from, cell: start }.show_quadrant(s);
            s.ask(
                sentence!(
                    "From the {}, the template is to slide along {along}, starting at {start}. \
                     Which is the first cell that it cannot cover?",
                    from.name()
                ),
                &offered.iter().map(name).collect::<Vec<_>>(),
                passed - skipped,
            );
        });
        // Each cell that the scan passed was one step.
        s.ask_earlier(passed);
        s.decides(
            "the scans",
            "To cover a cell, the template must cover its whole quadrant, out to the corner.",
        );
        for (choice, &cell) in offered.iter().enumerate() {
            s.by_clicking(Target::Area(corners_of(grid, cell).to_vec()), choice);
        }
        s.why_not_choice(|s, choice| {
            self.object_to_stop(offered[choice], skipped + choice < passed, stop, from, s)
        });
    }

    fn object_to_stop(
        &self,
        guess: Cell,
        is_early: bool,
        stop: Cell,
        from: Quadrant,
        s: &mut SceneBuilder,
    ) -> Sentence {
        let (grid, corner) = (self.grid, from.name());
        if is_early {
            Template { grid, from, cell: guess }.show_covering(s);
            self.outline(guess, Role::Focus, Pen::Heavy, s);
            return sentence!(
                "The {corner} quadrant of cell {guess} holds no point, so the template covers it \
                 and goes on."
            );
        }
        let obstacle = self.state.occupied_in_quadrant(stop, from).unwrap_or(stop);
        Template { grid, from, cell: stop }.show_quadrant(s);
        self.outline(stop, Role::Focus, Pen::Heavy, s);
        self.outline(obstacle, Role::Removed, Pen::Heavy, s);
        match obstacle == stop {
            true => sentence!("Cell {stop} holds a point, so the template gets no farther."),
            false => sentence!(
                "To cover cell {stop} from the {corner}, the template would have to cover \
                 {obstacle} too, which holds a point."
            ),
        }
    }

    /// Asks for the type that a cell is given without a query.
    pub fn ask_for_type(&self, cell: Cell, kind: CellType, s: &mut SceneBuilder) {
        let prompt = sentence!("Cell {cell} was not asked about. Which type does it get?");
        let choices = ["Type 2: rampart", "Type 3: interior"];
        s.ask(prompt, &choices, usize::from(kind == CellType::Interior));
        s.decides(
            "the cell's type",
            match self.state.is_published {
                true => "As published, only the outer neighbour counts.",
                false => "Look at all eight neighbours, and for the edge of the grid.",
            },
        );
        let (Bounds { min, max }, middle) =
            (self.grid.outline(cell, cell), middle_of(self.grid, cell));
        let upper = Bounds { min: Point { y: middle.y, ..min }, max };
        let lower = Bounds { min, max: Point { y: middle.y, ..max } };
        for (choice, (half, kind)) in
            [(upper, CellType::Wall), (lower, CellType::Interior)].into_iter().enumerate()
        {
            s.by_clicking(Target::Area(half.corners().to_vec()), choice);
            s.by_clicking(Target::Row(0, kind as usize), choice);
        }
    }
}
