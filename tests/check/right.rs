//! A right program is never blamed.

use super::*;

fn assert_passes(options: &str, words: &str) -> Value {
    let report = report(options, words);
    assert_eq!(report["passed"], true, "{words}: {report}");
    report
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn every_algorithm_passes() {
    for (seed, algorithm) in ["monotone", "graham", "jarvis"].into_iter().enumerate() {
        assert_passes(&format!("--seed {seed}"), &format!("hulls.py {algorithm}"));
        assert_passes(&format!("--seed {seed}"), &format!("hulls.cpp {algorithm}"));
    }
    assert_passes("", "hulls.py quickhull");
    assert_passes("--collinear keep", "hulls.py graham keep");
    assert_passes("--collinear keep", "hulls.py monotone keep");
}

#[test]
fn counts_and_closing_points_pass() {
    for style in ["count-and-closing", "count-with-closing", "clockwise-crlf"] {
        assert_passes("", &format!("styles.py {style}"));
    }
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn brackets_decimals_and_remarks_pass() {
    for style in ["floats", "one-list", "chatty", "named"] {
        assert_passes("", &format!("styles.py {style}"));
    }
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn point_numbers_pass_with_or_without_a_count() {
    assert_passes("--indices 0", "styles.py from-0");
    assert_passes("--indices 1", "styles.py from-1");
}

#[test]
#[ignore = "a long sweep, which .ci/run runs"]
fn to_be_slow_is_not_to_be_wrong() {
    assert_passes("--timeout 2", "styles.py slow-start");
    let report = assert_passes("--timeout 2", "hulls.py brute");
    assert!(report["families"][8]["remark"].as_str().unwrap().starts_with("too slow for"));
}

#[test]
fn what_an_assignment_rules_out_is_not_tried() {
    let report =
        assert_passes("--general-position", "hulls.cpp graham angle-alone pivot-tie unguarded");
    assert_eq!(report["families"][2]["outcome"], "left-out");
    assert_passes("--bound 10000", "hulls.cpp monotone int");
    assert_passes("--bound 1e6", "hulls.cpp monotone double");
    assert_passes("--bound 10", "hulls.cpp jarvis");
}
