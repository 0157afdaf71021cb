//! Each usual mistake is caught, shrunk and named, however it is written.

use super::*;
use serde_json::json;
use std::ops::RangeInclusive;

/// A usual mistake, and some programs that make it.
struct Mistake {
    cause: &'static str,
    options: &'static str,
    /// The range of the largest size of a coordinate, once the failure has been shrunk.
    largest: RangeInclusive<i64>,
    programs: &'static [&'static str],
}

const SMALL: RangeInclusive<i64> = 0..=50;
const USUAL: [Mistake; 12] = [
    Mistake {
        cause: "equal-angles",
        options: "",
        largest: SMALL,
        programs: &[
            "hulls.py graham angle-alone",
            "hulls.py graham atan2 far-first",
            "hulls.cpp graham angle-alone",
            "hulls.py jarvis angle-alone",
        ],
    },
    Mistake {
        cause: "sorts-by-one-coordinate",
        options: "",
        largest: SMALL,
        programs: &[
            "hulls.py monotone x-alone",
            "hulls.cpp monotone x-alone",
            "hulls.cpp monotone y-alone",
        ],
    },
    Mistake {
        cause: "starts-mid-edge",
        options: "--timeout 2",
        largest: SMALL,
        programs: &["hulls.py jarvis start-tie", "hulls.cpp jarvis start-tie"],
    },
    Mistake {
        cause: "if-for-while",
        options: "",
        largest: SMALL,
        programs: &[
            "hulls.py graham if",
            "hulls.py monotone if there-and-back",
            "hulls.cpp monotone if",
            "hulls.cpp graham if",
        ],
    },
    Mistake {
        cause: "second-never-popped",
        options: "",
        largest: SMALL,
        programs: &[
            "hulls.py graham second",
            "hulls.py graham starts-with-three",
            "hulls.py monotone second",
            "hulls.cpp monotone second",
            "hulls.cpp graham second",
        ],
    },
    Mistake {
        cause: "extreme-tie",
        options: "",
        largest: SMALL,
        programs: &[
            "hulls.py quickhull end-tie",
            "hulls.py quickhull far-tie",
            "hulls.py graham pivot-tie",
            "hulls.cpp graham pivot-tie",
        ],
    },
    Mistake {
        cause: "duplicates",
        options: "",
        largest: SMALL,
        programs: &["hulls.py monotone duplicates there-and-back", "hulls.cpp monotone duplicates"],
    },
    Mistake {
        cause: "last-ray-not-reversed",
        options: "--collinear keep",
        largest: SMALL,
        programs: &["hulls.py graham keep last-ray", "hulls.cpp graham keep"],
    },
    Mistake {
        cause: "line-walked-twice",
        options: "--collinear keep",
        largest: SMALL,
        programs: &["hulls.py monotone keep there-and-back", "hulls.cpp monotone keep"],
    },
    Mistake {
        cause: "overflow",
        options: "",
        largest: 10_000..=1_000_000,
        programs: &[
            "hulls.cpp monotone int",
            "hulls.cpp graham int",
            "hulls.cpp monotone int-products",
            "hulls.cpp graham int-distance",
        ],
    },
    Mistake {
        cause: "floating-point",
        options: "",
        largest: 0..=1_000_000_000,
        programs: &[
            "hulls.py monotone floats",
            "hulls.py graham atan2",
            "hulls.cpp graham double",
            "hulls.cpp monotone float",
        ],
    },
    Mistake {
        cause: "empty-stack",
        options: "",
        largest: SMALL,
        programs: &["hulls.py graham unguarded", "hulls.cpp graham unguarded"],
    },
];

/// Returns the largest size of a coordinate in the failure.
fn assert_named(cause: &str, options: &str, seed: usize, words: &str) -> i64 {
    let report = report(&format!("--seed {seed} {options}"), words);
    let failure = &report["failures"][0];
    assert_eq!(failure["cause"], cause, "{words}: {failure}");
    let points: Vec<[i64; 2]> = serde_json::from_value(failure["points"].clone()).unwrap();
    assert!(points.len() <= 8, "{words}: {failure}");
    points.concat().into_iter().map(i64::abs).max().unwrap()
}

impl Mistake {
    /// Checks the program at `place`, which is also the seed.
    fn assert_found_in(&self, place: usize) {
        let largest = assert_named(self.cause, self.options, place, self.programs[place]);
        assert!(self.largest.contains(&largest), "{}: {largest}", self.programs[place]);
    }
}

#[test]
fn each_usual_mistake_is_named_in_one_program() {
    // Python is slow to start, and a program that hangs takes seconds.
    for mistake in USUAL.iter().filter(|mistake| !mistake.options.contains("--timeout")) {
        let is_compiled = |words: &&str| words.starts_with("hulls.cpp");
        mistake.assert_found_in(mistake.programs.iter().position(is_compiled).unwrap());
    }
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn each_usual_mistake_is_named_however_it_is_written() {
    for mistake in &USUAL {
        (0..mistake.programs.len()).for_each(|place| mistake.assert_found_in(place));
    }
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn other_mistakes_are_not_taken_for_those() {
    for (cause, options, words) in [
        ("half-hull", "", "hulls.py monotone half"),
        ("few-points", "", "hulls.py monotone no-base-case"),
        ("ties", "", "hulls.py graham slopes"),
        ("keeps-collinear", "", "hulls.cpp monotone keep"),
        ("drops-collinear", "--collinear keep", "hulls.cpp graham"),
        ("rounded-output", "", "hulls.cpp monotone six-digits"),
        ("large-numbers", "", "hulls.cpp graham small-infinity"),
        ("other-output", "", "styles.py from-0"),
        ("other-output", "--indices 0", "styles.py from-1"),
    ] {
        assert_named(cause, options, 0, words);
    }
    let failure = &report("", "hulls.cpp monotone hundred")["failures"][0];
    assert_eq!(failure["cause"], "many-points");
}

#[test]
fn without_evidence_only_what_was_seen_is_said() {
    let failure = &report("", "hulls.cpp monotone unordered")["failures"][0];
    let seen = "Your program prints the right vertices, but not in their order round the hull.";
    assert_eq!((&failure["message"], &failure["cause"]), (&json!(seen), &Value::Null));
}

#[test]
fn the_report_gives_the_input_the_output_and_the_hull() {
    let words = "hulls.cpp monotone duplicates";
    let report = report("", words);
    let failure = &report["failures"][0];
    assert_eq!([&failure["points"], &failure["got"]], [&json!([[0, 0], [0, 0]]); 2]);
    assert_eq!(failure["expected"], json!([[0, 0]]));
    let families = report["families"].as_array().unwrap();
    let failed = families.iter().filter(|family| family["outcome"] != "passed");
    assert_eq!(Vec::from_iter(failed.map(|family| &family["family"])), ["duplicates"]);

    let output = check("", &program(words));
    for part in [
        "ok         collinear runs\nFAILED     duplicates\n",
        "input found:\n    2\n    0 0\n    0 0\n",
        "The right hull:\n    0 0\n\nYour program repeats (0, 0).\nDuplicate points",
    ] {
        assert!(text(&output.stdout).contains(part), "{}", text(&output.stdout));
    }
}

/// The families that a program is said to fail.
fn failed_families(options: &str, words: &str) -> String {
    let report = report(options, words);
    let families = report["families"].as_array().unwrap().iter();
    let failed = families.filter(|family| family["outcome"] == "failed");
    Vec::from_iter(failed.map(|family| family["family"].as_str().unwrap())).join(" ")
}

#[test]
fn to_drop_collinear_points_is_not_to_fail_on_large_numbers() {
    let failed = failed_families("--collinear keep", "hulls.py monotone");
    assert_eq!(failed, "ties collinear one-line");
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn a_family_is_failed_only_for_what_it_tests() {
    for (words, families) in [
        ("hulls.cpp monotone keep", "ties collinear one-line"),
        ("hulls.cpp monotone int", "large"),
        ("hulls.cpp monotone double", "nearly-collinear"),
        ("hulls.cpp monotone hundred", "circle"),
        ("hulls.cpp monotone x-alone", "ties collinear one-line"),
        ("hulls.cpp monotone unordered", "general-position ties collinear"),
    ] {
        assert_eq!(failed_families("", words), families, "{words}");
    }
}

#[test]
fn a_seed_decides_the_whole_report() {
    let [one, again, other] =
        [7, 7, 8].map(|seed| report(&format!("--seed {seed}"), "hulls.cpp graham double"));
    assert!(one == again && one != other);
}
