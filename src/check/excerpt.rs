//! Short, safe pieces of what a program printed, for a report to show.

/// How many lines an excerpt shows.
pub const MOST_LINES: usize = 20;

/// The first of some lines, each cut short, and made safe to show.
pub fn excerpt<'a>(mut lines: impl Iterator<Item = &'a str>) -> String {
    let mut shown = Vec::from_iter(lines.by_ref().take(MOST_LINES).map(|line| as_text(line, 200)));
    shown.extend(lines.next().map(|_| "…".to_owned()));
    shown.join("\n").trim_end().to_owned()
}

/// The start of one line, in quotation marks.
pub fn quoted(line: &str) -> String {
    format!("“{}”", as_text(line.trim(), 40))
}

/// At most so many characters, none of which a terminal would obey.
fn as_text(line: &str, most: usize) -> String {
    let safe = |character: char| match character {
        '\t' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '\u{fffd}',
        _ if character.is_control() => '\u{fffd}',
        _ => character,
    };
    line.chars().take(most).map(safe).chain(line.chars().nth(most).map(|_| '…')).collect()
}
