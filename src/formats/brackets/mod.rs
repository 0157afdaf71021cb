//! Points in brackets, as in mathematics, source code and what programs print: `A = (1, 2)`,
//! `[[1, 2], [3, 4]]`, `[1 2; 3 4]`, `x = [1, 3, 5]` above `y = [2, 4, 6]`.
//!
//! Each [`innermost`] bracket is a point or a matrix of them, and the text beside it is its name.
//! If there are only a few brackets, they may be lists of x and of y instead.

mod asides;
mod innermost;
mod tikz;

pub(super) use tikz::is_tikz;

use super::across::{self, MAY_BE_ACROSS, MOST_SERIES, Series};
use super::columns;
use super::error::{Problem, excerpt, quoted};
use super::input::{self, Input, comment, is_blank};
use super::limits::{self, MAX_DEPTH, MAX_LINE};
use super::loaded::{Loaded, ReadOptions};
use super::number::{MAY_BE_TWO_POINTS, is_ellipsis, is_number, may_be_two_points};
use super::remark::Remark;
use super::scanner::Scanner;
use super::sets::{Counts, FEWEST_POINTS};
use super::shapes::THIRD_IGNORED;
use crate::document::Kind;
use crate::geometry::{Id, LabelsBuilder, Point};
use innermost::{Entry, words_with_figures};
use std::mem::take;

const OPENING: [char; 3] = ['(', '[', '{'];
const CLOSING: [char; 3] = [')', ']', '}'];
/// How much of the text before a bracket can be its name.
const NAME_BYTES: usize = 200;

/// Whether more pairs stand in brackets than outside them.
pub(super) fn recognises(lines: &[&str]) -> bool {
    let text = lines.join("\n");
    let (mut bracketed, mut outside) = (0, String::new());
    for (index, piece) in text.split(OPENING).enumerate() {
        let (inside, after) =
            piece.split_once(CLOSING).filter(|_| index > 0).unwrap_or(("", piece));
        bracketed += usize::from(numbers_in(inside) >= 2);
        outside.extend([after, " "]);
    }
    bracketed > outside.lines().filter(|line| numbers_in(line) >= 2).count()
        || holds_numbers_only_in_brackets(&text)
}

/// Catches numbers that are wrapped or named, and a list that closes after `text` ends.
fn holds_numbers_only_in_brackets(text: &str) -> bool {
    let (mut depth, mut sides) = (0usize, [String::new(), String::new()]);
    // The text before the last bracket that is in no other, and the text from there on.
    let mut last = ("", "");
    for (place, c) in text.char_indices() {
        if depth == 0 && OPENING.contains(&c) {
            last = text.split_at(place);
        }
        depth = (depth + usize::from(OPENING.contains(&c)))
            .saturating_sub(usize::from(CLOSING.contains(&c)));
        sides[usize::from(depth > 0)].push(c);
    }

    let [outside, inside] = sides;
    // A round bracket that a title leaves open is neither a call nor cut short.
    let may_close_later = inside.starts_with(['[', '{'])
        || inside.starts_with("([")
        || last.0.ends_with(char::is_alphanumeric)
        || !last.1.contains('\n');
    (depth == 0 || may_close_later)
        && words_with_figures(&inside) >= words_with_figures(&outside).max(2)
        && outside.lines().all(|line| words_with_figures(line) < 2 || line.contains('='))
}

fn numbers_in(text: &str) -> usize {
    let words = text.split(|c| is_blank(c) || matches!(c, ',' | ';' | '|' | '"' | '（' | '）'));
    words.filter(|word| is_number(word)).count()
}

/// Reads TikZ if it is no more than pairs in brackets, and otherwise refuses it by name.
pub(super) fn read_tikz(
    head: &str,
    input: Input<'_>,
    options: &ReadOptions,
) -> Result<Loaded, Problem> {
    match tikz::is_plain(head).then(|| read(input, options)) {
        Some(Ok(loaded)) if !loaded.figure.points.is_empty() => Ok(loaded),
        Some(Err(problem)) if problem.is_cancelled() => Err(problem),
        _ => Err(tikz::refusal()),
    }
}

pub(super) fn read(input: Input<'_>, options: &ReadOptions) -> Result<Loaded, Problem> {
    let mut scanner = Scanner::new(input);
    let mut list = List::default();
    let ended = list.read(&mut scanner).map_err(|problem| problem.at(scanner.line()));
    ended.map_err(|problem| {
        list.misfit.take().filter(|_| !problem.is_cancelled()).unwrap_or(problem)
    })?;
    if list.points.len() == 1 && !list.lone_matrix.is_empty() {
        let rows = list.lone_matrix.iter().map(|row| Ok(innermost::entry(row)?.point));
        (list.points, list.has_third) = (rows.collect::<Result<_, Problem>>()?, false);
    }
    list.settle_counts();
    list.skip_shape();
    let (doubt, aside) = (list.doubt(), list.aside.take());
    let List { points, labels, named, mut notes, counts, has_third, series, misfit, .. } = list;
    if let Some(mut loaded) = across::read(&series)? {
        // Lists have no columns to pick.
        loaded.notes = loaded.notes.into_iter().map(Remark::without_remedy).collect();
        loaded.notes.extend(aside.map(Into::into));
        return Ok(loaded);
    }
    misfit.map_or(Ok(()), Err)?;
    notes.extend(aside.map(Remark::from));
    notes.extend(has_third.then(|| THIRD_IGNORED.into()));
    notes.extend(doubt.map(Remark::warning));
    let labels = if named == points.len() { labels } else { LabelsBuilder::default() };
    let loaded = Loaded::new(points, Kind::Points, Vec::new()).labelled(labels);
    counts.divide(Loaded { notes, ..loaded }, options)
}

/// A bracket that is open.
struct Open {
    bracket: u8,
    /// The text before it, and whether that was in an innermost bracket so far.
    before: String,
    was_innermost: bool,
    /// What the text before it calls it or, failing that, the bracket around it.
    name: String,
}

#[derive(Default)]
struct List {
    points: Vec<Point>,
    labels: LabelsBuilder,
    /// How many points, from the first on, have a name.
    named: usize,
    notes: Vec<Remark>,
    counts: Counts,
    /// Those counts, and the numbers just before a bracket, as in `3 (1, 2) (7, 3) (4, 9)`. Unless
    /// they all fit as counts, those numbers only number the points.
    counts_beside: Counts,
    has_running_numbers: bool,
    has_third: bool,
    has_title: bool,
    has_ellipsis: bool,
    has_hash: bool,
    /// The note on the first bracket of code that held no point.
    aside: Option<String>,
    /// How many innermost brackets are in no other, and whether the first is one of them, and round.
    loose: usize,
    starts_with_tuple: bool,
    open: Vec<Open>,
    /// The text since the last bracket.
    text: String,
    /// The last bracket was an opening one.
    is_innermost: bool,
    line_has_bracket: bool,
    /// The first few innermost brackets as lists, and why one of them is not a point.
    series: Vec<Series>,
    misfit: Option<Problem>,
    /// The rows of `[1,2; 7,3; 4,9]`. Among other brackets it is one point, with decimal commas.
    lone_matrix: Vec<String>,
    /// The last bracket was like `[3,4;8,1]`.
    may_be_matrix: bool,
}

impl List {
    fn read(&mut self, scanner: &mut Scanner<Input<'_>>) -> Result<(), Problem> {
        let mut piece = Vec::new();
        loop {
            piece.clear();
            let mut stop = scanner.until(|byte| b"()[]{}".contains(&byte), &mut piece)?;
            let is_comment = |open: &mut Open| {
                open.bracket == b'('
                    && self.is_innermost
                    && self.text.is_empty()
                    && asides::opens_comment(&open.before, &piece, stop)
            };
            if let Some(open) = self.open.pop_if(is_comment) {
                asides::skip_comment(scanner, &mut piece, stop)?;
                (self.text, self.is_innermost) = (open.before, open.was_innermost);
                continue;
            }
            let fresh = innermost::without_latex(input::text(&piece));
            // Mathematica heads its output with Out[1]//InputForm=.
            if comment(fresh.trim_start_matches([',', ';'])).is_none()
                || (fresh.starts_with("//") && fresh.contains("Form="))
            {
                self.text.push_str(&fresh);
            } else if stop.is_some_and(|stop| stop != b'\n') {
                let is_numbered =
                    |rest: &str| rest.trim_end_matches([' ', '=', ':']).parse::<u64>().is_ok();
                if fresh
                    .trim_start_matches([',', ';', ' '])
                    .strip_prefix('#')
                    .is_some_and(is_numbered)
                    && !std::mem::replace(&mut self.has_hash, true)
                {
                    let (line, label) = (scanner.line(), quoted(trimmed(&fresh)));
                    let note = format!(
                        "Took {label} on line {line}, and others like it, as the start of a comment."
                    );
                    self.notes.push(Remark::warning(note));
                }
                stop = scanner.until(|_| false, &mut Vec::new())?;
            }
            if self.text.len() > MAX_LINE {
                return Err(limits::too_long("a bracket's text", MAX_LINE));
            }
            match stop {
                Some(b'\n') if self.is_innermost => self.text.push('\n'),
                Some(bracket @ (b'(' | b'[' | b'{')) => self.open(bracket, scanner.line())?,
                Some(b')' | b']' | b'}') => self.close(scanner.line())?,
                Some(_) => self.end_line(scanner.line())?,
                None if self.open.is_empty() => return self.end_line(scanner.line()),
                None => {
                    let remedy = "close it, or check that the file is whole";
                    return Err(Problem::new("a bracket is still open at the end", remedy));
                }
            }
        }
    }

    fn open(&mut self, bracket: u8, line: u64) -> Result<(), Problem> {
        let before = take(&mut self.text);
        if self.open.is_empty()
            && let Ok(count) = trimmed(&before).trim_end_matches(':').parse()
        {
            self.has_running_numbers |= !self.counts_beside.add(line, count, self.points.len());
        }
        let name = match (name_in(&before), self.open.last()) {
            ("", Some(outer)) => outer.name.clone(),
            (name, _) => excerpt(name, NAME_BYTES),
        };
        self.open.push(Open { bracket, before, was_innermost: self.is_innermost, name });
        (self.is_innermost, self.line_has_bracket) = (true, true);
        if self.open.len() > MAX_DEPTH { Err(limits::too_deep()) } else { Ok(()) }
    }

    fn close(&mut self, line: u64) -> Result<(), Problem> {
        let unopened = || Problem::new("a bracket closes that was not opened", "remove it");
        let Open { bracket, mut before, was_innermost, name } =
            self.open.pop().ok_or_else(unopened)?;
        let (text, is_nested) = (take(&mut self.text), !self.open.is_empty());
        let inside = trimmed(&text);
        self.line_has_bracket = true;
        if !take(&mut self.is_innermost) {
            self.check_label(&before, line)?;
            return self.check_label(inside, line);
        }
        let tail = before.floor_char_boundary(before.len().saturating_sub(NAME_BYTES));
        if let Some((kept, number)) =
            innermost::unwrapped(&before[tail..], bracket, inside, is_nested)
        {
            before.replace_range(tail + kept.., &number);
            (self.text, self.is_innermost) = (before, was_innermost);
            return Ok(());
        }
        self.check_label(&before, line)?;
        // NumPy may print the shape and the type of an array after it.
        if inside.is_empty() || name == "dtype" || (bracket == b'(' && name_in(&before) == "shape")
        {
            return Ok(());
        }
        if asides::is_setting(&name)
            || (!self.series.is_empty() && asides::is_bare_call(&before, inside))
        {
            self.aside.get_or_insert_with(|| {
                let name = quoted(&name);
                format!("Skipped {name} on line {line}, and any other code that holds no point.")
            });
            return Ok(());
        }
        if is_nested && is_number(inside) && asides::is_function(name_in(&before)) {
            let cause = format!("{} starts an expression, which is not worked out", quoted(&name));
            return Err(Problem::new(cause, "write its value"));
        }
        if self.points.is_empty() {
            self.starts_with_tuple = bracket == b'(' && !is_nested;
        }
        self.loose += usize::from(!is_nested);
        self.may_be_matrix = bracket == b'[' && may_be_two_points(inside);
        match innermost::rows(inside, bracket, is_nested).filter(|_| !columns::is_axis(&name)) {
            Some(rows) if rows.len() == 3 && rows.iter().all(|row| is_number(row)) => {
                self.lone_matrix = Vec::from_iter(rows.iter().map(|row| row.replace(',', " ")));
                self.add(inside, &name, line)
            }
            Some(rows) => {
                rows.into_iter().try_for_each(|row| self.add(&row.replace(',', " "), "", line))
            }
            None => self.add(inside, &name, line),
        }
    }

    fn add(&mut self, text: &str, name: &str, line: u64) -> Result<(), Problem> {
        let entry = innermost::entry(text);
        if self.series.len() <= MOST_SERIES {
            let mut cells = innermost::cells(text);
            // A point that seems to have more than three values has decimal commas.
            if entry.is_ok() && cells.len() > FEWEST_POINTS {
                cells.clear();
            }
            let is_kept = columns::is_axis(name) || cells.len() <= FEWEST_POINTS;
            self.series.push(Series {
                line,
                name: if is_kept { name.into() } else { String::new() },
                cells,
            });
        }
        match entry {
            Ok(Entry { point, name: own, has_other_numbers }) => {
                self.has_third |= has_other_numbers;
                limits::push(&mut self.points, point)?;
                self.name_last(own.unwrap_or(name));
            }
            Err(_) if self.points.is_empty() && words_with_figures(text) == 0 => {
                self.skip_title(text)
            }
            Err(problem) => _ = self.misfit.get_or_insert(problem.at(line)),
        }
        match &self.misfit {
            Some(misfit) if self.series.len() > MOST_SERIES => Err(misfit.clone()),
            _ => Ok(()),
        }
    }

    /// Drops the `(4, 2)` that Python prints as the shape of the array of four points below it.
    fn skip_shape(&mut self) {
        if let [first, rest @ ..] = &self.points[..]
            && self.starts_with_tuple
            && self.loose == 1
            && self.counts.is_empty()
            && rest.len() >= FEWEST_POINTS
            && [first.x, first.y] == [rest.len() as f64, 2.0]
        {
            self.notes
                .push(format!("Skipped ({}, 2), as the shape of the array.", rest.len()).into());
            self.points.remove(0);
            self.named = 0;
        }
    }

    /// A note if the brackets have a second reading.
    fn doubt(&self) -> Option<&'static str> {
        let share_a_list =
            matches!(&self.series[..], [a, b] if a.name == b.name && self.loose == 0);
        match &self.points[..] {
            [_] if self.may_be_matrix => Some(MAY_BE_TWO_POINTS),
            _ if !self.has_third => None,
            [_, _] if self.named == 0 || share_a_list => Some(MAY_BE_ACROSS),
            all @ [_, _, _, ..] if all.windows(2).all(|pair| pair[1].x == pair[0].x + 1.0) => {
                Some("Took the first numbers as x; if they only number the points, remove them.")
            }
            _ => None,
        }
    }

    fn name_last(&mut self, name: &str) {
        if self.named + 1 == self.points.len() && name.contains(char::is_alphabetic) {
            self.labels.set(Id::new(self.named), name);
            self.named += 1;
        }
    }

    fn end_line(&mut self, line: u64) -> Result<(), Problem> {
        let text = take(&mut self.text);
        let text = trimmed(&text);
        if take(&mut self.line_has_bracket) {
            if self.open.is_empty() {
                self.name_last(name_in(text));
            }
        } else if text.parse().is_ok_and(|count| self.add_count(line, count)) {
            return Ok(());
        } else if !text.is_empty() && !is_ellipsis(text) {
            if !self.points.is_empty() || numbers_in(text) >= 2 {
                return Err(not_bracketed(text).at(line));
            }
            self.skip_title(text);
            return Ok(());
        }
        self.check_label(text, line)
    }

    /// Takes a number on a line of its own as a count, if one can stand there.
    fn add_count(&mut self, line: u64, count: i64) -> bool {
        let points = self.points.len();
        let fits_beside = !self.has_running_numbers && self.counts_beside.add(line, count, points);
        self.counts.add(line, count, points) || (fits_beside && count <= 0)
    }

    /// Follows the counts beside the brackets too, if they account for all the points.
    fn settle_counts(&mut self) {
        let sizes = self.counts_beside.sizes(self.points.len()).unwrap_or_default();
        if !self.has_running_numbers && sizes.iter().any(|&size| size >= FEWEST_POINTS) {
            self.counts = take(&mut self.counts_beside);
        }
    }

    /// Outside all brackets a label may be a running number. In a list, it may not.
    fn check_label(&mut self, label: &str, line: u64) -> Result<(), Problem> {
        // Python's prompt for a further line is three dots too, with nothing after them.
        let is_prompt = label.trim_start_matches('\n') == "... ";
        if !self.has_ellipsis
            && !is_prompt
            && label.split([',', '\n']).any(|part| is_ellipsis(part.trim()))
        {
            self.has_ellipsis = true;
            self.notes.push(Remark::warning(format!(
                "The printout leaves points out on line {line}; print them all."
            )));
        }
        let allowed = usize::from(self.open.is_empty());
        if numbers_in(label) > allowed { Err(not_bracketed(trimmed(label))) } else { Ok(()) }
    }

    fn skip_title(&mut self, text: &str) {
        if !std::mem::replace(&mut self.has_title, true) {
            self.notes
                .push(format!("Skipped the text above the points, from {}.", quoted(text)).into());
        }
    }
}

fn trimmed(text: &str) -> &str {
    text.trim_matches(|c| is_blank(c) || matches!(c, ',' | ';'))
}

/// The name at the end of `text`, as in `A = Point`, `"A":`, `"A",` or `A`.
fn name_in(text: &str) -> &str {
    let text = trimmed(&text[text.floor_char_boundary(text.len().saturating_sub(NAME_BYTES))..]);
    let sign = ["=", ":", "<-", "->"].into_iter().filter_map(|sign| text.rfind(sign)).max();
    let name = match sign.map(|sign| text.split_at(sign)) {
        Some((name, after)) if !after.contains([',', ';', '\n']) => name,
        _ => text,
    };
    let name = name.rsplit([',', ';', '\n']).next().unwrap_or(name);
    name.trim_matches(|c| is_blank(c) || matches!(c, '"' | '\'' | ':' | '$' | '>'))
}

fn not_bracketed(text: &str) -> Problem {
    let cause = format!("{} is not in brackets like the other points", quoted(text));
    Problem::new(cause, "write it as (x, y), or remove it")
}
