//! All that is written about an algorithm: as passages for the window, and as one text.

use crate::algorithms::{Algorithm, HullError, Job, Runnable};
use crate::geometry::Kind;
use crate::scene::{COMMON_TERMS, Form, Listing, Term};
use std::sync::Arc;

const WIDTH: usize = 96;

/// A few paragraphs under a heading.
pub struct Passage {
    pub heading: &'static str,
    pub paragraphs: Vec<String>,
}

/// Why `algorithm` works, whose it is, and how to read `listings`, which are those of its run.
pub fn passages(algorithm: &Algorithm, listings: &[Arc<Listing>]) -> Vec<Passage> {
    let why = algorithm.why;
    let invariant = |listing: &Arc<Listing>| match listings.len() {
        1 => listing.invariant.to_owned(),
        _ => format!("{}: {}", listing.title, listing.invariant),
    };
    let passage = |heading, text: &str| Passage {
        heading,
        paragraphs: text.split("\n\n").map(str::to_owned).collect(),
    };
    let outcome = if algorithm.traits.is_flawed {
        "Why that is not enough"
    } else {
        "Why that gives the hull"
    };
    vec![
        Passage { heading: "The invariant", paragraphs: listings.iter().map(invariant).collect() },
        passage(outcome, why.gives_the_hull),
        passage("Where the cost comes from", why.costs),
        passage("What is ours", why.ours),
        passage("Other names", why.other_names),
        passage("How to read the listing", &conventions(algorithm.takes, listings.len())),
    ]
}

fn conventions(takes: Kind, listings: usize) -> String {
    let input = match takes {
        Kind::Points => {
            "The input is a list of one or more points, which may repeat or lie on a line."
        }
        Kind::Polygon => {
            "The input is the vertices of a simple polygon, one that never crosses or touches \
             itself, in order, in either direction. A vertex that repeats the one before it, or a \
             last one that repeats the first, is left out first. There may be only one or two, \
             and they may all lie on a line."
        }
    };
    let chained =
        if listings > 1 { " What one listing returns is the next one's input." } else { "" };
    format!(
        "{input}{chained} The result runs counter-clockwise, and Hullscope turns it to start at \
         its first point in (x, y) order.\n\n\
         Indented lines belong to the line above them. “break” leaves the innermost loop, \
         “continue” starts its next round, and “return” leaves the listing or the subroutine. All \
         arithmetic is exact, unless a term says otherwise."
    )
}

/// The text of `hullscope explain`. Only the lines of the listing begin with a digit.
pub fn explanation(job: &Job) -> Result<String, HullError> {
    let (algorithm, listings) = (job.algorithm, Runnable::from(job.clone()).listings()?);
    let mut blocks = vec![
        format!("{} ({}), {}", algorithm.title, algorithm.id, algorithm.cost),
        wrapped(algorithm.idea, ""),
        wrapped(&format!("Source: {}", algorithm.source), ""),
    ];
    blocks.extend(job.caveat().map(|caveat| wrapped(caveat, "")));
    for listing in &listings {
        blocks.push(format!("LISTING: {}", listing.title));
        blocks.push(numbered_lines(listing));
        for (heading, terms) in [("Variables", listing.variables), ("Terms", listing.terms)] {
            blocks.extend((!terms.is_empty()).then(|| format!("{heading}:\n{}", defined(terms))));
        }
    }
    for Passage { heading, paragraphs } in passages(algorithm, &listings) {
        blocks.push(heading.to_uppercase());
        blocks.extend(paragraphs.iter().map(|paragraph| wrapped(paragraph, "")));
    }
    let about_text = "A line in square brackets only sums up the lines under it. The number of a \
                      line is the `line` that `hullscope trace` prints.";
    blocks.extend([wrapped(about_text, ""), "COMMON TERMS".to_owned(), defined(COMMON_TERMS)]);
    Ok(blocks.join("\n\n") + "\n")
}

fn numbered_lines(listing: &Listing) -> String {
    let lines = listing.lines.iter().map(|line| {
        let (number, indent, text) = (line.number, "  ".repeat(line.depth), line.text);
        match (line.form, line.repair) {
            (_, Some(repair)) => {
                let note = wrapped(&format!("^ At fault. Our repair: {repair}"), "");
                let note = note.lines().map(|row| format!("\n    {indent}{row}"));
                format!("{number:<3} {indent}{text}{}", note.collect::<String>())
            }
            (Form::Section, _) => format!("{number:<3} {indent}[{text}]"),
            _ => format!("{number:<3} {indent}{text}"),
        }
    });
    lines.collect::<Vec<_>>().join("\n")
}

fn defined(terms: &[Term]) -> String {
    let define = |[names, meaning]: &Term| wrapped(&format!("- {names}: {meaning}"), "  ");
    terms.iter().map(define).collect::<Vec<_>>().join("\n")
}

/// Breaks a paragraph into lines. None starts with a digit, which would pass for a line's number.
fn wrapped(paragraph: &str, indent: &str) -> String {
    let (mut text, mut used) = (String::new(), 0);
    for word in paragraph.split(' ') {
        let length = word.chars().count();
        if used + 1 + length > WIDTH && !word.starts_with(|c: char| c.is_ascii_digit()) {
            text.extend(["\n", indent]);
            used = indent.len();
        } else if !text.is_empty() {
            text.push(' ');
            used += 1;
        }
        text.push_str(word);
        used += length;
    }
    text
}
