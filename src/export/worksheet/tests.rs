use super::layout::{SIZE, sheets};
use super::*;
use crate::algorithms::ALL;
use crate::export::page::{Align, Sheet};
use crate::scene::{Ink, Pen, Tone};
use crate::study::ProblemSet;
use serde_json::Value;

fn exercises(id: &str, variants: u32, has_ties: bool) -> Vec<Exercise> {
    let set = ProblemSet { algorithm: Algorithm::find(id).unwrap(), seed: 7, variants, has_ties };
    set.exercises(&Progress::default()).unwrap()
}

fn written(name: &str, exercises: &[Exercise], with_keys: bool) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    write_worksheet(&path, exercises, with_keys, &Progress::default()).unwrap();
    std::fs::read_to_string(path).unwrap()
}

fn own(id: &str, points: &[[f64; 2]], labels: &[&str]) -> Result<Exercise, ExportError> {
    let algorithm = Algorithm::find(id).unwrap();
    let points = points.iter().map(|&[x, y]| Point::new(x, y).unwrap()).collect();
    let names = Names::new(&labels.iter().collect(), labels.len());
    Exercise::on(&Arc::new(points), &names, &Job::new(algorithm, &Options::default()))
}

fn all_words(sheet: &Sheet) -> String {
    Vec::from_iter(sheet.words.iter().map(|words| words.text.as_str())).join(" ")
}

/// How many lines run across the whole page.
fn table_rules(sheet: &Sheet) -> usize {
    let is_rule = |ink: &&Ink| matches!(ink, Ink::Stroke { through, pen: Pen::Hair, .. } if through[1].x - through[0].x > 700.0);
    sheet.ink.iter().filter(is_rule).count()
}

#[test]
fn every_algorithms_problems_fit_their_pages_whole_and_without_colour() {
    let kinds = ALL.iter().flat_map(|algorithm| [false, true].map(|ties| (algorithm.id, ties)));
    for exercise in kinds.flat_map(|(id, has_ties)| exercises(id, 3, has_ties)) {
        let (code, worksheet) =
            (exercise.code.clone().unwrap(), exercise.trace.worksheet_table().unwrap());
        let pages = sheets(&exercise).unwrap_or_else(|why| panic!("{code}: {why}"));
        // Its figure is as legible as that of a user's points has to be.
        let own = Exercise { code: None, ..exercise.clone() };
        sheets(&own).unwrap_or_else(|why| panic!("{code}: {why}"));
        for sheet in &pages {
            let text = all_words(sheet);
            let wanted = worksheet.rules.iter().copied().chain([worksheet.task, &code]);
            let mut wanted = wanted.map(|part| part.replace("{first}", "p1"));
            assert_eq!(wanted.find(|part| !text.contains(part)), None, "{code}");
            for words in &sheet.words {
                let left = words.at.x - f32::from(words.align == Align::Right) * words.width();
                let is_inside = left >= 0.0
                    && left + words.width() <= SIZE[0] as f32
                    && words.baseline() < SIZE[1] as f32;
                assert!(is_inside && words.size > 11.3, "{code}: {words:?}");
            }
            assert!(!format!("{:?}", sheet.panes[0].ink).contains("Role("), "{code}");
            assert!(sheet.words.iter().all(|words| words.paint.tone == Tone::Text));
        }
        let (key, rows) = (all_words(&pages[1]), exercise.key().concat());
        let cells = Vec::from_iter(rows.iter().flat_map(|cell| cell.split_whitespace())).join(" ");
        assert!(key.contains(&cells) && !all_words(&pages[0]).contains(&cells), "{code}");
    }
}

#[test]
fn a_blank_table_does_not_tell_how_many_rows_the_answer_has() {
    let (mut needed, mut offered) = (Vec::new(), Vec::new());
    for exercise in exercises("jarvis", 8, false) {
        let [problem, key] = sheets(&exercise).unwrap().each_ref().map(table_rules);
        assert!(problem > key);
        needed.push(key);
        offered.push(problem);
    }
    needed.dedup();
    offered.dedup();
    assert!(needed.len() > 1 && offered.len() == 1, "{needed:?} {offered:?}");
}

#[test]
fn json_has_different_problems_with_the_true_hull_and_the_runs_rows() {
    let all = exercises("sklansky", 12, false);
    assert!(all.iter().any(|exercise| exercise.trace.verdict().is_some()));
    let json: Value = serde_json::from_str(&written("a.json", &all, true)).unwrap();
    let variants = json["variants"].as_array().unwrap();
    assert_eq!(variants.len(), all.len());
    for (place, (variant, exercise)) in variants.iter().zip(&all).enumerate() {
        let read =
            |name: &str| serde_json::from_value::<Vec<Point>>(variant[name].clone()).unwrap();
        assert_eq!(
            (&read("points"), read("hull")),
            (&*exercise.trace.points, convex_hull(&read("points")))
        );
        assert_eq!(variant["key"], serde_json::json!(exercise.trace.worked_rows()));
        assert!(variant.as_object().unwrap().len() == 3 && variant["hull"][0][0].is_i64());
        assert!(variants[..place].iter().all(|other| other["points"] != variant["points"]));
    }
}

#[test]
fn keys_come_after_all_the_problems_or_not_at_all() {
    let all = exercises("graham", 2, false);
    for (name, page) in [("a.html", "<svg viewBox"), ("a.TEX", r"\begin{tikzpicture}")] {
        let keys = |with_keys| {
            let text = written(name, &all, with_keys);
            Vec::from_iter(text.split(page).skip(1).map(|page| page.contains("Key: ")))
        };
        assert_eq!((keys(true), keys(false)), (vec![false, false, true, true], vec![false; 2]));
    }
    let json = written("a.json", &all, false);
    assert!(json.contains("points") && !json.contains("hull") && !json.contains("key"));
}

#[test]
fn labels_stay_text() {
    let points = [[0.0, 0.0], [9.5, 1.0], [4.0, 8.0], [4.0, 3.0]];
    let exercise = [own("jarvis", &points, &["</svg><b>", r"\input{x}", "中", "5%"]).unwrap()];
    let [html, tex] = ["a.html", "a.tex"].map(|name| written(name, &exercise, true));
    assert!(html.contains("&lt;/svg&gt;&lt;b&gt; (0, 0)") && !html.contains("<b>"));
    assert!(tex.contains(r"\textbackslash{}input\{x\} (9.5, 1)") && !tex.contains(r"\input"));
    assert!(tex.contains("p3 (4, 8)") && tex.contains(r"5\% (4, 3)"));
}

#[test]
fn points_that_cannot_fit_a_page_are_refused_with_the_reason() {
    let circle = |count: u32| {
        let angles = (0..count).map(|k| f64::from(k) / f64::from(count) * std::f64::consts::TAU);
        Vec::from_iter(angles.map(|angle| [angle.cos(), angle.sin()].map(|v| (90.0 * v).round())))
    };
    for (id, points, reason) in [
        ("graham", circle(2), "from 3 to 30 points, and the canvas has 2 points"),
        ("graham", circle(31), "the canvas has 31 points"),
        ("monotone-chain", circle(20), "the table would have 40 rows"),
        ("rampart", circle(20), "this one has 30×30"),
        (
            "graham",
            vec![[0.0, 0.0], [99.0, 0.0], [50.0, 70.0], [50.0, 70.5]],
            "p3 and p4 are too close",
        ),
        ("melkman", vec![[0.0, 0.0], [9.0, 9.0], [9.0, 0.0], [0.0, 9.0]], "simple"),
    ] {
        let refusal = own(id, &points, &[]).err().unwrap().to_string();
        assert!(refusal.contains(reason), "{refusal}");
    }
    let far = circle(5).into_iter().map(|[x, y]| [x * 1e97, y * 1e97]);
    assert!(own("eddy", &Vec::from_iter(far), &[]).is_ok());
}
