//! A run as one web page that needs nothing else. Its template, style and script are in
//! `assets/player`.

mod frame_deltas;
mod motion;
mod parts;

use super::markup::{escaped, hex};
use super::page::{Needs, Outline, widest};
use super::svg::{INHERITED, Svg, Text};
use super::{ExportError, Page, exported_run::ExportedRun, fonts};
use crate::scene::{Look, Role, Scene, Sentence, Theme, Tone, Viewport, draw};
use frame_deltas::FrameDeltas;
use motion::Motions;
use std::io::{self, Write};

const TEMPLATE: &str = include_str!("../../../assets/player/player.html");
const STYLE: &str = include_str!("../../../assets/player/player.css");
const SCRIPT: &str = include_str!("../../../assets/player/player.js");

/// The browser scales the canvas. At this size its labels suit both a phone and a desktop.
const CANVAS: [f32; 2] = [640.0, 480.0];
/// Comes between the parts of a frame. Escaped text never has it.
const SEPARATOR: &str = "<hr>";

pub fn write(out: &mut dyn Write, run: &ExportedRun) -> Result<(), ExportError> {
    let (page, needs) = (run.page, run.needs()?);
    let view = page.viewport(&run.trace.points, CANVAS, look(page));
    let mut deltas = FrameDeltas::default();
    let frame_of = |phase: &(usize, _)| run.steps.partition_point(|&step| step < phase.0);
    let mut phase_starts: Vec<usize> = run.trace.phases.iter().map(frame_of).collect();
    phase_starts.dedup();
    let svg = Svg { theme: page.theme, text: Text::Plain };
    let (mut motions, mut earlier, mut reading) = (Motions::default(), None, Vec::new());
    run.each_scene(|scene, moment| {
        motions.push(earlier.as_ref(), scene, |transition, share| {
            let ink =
                transition.ink(share, &page.moving_view(transition, share, &view), look(page));
            String::from_iter(ink.iter().map(|ink| svg.ink(ink))).replace('"', "'")
        });
        earlier = Some(scene.clone());
        reading.push((1000.0 * scene.seconds_to_read()) as u32);
        deltas.push(&frame(scene, &moment.place(), &view, &needs, page));
        Ok(())
    })?;
    let title = escaped(if page.title.is_empty() { "Hullscope" } else { &page.title });
    let faces = fonts::faces(deltas.characters().chain(title.chars()).chain(' '..='~'))?;
    let data = serde_json::json!({ "deltas": deltas, "motions": motions, "reading": reading, "phaseStarts": phase_starts });
    let legends = needs.legends.iter().filter(|_| page.legend);
    let legends = legends.map(|keys| format!("<ul>{}</ul>", parts::legend(keys, svg)));
    let outlines = needs
        .methods
        .values()
        .flat_map(|method| &method.outlines)
        .map(|each| format!("<ol>{}</ol>", parts::listing(each, None)));
    let slots = [
        ("title", title),
        ("style", format!("{faces}\n{}\n{STYLE}", variables(page))),
        ("canvas", format!(r#"viewBox="0 0 {} {}" {INHERITED}"#, CANVAS[0], CANVAS[1])),
        ("every legend", legends.collect()),
        ("every outline", outlines.collect()),
        ("longest invariant", escaped(widest(&needs.invariants))),
        ("longest warning", escaped(widest(&needs.warnings))),
        ("longest sentence", escaped(widest(&needs.sentences))),
        ("data", data.to_string()),
        ("script", SCRIPT.to_owned()),
    ];
    Ok(fill_template(out, &slots)?)
}

/// The contents of the template's `data-part` elements, in their order.
fn frame(scene: &Scene, place: &str, view: &Viewport, needs: &Needs, page: &Page) -> String {
    let svg = Svg { theme: page.theme, text: Text::Plain };
    let parts = [
        draw(scene, &page.view_of(scene, view), look(page))
            .iter()
            .map(|ink| svg.ink(ink))
            .collect(),
        parts::legend(&if page.legend { scene.legend_now() } else { Vec::new() }, svg),
        escaped(scene.invariant.as_ref().map_or("", Sentence::as_str)),
        escaped(scene.warning.as_ref().map_or("", Sentence::as_str)),
        parts::sentence(scene, page.theme),
        escaped(place),
        parts::listing(&Outline::of(scene), Some(scene)),
        parts::variables(scene),
        parts::panels(scene, needs, svg),
        parts::counters(scene),
    ];
    // Every quote here is round an attribute, and JSON would spend a backslash on a double one.
    parts.join(SEPARATOR).replace('"', "'")
}

fn look(page: &Page) -> Look {
    Look { grain: 3.0, ..page.look_at(1.36) }
}

/// What the style sheet takes from the page.
fn variables(&Page { theme, type_scale, .. }: &Page) -> String {
    let tones = [
        ("paper", Tone::Paper),
        ("panel", Tone::Panel),
        ("rule", Tone::Rule),
        ("text", Tone::Text),
        ("muted", Tone::Muted),
        ("accent", Role::Chain.into()),
        ("focus", Role::Focus.into()),
        ("invariant", Role::Invariant.into()),
        ("hull", Role::Hull.into()),
        ("wrong", Role::Removed.into()),
    ];
    let variables = tones.map(|(name, tone)| format!("--{name}: #{}; ", hex(theme, tone))).concat();
    let scheme = if theme == Theme::Dark { "dark" } else { "light" };
    format!(":root {{ {variables}--type: {type_scale}; color-scheme: {scheme}; }}")
}

/// Replaces each `{{name}}` in one pass, so that a title which looks like one is left alone.
fn fill_template(out: &mut dyn Write, slots: &[(&str, String)]) -> io::Result<()> {
    for piece in TEMPLATE.split("{{") {
        let (name, rest) = piece.split_once("}}").unwrap_or(("", piece));
        let filling = slots.iter().find(|slot| slot.0 == name).map_or("", |slot| &slot.1);
        write!(out, "{filling}{rest}")?;
    }
    Ok(())
}
