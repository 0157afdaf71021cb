//! The parts of the player that change from step to step, as HTML.

use crate::export::excerpt::{self, Cell};
use crate::export::markup::{escaped, hex};
use crate::export::page::{Needs, Outline};
use crate::export::svg::Svg;
use crate::geometry::Id;
use crate::scene::{
    Body, Key, ListedLine, Panel, Pos, Role, Row, Scene, Sentence, Theme, Tone, swatch, text::brief,
};

/// How much of a long panel is shown. The cells fit across a phone.
const MOST_CELLS: usize = 8;
const MOST_ROWS: usize = 6;
/// The room for text in a row of cells.
const STRIP_EMS: f32 = 22.0;

pub fn legend(keys: &[Key], svg: Svg) -> String {
    keys.iter().map(|key| format!("<li>{}{}</li>", sample(key, svg), escaped(key.text))).collect()
}

fn sample(key: &Key, svg: Svg) -> String {
    let ink: String = swatch(key, Pos::new(10.0, 8.0), 1.0).iter().map(|i| svg.ink(i)).collect();
    format!(r#"<svg class="swatch" viewBox="0 0 20 16" aria-hidden="true">{ink}</svg>"#)
}

/// The lines of `outline`. With a `scene`, they have their counts and the current one is lit.
pub fn listing(outline: &Outline, scene: Option<&Scene>) -> String {
    let line = |line: &ListedLine| {
        let (number, depth, text) = (line.number, line.depth, escaped(line.text));
        let lit = lit(scene.is_some_and(|scene| scene.line == Some(number)));
        let fold = match (line.can_fold(), outline.unfolded.contains(&number)) {
            (false, _) => "",
            (true, false) => r#" class="folded""#,
            (true, true) => r#" class="unfolded""#,
        };
        let count = scene.map(|scene| scene.line_count(number)).filter(|&count| count > 0);
        let count = count.map(brief).unwrap_or_default();
        let (fault, repair) = line.repair.map_or(("", String::new()), |repair| {
            (
                r#" class="faulty""#,
                format!(r#"<li class="repair">Our repair: {}</li>"#, escaped(repair)),
            )
        });
        format!(
            r#"<li{lit}{fault}><small>{number}</small><span{fold} style="--depth:{depth}">{text}</span><b>{count}</b></li>{repair}"#
        )
    };
    outline.lines().into_iter().map(line).collect()
}

/// The sentence, with each word in the colour of what it names.
pub fn sentence(scene: &Scene, theme: Theme) -> String {
    let part = |(words, subject)| match scene.tone_of(subject) {
        Tone::Text => escaped(words),
        tone => format!(r#"<span style="color:#{}">{}</span>"#, hex(theme, tone), escaped(words)),
    };
    scene.sentence.parts().map(part).collect()
}

pub fn variables(scene: &Scene) -> String {
    scene.variables.iter().map(|each| format!("<li>{}</li>", escaped(&each.to_string()))).collect()
}

pub fn counters(scene: &Scene) -> String {
    let counter = |(name, value): &(&str, Sentence)| {
        format!("<div><dt>{}</dt><dd>{}</dd></div>", escaped(name), escaped(value.as_str()))
    };
    scene.counters.iter().map(counter).collect()
}

pub fn panels(scene: &Scene, needs: &Needs, svg: Svg) -> String {
    let panels = scene.panels.iter().zip(needs.of_method(scene).panels);
    panels
        .map(|(each, needs)| panel(each, scene, needs.len.min(MOST_ROWS), &needs.columns, svg))
        .collect()
}

fn panel(panel: &Panel, scene: &Scene, room: usize, widths: &[f32], svg: Svg) -> String {
    let names = &scene.names;
    let (note, body) = match &panel.body {
        Body::Points { layout, ids, role, tags } => {
            let across = ((STRIP_EMS / names.widest(0, 1.0)) as usize).clamp(3, MOST_CELLS);
            let (cells, shown) = excerpt::cells(*layout, ids, tags, names, across);
            let role_of = |id| scene.entry_role(*layout, *role, id);
            (excerpt::extent(&shown, ids.len()), strip(&cells, shown.start, across, role_of, svg))
        }
        Body::Rows { columns, len, row, current } => {
            let shown = excerpt::window(*len, current.unwrap_or(0), room);
            let rows: Vec<_> = shown.clone().map(|k| (row(k), *current == Some(k))).collect();
            let body = match columns.is_empty() {
                true => tree(&rows, svg),
                false => table(columns, widths, &rows, svg),
            };
            let lines = room + columns.len().min(1);
            let body = format!(r#"<div class="rows" style="--rows:{lines}">{body}</div>"#);
            (excerpt::extent(&shown, *len), body)
        }
    };
    format!(
        "<section><h2>{}<small>{note}</small></h2>{body}</section>",
        escaped(panel.title.as_str())
    )
}

fn strip(
    cells: &[Cell],
    first: usize,
    across: usize,
    role_of: impl Fn(Id) -> Role,
    svg: Svg,
) -> String {
    let cell = |Cell { id, name, tag, is_current }: &Cell| {
        let (name, tag) = (escaped(name), escaped(tag));
        let (lit, colour) = (lit(*is_current), hex(svg.theme, role_of(*id).into()));
        format!(r#"<li{lit} style="--role:#{colour}"><span>{name}</span><small>{tag}</small></li>"#)
    };
    let cells: String = cells.iter().map(cell).collect();
    format!(r#"<ol class="cells" data-first="{first}" style="--cells:{across}">{cells}</ol>"#)
}

fn tree(rows: &[(Row, bool)], svg: Svg) -> String {
    let least_depth = rows.iter().map(|(row, _)| row.depth).min().unwrap_or(0);
    let node = |(row, is_current): &(Row, bool)| {
        let (lit, depth, text) = (lit(*is_current), row.depth - least_depth, row.line());
        format!(r#"<p{lit} style="--depth:{depth}">{}{}</p>"#, marker(row, svg), escaped(&text))
    };
    rows.iter().map(node).collect()
}

/// The columns share the width as their widest cells do, over the whole run.
fn table(columns: &[&str], widths: &[f32], rows: &[(Row, bool)], svg: Svg) -> String {
    let total: f32 = widths.iter().map(|ems| ems + 1.0).sum();
    let heading = |(name, ems): (&&str, &f32)| {
        format!(r#"<th style="width:{:.0}%">{}</th>"#, 100.0 * (ems + 1.0) / total, escaped(name))
    };
    let line = |(row, is_current): &(Row, bool)| {
        let mut marker = marker(row, svg);
        let cell = |text: &Sentence| {
            format!("<td>{}{}</td>", std::mem::take(&mut marker), escaped(text.as_str()))
        };
        format!("<tr{}>{}</tr>", lit(*is_current), row.cells.iter().map(cell).collect::<String>())
    };
    let headings: String = columns.iter().zip(widths).map(heading).collect();
    format!("<table><tr>{headings}</tr>{}</table>", rows.iter().map(line).collect::<String>())
}

fn marker(row: &Row, svg: Svg) -> String {
    row.role.map_or(String::new(), |role| sample(&Key::dot(role, ""), svg))
}

fn lit(is_current: bool) -> &'static str {
    if is_current { r#" aria-current="step""# } else { "" }
}
