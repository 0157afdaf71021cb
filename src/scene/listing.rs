//! A method's pseudocode: as it is written in the source, and as it is shown, folded or not.

use super::glossary::{COMMON_TERMS, Term, uses};
use crate::geometry::Kind;
use std::collections::BTreeSet;

/// Everything that is written about one method, whatever its input.
#[derive(Debug, PartialEq)]
pub struct Pseudocode {
    /// Tells the methods of one algorithm apart.
    pub title: &'static str,
    pub lines: &'static [WrittenLine],
    /// The names that take values as the method runs, each with its meaning.
    pub variables: &'static [Term],
    /// Its other words and symbols, those of its sentences, legend, panels and counters included.
    pub terms: &'static [Term],
    /// What stays true from step to step.
    pub invariant: &'static str,
}

/// A line's place in [`Pseudocode::lines`]. The `listing!` macro gives each one a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineName(pub u8);

/// Which form of a method is run, and so which of its lines are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Edition {
    pub as_published: bool,
    /// Matters only to a listing that serves both point sets and polygons.
    pub takes: Kind,
}

/// What a line is to the reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Statement,
    /// A statement, such as a loop, whose body folds away under it.
    Folding,
    /// Only sums up the lines under it, which fold away.
    Section,
    /// Starts a subroutine, whose body folds away.
    Routine,
}

/// How a line decides what runs next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    /// It runs once each time that it is reached.
    Plain,
    /// A `for` or a `repeat`. It runs once for each round of its body.
    For,
    /// It tests its condition before each round of its body, and once more at the end.
    While,
    If,
    ElseIf,
    Else,
}

/// A way to leave a block early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jump {
    Break,
    Continue,
    Return,
}

/// A line in the source of a listing. Two leading spaces indent it by one level.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WrittenLine {
    text: &'static str,
    form: Form,
    control: Control,
    jump: Option<Jump>,
    only_as_published: Option<bool>,
    only_for: Option<Kind>,
    repair: Option<&'static str>,
}

impl WrittenLine {
    pub const fn new(text: &'static str) -> Self {
        Self {
            text,
            form: Form::Statement,
            control: Control::Plain,
            jump: None,
            only_as_published: None,
            only_for: None,
            repair: None,
        }
    }

    /// Declares a loop or a branch.
    pub const fn is(self, control: Control) -> Self {
        Self { control, ..self }
    }

    /// Declares that the line ends with a jump.
    pub const fn jumps(self, jump: Jump) -> Self {
        Self { jump: Some(jump), ..self }
    }

    /// See [`Form::Folding`].
    pub const fn folds(self) -> Self {
        Self { form: Form::Folding, ..self }
    }

    /// See [`Form::Section`].
    pub const fn section(self) -> Self {
        Self { form: Form::Section, ..self }
    }

    /// See [`Form::Routine`].
    pub const fn routine(self) -> Self {
        Self { form: Form::Routine, ..self }
    }

    /// Left out, with the lines under it, when the method runs as published.
    pub const fn repaired(self) -> Self {
        Self { only_as_published: Some(false), ..self }
    }

    /// Shown, with the lines under it, only when the method runs as published.
    pub const fn published(self) -> Self {
        Self { only_as_published: Some(true), ..self }
    }

    /// A published line that is at fault, and what we do instead.
    pub const fn faulty(self, repair: &'static str) -> Self {
        Self { repair: Some(repair), ..self.published() }
    }

    /// Shown, with the lines under it, only for one kind of input.
    pub const fn only_for(self, kind: Kind) -> Self {
        Self { only_for: Some(kind), ..self }
    }

    fn is_in(&self, edition: Edition) -> bool {
        self.only_as_published.is_none_or(|only| only == edition.as_published)
            && self.only_for.is_none_or(|only| only == edition.takes)
    }
}

/// Declares `LINES`, and a [`LineName`] for each: `NAME "text"`, then any of [`WrittenLine`]'s
/// methods, such as `.is(While)` or `.section()`.
macro_rules! listing {
    ($($name:ident $text:literal $(.$how:ident($($argument:expr),*))*,)+) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms, reason = "only numbers the names")]
        enum Place { $($name),+ }

        $(
            #[doc = concat!("`", $text, "`")]
            #[allow(dead_code, reason = "a line that is counted with its body is never named")]
            pub const $name: $crate::scene::LineName = $crate::scene::LineName(Place::$name as u8);
        )+

        const LINES: &[$crate::scene::WrittenLine] = {
            #[allow(unused_imports, reason = "a listing need not have a loop or a jump")]
            use $crate::scene::{Control::*, Jump::*};
            &[$($crate::scene::WrittenLine::new($text)$(.$how($($argument),*))*),+]
        };
    };
}
pub(crate) use listing;

/// A numbered line of a [`Listing`].
#[derive(Clone, Debug, PartialEq)]
pub struct ListedLine {
    pub name: LineName,
    /// As `hullscope trace` prints it: from 1, and on through all the methods of a run.
    pub number: usize,
    pub depth: usize,
    pub text: &'static str,
    pub form: Form,
    pub control: Control,
    pub jump: Option<Jump>,
    /// If the line is at fault, what we do instead.
    pub repair: Option<&'static str>,
    /// The number of the last line under it, or its own.
    pub last: usize,
}

impl ListedLine {
    pub fn can_fold(&self) -> bool {
        self.form != Form::Statement
    }

    /// Whether line `number` is under this one.
    pub fn holds(&self, number: usize) -> bool {
        self.number < number && number <= self.last
    }

    /// Whether it runs more than once each time that it is reached.
    pub fn is_loop(&self) -> bool {
        matches!(self.control, Control::For | Control::While)
    }

    /// Whether its body starts every time that it runs.
    pub fn always_enters(&self) -> bool {
        matches!(self.form, Form::Section | Form::Routine)
            || matches!(self.control, Control::For | Control::Else)
    }
}

/// The numbers of the lines that are unfolded.
pub type Unfolded = BTreeSet<usize>;

/// The lines of one edition of a method, numbered.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Listing {
    pub lines: Vec<ListedLine>,
    /// How many lines the earlier methods of the run have.
    pub lines_before: usize,
    pub title: &'static str,
    pub variables: &'static [Term],
    pub terms: &'static [Term],
    pub invariant: &'static str,
}

impl Listing {
    pub fn new(pseudocode: &Pseudocode, edition: Edition, lines_before: usize) -> Self {
        let mut lines: Vec<ListedLine> = Vec::new();
        let mut left_out_at = None;
        for (place, written) in (0..).zip(pseudocode.lines) {
            let text = written.text.trim_start();
            let depth = (written.text.len() - text.len()) / 2;
            left_out_at = left_out_at
                .filter(|&outer| outer < depth)
                .or((!written.is_in(edition)).then_some(depth));
            if left_out_at.is_none() {
                let number = lines_before + lines.len() + 1;
                let is_above =
                    |line: &&mut ListedLine| line.depth < depth && line.last + 1 == number;
                lines.iter_mut().filter(is_above).for_each(|line| line.last = number);
                let (name, WrittenLine { form, control, jump, repair, .. }) =
                    (LineName(place), *written);
                lines.push(ListedLine {
                    name,
                    number,
                    depth,
                    text,
                    form,
                    control,
                    jump,
                    repair,
                    last: number,
                });
            }
        }
        let Pseudocode { title, variables, terms, invariant, .. } = *pseudocode;
        Self { lines, lines_before, title, variables, terms, invariant }
    }

    /// The number of the last line.
    pub fn last(&self) -> usize {
        self.lines_before + self.lines.len()
    }

    pub fn line(&self, number: usize) -> Option<&ListedLine> {
        self.lines.get(number.checked_sub(self.lines_before + 1)?)
    }

    /// The number of a line, unless this edition leaves it out.
    pub fn number_of(&self, name: LineName) -> Option<usize> {
        let place = self.lines.binary_search_by_key(&name.0, |line| line.name.0).ok()?;
        Some(self.lines_before + place + 1)
    }

    /// The line that runs exactly when `line` does, and so is counted for it.
    pub fn counted_with(&self, line: &ListedLine) -> Option<&ListedLine> {
        let first = self.line(line.number + 1).filter(|first| line.holds(first.number))?;
        (line.always_enters() && !first.is_loop()).then_some(first)
    }

    /// The lines that have to be unfolded to see line `number`.
    pub fn folds_round(&self, number: usize) -> impl Iterator<Item = usize> + '_ {
        let round = self.lines.iter().filter(move |line| line.can_fold() && line.holds(number));
        round.map(|line| line.number)
    }

    /// Line `number` if it can be seen, or else the folded line that stands for it.
    pub fn shown_as(&self, number: usize, unfolded: &Unfolded) -> usize {
        self.folds_round(number).find(|fold| !unfolded.contains(fold)).unwrap_or(number)
    }

    /// The lines that can be seen.
    pub fn shown(&self, unfolded: &Unfolded) -> Vec<&ListedLine> {
        let is_shown = |line: &&ListedLine| self.shown_as(line.number, unfolded) == line.number;
        self.lines.iter().filter(is_shown).collect()
    }

    /// What is unfolded at first: all of a short listing, and otherwise only a fault.
    pub fn unfolded_at_first(&self) -> Unfolded {
        const MOST_LINES: usize = 16;
        let folds = self.lines.iter().filter(|line| line.can_fold()).map(|line| line.number);
        if self.lines.len() <= MOST_LINES { folds.collect() } else { self.unfolded_for(None) }
    }

    /// What an export unfolds: just enough to show the `current` line, and any fault.
    pub fn unfolded_for(&self, current: Option<usize>) -> Unfolded {
        let faults = self.lines.iter().filter(|line| line.repair.is_some()).map(|line| line.number);
        current.into_iter().chain(faults).flat_map(|number| self.folds_round(number)).collect()
    }

    /// The method's own variables and terms that `text` uses, and then the common ones.
    pub fn terms_in<'a>(&self, text: &'a str) -> impl Iterator<Item = Term> + use<'a> {
        let all = self.variables.iter().chain(self.terms).chain(COMMON_TERMS);
        all.copied().filter(move |[names, _]| names.split(" / ").any(|name| uses(text, name)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    listing! {
        LOOP "for each point q:" .is(For),
        STEP "  take q in" .section(),
        TEST "    if q is outside:" .is(If) .repaired(),
        KEEP "      keep q",
        SLIP "    keep q" .faulty("test it first"),
        DONE "return what was kept" .jumps(Return),
    }

    fn listed(as_published: bool) -> Listing {
        let code =
            Pseudocode { title: "", lines: LINES, variables: &[], terms: &[], invariant: "" };
        Listing::new(&code, Edition { as_published, ..Edition::default() }, 10)
    }

    #[test]
    fn each_edition_numbers_its_own_lines() {
        let numbers = |listing: Listing| [TEST, KEEP, SLIP, DONE].map(|n| listing.number_of(n));
        assert_eq!(numbers(listed(false)), [Some(13), Some(14), None, Some(15)]);
        assert_eq!(numbers(listed(true)), [None, None, Some(13), Some(14)]);
    }

    #[test]
    fn a_folded_section_stands_for_its_lines() {
        let (listing, folded) = (listed(false), Unfolded::new());
        let shown = |unfolded| Vec::from_iter(listing.shown(unfolded).iter().map(|l| l.number));
        assert_eq!(shown(&folded), [11, 12, 15]);
        assert_eq!([14, 15].map(|number| listing.shown_as(number, &folded)), [12, 15]);
        let unfolded = listing.unfolded_for(Some(14));
        assert_eq!(shown(&unfolded), [11, 12, 13, 14, 15]);
        assert_eq!(listed(true).unfolded_for(None), Unfolded::from([12]));
    }
}
