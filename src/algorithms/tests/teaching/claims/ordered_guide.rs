//! What both ordered hulls say at the stops of the guided stride.

use super::clockwise::clockwise_hull;
use super::ordered_corners::*;
use super::*;

/// The number of the corner that slot `place` describes.
fn corner(s: &Statement) -> usize {
    let places = ["top left", "top right", "bottom right", "bottom left"];
    places.iter().position(|&place| place == s.text("place")).unwrap()
}

fn is_first_candidate(s: &Statement) -> bool {
    let it = Placing::at(s);
    it.v == s.at("v") && progress(s, &["taken"]).1 == 1 && it.joins()
}

fn pulls_between(s: &Statement) -> bool {
    let (it, three) = (Placing::at(s), ["a", "v", "b"].map(|slot| s.at(slot)));
    it.joins() && it.v == three[1] && it.new.windows(3).any(|found| found == three)
}

/// The neighbour of V that its "first" or its "second" tangent touches.
fn touched(s: &Statement, which: &str) -> crate::geometry::Point {
    Placing::at(s).neighbour(if which == "first" { "before" } else { "after" })
}

pub const GUIDED: &[Claim] = &[
    remark("Chords between the extreme points cut corners off the box."),
    claim("Any other hull vertex must be in a corner.", |s| {
        hull(s.all()).iter().all(|&p| extremes(s).contains(&p) || is_outside_a_chord(s, p))
    }),
    claim(
        "{v} is outside the chord {a}→{b}, so it is a candidate of the {place:*} corner.",
        |s| chords(s)[corner(s)] == [s.at("a"), s.at("b")] && s.turn("a", "b", "v") > 0,
    ),
    claim("{k:n} more {:point|points|vertex|vertices} {:is a candidate|are candidates}.", |s| {
        let taken = subjects(s, &s.in_stretch("candidate"));
        let is_candidate = |p| (0..4).any(|corner| candidates(s, corner).contains(p));
        taken.len() == index(s, "k")
            && taken.iter().all(is_candidate)
            && s.so_far("candidate").len() > taken.len()
    }),
    claim("{k:n} {:point is|points are} in no corner, so {:it is|they are} discarded.", |s| {
        let named = s.so_far("extremes")[0]["m"].as_array().unwrap().clone();
        let mut passed = s.in_stretch("no-candidate");
        passed.retain(|event| !named.contains(&event["v"]));
        passed.len() == index(s, "k")
            && !subjects(s, &passed).iter().any(|&p| is_outside_a_chord(s, p))
    }),
    claim("The {place:*} corner has no candidates, so its chord {a}→{b} is a hull edge.", |s| {
        chords(s)[corner(s)] == [s.at("a"), s.at("b")]
            && candidates(s, corner(s)).is_empty()
            && clockwise_hull(s.at("a"), s.all())[..2] == [s.at("a"), s.at("b")]
    }),
    remark("Each corner grows a convex chain, its Active-Polyline."),
    claim("Here it starts as the chord {a}→{b}.", |s| {
        chords(s)[progress(s, &[]).0] == [s.at("a"), s.at("b")]
            && s.panel("Working chain") == [s.at("a")]
    }),
    claim("Only a point outside it, in the Active-Region, can change it.", |s| {
        let [a, b] = chords(s)[progress(s, &[]).0];
        s.panel("This corner's").iter().all(|&v| side(a, b, v) > 0)
    }),
    claim("The candidates are taken one at a time, unsorted.", |s| {
        s.panel("This corner's") == candidates(s, progress(s, &[]).0)
    }),
    claim(
        "The first, {v}, pulls the chain out, and the Active-Region shrinks.",
        is_first_candidate,
    ),
    claim("The {place:*} corner is next.", |s| corner(s) == progress(s, &[]).0),
    claim("Its first candidate, {v}, pulls the chain out.", is_first_candidate),
    claim("{v} is outside the edge {a}→{b}, so it pulls the chain out there.", |s| {
        names_edge(s, place_of(s, "a")) && s.turn("a", "b", "v") > 0 && pulls_between(s)
    }),
    claim("{v} pulls the chain out between {a} and {b}.", pulls_between),
    claim("The last solid edge, {a}→{b}, is tested first.", |s| {
        let it = Placing::at(s);
        it.old[it.r - 2..it.r] == [s.at("a"), s.at("b")]
            && s.trace.kind(s.step - 1) == Some("taken")
    }),
    claim("The next candidate, {v}, is outside its line, so it will join the chain.", |s| {
        let it = Placing::at(s);
        it.v == s.at("v") && it.side(it.r - 1) > 0 && it.joins()
    }),
    claim("No candidate needed more than three binary searches.", |s| {
        let kinds = Vec::from_iter((1..=s.step).filter_map(|step| s.trace.kind(step)));
        kinds.split(|&kind| kind == "taken").all(|placing| {
            placing.chunk_by(|a, b| a == b).filter(|run| run[0].ends_with("probe")).count() <= 3
        })
    }),
    // A question mark does not end a sentence for the judge.
    claim("Is {v} outside the chain? Testing every edge would be slow.", is_in_case_5),
    remark("So the plane is cut into slabs, one for each solid edge."),
    remark("The dashed edge only closes the chain."),
    claim("A binary search by {axis:x|y} finds the slab of {v}.", |s| {
        is_in_case_5(s) && s.text("axis") == ["x", "y"][Placing::at(s).corner % 2]
    }),
    claim(
        "The point is {not:not |}outside the slab's edge, {a}→{b}, so it \
         {fate:will join the chain|is rejected}.",
        |s| {
            let it = Placing::at(s);
            let is_outside = side(s.at("a"), s.at("b"), it.v) > 0;
            it.old[it.slab() - 1..][..2] == [s.at("a"), s.at("b")]
                && [s.text("not").is_empty(), it.joins(), s.text("fate") != "is rejected"]
                    == [is_outside; 3]
        },
    ),
    claim("{v} is not outside {a}→{b}, the edge beside it, so it is rejected.", |s| {
        let it = Placing::at(s);
        names_edge(s, it.slab()) && s.turn("a", "b", "v") <= 0 && !it.joins()
    }),
    claim("{k:n} more candidates are not outside the chain, so they are rejected.", |s| {
        let (rejected, chain) = (subjects(s, &s.in_stretch("rejected")), Placing::at(s).old);
        rejected.len() == index(s, "k")
            && rejected.iter().all(|&p| place(p, &chain) != Place::Outside)
    }),
    claim(
        "Which vertex comes {:before|after} {v}? Extended {:forwards|backwards}, the {:later |}edges \
         make {:inverse |}wedges.",
        |s| Placing::at(s).v == s.at("v") && Placing::at(s).joins(),
    ),
    claim("The tangent from {v} touches the vertex at the tip of its wedge.", |s| {
        let it = Placing::at(s);
        it.v == s.at("v") && it.neighbour("before") == it.h(it.wedge("AR"))
    }),
    remark("Each test against an edge halves the wedges."),
    claim("{:This|A} binary search finds {v} in the {kind:inverse |}wedge of {p}.", |s| {
        Placing::at(s).v == s.at("v") && wedge(s) == place_of(s, "p")
    }),
    claim("So its tangent touches {p}.", |s| {
        let is_first = s.trace.kind(s.step) == Some("sar-found");
        touched(s, if is_first { "first" } else { "second" }) == s.at("p")
    }),
    claim("{v} needs two tangents to the chain.", |s| is_in_case_5(s) && Placing::at(s).joins()),
    claim("The {which:first|second} touches {p}.", |s| touched(s, s.text("which")) == s.at("p")),
    claim("The first needs a search, because {v} is outside the previous edge too.", |s| {
        let it = Placing::at(s);
        it.side(it.slab() - 1) > 0 && it.wedge("AR") < it.slab()
    }),
    claim("The second needs a search, because {v} is outside the next edge too.", |s| {
        let it = Placing::at(s);
        it.side(it.slab() + 1) > 0 && it.wedge("IAR") > it.slab() + 1
    }),
    claim("On the other side of {v}, one test is enough.", |s| {
        let it = Placing::at(s);
        it.v == s.at("v") && it.old[it.r - 1..].contains(&it.neighbour("after"))
    }),
    claim("The old end, {w}, is {not:not |}outside {v}→{b}, so it {fate:stays|goes}.", |s| {
        let it = Placing::at(s);
        let (w, stays) = (it.h(it.r), s.text("fate") == "stays");
        [w, it.h(it.r + 1)] == [s.at("w"), s.at("b")]
            && [side(it.v, s.at("b"), w) > 0, s.text("not").is_empty(), it.new.contains(&w)]
                == [stays; 3]
    }),
];
