//! What a user gets who installs Hullscope.

#![cfg(test)]

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::Command;

fn output_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Every `Cargo.toml` below `folder`, other than in hidden folders and build output.
fn manifests(folder: &Path) -> Vec<PathBuf> {
    let below = |path: PathBuf| match path.file_name().unwrap().to_string_lossy().as_ref() {
        "Cargo.toml" => vec![path],
        name if name.starts_with('.') || name == "target" || !path.is_dir() => Vec::new(),
        _ => manifests(&path),
    };
    folder.read_dir().unwrap().flat_map(|entry| below(entry.unwrap().path())).collect()
}

/// With no package named, `cargo install --git URL` looks for the only one that has a binary.
#[test]
fn hullscope_is_the_only_binary_in_the_repository() {
    let mut binaries = Vec::new();
    for manifest in manifests(env!("CARGO_MANIFEST_DIR").as_ref()) {
        let ask = ["metadata", "--no-deps", "--offline", "--format-version=1", "--manifest-path"];
        let metadata = output_of(Command::new(env!("CARGO")).args(ask).arg(manifest));
        let metadata: Value = serde_json::from_str(&metadata).unwrap();
        let targets = metadata["packages"][0]["targets"].as_array().unwrap().iter();
        binaries.extend(targets.filter(|t| t["kind"][0] == "bin").map(|t| t["name"].clone()));
    }
    assert_eq!(binaries, ["hullscope"]);
}

#[test]
fn the_program_carries_the_licences_of_its_fonts_and_crates() {
    let licences = output_of(Command::new(env!("CARGO_BIN_EXE_hullscope")).arg("licences"));
    for words in [
        "The Hullscope contributors",
        "The Inter Project Authors",
        "SIL OPEN FONT LICENSE",
        "Canonical Ltd",
        "UBUNTU FONT LICENCE",
        "Source Foundry Authors",
        "BITSTREAM VERA LICENSE",
        "\negui ",
        "\nrobust ",
    ] {
        assert!(licences.contains(words), "{words}");
    }
}
