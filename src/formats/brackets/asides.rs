//! Brackets in source code that hold something other than a point.

use super::innermost;
use crate::formats::error::Problem;
use crate::formats::input::Input;
use crate::formats::number::is_number;
use crate::formats::scanner::Scanner;

/// What plotting code calls the numbers that lay out its picture, in lower case.
const SETTINGS: [&str; 11] = [
    "figsize",
    "xlim",
    "ylim",
    "set_xlim",
    "set_ylim",
    "subplots",
    "axis",
    "plotrange",
    "imagesize",
    "pointsize",
    "axesorigin",
];

/// Whether `name` is that of a setting, as in `figsize=(8, 6)` or `plt.xlim(0, 10)`.
pub(super) fn is_setting(name: &str) -> bool {
    is_among(name, &SETTINGS)
}

/// Whether `name` is that of a mathematical function, as in `sqrt(2)` or `np.cos(1)`.
pub(super) fn is_function(name: &str) -> bool {
    is_among(name, &["sqrt", "sin", "cos", "tan", "exp", "log"])
}

fn is_among(name: &str, known: &[&str]) -> bool {
    let last = name.rsplit('.').next().unwrap_or(name);
    known.iter().any(|known| last.eq_ignore_ascii_case(known))
}

/// Whether this is a call with no numbers in it, such as `plot(x, y)` or `Polygon(A, B, C)`.
pub(super) fn is_bare_call(before: &str, inside: &str) -> bool {
    before.ends_with(char::is_alphanumeric)
        && innermost::words_with_figures(inside) == 0
        && !innermost::cells(inside).iter().any(|cell| is_number(cell))
}

/// Whether a round bracket opens one of Mathematica's `(* comments *)`, unlike `(*p)` or
/// `zip(*points)`. `start` is its text as far as `stop`.
pub(super) fn opens_comment(before: &str, start: &[u8], stop: Option<u8>) -> bool {
    start.starts_with(b"*")
        && !before.ends_with(char::is_alphanumeric)
        && (stop != Some(b')') || start.ends_with(b"*"))
}

/// Reads on to the end of a comment, which has been read as far as `piece` and `stop`.
pub(super) fn skip_comment(
    scanner: &mut Scanner<Input<'_>>,
    piece: &mut Vec<u8>,
    mut stop: Option<u8>,
) -> Result<(), Problem> {
    while !(stop == Some(b')') && piece.ends_with(b"*")) {
        if stop.is_none() {
            return Err(Problem::new("a comment is still open at the end", "close it with *)"));
        }
        piece.clear();
        stop = scanner.until(|byte| byte == b')', piece)?;
    }
    Ok(())
}
