//! The embedded fonts, and measuring and wording for text.

use super::system_font;
use std::sync::LazyLock;
use ttf_parser::{Face, GlyphId};

/// Inter, then Hack for the few symbols that Inter lacks.
pub const FONTS: [&[u8]; 2] = [ttf_inter::REGULAR, epaint_default_fonts::HACK_REGULAR];

static FACES: LazyLock<Vec<Face<'static>>> =
    LazyLock::new(|| FONTS.iter().filter_map(|font| Face::parse(font, 0).ok()).collect());

/// Letters of mathematics that many machines have no font for, each with its plain form.
pub const STAND_INS: [[char; 2]; 5] = [['ℂ', 'C'], ['ℕ', 'N'], ['ℚ', 'Q'], ['ℝ', 'R'], ['ℤ', 'Z']];

/// The first of the embedded fonts that has `character`, and its glyph there.
pub fn embedded_glyph(character: char) -> Option<(&'static Face<'static>, GlyphId)> {
    FACES.iter().find_map(|face| Some((face, face.glyph_index(character)?)))
}

/// The glyph for `character`: an embedded one, or else one of this machine's, or else a stand-in.
pub fn glyph(character: char) -> Option<(&'static Face<'static>, GlyphId)> {
    let installed = || {
        let face = &system_font(character)?.face;
        Some((face, face.glyph_index(character)?))
    };
    let stand_in = || embedded_glyph(STAND_INS.iter().find(|pair| pair[0] == character)?[1]);
    embedded_glyph(character).or_else(installed).or_else(stand_in)
}

/// The advance of a character in ems, if the fonts have it.
fn advance(character: char) -> Option<f32> {
    // Nearly all text is ASCII, and laying a page out measures it many times.
    static ASCII: LazyLock<[Option<f32>; 128]> =
        LazyLock::new(|| std::array::from_fn(|code| look_up_advance(char::from(code as u8))));
    if character.is_ascii() { ASCII[character as usize] } else { look_up_advance(character) }
}

fn look_up_advance(character: char) -> Option<f32> {
    let (face, glyph) = glyph(character)?;
    Some(f32::from(face.glyph_hor_advance(glyph)?) / f32::from(face.units_per_em()))
}

/// The width in pixels of one line of text, whose em is `size` pixels.
pub fn width(text: &str, size: f32) -> f32 {
    text.chars().map(|character| advance(character).unwrap_or(1.0)).sum::<f32>() * size
}

/// `line`, with an ellipsis in place of what does not fit in `room`.
pub fn shortened(line: &str, size: f32, room: f32) -> String {
    // Text that was sized to fit exactly must not be cut by a rounding error.
    if width(line, size) <= room * 1.001 {
        return line.to_owned();
    }
    let mut left = room - width("…", size);
    if left < 0.0 {
        return String::new();
    }
    let fits = |character: &char| {
        left -= advance(*character).unwrap_or(1.0) * size;
        left >= 0.0
    };
    line.chars().take_while(fits).chain(['…']).collect()
}

/// A whole number with commas between its thousands.
pub fn grouped(number: impl TryInto<u64>) -> String {
    let digits = number.try_into().unwrap_or(u64::MAX).to_string();
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join(",")
}

/// A count in at most four characters.
pub fn brief(count: u64) -> String {
    match count {
        ..10_000 => count.to_string(),
        10_000..1_000_000 => format!("{}k", count / 1000),
        1_000_000..1_000_000_000 => format!("{}M", count / 1_000_000),
        _ => format!("{}G", count / 1_000_000_000),
    }
}

/// "1 point", "2 points", "3 vertices".
pub fn counted(number: impl TryInto<u64>, noun: &str) -> String {
    match (grouped(number), noun) {
        (one, _) if one == "1" => format!("1 {noun}"),
        (many, _) if let Some(start) = noun.strip_suffix("vertex") => {
            format!("{many} {start}vertices")
        }
        (many, _) if let Some(start) = noun.strip_suffix("query") => {
            format!("{many} {start}queries")
        }
        (many, _) if noun.ends_with("ss") || noun.ends_with("ch") => format!("{many} {noun}es"),
        (many, _) => format!("{many} {noun}s"),
    }
}

/// The small numbers as a sentence spells them.
pub const NUMBER_WORDS: [&str; 13] = [
    "no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve",
];

/// Like [`counted`], with a small number in words: "six more points", "no tests", "40 vertices".
pub fn spelled(number: usize, noun: &str) -> String {
    let in_figures = counted(number, noun);
    match (NUMBER_WORDS.get(number), in_figures.split_once(' ')) {
        (Some(word), Some((_, nouns))) => format!("{word} {nouns}"),
        _ => in_figures,
    }
}

/// `one` if `number` is 1, and otherwise `many`: a verb that agrees with its count.
pub fn agreeing(number: usize, one: &'static str, many: &'static str) -> &'static str {
    if number == 1 { one } else { many }
}

/// A number to four significant digits, for sentences. Only 0 shows as 0.
pub fn rounded(value: f64) -> String {
    let value: f64 = format!("{value:.3e}").parse().unwrap_or(value);
    let is_plain = value == 0.0 || (1e-4..1e7).contains(&value.abs());
    let digits = if is_plain { format!("{}", value + 0.0) } else { format!("{value:e}") };
    with_minus(digits)
}

/// Numbers as they are shown: with a true minus sign, not a hyphen.
pub fn with_minus(numbers: impl ToString) -> String {
    numbers.to_string().replace('-', "−")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_line_that_is_too_long_is_cut() {
        const LINE: &str = "p7 is left of p2→p3, so it stays and the scan goes on to p8.";
        assert_eq!(shortened(LINE, 10.0, 900.0), LINE);
        let cut = shortened(LINE, 10.0, 100.0);
        assert!(cut.starts_with("p7 is") && cut.ends_with('…'));
        assert!(width(&cut, 10.0) <= 100.0);
    }

    #[test]
    fn numbers_read_as_english() {
        assert_eq!(counted(1_234_567, "vertex"), "1,234,567 vertices");
        assert_eq!(counted(1, "point"), "1 point");
        let nouns = [(1, "pass"), (2, "pass"), (6, "more vertex"), (13, "search")];
        assert_eq!(
            nouns.map(|(number, noun)| spelled(number, noun)),
            ["one pass", "two passes", "six more vertices", "13 searches"]
        );
        assert_eq!([rounded(-12.3456), rounded(1.23456e-20)], ["−12.35", "1.235e−20"]);
    }
}
