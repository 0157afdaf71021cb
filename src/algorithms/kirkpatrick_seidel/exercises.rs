//! Kirkpatrick–Seidel by hand: its problems, its worksheet, and the questions about slopes.

use super::events::{Event, Touch};
use crate::algorithms::ProblemRecipe;
use crate::algorithms::common::MOST_DRAWN;
use crate::algorithms::common::farthest::touch_is_plain;
use crate::algorithms::common::halves_replay::ask_for_pruned;
use crate::geometry::{Id, Point, Turn, cross_sign, exact_cross};
use crate::scene::{Pen, Role, Sentence, sentence};
use crate::trace::{List, SceneBuilder, Trace, WorksheetTable};

pub const RECIPE: ProblemRecipe = ProblemRecipe { points: 9, suits, ..ProblemRecipe::USUAL };

/// Lines touch on each side of a wall, a pair survives whole, and a bridge covers a point.
fn suits(run: &Trace) -> bool {
    let (mut gap, mut k) = (Vec::new(), [Id::default(); 2]);
    let is_plain = run.events().all(|event| match *event {
        Event::Gap { ends, ref points, .. } => {
            gap = ends.into_iter().chain(points.iter()).collect();
            true
        }
        Event::Paired { slope, ref pairs } => {
            k = slope;
            let pairs = Vec::from_iter(pairs.iter().map(|id| run.at(id)));
            slopes_are_plain(&slope.map(|id| run.at(id)), &pairs)
        }
        Event::Touched { at: [first, _], .. } => touch_is_plain(first, k, &gap, run),
        _ => true,
    });
    let rounds = run.count(|event| matches!(event, Event::Paired { .. }));
    is_plain
        && 3 * rounds + run.count(|event| matches!(event, Event::SlopeTest { .. })) <= 35
        && run.count(|event| matches!(event, Event::Touched { touch: Touch::Before, .. })) >= 1
        && run.count(|event| matches!(event, Event::Touched { touch: Touch::After, .. })) >= 1
        && run.count(|event| matches!(event, Event::SlopeTest { pruned: None, .. })) >= 1
        && run.count(|event| matches!(event, Event::Dropped { points, .. } if !points.is_empty()))
            >= 1
}

/// Whether every other pair differs from `k` in direction by about five degrees or more.
fn slopes_are_plain(k: &[Point], pairs: &[Point]) -> bool {
    let squared_length = |pair: &[Point]| {
        let (dx, dy) = (pair[1].x - pair[0].x, pair[1].y - pair[0].y);
        dx * dx + dy * dy
    };
    pairs.chunks(2).filter(|&pair| pair != k).all(|pair| {
        let cross = exact_cross(k[0], k[1], pair[0], pair[1]);
        144.0 * cross * cross >= squared_length(k) * squared_length(pair)
    })
}

pub const WORKSHEET: WorksheetTable = WorksheetTable {
    task: "Find each bridge by prune and search. Write a row for each round, and one for a bridge \
           that is found as the last two candidates.",
    rules: &[
        "A and F are the first and the last point by x, then y. Fill the gap from A to F with the \
         points left of A→F. Then fill that from F to A, where “before” and “after” are reversed.",
        "The wall is just after m, the median of the gap's points (the earlier of two middle ones).",
        "The candidates start as the gap's first end, its points by number, and its last end. Two \
         candidates are the bridge.",
        "Pair the candidates as they come; an odd one, and then the first of two at one place, stay \
         single. List the pairs by rising slope (vertical is greatest), each with its earlier point \
         first. K is the middle pair (the first of two).",
        "Slide in a line parallel to K from outside, and write what it touches (of several \
         candidates, the outer two). If those are on both sides of the wall, they are the bridge.",
        "If it touches before the wall, prune the first point of each pair whose slope is at least \
         K's. If after, prune the second of each whose slope is at most K's.",
        "The next round has the singles, and then what is left of the listed pairs, in order.",
        "Drop what the bridge covers. Fill the gap before it, then that after it, if they have points.",
    ],
    columns: &["Gap", "m", "Pairs", "K", "Touches", "Pruned, or the bridge"],
    given: 0,
    is_open_ended: true,
};

/// Asks which of `pairs`, which come one after another, has the median slope, as `k` has.
pub fn ask_for_median(pairs: &List, k: [Id; 2], s: &mut SceneBuilder) {
    if !(2..=MOST_DRAWN).contains(&(pairs.len() / 2)) {
        return;
    }
    let pairs: Vec<[Id; 2]> = pairs.iter().collect::<Vec<_>>().as_chunks().0.to_vec();
    // `Left` if the slope of the second pair is the greater.
    let compare = |[a, b]: [Id; 2], [p, q]: [Id; 2], s: &SceneBuilder| {
        cross_sign(s.at(a), s.at(b), s.at(p), s.at(q))
    };
    s.while_asking(|s| {
        pairs.iter().for_each(|&pair| s.path(pair, Role::GroupB, Pen::Bold));
        let rule =
            if pairs.len().is_multiple_of(2) { " (the smaller of the middle two)" } else { "" };
        s.ask_for_point(
            sentence!("Which pair has the median slope{rule}? Pick either point."),
            k[0],
        );
    });
    let level: Vec<_> =
        pairs.iter().filter(|&&pair| compare(k, pair, s) == Turn::Straight).collect();
    s.also_accept_points(level.into_iter().flatten().copied());
    s.decides(
        "the median slope",
        "Read every pair from left to right, and rank them from the one that falls most steeply \
         to the one that climbs most steeply.",
    );
    s.why_not(|s, guess| {
        let has_it = |pair: &&[Id; 2]| pair.iter().any(|&id| s.at(id) == s.at(guess));
        let Some(&[p, q]) = pairs.iter().find(has_it) else {
            return sentence!("{guess} is in no pair.");
        };
        s.path([p, q], Role::Removed, Pen::Heavy);
        let is_below = compare([p, q], k, s) == Turn::Left;
        let (side, own, how) = match is_below {
            true => (Turn::Left, "smaller", "greater"),
            false => (Turn::Right, "greater", "smaller"),
        };
        let beyond = pairs.iter().filter(|&&pair| compare([p, q], pair, s) == side).count();
        sentence!(
            "{p}–{q} has a {own} slope than {beyond} of the {} pairs, so the median is {how}.",
            pairs.len()
        )
    });
}

/// Asks what it says about the bridge that a line parallel to K touches `touched`.
pub fn ask_for_slope(touched: &Sentence, touch: Touch, s: &mut SceneBuilder) {
    s.ask(
        sentence!(
            "The line first touches {touched}. How does the bridge's slope compare with K's?"
        ),
        &["Less", "Equal", "Greater"],
        touch as usize,
    );
    s.decides(
        "the bridge's slope",
        "Going clockwise through a half of the hull, the slopes fall. The bridge is at the wall, \
         and m itself counts as before the wall.",
    );
}

/// Asks what a touch on one side of the wall means for a pair.
pub fn ask_about_pair([p, q]: [Id; 2], touch: Touch, pruned: Option<Id>, s: &mut SceneBuilder) {
    let how = if touch == Touch::Before { "less" } else { "greater" };
    let prompt =
        sentence!("The bridge's slope is {how} than K's. What becomes of the pair {p}–{q}?");
    ask_for_pruned(prompt, [p, q], pruned, s);
    s.decides(
        "pruning",
        "Imagine the bridge ending at each point in turn. Prune that point only if its partner is \
         then sure to stick out.",
    );
}
