//! The incremental algorithm by hand: its problems, its decisions and its worksheet.

use super::events::{Event, Stride};
use crate::geometry::{Id, Turn, turn};
use crate::scene::Target;
use crate::scene::{Sentence, sentence};
use crate::sequence::Sequence;
use crate::trace::{SceneBuilder, Trace, WorksheetTable, side_of};

/// With more wedges than this, there is no room to offer each as a choice.
const MOST_WEDGES: usize = 9;

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Take the points in order, and keep H, the hull so far. For each point p, write where \
           its two tangents touch, the points that are dropped, and then H.",
    rules: &[
        "H starts as the first triangle, and is written counter-clockwise from its anchor, {first}. \
         (While the first points are on one line, keep just its ends; the left one, or the lower \
         in a tie, is the anchor.)",
        "p sees an edge of H if it is right of it. If it sees none, drop p.",
        "Otherwise the edges that p sees must go, and so must an edge beside them that is in line \
         with p.",
        "The tangents touch the two ends of that path. p replaces the vertices between them, \
         which are dropped.",
        "If the anchor is dropped, the vertex after p is the new anchor.",
    ],
    columns: &["p", "Tangents touch", "Dropped", "H, from the anchor"],
    given: 1,
    is_open_ended: false,
};

/// Whether a run drops points, searches among wedges, and twice walks over a vertex.
pub fn suits(run: &Trace) -> bool {
    run.count(|event| matches!(event, Event::Flat { .. })) == 0
        && run.count(|event| matches!(event, Event::Inside { .. })) >= 2
        && run.count(|event| matches!(event, Event::WedgeTest { .. })) >= 2
        && run.count(|event| matches!(event, Event::Spliced { hidden, .. } if !hidden.is_empty()))
            >= 2
}

/// Asks for the wedge that holds `p`, which the search found to be that of edge `found`.
pub fn ask_for_wedge(p: Id, hull: &Sequence<Id>, found: usize, s: &mut SceneBuilder) {
    let (anchor, wedges) = (hull[0], hull.len() - 2);
    if !(2..=MOST_WEDGES).contains(&wedges) || s.at(p) == s.at(anchor) {
        return;
    }
    // Choices count from 0, and wedges from 1.
    let spokes = |choice: usize| [hull[choice + 1], hull[choice + 2]];
    let spoke_against = |choice, s: &SceneBuilder| {
        let mut sides = spokes(choice).into_iter().zip([Turn::Right, Turn::Left]);
        sides.find(|&(spoke, side)| turn(s.at(anchor), s.at(spoke), s.at(p)) == side)
    };
    let choices: Vec<Sentence> = (1..=wedges).map(|wedge| sentence!("Wedge {wedge}")).collect();
    s.while_asking(|s| {
        s.focus(p);
        s.ask(sentence!("Which wedge at the anchor {anchor} holds {p}?"), &choices, found - 1);
    });
    s.decides(
        "the wedge",
        sentence!("Find the two neighbouring spokes that have {p} between them."),
    );
    for choice in 0..wedges {
        let [from, to] = spokes(choice);
        let wedge = s.left_of(&s.bounds().corners(), &[[anchor, from], [to, anchor]]);
        s.by_clicking(Target::Area(wedge), choice);
        if choice + 1 != found && spoke_against(choice, s).is_none() {
            s.also_accept(choice);
        }
    }
    s.why_not_choice(|s, choice| {
        let Some((spoke, side)) = spoke_against(choice, s) else { return Sentence::default() };
        s.probe(anchor, spoke, p);
        s.reveal(anchor, spoke, p);
        let (side, wedge) = (side_of(side), choice + 1);
        sentence!("{p} is {side} the spoke {anchor}→{spoke}, so it is not in wedge {wedge}.")
    });
}

/// Asks whether `p` changes the hull.
pub fn ask_drop_or_add(p: Id, is_covered: bool, s: &mut SceneBuilder) {
    s.while_asking(|s| {
        s.focus(p);
        let choices = [sentence!("Drop {p}"), sentence!("Add {p} to H")];
        s.ask(sentence!("What becomes of {p}?"), &choices, usize::from(!is_covered));
    });
    s.decides(
        "drop or add",
        sentence!("Go round H counter-clockwise, and look for an edge that has {p} on its right."),
    );
    s.by_clicking(Target::Point(p), 0);
    s.by_clicking(Target::Panel(0), 1);
}

/// Shows the test of an edge on a walk, and asks whether the walk goes along it.
pub fn ask_walk_or_stop([from, to, p]: [Id; 3], turn: Turn, stride: Stride, s: &mut SceneBuilder) {
    let [here, next] = if stride == Stride::Forwards { [from, to] } else { [to, from] };
    let prompt =
        sentence!("The walk for {p} has reached {here}. Must the edge {from}→{to} go too?");
    let choices = [sentence!("Walk to {next}"), sentence!("Stop at {here}")];
    s.decision([from, to, p], prompt, &choices, turn != Turn::Left);
    s.decides("the tangents", sentence!("An edge stays only if {p} is left of it."));
    s.by_clicking(Target::Point(next), 0);
    s.by_clicking(Target::Point(here), 1);
}
