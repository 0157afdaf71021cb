//! TikZ is a language, and is not read. Only a bare list of its coordinates passes as brackets.

use crate::formats::error::Problem;

const COMMANDS: [&str; 7] =
    ["\\tikz", "\\draw", "\\fill", "\\path", "\\node", "\\coordinate", "\\addplot"];
/// With any of these, a pair of numbers need not be where a point is drawn.
const NOT_PLAIN: [&str; 14] = [
    "+(",
    "+ (",
    "->",
    "<-",
    "grid",
    "rectangle",
    "controls",
    "circle",
    "ellipse",
    "arc",
    "shift",
    "scale",
    "rotate",
    "foreach",
];

/// Whether a line of `head` starts a picture, or one of its commands.
pub(in crate::formats) fn is_tikz(head: &str) -> bool {
    head.lines().map(str::trim_start).any(|line| {
        line.starts_with("\\begin{tikzpicture}") || COMMANDS.iter().any(|c| line.starts_with(c))
    })
}

pub(super) fn is_plain(head: &str) -> bool {
    !NOT_PLAIN.iter().any(|word| head.contains(word))
}

pub(super) fn refusal() -> Problem {
    let remedy = "copy only its coordinates, as in (0, 1.9) (8.2, 4.2), and open or paste those";
    Problem::new("the file is a TikZ picture", remedy)
}
