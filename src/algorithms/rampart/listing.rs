//! The pseudocode of rampart search, and its terms.

use crate::scene::{Pseudocode, listing};

listing! {
    GRID "lay a C by R grid over the points" .section(),
    BOX "  find xmin, xmax, ymin and ymax",
    X_BORDERS "  X[i] = xmin·(1 − i/C) + xmax·(i/C), for i = 1 to C − 1",
    Y_BORDERS "  Y[i] = ymin·(1 − i/R) + ymax·(i/R), for i = 1 to R − 1",
    COLUMN "  a point's column = how many X[i] ≤ its x",
    ROW "  its row = how many Y[i] ≤ its y",
    UNJUDGED "  every cell is type 4, and not clear",
    LAYER "for each layer k = 0, 1, 2, …:" .is(For),
    STILL "  moved = false" .repaired(),
    SIDES "  for side = east, south, west, north:" .is(For),
    ENDS "    for each corner of side:" .is(For),
    CALL "      SCAN(k, side, corner)",
    BETWEEN "    for each cell of type 4 from one stop to the other, both included:" .is(For) .published(),
    PRINTED_WALL "      if outer is none, or type 0 or 1: make cell type 2" .is(If),
    PRINTED_INTERIOR "      if outer is type 2 or 3: cell is type 3" .is(If)
        .faulty("look at all eight neighbours, once the scans are over. A cell can be exposed \
                 from another direction."),
    DONE "  if not moved, or k = min(C, R) − 1: break" .is(If) .jumps(Break) .repaired(),
    PRINTED_DONE "  if layer k has no type 0, or is the innermost: break" .is(If) .jumps(Break) .published(),
    MARK "type the rest, without asking" .section() .repaired(),
    RINGS "  for each layer k that has cells, from the outside in:" .is(For),
    CELLS "    for each cell of type 4 in layer k, in reading order:" .is(For),
    EXPOSED "      if k = 0, or any of cell's eight neighbours is type 0:" .is(If),
    WALL "        cell is type 2",
    INTERIOR "      else: make cell type 3" .is(Else),
    DEEP "    if layer k has no type 0: break" .is(If) .jumps(Break),
    FETCH "return the rampart's points: types 1 and 2" .jumps(Return),
    SCAN "SCAN(k, side, corner):" .routine(),
    START "  cell = k columns and k rows in from corner",
    SLIDE "  repeat:" .is(For) .repaired(),
    BLOCKED "    if a neighbour of cell towards corner is not clear from corner: return" .is(If) .jumps(Return),
    UNKNOWN "    if cell is type 4: ASK(cell)" .is(If),
    OCCUPIED "    if cell is type 1: return" .is(If) .jumps(Return),
    CLEAR "    mark cell clear from corner; moved = true",
    NEXT "    cell = the next one along side, away from corner",
    OFF "    if that is off the grid: return" .is(If) .jumps(Return),
    PRINTED_WALK "  for each cell from there to the other end of side, in layer k:" .is(For) .published(),
    PRINTED_STOP "    if cell or outer is type 1 or 2: return cell as the stop" .is(If) .jumps(Return),
    PRINTED_ASK "    ASK(cell)",
    PRINTED_HIT "    if cell is type 1: return cell as the stop" .is(If) .jumps(Return),
    PRINTED_NONE "  return no stop" .jumps(Return) .published(),
    ASK "ASK(cell):" .routine(),
    QUERY "  make cell type 1 if it holds a point, and type 0 if not",
}

pub const PSEUDOCODE: Pseudocode = Pseudocode {
    title: "Rampart search",
    lines: LINES,
    variables: &[
        ["C / R", "the numbers of columns and rows, 30 each unless chosen. Any from 1 up will do."],
        ["k", "the number of the layer."],
        [
            "side",
            "which side is scanned. The east and west sides run along a column, and the south and \
             north sides along a row.",
        ],
        [
            "corner",
            "the corner of the grid from which a scan starts. Each side has two, and the northern \
             one, or else the western one, is first.",
        ],
        [
            "cell",
            "one rectangle of the grid, named (column, row) from (0, 0) in the south-west. It \
             holds its west and south borders, but not the other two unless the grid ends there.",
        ],
        ["moved", "whether any scan of this layer has got past its first cell."],
        [
            "outer",
            "as published, the neighbour of cell in the direction of side, or none at the edge of \
             the grid.",
        ],
    ],
    terms: &[
        ["xmin / xmax / ymin / ymax", "the least and greatest x and y of the points."],
        [
            "X / Y / i",
            "X[i] is the border between columns i − 1 and i, and Y[i] that between rows. They \
             alone are rounded: each is computed once in floating point, then raised to the one \
             before it (at first xmin or ymin) or lowered to xmax or ymax if it has strayed.",
        ],
        ["layer", "layer k is the ring of cells that are k steps from the grid's nearest edge."],
        [
            "quadrant",
            "a cell's north-east quadrant is itself and all the cells that are neither west nor \
             south of it. It has one towards each corner of the grid.",
        ],
        [
            "template",
            "an endless rectangle that slides in from a corner of the grid. Its hatched part lies \
             on a quadrant, and may cover only empty cells.",
        ],
        [
            "rim",
            "a band one cell wide round the hatched part, which may cover any cell. It is not drawn.",
        ],
        [
            "neighbour",
            "a cell that shares a border or just a corner. The neighbours towards a corner are \
             only two: one step along the row, and one along the column. Any off the grid are \
             left out.",
        ],
        [
            "clear",
            "a cell is clear from a corner once the template has covered it, coming from there. \
             This is noted for each of the four corners apart.",
        ],
        ["exterior", "type 0: a cell with a quadrant that holds no point."],
        ["castle", "all the cells that are not exterior."],
        [
            "rampart",
            "the castle's wall: its cells that are on the grid's edge or have an exterior \
             neighbour. Type 1 was asked about and holds a point. Type 2 was marked, and may not.",
        ],
        ["interior", "the rest of the castle: type 3, and whatever is still type 4 at the end."],
        ["reading order", "row by row from the north, and each row from west to east."],
        ["SCAN", "goes along one column or row from one end, as far as it is exterior."],
        [
            "ASK / cell queries",
            "a query asks whether one cell holds a point. A database's SQL is shown.",
        ],
        ["points kept", "the share of the points that are fetched for the hull algorithm."],
        ["rows read", "how many of a database table's rows the whole search has looked at."],
    ],
    invariant: "A cell of type 0 has a quadrant with no point in it. A cell of type 3 has points \
                beyond it in all four diagonal directions. So neither holds a hull vertex.",
};
