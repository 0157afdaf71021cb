//! What must hold of every step of every algorithm.

use super::Faults;
use super::claim::Judge;
use super::listings::check_defined;
use super::statement::names_in;
use super::wording::{self, arrows_in};
use crate::scene::{Answer, Body, Role, Scene, Sentence, Shape, uses};
use crate::trace::{Player, Trace};

pub fn check(player: &Player, judge: &mut Judge, faults: &mut Faults) {
    let (scene, shown) = (player.scene(), player.scene_showing(true));
    let invariant = shown.invariant.as_deref().unwrap();
    judge.check_text(&scene.sentence, player, &scene, faults);
    judge.check_text(invariant, player, &shown, faults);
    (0..scene.questions.len())
        .for_each(|place| judge.check_question(place, player, &scene, faults));
    let prompt = scene.questions.iter().map(|question| question.prompt.as_str());
    for text in [&scene.sentence, invariant].into_iter().chain(prompt) {
        wording::check(text, &scene, faults);
    }
    if scene.points.len() > 2 && shown.drawn.len() == scene.drawn.len() {
        faults.add("the invariant draws nothing", invariant);
    }
    if scene.panels.len() > 4 {
        faults.add("the panels do not fit", "");
    }
    check_one_name(&scene, faults);
    check_picture(&scene, faults);
    check_line(&scene, faults);
    for text in written_on(&shown) {
        check_defined(&text, &scene.listing, faults);
        check_references(&text, faults);
    }
    values_on(&shown).iter().for_each(|text| check_references(text, faults));
    for (name, _) in &scene.counters {
        if !scene.listing.terms_in(name).any(|[term, _]| {
            term.split(" / ").any(|t| name.trim_end_matches('s') == t.trim_end_matches('s'))
        }) {
            faults.add("a counter is not among the terms", name);
        }
    }
}

/// All the text of a scene, but for its listing and the cells of its tables.
pub fn written_on(scene: &Scene) -> Vec<Sentence> {
    let mut texts = vec![scene.sentence.clone()];
    texts.extend(scene.invariant.clone());
    texts.extend(scene.legend.iter().map(|key| key.text.into()));
    for shape in scene.shapes() {
        if let Shape::Tag { text, .. } | Shape::Caption { text, .. } = shape {
            texts.push(text.clone());
        }
    }
    for panel in &scene.panels {
        texts.push(panel.title.clone());
        match &panel.body {
            Body::Points { tags, .. } => texts.extend(tags.iter().map(|tag| tag.1.clone())),
            Body::Rows { columns, .. } => texts.push(Sentence::join(*columns, " ")),
        }
    }
    for question in &scene.questions {
        texts.extend(question.decision.iter().map(|decision| decision.hint.clone()));
        texts.push(question.prompt.clone());
        if let Answer::Choice { choices, .. } = &question.answer {
            texts.push(Sentence::join(choices, " "));
        }
    }
    texts
}

/// The rest of a scene's text.
fn values_on(scene: &Scene) -> Vec<Sentence> {
    let mut texts = Vec::from_iter(scene.variables.iter().map(|each| each.value.text.clone()));
    texts.extend(
        scene.counters.iter().map(|counter| counter.1.clone()).chain(scene.warning.clone()),
    );
    for panel in &scene.panels {
        if let Body::Rows { len, row, .. } = &panel.body {
            texts.extend((0..*len).rev().take(3).flat_map(|place| row(place).cells));
        }
    }
    texts
}

/// A point that is only written as words would keep its number when the points have labels.
pub fn check_references(text: &Sentence, faults: &mut Faults) {
    if !text.points().eq(names_in(text)) {
        faults.add("a point is written without a reference to it", text);
    }
}

/// A point has one name at a time: its own, and at most one word for the part that it plays.
pub fn check_one_name(scene: &Scene, faults: &mut Faults) {
    for shape in scene.shapes() {
        if let Shape::Tag { text, .. } = shape
            && text.contains('=')
        {
            faults.add("a tag has two names", text);
        }
    }
}

/// The picture shows the test that the sentence describes.
fn check_picture(scene: &Scene, faults: &mut Faults) {
    let Some(test) = scene.test else { return };
    let (named, lines) = (names_in(&scene.sentence), arrows_in(&scene.sentence, scene));
    if !test.iter().all(|id| named.contains(id)) {
        faults.add("the sentence does not name the points of the test", &scene.sentence);
    }
    for shape in scene.shapes() {
        if let Shape::Arrow { from, to, role: Role::Probe } = *shape
            && from != to
            && !lines.is_empty()
            && !lines.contains(&[from, to])
        {
            faults.add("the arrow is not a line that the sentence names", &scene.sentence);
        }
    }
}

fn check_line(scene: &Scene, faults: &mut Faults) {
    let (listing, number) = (&scene.listing, scene.line.unwrap());
    let line = listing.line(number).unwrap();
    if scene.line_counts[number - 1] == 0 {
        faults.add("the lit line has not run", line.text);
    }
    let named = listing.variables.iter().flat_map(|[names, _]| names.split(" / "));
    let named: Vec<_> = named.filter(|name| uses(line.text, name)).collect();
    let shown: Vec<_> = scene.variables.iter().map(|variable| variable.name).collect();
    for name in named.iter().filter(|name| !shown.contains(name)) {
        faults.add("a variable has no value", &format!("{name}, in: {}", line.text));
    }
    for name in shown.iter().filter(|name| !named.contains(name)) {
        faults.add("a variable is not defined", name);
    }
}

/// The last sentence ends with the vertices, as `hullscope hull` prints them.
pub fn check_last_sentence(trace: &Trace, faults: &mut Faults) {
    trace.worked_rows().iter().flatten().for_each(|cell| check_references(cell, faults));
    let sentence = trace.sentence(trace.len());
    let named = names_in(sentence.rsplit(':').next().unwrap());
    if named != trace.hull().unwrap().vertices {
        faults.add("the last sentence does not end with the result", &sentence);
    }
}
