//! The most room that each part of the page takes at any step of a run.

use crate::export::excerpt;
use crate::scene::{Body, Container, Key, ListedLine, Listing, Panel, Row, Scene, Unfolded, text};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// How many rows of a table are measured, round its current one.
const MEASURED_ROWS: usize = 16;

/// The extremes of the scenes seen so far.
#[derive(Default)]
pub struct Needs {
    /// All of them, since the longest need not be the one that breaks into the most lines.
    pub sentences: BTreeSet<String>,
    pub warnings: BTreeSet<String>,
    pub invariants: BTreeSet<String>,
    /// None of these is part of another.
    pub legends: Vec<Vec<Key>>,
    /// For each method of the run, by its listing's `lines_before`.
    pub methods: BTreeMap<usize, MethodNeeds>,
}

/// What the sidebar holds while one method runs.
#[derive(Clone, Default)]
pub struct MethodNeeds {
    pub outlines: Vec<Outline>,
    /// The widest row of variables, as they are written.
    pub variables: Vec<String>,
    pub panels: Vec<PanelNeeds>,
    /// The width of each counter's name and value together, in ems.
    pub counters: Vec<f32>,
}

/// A listing, folded as an export shows it at some step.
#[derive(Clone, PartialEq)]
pub struct Outline {
    pub listing: Arc<Listing>,
    pub unfolded: Unfolded,
}

impl Outline {
    pub fn of(scene: &Scene) -> Self {
        Self { listing: scene.listing.clone(), unfolded: scene.listing.unfolded_for(scene.line) }
    }

    pub fn lines(&self) -> Vec<&ListedLine> {
        self.listing.shown(&self.unfolded)
    }
}

#[derive(Clone, Default)]
pub struct PanelNeeds {
    /// The width of its title, in ems.
    pub title: f32,
    /// Its rows, or its cells.
    pub len: usize,
    /// The width of each column in ems, or nothing if it has cells.
    pub columns: Vec<f32>,
    /// The width of a cell's name, in ems.
    pub cell: f32,
    pub is_table: bool,
    pub is_reference: bool,
    pub has_header: bool,
    pub has_markers: bool,
    pub has_tags: bool,
}

impl Needs {
    /// The room for one scene alone.
    pub fn of(scene: &Scene) -> Self {
        let mut needs = Self::default();
        needs.include(scene);
        needs
    }

    pub fn include(&mut self, scene: &Scene) {
        self.sentences.insert(scene.sentence.to_string());
        self.warnings.extend(scene.warning.iter().map(ToString::to_string));
        self.invariants.extend(scene.invariant.iter().map(ToString::to_string));
        let is_within = |part: &[Key], whole: &[Key]| part.iter().all(|key| whole.contains(key));
        let legend = scene.legend_now();
        if !self.legends.iter().any(|known| is_within(&legend, known)) {
            self.legends.retain(|known| !is_within(known, &legend));
            self.legends.push(legend);
        }
        self.methods.entry(scene.listing.lines_before).or_default().include(scene);
    }

    /// What the method of `scene` needs, now or at any other step.
    pub fn of_method(&self, scene: &Scene) -> MethodNeeds {
        let mut needs = self.methods.get(&scene.listing.lines_before).cloned().unwrap_or_default();
        needs.include(scene);
        needs
    }
}

/// The widest of `texts`, or nothing.
pub fn widest(texts: &BTreeSet<String>) -> &str {
    let measured = texts.iter().map(|text| (text::width(text, 1.0), text));
    measured.max_by(|a, b| a.0.total_cmp(&b.0)).map_or("", |(_, text)| text)
}

impl MethodNeeds {
    fn include(&mut self, scene: &Scene) {
        let outline = Outline::of(scene);
        if !self.outlines.iter().any(|known| known.unfolded == outline.unfolded) {
            self.outlines.push(outline);
        }
        let variables: Vec<String> = scene.variables.iter().map(ToString::to_string).collect();
        let width = |row: &[String]| text::width(&row.join("    "), 1.0);
        if width(&variables) > width(&self.variables) {
            self.variables = variables;
        }
        self.panels.resize(self.panels.len().max(scene.panels.len()), PanelNeeds::default());
        self.panels
            .iter_mut()
            .zip(&scene.panels)
            .for_each(|(own, panel)| own.include(panel, scene));
        widen(
            &mut self.counters,
            scene.counters.iter().map(|(name, value)| format!("{name}  {value}")),
        );
    }
}

impl PanelNeeds {
    fn include(&mut self, panel: &Panel, scene: &Scene) {
        self.title = self.title.max(text::width(panel.title.as_str(), 1.0));
        self.is_reference = panel.is_reference;
        match &panel.body {
            Body::Points { layout, ids, tags, .. } => {
                self.len = self.len.max(ids.len()).max(1);
                self.cell = scene.names.widest(scene.points.len(), 1.0);
                self.has_tags |= !tags.is_empty() || *layout == Container::Stack;
            }
            Body::Rows { columns, len, row, current } => {
                self.len = self.len.max(*len).max(1);
                (self.is_table, self.has_header) = (true, !columns.is_empty());
                let rows = excerpt::window(*len, current.unwrap_or(0), MEASURED_ROWS).map(&**row);
                for row in rows.chain([Row::of(*columns)]) {
                    self.has_markers |= row.role.is_some();
                    widen(&mut self.columns, row.cells.iter().map(ToString::to_string));
                }
            }
        }
    }
}

/// Makes each of `widths` enough for the text at its place.
fn widen(widths: &mut Vec<f32>, texts: impl ExactSizeIterator<Item = String>) {
    widths.resize(widths.len().max(texts.len()), 0.0);
    widths.iter_mut().zip(texts).for_each(|(most, text)| *most = most.max(text::width(&text, 1.0)));
}
