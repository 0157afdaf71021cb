//! The guided stride through e-Quad: a stop for each e-Quad, and for each corner that joins a chain.

use super::events::{End, Event, ends_of};
use super::narration::{NONE_REMAIN, closing, shrinking, tell, why_discarded};
use super::picture::{OPEN_EDGE, chain_named, quad_named, recall, tag_corners};
use super::questions::EXTREMES;
use super::state::{State, box_of};
use crate::algorithms::common::{MOST_DRAWN, more};
use crate::scene::text::{agreeing, spelled};
use crate::scene::{Fill, Pen, Phrase, Role, Sentence, listed, sentence};
use crate::trace::{Pace, SceneBuilder, Stretch, Telling};
use std::collections::BTreeSet;

/// More e-Quads than this, one inside another, cannot be told apart.
const MOST_NESTED: usize = 12;

pub fn pace(state: &State, event: &Event) -> Pace {
    match *event {
        Event::EdgeTest { .. } | Event::ChainTest { .. } | Event::Met { kept: true, .. } => {
            Pace::Pass
        }
        Event::Filtered { outside: Some(_), .. } => Pace::Routine("survives"),
        Event::Filtered { .. } => Pace::Routine("covered at once"),
        Event::Met { .. } => Pace::Routine("covered later"),
        Event::Quad { .. } => Pace::Decision("e-Quad"),
        Event::Joined { .. } => Pace::Decision("joins"),
        Event::Refused { from, to, .. } if from == to => Pace::Pass,
        // The first chain shows every offer. Of the others, it is enough to see what joins.
        Event::Refused { .. } if state.chains.len() == 1 => Pace::Routine("refused"),
        Event::Refused { .. } => Pace::Once("refused"),
        _ => Pace::Stop,
    }
}

pub fn tell_stop(state: &State, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
    let (latest, r) = (quad_named(state.quads.len()), state.chains.len());
    match (stretch.last(), stretch.telling) {
        (&Event::Refused { quad, .. }, Telling::Repeats) => {
            let offers = stretch.pick(|event| match *event {
                Event::Refused { c, .. } => Some(c),
                _ => None,
            });
            recall(state, quad, stretch.events, s);
            offers.iter().rev().take(2).for_each(|&c| s.focus(c));
            s.say(sentence!(
                "{} {} offered, but {} does not need {}.",
                more(offers.len(), "corner"),
                agreeing(offers.len(), "is", "are"),
                chain_named(r),
                agreeing(offers.len(), "it", "them")
            ));
        }
        (_, Telling::Repeats) => tell_sifting(state, stretch, s),
        (&Event::FirstQuad { corners }, _) => {
            tag_corners(corners, s);
            s.say(sentence!(
                "The leftmost, lowest, rightmost and highest points are {}. They form an extreme \
                 quadrilateral, {latest}.{}",
                listed(corners),
                shrinking(state, s)
            ));
        }
        (&Event::Filtered { p, outside: Some(edge) }, _) => {
            s.focus(p);
            s.say(sentence!(
                "{p} is outside {latest}, in {}, a corner of the bounding box. It may be a hull \
                 vertex, so it survives.",
                sentence!("sub-region {}", edge + 1).about(Role::Region)
            ));
        }
        (&Event::Met { p, cursor, .. }, _) => {
            s.cross_out([p]);
            s.say(sentence!(
                "A cursor moves in to {p}, the {} remaining point. {}",
                EXTREMES[usize::from(cursor)][0],
                why_discarded(state, p, s)
            ));
        }
        (&Event::Quad { corners }, telling) => {
            tag_corners(corners, s);
            let (names, shrinking) = (listed(corners), shrinking(state, s));
            s.say(match telling {
                Telling::First => sentence!(
                    "The cursors' points, {names}, are peeled off as {latest}.{shrinking} All the \
                     remaining points are in {}.",
                    Phrase::shape("its box", Role::Candidate)
                ),
                _ => sentence!(
                    "The cursors move in to {names}, which are peeled off as {latest}.{shrinking}"
                ),
            });
        }
        (Event::Exhausted {}, _) => {
            for quad in state.quads.iter().take(MOST_NESTED) {
                s.ring(&quad.into_iter().collect(), Role::Chain, Pen::Thin);
            }
            s.say(sentence!(
                "{NONE_REMAIN} Next, these corners are linked into a polygon, with one chain for \
                 each sub-region."
            ))
        }
        (&Event::Chain { region }, _)
            if state.has_area(region.into(), s) && state.quads.len() > 1 =>
        {
            tell_new_chain(state, region.into(), s)
        }
        (Event::Joined { .. }, _) => tell_join(state, stretch, s),
        (&Event::Refused { from, to, c, quad, published }, _)
            if let [.., Event::ChainTest { end, .. }, _] = *stretch.events
                && [from, to].iter().all(|&id| s.at(id) != s.at(c)) =>
        {
            recall(state, quad, stretch.events, s);
            s.focus(c);
            s.say(sentence!(
                "{c}, {}, is not outside {}. So it is no hull vertex of this sub-region, and does \
                 not join.",
                corner(r, end, quad),
                if published {
                    sentence!("the first e-Quad's edge")
                } else {
                    Sentence::of(OPEN_EDGE)
                }
            ));
        }
        (&Event::Closed { published }, _) => {
            let joined = BTreeSet::from_iter(state.polygon.iter());
            let unused = state.quads.iter().flatten().filter(|corner| !joined.contains(corner));
            let count = BTreeSet::from_iter(unused).len();
            let unused = (count > 0).then(|| {
                let (corners, are) = (spelled(count, "corner"), agreeing(count, "is", "are"));
                sentence!("{corners} joined no chain, and {are} discarded.").capitalised()
            });
            s.say(Sentence::join(unused.into_iter().chain([closing(state, published, s)]), " "));
        }
        (event, _) => tell(state, event, s),
    }
}

/// The corner of e-Quad number `quad` that is offered to one `end` of chain `r`.
fn corner(r: usize, end: End, quad: u32) -> Sentence {
    let most = ends_of(EXTREMES, r - 1)[end as usize][0];
    sentence!("the {most} corner of {}", quad_named(quad as usize))
}

/// Tells of further points that have been tested against the latest e-Quad.
fn tell_sifting(state: &State, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
    let survivors = stretch.pick(|event| match *event {
        Event::Filtered { p, outside: Some(_) } => Some(p),
        _ => None,
    });
    let covered = stretch.pick(|event| match *event {
        Event::Filtered { p, outside: None } | Event::Met { p, kept: false, .. } => Some(p),
        _ => None,
    });
    survivors.iter().take(MOST_DRAWN).for_each(|&p| s.marker(p, Role::Candidate));
    s.cross_out(covered.iter().copied());
    let fates = [
        (survivors.len(), "outside", ["it survives", "they survive"]),
        (covered.len(), "in", ["it is discarded", "they are discarded"]),
    ];
    let told = fates.into_iter().filter(|fate| fate.0 > 0).map(|(count, place, [one, many])| {
        let (are, quad) = (agreeing(count, "is", "are"), quad_named(state.quads.len()));
        sentence!(
            "{} {are} {place} {quad}, so {}.",
            more(count, "point"),
            agreeing(count, one, many)
        )
    });
    s.say(Sentence::join(told, " "));
}

fn tell_new_chain(state: &State, region: usize, s: &mut SceneBuilder) {
    let chain = chain_named(region + 1).capitalised();
    let [head, tail] = ends_of(state.quads[0], region);
    let [first, second] = ends_of(EXTREMES, region).map(|words| words[0]);
    recall(state, 2, &[], s);
    s.say(match (0..region).any(|earlier| state.has_area(earlier, s)) {
        false => sentence!(
            "{chain} starts as {}, from its head {head} to its tail {tail}. Each later e-Quad \
             offers its {first} corner to the head, and its {second} corner to the tail.",
            OPEN_EDGE.called("a dashed open edge")
        ),
        true => sentence!(
            "{chain} grows in the same way, between {head} and {tail}. It is offered the {first} \
             and the {second} corners."
        ),
    });
}

fn tell_join(state: &State, stretch: &Stretch<Event>, s: &mut SceneBuilder) {
    let [.., Event::ChainTest { from, to, c, quad, end, published, .. }, _] = *stretch.events
    else {
        return;
    };
    let offer = sentence!("{c}, {},", corner(state.chains.len(), end, quad));
    recall(state, quad, stretch.events, s);
    s.shade([from, c, to], Role::Second, Fill::Faint);
    s.first(|s| s.path([from, to], Role::Second, Pen::Dotted));
    s.focus(c);
    let joins: usize = state.chains.iter().map(|chain| chain.len() - 2).sum();
    let (edge, end) = (sentence!("{from}→{to}"), if end == End::Head { "head" } else { "tail" });
    let chain = chain_named(state.chains.len());
    let joining = sentence!("{offer} is outside {edge}, so it joins {chain} as the new {end}.");
    let told = match (joins, published) {
        (1, false) => sentence!(
            "{offer} is outside {OPEN_EDGE} {edge}. It may be a hull vertex, so it joins as the \
             new {end}."
        ),
        (2, false) => {
            for quad in state.quads.iter().take(MOST_NESTED) {
                s.outline(&box_of(quad, s), Role::Candidate, Pen::Thin);
            }
            let boxes = Phrase::shape("The boxes", Role::Candidate);
            sentence!(
                "{joining} {boxes} of the e-Quads nest, so a chain never turns back: it is \
                 monotone."
            )
        }
        _ => joining,
    };
    s.say(told);
}
