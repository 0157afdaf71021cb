//! What must hold of every sentence, whatever it says.

use super::Faults;
use super::statement::names_in;
use crate::geometry::{Id, Point};
use crate::scene::Scene;
use regex_lite::Regex;
use std::sync::LazyLock;

/// A sentence longer than this cannot be read from the back of a room.
const LONGEST_TEXT: usize = 220;

/// The directed lines that a text names.
pub fn arrows_in(text: &str, scene: &Scene) -> Vec<[Point; 2]> {
    let paths = text.split(' ').filter(|word| word.contains('→')).map(names_in);
    let pairs = |path: Vec<Id>| Vec::from_iter(path.windows(2).map(|pair| [pair[0], pair[1]]));
    paths.flat_map(pairs).map(|pair| pair.map(|id| scene.points[id.index()])).collect()
}

pub fn check(text: &str, scene: &Scene, faults: &mut Faults) {
    static CLUMSY: LazyLock<Regex> = LazyLock::new(|| {
        let nouns = "point|pair|edge|cell|group|test|candidate|corner|step|operation|comparison";
        let wrong_number = format!(r"(^| )1 (({nouns})s|vertices|queries|are|were)\b");
        let none = format!(r"(^| )0 (({nouns})s|vertices)\b");
        Regex::new(&format!(r"{wrong_number}|{none}|\b([Tt]he|[Aa]ll|its) 1 |\b1 of 1\b|  | [.,]"))
            .unwrap()
    });
    if CLUMSY.is_match(text) || !text.ends_with(['.', '?']) {
        faults.add("clumsy", text);
    }
    if text.chars().count() > LONGEST_TEXT {
        faults.add("too long", text);
    }
    if arrows_in(text, scene).iter().any(|[from, to]| from == to) {
        faults.add("no line goes through two equal points", text);
    }
}
