//! The claims of `rampart`.

use super::*;
use crate::algorithms::tests::sql::{finds_a_row, table_of};
use crate::geometry::{Bounds, Point};
use crate::scene::{Fill, Role, Shape};
use crate::trace::Stride;
use serde_json::Value;
use std::collections::BTreeMap;

pub const MAIN_IDEA: &str = "query";

pub const GROWTH: &[Growth] = &[Growth::NLogNOnACircle(SIZES), Growth::LinearInASquare];

pub const CLAIMS: Claims = Claims {
    claims: &[SEARCHING],
    inputs: &["2 6, 5 1, 7 7", "-7 -3, -1 -9, -2 -2, -4 -5, 3 -4", "0 2, 5 2, 9 2"],
};

/// A column and a row.
type Cell = [i64; 2];

const DIAGONALS: [(&str, Cell); 4] = [
    ("north-east", [1, 1]),
    ("south-east", [1, -1]),
    ("south-west", [-1, -1]),
    ("north-west", [-1, 1]),
];

/// The grid as the listing defines it, and the cell of each point.
struct Model {
    size: Cell,
    cells: Vec<Cell>,
}

impl Model {
    fn of(s: &Statement) -> Self {
        let layout = s.trace.fields(1);
        let (columns, rows) = layout["grid"]["size"].as_str().unwrap().split_once('x').unwrap();
        let size: Cell = [columns, rows].map(|count| count.parse().unwrap());
        let Bounds { min, max } = Bounds::of(s.all().iter().copied()).unwrap();
        let place = |value: f64, min: f64, max: f64, count: i64| {
            let border = |i: i64| {
                let share = i as f64 / count as f64;
                (min * (1.0 - share) + max * share).min(max)
            };
            (1..count).take_while(|&i| border(i) <= value).count() as i64
        };
        let cell =
            |p: &Point| [place(p.x, min.x, max.x, size[0]), place(p.y, min.y, max.y, size[1])];
        Self { size, cells: s.all().iter().map(cell).collect() }
    }

    fn all(&self) -> impl Iterator<Item = Cell> {
        (0..self.size[0]).flat_map(|column| (0..self.size[1]).map(move |row| [column, row]))
    }

    fn layer(&self, cell: Cell) -> i64 {
        (0..2).map(|axis| cell[axis].min(self.size[axis] - 1 - cell[axis])).min().unwrap()
    }

    /// The cell `k` steps diagonally in from a corner.
    fn start(&self, k: i64, towards: Cell) -> Cell {
        [0, 1].map(|axis| if towards[axis] > 0 { self.size[axis] - 1 - k } else { k })
    }

    fn is_quadrant_empty(&self, cell: Cell, towards: Cell) -> bool {
        let is_in = |other: &Cell| (0..2).all(|k| (other[k] - cell[k]) * towards[k] >= 0);
        !self.cells.iter().any(is_in)
    }

    fn is_exterior(&self, cell: Cell) -> bool {
        DIAGONALS.iter().any(|&(_, towards)| self.is_quadrant_empty(cell, towards))
    }

    fn is_rampart(&self, cell: Cell) -> bool {
        let is_exposed = self.all().any(|other| touch(cell, other) && self.is_exterior(other));
        !self.is_exterior(cell) && (self.layer(cell) == 0 || is_exposed)
    }

    /// Whether there are points beyond it in all four diagonal directions.
    fn is_surrounded(&self, [column, row]: Cell) -> bool {
        DIAGONALS
            .iter()
            .all(|&(_, [dx, dy])| !self.is_quadrant_empty([column + dx, row + dy], [dx, dy]))
    }

    /// The points in the cells that `suit`.
    fn points_in(&self, s: &Statement, suit: impl Fn(Cell) -> bool) -> Vec<Point> {
        s.all().iter().zip(&self.cells).filter(|(_, cell)| suit(**cell)).map(|(p, _)| *p).collect()
    }
}

fn touch(a: Cell, b: Cell) -> bool {
    (a[0] - b[0]).abs().max((a[1] - b[1]).abs()) == 1
}

/// The cell in slots c and r.
fn cell(s: &Statement) -> Cell {
    [s.number("c"), s.number("r")]
}

/// The cell in slots i and j.
fn other(s: &Statement) -> Cell {
    [s.number("i"), s.number("j")]
}

fn cell_of(event: &Value) -> Cell {
    ["column", "row"].map(|axis| event["cell"][axis].as_i64().unwrap())
}

fn towards(name: &str) -> Cell {
    DIAGONALS.iter().find(|diagonal| diagonal.0 == name).unwrap().1
}

fn latest(s: &Statement, kind: &str) -> Value {
    s.trace.fields((1..=s.step).rfind(|&step| s.trace.kind(step) == Some(kind)).unwrap())
}

/// One step outwards across the side that is being scanned.
fn outwards(s: &Statement) -> Cell {
    let sides = [("east", [1, 0]), ("south", [0, -1]), ("west", [-1, 0]), ("north", [0, 1])];
    let scan = latest(s, "scan");
    sides.iter().find(|side| scan["side"] == side.0).unwrap().1
}

fn is_outer(s: &Statement) -> bool {
    other(s) == [0, 1].map(|axis| cell(s)[axis] + outwards(s)[axis])
}

/// The types that the run has given so far. The other cells are type 4.
fn types(s: &Statement) -> BTreeMap<Cell, i64> {
    let kinds = ["query", "marked", "published-mark"].map(Some);
    let steps = (1..=s.step).filter(|&step| kinds.contains(&s.trace.kind(step)));
    let typed = |event: Value| {
        let kind = event["kind_of_cell"].as_i64().unwrap_or((event["occupied"] == true).into());
        (cell_of(&event), kind)
    };
    steps.map(|step| typed(s.trace.fields(step))).collect()
}

fn of_type(s: &Statement, kind: i64) -> Vec<Cell> {
    types(s).into_iter().filter(|typed| typed.1 == kind).map(|typed| typed.0).collect()
}

fn is_known_rampart(s: &Statement, cell: Cell) -> bool {
    matches!(types(s).get(&cell), Some(1 | 2))
}

fn is_published(s: &Statement) -> bool {
    s.trace.caveat.is_some()
}

fn areas(s: &Statement, wanted: (Role, Fill)) -> Vec<Bounds> {
    let pieces = s.scene.shapes().flat_map(|shape| match shape {
        Shape::Area { pieces, role, fill } if (*role, *fill) == wanted => &pieces[..],
        _ => &[],
    });
    pieces.filter_map(|piece| Bounds::of(piece.iter().copied())).collect()
}

fn are_shaded(s: &Statement, points: &[Point]) -> bool {
    let shaded = areas(s, (Role::Invariant, Fill::Tint));
    points.iter().all(|&p| shaded.iter().any(|area| area.contains(p)))
}

/// The hatched part of the template has no point in it.
fn is_hatch_empty(s: &Statement) -> bool {
    s.scene.shapes().all(|shape| match shape {
        Shape::Region { sides, fill: Fill::Hatch, .. } => {
            !s.all().iter().any(|&p| sides.iter().all(|&[from, to]| side(from, to, p) > 0))
        }
        _ => true,
    })
}

/// Whether the SQL of this step's query finds a row.
fn finds_a_point(s: &Statement) -> bool {
    finds_a_row(&table_of(s.all()), s.event()["sql"].as_str().unwrap())
}

fn ends_the_scan(s: &Statement) -> bool {
    let next = s.trace.kind(s.step + 1).unwrap();
    is_hatch_empty(s) && !["query", "passed", "stopped"].contains(&next)
}

fn is_stopped_by_a_point(s: &Statement) -> bool {
    is_occupied(s) && finds_a_point(s) && ends_the_scan(s)
}

fn comes_from(s: &Statement) -> bool {
    latest(s, "scan")["from"] == s.text("corner")
}

/// The cells that the latest scan has covered since the guided stride's last stop.
fn covered(s: &Statement) -> Vec<Cell> {
    let steps = (s.trace.before(s.step, Stride::Guided) + 1..=s.step).rev();
    let events = steps.take_while(|&step| s.trace.kind(step) != Some("scan"));
    let events = events.filter(|&step| matches!(s.trace.kind(step), Some("query" | "passed")));
    let events = events.map(|step| s.trace.fields(step));
    events.filter(|event| event["occupied"] != true).map(|event| cell_of(&event)).collect()
}

fn slides_over_k_cells(s: &Statement) -> bool {
    covered(s).len() as i64 == s.number("k") && covered(s).iter().all(|&cell| fits(s, cell))
}

/// The cells that have been given this type since the guided stride's last stop.
fn marked(s: &Statement, kind: i64) -> Vec<Cell> {
    let events = s.in_stretch("marked");
    events.iter().filter(|event| event["kind_of_cell"] == kind).map(cell_of).collect()
}

fn is_line_empty(s: &Statement) -> bool {
    let (model, axis, cell) = (Model::of(s), usize::from(outwards(s)[0] == 0), cell_of(&s.event()));
    model.layer(cell) == 0 && model.cells.iter().all(|other| other[axis] != cell[axis])
}

fn holds_only_inner_points(s: &Statement) -> bool {
    let cell = cell_of(&s.event());
    let inside = Model::of(s).points_in(s, |other| other == cell);
    inside.iter().all(|&p| place(p, s.all()) == Place::Inside)
}

fn is_occupied(s: &Statement) -> bool {
    Model::of(s).cells.contains(&cell(s))
}

/// Whether the quadrant of the cell towards the corner that this scan comes from is empty.
fn fits(s: &Statement, cell: Cell) -> bool {
    Model::of(s).is_quadrant_empty(cell, towards(latest(s, "scan")["from"].as_str().unwrap()))
}

fn fetched(s: &Statement) -> Vec<Point> {
    s.drawn_as(|role| role != Role::Discarded)
}

fn is_rampart_fetched(s: &Statement) -> bool {
    let (model, types) = (Model::of(s), types(s));
    let is_rampart = |cell| match is_published(s) {
        true => matches!(types.get(&cell), Some(1 | 2)),
        false => model.is_rampart(cell),
    };
    fetched(s) == model.points_in(s, is_rampart)
}

const SEARCHING: &[Claim] = &[
    claim("There are no points, so there is no grid to search.", |s| s.all().is_empty()),
    claim(
        "A grid, {c:n} by {r:n}, covers {k:n} point{:s|}, and every cell starts as type 4.",
        |s| {
            Model::of(s).size == cell(s)
                && s.all().len() as i64 == s.number("k")
                && types(s).is_empty()
        },
    ),
    remark("The points are in memory, so one pass answers every query."),
    remark("Layer 0 is the outermost ring of cells, which are named (column, row)."),
    claim("Each of its sides is scanned from both ends.", |s| {
        let later = (s.step + 1..s.trace.len()).map(|step| s.trace.kind(step));
        later.take_while(|&kind| kind != Some("layer")).filter(|&k| k == Some("scan")).count() == 8
    }),
    claim("Layer {j:n} has a cell of type 0, so layer {k:n} is scanned next.", |s| {
        let (model, last) = (Model::of(s), s.number("j"));
        s.number("k") == last + 1 && of_type(s, 0).iter().any(|&cell| model.layer(cell) == last)
    }),
    claim(
        "The template moved in layer {j:n}, so it may reach farther: layer {k:n} is scanned next.",
        |s| {
            let (model, last) = (Model::of(s), s.number("j"));
            s.number("k") == last + 1
                && DIAGONALS.iter().any(|d| model.is_quadrant_empty(model.start(last, d.1), d.1))
        },
    ),
    claim(
        "The {side:east|south|west|north} side is scanned from its {end:*} end, starting at cell \
         ({c:n}, {r:n}).",
        |s| {
            let k = s.so_far("layer").len() as i64 - 1;
            s.text("end").contains(s.text("side"))
                && Model::of(s).start(k, towards(s.text("end"))) == cell(s)
        },
    ),
    claim(
        "A query finds a point in cell ({c:n}, {r:n}), so the cell is rampart (type 1) and stops \
         the scan.",
        is_stopped_by_a_point,
    ),
    claim(
        "A query finds no point in cell ({c:n}, {r:n}), so the cell is exterior (type 0).",
        |s| {
            !is_occupied(s)
                && !finds_a_point(s)
                && is_hatch_empty(s)
                && (is_published(s) || fits(s, cell(s)))
        },
    ),
    claim(
        "Cell ({c:n}, {r:n}) is already known to be empty, so the template covers it without a \
         query.",
        |s| of_type(s, 0).contains(&cell(s)) && fits(s, cell(s)) && is_hatch_empty(s),
    ),
    claim("The scan stops at cell ({c:n}, {r:n}), which is already rampart.", |s| {
        is_known_rampart(s, cell(s))
    }),
    claim(
        "The scan stops at cell ({c:n}, {r:n}), because its outer neighbour ({i:n}, {j:n}) is \
         rampart.",
        |s| is_outer(s) && is_known_rampart(s, other(s)),
    ),
    claim(
        "The template stops short of cell ({c:n}, {r:n}), which is already known to hold a point.",
        |s| is_occupied(s) && is_known_rampart(s, cell(s)) && is_hatch_empty(s),
    ),
    claim(
        "The template stops short of cell ({c:n}, {r:n}): its neighbour ({i:n}, {j:n}) is not \
         clear from the {corner:*}, since that quadrant holds a point.",
        |s| {
            let ([column, row], [dx, dy]) = (cell(s), towards(s.text("corner")));
            [[column + dx, row], [column, row + dy]].contains(&other(s))
                && !Model::of(s).is_quadrant_empty(other(s), [dx, dy])
                && is_hatch_empty(s)
        },
    ),
    claim("The scan runs off the grid after cell ({c:n}, {r:n}): its whole line is empty.", |s| {
        cell(s) == cell_of(&s.event()) && is_line_empty(s)
    }),
    claim("The template can reach no farther, after {k:n} {:query|queries}.", |s| {
        let model = Model::of(s);
        model.all().filter(|&cell| model.is_exterior(cell)).eq(of_type(s, 0))
            && s.so_far("query").len() as i64 == s.number("k")
    }),
    claim("Any other cells are classified by their neighbours, without a query.", |s| {
        (s.step..s.trace.len()).all(|step| s.trace.kind(step) != Some("query"))
    }),
    claim(
        "Cell ({c:n}, {r:n}) has no exterior neighbour, so points lie beyond it in all four \
         diagonal directions.",
        |s| {
            let model = Model::of(s);
            !model.is_rampart(cell(s)) && model.is_surrounded(cell(s))
        },
    ),
    claim("They surround it, so it is interior (type 3).", holds_only_inner_points),
    claim(
        "Cell ({c:n}, {r:n}) touches the exterior cell ({i:n}, {j:n}), so it {:is rampart (type 2)|may hold a hull vertex}.",
        |s| {
            let model = Model::of(s);
            touch(cell(s), other(s)) && model.is_exterior(other(s)) && model.is_rampart(cell(s))
        },
    ),
    claim(
        "Cell ({c:n}, {r:n}) is on the edge of the grid, so it {:is rampart (type 2)|may hold a hull vertex}.",
        |s| Model::of(s).layer(cell(s)) == 0 && Model::of(s).is_rampart(cell(s)),
    ),
    claim(
        "As published, cell ({c:n}, {r:n}) becomes type 2 because it lies between the two stops, \
         on the edge of the grid.",
        |s| {
            let (model, across) = (Model::of(s), usize::from(outwards(s)[0] == 0));
            let in_line = model.cells.iter().filter(|other| other[across] == cell(s)[across]);
            let places: Vec<i64> = in_line.map(|other| other[1 - across]).collect();
            let is_rampart = |place: i64| {
                let mut stop = cell(s);
                stop[1 - across] = place;
                places.contains(&place) || is_known_rampart(s, stop)
            };
            let here = cell(s)[1 - across];
            model.layer(cell(s)) == 0
                && (0..here).any(is_rampart)
                && (here + 1..model.size[1 - across]).any(is_rampart)
        },
    ),
    claim(
        "As published, cell ({c:n}, {r:n}) becomes type {t:n} because its outer neighbour ({i:n}, \
         {j:n}) is type {u:n}; no other is looked at.",
        |s| {
            is_outer(s)
                && types(s)[&other(s)] == s.number("u")
                && [types(s)[&cell(s)], 2 + s.number("u") / 2] == [s.number("t"); 2]
        },
    ),
    claim("Every point is in the rampart, so the hull algorithm gets them all.", |s| {
        is_rampart_fetched(s) && fetched(s) == s.all()
    }),
    claim("Only the points in the rampart are fetched: {k:n} of {n:n} ({share:*}%).", |s| {
        let (kept, all) = (fetched(s).len() as i64, s.all().len() as i64);
        let share: f64 = s.text("share").parse().unwrap();
        is_rampart_fetched(s)
            && [s.number("k"), s.number("n")] == [kept, all]
            && (share - 100.0 * kept as f64 / all as f64).abs() < 0.051
    }),
    claim("The rest are dropped, on the word of the printed search.", is_published),
    claim("Every hull vertex is among them: this is the Castle Theorem.", |s| {
        hull(&fetched(s)) == hull(s.all())
    }),
    claim("No cell is type 0 yet, so none is ruled out.", |s| {
        of_type(s, 0).is_empty() && are_shaded(s, s.all())
    }),
    claim(
        "Each cell of type 0 has a quadrant with no point in it, so every point is in the shaded \
         cells.",
        |s| {
            let model = Model::of(s);
            of_type(s, 0).iter().all(|&cell| model.is_exterior(cell)) && are_shaded(s, s.all())
        },
    ),
    claim("Just the cells with an empty quadrant are type 0.", |s| {
        let model = Model::of(s);
        model.all().filter(|&cell| model.is_exterior(cell)).eq(of_type(s, 0))
    }),
    claim(
        "So points surround any cell of type 3, and every hull vertex is in the shaded cells.",
        |s| {
            let model = Model::of(s);
            of_type(s, 3).iter().all(|&cell| model.is_surrounded(cell))
                && are_shaded(s, &hull(s.all()))
        },
    ),
    claim(
        "Points surround any cell of type 3 or 4, so every hull vertex is in the shaded rampart.",
        |s| {
            let (model, types) = (Model::of(s), types(s));
            let mut inner =
                model.all().filter(|cell| types.get(cell).is_none_or(|&kind| kind == 3));
            inner.all(|cell| model.is_surrounded(cell)) && are_shaded(s, &hull(s.all()))
        },
    ),
    claim("Any cell of type 0 is empty.", |s| {
        let model = Model::of(s);
        of_type(s, 0).iter().all(|cell| !model.cells.contains(cell))
    }),
    claim(
        "As published, points need not surround a cell of type 3, so a hull vertex may be outside \
         the shaded cells.",
        is_published,
    ),
    question(
        "From the {corner:*}, the template is to slide along {line:row|column} {k:n}, starting at \
         ({c:n}, {r:n}). Which is the first cell that it cannot cover?",
        |s| {
            let (axis, towards) =
                (usize::from(s.text("line") == "column"), towards(s.text("corner")));
            let mut stop = cell(s);
            while Model::of(s).is_quadrant_empty(stop, towards) {
                stop[axis] -= towards[axis];
            }
            let question = &s.scene.questions[0];
            s.trace.kind(s.step - 1 - question.lead) == Some("scan")
                && cell_of(&latest(s, "scan")) == cell(s)
                && (outwards(s)[axis], cell(s)[1 - axis]) == (0, s.number("k"))
                && s.chosen() == format!("{} {}", ["Column", "Row"][axis], stop[axis])
        },
    ),
    remark("To cover a cell, the template must cover its whole quadrant, out to the corner."),
    claim(
        "The {corner:*} quadrant of cell ({c:n}, {r:n}) holds no point, so the template covers it \
         and goes on.",
        |s| Model::of(s).is_quadrant_empty(cell(s), towards(s.text("corner"))),
    ),
    claim("Cell ({c:n}, {r:n}) holds a point, so the template gets no farther.", is_occupied),
    claim(
        "To cover cell ({c:n}, {r:n}) from the {corner:*}, the template would have to cover \
         ({i:n}, {j:n}) too, which holds a point.",
        |s| {
            let towards = towards(s.text("corner"));
            (0..2).all(|k| (other(s)[k] - cell(s)[k]) * towards[k] >= 0)
                && Model::of(s).cells.contains(&other(s))
        },
    ),
    question("Cell ({c:n}, {r:n}) was not asked about. Which type does it get?", |s| {
        let is_rampart = match is_published(s) {
            true => {
                let outer = [0, 1].map(|axis| cell(s)[axis] + outwards(s)[axis]);
                types(s).get(&outer).is_none_or(|&kind| kind < 2)
            }
            false => Model::of(s).is_rampart(cell(s)),
        };
        s.so_far("query").iter().all(|query| cell_of(query) != cell(s))
            && s.chosen().starts_with("Type 2") == is_rampart
    }),
    claim("As published, only the outer neighbour counts.", is_published),
    remark("Look at all eight neighbours, and for the edge of the grid."),
    // The guided stride.
    claim("A grid, {c:n} by {r:n}, covers {k:n} point{:s|}.", |s| {
        Model::of(s).size == cell(s) && s.all().len() as i64 == s.number("k")
    }),
    remark(
        "The search looks for a wall of cells that holds every hull vertex, so that the points in \
         other cells need not be read.",
    ),
    claim(
        "A template, the hatched rectangle, slides in from the {corner:*}, and may cover only \
         empty cells.",
        |s| comes_from(s) && is_hatch_empty(s),
    ),
    claim("The template slides on over {k:n} more cell{:s|}.", slides_over_k_cells),
    claim("The template comes in from the {corner:*}.", |s| comes_from(s) && covered(s).is_empty()),
    claim("From the {corner:*}, the template slides {to:*} over {k:n} empty cell{:s|}.", |s| {
        let ([dx, dy], is_upright) = (towards(s.text("corner")), outwards(s)[0] != 0);
        let (names, back) =
            if is_upright { (["north", "south"], dy) } else { (["east", "west"], dx) };
        comes_from(s) && slides_over_k_cells(s) && s.text("to") == names[usize::from(back > 0)]
    }),
    claim(
        "A query finds a point in cell ({c:n}, {r:n}), which stops the template.",
        is_stopped_by_a_point,
    ),
    claim("A point in cell ({c:n}, {r:n}) stops {:it|the template}.", is_stopped_by_a_point),
    claim("{:That cell is part of the wall, or|It joins the} rampart.", |s| {
        Model::of(s).is_rampart(cell_of(&s.event()))
    }),
    claim(
        "Cell ({c:n}, {r:n}) is known to hold a point, so {:it|the template} stops without a query.",
        |s| is_occupied(s) && is_known_rampart(s, cell(s)) && ends_the_scan(s),
    ),
    claim(
        "To cover cell ({c:n}, {r:n}), {:it|the template} would have to cover cell ({i:n}, {j:n}) \
         too, which holds a point.",
        |s| {
            let towards = towards(latest(s, "scan")["from"].as_str().unwrap());
            (0..2).all(|k| (other(s)[k] - cell(s)[k]) * towards[k] >= 0)
                && other(s) != cell(s)
                && Model::of(s).cells.contains(&other(s))
        },
    ),
    claim("So it stops without a query.", |s| {
        s.trace.kind(s.step) == Some("stopped") && ends_the_scan(s)
    }),
    claim("The whole line is empty, so {:it|the template} runs off the grid.", is_line_empty),
    claim("The template goes on in the same way, as far as layer {k:n}.", |s| {
        latest(s, "layer")["layer"] == s.number("k")
    }),
    remark("A query asks whether a cell holds a point."),
    claim("Cell ({c:n}, {r:n}) holds none, so it is exterior.", |s| {
        !is_occupied(s) && cell_of(&s.event()) == cell(s)
    }),
    claim("The outlined cells hold such points.", |s| {
        Model::of(s).is_surrounded(cell_of(&s.event()))
    }),
    claim("The template has tried each side from both ends.", |s| s.so_far("scan").len() == 8),
    claim("Now it starts one cell farther in, at layer 1.", |s| {
        cell_of(&s.trace.fields(s.step + 1)) == Model::of(s).start(1, [1, 1])
    }),
    claim(
        "The template covered no neighbour of cell ({c:n}, {r:n}), so it met a point in each of \
         the four dashed quadrants.",
        |s| {
            of_type(s, 0).iter().all(|&other| !touch(cell(s), other))
                && Model::of(s).is_surrounded(cell(s))
        },
    ),
    claim(
        "They surround the cell, so it is interior and holds no hull vertex.",
        holds_only_inner_points,
    ),
    claim("{k:n} more cell{:s|} {place:*} join{:s|} the rampart.", |s| {
        let (model, cells, place) = (Model::of(s), marked(s, 2), s.text("place"));
        let is_there = |cell: Cell| {
            place.contains("on the edge") && model.layer(cell) == 0
                || place.contains("beside the exterior")
                    && of_type(s, 0).iter().any(|&other| touch(cell, other))
        };
        cells.len() as i64 == s.number("k")
            && cells.iter().all(|&cell| model.is_rampart(cell) && is_there(cell))
    }),
    claim("{k:n} more {:cell is|cells are} surrounded, so {:it is|they are} interior.", |s| {
        let (model, cells) = (Model::of(s), marked(s, 3));
        cells.len() as i64 == s.number("k") && cells.iter().all(|&cell| model.is_surrounded(cell))
    }),
    claim("{k:n} more {:cell is|cells are} classified in the same way.", |s| {
        let count = s.in_stretch("query").len() + s.in_stretch("published-mark").len();
        is_published(s) && count as i64 == s.number("k")
    }),
    claim("The blank cells are surrounded too.", |s| {
        let (model, types) = (Model::of(s), types(s));
        let blank = Vec::from_iter(model.all().filter(|cell| !types.contains_key(cell)));
        !blank.is_empty() && blank.iter().all(|&cell| model.is_surrounded(cell))
    }),
    claim("Eddy's CONVEX (quickhull) finds the hull of the fetched points.", |s| {
        let fetched = s.field(&latest(s, "fetched")["candidates"]);
        s.trace.hull_points() == Some(hull(&fetched))
    }),
];
