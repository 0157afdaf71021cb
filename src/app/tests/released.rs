//! What earlier releases saved still opens, whole and at the same moment.
//!
//! The first release wrote `tests/files/released`, and the second wrote `tests/files/released-2`.
//! Those files never change.

use super::*;
use crate::app::model::{Action, Answer, Course, Dialog, Input, PathPurpose};
use crate::study::{Lesson, Link};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::fs;
use tempfile::TempDir;

fn json_in<T: DeserializeOwned>(path: &Path) -> T {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

fn second(name: &str) -> PathBuf {
    sample("released-2").join(name)
}

fn files_in(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

/// The event on the screen: its kind, its fields, and which event of that kind it is.
fn moment(window: &Window) -> Value {
    let runs = &window.model().runs;
    let (trace, step) = (runs.main().trace().unwrap(), runs.main().step());
    let kind = trace.kind(step).unwrap();
    json!({
        "algorithm": runs.runnable().id(),
        "points": window.points().len(),
        "kind": kind,
        "nth": (1..=step).filter(|&k| trace.kind(k) == Some(kind)).count(),
        "fields": trace.fields(step),
    })
}

/// A copy of the second release's data folder. The user's own files are copied into it too.
fn second_data_folder() -> TempDir {
    let data = tempfile::tempdir().unwrap();
    fs::create_dir(data.path().join("unsaved")).unwrap();
    for (from, to) in [("data", ""), ("lectures", ""), ("data/unsaved", "unsaved")] {
        for file in files_in(&second(from)).filter(|file| file.is_file()) {
            fs::copy(&file, data.path().join(to).join(file.file_name().unwrap())).unwrap();
        }
    }
    let change = |name: &str, change: &dyn Fn(&mut Value)| {
        let mut value = json_in(&data.path().join(name));
        change(&mut value);
        fs::write(data.path().join(name), value.to_string()).unwrap();
    };
    let [talk, lesson] = ["talk.hullscope", "week-3.toml"].map(|name| data.path().join(name));
    change("settings.json", &|settings| {
        (settings["recent"], settings["lessons"]) = (json!([talk, lesson]), json!([lesson]));
    });
    change("unsaved/1798148436740010-20687.json", &|summary| {
        summary["file"]["path"] = json!(talk.as_os_str());
    });
    data
}

/// `moments.json` has the kind of event at which the first release showed each document, and which
/// of that kind it was.
#[test]
fn a_released_document_opens_at_the_same_event_and_is_saved_as_it_was() {
    let moments = std::fs::read_to_string(sample("released/documents/moments.json")).unwrap();
    let moments: BTreeMap<String, (String, usize)> = serde_json::from_str(&moments).unwrap();
    let mut window = Window::on_example("jarvis");
    for (id, (kind, nth)) in moments {
        let path = sample(&format!("released/documents/{id}.hullscope"));
        window.open(&path);
        let run = window.model().runs.main();
        let (trace, step) = (run.trace().unwrap(), run.step());
        let so_far = (1..=step).filter(|&k| trace.kind(k) == Some(&kind)).count();
        assert_eq!((trace.kind(step), so_far), (Some(kind.as_str()), nth), "{id}");
        let saved = format!("\"step\": {},", trace.bookmark(step).count(1));
        assert!(std::fs::read_to_string(path).unwrap().contains(&saved), "{id}");
    }
}

#[test]
fn the_second_releases_documents_and_links_open_at_the_same_event_and_lose_nothing() {
    let links: BTreeMap<String, String> = json_in(&second("document-links.json"));
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::on_example("jarvis");
    for (name, wanted) in json_in::<BTreeMap<String, Value>>(&second("moments.json")) {
        let path = second(&format!("documents/{name}.hullscope"));
        for input in [Input::File(path.clone()), Input::Pasted(links[&name].as_str().into())] {
            window.apply(input);
            assert_eq!(moment(&window), wanted, "{name}");
            let again = folder.path().join("again.hullscope");
            window.apply(Command::Chosen(PathPurpose::SaveAs, again.clone()));
            let saved: Value = json_in(&again);
            for (field, value) in json_in::<BTreeMap<String, Value>>(&path) {
                assert_eq!(saved[&field], value, "{name}: {field}");
            }
            fs::remove_file(again).unwrap();
        }
    }
}

#[test]
fn the_second_releases_link_to_a_problem_opens_that_problem() {
    let link = Link::parse(&fs::read_to_string(second("problem-link.txt")).unwrap());
    assert!(matches!(link, Ok(Link::Problem(code)) if code.to_string() == "graham-7-2t"));
}

#[test]
fn every_page_of_a_released_lesson_still_has_its_moment() {
    for file in files_in(&sample("released/lessons")).chain(files_in(&second("lessons"))) {
        let lesson = Lesson::read(&file).unwrap();
        for page in &lesson.pages {
            let trace = crate::algorithms::testing::record(&page.job, &page.figure.points);
            assert!(page.step(&trace).is_ok(), "{}", lesson.title);
        }
    }
}

/// `page-links.json` has a link to every built-in page, with the title and number that it had.
#[test]
fn a_released_link_to_a_page_opens_the_page_that_has_its_answer() {
    let data = second_data_folder();
    let window = Window::with_data(data.path());
    let record = window.model().record();
    let files = files_in(&second("lessons")).chain([second("lectures/week-3.toml")]);
    let released = Vec::from_iter(files.map(|file| Lesson::read(&file).unwrap()));
    let handed_in = fs::read_to_string(second("record.txt")).unwrap();
    let links: BTreeMap<String, (String, usize)> = json_in(&second("page-links.json"));
    assert_eq!((released.len(), links.len()), (18, 114));
    for (link, (title, number)) in links {
        let Ok(Link::Lesson(lesson, place)) = Link::parse(&link) else { panic!("{link}") };
        let as_released = released.iter().find(|each| each.title == title).unwrap();
        let answer = record.answer(&lesson, place);
        assert_ne!(*answer, Answer::NONE, "{link}");
        assert_eq!(answer, record.answer(as_released, number - 1), "{link}");
        let lines = handed_in.split_once(&format!("\n\n{title}: ")).unwrap().1.lines();
        let line = lines.filter(|line| line.starts_with("  [")).nth(number - 1).unwrap();
        assert_eq!(answer.is_done, line.starts_with("  [x]"), "{link}");
    }
    let [run] = &record.runs[..] else { panic!("not one run") };
    assert_eq!((record.name.as_str(), run.score.right() + 2), ("Zoë Li", run.score.all()));
}

/// The program was killed while `talk.hullscope` had edits.
#[test]
fn the_second_releases_settings_and_unsaved_points_come_back() {
    let data = second_data_folder();
    let written: BTreeMap<String, Value> = json_in(&data.path().join("settings.json"));
    let mut window = Window::with_data(data.path());
    let settings = json!(window.model().storage.settings());
    for (name, value) in written.iter().filter(|(name, _)| *name != "unsaved") {
        assert_eq!(settings[name], *value, "{name}");
    }
    assert_eq!(window.model().title(), "talk.hullscope (unsaved) – Hullscope");
    assert_eq!(moment(&window), json_in::<Value>(&second("unsaved-moment.json")));
    window.apply(Action::Save);
    assert_eq!(points_in(&data.path().join("talk.hullscope")), window.points());
    window.apply(Action::ListUnsaved);
    assert!(matches!(&window.model().screen.dialog, Some(Dialog::Recover(all)) if all.len() == 1));
    window.click("Recover set 1");
    assert_eq!(Vec::from_iter(window.model().figure().labels.each(5)), ["", "A", "B", "C", "D"]);
}

#[test]
fn released_answers_outlast_a_new_title_new_wording_and_a_new_order() {
    let data = second_data_folder();
    let mut window = Window::with_data(data.path());
    let answers = |window: &Window, lesson: &Lesson| {
        Vec::from_iter(window.model().record().answers(lesson).cloned())
    };
    for lesson in Course::built_in() {
        let mut rewritten = Lesson { title: "Another title".to_owned(), ..Lesson::clone(lesson) };
        rewritten.pages.iter_mut().for_each(|page| page.setting = "another task".to_owned());
        rewritten.pages.reverse();
        let mut found = answers(&window, &rewritten);
        found.reverse();
        assert!(found == answers(&window, lesson), "{}", lesson.title);
    }
    // Clearing does not bring the released answers back, or take them from a teacher's copy.
    let first = Course::built_in().next().unwrap();
    window.apply(Command::ClearAnswers(first.clone()));
    window.quit();
    let window = Window::with_data(data.path());
    let copy = Lesson::read(&second("lessons/hulls-and-turns.toml")).unwrap();
    assert!(!window.model().record().has_begun(first) && window.model().record().has_begun(&copy));
}
