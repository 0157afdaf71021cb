//! Pins what each algorithm says and draws on its example, so that a change shows in the diff.
//!
//! After a change that is meant, run `INSTA_UPDATE=always cargo test --test snapshots`.

#![cfg(test)]

use std::path::Path;
use std::process::Command;

/// What the program prints when it runs algorithm `id` on its example.
fn on_example(id: &str, arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_hullscope"))
        .current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("assets/examples"))
        .args(arguments)
        .args([&format!("{id}.txt"), "-a", id])
        .args(if id == "rampart" { &["--grid", "10x8"][..] } else { &[] })
        .output()
        .unwrap();
    assert!(output.status.success(), "{id}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn assert_pinned(name: String, text: &str) {
    insta::with_settings!({ omit_expression => true, prepend_module_to_snapshot => false }, {
        insta::assert_snapshot!(name, text);
    });
}

#[test]
fn traces_are_as_pinned() {
    for id in hullscope::algorithm_ids() {
        assert_pinned(format!("{id}-trace"), &on_example(id, &["trace"]));
    }
}

#[test]
fn guided_stops_are_as_pinned() {
    for id in hullscope::algorithm_ids() {
        let line = |line: &str| {
            let stop: serde_json::Value = serde_json::from_str(line).unwrap();
            format!("{:>4}  {}\n", stop["step"].to_string(), stop["text"].as_str().unwrap())
        };
        let stops: String =
            on_example(id, &["trace", "--stride", "guided"]).lines().map(line).collect();
        assert_pinned(format!("{id}-guided"), &stops);
    }
}

#[test]
fn pictures_of_the_middle_step_are_as_pinned() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("step.svg");
    for id in hullscope::algorithm_ids() {
        let middle = (on_example(id, &["trace"]).lines().count() / 2).to_string();
        let out = path.to_str().unwrap();
        on_example(id, &["render", "--code", "--state", "--step", &middle, "-o", out]);
        let svg = std::fs::read_to_string(&path).unwrap();
        let without_fonts: Vec<_> =
            svg.lines().filter(|line| !line.contains("@font-face")).collect();
        assert_pinned(format!("{id}-picture"), &without_fonts.join("\n"));
    }
}
