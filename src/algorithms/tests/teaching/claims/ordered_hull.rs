//! The claims of `ordered-hull`, most of which its polygon version shares.

use super::clockwise::{clockwise_hull, invariant_rings, is_cross_product, lists, sign};
use super::ordered_corners::*;
use super::ordered_guide::GUIDED;
use super::ordered_moves::MOVES;
use super::*;

/// A long chain in corner IV, and then one more point.
macro_rules! after_an_arc {
    ($last:literal) => {
        concat!("0 0, 200 100, 6 14, 9 26, 13 36, 19 46, 27 55, 37 63, 49 69, 64 74, ", $last)
    };
}

pub const MAIN_IDEA: &str = "spliced";

pub const GROWTH: &[Growth] = &[Growth::NLogNOnACircle(SIZES), Growth::LinearInASquare];

pub const CLAIMS: Claims = Claims {
    claims: &[SHARED, OF_POINTS, GUIDED, MOVES],
    inputs: &[
        "0 0, 30 24, 2 10, 4 14, 8 18, 14 21, 2 15",
        "0 0, 0 2, 2 2, 2 0, 1 1",
        after_an_arc!("1 3"),
        after_an_arc!("1 6"),
        after_an_arc!("1 7"),
        after_an_arc!("1 16"),
        after_an_arc!("1 17"),
        after_an_arc!("1 62"),
        after_an_arc!("10 29"),
        after_an_arc!("14 39"),
        after_an_arc!("15 41"),
        after_an_arc!("64 74, 64 70, 64 75"),
    ],
};

const OF_POINTS: &[Claim] = &[
    remark("Each point is tested against the chords."),
    claim("Only a point outside one of them is a candidate, for that corner.", |s| {
        let steps = (1..=s.trace.len()).filter(|&k| s.trace.kind(k) == Some("candidate"));
        let found = subjects(s, &Vec::from_iter(steps.map(|k| s.trace.fields(k))));
        found.iter().eq(s.all().iter().filter(|&&p| is_outside_a_chord(s, p)))
    }),
    claim("{v} is outside the chord {a}→{b}, so it is a candidate of corner {corner:*}.", |s| {
        names_its_chord(s) && s.turn("a", "b", "v") > 0
    }),
    claim("{v} is in no corner, so it is discarded.", |s| {
        !is_outside_a_chord(s, s.at("v"))
            && place(s.at("v"), &extremes(s)) != Place::Outside
            && !s.is_vertex("v")
    }),
];

pub const SHARED: &[Claim] = &[
    claim("No point is different from {p}, so it is the only extreme point.", |s| {
        s.all().iter().all(|&other| other == s.at("p"))
    }),
    claim(
        "The extreme points, on the sides of the bounding box, are hull vertices: {m:list}.",
        |s| {
            let vertices = hull(s.all());
            s.field(&s.event()["m"]) == extremes(s)
                && s.list("m") == clockwise_hull(extremes(s)[0], &extremes(s))
                && s.list("m").iter().all(|m| vertices.contains(m))
        },
    ),
    claim("Any other vertex must be outside one of their chords.", |s| {
        hull(s.all()).iter().all(|&p| extremes(s).contains(&p) || is_outside_a_chord(s, p))
    }),
    claim("Each chord starts where it ends, so there are no candidates.", |s| {
        chords(s).iter().all(|[a, b]| a == b)
    }),
    claim(
        "{v} is {w:side} {a}→{b} (S = {x:*}), so it is {not:not |}outside the chord of corner \
         {corner:*}.",
        |s| {
            names_its_chord(s)
                && s.is_on_side("v", "w", "a", "b")
                && is_cross_product(s, "x", ["a", "b", "v"])
                && s.text("not").is_empty() == (s.turn("a", "b", "v") > 0)
        },
    ),
    claim("{v} is an extreme point: already a vertex, so no candidate.", |s| {
        extremes(s).contains(&s.at("v")) && s.is_vertex("v")
    }),
    claim("{v} only repeats the extreme point {m}, so it is discarded.", |s| {
        s.at("v") == s.at("m") && extremes(s).contains(&s.at("m")) && s.id("v") != s.id("m")
    }),
    claim("The {place:*} corner {corner:*} is empty: both ends of its chord are {a}.", |s| {
        is_where_it_is_said_to_be(s) && chords(s)[named_corner(s)] == [s.at("a"); 2]
    }),
    claim(
        "The {place:*} corner {corner:*} has no candidates, so its chord {a}→{b} is a hull edge.",
        |s| {
            is_where_it_is_said_to_be(s)
                && names_its_chord(s)
                && candidates(s, named_corner(s)).is_empty()
                && clockwise_hull(s.at("a"), s.all())[..2] == [s.at("a"), s.at("b")]
        },
    ),
    claim("The {place:*} corner {corner:*} has {k:n} {:candidate|candidates}.", |s| {
        let expected = candidates(s, named_corner(s));
        is_where_it_is_said_to_be(s)
            && expected.len() == index(s, "k")
            && expected == s.panel("This corner's")
    }),
    claim("Its chain starts at {a}.", |s| {
        s.panel("Working chain") == [s.at("a")] && s.at("a") == chords(s)[progress(s, &[]).0][0]
    }),
    claim("Only a point in the Active-Region can change it.", |s| {
        let [a, b] = chords(s)[progress(s, &[]).0];
        s.panel("This corner's").iter().all(|&v| side(a, b, v) > 0)
    }),
    claim("This corner's part of the hull is only {a}.", |s| {
        chords(s)[progress(s, &[]).0] == [s.at("a"); 2] && s.is_vertex("a")
    }),
    claim("No candidates are left, so this corner's chain is final: {chain:list}.", |s| {
        let (corner, taken) = progress(s, &["taken"]);
        taken == candidates(s, corner).len() && lists(s, "chain", &polyline(s, corner, taken))
    }),
    claim("The chains of the four corners are joined.", |s| {
        let moments = (0..4).flat_map(|c| (0..=candidates(s, c).len()).map(move |k| (c, k)));
        let longest = moments.map(|(corner, k)| polyline(s, corner, k).len().max(2) - 1).max();
        let counter = s.scene.counters.iter().find(|counter| counter.0 == "longest H");
        longest == counter.unwrap().1.parse().ok()
    }),
    // The five cases.
    claim("{v} is the first candidate (case 1).", |s| {
        progress(s, &["taken"]).1 == 1 && Placing::at(s).v == s.at("v")
    }),
    claim("It is outside the chord, so it needs no test.", |s| Placing::at(s).side(1) > 0),
    claim(
        "{v} is {lies:*} {r}, the end of the solid chain{: (case 2)|}, so it {does:will replace \
         that end|adds nothing}.",
        |s| {
            let it = Placing::at(s);
            let hides = it.hidden().contains(&it.h(it.r));
            (it.v, it.r) == (s.at("v"), place_of(s, "r"))
                && lies(s, it.r)
                && !(it.is_past(it.r) || it.is_beside())
                && if s.text("does") == "adds nothing" { !it.joins() } else { hides }
        },
    ),
    claim("{v} is {lies:*} the end of the chain, so it is past that end (case 3).", |s| {
        let it = Placing::at(s);
        it.v == s.at("v") && lies(s, it.r) && it.is_past(it.r)
    }),
    claim("{v} is {lies:*} {r}, so it is beside the chain.", |s| {
        let it = Placing::at(s);
        (it.v, it.r) == (s.at("v"), place_of(s, "r")) && lies(s, it.r) && it.is_beside()
    }),
    remark("The last edge will tell case 4 from case 5."),
    claim("{v} is {w:side} {a}→{b} (S = {x:*}).", is_edge_test),
    claim("So {p} stays, and the dashed edge decides.", |s| {
        let it = Placing::at(s);
        place_of(s, "p") == it.r && it.hidden().is_empty() && it.joins() == (it.side(it.r) > 0)
    }),
    claim("So {p} must go, and FIND_SAR must find where to cut.", |s| {
        Placing::at(s).hidden().contains(&s.at("p"))
    }),
    claim("So it is {not:not |}outside the last edge: case {case:n}.", |s| {
        let it = Placing::at(s);
        let expected = if it.side(it.r - 1) > 0 { ("", 4) } else { ("not ", 5) };
        it.is_beside() && (s.text("not"), s.number("case")) == expected
    }),
    claim("So it is in the wedge of {p}, and goes on the end of the chain.", |s| {
        let it = Placing::at(s);
        place_of(s, "p") == it.wedge("AR")
            && it.new == [&it.old[..it.r], &[it.v], &it.old[it.r..]].concat()
    }),
    claim("That is the edge of its slab, so it is {not:not |}in the Active-Region.", |s| {
        let it = Placing::at(s);
        tested_edge(s, &it) == it.slab() && s.text("not").is_empty() == it.joins()
    }),
    claim("That is the edge {which:before its slab, so S1|after its slab, so S2} {sign:*}.", |s| {
        let it = Placing::at(s);
        let k = if s.text("which").ends_with('1') { it.slab() - 1 } else { it.slab() + 1 };
        tested_edge(s, &it) == k && it.side(k) == sign(s, "sign")
    }),
    claim("It is {not:not |}in line with that edge, so t = {t:n}.", |s| {
        let it = Placing::at(s);
        let expected = if it.side(tested_edge(s, &it)) == 0 { ("", 1) } else { ("not ", 0) };
        (s.text("not"), s.number("t")) == expected
    }),
    claim("{p}, the end of the chain, is {w:side} {v}→{b}, so it {fate:stays|goes}.", |s| {
        let it = Placing::at(s);
        [it.h(it.r), it.v, it.h(it.r + 1)] == ["p", "v", "b"].map(|slot| s.at(slot))
            && s.is_on_side("p", "w", "v", "b")
            && it.new.contains(&s.at("p")) == s.text("fate").ends_with("stays")
    }),
    claim(
        "Binary search: {v} is {not:not |}{lies:*} {p}, so its slab lies between {low} and {high}.",
        |s| {
            lies(s, place_of(s, "p")) == s.text("not").is_empty()
                && (place_of(s, "low")..place_of(s, "high")).contains(&Placing::at(s).slab())
        },
    ),
    remark("Table 1 reads the edges next to the slab."),
    claim("There is no earlier edge, so {p} will come just before {v}.", |s| {
        let it = Placing::at(s);
        it.slab() == 1 && [it.h(1), it.neighbour("before")] == [s.at("p"); 2]
    }),
    claim("S{one:1|2} {sign:*}, so {p} will come just {which:before|after} {v}.", |s| {
        let it = Placing::at(s);
        it.side(if s.text("one") == "1" { it.slab() - 1 } else { it.slab() + 1 }) == sign(s, "sign")
            && it.neighbour(s.text("which")) == s.at("p")
    }),
    claim("S1 > 0, so FIND_SAR must search the earlier edges.", |s| {
        let it = Placing::at(s);
        it.side(it.slab() - 1) > 0 && it.wedge("AR") < it.slab()
    }),
    claim("S2 > 0, so FIND_ISAR must search the later edges.", |s| {
        let it = Placing::at(s);
        it.side(it.slab() + 1) > 0 && it.wedge("IAR") > it.slab() + 1
    }),
    claim("FIND_{:SAR|ISAR}({low:n}, {high:n}): {v} is {w:side} {a}→{b} (S = {x:*}).", |s| {
        is_edge_test(s) && place_of(s, "a") == (index(s, "low") + index(s, "high")) / 2
    }),
    claim("So it is in the {kind:inverse |}wedge of {p}.", |s| wedge(s) == place_of(s, "p")),
    claim("So it is in the {kind:inverse |}wedge of {a} or of {b}.", |s| {
        [place_of(s, "a"), place_of(s, "b")].contains(&wedge(s))
    }),
    claim(
        "So it is in the {kind:inverse |}wedge of {a}, of {b}, or of a vertex between them.",
        |s| (place_of(s, "a")..=place_of(s, "b")).contains(&wedge(s)),
    ),
    claim("The first edge that {v} is not right of starts at {a}.", |s| {
        let it = Placing::at(s);
        (1..it.r).find(|&k| it.side(k) >= 0) == Some(place_of(s, "a"))
    }),
    claim("After its slab, {a}→{b} is the first edge that {v} is not left of.", |s| {
        let it = Placing::at(s);
        names_edge(s, (it.slab() + 1..it.r).find(|&k| it.side(k) <= 0).unwrap())
    }),
    claim(
        "So {v} is in the {kind:inverse |}wedge of {p}, and {p} will come just {which:before|after} it.",
        |s| wedge(s) == place_of(s, "p") && Placing::at(s).neighbour(s.text("which")) == s.at("p"),
    ),
    claim(
        "So {v} is on the border of the inverse wedge of {gone}, and {p} will come just after it.",
        |s| {
            let (it, j) = (Placing::at(s), place_of(s, "gone"));
            (it.wedge("IAR"), it.side(j)) == (j, 0)
                && it.hidden().contains(&it.h(j))
                && it.neighbour("after") == s.at("p")
        },
    ),
    claim(
        "{v} is not outside {a}→{b}, the edge of its slab, so it changes nothing and is rejected.",
        |s| {
            let it = Placing::at(s);
            [it.v, it.h(it.slab()), it.h(it.slab() + 1)] == ["v", "a", "b"].map(|slot| s.at(slot))
                && s.turn("a", "b", "v") <= 0
                && !it.joins()
        },
    ),
    claim(
        "{v} joins the Active-Polyline between {a} and {b}, and the Active-Region shrinks.",
        |s| {
            let (it, three) = (Placing::at(s), ["a", "v", "b"].map(|slot| s.at(slot)));
            it.joins() && it.new.windows(3).any(|found| found == three)
        },
    ),
    claim("No vertex is lost.", |s| Placing::at(s).hidden().is_empty()),
    claim("{gone:list} {:is no longer a vertex|are no longer vertices}.", |s| {
        lists(s, "gone", &Placing::at(s).hidden())
    }),
    // The invariant.
    claim("The extreme points are vertices, and their own hull holds no other vertex.", |s| {
        let m = extremes(s);
        let held = hull(s.all()).into_iter().filter(|&p| place(p, &m) != Place::Outside);
        held.eq(hull(&m)) && hull(&invariant_rings(s).concat()) == hull(&m)
    }),
    claim(
        "H and then B are the vertices of the hull of {a}, {b} and the candidates placed \
         so far{but:, but for any rejected untested|}.",
        |s| {
            let (corner, placed) = progress(s, &["spliced", "rejected", "published-reject"]);
            let mut shown = [s.panel("Working chain"), vec![s.at("b")]].concat();
            shown.dedup();
            chords(s)[corner] == [s.at("a"), s.at("b")]
                && shown == polyline(s, corner, placed)
                && invariant_rings(s) == [shown]
                && is_excepted_rightly(s)
        },
    ),
    claim(
        "Each finished chain is the hull of its chord and its candidates{but:, but for any \
         rejected untested|}.",
        |s| {
            let expected = (0..=progress(s, &[]).0).map(|corner| polyline(s, corner, usize::MAX));
            expected.eq(invariant_rings(s)) && is_excepted_rightly(s)
        },
    ),
];
