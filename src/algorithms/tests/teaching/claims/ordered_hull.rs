//! The claims of `ordered-hull`, most of which its polygon version shares.

use super::clockwise::{clockwise_hull, invariant_rings, is_cross_product, lists, sign};
use super::ordered_corners::*;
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
    claims: &[SHARED, OF_POINTS, MOVES],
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
    claim(
        "{v} is outside none of the chords, so the extreme points hide it, and it is ruled out.",
        |s| {
            !is_outside_a_chord(s, s.at("v"))
                && place(s.at("v"), &extremes(s)) != Place::Outside
                && !s.is_vertex("v")
        },
    ),
];

pub const SHARED: &[Claim] = &[
    claim("No point is anywhere but at {p}, so it is M1 … M8.", |s| {
        s.all().iter().all(|&other| other == s.at("p"))
    }),
    claim("The extreme points M1 … M8 are hull vertices: {m:list}.", |s| {
        let vertices = hull(s.all());
        s.field(&s.event()["m"]) == extremes(s)
            && s.list("m") == clockwise_hull(extremes(s)[0], &extremes(s))
            && s.list("m").iter().all(|m| vertices.contains(m))
    }),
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
    claim("{v} only repeats the extreme point {m}, so it is ruled out.", |s| {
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
    claim("Its chain H starts as A = {a}.", |s| {
        s.panel("Working chain") == [s.at("a")] && s.at("a") == chords(s)[progress(s, &[]).0][0]
    }),
    claim("Only a point in the shaded Active-Region can change H.", |s| {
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
    claim("The four chains are joined (H never held more than {k:n} {:point|points}).", |s| {
        let moments = (0..4).flat_map(|c| (0..=candidates(s, c).len()).map(move |k| (c, k)));
        let longest = moments.map(|(corner, k)| polyline(s, corner, k).len().max(2) - 1).max();
        longest == Some(index(s, "k"))
    }),
    // The five cases.
    claim("V = {v} is the first candidate (case 1).", |s| {
        progress(s, &["taken"]).1 == 1 && Placing::at(s).v == s.at("v")
    }),
    claim("It is outside the chord, so it needs no test.", |s| Placing::at(s).side(1) > 0),
    claim(
        "V = {v} is {lies:*} H{r:n}, the end of the chain (case 2), so it {does:hides that \
         end|adds nothing}.",
        |s| {
            let it = Placing::at(s);
            let hides = it.hidden().contains(&it.h(it.r));
            (it.v, it.r) == (s.at("v"), index(s, "r"))
                && lies(s, it.r)
                && !(it.is_past(it.r) || it.is_beside())
                && if s.text("does") == "adds nothing" { !it.joins() } else { hides }
        },
    ),
    claim("V = {v} is {lies:*} H{r:n}, past the end of the chain (case 3).", |s| {
        let it = Placing::at(s);
        (it.v, it.r) == (s.at("v"), index(s, "r")) && lies(s, it.r) && it.is_past(it.r)
    }),
    claim("V = {v} is {lies:*} H{r:n}, so it is beside the chain.", |s| {
        let it = Placing::at(s);
        (it.v, it.r) == (s.at("v"), index(s, "r")) && lies(s, it.r) && it.is_beside()
    }),
    remark("The last edge will tell case 4 from case 5."),
    claim("{v} is {w:side} H{k:n}→{end:*} = {a}→{b} (S = {x:*}).", is_edge_test),
    claim("So H{k:n} stays, and the edge to B decides.", |s| {
        let it = Placing::at(s);
        index(s, "k") == it.r && it.hidden().is_empty() && it.joins() == (it.side(it.r) > 0)
    }),
    claim("So it hides H{k:n}, and FIND_SAR must find where to cut.", |s| {
        let it = Placing::at(s);
        it.hidden().contains(&it.h(index(s, "k")))
    }),
    claim("So it is {not:not |}outside the last edge: case {case:n}.", |s| {
        let it = Placing::at(s);
        let expected = if it.side(it.r - 1) > 0 { ("", 4) } else { ("not ", 5) };
        it.is_beside() && (s.text("not"), s.number("case")) == expected
    }),
    claim("So it is in AR(H{k:n}), and goes on the end of H.", |s| {
        let it = Placing::at(s);
        index(s, "k") == it.wedge("AR")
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
    claim(
        "W = {p}, the end of the chain, is {w:side} V→B = {v}→{b}, so it {fate:still sticks out, \
         and stays|is hidden, and goes}.",
        |s| {
            let it = Placing::at(s);
            [it.h(it.r), it.v, it.h(it.r + 1)] == ["p", "v", "b"].map(|slot| s.at(slot))
                && s.is_on_side("p", "w", "v", "b")
                && it.new.contains(&s.at("p")) == s.text("fate").ends_with("stays")
        },
    ),
    claim(
        "Binary search for V's slab: {v} is {not:not |}{lies:*} H{k:n}, so its slab lies between \
         H{low:n} and H{high:n}.",
        |s| {
            lies(s, index(s, "k")) == s.text("not").is_empty()
                && (index(s, "low")..index(s, "high")).contains(&Placing::at(s).slab())
        },
    ),
    remark("Table 1 reads the edges next to V's slab."),
    claim("There is no earlier edge, so H1 will come just before V.", |s| {
        let it = Placing::at(s);
        it.slab() == 1 && it.neighbour("before") == it.h(1)
    }),
    claim("S{one:1|2} {sign:< 0|= 0}, so H{k:n} will come just {which:before|after} V.", |s| {
        let it = Placing::at(s);
        it.side(if s.text("one") == "1" { it.slab() - 1 } else { it.slab() + 1 }) == sign(s, "sign")
            && it.neighbour(s.text("which")) == it.h(index(s, "k"))
    }),
    claim("S1 > 0, so FIND_SAR must search the earlier edges.", |s| {
        let it = Placing::at(s);
        it.side(it.slab() - 1) > 0 && it.wedge("AR") < it.slab()
    }),
    claim("S2 > 0, so FIND_ISAR must search the later edges.", |s| {
        let it = Placing::at(s);
        it.side(it.slab() + 1) > 0 && it.wedge("IAR") > it.slab() + 1
    }),
    claim(
        "FIND_{:SAR|ISAR}({low:n}, {high:n}): {v} is {w:side} H{k:n}→{end:*} = {a}→{b} (S = {x:*}).",
        |s| is_edge_test(s) && index(s, "k") == (index(s, "low") + index(s, "high")) / 2,
    ),
    claim("So its wedge is {kind:AR|IAR}(H{k:n}).", |s| {
        Placing::at(s).wedge(s.text("kind")) == index(s, "k")
    }),
    claim("So its wedge is {kind:AR|IAR}(H{j:n}) or {kind:AR|IAR}(H{k:n}).", |s| {
        [index(s, "j"), index(s, "k")].contains(&Placing::at(s).wedge(s.text("kind")))
    }),
    claim("So its wedge is one of {kind:AR|IAR}(H{j:n}) to {kind:AR|IAR}(H{k:n}).", |s| {
        (index(s, "j")..=index(s, "k")).contains(&Placing::at(s).wedge(s.text("kind")))
    }),
    claim("H{j:n}→H{k:n} is the first edge that {v} is not right of.", |s| {
        let it = Placing::at(s);
        let first = (1..it.r).find(|&k| it.side(k) >= 0).unwrap();
        (it.v, first, first + 1) == (s.at("v"), index(s, "j"), index(s, "k"))
    }),
    claim("After its slab, H{j:n}→H{k:n} is the first edge that {v} is not left of.", |s| {
        let it = Placing::at(s);
        let first = (it.slab() + 1..it.r).find(|&k| it.side(k) <= 0).unwrap();
        (it.v, first, first + 1) == (s.at("v"), index(s, "j"), index(s, "k"))
    }),
    claim(
        "So it is in the wedge {kind:AR|IAR}(H{k:n}), and H{k:n} = {p} will come just \
         {which:before|after} it.",
        |s| {
            let (it, k) = (Placing::at(s), index(s, "k"));
            it.wedge(s.text("kind")) == k
                && [it.h(k), it.neighbour(s.text("which"))] == [s.at("p"); 2]
        },
    ),
    claim(
        "It is on the border of IAR(H{j:n}), so H{j:n} is hidden, and H{k:n} = {p} will come just \
         after it.",
        |s| {
            let (it, j) = (Placing::at(s), index(s, "j"));
            (it.wedge("IAR"), it.side(j)) == (j, 0)
                && it.hidden().contains(&it.h(j))
                && [it.h(index(s, "k")), it.neighbour("after")] == [s.at("p"); 2]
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
    claim("It hides nothing.", |s| Placing::at(s).hidden().is_empty()),
    claim("It hides {gone:list}.", |s| lists(s, "gone", &Placing::at(s).hidden())),
    // The invariant.
    claim("The extreme points are vertices, and their own hull holds no other vertex.", |s| {
        let m = extremes(s);
        let held = hull(s.all()).into_iter().filter(|&p| place(p, &m) != Place::Outside);
        held.eq(hull(&m)) && hull(&invariant_rings(s).concat()) == hull(&m)
    }),
    claim(
        "H and then B are the vertices of the hull of A = {a}, B = {b} and the candidates placed \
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
