//! What must hold of every listing: its counts add up, it fits, and its symbols are defined.

use super::Faults;
use crate::algorithms::Algorithm;
use crate::scene::{COMMON_TERMS, Control, Form, Jump, ListedLine, Listing, Unfolded, text, uses};

const MOST_OUTLINE_LINES: usize = 12;
/// With one section open, as on a slide.
const MOST_OPEN_LINES: usize = 24;
/// Two rows of the panel, with each level of indent as two characters.
const LONGEST_LINE: usize = 80;

/// Every symbol in `text` has a definition. A symbol is a lone letter, or a word with a digit, an
/// underscore or a second capital.
pub fn check_defined(text: &str, listing: &Listing, faults: &mut Faults) {
    let is_symbol = |word: &&str| {
        let is_name = word.strip_prefix('p').is_some_and(|number| number.parse::<u32>().is_ok());
        let has = |kind: fn(char) -> bool| word.chars().skip(1).any(kind);
        word.starts_with(char::is_alphabetic)
            && !is_name
            && !["a", "A", "s"].contains(word)
            && (word.chars().count() == 1
                || has(|c| c.is_uppercase() || c.is_numeric() || c == '_'))
    };
    for symbol in text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(is_symbol) {
        // H3 is a place in H.
        let forms =
            [symbol, symbol.trim_end_matches(char::is_numeric), symbol.trim_end_matches('s')];
        let mut terms = listing.variables.iter().chain(listing.terms).chain(COMMON_TERMS);
        if !terms.any(|[names, _]| forms.iter().any(|form| uses(names, form))) {
            faults.add("a symbol is not defined", symbol);
        }
    }
}

pub fn check_writing(algorithm: &Algorithm, listing: &Listing, faults: &mut Faults) {
    if listing.shown(&Unfolded::new()).len() > MOST_OUTLINE_LINES {
        faults.add("the outline is too long", "");
    }
    for line in &listing.lines {
        check_defined(line.text, listing, faults);
        if listing.shown(&listing.unfolded_for(Some(line.number))).len() > MOST_OPEN_LINES {
            faults.add("too much is open at once", line.text);
        }
        if 2 * line.depth + line.text.chars().count() > LONGEST_LINE {
            faults.add("a line is too long", line.text);
        }
        if !reads_as_declared(line) {
            faults.add("a line's words and its declared loop, branch or jump differ", line.text);
        }
        if line.can_fold() && line.last == line.number {
            faults.add("nothing folds under", line.text);
        }
    }
    let why = algorithm.why;
    let prose = [listing.invariant, why.gives_the_hull, why.costs, why.ours, why.other_names];
    let lines = listing.lines.iter().flat_map(|line| [line.text].into_iter().chain(line.repair));
    let terms = listing.variables.iter().chain(listing.terms).chain(COMMON_TERMS).flatten();
    for written in prose.into_iter().chain(lines).chain(terms.copied()) {
        if written.is_empty() || written.starts_with(|c: char| c.is_ascii_digit()) {
            faults.add("a text is empty, or could pass for a numbered line", written);
        }
        for character in written.chars().filter(|&c| c != '\n' && text::embedded_glyph(c).is_none())
        {
            faults.add("the fonts lack", &character.to_string());
        }
    }
}

/// Whether the reader is told the same control flow as the program is.
fn reads_as_declared(line: &ListedLine) -> bool {
    use {Control::*, Jump::*};
    let starts = [
        ("for ", For),
        ("repeat", For),
        ("while ", While),
        ("if ", If),
        ("else if ", ElseIf),
        ("else:", Else),
    ];
    let control = starts.into_iter().find(|(word, _)| line.text.starts_with(word));
    let jumps = [("break", Break), ("continue", Continue), ("return", Return)];
    let jump = jumps.into_iter().find(|(word, _)| uses(line.text, word));
    let written = (control.map_or(Plain, |found| found.1), jump.map(|found| found.1));
    line.form == Form::Section || written == (line.control, line.jump)
}

/// The `counts` at the end of a run are those that the listing's own control flow would give.
pub fn check_flow(listing: &Listing, counts: &[u64], faults: &mut Faults) {
    Flow { listing, counts, faults }.block(1, listing.last(), 1);
}

struct Flow<'a> {
    listing: &'a Listing,
    counts: &'a [u64],
    faults: &'a mut Faults,
}

impl Flow<'_> {
    fn count(&self, line: &ListedLine) -> u64 {
        self.counts[line.number - 1]
    }

    /// Whether `line`, with those under it, may jump past what follows it.
    fn may_jump(&self, line: &ListedLine) -> bool {
        self.jumps_in(line).any(|jump| jump == Jump::Return || !line.is_loop())
    }

    /// How often the body of `line` was entered, if the counts tell.
    fn entries(&self, line: &ListedLine) -> Option<u64> {
        let first = self.listing.line(line.number + 1).filter(|first| line.holds(first.number));
        let entered = first.filter(|first| !first.is_loop()).map(|first| self.count(first));
        if line.always_enters() { Some(self.count(line)) } else { entered }
    }

    /// Checks the lines `first..=last`, which were entered `entries` times.
    fn block(&mut self, first: usize, last: usize, entries: u64) {
        // How often the next statement is reached: just so, or at most after a jump.
        let (mut reached, mut is_exact) = (entries, true);
        let mut before: Option<&ListedLine> = None;
        let mut number = first;
        while let Some(line) = self.listing.line(number).filter(|_| number <= last) {
            let (count, inside) = (self.count(line), self.entries(line));
            let holds = if line.form == Form::Routine {
                true
            } else if matches!(line.control, Control::Else | Control::ElseIf) {
                let test = before.unwrap();
                let passed = self.entries(test);
                passed
                    .map_or(count <= self.count(test), |passed| passed + count == self.count(test))
            } else if line.control == Control::While && is_exact && !self.has_break(line) {
                inside.map_or(count >= reached, |inside| count == inside + reached)
            } else if line.is_loop() {
                count == 0 || reached > 0
            } else {
                let holds = if is_exact { count == reached } else { count <= reached };
                (reached, is_exact) = (count, true);
                holds
            };
            if !holds || inside.is_some_and(|inside| inside > count) {
                let example = format!("{} (run {count}, reached {reached})", line.text);
                self.faults.add("a line's count does not fit the flow", &example);
            }
            match inside {
                Some(inside) => self.block(number + 1, line.last, inside),
                None if line.last > number => self.loose_block(line),
                None => {}
            }
            is_exact &= line.form == Form::Routine || !self.may_jump(line);
            (before, number) = (Some(line), line.last + 1);
        }
    }

    /// Checks the body of a test that starts with a loop, from the first statement that has a
    /// count of its own.
    fn loose_block(&mut self, line: &ListedLine) {
        let mut number = line.number + 1;
        while let Some(inner) = self.listing.line(number).filter(|_| number <= line.last) {
            if !inner.is_loop() {
                return self.block(number, line.last, self.count(inner));
            }
            if let Some(inside) = self.entries(inner) {
                self.block(number + 1, inner.last, inside);
            }
            number = inner.last + 1;
        }
    }

    /// Whether a loop can be left other than by its own test.
    fn has_break(&self, line: &ListedLine) -> bool {
        self.jumps_in(line).any(|jump| jump != Jump::Continue)
    }

    fn jumps_in(&self, line: &ListedLine) -> impl Iterator<Item = Jump> {
        self.listing.lines[line.number - 1..line.last].iter().filter_map(|line| line.jump)
    }
}
