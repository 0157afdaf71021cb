//! Each usual mistake is caught, shrunk and named, however it is written.

use super::*;
use serde_json::json;

/// Returns the largest size of a coordinate in any of the failures.
fn assert_named(cause: &str, options: &str, programs: &[&str]) -> i64 {
    let largest = |(seed, words): (usize, &&str)| {
        let report = report(&format!("--seed {seed} {options}"), words);
        let failure = &report["failures"][0];
        assert_eq!(failure["cause"], cause, "{words}: {failure}");
        let points: Vec<[i64; 2]> = serde_json::from_value(failure["points"].clone()).unwrap();
        assert!(points.len() <= 8, "{words}: {failure}");
        points.concat().into_iter().map(i64::abs).max().unwrap()
    };
    programs.iter().enumerate().map(largest).max().unwrap()
}

fn assert_small_and_named(cause: &str, options: &str, programs: &[&str]) {
    assert!(assert_named(cause, options, programs) <= 50);
}

#[test]
fn equal_angles_not_ordered_by_distance() {
    let programs = [
        "hulls.py graham angle-alone",
        "hulls.py graham atan2 far-first",
        "hulls.cpp graham angle-alone",
        "hulls.py jarvis angle-alone",
    ];
    assert_small_and_named("equal-angles", "", &programs);
}

#[test]
fn sorting_by_one_coordinate() {
    let programs =
        ["hulls.py monotone x-alone", "hulls.cpp monotone x-alone", "hulls.cpp monotone y-alone"];
    assert_small_and_named("sorts-by-one-coordinate", "", &programs);
}

#[test]
fn jarvis_starting_in_the_middle_of_an_edge() {
    let programs = ["hulls.py jarvis start-tie", "hulls.cpp jarvis start-tie"];
    assert_small_and_named("starts-mid-edge", "--timeout 2", &programs);
}

#[test]
fn if_for_while() {
    let programs = [
        "hulls.py graham if",
        "hulls.py monotone if there-and-back",
        "hulls.cpp monotone if",
        "hulls.cpp graham if",
    ];
    assert_small_and_named("if-for-while", "", &programs);
}

#[test]
fn the_second_point_is_never_popped() {
    let programs = [
        "hulls.py graham second",
        "hulls.py graham starts-with-three",
        "hulls.py monotone second",
        "hulls.cpp monotone second",
        "hulls.cpp graham second",
    ];
    assert_small_and_named("second-never-popped", "", &programs);
}

#[test]
fn a_tie_for_the_extreme_point() {
    let programs = [
        "hulls.py quickhull end-tie",
        "hulls.py quickhull far-tie",
        "hulls.py graham pivot-tie",
        "hulls.cpp graham pivot-tie",
    ];
    assert_small_and_named("extreme-tie", "", &programs);
}

#[test]
fn duplicates() {
    let programs = ["hulls.py monotone duplicates there-and-back", "hulls.cpp monotone duplicates"];
    assert_small_and_named("duplicates", "", &programs);
}

#[test]
fn collinear_points_kept_with_the_last_ray_not_reversed() {
    let programs = ["hulls.py graham keep last-ray", "hulls.cpp graham keep"];
    assert_small_and_named("last-ray-not-reversed", "--collinear keep", &programs);
}

#[test]
fn collinear_points_kept_and_all_on_one_line() {
    let programs = ["hulls.py monotone keep there-and-back", "hulls.cpp monotone keep"];
    assert_small_and_named("line-walked-twice", "--collinear keep", &programs);
}

#[test]
fn a_32_bit_cross_product() {
    let programs = [
        "hulls.cpp monotone int",
        "hulls.cpp graham int",
        "hulls.cpp monotone int-products",
        "hulls.cpp graham int-distance",
    ];
    assert!((10_000..=1_000_000).contains(&assert_named("overflow", "", &programs)));
}

#[test]
fn a_floating_point_cross_product() {
    let programs = [
        "hulls.py monotone floats",
        "hulls.py graham atan2",
        "hulls.cpp graham double",
        "hulls.cpp monotone float",
    ];
    assert_named("floating-point", "", &programs);
}

#[test]
fn popping_an_empty_stack() {
    let programs = ["hulls.py graham unguarded", "hulls.cpp graham unguarded"];
    assert_small_and_named("empty-stack", "", &programs);
}

#[test]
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
        assert_named(cause, options, &[words]);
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
