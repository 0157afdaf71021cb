//! What points are called: by a file's labels, or else by their numbers.
//!
//! No algorithm knows of labels. A sentence refers to a point, and is given that point's name
//! afterwards, so no label is ever read as anything but text.

use super::text;
use crate::geometry::{Id, Labels};
use std::collections::HashMap;
use std::sync::Arc;

/// A longer label is cut short, so that a sentence can hold a few.
const MOST_CHARACTERS: usize = 24;
/// Looking for repeats among more labels than this would take longer than a frame.
const MOST_COMPARED: usize = 100_000;

/// A name for every point, no two the same. The default is `p1`, `p2` and so on.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Names(Option<Arc<Labelled>>);

#[derive(Debug, PartialEq, Eq)]
struct Labelled {
    labels: Labels,
    points: usize,
    /// Whether each label is enough to tell its point. Past the end, none is taken to be.
    is_distinct: Vec<bool>,
    /// The point with the longest label, among those that were compared.
    longest: Id,
}

impl Names {
    /// Names so many `points` by their `labels`.
    pub fn new(labels: &Labels, points: usize) -> Self {
        if labels.is_empty() {
            return Self::default();
        }
        let compared = (0..points.min(MOST_COMPARED)).map(Id::new);
        let shown: Vec<_> = compared.clone().map(|id| labels.get(id).map(tidied)).collect();
        let mut uses: HashMap<&str, usize> = HashMap::new();
        shown.iter().flatten().for_each(|label| *uses.entry(label).or_default() += 1);
        let is_a_number_in_use = |label: &str| {
            numbered(label).is_some_and(|id| id.index() < points && labels.get(id).is_none())
        };
        let is_distinct = shown.iter().map(|label| {
            let label = label.as_deref().filter(|_| points <= MOST_COMPARED);
            label.is_some_and(|label| uses[label] == 1 && !is_a_number_in_use(label))
        });
        let length = |id: &Id| shown[id.index()].as_ref().map(|label| label.chars().count());
        let (is_distinct, longest) = (is_distinct.collect(), compared.max_by_key(length));
        let (labels, longest) = (labels.clone(), longest.unwrap_or_default());
        Self(Some(Arc::new(Labelled { labels, points, is_distinct, longest })))
    }

    /// Whether these are the names that [`Names::new`] would give.
    pub fn are_for(&self, labels: &Labels, points: usize) -> bool {
        let is_same = |own: &Arc<Labelled>| own.points == points && own.labels == *labels;
        self.0.as_ref().map_or(labels.is_empty(), is_same)
    }

    /// These names, but with its number for each point whose label is not `wanted`.
    pub fn keeping(&self, wanted: impl Fn(&str) -> bool) -> Self {
        let Some(own) = &self.0 else { return Self::default() };
        let label = |index| own.labels.get(Id::new(index)).filter(|label| wanted(label));
        let labels = (0..own.points).map(|index| label(index).unwrap_or_default()).collect();
        Self::new(&labels, own.points)
    }

    /// Whether any point goes by a label.
    pub fn has_labels(&self) -> bool {
        self.0.is_some()
    }

    /// The whole label of a point.
    pub fn label(&self, id: Id) -> Option<&str> {
        self.0.as_ref()?.labels.get(id)
    }

    /// `JFK`; `Springfield (p12)` if that label is not enough; or `p12` if there is none.
    pub fn of(&self, id: Id) -> String {
        let is_distinct = |own: &Arc<Labelled>| own.is_distinct.get(id.index()) == Some(&true);
        match self.label(id).map(tidied) {
            Some(label) if self.0.as_ref().is_some_and(is_distinct) => label,
            Some(label) => format!("{label} ({id})"),
            None => id.to_string(),
        }
    }

    /// The whole label of a point, and its number.
    pub fn in_full(&self, id: Id) -> String {
        self.label(id).map_or(id.to_string(), |label| format!("{label} ({id})"))
    }

    /// About the width in pixels of the widest name among so many `points`, in type of `size`.
    pub fn widest(&self, points: usize, size: f32) -> f32 {
        let number = Id::new(points).to_string().replace(char::is_numeric, "0");
        match &self.0 {
            Some(own) => text::width(&self.of(own.longest), size),
            None => text::width(&number, size),
        }
    }

    /// How many of `ids` a sentence has room to name.
    pub fn room_for(&self, ids: &[Id]) -> usize {
        const MOST_NAMED: usize = 30;
        const ROOM: usize = 180;
        let mut used = 0;
        let fits = |id: &&Id| {
            used += self.of(**id).chars().count();
            used <= ROOM || !self.has_labels()
        };
        ids.iter().take(MOST_NAMED).take_while(fits).count().max(3)
    }
}

/// The point that is written as `word`, if any is.
fn numbered(word: &str) -> Option<Id> {
    let id = Id(word.strip_prefix('p')?.parse::<u32>().ok()?.checked_sub(1)?);
    (id.to_string() == word).then_some(id)
}

/// A label as it can stand in a sentence.
fn tidied(label: &str) -> String {
    // These would turn the rest of the sentence round.
    let sets_direction = |c: &char| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    // A bare number would be taken for a count or a coordinate.
    let mark = label.bytes().all(|byte| byte.is_ascii_digit()).then_some('#');
    let characters = mark.into_iter().chain(label.chars().filter(|c| !sets_direction(c)));
    if characters.clone().count() <= MOST_CHARACTERS {
        return characters.collect();
    }
    let start: String = characters.take(MOST_CHARACTERS).collect();
    // It ends with a whole word, unless that would lose too much.
    let after_a_word = start.rfind(' ').filter(|&space| space >= start.len() / 2);
    let end = after_a_word.unwrap_or(start.floor_char_boundary(start.len() - 1));
    format!("{}…", &start[..end])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(labels: &[&str]) -> Names {
        Names::new(&labels.iter().collect(), labels.len())
    }

    #[test]
    fn no_two_points_have_the_same_name() {
        let long = ["San Francisco International", "San Francisco Intercontinental"];
        let names = names(&["A", "A", "", "p3", long[0], long[1], "17", "\u{202e}B", "B"]);
        let expected = [
            "A (p1)",
            "A (p2)",
            "p3",
            "p3 (p4)",
            "San Francisco… (p5)",
            "San Francisco… (p6)",
            "#17",
            "B (p8)",
            "B (p9)",
        ];
        assert_eq!((0..9).map(|k| names.of(Id(k))).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn a_label_of_one_long_word_is_cut_within_it() {
        assert_eq!(names(&[&"é".repeat(30)]).of(Id(0)), "é".repeat(23) + "…");
    }

    #[test]
    fn labels_too_many_to_compare_all_carry_their_numbers() {
        let labels = ["A", "B"].into_iter().collect();
        let name = |points| Names::new(&labels, points).of(Id(1));
        assert_eq!([name(MOST_COMPARED), name(MOST_COMPARED + 1)], ["B", "B (p2)"]);
    }
}
