//! What rampart search says and shows at each event.

use super::events::{CellType, Event, Quadrant, Side};
use super::picture::{A_POINT, EXTERIOR, INTERIOR, RAMPART, corners_of, middle_of, outline_layer};
use super::state::State;
use super::template::{TEMPLATE, Template};
use super::{Cell, Grid, RowsRead};
use crate::geometry::Point;
use crate::scene::text::{counted, grouped};
use crate::scene::{Motion, Pen, Role, Sentence, Shape, sentence};
use crate::trace::SceneBuilder;

pub struct Narrator<'a> {
    pub state: &'a State,
    pub grid: &'a Grid,
}

impl Narrator<'_> {
    pub fn tell(&self, event: &Event, s: &mut SceneBuilder) {
        match *event {
            Event::Laid { grid: ref layout, .. } => s.say(sentence!(
                "A grid, {} by {}, covers {}, and every cell starts as type 4. {}",
                layout.size.columns,
                layout.size.rows,
                counted(layout.points, "point"),
                layout.access
            )),
            Event::Layer { layer } => {
                outline_layer(self.grid, layer as u16, s);
                s.say(self.opening(layer));
            }
            Event::Scan { side, from, cell } => self.tell_scan(side, from, cell, s),
            Event::Query { cell, from, occupied: true, .. } => {
                self.ask_for_stop(cell, from, None, s);
                self.show_scan(cell, from, None, false, s);
                s.say(sentence!(
                    "A query finds {A_POINT} in cell {cell}, so the cell is {RAMPART} (type 1) and \
                     stops the scan."
                ));
            }
            Event::Query { cell, from, .. } => {
                self.show_scan(cell, from, Some(cell), true, s);
                s.say(sentence!(
                    "A query finds no point in cell {cell}, so the cell is {EXTERIOR} (type 0)."
                ));
            }
            Event::Passed { cell, from } => {
                self.show_scan(cell, from, Some(cell), true, s);
                s.say(sentence!(
                    "Cell {cell} is already known to be empty, so {TEMPLATE} covers it without \
                     a query."
                ));
            }
            Event::Stopped { cell, from, blocker, side, .. } => {
                self.ask_for_stop(cell, from, Some(side), s);
                self.show_stop(cell, from, None, blocker, s);
                s.say(self.stopping(cell, from, blocker));
            }
            Event::RanOff { cell, from } => {
                self.show_scan(cell, from, None, true, s);
                s.say(sentence!(
                    "The scan runs off the grid after cell {cell}: its whole line is empty."
                ));
            }
            Event::Marking {} => s.say(sentence!(
                "The template can reach no farther, after {}. Any other cells are classified by \
                 their neighbours, without a query.",
                counted(self.state.queries.len(), "query")
            )),
            Event::Marked { cell, kind_of_cell, exterior } => {
                self.tell_marked(cell, kind_of_cell, exterior, s)
            }
            Event::Inferred { cell, kind_of_cell, outer } => {
                self.tell_inferred(cell, kind_of_cell, outer, s)
            }
            Event::Fetched { ref candidates, .. } => s.say(self.fetching(candidates.len())),
        }
    }

    pub fn outline(&self, cell: Cell, role: Role, pen: Pen, s: &mut SceneBuilder) {
        s.outline(&corners_of(self.grid, cell), role, pen);
    }

    /// Outlines the cell that is being classified. The outline passes the earlier `cells` first.
    pub fn visit(&self, cells: impl IntoIterator<Item = Cell>, s: &mut SceneBuilder) {
        s.moving_through(Motion::of("cell").sliding(), cells, |s, cell| {
            self.outline(cell, Role::Focus, Pen::Heavy, s)
        });
    }

    /// The printed scans do not keep to the template, so none is drawn for them.
    fn template(&self, cell: Cell, from: Quadrant) -> Option<Template<'_>> {
        (!self.state.is_published).then_some(Template { grid: self.grid, from, cell })
    }

    /// Shows a scan that has come to `cell`: see [`Template::slide`].
    pub fn show_scan(
        &self,
        cell: Cell,
        from: Quadrant,
        first: Option<Cell>,
        covers: bool,
        s: &mut SceneBuilder,
    ) {
        let Some(template) = self.template(cell, from) else { return self.visit([cell], s) };
        template.slide(self.state.start(self.grid, from), first, covers, s);
        self.outline(cell, Role::Focus, Pen::Heavy, s);
    }

    /// Shows a scan that `blocker` stops at `cell`, without a query.
    pub fn show_stop(
        &self,
        cell: Cell,
        from: Quadrant,
        first: Option<Cell>,
        blocker: Cell,
        s: &mut SceneBuilder,
    ) {
        // A scan that is blocked at its start has no place for the template to stand.
        match blocker == cell || cell != self.state.start(self.grid, from) {
            true => self.show_scan(cell, from, first, false, s),
            false => self.visit([cell], s),
        }
        if blocker != cell {
            self.template(cell, from).into_iter().for_each(|template| template.show_quadrant(s));
            self.outline(blocker, Role::Removed, Pen::Heavy, s);
        }
    }

    fn opening(&self, layer: u32) -> Sentence {
        match (layer.checked_sub(1), self.state.is_published) {
            (None, _) => sentence!(
                "Layer 0 is the outermost ring of cells, which are named (column, row). \
                          Each of its sides is scanned from both ends."
            ),
            (Some(last), true) => {
                sentence!("Layer {last} has a cell of type 0, so layer {layer} is scanned next.")
            }
            (Some(last), false) => sentence!(
                "The template moved in layer {last}, so it may reach farther: layer {layer} is \
                 scanned next."
            ),
        }
    }

    fn tell_scan(&self, side: Side, from: Quadrant, cell: Cell, s: &mut SceneBuilder) {
        self.template(cell, from).into_iter().for_each(|template| template.show_quadrant(s));
        self.outline(cell, Role::Focus, Pen::Heavy, s);
        let ([dx, dy], outline) = (side.along(from), self.grid.outline(cell, cell));
        let middle = middle_of(self.grid, cell);
        let to = Point {
            x: middle.x + 2.0 * f64::from(dx) * outline.width(),
            y: middle.y + 2.0 * f64::from(dy) * outline.height(),
        };
        s.add(Shape::Arrow { from: middle, to, role: Role::Probe });
        s.say(sentence!(
            "The {} side is scanned from its {} end, starting at cell {cell}.",
            side.name(),
            from.name()
        ));
    }

    fn stopping(&self, cell: Cell, from: Quadrant, blocker: Cell) -> Sentence {
        match (blocker == cell, self.state.is_published) {
            (true, true) => sentence!("The scan stops at cell {cell}, which is already rampart."),
            (false, true) => sentence!(
                "The scan stops at cell {cell}, because its outer neighbour {blocker} is rampart."
            ),
            (true, false) => sentence!(
                "{} stops short of cell {cell}, which is already known to hold a point.",
                TEMPLATE.called("The template")
            ),
            (false, false) => sentence!(
                "{} stops short of cell {cell}: its neighbour {blocker} is not clear \
                 from the {}, since that quadrant holds a point.",
                TEMPLATE.called("The template"),
                from.name()
            ),
        }
    }

    fn diagonal(&self, cell: Cell, towards: Quadrant) -> Option<Cell> {
        let [dx, dy] = towards.towards();
        self.grid.neighbour(cell, dx, dy)
    }

    /// The proof of the Castle Theorem: the quadrants of the four diagonal neighbours, and an
    /// occupied cell in each.
    fn show_surrounded(&self, cell: Cell, s: &mut SceneBuilder) {
        let mut middles = Vec::new();
        for from in Quadrant::ALL {
            let Some(neighbour) = self.diagonal(cell, from) else { continue };
            Template { grid: self.grid, from, cell: neighbour }.show_quadrant(s);
            if let Some(witness) = self.state.occupied_in_quadrant(neighbour, from) {
                self.outline(witness, Role::Probe, Pen::Bold, s);
                middles.push(middle_of(self.grid, witness));
            }
        }
        s.outline(&middles, Role::Probe, Pen::Thin);
    }

    /// Shows why a cell is of its `kind`. `exterior` is a neighbour of type 0, if it has one.
    pub fn show_reason(
        &self,
        cell: Cell,
        kind: CellType,
        exterior: Option<Cell>,
        s: &mut SceneBuilder,
    ) {
        if kind == CellType::Interior {
            self.show_surrounded(cell, s);
        }
        exterior.into_iter().for_each(|other| self.outline(other, Role::Probe, Pen::Bold, s));
        self.visit([cell], s);
    }

    fn tell_marked(
        &self,
        cell: Cell,
        kind: CellType,
        exterior: Option<Cell>,
        s: &mut SceneBuilder,
    ) {
        let is_on_edge = Quadrant::ALL.iter().any(|corner| self.diagonal(cell, *corner).is_none());
        let around = Side::ALL.map(Side::outwards);
        let mut around = around.iter().filter_map(|&[dx, dy]| self.grid.neighbour(cell, dx, dy));
        let follows_a_wall = around.any(|n| self.state.types[self.grid.index(n)] == CellType::Wall);
        // The edge is routine, but for the first cell of a stretch that has no other reason.
        if !is_on_edge || (exterior.is_none() && !follows_a_wall) {
            s.while_asking(|s| {
                self.visit([cell], s);
                self.ask_for_type(cell, kind, s);
            });
        }
        self.show_reason(cell, kind, exterior, s);
        if kind == CellType::Interior {
            s.say(sentence!(
                "Cell {cell} has no exterior neighbour, so points lie beyond it in all four \
                 diagonal directions. They surround it, so it is {INTERIOR} (type 3)."
            ));
        } else if let Some(other) = exterior {
            s.say(sentence!(
                "Cell {cell} touches the exterior cell {other}, so it is {RAMPART} (type 2)."
            ));
        } else {
            s.say(sentence!(
                "Cell {cell} is on the edge of the grid, so it is {RAMPART} (type 2)."
            ));
        }
    }

    fn tell_inferred(&self, cell: Cell, kind: CellType, outer: Option<Cell>, s: &mut SceneBuilder) {
        self.visit([cell], s);
        self.ask_for_type(cell, kind, s);
        let why = match outer {
            None => sentence!("it lies between the two stops, on the edge of the grid"),
            Some(outer) => {
                self.outline(outer, Role::Probe, Pen::Bold, s);
                let kind = u8::from(self.state.types[self.grid.index(outer)]);
                sentence!("its outer neighbour {outer} is type {kind}; no other is looked at")
            }
        };
        s.say(sentence!(
            "As published, cell {cell} becomes type {} because {why}.",
            u8::from(kind)
        ));
    }

    pub fn fetching(&self, kept: usize) -> Sentence {
        if let Some(RowsRead { read, of }) = self.state.rows {
            return sentence!(
                "Only the {RAMPART} is fetched: {} ({}). The whole search has read {} of the table's \
                 {}, and a hull algorithm takes over.",
                counted(kept, "point"),
                self.state.share_kept(kept),
                grouped(read),
                counted(of, "row"),
            );
        }
        if kept as u64 == self.state.points {
            return sentence!(
                "Every point is in the rampart, so the hull algorithm gets them all."
            );
        }
        let rest = match self.state.is_published {
            true => "The rest are dropped, on the word of the printed search.",
            false => "Every hull vertex is among them: this is the Castle Theorem.",
        };
        sentence!(
            "Only {} in the {RAMPART} are fetched: {} of {} ({}). {rest}",
            A_POINT.called("the points"),
            grouped(kept),
            grouped(self.state.points),
            self.state.share_kept(kept)
        )
    }
}
